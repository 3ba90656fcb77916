import { matchesName, matchesSegments } from "../base/patterns";
import { afterLast, beforeLast, includes, replaced } from "../base/text";
import type { Config } from "../config";
import { fileKind, GENERATED_FOLDERS, isCodePath } from "../parser/file-kinds";
import { type Entries, type Inherited, isLinkedWorkTree, isOutput, NOTHING_INHERITED, withOutputsOf } from "./builds";
import { kindAt } from "./files";

/** A root, and what to leave out of it. */
export interface Scope {
  root: string;
  exclude: Config["exclude"];
}

/** A pattern with a `/` before its end is a path from the root, and any other is a name at any depth. */
function isListed(patterns: string[], path: string, name: string): boolean {
  for (const written of patterns) {
    const pattern = replaced(replaced(replaced(written, "\\", "/"), "^%./", "/"), "/$", "");
    if (includes(pattern, "/") ? matchesSegments(pattern, path, "/") : matchesName(pattern, name)) return true;
  }
  return false;
}

/** A folder, with what the folders above it say of its entries. */
export interface Folder {
  /** The root is "". */
  path: string;
  inherited: Inherited;
  /** In `output` only generated sources count, and in `generated` no build file does. */
  role?: "output" | "generated" | "checkout";
}

export const ROOT_FOLDER: Folder = { path: "", inherited: NOTHING_INHERITED };

/** The folder, now that its entries are known. */
export function entered({ root, exclude }: Scope, folder: Folder, entries: Entries): Folder {
  const { path, role } = folder;
  if (role !== undefined) return folder;
  const isCheckout = path !== "" && entries(".git") === "file" && isLinkedWorkTree(`${root}/${path}`);
  if (isCheckout && !isListed(exclude.remove, path, afterLast(path, "/"))) return { ...folder, role: "checkout" };
  const inherited = withOutputsOf(root, path, entries, folder.inherited);
  return inherited === folder.inherited ? folder : { path, inherited };
}

export function takesFile({ exclude }: Scope, { role }: Folder, path: string, name: string): boolean {
  if (role === "checkout" || isListed(exclude.add, path, name)) return false;
  // Eclipse compiles into `bin`, where people also keep their start scripts.
  if (role === "output") return fileKind(name) === "script" && `/${path}`.endsWith(`/bin/${name}`);
  return (
    role === undefined ||
    isCodePath(name) ||
    fileKind(name) === "foreign" ||
    (fileKind(name) === "xml" && name !== "pom.xml")
  );
}

/** Undefined for a folder that is left out. */
export function subfolder(
  { exclude }: Scope,
  { inherited, role }: Folder,
  path: string,
  name: string,
): Folder | undefined {
  if (role === "checkout" || name === ".git" || isListed(exclude.add, path, name)) return undefined;
  if (isListed(exclude.remove, path, name)) return { path, inherited };
  if (string.byte(name) === 46 || name === "node_modules") return undefined;
  if (role === "output") return GENERATED_FOLDERS.includes(name) ? { path, inherited, role: "generated" } : undefined;
  // Lombok writes a copy of every source there.
  if (role === "generated") return name === "delombok" ? undefined : { path, inherited, role };
  return { path, inherited, role: isOutput(inherited, path) ? "output" : undefined };
}

/** The folder at `path`, entered by way of each above it. Undefined where one of them is left out. */
function folderAt(scope: Scope, path: string): Folder | undefined {
  const enter = (folder: Folder) => entered(scope, folder, (name) => kindAt(`${scope.root}/${folder.path}/${name}`));
  let folder = enter(ROOT_FOLDER);
  for (const [name] of string.gmatch(path, "[^/]+")) {
    const inner = subfolder(scope, folder, folder.path === "" ? name : `${folder.path}/${name}`, name);
    if (inner === undefined) return undefined;
    folder = enter(inner);
  }
  return folder;
}

/** Whether a file is left out, itself or with a folder above it. */
export function isExcluded(scope: Scope, file: string): boolean {
  const folder = folderAt(scope, beforeLast(file, "/"));
  return folder === undefined || !takesFile(scope, folder, file, afterLast(file, "/"));
}
