// The smallest project that has a jump, for specs about files and not about names.
import { settledStampOf, UNSETTLED } from "../../src/mybatis/disk/files";
import { listTargets } from "./navigation";
import { createProject, openFile, type Project } from "./project";
import { waitUntil } from "./wait";

export const JAVA = "src/shop/UserMapper.java";
export const XML = "res/UserMapper.xml";
export const SNAPSHOT = ".nvim_mybatis/index.mpack";

/** The methods start on line 3, at column 8. */
export function mapperJava(methods = ["find"], name = "UserMapper"): string {
  return `package shop;\ninterface ${name} {\n${methods.map((method) => `  void ${method}();\n`).join("")}}\n`;
}

/** The statements start on line 2, and their ids at column 15. */
export function mapperXml(ids = ["find"], name = "UserMapper"): string {
  const statements = ids.map((id) => `  <select id="${id}">1</select>\n`).join("");
  return `<mapper namespace="shop.${name}">\n${statements}</mapper>\n`;
}

/** Where `find` leads when its statement comes first in this file. */
export function statementIn(path: string, line = 2): string {
  return `${path}:${line}:15`;
}

export const FOUND = [statementIn(XML)];

export function createShop(more: Record<string, string> = {}): Project {
  return createProject({ [JAVA]: mapperJava(), [XML]: mapperXml(), ...more });
}

/** Classes that nothing refers to, deep enough for workers to share their folders. */
export function fillers(count: number): Record<string, string> {
  const files: Record<string, string> = {};
  for (let index = 0; index < count; index++)
    files[`a/b/c/d/e/f/g/p${index % 9}/F${index}.java`] = `class F${index} {}\n`;
  return files;
}

export function shownItems(root: string, items: QuickfixItem[]): string[] {
  return items.map(({ filename, lnum, col }) => `${filename.replace(`${root}/`, "")}:${lnum}:${col}`);
}

/** Where a jump in this Neovim leads, as `path:line:column`. By default it starts on `find`. */
export function targetsFrom({ root }: Project, path = JAVA, line = 3, column = 8): string[] {
  openFile(`${root}/${path}`);
  vim.api.nvim_win_set_cursor(0, [line, column - 1]);
  return shownItems(root, listTargets());
}

export function pathsBelow(root: string): string[] {
  const paths: string[] = [];
  const entries: LuaIterable<LuaMultiReturn<[string, string]>> = vim.fs.dir(root, { depth: 20 });
  for (const [path, kind] of entries) if (kind === "file") paths.push(path);
  table.sort(paths);
  return paths;
}

/** Waits until the files are old enough for their stamps to be trusted. */
export function settle({ root }: Project): void {
  for (const path of pathsBelow(root)) {
    const [stat] = vim.uv.fs_stat(`${root}/${path}`);
    waitUntil("the file to settle", () => settledStampOf(stat!) !== UNSETTLED);
  }
}

export function read(path: string): string {
  const [file] = io.open(path, "rb");
  const bytes = file!.read("*a" as "a")!;
  file!.close();
  return bytes;
}

export function exists(path: string): boolean {
  return vim.uv.fs_lstat(path)[0] !== undefined;
}

export function git({ root }: Project, words: string): string {
  const unconfigured = ["env", "GIT_CONFIG_GLOBAL=/dev/null", "GIT_CONFIG_NOSYSTEM=1"];
  const author = ["-c", "user.name=Spec", "-c", "user.email=spec@example.com"];
  const outcome = vim.fn.system([...unconfigured, "git", "-C", root, ...author, ...words.split(" ")]);
  if (vim.v.shell_error !== 0) error(outcome);
  return outcome;
}
