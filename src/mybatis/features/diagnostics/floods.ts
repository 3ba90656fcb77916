// Where a file names much that the scripts lack, they are stale, and that is said once.
import { addTo, distinct, gather, listOf } from "../../base/lists";
import { counted } from "../../base/text";
import { inOrder, type Problem } from "./problem";

/** How many unknown columns of one table are many: in one statement or class, in a file, and with those that look like typos. */
const [IN_ONE_PLACE, IN_FILE, WITH_TYPOS] = [4, 6, 8];
/** How many uses of one unknown name are many. */
const REPEATS = 5;
const MOST_NAMED = 6;

function columnsOf(problems: Problem[]): string[] {
  return distinct(
    gather(problems, ({ lack }) => listOf(lack?.column)),
    string.lower,
  );
}

function grouped(problems: Problem[], keyOf: (problem: Problem) => string | number): Problem[][] {
  const byKey = new LuaMap<string | number, Problem[]>();
  for (const problem of problems) addTo(byKey, keyOf(problem), problem);
  return distinct(problems.map((problem) => keyOf(problem))).map((key) => byKey.get(key) ?? []);
}

function isStale(ofTable: Problem[]): boolean {
  const far = ofTable.filter(({ lack }) => lack?.isNear !== true);
  return (
    columnsOf(ofTable).length >= WITH_TYPOS ||
    columnsOf(far).length >= IN_FILE ||
    grouped(far, ({ constructs }) => constructs?.[0]?.from ?? 0).some((each) => columnsOf(each).length >= IN_ONE_PLACE)
  );
}

function saidOnce(ofTable: Problem[]): Problem[] {
  const [first, columns] = [ofTable[0], columnsOf(ofTable)];
  if (isStale(ofTable)) {
    const named = columns.slice(0, MOST_NAMED).join(", ") + (columns.length > MOST_NAMED ? ", …" : "");
    const message = `the scripts give ${first.lack?.table ?? ""} none of ${counted(columns.length, "column")} that this file names (${named}); are they out of date?`;
    return [{ ...first, message, edits: [] }];
  }
  return gather(
    grouped(ofTable, ({ lack }) => string.lower(lack?.column ?? "")),
    (uses) =>
      uses.length < REPEATS || uses[0].lack?.isNear === true
        ? uses
        : [{ ...uses[0], message: `${uses[0].message}; this file names it ${uses.length} times` }],
  );
}

export function withoutFloods(problems: Problem[]): Problem[] {
  const lacks = inOrder(problems.filter(({ lack }) => lack !== undefined));
  if (lacks.length < IN_ONE_PLACE) return problems;
  return problems
    .filter(({ lack }) => lack === undefined)
    .concat(
      gather(
        grouped(lacks, ({ lack }) => string.lower(lack?.table ?? "")),
        saidOnce,
      ),
    );
}
