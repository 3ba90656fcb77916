import { fail } from "../base/failure";
import { pathIn } from "../base/paths";
import { capture } from "../base/text";
import { config } from "../config";
import { buildFileIn, isLinkedWorkTree, listsModule } from "./builds";
import { kindAt, realPath, realPathOfName, relativeTo } from "./files";

export interface Root {
  path: string;
  /** Why this folder was chosen. */
  reason: string;
}

/** The home folder and those above it hold far more than one project. */
function isTooWide(folder: string): boolean {
  const [home] = vim.uv.os_homedir();
  return vim.fs.dirname(folder) === folder || (home !== undefined && `${realPath(home)}/`.startsWith(`${folder}/`));
}

function configuredRoot(file: string): Root | undefined {
  const { root } = config();
  if (root === undefined) return undefined;
  const [isOk, given] = pcall(() => (typeof root === "string" ? root : root(file)));
  if (!isOk) fail(`the function in the option root failed: ${tostring(given)}`);
  if (given === undefined || given === false) return undefined;
  if (typeof given !== "string")
    fail(`the function in the option root must give a folder or nil, not a ${type(given)}`);
  const path = realPathOfName(given);
  if (kindAt(path) !== "directory") fail(`the option root names ${given}, which is not a folder`);
  return relativeTo(path, file) === undefined ? undefined : { path, reason: "set by the option root" };
}

/** Whether a checkout is a module of a build around it, as a git submodule may be. */
function isModuleOfOuterBuild(checkout: string): boolean {
  if (isLinkedWorkTree(checkout)) return false;
  for (let outer = vim.fs.dirname(checkout); !isTooWide(outer); outer = vim.fs.dirname(outer)) {
    if (buildFileIn(outer) !== undefined && listsModule(outer, checkout)) return true;
    if (kindAt(pathIn(outer, ".git")) !== undefined) break;
  }
  return false;
}

/** The nearest `.git`, else the outermost build file, so that sibling modules are seen. `file` is a real path. */
export function findRoot(file: string): Root | undefined {
  const configured = configuredRoot(file);
  if (configured !== undefined) return configured;
  const folders: string[] = [];
  let reason = "the nearest .git";
  for (let folder = vim.fs.dirname(file); !isTooWide(folder); folder = vim.fs.dirname(folder)) {
    if (kindAt(pathIn(folder, ".git")) !== undefined) {
      if (!isModuleOfOuterBuild(folder)) return { path: folder, reason };
      reason = "the .git around a submodule that is a module of its build";
    }
    folders.unshift(folder);
  }
  for (const folder of folders) {
    const marker = buildFileIn(folder);
    if (marker !== undefined) return { path: folder, reason: `the outermost build file, ${marker}` };
  }
  const unmarked = "no .git or build file was found, so it is";
  const working = realPath(vim.fn.getcwd());
  if (folders.includes(working)) return { path: working, reason: `${unmarked} the working folder` };
  const aboveSources = capture(file, "^(.*)/src/") ?? "";
  if (folders.includes(aboveSources)) return { path: aboveSources, reason: `${unmarked} the folder above src` };
  return folders.length === 0 ? undefined : { path: vim.fs.dirname(file), reason: `${unmarked} the file's folder` };
}
