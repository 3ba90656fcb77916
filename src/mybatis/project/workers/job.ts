// The work on a project's files that is handed to workers. Where none can run, the editor does it in slices.
import { breathe } from "../../base/pacing";
import type { TreesitterOptions } from "../../disk/backends";
import type { Scope } from "../../disk/exclusions";
import { settledStampOf, stampOf, unreadable } from "../../disk/files";
import { listProject, type Skipped } from "../../disk/scan";
import type { Lstat } from "../../disk/statx";
import { addInverted, digestOf, idIn, type Inverted, shardsOf } from "../../index/postings";
import { addToBatches, type Batch } from "../batch";

export interface Job extends Scope {
  /** Whether to parse the files, or only to stamp them. */
  parses: boolean;
  /** In place of all the project's files. */
  paths?: string[];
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
}

export interface Share {
  index: number;
  count: number;
}

/** Java's packages begin to branch about here: `modules/a/src/main/java/org/shop/order`. */
const BRANCHING_DEPTH = 8;

/**
 * Which files and folders fall to a worker. It rests on the path alone, so workers agree even while files come and go.
 * Stamping is mostly listing, so deep folders are dealt out whole. Parsing is dealt out by file, which is more even.
 */
function taker({ index, count }: Share, dealsFolders: boolean): (path: string, isFolder: boolean) => boolean {
  const deepest = dealsFolders ? BRANCHING_DEPTH : math.huge;
  if (count === 1) return () => true;
  return (path, isFolder) => {
    let [depth, sum] = [1, 0];
    for (const at of $range(1, path.length)) {
      const byte = string.byte(path, at);
      if (byte === 47 && ++depth > deepest) return true;
      sum += byte * at;
    }
    return (isFolder && depth < deepest) || (sum % 1009) % count === index;
  };
}

type Recorder = (batches: Batch[], path: string, stat: vim.uv.Stat) => void;

/** A worker that only stamps files never loads the parsers. */
function parsingRecorder({ root, fileencodings, treesitter }: Job, part: number, inverted: Inverted): Recorder {
  const { keysOf } = require("../../index/file-keys") as typeof import("../../index/file-keys");
  const { readSource } = require("../../disk/sources") as typeof import("../../disk/sources");
  const { treesitterBackends } = require("../../disk/backends") as typeof import("../../disk/backends");
  const reader = { root, fileencodings, backends: treesitter && treesitterBackends(treesitter, math.huge) };
  let file = 0;
  return (batches, path, stat) => {
    const stamp = settledStampOf(stat);
    const source = readSource(reader, path, stat.size);
    const keys = keysOf(source);
    addInverted(inverted, ++file, keys);
    addToBatches(batches, path, stamp, { id: idIn(part, file), digest: digestOf(keys), reason: source.skipped ?? "" });
  };
}

export function runJob(
  job: Job,
  share: Share,
  onProgress: (done: number, total: number) => void,
  lstat: Lstat = vim.uv.fs_lstat,
): JobResult {
  const takes = taker(share, !job.parses);
  const { paths, skipped } =
    job.paths === undefined
      ? listProject(job, takes)
      : { paths: job.paths.filter((path) => takes(path, false)), skipped: [] as Skipped[] };
  const [part, inverted]: [number, Inverted] = [job.firstPart + share.index, new LuaMap()];
  const record: Recorder = job.parses
    ? parsingRecorder(job, part, inverted)
    : (batches, path, stat) => {
        addToBatches(batches, path, stampOf(stat));
      };
  const batches: Batch[] = [];
  for (const index of $range(0, paths.length - 1)) {
    if (job.parses && index % 100 === 0) onProgress(index, paths.length);
    const [stat, failure] = lstat(`${job.root}/${paths[index]}`);
    if (stat?.type === "file") record(batches, paths[index], stat);
    else if (failure?.startsWith("ENOENT") === false) skipped.push({ path: paths[index], reason: unreadable(failure) });
    breathe();
  }
  if (job.parses) onProgress(paths.length, paths.length);
  return { batches, shards: shardsOf(part, inverted, breathe), skipped };
}
