// Finds the DDL in one statement of a script, also where a procedure's body or a string holds it.
import { breathe } from "../../base/pacing";
import { slice, type Span } from "../../base/span";
import { includes, matches, type Name, splitNames } from "../../base/text";
import { next, peek, take, wordAt } from "../sql/cursor";
import { Kind, sqlTokens, type Token } from "../sql/tokens";
import { readAlteration } from "./altering";
import { type Change, renaming, tableKey } from "./changes";
import { readCreation } from "./creating";
import {
  add,
  isAtStatementEnd,
  isNameToken,
  nameIn,
  qualified,
  type Reader,
  stringIn,
  takeCondition,
  takeNames,
} from "./reader";

function readDrop(reader: Reader): void {
  if (wordAt(reader, 1) === "view" || wordAt(reader, 1) === "table") take(reader, "materialized");
  if (!take(reader, "table") && !take(reader, "view")) return;
  takeCondition(reader);
  do {
    const table = qualified(takeNames(reader));
    if (table !== undefined) add(reader, table, { kind: "drop" });
  } while (take(reader, ","));
}

function readRenames(reader: Reader): void {
  const isColumn = take(reader, "column");
  if (!take(reader, "table")) take(reader, "tables");
  do {
    const names = takeNames(reader);
    const renamed = take(reader, "to") ? takeNames(reader).pop() : undefined;
    const column = isColumn ? names.pop() : undefined;
    const table = qualified(names);
    if (table === undefined || renamed === undefined) return;
    if (column === undefined) reader.changes.push(...renaming(table.table, renamed));
    else add(reader, table, { kind: "renameColumn", column, renamed });
  } while (take(reader, ","));
}

function addComment(reader: Reader, names: Name[], isOfColumn: boolean, token: Token): void {
  const column = isOfColumn ? names.pop() : undefined;
  const [table, comment] = [qualified(names), stringIn(reader, token)];
  if (table !== undefined)
    add(
      reader,
      table,
      column === undefined ? { kind: "comment", comment } : { kind: "amend", column: { ...column, comment } },
    );
}

function readComment(reader: Reader): void {
  const what = take(reader, "on") ? next(reader).word : "";
  const names = takeNames(reader);
  const token = take(reader, "is") ? next(reader) : undefined;
  if (token?.kind === Kind.String && ["table", "view", "column"].includes(what))
    addComment(reader, names, what === "column", token);
}

function unbracketed({ name, from, to }: Name): Name {
  return name.startsWith("[") ? { name: string.sub(name, 2, -2), from: from + 1, to: to - 1 } : { name, from, to };
}

function readCall(reader: Reader): void {
  const isQuery = wordAt(reader, -1) === "select";
  const called = string.lower(peek(reader).kind === Kind.String ? "" : (takeNames(reader).pop()?.name ?? ""));
  if (called === "" || called === "immediate" || (isQuery && !matches(called, "add.*col"))) return;
  const strings: Token[] = [];
  while (!isAtStatementEnd(reader) && !["exec", "execute", "call", "alter"].includes(wordAt(reader))) {
    const token = peek(reader);
    if (token.kind === Kind.String && holdsDdl(reader, token)) break;
    if (next(reader).kind === Kind.String) strings.push(token);
  }
  const names = strings.map((token) => nameIn(reader, token));
  if (called.endsWith("extendedproperty")) {
    if (names.length >= 6) addComment(reader, [names[5]].concat(names.slice(7, 8)), names.length >= 8, strings[1]);
  } else if (called === "sp_rename" && names.length >= 2) {
    const old = splitNames(names[0].name, names[0].from, ".").map((each) => unbracketed(each));
    const what = string.lower(
      names[2]?.name ?? (old.length > 1 && old[old.length - 2].name !== "dbo" ? "column" : "object"),
    );
    const column = what === "column" ? old.pop() : undefined;
    const [table, renamed] = [qualified(old), unbracketed(names[1])];
    if (table !== undefined && column !== undefined) add(reader, table, { kind: "renameColumn", column, renamed });
    else if (table !== undefined && what === "object") reader.changes.push(...renaming(table.table, renamed));
  } else {
    // The procedure may add a column to a table that it is given.
    for (const table of names)
      if (matches(table.name, "^[%w_]+$")) reader.changes.push({ kind: "open", table, isUnsure: true });
  }
}

const READERS: Record<string, ((reader: Reader) => void) | undefined> = {
  create: readCreation,
  alter: (reader) => {
    if (wordAt(reader, 1) === "table") next(reader);
    if (take(reader, "table")) readAlteration(reader);
    else if (wordAt(reader) === "view" && ["as", "("].includes(wordAt(reader, 2))) readCreation(reader);
  },
  drop: readDrop,
  rename: readRenames,
  comment: readComment,
  call: readCall,
  exec: readCall,
  execute: readCall,
  perform: readCall,
  select: readCall,
  use: (reader) => {
    if (isNameToken(peek(reader))) reader.databases.push(tableKey(nameIn(reader, next(reader)).name));
  },
};

function holdsDdl({ text }: Reader, token: Token): boolean {
  const lower = token.to - token.from > 12 ? string.lower(slice(text, token)) : "";
  return matches(lower, "alter%s+table") || matches(lower, "create%s+table");
}

const blanked = (mark: string) => string.rep(" ", mark.length);

const BYTE_ORDER_MARK = string.char(0xef, 0xbb, 0xbf);

/** What `$$` and MySQL's `/*!` enclose is code. Where files were joined, a byte order mark may start any statement. */
function withoutMarks(text: string): string {
  if (includes(text, BYTE_ORDER_MARK)) [text] = string.gsub(text, BYTE_ORDER_MARK, blanked);
  if (includes(text, "$")) [text] = string.gsub(text, "%f[%w_$]%$[%a_]*%$", blanked);
  if (includes(text, "$$")) [text] = string.gsub(text, "%$%$", blanked);
  if (includes(text, "/*!"))
    [text] = string.gsub(text, "(/%*!%d*)(.-)%*/", (mark, code) => `${blanked(mark)}${code}  `);
  return text;
}

export interface Ddl {
  changes: Change[];
  databases: string[];
}

export function readDdl(script: string, span: Span, isInString = false): Ddl {
  const text = withoutMarks(slice(script, span));
  const isMySql = includes(text, "`");
  const likeliest = sqlTokens(text, isMySql);
  const { tokens, obstacle } = likeliest.obstacle === undefined ? likeliest : sqlTokens(text, !isMySql);
  const reader: Reader = { text, tokens, at: 0, shift: span.from - 1, changes: [], databases: [] };
  while (peek(reader).kind !== Kind.End) {
    breathe();
    const token = next(reader);
    READERS[token.word]?.(reader);
    if (isInString || (token.kind !== Kind.String && token.kind !== Kind.Quoted) || !holdsDdl(reader, token)) continue;
    const inner = readDdl(script, nameIn(reader, token), true).changes;
    // More text may be joined to it.
    const isCut = ["||", "+", ","].includes(wordAt(reader)) && peek(reader, 1).kind !== Kind.String;
    for (const change of inner) reader.changes.push({ ...change, isUnsure: true });
    if (isCut && inner.length > 0) reader.changes.push({ kind: "open", table: inner[0].table });
  }
  // A quote that is never closed may hide any column.
  const last = reader.changes[reader.changes.length - 1] as Change | undefined;
  if (last !== undefined && obstacle !== undefined) reader.changes.push({ kind: "open", table: last.table });
  return reader;
}
