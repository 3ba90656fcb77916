// Finds the member that a name means in a class and its ancestors.
import { listOf } from "../../base/lists";
import { capitalized } from "../../base/text";
import type { View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import type { Step } from "../../parser/mapper/paths";
import { declarationTarget, found } from "../binding";
import { inherits } from "./classes";
import { getterProperty, membersOf } from "./members";
import { typed, type TypedBinding } from "./typed-binding";
import { type Ancestor, contentsOf, type Lineage, resolveType, type Type } from "./types";

/** OGNL has looser rules of its own for every step but the first. */
export type Access = "reflector" | "ognl";

export type Member = Pick<Step, "name" | "isCall">;

export function methodBinding(view: View, owner: Ancestor, method: JavaMethod): TypedBinding {
  const isSetter = method.parameters.length === 1 && method.name.startsWith("set");
  const written = isSetter ? method.parameters[0].type : method.returnType;
  const { source, type, typeArguments } = owner;
  const types = listOf(written && resolveType(view, { source, type, typeArguments, method }, written));
  return typed(found([declarationTarget(owner.source, method)]), types);
}

function firstMethod(
  view: View,
  { ancestors }: Lineage,
  test: (method: JavaMethod) => boolean,
): TypedBinding | undefined {
  for (const owner of ancestors) {
    const method = owner.type.methods.find((declared) => test(declared));
    if (method !== undefined) return methodBinding(view, owner, method);
  }
  return undefined;
}

function accessorBinding(view: View, { ancestors }: Lineage, name: string): TypedBinding | undefined {
  let setter: TypedBinding | undefined;
  for (const owner of ancestors) {
    const method = membersOf(view, owner).accessors.get(name)?.[0];
    if (method?.parameters.length === 0) return methodBinding(view, owner, method);
    if (method !== undefined) setter ??= methodBinding(view, owner, method);
  }
  return setter;
}

export function isNarrowerOrSame(view: View, type: Type, other: Type): boolean {
  if (type.classes.length === 0 || other.classes.length === 0)
    return type.name === other.name || other.classes.length === 0;
  return inherits(view, type.classes[0], other.classes[0]);
}

/** The field, and where there is none the getter or setter. */
export function propertyBinding(view: View, lineage: Lineage, name: string): TypedBinding | undefined {
  const accessor = accessorBinding(view, lineage, name);
  for (const owner of lineage.ancestors) {
    const field = membersOf(view, owner).fields.get(name);
    if (field === undefined) continue;
    const fieldType = resolveType(view, owner, field.type);
    const accessorType = accessor?.types[0];
    // MyBatis reads through the getter, which may give something else than the field holds.
    const isConverted =
      accessorType !== undefined &&
      accessorType !== fieldType &&
      (!isNarrowerOrSame(view, fieldType, accessorType) ||
        (contentsOf(view, fieldType) === undefined && contentsOf(view, accessorType) !== undefined));
    return typed(found([declarationTarget(owner.source, field)]), [isConverted ? accessorType : fieldType]);
  }
  return accessor;
}

function untyped(result: TypedBinding | undefined): TypedBinding | undefined {
  return result && typed(result);
}

export function memberBinding(
  view: View,
  lineage: Lineage,
  { name, isCall }: Member,
  access: Access,
): TypedBinding | undefined {
  if (isCall) {
    const isComponent = lineage.ancestors[0].type.kind === "record";
    const property = getterProperty(name) ?? (isComponent ? name : undefined);
    const getter = property === undefined ? undefined : propertyBinding(view, lineage, property);
    const method = firstMethod(view, lineage, (declared) => declared.name === name);
    const takesArguments = (method?.targets[0].declaration as JavaMethod | undefined)?.parameters[0] !== undefined;
    // With Lombok's fluent accessors, `name()` reads the field.
    return (takesArguments ? method : getter) ?? method ?? propertyBinding(view, lineage, name);
  }
  const property = propertyBinding(view, lineage, name);
  if (property !== undefined || access === "reflector") return property;
  const spellings = [name, `has${capitalized(name)}`];
  // OGNL reads `cell[0]` as `getCell(0)`.
  const isIndexed = (method: JavaMethod) => method.parameters.length === 1 && method.name === `get${capitalized(name)}`;
  return (
    propertyBinding(view, lineage, getterProperty(`get${capitalized(name)}`) ?? name) ??
    firstMethod(view, lineage, (method) => method.parameters.length === 0 && spellings.includes(method.name)) ??
    untyped(firstMethod(view, lineage, isIndexed))
  );
}
