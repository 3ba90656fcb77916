// From the name under the cursor to the plan for renaming it.
import { isRelated } from "../../application/copies";
import { isGenerated } from "../../application/modules";
import { isInJar } from "../../base/paths";
import { contains, spanOfName } from "../../base/span";
import { wordsIn } from "../../base/text";
import { sourcesAt, type View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import { declarationKind } from "../../parser/mapper/declarations";
import { isKotlin, type Source } from "../../parser/source";
import { walk } from "../../parser/xml/elements";
import type { Target } from "../../resolver/binding";
import type { Class } from "../../resolver/java/classes";
import { entitiesOf } from "../../resolver/java/entities";
import { accessorProperty, membersOf } from "../../resolver/java/members";
import { parameterName } from "../../resolver/paths/arguments";
import { isMapperInterface } from "../../resolver/statements/interfaces";
import { methodsOf, needsStatement, queriesCountedBy, statementsOf } from "../../resolver/statements/methods";
import { type Declared, idOf, idTarget } from "../../resolver/statements/namespaces";
import { javaPaths, pathsThatSpell } from "../uses/call-sites";
import { byFile } from "../changes";
import { type Subject, subjectAt } from "../cursor";
import { subjectName } from "../navigation";
import { declarationOf, declaredAt, sqlHoldersOf } from "../subjects";
import { planClass } from "./classes";
import { planIds, variantsOf } from "./ids";
import { findJavaUses } from "./java-uses";
import { planMapperMethod, planMember } from "./methods";
import { checkName } from "./names";
import { planConstructorParameter, planParameter } from "./parameters";
import { emptyPlan, obstruct, placeOf, type Plan } from "./plan";
import { planProperty } from "./properties";
import { planVariable } from "./variables";
import { namedSubjectAt } from "./words";

/** @noSelf */
export interface Renamable {
  name: string;
  needsJdtls: boolean;
  fill: (plan: Plan) => void;
}

/** A reason why there is nothing to rename. */
type Refusal = string;

export const NO_NAME = "there is no MyBatis name under the cursor";

function byOurselves(name: string, fill: (plan: Plan) => void): Renamable {
  return { name, needsJdtls: false, fill };
}

function withJdtls(name: string, fill: (plan: Plan) => void): Renamable {
  return { name, needsJdtls: true, fill };
}

function inKotlin(name: string): Refusal {
  return `"${name}" is a name in Kotlin too, which we cannot change`;
}

function ofDeclared(view: View, declared: Declared): Renamable | Refusal {
  const [query] = declarationKind(declared.element) === "statement" ? queriesCountedBy(view, declared) : [];
  if (query !== undefined) return ofDeclared(view, query);
  const [signature] = declarationKind(declared.element) === "statement" ? methodsOf(view, declared) : [];
  if (signature !== undefined)
    return isKotlin(signature.source) ? inKotlin(signature.method.name) : ofMethod(view, signature, signature.method);
  return byOurselves(idOf(declared), (plan) => {
    checkName(plan, "id");
    planIds(view, plan, variantsOf(view, declared));
  });
}

function isMapperMethod(view: View, owner: Class, method: JavaMethod): boolean {
  return needsStatement(method) && (isMapperInterface(view, owner) || statementsOf(view, owner, method).length > 0);
}

function ofMethod(view: View, owner: Class, method: JavaMethod): Renamable {
  const isMappers = isMapperMethod(view, owner, method);
  const component =
    owner.type.kind === "record" ? owner.type.fields.find(({ name }) => name === method.name) : undefined;
  const property = isMappers || method.isStatic ? undefined : (component?.name ?? accessorProperty(method));
  const field = property === undefined ? undefined : membersOf(view, owner).fields.get(property);
  return withJdtls(field?.name ?? property ?? method.name, (plan) => {
    if (isMappers) planMapperMethod(view, plan, owner);
    else if (property === undefined) planMember(view, plan, owner, method);
    else planProperty(view, plan, owner);
  });
}

function ofParameter(
  view: View,
  { owner, method, parameter }: Subject & { kind: "parameter" | "parameterType" },
  isOnVariable: boolean,
): Renamable | Refusal {
  const name = parameterName(view, owner, parameter);
  // Beside a @Param of another name, the variable's own means nothing.
  if (isOnVariable && name !== parameter.name) return NO_NAME;
  if (name === undefined) return "its @Param takes a constant that is not in the project";
  const isConstructor = method.returnType === undefined;
  if (!isConstructor && (owner.type.kind !== "interface" || !isMapperMethod(view, owner, method))) return NO_NAME;
  return byOurselves(name, (plan) => {
    const signature = { ...owner, typeArguments: [], method };
    if (isConstructor) planConstructorParameter(view, plan, owner);
    else planParameter(view, plan, statementsOf(view, owner, method), signature, isOnVariable ? parameter : undefined);
  });
}

function ofTarget(view: View, target: Target, isOnVariable: boolean): Renamable | Refusal {
  const declared = declaredAt(target);
  if (declared !== undefined) return ofDeclared(view, declared);
  const subject = subjectAt(target.source, target.from);
  switch (subject?.kind) {
    case "reference":
      if (subject.reference.kind !== "variable")
        return `it is declared at ${placeOf(target)}, and cannot be renamed from here`;
      return byOurselves(subject.reference.name, (plan) => {
        planVariable(view, plan, target);
      });
    case "class":
      return withJdtls(subject.owner.type.name, (plan) => {
        planClass(view, plan, subject.owner);
      });
    case "field":
      return withJdtls(subject.field.name, (plan) => {
        if (subject.field.isStatic) planMember(view, plan, subject.owner, subject.field);
        else planProperty(view, plan, subject.owner);
      });
    case "method":
      return subject.method.returnType === undefined ? NO_NAME : ofMethod(view, subject.owner, subject.method);
    case "parameter":
      return ofParameter(view, subject, isOnVariable);
    default:
      return `it is declared at ${placeOf(target)}, and cannot be renamed from here`;
  }
}

function targetOf(view: View, subject: Subject): Target | Refusal {
  if (subject.kind === "call" || subject.kind === "idString") {
    const [statement] = sqlHoldersOf(view, subject);
    return statement === undefined ? NO_NAME : idTarget(statement);
  }
  const { targets, isGuess, reason } = declarationOf(view, subject);
  if (targets.length === 0) return reason ?? NO_NAME;
  return isGuess === true ? `what "${subjectName(subject)}" means here is only a guess` : targets[0];
}

/** Outside a mapper and an entity, that shows by planning a rename to a name that clashes with nothing. */
function concernsMyBatis(view: View, owner: Class, { name, fill }: Renamable): boolean {
  if (isMapperInterface(view, owner) || entitiesOf(view, owner).length > 0) return true;
  const plan = emptyPlan(name, `${name}Renamed`);
  fill(plan);
  return plan.changes.length + plan.obstacles.length + plan.remarks.length > 0;
}

/** `NO_NAME` stands for whatever a language server may rename alone. */
export function renamableAt(view: View, source: Source, offset: number): Renamable | Refusal {
  const subject = namedSubjectAt(source, offset);
  const target = subject === undefined ? NO_NAME : targetOf(view, subject);
  if (typeof target === "string") return target;
  if (isInJar(target.source.path)) return `it is declared in a jar, at ${placeOf(target)}`;
  const isOnVariable = subject?.kind === "parameter" && contains(spanOfName(subject.parameter), offset);
  const renamable = ofTarget(view, target, isOnVariable);
  const owner =
    subject !== undefined && "owner" in subject && subject.kind !== "call" && subject.kind !== "entityMap"
      ? subject.owner
      : undefined;
  if (typeof renamable !== "string" && owner !== undefined && !concernsMyBatis(view, owner, renamable)) return NO_NAME;
  if (typeof renamable !== "string" && renamable.needsJdtls && isKotlin(target.source)) return inKotlin(renamable.name);
  if (typeof renamable === "string" || subject?.kind !== "reference" || subject.reference.kind !== "step")
    return renamable;
  // `list`, `param1` and the keys of a Map lead to a parameter that has another name.
  const { name, index, token } = subject.reference;
  const isItsName =
    renamable.needsJdtls || (index === 0 && name === renamable.name) || token?.content.name === renamable.name;
  return isItsName ? renamable : `"${name}" is not declared anywhere: it stands for ${renamable.name}, or a part of it`;
}

/** jdtls neither sees nor changes Kotlin. */
function checkKotlin(view: View, plan: Plan): void {
  const names = [plan.oldName];
  for (const [name] of plan.spellings) names.push(name);
  const near = plan.declarations[0].source.path;
  const paths = javaPaths(view).filter((path) => path.endsWith(".kt") && isRelated(view, near, path));
  for (const source of sourcesAt(view, pathsThatSpell(view, paths, names))) {
    const word = wordsIn(source.text).find(({ name }) => names.includes(name));
    if (word !== undefined) obstruct(plan, source, word, "may use it, and is Kotlin, which we cannot change");
  }
}

export function planFor(view: View, renamable: Renamable, newName: string): Plan {
  const plan = emptyPlan(renamable.name, newName);
  if (newName === renamable.name) plan.obstacles.push("that is its name already");
  else renamable.fill(plan);
  if (plan.declarations.length > 0 && plan.obstacles.length === 0) {
    checkKotlin(view, plan);
    findJavaUses(view, plan);
  }
  for (const { source, changes } of byFile(plan.changes.concat(plan.declarations))) {
    if (isInJar(source.path)) obstruct(plan, source, changes[0], "is in a jar");
    if (isGenerated(view, source.path)) obstruct(plan, source, changes[0], "is generated");
    if (source.java?.isBroken === true) obstruct(plan, source, changes[0], "is in a file with a syntax error");
    for (const mapper of source.java === undefined ? source.mappers : []) {
      walk(mapper.root, (element) => {
        if (element.damage !== undefined) obstruct(plan, source, element, "has a syntax error, which may hide a use");
      });
    }
  }
  return plan;
}
