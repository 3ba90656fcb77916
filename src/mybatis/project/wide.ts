// UTF-16 and UTF-32 to UTF-8. `vim.iconv` reads "utf-16be" as little-endian, and crashes Neovim on a broken unit.
import { breathe } from "../base/pacing";

export interface WideForm {
  bytesPerUnit: 2 | 4;
  isBigEndian: boolean;
}

const REPLACEMENT = 0xfffd;

function utf8Of(code: number): string {
  if (code < 0x80) return string.char(code);
  const above = (bits: number) => math.floor(code / 2 ** bits);
  const tail = (bits: number) => 0x80 + (above(bits) % 64);
  if (code < 0x800) return string.char(0xc0 + above(6), tail(0));
  if (code < 0x10000) return string.char(0xe0 + above(12), tail(6), tail(0));
  return string.char(0xf0 + above(18), tail(12), tail(6), tail(0));
}

/** Half a unit at the end is dropped. */
export function fromWide(bytes: string, { bytesPerUnit, isBigEndian }: WideForm): string {
  const unitAt = (at: number) => {
    let unit = 0;
    for (const index of $range(0, bytesPerUnit - 1))
      unit = unit * 256 + (string.byte(bytes, at + (isBigEndian ? index : bytesPerUnit - 1 - index)) ?? 0);
    return unit;
  };
  const characters: string[] = [];
  let count = 0;
  for (let at = 1; at + bytesPerUnit - 1 <= bytes.length; at += bytesPerUnit) {
    let code = unitAt(at);
    const low = code >= 0xd800 && code < 0xdc00 ? unitAt(at + bytesPerUnit) : 0;
    if (low >= 0xdc00 && low < 0xe000) {
      code = 0x10000 + (code - 0xd800) * 0x400 + low - 0xdc00;
      at += bytesPerUnit;
    }
    characters[count++] = utf8Of(code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? REPLACEMENT : code);
    breathe();
  }
  return table.concat(characters);
}
