// Labels that fill nothing, while the property that they were meant for stays empty.
import { distinct, gather, listOf } from "../../../base/lists";
import { breathe } from "../../../base/pacing";
import { folded } from "../../../base/spelling";
import { capture, includes, matches, wordsIn } from "../../../base/text";
import type { View } from "../../../index/view";
import { annotationNamed } from "../../../parser/java/values";
import { isPlainName } from "../../../parser/sql/cursor";
import { innerSpan, keyOf, nameOf } from "../../../parser/sql/scopes";
import { changeTo, type Edit, insertion } from "../../../parser/strict/fault";
import { valueOf } from "../../../parser/xml/elements";
import { importsFrom } from "../../../resolver/java/entities";
import { bindMember, blindSpot } from "../../../resolver/java/properties";
import { contentsOf, isEnum, lineageOf } from "../../../resolver/java/types";
import { bindColumn, type Found, offerOf } from "../../../resolver/sql/columns";
import { type Place, placeOf } from "../../../resolver/sql/stretches";
import type { Declared } from "../../../resolver/statements/namespaces";
import { constructorFor, fillableConstructors } from "../../rows/construction";
import { fillingByName, fillingsOf, isAutomatic, writablesOf } from "../../rows/filling";
import type { Selected, Selection, SelectList } from "../../rows/labels";
import type { RowMap, Rows } from "../../rows/maps";
import { isSetTo } from "../../rows/settings";
import { faultAt, type SqlFault } from "../sql/fault";
import { isTypoOf, stemOf } from "./likeness";

/** @noSelf */
export interface Result {
  view: View;
  select: Declared;
  rows: Rows;
  selection: Selection;
  /** Whether any select that a map reads gives a label. */
  isGivenAnywhere: (holder: Declared, column: string) => boolean;
}

/** A property that takes a column, and gets none. */
interface Empty {
  map: RowMap;
  property: string;
  /** The column that a mapping wants for it. */
  column?: string;
  holder?: Declared;
}

export function isUnread({ view, select, rows }: Pick<Result, "view" | "select" | "rows">, key: string): boolean {
  for (const { byColumn } of rows.maps) if (byColumn.has(key)) return false;
  return key !== "" && fillingsOf(view, select.source, rows, key).length === 0;
}

function isFilled({ view, select, rows, selection }: Result, map: RowMap, property: string): boolean {
  // A field `isOpen` is also filled through a setter `setOpen`.
  const stem = stemOf(property);
  for (const key of selection.keys) {
    const mayFill = map.byColumn.has(key) || includes(folded(key), stem);
    const fillings = mayFill ? fillingsOf(view, select.source, rows, key) : [];
    if (fillings.some((each) => each.map.owner?.type === map.owner?.type && stemOf(each.property) === stem))
      return true;
  }
  return includes(folded(selection.unnamed), stem);
}

function takesColumn(view: View, { type }: RowMap, name: string): boolean {
  const types = type === undefined ? [] : bindMember(view, type, { name, isCall: false }, "reflector").types;
  return types.every(
    (each) =>
      each.component !== undefined ||
      (contentsOf(view, each) === undefined && (each.classes.length === 0 || isEnum(each))),
  );
}

/** MyBatis-Flex reads such a class by its own annotations, and a constructor may fill any property. */
function isJudged(view: View, { owner, args }: RowMap): boolean {
  if (owner === undefined || args.some(({ property }) => property === "")) return false;
  const isOfFlex = annotationNamed(owner.type, "Table") !== undefined && importsFrom(owner.source, "com.mybatisflex.");
  return !isOfFlex && (args.length > 0 || owner.type.kind !== "record");
}

function isFilledByPosition({ view, selection }: Result, { owner, args }: RowMap, property: string): boolean {
  const lists = owner !== undefined && args.length === 0 ? fillableConstructors(view, owner) : undefined;
  if (lists === undefined) return false;
  const taken = constructorFor(lists, selection.lists[0].all.length);
  return taken === undefined || owner?.type.constructors.length !== 0 || taken.some(({ name }) => name === property);
}

/** The empty properties whose own name, or whose column's, passes `isMeant`. */
function emptiesLike(result: Result, key: string, isMeant: (name: string, wanted: string) => boolean): Empty[] {
  const { view, rows } = result;
  return gather(rows.maps, (map) => {
    if (map.owner === undefined || !key.startsWith(map.prefix) || !isJudged(view, map)) return [];
    const name = string.sub(key, map.prefix.length + 1);
    const empties: Empty[] = [];
    for (const mapping of map.mappings) {
      const { element, property } = mapping;
      const column = element.name === "id" || element.name === "result" ? valueOf(element, "column") : undefined;
      if (column !== undefined && (isMeant(name, column) || isMeant(name, property)))
        empties.push({ map, property, column, holder: mapping });
    }
    const others: string[] = [];
    for (const [, property] of writablesOf(view, map.owner))
      if (!map.mappedProperties.has(property) && isMeant(name, property) && takesColumn(view, map, property))
        others.push(property);
    table.sort(others);
    return empties
      .concat(others.map((property) => ({ map, property })))
      .filter(({ property }) => !isFilled(result, map, property) && !isFilledByPosition(result, map, property));
  });
}

function isColumnInScope({ query, result }: SelectList, name: string): boolean {
  return result.tables.some((table) =>
    offerOf(query, table, result).list.some((each) => folded(each.name) === folded(name)),
  );
}

function meantBy(result: Result, list: SelectList, { key, isStarred }: Selected): Empty | undefined {
  const { view } = result;
  // Whoever gives `*` to a resultMap has listed there what they want of it.
  if (isStarred === true && result.rows.maps[0].holder !== undefined) return undefined;
  const [same] = emptiesLike(result, key, (name, wanted) => stemOf(name) === stemOf(wanted)) as (Empty | undefined)[];
  if (same !== undefined || isStarred === true) return same;
  return emptiesLike(result, key, isTypoOf).find(
    ({ map: { owner }, property, column }) =>
      owner !== undefined &&
      blindSpot(view, lineageOf(view, owner)) === undefined &&
      // Where the tables have both, one is no typo of the other.
      !(isColumnInScope(list, column ?? property) && isColumnInScope(list, key)),
  );
}

/** Why the label does not fill it, and the label that would. Undefined where the settings may let it. */
function causeOf(result: Result, { key }: Selected, empty: Empty): { why: string; label?: string } | undefined {
  const { view, select, rows } = result;
  const { map, property, column, holder } = empty;
  // Where no select gives the column, the mapping is what is wrong.
  if (column !== undefined && holder !== undefined)
    return result.isGivenAnywhere(holder, column)
      ? { why: `the resultMap fills it from ${column}`, label: map.prefix + column }
      : undefined;
  if (map.holder !== undefined && isAutomatic(view, select.source, rows, map, false)) {
    const isSaid = valueOf(map.holder.element, "autoMapping") !== undefined || !rows.isNested;
    return {
      why: `the resultMap has no <result> for it, and ${isSaid ? "autoMapping is off" : "its nested results turn autoMapping off"}`,
    };
  }
  const { camelCase } = fillingByName(view, map, key) ?? {};
  if (camelCase === false) return { why: "mapUnderscoreToCamelCase takes the underscores out of the label" };
  const isReachable = !includes(property, "_") || isSetTo(view, select.source, "mapUnderscoreToCamelCase", "false");
  const why = camelCase === true ? "mapUnderscoreToCamelCase is off" : "their names differ";
  return { why, label: isReachable ? map.prefix + property : undefined };
}

/** An alias that the rest of the query names, and the label of a UNION, must stay. */
function relabelling(
  { query: { text }, result }: SelectList,
  selected: Selected,
  place: Place,
  wanted: string,
): Edit | undefined {
  const { label, token, key, isStarred } = selected;
  if (isStarred === true || !place.isLiteral || !isPlainName(string.lower(wanted)) || !matches(wanted, "^[%a_][%w_]*$"))
    return undefined;
  const isNamedLater = () =>
    wordsIn(string.lower(string.sub(text, label.to))).some(({ name }) => name === key) ||
    includes(string.sub(text, label.to), "${");
  if (label.alias !== undefined) return isNamedLater() ? undefined : changeTo(place, wanted);
  if (result.isArm === true && isNamedLater()) return undefined;
  const alias = `${matches(text, "^%A*%u") ? "AS" : "as"} ${wanted}`;
  return insertion(token?.word === "" ? place.to + 1 : place.to, ` ${alias}`, `Add "${alias}"`);
}

function unmappedFault(result: Result, list: SelectList, selected: Selected): SqlFault | undefined {
  const empty = isUnread(result, selected.key) ? meantBy(result, list, selected) : undefined;
  const cause = empty && causeOf(result, selected, empty);
  const place = selected.token && placeOf(list.variant, innerSpan(selected.token));
  if (empty === undefined || cause === undefined || place === undefined) return undefined;
  const message = `the column ${selected.name} fills nothing, and ${empty.map.owner?.type.name ?? ""}.${empty.property} stays empty: ${cause.why}`;
  const edit = cause.label === undefined ? undefined : relabelling(list, selected, place, cause.label);
  return { ...faultAt(place, "unmapped-column", message), edit };
}

/** `a b`, where the table has both, or where each stands on its own line and the class has both. */
function lostComma(
  result: Result,
  { variant, query }: SelectList,
  { label: { alias, column }, isStarred }: Selected,
): SqlFault | undefined {
  if (alias === undefined || column === undefined || isStarred === true) return undefined;
  const { text } = query;
  const gap = string.sub(text, column.name.to, alias.from - 1);
  const [own, other] = [keyOf(text, column.name), keyOf(text, alias)];
  if (matches(gap, "%S") || result.selection.keys.has(own) || stemOf(own) === stemOf(other)) return undefined;
  const table = (bindColumn(query, column, true).found[0] as Found | undefined)?.table;
  const isOfTable = table !== undefined && offerOf(query, table, column.scope).columns.has(other);
  const { view, select, rows } = result;
  const wanted = fillingsOf(view, select.source, rows, own).filter(
    ({ map, property }) => !isFilled(result, map, property),
  );
  const isApart = capture(gap, "\n") !== undefined;
  const isWanted = wanted.length > 0 && !isUnread(result, other);
  const [before, place] = [placeOf(variant, column.name), placeOf(variant, alias)];
  if ([isOfTable, isApart, isWanted].filter((sign) => sign).length < 2 || before === undefined || place === undefined)
    return undefined;
  const [first, second] = [nameOf(text, column.name), nameOf(text, alias)];
  const message = `with no comma before it, ${second} is an alias: it gets the value of ${first}, and no label ${first} is left`;
  const isEditable = before.isLiteral && before.piece.script === place.piece.script && before.branch === place.branch;
  return {
    ...faultAt(place, "unmapped-column", message),
    edit: isEditable ? insertion(before.to, ",", "Insert a comma") : undefined,
  };
}

export function unmappedFaults(result: Result): SqlFault[] {
  const { rows, selection } = result;
  if (selection.isOpen || rows.isOpen || rows.maps.some(({ isOptional }) => isOptional === true)) return [];
  const isJudgeable = rows.maps.every(({ type }) => type !== undefined) && rows.maps[0].owner !== undefined;
  const seen = new LuaSet<string>();
  const faults = gather(selection.lists, (list) =>
    gather(list.all, (selected) => {
      if (seen.has(selected.key)) return [];
      seen.add(selected.key);
      breathe();
      return listOf(
        lostComma(result, list, selected) ?? (isJudgeable ? unmappedFault(result, list, selected) : undefined),
      );
    }),
  );
  return distinct(faults, ({ from, script }) => `${from} ${script.site.source.path}`);
}
