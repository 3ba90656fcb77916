// Java types with their type variables filled in.
import { isCommonLibrary } from "../../application/libraries";
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { capture, matches, simpleName } from "../../base/text";
import { memoOf, memoWithin, rememberCall, type View } from "../../index/view";
import type { JavaMethod, JavaType, TypeRef } from "../../parser/java/facts";
import { NONE } from "../../parser/lists";
import { isKotlin, type Source } from "../../parser/source";
import { type Class, type JavaContext, outerOf, resolveClassName, typeAliasCalled } from "./classes";
import { type Container, containerCalled, likelyContainer } from "./jdk";
import { isJdkName } from "./jdk-classes";

export interface Type {
  /** The simple name. */
  name: string;
  /** Empty for a library's type or an array. Several are copies or namesakes, of which one is meant. */
  classes: Class[];
  typeArguments: Type[];
  /** Set on an array. */
  component?: Type;
  /** Where it is written, which tells the package of a library's type. */
  origin?: { source: Source; written: string };
  /** Set on a supertype that is sure to be one. */
  isInterface?: boolean;
}

/** A class as one of its heirs sees it. */
export interface Ancestor extends Class {
  typeArguments: Type[];
}

export interface Lineage {
  /** The class itself, its superclasses, then its interfaces. */
  ancestors: Ancestor[];
  /** The supertypes that are not in the project. */
  libraryTypes: Type[];
}

export function libraryType(name: string, typeArguments: Type[] = []): Type {
  return { name, classes: [], typeArguments };
}

export const OBJECT = libraryType("Object");

export function typeOf(classes: Class[]): Type {
  return { name: classes[0].type.name, classes, typeArguments: [] };
}

export function arrayOf(component: Type): Type {
  return { name: `${component.name}[]`, classes: [], typeArguments: [], component };
}

/** Where a type is written, and what the type variables there stand for. */
export interface TypeScope extends JavaContext {
  typeArguments?: Type[];
  method?: JavaMethod;
}

/** A bound may name its own variable, as in `T extends Comparable<T>`. */
const MAX_BOUND_DEPTH = 2;

function typeVariable(view: View, scope: TypeScope, name: string, boundDepth: number): Type | undefined {
  const isGeneric =
    (scope.method?.typeParameters[0] ?? scope.type?.typeParameters[0] ?? scope.type?.outerName) !== undefined;
  return isGeneric ? findTypeVariable(view, scope, name, boundDepth) : undefined;
}

function findTypeVariable(view: View, scope: TypeScope, name: string, boundDepth: number): Type | undefined {
  let parameter = scope.method?.typeParameters.find((declared) => declared.name === name);
  let around: TypeScope | undefined = scope;
  while (parameter === undefined && around?.type !== undefined) {
    const index = around.type.typeParameters.findIndex((declared) => declared.name === name);
    const argument = around.typeArguments?.[index];
    if (argument !== undefined && argument !== OBJECT) return argument;
    parameter = around.type.typeParameters[index];
    around = around.type.outerName === undefined ? undefined : outerOf(around);
  }
  if (parameter === undefined) return undefined;
  if (parameter.bound === undefined || boundDepth >= MAX_BOUND_DEPTH) return OBJECT;
  return resolveType(view, scope, parameter.bound, boundDepth + 1);
}

/** A plain name gives the same table all over its class, so that what is worked out for it serves again. */
function namedType(view: View, scope: TypeScope, { name, typeArguments }: TypeRef, boundDepth: number): Type {
  const memo = memoWithin<string, Type>(view, namedType, scope.type ?? scope.source);
  const known = typeArguments.length === 0 ? memo.get(name) : undefined;
  if (known !== undefined) return known;
  const type: Type = {
    name: simpleName(name),
    classes: resolveClassName(view, scope, name),
    typeArguments: [],
    origin: { source: scope.source, written: name },
  };
  for (const argument of typeArguments) type.typeArguments.push(resolveType(view, scope, argument, boundDepth));
  if (typeArguments.length === 0) memo.set(name, type);
  return type;
}

export function resolveType(view: View, scope: TypeScope, written: TypeRef, boundDepth = 0): Type {
  const aliased = written.dimensions === 0 ? typeAliasCalled(view, scope.source, written.name) : undefined;
  if (aliased !== undefined) return resolveType(view, aliased, aliased.written);
  let type =
    (written.name === "?" ? OBJECT : typeVariable(view, scope, written.name, boundDepth)) ??
    namedType(view, scope, written, boundDepth);
  for (let left = written.dimensions; left > 0; left--) type = arrayOf(type);
  return type;
}

function isInterfaceOf({ source, type }: Class, written: TypeRef): boolean {
  return type.kind === "interface" || matches(string.sub(source.text, type.at, written.from), "%simplements%s");
}

function supertypesOf(view: View, ancestor: Ancestor): Type[] {
  const around = outerOf(ancestor) ?? { source: ancestor.source };
  return ancestor.type.supertypes.map((written) => ({
    name: simpleName(written.name),
    // A class's own member types are not in scope in its `extends`, but its type variables are.
    classes: resolveClassName(view, around, written.name),
    typeArguments: written.typeArguments.map((argument) => resolveType(view, ancestor, argument)),
    origin: { source: ancestor.source, written: written.name },
    isInterface: isInterfaceOf(ancestor, written),
  }));
}

function traceLineage(view: View, start: Ancestor): Lineage {
  const lineage: Lineage = { ancestors: [], libraryTypes: [] };
  const seen = new LuaSet<JavaType>();
  const pending = [start];
  for (let current = pending.pop(); current !== undefined; current = pending.pop()) {
    if (seen.has(current.type)) continue;
    breathe();
    seen.add(current.type);
    lineage.ancestors.push(current);
    for (const supertype of supertypesOf(view, current).reverse()) {
      if (supertype.classes.length === 0) lineage.libraryTypes.push(supertype);
      for (const { source, type } of supertype.classes)
        pending.push({ source, type, typeArguments: supertype.typeArguments });
    }
  }
  return lineage;
}

export function lineageOf(view: View, { source, type }: Class, typeArguments: Type[] = NONE): Lineage {
  const memo = memoOf<JavaType, Lineage>(view, typeArguments.length === 0 ? lineageOf : typeArguments);
  const lineage = memo.get(type) ?? traceLineage(view, { source, type, typeArguments });
  memo.set(type, lineage);
  return lineage;
}

/** The library types that `type` is or extends. */
export function libraryTypesOf(view: View, type: Type): Type[] {
  if (type.classes.length === 0) return [type];
  return gather(type.classes, (declared) => lineageOf(view, declared, type.typeArguments).libraryTypes);
}

/** The full names that a library's type may have, by the imports of its file. */
export function qualifiedNamesOf({ name, origin }: Type): string[] {
  if (origin === undefined) return [];
  if (matches(origin.written, "^%l.*%.")) return [origin.written];
  const imports = origin.source.java?.imports ?? [];
  const single = imports.find((entry) => !entry.isOnDemand && simpleName(entry.name) === name);
  return single === undefined
    ? imports.filter(({ isOnDemand }) => isOnDemand).map((entry) => `${entry.name}.${name}`)
    : [single.name];
}

const OF_THE_PLATFORM = ["java.", "javax.", "kotlin."];

/** The simple name of a type that may be the JDK's, by the imports of its file. Empty for any other. */
export function jdkNameOf(type: Type): string {
  const { name, classes, origin, typeArguments } = type;
  if (classes.length > 0) return "";
  if (origin === undefined) return name;
  const isOfPlatform = (full: string) => OF_THE_PLATFORM.some((prefix) => full.startsWith(prefix));
  const { source, written } = origin;
  const outer = capture(written, "^(%u[^.]*)%.");
  const names = qualifiedNamesOf(outer === undefined ? type : { ...type, name: outer });
  if (names.length === 0 || names.some((each) => isOfPlatform(each))) return name;
  const isSpelledOut = names[0] === written || source.java?.imports.some((each) => each.name === names[0]) === true;
  // Kotlin's collections need no import, and the import of a generic one may just not be typed yet.
  const isImplied =
    matches(name, "^%l") ||
    typeArguments.length > 0 ||
    isKotlin(source) ||
    (source.java !== undefined && isJdkName(source.java, name));
  return !isSpelledOut &&
    (isImplied || names.every((each) => isCommonLibrary(each) || each.startsWith("org.apache.ibatis.")))
    ? name
    : "";
}

export interface Contents {
  container: Container;
  /** A library's class that only its name makes one. */
  isGuess?: boolean;
  /** A Map's value. */
  element?: Type;
  key?: Type;
}

export function contentsOf(view: View, type: Type): Contents | undefined {
  const contents = rememberCall(view, findContents, type, type);
  return contents === false ? undefined : contents;
}

function findContents(view: View, type: Type): Contents | false {
  if (type.component !== undefined) return { container: "array", element: type.component };
  for (const each of libraryTypesOf(view, type)) {
    const { name, typeArguments } = each;
    const own = containerCalled(jdkNameOf(each));
    const [container, isGuess] = [own ?? likelyContainer(name, typeArguments.length > 0), own === undefined];
    if (container === "map") return { container, isGuess, key: typeArguments[0], element: typeArguments[1] };
    if (container !== undefined) return { container, isGuess, element: typeArguments[0] };
  }
  return false;
}

export function elementTypes(view: View, types: Type[]): Type[] {
  return gather(types, (type) => listOf(contentsOf(view, type)?.element));
}

export function isEnum(type: Type): boolean {
  return type.classes.some((declared) => declared.type.kind === "enum");
}

/** Such as `List<User>`. */
export function typeLabel(type: Type, depth = 0): string {
  if (type.component !== undefined) return `${typeLabel(type.component, depth)}[]`;
  if (type.typeArguments.length === 0 || depth > 3) return type.name;
  return `${type.name}<${type.typeArguments.map((argument) => typeLabel(argument, depth + 1)).join(", ")}>`;
}
