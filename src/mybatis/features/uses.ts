// The other direction: the references that bind to a declaration.
import { addTo, distinct, gather } from "../base/lists";
import { breathe } from "../base/pacing";
import type { Span } from "../base/span";
import { Key, Mention, wordOf } from "../index/keys";
import { type Occurrence, occurrencesIn, occurrencesOf } from "../index/mentions";
import { cached } from "../index/result-cache";
import { remember, sourcesAt, sourcesWith, type View } from "../index/view";
import type { Declaration, JavaField } from "../parser/java/facts";
import { referencesOf } from "../parser/mapper/references";
import type { Source } from "../parser/source";
import { topLevelOf, walk } from "../parser/xml/elements";
import { bind } from "../resolver/bind";
import { declarationTarget, type Enclosing, placeKey, type Target } from "../resolver/binding";
import { aliasOf } from "../resolver/java/alias-registry";
import { type Class, classTarget } from "../resolver/java/classes";
import { propertyNamesOf } from "../resolver/java/members";
import { mentionsOfId } from "../resolver/statements/ids";
import { expand, expansionOf, type Site, sitesOf } from "../resolver/statements/includes";
import { withCounts } from "../resolver/statements/methods";
import { type Declared, idTarget } from "../resolver/statements/namespaces";
import { enclosingElement } from "./enclosing";

type Use = Span & { path: string; enclosing: Enclosing };

/** Files the occurrences under each target that they use. */
function groupByTarget(
  view: View,
  occurrences: Occurrence[],
  uses = new LuaMap<string, Use[]>(),
): LuaMap<string, Use[]> {
  for (const occurrence of occurrences) {
    breathe();
    const { source, reference } = occurrence;
    const { targets, through = [], isGuess } = bind(view, occurrence, reference);
    const top = topLevelOf(reference.element);
    const enclosing = remember(view, enclosingElement, top, () => enclosingElement(occurrence, top));
    const use = { path: source.path, from: reference.from, to: reference.to, enclosing };
    if (isGuess !== true) for (const target of targets.concat(through)) addTo(uses, placeKey(target), use);
  }
  return uses;
}

function usesIn(view: View, grouped: LuaMap<string, Use[]>, wanted: Target): Target[] {
  let source: Source | undefined;
  return gather(grouped.get(placeKey(wanted)) ?? [], ({ path, from, to, enclosing }) => {
    breathe();
    if (source?.path !== path) source = view.textAt(path);
    return source === undefined ? [] : [{ source, from, to, enclosing }];
  });
}

function usesAmong(view: View, occurrences: Occurrence[], wanted: Target): Target[] {
  return usesIn(view, groupByTarget(view, occurrences), wanted);
}

/** One view of thousands of mappers would hold hundreds of megabytes, and Lua pauses to grow its string table. */
const FILES_PER_VIEW = 100;

function groupMentions(view: View, mention: string): LuaMap<string, Use[]> {
  const uses = new LuaMap<string, Use[]>();
  const paths = view.pathsWith(mention);
  for (let from = 0; from < paths.length; from += FILES_PER_VIEW) {
    const batch = paths.slice(from, from + FILES_PER_VIEW);
    view.afresh((fresh) => groupByTarget(fresh, occurrencesIn(sourcesAt(fresh, batch), [mention]), uses));
  }
  return uses;
}

/** Binding every `id` of a project is costly, and serves each class that has one, so that result is cached. */
function usesByName(view: View, names: string[], wanted: Target): Target[] {
  return gather(distinct(names.map((name) => Mention.word(wordOf(name)))), (mention) => {
    const grouped = cached(view, mention, (noted) => groupMentions(noted, mention));
    return usesIn(view, grouped, wanted);
  });
}

export function usesOfField(view: View, owner: Class, field: JavaField): Target[] {
  // The accessors that a compiler makes stand in the field's place, perhaps under another name.
  const accessors = owner.type.methods.filter(({ at }) => at === field.at).map(({ name }) => name);
  return usesByName(view, propertyNamesOf(owner, field).concat(accessors), declarationTarget(owner.source, field));
}

/** For a method, or a constructor's parameter, which mappers may call by another `name`. */
export function usesOfMember(view: View, owner: Class, member: Declaration, name = member.name): Target[] {
  return usesByName(view, [member.name, name], declarationTarget(owner.source, member));
}

export function usesOfClass(view: View, declared: Class): Target[] {
  const registered = gather(sourcesWith(view, Key.alias(declared.type.name)), (source) =>
    gather(source.settings?.factories ?? [], ({ aliases }) => aliases),
  );
  const names = registered
    .map(({ alias }) => alias ?? declared.type.name)
    .concat([declared.type.name, aliasOf(view, declared)]);
  return usesByName(view, names, classTarget(declared));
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
  return usesAmong(
    view,
    firstStepsIn(gather(withCounts(view, statements), (statement) => expand(view, statement).sites)),
    parameter,
  );
}

/** For what a loop, a bind or an include's property declares. */
export function usesOfVariable(view: View, holder: Declared, variable: Target): Target[] {
  const sites = gather(sitesOf(view, holder, holder.element), (site) => expansionOf(view, site).sites);
  // A property fills a whole `${table-name}`, however many names OGNL would see in it.
  const isProperty = holder.element.name === "property";
  const occurrences = distinct(
    firstStepsIn(sites),
    ({ reference }) => (isProperty ? reference.token : undefined) ?? reference,
  );
  return usesAmong(view, occurrences, variable);
}
