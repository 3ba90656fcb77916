// Cuts an expression into tokens exactly as OGNL does.
import { breathe } from "../../base/pacing";
import { capture, includes, matches, type Name, wordSet } from "../../base/text";
import { type Fault, faultAt, spanAt } from "../strict/fault";
import { after, characterAt, codePointOf, describedCharacter } from "../strict/scanner";

export interface OgnlToken extends Name {
  /** An operator that is spelt with letters is a symbol too. */
  kind: "word" | "symbol" | "literal" | "end";
}

export const KEYWORDS = wordSet("or and bor xor band eq neq lt gt lte gte in not shl shr ushr instanceof new");
export const CONSTANTS = wordSet("true false null");
const SYMBOLS = wordSet(`#this #root >>> [^] [|] [$] [*] || && == != <= >= << >>
  , = ? : | ^ & < > + - * / % ~ ! . ( ) [ ] { } # @`);

/** The first and last code point of each range. */
const LETTERS = [
  0xc0, 0xd6, 0xd8, 0xf6, 0xf8, 0x1fff, 0x3040, 0x318f, 0x3300, 0x337f, 0x3400, 0x3d2d, 0x4e00, 0x9fff, 0xf900, 0xfaff,
];

function isLetter(character: string): boolean {
  const code = codePointOf(character);
  return LETTERS.some((first, index) => index % 2 === 0 && first <= code && code <= LETTERS[index + 1]);
}

function wordEnd(text: string, from: number): number {
  for (let at = from; ;) {
    at = after(text, "^[%w_$]*", at) ?? at;
    const character = characterAt(text, at);
    if (character.length < 2 || !isLetter(character)) return at;
    at += character.length;
  }
}

export function badExpression(from: number, to: number, message: string): Fault {
  return faultAt({ from, to }, "bad-expression", message);
}

function numberEnd(text: string, from: number): number | Fault | undefined {
  const digitsEnd = after(text, "^%d+", from);
  const fractionEnd = after(text, "^%d+%.%d*", from) ?? after(text, "^%.%d+", from);
  const mantissaEnd = fractionEnd ?? digitsEnd;
  if (mantissaEnd === undefined) return undefined;
  const exponentEnd = after(text, "^[eE][+-]?%d+", mantissaEnd);
  const floatEnd = after(text, "^[dDfFbB]", exponentEnd ?? mantissaEnd) ?? exponentEnd ?? fractionEnd;
  if (floatEnd !== undefined) return floatEnd;
  const digits =
    capture(text, "^0[xX]%x+", from) ?? capture(text, "^0[0-7]*", from) ?? string.sub(text, from, mantissaEnd - 1);
  const to = from + digits.length;
  const isTooLarge = matches(digits, "^[1-9]") && (tonumber(digits) ?? 0) >= 2 ** 31;
  const tooLarge = badExpression(from, to, `${digits} is too large for an int; write ${digits}L`);
  tooLarge.edits = [{ from, to, text: `${digits}L`, title: `Change to "${digits}L"` }];
  return after(text, "^[lLhH]", to) ?? (isTooLarge ? tooLarge : to);
}

function stringEnd(text: string, from: number, quote: string): number | Fault {
  for (let at: number | undefined = from + 1; ; at += 2) {
    [at] = string.find(text, `[\\${quote}]`, at);
    if (at === undefined) return badExpression(from, from + 1, "this quote is never closed");
    if (string.sub(text, at, at) === quote) return at + 1;
    if (after(text, "^[ntbrfu0-7\\'`\"]", at + 1) === undefined)
      return badExpression(at, at + 1, "OGNL knows no such escape; write \\\\ for a backslash");
  }
}

/** What an input method or a word processor types in place of ASCII. */
const LOOKALIKES: Record<string, string | undefined> = { "‘": "'", "’": "'", "“": "'", "”": "'", "。": "." };

function strayCharacter(text: string, at: number): Fault {
  const character = characterAt(text, at);
  const code = codePointOf(character);
  const fullWidth = code > 0xff00 && code < 0xff5f ? string.char(code - 0xfee0) : undefined;
  const meant = code === 0xa0 || code === 0x3000 ? " " : (LOOKALIKES[character] ?? fullWidth);
  const hint = meant === undefined ? "" : `, which only looks like "${meant}"`;
  const fault = badExpression(at, at + character.length, `OGNL cannot read ${describedCharacter(character)}${hint}`);
  if (meant !== undefined && !includes('<&"', meant))
    fault.edits = [{ ...spanAt(at, character.length), text: meant, title: `Change to "${meant}"` }];
  return fault;
}

function tokenAt(text: string, from: number): OgnlToken | Fault {
  const token = (kind: OgnlToken["kind"], to: number | Fault) =>
    typeof to === "number" ? { kind, name: string.sub(text, from, to - 1), from, to } : to;
  const first = string.sub(text, from, from);
  if (first === "'" || first === '"' || first === "`") return token("literal", stringEnd(text, from, first));
  const number = numberEnd(text, from);
  if (number !== undefined) return token("literal", number);
  const to = wordEnd(text, from);
  const word = string.sub(text, from, to - 1);
  if (word !== "")
    return token(CONSTANTS.has(word) ? "literal" : KEYWORDS.has(word) || word === "$" ? "symbol" : "word", to);
  for (const length of $range(5, 1, -1)) {
    const symbol = string.sub(text, from, from + length - 1);
    if (SYMBOLS.has(symbol)) return token("symbol", from + symbol.length);
  }
  return strayCharacter(text, from);
}

/** The tokens, with one for the end, or the fault that stops OGNL's lexer. */
export function ognlTokens(text: string): OgnlToken[] | Fault {
  const tokens: OgnlToken[] = [];
  for (let at = 1; ;) {
    breathe();
    at = after(text, "^[ \t\r\n\f]*", at) ?? at;
    const token = at > text.length ? { kind: "end" as const, name: "", from: at, to: at } : tokenAt(text, at);
    if ("code" in token) return token;
    tokens.push(token);
    if (token.kind === "end") return tokens;
    at = token.to;
  }
}
