import { valueOf } from "../xml/elements";
import type { Element } from "../xml/facts";

/** What an attribute's value names. */
export type Role =
  | "alias"
  | "cacheRef"
  | "class"
  | "constructorArgument"
  | "fragment"
  | "id"
  | "jdbcType"
  | "keyProperty"
  | "namespace"
  | "ognl"
  | "parameterMap"
  | "property"
  | "providerMethod"
  | "resource"
  | "resultMap"
  | "resultMaps"
  | "sql"
  | "statement"
  | "variable";

type Roles = Record<string, Role | undefined>;

const COLUMN: Roles = { javaType: "alias", typeHandler: "alias", jdbcType: "jdbcType" };
const NESTED: Roles = { ...COLUMN, select: "statement", resultMap: "resultMap" };
const RESULT: Roles = { ...COLUMN, property: "property" };
const ARGUMENT: Roles = { ...NESTED, name: "constructorArgument" };
const TYPED: Roles = { type: "alias" };
const STATEMENT: Roles = {
  id: "id",
  parameterType: "alias",
  resultType: "alias",
  lang: "alias",
  resultMap: "resultMaps",
  parameterMap: "parameterMap",
  keyProperty: "keyProperty",
  // Only statements made from annotations have these two.
  providerType: "alias",
  providerMethod: "providerMethod",
};

const ROLES: Record<string, Roles | undefined> = {
  mapper: { namespace: "namespace", class: "class", resource: "resource", url: "resource" },
  cache: { type: "alias", eviction: "alias" },
  "cache-ref": { namespace: "cacheRef" },

  select: STATEMENT,
  insert: STATEMENT,
  update: STATEMENT,
  delete: STATEMENT,
  selectKey: { resultType: "alias", keyProperty: "keyProperty" },
  sql: { id: "id", lang: "alias" },
  include: { refid: "fragment" },
  if: { test: "ognl" },
  when: { test: "ognl" },
  bind: { name: "variable", value: "ognl" },
  foreach: { collection: "ognl", item: "variable", index: "variable", open: "sql", close: "sql", separator: "sql" },
  trim: { prefix: "sql", suffix: "sql" },

  resultMap: { id: "id", type: "alias", extends: "resultMap" },
  id: RESULT,
  result: RESULT,
  association: { ...NESTED, property: "property" },
  collection: { ...NESTED, property: "property", ofType: "alias" },
  arg: ARGUMENT,
  idArg: ARGUMENT,
  discriminator: COLUMN,
  case: { resultType: "alias", resultMap: "resultMap" },
  parameterMap: { id: "id", type: "alias" },
  parameter: { ...RESULT, resultMap: "resultMap" },

  typeAlias: { type: "class" },
  typeHandler: { handler: "alias", javaType: "alias", jdbcType: "jdbcType" },
  plugin: { interceptor: "alias" },
  objectFactory: TYPED,
  objectWrapperFactory: TYPED,
  reflectorFactory: TYPED,
  transactionManager: TYPED,
  dataSource: TYPED,
  databaseIdProvider: TYPED,
};

const CLASS_SETTINGS: Roles = {
  configurationFactory: "alias",
  defaultEnumTypeHandler: "alias",
  defaultScriptingLanguage: "alias",
  defaultSqlProviderType: "alias",
  logImpl: "alias",
  proxyFactory: "alias",
  vfsImpl: "class",
};

export function roleOf(element: Element, attribute: string): Role | undefined {
  if (element.name === "property" && element.parent?.name === "include") {
    // The value is pasted into the fragment's SQL.
    return attribute === "name" ? "variable" : attribute === "value" ? "sql" : undefined;
  }
  if (element.name === "setting" && attribute === "value") return CLASS_SETTINGS[valueOf(element, "name") ?? ""];
  return ROLES[element.name]?.[attribute];
}
