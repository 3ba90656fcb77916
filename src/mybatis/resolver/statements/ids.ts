// References by id: `refid`, `resultMap`, `extends`, `select`, `parameterMap` and `cache-ref`.
import { inBestModule, nearest } from "../../application/copies";
import { isUnsure } from "../../application/jars";
import { distinct, gather } from "../../base/lists";
import { afterLast, beforeLast, capture, includes, matches, simpleName } from "../../base/text";
import { Key, Mention } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import { sourcesWith, type View } from "../../index/view";
import type { DeclarationKind } from "../../parser/mapper/declarations";
import type { Reference } from "../../parser/mapper/references";
import { childrenNamed, valueOf } from "../../parser/xml/elements";
import { type Binding, found, missing, unknown } from "../binding";
import type { ProblemCode } from "../codes";
import { belongsToProject } from "../java/absence";
import { classesCalled, isSameAlias } from "../java/alias-registry";
import { ancestorsOf, type Class, classesSeenFrom } from "../java/classes";
import { runtimesOf } from "../java/deployment";
import { mayBeSupplied } from "../java/extensions";
import { libraryParentsOf } from "../java/frameworks";
import { blindSpot } from "../java/properties";
import { lineageOf } from "../java/types";
import {
  type Declared,
  declaredIn,
  filesOfClass,
  filesOfNamespace,
  filesSeenFrom,
  idOf,
  idTarget,
  jarFilesOfNamespace,
  namespaceTarget,
  withoutForeignCopies,
} from "./namespaces";

const KINDS: Record<DeclarationKind, { label: string; code: ProblemCode }> = {
  statement: { label: "statement", code: "unknown-select" },
  fragment: { label: "sql fragment", code: "unknown-refid" },
  resultMap: { label: "resultMap", code: "unknown-result-map" },
  parameterMap: { label: "parameterMap", code: "unknown-parameter-map" },
};

export function kindLabel(kind: DeclarationKind): string {
  return KINDS[kind].label;
}

export function codeOfKind(kind: DeclarationKind): ProblemCode {
  return KINDS[kind].code;
}

/** With a dot a reference is absolute, and without one it is local, with no fallback. */
function split(from: MapperFile, id: string): LuaMultiReturn<[string, string]> {
  return $multi(includes(id, ".") ? beforeLast(id, ".") : from.mapper.namespace, afterLast(id, "."));
}

/** MyBatis registers the annotations of a parent mapper again under each child. */
function inheritedFiles(view: View, owners: Class[]): MapperFile[] {
  const parents = gather(owners, (owner) => ancestorsOf(view, owner).slice(1));
  return gather(parents, (parent) => filesOfClass(view, parent)).filter(({ mapper }) => mapper.annotated !== undefined);
}

export function declarationsNamed(view: View, from: MapperFile, kind: DeclarationKind, id: string): Declared[] {
  const [namespace, local] = split(from, id);
  const inOwnFile = namespace === from.mapper.namespace ? declaredIn([from], kind, local) : [];
  if (inOwnFile.length > 0) return inOwnFile;
  const declared = declaredIn(filesSeenFrom(view, from, namespace), kind, local);
  if (declared.length > 0) return nearest(view, from.source.path, declared);
  const inherited =
    kind === "fragment"
      ? []
      : declaredIn(inheritedFiles(view, classesSeenFrom(view, from.source, namespace)), kind, local);
  // A project may add to a namespace that a jar declares.
  return inherited.length > 0 ? inherited : declaredIn(jarFilesOfNamespace(view, from.source, namespace), kind, local);
}

/** MyBatis also files each declaration under its last segment, for the few references that may use that. */
export function declarationsByShortName(view: View, fromPath: string, kind: DeclarationKind, id: string): Declared[] {
  const namespaces = gather(sourcesWith(view, Key.shortName(id)), ({ mappers }) =>
    mappers.map(({ namespace }) => namespace),
  );
  const files = gather(distinct(namespaces), (namespace) =>
    withoutForeignCopies(view, fromPath, filesOfNamespace(view, namespace)),
  );
  return inBestModule(view, fromPath, declaredIn(files, kind, id));
}

/** Whether a library may add statements and resultMaps to this mapper, as MyBatis-Plus does. */
export function extendsLibraryMapper(view: View, owner: Class): boolean {
  return owner.type.kind === "interface" && libraryParentsOf(view, owner).length > 0;
}

/** Whether the sources hold all that a namespace declares. */
export function isWhollyKnown(view: View, from: MapperFile, namespace: string, kind: DeclarationKind): boolean {
  const files = filesSeenFrom(view, from, namespace);
  const owners = classesSeenFrom(view, from.source, namespace);
  if (files.length === 0) return owners.length === 0 && belongsToProject(view, from.source, namespace);
  if (
    files.some(({ source, mapper }) => mapper.hasUnknownIds || isUnsure(view, source.path)) ||
    view.has(Key.skipped(afterLast(namespace, ".")))
  )
    return false;
  return kind !== "statement" || !owners.some((owner) => extendsLibraryMapper(view, owner));
}

/** Whether the full name of a class stands where an id should. */
export function namesClass(view: View, from: MapperFile, id: string): boolean {
  if (!includes(id, ".") || view.has(Key.namespace(beforeLast(id, ".")))) return false;
  return (
    id.startsWith("java.") || classesSeenFrom(view, from.source, id).some(({ type }) => type.outerName === undefined)
  );
}

/** A library of the team's own, or a handler in its code, may turn it on for every table. */
function asksForNoMap(view: View, { source }: MapperFile, entity: string): boolean {
  const lineages = classesCalled(view, entity).map((each) => lineageOf(view, each));
  return (
    lineages.length > 0 &&
    lineages.every(
      (lineage) =>
        blindSpot(view, lineage) === undefined &&
        !lineage.ancestors.some((each) => matches(each.source.text, "autoResultMap%s*=%s*[^%sf]")),
    ) &&
    !view.has(Key.subtypeOf("PostInitTableInfoHandler")) &&
    runtimesOf(view, source).every(({ insider }) => insider === undefined)
  );
}

/** What an id that `declarationsNamed` does not find amounts to. */
export function absentId(view: View, from: MapperFile, kind: DeclarationKind, id: string): Binding {
  const [namespace, local] = split(from, id);
  if (includes(id, "${")) return unknown(`${id} is filled in when MyBatis starts`);
  // MyBatis names the resultMap of an annotated method `method-Type`, and MyBatis-Plus that of a table.
  if (kind === "resultMap" && includes(local, "-") && classesSeenFrom(view, from.source, namespace).length > 0) {
    const entity = capture(local, "^mybatis%-plus_(.*)");
    if (entity !== undefined && asksForNoMap(view, from, entity))
      return missing(KINDS[kind].code, `MyBatis-Plus writes "${local}" only for @TableName(autoResultMap = true)`);
    const isGenerated =
      entity !== undefined ||
      declarationsNamed(view, from, "statement", `${namespace}.${beforeLast(local, "-")}`).length > 0;
    if (isGenerated) return unknown(`the resultMap "${local}" is generated when MyBatis starts`);
  }
  if (kind === "resultMap" && namesClass(view, from, id))
    return missing(KINDS[kind].code, `${id} is a class, not a resultMap`);
  const reason =
    filesSeenFrom(view, from, namespace).length === 0
      ? `no mapper of the project has the namespace ${namespace}`
      : `${afterLast(namespace, ".")} has no ${kindLabel(kind)} "${local}"`;
  const isSure =
    isWhollyKnown(view, from, namespace, kind) && !mayBeSupplied(view, from.source, local, "addsStatements");
  return isSure ? missing(KINDS[kind].code, reason) : unknown(reason);
}

export function bindId(
  view: View,
  from: MapperFile,
  kind: DeclarationKind,
  id: string,
  allowsShortName = false,
): Binding {
  let declared = declarationsNamed(view, from, kind, id);
  if (declared.length === 0 && allowsShortName) declared = declarationsByShortName(view, from.source.path, kind, id);
  return declared.length > 0 ? found(declared.map((each) => idTarget(each))) : absentId(view, from, kind, id);
}

export function bindCacheRef(view: View, from: MapperFile, namespace: string): Binding {
  const files = filesSeenFrom(view, from, namespace);
  const caching = files.filter(({ mapper }) => childrenNamed(mapper.root, "cache").length > 0);
  const targets = nearest(view, from.source.path, caching.length > 0 ? caching : files).map((file) =>
    namespaceTarget(file),
  );
  if (caching.length > 0) return found(targets);
  if (files.length > 0)
    return missing("unknown-cache", `${afterLast(namespace, ".")} has no cache of its own`, targets);
  const reason = `no mapper of the project has the namespace ${namespace}`;
  return belongsToProject(view, from.source, namespace) ? missing("unknown-cache", reason) : unknown(reason);
}

/** The keys that lead to the references to a declaration. */
export function mentionsOfId(declared: Declared): string[] {
  const id = idOf(declared);
  return [Mention.id(id), Mention.id(`${declared.mapper.namespace}.${id}`), Mention.id("$")];
}

/** A resultMap that is named for its class is no sign that the alias of that class is not meant. */
export function withResultMapVerdict(
  view: View,
  file: MapperFile,
  { name, attribute }: Reference,
  binding: Binding,
): Binding {
  if (attribute?.name !== "resultType" || binding.targets.length > 0 || binding.isFinal === true) return binding;
  const resultMaps = declarationsNamed(view, file, "resultMap", name);
  const isNamedForClass = ({ element }: Declared) =>
    isSameAlias(simpleName(valueOf(element, "type") ?? ""), simpleName(name));
  if (resultMaps.length === 0 || view.has(Key.alias(name))) return binding;
  if (binding.status !== "missing" && resultMaps.some((each) => isNamedForClass(each))) return binding;
  return missing(
    "unknown-alias",
    `"${name}" is a resultMap, not a type`,
    resultMaps.map((each) => idTarget(each)),
  );
}
