// The edits that mend a problem.
import { inBestModule } from "../../application/copies";
import { distinct, gather, listOf } from "../../base/lists";
import { contains, slice } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { beforeLast, includes } from "../../base/text";
import { Key } from "../../index/keys";
import type { View } from "../../index/view";
import type { Source } from "../../parser/source";
import type { ProblemCode } from "../../resolver/codes";
import { classesCalled, factoriesWithoutAlias } from "../../resolver/java/alias-registry";
import { contextAt } from "../../resolver/java/classes";
import { isBuiltInAlias } from "../../resolver/java/jdk";
import { mapperFilesIn } from "../../resolver/statements/namespaces";
import { candidatesFor } from "../completion/candidates";
import { referencesNear } from "../cursor";
import type { Fix, Problem } from "../diagnostics/problem";
import { newStatementFixes } from "./new-statement";

function correctionOf(view: View, source: Source, problem: Problem): string[] {
  const files = mapperFilesIn(source).filter(({ mapper }) => contains(mapper.root, problem.from));
  return gather(files, (file) => {
    const references = referencesNear(file, problem.from);
    const reference = references.find(
      ({ from, to, kind }) => from === problem.from && to === problem.to && kind !== "malformed",
    );
    if (reference === undefined) return [];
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

const NO_TYPOS: ProblemCode[] = [
  "duplicate-id",
  "ignored-statement",
  "unloaded-mapper",
  "unused-copy",
  "unused-fragment",
  "unused-result-map",
];

export function fixesFor(view: View, source: Source, problem: Problem): Fix[] {
  const { from, to, code, correction } = problem;
  if (code === "missing-statement") {
    const { type } = contextAt(source, from);
    const method = type?.methods.find(({ at }) => at === from);
    return type === undefined || method === undefined ? [] : newStatementFixes(view, { source, type }, method);
  }
  const isTypo = !NO_TYPOS.includes(code);
  const corrections =
    correction !== undefined
      ? [correction]
      : code === "unknown-alias"
        ? aliasCorrections(view, source, problem)
        : isTypo
          ? correctionOf(view, source, problem)
          : [];
  return corrections.map((text) => ({ title: `Change to "${text}"`, source, from, to, text }));
}
