// All that one SQL text proves by itself. It is in offsets of that text.
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import type { Span } from "../../base/span";
import { includes, matches, type Name, wordSet } from "../../base/text";
import { UNKNOWN_TEXT } from "../xml/entities";
import type { Parser, Peculiarity, Stop } from "./cursor";
import { evidentMistake, type Mistake, type Repair, repairsOf } from "./mistakes";
import { type Pasted, pastedValues } from "./pasted";
import { type ColumnUse, nameOf, type Names, type Scope, type TableUse } from "./scopes";
import { parseSql } from "./statements";
import { Kind, type Lexed, sqlTokens, type Token } from "./tokens";

/** The `x` of `x.column`, where no table of that name is in scope. */
export interface Stranger extends Name {
  /** The alias of the table that it names, or one in another letter case. */
  meant?: string;
  isOtherCase?: boolean;
}

export interface Reading {
  mistakes: Mistake[];
  hidden: Lexed["hidden"];
  /** The first placeholder. */
  placeholder?: Span;
  strangers: Stranger[];
  /** By the names that they go by, in lower case. */
  tables: (Name & { hidden?: string })[];
  peculiarities: (Span & { kind: Peculiarity["kind"] | "backtick" | "emptyName" })[];
  /** Two lists that must be equally long, by the offsets of their items. */
  pairings: { keyword: Name; left: number[]; right: number[] }[];
  /** Absent where it has a mistake, or where a hole is part of each table's name. */
  names?: Names;
  /** As in `names`, but also where a hole is part of each table's name. */
  result?: Scope;
  /** The columns of each SET, and of each INSERT's list. */
  writes: ColumnUse[][];
  pasted: Pasted[];
  /** Nothing was passed over. */
  isWhole: boolean;
  isEmpty: boolean;
}

/** How often a text is read again, for another mistake or past another construct. */
const MOST_STOPS = 6;
/** A change that lets the parser read this many more tokens has mended something. */
const ENOUGH_TOKENS = 6;

function repaired(tokens: Token[], { at, removed, added }: Repair): Token[] {
  const changed: Token[] = [];
  for (const index of $range(0, tokens.length - 1)) {
    if (index === at && added !== undefined) changed.push(added);
    if (index < at || index >= at + removed) changed.push(tokens[index]);
  }
  return changed;
}

function firstThatMends(parser: Parser, stop: Stop, repairs: Repair[]): { repair: Repair; parser: Parser } | undefined {
  let partial: { repair: Repair; parser: Parser } | undefined;
  for (const repair of repairs) {
    const after = parseSql(repaired(parser.tokens, repair), parser.excused);
    if (after.stop === undefined) return { repair, parser: after };
    // A loop's second round has the same mistake.
    const isRepeated = after.stop.at > stop.at + 1 && after.tokens[after.stop.at].word === parser.tokens[stop.at].word;
    if (isRepeated || after.stop.at >= stop.at + ENOUGH_TOKENS) partial ??= { repair, parser: after };
  }
  return partial;
}

/** False where a hole may hold the bracket that is lacking. */
function bracketMistake({ tokens }: Parser, stop: Stop, text: string): Mistake | false | undefined {
  const open: { token: Token; hasHole?: boolean }[] = [];
  // What we could not render may hold any number of them.
  const isUnsure = includes(text, UNKNOWN_TEXT);
  let hasOuterHole = false;
  for (const token of tokens) {
    if (token.word === "(") open.push({ token });
    else if (token.kind === Kind.Hole && open.length > 0) open[open.length - 1].hasHole = true;
    else if (token.kind === Kind.Hole) hasOuterHole = true;
    else if (token.word === ")" && open.pop() === undefined) {
      const isStop = token === tokens[stop.at];
      if (isUnsure || (isStop && hasOuterHole)) return false;
      if (hasOuterHole) return undefined;
      const cure = isStop && tokens[stop.at - 1].word === ")" ? { text: "" } : undefined;
      return { from: token.from, to: token.to, message: 'this ")" has no "("', cure };
    }
  }
  const last = open.pop();
  if (last === undefined) return undefined;
  if (isUnsure || (last.hasHole === true && tokens[stop.at].kind === Kind.End)) return false;
  const { from, to } = stop.bracket ?? last.token;
  return { from, to, message: 'this "(" is never closed' };
}

/** Gives the last reading. It has a `stop` where the rest could not be read. */
function readPastMistakes(text: string, tokens: Token[], verb: string, mistakes: Mistake[]): Parser {
  let parser = parseSql(tokens, new LuaSet());
  for (let left = MOST_STOPS; left > 0 && parser.stop !== undefined; left--) {
    const { stop, excused } = parser;
    const stopped = { ...stop, text, tokens: parser.tokens };
    const ofBrackets = stop.expected === "statement" ? undefined : bracketMistake(parser, stop, text);
    if (ofBrackets === false) break;
    const mended = ofBrackets === undefined ? firstThatMends(parser, stop, repairsOf(stopped, verb)) : undefined;
    const mistake = ofBrackets ?? mended?.repair.mistake ?? evidentMistake(stopped);
    if (mistake !== undefined) mistakes.push(mistake);
    if (mistake !== undefined && mended === undefined) break;
    if (mended === undefined) excused.add(parser.tokens[stop.at]);
    parser = mended?.parser ?? parseSql(parser.tokens, excused);
  }
  return parser;
}

const IMPLIED_TABLES = wordSet("excluded inserted deleted new old sys");
const OF_SEQUENCES = wordSet("nextval currval");

function strangerIn(text: string, { name: column, scope: innermost }: ColumnUse, qualifiers: Token[]): Stranger[] {
  breathe();
  // It may be `schema.table.column`, or `table.column.field`.
  const names = qualifiers.map((each) => nameOf(text, each));
  const isExcused = (token: Token, index: number) =>
    token.kind === Kind.Hole || IMPLIED_TABLES.has(token.word) || matches(names[index], "%${");
  if (qualifiers.some((each, index) => isExcused(each, index)) || OF_SEQUENCES.has(column.word)) return [];
  const { from, to } = qualifiers[qualifiers.length - 1];
  const stranger: Stranger = { from, to, name: names[names.length - 1] };
  const lower = names.map((name) => string.lower(name));
  for (let scope: Scope | undefined = innermost; scope !== undefined; scope = scope.parent) {
    if (scope.isOpen) return [];
    for (const { name, hiddenName } of scope.tables) {
      const own = name === undefined ? "" : nameOf(text, name);
      if (names.includes(own) || matches(own, "%${")) return [];
      if (lower.includes(string.lower(own))) [stranger.meant, stranger.isOtherCase] = [own, true];
      else if (hiddenName !== undefined && lower.includes(string.lower(nameOf(text, hiddenName))))
        stranger.meant ??= own;
    }
  }
  return [stranger];
}

const OBSTACLES = {
  quote: "this quote is never closed",
  comment: "this comment is never closed",
  tag: "this tag is sent to the database as text; tags count only in XML or a <script>, and outside CDATA",
};

function readLexed(text: string, { tokens, hidden, obstacle }: Lexed, verb: string): Reading {
  const reading: Reading = {
    mistakes: [],
    hidden: [],
    strangers: [],
    tables: [],
    peculiarities: [],
    pairings: [],
    writes: [],
    pasted: [],
    isWhole: false,
    isEmpty: false,
  };
  if (obstacle !== undefined) {
    reading.mistakes.push({ from: obstacle.from, to: obstacle.to, message: OBSTACLES[obstacle.kind] });
    return reading;
  }
  [reading.hidden, reading.isEmpty] = [hidden, tokens.length === 1];
  if (reading.isEmpty) return reading;
  const parser = readPastMistakes(text, tokens, verb, reading.mistakes);
  for (const { kind, from, to } of tokens) {
    const first = kind === Kind.Quoted || kind === Kind.Value ? string.sub(text, from, from) : "";
    if (first === "#") reading.placeholder ??= { from, to };
    else if (first === "`") reading.peculiarities.push({ kind: "backtick", from, to });
    else if (first === '"' && to === from + 2) reading.peculiarities.push({ kind: "emptyName", from, to });
  }
  reading.tables = gather(parser.scopes, ({ tables }) =>
    gather(tables, ({ name, hiddenName }) =>
      listOf(
        name && {
          name: string.lower(nameOf(text, name)),
          from: name.from,
          to: name.to,
          hidden: hiddenName && nameOf(text, hiddenName),
        },
      ),
    ),
  );
  // The change that mended a mistake need not be the one that was meant.
  if (parser.stop !== undefined || reading.mistakes.length > 0) return reading;
  [reading.isWhole, reading.result, reading.writes] = [parser.skips === 0, parser.result, parser.writes];
  if (includes(text, "${")) reading.pasted = pastedValues(text, tokens);
  const isPlain = ({ parts }: TableUse) => parts !== undefined && parts[parts.length - 1].kind !== Kind.Hole;
  if (reading.tables.length === 0 || parser.scopes.some(({ tables }) => tables.some((each) => isPlain(each))))
    reading.names = { scopes: parser.scopes, columns: parser.columns, result: parser.result };
  for (const column of parser.columns)
    if (column.qualifiers !== undefined) reading.strangers.push(...strangerIn(text, column, column.qualifiers));
  for (const { kind, token } of parser.peculiarities)
    reading.peculiarities.push({ kind, from: token.from, to: token.to });
  const offsets = (items: Token[]) => items.map(({ from }) => from);
  reading.pairings = parser.pairings.map(({ keyword: { word, from, to }, left, right }) => ({
    keyword: { name: word, from, to },
    left: offsets(left),
    right: offsets(right),
  }));
  return reading;
}

/** `verb` is the statement's tag. */
export function readSql(text: string, verb: string): Reading {
  const isClean = ({ mistakes, hidden }: Reading) => mistakes.length + hidden.length === 0;
  const lexed = sqlTokens(text, true);
  const reading = readLexed(text, lexed, verb);
  const other =
    lexed.hasEscapes === true && !isClean(reading) ? readLexed(text, sqlTokens(text, false), verb) : reading;
  return isClean(other) ? other : reading;
}

/** Reads on whatever it meets. Brackets that are still open are closed after the token at `typedAt`. */
export function readNames(text: string, typedAt = 0): Names {
  const escaped = sqlTokens(text, true);
  const { tokens } = escaped.obstacle === undefined ? escaped : sqlTokens(text, false);
  let open = 0;
  for (const { word } of tokens) open += word === "(" ? 1 : word === ")" ? -1 : 0;
  const after = open > 0 ? tokens.findIndex(({ to }) => to > typedAt) + 1 : 0;
  if (typedAt === 0 || after === 0 || after === tokens.length) return parseSql(tokens, new LuaSet(), true);
  const [closed, { to }] = [tokens.slice(0, after), tokens[after - 1]];
  for (; open > 0; open--) closed.push({ kind: Kind.Symbol, word: ")", from: to, to });
  return parseSql(closed.concat(tokens.slice(after)), new LuaSet(), true);
}
