// The facts that Java implies rather than spells out, which both backends build alike.
import type { Span } from "../../base/span";
import { NONE } from "../lists";
import type { Annotation, JavaField, JavaType, JavaVariable, TypeKind, TypeRef } from "./facts";

/** A type with no members yet. */
export function newType(
  kind: TypeKind,
  name: string,
  at: number,
  { from, annotations }: { from: number; annotations: Annotation[] },
  packageName: string,
  outer: JavaType,
): JavaType {
  const outerName = outer.name === "" ? undefined : outer.binaryName;
  const topLevelName = packageName === "" ? name : `${packageName}.${name}`;
  return {
    kind,
    name,
    at,
    from,
    to: at + name.length,
    annotations,
    binaryName: outerName === undefined ? topLevelName : `${outerName}$${name}`,
    outerName,
    typeParameters: NONE,
    supertypes: NONE,
    fields: NONE,
    methods: NONE,
    constructors: NONE,
  };
}

/** Holds what is declared outside any type, as a compact source file may do. It is not among the facts. */
export function namelessType(): JavaType {
  return {
    kind: "class",
    name: "",
    at: 1,
    from: 1,
    to: 1,
    annotations: NONE,
    binaryName: "",
    typeParameters: NONE,
    supertypes: NONE,
    fields: NONE,
    methods: NONE,
    constructors: NONE,
  };
}

export function hasOnlyConstants(type: JavaType): boolean {
  return type.kind === "interface" || type.kind === "annotation";
}

export function withDimensions(type: TypeRef, more: number): TypeRef {
  if (more === 0) return type;
  const { name, from, to, typeArguments } = type;
  return { name, from, to, typeArguments, dimensions: type.dimensions + more };
}

export function enumConstant(
  owner: JavaType,
  name: string,
  at: number,
  { from, to }: Span,
  annotations: Annotation[],
): JavaField {
  const type = { name: owner.name, from: at, to: at + name.length, typeArguments: NONE, dimensions: 0 };
  return { name, at, from, to, annotations, type, isStatic: true, isFinal: true };
}

export function recordField({ name, at, from, to, annotations, type }: JavaVariable): JavaField {
  return { name, at, from, to, annotations, type, isStatic: false, isFinal: true };
}
