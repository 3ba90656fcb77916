// What goes wrong between a select's columns and the objects that are made of them.
import { distinct, gather, listOf } from "../../../base/lists";
import { breathe } from "../../../base/pacing";
import { rememberCall, type View } from "../../../index/view";
import { topLevelOf } from "../../../parser/xml/elements";
import { entitiesThatName } from "../../../resolver/statements/entity-maps";
import type { Declared } from "../../../resolver/statements/namespaces";
import { rowsOf, rowsOfResultMap, type Mapping, type RowMap } from "../../rows/maps";
import { mayReadRowsOtherwise } from "../../rows/settings";
import { readersOf } from "../../rows/readers";
import { type Problem, problemAt } from "../problem";
import type { SqlFault } from "../sql/fault";
import { selectionIn } from "../sql/readings";
import { columnsOf, isGivenIn, rivalOf, throwsFor, twiceProblem, unselectedProblem, type Use } from "./columns";
import { classRefusal, constructorProblems, typeSpanOf } from "./constructors";
import { joinFaults } from "./joins";
import { countRefusal, orderFaults } from "./positions";
import { type Result, unmappedFaults } from "./unmapped";

function findResult(view: View, select: Declared): Result {
  const isGivenAnywhere = (mapping: Declared, column: string) =>
    usesOf(view, mapping, false).some((use) => use.result.selection.keys.has(use.map.prefix + string.lower(column)));
  return { view, select, rows: rowsOf(view, select), selection: selectionIn(view, select), isGivenAnywhere };
}

function resultOf(view: View, select: Declared): Result {
  return rememberCall(view, findResult, select, select.element);
}

function selectsOf(view: View, { source, mapper, element }: Declared, isNear: boolean): Declared[] {
  const map = { source, mapper, element: topLevelOf(element) };
  return distinct(
    readersOf(view, map, isNear).map(({ select }) => select),
    (each) => each.element,
  );
}

/** The selects that reach a mapping or a map. With `isNear`, only those of its own file. */
function usesOf(view: View, declared: Declared, isNear: boolean): Use[] {
  const { element } = declared;
  return gather(selectsOf(view, declared, isNear), (select) => {
    const result = resultOf(view, select);
    const holds = ({ holder, mappings }: RowMap) =>
      holder?.element === element || mappings.some((each) => each.element === element);
    return result.rows.maps.filter((map) => holds(map)).map((map) => ({ result, map }));
  });
}

function unlessReadOtherwise<T>(view: View, { source }: Declared, findings: T[]): T[] {
  return findings.length > 0 && mayReadRowsOtherwise(view, source) ? [] : findings;
}

/** Those that stand in its SQL. */
export function labelFaults(view: View, select: Declared): SqlFault[] {
  const result = resultOf(view, select);
  const ofOrder = orderFaults(result);
  return unlessReadOtherwise(
    view,
    select,
    (ofOrder.length > 0 ? ofOrder : unmappedFaults(result)).concat(joinFaults(result)),
  );
}

/** A column that MyBatis needs, and that only other selects give. */
function lackedColumn(view: View, result: Result): string | undefined {
  for (const map of result.rows.maps)
    for (const mapping of map.mappings)
      for (const column of mapping.element.name === "result" ? [] : columnsOf(mapping))
        if (
          throwsFor({ result, map }, mapping, column) &&
          usesOf(view, mapping, false).some((use) => isGivenIn(use, mapping, column.name))
        )
          return map.prefix + column.name;
  return undefined;
}

/** Those that stand where it names its type or its map. */
export function selectRowProblems(view: View, select: Declared): Problem[] {
  const result = resultOf(view, select);
  const { maps } = result.rows;
  const refusals = gather(maps, (map) => listOf(classRefusal(view, map)));
  // A map says so itself.
  const refusal = refusals.length === 0 ? countRefusal(result) : maps[0].holder === undefined ? refusals[0] : undefined;
  const lacked = lackedColumn(view, result);
  const problems = listOf(refusal)
    .map((message) => problemAt(typeSpanOf(select), "no-constructor", message))
    .concat(
      listOf(lacked).map((name) =>
        problemAt(
          typeSpanOf(select),
          "unselected-column",
          `this select gives no ${name}, so MyBatis throws when the resultMap reads a row`,
        ),
      ),
    );
  return unlessReadOtherwise(
    view,
    select,
    problems.map((problem) => ({ ...problem, edits: [] })),
  );
}

/** `near` are the uses in its own file, which mostly settle that a column is given. */
function mappingProblems(view: View, map: RowMap, mapping: Mapping, near: Use[]): Problem[] {
  breathe();
  const rival = mapping.property === "" ? undefined : rivalOf(map, mapping);
  const twice = listOf(rival && twiceProblem(usesOf(view, mapping, false), mapping, rival));
  const doubted = columnsOf(mapping).filter(
    ({ name }) => !near.some((use) => !use.result.selection.isLikelyWhole || isGivenIn(use, mapping, name)),
  );
  if (doubted.length === 0 || rival !== undefined) return twice;
  const resultMap = { ...mapping, element: topLevelOf(mapping.element) };
  const uses = usesOf(view, mapping, false);
  const problems = gather(doubted, (column) => listOf(unselectedProblem(uses, mapping, column)));
  const isWhole = () =>
    selectsOf(view, mapping, false).every((select) => {
      const { selection, rows } = resultOf(view, select);
      return selection.isLikelyWhole && !rows.isOpen;
    }) && entitiesThatName(view, resultMap).length === 0;
  return problems.length > 0 && isWhole() ? problems : [];
}

export function resultMapProblems(view: View, resultMap: Declared): Problem[] {
  const isOwn = ({ element }: Declared) => topLevelOf(element) === resultMap.element;
  const maps = distinct(
    rowsOfResultMap(view, resultMap).maps.filter(({ holder }) => holder !== undefined && isOwn(holder)),
    ({ holder }) => holder?.element ?? "",
  );
  const problems = gather(maps, (map) => {
    const holder = map.holder ?? resultMap;
    const near = usesOf(view, holder, true);
    // Only the names of arguments are checked before a select uses the map.
    const isChecked = () =>
      (map.args[0]?.property ?? "") !== "" || near.length + usesOf(view, holder, false).length > 0;
    return constructorProblems(view, map)
      .filter(() => isChecked())
      .concat(gather(map.mappings, (mapping) => (isOwn(mapping) ? mappingProblems(view, map, mapping, near) : [])));
  });
  return unlessReadOtherwise(view, resultMap, problems);
}
