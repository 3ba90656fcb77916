// The index of one project in memory: each file's stamp and keys, and the files parsed most lately.
import { forget, type Recent, recent } from "../base/recent";
import type { Stamp } from "../disk/files";
import type { FileSource } from "../disk/sources";
import type { ResultCache } from "../index/dependencies";
import { addPostings, type Postings, removePostings } from "../index/postings";
import { emptyResultCache } from "../index/result-cache";

export interface Parsed {
  stamp: Stamp;
  source: FileSource;
}

export interface Store {
  stamps: LuaMap<string, Stamp>;
  keys: LuaMap<string, string>;
  /** Why a file was skipped. */
  reasons: LuaMap<string, string>;
  postings: Postings;
  fileCount: number;
  /** The 'fileencodings' that the files were decoded by, on which their keys rest. */
  fileencodings?: string;
  /** Grows whenever the postings change. */
  revision: number;
  /** It differs from the snapshot. */
  isDirty: boolean;
  parsed: Recent<string, Parsed>;
  resultCache: ResultCache;
}

const GENERATION_BYTES = 3 * 1024 * 1024;

export function emptyStore(): Store {
  return {
    stamps: new LuaMap(),
    keys: new LuaMap(),
    reasons: new LuaMap(),
    postings: new LuaMap(),
    fileCount: 0,
    revision: 0,
    isDirty: false,
    parsed: recent(GENERATION_BYTES, ({ source }) => source.text.length),
    resultCache: emptyResultCache(),
  };
}

/** `reason` is "" for a file that was not skipped. */
export function putFile(store: Store, path: string, stamp: Stamp, keys: string, reason: string): void {
  const previous = store.keys.get(path);
  if (previous === undefined) store.fileCount++;
  if (previous !== keys) {
    if (previous !== undefined) removePostings(store.postings, path, previous);
    addPostings(store.postings, path, keys);
    store.keys.set(path, keys);
    store.revision++;
  }
  store.isDirty ||= previous !== keys || store.stamps.get(path) !== stamp;
  store.stamps.set(path, stamp);
  if (reason !== "") store.reasons.set(path, reason);
  else if (previous !== undefined) store.reasons.delete(path);
}

export function removeFile(store: Store, path: string): void {
  const keys = store.keys.get(path);
  if (keys === undefined) return;
  removePostings(store.postings, path, keys);
  for (const byPath of [store.stamps, store.keys, store.reasons]) byPath.delete(path);
  forget(store.parsed, path);
  store.fileCount--;
  store.revision++;
  store.isDirty = true;
}

/** A copy, since a table must not grow while a task is suspended in the middle of it. */
export function pathsIn(store: Store): string[] {
  const paths: string[] = [];
  let count = 0;
  for (const [path] of store.stamps) paths[count++] = path;
  return paths;
}
