// Whole statements: INSERT, UPDATE and DELETE, and what we pass over.
import { wordSet } from "../../base/text";
import {
  addColumn,
  bracketed,
  commaList,
  dottedName,
  enterScope,
  expect,
  isName,
  next,
  note,
  noteIfReserved,
  type Parser,
  passOver,
  peek,
  resumeAt,
  skipStrays,
  skipUntil,
  stop,
  take,
  takeAny,
  takeHoles,
  wordAt,
} from "./cursor";
import { expression, loosely, skipBracket, startsOperand, startsQuery } from "./expressions";
import { clauses, commonTables, label, query, row, takeTop } from "./queries";
import type { Scope } from "./scopes";
import { addTable, alias, columnList, table, tableName, tableOptions, tables } from "./tables";
import { Kind, type Token } from "./tokens";

const MODIFIERS = wordSet("low_priority high_priority delayed quick ignore");
const ASSIGNMENTS = wordSet("= := += *=");
const VALUES = wordSet("values value");

function modifiers(parser: Parser): void {
  // SQLite's `OR REPLACE` and its kin.
  if (take(parser, "or")) next(parser);
  while (takeAny(parser, MODIFIERS) || takeTop(parser));
}

function assignment(parser: Parser): void {
  const token = peek(parser);
  if (token.word === "(") skipBracket(parser);
  else if (token.kind === Kind.Hole) {
    expression(parser);
    return;
  } else if (isName(token) || token.kind === Kind.Value) {
    const parts = dottedName(parser);
    if (parts.length === 1) noteIfReserved(parser, "name", token);
    if (token.kind !== Kind.Value) addColumn(parser, parts).listedFor = parser.filled ?? "any";
  } else stop(parser, "name");
  if (wordAt(parser) === "[" || (wordAt(parser) === "(" && wordAt(parser, -2) === ".")) passOver(parser);
  if (wordAt(parser, 1) === "=" && ["-", "/", "|"].includes(wordAt(parser))) parser.at++;
  if (takeAny(parser, ASSIGNMENTS) || expect(parser, "=")) expression(parser);
}

function noteWrites(parser: Parser, first: number): void {
  const { columns, scope } = parser;
  parser.writes.push(columns.slice(first).filter((each) => each.listedFor !== undefined && each.scope === scope));
}

function assignments(parser: Parser): void {
  const first = parser.columns.length;
  parser.clause = "set";
  commaList(parser, assignment);
  noteWrites(parser, first);
}

const AFTER_OUTPUT = wordSet("from where values select default");

/** SQL Server's. */
function output(parser: Parser): void {
  if (take(parser, "output")) skipUntil(parser, () => AFTER_OUTPUT.has(wordAt(parser)));
}

function returning(parser: Parser): void {
  if (!take(parser, "returning") && !take(parser, "return")) return;
  parser.clause = "select";
  commaList(parser, label);
  if (take(parser, "into")) skipUntil(parser);
}

function upsert(parser: Parser): void {
  if (!take(parser, "on")) return;
  if (take(parser, "conflict")) {
    if (wordAt(parser) === "(") bracketed(parser, "other", loosely);
    skipUntil(parser, () => wordAt(parser) === "do");
    if (!expect(parser, "do") || take(parser, "nothing")) return;
    if (expect(parser, "update") && expect(parser, "set")) assignments(parser);
    clauses(parser);
  } else if (expect(parser, "duplicate") && expect(parser, "key") && expect(parser, "update")) assignments(parser);
}

function rows(parser: Parser, keyword: Token, columns: Token[] | undefined): void {
  // H2 takes the values of one column with no brackets.
  if (wordAt(parser) !== "(" && wordAt(parser) !== "row" && (columns?.length ?? 1) === 1 && startsOperand(parser))
    passOver(parser);
  parser.clause = "list";
  commaList(parser, () => {
    const items = row(parser);
    if (columns !== undefined && items !== undefined) parser.pairings.push({ keyword, left: columns, right: items });
    takeHoles(parser);
  });
  if (wordAt(parser) !== "as") return;
  const name = alias(parser, "table");
  addTable(parser, wordAt(parser) === "(" ? { name, columns: columnList(parser) } : { name, same: parser.filled });
}

function insert(parser: Parser): void {
  modifiers(parser);
  if (["all", "first", "when", "overwrite"].includes(wordAt(parser))) {
    parser.scope.isOpen = true;
    loosely(parser);
    return;
  }
  const hasInto = take(parser, "into");
  if (isName(peek(parser, 1))) take(parser, "table");
  const filled = (parser.filled = addTable(parser, tableName(parser)));
  tableOptions(parser);
  const aliasName = hasInto ? alias(parser, "table") : undefined;
  if (aliasName !== undefined && aliasName === parser.alias) note(parser, "insertAlias", aliasName);
  if (aliasName !== undefined) addTable(parser, { name: aliasName, same: filled });
  const isQuery = startsQuery(parser, 1) || wordAt(parser, 1) === "(";
  const first = parser.columns.length;
  const columns = wordAt(parser) === "(" && !isQuery ? columnList(parser, filled) : undefined;
  noteWrites(parser, first);
  if (take(parser, "overriding")) parser.at = math.min(parser.at + 2, parser.tokens.length - 1);
  output(parser);
  const keyword = peek(parser);
  if (takeAny(parser, VALUES)) rows(parser, keyword, columns);
  else if (take(parser, "default")) expect(parser, "values");
  else if (take(parser, "set")) assignments(parser);
  else if (startsQuery(parser) || (keyword.word === "(" && (startsQuery(parser, 1) || wordAt(parser, 1) === "("))) {
    const labels = query(parser);
    filled.hiddenIn = { from: keyword.from, to: peek(parser).from };
    if (columns !== undefined && labels !== undefined) parser.pairings.push({ keyword, left: columns, right: labels });
    // An upsert may name the query's tables.
    enterScope(parser, true);
  } else stop(parser, "values");
  upsert(parser);
}

function plainKey(token: Token | undefined): string | undefined {
  return token?.word === "" ? token.quoted : token?.word;
}

/** The table to change may be named again after FROM or USING, or be the alias of one there. */
function tablesAgain(parser: Parser): void {
  const { scope } = parser;
  const first = scope.tables.slice();
  tables(parser);
  const later = scope.tables.slice(first.length);
  for (const each of first) {
    const key = plainKey(each.name?.word === "*" ? each.parts?.[0] : each.name);
    if (each.hiddenName === undefined && key !== undefined)
      each.same = later.find(({ name, hiddenName }) => plainKey(name) === key || plainKey(hiddenName) === key);
  }
}

const AFTER_ASSIGNMENTS = wordSet("from where order limit returning output");

function update(parser: Parser): void {
  modifiers(parser);
  tables(parser);
  if (expect(parser, "set")) assignments(parser);
  resumeAt(parser, AFTER_ASSIGNMENTS);
  output(parser);
  if (take(parser, "from")) tablesAgain(parser);
  clauses(parser);
}

function remove(parser: Parser): void {
  const keyword = parser.tokens[parser.at - 1];
  modifiers(parser);
  const hasFrom = take(parser, "from");
  tables(parser);
  output(parser);
  if (take(parser, "from") || take(parser, "using")) tablesAgain(parser);
  else if (!hasFrom && !parser.scope.isOpen) note(parser, "delete", keyword);
  clauses(parser);
}

function merge(parser: Parser): void {
  parser.scope.isOpen = true;
  take(parser, "into");
  const merged = isName(peek(parser)) ? tableName(parser) : {};
  const hasAlias = wordAt(parser, wordAt(parser) === "as" ? 2 : 1) === "using";
  addTable(parser, merged, hasAlias ? alias(parser, "table") : undefined);
  if (take(parser, "using") && wordAt(parser) !== "values") table(parser);
  loosely(parser);
}

function truncate(parser: Parser): void {
  take(parser, "table");
  take(parser, "only");
  commaList(parser, () => addTable(parser, tableName(parser)));
  take(parser, "*");
}

type Rule = (parser: Parser) => void;

const WRITES: Record<string, Rule | undefined> = {
  insert,
  replace: insert,
  upsert: insert,
  update,
  delete: remove,
  merge,
  truncate,
};

/** They hold statements of their own, or none. */
const OTHER_STATEMENTS = wordSet(`begin declare do call exec execute if create alter drop rename comment grant revoke
  set show describe desc explain analyze optimize vacuum refresh lock unlock load copy use pragma commit rollback start`);

/** Gives whether the next one may be read too. */
function statement(parser: Parser): boolean {
  enterScope(parser);
  [parser.clause, parser.filled] = ["other", undefined];
  takeHoles(parser);
  const start = parser.at;
  commonTables(parser);
  const write = WRITES[wordAt(parser)];
  if (write !== undefined) {
    parser.at++;
    write(parser);
    returning(parser);
  } else if (wordAt(parser) === "select" || wordAt(parser) === "(" || wordAt(parser) === "values") {
    query(parser);
    parser.result ??= parser.lastQuery;
  } else if (parser.at === start && (OTHER_STATEMENTS.has(wordAt(parser)) || parser.excused.has(peek(parser))))
    return false;
  else stop(parser, parser.at === start ? "statement" : "select");
  takeHoles(parser);
  // Brackets pair up in what we pass over too.
  if (wordAt(parser) === ")") parser.isSkipping = false;
  if (wordAt(parser) !== ";" && peek(parser).kind !== Kind.End) stop(parser, "end");
  skipStrays(parser);
  return wordAt(parser) === ";";
}

/** It never throws, and reads each token a bounded number of times. */
export function parseSql(tokens: Token[], excused: LuaSet<Token>, isLenient = false): Parser {
  const outside: Scope = { tables: [], isOpen: false };
  const parser: Parser = {
    tokens,
    excused,
    isLenient,
    query,
    at: 0,
    depth: 0,
    clause: "other",
    isCompared: false,
    scope: outside,
    scopes: [],
    columns: [],
    peculiarities: [],
    pairings: [],
    writes: [],
    isSkipping: false,
    skips: 0,
  };
  for (let count = 1; statement(parser); count++) {
    const semicolon = peek(parser);
    while (take(parser, ";"));
    [parser.scope, parser.isSkipping] = [outside, false];
    if (peek(parser).kind !== Kind.End) continue;
    if (count === 1 && parser.skips === 0) note(parser, "semicolon", semicolon);
    break;
  }
  if (peek(parser).kind !== Kind.End) parser.skips++;
  return parser;
}
