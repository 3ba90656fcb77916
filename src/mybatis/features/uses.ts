// The other direction: the references that bind to a declaration.
import { addTo, distinct, gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { slice, type Span } from "../base/span";
import { matches } from "../base/text";
import { Mention, wordOf } from "../index/keys";
import { type Occurrence, occurrencesIn, occurrencesOf } from "../index/mentions";
import { cached } from "../index/result-cache";
import { remember, sourcesAt, type View } from "../index/view";
import type { Declaration, JavaField } from "../parser/java/facts";
import { referencesOf } from "../parser/mapper/references";
import type { Source } from "../parser/source";
import { topLevelOf, walk } from "../parser/xml/elements";
import type { Element } from "../parser/xml/facts";
import { bind } from "../resolver/bind";
import {
  type Binding,
  declarationTarget,
  distinctTargets,
  type Enclosing,
  placeKey,
  type Target,
} from "../resolver/binding";
import { type Class, classTarget } from "../resolver/java/classes";
import { propertyNamesOf } from "../resolver/java/members";
import { bindAtSite, dependsOnSite } from "../resolver/paths/sites";
import { expand, expansionOf, sitesOf } from "../resolver/statements/expansion";
import { mentionsOfId } from "../resolver/statements/ids";
import { type Site } from "../resolver/statements/includes";
import { withCounts } from "../resolver/statements/methods";
import { type Declared, idTarget } from "../resolver/statements/namespaces";
import { enclosingElement } from "./enclosing";
import { reachOf, typeNamesOf } from "./reach";

type Use = Span & { path: string; enclosing: Enclosing };

/** Hears of the uses that have been found so far, while more may come. */
export type OnSome = (uses: () => Target[]) => void;

type Bindings = (occurrence: Occurrence) => Binding[];

/** Files the occurrences under each target that they use. */
function groupByTarget(
  view: View,
  occurrences: Occurrence[],
  bindingsOf: Bindings,
  uses = new LuaMap<string, Use[]>(),
): LuaMap<string, Use[]> {
  for (const occurrence of occurrences) {
    breathe();
    const { source, reference } = occurrence;
    const used = gather(bindingsOf(occurrence), ({ targets, through = [], isGuess }) =>
      isGuess === true ? [] : targets.concat(through),
    );
    if (used.length === 0) continue;
    const top = topLevelOf(reference.element);
    const enclosing = remember(view, enclosingElement, top, () => enclosingElement(occurrence, top));
    const use = { path: source.path, from: reference.from, to: reference.to, enclosing };
    for (const target of distinctTargets(used)) addTo(uses, placeKey(target), use);
  }
  return uses;
}

function anywhere(view: View): Bindings {
  return (occurrence) => [bind(view, occurrence, occurrence.reference)];
}

/** As these sites read a name. The other statements that include its fragment are no concern of theirs. */
function atSites(view: View, sites: Site[]): Bindings {
  const byElement = new LuaMap<Element, Site[]>();
  for (const site of sites) addTo(byElement, site.element, site);
  return (occurrence) => {
    const { reference } = occurrence;
    if (!dependsOnSite(reference)) return [bind(view, occurrence, reference)];
    return (byElement.get(topLevelOf(reference.element)) ?? []).map((site) => {
      breathe();
      return bindAtSite(view, occurrence, reference, site);
    });
  };
}

function usesIn(view: View, grouped: LuaMap<string, Use[]>, wanted: Target): Target[] {
  let source: Source | undefined;
  return gather(grouped.get(placeKey(wanted)) ?? [], ({ path, from, to, enclosing }) => {
    breathe();
    if (source?.path !== path) source = view.textAt(path);
    return source === undefined ? [] : [{ source, from, to, enclosing }];
  });
}

function usesAmong(view: View, occurrences: Occurrence[], wanted: Target, bindingsOf = anywhere(view)): Target[] {
  return usesIn(view, groupByTarget(view, occurrences, bindingsOf), wanted);
}

/** One view of thousands of mappers would hold hundreds of megabytes, and Lua pauses to grow its string table. */
const [MOST_IN_ONE_VIEW, FILES_PER_SWEEP, FILES_PER_STEP] = [200, 30, 10];

function groupMentions(
  view: View,
  mention: string,
  onStep: (uses: LuaMap<string, Use[]>) => void,
): LuaMap<string, Use[]> {
  const uses = new LuaMap<string, Use[]>();
  const paths = view.pathsWith(mention);
  const isSweep = paths.length > MOST_IN_ONE_VIEW;
  const count = isSweep ? FILES_PER_SWEEP : MOST_IN_ONE_VIEW;
  for (let from = 0; from < paths.length; from += count) {
    view.afresh((fresh) => {
      for (let at = from; at < math.min(from + count, paths.length); at += FILES_PER_STEP) {
        if (at > 0) onStep(uses);
        const sources = sourcesAt(fresh, paths.slice(at, at + FILES_PER_STEP));
        groupByTarget(fresh, occurrencesIn(sources, [mention]), anywhere(fresh), uses);
      }
    }, isSweep);
  }
  return uses;
}

/** Binding every `id` of a project is costly, and serves each class that has one, so that result is cached. */
function usesAnywhere(view: View, mentions: string[], wanted: Target, onSome?: OnSome): Target[] {
  const onStep = (grouped: LuaMap<string, Use[]>) => onSome?.(() => usesIn(view, grouped, wanted));
  return gather(mentions, (mention) => {
    const grouped = cached(view, mention, (noted) => groupMentions(noted, mention, onStep));
    return usesIn(view, grouped, wanted);
  });
}

function usesOfOwn(view: View, owner: Class, names: string[], wanted: Target, onSome?: OnSome): Target[] {
  const mentions = distinct(names.map((name) => Mention.word(wordOf(name))));
  const paths = distinct(gather(mentions, view.pathsWith));
  const reach = reachOf(view, owner, paths.length);
  if (reach === undefined) return usesAnywhere(view, mentions, wanted, onSome);
  const sites = gather(reach.statements, (statement) => expand(view, statement).sites);
  for (const { source } of sites) reach.paths.add(source.path);
  const sources = sourcesAt(
    view,
    paths.filter((path) => reach.paths.has(path)),
  );
  return usesAmong(view, occurrencesIn(sources, mentions), wanted, atSites(view, sites));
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
  return usesAmong(view, occurrencesOf(view, mentionsOfId(declared), declared), idTarget(declared));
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
  return usesAmong(view, firstStepsIn(sites), parameter, atSites(view, sites));
}

/** For what a loop, a bind or an include's property declares. */
export function usesOfVariable(view: View, holder: Declared, variable: Target): Target[] {
  const sites = gather(sitesOf(view, holder, holder.element), (site) => expansionOf(view, site).sites);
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
  return usesAmong(view, namesakes, variable);
}
