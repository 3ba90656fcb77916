// Checks on several cores. Each process takes the next batch that nobody has, and claims it by making its file.
import { fail } from "../base/failure";
import { claim, readWhole, writeNew } from "../disk/files";
import { packed, readPacked } from "../disk/packed-file";
import { tryDecode } from "../disk/packing";
import type { Skipped } from "../disk/scan";
import type { ScriptFile } from "../disk/scripts";
import { ask } from "../project/asking";
import { newProject, noteUnlisted, type Project } from "../project/project";
import { putScripts, savedScripts } from "../project/scripts/saved";
import { encodeStore, readStore } from "../project/snapshot/format";
import { noticeGlobalChange } from "../project/staleness";
import { waitForTask } from "../project/tasks";
import { startHelpers } from "../project/workers/pool";
import { type CheckAll, checkBatch, type Checked } from "../query/checking";

interface Assignment {
  root: string;
  prefix: string;
  batches: string[][];
  unlisted: Skipped[];
  scripts: string[];
}

/** A helper loads the index and the rules again, which a few batches do not pay for. Each costs memory too. */
const [BATCHES_PER_HELPER, MOST_HELPERS] = [6, 3];

/** Where it cannot tell, the batch is left for the end. */
function claims(folder: string, batch: number): boolean {
  const [isTold, isOurs] = pcall(claim, `${folder}/claim${batch}`);
  return isTold && isOurs;
}

/** So that no helper reads them again. */
function writeScripts(project: Project, file: string): string | undefined {
  const { all } = ask(project, { answer: (view) => view.scripts() });
  return writeNew(file, packed([], all));
}

/** What a helper fails to hand in is done here, so the report is the same however they fare. */
export function withHelpers(project: Project, prefix: string): CheckAll {
  return (batches, taken) => {
    const { root, store, skippedFolders, links, scripts } = project;
    const folder = vim.fn.tempname();
    const count = math.min(
      vim.uv.available_parallelism() - 1,
      MOST_HELPERS,
      math.floor(batches.length / BATCHES_PER_HELPER),
    );
    const assignment: Assignment = { root, prefix, batches, unlisted: skippedFolders.concat(links), scripts };
    const isShared =
      count > 0 &&
      store !== undefined &&
      pcall(vim.fn.mkdir, folder, "p")[0] &&
      (writeNew(`${folder}/job`, [vim.mpack.encode(assignment)]) ??
        writeNew(`${folder}/index`, encodeStore(store)) ??
        writeScripts(project, `${folder}/scripts`)) === undefined;
    const calls: string[][] = [];
    while (isShared && calls.length < count) calls.push([folder]);
    const waitForHelpers = startHelpers("mybatis.cli.parallel", calls);
    const own = batches.map(
      (batch, index) => (!isShared || claims(folder, index)) && checkBatch(project, prefix, batch, taken),
    );
    waitForHelpers();
    const all = batches.map((batch, index) => {
      const result =
        own[index] === false ? (tryDecode(readWhole(`${folder}/result${index}`)) as Checked | undefined) : own[index];
      return result ?? checkBatch(project, prefix, batch, taken);
    });
    if (count > 0) vim.api.nvim_call_function("delete", [folder, "rf"]);
    return all;
  };
}

function help(folder: string): void {
  const { root, prefix, batches, unlisted, scripts } = (tryDecode(readWhole(`${folder}/job`)) ??
    fail("its job could not be read")) as unknown as Assignment;
  const project = newProject({ path: root, reason: "the folder to check" });
  project.store = readStore(`${folder}/index`, project.fileencodings) ?? fail("its index could not be read");
  project.keepsJars = true;
  noteUnlisted(project, unlisted);
  project.scripts = scripts;
  readPacked(`${folder}/scripts`, [], (script) => {
    putScripts(savedScripts(project), [script as unknown as ScriptFile]);
    return true;
  });
  noticeGlobalChange(project);
  project.cleared = project.suspicions;
  const taken = new LuaSet<string>();
  for (const batch of batches) for (const path of batch) taken.add(path);
  const parent = vim.uv.os_getppid();
  batches.forEach((batch, index) => {
    // A checker that was killed could not stop us.
    if (vim.uv.os_getppid() === parent && claims(folder, index))
      writeNew(`${folder}/result${index}`, [vim.mpack.encode(checkBatch(project, prefix, batch, taken))]);
  });
}

/** Runs in a helper. */
export function main([folder]: string[]): number {
  waitForTask(() => {
    help(folder);
    return true;
  });
  return 0;
}
