// What is known of many files, in a form that is quick to encode: for a worker's result and for the snapshot.
import type { Stamp } from "../disk/files";

/** What the index holds of a file, beside its stamp and its keys. */
export interface Entry {
  /** What the postings call it. */
  id: number;
  /** Of its keys. */
  digest: number;
  /** Why it was skipped, or "". */
  reason: string;
}

/** Parallel lists. A listing has only the first two. */
export interface Batch {
  paths: string[];
  stamps: Stamp[];
  ids: number[];
  digests: number[];
  reasons: string[];
}

/** Small enough to decode within a slice. */
const [BATCH_SIZE, GROUP_BYTES] = [500, 64 * 1024];

export function addToBatches(batches: Batch[], path: string, stamp: Stamp, entry?: Entry): void {
  let batch = batches[batches.length - 1] as Batch | undefined;
  if (batch === undefined || batch.paths.length >= BATCH_SIZE) {
    batch = { paths: [], stamps: [], ids: [], digests: [], reasons: [] };
    batches.push(batch);
  }
  batch.paths.push(path);
  batch.stamps.push(stamp);
  if (entry === undefined) return;
  batch.ids.push(entry.id);
  batch.digests.push(entry.digest);
  batch.reasons.push(entry.reason);
}

/** Files and their postings, as values that are each quick to encode. */
export function piecesOf(batches: Batch[], shards: string[]): object[] {
  const pieces: object[] = batches.slice();
  let [group, bytes] = [[] as string[], math.huge];
  for (const shard of shards) {
    if (bytes > GROUP_BYTES) {
      [group, bytes] = [[], 0];
      pieces.push({ shards: group });
    }
    group.push(shard);
    bytes += shard.length;
  }
  return pieces;
}
