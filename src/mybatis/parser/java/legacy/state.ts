import { MAX_NESTING } from "../../../base/limits";
import { breatheDeeply } from "../../../base/pacing";
import { BREATH_BYTES, Byte } from "../../bytes";
import type { JavaFile } from "../facts";
import { advance, type Lexer, lexerAt, seek, Token, tokenText } from "../lexer";

/** One pass over one file. The first trusts brackets and gives up at any fault; the second is wary. */
export interface Parser {
  lexer: Lexer;
  file: JavaFile;
  isStopped: boolean;
  /** How many types and lists of type arguments are open. */
  depth: number;
  breatheAt: number;
  /** How many more bytes may be read a second time. Bounding them keeps recovery linear. */
  fuel: number;
  /** The indentation of the current member and of its type. Only the wary pass keeps them. */
  memberIndent: number;
  typeIndent: number;
}

/** The indentation of a token that is not the first on its line, and that of the file as a holder of types. */
export const NO_INDENT = -1;

const TAB_WIDTH = 4;
const FUEL_PER_BYTE = 16;

export function newParser(text: string, isWary: boolean): Parser {
  return {
    lexer: lexerAt(text, 1, isWary),
    file: { packageName: "", imports: [], types: [], isBroken: false, isTooDeep: false },
    isStopped: false,
    depth: 0,
    breatheAt: BREATH_BYTES,
    fuel: FUEL_PER_BYTE * text.length,
    memberIndent: 0,
    typeIndent: NO_INDENT,
  };
}

export function pace(parser: Parser, offset: number): void {
  if (offset < parser.breatheAt) return;
  parser.breatheAt = offset + BREATH_BYTES;
  breatheDeeply();
}

function stop(parser: Parser): void {
  parser.isStopped = true;
  seek(parser.lexer, parser.lexer.text.length + 1);
}

export function markBroken(parser: Parser): void {
  parser.file.isBroken = true;
  if (!parser.lexer.isWary) stop(parser);
}

export function markTooDeep(parser: Parser): void {
  parser.file.isTooDeep = true;
  stop(parser);
}

/** Goes one level deeper. The caller comes back up whether or not that was allowed. */
export function descend(parser: Parser): boolean {
  parser.depth++;
  if (parser.depth > MAX_NESTING) markTooDeep(parser);
  return !parser.isStopped;
}

/** Pays for reading a stretch again. */
export function spend(parser: Parser, from: number, to: number): void {
  parser.fuel -= to - from;
  parser.breatheAt -= to - from;
}

/** Moves to the token after the offset, back or forth, unless the pass has stopped. */
export function resumeAt(parser: Parser, offset: number): void {
  if (parser.isStopped) return;
  if (offset < parser.lexer.from) spend(parser, offset, parser.lexer.to);
  seek(parser.lexer, offset);
}

export function accept(lexer: Lexer, symbol: number): boolean {
  if (lexer.symbol !== symbol) return false;
  advance(lexer);
  return true;
}

export function isWord(lexer: Lexer, word: string): boolean {
  return lexer.to - lexer.from === word.length && lexer.kind === Token.Word && tokenText(lexer) === word;
}

export function acceptWord(lexer: Lexer, word: string): boolean {
  if (!isWord(lexer, word)) return false;
  advance(lexer);
  return true;
}

export function indentAt(text: string, offset: number): number {
  let width = 0;
  for (const at of $range(offset - 1, 1, -1)) {
    const byte = string.byte(text, at);
    if (byte === Byte.Newline) break;
    if (byte > Byte.Space) return NO_INDENT;
    width += byte === Byte.Tab ? TAB_WIDTH : 1;
  }
  return width;
}

export function indentOf(lexer: Lexer): number {
  return indentAt(lexer.text, lexer.from);
}

/** Whether a line, or the text, ends between the token before and this one. */
export function followsLineEnd(lexer: Lexer): boolean {
  for (const at of $range(lexer.previousTo, lexer.from - 1)) {
    if (string.byte(lexer.text, at) === Byte.Newline) return true;
  }
  return lexer.kind === Token.End;
}

/** Takes the current token as a member's first. One that shares its line counts as indented like the one before. */
export function noteMemberIndent(parser: Parser): void {
  const indent = indentOf(parser.lexer);
  if (indent !== NO_INDENT) parser.memberIndent = indent;
}
