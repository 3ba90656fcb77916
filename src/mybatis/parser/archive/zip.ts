// Reads a zip archive through its central directory. Nothing is unpacked to disk.
import { band, bxor, rshift } from "../../base/bits";
import { breathe } from "../../base/pacing";
import { isAbsolute } from "../../base/paths";
import { includes, matches } from "../../base/text";
import { inflate } from "./inflate";

/** @noSelf */
export interface Bytes {
  size: number;
  /** From the offset 0. It may give less than was asked for. */
  read: (offset: number, length: number) => string;
}

export interface Directory {
  records: string;
  /** The offset of each entry's record. */
  entries: LuaMap<string, number>;
  count: number;
  /** The length of what comes before the archive, such as a launch script. */
  shift: number;
  /** Entries whose names lead out of the archive. */
  unsafeCount: number;
}

export interface Failure {
  reason: string;
}

const LARGEST_DIRECTORY = 64 * 1024 * 1024;
const LARGEST_ENTRY = 4 * 1024 * 1024;
const LONGEST_COMMENT = 0xffff;
const IN_ZIP64 = 0xffffffff;

function littleEndian(bytes: string, at: number, count: number): number {
  let value = 0;
  for (const offset of $range(count - 1, 0, -1)) value = value * 256 + (string.byte(bytes, at + offset) ?? 0);
  return value;
}

function hasSignature(bytes: string, at: number, first: number, second: number): boolean {
  return littleEndian(bytes, at, 4) === 0x4b50 + first * 0x10000 + second * 0x1000000;
}

/** Where the directory ends, how long it is, and where the archive says that it starts. */
function locateDirectory({ size, read }: Bytes): { end: number; length: number; start: number } | undefined {
  for (const reach of [128, LONGEST_COMMENT + 128]) {
    const from = math.max(0, size - reach);
    const tail = read(from, size - from);
    for (const at of $range(tail.length - 21, 1, -1)) {
      if (!hasSignature(tail, at, 5, 6) || at + 21 + littleEndian(tail, at + 20, 2) > tail.length) continue;
      const end = from + at - 1;
      const before = end >= 76 ? read(end - 76, 76) : "";
      if (hasSignature(before, 57, 6, 7) && hasSignature(before, 1, 6, 6))
        return { end: end - 76, length: littleEndian(before, 41, 8), start: littleEndian(before, 49, 8) };
      return { end, length: littleEndian(tail, at + 12, 4), start: littleEndian(tail, at + 16, 4) };
    }
  }
  return undefined;
}

function isSafe(name: string): boolean {
  return !matches(name, "[%z%c\\]") && !isAbsolute(name) && !includes(`/${name}/`, "/../");
}

export function readDirectory(archive: Bytes): Directory | Failure {
  const place = locateDirectory(archive);
  if (place === undefined) return { reason: "it is no zip archive, or is cut short" };
  const { end, length, start } = place;
  if (length > LARGEST_DIRECTORY) return { reason: "its list of entries is too large" };
  if (start + length > end) return { reason: "its list of entries is damaged" };
  const records = archive.read(end - length, length);
  const directory: Directory = {
    records,
    entries: new LuaMap(),
    count: 0,
    shift: end - length - start,
    unsafeCount: 0,
  };
  for (let at = 1; at <= records.length;) {
    if (!hasSignature(records, at, 1, 2)) return { reason: "its list of entries is damaged" };
    const nameLength = littleEndian(records, at + 28, 2);
    const name = string.sub(records, at + 46, at + 45 + nameLength);
    if (isSafe(name)) directory.entries.set(name, at);
    else directory.unsafeCount += 1;
    directory.count += 1;
    at += 46 + nameLength + littleEndian(records, at + 30, 2) + littleEndian(records, at + 32, 2);
    breathe();
  }
  return directory;
}

/** The size, the packed size and the place of an entry. Those that do not fit stand in an extra field. */
function extentOf(records: string, at: number): number[] {
  const extent = [24, 20, 42].map((offset) => littleEndian(records, at + offset, 4));
  let extraAt = at + 46 + littleEndian(records, at + 28, 2);
  const extraEnd = extraAt + littleEndian(records, at + 30, 2);
  while (extraAt + 4 <= extraEnd && littleEndian(records, extraAt, 2) !== 1)
    extraAt += 4 + littleEndian(records, extraAt + 2, 2);
  return extent.map((value) => {
    if (value !== IN_ZIP64) return value;
    extraAt += 8;
    return extraAt + 4 <= extraEnd ? littleEndian(records, extraAt - 4, 8) : math.huge;
  });
}

const CRC_TABLE = new LuaTable<number, number>();
for (const byte of $range(0, 255)) {
  let value = byte;
  for (let left = 8; left > 0; left--) value = bxor(rshift(value, 1), band(value, 1) * 0xedb88320);
  CRC_TABLE.set(byte, value);
}

function checksumOf(bytes: string): number {
  let value = -1;
  for (const at of $range(1, bytes.length))
    value = bxor(rshift(value, 8), CRC_TABLE.get(band(bxor(value, string.byte(bytes, at)), 255)));
  return bxor(value, -1) % 2 ** 32;
}

/** With `head`, only that many bytes from its start, unchecked. */
export function readEntry(
  archive: Bytes,
  { records, entries, shift }: Directory,
  name: string,
  head = math.huge,
): string | Failure {
  const at = entries.get(name);
  if (at === undefined) return { reason: "there is no such entry" };
  const [size, packedSize, offset] = extentOf(records, at);
  const method = littleEndian(records, at + 10, 2);
  if (math.max(size, packedSize / 2) > LARGEST_ENTRY)
    return { reason: `it is larger than ${LARGEST_ENTRY / 1024 / 1024} MB` };
  if (littleEndian(records, at + 8, 2) % 2 === 1) return { reason: "it is encrypted" };
  if (method !== 0 && method !== 8) return { reason: "it is packed in an unknown way" };
  const header = offset + shift < archive.size ? archive.read(offset + shift, 30) : "";
  if (!hasSignature(header, 1, 3, 4)) return { reason: "it is damaged" };
  const packed = archive.read(
    offset + shift + 30 + littleEndian(header, 27, 2) + littleEndian(header, 29, 2),
    packedSize,
  );
  const wanted = math.min(size, head);
  const bytes = method === 0 ? string.sub(packed, 1, wanted) : inflate(packed, wanted);
  if (bytes === undefined) return { reason: "it is damaged" };
  const isSound = bytes.length === wanted && (wanted < size || checksumOf(bytes) === littleEndian(records, at + 16, 4));
  return isSound ? bytes : { reason: "it is damaged" };
}
