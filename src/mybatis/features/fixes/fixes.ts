// The edits that mend a problem.
import { inBestModule } from "../../application/copies";
import { distinct, gather, listOf } from "../../base/lists";
import { contains, slice } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { afterLast, beforeLast, includes } from "../../base/text";
import { Key } from "../../index/keys";
import type { Occurrence } from "../../index/mentions";
import type { View } from "../../index/view";
import { declarationKind } from "../../parser/mapper/declarations";
import type { Source } from "../../parser/source";
import { changeTo } from "../../parser/strict/fault";
import { attributeOf, wholeAttribute } from "../../parser/xml/elements";
import { bind } from "../../resolver/bind";
import type { Target } from "../../resolver/binding";
import type { ProblemCode } from "../../resolver/codes";
import { classesCalled } from "../../resolver/java/alias-registry";
import { factoriesWithoutAlias } from "../../resolver/java/alias-verdicts";
import { bindTypeName } from "../../resolver/java/aliases";
import { contextAt } from "../../resolver/java/classes";
import { isBuiltInAlias } from "../../resolver/java/jdk";
import { declarationsNamed, namesClass } from "../../resolver/statements/ids";
import { manglerOf } from "../../resolver/statements/mangling";
import {
  filesOfNamespace,
  filesWithNamesIn,
  idOf,
  mapperFilesIn,
  topLevelIn,
} from "../../resolver/statements/namespaces";
import { type Fix, fixOf } from "../changes";
import { candidatesFor } from "../completion/candidates";
import { referencesNear, subjectAt } from "../cursor";
import type { Problem } from "../diagnostics/problem";
import { fixesEverywhere } from "./everywhere";
import { newStatementFixes } from "./new-statement";
import { paramAnnotationFixes } from "./param-annotations";
import { renamesForMethod, renamesForStatement } from "./half-renamed";

function occurrencesAt(source: Source, { from, to }: Problem): Occurrence[] {
  const files = filesWithNamesIn(source).filter(({ mapper }) => contains(mapper.root, from));
  return gather(files, (file) => {
    const reference = referencesNear(file, from).find(
      (each) => each.from === from && each.to === to && each.kind !== "malformed",
    );
    return listOf(reference && { ...file, reference });
  });
}

function correctionOf(view: View, source: Source, problem: Problem): string[] {
  return gather(occurrencesAt(source, problem), ({ reference, ...file }) => {
    const { name } = reference;
    const nearestAmong = (typed: string) => {
      // A long qualifier must not make every neighbour look near.
      const names = candidatesFor(view, file, reference, typed)
        .map((each) => each.name)
        .filter((each) => each.startsWith(typed));
      const nearest = nearestName(
        string.sub(name, typed.length + 1),
        names.map((each) => string.sub(each, typed.length + 1)),
      );
      return nearest === undefined ? undefined : typed + nearest;
    };
    return listOf(
      includes(name, ".") ? (nearestAmong(`${beforeLast(name, ".")}.`) ?? nearestAmong("")) : nearestAmong(""),
    );
  });
}

/** The full name of each class that is called so, else the nearest alias. */
function aliasCorrections(view: View, source: Source, problem: Problem): string[] {
  const name = slice(source.text, problem);
  const fullNames = (simple: string) =>
    inBestModule(view, source.path, classesCalled(view, simple)).map(({ type }) => type.binaryName);
  if (fullNames(name).length > 0) return distinct(fullNames(name));
  const registered = correctionOf(view, source, problem).filter(
    (alias) => factoriesWithoutAlias(view, source, alias).length === 0 || isBuiltInAlias(alias),
  );
  if (registered.length > 0) return registered;
  return distinct(gather(listOf(nearestName(name, view.keysAfter(Key.typeCalled("")))), fullNames));
}

/** For a full id in a Java string. */
function nearestStatement(view: View, id: string): string[] {
  const namespace = beforeLast(id, ".");
  const statements = gather(filesOfNamespace(view, namespace), topLevelIn).filter(
    ({ element }) => declarationKind(element) === "statement",
  );
  return listOf(
    nearestName(
      afterLast(id, "."),
      statements.map((each) => idOf(each)),
    ),
  ).map((local) => `${namespace}.${local}`);
}

const TYPE_ATTRIBUTES: Record<string, string | undefined> = {
  select: "resultType",
  association: "javaType",
  collection: "ofType",
};

/** For a resultMap's id in `resultType`, and a type in `resultMap`. */
function swappedAttribute(view: View, source: Source, { from, code }: Problem): Fix | undefined {
  const isCandidate = source.java === undefined && (code === "unknown-alias" || code === "unknown-result-map");
  const [file] = mapperFilesIn(source);
  const reference = isCandidate ? referencesNear(file, from).find((each) => each.from === from) : undefined;
  if (reference?.attribute === undefined) return undefined;
  const { name, attribute, element } = reference;
  const isType = () =>
    bindTypeName(view, file, name, true).types.length > 0 && (!includes(name, ".") || namesClass(view, file, name));
  const text =
    attribute.name === "resultType" && declarationsNamed(view, file, "resultMap", name).length > 0
      ? "resultMap"
      : attribute.name === "resultMap" && isType()
        ? TYPE_ATTRIBUTES[element.name]
        : undefined;
  if (text === undefined || attributeOf(element, text) !== undefined || element.name === "selectKey") return undefined;
  const start = wholeAttribute(source.text, attribute).from;
  return fixOf(source, {
    title: `Change ${attribute.name} to ${text}`,
    from: start,
    to: start + attribute.name.length,
    text,
  });
}

const NO_TYPOS: ProblemCode[] = [
  "not-iterable",
  "unchecked-file",
  "wrong-result-type",
  "duplicate-id",
  "ignored-statement",
  "unloaded-mapper",
  "unused-copy",
  "unused-fragment",
  "unused-result-map",
];

/** A name that means the parameter itself binds once the method has `@Param`. */
function annotationFixes(view: View, occurrence: Occurrence): Fix[] {
  const [target] = bind(view, occurrence, occurrence.reference).targets as (Target | undefined)[];
  const subject = target && subjectAt(target.source, target.from);
  return subject?.kind === "parameter" ? paramAnnotationFixes(view, subject.owner, subject.method) : [];
}

export function fixesFor(view: View, source: Source, problem: Problem): Fix[] {
  const { from, code, correction, edits } = problem;
  const changesTo = (texts: string[]) => texts.map((text) => fixOf(source, changeTo(problem, text)));
  if (code === "column-count")
    return (require("../writing/values") as typeof import("../writing/values")).missingValueFixes(view, source, from);
  if (edits !== undefined) return edits.map((edit) => fixOf(source, edit));
  const swapped = swappedAttribute(view, source, problem);
  if (swapped !== undefined) return [swapped];
  if (code === "missing-statement") {
    const { type } = contextAt(source, from);
    const method = type?.methods.find(({ at }) => at === from);
    if (type === undefined || method === undefined)
      return changesTo(nearestStatement(view, slice(source.text, problem)));
    if (manglerOf(view, { source, type }, method) !== undefined) return [];
    return renamesForMethod(view, { source, type }, method).concat(newStatementFixes(view, { source, type }, [method]));
  }
  if (code === "unnamed-parameter") {
    const subject = subjectAt(source, from);
    return subject?.kind === "method" ? paramAnnotationFixes(view, subject.owner, subject.method) : [];
  }
  if (correction !== undefined) return changesTo([correction]);
  if (code === "unknown-alias") return changesTo(aliasCorrections(view, source, problem));
  if (NO_TYPOS.includes(code)) return [];
  const corrections = code === "unused-statement" ? [] : correctionOf(view, source, problem);
  return changesTo(corrections).concat(
    gather(occurrencesAt(source, problem), (occurrence) => {
      const { reference } = occurrence;
      if (code === "unused-statement") return renamesForStatement(view, { ...occurrence, element: reference.element });
      if (reference.kind !== "step") return [];
      const everywhere = code === "unknown-property" ? fixesEverywhere(view, occurrence, reference, corrections) : [];
      return everywhere.concat(annotationFixes(view, occurrence));
    }),
  );
}
