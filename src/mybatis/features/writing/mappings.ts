// Gives a resultMap the mapping of a new field, after the pattern of its neighbours.
import { commonest, gather, listOf, mostly, preferring } from "../../base/lists";
import { slice } from "../../base/span";
import { capture, matches, replaced, trimmed } from "../../base/text";
import type { View } from "../../index/view";
import { compiledConstructors } from "../../resolver/java/members";
import type { Change } from "../changes";
import { type Addition, jdbcTypeFor, ofSameType } from "./extending";
import { isColumnType, isPrimitive, jdbcTypeOf, typeNameInMapper } from "./fields";
import { besides } from "./layout";
import type { MapEntry, MapListing } from "./listings";

const JDBC_TYPE = "jdbcType%s*=%s*[\"']?[%a.]-";

function textOf({ mapping: { source, element } }: MapEntry): string {
  return trimmed(slice(source.text, element));
}

/** Those of its kind: arguments where the class takes the field through its constructor. */
export function mappingModels(
  { map }: MapListing,
  entries: MapEntry[],
  { field }: Pick<Addition, "field">,
): MapEntry[] {
  const takesIt = compiledConstructors(field.type).some(
    (list) => list.length === map.args.length + 1 && list.some(({ name }) => name === field.field.name),
  );
  const ofKind = entries.filter(({ mapping }) => map.args.includes(mapping) === takesIt);
  return takesIt
    ? ofKind
    : preferring(ofKind.length > 0 ? ofKind : entries, ({ mapping }) => mapping.element.name !== "id");
}

/** It has no more than any mapping would have. */
function isPlain(entry: MapEntry): boolean {
  const rest = replaced(textOf(entry), "(%a+)%s*=", "=%1=");
  return !matches(replaced(replaced(replaced(rest, "=column=", ""), "=property=", ""), "=j%a+Type=", ""), "=[^n]%a+=");
}

function withValue(text: string, attribute: string, value: string): string {
  const [result] = string.gsub(text, `(%f[%a]${attribute}%s*=%s*["'])[^"']*`, (lead) => lead + value);
  return result;
}

function mappingText(view: View, { entries }: MapListing, neighbour: MapEntry, addition: Addition): string | undefined {
  const { field, column } = addition;
  const isArgument = (entry: MapEntry) => entry.mapping.element.parent?.name === "constructor";
  const kin = entries.filter((each) => isArgument(each) === isArgument(neighbour));
  const alike = ofSameType(kin, addition);
  const needsHandler = jdbcTypeOf(field.held) === undefined && alike.length > 0;
  if (!needsHandler && !isColumnType(field.held)) return undefined;
  const model = needsHandler ? alike[0] : ([neighbour].concat(kin).find((each) => isPlain(each)) ?? neighbour);
  let text = withValue(
    withValue(withValue(textOf(model), "column", column), "property", field.property),
    "name",
    field.property,
  );
  text = replaced(replaced(replaced(text, "^<id(%s)", "<result%1"), "^<idArg", "<arg"), "</id>$", "</result>");
  text = replaced(replaced(text, "%f[%a]id%s*=%s*true%s*,%s*", ""), "%s*,%s*id%s*=%s*true", "");
  if (needsHandler) return text;
  const without = (name: string) =>
    replaced(replaced(text, `%s*,?%s*%f[%a]${name}%s*=%s*["']?[%w_.$:{}]+["']?`, ""), "%(%s*,%s*", "(");
  text = without("typeHandler");
  const jdbcTypes = (all: MapEntry[]) => gather(all, (each) => listOf(capture(textOf(each), `${JDBC_TYPE}(%u[%u_]+)`)));
  const jdbcType = mostly(kin, (each) => jdbcTypes([each]).length > 0)
    ? jdbcTypeFor(addition, jdbcTypes(alike))
    : undefined;
  text =
    jdbcType === undefined
      ? without("jdbcType")
      : withValue(replaced(text, `(${JDBC_TYPE})%u[%u_]+`, `%1${jdbcType}`), "jdbcType", jdbcType);
  if (model.mapping.mapper.annotated !== undefined)
    return isArgument(model)
      ? replaced(text, "(javaType%s*=%s*)[%w_.]+([.:]:?class)", `%1${field.field.type.name}%2`)
      : without("javaType");
  const usual = commonest(gather(alike, (each) => listOf(capture(textOf(each), "javaType%s*=%s*.([^\"']+)"))));
  const name = typeNameInMapper(view, field, field.held);
  return withValue(
    text,
    "javaType",
    isPrimitive(field.held) ? `_${name}` : usual?.startsWith("_") === false ? usual : name,
  );
}

/** `addition.column` is the label that it reads. */
export function extendMap(
  view: View,
  listing: MapListing,
  neighbour: MapEntry,
  addition: Addition,
): Change[] | undefined {
  const { source, mapper, element } = neighbour.mapping;
  const text = mappingText(view, listing, neighbour, addition);
  const siblings = element.parent?.children ?? [];
  // The DTD wants every <id> before the first <result>.
  const last = element.name === "id" ? (siblings.filter(({ name }) => name === "id").pop() ?? element) : element;
  const before = capture(string.sub(source.text, math.max(element.from - 200, 1), element.from - 1), "(%S)%s*$") ?? "";
  const isLoneValue = before === "(" && source.path.endsWith(".java");
  if (text === undefined || (mapper.annotated !== undefined && isLoneValue)) return undefined;
  const comma = mapper.annotated !== undefined && matches(before, "[{[(,]") ? "," : "";
  const layout = { comma, isBefore: addition.isFirst && element.name !== "id", mayBreak: true };
  return besides(
    source,
    { from: last.from, to: last.from + trimmed(slice(source.text, last)).length },
    text,
    layout,
  ).map((edit) => ({ ...edit, source }));
}
