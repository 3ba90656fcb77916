// The place in the tokens of one statement of DDL.
import { slice, type Span } from "../../base/span";
import { type Name, replaced, wordSet } from "../../base/text";
import { type Cursor, next, peek, take, wordAt } from "../sql/cursor";
import { innerSpan } from "../sql/scopes";
import { Kind, type Token } from "../sql/tokens";
import { type Action, type Change, tableKey } from "./changes";

export interface Reader extends Cursor {
  text: string;
  /** What turns an offset in `text` into one in the script. */
  shift: number;
  changes: Change[];
  /** The names of databases and schemas, as keys. */
  databases: string[];
}

export interface Qualified {
  table: Name;
  qualifier?: string;
}

export function add(reader: Reader, { table, qualifier }: Qualified, action: Action): void {
  reader.changes.push({ ...action, table, qualifier });
}

export function nameAt({ text, shift }: Reader, span: Span): Name {
  return { name: slice(text, span), from: span.from + shift, to: span.to + shift };
}

export function nameIn(reader: Reader, token: Token): Name {
  const inner = innerSpan(token);
  // As in `N'…'`.
  if (token.kind === Kind.String && string.sub(reader.text, token.from, token.from) !== "'") inner.from++;
  return nameAt(reader, inner);
}

export function stringIn(reader: Reader, token: Token): string {
  return replaced(replaced(replaced(nameIn(reader, token).name, "''", "'"), "\\[rn]", " "), "\\(.)", "%1");
}

/** Any word may be a name in some dialect. */
export function isNameToken({ kind }: Token): boolean {
  return kind === Kind.Word || kind === Kind.Quoted || kind === Kind.String || kind === Kind.Hole;
}

export function takeNames(reader: Reader): Name[] {
  const names: Name[] = [];
  do if (isNameToken(peek(reader))) names.push(nameIn(reader, next(reader)));
  while (take(reader, "."));
  return names;
}

export function qualified(names: Name[]): Qualified | undefined {
  const [table, before] = [names[names.length - 1], names[names.length - 2]] as (Name | undefined)[];
  return table && { table, qualifier: before && tableKey(before.name) };
}

/** Takes `IF EXISTS` and `IF NOT EXISTS`. */
export function takeCondition(reader: Reader): boolean {
  const length = wordAt(reader, 1) === "not" ? 3 : 2;
  const isThere = wordAt(reader) === "if" && wordAt(reader, length - 1) === "exists";
  if (isThere) reader.at += length;
  return isThere;
}

const STATEMENT_ENDS = wordSet("; create go");

export function isAtStatementEnd(reader: Reader): boolean {
  const { kind, word } = peek(reader);
  return kind === Kind.End || (STATEMENT_ENDS.has(word) && (word !== "go" || !["(", ","].includes(wordAt(reader, -1))));
}

export function isAtItemEnd(reader: Reader): boolean {
  return wordAt(reader) === "," || wordAt(reader) === ")" || isAtStatementEnd(reader);
}

/** Moves past one token, or a whole bracket. */
export function skipOne(reader: Reader): void {
  let depth = 0;
  do {
    const { word } = next(reader);
    depth += word === "(" ? 1 : word === ")" ? -1 : 0;
  } while (depth > 0 && peek(reader).kind !== Kind.End);
}

/** The first name of each item in the bracket that starts here. */
export function takeNameList(reader: Reader): Name[] {
  const names: Name[] = [];
  if (!take(reader, "(")) return names;
  do {
    const name = takeNames(reader).pop();
    if (name !== undefined) names.push(name);
    while (!isAtItemEnd(reader)) skipOne(reader);
  } while (take(reader, ","));
  take(reader, ")");
  return names;
}
