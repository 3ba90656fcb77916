// Cuts an expression into tokens as OGNL does, and goes on past what OGNL would refuse.
import { breathe } from "../../base/pacing";
import type { Span } from "../../base/span";
import { capture, matches, type Name, offsetOf, wordSet } from "../../base/text";
import { Byte, byteClass, characterAt, codePointOf, endOfClass } from "../bytes";

export interface OgnlToken extends Name {
  /** An operator that is spelt with letters is a symbol too. */
  kind: "word" | "symbol" | "literal" | "end";
}

export interface Tokens {
  /** The last one stands for the end. */
  tokens: OgnlToken[];
  /** The first thing that stops OGNL's lexer. */
  fault?: Span & { kind: "number" | "quote" | "escape" | "character" };
}

export const KEYWORDS = wordSet("or and bor xor band eq neq lt gt lte gte in not shl shr ushr instanceof new");
export const CONSTANTS = wordSet("true false null");
const SYMBOLS = wordSet(`#this #root >>> [^] [|] [$] [*] || && == != <= >= << >>
  , = ? : | ^ & < > + - * / % ~ ! . ( ) [ ] { } # @`);

const IS_WORD_BYTE = byteClass("[0-9A-Za-z_$]");
const IS_BLANK = byteClass("[ \t\r\n\f]");
const MAY_START_LONG_SYMBOL = byteClass("[#>[|&=!<]");

/** The first and last code point of each range. */
const LETTERS = [
  0xc0, 0xd6, 0xd8, 0xf6, 0xf8, 0x1fff, 0x3040, 0x318f, 0x3300, 0x337f, 0x3400, 0x3d2d, 0x4e00, 0x9fff, 0xf900, 0xfaff,
];

function isLetter(character: string): boolean {
  const code = codePointOf(character);
  return LETTERS.some((first, index) => index % 2 === 0 && first <= code && code <= LETTERS[index + 1]);
}

/** A `${}` that is filled at load time counts as part of the word that it touches. */
function wordEnd(text: string, from: number): number {
  for (let at = from; ;) {
    at = endOfClass(text, at, IS_WORD_BYTE);
    const byte = string.byte(text, at) ?? 0;
    if (byte === Byte.OpenBrace && at > from && string.byte(text, at - 1) === Byte.Dollar)
      at = math.min(offsetOf(text, "}", at), text.length) + 1;
    else if (byte >= Byte.FirstNonAscii && isLetter(characterAt(text, at))) at += characterAt(text, at).length;
    else return at;
  }
}

function endOf(text: string, pattern: string, from: number): number | undefined {
  const [, last] = string.find(text, pattern, from);
  return last === undefined ? undefined : last + 1;
}

function numberEnd(into: Tokens, text: string, from: number): number | undefined {
  const fractionEnd = endOf(text, "^%d+%.%d*", from) ?? endOf(text, "^%.%d+", from);
  const mantissaEnd = fractionEnd ?? endOf(text, "^%d+", from);
  if (mantissaEnd === undefined) return undefined;
  const exponentEnd = endOf(text, "^[eE][+-]?%d+", mantissaEnd);
  const floatEnd = endOf(text, "^[dDfFbB]", exponentEnd ?? mantissaEnd) ?? exponentEnd ?? fractionEnd;
  if (floatEnd !== undefined) return floatEnd;
  const digits =
    capture(text, "^0[xX]%x+", from) ?? capture(text, "^0[0-7]*", from) ?? string.sub(text, from, mantissaEnd - 1);
  const to = from + digits.length;
  const longEnd = endOf(text, "^[lLhH]", to);
  if (longEnd === undefined && matches(digits, "^[1-9]") && (tonumber(digits) ?? 0) >= 2 ** 31)
    into.fault ??= { kind: "number", from, to };
  return longEnd ?? to;
}

function stringEnd(into: Tokens, text: string, from: number): number {
  const quote = string.sub(text, from, from);
  for (let at: number | undefined = from + 1; ; at += 2) {
    [at] = string.find(text, `[\\${quote}]`, at);
    if (at === undefined) {
      into.fault ??= { kind: "quote", from, to: from + 1 };
      return text.length + 1;
    }
    if (string.sub(text, at, at) === quote) return at + 1;
    if (endOf(text, "^[ntbrfu0-7\\'`\"]", at + 1) === undefined)
      into.fault ??= { kind: "escape", from: at, to: at + 1 };
  }
}

function symbolEnd(text: string, from: number): number | undefined {
  for (const last of $range(MAY_START_LONG_SYMBOL.get(string.byte(text, from)) ? from + 4 : from, from, -1))
    if (last <= text.length && SYMBOLS.has(string.sub(text, from, last))) return last + 1;
  return undefined;
}

const IS_QUOTE = byteClass("['\"`]");
const MAY_START_NUMBER = byteClass("[0-9.]");

/** Gives the offset after it. */
function addToken(into: Tokens, text: string, from: number): number {
  const byte = string.byte(text, from);
  let kind: OgnlToken["kind"] = "literal";
  let to = IS_QUOTE.get(byte)
    ? stringEnd(into, text, from)
    : MAY_START_NUMBER.get(byte)
      ? numberEnd(into, text, from)
      : undefined;
  if (to === undefined) [kind, to] = ["word", wordEnd(text, from)];
  if (to === from) [kind, to] = ["symbol", symbolEnd(text, from)];
  if (to === undefined) {
    to = from + characterAt(text, from).length;
    into.fault ??= { kind: "character", from, to };
    return to;
  }
  const name = string.sub(text, from, to - 1);
  if (kind === "word") kind = CONSTANTS.has(name) ? "literal" : KEYWORDS.has(name) || name === "$" ? "symbol" : kind;
  into.tokens.push({ kind, name, from, to });
  return to;
}

export function ognlTokens(text: string): Tokens {
  const into: Tokens = { tokens: [] };
  for (let at = endOfClass(text, 1, IS_BLANK); at <= text.length; at = endOfClass(text, at, IS_BLANK)) {
    breathe();
    at = addToken(into, text, at);
  }
  into.tokens.push({ kind: "end", name: "", from: text.length + 1, to: text.length + 1 });
  return into;
}

export function isOgnlKeyword(word: string): boolean {
  return KEYWORDS.has(word) || CONSTANTS.has(word);
}
