// The index on disk. It is a cache, and it may come from a stranger's repository: whatever is amiss, it is not used.
import { breathe, breatheDeeply } from "../../base/pacing";
import { matches } from "../../base/text";
import { readWhole } from "../../disk/files";
import { decodeInPieces, encodeInPieces, tryDecode } from "../../disk/packing";
import { addToBatches, type Batch } from "../batch";
import { emptyStore, pathsIn, putFile, type Store } from "../store";
import { snapshotPath, storeSnapshot } from "./storage";

const TOOL = "nvim-mybatis";
/** Raise it whenever a file's keys change. */
export const SNAPSHOT_VERSION = 5;

interface Snapshot {
  tool: string;
  version: number;
  fileencodings?: string;
  /** Each is an encoded `Batch`, so that it can be checked and decoded within one slice. */
  batches: string[];
  checksums: number[];
}

function checksumOf(bytes: string): number {
  // Fletcher's two sums stay exact in a double for a block this long, so the slow modulo is rare.
  const [block, modulus] = [65536, 67108859];
  let [sum, sumOfSums] = [1, 0];
  for (const from of $range(1, bytes.length, block)) {
    for (const at of $range(from, math.min(from + block - 1, bytes.length))) {
      sum += string.byte(bytes, at);
      sumOfSums += sum;
    }
    [sum, sumOfSums] = [sum % modulus, sumOfSums % modulus];
  }
  return sumOfSums * modulus + sum;
}

function staysInside(path: string): boolean {
  if (string.byte(path) === 47 || string.byte(path) === 92 || string.byte(path, 2) === 58) return false;
  const [dotsAt] = string.find(path, "..", 1, true);
  return dotsAt === undefined || !matches(`/${path}/`, "[/\\]%.%.[/\\]");
}

function loadBatch(store: Store, bytes: unknown, checksum: unknown): boolean {
  if (typeof bytes !== "string" || checksumOf(bytes) !== checksum) return false;
  breatheDeeply();
  const { paths, stamps, keys, reasons } = (tryDecode(bytes) ?? {}) as Partial<Record<keyof Batch, unknown[]>>;
  if (
    typeof paths !== "object" ||
    typeof stamps !== "object" ||
    typeof keys !== "object" ||
    typeof reasons !== "object"
  ) {
    return false;
  }
  for (const index of $range(0, paths.length - 1)) {
    const [path, stamp, fileKeys, reason] = [paths[index], stamps[index], keys[index], reasons[index]];
    if (typeof path !== "string" || !staysInside(path)) return false;
    if (typeof stamp !== "number" || typeof fileKeys !== "string" || typeof reason !== "string") return false;
    putFile(store, path, stamp, fileKeys, reason);
    breathe();
  }
  return true;
}

export function loadSnapshot(root: string, wantedEncodings = vim.o.fileencodings): Store | undefined {
  const { tool, version, fileencodings, batches, checksums } = decodeInPieces(readWhole(snapshotPath(root))) ?? {};
  if (tool !== TOOL || version !== SNAPSHOT_VERSION || fileencodings !== wantedEncodings) return undefined;
  if (!vim.islist(batches) || !vim.islist(checksums)) return undefined;
  breatheDeeply();
  const store = emptyStore();
  if (batches.length !== checksums.length) return undefined;
  for (const index of $range(0, batches.length - 1))
    if (!loadBatch(store, batches[index], checksums[index])) return undefined;
  store.fileencodings = wantedEncodings;
  store.isDirty = false;
  return store;
}

function encode(store: Store): string[] {
  const batches: Batch[] = [];
  for (const path of pathsIn(store)) {
    const stamp = store.stamps.get(path);
    if (stamp !== undefined) addToBatches(batches, path, stamp, store.keys.get(path), store.reasons.get(path));
    breathe();
  }
  const snapshot: Snapshot = {
    tool: TOOL,
    version: SNAPSHOT_VERSION,
    fileencodings: store.fileencodings,
    batches: [],
    checksums: [],
  };
  for (const batch of batches) {
    const bytes = vim.mpack.encode(batch);
    snapshot.batches.push(bytes);
    snapshot.checksums.push(checksumOf(bytes));
    breatheDeeply();
  }
  return encodeInPieces(snapshot);
}

/** Replaces the snapshot in one step, or leaves it as it was and gives the cause. */
export function writeSnapshot(root: string, store: Store): string | undefined {
  store.isDirty = false;
  return storeSnapshot(root, encode(store));
}
