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
import { changeTo } from "../../parser/strict/fault";
import type { Attribute, Element } from "../../parser/xml/facts";
import { bind, keywordsOf } from "../../resolver/bind";
import { missing, unknown } from "../../resolver/binding";
import { isPassedAsDeclared } from "../../resolver/paths/passed";
import { isIgnoredMapping } from "../../resolver/paths/results";
import { acrossSites, mayHaveMissingStep, stepBindingsAt } from "../../resolver/paths/sites";
import { sitesOf } from "../../resolver/statements/expansion";
import { codeOfKind, declarationsNamed } from "../../resolver/statements/ids";
import type { Site } from "../../resolver/statements/includes";
import { methodsOf } from "../../resolver/statements/methods";
import { mayHaveOperandProblems, operandProblems } from "./ognl/operands";
import { type Problem, problemsOf } from "./problem";

/** The other kinds are never `missing`, and some are costly to bind. */
const JUDGED: Partial<Record<Reference["kind"], true>> = {
  step: true,
  type: true,
  id: true,
  cacheRef: true,
  constructorArgument: true,
  providerMethod: true,
  staticMember: true,
  malformed: true,
};

/** Only a method or a caller ties a statement to a parameter's type. */
function isTyped(view: View, sites: Site[]): boolean {
  return sites.some(
    ({ statement }) =>
      statement !== undefined && (methodsOf(view, statement).length > 0 || isPassedAsDeclared(view, statement)),
  );
}

/** For a step, the answer holds for its whole path. */
function mayBeMissing(view: View, file: MapperFile, reference: Reference): boolean {
  const isMapping =
    reference.kind === "step" ? reference.path.syntax === "property" : reference.kind === "constructorArgument";
  if (isMapping) return !mayHaveOtherOwner(reference.element);
  if (reference.kind === "keyword") return !keywordsOf(reference).has(reference.name);
  if (reference.kind !== "step") return JUDGED[reference.kind] === true;
  const sites = sitesOf(view, file, reference.element);
  return rememberCall(view, isTyped, sites, sites) && mayHaveMissingStep(view, sites, reference);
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

/** As in `#{user .name}`, or where two strings of an annotation cut a placeholder. */
function hasBlankBeside({ mapper: { text } }: MapperFile, reference: Reference): boolean {
  if (reference.kind !== "step" || reference.path.syntax !== "placeholder" || reference.path.steps.length < 2)
    return false;
  const { from, to, index, path, attribute } = reference;
  const isBlank = (at: number) => string.byte(text, at) <= 32;
  return (
    attribute === undefined && ((index > 0 && isBlank(from - 1)) || (index < path.steps.length - 1 && isBlank(to)))
  );
}

function blankProblems(view: View, file: MapperFile, reference: Reference<"step">): Problem[] {
  const { path, index, name } = reference;
  const binding = acrossSites(view, file, reference, (site) => {
    const bindings = stepBindingsAt(view, site, reference, path);
    const { status, isLenient, through, parameter } = bindings[index];
    const isParameter = index === 0 && through === undefined && parameter !== undefined;
    const reason = `MyBatis reads the blank beside ${name} as part of the name`;
    if (status !== "found" || isLenient === true) return unknown(reason);
    return missing(isParameter ? "unknown-parameter" : "unknown-property", reason);
  });
  return problemsOf(reference, binding);
}

function problemsOfReference(view: View, file: MapperFile, reference: Reference): Problem[] {
  const { attribute } = reference;
  const isPadded = attribute !== undefined && attribute.value.length !== reference.to - reference.from;
  if (isPadded && reference.kind === "id" && declarationsNamed(view, file, reference.of, attribute.value).length > 0)
    return [];
  const problems = problemsOf(reference, bind(view, file, reference));
  if (problems.length === 0 && reference.kind === "step" && hasBlankBeside(file, reference))
    return blankProblems(view, file, reference);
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
      !unreadable.some(({ constructs = [] }) => constructs.some((construct) => contains(construct, reference.from))),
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
    if (isSuspect || hasBlankBeside(file, reference))
      for (const problem of problemsOfReference(view, file, reference)) problems.push(problem);
  }
  if (!mayHaveOperandProblems(element)) return problems;
  const sites = sitesOf(view, file, element);
  const steps = references.filter((each): each is Reference<"step"> => each.kind === "step");
  return rememberCall(view, isTyped, sites, sites) ? problems.concat(operandProblems(view, file, steps)) : problems;
}
