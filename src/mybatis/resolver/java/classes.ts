// Finds the project's classes by name, by Java's own rules where the name is written in Java.
import { nearest } from "../../application/copies";
import { askJars } from "../../application/jars";
import { addTo, distinct, gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { isInJar } from "../../base/paths";
import { contains } from "../../base/span";
import { afterLast, beforeLast, capture, matches, replaced } from "../../base/text";
import { TOO_MANY } from "../../index/jar-keys";
import { Key } from "../../index/keys";
import { memoOf, remember, sourcesAt, sourcesWith, type View } from "../../index/view";
import type { JavaFile, JavaType, TypeRef } from "../../parser/java/facts";
import type { Source } from "../../parser/source";
import { declarationTarget, type Target } from "../binding";
import { isJdkName } from "./jdk-classes";

export interface Class {
  source: Source;
  type: JavaType;
}

/** Where a name is written: in a file, and perhaps in one of its types. */
export interface JavaContext {
  source: Source;
  type?: JavaType;
}

export function classesIn(source: Source): Class[] {
  return (source.java?.types ?? []).map((type) => ({ source, type }));
}

export function classTarget({ source, type }: Class): Target {
  return declarationTarget(source, type);
}

/** The innermost type around `offset`. */
export function contextAt(source: Source, offset: number): JavaContext {
  let innermost: JavaType | undefined;
  for (const type of source.java?.types ?? []) if (contains(type, offset)) innermost = type;
  return { source, type: innermost };
}

function canonical(name: string): string {
  return replaced(name, "%$", ".");
}

/** Every copy of a class, by its binary or canonical name. */
function classesNamed(view: View, name: string): Class[] {
  return remember(view, classesNamed, name, () =>
    gather(sourcesWith(view, Key.type(name)), classesIn).filter(
      ({ type }) => type.binaryName === name || canonical(type.binaryName) === canonical(name),
    ),
  );
}

function ownClassesSeenFrom(view: View, source: Source, name: string): Class[] {
  // A file that the index leaves out, such as build output, still sees itself.
  const own = source.java?.types.find(({ binaryName }) => binaryName === name);
  return own === undefined ? nearest(view, source.path, classesNamed(view, name)) : [{ source, type: own }];
}

function jarClassesSeenFrom(view: View, source: Source, name: string): Class[] {
  if (!matches(name, "%.%u") || name.startsWith("java.")) return [];
  const inJars = gather(sourcesAt(view, askJars(view, source.path, "type", canonical(name))), classesIn);
  return inJars.filter(({ type }) => canonical(type.binaryName) === canonical(name));
}

/** Jars are read only for a name that is not in the sources. */
export function classesSeenFrom(view: View, source: Source, name: string): Class[] {
  const own = ownClassesSeenFrom(view, source, name);
  return own.length > 0 ? own : jarClassesSeenFrom(view, source, name);
}

export function outerOf({ source, type }: JavaContext): Class | undefined {
  if (type?.outerName === undefined) return undefined;
  const outer = source.java?.types.find(({ binaryName }) => binaryName === type.outerName);
  return outer === undefined ? undefined : { source, type: outer };
}

/** The direct supertypes that are in the project. */
function parentsOf(view: View, { source, type }: Class): Class[] {
  const memo = memoOf<JavaType, Class[]>(view, parentsOf);
  const known = memo.get(type);
  if (known !== undefined) return known;
  // Finding a supertype may ask for this very list.
  memo.set(type, []);
  const around = outerOf({ source, type }) ?? { source };
  const parents = gather(type.supertypes, ({ name }) => resolveClassName(view, around, name));
  memo.set(type, parents);
  return parents;
}

/** The `starts` and what `next` leads to, depth first and each once, so that a cycle ends. */
function reachable(starts: Class[], next: (from: Class) => Class[]): Class[] {
  const reached: Class[] = [];
  const seen = new LuaSet<JavaType>();
  const pending = starts.slice().reverse();
  for (let current = pending.pop(); current !== undefined; current = pending.pop()) {
    if (seen.has(current.type)) continue;
    seen.add(current.type);
    reached.push(current);
    const following = next(current);
    for (const index of $range(following.length - 1, 0, -1)) pending.push(following[index]);
  }
  return reached;
}

/** The class itself comes first. */
export function ancestorsOf(view: View, start: Class): Class[] {
  return ancestorsOfAll(view, [start]);
}

export function ancestorsOfAll(view: View, starts: Class[]): Class[] {
  return reachable(starts, (current) => parentsOf(view, current));
}

export function inherits(view: View, heir: Class, ancestor: Class): boolean {
  return ancestorsOf(view, heir).some(({ type }) => type === ancestor.type);
}

/** The classes of a file, under the simple name of each of their supertypes. */
function bySupertype(view: View, source: Source): LuaMap<string, Class[]> {
  return remember(view, bySupertype, source, () => {
    const classes = new LuaMap<string, Class[]>();
    for (const child of classesIn(source))
      for (const { name } of child.type.supertypes) addTo(classes, afterLast(name, "."), child);
    return classes;
  });
}

export function childrenOf(view: View, parent: Class): Class[] {
  const { name } = parent.type;
  const { path } = parent.source;
  const inJar =
    isInJar(path) && parent.type.kind === "class" ? askJars(view, path, "heirs", parent.type.binaryName) : [];
  const candidates = gather(
    distinct(
      sourcesAt(view, view.pathsWith(Key.subtypeOf(name)).concat(inJar.filter((each) => each !== TOO_MANY))).concat(
        parent.type.outerName === undefined ? [] : [parent.source],
      ),
    ),
    (source) => bySupertype(view, source).get(name) ?? [],
  );
  return candidates.filter((child) => {
    breathe();
    return parentsOf(view, child).some(({ type }) => type === parent.type);
  });
}

/** Without the class itself. */
export function descendantsOf(view: View, start: Class): Class[] {
  return remember(view, descendantsOf, start.type, () =>
    reachable([start], (parent) => childrenOf(view, parent)).slice(1),
  );
}

/** A member type, declared or inherited. */
function memberType(view: View, owner: Class, name: string): Class | undefined {
  const declaredIn = ({ source, type }: Class) => {
    const member = source.java?.types.find((inner) => inner.name === name && inner.outerName === type.binaryName);
    return listOf(member && { source, type: member });
  };
  return declaredIn(owner)[0] ?? gather(ancestorsOf(view, owner), declaredIn)[0];
}

function qualified(packageName: string, name: string): string {
  return packageName === "" ? name : `${packageName}.${name}`;
}

/** A class or a member type, which a static import may name through an heir of its owner. */
function imported(view: View, source: Source, owner: string, name: string, find = classesSeenFrom): Class[] {
  const direct = find(view, source, qualified(owner, name));
  if (direct.length > 0 || !matches(`.${owner}`, "%.%u")) return direct;
  return gather(find(view, source, owner), (outer) => listOf(memberType(view, outer, name)));
}

function inScopeOfFile(
  view: View,
  source: Source,
  { packageName, imports }: JavaFile,
  name: string,
  find: typeof classesSeenFrom,
): Class[] {
  const inPackage = find(view, source, qualified(packageName, name));
  return inPackage.length > 0
    ? inPackage
    : gather(imports, (entry) => (entry.isOnDemand ? imported(view, source, entry.name, name, find) : []));
}

/** What a name stands for that another file declares as an alias. One that leads to another alias is left alone. */
export function typeAliasCalled(
  view: View,
  from: Source,
  name: string,
): { source: Source; written: TypeRef } | undefined {
  if (!view.has(Key.typeAlias(name))) return undefined;
  const { packageName = "", imports = [] } = from.java ?? {};
  const isVisible = ({ packageName: own }: JavaFile) =>
    own === packageName || imports.some((entry) => entry.name === (entry.isOnDemand ? own : qualified(own, name)));
  const aliases = gather(sourcesWith(view, Key.typeAlias(name)), (source) =>
    gather(source.java !== undefined && isVisible(source.java) ? (source.java.typeAliases ?? []) : [], (alias) =>
      alias.name === name ? [{ source, written: alias.type }] : [],
    ),
  );
  const isPlain = ({ name: meant, typeArguments }: TypeRef): boolean =>
    !view.has(Key.typeAlias(capture(meant, "^[^.]*") ?? "")) && typeArguments.every((each) => isPlain(each));
  return nearest(view, from.path, aliases).find(({ written }) => isPlain(written));
}

function resolveSimpleName(view: View, context: JavaContext, name: string): Class[] {
  const { source } = context;
  const { java } = source;
  if (java === undefined) return [];
  const mayBeOwn = view.has(Key.typeCalled(name)) || java.types.some((type) => type.name === name);
  if (!mayBeOwn && !matches(name, "^%u")) return [];
  let around = mayBeOwn ? context.type && { source, type: context.type } : undefined;
  for (; around !== undefined; around = outerOf(around)) {
    const member = around.type.name === name ? around : memberType(view, around, name);
    if (member !== undefined) return [member];
  }
  const aliased = typeAliasCalled(view, source, name);
  if (aliased !== undefined) return resolveClassName(view, aliased, aliased.written.name);
  const single = java.imports.find(
    (entry) => !entry.isOnDemand && (entry.alias ?? afterLast(entry.name, ".")) === name,
  );
  if (single !== undefined) return imported(view, source, beforeLast(single.name, "."), afterLast(single.name, "."));
  const own = mayBeOwn ? inScopeOfFile(view, source, java, name, ownClassesSeenFrom) : [];
  return own.length > 0 || isJdkName(java, name) ? own : inScopeOfFile(view, source, java, name, jarClassesSeenFrom);
}

/** The classes that a name in Java code stands for: none for a library's, and several only for tied copies. */
export function resolveClassName(view: View, context: JavaContext, name: string): Class[] {
  return remember(view, context.type ?? context.source, name, () => {
    const first = capture(name, "^[^.]*") ?? "";
    let classes = resolveSimpleName(view, context, first);
    if (classes.length === 0) return first === name ? [] : classesSeenFrom(view, context.source, name);
    for (const [member] of string.gmatch(name, "%.([^.]+)")) {
      classes = gather(classes, (owner) => listOf(memberType(view, owner, member)));
    }
    return distinct(classes, ({ type }) => type);
  });
}
