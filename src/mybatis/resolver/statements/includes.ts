// Follows `<include>` from a statement down to its fragments, and from a fragment back up to its statements.
import { MAX_EXPANSIONS, MAX_NESTING } from "../../base/limits";
import { gather, lowest } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { capture, includes, matches, trimmed } from "../../base/text";
import { type MapperFile, occurrencesOf } from "../../index/mentions";
import { remember, type View } from "../../index/view";
import { addElement } from "../../parser/mapper/annotated";
import { mayHideNames } from "../../parser/mapper/damage";
import { declarationKind } from "../../parser/mapper/declarations";
import { childrenNamed, closest, elementAt, topLevelOf, valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { attributeTarget, type Target } from "../binding";
import { contextAt } from "../java/classes";
import { constantText } from "../java/constants";
import { absentId, declarationsNamed, mentionsOfId } from "./ids";
import type { Declared } from "./namespaces";
import { pastedInto, takersOf } from "./pasted";

export type Properties = LuaMap<string, { value: string; target: Target }>;

/** A statement, or a fragment as one statement includes it. Names in `element` are read here. */
export interface Site extends Declared {
  /** Absent in a fragment that nothing includes. */
  statement?: Declared;
  /** The `<include>` that brought this fragment in, and the site that it stands in. */
  includedBy?: { include: Element; site: Site };
  properties: Properties;
  depth: number;
}

export interface Expansion {
  /** The statement itself comes first. */
  sites: Site[];
  /** Every `<bind>`, in the order of running. */
  binds: { site: Site; element: Element }[];
  /** Some part is half typed or out of sight, and may declare any name. */
  isPartial: boolean;
}

const NO_PROPERTIES: Properties = new LuaMap();
const LONGEST_VALUE = 4096;

/** `key` of `key:default`. */
export function withoutDefault(key: string): string {
  return capture(key, "^([^:]*):") ?? key;
}

/** The property that `${key}` or `${key:default}` names. */
export function propertyFor(site: Site, key: string): { value: string; target: Target } | undefined {
  return site.properties.get(key) ?? site.properties.get(withoutDefault(key));
}

/** Fills in the `${}` that the site's includes define. Values that double at each level stop growing. */
export function substituted(site: Site, text: string): string {
  if (site.properties === NO_PROPERTIES) return text;
  let budget = LONGEST_VALUE;
  const [result] = string.gsub(text, "%${([^{}]*)}", (key) => {
    const value = propertyFor(site, key)?.value;
    if (value !== undefined) budget -= value.length;
    return value !== undefined && budget >= 0 ? value : `\${${key}}`;
  });
  return result;
}

export function rootSite({ source, mapper, element }: Declared): Site {
  const statement = declarationKind(element) === "statement" ? { source, mapper, element } : undefined;
  return { source, mapper, element, statement, properties: NO_PROPERTIES, depth: 0 };
}

function propertiesOf(site: Site, include: Element): Properties {
  const declared = childrenNamed(include, "property");
  if (declared.length === 0) return site.properties;
  const properties: Properties = new LuaMap();
  for (const [name, outer] of site.properties) properties.set(name, outer);
  for (const property of declared) {
    const value = substituted(site, valueOf(property, "value") ?? "");
    properties.set(valueOf(property, "name") ?? "", { value, target: attributeTarget(site, property, "name") });
  }
  return properties;
}

/** A plain `refid` is read in the namespace of the statement, even inside another mapper's fragment. */
export function refidFile(site: Site): MapperFile {
  return site.statement ?? site;
}

export function refidOf(site: Site, include: Element): string {
  return substituted(site, trimmed(valueOf(include, "refid") ?? ""));
}

/** The fragments that an include brings in. Variants for other databases than the statement's are left out. */
export function includedFragments(view: View, site: Site, include: Element): Declared[] {
  const databaseId = site.statement && valueOf(site.statement.element, "databaseId");
  const variants = declarationsNamed(view, refidFile(site), "fragment", refidOf(site, include));
  if (databaseId === undefined) return variants;
  return lowest(variants, ({ element }) => {
    const own = valueOf(element, "databaseId");
    return own === databaseId ? 0 : own === undefined ? 1 : 2;
  });
}

export function includedSites(view: View, site: Site, include: Element): Site[] {
  const properties = propertiesOf(site, include);
  return includedFragments(view, site, include).map(({ source, mapper, element }) => ({
    source,
    mapper,
    element,
    statement: site.statement,
    includedBy: { include, site },
    properties,
    depth: site.depth + 1,
  }));
}

/** Whether an include brings in a fragment that it is itself part of, by names that no property could change. */
export function includesItself(view: View, site: Site, include: Element): boolean {
  const isFixed = (each: Element) => !includes(valueOf(each, "refid") ?? "", "${");
  for (let outer = site.includedBy; outer !== undefined; outer = outer.site.includedBy)
    if (!isFixed(outer.include)) return false;
  const included = site.includedBy !== undefined && isFixed(include) ? includedSites(view, site, include) : [];
  return included.length > 0 && included.every((each) => isCyclic(each));
}

export function isCyclic({ element, includedBy }: Site): boolean {
  for (let outer = includedBy; outer !== undefined; outer = outer.site.includedBy)
    if (outer.site.element === element) return true;
  return false;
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

export function expand(view: View, declared: Declared): Expansion {
  return remember(view, expand, declared.element, () => {
    const expansion: Expansion = { sites: [], binds: [], isPartial: false };
    // A fragment reads the same wherever its properties and its innermost loop are the same.
    const seen = new LuaMap<Element, { properties: Properties; loop?: AnyNotNil }[]>();

    function enter(site: Site, loop: AnyNotNil | undefined, depth: number): void {
      const earlier = seen.get(site.element) ?? [];
      if (isCyclic(site) || earlier.some((each) => each.properties === site.properties && each.loop === loop)) return;
      if (expansion.sites.length >= MAX_EXPANSIONS || depth > 2 * MAX_NESTING) {
        expansion.isPartial = true;
        return;
      }
      earlier.push({ properties: site.properties, loop });
      seen.set(site.element, earlier);
      expansion.sites.push(site);
      visit(site, site.element, loop, depth);
      const { fragments, isPartial } = pastedInto(view, site);
      expansion.isPartial ||= isPartial;
      for (const { fragment, at } of fragments) {
        const around = elementAt(site.element, at);
        const include = { ...addElement(undefined, "include", { from: at, to: at }), parent: around };
        const pasted = { ...site, ...fragment, includedBy: { include, site }, depth: site.depth + 1 };
        enter(pasted, closest(around, ({ name }) => name === "foreach") ?? loop, depth + 1);
      }
    }

    function visit(site: Site, element: Element, loop: AnyNotNil | undefined, depth: number): void {
      breathe();
      if (mayHideNames(element) || mayGetTags(view, site, element)) expansion.isPartial = true;
      if (element.name === "bind") expansion.binds.push({ site, element });
      if (element.name === "include") {
        const fragments = includedSites(view, site, element);
        for (const fragment of fragments) enter(fragment, loop, depth + 1);
        if (fragments.length > 0) return;
        expansion.isPartial ||=
          absentId(view, refidFile(site), "fragment", refidOf(site, element)).status === "unknown";
      }
      const innerLoop = element.name === "foreach" ? {} : loop;
      for (const child of element.children) visit(site, child, innerLoop, depth + 1);
    }

    enter(rootSite(declared), undefined, 0);
    return expansion;
  });
}

/** The statements that may include a fragment, by name alone. Expanding them tells which do. */
function possibleIncluders(view: View, fragment: Declared): Declared[] {
  const statements: Declared[] = [];
  const seen = new LuaSet<Element>();
  const pending = [fragment];
  for (let current = pending.pop(); current !== undefined; current = pending.pop()) {
    const { namespace } = current.mapper;
    const mentions = mentionsOfId(current);
    for (const { source, mapper, reference } of occurrencesOf(view, mentions, current)) {
      const element = topLevelOf(reference.element);
      const kind = declarationKind(element);
      if (reference.element.name !== "include" || seen.has(element)) continue;
      const isLocal = !includes(reference.name, ".") && !includes(reference.name, "${");
      if (kind === "statement" && isLocal && mapper.namespace !== namespace) continue;
      seen.add(element);
      if (kind === "statement") statements.push({ source, mapper, element });
      else if (kind === "fragment") pending.push({ source, mapper, element });
    }
  }
  return statements;
}

/** Where the names in an element are read: at its statement, or at each statement that includes its fragment. */
export function sitesOf(view: View, { source, mapper }: MapperFile, inner: Element): Site[] {
  const element = topLevelOf(inner);
  return remember(view, sitesOf, element, () => {
    const declared = { source, mapper, element };
    const includers =
      mapper.embedded !== undefined
        ? takersOf(view, declared)
        : declarationKind(element) === "fragment"
          ? possibleIncluders(view, declared)
          : [];
    const sites = gather(includers, (statement) =>
      expand(view, statement).sites.filter((site) => site.element === element),
    );
    return sites.length > 0 ? sites : [expand(view, declared).sites[0]];
  });
}

/** The expansion that a site is part of. */
export function expansionOf(view: View, site: Site): Expansion {
  let outermost = site;
  while (outermost.includedBy !== undefined) outermost = outermost.includedBy.site;
  return expand(view, outermost);
}
