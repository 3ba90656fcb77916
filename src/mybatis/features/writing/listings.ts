// The places where mappers list the properties of a class: resultMaps, select lists, inserts and updates.
import { schemaOf, type Table } from "../../application/schema/schema";
import { commonest, distinct, gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { contains, slice, type Span } from "../../base/span";
import { folded } from "../../base/spelling";
import { capture, capturesIn, type Name, WORD_BYTES } from "../../base/text";
import { rememberCall, sourcesAt, type View } from "../../index/view";
import { type Label, nameOf, type Scope, type TableUse } from "../../parser/sql/scopes";
import type { Token } from "../../parser/sql/tokens";
import { type Write, writesIn } from "../../parser/sql/writes";
import { valueOf } from "../../parser/xml/elements";
import { bind } from "../../resolver/bind";
import { placeKey } from "../../resolver/binding";
import type { Class } from "../../resolver/java/classes";
import { bindColumn, qualifierOf } from "../../resolver/sql/columns";
import { inSource } from "../../resolver/sql/pieces";
import { sqlOfStatement, type Variant } from "../../resolver/sql/readings";
import { targetOf } from "../../resolver/sql/rendered";
import { placeOf } from "../../resolver/sql/stretches";
import { commonTableOf, type Query, queryOf, storedAs } from "../../resolver/sql/tables";
import { type Declared, mapperFilesIn, topLevelIn } from "../../resolver/statements/namespaces";
import { referencesNear } from "../cursor";
import { type Filling, fillingsOf, isAutomatic, targetsOf } from "../rows/filling";
import { type Mapping, type RowMap, type Rows, rowsOfResultMap } from "../rows/maps";
import { type Reading, selectsMaking } from "../rows/selects";
import { familyOf } from "../rows/uses";
import { mapperPathsOf } from "../uses/mappers";
import { storedFields, type TypedField } from "./fields";
import type { Pair } from "./naming";

export interface Entry extends Pair {
  /** Where its parts are written, which several statements may share. */
  keys: string[];
}

export interface MapEntry extends Entry {
  mapping: Mapping;
}

export interface SqlEntry extends Entry {
  /** The column's, in the rendering. */
  name: Token;
  /** The column with its alias or its assignment, and then an INSERT's values. */
  spans: Span[];
  label?: Label;
  /** A placeholder in it reads the property itself. */
  isRead?: boolean;
}

export interface TableName {
  /** As the SQL has it. */
  written: string;
  stored?: Table;
}

export interface MapListing {
  kind: "map";
  holder: Declared;
  map: RowMap;
  entries: MapEntry[];
}

interface InSql {
  holder: Declared;
  variant: Variant;
  table?: TableName;
  entries: SqlEntry[];
}

export interface SelectListing extends InSql {
  kind: "select";
  map: RowMap;
  rows: Rows;
  query: Query;
  scope: Scope;
  /** The table that most of its columns come from. */
  used?: TableUse;
}

export interface WriteListing extends InSql {
  kind: Write["kind"];
}

export type SqlListing = SelectListing | WriteListing;
export type Listing = MapListing | SqlListing;

export interface Listings {
  fields: TypedField[];
  all: Listing[];
  /** Each statement that writes, with the properties that its placeholders read. */
  writers: { holder: Declared; properties: string[] }[];
}

function keysAt(variant: Variant, spans: Span[]): string[] {
  return gather(spans, ({ from }) => listOf(targetOf(variant, { from, to: from + 1 }))).map((each) => placeKey(each));
}

const LONGEST_PATH = 200;

/** The last step of each placeholder. */
export function placeholderNames(text: string): Name[] {
  return capturesIn(text, `#{[^,:}]-()([${WORD_BYTES}]+)%s*[,:}]`);
}

function fieldReadAt(view: View, variant: Variant, step: Name, fields: TypedField[]): TypedField | undefined {
  const field = fields.find(({ property }) => property === step.name);
  const place = field && placeOf(variant, step);
  if (field === undefined || place === undefined) return undefined;
  const { script } = place.piece;
  const { from } = inSource(script, place);
  const reference = referencesNear(script.site, from).find((each) => each.kind === "step" && each.from === from);
  const targets = reference === undefined ? [] : bind(view, script.site, reference).targets;
  return targets.some(({ source, from: at }) => source.path === field.source.path && contains(field.type, at))
    ? field
    : undefined;
}

/** The last steps that read one object of the class. An inherited `id` may as well be that of `#{customer.id}`. */
function readProperties(view: View, variant: Variant, owner: Class, fields: TypedField[]): Name[] {
  const steps = placeholderNames(variant.text).map((step) => ({
    ...step,
    object:
      capture(string.sub(variant.text, math.max(step.from - LONGEST_PATH, 1), step.from - 1), "{%s*([^{]*)$") ?? "",
    field: fieldReadAt(view, variant, step, fields),
  }));
  const own = steps.filter(({ field }) => field?.type === owner.type);
  const object = commonest(own.map((step) => step.object));
  const isWritten = own.length > 1 || object === commonest(steps.map((step) => step.object));
  return steps.filter((step) => isWritten && step.field !== undefined && step.object === object);
}

function tableNamed(query: Query, parts: Token[] = []): TableName | undefined {
  if (parts.length === 0) return undefined;
  const written = slice(query.text, { from: parts[0].from, to: parts[parts.length - 1].to });
  return { written, stored: storedAs(query, parts).table };
}

function variantsOf(view: View, statement: Declared): Variant[] {
  breathe();
  return sqlOfStatement(view, statement, statement.element)?.variants ?? [];
}

function addWrites(view: View, owner: Class, listings: Listings, holder: Declared): void {
  const properties: string[] = [];
  const own = gather(variantsOf(view, holder), (variant) => {
    const steps = readProperties(view, variant, owner, listings.fields);
    properties.push(...steps.map(({ name }) => name));
    const query = queryOf(variant.text, () => schemaOf(view));
    const writes = steps.length === 0 ? [] : writesIn(variant.text);
    return gather(writes, ({ kind, table, columns, rows }): WriteListing[] => {
      if ((kind === "insert" && rows.length === 0) || rows.some(({ items }) => items.length !== columns.length))
        return [];
      const entries = columns.map((column, index) => {
        const spans = [column, ...rows.map(({ items }) => items[index])];
        const property = steps.find(({ from }) => spans.some((span) => contains(span, from)))?.name;
        return {
          column: nameOf(variant.text, column.name),
          name: column.name,
          property,
          isRead: property !== undefined,
          spans,
          keys: keysAt(variant, [column.name, ...spans.slice(1)]),
        };
      });
      return [{ kind, holder, variant, table: tableNamed(query, table), entries }];
    });
  });
  listings.writers.push({ holder, properties: distinct(properties) });
  // An upsert's assignments need read no property.
  if (own.some(({ entries }) => entries.some(({ property }) => property !== undefined))) listings.all.push(...own);
}

/** For a bare name that the schema does not place, it is the first. */
export function tableOfLabel(query: Query, scope: Scope, { column }: Label): TableUse | undefined {
  const bound = column && scope.tables.length > 1 ? bindColumn(query, column, true).found[0]?.table : undefined;
  const table = column?.qualifiers === undefined ? (bound ?? scope.tables[0]) : qualifierOf(query, column)?.table;
  return (table && commonTableOf(query, table, scope)) ?? table;
}

/** A paging query selects `*` of the one that has the list. */
function listingScope(query: Query, scope: Scope, depth = 0): Scope {
  const star = scope.labels?.find(({ column }) => column?.name.word === "*");
  const inner = star && depth < 5 ? tableOfLabel(query, scope, star)?.query : undefined;
  return inner === undefined ? scope : listingScope(query, inner, depth + 1);
}

export function labelEntry(variant: Variant, label: Label): SqlEntry | undefined {
  const name = label.column?.name ?? label.alias;
  return name && { column: nameOf(variant.text, name), name, label, spans: [label], keys: keysAt(variant, [name]) };
}

export function labelOf({ text }: Variant, { label, name }: SqlEntry): string {
  return nameOf(text, label?.alias ?? name);
}

/** An `<arg>` may name none, and binds to none once the constructor has the new field. */
function propertyOf(view: View, filling: Filling): string | undefined {
  const { map, mapping, property } = filling;
  if (property !== "" || mapping === undefined) return property;
  const column = folded(valueOf(mapping.element, "column") ?? "");
  return (
    map.owner?.type.fields.find(({ name }) => folded(name) === column)?.name ??
    targetsOf(view, filling)[0]?.declaration?.name
  );
}

function selectListings(view: View, { select: holder, rows, maps }: Reading): SelectListing[] {
  return gather(variantsOf(view, holder), (variant) => {
    const query = queryOf(variant.text, () => schemaOf(view));
    const scope = variant.reading.result && listingScope(query, variant.reading.result);
    if (scope === undefined) return [];
    return maps.map((map): SelectListing => {
      const entries = gather(scope.labels ?? [], (label) => listOf(labelEntry(variant, label)));
      const isByName = !rows.isNested || isAutomatic(view, holder.source, rows, map, true);
      for (const entry of entries) {
        const fillings = fillingsOf(view, holder.source, rows, string.lower(labelOf(variant, entry)));
        const filling = fillings.find((each) => each.map === map && (isByName || each.mapping !== undefined));
        entry.property = filling && propertyOf(view, filling);
      }
      const own = entries.filter(({ property, label }) => property !== undefined && label?.column !== undefined);
      const used = commonest(
        gather(own.length > 0 || map !== rows.maps[0] ? own : entries.slice(0, 1), ({ label }) =>
          listOf(label && tableOfLabel(query, scope, label)),
        ),
      );
      return {
        kind: "select",
        holder,
        variant,
        query,
        scope,
        rows,
        map,
        used,
        table: tableNamed(query, used?.parts),
        entries,
      };
    });
  });
}

function mapListing(view: View, holder: Declared, map: RowMap): MapListing {
  const entries = gather(map.mappings, (mapping): MapEntry[] => {
    const { source, element } = mapping;
    const column = valueOf(element, "column");
    if (column === undefined || !["id", "result", "idArg", "arg"].includes(element.name)) return [];
    const property = propertyOf(view, { map, mapping, property: mapping.property });
    return [{ mapping, column, property, keys: [placeKey({ source, from: element.from, to: element.to })] }];
  });
  return { kind: "map", holder, map, entries };
}

function findListings(view: View, owner: Class): Listings {
  const family = familyOf(view, owner);
  const paths = distinct(mapperPathsOf(view, family));
  const listings: Listings = { fields: storedFields(view, owner), all: [], writers: [] };
  const declared = gather(gather(sourcesAt(view, paths), mapperFilesIn), topLevelIn);
  for (const each of declared)
    if (["insert", "update"].includes(each.element.name)) addWrites(view, owner, listings, each);
  const readings = selectsMaking(view, family, paths);
  const resultMaps = declared.filter(({ element }) => element.name === "resultMap");
  const maps = gather(resultMaps, (each) => rowsOfResultMap(view, each).maps)
    .filter((map) => family.some(({ type }) => type.binaryName === map.owner?.type.binaryName))
    .concat(gather(readings, (each) => each.maps));
  for (const map of distinct(maps, (each) => each.holder?.element ?? each))
    if (map.holder !== undefined) listings.all.push(mapListing(view, map.holder, map));
  listings.all.push(...gather(readings, (reading) => selectListings(view, reading)));
  return listings;
}

/** The writes come first, then the maps, and then the selects. */
export function listingsOf(view: View, owner: Class): Listings {
  return rememberCall(view, findListings, owner, owner.type);
}

/** It is a column of the list's own table, and no value or column of a join. */
export function isOfTable(listing: SqlListing, { label }: SqlEntry): boolean {
  if (listing.kind !== "select" || label === undefined) return true;
  return label.column !== undefined && tableOfLabel(listing.query, listing.scope, label) === listing.used;
}

/** The columns that its properties are stored in. A map may name an alias, so it is asked last. */
export function storedPairs(all: Listing[]): Pair[] {
  const pairs: Pair[] = gather(all, (each) =>
    each.kind === "map" ? [] : each.entries.filter((entry) => isOfTable(each, entry)),
  );
  return distinct(
    pairs
      .concat(gather(all, (each) => (each.kind === "map" ? each.entries : [])))
      .filter(({ property }) => property !== undefined),
    ({ property = "" }) => property,
  );
}
