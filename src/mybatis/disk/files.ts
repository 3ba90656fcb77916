import { fail } from "../base/failure";
import { MAX_FILE_BYTES } from "../base/limits";
import { breatheDeeply } from "../base/pacing";
import { pathIn } from "../base/paths";
import { capture } from "../base/text";

const uv = vim.uv;

/** A number that changes whenever a file does. The change time and inode tell an older file put in its place. */
export type Stamp = number;

/** The stamp of a file read so soon after a change that a second change could leave no trace. It never matches. */
export const UNSETTLED: Stamp = 0;

const MODULUS = 2 ** 43 - 57;

function mix(hash: number, value: number): number {
  return (hash * 1021 + (value % MODULUS)) % MODULUS;
}

export function stampOf({ size, ino, mtime, ctime }: vim.uv.Stat): Stamp {
  return mix(mix(mix(mix(mix(size, mtime.sec), ctime.nsec), ino), ctime.sec), mtime.nsec) + 1;
}

function isRecent({ sec, nsec }: vim.uv.Time, now: number): boolean {
  // Times without a fraction come from a file system that counts in steps of up to two seconds.
  return math.abs(now - sec - nsec / 1e9) < (nsec === 0 ? 2.1 : 0.02);
}

/** The stamp to remember for what is read now. */
export function settledStampOf(stat: vim.uv.Stat): Stamp {
  const [seconds, microseconds] = uv.gettimeofday();
  const now = seconds + microseconds / 1e6;
  return isRecent(stat.ctime, now) || isRecent(stat.mtime, now) ? UNSETTLED : stampOf(stat);
}

/** "permission denied" of "EACCES: permission denied: /a/b", also where Lua has put a line number before it. */
export function causeOf(message: string | undefined): string {
  return capture(message ?? "", "%f[%w]E%u+: ([^:]+)") ?? message ?? "unknown cause";
}

export function unreadable(message: string | undefined): string {
  return `cannot be read: ${causeOf(message)}`;
}

export function kindAt(path: string): string | undefined {
  const [stat] = uv.fs_stat(path);
  return stat?.type;
}

export function readBytes(path: string, size: number): vim.uv.Outcome<string> {
  const [file, failure] = uv.fs_open(path, "r", 0);
  if (file === undefined) return $multi(undefined, causeOf(failure));
  const [bytes, readFailure] = uv.fs_read(file, size, 0);
  uv.fs_close(file);
  return $multi(bytes, bytes === undefined ? causeOf(readFailure) : undefined);
}

export function readWhole(path: string): string | undefined {
  const [stat] = uv.fs_lstat(path);
  if (stat?.type !== "file") return undefined;
  const [bytes] = readBytes(path, stat.size);
  return bytes;
}

export const TOO_LARGE = `larger than ${MAX_FILE_BYTES / 1024 / 1024} MB`;

function append(file: number, bytes: string): string | undefined {
  for (let written = 0; written < bytes.length;) {
    const [count, failure] = uv.fs_write(file, written === 0 ? bytes : string.sub(bytes, written + 1), -1);
    if (count === undefined || count === 0) return causeOf(failure);
    written += count;
  }
  return undefined;
}

/** Writes a file that must not exist yet, so never through a link. Gives the cause of a failure, and leaves no part. */
export function writeNew(path: string, pieces: string[]): string | undefined {
  const [file, openFailure] = uv.fs_open(path, "wx", 0o644);
  if (file === undefined) return causeOf(openFailure);
  let failure: string | undefined;
  for (const piece of pieces) {
    failure ??= append(file, piece);
    if (pieces.length > 1) breatheDeeply();
  }
  const [isClosed, closeFailure] = uv.fs_close(file);
  if (isClosed !== true) failure ??= causeOf(closeFailure);
  if (failure !== undefined) uv.fs_unlink(path);
  return failure;
}

/** Of several processes that ask, it is true for one. It fails where that cannot be told. */
export function claim(path: string): boolean {
  const [file, failure] = uv.fs_open(path, "wx", 0o644);
  if (file !== undefined) uv.fs_close(file);
  else if (failure?.startsWith("EEXIST") !== true) fail(`work could not be shared out: ${causeOf(failure)}`);
  return file !== undefined;
}

/** With links resolved as far as the path exists, since a new buffer has no file yet. */
export function realPath(path: string): string {
  const [real] = uv.fs_realpath(path);
  if (real !== undefined) return vim.fs.normalize(real, { expand_env: false });
  const folder = vim.fs.dirname(path);
  return folder === path ? path : pathIn(realPath(folder), vim.fs.basename(path));
}

/** `path` relative to `folder`, if it lies in there. */
export function relativeTo(folder: string, path: string): string | undefined {
  return path.startsWith(`${folder}/`) ? string.sub(path, folder.length + 2) : undefined;
}

/** For a name from a user or a buffer, which may start with `~` or hold backslashes. */
export function realPathOfName(name: string): string {
  return realPath(vim.fs.normalize(name, { expand_env: false }));
}
