// Results that outlive a question. Each is kept with all that it read, and is used again only if that is unchanged.
import { breathe, breatheDeeply } from "../base/pacing";
import { keep, recall, recent } from "../base/recent";
import type { Source } from "../parser/source";
import type { CacheEntry, ResultCache } from "./dependencies";
import { SCRIPTS, type View } from "./view";

const MOST_READS_KEPT = 150000;

export function emptyResultCache(): ResultCache {
  return recent(MOST_READS_KEPT, ({ reads }) => reads);
}

function isSameList(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((path, index) => path === b[index]);
}

function isSameSet(a: string[], b: string[]): boolean {
  const members = new LuaSet<string>();
  for (const item of a) members.add(item);
  return a.length === b.length && b.every((item) => members.has(item));
}

function stillHolds(view: View, { paths, keysAfter, presence, versions }: CacheEntry): boolean {
  for (const [key, wasPresent] of presence) {
    if (view.has(key) !== wasPresent) return false;
    breathe();
  }
  for (const [key, before] of paths) {
    if (!isSameList(view.pathsWith(key), before)) return false;
    breathe();
  }
  for (const [prefix, before] of keysAfter) {
    if (!isSameSet(view.keysAfter(prefix), before)) return false;
    breatheDeeply();
  }
  for (const [path, version] of versions) {
    if (view.versionOf(path) !== version) return false;
    breathe();
  }
  return true;
}

/** `view` must be fresh, so that every read that a result rests on really happens, and is noted. */
function recording(view: View, into: CacheEntry): View {
  function note<V>(reads: LuaMap<string, V>, key: string, value: V): V {
    if (!reads.has(key)) into.reads++;
    reads.set(key, value);
    return value;
  }
  function noting(path: string, source: Source | undefined): Source | undefined {
    note(into.versions, path, view.versionOf(path));
    return source;
  }
  return {
    memos: view.memos,
    afresh: (work, isSweep) => view.afresh((fresh) => work(recording(fresh, into)), isSweep),
    resultCache: view.resultCache,
    pathsWith: (key) => note(into.paths, key, view.pathsWith(key)),
    has: (key) => note(into.presence, key, view.has(key)),
    hasMoreThan: (key, count) => note(into.paths, key, view.pathsWith(key)).length > count,
    keysAfter: (prefix) => note(into.keysAfter, prefix, view.keysAfter(prefix)),
    scripts: () => {
      note(into.versions, SCRIPTS, view.versionOf(SCRIPTS));
      return view.scripts();
    },
    textAt: (path) => noting(path, view.textAt(path)),
    unindexedText: view.unindexedText,
    versionOf: (path) => note(into.versions, path, view.versionOf(path)),
    sourceAt: (path) => noting(path, view.sourceAt(path)),
  };
}

/** The result must name files by path: their elements and declarations do not outlive the view. */
export function cached<T>(view: View, name: string, compute: (view: View) => T): T {
  const known = recall(view.resultCache, name);
  if (known !== undefined && stillHolds(view, known)) return known.value as T;
  const result: CacheEntry = {
    value: undefined,
    paths: new LuaMap(),
    keysAfter: new LuaMap(),
    presence: new LuaMap(),
    versions: new LuaMap(),
    reads: 1,
  };
  result.value = view.afresh((fresh) => compute(recording(fresh, result)));
  keep(view.resultCache, name, result);
  return result.value as T;
}
