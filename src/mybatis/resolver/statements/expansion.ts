// Follows `<include>` from a statement down to its fragments, and from a fragment back up to its statements.
import { MAX_EXPANSIONS, MAX_NESTING } from "../../base/limits";
import { addTo, distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { includes, matches } from "../../base/text";
import { type MapperFile, occurrencesOf } from "../../index/mentions";
import { memoOf, rememberCall, type View } from "../../index/view";
import { addElement } from "../../parser/mapper/annotated";
import { mayHideNames } from "../../parser/mapper/damage";
import { declarationKind } from "../../parser/mapper/declarations";
import { elementAt, topLevelOf, walk } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { contextAt } from "../java/classes";
import { constantText } from "../java/constants";
import { absentId, mentionsOfId } from "./ids";
import {
  includedSites,
  isCyclic,
  loopAround,
  type Properties,
  refidFile,
  refidOf,
  rootSite,
  type Site,
} from "./includes";
import type { Declared } from "./namespaces";
import { pastedInto, takersOf } from "./java-sql";

export interface Expansion {
  /** The statement itself comes first. */
  sites: Site[];
  /** Every `<bind>`, in the order of running. */
  binds: { site: Site; element: Element }[];
  /** Some part is half typed or out of sight, and may declare any name. */
  isPartial: boolean;
  /** It is past a limit. */
  isCut: boolean;
}

/** Whether a constant in an annotation's SQL may bring in a loop or a bind. */
function mayGetTags(view: View, { source }: Site, { constants, from }: Element): boolean {
  return (
    constants?.some((name) => {
      const text = constantText(view, contextAt(source, from), { ...name, parts: [{ ...name, kind: "name" }] });
      return text === undefined || matches(text, "<[%a!]");
    }) === true
  );
}

/** All that expanding needs of an element, so that a fragment is walked once however many statements include it. */
interface Outline {
  /** The binds and includes in order, each with the innermost loop around it. */
  parts: { element: Element; loop?: Element; depth: number }[];
  mayHideNames: boolean;
}

function outlineOf(view: View, site: Site): Outline {
  const outline: Outline = { parts: [], mayHideNames: false };
  function visit(element: Element, loop: Element | undefined, depth: number): void {
    breathe();
    outline.mayHideNames ||= mayHideNames(element) || mayGetTags(view, site, element);
    if (element.name === "bind" || element.name === "include") outline.parts.push({ element, loop, depth });
    if (element.name !== "include")
      for (const child of element.children) visit(child, element.name === "foreach" ? element : loop, depth + 1);
  }
  visit(site.element, undefined, 0);
  return outline;
}

interface Expanding extends Expansion {
  view: View;
  /** A fragment reads the same wherever its properties and its innermost loop are the same. */
  seen: LuaMap<Element, (Properties | Loop)[]>;
}

/** One run of a `foreach`: it is another in each site. */
type Loop = AnyNotNil;

const NO_LOOP: Loop = {};

function isRepeat({ seen }: Expanding, { element, properties, includedBy }: Site, loop: Loop): boolean {
  if (includedBy?.site.properties !== properties) return false;
  const earlier = seen.get(element) ?? [];
  for (const at of $range(0, earlier.length - 1, 2))
    if (earlier[at] === properties && earlier[at + 1] === loop) return true;
  earlier.push(properties);
  earlier.push(loop);
  seen.set(element, earlier);
  return false;
}

/** What an include holds counts only where it brings nothing in. */
function noteAbsent(into: Expanding, site: Site, include: Element): void {
  const { view } = into;
  into.isPartial ||= absentId(view, refidFile(site), "fragment", refidOf(site, include)).status === "unknown";
  walk(include, (element) => (into.isPartial ||= mayHideNames(element)));
}

function enterPasted(into: Expanding, site: Site, loop: Loop, depth: number): void {
  const { fragments, isPartial } = pastedInto(into.view, site);
  into.isPartial ||= isPartial;
  for (const { fragment, at } of fragments) {
    const around = elementAt(site.element, at);
    const include = { ...addElement(undefined, "include", { from: at, to: at }), parent: around };
    const pasted = { ...site, ...fragment, includedBy: { include, site }, depth: site.depth + 1, mayBeInLoop: true };
    enter(into, pasted, loopAround(around) ?? loop, depth + 1);
  }
}

function enter(into: Expanding, site: Site, loop: Loop, depth: number): void {
  if (isCyclic(site) || isRepeat(into, site, loop)) return;
  if (into.sites.length >= MAX_EXPANSIONS || depth > 2 * MAX_NESTING) {
    [into.isPartial, into.isCut] = [true, true];
    return;
  }
  breathe();
  into.sites.push(site);
  const outline = rememberCall(into.view, outlineOf, site, site.element);
  into.isPartial ||= outline.mayHideNames;
  let runs: LuaMap<Element, Loop> | undefined;
  for (const part of outline.parts) {
    const { element } = part;
    if (element.name === "bind") {
      into.binds.push({ site, element });
      continue;
    }
    let inner = loop;
    if (part.loop !== undefined) {
      runs ??= new LuaMap();
      inner = runs.get(part.loop) ?? {};
      runs.set(part.loop, inner);
    }
    const fragments = includedSites(into.view, site, element);
    for (const fragment of fragments) enter(into, fragment, inner, depth + part.depth + 1);
    if (fragments.length === 0) noteAbsent(into, site, element);
  }
  if (site.source.java !== undefined) enterPasted(into, site, loop, depth);
}

function expandAfresh(view: View, declared: Declared): Expansion {
  const into: Expanding = { sites: [], binds: [], isPartial: false, isCut: false, view, seen: new LuaMap() };
  enter(into, rootSite(declared), NO_LOOP, 0);
  return { sites: into.sites, binds: into.binds, isPartial: into.isPartial, isCut: into.isCut };
}

export function expand(view: View, declared: Declared): Expansion {
  return rememberCall(view, expandAfresh, declared, declared.element);
}

/** The statements and fragments that may include a fragment themselves, by name alone. */
function directIncluders(view: View, fragment: Declared): Declared[] {
  return gather(occurrencesOf(view, mentionsOfId(fragment), fragment), ({ source, mapper, reference }) => {
    const element = topLevelOf(reference.element);
    const kind = reference.element.name === "include" ? declarationKind(element) : undefined;
    const isLocal = !includes(reference.name, ".") && !includes(reference.name, "${");
    const isOther = kind === "statement" && isLocal && mapper.namespace !== fragment.mapper.namespace;
    return (kind === "statement" || kind === "fragment") && !isOther ? [{ source, mapper, element }] : [];
  });
}

/** The statements that may include a fragment. Expanding them tells which do. */
function possibleIncluders(view: View, fragment: Declared): Declared[] {
  const known = memoOf<Element, Declared[]>(view, possibleIncluders);
  const parentsOf = (each: Declared) => rememberCall(view, directIncluders, each, each.element);
  const statementsOf = (each: Declared) => (each.element.name === "sql" ? known.get(each.element) : [each]);
  const statements: Declared[] = [];
  const seen = new LuaSet<Element>();
  const reached = [fragment];
  for (const current of reached) {
    for (const parent of parentsOf(current)) {
      if (seen.has(parent.element)) continue;
      seen.add(parent.element);
      const above = statementsOf(parent);
      if (above === undefined) reached.push(parent);
      else for (const statement of above) statements.push(statement);
    }
  }
  // So that a chain of fragments is climbed once, and not from each of them.
  for (const current of reached.slice(1).reverse()) {
    const [parent, other] = parentsOf(current) as (Declared | undefined)[];
    const above = parent === undefined ? [] : other === undefined ? statementsOf(parent) : undefined;
    if (above !== undefined) known.set(current.element, above);
  }
  known.set(
    fragment.element,
    distinct(statements, ({ element }) => element),
  );
  return known.get(fragment.element) ?? [];
}

function findSites(view: View, declared: Declared): Site[] {
  const { mapper, element } = declared;
  const includers =
    mapper.embedded !== undefined
      ? takersOf(view, declared)
      : declarationKind(element) === "fragment"
        ? possibleIncluders(view, declared)
        : [];
  const sites = gather(includers, (statement) => sitesWithin(view, statement, element));
  return sites.length > 0 ? sites : [expand(view, declared).sites[0]];
}

const FEWEST_TO_SORT = 30;

function byElement(_: View, sites: Site[]): LuaMap<Element, Site[]> {
  const sorted = new LuaMap<Element, Site[]>();
  for (const site of sites) addTo(sorted, site.element, site);
  return sorted;
}

/** Where one statement reads a fragment, or itself. */
function sitesWithin(view: View, statement: Declared, element: Element): Site[] {
  const { sites } = expand(view, statement);
  if (sites.length < FEWEST_TO_SORT) return sites.filter((site) => site.element === element);
  return rememberCall(view, byElement, sites, sites).get(element) ?? [];
}

/** Where the names in an element are read: at its statement, or at each statement that includes its fragment. */
export function sitesOf(view: View, { source, mapper }: MapperFile, inner: Element): Site[] {
  const element = topLevelOf(inner);
  const known = memoOf<Element, Site[]>(view, findSites).get(element);
  return known ?? rememberCall(view, findSites, { source, mapper, element }, element);
}

/** The expansion that a site is part of. */
export function expansionOf(view: View, site: Site): Expansion {
  if (site.statement !== undefined) return expand(view, site.statement);
  let outermost = site;
  while (outermost.includedBy !== undefined) outermost = outermost.includedBy.site;
  return expand(view, outermost);
}
