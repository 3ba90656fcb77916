// `x.column`, where no table is called `x`.
import { distinct, gather, listOf } from "../../../base/lists";
import { matches } from "../../../base/text";
import type { Stranger } from "../../../parser/sql/reading";
import { changeTo } from "../../../parser/strict/fault";
import type { StatementSql, Variant } from "../../../resolver/sql/readings";
import { type Place, placeOf } from "../../../resolver/sql/stretches";
import { faultAt, holds, isSamePlace, MOST_FAULTS, type SqlFault } from "./fault";

export interface Unplaced {
  stranger: Stranger;
  place: Place;
}

function unplacedIn(variant: Variant, isOtherCase: boolean): Unplaced[] {
  const strangers = variant.reading.strangers.filter((each) => (each.isOtherCase === true) === isOtherCase);
  return gather(
    distinct(strangers, ({ name }) => name),
    (stranger) => listOf(placeOf(variant, stranger)).map((place) => ({ stranger, place })),
  );
}

/** The first use of each qualifier that no rendering has in scope, or only in another letter case. */
export function unplacedQualifiers({ variants, isCovered }: StatementSql, isOtherCase: boolean): Unplaced[] {
  if (!isCovered || variants.some(({ reading }) => reading.mistakes.length > 0)) return [];
  const all = gather(variants, (variant) => unplacedIn(variant, isOtherCase));
  return distinct(all, ({ stranger }) => stranger.name)
    .slice(0, MOST_FAULTS)
    .filter(({ stranger: { name }, place }) =>
      variants.every((variant) => {
        const { strangers, tables } = variant.reading;
        if (holds(variant, listOf(place.branch)))
          return strangers.some((each) => each.name === name && isSamePlace(placeOf(variant, each), place));
        // A table that another call joins.
        return !tables.some((each) => each.name === string.lower(name) && placeOf(variant, each)?.branch !== undefined);
      }),
    );
}

export function renaming({ stranger: { meant, name }, place }: Unplaced): SqlFault["edit"] {
  return meant !== undefined && place.isLiteral && place.to - place.from === name.length
    ? changeTo(place, meant)
    : undefined;
}

const LONGEST_ALIAS = 3;

/** On Oracle a package's constant or function stands so, with no brackets. */
function mayBePackage(
  { variants }: StatementSql,
  { stranger: { name, meant }, place }: Unplaced,
  dialects: string[],
): boolean {
  if (
    meant !== undefined ||
    name.length <= LONGEST_ALIAS ||
    place.round?.loop.element.attributes.some(({ value }) => value === name) === true
  )
    return false;
  if (dialects.length > 0)
    return dialects.some(
      (dialect) => !["mysql", "mariadb", "postgresql", "sqlserver", "h2", "sqlite"].includes(dialect),
    );
  const hasNoTable = variants.every(({ reading }) => reading.tables.every((table) => table.name === "dual"));
  return hasNoTable || ["^dbms_", "^utl_", "pkg", "pack"].some((sign) => matches(string.lower(name), sign));
}

export function qualifierFaults(sql: StatementSql, dialects: () => string[]): SqlFault[] {
  return gather(unplacedQualifiers(sql, false), (unplaced) => {
    const { name, meant } = unplaced.stranger;
    if (mayBePackage(sql, unplaced, dialects())) return [];
    const message =
      meant === undefined ? `no table or alias ${name} is in scope here` : `${name} goes by its alias ${meant} here`;
    return [{ ...faultAt(unplaced.place, "unknown-qualifier", message), edit: renaming(unplaced) }];
  });
}
