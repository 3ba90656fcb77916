// MessagePack that may be damaged. Neovim's decoder allocates whatever length it is told, gigabytes too.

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
