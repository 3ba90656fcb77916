// Cuts SQL into tokens. `#{}` and `${}` are still in it.
import { breathe } from "../../base/pacing";
import type { Span } from "../../base/span";
import { capture, matches, offsetOf, wordSet } from "../../base/text";
import { asciiOrBeyond, Byte, byteClass, endOfClass, lineEnd, skipBlanks } from "../bytes";

export const enum Kind {
  Word,
  /** In backticks, brackets or double quotes. To MySQL the last is a string. */
  Quoted,
  String,
  Number,
  /** A placeholder, a variable or a JDBC escape. */
  Value,
  /** A `${}`, with the word that it touches. It may stand for any text. */
  Hole,
  Symbol,
  /** `{x}` or `#x#`, meant as a placeholder. */
  Stray,
  End,
}

export interface Token extends Span {
  kind: Kind;
  /** A word in lower case, or a symbol. Empty for any other. */
  word: string;
  /** A quoted name in lower case. */
  quoted?: string;
}

export interface Lexed {
  /** The last one stands for the end. */
  tokens: Token[];
  /** The placeholders that the driver does not see. */
  hidden: (Span & { within: "string" | "comment" })[];
  /** A quote or a comment that is never closed, or a tag of MyBatis's. The tokens after it mean nothing. */
  obstacle?: Span & { kind: "quote" | "comment" | "tag" };
  /** Whether the tokens would differ if a backslash were read the other way. */
  hasEscapes?: boolean;
}

interface Lexer extends Lexed {
  text: string;
  backslashEscapes: boolean;
  /** The next `#{` that has not been passed. */
  placeholderAt: number;
  /** The first quote that runs over a line's end. Where one is never closed, the mistake is most likely there. */
  longQuote?: Span;
}

const IS_WORD_BYTE = asciiOrBeyond("[%w_$@#]");
const IS_PLAIN_WORD_BYTE = asciiOrBeyond("[%w_]");

const IS_ASCII_WORD_BYTE = byteClass("[0-9A-Za-z_]");
const ENDS_WORD = byteClass("[ \t\r\n,.()=]");

const OPERATORS =
  wordSet(`<=> ->> #>> !~* <-> <<= >>= -|- ~~* <= >= <> != ^= == := => :: || && << >> -> #> #- @> <@ @@ ~* !~
  ~~ ?? += *= !< !> (+)`);
const TAGS = wordSet("if where foreach choose when otherwise set trim include bind script");
const BEFORE_TABLES = wordSet("from join into update table exists");
/** They are typed by mistake, and a word ends at them. */
export const WIDE_COMMA = "，";
const WIDE_BLANKS = [string.char(0xc2, 0xa0), "　"];

function add({ tokens, text }: Lexer, kind: Kind, from: number, to: number, word = ""): number {
  const token: Token = { kind, word, from, to };
  if (kind === Kind.Quoted) token.quoted = string.lower(string.sub(text, from + 1, to - 2));
  tokens.push(token);
  return to;
}

function endOf(text: string, pattern: string, from: number): number | undefined {
  const [, last] = string.find(text, pattern, from);
  return last === undefined ? undefined : last + 1;
}

/** After the `}` of the `#{` or `${` at `from`. Undefined where it is left open, which has a finding of its own. */
function braceEnd(text: string, from: number): number | undefined {
  const plain = endOf(text, "^.{[^{}]*}", from);
  if (plain !== undefined) return plain;
  let at = from + 2;
  for (
    let inner = endOf(text, "^[^{}]*%${[^{}]*}", at);
    inner !== undefined;
    inner = endOf(text, "^[^{}]*%${[^{}]*}", at)
  )
    at = inner;
  return endOf(text, "^[^{}]*}", at);
}

function hide(lexer: Lexer, from: number, to: number, within: "string" | "comment"): number {
  const { text } = lexer;
  if (lexer.placeholderAt < from) lexer.placeholderAt = offsetOf(text, "#{", from);
  for (; lexer.placeholderAt < to; lexer.placeholderAt = offsetOf(text, "#{", lexer.placeholderAt + 2)) {
    const at = lexer.placeholderAt;
    const end = string.byte(text, at - 1) === Byte.Backslash ? undefined : braceEnd(text, at);
    if (end !== undefined && end <= to) lexer.hidden.push({ from: at, to: end, within });
  }
  return to;
}

function block(lexer: Lexer, kind: "quote" | "comment" | "tag", span: Span): number {
  lexer.obstacle = { ...((kind === "quote" ? lexer.longQuote : undefined) ?? span), kind };
  return lexer.text.length + 1;
}

const QUOTE_STOPS: Record<string, string> = { "'": "['\\$\n]", '"': '["\\$\n]', "`": "[`$\n]" };

function readQuoted(lexer: Lexer, from: number, quoteAt: number): number {
  const { text } = lexer;
  const quote = string.sub(text, quoteAt, quoteAt);
  for (let at: number | undefined = quoteAt + 1; ; at++) {
    [at] = string.find(text, QUOTE_STOPS[quote], at);
    if (at === undefined) return block(lexer, "quote", { from: quoteAt, to: quoteAt + 1 });
    const found = string.sub(text, at, at);
    if (found === "\n") lexer.longQuote ??= { from: quoteAt, to: quoteAt + 1 };
    else if (found === "$") at = (endOf(text, "^%${[^{}]*}", at) ?? at + 1) - 1;
    else if (found === "\\") {
      lexer.hasEscapes ||= string.sub(text, at + 1, at + 1) === quote;
      if (lexer.backslashEscapes) at++;
    } else if (string.sub(text, at + 1, at + 1) === quote) at++;
    else return add(lexer, quote === "'" ? Kind.String : Kind.Quoted, from, hide(lexer, from, at + 1, "string"));
  }
}

/** A string that ends at the first `closer`, as in PostgreSQL's `$$` and Oracle's `q'[`. */
function readDelimited(lexer: Lexer, from: number, contentAt: number, closer: string): number {
  const at = offsetOf(lexer.text, closer, contentAt);
  if (at > lexer.text.length) return add(lexer, Kind.Hole, from, at);
  return add(lexer, Kind.String, from, hide(lexer, from, at + closer.length, "string"));
}

const PAIRED: Record<string, string | undefined> = { "[": "]", "(": ")", "{": "}", "<": ">" };

function wordEnd(text: string, from: number): number {
  let to = endOfClass(text, from, IS_PLAIN_WORD_BYTE);
  while (IS_WORD_BYTE.get(string.byte(text, to) ?? 0) && string.byte(text, to + 1) !== Byte.OpenBrace)
    to = endOfClass(text, to + 1, IS_PLAIN_WORD_BYTE);
  return to;
}

function readHole(lexer: Lexer, from: number, holeAt: number): number {
  let to = holeAt;
  while (string.sub(lexer.text, to, to + 1) === "${") to = wordEnd(lexer.text, braceEnd(lexer.text, to) ?? to + 2);
  return add(lexer, Kind.Hole, from, to);
}

/** For a word with a character beyond ASCII. */
function readWide(lexer: Lexer, from: number, written: string): number | undefined {
  let first = written.length + 1;
  for (const mark of [WIDE_COMMA, ...WIDE_BLANKS]) {
    if (written.startsWith(mark))
      return mark === WIDE_COMMA ? add(lexer, Kind.Symbol, from, from + mark.length, mark) : from + mark.length;
    first = math.min(first, offsetOf(written, mark, 1));
  }
  return first > written.length
    ? undefined
    : add(lexer, Kind.Word, from, from + first - 1, string.lower(string.sub(written, 1, first - 1)));
}

const BEYOND_ASCII = `[${string.char(0xc2, 0xe3, 0xef)}]`;
const STRING_PREFIXES = wordSet("n e x b");

function readWord(lexer: Lexer, from: number): number {
  const { text } = lexer;
  const plainEnd = endOfClass(text, from + 1, IS_ASCII_WORD_BYTE);
  if (string.byte(text, from) < Byte.FirstNonAscii && ENDS_WORD.get(string.byte(text, plainEnd) ?? Byte.Space))
    return add(lexer, Kind.Word, from, plainEnd, string.lower(string.sub(text, from, plainEnd - 1)));
  const to = wordEnd(text, from + 1);
  const word = string.lower(string.sub(text, from, to - 1));
  const cut = matches(word, BEYOND_ASCII) ? readWide(lexer, from, string.sub(text, from, to - 1)) : undefined;
  if (cut !== undefined) return cut;
  const next = string.byte(text, to);
  if (next === Byte.Dollar) return readHole(lexer, from, to);
  if (next !== Byte.Apostrophe) return add(lexer, Kind.Word, from, to, word);
  const opener = string.sub(text, to + 1, to + 1);
  if (word === "q" || word === "nq") return readDelimited(lexer, from, to + 2, `${PAIRED[opener] ?? opener}'`);
  return STRING_PREFIXES.has(word) ? readQuoted(lexer, from, to) : add(lexer, Kind.Word, from, to, word);
}

function readNumber(lexer: Lexer, from: number): number {
  const { text } = lexer;
  const digitsEnd = endOf(text, "^%d*%.?%d*", from) ?? from;
  const to = endOf(text, "^[eE][+-]?%d+", digitsEnd) ?? digitsEnd;
  if (!IS_PLAIN_WORD_BYTE.get(string.byte(text, to) ?? 0) && string.byte(text, to) !== Byte.Dollar)
    return add(lexer, Kind.Number, from, to);
  // MySQL lets a name start with a digit, and reads `0x1F`.
  return endOf(text, "^%d+%.", from) === undefined && string.byte(text, from) !== Byte.Dot
    ? readWord(lexer, from)
    : add(lexer, Kind.Number, from, to);
}

function skipLine(lexer: Lexer, from: number): number {
  return hide(lexer, from, lineEnd(lexer.text, from), "comment");
}

function skipComment(lexer: Lexer, from: number): number {
  const { text } = lexer;
  const to = offsetOf(text, "*/", from + 2) + 2;
  if (to > text.length + 1) return block(lexer, "comment", { from, to: from + 2 });
  // MySQL runs what `/*!` holds, and PostgreSQL lets comments nest.
  if (matches(string.sub(text, from, to - 1), "^/%*!") || matches(string.sub(text, from + 2, to - 1), "/%*"))
    return add(lexer, Kind.Hole, from, to);
  return hide(lexer, from, to, "comment");
}

function readHash(lexer: Lexer, from: number): number | undefined {
  const { text, tokens } = lexer;
  if (string.byte(text, from + 1) === Byte.OpenBrace) {
    const to = braceEnd(text, from);
    return add(lexer, to === undefined ? Kind.Hole : Kind.Value, from, to ?? text.length + 1);
  }
  const stray = endOf(text, "^#[%a_][%w_.:%[%]]*#", from);
  if (stray !== undefined) return add(lexer, Kind.Stray, from, stray);
  // SQL Server's temporary tables start so.
  const before = tokens[tokens.length - 1]?.word ?? "";
  const isTable =
    endOf(text, "^##?[%a_]", from) !== undefined &&
    (BEFORE_TABLES.has(before) || endOf(text, "^#+[%w_]+%.", from) !== undefined);
  if (isTable) return readWord(lexer, from);
  return endOf(text, "^#[>-][>%s'\"]", from) === undefined ? skipLine(lexer, from) : undefined;
}

function readDollar(lexer: Lexer, from: number): number {
  const { text } = lexer;
  if (string.byte(text, from + 1) === Byte.OpenBrace) return readHole(lexer, from, from);
  const tag = capture(text, "^%$[%a_]*%$", from);
  return tag === undefined
    ? add(lexer, Kind.Hole, from, wordEnd(text, from + 1))
    : readDelimited(lexer, from, from + tag.length, tag);
}

function readBrace(lexer: Lexer, from: number): number {
  const { text } = lexer;
  const stray =
    endOf(text, "^{%s*[%a_][%w_.]*%s*}", from) ?? endOf(text, "^{[%w_.]+%s*,%s*jdbcType%s*=%s*%u+%s*}", from);
  if (stray !== undefined) return add(lexer, Kind.Stray, from, stray);
  const isValue = ["fn", "d", "t", "ts"].includes(string.lower(capture(text, "^{%s*(%a+)", from) ?? ""));
  return add(lexer, isValue ? Kind.Value : Kind.Hole, from, endOf(text, "^%b{}", from) ?? text.length + 1);
}

/** SQL Server's `[name]`, as against a subscript or an array. */
function readBracket(lexer: Lexer, from: number): number | undefined {
  const before = lexer.tokens[lexer.tokens.length - 1] as Token | undefined;
  const isGlued = before?.to === from && (before.kind !== Kind.Symbol || before.word === ")" || before.word === "]");
  const to = isGlued || before?.word === "array" ? undefined : endOf(lexer.text, "^%[[^%d%[%]'#\n][^%[%]'\n]*%]", from);
  return to === undefined ? undefined : add(lexer, Kind.Quoted, from, to);
}

function readTag(lexer: Lexer, from: number): number | undefined {
  const { text } = lexer;
  const name = capture(text, "^</?(%l+)%s*>", from) ?? capture(text, "^<(%l+)%s+%a+%s*=%s*['\"]", from);
  return name !== undefined && TAGS.has(name)
    ? block(lexer, "tag", { from, to: endOf(text, "^</?%l+", from) ?? from })
    : undefined;
}

function readVariable(lexer: Lexer, from: number): number | undefined {
  const { text } = lexer;
  const to = endOf(text, "^@@?[%w_][%w_.]*", from) ?? endOf(text, "^:[%w_]+", from);
  return to === undefined
    ? undefined
    : add(lexer, string.byte(text, to) === Byte.Dollar ? Kind.Hole : Kind.Value, from, to);
}

function readSymbol(lexer: Lexer, from: number): number {
  const next = string.byte(lexer.text, from + 1) ?? Byte.Space;
  const isAlone = next <= Byte.Space || IS_PLAIN_WORD_BYTE.get(next);
  for (const last of $range(isAlone ? from : from + 2, from + 1, -1)) {
    const operator = string.sub(lexer.text, from, last);
    if (OPERATORS.has(operator)) return add(lexer, Kind.Symbol, from, from + operator.length, operator);
  }
  const symbol = string.sub(lexer.text, from, from);
  return add(lexer, symbol === "?" ? Kind.Value : Kind.Symbol, from, from + 1, symbol);
}

type Reader = (lexer: Lexer, from: number) => number | undefined;

const READERS = new LuaMap<number, Reader>();
const follows = ({ text }: Lexer, at: number, byte: Byte) => string.byte(text, at + 1) === byte;
for (const [characters, reader] of [
  ["'\"`", (lexer, from) => readQuoted(lexer, from, from)],
  ["0123456789", readNumber],
  [
    ".",
    (lexer, from) =>
      endOf(lexer.text, '^[^%w_`"%]]%.%d', from - 1) === undefined ? undefined : readNumber(lexer, from),
  ],
  ["-", (lexer, from) => (follows(lexer, from, Byte.Minus) ? skipLine(lexer, from) : undefined)],
  ["/", (lexer, from) => (follows(lexer, from, Byte.Star) ? skipComment(lexer, from) : undefined)],
  [",);", (lexer, from) => add(lexer, Kind.Symbol, from, from + 1, string.sub(lexer.text, from, from))],
  ["#", readHash],
  ["$", readDollar],
  ["{", readBrace],
  ["[", readBracket],
  ["<", readTag],
  ["@:", readVariable],
] as [string, Reader][]) {
  for (const at of $range(1, characters.length)) READERS.set(string.byte(characters, at), reader);
}

/** Only MySQL takes a backslash in a string for an escape. */
export function sqlTokens(text: string, backslashEscapes: boolean): Lexed {
  const lexer: Lexer = { text, backslashEscapes, tokens: [], hidden: [], placeholderAt: 0 };
  for (let at = skipBlanks(text, 1); at <= text.length; at = skipBlanks(text, at)) {
    breathe();
    const byte = string.byte(text, at);
    const read = READERS.get(byte) ?? (IS_PLAIN_WORD_BYTE.get(byte) ? readWord : readSymbol);
    at = read(lexer, at) ?? readSymbol(lexer, at);
  }
  add(lexer, Kind.End, text.length + 1, text.length + 1);
  return lexer;
}
