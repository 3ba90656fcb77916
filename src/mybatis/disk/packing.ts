// MessagePack that may be large or damaged. One call of `vim.mpack` cannot be suspended, and its decoder allocates
// whatever length it is told, gigabytes too.
import { breatheDeeply } from "../base/pacing";

const DEEPEST = 8;

/** The bytes after the tag, for nil, booleans and numbers. */
// prettier-ignore
const FIXED_SIZES: Record<number, number | undefined> = {
  0xc0: 0, 0xc2: 0, 0xc3: 0, 0xca: 4, 0xcb: 8,
  0xcc: 1, 0xcd: 2, 0xce: 4, 0xcf: 8, 0xd0: 1, 0xd1: 2, 0xd2: 4, 0xd3: 8,
};

/** The bytes that hold the length, for binaries, strings, arrays and maps. */
// prettier-ignore
const LENGTH_SIZES: Record<number, number | undefined> = {
  0xc4: 1, 0xc5: 2, 0xc6: 4, 0xd9: 1, 0xda: 2, 0xdb: 4,
  0xdc: 2, 0xdd: 4, 0xde: 2, 0xdf: 4,
};

/** The offset after the `count` values from `from` on, or infinity where they are not all there. */
function endOfValues(bytes: string, from: number, count: number, depth: number): number {
  if (depth > DEEPEST) return math.huge;
  let at = from;
  for (let left = count; left > 0; left--) {
    if (at > bytes.length) return math.huge;
    const tag = string.byte(bytes, at++);
    if (tag < 0x80 || tag >= 0xe0) continue;
    const lengthSize = tag < 0xc0 ? 0 : LENGTH_SIZES[tag];
    if (lengthSize === undefined) {
      at += FIXED_SIZES[tag] ?? math.huge;
      continue;
    }
    let length = tag < 0xa0 ? tag % 16 : tag < 0xc0 ? tag % 32 : 0;
    for (let read = 0; read < lengthSize; read++) length = length * 256 + (string.byte(bytes, at++) ?? 0);
    if (tag >= 0xa0 && tag < 0xdc) at += length;
    else at = endOfValues(bytes, at, tag < 0x90 || tag >= 0xde ? 2 * length : length, depth + 1);
  }
  return at;
}

function decodeChecked(bytes: string): unknown {
  const [isOk, value] = pcall(vim.mpack.decode, bytes);
  return isOk ? value : undefined;
}

function isWhole(bytes: string | undefined): bytes is string {
  return bytes !== undefined && endOfValues(bytes, 1, 1, 0) === bytes.length + 1;
}

export function tryDecode(bytes: string | undefined): Record<string, unknown> | undefined {
  const value = isWhole(bytes) ? decodeChecked(bytes) : undefined;
  return type(value) === "table" ? (value as Record<string, unknown>) : undefined;
}

const [SMALL_MAP, SMALL_ARRAY, ARRAY_16, ARRAY_32] = [0x80, 0x90, 0xdc, 0xdd];

/** Encodes a map of at most 15 entries, with each item of its lists as a piece of its own. */
export function encodeInPieces(map: object): string[] {
  const pieces = [""];
  let entries = 0;
  for (const [key, value] of pairs(map as Record<string, unknown>)) {
    const isList = vim.islist(value);
    const length = isList ? [2 ** 24, 2 ** 16, 2 ** 8, 1].map((unit) => math.floor(value.length / unit) % 256) : [];
    pieces.push(vim.mpack.encode(key) + (isList ? string.char(ARRAY_32, ...length) : vim.mpack.encode(value)));
    for (const item of isList ? value : []) {
      pieces.push(vim.mpack.encode(item));
      breatheDeeply();
    }
    entries++;
  }
  pieces[0] = string.char(SMALL_MAP + entries);
  return pieces;
}

/** Decodes such a map, a piece at a time. */
export function decodeInPieces(bytes: string | undefined): Record<string, unknown> | undefined {
  if (!isWhole(bytes) || string.byte(bytes) < SMALL_MAP || string.byte(bytes) >= SMALL_ARRAY) return undefined;
  let at = 2;
  const readValue = () => {
    const from = at;
    at = endOfValues(bytes, from, 1, 0);
    breatheDeeply();
    return decodeChecked(string.sub(bytes, from, at - 1));
  };
  const readList = (headerSize: number) => {
    const [list, to] = [[] as unknown[], endOfValues(bytes, at, 1, 0)];
    for (at += headerSize; at < to;) list.push(readValue() ?? false);
    return list;
  };
  const map: Record<string, unknown> = {};
  while (at <= bytes.length) {
    const key = tostring(readValue());
    const tag = string.byte(bytes, at);
    const headerSize =
      tag === ARRAY_32 ? 5 : tag === ARRAY_16 ? 3 : tag >= SMALL_ARRAY && tag < SMALL_ARRAY + 16 ? 1 : 0;
    map[key] = headerSize > 0 ? readList(headerSize) : readValue();
  }
  return map;
}
