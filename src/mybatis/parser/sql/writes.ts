// The lists of columns and values that a text writes. It goes by tokens, so MERGE, INSERT ALL and blocks count too.
import { breathe } from "../../base/pacing";
import type { Span } from "../../base/span";
import { wordSet } from "../../base/text";
import { Kind, sqlTokens, type Token } from "./tokens";

export interface WrittenColumn extends Span {
  name: Token;
}

export interface Write {
  kind: "insert" | "update";
  /** The parts of its name. */
  table: Token[];
  /** With no rows, each spans its whole assignment. */
  columns: WrittenColumn[];
  rows: { items: Span[]; /** Where the list starts. */ at: number }[];
}

const AFTER_ITEMS = wordSet("from where union returning order limit output on when into select ; )");
const BEFORE_TABLES = wordSet("into table ignore all only low_priority high_priority delayed or replace");

function isName({ kind }: Token): boolean {
  return kind === Kind.Word || kind === Kind.Quoted || kind === Kind.Hole;
}

/** Gives the index at which they end. */
function itemsFrom(tokens: Token[], start: number, items: Token[][]): number {
  const item: Token[] = [];
  let [depth, at] = [0, start];
  for (; tokens[at].kind !== Kind.End; at++) {
    const { word } = tokens[at];
    if (depth === 0 && AFTER_ITEMS.has(word)) break;
    depth += word === "(" || word === "case" ? 1 : word === ")" || (word === "end" && depth > 0) ? -1 : 0;
    if (depth > 0 || word !== ",") item.push(tokens[at]);
    else if (item.length > 0) items.push(item.splice(0));
  }
  if (item.length > 0) items.push(item);
  return at;
}

function spanOf(item: Token[]): Span {
  return { from: item[0].from, to: item[item.length - 1].to };
}

function dottedAt(tokens: Token[], start: number): Token[] {
  const parts: Token[] = [];
  for (let at = start; at < tokens.length && isName(tokens[at]); at += 2) {
    parts.push(tokens[at]);
    if (tokens[at + 1]?.word !== ".") break;
  }
  return parts;
}

/** `follower` is what must come after each name. */
function columnsOf(items: Token[][], follower: string | undefined): WrittenColumn[] {
  const columns: WrittenColumn[] = [];
  for (const item of items) {
    const parts = dottedAt(item, 0);
    if (parts.length === 0 || (item[2 * parts.length - 1] as Token | undefined)?.word !== follower) return [];
    columns.push({ ...spanOf(item), name: parts[parts.length - 1] });
  }
  return columns;
}

function addRow(tokens: Token[], first: number, rows: Write["rows"]): number {
  const items: Token[][] = [];
  const end = itemsFrom(tokens, first, items);
  rows.push({ items: items.map((item) => spanOf(item)), at: tokens[first - 1].to });
  return end;
}

function rowsFrom(tokens: Token[], start: number, rows: Write["rows"]): number {
  const wordAt = (at: number) => tokens[math.min(at, tokens.length - 1)].word;
  let at = start;
  if (wordAt(at) === "values" || wordAt(at) === "value") {
    while ((at === start || wordAt(at) === ",") && wordAt(at + 1) === "(") at = addRow(tokens, at + 2, rows) + 1;
    return at;
  }
  if (wordAt(at) === "(") at++;
  while (wordAt(at) === "select") {
    at = addRow(tokens, at + 1, rows);
    if (wordAt(at) === "from" && wordAt(at + 1) === "dual") at += 2;
    while (["union", "all", "(", ")"].includes(wordAt(at))) at++;
  }
  return at;
}

export function writesIn(text: string): Write[] {
  const { tokens } = sqlTokens(text, true);
  const writes: Write[] = [];
  let table: Token[] = [];
  for (let at = 0; at < tokens.length - 1;) {
    breathe();
    const { word } = tokens[at++];
    const isUpsert = word === "update" && tokens[at - 2]?.word === "key";
    const items: Token[][] = [];
    if (word === "set" && tokens[at].word === "(") {
      // PostgreSQL's `set (a, b) = row (1, 2)`.
      at = itemsFrom(tokens, at + 1, items);
      while ([")", "=", "row"].includes(tokens[at].word)) at++;
      const rows: Write["rows"] = [];
      if (tokens[at].word === "(") at = addRow(tokens, at + 1, rows);
      if (rows.length > 0) writes.push({ kind: "update", table, columns: columnsOf(items, undefined), rows });
    } else if (word === "set" || isUpsert) {
      at = itemsFrom(tokens, at, items);
      writes.push({ kind: "update", table, columns: columnsOf(items, "="), rows: [] });
    } else if (
      ["insert", "into", "update", "replace"].includes(word) &&
      tokens[at].word !== "set" &&
      (word !== "replace" || tokens[at].word !== "(")
    ) {
      while (BEFORE_TABLES.has(tokens[at].word)) at++;
      const parts = dottedAt(tokens, at);
      if (parts.length > 0) [table, at] = [parts, at + 2 * parts.length - 1];
      if (tokens[at].word === "as" && tokens[at + 1].kind !== Kind.End) at += 2;
      if (word === "update" || tokens[at].word !== "(" || (parts.length === 0 && word !== "insert")) continue;
      const rows: Write["rows"] = [];
      at = math.min(itemsFrom(tokens, at + 1, items) + 1, tokens.length - 1);
      // H2's MERGE names its key here.
      if (tokens[at].word === "key" && tokens[at + 1].word === "(") at = itemsFrom(tokens, at + 2, []) + 1;
      at = rowsFrom(tokens, at, rows);
      writes.push({ kind: "insert", table, columns: columnsOf(items, undefined), rows });
    }
  }
  return writes.filter(({ columns }) => columns.length > 0);
}
