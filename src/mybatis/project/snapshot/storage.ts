// Where the snapshot lies, and how it gets there.
import { lowest } from "../../base/lists";
import { pathIn } from "../../base/paths";
import { matches } from "../../base/text";
import { config } from "../../config";
import { causeOf, kindAt, writeNew } from "../../disk/files";
import { sleep } from "../tasks";

const uv = vim.uv;

function isWritable(path: string): boolean {
  const [isAllowed] = uv.fs_access(path, "W");
  return isAllowed === true;
}

/** In the project where we may write there, and never through a link. The cache comes last. */
function placesFor(root: string): string[] {
  const folder = pathIn(root, ".nvim_mybatis");
  const [stat] = uv.fs_lstat(folder);
  const isUsable = stat === undefined ? isWritable(root) : stat.type === "directory" && isWritable(folder);
  const inCache = pathIn(vim.fn.stdpath("cache"), `mybatis/${string.sub(vim.fn.sha256(root), 1, 24)}/index.mpack`);
  return isUsable && config().snapshot.location === "project" ? [pathIn(folder, "index.mpack"), inCache] : [inCache];
}

/** Where it was written last. */
export function snapshotPath(root: string): string {
  return lowest(placesFor(root), (path) => {
    const [stat] = uv.fs_lstat(path);
    return stat?.type === "file" ? -(stat.mtime.sec + stat.mtime.nsec / 1e9) : 0;
  })[0];
}

const TYPICAL_BYTES_PER_FILE = 250;

/** About how many files the snapshot holds, judged without reading it. Undefined where there is none. */
export function filesInSnapshot(root: string): number | undefined {
  const [stat] = uv.fs_lstat(snapshotPath(root));
  return stat?.type === "file" ? stat.size / TYPICAL_BYTES_PER_FILE : undefined;
}

const ABANDONED_AFTER_SECONDS = 600;

/** Removes the drafts of Neovims that were killed while writing. */
function sweepDrafts(folder: string): void {
  const [listing] = uv.fs_scandir(folder);
  while (listing !== undefined) {
    const [name] = uv.fs_scandir_next(listing);
    if (name === undefined) return;
    if (!matches(name, "^index%.mpack%.[%d.]+$")) continue;
    const [stat] = uv.fs_lstat(pathIn(folder, name));
    if (stat !== undefined && os.time() - stat.mtime.sec > ABANDONED_AFTER_SECONDS) uv.fs_unlink(pathIn(folder, name));
  }
}

/** On Windows a rename fails for as long as a virus scanner or another Neovim has the file open. */
const RETRY_MILLISECONDS = [20, 100, 400];

function putInPlace(draft: string, path: string): string | undefined {
  for (let tries = 0; ; tries++) {
    const [isRenamed, failure] = uv.fs_rename(draft, path);
    if (isRenamed === true) return undefined;
    if (tries === RETRY_MILLISECONDS.length) {
      uv.fs_unlink(draft);
      return causeOf(failure);
    }
    sleep(RETRY_MILLISECONDS[tries]);
  }
}

function writeAt(path: string, pieces: string[]): string | undefined {
  const folder = vim.fs.dirname(path);
  pcall(vim.fn.mkdir, folder, "p");
  writeNew(pathIn(folder, ".gitignore"), ["*\n"]);
  sweepDrafts(folder);
  const draft = string.format("%s.%d.%.0f", path, uv.os_getpid(), uv.hrtime());
  return writeNew(draft, pieces) ?? putInPlace(draft, path);
}

/** Gives the cause of a failure. Windows calls every folder writable, so only a write tells that the cache is needed. */
export function storeSnapshot(root: string, pieces: string[]): string | undefined {
  if (kindAt(root) === undefined) return "the project's folder is gone";
  let failure: string | undefined;
  for (const path of placesFor(root)) {
    const cause = writeAt(path, pieces);
    if (cause === undefined) return undefined;
    failure ??= cause;
  }
  return failure;
}
