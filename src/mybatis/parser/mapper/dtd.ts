// What MyBatis's two DTDs allow. A JVM spec compares these tables with the real ones.
import { capture } from "../../base/text";

export interface AttributeRule {
  name: string;
  isRequired: boolean;
  /** Absent where any text will do. */
  values?: string[];
}

/** Children of these names, in any order among themselves. */
export interface Slot {
  names: string[];
  isRequired: boolean;
  isRepeatable: boolean;
}

export interface ElementRule {
  attributes: AttributeRule[];
  attributesByName: LuaMap<string, AttributeRule>;
  /** In the order that they must come in. With none and no text, not even white space may stand inside. */
  slots: Slot[];
  holdsText: boolean;
}

export type Dtd = Record<string, ElementRule | undefined>;

/** `content` is as in a DTD, with blanks for its commas. An attribute is `name`, `name!` if required, or `name=a|b`. */
function rule(content: string, attributes = ""): ElementRule {
  const result: ElementRule = {
    attributes: [],
    attributesByName: new LuaMap(),
    slots: [],
    holdsText: content.startsWith("#"),
  };
  for (const [names, count] of string.gmatch(content, "([%a|-]+)([?*+]?)")) {
    const [isRequired, isRepeatable] = [count === "" || count === "+", count === "*" || count === "+"];
    result.slots.push({ names: names.split("|"), isRequired, isRepeatable });
  }
  for (const [name, rest] of string.gmatch(attributes, "(%a+)(%S*)")) {
    result.attributes.push({ name, isRequired: rest === "!", values: capture(rest, "^=(.*)")?.split("|") });
  }
  for (const attribute of result.attributes) result.attributesByName.set(attribute.name, attribute);
  return result;
}

const FLAG = "=true|false";
const STATEMENT_TYPE = "statementType=STATEMENT|PREPARED|CALLABLE";
const STATEMENT = `id! parameterMap parameterType timeout flushCache${FLAG} ${STATEMENT_TYPE} databaseId lang`;
const WRITE = `${STATEMENT} keyProperty useGeneratedKeys${FLAG} keyColumn`;
const COLUMN = "column javaType jdbcType typeHandler";
const ARGUMENT = `${COLUMN} select resultMap name columnPrefix`;
const NESTED = `property! ${COLUMN} select resultMap notNullColumn columnPrefix resultSet foreignColumn
  autoMapping${FLAG} fetchType=lazy|eager`;

const DYNAMIC = "include|trim|where|set|foreach|choose|if|bind*";
const SQL = `#${DYNAMIC}`;
const SQL_WITH_KEY = `#selectKey|${DYNAMIC}`;
const MAPPINGS = "constructor? id* result* association* collection* discriminator?";

const PROPERTY = rule("", "name! value!");

const MAPPER: Dtd = {
  mapper: rule("cache-ref|cache|resultMap|parameterMap|sql|insert|update|delete|select*", "namespace"),
  "cache-ref": rule("", "namespace!"),
  cache: rule("property*", "type eviction flushInterval size readOnly blocking"),
  parameterMap: rule("parameter*", "id! type!"),
  parameter: rule("", "property! javaType jdbcType mode=IN|OUT|INOUT resultMap scale typeHandler"),
  property: PROPERTY,
  typeAlias: rule("", "alias! type!"),

  resultMap: rule(MAPPINGS, `id! type! extends autoMapping${FLAG}`),
  constructor: rule("idArg|arg*"),
  idArg: rule("", ARGUMENT),
  arg: rule("", ARGUMENT),
  id: rule("", `property ${COLUMN}`),
  result: rule("", `property ${COLUMN}`),
  association: rule(MAPPINGS, NESTED),
  collection: rule(MAPPINGS, `${NESTED} ofType`),
  discriminator: rule("case+", "column javaType! jdbcType typeHandler"),
  case: rule(MAPPINGS, "value! resultMap resultType"),

  select: rule(
    SQL,
    `${STATEMENT} resultMap resultType resultSetType=FORWARD_ONLY|SCROLL_INSENSITIVE|SCROLL_SENSITIVE|DEFAULT fetchSize
    useCache${FLAG} resultOrdered${FLAG} resultSets affectData${FLAG}`,
  ),
  insert: rule(SQL_WITH_KEY, WRITE),
  update: rule(SQL_WITH_KEY, WRITE),
  delete: rule(SQL, STATEMENT),
  selectKey: rule(SQL, `resultType ${STATEMENT_TYPE} keyProperty keyColumn order=BEFORE|AFTER databaseId`),
  sql: rule(SQL, "id! lang databaseId"),
  include: rule("property*", "refid!"),
  bind: rule("", "name! value!"),
  trim: rule(SQL, "prefix prefixOverrides suffix suffixOverrides"),
  where: rule(SQL),
  set: rule(SQL),
  foreach: rule(SQL, `collection! nullable${FLAG} item index open close separator`),
  choose: rule("when* otherwise?"),
  when: rule(SQL, "test!"),
  otherwise: rule(SQL),
  if: rule(SQL, "test!"),
};

const CONFIGURED = rule("property*", "type!");

const CONFIG: Dtd = {
  configuration: rule(`properties? settings? typeAliases? typeHandlers? objectFactory? objectWrapperFactory?
    reflectorFactory? plugins? environments? databaseIdProvider? mappers?`),
  properties: rule("property*", "resource url"),
  property: PROPERTY,
  settings: rule("setting+"),
  setting: PROPERTY,
  typeAliases: rule("typeAlias* package*"),
  typeAlias: rule("", "type! alias"),
  typeHandlers: rule("typeHandler* package*"),
  typeHandler: rule("", "javaType jdbcType handler!"),
  objectFactory: CONFIGURED,
  objectWrapperFactory: rule("", "type!"),
  reflectorFactory: rule("", "type!"),
  plugins: rule("plugin+"),
  plugin: rule("property*", "interceptor!"),
  environments: rule("environment+", "default!"),
  environment: rule("transactionManager dataSource", "id!"),
  transactionManager: CONFIGURED,
  dataSource: CONFIGURED,
  databaseIdProvider: CONFIGURED,
  mappers: rule("mapper* package*"),
  mapper: rule("", "resource url class"),
  package: rule("", "name!"),
};

export type DtdName = "mapper" | "config";

export const DTDS: Record<DtdName, Dtd> = { mapper: MAPPER, config: CONFIG };
export const ROOTS: Record<DtdName, string> = { mapper: "mapper", config: "configuration" };

export function doctypeFor(dtd: DtdName): string {
  const title = dtd === "mapper" ? "Mapper" : "Config";
  return `<!DOCTYPE ${ROOTS[dtd]} PUBLIC "-//mybatis.org//DTD ${title} 3.0//EN" "https://mybatis.org/dtd/mybatis-3-${dtd}.dtd">`;
}

export function namesIn(dtd: Dtd): string[] {
  return Object.keys(dtd);
}
