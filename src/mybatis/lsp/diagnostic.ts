import type { Shown } from "../project/editor/columns";
import type { Finding } from "../query/severities";
import { rangeOf } from "./positions";

const SEVERITIES = { error: 1, warning: 2, hint: 4 };

export function toDiagnostic(shown: Shown, finding: Finding): unknown {
  const { severity, code, message } = finding;
  return { range: rangeOf(shown, finding), severity: SEVERITIES[severity], code, source: "mybatis", message };
}
