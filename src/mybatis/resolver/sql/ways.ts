// The conditions that lead to a branch.
import { assume, type Assumptions, noAssumptions } from "./assumptions";
import { type Condition, not } from "./conditions";
import { type Branch, type Template } from "./template";

/** What must hold for a branch to be taken, once its choice is reached. */
export function stepTo(branch: Branch): Condition {
  const operands = [branch.test.condition];
  for (const earlier of branch.choice.branches) {
    if (earlier === branch) break;
    operands.push(not(earlier.test.condition));
  }
  return operands.length === 1 ? operands[0] : { kind: "and", operands };
}

export function wayTo(branch: Branch | undefined): Condition {
  const operands: Condition[] = [];
  for (let each = branch; each !== undefined; each = each.outer) operands.push(stepTo(each));
  return { kind: "and", operands };
}

/** Undefined where they cannot all hold. */
export function assuming({ given }: Template, conditions: Condition[]): Assumptions | undefined {
  const assumptions = noAssumptions();
  return assume(assumptions, { kind: "and", operands: [given].concat(conditions) }) ? assumptions : undefined;
}

/** How many branches lead to it, itself among them. */
export function depthOf(branch: Branch | undefined): number {
  let depth = 0;
  for (let each = branch; each !== undefined; each = each.outer) depth++;
  return depth;
}
