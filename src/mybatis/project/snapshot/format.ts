// The index on disk. It is a cache, and it may come from a stranger's repository: whatever is amiss, it is not used.
import { breathe } from "../../base/pacing";
import { matches } from "../../base/text";
import { type Label, packed, readPacked } from "../../disk/packed-file";
import { addShard, shardNumbers } from "../../index/postings";
import { addToBatches, type Batch, piecesOf } from "../batch";
import { emptyStore, pathsIn, putEntry, type Store } from "../store";
import { snapshotPath, storeSnapshot } from "./storage";

/** Raise it whenever a file's keys change. */
export const SNAPSHOT_VERSION = 8;

function labelFor(fileencodings: string): Label {
  return [
    ["tool", "nvim-mybatis"],
    ["version", SNAPSHOT_VERSION],
    ["fileencodings", fileencodings],
  ];
}

function staysInside(path: string): boolean {
  if (string.byte(path) === 47 || string.byte(path) === 92 || string.byte(path, 2) === 58) return false;
  const [dotsAt] = string.find(path, "..", 1, true);
  return dotsAt === undefined || !matches(`/${path}/`, "[/\\]%.%.[/\\]");
}

function isList(value: unknown): value is unknown[] {
  return typeof value === "object";
}

function loadBatch(store: Store, { paths, stamps, ids, digests, reasons }: Record<string, unknown>): boolean {
  if (!isList(paths) || !isList(stamps) || !isList(ids) || !isList(digests) || !isList(reasons)) return false;
  for (const index of $range(0, paths.length - 1)) {
    const [path, stamp, id, digest, reason] = [paths[index], stamps[index], ids[index], digests[index], reasons[index]];
    if (typeof path !== "string" || !staysInside(path) || typeof reason !== "string") return false;
    // No table takes a NaN for a key.
    if (typeof stamp !== "number" || typeof digest !== "number" || typeof id !== "number" || !(id >= 0)) return false;
    putEntry(store, path, stamp, { id, digest, reason });
    breathe();
  }
  return true;
}

function loadPiece(store: Store, piece: Record<string, unknown>): boolean {
  const { shards, lastPart, dropped } = piece;
  if (typeof lastPart === "number" && typeof dropped === "number") {
    [store.lastPart, store.dropped] = [lastPart, dropped];
    return lastPart >= 0 && lastPart < 2 ** 28;
  }
  if (!isList(shards)) return loadBatch(store, piece);
  for (const shard of shards) {
    if (typeof shard !== "string") return false;
    addShard(store.postings, shard);
  }
  return true;
}

export function loadSnapshot(root: string, fileencodings = vim.o.fileencodings): Store | undefined {
  return readStore(snapshotPath(root), fileencodings);
}

export function readStore(file: string, fileencodings: string): Store | undefined {
  const store = emptyStore();
  if (!readPacked(file, labelFor(fileencodings), (piece) => loadPiece(store, piece))) return undefined;
  store.fileencodings = fileencodings;
  store.isDirty = false;
  return store;
}

export function encodeStore(store: Store): string[] {
  const { stamps, ids, digests, reasons, postings, dropped } = store;
  const batches: Batch[] = [];
  for (const path of pathsIn(store)) {
    const [stamp, id, digest] = [stamps.get(path), ids.get(path), digests.get(path)];
    if (stamp !== undefined && id !== undefined && digest !== undefined)
      addToBatches(batches, path, stamp, { id, digest, reason: reasons.get(path) ?? "" });
    breathe();
  }
  // The postings may be rid of an id that was dropped meanwhile.
  if (store.dropped !== dropped) return encodeStore(store);
  const shards = shardNumbers(postings).map((number) => postings.shards.get(number) ?? "");
  const counts = { lastPart: store.lastPart, dropped: dropped - store.purged };
  return packed(labelFor(store.fileencodings ?? ""), piecesOf(batches, shards).concat([counts]));
}

/** Replaces the snapshot in one step, or leaves it as it was and gives the cause. */
export function writeSnapshot(root: string, store: Store): string | undefined {
  store.isDirty = false;
  return storeSnapshot(root, encodeStore(store));
}
