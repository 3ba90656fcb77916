// A label that two tables of a join give, and that two objects read. Both get the first, as values are read by name.
import { distinct, gather } from "../../../base/lists";
import { matches } from "../../../base/text";
import { type ColumnUse, innerSpan, keyOf } from "../../../parser/sql/scopes";
import { bindColumn } from "../../../resolver/sql/columns";
import { placeOf } from "../../../resolver/sql/stretches";
import { fillingsOf, isAutomatic } from "../../rows/filling";
import type { Selected, SelectList } from "../../rows/labels";
import { faultAt, type SqlFault } from "../sql/fault";
import type { Result } from "./unmapped";

function fullName({ query }: SelectList, column: ColumnUse): string {
  const { name, qualifiers } = column;
  const table = qualifiers?.[qualifiers.length - 1] ?? bindColumn(query, column, true).found[0]?.table?.name;
  return `${table === undefined ? "" : keyOf(query.text, table)}.${keyOf(query.text, name)}`;
}

/** As `t.id`. Undefined for a value that is no mere column. */
function sourceOf(list: SelectList, { label: { column }, key, origin = 0, isStarred }: Selected): string | undefined {
  if (column === undefined || isStarred !== true) return column && fullName(list, column);
  const table = column.qualifiers?.[column.qualifiers.length - 1] ?? list.result.tables[origin]?.name;
  return table && `${keyOf(list.query.text, table)}.${key}`;
}

/** Whether the query holds two columns equal, also by way of others. */
function areJoined(list: SelectList, first: string, second: string): boolean {
  const { variant, query, result } = list;
  const columns = variant.reading.names?.columns;
  if (columns === undefined || result.isNatural === true) return true;
  if (result.shared?.some((token) => first.endsWith(`.${keyOf(query.text, token)}`)) === true) return true;
  const pairs: string[][] = [];
  for (const index of $range(1, columns.length - 1)) {
    const [left, right] = [columns[index - 1], columns[index]];
    if (matches(string.sub(query.text, left.name.to, (right.qualifiers?.[0] ?? right.name).from - 1), "^%s*=%s*$"))
      pairs.push([fullName(list, left), fullName(list, right)]);
  }
  const reached = [first];
  for (const name of reached)
    for (const pair of pairs) if (pair.includes(name)) reached.push(...pair.filter((each) => !reached.includes(each)));
  return reached.includes(second);
}

function repeatFault({ view, select, rows }: Result, list: SelectList, first: Selected, second: Selected): SqlFault[] {
  const readers = distinct(
    fillingsOf(view, select.source, rows, second.key).filter(
      ({ map, mapping }) =>
        map.isOptional !== true &&
        (mapping === undefined
          ? isAutomatic(view, select.source, rows, map, true)
          : mapping.element.children.length === 0 && ["id", "result", "arg", "idArg"].includes(mapping.element.name)),
    ),
    ({ map }) => map,
  );
  // A parent and its child mostly agree on a key of a third table.
  const isForeignKey =
    matches(second.key, ".id$") && !readers.some(({ mapping }) => mapping?.element.name.startsWith("id") === true);
  const [from, other] = readers.length < 2 || isForeignKey ? [] : [sourceOf(list, first), sourceOf(list, second)];
  if (
    from === undefined ||
    other === undefined ||
    from.startsWith(".") ||
    other.startsWith(".") ||
    areJoined(list, from, other)
  )
    return [];
  const [earlier, place] = [first, second].map(
    ({ token, label }) => placeOf(list.variant, token === undefined ? label : innerSpan(token)) ?? false,
  );
  if (
    earlier === false ||
    place === false ||
    (earlier.branch !== undefined && place.branch !== undefined && earlier.branch !== place.branch)
  )
    return [];
  const names = readers.slice(0, 2).map(({ map, property }) => `${map.type?.name ?? "the row"}.${property}`);
  const message = `${from} has the label ${second.name} too, so both ${names.join(" and ")} get its value; give one an alias`;
  return [faultAt(place, "duplicate-column", message)];
}

export function joinFaults(result: Result): SqlFault[] {
  return gather(result.rows.maps.length < 2 ? [] : result.selection.lists, (list) => {
    const firsts = new LuaMap<string, Selected>();
    return gather(list.all, (selected) => {
      const first = firsts.get(selected.key);
      firsts.set(selected.key, first ?? selected);
      return first === undefined || selected.key === "" ? [] : repeatFault(result, list, first, selected);
    });
  });
}
