// Problems with the severities that the user and the project chose.
import { includes } from "../base/text";
import { buildTextAround, namesMyBatis } from "../disk/builds";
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
    if (severity !== "off" && severity !== false)
      findings.push({ ...problem, severity: problem.isShelved === true ? "hint" : severity });
  }
  return findings;
}

/** What can be told with no index. */
export function syntaxFindings(root: string, source: Source): Finding[] {
  const problems = inOrder(syntaxProblems(source));
  // Only the index tells whether it is another framework's file.
  const build = problems.length === 0 || includes(source.text, "batis") ? "" : buildTextAround(root, source.path);
  return includes(build, "dependenc") && !namesMyBatis(build) ? [] : rated(root, withoutIgnored(source, problems));
}
