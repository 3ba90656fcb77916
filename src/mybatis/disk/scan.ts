// Lists the files that the index is made of.
import { breathe } from "../base/pacing";
import { beforeLast } from "../base/text";
import { fileKind, isSqlFile } from "../parser/file-kinds";
import { entered, type Folder, type Scope, subfolder, takesFile } from "./exclusions";
import { causeOf, realPath, relativeTo, unreadable } from "./files";

const uv = vim.uv;

export interface Skipped {
  path: string;
  reason: string;
  /** Set on a link to a place in the project, which is listed under its own name. */
  target?: string;
}

/** @noSelf */
export interface Visitor {
  file: (path: string) => void;
  script: (path: string) => void;
  folder: (folder: Folder) => void;
  skip: (path: string, reason: string, target?: string) => void;
}

/** Links are never followed, so no loop can form. What one leads to inside the root is listed under its own name. */
function visitLink(scope: Scope, folder: Folder, path: string, name: string, visitor: Visitor): void {
  const [stat, failure] = uv.fs_stat(`${scope.root}/${path}`);
  const isFolder = stat?.type === "directory";
  const inner = isFolder ? subfolder(scope, folder, path, name) : undefined;
  const isWanted = isFolder
    ? inner !== undefined && inner.role !== "output"
    : (stat === undefined || fileKind(name) !== undefined) && takesFile(scope, folder, path, name);
  if (!isWanted) return;
  const [real] = uv.fs_realpath(`${scope.root}/${path}`);
  const target = real === undefined ? undefined : relativeTo(realPath(scope.root), `${realPath(real)}/`);
  if (real === undefined) visitor.skip(path, `a link that cannot be followed: ${causeOf(failure)}`);
  else if (target === undefined) visitor.skip(path, "a link that leads out of the project");
  else visitor.skip(path, "", beforeLast(target, "/"));
}

/** Visits what one folder holds. */
export function listFolder(scope: Scope, outside: Folder, visitor: Visitor): void {
  const [listing, failure] = uv.fs_scandir(`${scope.root}/${outside.path}`);
  if (listing === undefined) {
    if (outside.role !== "output") visitor.skip(outside.path, unreadable(failure));
    return;
  }
  const prefix = outside.path === "" ? "" : `${outside.path}/`;
  const names: string[] = [];
  const kinds = new LuaMap<string, string | undefined>();
  for (let count = 0; ; count++) {
    const [name, kind] = uv.fs_scandir_next(listing);
    if (name === undefined) break;
    names[count] = name;
    // On Windows a listing calls every reparse point a link, such as a file in OneDrive.
    const isSure = kind === "file" || kind === "directory";
    kinds.set(name, isSure ? kind : uv.fs_lstat(`${scope.root}/${prefix}${name}`)[0]?.type);
    breathe();
  }
  const folder = entered(scope, outside, (name) => kinds.get(name));
  for (const name of names) {
    const kind = kinds.get(name);
    if (kind === "file") {
      const visit = fileKind(name) !== undefined ? visitor.file : isSqlFile(name) ? visitor.script : undefined;
      if (visit !== undefined && takesFile(scope, folder, prefix + name, name)) visit(prefix + name);
    } else if (kind === "directory") {
      const inner = subfolder(scope, folder, prefix + name, name);
      if (inner !== undefined) visitor.folder(inner);
    } else if (kind === "link") {
      visitLink(scope, folder, prefix + name, name, visitor);
    }
    breathe();
  }
}

export interface Listing {
  paths: string[];
  scripts: string[];
  skipped: Skipped[];
  /** Those that were not entered. */
  folders: Folder[];
}

/** What lies in `folders`, and in those below them that are not `isLeft`. */
export function listBelow(scope: Scope, folders: Folder[], isLeft?: (path: string) => boolean): Listing {
  const listing: Listing = { paths: [], scripts: [], skipped: [], folders: [] };
  const pending = folders.slice();
  const visitor: Visitor = {
    file: (path) => listing.paths.push(path),
    script: (path) => listing.scripts.push(path),
    folder: (folder) => (isLeft?.(folder.path) === true ? listing.folders : pending).push(folder),
    skip: (path, reason, target) => listing.skipped.push({ path, reason, target }),
  };
  for (const folder of pending) listFolder(scope, folder, visitor);
  return listing;
}
