import type { Shown } from "../project/editor/columns";
import { addressOfCode } from "../project/manual";
import type { Finding } from "../query/severities";
import { rangeOf } from "./positions";

const SEVERITIES = { error: 1, warning: 2, hint: 4 };

export function toDiagnostic(shown: Shown, finding: Finding): unknown {
  const { severity, code, message } = finding;
  const href = addressOfCode(code);
  const codeDescription = href === undefined ? undefined : { href };
  return {
    range: rangeOf(shown, finding),
    severity: SEVERITIES[severity],
    code,
    codeDescription,
    source: "mybatis",
    message,
  };
}
