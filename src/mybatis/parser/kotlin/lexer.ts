// Kotlin's tokens. A string is one token, with all that its templates hold.
import { breathe } from "../../base/pacing";
import { asciiOrBeyond, Byte, byteClass } from "../bytes";
import { Token } from "../java/lexer";

export interface KotlinLexer {
  text: string;
  kind: Token;
  from: number;
  to: number;
  /** The byte of a Symbol, else 0. */
  symbol: number;
  previousTo: number;
  /** Where its line starts, if it is the first token there. Else 0. */
  lineFrom: number;
  /** It has met a string or a comment that is left open. */
  sawFault: boolean;
  /** Past these offsets nothing closes a comment, or a raw string. */
  openCommentsFrom: number;
  openRawFrom: number;
}

const byteAt = string.byte;
const IS_WORD_BYTE = asciiOrBeyond("[0-9A-Za-z_]");
const STARTS_MORE = byteClass("[\"'`/$]");
const MATTERS_IN_STRING = byteClass('[\n"$\\{]');
const BACKTICK = 96;
const DEEPEST_TEMPLATE = 20;

function wordEnd(text: string, from: number): number {
  for (const at of $range(from, text.length)) if (!IS_WORD_BYTE.get(byteAt(text, at))) return at;
  return text.length + 1;
}

/** The next of these ASCII characters. */
function firstOf(bytes: typeof IS_WORD_BYTE, text: string, from: number): number {
  for (const at of $range(from, text.length)) if (bytes.get(byteAt(text, at))) return at;
  return text.length + 1;
}

function endOfLine(text: string, from: number): number {
  return string.find(text, "\n", from, true)[0] ?? text.length + 1;
}

/** Comments nest. One that is never closed ends with its line. */
function blockCommentEnd(lexer: KotlinLexer, from: number): number {
  const { text } = lexer;
  let [depth, at] = [1, from + 2];
  let [slashAt] = string.find(text, "/", from < lexer.openCommentsFrom ? at : text.length + 1, true);
  while (slashAt !== undefined) {
    const isCloser = slashAt > at && byteAt(text, slashAt - 1) === Byte.Star;
    const isOpener = !isCloser && byteAt(text, slashAt + 1) === Byte.Star;
    depth += isCloser ? -1 : isOpener ? 1 : 0;
    at = slashAt + (isOpener ? 2 : 1);
    if (depth === 0) return at;
    [slashAt] = string.find(text, "/", at, true);
  }
  lexer.sawFault = true;
  lexer.openCommentsFrom = math.min(lexer.openCommentsFrom, from);
  return endOfLine(text, from);
}

/** The offset after the `}` of a template whose code starts at `from`. */
export function templateEnd(lexer: KotlinLexer, from: number, isRaw: boolean, nesting: number): number {
  const { text } = lexer;
  let [depth, at] = [1, from];
  while (at <= text.length && depth > 0) {
    const byte = byteAt(text, at);
    // Where the text is known to be broken, a template is likelier to be half typed than to run over lines.
    if (byte === Byte.Newline && !isRaw && lexer.sawFault) break;
    if (byte === Byte.Quote && nesting < DEEPEST_TEMPLATE) at = stringEnd(lexer, at, 1, nesting + 1);
    else if (byte === Byte.Apostrophe) at = characterEnd(text, at);
    else {
      depth += byte === Byte.OpenBrace ? 1 : byte === Byte.CloseBrace ? -1 : 0;
      at++;
    }
  }
  return at;
}

function characterEnd(text: string, from: number): number {
  const [, last] = string.find(
    text,
    byteAt(text, from + 1) === Byte.Backslash ? "^'\\.%x?%x?%x?%x?'" : "^'[^'\n][^'\n]?[^'\n]?'",
    from,
  );
  return (last ?? from) + 1;
}

function isRawAt(text: string, from: number): boolean {
  return byteAt(text, from + 1) === Byte.Quote && byteAt(text, from + 2) === Byte.Quote;
}

/** `dollars` is how many of them start a template. */
function stringEnd(lexer: KotlinLexer, from: number, dollars: number, nesting: number): number {
  const { text } = lexer;
  const isRaw = isRawAt(text, from);
  let [at, run] = [from + (isRaw ? 3 : 1), 0];
  const size = isRaw && from >= lexer.openRawFrom ? 0 : text.length;
  while (at <= size) {
    const byte = byteAt(text, at);
    if (byte === Byte.Quote && !isRaw) return at + 1;
    if (byte === Byte.Quote && isRawAt(text, at)) return (string.find(text, '^"+', at)[1] ?? at) + 1;
    if (byte === Byte.Newline && !isRaw) break;
    if (byte === Byte.OpenBrace && run >= dollars) at = templateEnd(lexer, at + 1, isRaw, nesting);
    else if (byte === Byte.Dollar) at++;
    else at = firstOf(MATTERS_IN_STRING, text, at + (byte === Byte.Backslash && !isRaw ? 2 : 1));
    run = byte === Byte.Dollar ? run + 1 : 0;
  }
  lexer.sawFault = true;
  if (isRaw) lexer.openRawFrom = math.min(lexer.openRawFrom, from);
  return isRaw ? endOfLine(text, from) : math.min(at, text.length + 1);
}

function take(lexer: KotlinLexer, kind: Token, from: number, to: number, symbol: number): void {
  lexer.kind = kind;
  lexer.from = from;
  lexer.to = to;
  lexer.symbol = symbol;
}

function passBlanks(lexer: KotlinLexer, from: number): number {
  const { text } = lexer;
  for (const at of $range(from, text.length)) {
    const byte = byteAt(text, at);
    if (byte > Byte.Space) return at;
    if (byte === Byte.Newline) lexer.lineFrom = at + 1;
  }
  return text.length + 1;
}

export function next(lexer: KotlinLexer): void {
  const { text } = lexer;
  const size = text.length;
  let at = lexer.to;
  lexer.previousTo = at;
  lexer.lineFrom = at === 1 ? 1 : 0;
  while (at <= size) {
    const byte = byteAt(text, at);
    if (byte <= Byte.Space) {
      at = passBlanks(lexer, at);
    } else if (IS_WORD_BYTE.get(byte)) {
      take(lexer, byte >= Byte.Zero && byte <= Byte.Nine ? Token.Number : Token.Word, at, wordEnd(text, at + 1), 0);
      return;
    } else if (!STARTS_MORE.get(byte)) {
      take(lexer, Token.Symbol, at, at + 1, byte);
      return;
    } else if (byte === Byte.Slash && byteAt(text, at + 1) === Byte.Slash) {
      at = endOfLine(text, at);
    } else if (byte === Byte.Slash && byteAt(text, at + 1) === Byte.Star) {
      at = blockCommentEnd(lexer, at);
    } else {
      readOther(lexer, at, byte);
      return;
    }
  }
  take(lexer, Token.End, size + 1, size + 1, 0);
}

function readOther(lexer: KotlinLexer, at: number, byte: number): void {
  const { text } = lexer;
  const quoteAt = byte === Byte.Dollar ? (string.find(text, "^%$+", at)[1] ?? at) + 1 : at;
  if (byteAt(text, quoteAt) === Byte.Quote)
    take(lexer, Token.String, at, stringEnd(lexer, quoteAt, math.max(1, quoteAt - at), 0), 0);
  else if (byte === Byte.Dollar) take(lexer, Token.Symbol, at, quoteAt, byte);
  else if (byte === Byte.Apostrophe) take(lexer, Token.Character, at, characterEnd(text, at), 0);
  else {
    const last = byte === BACKTICK ? string.find(text, "^`[^`\n]+`", at)[1] : undefined;
    take(lexer, last === undefined ? Token.Symbol : Token.Word, at, (last ?? at) + 1, last === undefined ? byte : 0);
  }
}

/** Stops after the closer of the group, or at what may hide a bracket. `open.depth` is kept up to date. */
function countBrackets(text: string, from: number, open: { depth: number; opener: number; closer: number }): number {
  const { opener, closer } = open;
  for (const at of $range(from, text.length)) {
    const byte = byteAt(text, at);
    if (byte === opener) open.depth++;
    else if (byte === closer && --open.depth === 0) return at + 1;
    else if (STARTS_MORE.get(byte)) return at;
  }
  return text.length + 1;
}

/** Moves past the group that the current bracket opens, with no token for most of it. False if it is never closed. */
export function passGroup(lexer: KotlinLexer): boolean {
  const { text, symbol: opener } = lexer;
  const closer =
    opener === Byte.OpenBrace ? Byte.CloseBrace : opener === Byte.OpenParen ? Byte.CloseParen : Byte.CloseBracket;
  const open = { depth: 1, opener, closer };
  while (open.depth > 0 && lexer.kind !== Token.End) {
    lexer.to = countBrackets(text, lexer.to, open);
    const isInside = open.depth > 0;
    next(lexer);
    // What follows a comment may be a bracket, which is yet to be counted.
    if (isInside && (lexer.symbol === opener || lexer.symbol === closer)) lexer.to = lexer.from;
    breathe();
  }
  return open.depth === 0;
}

/** Whether a word, perhaps in backticks, starts there. */
export function isWordAt(text: string, at: number): boolean {
  const byte = at <= text.length ? byteAt(text, at) : 0;
  return IS_WORD_BYTE.get(byte) || byte === BACKTICK;
}

/** Makes the current word go on over `.b.c`, where nothing stands between. */
export function widenOverDots(lexer: KotlinLexer): void {
  const { text } = lexer;
  if (byteAt(text, lexer.to) !== Byte.Dot || byteAt(text, lexer.from) === BACKTICK) return;
  for (const at of $range(lexer.to, text.length + 1)) {
    const byte = byteAt(text, at) ?? 0;
    if (IS_WORD_BYTE.get(byte) || (byte === Byte.Dot && IS_WORD_BYTE.get(byteAt(text, at + 1) ?? 0))) continue;
    lexer.to = at;
    return;
  }
}

export function kotlinLexer(text: string): KotlinLexer {
  const lexer = {
    text,
    kind: Token.End,
    from: 1,
    to: 1,
    symbol: 0,
    previousTo: 1,
    lineFrom: 0,
    sawFault: false,
    openCommentsFrom: math.huge,
    openRawFrom: math.huge,
  };
  next(lexer);
  return lexer;
}

/** The current word as written, so that a name in backticks is no keyword. Empty for any other token. */
export function wordAt({ kind, text, from, to }: KotlinLexer): string {
  return kind === Token.Word ? string.sub(text, from, to - 1) : "";
}

/** The current word without backticks. It moves past it. */
export function takeName(lexer: KotlinLexer): { name: string; at: number } {
  const ticks = byteAt(lexer.text, lexer.from) === BACKTICK ? 1 : 0;
  const name = { name: string.sub(lexer.text, lexer.from + ticks, lexer.to - 1 - ticks), at: lexer.from + ticks };
  next(lexer);
  return name;
}
