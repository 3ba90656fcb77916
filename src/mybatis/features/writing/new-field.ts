// "Add to the mappers": a new field goes into every list that holds its class in full.
import { isGenerated } from "../../application/modules";
import { addTo, distinct, gather, listOf, lowest, mostly, preferring } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { isInJar } from "../../base/paths";
import { capture, matches, replaced, wordsIn } from "../../base/text";
import type { View } from "../../index/view";
import type { JavaField } from "../../parser/java/facts";
import { topLevelOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { declarationTarget, placeKey } from "../../resolver/binding";
import type { Class } from "../../resolver/java/classes";
import { type Declared, idOf, idTarget } from "../../resolver/statements/namespaces";
import type { Change, Fix, Remark } from "../changes";
import { type Addition, extendSelect, extendWrite, labelByName, modelsIn } from "./extending";
import type { TypedField } from "./fields";
import { sparingFragments, type Step } from "./fragments";
import { fullnessOf } from "./fullness";
import {
  type Entry,
  isOfTable,
  labelOf,
  type Listing,
  type Listings,
  listingsOf,
  type MapListing,
  type SelectListing,
  type SqlEntry,
  type SqlListing,
  storedPairs,
} from "./listings";
import { extendMap, mappingModels } from "./mappings";
import { annotatedColumn, columnIn, inCaseOf, type Pair, spelledLike } from "./naming";
import { hasTrait, keysOf, tableOf } from "./tables";

interface Plan extends Listings {
  view: View;
  field: TypedField;
  core: string[];
  pairs: Pair[];
  /** Its name in the DDL, where some table has it. */
  declared?: Addition["declared"];
  /** By the place of each entry that has a new one beside it: the label that a map reads, or else "". */
  extended: LuaMap<string, string>;
  /** The places of all entries in the lists that have one. */
  passed: LuaSet<string>;
  /** The statements that list each place. */
  sharers: LuaMap<string, Element[]>;
  steps: Step[];
  remarks: Remark[];
}

function remark(plan: Plan, holder: Declared, text: string): void {
  const top = { ...holder, element: topLevelOf(holder.element) };
  plan.remarks.push({ target: idTarget(top), text: `the ${top.element.name} "${idOf(top)}" ${text}` });
}

/** The entry that a shared fragment or map has extended already, else the one of the field before. */
function neighbourAmong<E extends Entry>(
  plan: Plan,
  entries: E[],
  models: (own: E[]) => E[],
): { entry: E; isFirst: boolean } | undefined {
  const order = plan.fields.map(({ property }) => property);
  const distance = ({ property = "" }: E) => order.indexOf(plan.field.property) - order.indexOf(property);
  const shared = entries.filter(({ keys }) => keys.some((key) => plan.extended.has(key)));
  // A list that has its new item already must not get a second one through a fragment.
  const free = entries.filter(
    ({ property = "", keys }) => plan.core.includes(property) && !keys.some((key) => plan.passed.has(key)),
  );
  const usable =
    shared.length > 0 ? shared : lowest(models(free), ({ keys }) => -(plan.sharers.get(keys[0])?.length ?? 0));
  const [entry] = lowest(
    preferring(usable, (each) => distance(each) > 0),
    (each) => math.abs(distance(each)),
  ) as (E | undefined)[];
  return entry && { entry, isFirst: distance(entry) < 0 };
}

function columnFor({ field, pairs, declared }: Plan, listing: Listing): Pick<Addition, "column" | "declared"> {
  const own = columnIn(tableOf(listing)?.stored, pairs, field) ?? declared;
  const neighbours = (listing.entries as Entry[]).filter(({ property }) => property !== undefined);
  const name =
    own?.name ?? annotatedColumn(field) ?? spelledLike(listing.kind === "map" ? pairs : neighbours, field.property);
  return { column: inCaseOf(neighbours, name), declared: own };
}

/** Whether a select that the map reads has that label for something else. */
function isTaken({ all }: Plan, { holder }: MapListing, label: string): boolean {
  return all.some((each) => {
    if (each.kind !== "select" || each.map.holder?.element !== holder.element) return false;
    const key = each.map.prefix + string.lower(label);
    const isOfOther = (entry: SqlEntry) =>
      entry.label?.column !== undefined &&
      !isOfTable(each, entry) &&
      string.lower(labelOf(each.variant, entry)) === key;
    return each.rows.maps.some((map) => map.byColumn.has(key)) || each.entries.some((entry) => isOfOther(entry));
  });
}

function labelInMap(plan: Plan, listing: MapListing, column: string): string {
  const isStored = ({ column: label, property }: Entry) =>
    plan.pairs.some((each) => each.property === property && string.lower(each.column) === string.lower(label));
  const label = mostly(listing.entries, isStored) ? column : spelledLike(listing.entries, plan.field.property);
  return isTaken(plan, listing, label)
    ? inCaseOf(listing.entries, `${spelledLike([], plan.field.type.name)}_${label}`)
    : label;
}

/** Undefined where nothing would read it. */
function labelInSelect(plan: Plan, listing: SelectListing, addition: Addition): string | undefined {
  const { map, entries, variant } = listing;
  const mapped = gather(map.mappings, ({ source, element }) =>
    listOf(plan.extended.get(placeKey({ ...element, source }))),
  );
  const isByName = entries.some(
    (each) => each.property !== undefined && !map.byColumn.has(string.lower(labelOf(variant, each))),
  );
  const label = mapped.length > 0 ? mapped[0] : isByName ? labelByName(plan.view, listing, addition) : undefined;
  return label === undefined ? undefined : inCaseOf(map.prefix === "" ? [] : entries, map.prefix) + label;
}

/** Then a new column would change the groups, or be refused. */
function groupsBy({ variant, scope }: SelectListing, { column }: Entry): boolean {
  const rest = replaced(string.lower(string.sub(variant.text, scope.joins?.to ?? 1)), "%b()", "");
  const words = wordsIn(replaced(capture(rest, "%f[%w]group%s+by%f[%W](.*)") ?? "", "order%s+by.*", ""));
  return words.some(({ name }) => name === string.lower(column) || matches(name, "^%d+$"));
}

function addToMap(plan: Plan, listing: MapListing): void {
  const near = neighbourAmong(plan, listing.entries, (own) => mappingModels(listing, own, plan));
  if (near === undefined || plan.extended.has(near.entry.keys[0])) return;
  const { column, declared } = columnFor(plan, listing);
  const addition = { ...plan, declared, column: labelInMap(plan, listing, column), isFirst: near.isFirst };
  note(plan, listing, near.entry, extendMap(plan.view, listing, near.entry, addition), addition.column);
}

function note(plan: Plan, listing: Listing, entry: Entry | undefined, changes: Change[] | undefined, label = ""): void {
  if (entry === undefined || changes === undefined) {
    remark(
      plan,
      listing.holder,
      `needs ${plan.field.property} added${listing.kind === "update" ? " to its assignments" : ""} by hand`,
    );
    return;
  }
  for (const key of entry.keys) plan.extended.set(key, label);
  for (const key of gather(listing.entries as Entry[], ({ keys }) => keys)) plan.passed.add(key);
  plan.steps.push({ listing, changes });
}

/** A shared fragment may have picked one that is not. */
function isModel(listing: SqlListing, entry: SqlEntry): boolean {
  return modelsIn(listing, listing.entries).includes(entry) || modelsIn(listing, [entry]).length > 0;
}

function addToSql(plan: Plan, listing: SqlListing): void {
  const { view, field, pairs } = plan;
  const { table, entries, variant, holder } = listing;
  const keys = listing.kind === "select" ? [] : keysOf(plan.all, plan.fields);
  const near = neighbourAmong(plan, entries, (own) =>
    preferring(modelsIn(listing, own), ({ property = "" }) => !keys.includes(property)),
  );
  const addition = { ...plan, ...columnFor(plan, listing), isFirst: near?.isFirst === true };
  if (
    plan.declared !== undefined &&
    table?.stored?.isOpen === false &&
    columnIn(table.stored, pairs, field) === undefined
  ) {
    remark(plan, holder, `is left alone, as ${table.stored.name} has no column ${addition.column}`);
    return;
  }
  if (listing.kind !== "select") {
    const isThere = entries.some(({ column }) => string.lower(column) === string.lower(addition.column));
    if (isThere || hasTrait(addition.declared, "isGenerated")) plan.steps.push({ listing, changes: [] });
    else
      note(
        plan,
        listing,
        near?.entry,
        near && isModel(listing, near.entry) ? extendWrite(view, listing, near.entry, addition) : undefined,
      );
    return;
  }
  const label = labelInSelect(plan, listing, addition);
  if (label === undefined || entries.some((each) => string.lower(labelOf(variant, each)) === string.lower(label)))
    return;
  const isShared = near?.entry.keys.some((key) => plan.extended.has(key)) === true;
  note(
    plan,
    listing,
    near?.entry,
    near && (isShared || !groupsBy(listing, near.entry))
      ? extendSelect(view, listing, near.entry, addition, label)
      : undefined,
  );
}

function fill(plan: Plan, full: Listing[]): void {
  const isShared = ({ entries }: Listing) =>
    (entries as Entry[]).some(({ keys }) => keys.some((key) => plan.extended.has(key)));
  // Another rendering of a statement may show the same list with other items.
  const isDone = (listing: Listing) =>
    plan.steps.some(
      ({ listing: other }) =>
        other.holder.element === listing.holder.element &&
        (other.kind !== "select" || listing.kind !== "select" || other.map === listing.map) &&
        (other.entries as Entry[]).some(
          ({ keys, property }) =>
            property !== undefined &&
            (listing.entries as Entry[]).some((each) => each.keys[0] === keys[0] && each.property === property),
        ),
    );
  for (const listing of full.concat(plan.all.filter((each) => !full.includes(each)))) {
    breathe();
    if (!isShared(listing) && (!full.includes(listing) || isDone(listing))) continue;
    if (listing.kind === "map") addToMap(plan, listing);
    else addToSql(plan, listing);
  }
  plan.steps = sparingFragments(plan.view, plan.steps, plan.declared, (holder, text) => {
    remark(plan, holder, text);
  });
  for (const { holder, properties } of plan.writers) {
    const isFull = plan.core.length > 2 && plan.core.filter((each) => !properties.includes(each)).length <= 1;
    const isSeen = plan.all.some((each) => each.holder.element === holder.element);
    if (isFull && !isSeen) remark(plan, holder, `needs ${plan.field.property} added by hand`);
  }
}

function sharersIn(all: Listing[]): Plan["sharers"] {
  const sharers: Plan["sharers"] = new LuaMap();
  for (const { entries, holder } of all)
    for (const { keys } of entries as Entry[])
      if (keys.length > 0 && sharers.get(keys[0])?.includes(holder.element) !== true)
        addTo(sharers, keys[0], holder.element);
  return sharers;
}

export function newFieldFixes(view: View, owner: Class, declaration: JavaField): Fix[] {
  const listings = listingsOf(view, owner);
  const field = listings.fields.find((each) => each.field === declaration);
  if (field === undefined) return [];
  const all = listings.all.filter(({ holder: { source } }) => !isInJar(source.path) && !isGenerated(view, source.path));
  const { core, full } = fullnessOf(
    all,
    listings.fields.filter((each) => each.type === owner.type && each !== field),
  );
  const pairs = storedPairs(all).filter(({ property }) => property !== field.property);
  const tables = distinct(
    gather(
      preferring(all, (each) => full.includes(each) && each.kind !== "map"),
      (each) => listOf(tableOf(each)?.stored),
    ),
  );
  const [declared] = gather(tables, (table) => listOf(columnIn(table, pairs, field)));
  const plan: Plan = {
    ...listings,
    view,
    all,
    field,
    core,
    pairs,
    declared,
    extended: new LuaMap(),
    passed: new LuaSet(),
    sharers: sharersIn(all),
    steps: [],
    remarks: [],
  };
  fill(plan, full);
  const changes = gather(plan.steps, (step) => step.changes);
  if (changes.length === 0) return [];
  if (plan.declared === undefined) {
    const { column } = columnFor(plan, plan.steps[0].listing);
    const text =
      tables.length === 0
        ? `no script declares the column ${column}`
        : `no script gives ${tables[0].name} a column ${column}`;
    plan.remarks.unshift({ target: declarationTarget(owner.source, declaration), text });
  }
  return [{ title: "Add to the mappers", changes, remarks: distinct(plan.remarks, ({ target }) => placeKey(target)) }];
}
