// The values that one call gives its names, narrowed a test at a time.
import { breathe } from "../../base/pacing";
import type { Condition } from "./conditions";

type Fact = string | number | true;

export interface Assumptions {
  /** Under a name its value, and under the name with a sign its bounds and what it is not. */
  facts: LuaMap<string, Fact | undefined>;
  /** Each key that was set, and what it held before. */
  keys: string[];
  earlier: (Fact | false)[];
}

/** What is still to be made true or false. */
interface Goal {
  condition: Condition;
  truth: boolean;
  next?: Goal;
}

/** A condition that needs more tries counts as impossible. */
const MOST_FAILURES = 500;

export function noAssumptions(): Assumptions {
  return { facts: new LuaMap(), keys: [], earlier: [] };
}

function note({ facts, keys, earlier }: Assumptions, key: string, fact: Fact): true {
  keys.push(key);
  earlier.push(facts.get(key) ?? false);
  facts.set(key, fact);
  return true;
}

function undo({ facts, keys, earlier }: Assumptions, count: number): void {
  while (keys.length > count) {
    const fact = earlier.pop();
    facts.set(keys.pop() ?? "", fact === false ? undefined : fact);
  }
}

function narrow(assumptions: Assumptions, atom: Extract<Condition, { name: string }>, truth: boolean): boolean {
  const { facts } = assumptions;
  const { name } = atom;
  const value = facts.get(name) as string | undefined;
  if (value !== undefined)
    return (atom.kind === "is" ? value === atom.value : (tonumber(value) ?? 0) > atom.bound) === truth;
  if (atom.kind === "is" && !truth) return facts.has(atom.key) || note(assumptions, atom.key, true);
  const low = (facts.get(`${name}>`) as number | undefined) ?? -math.huge;
  const high = (facts.get(`${name}<`) as number | undefined) ?? math.huge;
  if (atom.kind === "above") {
    const { bound } = atom;
    return truth
      ? bound < high && note(assumptions, `${name}>`, math.max(low, bound))
      : bound > low && note(assumptions, `${name}<`, math.min(high, bound));
  }
  const number = tonumber(atom.value) ?? 0;
  return !facts.has(atom.key) && low < number && number <= high && note(assumptions, name, atom.value);
}

/** Makes the condition come out as `truth`, or changes nothing and gives false. */
export function assume(assumptions: Assumptions, wanted: Condition, truth = true): boolean {
  if (wanted.kind === "not") return assume(assumptions, wanted.operands[0], !truth);
  if (!("operands" in wanted)) return narrow(assumptions, wanted, truth);
  const start = assumptions.keys.length;
  const others: { goal: Goal; count: number }[] = [];
  let failures = 0;
  for (let goal: Goal | undefined = { condition: wanted, truth }; goal !== undefined;) {
    const { condition, truth, next }: Goal = goal;
    if (condition.kind === "not") goal = { condition: condition.operands[0], truth: !truth, next };
    else if ("operands" in condition && (condition.kind === "and") === truth) {
      goal = next;
      for (const index of $range(condition.operands.length - 1, 0, -1))
        goal = { condition: condition.operands[index], truth, next: goal };
    } else if (!("operands" in condition) && narrow(assumptions, condition, truth)) goal = next;
    else {
      breathe();
      const operands = "operands" in condition ? condition.operands : [];
      for (const index of $range(operands.length - 1, 0, -1))
        others.push({ goal: { condition: operands[index], truth, next }, count: assumptions.keys.length });
      const other = operands.length === 0 && ++failures > MOST_FAILURES ? undefined : others.pop();
      undo(assumptions, other?.count ?? start);
      if (other === undefined) return false;
      goal = other.goal;
    }
  }
  return true;
}

export function isPossible(assumptions: Assumptions, condition: Condition): boolean {
  const count = assumptions.keys.length;
  const isSo = assume(assumptions, condition);
  undo(assumptions, count);
  return isSo;
}
