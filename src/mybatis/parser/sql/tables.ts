// Tables, their aliases and their joins.
import { breathe } from "../../base/pacing";
import { includes, offsetOf, wordSet } from "../../base/text";
import {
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
  stop,
  take,
  takeAny,
  takeHoles,
  wordAt,
} from "./cursor";
import { expression, loosely, skipBracket, startsQuery } from "./expressions";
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

export function tableName(parser: Parser): Token | undefined {
  const token = peek(parser);
  if (!isName(token) && token.kind !== Kind.Value) {
    stop(parser, "name");
    return undefined;
  }
  const parts = dottedName(parser);
  if (parts.length === 1 && (parser.clause !== "from" || wordAt(parser) !== "("))
    noteIfReserved(parser, "table", token);
  // Oracle's `table@link` may go on with dots.
  const linked = parts.find(({ word }) => includes(word, "@"));
  return linked === undefined
    ? parts[parts.length - 1]
    : { ...linked, to: linked.from + offsetOf(linked.word, "@", 1) - 1 };
}

export function addTable({ scope }: Parser, name: Token | undefined, aliasName: Token | undefined): void {
  const known = aliasName ?? name;
  if (known === undefined) return;
  if (known.kind === Kind.Hole) scope.isOpen = true;
  scope.tables.push({ name: known, hiddenName: aliasName && name });
}

function isQueryAhead(parser: Parser): boolean {
  return (
    startsQuery(parser) || wordAt(parser) === "values" || (peek(parser).kind === Kind.Hole && startsQuery(parser, 1))
  );
}

/** A query, or joins in brackets. */
function nested(parser: Parser): void {
  if (isQueryAhead(parser)) parser.query(parser);
  else {
    tables(parser);
    // As in `((select 1) union (select 2))`.
    if (["union", "except", "intersect", "minus", "order", "limit"].includes(wordAt(parser))) {
      parser.scope.isOpen = true;
      loosely(parser);
    }
  }
}

function table(parser: Parser): void {
  breathe();
  if (["lateral", "only"].includes(wordAt(parser)) && (wordAt(parser, 1) === "(" || isName(peek(parser, 1))))
    parser.at++;
  if (wordAt(parser) === "values" && wordAt(parser, 1) === "(") passOver(parser);
  const isNested = wordAt(parser) === "(";
  const name = isNested ? undefined : tableName(parser);
  if (wordAt(parser) === "(") bracketed(parser, "from", isNested ? nested : loosely);
  tableOptions(parser);
  if (wordAt(parser) === "as" && wordAt(parser, 1) === "of") passOver(parser);
  const aliasName = alias(parser, "table");
  if (aliasName !== undefined && wordAt(parser) === "(" && isName(peek(parser, 1))) skipBracket(parser);
  tableOptions(parser);
  addTable(parser, name, aliasName);
}

const JOIN_STARTS = wordSet("join straight_join natural left right full inner cross outer");
const JOIN_METHODS = wordSet("hash loop merge remote semi anti any all asof");
const SIDES = wordSet("left right full");

/** Gives whether the join wants a condition. */
function joinWords(parser: Parser): boolean {
  const isNatural = take(parser, "natural");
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

export function columnName(parser: Parser): void {
  if (!isName(peek(parser)) && !isKeywordAsName(parser)) {
    stop(parser, "name");
    return;
  }
  const parts = dottedName(parser);
  if (parts.length === 1) noteIfReserved(parser, "name", parts[0]);
  takeHoles(parser);
}

export function columnList(parser: Parser): Token[] | undefined {
  return bracketed(parser, "columns", () => (wordAt(parser) === ")" ? undefined : commaList(parser, columnName)));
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
  table(parser);
  while (!parser.isSkipping) {
    const token = peek(parser);
    parser.clause = "from";
    if (take(parser, ",")) {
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
      if (!JOIN_STARTS.has(wordAt(parser)) && wordAt(parser) !== ",") break;
    } else if (open.length > 0 && wordAt(parser, 1) === "(" && take(parser, "using")) {
      columnList(parser);
      open.pop();
    } else if (!takeHoles(parser)) break;
  }
  if (wordAt(parser) === "on" && parser.clause === "on" && open.length > 0) passOver(parser);
  noteOpenJoins(parser, open);
}
