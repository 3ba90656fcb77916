// `uv.fs_lstat` spends nearly half its time building five tables. On Linux with LuaJIT, a worker goes round that.
import { stampOf } from "./files";

export type Lstat = (path: string) => vim.uv.Outcome<vim.uv.Stat>;

/** @noSelf */
interface Ffi {
  cdef: (declarations: string) => void;
  new: (type: string) => Statx;
  C: Libc;
}

/** @noSelf */
interface Libc {
  statx: (folder: number, path: string, flags: number, mask: number, into: Statx) => number;
}

/** The 64-bit fields need `tonumber`. */
type Statx = Record<"mode" | "ino" | "size" | "ctime" | "ctime_nsec" | "mtime" | "mtime_nsec", number>;

/** The kernel gives this structure one layout on every architecture. */
const DECLARATIONS = `
  typedef struct {
    uint8_t head[28]; uint16_t mode, spare; uint64_t ino, size; uint8_t middle[48];
    int64_t ctime; uint32_t ctime_nsec, ctime_spare; int64_t mtime; uint32_t mtime_nsec; uint8_t tail[132];
  } mybatis_statx;
  int statx(int folder, const char *path, int flags, unsigned mask, mybatis_statx *into);`;

const [WORKING_FOLDER, NO_FOLLOWING, BASIC_FIELDS] = [-100, 0x100, 0x7ff];
const [TYPE_UNIT, REGULAR_FILE] = [0x1000, 8];

function throughFfi(): Lstat {
  const ffi = _G.require("ffi") as Ffi;
  ffi.cdef(DECLARATIONS);
  const [libc, raw] = [ffi.C, ffi.new("mybatis_statx")];
  const stat = { type: "file", size: 0, ino: 0, mtime: { sec: 0, nsec: 0 }, ctime: { sec: 0, nsec: 0 } };
  return (path) => {
    const isRead = libc.statx(WORKING_FOLDER, path, NO_FOLLOWING, BASIC_FIELDS, raw) === 0;
    if (!isRead || math.floor(raw.mode / TYPE_UNIT) !== REGULAR_FILE) return vim.uv.fs_lstat(path);
    [stat.size, stat.ino] = [tonumber(raw.size) ?? 0, tonumber(raw.ino) ?? 0];
    [stat.mtime.sec, stat.mtime.nsec] = [tonumber(raw.mtime) ?? 0, raw.mtime_nsec];
    [stat.ctime.sec, stat.ctime.nsec] = [tonumber(raw.ctime) ?? 0, raw.ctime_nsec];
    return $multi(stat, undefined);
  };
}

/** The quickest `lstat` that agrees with libuv about `someFile`. Its result holds only until the next call. */
export function quickestLstat(someFile: string): Lstat {
  const [isOk, lstat] = pcall(() => {
    const candidate = throughFfi();
    const [ours] = candidate(someFile);
    const [theirs] = vim.uv.fs_lstat(someFile);
    return ours !== undefined && theirs !== undefined && stampOf(ours) === stampOf(theirs) ? candidate : undefined;
  });
  return (isOk ? lstat : undefined) ?? vim.uv.fs_lstat;
}
