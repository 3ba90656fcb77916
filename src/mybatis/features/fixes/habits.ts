// One fix for all the findings of a habit in a file.
import { distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import type { ProblemCode } from "../../resolver/codes";
import { byFile, type Change, type Fix } from "../changes";
import type { Problem } from "../diagnostics/problem";

/** Their one cure needs no judgement. */
const HABITS: ProblemCode[] = [
  "bind-in-loop",
  "char-comparison",
  "empty-comparison",
  "faulty-test",
  "sql-injection",
  "unbound-placeholder",
  "unmapped-column",
  "unnamed-parameter",
  "wrong-dialect",
];

function isApart(changes: Change[]): boolean {
  return byFile(changes).every((file) =>
    file.changes.every(({ from }, index) => from >= (file.changes[index - 1]?.to ?? 0)),
  );
}

/** `all` are the file's findings, and `cures` gives the fixes of one. */
export function fixAll<P extends Problem>(code: ProblemCode, all: P[], cures: (problem: P) => Fix[]): Fix | undefined {
  const fixes = gather(HABITS.includes(code) ? all : [], (problem) => {
    breathe();
    const own = problem.code === code ? cures(problem) : [];
    return own.length === 1 ? own : [];
  });
  const changes = distinct(
    gather(fixes, (fix) => fix.changes),
    ({ source, from, to, text }) => `${from} ${to} ${text} ${source.path}`,
  );
  const isOneEach = gather(byFile(changes), (file) => file.changes).length === changes.length;
  return fixes.length > 1 && isOneEach && isApart(changes)
    ? { title: `Fix all ${fixes.length} ${code} in this file`, changes }
    : undefined;
}
