// The table of a class, its columns and its key, as far as the project's files tell them.
import { type Column, schemaOf, type Table } from "../../application/schema/schema";
import { tableIn } from "../../application/schema/tables";
import { commonest, distinct, gather, listOf, mostly, preferring } from "../../base/lists";
import { slice } from "../../base/span";
import { folded } from "../../base/spelling";
import { capture, includes, replaced } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import type { Class } from "../../resolver/java/classes";
import { entitiesOf } from "../../resolver/java/entities";
import { columnOfField, isExcludedField, tableOfEntity } from "../entities/tables";
import { isColumnType, isMarkedAsKey, type TypedField } from "./fields";
import { type Listing, listingsOf, storedPairs, type TableName } from "./listings";
import { annotatedColumn, columnIn, quoted } from "./naming";

export interface StoredField extends TypedField {
  column: string;
  declared?: Column;
  /** The `typeHandler` that the mappers give it. */
  handler?: string;
}

export interface Storage {
  table: TableName;
  fields: StoredField[];
  keys: StoredField[];
  listings: Listing[];
}

export function tableOf(listing: Listing): TableName | undefined {
  return listing.kind === "map" ? undefined : listing.table;
}

export function hasTrait(column: Column | undefined, trait: "isKey" | "isGenerated"): boolean {
  return column?.declarations.some((each) => each[trait] === true) === true;
}

/** By an annotation, the DDL or an `<id>`. */
export function keysOf(all: Listing[], fields: TypedField[]): string[] {
  const tables = gather(all, (each) => listOf(tableOf(each)?.stored));
  const isKey = (column: string) => tables.some(({ columns }) => hasTrait(columns.get(string.lower(column)), "isKey"));
  const byDdl = storedPairs(all).filter(({ column }) => isKey(column));
  const byMap = gather(all, (each) =>
    each.kind === "map" ? each.entries.filter(({ mapping }) => mapping.element.name.startsWith("id")) : [],
  );
  const marked = fields.filter((field) => isMarkedAsKey(field));
  const best: { property?: string }[] = marked.length > 0 ? marked : byDdl.length > 0 ? byDdl : byMap;
  return distinct(gather(best, ({ property }) => listOf(property)));
}

export function pluralsOf(name: string): string[] {
  return [name, `${name}s`, `${name}es`, replaced(name, "y$", "ies")];
}

/** One that is called like the class, also after a prefix, and has most of its fields. */
function namesake(view: View, owner: Class, fields: TypedField[]): Table | undefined {
  const schema = schemaOf(view);
  const stem = folded(
    ["Entity", "DO", "PO", "Record"].reduce((name, suffix) => replaced(name, `(.)${suffix}$`, "%1"), owner.type.name),
  );
  const keys: string[] = [];
  for (const [key] of schema?.names ?? new LuaMap<string, string>())
    if ([key, replaced(key, "^%w+_", "")].some((each) => pluralsOf(stem).includes(folded(each)))) keys.push(key);
  const tables = gather(keys, (key) => listOf(schema && tableIn(schema, key))).filter((table) =>
    mostly(fields, (field) => columnIn(table, [], field) !== undefined),
  );
  const best = preferring(tables, ({ name }) => pluralsOf(stem).includes(folded(name)));
  return best.length === 1 ? best[0] : undefined;
}

function findTable(
  view: View,
  owner: Class,
  all: Listing[],
  fields: TypedField[],
  file: MapperFile,
): TableName | undefined {
  const named = (table: Table | undefined) =>
    table && { written: quoted(view, file, table.name, table), stored: table };
  for (const { table, written } of entitiesOf(view, owner).map((entity) => tableOfEntity(view, entity)))
    if (table !== undefined || (written?.name ?? "") !== "") return named(table) ?? { written: written?.name ?? "" };
  const usable = all.filter(
    (each) =>
      !includes(tableOf(each)?.written ?? "${", "${") && (each.kind !== "select" || each.scope.tables.length > 0),
  );
  const near = preferring(
    preferring(usable, ({ holder }) => holder.source === file.source),
    ({ kind }) => kind !== "select",
  );
  const tables = gather(near, (each) => listOf(tableOf(each)));
  const names = tables.map(({ written }) => string.lower(replaced(written, '[`"]', "")));
  const usual = commonest(names);
  // With as many statements on another table, it is not known which is meant.
  const isClear = mostly(names, (each) => each === usual);
  return isClear ? tables[names.indexOf(usual ?? "")] : named(namesake(view, owner, fields));
}

function handlerOf(all: Listing[], property: string): string | undefined {
  const texts = gather(all, (listing) =>
    listing.kind === "map"
      ? listing.entries
          .filter((each) => each.property === property)
          .map(({ mapping }) => slice(mapping.source.text, mapping.element))
      : listing.entries
          .filter((each) => each.property === property)
          .map(({ spans }) => slice(listing.variant.text, spans[spans.length - 1])),
  );
  // An annotation's class may need its import.
  return gather(texts, (text) => listOf(capture(text, "typeHandler%s*=%s*[\"']?([%w_.$]+)"))).find(
    (name) => !name.endsWith(".class"),
  );
}

/** `near` is the mapper that asks. */
export function storageOf(view: View, owner: Class, near: MapperFile): Storage | undefined {
  const { all, fields: every } = listingsOf(view, owner);
  const plain = every.filter(({ held }) => isColumnType(held));
  const table = findTable(view, owner, all, plain, near);
  if (table === undefined) return undefined;
  const { stored } = table;
  const isOfTable = (each: Listing) =>
    each.kind === "map" ||
    string.lower(each.table?.written ?? "") === string.lower(table.written) ||
    (stored !== undefined && each.table?.stored === stored);
  const listings = all.filter((each) => isOfTable(each));
  // Without DDL, a join's columns must not pass for the table's.
  const single = listings.filter((each) => each.kind !== "select" || each.scope.tables.length === 1);
  const inSql = storedPairs(single.filter(({ kind }) => kind !== "map"));
  const pairs =
    stored === undefined && inSql.length > 1 && single.length < listings.length ? inSql : storedPairs(single);
  const entities = entitiesOf(view, owner);
  const fields = gather(every, (field): StoredField[] => {
    if (entities.some((entity) => isExcludedField(entity, field))) return [];
    const known = annotatedColumn(field) ?? pairs.find(({ property }) => property === field.property)?.column;
    const declared = stored?.columns.get(string.lower(known ?? "")) ?? columnIn(stored, pairs, field);
    const derived = gather(
      plain.includes(field) ? entities : [],
      (entity) => columnOfField(view, entity, field)?.names ?? [],
    );
    const column =
      declared?.name ??
      (stored?.isOpen === false ? undefined : (known ?? (derived.length === 1 ? derived[0] : undefined)));
    return column === undefined ? [] : [{ ...field, column, declared, handler: handlerOf(listings, field.property) }];
  });
  const keyColumns = stored?.list.filter((each) => hasTrait(each, "isKey")) ?? [];
  const names = keysOf(listings, plain);
  const keys = fields.filter(({ property, declared }) =>
    keyColumns.length > 0 ? hasTrait(declared, "isKey") : names.includes(property),
  );
  // Part of a key is none.
  const isWhole = keys.length >= (keyColumns.length > 0 ? keyColumns.length : names.length);
  return fields.length === 0 ? undefined : { table, fields, keys: isWhole ? keys : [], listings };
}
