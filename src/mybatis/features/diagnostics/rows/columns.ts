// The columns of a map that its selects do not give, and the properties that it fills twice.
import { gather, listOf } from "../../../base/lists";
import { folded } from "../../../base/spelling";
import { afterLast, includes, type Name, replaced } from "../../../base/text";
import { keyOf } from "../../../parser/sql/scopes";
import { changeTo } from "../../../parser/strict/fault";
import { attributeOf, valueOf } from "../../../parser/xml/elements";
import { idOf } from "../../../resolver/statements/namespaces";
import type { Selection } from "../../rows/labels";
import { columnKey, type Mapping, type RowMap } from "../../rows/maps";
import { columnNamesIn } from "../../schema/spots";
import { type Problem, problemAt } from "../problem";
import { isShortFor, isTypoOf } from "./likeness";
import { isUnread, type Result } from "./unmapped";

/** One select, and a map as that reads it. */
export interface Use {
  result: Result;
  map: RowMap;
}

/** MyBatis matches the whole of a plain `column`, with any quotes in it. */
export function columnsOf({ element }: Mapping): Name[] {
  const column = attributeOf(element, "column");
  const isWhole = column !== undefined && (element.name === "id" || element.name === "result");
  return isWhole ? [{ name: column.value, from: column.from, to: column.to }] : columnNamesIn(element);
}

/** Other absent columns are passed over in silence. */
function isRequired({ element }: Mapping, { from, name }: Name): boolean {
  const column = attributeOf(element, "column");
  const isOfColumn = column !== undefined && from >= column.from && from < column.to;
  // A driver may also find a column by its table's name.
  if (
    includes(name, ".") ||
    valueOf(element, "typeHandler") !== undefined ||
    valueOf(element, "resultSet") !== undefined
  )
    return false;
  if (!isOfColumn) return valueOf(element, "select") === undefined && valueOf(element, "notNullColumn") === name;
  if (valueOf(element, "select") !== undefined)
    return includes(column.value, "=") || element.parent?.name === "constructor";
  return (
    element.name === "discriminator" ||
    (element.parent?.name === "constructor" && valueOf(element, "resultMap") === undefined)
  );
}

function mayGive({ keys, unnamed, lists }: Selection, key: string, byDriver: boolean): boolean {
  // Some drivers also find an aliased column by its own name.
  const isAliased = () =>
    lists.some(({ all, query }) =>
      all.some(({ label: { column } }) => column !== undefined && keyOf(query.text, column.name) === key),
    );
  return keys.has(key) || includes(unnamed, key) || (byDriver && isAliased());
}

/** Whether MyBatis is sure to ask this select for the column, which it lacks. */
export function throwsFor({ result: { selection }, map }: Use, mapping: Mapping, column: Name): boolean {
  const key = columnKey(map, mapping, column.name);
  if (selection.keys.has(key) || selection.isOpen || map.isOptional === true || !isRequired(mapping, column))
    return false;
  // A nested map is passed over where no label has its prefix, or where its `notNullColumn` is null.
  const isReached = map.prefix === "" || selection.lists[0].all.some((each) => each.key.startsWith(map.prefix));
  return isReached && !mayGive(selection, key, true);
}

function nearLabel({ result, map }: Use, { property }: Mapping, written: string): string | undefined {
  const bare = afterLast(replaced(written, "[`\"'%s%[%]]", ""), ".");
  for (const { all } of result.selection.lists) {
    for (const { name, key } of all) {
      const own = string.sub(name, map.prefix.length + 1);
      const isNear =
        key.startsWith(map.prefix) &&
        (folded(own) === folded(bare) ||
          folded(own) === folded(property) ||
          isTypoOf(own, bare) ||
          isShortFor(own, bare));
      const isRead = () =>
        map.owner === undefined ? result.rows.maps.some(({ byColumn }) => byColumn.has(key)) : !isUnread(result, key);
      if (isNear && own !== "" && (string.lower(own) === string.lower(bare) || !isRead())) return own;
    }
  }
  return undefined;
}

export function isGivenIn({ result, map }: Use, mapping: Mapping, name: string): boolean {
  return mayGive(result.selection, columnKey(map, mapping, name), false);
}

/** The finding for a column that none of `uses` gives, if it does harm. */
export function unselectedProblem(uses: Use[], mapping: Mapping, column: Name): Problem | undefined {
  const { name } = column;
  if (includes(name, "${") || uses.some((use) => isGivenIn(use, mapping, name))) return undefined;
  const [near] = gather(uses, (use) => listOf(nearLabel(use, mapping, name))) as (string | undefined)[];
  const throwing = uses.find((use) => throwsFor(use, mapping, column));
  const isRead = valueOf(mapping.element, "select") !== undefined || ["id", "result"].includes(mapping.element.name);
  if (throwing === undefined && (near === undefined || !isRead)) return undefined;
  const outcome =
    throwing === undefined
      ? mapping.property === ""
        ? "MyBatis passes over this mapping"
        : `${mapping.property} stays empty`
      : `MyBatis throws when it reads a row of the select "${idOf(throwing.result.select)}"`;
  const message = `no select that uses this map gives ${name}, so ${outcome}${near === undefined ? "" : `; did you mean ${near}?`}`;
  return {
    ...problemAt(column, "unselected-column", message),
    edits: listOf(near).map((text) => changeTo(column, text)),
  };
}

/** The earlier mapping of the same property from another column. */
export function rivalOf({ mappings }: RowMap, mapping: Mapping): Mapping | undefined {
  const isPlain = ({ element }: Mapping) => element.name === "id" || element.name === "result";
  const columnOf = ({ element }: Mapping) => string.lower(valueOf(element, "column") ?? "");
  for (const other of mappings) {
    if (other === mapping) return undefined;
    if (
      other.property === mapping.property &&
      isPlain(other) &&
      isPlain(mapping) &&
      columnOf(other) !== columnOf(mapping)
    )
      return other;
  }
  return undefined;
}

/** Selects that each give one of the two columns may share the map. */
export function twiceProblem(uses: Use[], mapping: Mapping, rival: Mapping): Problem | undefined {
  const [[first], [second]] = [columnsOf(rival), columnsOf(mapping)];
  const givesBoth = ({ result: { selection }, map }: Use) =>
    selection.lists.some(
      ({ all }) =>
        [first, second].every(({ name }) => all.some(({ key }) => key === columnKey(map, mapping, name))) ||
        (selection.isOpen && all.length === 0 && selection.lists[0].result.labels?.[0]?.column?.name.word === "*"),
    );
  const message = `${mapping.property} is filled from ${first.name} already, and ${second.name} overwrites that`;
  return uses.some((use) => givesBoth(use))
    ? { ...problemAt(second, "duplicate-column", message), edits: [] }
    : undefined;
}
