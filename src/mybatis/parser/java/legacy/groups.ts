// Finds the end of a bracketed group, such as a body or an argument list, without parsing it.
import { MAX_NESTING } from "../../../base/limits";
import { Byte, type ByteClass, byteClass, nextOfClass } from "../../bytes";
import {
  accept,
  indentAt,
  indentOf,
  markBroken,
  markTooDeep,
  NO_INDENT,
  pace,
  type Parser,
  resumeAt,
  spend,
} from "./state";
import { advance, commentEnd, literalEnd, seek, Token } from "../lexer";

const byteAt = string.byte;

/** For each opener, the bytes that bear on where its group ends. */
const BYTES_OF_NOTE = new LuaTable<number, ByteClass>();
BYTES_OF_NOTE.set(Byte.OpenBrace, byteClass(`[{}"'/]`));
BYTES_OF_NOTE.set(Byte.OpenParen, byteClass(`[()"'/]`));
BYTES_OF_NOTE.set(Byte.OpenBracket, byteClass(`[]["'/]`));

function closerOf(opener: number): Byte {
  if (opener === Byte.OpenBrace) return Byte.CloseBrace;
  return opener === Byte.OpenParen ? Byte.CloseParen : Byte.CloseBracket;
}

/** Moves past the group that the current token opens. */
export function skipGroup(parser: Parser): void {
  const lexer = parser.lexer;
  if (lexer.isWary) {
    skipGroupWarily(parser);
    return;
  }
  const to = balancedEnd(parser, lexer.from, lexer.symbol);
  if (to === undefined) markBroken(parser);
  else seek(lexer, to);
}

function balancedEnd(parser: Parser, from: number, opener: number): number | undefined {
  const lexer = parser.lexer;
  const text = lexer.text;
  const closer = closerOf(opener);
  let depth = 1;
  const isOfNote = BYTES_OF_NOTE.get(opener);
  let at = from + 1;
  while (at <= text.length) {
    pace(parser, at);
    at = nextOfClass(text, at, isOfNote);
    const byte = byteAt(text, at);
    if (byte === Byte.Quote || byte === Byte.Apostrophe) {
      at = literalEnd(lexer, at, byte);
    } else if (byte === Byte.Slash) {
      at = math.max(commentEnd(lexer, at), at + 1);
    } else {
      at++;
      if (byte === closer) depth--;
      else if (byte === opener) depth++;
      if (depth === 0) return at;
      if (depth > MAX_NESTING) {
        markTooDeep(parser);
        return undefined;
      }
    }
  }
  return undefined;
}

function skipGroupWarily(parser: Parser): void {
  const lexer = parser.lexer;
  const from = lexer.from;
  const opener = lexer.symbol;
  if (parser.fuel > 0) {
    const to = balancedEnd(parser, from, opener);
    if (to !== undefined) {
      seek(lexer, to);
      if (opener !== Byte.OpenBrace || fitsIndentation(parser, to - 1)) return;
    }
    spend(parser, from, to ?? lexer.text.length);
    if (parser.isStopped) return;
  }
  markBroken(parser);
  seek(lexer, from + 1);
  skipIndented(parser, closerOf(opener), parser.fuel <= 0 || opener !== Byte.OpenBrace);
}

/** Whether the brace just passed is the member's own, rather than its type's or an inner block's. */
function fitsIndentation(parser: Parser, closerAt: number): boolean {
  const { lexer, memberIndent, typeIndent } = parser;
  const closerIndent = indentAt(lexer.text, closerAt);
  if (closerIndent === NO_INDENT || closerIndent === memberIndent || memberIndent <= typeIndent) return true;
  const nextIndent = lexer.kind === Token.End ? 0 : indentOf(lexer);
  if (closerIndent <= typeIndent) return nextIndent > typeIndent;
  if (closerIndent < memberIndent) return true;
  if (nextIndent === NO_INDENT) return lexer.kind !== Token.Word;
  return nextIndent < memberIndent || (nextIndent === memberIndent && lexer.symbol !== Byte.CloseBrace);
}

/** Moves past the lines indented deeper than the member, and past a closer that lines up with it. */
export function skipIndented(parser: Parser, closer: number, endsWhenBalanced: boolean): void {
  const lexer = parser.lexer;
  let depth = 1;
  while (lexer.kind !== Token.End) {
    pace(parser, lexer.from);
    const symbol = lexer.symbol;
    const indent = indentOf(lexer);
    if (indent !== NO_INDENT && indent <= parser.memberIndent) {
      if (indent < parser.memberIndent || indent <= parser.typeIndent) return;
      // An annotation's array ends in `})`.
      if (closer === Byte.CloseParen && string.sub(lexer.text, lexer.from, lexer.to) === "})") advance(lexer);
      accept(lexer, closer);
      return;
    }
    advance(lexer);
    if (symbol === closer) depth--;
    else if (isOpener(symbol) && closerOf(symbol) === closer) depth++;
    if (depth === 0 && endsWhenBalanced) return;
  }
}

export function isOpener(symbol: number): boolean {
  return symbol === Byte.OpenParen || symbol === Byte.OpenBrace || symbol === Byte.OpenBracket;
}

/** Where the group that the current token opens ends. The lexer stays on that token. */
export function groupEnd(parser: Parser): number {
  const from = parser.lexer.from;
  skipGroup(parser);
  const to = parser.lexer.previousTo;
  resumeAt(parser, from);
  return to;
}
