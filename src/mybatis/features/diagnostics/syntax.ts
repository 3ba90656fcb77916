// The problems that need no index. It loads none of the rules of binding.
import type { Source } from "../../parser/source";
import { syntaxFaults } from "../../parser/strict/faults";
import type { Problem } from "./problem";

export function syntaxProblems(source: Source): Problem[] {
  return syntaxFaults(source).map(({ construct, ...fault }) => {
    // It may be an element, which would bring its whole tree along.
    const { from, to } = construct ?? fault;
    return { ...fault, constructs: [{ from, to }] };
  });
}
