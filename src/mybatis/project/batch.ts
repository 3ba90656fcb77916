// What is known of many files, in a form that is quick to encode: for a worker's result and for the snapshot.
import type { Stamp } from "../disk/files";

/** Parallel lists. A listing has neither keys nor reasons. */
export interface Batch {
  paths: string[];
  stamps: Stamp[];
  keys: string[];
  /** Why each file was skipped, or "". */
  reasons: string[];
}

/** Small enough to decode within a slice. */
const BATCH_SIZE = 500;

export function addToBatches(batches: Batch[], path: string, stamp: Stamp, keys?: string, reason = ""): void {
  let batch = batches[batches.length - 1] as Batch | undefined;
  if (batch === undefined || batch.paths.length >= BATCH_SIZE) {
    batch = { paths: [], stamps: [], keys: [], reasons: [] };
    batches.push(batch);
  }
  batch.paths.push(path);
  batch.stamps.push(stamp);
  if (keys === undefined) return;
  batch.keys.push(keys);
  batch.reasons.push(reason);
}
