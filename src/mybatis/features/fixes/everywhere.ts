// Mends every use of a property that was renamed in Java alone.
import { isGenerated } from "../../application/modules";
import { distinct, gather, preferring } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { includes } from "../../base/text";
import { Mention, wordOf } from "../../index/keys";
import { type MapperFile, type Occurrence, occurrencesOf } from "../../index/mentions";
import { referencesUnder } from "../../index/references";
import type { View } from "../../index/view";
import type { Reference } from "../../parser/mapper/references";
import { bind } from "../../resolver/bind";
import { type Binding, isSameTarget, type Target } from "../../resolver/binding";
import type { Fix } from "../changes";
import { candidatesFor } from "../completion/candidates";

/** What the name would bind to if it were written as `name`. */
function bindAs(view: View, file: MapperFile, reference: Reference<"step">, name: string): Binding {
  const { path, index } = reference;
  const steps = path.steps.map((step, at) => (at === index ? { ...step, name } : step));
  return bind(view, file, { ...reference, name, path: { ...path, steps } });
}

const MOST_GUESSES = 3;

/** The properties that none of these files names: one of them may be the old one under its new name. */
function unnamedProperties(view: View, file: MapperFile, reference: Reference, broken: Occurrence[]): string[] {
  const mappers = distinct(broken.map(({ mapper }) => mapper));
  const names = candidatesFor(view, file, reference, "")
    .filter(
      ({ name, kind }) =>
        kind === "property" &&
        mappers.every((mapper) => referencesUnder(mapper, Mention.word(wordOf(name))).length === 0),
    )
    .map(({ name }) => name);
  const alike = preferring(names, (name) => includes(string.lower(name), string.lower(reference.name)));
  table.sort(alike);
  return alike.length > MOST_GUESSES ? [] : alike;
}

/** `corrections` are the names that are near in spelling. */
export function fixesEverywhere(
  view: View,
  file: MapperFile,
  reference: Reference<"step">,
  corrections: string[],
): Fix[] {
  const broken = occurrencesOf(view, [Mention.word(wordOf(reference.name))]).filter((each) => {
    breathe();
    if (each.reference.kind !== "step" || each.reference.name !== reference.name) return false;
    const { status, targets } = bind(view, each, each.reference);
    return status !== "found" && targets.length === 0;
  });
  if (broken.length < 2) return [];
  return gather(corrections.length > 0 ? corrections : unnamedProperties(view, file, reference, broken), (text) => {
    const [wanted] = bindAs(view, file, reference, text).targets as (Target | undefined)[];
    const changes = gather(broken, (each) => {
      const { targets } = bindAs(view, each, each.reference as Reference<"step">, text);
      const isCured = wanted !== undefined && targets.length === 1 && isSameTarget(targets[0], wanted);
      return isCured && !isGenerated(view, each.source.path)
        ? [{ source: each.source, from: each.reference.from, to: each.reference.to, text }]
        : [];
    });
    return changes.length < 2
      ? []
      : [{ title: `Change all ${changes.length} "${reference.name}" to "${text}"`, changes }];
  });
}
