// Placeholders that the driver does not see.
import { gather, listOf } from "../../../base/lists";
import { slice } from "../../../base/span";
import { briefly, matches } from "../../../base/text";
import type { View } from "../../../index/view";
import { changeTo, type Edit } from "../../../parser/strict/fault";
import { type StatementSql } from "../../../resolver/sql/readings";
import { type Place, placeOf } from "../../../resolver/sql/stretches";
import { concatenation } from "./concatenation";
import { faultAt, type SqlFault } from "./fault";

/** `'#{name}'` loses its quotes, and `'%#{name}%'` becomes a call. `placeholder` goes where `place` is. */
export function unquoting(view: View, place: Place, placeholder: string): Edit | undefined {
  const { text, site } = place.piece.script;
  const [, , quote, before] = string.find(
    string.sub(text, math.max(place.from - 2, 1), place.from - 1),
    "(['\"])(%%?)$",
  );
  const [, last, after] = string.find(text, `^(%%?)${(quote as string | undefined) ?? "'"}`, place.to);
  if (!place.isLiteral || quote === undefined || last === undefined) return undefined;
  const span = { from: place.from - 1 - (before as string).length, to: last + 1 };
  const parts = [before as string, placeholder, after as string]
    .filter((part) => part !== "")
    .map((part) => (part === "%" ? "'%'" : part));
  if (!matches(string.sub(text, span.from - 1, span.from - 1), "[%s=(,;]")) return undefined;
  return changeTo(span, concatenation(view, site.statement ?? site, parts));
}

export function placeholderFaults(view: View, sql: StatementSql, isPrepared: boolean): SqlFault[] {
  const faults = gather(sql.variants, (variant) =>
    gather(isPrepared ? variant.reading.hidden : [], (span) =>
      listOf(placeOf(variant, span)).map((place): SqlFault => {
        const message = `${briefly(slice(variant.text, span))} stands in an SQL ${span.within}, where the driver does not bind it`;
        const fault = faultAt(place, "unbound-placeholder", message);
        return {
          ...fault,
          edit: span.within === "string" ? unquoting(view, place, slice(variant.text, span)) : undefined,
        };
      }),
    ),
  );
  const first = gather(isPrepared ? [] : sql.variants, (variant) =>
    listOf(variant.reading.placeholder && placeOf(variant, variant.reading.placeholder)),
  );
  return faults.concat(
    first
      .slice(0, 1)
      .map((place) => faultAt(place, "unbound-placeholder", "with statementType STATEMENT, no placeholder is bound")),
  );
}
