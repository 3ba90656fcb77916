// Starts the workers of one job and gathers what they find.
import { distinct } from "../../base/lists";
import { breatheDeeply } from "../../base/pacing";
import { pathIn } from "../../base/paths";
import { capture } from "../../base/text";
import { causeOf, realPath, writeNew } from "../../disk/files";
import { readPacked } from "../../disk/packed-file";
import type { Batch } from "../batch";
import { suspend } from "../tasks";
import type { Job, JobResult } from "./job";
import type { Assignment } from "./main";

export const MAX_WORKERS = 8;
const THIS_FILE = realPath(string.sub(debug.getinfo(1, "S")?.source ?? "", 2));
const SCRIPT = pathIn(vim.fs.dirname(vim.fs.dirname(vim.fs.dirname(THIS_FILE))), "headless.lua");

const alive = new LuaSet<SystemProcess>();

function commandFor(words: string[]): string[] {
  return [vim.v.progpath, "-u", "NONE", "-i", "NONE", "-n", "-l", SCRIPT, ...words];
}

/** Deals lines out to workers that leave their results on disk, and waits for them. A failure only leaves work undone. */
export function dealOut(module: string, lines: string[]): void {
  const count = math.min(vim.uv.available_parallelism(), MAX_WORKERS);
  const files: string[] = [];
  suspend<true>((resume) => {
    let running = 1;
    const leave = () => {
      if (--running === 0) resume(true);
    };
    for (let index = 0; index < count; index++) {
      files.push(vim.fn.tempname());
      if (writeNew(files[index], [lines.filter((_, at) => at % count === index).join("\n")]) !== undefined) continue;
      const [isStarted, process] = pcall(
        vim.system,
        commandFor([module, files[index]]),
        { stdout: false as const },
        () => {
          alive.delete(process as SystemProcess);
          leave();
        },
      );
      if (!isStarted) continue;
      alive.add(process);
      running++;
    }
    leave();
  });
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
  const whole: JobResult = { batches: [], shards: [], skipped: [] };
  const take = (piece: Partial<Batch & JobResult>) => {
    if (piece.paths !== undefined) whole.batches.push(piece as Batch);
    for (const shard of piece.shards ?? []) whole.shards.push(shard);
    for (const skipped of piece.skipped ?? []) whole.skipped.push(skipped);
    return true;
  };
  for (const file of files) if (!readPacked(file, [], take)) return "the worker left no result";
  // Every worker lists the top folders.
  whole.skipped = distinct(whole.skipped, ({ path }) => path);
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
    let [allDone, allTotal, reporting] = [0, 0, 0];
    for (const [, each] of counts)
      [allDone, allTotal, reporting] = [allDone + each[0], allTotal + each[1], reporting + 1];
    if (reporting === count) onProgress(allDone, allTotal);
  }

  function abandon(reason: string | undefined): void {
    if (reason === undefined) return;
    failure ??= reason;
    for (const process of processes) process.kill("sigkill");
  }

  function start(index: number): void {
    resultFiles.push(`${assignmentFile}.${index}`);
    const words = ["mybatis.project.workers.main", assignmentFile, resultFiles[index], `${index}`, `${count}`];
    const stdout = (_: unknown, output: string | undefined) => {
      report(index, output ?? "");
    };
    const process = vim.system(commandFor(words), { stdout }, (exit) => {
      alive.delete(process);
      processes.delete(process);
      abandon(exitReason(exit));
      if (processes.isEmpty()) onAllExited?.(true);
    });
    alive.add(process);
    processes.add(process);
  }

  for (let index = 0; index < count && failure === undefined; index++) {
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
      return result;
    },
  };
}
