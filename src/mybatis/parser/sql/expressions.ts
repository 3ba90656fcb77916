// Values and conditions. Precedence decides nothing here, so all binary operators are alike.
import { breathe } from "../../base/pacing";
import { nearestName } from "../../base/spelling";
import { wordSet } from "../../base/text";
import {
  addColumn,
  bracketed,
  commaList,
  DEEPEST_SQL,
  dottedName,
  expect,
  followsHole,
  isAtEnd,
  isKeywordAsName,
  isName,
  isPlainName,
  next,
  note,
  noteIfReserved,
  type Parser,
  passOver,
  peek,
  skipUntil,
  stop,
  take,
  takeAny,
  takeHoles,
  wordAt,
} from "./cursor";
import { Kind, type Token } from "./tokens";
import { COMMON_FUNCTIONS, NOT_ALIASES } from "./words";

export const COMPARISONS = wordSet("= < > <= >= <> != <=> == ^= !< !> is in like between");
export const CONNECTIVES = wordSet("and or");
const OPERATORS = wordSet(
  `+ - * / % ^ & | || && << >> -> ->> #> #>> #- @> <@ @@ ~ ~* !~ !~* ~~ ~~* <-> <<= >>= -|- ? ?? := => *=`,
);
/** Each may be a name too. */
const WORD_OPERATORS = wordSet("xor div mod regexp rlike ilike glob match escape overlaps");
const NEGATED = wordSet("in like between regexp rlike ilike glob match similar member");
const PREFIXES = wordSet("not - + ~ !");
const WORD_PREFIXES = wordSet("binary prior connect_by_root variadic");
const TRUTHS = wordSet("null true false unknown");
const NULL_TESTS = wordSet("isnull notnull");
const QUERY_STARTS = wordSet("select with");
const CALLED_KEYWORDS = wordSet("values exists");
const JOIN_SIDES = wordSet("left right inner cross full");
const TYPED_LITERALS =
  wordSet(`date time timestamp timestamptz datetime json jsonb uuid numeric decimal int integer bigint
  text varchar bool boolean point inet`);
const UNITS = wordSet(`microsecond second minute hour day week month quarter year second_microsecond minute_microsecond
  minute_second hour_microsecond hour_second hour_minute day_microsecond day_second day_minute day_hour year_month to
  seconds minutes hours days months years`);
const TYPE_WORDS = wordSet("precision varying with without time zone");
const QUANTIFIERS = wordSet("distinct all unique");

/** Their arguments hold keywords or types. */
const FREE_FORM = wordSet(`try_cast convert try_convert treat trim extract substring substr position overlay
  translate group_concat listagg string_agg char timestampadd timestampdiff get_format match weight_string normalize`);
const BEFORE_TYPES = wordSet("as using collate :: returning");

export function startsQuery(parser: Parser, ahead = 0): boolean {
  return QUERY_STARTS.has(wordAt(parser, ahead));
}

function isValueToken({ kind }: Token): boolean {
  return kind === Kind.Number || kind === Kind.Value || kind === Kind.String;
}

/** Whether a word that could be a name starts a clause here. */
function startsClause(parser: Parser, ahead: number): boolean {
  const [word, after] = [wordAt(parser, ahead), peek(parser, ahead + 1)];
  if (word === "limit") return isValueToken(after) || after.kind === Kind.Hole;
  return JOIN_SIDES.has(word) && (after.word === "join" || after.word === "outer");
}

export function startsOperand(parser: Parser, ahead = 0): boolean {
  const token = peek(parser, ahead);
  const { word } = token;
  if (isName(token)) return !NOT_ALIASES.has(word) || wordAt(parser, ahead + 1) === "(";
  return (
    isValueToken(token) || word === "(" || word === "case" || word === "null" || word === "exists" || PREFIXES.has(word)
  );
}

/** Their first argument is a value like any other. */
const OF_TEXT = wordSet("trim substring substr group_concat listagg string_agg");
/** Their first argument may be a unit or a type. */
const OF_DATES = wordSet(`extract timestampadd timestampdiff dateadd datediff datediff_big datepart datename datetrunc
  date_part date_trunc date_bucket get_format`);
const DATE_PARTS = wordSet(`year yy yyyy quarter qq q month mm m dayofyear dy y day dd d week wk ww weekday dw w hour hh
  minute mi n second ss s millisecond ms microsecond mcs nanosecond ns iso_week isowk isoww tzoffset tz epoch date time`);

function isDatePart(parser: Parser): boolean {
  return (
    wordAt(parser, -1) === "(" &&
    OF_DATES.has(wordAt(parser, -2)) &&
    DATE_PARTS.has(wordAt(parser)) &&
    wordAt(parser, 1) !== "."
  );
}

const BEFORE_COLUMNS = wordSet("by distinct from");
const AFTER_COLUMNS = wordSet(", ) order separator asc desc");

/** Some places show that a word is no keyword. */
function looseColumn(parser: Parser): void {
  const [before, isUnit] = [wordAt(parser, -1), isDatePart(parser)];
  const isArgument =
    before === "("
      ? OF_TEXT.has(wordAt(parser, -2))
      : before === "," && wordAt(parser, -3) === "(" && OF_DATES.has(wordAt(parser, -4));
  const parts = dottedName(parser);
  if (wordAt(parser) === "(" || isUnit) return;
  const column = addColumn(parser, parts);
  column.isLoose =
    parts.length === 1 && !((isArgument || BEFORE_COLUMNS.has(before)) && AFTER_COLUMNS.has(wordAt(parser)));
  column.mayBeLabel = before === "by";
}

/** Reads to the closing bracket without a grammar, and still notes the columns and subqueries. */
export function loosely(parser: Parser): void {
  if (startsQuery(parser)) parser.query(parser);
  else
    while (!isAtEnd(parser) && !parser.isSkipping) {
      breathe();
      if (wordAt(parser) === "(") bracketed(parser, "other", loosely);
      else if (!isName(peek(parser)) || BEFORE_TYPES.has(wordAt(parser, -1))) next(parser);
      else looseColumn(parser);
    }
}

export function skipBracket(parser: Parser): void {
  bracketed(parser, "other", () => {
    skipUntil(parser);
  });
}

export function values(parser: Parser): Token[] | undefined {
  return commaList(parser, expression);
}

function queryOrValues(parser: Parser): void {
  let ahead = 0;
  while (wordAt(parser, ahead) === "(" && ahead < DEEPEST_SQL) ahead++;
  if (startsQuery(parser) || (wordAt(parser) === "values" && parser.clause !== "list")) parser.query(parser);
  else values(parser);
  // As in `((select 1) union (select 2))`.
  if (ahead > 0 && ["union", "except", "intersect", "minus", "order", "limit"].includes(wordAt(parser)))
    loosely(parser);
}

const IN_ARGUMENTS = wordSet(
  "order separator as from for using on limit ignore respect returning passing format value columns path default null absent with within by over",
);

const AGGREGATES = wordSet("sum max min avg");

function argumentList(parser: Parser): void {
  const name = peek(parser, -2);
  if (wordAt(parser) === ")" && name.word === "count") note(parser, "emptyCount", name);
  else if (wordAt(parser) === "*" && name.word !== "count") note(parser, "star", name);
  if (wordAt(parser) === ")" && !AGGREGATES.has(name.word)) return;
  if (startsQuery(parser)) {
    parser.query(parser);
    return;
  }
  takeAny(parser, QUANTIFIERS);
  do if (!take(parser, "*")) expression(parser);
  while (take(parser, ","));
  if (IN_ARGUMENTS.has(wordAt(parser))) loosely(parser);
}

function cast(parser: Parser): void {
  expression(parser);
  if (take(parser, ",") || take(parser, "default") || expect(parser, "as")) {
    const isType = isName(peek(parser)) || wordAt(parser) === "[" || isValueToken(peek(parser));
    if (wordAt(parser) === ")" || (wordAt(parser, -1) === "as" && !isType)) stop(parser, "name");
    skipUntil(parser);
  }
}

const CALL_SUFFIXES = wordSet("over filter keep against");

function call(parser: Parser, name: string): void {
  const isFreeForm = FREE_FORM.has(name) || name.startsWith("xml") || name.startsWith("json_");
  bracketed(parser, "list", name === "cast" ? cast : isFreeForm ? loosely : argumentList);
  for (;;) {
    const [word, second] = [wordAt(parser), wordAt(parser, 1)];
    if (CALL_SUFFIXES.has(word) && second === "(") parser.at++;
    else if (word === "within" && second === "group") parser.at += 2;
    else if (
      (word === "over" && isName(peek(parser, 1)) && !NOT_ALIASES.has(second)) ||
      ((word === "ignore" || word === "respect") && second === "nulls")
    ) {
      parser.at += 2;
      continue;
    } else return;
    bracketed(parser, "other", loosely);
  }
}

function caseExpression(parser: Parser): void {
  const { clause } = parser;
  if (++parser.depth > DEEPEST_SQL) passOver(parser);
  else {
    parser.clause = "where";
    if (wordAt(parser) !== "when") expression(parser);
    if (wordAt(parser) !== "when") stop(parser, "when");
    while (take(parser, "when")) {
      values(parser);
      if (expect(parser, "then")) expression(parser);
    }
    if (take(parser, "else")) expression(parser);
    expect(parser, "end");
  }
  parser.depth--;
  parser.clause = clause;
}

function skipSubscript(parser: Parser): void {
  for (let depth = 0; peek(parser).kind !== Kind.End;) {
    const { word } = next(parser);
    depth += word === "[" ? 1 : word === "]" ? -1 : 0;
    if (depth === 0) return;
  }
}

/** MySQL joins strings that stand side by side, and its driver makes one of a placeholder. */
function joinStrings(parser: Parser, first: Token): void {
  const isText = ({ kind }: Token) => kind === Kind.String || kind === Kind.Quoted;
  for (let last = first; ; last = next(parser)) {
    const token = peek(parser);
    const isJoined = isText(token)
      ? token.kind === Kind.String || last.kind !== Kind.String
      : token.kind === Kind.Value && isText(last);
    if (
      !isJoined ||
      wordAt(parser, 1) === "." ||
      (parser.clause === "select" && token.kind !== Kind.Value && peek(parser, 1).kind !== Kind.Value)
    )
      return;
  }
}

function interval(parser: Parser): void {
  if (++parser.depth > DEEPEST_SQL) passOver(parser);
  else expression(parser);
  parser.depth--;
  while (takeAny(parser, UNITS)) if (wordAt(parser) === "(") skipBracket(parser);
}

const BEFORE_QUERIES = wordSet("any all some array table multiset cursor row unique unnest");

/** As in `where id (select …)`, which lacks its comparison. */
function isComparedWithQuery(parser: Parser): boolean {
  const name = peek(parser, -1);
  const isApart =
    name.kind === Kind.Word &&
    name.to < peek(parser).from &&
    !BEFORE_QUERIES.has(name.word) &&
    !COMMON_FUNCTIONS.has(name.word);
  return isApart && wordAt(parser, 1) === "select" && parser.clause === "where" && !parser.isCompared;
}

function named(parser: Parser): void {
  const [token, second] = [peek(parser), peek(parser, 1)];
  const { word } = token;
  const isAfterHole = followsHole(parser);
  if (word === "interval" && startsOperand(parser, 1) && second.word !== "not") {
    parser.at++;
    interval(parser);
  } else if ((word === "next" || word === "current") && (second.word === "value" || second.word === "of")) {
    parser.at += 2;
    take(parser, "for");
    dottedName(parser);
  } else if (
    isValueToken(second) &&
    (TYPED_LITERALS.has(word) || (word.startsWith("_") && second.kind === Kind.String))
  )
    parser.at += 2;
  else {
    const isNoColumn =
      isDatePart(parser) ||
      wordAt(parser, -1) === "is" ||
      wordAt(parser, -2) + wordAt(parser, -1) === "isnot" ||
      word === "array" ||
      second.word === "=>" ||
      second.word === ":=";
    const parts = dottedName(parser);
    if (wordAt(parser) === "(" && !isComparedWithQuery(parser)) {
      call(parser, parts.length === 1 ? word : "");
      return;
    }
    const column = isNoColumn ? undefined : addColumn(parser, parts);
    if (column !== undefined && isAfterHole) column.isLoose = parts.length === 1;
    if (parts.length > 1) return;
    if (token.kind === Kind.Quoted) joinStrings(parser, token);
    else if (!isAfterHole && wordAt(parser) !== "[") noteIfReserved(parser, "name", token);
  }
}

function primary(parser: Parser): void {
  const token = peek(parser);
  const { kind, word } = token;
  if ((isName(token) && !startsClause(parser, 0)) || isKeywordAsName(parser)) named(parser);
  else if (kind === Kind.Number || word === "null") parser.at++;
  else if (isValueToken(token)) joinStrings(parser, next(parser));
  else if (word === "(")
    bracketed(
      parser,
      parser.clause === "on" || (parser.clause === "where" && wordAt(parser, -1) !== "in") ? "where" : "list",
      queryOrValues,
    );
  else if (take(parser, "case")) caseExpression(parser);
  else if (CALLED_KEYWORDS.has(word) && wordAt(parser, 1) === "(") call(parser, next(parser).word);
  else if (word === "[") skipSubscript(parser);
  else if (!followsHole(parser)) stop(parser, "value");
}

function typeName(parser: Parser): void {
  if (!isName(peek(parser))) stop(parser, "name");
  dottedName(parser);
  do if (wordAt(parser) === "(") skipBracket(parser);
  while (takeAny(parser, TYPE_WORDS));
}

/** Gives whether there was one. */
function suffix(parser: Parser): boolean {
  const word = wordAt(parser);
  if (word === "[") skipSubscript(parser);
  else if (word === "::" || word === "collate") {
    parser.at++;
    if (isValueToken(peek(parser))) parser.at++;
    else typeName(parser);
  } else if (word === "." && wordAt(parser, -1) === ")") {
    parser.at++;
    next(parser);
    if (wordAt(parser) === "(") bracketed(parser, "other", loosely);
  } else if (word === "not" && wordAt(parser, 1) === "null") parser.at += 2;
  else return take(parser, "(+)") || takeAny(parser, NULL_TESTS);
  return true;
}

function operand(parser: Parser): void {
  breathe();
  while (
    takeAny(parser, PREFIXES) ||
    (WORD_PREFIXES.has(wordAt(parser)) && startsOperand(parser, 1) && takeAny(parser, WORD_PREFIXES))
  );
  primary(parser);
}

const enum Next {
  Nothing,
  Operator,
  Operand,
}

function afterIs(parser: Parser): Next {
  take(parser, "not");
  if (take(parser, "distinct")) return expect(parser, "from") ? Next.Operand : Next.Nothing;
  if (takeAny(parser, TRUTHS)) return Next.Operator;
  if (nearestName(wordAt(parser), ["null"], 1) !== undefined) stop(parser, "null");
  // SQLite compares any two values so, and Oracle has `IS JSON` and its kin.
  return Next.Operand;
}

const PHRASES: Record<string, string[] | undefined> = {
  similar: ["to"],
  sounds: ["like"],
  member: ["of"],
  at: ["time", "zone"],
};

function takeComparison(parser: Parser): Next {
  const token = next(parser);
  const { word } = token;
  parser.isCompared = true;
  if (word === "is") return afterIs(parser);
  if (word === "in" && wordAt(parser) === "(" && wordAt(parser, 1) === ")") {
    parser.at += 2;
    return Next.Operator;
  }
  // Oracle and SQL Server allow a blank in `>=`.
  const isSplit = (word === "<" || word === ">") && (wordAt(parser) === "=" || word + wordAt(parser) === "<>");
  if (isSplit || word === "==") note(parser, "operator", { ...token, to: isSplit ? next(parser).to : token.to });
  if (word === "between") take(parser, "symmetric");
  return Next.Operand;
}

function operator(parser: Parser): Next {
  if (wordAt(parser) === "not" && NEGATED.has(wordAt(parser, 1))) parser.at++;
  const { kind, word } = peek(parser);
  if (word === "," || word === ")") return Next.Nothing;
  if (COMPARISONS.has(word)) return takeComparison(parser);
  if (takeAny(parser, CONNECTIVES)) {
    parser.isCompared = false;
    return Next.Operand;
  }
  if (word === "*" && followsHole(parser) && !startsOperand(parser, 1) && take(parser, word)) return Next.Nothing;
  if (takeAny(parser, OPERATORS)) return Next.Operand;
  if (suffix(parser)) return Next.Operator;
  const phrase = PHRASES[word];
  const isPhrase = phrase?.every((each, index) => wordAt(parser, index + 1) === each) === true;
  if (isPhrase || (WORD_OPERATORS.has(word) && startsOperand(parser, 1))) {
    parser.at += 1 + (phrase?.length ?? 0);
    parser.isCompared = true;
    return Next.Operand;
  }
  if (kind === Kind.Hole && takeHoles(parser)) return Next.Operator;
  return followsHole(parser) && startsOperand(parser) ? Next.Operand : Next.Nothing;
}

export function expression(parser: Parser): void {
  parser.isCompared = false;
  // Most items of a list are one token.
  const token = parser.tokens[parser.at];
  const { kind, word } = token;
  if (
    parser.tokens[parser.at + 1]?.word === "," &&
    (kind === Kind.Value || (kind === Kind.Word && isPlainName(word)))
  ) {
    if (kind === Kind.Word && !isDatePart(parser)) parser.columns.push({ name: token, scope: parser.scope });
    parser.at++;
    return;
  }
  let betweens = 0;
  for (let due = Next.Operand; due !== Next.Nothing && !parser.isSkipping;) {
    if (due === Next.Operand) operand(parser);
    const word = wordAt(parser) === "not" ? wordAt(parser, 1) : wordAt(parser);
    const isBound = word === "and" && betweens > 0;
    betweens =
      word === "between"
        ? betweens + 1
        : isBound || peek(parser).kind === Kind.Hole || followsHole(parser)
          ? 0
          : betweens;
    due = operator(parser);
    parser.isCompared ||= isBound;
  }
  if (betweens > 0) stop(parser, "and");
}
