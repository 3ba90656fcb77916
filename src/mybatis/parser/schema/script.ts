// A script's text, and where in it each table is changed. The changes themselves are read when a table is asked for.
import { distinct, gather } from "../../base/lists";
import { capture, capturesIn, matches } from "../../base/text";
import { isCodeMigration, isCodePath } from "../file-kinds";
import type { Source } from "../source";
import { type Change, tableKey } from "./changes";
import { cutStatements } from "./cutting";
import { type Ddl, readDdl } from "./ddl";
import { type Include, readChangelog } from "./liquibase";

/** Plain data, which a worker can hand over. The text of SQL has only line ends in place of its rows. */
export interface Script extends Source {
  /** A key for each table and statement, and two offsets in `spans`. */
  tables: string[];
  spans: number[];
  /** The names of the tables that it makes or adds to, and the keys of those that it drops. */
  made: string[];
  dropped: string[];
  databases: string[];
  includes: Include[];
  /** The offsets of the tables that were not understood. Read when first asked for. */
  unread?: number[];
  /** It is Liquibase's, and so is run from its top to its end. */
  isChangelog: boolean;
  /** Of one that is no SQL. Read when first asked for. */
  changes?: Change[];
  /** Told when first asked for. */
  dialect?: string;
}

export function isSql(path: string): boolean {
  return !isCodePath(path) && !matches(string.lower(path), "%.[xy]a?ml$");
}

/** Code may change the tables that its DDL names, and a migration any that its strings do. */
function readCode({ path, text }: Source): Ddl {
  const lower = string.lower(text);
  const words = isCodeMigration(path)
    ? gather(capturesIn(text, '()(%b"")'), ({ name, from }) => capturesIn(name, "()([%w_]+)", from))
    : gather(["%s+", "%s+if%s+not%s+exists%s+"], (gap) =>
        capturesIn(lower, `%f[%a]table${gap}[\\"\`]*()([%w_]+)`),
      ).filter(
        ({ from }) =>
          matches(string.sub(lower, math.max(from - 48, 1), from), "create[%a%s]+table") ||
          matches(string.sub(lower, math.max(from - 24, 1), from), "alter%s+table"),
      );
  const changes = distinct(words, ({ name }) => name).map((table): Change => ({ kind: "open", table, isUnsure: true }));
  return { changes, databases: [] };
}

function readWhole(source: Source): Ddl & { includes?: Include[] } {
  const { path, text } = source;
  return isCodePath(path) ? readCode(source) : readChangelog(text, matches(string.lower(path), "xml$"));
}

function note(script: Script, { changes, databases }: Ddl, from: number, to: number): void {
  const seen = new LuaSet<string>();
  for (const database of databases) script.databases.push(database);
  for (const change of changes) {
    const { kind, table, qualifier } = change;
    const key = tableKey(table.name);
    if (qualifier !== undefined && !script.databases.includes(qualifier)) script.databases.push(qualifier);
    if (kind === "create" || (kind === "add" && !seen.has(key))) script.made.push(table.name);
    else if (kind === "drop") script.dropped.push(key);
    if (seen.has(key)) continue;
    seen.add(key);
    script.tables.push(key);
    script.spans.push(from, to);
  }
}

const NAME = '[`"]?([%w_]+)[`"]?';
const HEAD_BYTES = 160;

/** Most statements make or drop one table, or make an index, and their first words tell all that is needed here. */
function noteByHead(script: Script, from: number, to: number): boolean {
  const written = string.sub(script.text, from, math.min(to - 1, from + HEAD_BYTES));
  const head = string.lower(written);
  const made = capture(head, `^create table ${NAME}%s*%(`) ?? capture(head, `^create table if not exists ${NAME}%s*%(`);
  const key = made ?? capture(head, `^drop table if exists ${NAME};`);
  if (key === undefined)
    return matches(head, "^create%s+index") || matches(head, "^create%s+unique") || matches(head, "^u?n?lock%s");
  script.tables.push(key);
  script.spans.push(from, to);
  if (made === undefined) script.dropped.push(key);
  else script.made.push(capture(written, `${NAME}%s*%(`, "create table ".length) ?? key);
  return true;
}

export function scriptOf(path: string, text: string): Script {
  const script: Script = {
    path,
    text,
    mappers: [],
    tables: [],
    spans: [],
    made: [],
    dropped: [],
    databases: [],
    includes: [],
    isChangelog: isSql(path)
      ? matches(string.lower(string.sub(text, 1, 200)), "^%s*%-%-%s*liquibase formatted")
      : !isCodePath(path),
  };
  if (isSql(path)) {
    cutStatements(text, true, (from, to, isRows) => {
      if (!isRows && !noteByHead(script, from, to)) note(script, readDdl(text, { from, to }), from, to);
    });
  } else {
    const whole = readWhole(script);
    script.includes = whole.includes ?? [];
    note(script, whole, 1, text.length + 1);
  }
  if (script.tables.length === 0) script.text = "";
  return script;
}

/** All that the statement of `tables[index]` does, to any table. */
export function changesAt(script: Script, index: number): Change[] {
  const { path, text, spans } = script;
  if (!isSql(path)) return (script.changes ??= readWhole(script).changes);
  return readDdl(text, { from: spans[2 * index], to: spans[2 * index + 1] }).changes;
}

export function unreadIn(script: Script): number[] {
  const statements = distinct(
    script.tables.map((_, index) => index),
    (index) => script.spans[2 * index],
  );
  return (script.unread ??= gather(
    gather(statements, (index) => changesAt(script, index)),
    (change) =>
      change.isUnsure !== true && (change.kind === "open" || (change.kind === "create" && change.isOpen))
        ? [change.table.from]
        : [],
  ));
}
