// The names that loops and `<bind>` declare.
import { addTo } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { remember, type View } from "../../index/view";
import { closest, valueOf, walk } from "../../parser/xml/elements";
import type { Attribute, Element } from "../../parser/xml/facts";
import { type Expansion, expansionOf } from "../statements/expansion";
import { type Site, substituted } from "../statements/includes";

/** A place in a statement with its includes pasted in. */
export interface Place {
  site: Site;
  element: Element;
  /** The attribute of `element` that it is in, if any. */
  attribute?: Attribute;
  offset: number;
}

export interface Variable {
  name: string;
  site: Site;
  element: Element;
  attribute: "item" | "index" | "name";
}

/** The elements around a place, from the inside out and on through the includes. A tag does not hold its attributes. */
export function surroundings(place: Place): { site: Site; element: Element }[] {
  const around: { site: Site; element: Element }[] = [];
  let site = place.site;
  let element = place.attribute === undefined ? place.element : place.element.parent;
  for (;;) {
    for (; element?.parent !== undefined; element = element.parent) around.push({ site, element });
    if (site.includedBy === undefined) return around;
    [element, site] = [site.includedBy.include, site.includedBy.site];
  }
}

function variableOf(site: Site, element: Element, attribute: Variable["attribute"]): Variable | undefined {
  const name = valueOf(element, attribute);
  return name === undefined ? undefined : { name: substituted(site, name), site, element, attribute };
}

/** The loops that the value of an include's property may be pasted into. */
function loopsBelow(view: View, place: Place): { site: Site; element: Element }[] {
  const loops: { site: Site; element: Element }[] = [];
  const include = place.element.parent;
  if (include?.name !== "include") return loops;
  for (const site of expansionOf(view, place.site).sites) {
    let outer = site.includedBy;
    while (outer !== undefined && outer.include !== include) outer = outer.site.includedBy;
    if (outer === undefined) continue;
    walk(site.element, (element) => {
      if (element.name === "foreach") loops.push({ site, element });
    });
  }
  return loops;
}

/** The innermost first. */
export function loopVariables(view: View, place: Place): Variable[] {
  const variables: Variable[] = [];
  for (const { site, element } of loopsBelow(view, place).concat(surroundings(place))) {
    if (element.name !== "foreach") continue;
    for (const attribute of ["item", "index"] as const) {
      const variable = variableOf(site, element, attribute);
      if (variable !== undefined) variables.push(variable);
    }
  }
  return variables;
}

function loopVariableOf(site: Site, element: Element, name: string): Variable | undefined {
  const item = variableOf(site, element, "item");
  const variable = item?.name === name ? item : variableOf(site, element, "index");
  return variable?.name === name ? variable : undefined;
}

/** The first of `loopVariables` with this name. Every path asks, so it makes no lists. */
export function loopVariableCalled(view: View, place: Place, name: string): Variable | undefined {
  if (place.element.parent?.name === "include") return loopVariables(view, place).find((each) => each.name === name);
  let site = place.site;
  let element = place.attribute === undefined ? place.element : place.element.parent;
  for (;;) {
    for (; element?.parent !== undefined; element = element.parent) {
      const variable = element.name === "foreach" ? loopVariableOf(site, element, name) : undefined;
      if (variable !== undefined) return variable;
    }
    if (site.includedBy === undefined || !site.mayBeInLoop) return undefined;
    [element, site] = [site.includedBy.include, site.includedBy.site];
  }
}

/** The offsets of the includes that lead to a place, then its own. */
function routeTo(site: Site, offset: number): number[] {
  const route = [offset];
  for (let outer = site.includedBy; outer !== undefined; outer = outer.site.includedBy) route.push(outer.include.from);
  return route.reverse();
}

function isBefore(route: number[], other: number[]): boolean {
  for (const index of $range(0, math.min(route.length, other.length) - 1)) {
    if (route[index] !== other[index]) return route[index] < other[index];
  }
  return false;
}

/** The innermost condition around an element. */
export function branchAround(element: Element): Element | undefined {
  return closest(element, ({ name }) => name === "if" || name === "when" || name === "otherwise");
}

interface Bind extends Variable {
  route: number[];
  branch?: Element;
}

/** In the order of running. Each name of a statement asks for them, so they are worked out once. */
function bindsOf(view: View, expansion: Expansion): { all: Bind[]; byName: LuaMap<string, Bind[]> } {
  return remember(view, bindsOf, expansion, () => {
    const all: Bind[] = [];
    const byName = new LuaMap<string, Bind[]>();
    for (const { site, element } of expansion.binds) {
      const variable = variableOf(site, element, "name");
      if (variable === undefined) continue;
      const branch = branchAround(element);
      const bind = { ...variable, route: routeTo(site, element.to - 1), branch };
      all.push(bind);
      addTo(byName, bind.name, bind);
    }
    return { all, byName };
  });
}

const NO_BINDS = { earlier: [], later: [] };

/**
 * The binds of the statement, by whether they have run at `place`. Of those that have, one that runs whenever
 * `place` does hides the earlier ones of its name.
 */
export function boundVariables(view: View, place: Place, name?: string): { earlier: Variable[]; later: Variable[] } {
  const expansion = expansionOf(view, place.site);
  if (expansion.binds.length === 0) return NO_BINDS;
  const earlier: Variable[] = [];
  const later: Variable[] = [];
  const { all, byName } = bindsOf(view, expansion);
  const binds = name === undefined ? all : (byName.get(name) ?? []);
  if (binds.length === 0) return { earlier, later };
  breathe();
  const route = routeTo(place.site, place.offset);
  const around = surroundings(place);
  for (const index of $range(binds.length - 1, 0, -1)) {
    const bind = binds[index];
    if (!isBefore(bind.route, route)) {
      later.push(bind);
      continue;
    }
    earlier.push(bind);
    const { branch } = bind;
    if (name !== undefined && (branch === undefined || around.some((outer) => outer.element === branch))) break;
  }
  return { earlier: earlier.reverse(), later: later.reverse() };
}
