// Where a jump goes from each kind of subject.
import { inBestModule } from "../application/copies";
import { gather } from "../base/lists";
import { matches } from "../base/text";
import { Key } from "../index/keys";
import { sourcesWith, type View } from "../index/view";
import type { JavaField, JavaMethod, JavaVariable } from "../parser/java/facts";
import { declarationKind } from "../parser/mapper/declarations";
import { attributeOf, topLevelOf } from "../parser/xml/elements";
import { bind, bindStatement } from "../resolver/bind";
import {
  attributeTarget,
  type Binding,
  declarationTarget,
  found,
  foundOr,
  isSameTarget,
  nothing,
  type Target,
  unknown,
} from "../resolver/binding";
import type { Class } from "../resolver/java/classes";
import { accessorProperty } from "../resolver/java/members";
import { bindConstructorArgument } from "../resolver/paths/constructors";
import { parameterName } from "../resolver/paths/arguments";
import { bindCall } from "../resolver/statements/calls";
import { bindEntityMap } from "../resolver/statements/entity-maps";
import { kindLabel } from "../resolver/statements/ids";
import { bindMethod, sqlTargets } from "../resolver/statements/interfaces";
import { statementsOf } from "../resolver/statements/methods";
import {
  type Declared,
  idOf,
  idTarget,
  mapperFilesIn,
  namespaceTarget,
  topLevelIn,
  xmlFilesOfClass,
} from "../resolver/statements/namespaces";
import { providerTargets } from "../resolver/statements/providers";
import { bindLocation } from "../resolver/statements/resources";
import { idTextOf, statementsBegunBy, statementsNamedBy } from "../resolver/statements/string-ids";
import type { Subject } from "./cursor";
import type { OnSome } from "./uses/namesakes";
import { usesOfClass, usesOfField, usesOfId, usesOfMember, usesOfParameter, usesOfVariable } from "./uses/uses";

function fromDeclared(view: View, declared: Declared): Binding {
  const kind = declarationKind(declared.element) ?? "statement";
  if (kind !== "statement") {
    return foundOr(usesOfId(view, declared), `nothing uses the ${kindLabel(kind)} "${idOf(declared)}"`);
  }
  const provided = providerTargets(view, declared);
  const binding = provided.length > 0 ? found(provided) : bindStatement(view, declared);
  return binding.targets.length > 0 ? binding : foundOr(usesOfId(view, declared), binding.reason ?? "");
}

function fromReference(view: View, { file, reference }: Subject & { kind: "reference" }): Binding {
  const holder = { source: file.source, mapper: file.mapper, element: reference.element };
  if (reference.kind === "declaration") return fromDeclared(view, holder);
  const binding = bind(view, file, reference);
  if (reference.kind !== "variable") return binding;
  return foundOr(usesOfVariable(view, holder, binding.targets[0]), `nothing uses "${reference.name}"`);
}

function fromClass(view: View, owner: Class, onSome?: OnSome): Binding {
  const { kind, name, binaryName } = owner.type;
  const xml = xmlFilesOfClass(view, owner);
  const namespaces = inBestModule(view, owner.source.path, xml).map((file) => namespaceTarget(file));
  if (kind === "interface" && namespaces.length > 0) return found(namespaces);
  const reason = kind === "interface" ? `no mapper XML has the namespace ${binaryName}` : `no mapper uses ${name}`;
  return foundOr(namespaces.concat(usesOfClass(view, owner, onSome)), reason);
}

/** The mapper methods whose SQL a provider's method builds. */
function providedBy(view: View, owner: Class, method: JavaMethod): Target[] {
  const wanted = declarationTarget(owner.source, method);
  const files = gather(sourcesWith(view, Key.anyProvider), mapperFilesIn);
  const statements = gather(files, topLevelIn);
  return statements
    .filter((statement) => providerTargets(view, statement).some((target) => isSameTarget(target, wanted)))
    .map((statement) => idTarget(statement));
}

/** With the labels that fill it. */
function fromField(view: View, owner: Class, field: JavaField, onSome?: OnSome): Target[] {
  const uses = usesOfField(view, owner, field, onSome);
  if (field.isStatic) return uses;
  const { labelsOfField } = require("./rows/uses") as typeof import("./rows/uses");
  return uses.concat(labelsOfField(view, owner, field, uses));
}

/** A getter or setter stands for its property. */
function fromModelMethod(view: View, owner: Class, method: JavaMethod, onSome?: OnSome): Binding {
  const property = accessorProperty(method) ?? (owner.type.kind === "record" ? method.name : undefined);
  const field = owner.type.fields.find(({ name }) => name === property);
  const provided = field === undefined && owner.type.kind === "class" ? providedBy(view, owner, method) : [];
  const uses =
    provided.length > 0
      ? provided
      : field === undefined
        ? usesOfMember(view, owner, method, method.name, onSome)
        : fromField(view, owner, field, onSome);
  return foundOr(uses, `no mapper uses ${owner.type.name}.${method.name}()`);
}

function fromMethod(view: View, owner: Class, method: JavaMethod, onSome?: OnSome): Binding {
  if (owner.type.kind !== "interface") return fromModelMethod(view, owner, method, onSome);
  const binding = bindMethod(view, owner, method);
  if (binding.targets.length > 0 || binding.status === "missing") return binding;
  const uses = usesOfMember(view, owner, method);
  return uses.length > 0 ? found(uses) : binding;
}

function fromParameter(view: View, owner: Class, method: JavaMethod, parameter: JavaVariable): Binding {
  if (method.returnType === undefined) {
    const uses = usesOfMember(view, owner, parameter, parameterName(view, owner, parameter));
    return foundOr(uses, `no resultMap names the constructor parameter "${parameter.name}"`);
  }
  const statements = owner.type.kind === "interface" ? statementsOf(view, owner, method) : [];
  const uses = usesOfParameter(view, statements, declarationTarget(owner.source, parameter));
  return uses.length > 0 ? found(uses) : fromMethod(view, owner, method);
}

function fromParameterType(view: View, owner: Class, method: JavaMethod): Binding {
  const statements = owner.type.kind === "interface" ? statementsOf(view, owner, method) : [];
  const targets = gather(statements, (statement) =>
    attributeOf(statement.element, "parameterType") === undefined
      ? sqlTargets(view, [statement])
      : [attributeTarget(statement, statement.element, "parameterType")],
  );
  return targets.length > 0 ? found(targets) : fromMethod(view, owner, method);
}

export function navigate(view: View, subject: Subject, onSome?: OnSome): Binding {
  switch (subject.kind) {
    case "reference":
      return fromReference(view, subject);
    case "declared":
      return fromDeclared(view, subject.declared);
    case "unnamedArgument":
      return bindConstructorArgument(view, subject.file, subject.element);
    case "location":
      return bindLocation(view, subject.location, subject.of);
    case "entityMap":
      return bindEntityMap(view, subject);
    case "class":
      return fromClass(view, subject.owner, onSome);
    case "field": {
      const { owner, field } = subject;
      return foundOr(fromField(view, owner, field, onSome), `no mapper uses ${owner.type.name}.${field.name}`);
    }
    case "method":
      return fromMethod(view, subject.owner, subject.method, onSome);
    case "parameter":
      return fromParameter(view, subject.owner, subject.method, subject.parameter);
    case "parameterType":
      return fromParameterType(view, subject.owner, subject.method);
    case "call":
      return bindCall(view, subject.owner, subject.method, subject.call);
    case "idString": {
      const { source, idString } = subject;
      const named = statementsNamedBy(view, source, idString);
      if (named.length > 0) return found(sqlTargets(view, named));
      const id = idTextOf(view, source, idString);
      if (id === undefined)
        return unknown(
          "this string is only known at run time",
          sqlTargets(view, statementsBegunBy(view, source, idString)),
        );
      return matches(id, "%s")
        ? nothing("this string is no statement's id")
        : unknown(`no statement is called "${id}"`);
    }
  }
}

/** Whether a jump may gather answers from many places, any of which a class in a jar may add to. */
export function listsUses(subject: Subject): boolean {
  if (subject.kind === "reference")
    return topLevelOf(subject.reference.element).name === "sql" && subject.reference.kind === "step";
  return (
    subject.kind === "field" ||
    ((subject.kind === "class" || subject.kind === "method") && subject.owner.type.kind !== "interface")
  );
}

/** What the subject is called, for titles and the tag stack. */
export function subjectName(subject: Subject): string {
  switch (subject.kind) {
    case "reference":
      return subject.reference.name;
    case "declared":
      return idOf(subject.declared);
    case "unnamedArgument":
      return subject.element.name;
    case "location":
      return subject.location.name;
    case "entityMap":
      return subject.name.name;
    case "class":
      return subject.owner.type.name;
    case "field":
      return `${subject.owner.type.name}.${subject.field.name}`;
    case "method":
      return subject.method.name;
    case "parameter":
    case "parameterType":
      return subject.parameter.name;
    case "call":
      return subject.call.method.name;
    case "idString":
      return subject.idString.parts[subject.idString.parts.length - 1].name;
  }
}
