// Joins namespaces to their files and their interfaces, each to its own copy.
import { isOnClasspath } from "../../application/copies";
import { moduleOf } from "../../application/modules";
import { gather } from "../../base/lists";
import { afterLast } from "../../base/text";
import { Key } from "../../index/keys";
import type { Home } from "../../index/mentions";
import { remember, sourcesWith, type View } from "../../index/view";
import { type DeclarationKind, localId } from "../../parser/mapper/mapper";
import type { Source } from "../../parser/source";
import type { Element } from "../../parser/xml/facts";
import { attributeTarget, declarationTarget, type Target } from "../binding";
import { type Class, classesSeenFrom } from "../java/classes";

/** A statement, fragment, resultMap or parameterMap, and where it is. */
export interface Declared extends Home {
  element: Element;
}

export function homesIn(source: Source): Home[] {
  return source.mappers.map((mapper) => ({ source, mapper }));
}

/** Every file of a namespace, in every module. */
export function homesOf(view: View, namespace: string): Home[] {
  return remember(view, homesOf, namespace, () =>
    gather(sourcesWith(view, Key.namespace(namespace)), homesIn).filter(({ mapper }) => mapper.namespace === namespace),
  );
}

export function declaredIn(homes: Home[], kind: DeclarationKind, id: string): Declared[] {
  return gather(homes, ({ source, mapper }) =>
    (mapper.declared[kind].get(id) ?? []).map((element) => ({ source, mapper, element })),
  );
}

export function idOf({ mapper, element }: Declared): string {
  return localId(mapper.namespace, element) ?? "";
}

export function idTarget(declared: Declared): Target {
  return attributeTarget(declared, declared.element, "id");
}

export function namespaceTarget(home: Home): Target {
  const { annotated, root } = home.mapper;
  return annotated === undefined
    ? attributeTarget(home, root, "namespace")
    : declarationTarget(home.source, annotated.type);
}

/** The class that a mapper's namespace names. It need not be an interface. */
export function namespaceClasses(view: View, { source, mapper }: Home): Class[] {
  return remember(view, namespaceClasses, mapper, () =>
    classesSeenFrom(view, source, mapper.namespace).filter(({ type }) => type.binaryName === mapper.namespace),
  );
}

export function interfacesOf(view: View, home: Home): Class[] {
  return namespaceClasses(view, home).filter(({ type }) => type.kind === "interface");
}

/** The files of a class's namespace, without those that belong to another copy of the class. */
export function homesOfClass(view: View, owner: Class): Home[] {
  return remember(view, homesOfClass, owner.type, () => {
    const inOwnFile = homesIn(owner.source).filter(({ mapper }) => mapper.annotated?.type === owner.type);
    const xml = homesOf(view, owner.type.binaryName).filter(({ mapper }) => mapper.annotated === undefined);
    const own = xml.filter((home) => namespaceClasses(view, home).some(({ type }) => type === owner.type));
    const isVisible = ({ source }: Home) => isOnClasspath(view, owner.source.path, source.path);
    return inOwnFile.concat(own.length > 0 ? own : xml.filter((home) => isVisible(home)));
  });
}

/** Whether two files of one namespace are alternatives, not parts of a whole. */
function areCopies(view: View, a: Home, b: Home): boolean {
  if (moduleOf(view, a.source.path) === moduleOf(view, b.source.path)) return false;
  const [classOfA, classOfB] = [namespaceClasses(view, a)[0], namespaceClasses(view, b)[0]] as (Class | undefined)[];
  if (classOfA?.type !== classOfB?.type) return true;
  return afterLast(a.source.path, "/") === afterLast(b.source.path, "/");
}

/** Where the module of `fromPath` has its own copy of a namespace, drops those of unrelated modules. */
export function withoutForeignCopies(view: View, fromPath: string, homes: Home[]): Home[] {
  if (homes.length < 2) return homes;
  const visible = homes.filter(({ source }) => isOnClasspath(view, fromPath, source.path));
  return homes.filter((home) => visible.includes(home) || !visible.some((own) => areCopies(view, own, home)));
}

/** The files of a namespace that `from` can mean. */
export function homesSeenFrom(view: View, from: Home, namespace: string): Home[] {
  let homes = homesOf(view, namespace);
  if (namespace === from.mapper.namespace && !homes.some(({ mapper }) => mapper === from.mapper)) {
    // A file that the index leaves out, such as build output, still sees itself.
    homes = [{ source: from.source, mapper: from.mapper }].concat(homes);
  }
  return withoutForeignCopies(view, from.source.path, homes);
}

export function xmlHomesOfClass(view: View, owner: Class): Home[] {
  return homesOfClass(view, owner).filter(({ mapper }) => mapper.annotated === undefined);
}

/** Each child of a mapper's root, whatever its tag. */
export function topLevelIn({ source, mapper }: Home): Declared[] {
  return mapper.root.children.map((element) => ({ source, mapper, element }));
}
