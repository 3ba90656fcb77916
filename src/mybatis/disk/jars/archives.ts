// Jars on disk.
import { keep, recall, recent } from "../../base/recent";
import { type Bytes, type Directory, type Failure, readDirectory, readEntry } from "../../parser/archive/zip";
import { type Stamp, stampOf } from "../files";

const uv = vim.uv;
const MOST_ENTRIES_KEPT = 40000;

const directories = recent<string, { stamp: Stamp; directory: Directory | Failure }>(
  MOST_ENTRIES_KEPT,
  ({ directory }) => ("reason" in directory ? 1 : directory.count),
);

/** Undefined where it is no plain file. */
export function stampAt(file: string): Stamp | undefined {
  const [stat] = uv.fs_stat(file);
  return stat?.type === "file" ? stampOf(stat) : undefined;
}

/** Each read opens the file anew, since a task may be dropped between two. */
function bytesOf(jar: string): Bytes {
  const size = uv.fs_stat(jar)[0]?.size ?? 0;
  const read = (offset: number, length: number) => {
    if (offset >= size || length <= 0) return "";
    const [file] = uv.fs_open(jar, "r", 0);
    if (file === undefined) return "";
    const [bytes = ""] = uv.fs_read(file, math.min(length, size - offset), offset);
    uv.fs_close(file);
    return bytes;
  };
  return { size, read };
}

export function directoryOf(jar: string): Directory | Failure {
  const stamp = stampAt(jar);
  if (stamp === undefined) return { reason: "it is not there" };
  const known = recall(directories, jar);
  if (known?.stamp === stamp) return known.directory;
  const directory = readDirectory(bytesOf(jar));
  keep(directories, jar, { stamp, directory });
  return directory;
}

export function entriesOf(jar: string): LuaMap<string, number> {
  const directory = directoryOf(jar);
  return "reason" in directory ? new LuaMap() : directory.entries;
}

export function entryOf(jar: string, name: string, head?: number): string | Failure {
  const directory = directoryOf(jar);
  return "reason" in directory ? directory : readEntry(bytesOf(jar), directory, name, head);
}
