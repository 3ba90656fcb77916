import type { Span } from "../../base/span";

/** What a source file compiles to, be it Java or Kotlin. Method bodies and expressions are only located, and are read when needed. */
export interface JavaFile {
  /** Empty in the default package. */
  packageName: string;
  imports: JavaImport[];
  /** Member types too, each after the type that holds it. Local and anonymous classes are left out. */
  types: JavaType[];
  /** Some declaration could not be read, so what seems absent may only be half typed. */
  isBroken: boolean;
  isTooDeep: boolean;
  /** Set where the plainest members of its classes are left out: the types that those hold, as written. */
  skimmedTypes?: LuaSet<string>;
  /** Names for types that hold only in source code. */
  typeAliases?: { name: string; type: TypeRef }[];
}

export interface JavaImport {
  /** Without the `.*` of an import on demand. */
  name: string;
  isStatic: boolean;
  isOnDemand: boolean;
  /** The name that it goes by in this file, in place of its own. */
  alias?: string;
}

/** Spans from the first annotation or modifier to the closing `;` or `}`. */
export interface Declaration extends Span {
  name: string;
  /** The offset of the name. */
  at: number;
  /** What stands at `at`, where the compiler makes up the name: a property for its getter, or nothing. */
  written?: string;
  annotations: Annotation[];
}

export interface Annotation extends Span {
  /** The last segment of the name as written. */
  name: string;
  /** The offset of the `(`, if it has one. */
  argumentsAt?: number;
}

/** A type as written. Spans the name and its type arguments, but no brackets. */
export interface TypeRef extends Span {
  /** Dotted as written. `? extends T` reads as `T`; other wildcards are named `?`. */
  name: string;
  /** Those of the last segment that has any. */
  typeArguments: TypeRef[];
  /** Counts `...` and brackets after a variable's name too. */
  dimensions: number;
  isNullable?: boolean;
}

export interface TypeParameter {
  name: string;
  /** The first bound. */
  bound?: TypeRef;
}

export type TypeKind = "class" | "interface" | "enum" | "record" | "annotation";

export interface JavaType extends Declaration {
  kind: TypeKind;
  /** Such as `a.b.Outer$Inner`. */
  binaryName: string;
  /** The binary name of the type that holds this one. */
  outerName?: string;
  typeParameters: TypeParameter[];
  /** As written: `extends`, then `implements`. */
  supertypes: TypeRef[];
  /** Record components and enum constants too. */
  fields: JavaField[];
  methods: JavaMethod[];
  /** Compact constructors are left out. */
  constructors: JavaMethod[];
  /** It holds the members that stand outside any class. */
  isFileClass?: boolean;
  /** A value class is passed as the one value that it wraps. */
  wraps?: TypeRef;
}

export interface JavaVariable extends Declaration {
  type: TypeRef;
}

/** The declarators of `int a, b;` share one span. An enum constant's type spans its name. */
export interface JavaField extends JavaVariable {
  /** Whether written or implied, as in an interface. */
  isStatic: boolean;
  isFinal: boolean;
  /** The offset of the initializer's first token. */
  valueAt?: number;
}

export interface JavaMethod extends Declaration {
  typeParameters: TypeParameter[];
  /** Absent on a constructor. */
  returnType?: TypeRef;
  /** Without the receiver parameter `this`. */
  parameters: JavaVariable[];
  isStatic: boolean;
  /** The offset of the body's `{`, or of the `=` before one that is an expression. */
  bodyAt?: number;
  /** With some compilers, a proxy runs a statement in place of its body. */
  mayRunStatement?: boolean;
  /** It gets another name if it takes or gives a value class. */
  mayBeMangled?: boolean;
  /** Set on a suspending function, which takes one more argument and returns `Object`: what it gives in the end. */
  awaited?: TypeRef;
  /** Set on an extension function: the type of its first parameter, which its body calls `this`. */
  extended?: TypeRef;
}
