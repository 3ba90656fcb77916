// The references of one element that are missing.
import { breathe } from "../../base/pacing";
import { contains } from "../../base/span";
import { matches, replaced } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import { rememberCall, type View } from "../../index/view";
import { mayHaveOtherOwner } from "../../parser/mapper/damage";
import type { Path } from "../../parser/mapper/paths";
import { type Reference, referencesOf } from "../../parser/mapper/references";
import { roleOf } from "../../parser/mapper/roles";
import { changeTo } from "../../parser/syntax/fault";
import type { Attribute, Element } from "../../parser/xml/facts";
import { bind, keywordsOf } from "../../resolver/bind";
import { missing } from "../../resolver/binding";
import { isIgnoredMapping } from "../../resolver/paths/results";
import { acrossSites, mayHaveMissingStep } from "../../resolver/paths/sites";
import { sitesOf } from "../../resolver/statements/expansion";
import { codeOfKind, declarationsNamed } from "../../resolver/statements/ids";
import type { Site } from "../../resolver/statements/includes";
import { methodsOf } from "../../resolver/statements/methods";
import { mayHaveOperandProblems, operandProblems } from "./operands";
import { type Problem, problemsOf } from "./problem";

/** The other kinds are never `missing`, and some are costly to bind. */
const JUDGED: Partial<Record<Reference["kind"], true>> = {
  step: true,
  type: true,
  id: true,
  cacheRef: true,
  constructorArgument: true,
  providerMethod: true,
  malformed: true,
};

function hasMethod(view: View, sites: Site[]): boolean {
  return sites.some(({ statement }) => statement !== undefined && methodsOf(view, statement).length > 0);
}

/** For a step, the answer holds for its whole path. */
function mayBeMissing(view: View, file: MapperFile, reference: Reference): boolean {
  const isMapping =
    reference.kind === "step" ? reference.path.syntax === "property" : reference.kind === "constructorArgument";
  if (isMapping) return !mayHaveOtherOwner(reference.element);
  if (reference.kind === "keyword") return !keywordsOf(reference).has(reference.name);
  if (reference.kind !== "step") return JUDGED[reference.kind] === true;
  // Only a method ties a statement to a parameter's type.
  const sites = sitesOf(view, file, reference.element);
  return rememberCall(view, hasMethod, sites, sites) && mayHaveMissingStep(view, sites, reference);
}

/** We read a name without the blanks around it, so that a jump still works. MyBatis does not. */
function paddingProblems(view: View, file: MapperFile, reference: Reference): Problem[] {
  const { attribute, element, name } = reference;
  if (attribute === undefined) return [];
  const role = roleOf(element, attribute.name);
  const isWhole = reference.kind === "id" ? role !== "resultMaps" : role === "alias" || role === "class";
  if (!isWhole || reference.token !== undefined || (reference.kind !== "id" && reference.kind !== "type")) return [];
  if (element.name === "case" || isIgnoredMapping(file, reference)) return [];
  const fault = missing(
    reference.kind === "id" ? codeOfKind(reference.of) : "unknown-class",
    `MyBatis reads the blanks around ${name} as part of the name`,
  );
  const binding = element.name === "include" ? acrossSites(view, file, reference, () => fault) : fault;
  return problemsOf(attribute, binding).map((problem) => ({ ...problem, edits: [changeTo(attribute, name)] }));
}

function problemsOfReference(view: View, file: MapperFile, reference: Reference): Problem[] {
  const { attribute } = reference;
  const isPadded = attribute !== undefined && attribute.value.length !== reference.to - reference.from;
  if (isPadded && reference.kind === "id" && declarationsNamed(view, file, reference.of, attribute.value).length > 0)
    return [];
  const problems = problemsOf(reference, bind(view, file, reference));
  return problems.length > 0 || !isPadded ? problems : paddingProblems(view, file, reference);
}

/** A bare `<` or `&&` in a test reads as it was meant. Any other stands in the middle of a name. */
function isLegible({ damage, isBroken }: Element, { name, value }: Attribute): boolean {
  if (isBroken !== true || damage === "attributes") return isBroken !== true;
  const rest = replaced(value, "&#?[%w_.-]+;", "");
  return !matches(name === "test" || name === "value" ? replaced(replaced(rest, "&&", ""), "<", "") : rest, "[<&]");
}

/** The names in an expression that cannot be read mean nothing yet. */
function legibleAmong(all: Reference[], element: Element, unreadable: Problem[]): Reference[] {
  const malformed = all.filter(({ kind }) => kind === "malformed");
  if (malformed.length + unreadable.length === 0 && element.isBroken !== true) return all;
  return all.filter(
    (reference) =>
      (reference.attribute === undefined || isLegible(element, reference.attribute)) &&
      (reference.kind === "malformed" || !malformed.some(({ token }) => token === reference.token)) &&
      !unreadable.some(({ construct }) => construct !== undefined && contains(construct, reference.from)),
  );
}

export function referenceProblems(view: View, file: MapperFile, element: Element, unreadable: Problem[]): Problem[] {
  const references = legibleAmong(referencesOf(file.mapper, element), element, unreadable);
  const problems: Problem[] = [];
  let [path, isSuspect] = [undefined as Path | undefined, false];
  for (const reference of references) {
    breathe();
    const own = reference.kind === "step" ? reference.path : undefined;
    if (own === undefined || own !== path) [path, isSuspect] = [own, mayBeMissing(view, file, reference)];
    if (isSuspect) for (const problem of problemsOfReference(view, file, reference)) problems.push(problem);
  }
  if (!mayHaveOperandProblems(element)) return problems;
  const sites = sitesOf(view, file, element);
  const steps = references.filter((each): each is Reference<"step"> => each.kind === "step");
  return rememberCall(view, hasMethod, sites, sites) ? problems.concat(operandProblems(view, file, steps)) : problems;
}
