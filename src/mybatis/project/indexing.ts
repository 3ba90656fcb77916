// Brings the whole index up to date: from nothing, from the snapshot, or from what it was.
import { fail } from "../base/failure";
import { breathe } from "../base/pacing";
import { config } from "../config";
import { causeOf } from "../disk/files";
import { optionsOf } from "../disk/project-file";
import type { ScriptFile } from "../disk/scripts";
import { addShard } from "../index/postings";
import { announce, noteChange, noteUnlisted, type Project } from "./project";
import { loadSnapshot } from "./snapshot/format";
import { persistNow, persistSoon } from "./snapshot/persistence";
import { filesInSnapshot } from "./snapshot/storage";
import { compactIfDue, emptyStore, pathsIn, putEntry, removeFile, type Store } from "./store";
import { ALONE, type Job, type JobResult, runJob } from "./workers/job";
import { MAX_WORKERS, type Pool, startWorkers } from "./workers/pool";

/** Up to these counts, starting workers would take longer than the work. */
const MOST_TO_LIST_IN_EDITOR = 2500;
const MOST_TO_PARSE_IN_EDITOR = 100;
/** The first snapshot of more files is written after the answer that waits for the index. */
const MOST_TO_WRITE_AT_ONCE = 1000;

/** With a store to fill, the job parses. Without one it only lists. */
function jobFor({ root, exclude, fileencodings }: Project, store?: Store, paths?: string[]): Job {
  const [parses, firstPart] = [store !== undefined, (store?.lastPart ?? 0) + 1];
  if (store !== undefined) store.lastPart += MAX_WORKERS;
  const { treesitter } = config().parser;
  return {
    root,
    exclude,
    fileencodings,
    parses,
    paths,
    firstPart,
    treesitter: parses && treesitter.index ? treesitter : undefined,
  };
}

function progressReporter(project: Project): (done: number, total: number) => void {
  return (done, total) => {
    if (project.progress === undefined) return;
    project.progress = { done, total };
    announce(project, "progress");
  };
}

function inEditor(project: Project, job: Job): JobResult {
  return runJob({ ...job, treesitter: undefined }, ALONE, progressReporter(project));
}

/** Where the workers fail, the editor does their work: slower, but the user gets an answer. */
function resultOf(project: Project, job: Job, pool: Pool | undefined): JobResult {
  const result = pool?.result();
  if (result !== undefined) project.workerFailure = typeof result === "string" ? result : undefined;
  return typeof result === "object" ? result : inEditor(project, job);
}

function startIndexing(project: Project, job: Job): Pool {
  project.progress = { done: 0, total: 0 };
  announce(project, "start");
  return startWorkers(job, progressReporter(project));
}

/** What the editor has read since the pass began is at least as new as what the pass found. */
function isTouched({ touched }: Project, path: string): boolean {
  return touched?.has(path) === true;
}

function putAll(project: Project, store: Store, { batches, shards }: JobResult): void {
  for (const shard of shards) {
    addShard(store.postings, shard);
    breathe();
  }
  for (const { paths, stamps, ids, digests, reasons } of batches) {
    for (const index of $range(0, paths.length - 1)) {
      const entry = { id: ids[index], digest: digests[index], reason: reasons[index] };
      if (!isTouched(project, paths[index])) putEntry(store, paths[index], stamps[index], entry);
      breathe();
    }
  }
}

function removeUnlisted(project: Project, store: Store, { batches }: JobResult): void {
  const listed = new LuaSet<string>();
  for (const { paths } of batches) {
    for (const path of paths) listed.add(path);
    breathe();
  }
  for (const path of pathsIn(store)) {
    if (!listed.has(path) && !isTouched(project, path)) removeFile(store, path);
    breathe();
  }
}

/** Parses only the files that are new or have changed. Gives whether any had. */
function reconcile(project: Project, store: Store, listing: JobResult): boolean {
  const changed: string[] = [];
  let knownCount = 0;
  for (const { paths, stamps } of listing.batches) {
    for (const index of $range(0, paths.length - 1)) {
      const stamp = store.stamps.get(paths[index]);
      if (stamp !== undefined) knownCount++;
      if (stamp !== stamps[index]) changed.push(paths[index]);
      breathe();
    }
  }
  const hasRemoved = knownCount !== store.fileCount || project.touched?.isEmpty() === false;
  const revision = store.revision;
  if (hasRemoved) removeUnlisted(project, store, listing);
  noteUnlisted(project, listing.skipped);
  project.scripts = listing.scripts;
  if (changed.length === 0) return store.revision !== revision;
  const job = jobFor(project, store, changed);
  putAll(
    project,
    store,
    resultOf(project, job, changed.length > MOST_TO_PARSE_IN_EDITOR ? startIndexing(project, job) : undefined),
  );
  return true;
}

/** Workers read them, unless that would take longer. */
export function readScripts(project: Project, paths: string[], isMuch: boolean): ScriptFile[] {
  const job: Job = { ...jobFor(project, undefined, paths), parses: true, isOfScripts: true };
  const { read } = resultOf(project, job, isMuch ? startIndexing(project, job) : undefined);
  if (isMuch && !project.isScanning) {
    project.progress = undefined;
    announce(project, "done");
  }
  return read;
}

/** An explicit rebuild has no fallback: the user wants to hear that workers fail. */
function rebuild(project: Project, isExplicit: boolean): Store {
  const store = project.store ?? emptyStore();
  const job = jobFor(project, store);
  const pool = startIndexing(project, job);
  const result = isExplicit ? pool.result() : resultOf(project, job, pool);
  if (typeof result === "string") fail(result);
  if (store.fileCount > 0) removeUnlisted(project, store, result);
  putAll(project, store, result);
  store.fileencodings = job.fileencodings;
  noteUnlisted(project, result.skipped);
  project.scripts = result.scripts;
  store.isDirty = true;
  return store;
}

/** Workers list the files while the editor loads the snapshot. Undefined where there is none to go by. */
function catchUp(project: Project): { store: Store; hasChanged: boolean } | undefined {
  const fileCount = project.store?.fileCount ?? filesInSnapshot(project.root);
  if (fileCount === undefined) return undefined;
  const job = jobFor(project);
  const pool = fileCount > MOST_TO_LIST_IN_EDITOR ? startWorkers(job, () => undefined) : undefined;
  const store = project.store ?? loadSnapshot(project.root, project.fileencodings);
  if (store !== undefined) return { store, hasChanged: reconcile(project, store, resultOf(project, job, pool)) };
  pool?.dismiss();
  pool?.result();
  return undefined;
}

/** One pass over the project. Call it in a task, and one at a time. */
export function updateIndex(project: Project, isRebuild: boolean): void {
  const [listing, failure] = vim.uv.fs_scandir(project.root);
  if (listing === undefined) fail(`${project.root} cannot be read: ${causeOf(failure)}`);
  const decodesAlike = project.store === undefined || project.store.fileencodings === vim.o.fileencodings;
  [project.fileencodings, project.touched] = [vim.o.fileencodings, new LuaSet()];
  project.exclude = optionsOf(project.root).config.exclude;

  const isFirst = project.store === undefined;
  const caughtUp = isRebuild || !decodesAlike ? undefined : catchUp(project);
  const store = caughtUp?.store ?? rebuild(project, isRebuild);
  if (caughtUp === undefined) store.parsed = emptyStore().parsed;
  project.store = store;
  compactIfDue(store);

  // Whoever asks for a rebuild waits to hear how the write went.
  if (isRebuild || (caughtUp === undefined && store.fileCount <= MOST_TO_WRITE_AT_ONCE)) persistNow(project);
  else persistSoon(project);
  if (isFirst || caughtUp?.hasChanged !== false || project.wantsSchema === true) noteChange(project);
}
