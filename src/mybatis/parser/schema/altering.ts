// ALTER TABLE.
import { wordSet } from "../../base/text";
import { next, peek, take, takeAny, wordAt } from "../sql/cursor";
import { Kind } from "../sql/tokens";
import { type Definition, renaming } from "./changes";
import { isAtActionEnd, isAtConstraint, readColumn, readItem, readTraits, readType } from "./columns";
import {
  add,
  isAtItemEnd,
  isNameToken,
  nameIn,
  type Qualified,
  qualified,
  type Reader,
  skipOne,
  stringIn,
  takeCondition,
  takeNameList,
  takeNames,
} from "./reader";

/** Gives whether it was understood. */
type Rule = (reader: Reader, table: Qualified) => boolean;

function addItems(reader: Reader, table: Qualified, kind: "add" | "modify"): boolean {
  const isColumn = take(reader, "column") || take(reader, "columns");
  takeCondition(reader);
  if (!isColumn && ["partition", "default", "system"].includes(wordAt(reader))) return true;
  const isList = take(reader, "(");
  let isAllWhole = true;
  do {
    const { column, keys = [], isWhole } = isColumn && !isList ? readColumn(reader) : readItem(reader);
    if (column !== undefined) add(reader, table, { kind: kind === "modify" && isList ? "amend" : kind, column });
    for (const key of keys) add(reader, table, { kind: "amend", column: key });
    isAllWhole &&= isWhole;
  } while (isList && take(reader, ","));
  return (!isList || take(reader, ")")) && isAllWhole;
}

const NO_COLUMNS = wordSet("constraint primary foreign unique check index key partition default system period");

const drop: Rule = (reader, table) => {
  if (!take(reader, "column") && NO_COLUMNS.has(wordAt(reader))) return true;
  takeCondition(reader);
  for (const column of wordAt(reader) === "(" ? takeNameList(reader) : takeNames(reader).slice(-1))
    add(reader, table, { kind: "dropColumn", column });
  return true;
};

const change: Rule = (reader, table) => {
  take(reader, "column");
  takeCondition(reader);
  const old = takeNames(reader).pop();
  const { column, isWhole } = readColumn(reader);
  if (old === undefined || column === undefined) return false;
  if (string.lower(old.name) !== string.lower(column.name))
    add(reader, table, { kind: "renameColumn", column: old, renamed: column });
  add(reader, table, { kind: "modify", column });
  return isWhole;
};

const rename: Rule = (reader, table) => {
  const isColumn = take(reader, "column") || (wordAt(reader, 1) === "to" && wordAt(reader) !== "to");
  if (!isColumn && NO_COLUMNS.has(wordAt(reader))) return true;
  const column = isColumn ? takeNames(reader).pop() : undefined;
  if (!take(reader, "to")) take(reader, "as");
  const renamed = takeNames(reader).pop();
  if (renamed === undefined) return false;
  if (column === undefined) reader.changes.push(...renaming(table.table, renamed));
  else add(reader, table, { kind: "renameColumn", column, renamed });
  return true;
};

const alter: Rule = (reader, table) => {
  if ((!take(reader, "column") && NO_COLUMNS.has(wordAt(reader))) || !isNameToken(peek(reader))) return true;
  takeCondition(reader);
  const column: Definition = nameIn(reader, next(reader));
  if (take(reader, "rename") && take(reader, "to") && isNameToken(peek(reader))) {
    add(reader, table, { kind: "renameColumn", column, renamed: nameIn(reader, next(reader)) });
    return true;
  }
  if (take(reader, "drop")) {
    if (wordAt(reader) === "not") column.isNullable = true;
    else if (wordAt(reader) === "default") column.default = "";
  } else {
    const isSet = take(reader, "set");
    if (wordAt(reader, 1) === "type") take(reader, "data");
    if (take(reader, "type") || (!isSet && !take(reader, "add") && !take(reader, "restart")))
      column.type = readType(reader);
    readTraits(reader, column);
  }
  add(reader, table, { kind: "amend", column });
  return true;
};

const comment: Rule = (reader, table) => {
  take(reader, "=");
  if (isNameToken(peek(reader))) add(reader, table, { kind: "comment", comment: stringIn(reader, next(reader)) });
  return true;
};

const ACTIONS: Record<string, Rule | undefined> = {
  add: (reader, table) => addItems(reader, table, "add"),
  modify: (reader, table) => addItems(reader, table, "modify"),
  drop,
  change,
  rename,
  alter,
  comment,
};

/** They leave the columns as they are. */
const OPTIONS = wordSet(`engine auto_increment convert owner enable disable set reset check nocheck default character
  charset collate algorithm lock attach detach replica cluster row_format partition truncate move validate force order no
  remove reorganize coalesce exchange rebuild shrink logging nologging activate data append`);
const MAY_BE_COLUMNS = wordSet("data owner");
const BEFORE_ACTIONS = wordSet("with check nocheck");

/** After the words ALTER TABLE. */
export function readAlteration(reader: Reader): void {
  takeCondition(reader);
  if (isNameToken(peek(reader, 1)) && ACTIONS[wordAt(reader, 1)] === undefined) take(reader, "only");
  const table = qualified(takeNames(reader));
  if (table === undefined) return;
  if (take(reader, "with")) takeAny(reader, BEFORE_ACTIONS);
  let [isWhole, last] = [true, ""];
  do {
    const word = wordAt(reader);
    const isNamed =
      ACTIONS[word] !== undefined && (last !== "add" || word !== "comment" || peek(reader, 1).kind !== Kind.Word);
    if (isNamed) last = next(reader).word;
    // SQL Server lists more columns after one ADD or DROP.
    const isOption =
      OPTIONS.has(word) &&
      !(MAY_BE_COLUMNS.has(word) && peek(reader, 1).kind === Kind.Word && wordAt(reader, 1) !== "to");
    const isListed = (last === "add" || last === "drop") && (!isOption || isAtConstraint(reader));
    const rule = isNamed || isListed ? ACTIONS[last] : undefined;
    const isUnderstood = rule === undefined ? takeAny(reader, OPTIONS) : rule(reader, table);
    isWhole &&= isUnderstood;
    while (!isAtActionEnd(reader)) skipOne(reader);
  } while (
    take(reader, ",") ||
    (!isAtItemEnd(reader) && ACTIONS[wordAt(reader)] !== undefined && wordAt(reader, 1) !== "table")
  );
  if (!isWhole || wordAt(reader) === ")") add(reader, table, { kind: "open" });
}
