// A file that is read a piece at a time, since even reading megabytes at once would hold up the editor. It is one
// MessagePack map: a few fields, then `pieces`, a list of binaries. Each is a checksum in hex and an encoded table.
import { checksumOf } from "../base/checksum";
import { breatheDeeply } from "../base/pacing";
import { tryDecode } from "./packing";

/** The names and values that a file must start with. */
export type Label = [string, string | number][];

const [SMALL_MAP, ARRAY_32, BINARY_32] = [0x80, 0xdd, 0xc6];
const [HEADER_BYTES, CHECKSUM_BYTES] = [5, 16];

function header(tag: number, length: number): string {
  return string.char(tag, ...[2 ** 24, 2 ** 16, 2 ** 8, 1].map((unit) => math.floor(length / unit) % 256));
}

/** Undefined where `bytes` is no header with that tag. */
function lengthIn(bytes: string, tag: number): number | undefined {
  const [own, a, b, c, d] = string.byte(bytes, 1, HEADER_BYTES);
  return own === tag && bytes.length >= HEADER_BYTES ? ((a * 256 + b) * 256 + c) * 256 + d : undefined;
}

function headOf(label: Label): string {
  const fields = label.map(([name, value]) => vim.mpack.encode(name) + vim.mpack.encode(value));
  return string.char(SMALL_MAP + label.length + 1) + fields.join("") + vim.mpack.encode("pieces");
}

function prefixOf(bytes: string): string {
  const checksum = checksumOf(bytes);
  const digits = string.format("%08x%08x", math.floor(checksum / 2 ** 26), checksum % 2 ** 26);
  return header(BINARY_32, CHECKSUM_BYTES + bytes.length) + digits;
}

/** The file's bytes, in order. */
export function packed(label: Label, pieces: object[]): string[] {
  const parts = [headOf(label) + header(ARRAY_32, pieces.length)];
  for (const piece of pieces) {
    const bytes = vim.mpack.encode(piece);
    parts.push(prefixOf(bytes), bytes);
    breatheDeeply();
  }
  return parts;
}

type Take = (piece: Record<string, unknown>) => boolean;

function readPieces(file: number, size: number, label: Label, take: Take): boolean {
  let at = 0;
  const read = (length: number) => {
    at += length;
    return (at <= size && length > 0 ? vim.uv.fs_read(file, length, at - length)[0] : undefined) ?? "";
  };
  const head = headOf(label);
  const count = read(head.length) === head ? lengthIn(read(HEADER_BYTES), ARRAY_32) : undefined;
  for (let left = count ?? 0; left > 0; left--) {
    const prefix = read(HEADER_BYTES + CHECKSUM_BYTES);
    const bytes = read((lengthIn(prefix, BINARY_32) ?? 0) - CHECKSUM_BYTES);
    const piece = prefix === prefixOf(bytes) ? tryDecode(bytes) : undefined;
    breatheDeeply();
    if (piece === undefined || !take(piece)) return false;
  }
  return count !== undefined && at === size;
}

/** Gives whether the file was whole, bore the label, and `take` accepted every piece. */
export function readPacked(path: string, label: Label, take: Take): boolean {
  const [stat] = vim.uv.fs_lstat(path);
  const file = stat?.type === "file" ? vim.uv.fs_open(path, "r", 0)[0] : undefined;
  if (stat === undefined || file === undefined) return false;
  const isRead = readPieces(file, stat.size, label, take);
  vim.uv.fs_close(file);
  return isRead;
}
