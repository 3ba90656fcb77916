// What a subject refers to, and what refers to that: the two questions behind hover, references and the SQL window.
import { distinct, gather, listOf } from "../base/lists";
import { contains } from "../base/span";
import type { View } from "../index/view";
import { declarationKind } from "../parser/mapper/declarations";
import { topLevelOf } from "../parser/xml/elements";
import { bind } from "../resolver/bind";
import { type Binding, declarationTarget, found, type Target } from "../resolver/binding";
import { classTarget } from "../resolver/java/classes";
import { bindCall } from "../resolver/statements/calls";
import { methodsOf, methodTarget, statementsOf } from "../resolver/statements/methods";
import {
  type Declared,
  idTarget,
  mapperFilesIn,
  namespaceTarget,
  xmlFilesOfClass,
} from "../resolver/statements/namespaces";
import { callersOf, statementsNamedBy } from "../resolver/statements/string-ids";
import { callsOfStatement } from "./uses/call-sites";
import { type Subject, subjectAt } from "./cursor";
import { navigate } from "./navigation";
import { usesOfClass, usesOfId, usesOfParameter } from "./uses/uses";

/** The declaration that a subject is or names. Unlike a jump, it never turns round to the uses. */
export function declarationOf(view: View, subject: Subject): Binding {
  switch (subject.kind) {
    case "reference": {
      const { file, reference } = subject;
      if (reference.kind !== "declaration") return bind(view, file, reference);
      return found([idTarget({ ...file, element: reference.element })]);
    }
    case "declared":
      return found([idTarget(subject.declared)]);
    case "class":
      return found([classTarget(subject.owner)]);
    case "field":
      return found([declarationTarget(subject.owner.source, subject.field)]);
    case "method":
      return found([declarationTarget(subject.owner.source, subject.method)]);
    case "parameter":
      return found([declarationTarget(subject.owner.source, subject.parameter)]);
    default:
      return navigate(view, subject);
  }
}

/** The statement, fragment or resultMap whose id a target is. */
export function declaredAt({ source, element, from }: Target): Declared | undefined {
  if (element === undefined || declarationKind(element) === undefined) return undefined;
  const file = mapperFilesIn(source).find(({ mapper }) => mapper.root === element.parent);
  const declared = file && { ...file, element };
  return declared !== undefined && (file?.mapper.annotated !== undefined || contains(idTarget(declared), from))
    ? declared
    : undefined;
}

function usersOfDeclared(view: View, declared: Declared): Target[] {
  const uses = usesOfId(view, declared);
  if (declarationKind(declared.element) !== "statement") return uses;
  return uses.concat(
    methodsOf(view, declared).map((signature) => methodTarget(signature)),
    callersOf(view, declared).certain,
    callsOfStatement(view, declared),
  );
}

export function usersOf(view: View, target: Target): Target[] {
  const declared = declaredAt(target);
  if (declared !== undefined) return usersOfDeclared(view, declared);
  const subject = subjectAt(target.source, target.from);
  if (subject === undefined) return [];
  if (subject.kind === "class") {
    const xml = xmlFilesOfClass(view, subject.owner);
    return usesOfClass(view, subject.owner).concat(xml.map((file) => namespaceTarget(file)));
  }
  if (subject.kind === "parameter" && subject.method.returnType !== undefined) {
    return usesOfParameter(view, statementsOf(view, subject.owner, subject.method), target);
  }
  // From a field, a method or a variable, a jump already lists the uses.
  return navigate(view, subject).targets;
}

/** The statements or fragments whose SQL belongs to a subject. */
export function sqlHoldersOf(view: View, subject: Subject): Declared[] {
  const hasSql = ({ element }: Declared) =>
    declarationKind(element) === "statement" || declarationKind(element) === "fragment";
  switch (subject.kind) {
    case "reference": {
      const around = [{ ...subject.file, element: topLevelOf(subject.reference.element) }].filter((each) =>
        hasSql(each),
      );
      const named = () => gather(declarationOf(view, subject).targets, (target) => listOf(declaredAt(target)));
      return around.length > 0 ? around : named().filter((each) => hasSql(each));
    }
    case "declared":
      return [subject.declared].filter((each) => hasSql(each));
    case "method":
    case "parameter":
    case "parameterType":
      return distinct(statementsOf(view, subject.owner, subject.method), ({ element }) => element);
    case "call":
      return bindCall(view, subject.owner, subject.method, subject.call).statements;
    case "idString":
      return statementsNamedBy(view, subject.source, subject.idString);
    default:
      return [];
  }
}
