// Lists the files that the index is made of. It joins paths with "/" itself, as `vim.fs.joinpath` would double its time.
import { breathe } from "../base/pacing";
import { fileKind } from "../parser/file-kinds";
import { isLeftOut, type Scope } from "./exclusions";
import { causeOf, realPath, relativeTo, unreadable } from "./files";

const uv = vim.uv;

export interface Skipped {
  path: string;
  reason: string;
}

/** @noSelf */
export interface Visitor {
  file: (path: string) => void;
  folder: (path: string) => void;
  skip: (path: string, reason: string) => void;
}

/** Links are never followed, so no loop can form. What one leads to inside the root is listed under its own name. */
function visitLink(scope: Scope, path: string, name: string, visitor: Visitor): void {
  const [stat, failure] = uv.fs_stat(`${scope.root}/${path}`);
  const isFolder = stat?.type === "directory";
  if ((stat !== undefined && !isFolder && fileKind(name) === undefined) || isLeftOut(scope, path, name, isFolder))
    return;
  const [real] = uv.fs_realpath(`${scope.root}/${path}`);
  if (real === undefined) visitor.skip(path, `a link that cannot be followed: ${causeOf(failure)}`);
  else if (relativeTo(realPath(scope.root), `${realPath(real)}/`) === undefined) {
    visitor.skip(path, "a link that leads out of the project");
  }
}

/** Visits what one folder holds. The root is the folder "". */
export function listFolder(scope: Scope, folder: string, visitor: Visitor): void {
  const [listing, failure] = uv.fs_scandir(`${scope.root}/${folder}`);
  if (listing === undefined) {
    visitor.skip(folder, unreadable(failure));
    return;
  }
  const prefix = folder === "" ? "" : `${folder}/`;
  for (;;) {
    const [name, listedKind] = uv.fs_scandir_next(listing);
    if (name === undefined) return;
    let kind = listedKind;
    if (kind === undefined || kind === "unknown") {
      const [stat] = uv.fs_lstat(`${scope.root}/${prefix}${name}`);
      kind = stat?.type;
    }
    if (kind === "file") {
      if (fileKind(name) !== undefined && !isLeftOut(scope, prefix + name, name, false)) visitor.file(prefix + name);
    } else if (kind === "directory") {
      if (!isLeftOut(scope, prefix + name, name, true)) visitor.folder(prefix + name);
    } else if (kind === "link") {
      visitLink(scope, prefix + name, name, visitor);
    }
    breathe();
  }
}

export function listProject(
  scope: Scope,
  takes: (path: string, isFolder: boolean) => boolean,
): { paths: string[]; skipped: Skipped[] } {
  const paths: string[] = [];
  const skipped: Skipped[] = [];
  const pending = [""];
  const visitor: Visitor = {
    file: (path) => takes(path, false) && paths.push(path),
    folder: (path) => takes(path, true) && pending.push(path),
    skip: (path, reason) => skipped.push({ path, reason }),
  };
  for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) listFolder(scope, folder, visitor);
  return { paths, skipped };
}
