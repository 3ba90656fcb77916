// Lists that must be equally long: an INSERT's columns and values, and the arms of a UNION.
import { gather, listOf } from "../../../base/lists";
import { breathe } from "../../../base/pacing";
import { capture, counted } from "../../../base/text";
import type { Reading } from "../../../parser/sql/reading";
import { type Condition, not } from "../../../resolver/sql/conditions";
import { type StatementSql, type Variant, variantWhere } from "../../../resolver/sql/readings";
import { type Place, placeOf } from "../../../resolver/sql/stretches";
import type { Branch } from "../../../resolver/sql/template";
import { assuming, wayTo } from "../../../resolver/sql/ways";
import { branchesApart, decidingTests, described, faultAt, isOpaque, isSamePlace, type SqlFault } from "./fault";
import { needsOmission, tellingBranches } from "./proof";

type Pairing = Reading["pairings"][number];

interface Lists {
  variant: Variant;
  pairing: Pairing;
  keyword: Place;
  left: Place[];
  right: Place[];
}

function placesOf(variant: Variant, offsets: number[]): Place[] {
  return gather(offsets, (from) => listOf(placeOf(variant, { from, to: from + 1 })));
}

function isOfInsert({ keyword }: Pairing): boolean {
  return !["union", "except", "intersect", "minus"].includes(keyword.name);
}

function isUneven({ left, right }: Pairing): boolean {
  return left.length !== right.length;
}

function hasUneven(variant: Variant, keyword: Place): boolean {
  return variant.reading.pairings.some(
    (each) => isUneven(each) && isSamePlace(placeOf(variant, each.keyword), keyword),
  );
}

/** Whether the length of a collection decides that of the list. */
function growsWithLoop(items: Place[]): boolean {
  return items.some(({ round }) => round !== items[0].round);
}

function guardsOf({ keyword }: Lists, items: Place[]): Branch[] {
  return gather(items, ({ branch }) => branchesApart(branch, keyword.branch)[0]);
}

/** As where the columns ask the first row what the values ask each. Only the caller keeps those in step. */
function asksForRows(branches: Branch[]): boolean {
  return gather(branches, decidingTests).some(({ test }) => test.readsItem === true);
}

function countFault(sql: StatementSql, lists: Lists): SqlFault | undefined {
  const { variant, pairing, keyword, left, right } = lists;
  if (growsWithLoop(left)) return undefined;
  if (growsWithLoop(right)) {
    const isOneBracket =
      isOfInsert(pairing) &&
      right.every(({ round }) => round?.loop === right[0].round?.loop) &&
      right.length === 2 * left.length;
    return isOneBracket
      ? faultAt(keyword, "column-count", "the <foreach> puts all rows into one bracket; each row needs its own")
      : undefined;
  }
  const hasFault = (other: Variant) => hasUneven(other, keyword);
  const around = listOf(keyword.branch);
  if (isOpaque(guardsOf(lists, left.concat(right))) || needsOmission(sql, variant, keyword, around, hasFault))
    return undefined;
  const message = isOfInsert(pairing)
    ? `the INSERT names ${counted(left.length, "column")}, and gives ${counted(right.length, "value")}`
    : `the first SELECT gives ${counted(left.length, "column")}, and the one after this ${string.upper(pairing.keyword.name)} gives ${right.length}`;
  return { ...faultAt(keyword, "column-count", message), branches: tellingBranches(sql, variant, around, hasFault) };
}

function isAlike(first: Branch[], second: Branch[]): boolean {
  return first.length === second.length && first.every(({ test }, index) => test === second[index].test);
}

function when(branches: Branch[]): string {
  return branches.length === 0 ? "always" : `when ${branches.map((branch) => described(branch)).join(" and ")}`;
}

function guardFault(sql: StatementSql, lists: Lists, index: number): SqlFault | undefined {
  const { variant, pairing, keyword, left, right } = lists;
  const [column, value] = [left[index], right[index]];
  const [ofColumn, ofValue] = [guardsOf(lists, [column]), guardsOf(lists, [value])];
  if (isAlike(ofColumn, ofValue) || isOpaque(ofColumn.concat(ofValue))) return undefined;
  if (column.round !== value.round && ofColumn.length > 0 && asksForRows(ofColumn.concat(ofValue))) return undefined;
  const cases = [
    [column, value],
    [value, column],
  ].map(([there, gone]): Condition[] => [wayTo(keyword.branch), wayTo(there.branch), not(wayTo(gone.branch))]);
  const isProved = cases.some((conditions) => {
    const other = assuming(sql.template, conditions) === undefined ? undefined : variantWhere(sql, conditions);
    if (other === undefined || other === false) return false;
    // Where two values have changed places, the numbers may agree in every call.
    const isSwapped = () =>
      ofColumn.length > 0 &&
      ofValue.length > 0 &&
      right.some((each) => isAlike(guardsOf(lists, [each]), ofColumn)) &&
      left.some((each) => isAlike(guardsOf(lists, [each]), ofValue));
    return hasUneven(other, keyword) || isSwapped();
  });
  if (!isProved) return undefined;
  const name = capture(variant.text, "^[^%s,)]+", pairing.left[index]) ?? "";
  const message = `the column ${name} is there ${when(ofColumn)}, but the value in its place ${when(ofValue)}`;
  return {
    ...faultAt(value, "column-count", message),
    to: value.from + (capture(value.piece.script.text, '^[^%s,<)"]+', value.from)?.length ?? 1),
    branches: listOf(keyword.branch),
  };
}

function listFault(sql: StatementSql, variant: Variant, pairing: Pairing): SqlFault | undefined {
  const keyword = placeOf(variant, pairing.keyword);
  if (keyword === undefined) return undefined;
  const lists = {
    variant,
    pairing,
    keyword,
    left: placesOf(variant, pairing.left),
    right: placesOf(variant, pairing.right),
  };
  if (isUneven(pairing)) return countFault(sql, lists);
  if (growsWithLoop(lists.left) || growsWithLoop(lists.right)) return undefined;
  for (const index of $range(0, lists.left.length - 1)) {
    breathe();
    const fault = guardFault(sql, lists, index);
    if (fault !== undefined) return fault;
  }
  return undefined;
}

/** One for each INSERT or UNION at most. */
export function countFaults(sql: StatementSql): SqlFault[] {
  const reported: Place[] = [];
  return gather(sql.variants, (variant) =>
    gather(variant.reading.pairings, (pairing) => {
      if (isUneven(pairing) ? variant.isLean : sql.template.branches.length === 0 || !isOfInsert(pairing)) return [];
      const [keyword] = listOf(placeOf(variant, pairing.keyword));
      const fault = reported.some((each) => isSamePlace(each, keyword)) ? undefined : listFault(sql, variant, pairing);
      if (fault !== undefined) reported.push(keyword);
      return listOf(fault);
    }),
  );
}
