// The index on disk. It is a cache, and it may come from a stranger's repository: whatever is amiss, it is not used.
import { breathe, breatheDeeply } from "../../base/pacing";
import { matches } from "../../base/text";
import { config } from "../../config";
import { causeOf, readWhole, writeNew } from "../../disk/files";
import { decodeInPieces, encodeInPieces, tryDecode } from "../../disk/packing";
import { addToBatches, type Batch } from "../batch";
import { emptyStore, pathsIn, putFile, type Store } from "../store";

const uv = vim.uv;

const TOOL = "nvim-mybatis";
/** Raise it whenever a file's keys change. */
export const SNAPSHOT_VERSION = 3;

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

function isWritable(path: string): boolean {
  const [isAllowed] = uv.fs_access(path, "W");
  return isAllowed === true;
}

/** In the project where we may write there, and never through a link. */
export function snapshotPath(root: string): string {
  const folder = vim.fs.joinpath(root, ".nvim_mybatis");
  const [stat] = uv.fs_lstat(folder);
  const isUsable = stat === undefined ? isWritable(root) : stat.type === "directory" && isWritable(folder);
  if (isUsable && config().snapshot.location === "project") return vim.fs.joinpath(folder, "index.mpack");
  return vim.fs.joinpath(vim.fn.stdpath("cache"), "mybatis", string.sub(vim.fn.sha256(root), 1, 24), "index.mpack");
}

const TYPICAL_BYTES_PER_FILE = 250;

/** About how many files the snapshot holds, judged without reading it. Undefined where there is none. */
export function filesInSnapshot(root: string): number | undefined {
  const [stat] = uv.fs_lstat(snapshotPath(root));
  return stat?.type === "file" ? stat.size / TYPICAL_BYTES_PER_FILE : undefined;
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

const ABANDONED_AFTER_SECONDS = 600;

/** Removes the drafts of Neovims that were killed while writing. */
function sweepDrafts(folder: string): void {
  const [listing] = uv.fs_scandir(folder);
  while (listing !== undefined) {
    const [name] = uv.fs_scandir_next(listing);
    if (name === undefined) return;
    if (!matches(name, "^index%.mpack%.[%d.]+$")) continue;
    const [stat] = uv.fs_lstat(vim.fs.joinpath(folder, name));
    if (stat !== undefined && os.time() - stat.mtime.sec > ABANDONED_AFTER_SECONDS)
      uv.fs_unlink(vim.fs.joinpath(folder, name));
  }
}

/** Replaces the snapshot in one step, or leaves it as it was and gives the cause. */
export function writeSnapshot(root: string, store: Store): string | undefined {
  store.isDirty = false;
  const pieces = encode(store);
  const [rootStat] = uv.fs_stat(root);
  if (rootStat === undefined) return "the project's folder is gone";
  const path = snapshotPath(root);
  const folder = vim.fs.dirname(path);
  pcall(vim.fn.mkdir, folder, "p");
  writeNew(vim.fs.joinpath(folder, ".gitignore"), ["*\n"]);
  sweepDrafts(folder);
  const draft = string.format("%s.%d.%.0f", path, uv.os_getpid(), uv.hrtime());
  const failure = writeNew(draft, pieces);
  if (failure !== undefined) return failure;
  const [isRenamed, renameFailure] = uv.fs_rename(draft, path);
  if (isRenamed === true) return undefined;
  uv.fs_unlink(draft);
  return causeOf(renameFailure);
}
