// What a created select reads its rows with: the file's resultMap and its fragment of columns.
import { distinct, gather, listOf, lowest, preferring } from "../../base/lists";
import { folded } from "../../base/spelling";
import { includes, matches, replaced } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { readNames } from "../../parser/sql/reading";
import { keyOf, nameOf } from "../../parser/sql/scopes";
import { valueOf } from "../../parser/xml/elements";
import type { Type } from "../../resolver/java/types";
import { ownerOf } from "../../resolver/paths/results";
import { type Declared, idOf, topLevelIn } from "../../resolver/statements/namespaces";
import { rowsOfResultMap } from "../rows/maps";
import { isSetTo } from "../rows/settings";
import { fullRendering } from "../schema/statements";
import { quoted } from "./naming";
import type { Storage, StoredField } from "./tables";

/** A resultType would leave null each property whose column has another name. The most used one is the usual one. */
export function resultMapFor(view: View, file: MapperFile, row: Type): Declared | undefined {
  const declared = topLevelIn(file);
  const fitting = declared.filter(
    (each) =>
      each.element.name === "resultMap" &&
      idOf(each) !== "" &&
      ownerOf(view, each, each.element).types.some(({ classes }) =>
        classes.some(({ type }) => type === row.classes[0]?.type),
      ),
  );
  const uses = (resultMap: Declared) =>
    declared.filter(({ element }) => valueOf(element, "resultMap") === idOf(resultMap)).length;
  return lowest(fitting, (each) => -uses(each))[0];
}

/** The labels that fill a field, in lower case. The first is the one to give it. */
function labelsFor(
  view: View,
  file: MapperFile,
  resultMap: Declared | undefined,
  { property, column }: StoredField,
): string[] {
  const mappings = resultMap === undefined ? [] : rowsOfResultMap(view, resultMap).maps[0].mappings;
  const mapped = gather(mappings, (each) =>
    each.property === property ? listOf(valueOf(each.element, "column")) : [],
  );
  if (mapped.length > 0) return mapped;
  const isRead = mappings.some(
    ({ element }) => string.lower(valueOf(element, "column") ?? "") === string.lower(column),
  );
  if (isRead || string.lower(column) === string.lower(property)) return [column];
  if (folded(column) !== folded(property) || isSetTo(view, file.source, "mapUnderscoreToCamelCase", "false"))
    return [property];
  return isSetTo(view, file.source, "mapUnderscoreToCamelCase", "true") ? [column, property] : [property, column];
}

/** Each column, with an alias where its name would not fill its property. */
export function selectList(
  view: View,
  file: MapperFile,
  { fields }: Storage,
  resultMap: Declared | undefined,
  as: string,
): string[] {
  return fields.map((field) => {
    const [label] = labelsFor(view, file, resultMap, field);
    const column = quoted(view, file, field.column, field.declared);
    return string.lower(label) === string.lower(field.column) ? column : `${column} ${as} ${quoted(view, file, label)}`;
  });
}

export interface Fragment {
  id: string;
  /** It runs from SELECT to the last join. */
  hasFrom: boolean;
  /** What its columns have before their dot. */
  alias?: string;
  fills: number;
}

function readFragment(
  view: View,
  file: MapperFile,
  storage: Storage,
  resultMap: Declared | undefined,
  declared: Declared,
): Fragment | undefined {
  const written = fullRendering(view, declared)[0]?.rendering.text ?? "${";
  const hasFrom = matches(string.lower(written), "^%s*select%s");
  const text = hasFrom ? written : `select ${written} from t`;
  const { result } = readNames(text);
  const tail = replaced(string.lower(string.sub(text, result?.joins?.to ?? 1)), "%s+", "");
  if (
    result?.labels === undefined ||
    result.tables.length === 0 ||
    tail !== "" ||
    includes(text, "{") ||
    declared.element.children.some(({ name }) => name !== "include")
  )
    return undefined;
  const [table] = result.tables;
  const stored = table.parts?.[table.parts.length - 1];
  const isOwnTable =
    stored !== undefined &&
    keyOf(text, stored) === string.lower(replaced(replaced(storage.table.written, "^.*%.", ""), '[`"]', ""));
  const qualifiers = distinct(
    gather(result.labels, ({ column }) => column?.qualifiers ?? []).map((each) => nameOf(text, each)),
  );
  const isColumnOfIt = (key: string) =>
    storage.table.stored?.columns.has(key) ?? storage.fields.some(({ column }) => string.lower(column) === key);
  const isOfTable = result.labels.every(({ column }) => column === undefined || isColumnOfIt(keyOf(text, column.name)));
  if (hasFrom ? !isOwnTable : qualifiers.length > 1 || !isOfTable) return undefined;
  const labels = gather(result.labels, ({ alias, column }) => listOf(alias ?? column?.name)).map((each) =>
    keyOf(text, each),
  );
  const fills = storage.fields.filter((field) =>
    labelsFor(view, file, resultMap, field).some((label) => labels.includes(string.lower(label))),
  );
  const alias = !hasFrom
    ? qualifiers[0]
    : table.name !== undefined && (table.hiddenName !== undefined || result.tables.length > 1)
      ? nameOf(text, table.name)
      : undefined;
  return { id: idOf(declared), hasFrom, alias, fills: fills.length };
}

/** One that fills most fields. */
export function fragmentFor(
  view: View,
  file: MapperFile,
  storage: Storage,
  resultMap: Declared | undefined,
): Fragment | undefined {
  const fragments = gather(topLevelIn(file), (each) =>
    each.element.name === "sql" ? listOf(readFragment(view, file, storage, resultMap, each)) : [],
  ).filter(({ fills }) => 3 * fills >= 2 * storage.fields.length);
  return preferring(
    lowest(fragments, ({ fills }) => -fills),
    ({ alias }) => alias === undefined,
  )[0];
}
