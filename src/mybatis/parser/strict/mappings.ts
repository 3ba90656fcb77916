// What the DTDs allow, but MyBatis refuses while it builds a mapper or its configuration.
import { gather, listOf } from "../../base/lists";
import type { Span } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { includes, matches } from "../../base/text";
import { declarationKind } from "../mapper/declarations";
import { attributeOf, childrenNamed, tagNameSpan, valueOf } from "../xml/elements";
import { changeTo, type Edit, type Fault, faultAt, suggestion } from "./fault";
import type { Node } from "./scanner";

/** The setters of MyBatis's Configuration. A JVM spec compares them. */
export const SETTINGS = `aggressiveLazyLoading argNameBasedConstructorAutoMapping autoMappingBehavior
autoMappingUnknownColumnBehavior cacheEnabled callSettersOnNulls configurationFactory databaseId defaultEnumTypeHandler
defaultExecutorType defaultFetchSize defaultResultSetType defaultScriptingLanguage defaultSqlProviderType
defaultStatementTimeout environment jdbcTypeForNull lazyLoadTriggerMethods lazyLoadingEnabled localCacheScope logImpl
logPrefix mapUnderscoreToCamelCase multipleResultSetsEnabled nullableOnForEach objectFactory objectWrapperFactory
proxyFactory reflectorFactory returnInstanceForEmptyRow safeResultHandlerEnabled safeRowBoundsEnabled
shrinkWhitespacesInSql useActualParamName useColumnLabel useGeneratedKeys variables vfsImpl`
  .replaceAll("\n", " ")
  .split(" ");

function refused(span: Span, message: string, ...edits: Edit[]): Fault[] {
  return [faultAt(span, "invalid-mapping", message, ...edits)];
}

function isFilledLater(value: string): boolean {
  return includes(value, "${") || matches(value, "@.+@");
}

function idFaults(node: Node): Fault[] {
  const [attribute, id = ""] = [attributeOf(node, "id"), valueOf(node, "id")];
  const namespace = node.parent === undefined ? "" : (valueOf(node.parent, "namespace") ?? "");
  const isQualified = id.startsWith(`${namespace}.`) || namespace === "" || isFilledLater(id + namespace);
  if (attribute === undefined || !includes(id, ".") || isQualified) return [];
  return refused(attribute, "an id may hold no dot, unless it starts with its own namespace");
}

function numberFaults(node: Node): Fault[] {
  return gather(["timeout", "fetchSize", "size", "flushInterval"], (name) => {
    const [attribute, value = ""] = [attributeOf(node, name), valueOf(node, name)];
    const isNumber = matches(value, "^[+-]?%d+$") || isFilledLater(value);
    return attribute === undefined || isNumber ? [] : refused(attribute, `${name} takes a whole number`);
  });
}

function columnFaults(node: Node): Fault[] {
  const has = (name: string) => attributeOf(node, name) !== undefined;
  const nestedMap = attributeOf(node, "resultMap");
  if (nestedMap !== undefined)
    return has("select") ? refused(nestedMap, `<${node.name}> takes a select or a resultMap, not both`) : [];
  const isInline = (node.name === "association" || node.name === "collection") && !has("select");
  return isInline || has("column") ? [] : refused(tagNameSpan(node), `<${node.name}> needs the attribute column`);
}

function includeFaults(node: Node): Fault[] {
  const seen = new LuaSet<string>();
  return gather(childrenNamed(node, "property"), (property) =>
    gather(listOf(attributeOf(property, "name")), (name) => {
      const isRepeated = seen.has(name.value);
      seen.add(name.value);
      return isRepeated ? refused(name, `this include sets ${name.value} twice`) : [];
    }),
  );
}

const COLUMNS = ["id", "result", "idArg", "arg", "association", "collection", "discriminator"];

export function mapperFaults(node: Node): Fault[] {
  const { name, top } = node;
  if (top === undefined)
    return (valueOf(node, "namespace") ?? "") === "" ? refused(tagNameSpan(node), "a mapper needs a namespace") : [];
  // MyBatis passes over a statement for another database, and reads a fragment only where it is included.
  if (attributeOf(top, "databaseId") !== undefined) return [];
  if (node === top) return (declarationKind(node) === undefined ? [] : idFaults(node)).concat(numberFaults(node));
  if (name === "include") return top.name === "sql" ? [] : includeFaults(node);
  return top.name === "resultMap" && COLUMNS.includes(name) ? columnFaults(node) : [];
}

export function configFaults(node: Node): Fault[] {
  const length = node.attributes.length;
  if (node.name === "mapper" && length !== 1)
    return refused(tagNameSpan(node), "<mapper> takes exactly one of resource, url and class");
  if (node.name === "properties" && length > 1)
    return refused(tagNameSpan(node), "<properties> takes a resource or a url, not both");
  const setting = node.name === "setting" ? attributeOf(node, "name") : undefined;
  if (setting === undefined || SETTINGS.includes(setting.value)) return [];
  // A library's subclass of Configuration may have more, so only a near miss is sure to be one.
  const meant =
    nearestName(setting.value, SETTINGS, 2) ??
    nearestName(setting.value.replaceAll("-", "_").replaceAll("_", ""), SETTINGS, 0);
  if (meant === undefined) return [];
  return refused(setting, `MyBatis has no setting ${setting.value}${suggestion(meant)}`, changeTo(setting, meant));
}
