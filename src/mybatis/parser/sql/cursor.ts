// The parser's place in the tokens, and what it has found. A stretch of tokens is understood, is passed over, or stops it.
import { breathe } from "../../base/pacing";
import { wordSet } from "../../base/text";
import type { ColumnUse, Names, Scope, TableUse } from "./scopes";
import { Kind, type Token } from "./tokens";
import { CONSTANTS, NOT_ALIASES, RESERVED_IN_MYSQL, RESERVED_IN_POSTGRESQL, STRUCTURAL } from "./words";

/** How deep brackets and CASEs are followed. What lies deeper is passed over. */
export const DEEPEST_SQL = 60;

/** What only some dialects take. */
export interface Peculiarity {
  kind:
    | "name"
    | "table"
    | "label"
    | "limit"
    | "innerJoin"
    | "outerJoin"
    | "semicolon"
    | "operator"
    | "delete"
    | "insertAlias"
    | "emptyCount"
    | "star";
  token: Token;
}

/** Two lists that must be equally long, each by the first token of every item. */
export interface Pairing {
  keyword: Token;
  left: Token[];
  right: Token[];
}

export type Clause = "select" | "from" | "on" | "where" | "set" | "columns" | "list" | "order" | "other";

export interface Stop {
  at: number;
  /** `value`, `name`, `end`, or the keyword or symbol that must come. */
  expected: string;
  clause: Clause;
  bracket?: Token;
  /** Whether the condition before it has its comparison. */
  isCompared: boolean;
  /** The last alias that had no AS. */
  alias?: Token;
}

export interface Cursor {
  tokens: Token[];
  at: number;
}

/** @noSelf */
export interface Parser extends Omit<Stop, "expected">, Names, Cursor {
  /** For a question at the cursor, where the SQL may be half typed: it never stops. */
  isLenient: boolean;
  depth: number;
  scope: Scope;
  /** The first arm of the query that was read last. */
  lastQuery?: Scope;
  /** The table that an INSERT fills. */
  filled?: TableUse;
  peculiarities: Peculiarity[];
  pairings: Pairing[];
  /** The columns of each SET, and of each INSERT's list. */
  writes: ColumnUse[][];
  /** Where an earlier reading stopped, and no mistake was proved. */
  excused: LuaSet<Token>;
  /** From here to the next clause or closing bracket, nothing is judged. */
  isSkipping: boolean;
  /** How many stretches were passed over. */
  skips: number;
  stop?: Stop;
  /** Expressions and queries hold each other. It gives the first token of each label, where their number is known. */
  query: (parser: Parser) => Token[] | undefined;
}

export function peek({ tokens, at }: Cursor, ahead = 0): Token {
  return tokens[at + ahead] ?? tokens[tokens.length - 1];
}

export function wordAt({ tokens, at }: Cursor, ahead = 0): string {
  return tokens[at + ahead]?.word ?? "";
}

export function next(parser: Cursor): Token {
  const token = parser.tokens[parser.at];
  if (token.kind !== Kind.End) parser.at++;
  return token;
}

export function take(parser: Cursor, word: string): boolean {
  const isThere = parser.tokens[parser.at].word === word;
  if (isThere) parser.at++;
  return isThere;
}

export function takeAny(parser: Cursor, words: LuaSet<string>): boolean {
  const isThere = words.has(parser.tokens[parser.at].word);
  if (isThere) parser.at++;
  return isThere;
}

export function followsHole({ tokens, at }: Parser): boolean {
  return tokens[at - 1]?.kind === Kind.Hole;
}

export function isAtEnd(parser: Parser): boolean {
  const { kind, word } = parser.tokens[parser.at];
  return kind === Kind.End || word === ")" || word === ";";
}

export function addColumn(parser: Parser, parts: Token[]): ColumnUse {
  const column: ColumnUse = { name: parts[parts.length - 1], scope: parser.scope };
  if (parts.length > 1) column.qualifiers = parts.slice(0, -1);
  parser.columns.push(column);
  return column;
}

/** Moves on to the end of the bracket or the statement, or to where `isThere` holds outside any bracket. */
export function skipUntil(parser: Parser, isThere?: (parser: Parser) => boolean): void {
  for (let depth = 0; peek(parser).kind !== Kind.End; parser.at++) {
    breathe();
    if (depth === 0 && (isAtEnd(parser) || isThere?.(parser) === true)) return;
    const word = wordAt(parser);
    depth += word === "(" ? 1 : word === ")" ? -1 : 0;
  }
}

/** As `skipUntil`, for what should not be there. In half-typed SQL, its names may be columns. */
export function skipStrays(parser: Parser, isThere?: (parser: Parser) => boolean): void {
  const { tokens, at: from } = parser;
  skipUntil(parser, isThere);
  for (let [at, depth] = [from, 0]; parser.isLenient && at < parser.at; at++) {
    const [token, after] = [tokens[at], tokens[at + 1].word];
    depth += token.word === "(" ? 1 : token.word === ")" ? -1 : 0;
    if (depth === 0 && isName(token) && after !== "." && after !== "(")
      addColumn(parser, tokens[at - 1]?.word === "." && at > 1 ? [tokens[at - 2], token] : [token]).isLoose = true;
  }
}

/** In half-typed SQL, moves on to the next of these words. */
export function resumeAt(parser: Parser, words: LuaSet<string>): void {
  if (!parser.isLenient) return;
  const { at } = parser;
  skipStrays(parser, () => words.has(wordAt(parser)));
  parser.scope.isOpen ||= parser.at > at && parser.clause === "from";
  parser.isSkipping = false;
}

const RESUMING = wordSet("where having union");

function isAtClause(parser: Parser): boolean {
  const word = wordAt(parser);
  if (parser.isLenient && word === "from") return true;
  return RESUMING.has(word) || ((word === "order" || word === "group") && wordAt(parser, 1) === "by");
}

export function passOver(parser: Parser): void {
  [parser.isSkipping, parser.scope.isOpen] = [true, true];
  parser.skips++;
  skipStrays(parser, isAtClause);
}

/** Every rule ends at once after a stop, since the cursor is then on the last token. */
export function stop(parser: Parser, expected: string): void {
  if (parser.stop !== undefined || parser.isSkipping || parser.isLenient) return;
  const { at, clause, bracket, isCompared, alias } = parser;
  if (peek(parser).kind === Kind.Hole || followsHole(parser) || parser.excused.has(peek(parser))) {
    passOver(parser);
    return;
  }
  parser.stop = { at, expected, clause, bracket, isCompared, alias };
  parser.at = parser.tokens.length - 1;
}

export function expect(parser: Parser, word: string): boolean {
  const isThere = take(parser, word);
  if (!isThere) stop(parser, word);
  return isThere;
}

/** Reads a bracket, with `inside` for what it holds. */
export function bracketed<T>(parser: Parser, clause: Clause, inside: (parser: Parser) => T): T | undefined {
  const { bracket, clause: outer, scope, isCompared } = parser;
  if (!expect(parser, "(")) return undefined;
  parser.bracket = parser.tokens[parser.at - 1];
  parser.clause = clause;
  const result = ++parser.depth > DEEPEST_SQL ? undefined : inside(parser);
  if (parser.depth-- > DEEPEST_SQL) passOver(parser);
  if (wordAt(parser) !== ")") stop(parser, "end");
  skipStrays(parser);
  if (take(parser, ")")) parser.isSkipping = false;
  parser.bracket = bracket;
  parser.clause = outer;
  parser.scope = scope;
  parser.isCompared ||= isCompared;
  return result;
}

export function enterScope(parser: Parser, isOpen = false): void {
  parser.scope = { parent: parser.scope, tables: [], isOpen };
  parser.scopes.push(parser.scope);
}

/** For a hole where no value is needed, which may bring a join, or close the query and start another. */
export function takeHoles(parser: Parser): boolean {
  const { at, clause } = parser;
  while (peek(parser).kind === Kind.Hole) parser.at++;
  if (parser.at === at) return false;
  if (clause === "where" || clause === "order" || clause === "list") {
    if (!parser.scope.isOpen) enterScope(parser, true);
  } else parser.scope.isOpen = true;
  return true;
}

export function isName({ kind, word }: Token): boolean {
  return kind === Kind.Word ? !STRUCTURAL.has(word) : kind === Kind.Quoted || kind === Kind.Hole;
}

/** PostgreSQL takes these two for a column. */
export function isKeywordAsName(parser: Parser): boolean {
  const word = wordAt(parser);
  return (word === "values" || word === "set") && [",", ")", "=", "from", "is"].includes(wordAt(parser, 1));
}

export function note(parser: Parser, kind: Peculiarity["kind"], token: Token): void {
  parser.peculiarities.push({ kind, token });
}

export function isPlainName(word: string): boolean {
  return !STRUCTURAL.has(word) && !RESERVED_IN_MYSQL.has(word) && !RESERVED_IN_POSTGRESQL.has(word);
}

export function noteIfReserved(parser: Parser, kind: "name" | "table" | "label", token: Token): void {
  const { word } = token;
  if (!isPlainName(word) && !CONSTANTS.has(word)) note(parser, kind, token);
}

/** Any word may follow a dot. The last part may be `*`. */
export function dottedName(parser: Parser): Token[] {
  const parts = [next(parser)];
  while (take(parser, ".")) {
    const { kind, word, from } = peek(parser);
    const isGlued = from === parser.tokens[parser.at - 1].to;
    if ((kind === Kind.Word && isGlued) || word === "*" || (isName(peek(parser)) && !NOT_ALIASES.has(word)))
      parts.push(next(parser));
    // SQL Server may leave the schema out.
    else if (word !== "." || parser.clause !== "from") stop(parser, "name");
  }
  return parts;
}

/** Gives the first token of each item, unless a hole, a `*` or a part that was passed over hides their number. */
export function commaList(parser: Parser, item: (parser: Parser) => void): Token[] | undefined {
  const starts: Token[] = [];
  const { skips } = parser;
  let isCounted = true;
  do {
    breathe();
    starts.push(peek(parser));
    const from = parser.at;
    item(parser);
    isCounted &&= wordAt(parser, -1) !== "*";
    for (let [at, depth] = [from, 0]; isCounted && at < parser.at; at++) {
      const { kind, word } = parser.tokens[at];
      depth += word === "(" ? 1 : word === ")" ? -1 : 0;
      isCounted = depth > 0 || kind !== Kind.Hole;
    }
  } while (take(parser, ","));
  return isCounted && skips === parser.skips ? starts : undefined;
}
