// The other direction: the references that bind to a declaration.
import { addTo, distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { slice } from "../../base/span";
import { matches } from "../../base/text";
import { Mention, wordOf } from "../../index/keys";
import { type Occurrence, occurrencesIn, occurrencesOf } from "../../index/mentions";
import { sourcesAt, type View } from "../../index/view";
import type { Declaration, JavaField } from "../../parser/java/facts";
import { referencesOf } from "../../parser/mapper/references";
import { closest, topLevelOf, walk } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { bind } from "../../resolver/bind";
import { type Binding, declarationTarget, isSameTarget, type Target } from "../../resolver/binding";
import { type Class, classTarget } from "../../resolver/java/classes";
import { propertyNamesOf } from "../../resolver/java/members";
import { bindAtSite, dependsOnSite } from "../../resolver/paths/sites";
import { entitiesThatName } from "../../resolver/statements/entity-maps";
import { expand, expansionOf, sitesOf } from "../../resolver/statements/expansion";
import { mentionsOfId } from "../../resolver/statements/ids";
import type { Site } from "../../resolver/statements/includes";
import { withCounts } from "../../resolver/statements/methods";
import { type Declared, idTarget } from "../../resolver/statements/namespaces";
import { enclosingOf, type OnSome, usedBy, usesAnywhere } from "./namesakes";
import { reachOf, typeNamesOf } from "./reach";

/** One site that reads a name so is enough. Where `sites` are given, no other statement could. */
function usesAmong(view: View, occurrences: Occurrence[], wanted: Target, sites?: Site[]): Target[] {
  const byElement = new LuaMap<Element, Site[]>();
  for (const site of sites ?? []) addTo(byElement, site.element, site);
  const isUse = (binding: Binding) => {
    breathe();
    return usedBy(binding).some((target) => isSameTarget(target, wanted));
  };
  return gather(occurrences, (occurrence) => {
    const { source, reference } = occurrence;
    const { element, from, to } = reference;
    const readers = () =>
      sites === undefined ? sitesOf(view, occurrence, element) : byElement.get(topLevelOf(element));
    const isUsed = dependsOnSite(reference)
      ? readers()?.some((site) => isUse(bindAtSite(view, occurrence, reference, site))) === true
      : isUse(bind(view, occurrence, reference));
    return isUsed ? [{ source, from, to, enclosing: enclosingOf(view, occurrence) }] : [];
  });
}

/** With fewer mappers that have a name, it is quicker to bind it in all. */
const FEWEST_TO_NARROW = 4;

function usesOfOwn(view: View, owner: Class, names: string[], wanted: Target, onSome?: OnSome): Target[] {
  const mentions = distinct(names.map((name) => Mention.word(wordOf(name))));
  const paths = distinct(gather(mentions, view.pathsWith));
  if (paths.length < FEWEST_TO_NARROW) return usesAmong(view, occurrencesOf(view, mentions), wanted);
  const reach = reachOf(view, owner, paths.length);
  if (reach === undefined) return usesAnywhere(view, mentions, wanted, onSome);
  const sites = gather(reach.statements, (statement) => expand(view, statement).sites);
  for (const { source } of sites) reach.paths.add(source.path);
  const sources = sourcesAt(
    view,
    paths.filter((path) => reach.paths.has(path)),
  );
  return usesAmong(view, occurrencesIn(sources, mentions), wanted, sites);
}

export function usesOfField(view: View, owner: Class, field: JavaField, onSome?: OnSome): Target[] {
  // The accessors that a compiler makes stand in the field's place, perhaps under another name.
  const accessors = owner.type.methods.filter(({ at }) => at === field.at).map(({ name }) => name);
  return usesOfOwn(
    view,
    owner,
    propertyNamesOf(owner, field).concat(accessors),
    declarationTarget(owner.source, field),
    onSome,
  );
}

/** For a method, or a constructor's parameter, which mappers may call by another `name`. */
export function usesOfMember(
  view: View,
  owner: Class,
  member: Declaration,
  name = member.name,
  onSome?: OnSome,
): Target[] {
  return usesOfOwn(view, owner, [member.name, name], declarationTarget(owner.source, member), onSome);
}

export function usesOfClass(view: View, declared: Class, onSome?: OnSome): Target[] {
  const mentions = distinct(typeNamesOf(view, declared).map((name) => Mention.type(wordOf(name))));
  return usesAnywhere(view, mentions, classTarget(declared), onSome);
}

export function usesOfId(view: View, declared: Declared): Target[] {
  const uses = usesAmong(view, occurrencesOf(view, mentionsOfId(declared), declared), idTarget(declared));
  return declared.element.name === "resultMap" ? uses.concat(entitiesThatName(view, declared)) : uses;
}

/** The names in these statements and fragments that could use a parameter or a variable. */
export function firstStepsIn(sites: Site[]): Occurrence[] {
  const occurrences: Occurrence[] = [];
  for (const { source, mapper, element } of distinct(sites, (site) => site.element)) {
    walk(element, (inner) => {
      for (const reference of referencesOf(mapper, inner)) {
        const isFirst = reference.kind === "step" ? reference.index === 0 : reference.kind === "loadTimeVariable";
        if (isFirst) occurrences.push({ source, mapper, reference });
      }
    });
  }
  return occurrences;
}

export function usesOfParameter(view: View, statements: Declared[], parameter: Target): Target[] {
  const sites = gather(withCounts(view, statements), (statement) => expand(view, statement).sites);
  return usesAmong(view, firstStepsIn(sites), parameter, sites);
}

/** The sites that a loop includes, and those that lead to it, whose properties may be pasted into it. */
function sitesNearLoop(sites: Site[], own: Site[], loop: Element): Site[] {
  const near = new LuaSet<Site>();
  for (const site of own)
    for (let outer: Site | undefined = site; outer !== undefined; outer = outer.includedBy?.site) near.add(outer);
  const inside = new LuaSet<Site>();
  // A site comes after the one that includes it.
  for (const site of sites) {
    const { includedBy } = site;
    if (includedBy === undefined) continue;
    if (inside.has(includedBy.site) || closest(includedBy.include, (each) => each === loop) !== undefined)
      inside.add(site);
  }
  return sites.filter((site) => near.has(site) || inside.has(site));
}

function sitesThatMaySee(view: View, holder: Declared): Site[] {
  const own = sitesOf(view, holder, holder.element);
  // Where no statement includes the holder, the fragments below it are read as if it were not there.
  if (own[0].statement === undefined) return own;
  const sites = gather(distinct(own.map((site) => expansionOf(view, site))), (each) => each.sites);
  return holder.element.name === "foreach" ? sitesNearLoop(sites, own, holder.element) : sites;
}

/** For what a loop, a bind or an include's property declares. */
export function usesOfVariable(view: View, holder: Declared, variable: Target): Target[] {
  const sites = sitesThatMaySee(view, holder);
  const written = slice(variable.source.text, variable);
  // A loop or a bind may take its name from a property, or spell it with an entity.
  const mayName = (name: string) =>
    name === written || matches(written, "[$&]") || holder.mapper.annotated !== undefined;
  // A property fills a whole `${table-name}`, however many names OGNL would see in it.
  const isProperty = holder.element.name === "property";
  const occurrences = distinct(
    firstStepsIn(sites),
    ({ reference }) => (isProperty ? reference.token : undefined) ?? reference,
  );
  const namesakes = occurrences.filter(({ reference }) => isProperty || mayName(reference.name));
  return usesAmong(view, namesakes, variable, sites);
}
