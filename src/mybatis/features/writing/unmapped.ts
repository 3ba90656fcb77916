// Which of the fields that a resultMap lacks are columns, and what those are called.
import { gather } from "../../base/lists";
import { folded } from "../../base/spelling";
import type { View } from "../../index/view";
import type { Class } from "../../resolver/java/classes";
import type { Declared } from "../../resolver/statements/namespaces";
import { isMarkedAsKey, type TypedField } from "./fields";
import { labelOf, listingsOf, storedPairs } from "./listings";
import { annotatedColumn, inCaseOf, type Pair, spelledLike } from "./naming";
import { storageOf } from "./tables";

export interface Mappable {
  property: string;
  column: string;
  isKey: boolean;
}

/** `pairs` are those of the mappings nearby. A field is no column where its table is known, and no SQL has it either. */
export function mappableFields(
  view: View,
  holder: Declared,
  owner: Class,
  fields: TypedField[],
  pairs: Pair[],
): Mappable[] {
  const storage = storageOf(view, owner, holder);
  const { all, fields: every } = listingsOf(view, owner);
  const labels = gather(all, (listing) =>
    listing.kind === "select" && listing.map.holder?.element === holder.element
      ? listing.entries.map((entry) => ({
          label: string.sub(labelOf(listing.variant, entry), listing.map.prefix.length + 1),
          column: entry.column,
        }))
      : [],
  );
  const isKnownWhole = storage?.table.stored?.isOpen === false;
  // With no DDL, a mapper that stores most fields shows which the others are.
  const inSql = storedPairs(all.filter(({ kind }) => kind !== "map"));
  const hasWrites = all.some(({ kind }) => kind === "insert") && 2 * inSql.length > every.length;
  return gather(fields, (field): Mappable[] => {
    const { property } = field;
    const stored = storage?.fields.find((each) => each.property === property);
    const guess = spelledLike(pairs, property);
    const selected =
      labels.find(({ label }) => [folded(guess), folded(property)].includes(folded(label))) ??
      labels.find(({ column, label }) => column === stored?.column && !pairs.some((each) => each.column === label));
    const unproven = isKnownWhole || hasWrites ? undefined : (annotatedColumn(field) ?? guess);
    const column = selected?.label ?? (stored === undefined ? unproven : inCaseOf(pairs, stored.column));
    const keys = storage?.keys ?? [];
    const isKey =
      keys.length > 0 ? keys.some((each) => each.property === property) : isMarkedAsKey(field) || property === "id";
    return column === undefined ? [] : [{ property, column, isKey }];
  });
}
