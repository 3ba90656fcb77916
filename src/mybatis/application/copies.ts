// Which of several files that declare the same name a given file sees.
import { lowest, preferring } from "../base/lists";
import type { View } from "../index/view";
import type { Source } from "../parser/source";
import { dependsOn } from "./dependencies";
import { isGenerated, isTest, moduleOf, sharedDepth } from "./modules";

export const enum Relation {
  Own,
  Dependency,
  Dependent,
  Unrelated,
}

/** What the module of `path` is to the module of `from`. */
function relationOf(view: View, from: string, path: string): Relation {
  const [own, other] = [moduleOf(view, from), moduleOf(view, path)];
  if (own === other) return Relation.Own;
  if (dependsOn(view, own, other)) return Relation.Dependency;
  return dependsOn(view, other, own) ? Relation.Dependent : Relation.Unrelated;
}

export function isOnClasspath(view: View, from: string, path: string): boolean {
  return relationOf(view, from, path) <= Relation.Dependency;
}

/** Whether one program may hold both files. */
export function isRelated(view: View, from: string, path: string): boolean {
  return relationOf(view, from, path) !== Relation.Unrelated;
}

/** The copies in the best module, variants in its several folders included. */
export function inBestModule<T extends { source: Source }>(view: View, from: string, copies: T[]): T[] {
  if (copies.length < 2) return copies;
  const module = moduleOf(view, from);
  const isOwn = (path: string) => moduleOf(view, path) === module;
  // Main sources come first, but a test sees its own module's tests before them.
  const bySourceSet = lowest(copies, ({ source: { path } }) =>
    !isTest(view, path) ? 1 : isOwn(path) && isTest(view, from) ? 0 : 2,
  );
  const own = bySourceSet.filter(({ source }) => isOwn(source.path));
  if (own.length > 0) return preferring(own, ({ source }) => !isGenerated(view, source.path));
  const related = lowest(bySourceSet, ({ source }) => relationOf(view, from, source.path));
  return lowest(related, ({ source }) => -sharedDepth(`${module}/`, `${moduleOf(view, source.path)}/`));
}

/** The copy in the same file, else the nearest in the best module. Only true ties give several. */
export function nearest<T extends { source: Source }>(view: View, from: string, copies: T[]): T[] {
  if (copies.length < 2) return copies;
  const sameFile = copies.filter(({ source }) => source.path === from);
  if (sameFile.length > 0) return sameFile;
  return lowest(inBestModule(view, from, copies), ({ source }) => -sharedDepth(from, source.path));
}
