// Problems with the severities that the user and the project chose.
import { optionsOf } from "../disk/project-file";
import { withoutIgnored } from "../features/diagnostics/ignores";
import { inOrder, type Problem } from "../features/diagnostics/problem";
import { syntaxProblems } from "../features/diagnostics/syntax";
import type { Source } from "../parser/source";
import type { Severity } from "../resolver/codes";

export interface Finding extends Problem {
  severity: Severity;
}

export function rated(root: string, problems: Problem[]): Finding[] {
  const findings: Finding[] = [];
  const severities = problems.length === 0 ? undefined : optionsOf(root).config.diagnostics.severity;
  for (const problem of problems) {
    const severity = severities?.[problem.code] ?? "off";
    if (severity !== "off" && severity !== false) findings.push({ ...problem, severity });
  }
  return findings;
}

/** What can be told with no index. */
export function syntaxFindings(root: string, source: Source): Finding[] {
  return rated(root, withoutIgnored(source, inOrder(syntaxProblems(source))));
}
