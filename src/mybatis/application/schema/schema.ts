// All scripts together make the schema. A table is put together when it is first asked for.
import { addTo } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { keep, recall, recent } from "../../base/recent";
import { capture, wordSet } from "../../base/text";
import { remember, type View } from "../../index/view";
import { type Change, type Definition, tableKey } from "../../parser/schema/changes";
import { changesAt, type Script } from "../../parser/schema/script";
import { isTestScript, type Turns, turnsOf } from "./histories";

/** One script's word on a table or a column. */
export interface Declaration extends Definition {
  script: Script;
  /** How many columns its CREATE has, or 0 for an ALTER. */
  size: number;
  /** Flyway or Liquibase runs it. */
  isOrdered: boolean;
}

export interface Column {
  name: string;
  table: string;
  declarations: Declaration[];
  /** Some script lacks it or drops it. */
  isDoubtful: boolean;
}

export interface Table {
  name: string;
  declarations: Declaration[];
  /** By their names in lower case. */
  columns: LuaMap<string, Column>;
  list: Column[];
  /** It is not fully known. */
  isOpen: boolean;
  isView: boolean;
  /** The columns that a migration has dropped or renamed, each with its script and any new name. */
  gone: LuaMap<string, { script: Script; renamed?: string }>;
}

export interface Schema {
  scripts: Script[];
  turns: Turns;
  /** The statements that change each table. */
  mentions: LuaMap<string, { script: Script; index: number }[]>;
  /** The names of the tables that some script makes, by their keys. */
  names: LuaMap<string, string>;
  /** Those that a script in some order drops. */
  dropped: LuaSet<string>;
  /** A table for each name that its shards have in common, as `order` for `order_0`. */
  shards: LuaMap<string, string>;
  databases: LuaSet<string>;
  /** Some script that is no test's makes a table. */
  hasMainTables: boolean;
  tables: LuaMap<string, Table | false>;
}

export function shardStem(key: string): string | undefined {
  return capture(key, "^(.-[^%d_])_?[%d_]*%d$");
}

function assembled(scripts: Script[]): Schema {
  const schema: Schema = {
    scripts,
    turns: turnsOf(scripts),
    mentions: new LuaMap(),
    names: new LuaMap(),
    dropped: new LuaSet(),
    shards: new LuaMap(),
    databases: wordSet("public dbo main"),
    hasMainTables: scripts.some(({ made, path }) => made.length > 0 && !isTestScript(path)),
    tables: new LuaMap(),
  };
  for (const script of scripts) {
    script.tables.forEach((key, index) => {
      addTo(schema.mentions, key, { script, index });
      breathe();
    });
    for (const name of script.made) {
      const key = tableKey(name);
      if (schema.names.has(key)) continue;
      schema.names.set(key, string.sub(name, name.length - key.length + 1));
      const stem = shardStem(key);
      if (stem !== undefined && !schema.shards.has(stem)) schema.shards.set(stem, key);
    }
    for (const key of schema.turns.has(script) ? script.dropped : []) schema.dropped.add(key);
    for (const name of script.databases) schema.databases.add(name);
  }
  return schema;
}

/** Few editors have more projects at work at once. */
const schemas = recent<Script[], Schema>(2, () => 1);

/** Undefined where no script makes a table. */
export function schemaOf(view: View): Schema | undefined {
  const { schema } = remember(view, schemaOf, "", () => {
    const { all } = view.scripts();
    const made = recall(schemas, all) ?? assembled(all);
    keep(schemas, all, made);
    return { schema: made };
  });
  return schema.names.isEmpty() ? undefined : schema;
}

/** In the order of the paths, and then of the text. */
export function changesOf({ mentions }: Schema, key: string): { script: Script; change: Change }[] {
  const all: { script: Script; change: Change }[] = [];
  for (const { script, index } of mentions.get(key) ?? [])
    for (const change of changesAt(script, index))
      if (tableKey(change.table.name) === key) all.push({ script, change });
  return all;
}
