// What is known of jars and classpaths is kept in the user's cache folder. A file that fails its checksum is made anew.
import { pathIn } from "../../base/paths";
import { writeNew } from "../files";
import { type Label, packed, readPacked } from "../packed-file";

export function cacheFileOf(folder: "jars" | "classpaths", name: string): string {
  return pathIn(vim.fn.stdpath("cache"), `mybatis/${folder}/${string.sub(vim.fn.sha256(name), 1, 24)}.mpack`);
}

export function readCached(file: string, label: Label): object | undefined {
  const pieces: object[] = [];
  return readPacked(file, label, (piece) => pieces.push(piece) === 1) ? pieces[0] : undefined;
}

export function writeCached(file: string, label: Label, value: object): void {
  const draft = `${file}.${vim.uv.os_getpid()}`;
  const bytes = table.concat(packed(label, [value]));
  pcall(vim.fn.mkdir, vim.fs.dirname(file), "p");
  if (writeNew(draft, [bytes]) === undefined && vim.uv.fs_rename(draft, file)[0] !== true) vim.uv.fs_unlink(draft);
}
