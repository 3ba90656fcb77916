// What one `<include>` brings in, and with which properties.
import { lowest } from "../../base/lists";
import { capture, includes, trimmed } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import { memoOf, memoWithin, type View } from "../../index/view";
import { appended, NONE } from "../../parser/lists";
import { declarationKind } from "../../parser/mapper/declarations";
import { childrenNamed, closest, valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { attributeTarget, type Target } from "../binding";
import { declarationsNamed } from "./ids";
import type { Declared } from "./namespaces";

export type Properties = LuaMap<string, { value: string; target: Target }>;

/** A statement, or a fragment as one statement includes it. Names in `element` are read here. */
export interface Site extends Declared {
  /** Absent in a fragment that nothing includes. */
  statement?: Declared;
  /** The `<include>` that brought this fragment in, and the site that it stands in. */
  includedBy?: { include: Element; site: Site };
  properties: Properties;
  depth: number;
  /** False where no loop is around any include that leads here. */
  mayBeInLoop: boolean;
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
  if (site.properties === NO_PROPERTIES || !includes(text, "${")) return text;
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
  return { source, mapper, element, statement, properties: NO_PROPERTIES, depth: 0, mayBeInLoop: false };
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

function variantsFor(variants: Declared[], databaseId: string): Declared[] {
  return lowest(variants, ({ element }) => {
    const own = valueOf(element, "databaseId");
    return own === databaseId ? 0 : own === undefined ? 1 : 2;
  });
}

export function loopAround(element: Element): Element | undefined {
  return closest(element, ({ name }) => name === "foreach");
}

/** What an include says under one set of properties. Hundreds of statements may reach it with the same. */
interface Inclusion {
  refid: string;
  properties: Properties;
  isInLoop: boolean;
}

function inclusionOf(view: View, site: Site, include: Element): Inclusion {
  const memo = memoOf<Properties, Inclusion>(view, include);
  const inclusion = memo.get(site.properties) ?? {
    refid: refidOf(site, include),
    properties: propertiesOf(site, include),
    isInLoop: loopAround(include) !== undefined,
  };
  memo.set(site.properties, inclusion);
  return inclusion;
}

function fragmentsCalled(view: View, site: Site, refid: string): Declared[] {
  const file = refidFile(site);
  const memo = memoWithin<string, Declared[]>(view, fragmentsCalled, file.mapper);
  const variants = memo.get(refid) ?? declarationsNamed(view, file, "fragment", refid);
  memo.set(refid, variants);
  const databaseId = variants.length > 1 && site.statement ? valueOf(site.statement.element, "databaseId") : undefined;
  return databaseId === undefined ? variants : variantsFor(variants, databaseId);
}

/** The fragments that an include brings in. Variants for other databases than the statement's are left out. */
export function includedFragments(view: View, site: Site, include: Element): Declared[] {
  return fragmentsCalled(view, site, refidOf(site, include));
}

export function includedSites(view: View, site: Site, include: Element): Site[] {
  const { refid, properties, isInLoop } = inclusionOf(view, site, include);
  const { statement, depth } = site;
  const [includedBy, mayBeInLoop] = [{ include, site }, site.mayBeInLoop || isInLoop];
  let sites: Site[] = NONE;
  for (const { source, mapper, element } of fragmentsCalled(view, site, refid))
    sites = appended(sites, {
      source,
      mapper,
      element,
      statement,
      includedBy,
      properties,
      depth: depth + 1,
      mayBeInLoop,
    });
  return sites;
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
