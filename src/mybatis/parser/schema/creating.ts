// CREATE TABLE and CREATE VIEW.
import { gather, listOf } from "../../base/lists";
import { wordSet } from "../../base/text";
import { next, peek, take, wordAt } from "../sql/cursor";
import { keyOf, type Scope } from "../sql/scopes";
import { parseSql } from "../sql/statements";
import { Kind } from "../sql/tokens";
import { type Creation, type Definition, tableKey } from "./changes";
import { readItem } from "./columns";
import {
  add,
  isAtItemEnd,
  isAtStatementEnd,
  isNameToken,
  nameIn,
  qualified,
  type Reader,
  skipOne,
  stringIn,
  takeCondition,
  takeNameList,
  takeNames,
} from "./reader";

function borrow(reader: Reader, made: Creation): void {
  const name = takeNames(reader).pop();
  if (name === undefined) made.isOpen = true;
  else made.borrowed.push(tableKey(name.name));
}

/** Gives the columns of its primary key. */
function readItems(reader: Reader, made: Creation): Definition[] {
  const keys: Definition[] = [];
  do {
    if (take(reader, "like")) borrow(reader, made);
    else if (!isAtItemEnd(reader)) {
      const { column, keys: own = [], isWhole } = readItem(reader);
      if (column !== undefined) made.columns.push(column);
      keys.push(...own);
      made.isOpen ||= !isWhole || !isAtItemEnd(reader);
    }
    while (!isAtItemEnd(reader)) skipOne(reader);
  } while (take(reader, ","));
  if (!take(reader, ")")) made.isOpen = true;
  return keys;
}

function takeLabels(reader: Reader, made: Creation, { labels = [], tables, isOpen, parent }: Scope): void {
  const { text } = reader;
  for (const { alias, column, hasHole } of labels) {
    const name = alias ?? column?.name;
    if (name === undefined || hasHole === true) made.isOpen = true;
    else if (name.word !== "*") made.columns.push(nameIn(reader, name));
    else {
      const qualifier = column?.qualifiers?.[column.qualifiers.length - 1];
      const starred = tables.filter(
        (each) => qualifier === undefined || (each.name && keyOf(text, each.name)) === keyOf(text, qualifier),
      );
      const stored = gather(starred, ({ parts }) => listOf(parts && keyOf(text, parts[parts.length - 1])));
      made.borrowed.push(...stored);
      made.isOpen ||= isOpen || stored.length < math.max(starred.length, 1) || parent?.commonTables !== undefined;
    }
  }
}

function readQuery(reader: Reader, made: Creation): void {
  const from = reader.at;
  while (!isAtStatementEnd(reader)) next(reader);
  const end = reader.tokens[reader.tokens.length - 1];
  const { result } = parseSql(reader.tokens.slice(from, reader.at).concat([end]), new LuaSet(), true);
  if (result === undefined) made.isOpen = true;
  else takeLabels(reader, made, result);
}

function startsQuery(reader: Reader): boolean {
  let ahead = 0;
  while (wordAt(reader, ahead) === "(") ahead++;
  return (
    wordAt(reader, ahead) === "select" ||
    (wordAt(reader, ahead) === "with" && (ahead > 0 || wordAt(reader, -1) === "as"))
  );
}

/** Each brings columns that we do not read, or shows that a bracket too many has closed the list early. */
const WITH_MORE_COLUMNS = wordSet("partitioned tags )");
const NEXT_STATEMENTS = wordSet("alter drop insert exec execute end if rename");

function readOptions(reader: Reader, made: Creation, hasList: boolean): void {
  let hasColumns = hasList;
  while (!isAtStatementEnd(reader) && !NEXT_STATEMENTS.has(wordAt(reader))) {
    const word = wordAt(reader);
    if (word === "comment" && wordAt(reader, 1) === "on") break;
    if (startsQuery(reader)) {
      if (made.isView === true && hasList) return;
      readQuery(reader, made);
      return;
    }
    skipOne(reader);
    if (word === "comment") {
      take(reader, "=");
      if (isNameToken(peek(reader))) made.comment = stringIn(reader, next(reader));
    } else if (word === "inherits") made.borrowed.push(...takeNameList(reader).map(({ name }) => tableKey(name)));
    else if (
      word === "like" ||
      (word === "partition" && take(reader, "of")) ||
      (word === "as" && take(reader, "table"))
    ) {
      borrow(reader, made);
      hasColumns = true;
    } else made.isOpen ||= WITH_MORE_COLUMNS.has(word);
  }
  made.isOpen ||= !hasColumns;
}

const OTHER_OBJECTS = wordSet(`procedure proc function trigger index sequence event type user role package domain
  extension rule policy tablespace publication ( ; on as`);
const MADE = wordSet("table view synonym database schema");
const MOST_MODIFIERS = 20;

/** After the word CREATE. */
export function readCreation(reader: Reader): void {
  if (["grant", "revoke", "show", ","].includes(wordAt(reader, -2))) return;
  let ahead = 0;
  for (; !MADE.has(wordAt(reader, ahead)); ahead++)
    if (ahead > MOST_MODIFIERS || OTHER_OBJECTS.has(wordAt(reader, ahead)) || peek(reader, ahead).kind === Kind.End)
      return;
  reader.at += ahead;
  const kind = next(reader).word;
  const isConditional = takeCondition(reader);
  const named = qualified(takeNames(reader));
  if (named === undefined) return;
  if (kind === "database" || kind === "schema") {
    reader.databases.push(tableKey(named.table.name));
    return;
  }
  const made: Creation = {
    kind: "create",
    columns: [],
    borrowed: [],
    isOpen: false,
    isView: kind === "view",
    isConditional,
  };
  const hasList = wordAt(reader) === "(" && !startsQuery(reader);
  const keys = hasList && take(reader, "(") ? readItems(reader, made) : [];
  readOptions(reader, made, hasList);
  add(reader, named, made);
  for (const column of keys) add(reader, named, { kind: "amend", column });
}
