// The index of one project in memory: each file's stamp and keys, and the files parsed most lately.
import { forget, type Recent, recent } from "../base/recent";
import type { Stamp } from "../disk/files";
import type { FileSource } from "../disk/sources";
import type { ResultCache } from "../index/dependencies";
import {
  addInverted,
  addShard,
  compact,
  digestOf,
  idIn,
  type Inverted,
  type Postings,
  shardsOf,
} from "../index/postings";
import { emptyResultCache } from "../index/result-cache";
import type { Entry } from "./batch";

export interface Parsed {
  stamp: Stamp;
  source: FileSource;
}

export interface Store {
  stamps: LuaMap<string, Stamp>;
  ids: LuaMap<string, number>;
  /** Of each file's keys. */
  digests: LuaMap<string, number>;
  /** Why a file was skipped. */
  reasons: LuaMap<string, string>;
  postings: Postings;
  /** The last part of the postings that was given out. */
  lastPart: number;
  /** How many ids have ceased to count, and how many of those the postings are rid of. */
  dropped: number;
  purged: number;
  fileCount: number;
  /** The 'fileencodings' that the files were decoded by, on which their keys rest. */
  fileencodings?: string;
  /** Grows whenever a file's keys change. */
  revision: number;
  /** It differs from the snapshot. */
  isDirty: boolean;
  parsed: Recent<string, Parsed>;
  /** The last files that a sweep has parsed and let go. One that it comes back to is worth keeping. */
  swept: Recent<string, boolean>;
  resultCache: ResultCache;
}

const GENERATION_BYTES = 3 * 1024 * 1024;
const GENERATION_OF_SWEPT = 200;

/** Of Java only the declarations are kept, which take a third of the memory that the same length of XML does. */
function weightOf({ source }: Parsed): number {
  return source.java === undefined ? source.text.length : source.text.length / 3;
}

export function emptyStore(): Store {
  return {
    stamps: new LuaMap(),
    ids: new LuaMap(),
    digests: new LuaMap(),
    reasons: new LuaMap(),
    postings: { shards: new LuaMap(), paths: new LuaMap() },
    lastPart: 0,
    dropped: 0,
    purged: 0,
    fileCount: 0,
    revision: 0,
    isDirty: false,
    parsed: recent(GENERATION_BYTES, weightOf),
    swept: recent(GENERATION_OF_SWEPT, () => 1),
    resultCache: emptyResultCache(),
  };
}

function dropId(store: Store, id: number): void {
  store.postings.paths.delete(id);
  store.dropped++;
}

function setStamp(store: Store, path: string, stamp: Stamp, reason: string): void {
  store.stamps.set(path, stamp);
  if (reason !== "") store.reasons.set(path, reason);
  else if (store.reasons.has(path)) store.reasons.delete(path);
}

/** For a file whose keys are among the postings already. */
export function putEntry(store: Store, path: string, stamp: Stamp, { id, digest, reason }: Entry): void {
  const previous = store.ids.get(path);
  if (previous === undefined) store.fileCount++;
  else dropId(store, previous);
  store.postings.paths.set(id, path);
  store.ids.set(path, id);
  if (store.digests.get(path) !== digest) store.revision++;
  store.digests.set(path, digest);
  setStamp(store, path, stamp, reason);
  store.isDirty = true;
}

/** `reason` is "" for a file that was not skipped. Gives whether its keys have changed. It never suspends. */
export function putFile(store: Store, path: string, stamp: Stamp, keys: string[], reason: string): boolean {
  const digest = digestOf(keys);
  if (store.digests.get(path) === digest) {
    store.isDirty ||= store.stamps.get(path) !== stamp;
    setStamp(store, path, stamp, reason);
    return false;
  }
  const [part, inverted]: [number, Inverted] = [++store.lastPart, new LuaMap()];
  addInverted(inverted, 0, keys);
  for (const shard of shardsOf(part, inverted)) addShard(store.postings, shard);
  putEntry(store, path, stamp, { id: idIn(part, 0), digest, reason });
  return true;
}

export function removeFile(store: Store, path: string): void {
  const id = store.ids.get(path);
  if (id === undefined) return;
  dropId(store, id);
  for (const byPath of [store.stamps, store.ids, store.digests, store.reasons]) byPath.delete(path);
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

/** Call it only between passes, when no id is on its way in. */
export function compactIfDue(store: Store): void {
  const { dropped, purged, fileCount } = store;
  if (2 * (dropped - purged) <= fileCount) return;
  compact(store.postings);
  store.purged = dropped;
}
