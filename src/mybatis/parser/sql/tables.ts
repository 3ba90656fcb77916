// Tables, their aliases and their joins.
import { breathe } from "../../base/pacing";
import { includes, offsetOf, wordSet } from "../../base/text";
import {
  addColumn,
  bracketed,
  commaList,
  dottedName,
  expect,
  isKeywordAsName,
  isName,
  next,
  note,
  noteIfReserved,
  type Parser,
  passOver,
  peek,
  resumeAt,
  stop,
  take,
  takeAny,
  takeHoles,
  wordAt,
} from "./cursor";
import { expression, loosely, skipBracket, startsQuery } from "./expressions";
import type { ColumnUse, TableUse } from "./scopes";
import { Kind, type Token } from "./tokens";
import { NOT_ALIASES } from "./words";

/** A name or a label. PostgreSQL takes any word for a label after AS. */
export function alias(parser: Parser, kind: "table" | "label"): Token | undefined {
  const hasAs = take(parser, "as");
  const token = peek(parser);
  const isLast = kind === "label" && (wordAt(parser, 1) === "," || wordAt(parser, 1) === "from");
  const isText = kind === "label" && (token.kind === Kind.String || (hasAs && token.kind === Kind.Value));
  const isAlias = hasAs
    ? isName(token) ||
      (token.kind === Kind.Word && kind === "label" && (isLast || !["from", "as", "where"].includes(token.word)))
    : isName(token) && token.kind !== Kind.Hole && (isLast || !NOT_ALIASES.has(token.word));
  if (!isAlias && !isText) {
    if (hasAs) stop(parser, "name");
    return undefined;
  }
  if (!hasAs) parser.alias = token;
  noteIfReserved(parser, kind, token);
  return next(parser);
}

const HINTS = wordSet("use force ignore");
const WITH_BRACKET = wordSet("with partition subpartition sample pivot unpivot match_recognize");

/** Hints, partitions and samples. */
export function tableOptions(parser: Parser): void {
  for (;;) {
    const [word, second] = [wordAt(parser), wordAt(parser, 1)];
    if (WITH_BRACKET.has(word) && second === "(") parser.at++;
    else if ((HINTS.has(word) && (second === "index" || second === "key")) || word === "tablesample") {
      while (peek(parser).kind === Kind.Word) parser.at++;
    } else if ((word === "with" && second === "ordinality") || (word === "not" && second === "indexed")) {
      parser.at += 2;
      continue;
    } else return;
    skipBracket(parser);
    // What PIVOT gives has an alias of its own.
    if (word.endsWith("pivot") || word === "match_recognize") {
      parser.scope.isOpen = true;
      alias(parser, "table");
    }
  }
}

export function tableName(parser: Parser): TableUse {
  const token = peek(parser);
  if (!isName(token) && token.kind !== Kind.Value) {
    stop(parser, "name");
    return {};
  }
  const parts = dottedName(parser);
  if (parts.length === 1 && (parser.clause !== "from" || wordAt(parser) !== "("))
    noteIfReserved(parser, "table", token);
  // Oracle's `table@link` may go on with dots.
  const linked = parts.find(({ word }) => includes(word, "@"));
  return linked === undefined
    ? { name: parts[parts.length - 1], parts: token.kind === Kind.Value ? undefined : parts }
    : { name: { ...linked, to: linked.from + offsetOf(linked.word, "@", 1) - 1 } };
}

export function addTable({ scope }: Parser, added: TableUse, aliasName?: Token): TableUse {
  if (aliasName !== undefined) [added.name, added.hiddenName] = [aliasName, added.name];
  if (added.name?.kind === Kind.Hole) scope.isOpen = true;
  scope.tables.push(added);
  return added;
}

function isQueryAhead(parser: Parser): boolean {
  return (
    startsQuery(parser) || wordAt(parser) === "values" || (peek(parser).kind === Kind.Hole && startsQuery(parser, 1))
  );
}

/** A query, or joins in brackets, which make no table of their own. */
function nested(parser: Parser): TableUse | undefined {
  if (isQueryAhead(parser)) {
    const { from } = peek(parser);
    parser.query(parser);
    return { query: parser.lastQuery, hiddenIn: { from, to: peek(parser).from } };
  }
  tables(parser);
  // As in `((select 1) union (select 2))`.
  if (["union", "except", "intersect", "minus", "order", "limit"].includes(wordAt(parser))) {
    parser.scope.isOpen = true;
    loosely(parser);
  }
  return undefined;
}

/** As in `t (a, b)`. A function's may have types. */
function givenNames(parser: Parser): Token[] {
  const from = parser.at;
  skipBracket(parser);
  return parser.tokens
    .slice(from, parser.at)
    .filter((_, index, all) => ["(", ","].includes(all[index - 1]?.word ?? ""));
}

export function table(parser: Parser): void {
  breathe();
  if (["lateral", "only"].includes(wordAt(parser)) && (wordAt(parser, 1) === "(" || isName(peek(parser, 1))))
    parser.at++;
  if (wordAt(parser) === "values" && wordAt(parser, 1) === "(") passOver(parser);
  const isNested = wordAt(parser) === "(";
  let used = isNested ? bracketed(parser, "from", nested) : tableName(parser);
  if (!isNested && wordAt(parser) === "(") {
    // SQL Server's old form of a hint.
    if (wordAt(parser, 1) !== "nolock") used = { name: used?.name };
    bracketed(parser, "from", loosely);
  }
  tableOptions(parser);
  if (wordAt(parser) === "as" && wordAt(parser, 1) === "of") passOver(parser);
  const aliasName = alias(parser, "table");
  const columns =
    aliasName !== undefined && wordAt(parser) === "(" && isName(peek(parser, 1)) ? givenNames(parser) : undefined;
  tableOptions(parser);
  if (used !== undefined || aliasName !== undefined)
    addTable(parser, used ?? {}, aliasName).columns = columns?.[0].word === "nolock" ? undefined : columns;
}

const JOIN_STARTS = wordSet("join straight_join natural left right full inner cross outer");
const JOIN_METHODS = wordSet("hash loop merge remote semi anti any all asof");
const AFTER_CONDITION = wordSet(
  ", on join straight_join natural left right full inner cross outer set where group having order limit union except intersect minus",
);
const SIDES = wordSet("left right full");

/** Gives whether the join wants a condition. */
function joinWords(parser: Parser): boolean {
  const isNatural = take(parser, "natural");
  parser.scope.isNatural ||= isNatural;
  if (take(parser, "straight_join")) return false;
  if (wordAt(parser, 1) === "apply") {
    parser.at += 2;
    return false;
  }
  const isCross = take(parser, "cross");
  if (!isCross && !take(parser, "inner") && takeAny(parser, SIDES)) take(parser, "outer");
  takeAny(parser, JOIN_METHODS);
  return expect(parser, "join") && !isNatural && !isCross;
}

function columnName(parser: Parser, listedFor: ColumnUse["listedFor"]): void {
  if (!isName(peek(parser)) && !isKeywordAsName(parser)) {
    stop(parser, "name");
    return;
  }
  const parts = dottedName(parser);
  if (parts.length === 1) noteIfReserved(parser, "name", parts[0]);
  if (listedFor !== undefined) addColumn(parser, parts.slice(-1)).listedFor = listedFor;
  takeHoles(parser);
}

/** Without `listedFor`, the list declares its names. */
export function columnList(parser: Parser, listedFor?: ColumnUse["listedFor"]): Token[] | undefined {
  const item = () => {
    columnName(parser, listedFor);
  };
  return bracketed(parser, "columns", () => (wordAt(parser) === ")" ? undefined : commaList(parser, item)));
}

interface Join {
  token: Token;
  wantsCondition: boolean;
  isNoted?: boolean;
}

function noteOpenJoins(parser: Parser, open: Join[]): void {
  for (let index = open.length - 1; index >= 0 && open[index].isNoted !== true && !parser.scope.isOpen; index--) {
    const { token, wantsCondition } = open[index];
    if (wantsCondition) note(parser, SIDES.has(token.word) ? "outerJoin" : "innerJoin", token);
    open[index].isNoted = true;
  }
}

export function tables(parser: Parser): void {
  parser.clause = "from";
  const { scope } = parser;
  // The joins that may still get a condition, the innermost last.
  const open: Join[] = [];
  const { from } = peek(parser);
  table(parser);
  while (!parser.isSkipping) {
    const token = peek(parser);
    parser.clause = "from";
    if (take(parser, ",")) {
      scope.hasComma = true;
      noteOpenJoins(parser, open);
      table(parser);
    } else if (JOIN_STARTS.has(token.word)) {
      open.push({ token, wantsCondition: joinWords(parser) });
      table(parser);
    } else if (
      (open.length > 0 || scope.isOpen) &&
      token.word === "on" &&
      !["duplicate", "conflict"].includes(wordAt(parser, 1))
    ) {
      [parser.at, parser.clause] = [parser.at + 1, "on"];
      expression(parser);
      open.pop();
      resumeAt(parser, AFTER_CONDITION);
      if (!JOIN_STARTS.has(wordAt(parser)) && wordAt(parser) !== ",") break;
    } else if (open.length > 0 && wordAt(parser, 1) === "(" && take(parser, "using")) {
      scope.shared = (scope.shared ?? []).concat(columnList(parser, "any") ?? []);
      open.pop();
    } else if (!takeHoles(parser)) break;
  }
  if (wordAt(parser) === "on" && parser.clause === "on" && open.length > 0) passOver(parser);
  scope.joins = { from, to: peek(parser).from };
  noteOpenJoins(parser, open);
}
