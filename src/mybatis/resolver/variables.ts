// The names that loops and `<bind>` declare.
import type { View } from "../index/view";
import { closest, valueOf } from "../parser/xml/elements";
import type { Attribute, Element } from "../parser/xml/facts";
import { expansionOf, type Site, substituted } from "./includes";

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
function surroundings(place: Place): { site: Site; element: Element }[] {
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

/** The innermost first. */
export function loopVariables(place: Place): Variable[] {
  const variables: Variable[] = [];
  for (const { site, element } of surroundings(place)) {
    if (element.name !== "foreach") continue;
    for (const attribute of ["item", "index"] as const) {
      const variable = variableOf(site, element, attribute);
      if (variable !== undefined) variables.push(variable);
    }
  }
  return variables;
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

const BRANCHES = ["if", "when", "otherwise"];

/**
 * The binds of the statement, by whether they have run at `place`. Of those that have, one that runs whenever
 * `place` does hides the earlier ones of its name.
 */
export function bindVariables(view: View, place: Place, name?: string): { earlier: Variable[]; later: Variable[] } {
  let earlier: Variable[] = [];
  const later: Variable[] = [];
  const { binds } = expansionOf(view, place.site);
  if (binds.length === 0) return { earlier, later };
  const route = routeTo(place.site, place.offset);
  const around = surroundings(place);
  for (const { site, element } of binds) {
    const variable = variableOf(site, element, "name");
    if (variable === undefined || (name !== undefined && variable.name !== name)) continue;
    if (!isBefore(routeTo(site, element.to - 1), route)) {
      later.push(variable);
      continue;
    }
    const branch = closest(element, (outer) => BRANCHES.includes(outer.name));
    if (name !== undefined && (branch === undefined || around.some((outer) => outer.element === branch))) earlier = [];
    earlier.push(variable);
  }
  return { earlier, later };
}
