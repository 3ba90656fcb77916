// The scalars of YAML: plain, quoted and block. Each may run over several lines.
import { matches, replaced, trimmedName } from "../../base/text";
import { Byte, lineEnd, skipBlanks } from "../bytes";
import { unescaped } from "../java/values";
import type { Scalar } from "./document";

export interface Cursor {
  text: string;
  at: number;
  /** Where the line of `at` starts. */
  lineAt: number;
}

const HASH = 35;

export function moveTo(cursor: Cursor, to: number): void {
  for (const at of $range(cursor.at, to - 1)) if (string.byte(cursor.text, at) === Byte.Newline) cursor.lineAt = at + 1;
  cursor.at = to;
}

/** Moves past white space and comments, and gives whether any text is left. */
export function skipSpace(cursor: Cursor): boolean {
  let at = skipBlanks(cursor.text, cursor.at);
  while (string.byte(cursor.text, at) === HASH) at = skipBlanks(cursor.text, lineEnd(cursor.text, at));
  moveTo(cursor, at);
  return at <= cursor.text.length;
}

export function isBlankAt(text: string, at: number): boolean {
  return (string.byte(text, at) ?? 0) <= Byte.Space;
}

export function isAtDocumentMarker({ text, at, lineAt }: Cursor): boolean {
  const start = string.sub(text, at, at + 2);
  return at === lineAt && (start === "---" || start === "...") && isBlankAt(text, at + 3);
}

const folded = (written: string) => replaced(written, "%s+", " ");
const singleQuoted = (written: string) => replaced(folded(written), "''", "'");
const doubleQuoted = (written: string) => unescaped(folded(replaced(written, "\\\r?\n%s*", "")));

function scalarUpTo(cursor: Cursor, to: number, decode = folded): Scalar {
  const scalar = { ...trimmedName(string.sub(cursor.text, cursor.at, to - 1), cursor.at), decode };
  moveTo(cursor, to);
  return scalar;
}

export function readQuoted(cursor: Cursor): Scalar {
  const { text } = cursor;
  const quote = string.byte(text, cursor.at++);
  let to = cursor.at;
  for (; to <= text.length; to++) {
    const byte = string.byte(text, to);
    const isEscape =
      quote === Byte.Quote ? byte === Byte.Backslash : byte === quote && string.byte(text, to + 1) === quote;
    if (isEscape) to++;
    else if (byte === quote) break;
  }
  const scalar = scalarUpTo(cursor, to, quote === Byte.Quote ? doubleQuoted : singleQuoted);
  cursor.at++;
  return scalar;
}

/** Up to a comment, a `: `, the line's end or, in a flow, its punctuation. A `${}` is never cut. */
export function plainEnd(text: string, from: number, isInFlow: boolean): number {
  let placeholders = 0;
  for (const at of $range(from, text.length)) {
    const byte = string.byte(text, at);
    if (byte === Byte.Newline || (byte === HASH && isBlankAt(text, at - 1))) return at;
    if (byte === Byte.Colon && isBlankAt(text, at + 1) && placeholders === 0) return at;
    if (byte === Byte.OpenBrace && string.byte(text, at - 1) === Byte.Dollar) placeholders++;
    else if (byte === Byte.CloseBrace && placeholders > 0) placeholders--;
    else if (isInFlow && placeholders === 0 && matches(string.char(byte), "[,%[%]{}]")) return at;
  }
  return text.length + 1;
}

export function readPlain(cursor: Cursor, isInFlow: boolean): Scalar {
  return scalarUpTo(cursor, plainEnd(cursor.text, cursor.at, isInFlow));
}

/** Takes the following lines too, while they are indented more than the key. */
export function readLines(cursor: Cursor, keyColumn: number, isBlock: boolean): Scalar {
  const { text } = cursor;
  if (isBlock) moveTo(cursor, lineEnd(text, cursor.at));
  const next = { ...cursor };
  let to = isBlock ? cursor.at : plainEnd(text, cursor.at, false);
  while (string.byte(text, to) === Byte.Newline) {
    moveTo(next, skipBlanks(text, to));
    if (next.at > text.length || next.at - next.lineAt <= keyColumn || isAtDocumentMarker(next)) break;
    const end = isBlock ? lineEnd(text, next.at) : plainEnd(text, next.at, false);
    if (!isBlock && (end === next.at || string.byte(text, end) === Byte.Colon)) break;
    to = end;
  }
  return scalarUpTo(cursor, to);
}
