// Joins namespaces to their files and their interfaces, each to its own copy.
import { isOnClasspath } from "../../application/copies";
import { askJars } from "../../application/jars";
import { mayLoadFromJar, originalOf } from "../../application/loading";
import { moduleOf } from "../../application/modules";
import { gather } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { afterLast } from "../../base/text";
import { Key } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import { remember, sourcesAt, sourcesWith, type View } from "../../index/view";
import type { DeclarationKind } from "../../parser/mapper/declarations";
import { localId } from "../../parser/mapper/mapper";
import { mappersIn, type Source } from "../../parser/source";
import type { Element } from "../../parser/xml/facts";
import { attributeTarget, declarationTarget, type Target } from "../binding";
import { type Class, classesSeenFrom } from "../java/classes";
import { deployment } from "../java/deployment";

/** A statement, fragment, resultMap or parameterMap, and where it is. */
export interface Declared extends MapperFile {
  element: Element;
}

export function mapperFilesIn(source: Source): MapperFile[] {
  return source.mappers.map((mapper) => ({ source, mapper }));
}

/** With the SQL in Java's strings, which declares nothing. */
export function filesWithNamesIn(source: Source): MapperFile[] {
  return mappersIn(source).map((mapper) => ({ source, mapper }));
}

/** Every file of a namespace, in every module, but for backups and leftovers of one that is loaded. */
export function filesOfNamespace(view: View, namespace: string): MapperFile[] {
  return remember(view, filesOfNamespace, namespace, () => {
    const files = gather(sourcesWith(view, Key.namespace(namespace)), mapperFilesIn).filter(
      ({ mapper }) => mapper.namespace === namespace,
    );
    const xmlCount = files.filter(({ mapper }) => mapper.annotated === undefined).length;
    return xmlCount < 2
      ? files
      : files.filter(({ source }) => originalOf(view, deployment(view), source) === undefined);
  });
}

/** Those in the jars of `from` that a factory may load. */
export function jarFilesOfNamespace(view: View, from: Source, namespace: string): MapperFile[] {
  const paths = namespace === "" ? [] : askJars(view, from.path, "namespace", namespace);
  const loaded = paths.filter((path) => mayLoadFromJar(view, deployment(view), from.path, path, namespace));
  return gather(sourcesAt(view, loaded), mapperFilesIn);
}

export function declaredIn(files: MapperFile[], kind: DeclarationKind, id: string): Declared[] {
  return gather(files, ({ source, mapper }) =>
    (mapper.declared[kind].get(id) ?? []).map((element) => ({ source, mapper, element })),
  );
}

export function idOf({ mapper, element }: Declared): string {
  return localId(mapper.namespace, element) ?? "";
}

export function idTarget(declared: Declared): Target {
  return attributeTarget(declared, declared.element, "id");
}

export function namespaceTarget(file: MapperFile): Target {
  const { annotated, root } = file.mapper;
  return annotated === undefined
    ? attributeTarget(file, root, "namespace")
    : declarationTarget(file.source, annotated.type);
}

/** The class that a mapper's namespace names. It need not be an interface. */
export function namespaceClasses(view: View, { source, mapper }: MapperFile): Class[] {
  return remember(view, namespaceClasses, mapper, () =>
    classesSeenFrom(view, source, mapper.namespace).filter(({ type }) => type.binaryName === mapper.namespace),
  );
}

export function interfacesOf(view: View, file: MapperFile): Class[] {
  return namespaceClasses(view, file).filter(({ type }) => type.kind === "interface");
}

/** The files of a class's namespace, without those that belong to another copy of the class. */
export function filesOfClass(view: View, owner: Class): MapperFile[] {
  return remember(view, filesOfClass, owner.type, () => {
    const inOwnFile = mapperFilesIn(owner.source).filter(({ mapper }) => mapper.annotated?.type === owner.type);
    const xml = filesOfNamespace(view, owner.type.binaryName).filter(({ mapper }) => mapper.annotated === undefined);
    if (isInJar(owner.source.path))
      return inOwnFile.concat(
        xml,
        owner.type.kind === "interface" ? jarFilesOfNamespace(view, owner.source, owner.type.binaryName) : [],
      );
    const own = xml.filter((file) => namespaceClasses(view, file).some(({ type }) => type === owner.type));
    const isVisible = ({ source }: MapperFile) => isOnClasspath(view, owner.source.path, source.path);
    return inOwnFile.concat(own.length > 0 ? own : xml.filter((file) => isVisible(file)));
  });
}

/** Whether two files of one namespace are alternatives, not parts of a whole. */
function areCopies(view: View, a: MapperFile, b: MapperFile): boolean {
  if (moduleOf(view, a.source.path) === moduleOf(view, b.source.path)) return false;
  const [classOfA, classOfB] = [namespaceClasses(view, a)[0], namespaceClasses(view, b)[0]] as (Class | undefined)[];
  if (classOfA?.type !== classOfB?.type) return true;
  return afterLast(a.source.path, "/") === afterLast(b.source.path, "/");
}

/** Where the module of `fromPath` has its own copy of a namespace, drops those of unrelated modules. */
export function withoutForeignCopies(view: View, fromPath: string, files: MapperFile[]): MapperFile[] {
  if (files.length < 2) return files;
  const visible = files.filter(({ source }) => isOnClasspath(view, fromPath, source.path));
  return files.filter((file) => visible.includes(file) || !visible.some((own) => areCopies(view, own, file)));
}

/** The files of a namespace that `from` can mean. */
export function filesSeenFrom(view: View, from: MapperFile, namespace: string): MapperFile[] {
  let files = filesOfNamespace(view, namespace);
  if (namespace === from.mapper.namespace && !files.some(({ mapper }) => mapper === from.mapper)) {
    // A file that the index leaves out, such as build output, still sees itself.
    files = [{ source: from.source, mapper: from.mapper }].concat(files);
  }
  return files.length === 0
    ? jarFilesOfNamespace(view, from.source, namespace)
    : withoutForeignCopies(view, from.source.path, files);
}

export function xmlFilesOfClass(view: View, owner: Class): MapperFile[] {
  return filesOfClass(view, owner).filter(({ mapper }) => mapper.annotated === undefined);
}

/** Each child of a mapper's root, whatever its tag. */
export function topLevelIn({ source, mapper }: MapperFile): Declared[] {
  return mapper.root.children.map((element) => ({ source, mapper, element }));
}
