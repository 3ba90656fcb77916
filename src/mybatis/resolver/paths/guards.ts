// The conditions under which MyBatis reads a name.
import { gather, listOf } from "../../base/lists";
import { matches, trimmed } from "../../base/text";
import { valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import type { Site } from "../statements/includes";
import { type Place, surroundings } from "./variables";

interface Guard {
  site: Site;
  /** The tests that run first. A loop has none. */
  tests: string[];
}

const CONDITIONS = ["if", "when", "otherwise", "foreach"];
const SHORT_CIRCUITS = ["%f[%w_]and%f[^%w_]", "%f[%w_]or%f[^%w_]", "&amp;&amp;", "&&", "||", "%?"];

/** A branch of a `choose` also depends on those before it. */
function testsOf(element: Element): string[] {
  const branches = element.parent?.name === "choose" ? element.parent.children : [element];
  return gather(branches, (branch) => (branch.from <= element.from ? listOf(valueOf(branch, "test")) : []));
}

function guardsOf(place: Place): Guard[] {
  const conditions = surroundings(place).filter(({ element }) => CONDITIONS.includes(element.name));
  const guards = conditions.map(({ site, element }): Guard => ({ site, tests: testsOf(element) }));
  const { site, element, attribute, offset } = place;
  if (attribute === undefined) return guards;
  const before = string.sub(attribute.value, 1, offset - attribute.from);
  if (SHORT_CIRCUITS.some((pattern) => matches(before, pattern))) guards.push({ site, tests: [before] });
  const earlier = element.name === "when" ? testsOf(element).slice(0, -1) : [];
  if (earlier.length > 0) guards.push({ site, tests: earlier });
  return guards;
}

/** Whether a fragment's own condition stands before the place. One statement may never enter what is there for another. */
export function hasSharedGuard(place: Place): boolean {
  return guardsOf(place).some(({ site }) => site.includedBy !== undefined);
}

/** A test with one of these looks at what kind of parameter it has, or is settled at load time. */
const SETTLED = ["instanceof", "getClass%(", "%.class%f[^%w_]", "_parameter%.containsKey", "_parameter%.keySet", "%${"];

/** Whether a test before the place may well come out the same on every call of its statement. */
export function mayBeUnreachable(place: Place): boolean {
  return gather(guardsOf(place), ({ tests }) => tests).some(
    (test) => trimmed(test) === "false" || SETTLED.some((sign) => matches(test, sign)),
  );
}
