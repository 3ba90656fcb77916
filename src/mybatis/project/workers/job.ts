// The work on a project's files that is handed to workers. Where none can run, the editor does it in slices.
import { breathe } from "../../base/pacing";
import { filenameOf } from "../../base/paths";
import { matches } from "../../base/text";
import type { TreesitterOptions } from "../../disk/backends";
import { ROOT_FOLDER, type Scope } from "../../disk/exclusions";
import { settledStampOf, stampOf, unreadable } from "../../disk/files";
import { listBelow, type Listing, type Skipped } from "../../disk/scan";
import type { ScriptFile } from "../../disk/scripts";
import type { Lstat } from "../../disk/statx";
import { addInverted, digestOf, idIn, type Inverted, shardsOf } from "../../index/postings";
import { addToBatches, type Batch } from "../batch";

export interface Job extends Scope {
  /** Whether to parse the files, or only to stamp them. */
  parses: boolean;
  /** In place of all the project's files. */
  paths?: string[];
  /** Those are scripts, which are no part of the index. */
  isOfScripts?: boolean;
  /** The part of the postings that the first worker makes. Each further one makes the next. */
  firstPart: number;
  fileencodings: string;
  treesitter?: TreesitterOptions;
}

export interface JobResult {
  batches: Batch[];
  shards: string[];
  /** Folders, links, and files that cannot even be stamped. */
  skipped: Skipped[];
  /** The SQL scripts that were listed, and those that were read. */
  scripts: string[];
  read: ScriptFile[];
}

/** @noSelf */
export interface Share {
  index: number;
  /** Whether a lot falls to this worker. It is true for the first that asks. */
  claims: (lot: number) => boolean;
}

export const ALONE: Share = { index: 0, claims: () => true };

/** The work is dealt out in lots as workers come free, since one may get less of a core than another. */
export const LOTS = 48;

/** A module's source set, or a folder as deep as `src/main/java/org/shop/order`, where packages begin to branch. */
function isDealtOutWhole(path: string): boolean {
  return matches(path, "/src/[^/]+$") || matches(path, "/.*/.*/.*/.*/");
}

/** It rests on the path alone, so workers agree even while files come and go. */
function lotOf(path: string): number {
  let sum = 0;
  for (const at of $range(1, path.length)) sum += string.byte(path, at) * at;
  return (sum % 1009) % LOTS;
}

/** Stamping is mostly listing, so folders are dealt out whole. Parsing is dealt out by file, which is more even. */
function lotsOf(job: Job): { lots: Listing[]; skipped: Skipped[]; scripts: string[]; total: number } {
  const { paths, folders, skipped, scripts } =
    job.paths === undefined
      ? listBelow(job, [ROOT_FOLDER], job.parses ? undefined : isDealtOutWhole)
      : { paths: job.paths, folders: [], skipped: [], scripts: [] };
  const lots: Listing[] = [];
  while (lots.length < LOTS) lots.push({ paths: [], folders: [], skipped: [], scripts: [] });
  for (const path of paths) {
    lots[lotOf(path)].paths.push(path);
    breathe();
  }
  for (const folder of folders) lots[lotOf(folder.path)].folders.push(folder);
  return { lots, skipped, scripts, total: paths.length };
}

type Recorder = (batches: Batch[], path: string, stat: vim.uv.Stat) => void;

/** A worker that only stamps files never loads the parsers. */
function parsingRecorder({ root, fileencodings, treesitter }: Job, part: number, inverted: Inverted): Recorder {
  const { keysOf } = require("../../index/file-keys") as typeof import("../../index/file-keys");
  const { readSource } = require("../../disk/sources") as typeof import("../../disk/sources");
  const { treesitterBackends } = require("../../disk/backends") as typeof import("../../disk/backends");
  const { SKIMMING } = require("../../parser/source") as typeof import("../../parser/source");
  const backends = treesitter === undefined ? SKIMMING : treesitterBackends(treesitter, math.huge);
  const reader = { root, fileencodings, backends };
  let file = 0;
  return (batches, path, stat) => {
    const stamp = settledStampOf(stat);
    const source = readSource(reader, path, stat.size);
    const keys = keysOf(source);
    addInverted(inverted, ++file, keys);
    addToBatches(batches, path, stamp, { id: idIn(part, file), digest: digestOf(keys), reason: source.skipped ?? "" });
  };
}

function scriptRecorder({ root, fileencodings }: Job, read: ScriptFile[]): Recorder {
  const { readScript } = require("../../disk/scripts") as typeof import("../../disk/scripts");
  return (_, path, stat) => {
    const stamp = settledStampOf(stat);
    read.push(Object.assign(readScript(root, path, stat.size, fileencodings), { stamp }));
  };
}

export function runJob(
  job: Job,
  share: Share,
  onProgress: (done: number, total: number) => void,
  lstat: Lstat = vim.uv.fs_lstat,
): JobResult {
  const { lots, skipped, scripts, total } = lotsOf(job);
  const [part, inverted]: [number, Inverted] = [job.firstPart + share.index, new LuaMap()];
  const read: ScriptFile[] = [];
  const record: Recorder =
    job.isOfScripts === true
      ? scriptRecorder(job, read)
      : job.parses
        ? parsingRecorder(job, part, inverted)
        : (batches, path, stat) => {
            addToBatches(batches, path, stampOf(stat));
          };
  const batches: Batch[] = [];
  let done = 0;
  if (job.parses) onProgress(done, total);
  for (const number of $range(0, LOTS - 1)) {
    const { paths, folders } = lots[number];
    if (paths.length + folders.length === 0 || !share.claims(number)) continue;
    const deep = listBelow(job, folders);
    for (const each of deep.skipped) skipped.push(each);
    for (const each of deep.scripts) scripts.push(each);
    for (const path of paths.concat(deep.paths)) {
      const [stat, failure] = lstat(job.isOfScripts === true ? filenameOf(job.root, path) : `${job.root}/${path}`);
      if (stat?.type === "file") record(batches, path, stat);
      else if (failure?.startsWith("ENOENT") === false) skipped.push({ path, reason: unreadable(failure) });
      if (job.parses && ++done % (job.isOfScripts === true ? 10 : 100) === 0) onProgress(done, total);
      breathe();
    }
  }
  if (job.parses) onProgress(done, total);
  return { batches, shards: shardsOf(part, inverted, breathe), skipped, scripts, read };
}
