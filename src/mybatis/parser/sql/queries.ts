// SELECT, with its clauses, unions and common table expressions.
import { wordSet } from "../../base/text";
import {
  addColumn,
  bracketed,
  commaList,
  enterScope,
  expect,
  followsHole,
  isAtEnd,
  isName,
  next,
  note,
  type Parser,
  passOver,
  peek,
  resumeAt,
  skipUntil,
  stop,
  take,
  takeAny,
  takeHoles,
  wordAt,
} from "./cursor";
import { expression, loosely, skipBracket, startsOperand, values } from "./expressions";
import type { ColumnUse, Label, Scope, TableUse } from "./scopes";
import { alias, columnList, tables } from "./tables";
import { Kind, type Token } from "./tokens";

const MODIFIERS = wordSet(`all distinct distinctrow unique high_priority straight_join sql_small_result sql_big_result
  sql_buffer_result sql_cache sql_no_cache sql_calc_found_rows`);
const COUNTED_MODIFIERS = wordSet("top first skip");
const SET_OPERATORS = wordSet("union except intersect minus");
const DIRECTIONS = wordSet("asc desc");

/** As in `TOP 5` or `TOP (#{n}) PERCENT`. */
export function takeTop(parser: Parser): boolean {
  const { kind, word } = peek(parser, 1);
  const isCount =
    kind === Kind.Number || kind === Kind.Value || kind === Kind.Hole || (word === "(" && wordAt(parser) === "top");
  if (!isCount || !takeAny(parser, COUNTED_MODIFIERS)) return false;
  if (word === "(") skipBracket(parser);
  else parser.at++;
  take(parser, "percent");
  if (wordAt(parser, 1) === "ties") parser.at += 2;
  return true;
}

/** The column that the tokens from `first` on are, if they are no more. */
function loneColumn(parser: Parser, first: Token): ColumnUse | undefined {
  const column = parser.columns[parser.columns.length - 1] as ColumnUse | undefined;
  return column?.name === peek(parser, -1) && (column.qualifiers?.[0] ?? column.name) === first ? column : undefined;
}

export function label(parser: Parser): void {
  const { scope, at } = parser;
  const first = peek(parser);
  const made: Label = { from: first.from, to: first.to };
  if (take(parser, "*")) {
    made.column = addColumn(parser, [first]);
    if (
      wordAt(parser, 1) === "(" &&
      wordAt(parser, 2) !== "select" &&
      (take(parser, "except") || take(parser, "replace"))
    )
      skipBracket(parser);
  } else {
    const count = parser.columns.length;
    expression(parser);
    // SQL Server may write a label before its value.
    if (parser.tokens[at + 1]?.word === "=" && parser.columns[count]?.name === first) {
      parser.columns[count].isLoose = true;
      made.hasHole = true;
    }
    made.column = loneColumn(parser, first);
    made.alias = alias(parser, "label");
  }
  takeHoles(parser);
  made.to = peek(parser, -1).to;
  for (const index of $range(at, parser.at - 1)) if (parser.tokens[index].kind === Kind.Hole) made.hasHole = true;
  scope.labels?.push(made);
}

function sortKey(parser: Parser): void {
  if (wordAt(parser) === "(" && wordAt(parser, 1) === ")") parser.at += 2;
  else if (wordAt(parser, 1) === "sets" && take(parser, "grouping")) {
    parser.at++;
    bracketed(parser, "other", loosely);
  } else expression(parser);
  takeAny(parser, DIRECTIONS);
  if (take(parser, "nulls")) next(parser);
  takeHoles(parser);
}

function sortKeys(parser: Parser): void {
  take(parser, "siblings");
  if (expect(parser, "by")) commaList(parser, sortKey);
  if (wordAt(parser) === "with" && ["rollup", "cube", "totals"].includes(wordAt(parser, 1))) parser.at += 2;
}

function limit(parser: Parser): void {
  const keyword = parser.tokens[parser.at - 1];
  expression(parser);
  if (!take(parser, ",")) return;
  note(parser, "limit", keyword);
  expression(parser);
}

function offset(parser: Parser): void {
  expression(parser);
  if (!take(parser, "rows")) take(parser, "row");
}

function hierarchy(parser: Parser): void {
  next(parser);
  take(parser, "nocycle");
  expression(parser);
}

/** Locks, hints and windows hold nothing that we judge. */
function skipClause(parser: Parser): void {
  skipUntil(parser, () => SET_OPERATORS.has(wordAt(parser)) || wordAt(parser, 1) === "duplicate");
}

/** @noSelf */
interface Rule {
  /** A clause comes after those of a lower rank, and only once. */
  rank: number;
  read: (parser: Parser) => void;
}

const CLAUSES: Record<string, Rule | undefined> = {
  prewhere: { rank: 1, read: expression },
  where: { rank: 2, read: expression },
  start: { rank: 3, read: hierarchy },
  connect: { rank: 3, read: hierarchy },
  group: { rank: 4, read: sortKeys },
  having: { rank: 4, read: expression },
  qualify: { rank: 5, read: expression },
  order: { rank: 6, read: sortKeys },
  limit: { rank: 7, read: limit },
  offset: { rank: 7, read: offset },
};
const UNJUDGED_CLAUSES = wordSet("fetch for lock option window procedure settings into");

const CLAUSE_STARTS = wordSet("where group having order limit union except intersect minus on returning");
const AFTER_LABELS = wordSet("from into where group having order limit union except intersect minus");

/** From WHERE on. After a union, ORDER BY may name the tables of any arm. */
export function clauses(parser: Parser, isLaterArm = false): void {
  let [rank, seen] = [0, new LuaSet<string>()];
  for (;;) {
    if (takeHoles(parser) || followsHole(parser) || parser.isSkipping) [rank, seen] = [0, new LuaSet()];
    if (CLAUSES[wordAt(parser)] === undefined && !UNJUDGED_CLAUSES.has(wordAt(parser))) resumeAt(parser, CLAUSE_STARTS);
    const word = wordAt(parser);
    const rule = CLAUSES[word];
    if (takeAny(parser, UNJUDGED_CLAUSES)) skipClause(parser);
    if (rule === undefined || rule.rank < rank || seen.has(word)) return;
    seen.add(word);
    [rank, parser.at, parser.isSkipping] = [rule.rank, parser.at + 1, false];
    parser.clause = rule.read === expression || rule.read === hierarchy ? "where" : "order";
    if (rule.rank > 3) parser.scope.labelsFrom ??= peek(parser).from;
    if (isLaterArm && word === "order") {
      enterScope(parser, true);
      parser.scope.labels = [];
    }
    rule.read(parser);
  }
}

function isAtAliasedItem(parser: Parser): boolean {
  return wordAt(parser) === "," && wordAt(parser, wordAt(parser, 2) === "." ? 4 : 2) === "as";
}

/** Whatever list a hole has gone on to, `, a.b AS c` is an item of it, and the rest reads as labels do. */
function resumesAfterHole(parser: Parser): boolean {
  const { at } = parser;
  if (!followsHole(parser) || parser.isSkipping || !isName(peek(parser))) return false;
  skipUntil(parser, () => isAtAliasedItem(parser) || AFTER_LABELS.has(wordAt(parser)));
  const isResumed = take(parser, ",");
  if (isResumed) parser.skips++;
  else parser.at = at;
  return isResumed;
}

function select(parser: Parser, isLaterArm: boolean): Token[] | undefined {
  const isInExists = wordAt(parser, -2) === "exists";
  parser.at++;
  enterScope(parser);
  const { scope } = parser;
  [parser.clause, scope.labels, scope.isArm] = ["select", [], isLaterArm];
  while (takeAny(parser, MODIFIERS) || takeTop(parser)) {
    if (wordAt(parser, -1) !== "distinct" || !take(parser, "on")) continue;
    scope.labelsFrom = 1;
    bracketed(parser, "list", values);
  }
  // As old releases of H2 have it.
  if (wordAt(parser) === "limit" && [Kind.Number, Kind.Value].includes(peek(parser, 2).kind)) parser.at += 3;
  const start = parser.at;
  // PostgreSQL needs no label there.
  const labels = isInExists && wordAt(parser) === "from" ? undefined : commaList(parser, label);
  while (resumesAfterHole(parser)) commaList(parser, label);
  if (parser.isSkipping || (parser.isLenient && !AFTER_LABELS.has(wordAt(parser)) && !isAtEnd(parser)))
    scope.labels.push({ ...peek(parser), hasHole: true });
  resumeAt(parser, AFTER_LABELS);
  if (take(parser, "into")) skipUntil(parser, () => wordAt(parser) === "from");
  if (take(parser, "from")) tables(parser);
  else if (parser.tokens.slice(start, parser.at).some(({ kind }) => kind === Kind.Hole)) parser.scope.isOpen = true;
  clauses(parser, isLaterArm);
  parser.lastQuery = scope;
  return labels;
}

export function row(parser: Parser): Token[] | undefined {
  take(parser, "row");
  if (takeHoles(parser) && wordAt(parser) !== "(") return undefined;
  return bracketed(parser, "list", () => {
    if (wordAt(parser) !== "select") return wordAt(parser) === ")" ? [] : values(parser);
    parser.query(parser);
    return undefined;
  });
}

function arm(parser: Parser, isLater: boolean): Token[] | undefined {
  const { scope } = parser;
  let labels: Token[] | undefined;
  let given: Scope | undefined;
  const hasHole = takeHoles(parser);
  if (wordAt(parser) === "select") [labels, given] = [select(parser, isLater), parser.lastQuery];
  else if (wordAt(parser) === "(") {
    parser.lastQuery = undefined;
    [labels, given] = [bracketed(parser, "other", query), parser.lastQuery];
    enterScope(parser, true);
    if (wordAt(parser) !== "where") clauses(parser);
  } else if (take(parser, "values")) commaList(parser, expression);
  else if (wordAt(parser) === "table" || hasHole) passOver(parser);
  else stop(parser, "select");
  [parser.scope, parser.lastQuery] = [scope, hasHole ? undefined : given];
  return hasHole ? undefined : labels;
}

function commonTable(parser: Parser): void {
  const made: TableUse = {};
  (parser.scope.commonTables ??= []).push(made);
  if (isName(peek(parser))) made.name = next(parser);
  else stop(parser, "name");
  if (wordAt(parser) === "(" && wordAt(parser, 1) !== "select") made.columns = columnList(parser) ?? [];
  if (!expect(parser, "as")) return;
  take(parser, "not");
  take(parser, "materialized");
  bracketed(parser, "other", () => {
    if (["insert", "update", "delete"].includes(wordAt(parser))) passOver(parser);
    else {
      query(parser);
      made.query = parser.lastQuery;
    }
  });
}

export function commonTables(parser: Parser): void {
  if (!take(parser, "with")) return;
  take(parser, "recursive");
  parser.clause = "other";
  // ClickHouse names values there, and Oracle declares functions.
  if (startsOperand(parser) && ["as", "("].includes(wordAt(parser, 1)) && wordAt(parser, 2) !== ")")
    commaList(parser, commonTable);
  else if (wordAt(parser, 1) === "select") stop(parser, "as");
  else passOver(parser);
}

export function query(parser: Parser): Token[] | undefined {
  commonTables(parser);
  const first = arm(parser, false);
  const given = parser.lastQuery;
  for (let keyword = peek(parser); takeAny(parser, SET_OPERATORS); keyword = peek(parser)) {
    parser.isSkipping = false;
    if (given !== undefined) given.isArm = true;
    if (!take(parser, "all")) take(parser, "distinct");
    const later = arm(parser, true);
    if (first !== undefined && later !== undefined) parser.pairings.push({ keyword, left: first, right: later });
  }
  parser.lastQuery = given;
  return first;
}
