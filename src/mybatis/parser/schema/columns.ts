// The items of a table: a column with its type and traits, or a constraint.
import { replaced, wordSet } from "../../base/text";
import { next, peek, take, takeAny, wordAt } from "../sql/cursor";
import { Kind } from "../sql/tokens";
import type { Definition } from "./changes";
import { isAtItemEnd, isNameToken, nameAt, nameIn, type Reader, skipOne, stringIn, takeNameList } from "./reader";

const TYPE_WORDS =
  wordSet(`unsigned signed zerofill precision varying with without local time zone to year month day hour
  minute second varchar char raw large object binary array [ ] .`);
/** Each starts a trait. */
const TRAITS = wordSet(`not null default primary unique key auto_increment autoincrement identity generated as comment
  collate charset references check constraint on first after enable disable using`);
/** A name or an expression follows these. */
const BEFORE_OPERANDS = wordSet(`default collate set charset references constraint after update using comment for
  tablespace storage column_format compression match name`);
const HARMLESS = wordSet(`always by stored virtual persisted persistent delete cascade restrict no action character asc
  desc clustered nonclustered visible invisible hidden validate novalidate deferrable initially deferred immediate next
  value values row start end rowguidcol sparse filestream replication srid serial conflict replace ignore abort fail rollback
  interval index enforced logged compact inline length bit data at`);
/** With no comma before it, each starts the next action of an ALTER, or what follows that. */
const AFTER_ACTIONS =
  wordSet(`add drop modify change alter rename else exec execute insert print delimiter commit if select
  declare`);

function textSince(reader: Reader, from: number): string {
  const span = { from: reader.tokens[from].from, to: peek(reader, -1).to };
  return from < reader.at ? replaced(nameAt(reader, span).name, "%s+", " ") : "";
}

export function isAtActionEnd(reader: Reader): boolean {
  return isAtItemEnd(reader) || AFTER_ACTIONS.has(wordAt(reader));
}

export function readType(reader: Reader): string | undefined {
  const from = reader.at;
  if (isAtActionEnd(reader) || TRAITS.has(wordAt(reader))) return undefined;
  skipOne(reader);
  while (
    !isAtItemEnd(reader) &&
    (wordAt(reader) === "(" || TYPE_WORDS.has(wordAt(reader)) || wordAt(reader, -1) === ".")
  )
    skipOne(reader);
  return replaced(textSince(reader, from), "^%[([%w_]+)%]", "%1");
}

/** False for a word that may be the next column, after a lost comma. */
function isExplained(reader: Reader): boolean {
  const [{ kind, word }, before] = [peek(reader), peek(reader, -1)];
  if (kind !== Kind.Word && kind !== Kind.Quoted) return kind !== Kind.Hole || BEFORE_OPERANDS.has(before.word);
  if (before.kind === Kind.Symbol && before.word !== ")") return true;
  return (
    BEFORE_OPERANDS.has(before.word) || [TRAITS, BEFORE_OPERANDS, HARMLESS, TYPE_WORDS].some((set) => set.has(word))
  );
}

function readDefault(reader: Reader, column: Definition): boolean {
  const from = reader.at;
  let isWhole = true;
  while (!isAtActionEnd(reader) && (reader.at === from || !TRAITS.has(wordAt(reader)))) {
    isWhole &&= isExplained(reader);
    skipOne(reader);
  }
  column.default = textSince(reader, from);
  return isWhole;
}

/** Gives whether all was understood. */
export function readTraits(reader: Reader, column: Definition): boolean {
  let isWhole = true;
  while (!isAtActionEnd(reader)) {
    const [word, before] = [wordAt(reader), wordAt(reader, -1)];
    const isOfReference = before === "set" && ["delete", "update"].includes(wordAt(reader, -2));
    isWhole &&= isExplained(reader);
    skipOne(reader);
    if (word === "null" && !isOfReference && before !== "on") column.isNullable = before !== "not";
    else if (word === "primary") [column.isKey, column.isNullable] = [true, false];
    else if (["auto_increment", "autoincrement", "identity", "generated"].includes(word)) column.isGenerated = true;
    else if (word === "comment" && isNameToken(peek(reader))) column.comment = stringIn(reader, next(reader));
    else if (word === "default" && before !== "by" && !isOfReference) isWhole = readDefault(reader, column) && isWhole;
  }
  return isWhole;
}

export interface Item {
  column?: Definition;
  /** The columns of a primary key. */
  keys?: Definition[];
  isWhole: boolean;
}

export function readColumn(reader: Reader): Item {
  const token = peek(reader);
  if (!isNameToken(token) || token.kind === Kind.Hole) return { isWhole: false };
  const column: Definition = nameIn(reader, next(reader));
  column.type = readType(reader);
  return { column, isWhole: readTraits(reader, column) };
}

const CONSTRAINTS = wordSet("constraint primary foreign unique check");
/** Each may be a column's name too. */
const INDEXES = wordSet("key index fulltext spatial exclude period partition supplemental");
const AFTER_INDEXES = wordSet("( key index using for log if clustered nonclustered");

export function isAtConstraint(reader: Reader): boolean {
  if (CONSTRAINTS.has(wordAt(reader))) return true;
  if (!INDEXES.has(wordAt(reader))) return false;
  const hasColumns = wordAt(reader, 2) === "(" && ![Kind.Number, Kind.String].includes(peek(reader, 3).kind);
  return (
    AFTER_INDEXES.has(wordAt(reader, 1)) ||
    (wordAt(reader, 2) === "("
      ? hasColumns && wordAt(reader, 3) !== "max"
      : AFTER_INDEXES.has(wordAt(reader, 2)) && wordAt(reader, 1) !== "primary")
  );
}

const KEY_WORDS = wordSet("key clustered nonclustered using btree hash");

export function readItem(reader: Reader): Item {
  if (!isAtConstraint(reader)) return readColumn(reader);
  const item: Item = { isWhole: true };
  while (!isAtActionEnd(reader)) {
    if (!take(reader, "primary")) skipOne(reader);
    else {
      while (takeAny(reader, KEY_WORDS));
      item.keys = takeNameList(reader).map((name) => ({ ...name, isKey: true, isNullable: false }));
    }
  }
  return item;
}
