// UTF-16 and UTF-32 to UTF-8. `vim.iconv` reads "utf-16be" as little-endian, and crashes Neovim on a broken unit.
import { breathe } from "../base/pacing";
import { utf8 } from "../base/text";

export interface WideForm {
  bytesPerUnit: 2 | 4;
  isBigEndian: boolean;
}

const REPLACEMENT = 0xfffd;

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
    characters[count++] = utf8(code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? REPLACEMENT : code) ?? "";
    breathe();
  }
  return table.concat(characters);
}
