// The conditions under which MyBatis reads a name.
import { matches, trimmed } from "../../base/text";
import { rememberCall, type View } from "../../index/view";
import { valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import type { Site } from "../statements/includes";
import type { Place } from "./variables";

/** What stands before a place. */
interface Guards {
  isGuarded: boolean;
  /** One of them is a fragment's own. One statement may never enter what is there for another. */
  isShared: boolean;
  /** One of them may well come out the same on every call of its statement. */
  mayBeSettled: boolean;
}

const UNGUARDED: Guards = { isGuarded: false, isShared: false, mayBeSettled: false };

const CONDITIONS = ["if", "when", "otherwise", "foreach"];
const SHORT_CIRCUITS = ["%f[%w_]and%f[^%w_]", "%f[%w_]or%f[^%w_]", "&amp;&amp;", "&&", "||", "%?"];

/** A test with one of these looks at what kind of parameter it has, or is settled at load time. */
const SETTLED = ["instanceof", "getClass%(", "%.class%f[^%w_]", "_parameter%.containsKey", "_parameter%.keySet", "%${"];

function isSettled(test = ""): boolean {
  return trimmed(test) === "false" || SETTLED.some((sign) => matches(test, sign));
}

function firstSettledIn(_: View, { children }: Element): number {
  return children.find((branch) => isSettled(valueOf(branch, "test")))?.from ?? math.huge;
}

/** A branch of a `choose` also depends on those before it. */
function followsSettled(view: View, { parent, from }: Element): boolean {
  return parent?.name === "choose" && rememberCall(view, firstSettledIn, parent, parent) < from;
}

function withGuard(outer: Guards, site: Site, mayBeSettled: boolean): Guards {
  return {
    isGuarded: true,
    isShared: outer.isShared || site.includedBy !== undefined,
    mayBeSettled: outer.mayBeSettled || mayBeSettled,
  };
}

function guardsAround(view: View, site: Site, inner: Element | undefined): Guards {
  let guards = rememberCall(view, guardsOfSite, site, site);
  for (let element = inner; element?.parent !== undefined; element = element.parent) {
    if (CONDITIONS.includes(element.name))
      guards = withGuard(guards, site, isSettled(valueOf(element, "test")) || followsSettled(view, element));
  }
  return guards;
}

function guardsOfSite(view: View, { includedBy }: Site): Guards {
  return includedBy === undefined ? UNGUARDED : guardsAround(view, includedBy.site, includedBy.include);
}

export function guardsOf(view: View, { site, element, attribute, offset }: Place): Guards {
  if (attribute === undefined) return guardsAround(view, site, element);
  let guards = guardsAround(view, site, element.parent);
  const before = string.sub(attribute.value, 1, offset - attribute.from);
  if (SHORT_CIRCUITS.some((pattern) => matches(before, pattern))) guards = withGuard(guards, site, isSettled(before));
  const isLaterBranch =
    element.name === "when" && element.parent?.name === "choose" && element.parent.children[0] !== element;
  return isLaterBranch ? withGuard(guards, site, followsSettled(view, element)) : guards;
}
