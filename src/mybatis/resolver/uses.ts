// The other direction: the references that bind to a declaration.
import { distinct, gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { Key, Mention, wordOf } from "../index/keys";
import { type Occurrence, occurrencesOf } from "../index/mentions";
import { sourcesWith, type View } from "../index/view";
import type { Declaration, JavaField } from "../parser/java/facts";
import { referencesOf } from "../parser/mapper/references";
import { walk } from "../parser/xml/elements";
import { aliasOf } from "./aliases";
import { bind } from "./bind";
import { declarationTarget, distinctTargets, isSameTarget, type Target } from "./binding";
import { type Class, classTarget } from "./classes";
import { mentionsOfId } from "./ids";
import { expand, expansionOf, type Site, sitesOf } from "./includes";
import { propertyNamesOf } from "./members";
import { type Declared, idTarget } from "./namespaces";

function usesAmong(view: View, occurrences: Occurrence[], wanted: Target): Target[] {
  const uses: Target[] = [];
  const isWanted = (target: Target) => isSameTarget(target, wanted);
  for (const occurrence of occurrences) {
    breathe();
    const { source, reference } = occurrence;
    const { targets, through = [], isGuess } = bind(view, occurrence, reference);
    if (isGuess !== true && (targets.some((each) => isWanted(each)) || through.some((each) => isWanted(each)))) {
      uses.push({ source, from: reference.from, to: reference.to, element: reference.element });
    }
  }
  return distinctTargets(uses);
}

function usesByName(view: View, names: string[], wanted: Target): Target[] {
  return usesAmong(
    view,
    occurrencesOf(
      view,
      names.map((name) => Mention.word(wordOf(name))),
    ),
    wanted,
  );
}

export function usesOfField(view: View, owner: Class, field: JavaField): Target[] {
  return usesByName(view, propertyNamesOf(owner, field), declarationTarget(owner.source, field));
}

/** For a method, or a constructor's parameter, which mappers may call by another `name`. */
export function usesOfMember(view: View, owner: Class, member: Declaration, name = member.name): Target[] {
  return usesByName(view, [member.name, name], declarationTarget(owner.source, member));
}

export function usesOfClass(view: View, declared: Class): Target[] {
  const registered = gather(
    sourcesWith(view, Key.alias(declared.type.name)),
    (source) => source.settings?.aliases ?? [],
  );
  const names = [
    declared.type.name,
    aliasOf(view, declared),
    ...registered.map(({ alias }) => alias ?? declared.type.name),
  ];
  return usesByName(view, names, classTarget(declared));
}

export function usesOfId(view: View, declared: Declared): Target[] {
  return usesAmong(view, occurrencesOf(view, mentionsOfId(declared), declared), idTarget(declared));
}

/** The names in these statements and fragments that could use a parameter or a variable. */
function firstStepsIn(sites: Site[]): Occurrence[] {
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
  return usesAmong(view, firstStepsIn(gather(statements, (statement) => expand(view, statement).sites)), parameter);
}

/** For what a loop, a bind or an include's property declares. */
export function usesOfVariable(view: View, holder: Declared, variable: Target): Target[] {
  const sites = gather(sitesOf(view, holder, holder.element), (site) => expansionOf(view, site).sites);
  return usesAmong(view, firstStepsIn(sites), variable);
}
