import { gather, listOf } from "../base/lists";
import type { Script } from "../parser/schema/script";
import type { Source } from "../parser/source";
import type { ResultCache, Version } from "./dependencies";

/**
 * The scripts that make the schema.
 * @noSelf
 */
export interface Scripts {
  /** In path order. It is the same list for as long as none changes. */
  all: Script[];
  version: Version;
  /** The patterns of `schema.paths` that match nothing. */
  idle: string[];
  /** Says that the answer rests on this one, which is then checked against its file. */
  confirm: (script: Script) => void;
}

/** Stands for all scripts in `versionOf`. */
export const SCRIPTS = "/";

/**
 * The project as one question sees it. A file gives the same `Source` for as long as the view lives,
 * so its elements and declarations compare by identity.
 * @noSelf
 */
export interface View {
  /** In path order. Callers leave the list as it is. */
  pathsWith: (key: string) => string[];
  has: (key: string) => boolean;
  /** It reads no further than it must. */
  hasMoreThan: (key: string, count: number) => boolean;
  /** Every key that starts with `prefix`, without it. */
  keysAfter: (prefix: string) => string[];
  sourceAt: (path: string) => Source | undefined;
  /** As `sourceAt`, but perhaps with the text alone: enough to show a place, at a fraction of the memory. */
  textAt: (path: string) => Source | undefined;
  /** A small file of a kind that no index holds, as it is on disk now. Empty where there is none. Never cache what rests on it. */
  unindexedText: (path: string) => string;
  /** Equal for two views only where a file has the same text in both. It parses nothing that is unchanged. */
  versionOf: (path: string) => Version;
  /** The first call reads them. */
  scripts: () => Scripts;
  /** What has been worked out so far, by the function that worked it out. */
  memos: LuaMap<AnyNotNil, LuaMap<AnyNotNil, unknown>>;
  resultCache: ResultCache;
  /**
   * Runs `work` on the same project with nothing remembered, and then frees what it worked out. In a sweep over more
   * files than could be kept parsed, it frees those too, unless they come up again.
   */
  afresh: <T>(work: (view: View) => T, isSweep?: boolean) => T;
}

export function sourcesAt(view: View, paths: string[]): Source[] {
  return gather(paths, (path) => listOf(view.sourceAt(path)));
}

export function sourcesWith(view: View, key: string): Source[] {
  return sourcesAt(view, view.pathsWith(key));
}

/** A table that lives as long as the view. It ends with the question, so it cannot go stale. */
export function memoOf<K extends AnyNotNil, V>(view: View, owner: AnyNotNil): LuaMap<K, V> {
  let memo = view.memos.get(owner);
  if (memo === undefined) {
    memo = new LuaMap();
    view.memos.set(owner, memo);
  }
  return memo as unknown as LuaMap<K, V>;
}

/** Runs `compute` once for each `key` in a view. */
export function remember<V extends AnyNotNil>(view: View, owner: AnyNotNil, key: AnyNotNil, compute: () => V): V {
  const known = view.memos.get(owner)?.get(key) as V | undefined;
  if (known !== undefined) return known;
  const value = compute();
  memoOf<AnyNotNil, V>(view, owner).set(key, value);
  return value;
}

/** As `remember`, for what is asked at every name: it needs no closure. `key` must stand for all of `argument`. */
export function rememberCall<A, V extends AnyNotNil>(
  view: View,
  compute: (view: View, argument: A) => V,
  argument: A,
  key: AnyNotNil,
): V {
  const known = view.memos.get(compute)?.get(key) as V | undefined;
  if (known !== undefined) return known;
  const value = compute(view, argument);
  memoOf<AnyNotNil, V>(view, compute).set(key, value);
  return value;
}

/** As `memoOf`, with a table for each `scope`. */
export function memoWithin<K extends AnyNotNil, V>(view: View, owner: AnyNotNil, scope: AnyNotNil): LuaMap<K, V> {
  const memos = memoOf<AnyNotNil, LuaMap<K, V>>(view, owner);
  let memo = memos.get(scope);
  if (memo === undefined) {
    memo = new LuaMap();
    memos.set(scope, memo);
  }
  return memo;
}
