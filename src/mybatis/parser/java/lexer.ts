import { asciiOrBeyond, Byte, isConflictMarker, lineEnd, skipBlanks } from "../bytes";
import { Mark, RAW_BYTE } from "./marks";

export const enum Token {
  End,
  Word,
  Number,
  /** Text blocks too. */
  String,
  Character,
  /** Always one byte. */
  Symbol,
}

export interface Lexer {
  text: string;
  kind: Token;
  from: number;
  to: number;
  /** The byte of a Symbol, else 0. */
  symbol: number;
  /** The first byte after the token before this one. */
  previousTo: number;
  /** It has met a literal or comment left open, or a conflict marker. */
  sawFault: boolean;
  /** The text is known to be broken, so a comment or text block may be closed by what belongs to a later one. */
  isWary: boolean;
  /** The last search for a comment's closer, kept so that many open comments share one. */
  commentSearchFrom: number;
  commentCloserAt: number;
  /** No text block that opens from here on is closed. */
  openTextBlocksFrom: number;
}

const byteAt = string.byte;
const IS_WORD_BYTE = asciiOrBeyond("[0-9A-Za-z_$]");

/** A lexer on the first token at or after the offset. */
export function lexerAt(text: string, offset: number, isWary = false): Lexer {
  const lexer: Lexer = {
    text,
    kind: Token.End,
    from: offset,
    to: offset,
    symbol: 0,
    previousTo: offset,
    sawFault: false,
    isWary,
    commentSearchFrom: 0,
    commentCloserAt: 0,
    openTextBlocksFrom: text.length + 1,
  };
  advance(lexer);
  return lexer;
}

/** Moves to the first token at or after the offset, as if a token ended there. */
export function seek(lexer: Lexer, offset: number): void {
  lexer.to = offset;
  advance(lexer);
}

export function tokenText(lexer: Lexer): string {
  return string.sub(lexer.text, lexer.from, lexer.to - 1);
}

export function advance(lexer: Lexer): void {
  const text = lexer.text;
  const size = text.length;
  let at = lexer.to;
  lexer.previousTo = at;
  while (at <= size) {
    const byte = byteAt(text, at);
    if (byte <= Byte.Space) {
      at = skipBlanks(text, at + 1);
    } else if (IS_WORD_BYTE.get(byte)) {
      const isNumber = byte >= Byte.Zero && byte <= Byte.Nine;
      lexer.kind = isNumber ? Token.Number : Token.Word;
      lexer.symbol = 0;
      lexer.from = at;
      lexer.to = isNumber ? numberEnd(text, at) : wordEnd(text, at);
      return;
    } else if (byte === Byte.Quote || byte === Byte.Apostrophe) {
      lexer.kind = byte === Byte.Quote ? Token.String : Token.Character;
      lexer.symbol = 0;
      lexer.from = at;
      lexer.to = literalEnd(lexer, at, byte);
      return;
    } else {
      let skippedTo = at;
      if (byte === Byte.Slash) {
        skippedTo = commentEnd(lexer, at);
      } else if (byteAt(text, at + 1) === byte && isConflictMarker(text, at)) {
        lexer.sawFault = true;
        skippedTo = lineEnd(text, at);
      }
      if (skippedTo === at) {
        lexer.kind = Token.Symbol;
        lexer.symbol = byte;
        lexer.from = at;
        lexer.to = at + 1;
        return;
      }
      at = skippedTo;
    }
  }
  lexer.kind = Token.End;
  lexer.symbol = 0;
  lexer.from = size + 1;
  lexer.to = size + 1;
}

/** The end of the unbroken run of words and single dots that starts with the current word. */
export function dottedNameEnd(lexer: Lexer): number {
  const text = lexer.text;
  for (const at of $range(lexer.to, text.length)) {
    const byte = byteAt(text, at);
    if (!IS_WORD_BYTE.get(byte) && (byte !== Byte.Dot || !IS_WORD_BYTE.get(byteAt(text, at + 1) ?? 0))) return at;
  }
  return text.length + 1;
}

/** Keywords start in lower case and most types do not, which saves making a string of them. */
export function mayBeKeyword(lexer: Lexer): boolean {
  return lexer.kind === Token.Word && byteAt(lexer.text, lexer.from) >= Byte.LowerA;
}

function wordEnd(text: string, from: number): number {
  for (const at of $range(from + 1, text.length)) {
    if (!IS_WORD_BYTE.get(byteAt(text, at))) return at;
  }
  return text.length + 1;
}

function numberEnd(text: string, from: number): number {
  const to = wordEnd(text, from);
  return byteAt(text, to) === Byte.Dot ? wordEnd(text, to) : to;
}

/** The end of the comment that starts at this slash, or the slash's own offset if none does. */
export function commentEnd(lexer: Lexer, from: number): number {
  const text = lexer.text;
  const second = byteAt(text, from + 1);
  if (second === Byte.Slash) return lineEnd(text, from);
  if (second !== Byte.Star) return from;

  if (from < lexer.commentSearchFrom || from + 2 > lexer.commentCloserAt) {
    // Doc comments are full of stars, so it is quicker to look for the slash.
    let [slashAt] = string.find(text, "/", from + 3, true);
    while (slashAt !== undefined && byteAt(text, slashAt - 1) !== Byte.Star)
      [slashAt] = string.find(text, "/", slashAt + 1, true);
    lexer.commentSearchFrom = from;
    lexer.commentCloserAt = slashAt === undefined ? text.length + 1 : slashAt - 1;
  }
  const closerAt = lexer.commentCloserAt;
  if (closerAt <= text.length && !(lexer.isWary && holdsCommentOpener(text, from, closerAt))) return closerAt + 2;

  lexer.sawFault = true;
  let to = lineEnd(text, from);
  while (string.find(text, "^\n[ \t]*%*", to)[0] !== undefined) to = lineEnd(text, to + 1);
  return to;
}

/** Whether a line in the comment starts another, to which the closer then belongs. */
function holdsCommentOpener(text: string, from: number, closerAt: number): boolean {
  for (const at of $range(from + 2, closerAt - 2)) {
    if (byteAt(text, at) === Byte.Newline && string.find(text, "^[ \t]*/%*", at + 1)[0] !== undefined) return true;
  }
  return false;
}

/** The end of the string, text block or character that starts at this quote. */
export function literalEnd(lexer: Lexer, from: number, quote: Byte): number {
  const text = lexer.text;
  const size = text.length;
  if (from > 1 && byteAt(text, from - 1) === RAW_BYTE)
    return (string.find(text, `"${Mark.raw}`, from + 1, true)[0] ?? size) + 1;
  if (byteAt(text, from + 1) === Byte.Quote && opensTextBlock(text, from)) return textBlockEnd(lexer, from);

  // In Shift-JIS or GBK read as Latin-1, a character's second byte may look like a backslash.
  let misreadEnd = 0;
  let at = from + 1;
  while (at <= size) {
    const byte = byteAt(text, at);
    if (byte === quote) return at + 1;
    if (byte === Byte.Newline || byte === Byte.Return) break;
    if (byte === Byte.Backslash) {
      const escaped = byteAt(text, at + 1);
      if (escaped === quote && byteAt(text, at - 1) >= Byte.FirstNonAscii) misreadEnd = at + 2;
      if (escaped === quote || escaped === Byte.Backslash) at++;
    }
    at++;
  }
  if (misreadEnd > 0) return misreadEnd;
  lexer.sawFault = true;
  return at;
}

function opensTextBlock(text: string, offset: number): boolean {
  return byteAt(text, offset + 2) === Byte.Quote && string.find(text, '^"""[ \t\f]*[\r\n]', offset)[0] !== undefined;
}

function textBlockEnd(lexer: Lexer, from: number): number {
  const text = lexer.text;
  if (from < lexer.openTextBlocksFrom) {
    const closerAt = textBlockCloser(text, from + 3);
    if (closerAt === undefined) lexer.openTextBlocksFrom = from;
    else if (!(lexer.isWary && looksLikeOpener(text, closerAt))) return closerAt + 3;
  }
  lexer.sawFault = true;
  return from + 3;
}

function textBlockCloser(text: string, from: number): number | undefined {
  const last = text.length - 2;
  let at = from;
  while (at <= last) {
    const byte = byteAt(text, at);
    if (byte === Byte.Quote && byteAt(text, at + 1) === byte && byteAt(text, at + 2) === byte) return at;
    at += byte === Byte.Backslash ? 2 : 1;
  }
  return undefined;
}

function looksLikeOpener(text: string, offset: number): boolean {
  if (!opensTextBlock(text, offset)) return false;
  const before = string.sub(text, math.max(offset - 8, 1), offset - 1);
  return string.find(before, "[(={,+] ?$")[0] !== undefined || before === " return ";
}
