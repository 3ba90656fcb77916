// Classes with no empty constructor, which MyBatis fills column by column.
import { gather, listOf } from "../../../base/lists";
import { slice, type Span } from "../../../base/span";
import { counted, matches } from "../../../base/text";
import type { JavaVariable } from "../../../parser/java/facts";
import { isKotlin } from "../../../parser/source";
import type { Edit } from "../../../parser/strict/fault";
import type { Class } from "../../../resolver/java/classes";
import { placeOf } from "../../../resolver/sql/stretches";
import { constructorFor, fillableConstructors, isInner } from "../../rows/construction";
import { mappedFillings } from "../../rows/filling";
import type { Selected, Selection, SelectList } from "../../rows/labels";
import type { RowMap } from "../../rows/maps";
import { isSetTo } from "../../rows/settings";
import { faultAt, type SqlFault } from "../sql/fault";
import { stemOf } from "./likeness";
import type { Result } from "./unmapped";

/** Where every call gives the same labels, and the SQL itself lists them. */
function fixedList({ lists, isOpen }: Selection): SelectList | undefined {
  const isFixed = ({ all, variant }: SelectList) =>
    all.length === lists[0].all.length &&
    all.every(({ isStarred, label, key }, index) => {
      const place = placeOf(variant, label);
      return (
        isStarred !== true &&
        key === lists[0].all[index].key &&
        place?.branch === undefined &&
        place?.round === undefined
      );
    });
  return !isOpen && lists.length > 0 && lists.every((list) => isFixed(list)) ? lists[0] : undefined;
}

function positionalMaps({ view, rows }: Result): { map: RowMap; owner: Class; lists: JavaVariable[][] }[] {
  const hasCases = rows.isOpen || rows.maps.some(({ isOptional }) => isOptional === true);
  return gather(hasCases ? [] : rows.maps, (map) => {
    const { owner, args, prefix } = map;
    const lists =
      owner !== undefined && args.length === 0 && prefix === "" && !isInner(owner)
        ? fillableConstructors(view, owner)
        : undefined;
    return owner === undefined || lists === undefined ? [] : [{ map, owner, lists }];
  });
}

/** Why no constructor takes the columns of this select. */
export function countRefusal(result: Result): string | undefined {
  const { view, select, selection } = result;
  const [refusal] = gather(positionalMaps(result), ({ owner, lists }) => {
    const count = fixedList(selection)?.all.length;
    if (
      count === undefined ||
      lists.some((list) => (lists.length === 1 ? list.length <= count : list.length === count))
    )
      return [];
    // A library may bring a type handler for a value of one column.
    if (count === 1 && !isSetTo(view, select.source, "useColumnLabel", "true") && owner.type.fields.length < 3)
      return [];
    const takes =
      lists.length === 1
        ? `its constructor takes ${counted(lists[0].length, "value")}`
        : `none of its constructors takes ${counted(count, "value")}`;
    return [
      `${owner.type.name} has no empty constructor, and ${takes}, so MyBatis throws for this select's ${counted(count, "column")}`,
    ];
  });
  return refusal;
}

/** For each parameter, the item to put in its place, or -1. `homes` has the parameter that each item is meant for. */
export function orderOf(homes: number[], parameters: JavaVariable[]): number[] {
  return parameters.map((_, index) => (homes.includes(index) ? homes.indexOf(index) : homes[index] < 0 ? index : -1));
}

/** Puts each of the items where `order` says, if all are written in one piece. */
export function reordering(text: string, items: Span[], order: number[], title: string): Edit {
  const [first, ...more] = items.map(({ from, to }, index) => ({ from, to, text: slice(text, items[order[index]]) }));
  return { ...first, more, title };
}

function reorderedLabels({ variant, all, result }: SelectList, order: number[]): Edit | undefined {
  const places = gather(all, ({ label }) => listOf(placeOf(variant, label)));
  const { script } = places[0].piece;
  const isMovable =
    places.every(({ isLiteral, piece }) => isLiteral && piece.script === script) &&
    script.site.includedBy === undefined &&
    result.isArm !== true &&
    // The rest of the query may count its columns.
    !matches(string.lower(variant.text), "%sby%s[^;]-%f[%w_]%d+%f[^%w_]");
  return isMovable && !order.includes(-1)
    ? reordering(script.text, places, order, "Put the columns in the constructor's order")
    : undefined;
}

/** A field is set again by its name, which mends the swap unless a value is null or cannot be converted. */
function mayDoHarm({ source, type }: Class, a: JavaVariable, b: JavaVariable): boolean {
  const mayBeNull = ({ type: { name, isNullable } }: JavaVariable) =>
    isKotlin(source) ? isNullable === true : matches(name, "%u");
  return type.kind === "record" || a.type.name !== b.type.name || mayBeNull(a) || mayBeNull(b);
}

function orderFault(
  result: Result,
  list: SelectList,
  map: RowMap,
  owner: Class,
  parameters: JavaVariable[],
): SqlFault[] {
  const { view, select, rows } = result;
  const meantFor = ({ name, key }: Selected) => {
    const own = mappedFillings(rows, key).find((each) => each.map === map)?.property ?? name;
    return parameters.findIndex((parameter) => stemOf(parameter.name) === stemOf(own));
  };
  const homes = list.all.map((selected) => meantFor(selected));
  const at = homes.findIndex(
    (home, index) =>
      index < parameters.length &&
      home >= 0 &&
      home !== index &&
      homes[home] !== home &&
      mayDoHarm(owner, parameters[index], parameters[home]),
  );
  const place = at < 0 ? undefined : placeOf(list.variant, list.all[at].label);
  if (place === undefined || !isSetTo(view, select.source, "argNameBasedConstructorAutoMapping", "false")) return [];
  const order = orderOf(homes, parameters);
  const rest = list.all.map((_, index) => index).filter((index) => !order.includes(index));
  const outcome =
    owner.type.kind === "record" ? "" : ", which throws if the types differ, and stays if a column is null";
  const message = `${owner.type.name} has no empty constructor, so it is filled by position: ${list.all[at].name} goes to "${parameters[at].name}"${outcome}`;
  return [{ ...faultAt(place, "constructor-order", message), edit: reorderedLabels(list, order.concat(rest)) }];
}

export function orderFaults(result: Result): SqlFault[] {
  return gather(positionalMaps(result), ({ map, owner, lists }) => {
    const list = fixedList(result.selection);
    const parameters = list && constructorFor(lists, list.all.length);
    return list === undefined || parameters === undefined ? [] : orderFault(result, list, map, owner, parameters);
  });
}
