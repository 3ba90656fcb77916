// Gives one list of SQL an item for a new field, after the pattern of its neighbours.
import type { Column } from "../../application/schema/schema";
import { commonest, gather, listOf, mostly, preferring } from "../../base/lists";
import { slice } from "../../base/span";
import { folded } from "../../base/spelling";
import { capture, includes, matches, replaced } from "../../base/text";
import type { View } from "../../index/view";
import { type Label, type Scope } from "../../parser/sql/scopes";
import { typeLabel } from "../../resolver/java/types";
import { offerOf } from "../../resolver/sql/columns";
import { depthOf } from "../../resolver/sql/ways";
import type { Change } from "../changes";
import { isSetTo } from "../rows/settings";
import { copyOf, type Guarding, guardsOf, type Item, itemAt, pathTo, withColumn, withLastStep } from "./cloning";
import { boxedName, isColumnType, isPrimitive, jdbcTypeOf, type TypedField } from "./fields";
import {
  isOfTable,
  labelEntry,
  labelOf,
  type SelectListing,
  type SqlEntry,
  type SqlListing,
  tableOfLabel,
  type WriteListing,
} from "./listings";
import { quoted } from "./naming";

/** The field to add, as one list needs it. */
export interface Addition {
  field: TypedField;
  fields: TypedField[];
  column: string;
  declared?: Column;
  /** It goes before its neighbour. */
  isFirst: boolean;
}

function itemsOf({ variant }: SqlListing, { spans }: SqlEntry): Item[] {
  const items = gather(spans, (span) => listOf(itemAt(variant, span)));
  return items.length === spans.length ? items : [];
}

/** What is left without its names. */
function shapeOf({ variant }: SqlListing, { spans, column, label }: SqlEntry): string {
  const texts = spans.map((span) => replaced(slice(variant.text, span), "#%b{}", "?"));
  const bare =
    label === undefined ? withColumn(texts.join(" "), column, "@") : label.column === undefined ? texts[0] : "@";
  return replaced(string.lower(bare), "%s+", " ");
}

function isPlain(shape: string): boolean {
  const rest = replaced(replaced(replaced(shape, '[%w_`"]+%.@', "@"), "values ?%( ?@ ?%)", "@"), " as @", " @");
  return matches(rest, "^[@?= ]*$");
}

/** Those that a new item can be copied from: written as most are, and under no test of another property. */
export function modelsIn(listing: SqlListing, entries: SqlEntry[]): SqlEntry[] {
  const shapes = entries.map((entry) => shapeOf(listing, entry));
  const usual = commonest(shapes) ?? "";
  const isHabit = shapes.length >= 3 && mostly(shapes, (each) => each === usual) && includes(usual, "?");
  const depths = (entry: SqlEntry) => itemsOf(listing, entry).reduce((sum, item) => sum + depthOf(item.branch), 0);
  const usable = entries.filter((entry, index) => {
    const items = itemsOf(listing, entry);
    const isOwnTest = guardsOf(items).every(({ test }) => pathTo(test.value, entry.property ?? "") !== undefined);
    return (
      items.length > 0 &&
      (entry.isRead === true || !includes(shapes[index], "?")) &&
      isOfTable(listing, entry) &&
      isOwnTest &&
      (isHabit ? shapes[index] === usual : isPlain(shapes[index]))
    );
  });
  const least = usable.reduce((low, entry) => math.min(low, depths(entry)), math.huge);
  const outermost = usable.filter((entry) => depths(entry) === least);
  const isGuarded = (entry: SqlEntry) => guardsOf(itemsOf(listing, entry)).length > 0;
  const areGuarded = mostly(outermost, isGuarded);
  return preferring(
    outermost.filter((entry) => isGuarded(entry) === areGuarded),
    (entry) => guardsOf(itemsOf(listing, entry)).every(({ hasComma }) => hasComma),
  );
}

/** Those whose fields have the new one's type. */
export function ofSameType<E extends { property?: string }>(entries: E[], { field, fields }: Addition): E[] {
  const labelOfType = ({ held }: TypedField) => (isPrimitive(held) ? boxedName(held) : typeLabel(held));
  return entries.filter((entry) =>
    fields.some((each) => each.property === entry.property && labelOfType(each) === labelOfType(field)),
  );
}

/** `others` are those that its neighbours of the same type have. */
export function jdbcTypeFor(
  { field, declared }: Pick<Addition, "field" | "declared">,
  others: string[],
): string | undefined {
  const inDdl = string.upper(capture(declared?.declarations[0]?.type ?? "", "^%a+") ?? "");
  // With these the JDBC type picks the handler, so a neighbour's would cut the value.
  if (field.held.name === "Date")
    return inDdl === "TIME" || (inDdl === "DATE" && others.includes(inDdl)) ? inDdl : "TIMESTAMP";
  const usual = commonest(others.filter((each) => field.held.name !== "String" || matches(each, "^N?VARCHAR$")));
  return (inDdl === "CLOB" ? inDdl : undefined) ?? usual ?? jdbcTypeOf(field.held);
}

/** What follows the property in its placeholder. Undefined where nothing shows which handler its type needs. */
function optionsFor(listing: SqlListing, addition: Addition): string | undefined {
  const optionsOf = (entries: SqlEntry[]) =>
    gather(entries, ({ spans }) =>
      listOf(capture(slice(listing.variant.text, spans[spans.length - 1]), "#{[^,}]*(.*)}")),
    );
  const alike = optionsOf(ofSameType(listing.entries, addition));
  const { held } = addition.field;
  if (jdbcTypeOf(held) === undefined) return commonest(alike) ?? (isColumnType(held) ? "" : undefined);
  const all = optionsOf(listing.entries);
  const leads = gather(all, (each) => listOf(capture(each, ",%s*jdbcType%s*=%s*")));
  if (2 * leads.length <= all.length) return "";
  return (
    leads[0] +
    (jdbcTypeFor(
      addition,
      gather(alike, (each) => listOf(capture(each, "jdbcType%s*=%s*([%w_]+)"))),
    ) ?? "")
  );
}

function guardingFor(listing: SqlListing, model: SqlEntry, addition: Addition): Guarding {
  const { held, property } = addition.field;
  const alike = gather(ofSameType(listing.entries, addition), (entry) => guardsOf(itemsOf(listing, entry)).slice(0, 1));
  const testsEmptiness =
    held.name === "String" && mostly(alike, ({ test }) => includes(test.value, "''") || includes(test.value, '""'));
  const tests = isPrimitive(held) ? "nothing" : testsEmptiness ? "emptiness" : "null";
  return { property, modelProperty: model.property ?? "", tests };
}

function copies(
  listing: SqlListing,
  model: SqlEntry,
  addition: Addition,
  respell: (text: string) => string,
): Change[] | undefined {
  const items = itemsOf(listing, model);
  const isBefore = addition.isFirst || guardsOf(items).some(({ hasComma }) => !hasComma);
  const guarding = guardingFor(listing, model, addition);
  const made = gather(items, (item) => listOf(copyOf(item, respell(item.text), guarding, isBefore)));
  return items.length === 0 || made.length < items.length ? undefined : gather(made, (each) => each);
}

function writtenColumn(view: View, { holder, variant, entries }: SqlListing, { column, declared }: Addition): string {
  return quoted(
    view,
    holder,
    column,
    declared,
    entries.map(({ name }) => slice(variant.text, name)),
  );
}

export function extendWrite(
  view: View,
  listing: WriteListing,
  model: SqlEntry,
  addition: Addition,
): Change[] | undefined {
  const [column, options] = [writtenColumn(view, listing, addition), optionsFor(listing, addition)];
  if (options === undefined) return undefined;
  return copies(listing, model, addition, (text) => {
    const [result] = string.gsub(`${text}#{}`, "(.-)#(%b{})", (before, inside) => {
      const path = capture(inside, "^{%s*([^,:%s}]+)");
      const placeholder = path === undefined ? "" : `#{${withLastStep(path, addition.field.property)}${options}}`;
      return withColumn(before, model.column, column) + placeholder;
    });
    return result;
  });
}

/** The label under which the row gives a column to a property that no map names. */
export function labelByName(view: View, listing: SelectListing, { field: { property }, column }: Addition): string {
  const { map, variant, holder } = listing;
  const spelled = listing.entries.filter((entry) => entry.property !== undefined && includes(entry.column, "_"));
  const isBare = (entry: SqlEntry) => includes(string.sub(labelOf(variant, entry), map.prefix.length + 1), "_");
  const isCamelCase =
    spelled.length > 0 ? mostly(spelled, isBare) : isSetTo(view, holder.source, "mapUnderscoreToCamelCase", "true");
  return (isCamelCase ? folded(column) : string.lower(column)) === string.lower(property) ? column : property;
}

function aliasFor({ variant, entries }: SelectListing, label: string): string {
  const models = gather(entries, ({ label: each }) =>
    each?.alias === undefined || each.column === undefined
      ? []
      : listOf(
          capture(
            slice(variant.text, { from: each.column.name.to, to: each.alias.from + 1 }),
            "^%s+[aA]?[sS]?%s*%f[%S][\"`']?",
          ),
        ),
  );
  const lead = replaced(commonest(models) ?? " as ", "%s+", " ");
  return lead + label + (capture(lead, "%p$") ?? "");
}

function qualifierAgainstAmbiguity({ query }: SelectListing, scope: Scope, model: Label, { column }: Addition): string {
  const own = tableOfLabel(query, scope, model);
  const isElsewhere = scope.tables.some(
    (each) => each !== own && offerOf(query, each, scope).columns.has(string.lower(column)),
  );
  return isElsewhere && own?.name !== undefined ? `${slice(query.text, own.name)}.` : "";
}

/** With the query that the model's column comes from, and with the other arms of its UNION. */
export function extendSelect(
  view: View,
  listing: SelectListing,
  model: SqlEntry,
  addition: Addition,
  label: string,
  scope = listing.scope,
): Change[] | undefined {
  const { variant, query } = listing;
  const column = writtenColumn(view, listing, addition);
  const alias = string.lower(label) === string.lower(addition.column) ? "" : aliasFor(listing, label);
  const index = scope.labels?.findIndex((each) => each === model.label) ?? -1;
  const arms = scope.isArm === true ? (variant.reading.names?.scopes ?? []) : [scope];
  const changes: Change[] = [];
  for (const arm of arms.filter(
    (each) => each === scope || (each.isArm === true && each.labels?.length === scope.labels?.length),
  )) {
    const entry = arm.labels?.[index] && labelEntry(variant, arm.labels[index]);
    if (entry?.label?.column === undefined || string.lower(entry.column) !== string.lower(model.column))
      return undefined;
    const qualifier = qualifierAgainstAmbiguity(listing, arm, entry.label, addition);
    const own = copies(
      listing,
      { ...entry, property: model.property },
      addition,
      (text) => (capture(text, "^[^%s]*[.}]") ?? qualifier) + column + alias,
    );
    const inner = tableOfLabel(query, arm, entry.label)?.query;
    const given = gather(inner?.labels ?? [], (each) => listOf(labelEntry(variant, each))).find(
      (each) => string.lower(labelOf(variant, each)) === string.lower(model.column),
    );
    const inside =
      inner === undefined || given === undefined || inner === scope
        ? []
        : extendSelect(view, listing, given, addition, addition.column, inner);
    if (own === undefined || inside === undefined) return undefined;
    changes.push(...own, ...inside);
  }
  return changes;
}
