// Which lists hold a class in full. Few hold every field: one lacks the key, another a date that the database sets.
import { distinct, gather, listOf, lowest } from "../../base/lists";
import { valueOf } from "../../parser/xml/elements";
import { jdbcTypeOf, type TypedField } from "./fields";
import { type Entry, type Listing, storedPairs } from "./listings";
import { keysOf } from "./tables";

/** A list may lack one field in so many. */
const FIELDS_PER_GAP = 6;
const SHARE_OF_LONGEST = 0.6;

/** A generator keeps large columns out of its base map and its base list. */
function keptApart(all: Listing[], own: string[]): string[] {
  return gather(all, (listing) => {
    if (listing.kind !== "map" || valueOf(listing.holder.element, "extends") === undefined) return [];
    const entries = listing.entries.filter(({ property = "" }) => own.includes(property));
    const added = entries.filter(({ mapping }) => mapping.element.parent === listing.holder.element);
    return added.length < entries.length - added.length ? gather(added, ({ property }) => listOf(property)) : [];
  });
}

export interface Fullness {
  /** The class's own fields that lists are measured by, in their order. */
  core: string[];
  full: Listing[];
}

/** Gives entries such as `created = now()` the property of their column. */
export function fullnessOf(all: Listing[], own: TypedField[]): Fullness {
  const pairs = storedPairs(all);
  for (const listing of all)
    for (const entry of listing.kind === "insert" || listing.kind === "update" ? listing.entries : [])
      entry.property ??= pairs.find(({ column }) => string.lower(column) === string.lower(entry.column))?.property;
  const listed = (listing: Listing) => gather(listing.entries as Entry[], ({ property }) => listOf(property));
  const names = own.map(({ property }) => property);
  const [anywhere, apart] = [distinct(gather(all, listed)), keptApart(all, names)];
  const core = names.filter((name) => anywhere.includes(name) && !apart.includes(name));
  const keys = keysOf(all, own).concat("id");
  const written = own
    .filter(({ property, held }) => !keys.includes(property) && jdbcTypeOf(held)?.startsWith("TIMESTAMP") !== true)
    .map(({ property }) => property);
  const measured = all.map((listing) => {
    const isWrite = listing.kind === "insert" || listing.kind === "update";
    const wanted = core.filter((name) => !isWrite || written.includes(name));
    const has = listed(listing);
    const count = wanted.filter((name) => has.includes(name)).length;
    return { listing, count, wanted: wanted.length, isOwn: core.some((name) => has.includes(name)) };
  });
  const full = measured.filter(({ listing, count, wanted, isOwn }) => {
    const [longest] = lowest(measured, (each) => (each.listing.kind === listing.kind ? -each.count : 1));
    const isLongest = core.length >= FIELDS_PER_GAP && count === longest.count && count >= SHARE_OF_LONGEST * wanted;
    // Without its own columns an INSERT would be of no use.
    const isMainInsert = listing.kind === "insert" && count === longest.count && 2 * count >= wanted;
    // An upsert leaves out the column that it clashed on.
    const isUpsert =
      listing.kind === "update" &&
      all.some(({ kind, holder }) => kind === "insert" && holder.element === listing.holder.element);
    return (
      isOwn &&
      (wanted - count <= math.floor(core.length / FIELDS_PER_GAP) + (isUpsert && 2 * count >= wanted ? 1 : 0) ||
        isLongest ||
        isMainInsert)
    );
  });
  return { core, full: full.map(({ listing }) => listing) };
}
