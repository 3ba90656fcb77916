// File names and messages hold text from a stranger's repository, in any encoding.
import { replaced } from "../base/text";

const bytes = (first: number, last: number) => `[${string.char(first)}-${string.char(last)}]`;
const TAIL = bytes(0x80, 0xbf);
const SEQUENCES = [
  bytes(0xc2, 0xdf) + TAIL,
  bytes(0xe0, 0xe0) + bytes(0xa0, 0xbf) + TAIL,
  bytes(0xe1, 0xec) + TAIL + TAIL,
  bytes(0xed, 0xed) + bytes(0x80, 0x9f) + TAIL,
  bytes(0xee, 0xef) + TAIL + TAIL,
  bytes(0xf0, 0xf0) + bytes(0x90, 0xbf) + TAIL + TAIL,
  bytes(0xf1, 0xf3) + TAIL + TAIL + TAIL,
  bytes(0xf4, 0xf4) + bytes(0x80, 0x8f) + TAIL + TAIL,
];
const REPLACEMENT = string.char(0xef, 0xbf, 0xbd);
const ASCII_CONTROL = `[%z${string.char(1)}-${string.char(31, 127)}]`;
const WIDE_CONTROL = string.char(0xc2) + bytes(0x80, 0x9f);

/** Each byte that is no part of a character becomes U+FFFD. */
function asUtf8(text: string): string {
  const [result] = string.gsub(text, `${bytes(0x80, 0xff)}${TAIL}*`, (run) => {
    let whole = "";
    for (const sequence of SEQUENCES) whole = string.match(run, `^${sequence}`)[0] ?? whole;
    return whole + string.rep(REPLACEMENT, run.length - whole.length);
  });
  return result;
}

/** Safe for a terminal, and on one line. */
export function printable(text: string): string {
  return replaced(replaced(asUtf8(text), WIDE_CONTROL, " "), `${ASCII_CONTROL}+`, " ");
}

export function percentEncoded(text: string, special: string): string {
  const [result] = string.gsub(text, special, (character) => string.format("%%%02X", string.byte(character)));
  return result;
}

/** Neovim's own encoder passes bad bytes and some controls, and in 0.10 writes "/" as "\/". */
export function jsonString(text: string): string {
  let result = replaced(asUtf8(text), '["\\]', "\\%0");
  for (const control of [ASCII_CONTROL, WIDE_CONTROL])
    [result] = string.gsub(result, control, (character) => string.format("\\u%04x", string.byte(character, -1)));
  return `"${result}"`;
}

/** A JSON array with an item on each line. */
export function jsonLines(items: string[], indentation = ""): string {
  return items.length === 0 ? "[]" : `[\n${indentation}  ${items.join(`,\n${indentation}  `)}\n${indentation}]`;
}
