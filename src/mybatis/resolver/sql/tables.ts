// What a table's name means, and the columns that each table of a query offers.
import type { Column, Schema, Table } from "../../application/schema/schema";
import { shardStem } from "../../application/schema/schema";
import { tableIn } from "../../application/schema/tables";
import { listOf } from "../../base/lists";
import { includes, replaced } from "../../base/text";
import { tableKey } from "../../parser/schema/changes";
import { type ColumnUse, keyOf, nameOf, type Scope, type TableUse } from "../../parser/sql/scopes";
import type { Token } from "../../parser/sql/tokens";

export interface Stored {
  table?: Table;
  /** The name is whole and of our own database, so a table that is absent, or lacks a column, is a fault. */
  isPlain: boolean;
}

/** `qualifier` is the database or schema before it. */
export function storedTable(schema: Schema | undefined, written: string, qualifier?: string): Stored {
  const isFilledLater = includes(qualifier ?? "", "${");
  if (
    schema === undefined ||
    (qualifier !== undefined && !isFilledLater && !schema.databases.has(string.lower(qualifier)))
  )
    return { isPlain: false };
  const key = tableKey(written);
  const own = tableIn(schema, key);
  if (own !== undefined) return { table: own, isPlain: !isFilledLater && key.length === written.length };
  // A sharding layer maps one name to many, in either direction.
  const stem = replaced(key, "_?%$%b{}$", "");
  const shard =
    schema.shards.get(stem) ?? schema.shards.get(shardStem(key) ?? "") ?? (stem === key ? shardStem(key) : stem);
  const table = shard === undefined ? undefined : tableIn(schema, shard);
  return { table, isPlain: table === undefined && !isFilledLater && !includes(written, "${") };
}

/** A column to which the SQL itself gives its name. */
export interface Aliased {
  name: string;
  token: Token;
  /** What it stands for, where that is a lone column. */
  of?: ColumnUse;
  /** It is a column's own name, and its table is not known. */
  isUnbound?: boolean;
}

export type Given = Column | Aliased;

export interface Offer {
  columns: ReadonlyLuaMap<string, Given>;
  list: Given[];
  /** It may have more. */
  isOpen: boolean;
  stored?: Table;
}

/**
 * One text of SQL, with what has been worked out of it.
 * @noSelf
 */
export interface Query {
  text: string;
  /** The first call may have to read the scripts. */
  schema: () => Schema | undefined;
  offers: LuaMap<TableUse | Scope, Offer>;
}

export function queryOf(text: string, schema: Query["schema"]): Query {
  return { text, schema, offers: new LuaMap() };
}

/** A query that is not recursive may have the name of the table that it reads. */
export function commonTableOf({ text }: Query, { parts = [] }: TableUse, innermost: Scope): TableUse | undefined {
  const inside = new LuaSet<Scope>();
  for (let scope: Scope | undefined = innermost; scope !== undefined && parts.length === 1; scope = scope.parent) {
    inside.add(scope);
    const made = scope.commonTables?.find(
      ({ name, query }) =>
        name !== undefined &&
        keyOf(text, name) === keyOf(text, parts[0]) &&
        (query === undefined || !inside.has(query)),
    );
    if (made !== undefined) return made;
  }
  return undefined;
}

export function storedAs({ text, schema }: Query, parts: Token[]): Stored {
  const [qualifier] = listOf(parts[parts.length - 2]).map((token) => nameOf(text, token));
  return storedTable(schema(), nameOf(text, parts[parts.length - 1]), qualifier);
}
