// Starts the workers of one job and gathers what they find.
import { distinct } from "../../base/lists";
import { breatheDeeply } from "../../base/pacing";
import { pathIn } from "../../base/paths";
import { capture } from "../../base/text";
import { causeOf, realPath, writeNew } from "../../disk/files";
import { readPacked } from "../../disk/packed-file";
import type { Batch } from "../batch";
import { giveWay, suspend } from "../tasks";
import { type Job, type JobResult, LOTS } from "./job";
import type { Assignment } from "./main";

export const MAX_WORKERS = 8;
const NICENESS = 5;
const THIS_FILE = realPath(string.sub(debug.getinfo(1, "S")?.source ?? "", 2));
const SCRIPT = pathIn(vim.fs.dirname(vim.fs.dirname(vim.fs.dirname(THIS_FILE))), "headless.lua");

const alive = new LuaSet<SystemProcess>();

function commandFor(words: string[]): string[] {
  return [vim.v.progpath, "-u", "NONE", "-i", "NONE", "-n", "-l", SCRIPT, ...words];
}

/** Starts a headless Neovim for each list of words, and gives a function that waits for them all. Any may fail. */
export function startHelpers(module: string, calls: string[][]): () => void {
  let running = 0;
  let onAllExited: ((value: true) => void) | undefined;
  for (const words of calls) {
    const [isStarted, process] = pcall(vim.system, commandFor([module, ...words]), { stdout: false as const }, () => {
      alive.delete(process as SystemProcess);
      if (--running === 0) onAllExited?.(true);
    });
    if (!isStarted) continue;
    alive.add(process);
    running++;
  }
  return () => {
    if (running > 0) suspend<true>((resume) => (onAllExited = resume));
  };
}

/** Deals lines out to workers that leave their results on disk, and waits for them. A failure only leaves work undone. */
export function dealOut(module: string, lines: string[]): void {
  const count = math.min(vim.uv.available_parallelism(), MAX_WORKERS);
  const files: string[] = [];
  for (const index of $range(0, count - 1)) {
    const file = vim.fn.tempname();
    if (writeNew(file, [lines.filter((_, at) => at % count === index).join("\n")]) === undefined) files.push(file);
  }
  startHelpers(
    module,
    files.map((file) => [file]),
  )();
  for (const file of files) vim.uv.fs_unlink(file);
}

export function killWorkers(): void {
  for (const process of alive) process.kill("sigkill");
}

/**
 * Workers under way.
 * @noSelf
 */
export interface Pool {
  /** Stops them. */
  dismiss: () => void;
  /** Waits for them. Gives the reason where they failed. */
  result: () => JobResult | string;
}

function exitReason({ code, signal, stderr }: SystemResult): string | undefined {
  if (signal !== 0) return `the worker was stopped by signal ${signal}`;
  if (code === 0) return undefined;
  return `the worker failed: ${capture(stderr ?? "", "[^\r\n]+") ?? `exit code ${code}`}`;
}

function readResults(files: string[]): JobResult | string {
  const whole: JobResult = { batches: [], shards: [], skipped: [], scripts: [], read: [] };
  const take = (piece: Partial<Batch & JobResult>) => {
    if (piece.paths !== undefined) whole.batches.push(piece as Batch);
    for (const shard of piece.shards ?? []) whole.shards.push(shard);
    for (const skipped of piece.skipped ?? []) whole.skipped.push(skipped);
    for (const path of piece.scripts ?? []) whole.scripts.push(path);
    for (const script of piece.read ?? []) whole.read.push(script);
    return true;
  };
  for (const file of files) if (!readPacked(file, [], take)) return "the worker left no result";
  // Every worker lists the top folders.
  whole.skipped = distinct(whole.skipped, ({ path }) => path);
  whole.scripts = distinct(whole.scripts);
  return whole;
}

/** `onProgress` is called from libuv callbacks. Results pass by file, as Neovim 0.10 can lose the end of a pipe. */
export function startWorkers(job: Job, onProgress: (done: number, total: number) => void): Pool {
  const count = math.min(vim.uv.available_parallelism(), MAX_WORKERS);
  const assignmentFile = vim.fn.tempname();
  const assignment: Assignment = { job, runtimepath: job.treesitter && vim.o.runtimepath };
  const unwritten = writeNew(assignmentFile, [vim.mpack.encode(assignment)]);
  let failure = unwritten === undefined ? undefined : `the worker's job could not be written: ${unwritten}`;
  let onAllExited: ((value: true) => void) | undefined;
  const processes = new LuaSet<SystemProcess>();
  const resultFiles: string[] = [];
  const counts = new LuaMap<number, [number, number]>();

  function report(index: number, output: string): void {
    const [done, total] = string.match(output, "(%d+) (%d+)%s+$");
    if (total === undefined) return;
    counts.set(index, [tonumber(done) ?? 0, tonumber(total) ?? 0]);
    let [allDone, allTotal] = [0, 0];
    for (const [, each] of counts) [allDone, allTotal] = [allDone + each[0], math.max(allTotal, each[1])];
    onProgress(math.min(allDone, allTotal), allTotal);
  }

  function abandon(reason: string | undefined): void {
    if (reason === undefined) return;
    failure ??= reason;
    for (const process of processes) process.kill("sigkill");
  }

  function start(index: number): void {
    resultFiles.push(`${assignmentFile}.${index}`);
    const words = ["mybatis.project.workers.main", assignmentFile, resultFiles[index], `${index}`];
    const stdout = (_: unknown, output: string | undefined) => {
      report(index, output ?? "");
    };
    const process = vim.system(commandFor(words), { stdout }, (exit) => {
      alive.delete(process);
      processes.delete(process);
      abandon(exitReason(exit));
      if (processes.isEmpty()) onAllExited?.(true);
    });
    // With a worker on every core, the editor must still get its turn at once.
    vim.uv.os_setpriority(process.pid, math.min((vim.uv.os_getpriority(process.pid)[0] ?? 0) + NICENESS, 19));
    alive.add(process);
    processes.add(process);
  }

  for (let index = 0; index < count && failure === undefined; index++) {
    // Starting a process takes a whole slice.
    giveWay();
    const [isStarted, cause] = pcall(start, index);
    if (!isStarted) abandon(`the worker could not start: ${causeOf(cause)}`);
    breatheDeeply();
  }
  return {
    dismiss: () => {
      abandon("the workers were dismissed");
    },
    result: () => {
      if (!processes.isEmpty()) suspend<true>((resume) => (onAllExited = resume));
      const result = failure ?? readResults(resultFiles);
      for (const file of [assignmentFile, ...resultFiles]) vim.uv.fs_unlink(file);
      for (const lot of $range(0, LOTS - 1)) vim.uv.fs_unlink(`${assignmentFile}.lot${lot}`);
      return result;
    },
  };
}
