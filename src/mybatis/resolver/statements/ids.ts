// References by id: `refid`, `resultMap`, `extends`, `select`, `parameterMap` and `cache-ref`.
import { inBestModule, nearest } from "../../application/copies";
import { distinct, gather } from "../../base/lists";
import { afterLast, beforeLast, includes } from "../../base/text";
import { Key, Mention } from "../../index/keys";
import type { Home } from "../../index/mentions";
import { sourcesWith, type View } from "../../index/view";
import type { DeclarationKind } from "../../parser/mapper/mapper";
import { childrenNamed } from "../../parser/xml/elements";
import { type Binding, found, missing, unknown } from "../binding";
import type { ProblemCode } from "../codes";
import { belongsToProject } from "../java/aliases";
import { ancestorsOf, type Class, classesSeenFrom } from "../java/classes";
import { MARKERS } from "../java/jdk";
import { lineageOf } from "../java/types";
import {
  type Declared,
  declaredIn,
  homesOf,
  homesOfClass,
  homesSeenFrom,
  idOf,
  idTarget,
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

/** With a dot a reference is absolute, and without one it is local, with no fallback. */
function split(from: Home, id: string): LuaMultiReturn<[string, string]> {
  return $multi(includes(id, ".") ? beforeLast(id, ".") : from.mapper.namespace, afterLast(id, "."));
}

/** MyBatis registers the annotations of a parent mapper again under each child. */
function inheritedHomes(view: View, owners: Class[]): Home[] {
  const parents = gather(owners, (owner) => ancestorsOf(view, owner).slice(1));
  return gather(parents, (parent) => homesOfClass(view, parent)).filter(({ mapper }) => mapper.annotated !== undefined);
}

export function declarationsNamed(view: View, from: Home, kind: DeclarationKind, id: string): Declared[] {
  const [namespace, local] = split(from, id);
  const inOwnFile = namespace === from.mapper.namespace ? declaredIn([from], kind, local) : [];
  if (inOwnFile.length > 0) return inOwnFile;
  const declared = declaredIn(homesSeenFrom(view, from, namespace), kind, local);
  if (declared.length > 0 || kind === "fragment") return nearest(view, from.source.path, declared);
  return declaredIn(inheritedHomes(view, classesSeenFrom(view, from.source, namespace)), kind, local);
}

/** MyBatis also files each declaration under its last segment, for the few references that may use that. */
export function declarationsByShortName(view: View, fromPath: string, kind: DeclarationKind, id: string): Declared[] {
  const namespaces = gather(sourcesWith(view, Key.shortName(id)), ({ mappers }) =>
    mappers.map(({ namespace }) => namespace),
  );
  const homes = gather(distinct(namespaces), (namespace) =>
    withoutForeignCopies(view, fromPath, homesOf(view, namespace)),
  );
  return inBestModule(view, fromPath, declaredIn(homes, kind, id));
}

/** Whether a library may add statements and resultMaps to this mapper, as MyBatis-Plus does. */
export function extendsLibraryMapper(view: View, owner: Class): boolean {
  return owner.type.kind === "interface" && lineageOf(view, owner).libraryTypes.some(({ name }) => !MARKERS.has(name));
}

/** Whether the sources hold all that a namespace declares. */
function isWhollyKnown(view: View, from: Home, namespace: string, kind: DeclarationKind): boolean {
  const homes = homesSeenFrom(view, from, namespace);
  const owners = classesSeenFrom(view, from.source, namespace);
  if (homes.length === 0) return owners.length === 0 && belongsToProject(view, namespace);
  if (homes.some(({ mapper }) => mapper.hasUnknownIds) || view.has(Key.skipped(afterLast(namespace, "."))))
    return false;
  return kind !== "statement" || !owners.some((owner) => extendsLibraryMapper(view, owner));
}

/** What an id that `declarationsNamed` does not find amounts to. */
export function absentId(view: View, from: Home, kind: DeclarationKind, id: string): Binding {
  const [namespace, local] = split(from, id);
  if (includes(id, "${")) return unknown(`${id} is filled in when MyBatis starts`);
  // MyBatis names the resultMap of an annotated method `method-Type`, and MyBatis-Plus that of a table.
  if (kind === "resultMap" && includes(local, "-") && classesSeenFrom(view, from.source, namespace).length > 0) {
    const isGenerated =
      local.startsWith("mybatis-plus_") ||
      declarationsNamed(view, from, "statement", `${namespace}.${beforeLast(local, "-")}`).length > 0;
    if (isGenerated) return unknown(`the resultMap "${local}" is generated when MyBatis starts`);
  }
  const reason =
    homesSeenFrom(view, from, namespace).length === 0
      ? `no mapper of the project has the namespace ${namespace}`
      : `${afterLast(namespace, ".")} has no ${kindLabel(kind)} "${local}"`;
  return isWhollyKnown(view, from, namespace, kind) ? missing(KINDS[kind].code, reason) : unknown(reason);
}

export function bindId(view: View, from: Home, kind: DeclarationKind, id: string, allowsShortName = false): Binding {
  let declared = declarationsNamed(view, from, kind, id);
  if (declared.length === 0 && allowsShortName) declared = declarationsByShortName(view, from.source.path, kind, id);
  return declared.length > 0 ? found(declared.map((each) => idTarget(each))) : absentId(view, from, kind, id);
}

export function bindCacheRef(view: View, from: Home, namespace: string): Binding {
  const homes = homesSeenFrom(view, from, namespace);
  const caching = homes.filter(({ mapper }) => childrenNamed(mapper.root, "cache").length > 0);
  const targets = nearest(view, from.source.path, caching.length > 0 ? caching : homes).map((home) =>
    namespaceTarget(home),
  );
  if (caching.length > 0) return found(targets);
  if (homes.length > 0)
    return missing("unknown-cache", `${afterLast(namespace, ".")} has no cache of its own`, targets);
  const reason = `no mapper of the project has the namespace ${namespace}`;
  return belongsToProject(view, namespace) ? missing("unknown-cache", reason) : unknown(reason);
}

/** The keys that lead to the references to a declaration. */
export function mentionsOfId(declared: Declared): string[] {
  const id = idOf(declared);
  return [Mention.id(id), Mention.id(`${declared.mapper.namespace}.${id}`), Mention.id("$")];
}
