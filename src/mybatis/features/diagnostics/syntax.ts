// The problems that need no index. It loads none of the rules of binding.
import type { Source } from "../../parser/source";
import { faultsWithin, syntaxFaults } from "../../parser/strict/faults";
import type { Element } from "../../parser/xml/facts";
import type { Problem } from "./problem";

export function syntaxProblems(source: Source, within?: Element): Problem[] {
  return (within === undefined ? syntaxFaults(source) : faultsWithin(source, within)).map(({ construct, ...fault }) => {
    // It may be an element, which would bring its whole tree along.
    const { from, to } = construct ?? fault;
    return { ...fault, constructs: [{ from, to }] };
  });
}
