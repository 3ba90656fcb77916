// The open projects, the buffers that belong to them, and the editor's events that keep them fresh.
import { isInJar, jarAndEntryOf, pathIn } from "../../base/paths";
import { afterLast } from "../../base/text";
import { onConfigure } from "../../config";
import { isExcluded } from "../../disk/exclusions";
import { realPath, realPathOfName, relativeTo } from "../../disk/files";
import { PROJECT_FILE } from "../../disk/project-file";
import { findRoot, type Root } from "../../disk/root";
import { fileKind, isSqlFile, marksModule } from "../../parser/file-kinds";
import { newProject, noteChange, type Project } from "../project";
import { startPass, upToDate } from "../scheduler";
import { persistAtExit } from "../snapshot/persistence";
import { filesInSnapshot } from "../snapshot/storage";
import { hasOtherExclusions } from "../staleness";
import type { Store } from "../store";
import { runTask } from "../tasks";
import { killWorkers } from "../workers/pool";
import { ourGroup } from "./augroup";

const projects = new LuaMap<string, Project>();
let rootsByFile = new LuaMap<string, Root>();
let filesByName = new LuaMap<string, string>();

/** The real path of a buffer's file. A terminal or a `jdt://` class has none. */
export function fileOf(buffer: number): string | undefined {
  const name = vim.api.nvim_buf_get_name(buffer);
  const [schemeAt] = string.find(name, "^%a[%w+.-]+://");
  if (name === "" || schemeAt !== undefined || vim.bo[buffer].buftype !== "") return undefined;
  const file = filesByName.get(name) ?? realPathOfName(name);
  filesByName.set(name, file);
  return file;
}

export function jarPathOf(buffer: number): string | undefined {
  const name = vim.api.nvim_buf_get_name(buffer);
  return isInJar(name) ? name : undefined;
}

export function isSourceFile(file: string): boolean {
  return fileKind(afterLast(file, "/")) !== undefined;
}

function projectAt(root: Root): Project {
  const project = projects.get(root.path) ?? newProject(root);
  project.rootReason = root.reason;
  projects.set(root.path, project);
  return project;
}

/** Opening a project costs nothing until its index is asked for. A bad `root` option fails with its reason. */
export function projectOf(file: string): Project | undefined {
  const root = rootsByFile.get(file) ?? findRoot(file);
  if (root !== undefined) rootsByFile.set(file, root);
  return root && projectAt(root);
}

/** The project of a buffer, or of the working folder where the buffer is no file. */
export function projectNear(buffer: number | undefined): Project | undefined {
  const [jar] = jarAndEntryOf((buffer === undefined ? undefined : jarPathOf(buffer)) ?? "");
  return (
    (jar === "" ? undefined : openProjects().find(({ jarsInUse }) => jarsInUse.has(jar))) ??
    projectOf((buffer === undefined ? undefined : fileOf(buffer)) ?? pathIn(realPath(vim.fn.getcwd()), "file"))
  );
}

export function openProjects(): Project[] {
  const open: Project[] = [];
  for (const [, project] of projects) open.push(project);
  table.sort(open, (a, b) => a.root < b.root);
  return open;
}

function isInUse({ store, isScanning }: Project): boolean {
  return store !== undefined || isScanning;
}

/** Whether the project has an index, in memory or on disk. */
export function isIndexed(project: Project): boolean {
  return isInUse(project) || filesInSnapshot(project.root) !== undefined;
}

export function forgetRoots(): void {
  [rootsByFile, filesByName] = [new LuaMap(), new LuaMap()];
}

/** It loads the parsers, which a save in a project with no index must not pay for. */
function refreshSaved(project: Project, store: Store): void {
  (require("../refresh") as typeof import("../refresh")).refreshSaved(project, store);
}

/** Refreshes a saved file in the background, in each indexed project that holds it. */
export function noteSaved(name: string): void {
  const file = realPathOfName(name);
  for (const project of openProjects()) if (file === `${project.root}/${PROJECT_FILE}`) noteChange(project);
  for (const project of openProjects()) project.saves++;
  if (!isSourceFile(file)) return;
  // A build file may move a root, and says which folders are its output.
  const isBuildFile = marksModule(afterLast(file, "/"));
  if (isBuildFile) forgetRoots();
  const [, own] = pcall(projectOf, file);
  for (const project of openProjects()) {
    const path = relativeTo(project.root, file);
    if (path === undefined || !(project === own ? isIndexed(project) : isInUse(project))) continue;
    if (isBuildFile) project.suspicions++;
    project.saved.push({ path });
    project.mayWrite = true;
    const work = () => {
      refreshSaved(project, upToDate(project));
    };
    // A failure is kept in the project, and told when the user next asks for something.
    const ignore = () => undefined;
    vim.schedule(() => {
      runTask(work, ignore, ignore);
    });
  }
}

function suspectAll(): void {
  forgetRoots();
  for (const project of openProjects()) {
    if (!isInUse(project)) continue;
    project.suspicions++;
    vim.schedule(() => {
      startPass(project);
    });
  }
}

const group = ourGroup();

vim.api.nvim_create_autocmd(["FocusGained", "VimResume", "ShellCmdPost", "ShellFilterPost", "TermClose", "TermLeave"], {
  group,
  desc: "Look for files that changed outside Neovim",
  callback: suspectAll,
});

vim.api.nvim_create_autocmd("BufWritePost", {
  group,
  desc: "Take a saved SQL script into the MyBatis schema",
  callback: ({ buf }) => {
    const file = fileOf(buf) ?? "";
    for (const project of isSqlFile(file) ? openProjects() : []) {
      const path = relativeTo(project.root, file);
      if (path !== undefined && !project.scripts.includes(path) && !isExcluded(project, path))
        project.scripts.push(path);
      project.saves++;
      noteChange(project);
    }
  },
});

vim.api.nvim_create_autocmd("VimLeavePre", {
  group,
  desc: "Stop the MyBatis workers",
  callback: () => {
    killWorkers();
    for (const project of openProjects()) {
      if (project.store === undefined || project.isScanning) continue;
      // After `:wq` the save's own task never gets its turn.
      if (project.saved.length > 0) refreshSaved(project, project.store);
      persistAtExit(project);
    }
  },
});

onConfigure(() => {
  forgetRoots();
  for (const project of openProjects()) if (hasOtherExclusions(project)) project.suspicions++;
});
