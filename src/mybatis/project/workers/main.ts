// Runs in a headless Neovim: reads a job from one file, and writes what it finds to another.
import { causeOf, claim, readWhole, writeNew } from "../../disk/files";
import { packed } from "../../disk/packed-file";
import { tryDecode } from "../../disk/packing";
import { quickestLstat } from "../../disk/statx";
import { piecesOf } from "../batch";
import { type Job, runJob } from "./job";

export interface Assignment {
  job: Job;
  runtimepath?: string;
}

export function main([assignmentFile, resultFile, index]: string[]): number {
  const assignment = tryDecode(readWhole(assignmentFile)) as Assignment | undefined;
  if (assignment === undefined) error("its job could not be read", 0);
  if (assignment.runtimepath !== undefined) vim.o.runtimepath = assignment.runtimepath;
  const claims = (lot: number) => claim(`${assignmentFile}.lot${lot}`);
  const share = { index: tonumber(index) ?? 0, claims };
  // The system resolves short paths a quarter faster.
  const [moved, cause] = vim.uv.chdir(assignment.job.root);
  if (moved === undefined) error(`the project cannot be entered: ${causeOf(cause)}`, 0);
  const parent = vim.uv.os_getppid();
  const onProgress = (done: number, total: number) => {
    // An editor that was killed could not stop us.
    if (vim.uv.os_getppid() !== parent) os.exit(1);
    io.stdout.write(`${done} ${total}\n`);
    io.stdout.flush();
  };
  const { batches, shards, skipped, scripts, read } = runJob(
    { ...assignment.job, root: "." },
    share,
    onProgress,
    quickestLstat(assignmentFile),
  );
  const pieces = piecesOf(batches, shards).concat(
    [{ skipped, scripts }],
    read.map((script) => ({ read: [script] })),
  );
  const failure = writeNew(resultFile, packed([], pieces));
  if (failure !== undefined) error(`its result could not be written: ${failure}`, 0);
  return 0;
}
