// Placeholders that the driver does not see.
import { gather, listOf } from "../../../base/lists";
import { slice } from "../../../base/span";
import { briefly, matches } from "../../../base/text";
import { changeTo, type Edit } from "../../../parser/strict/fault";
import { type StatementSql } from "../../../resolver/sql/readings";
import { type Place, placeOf } from "../../../resolver/sql/stretches";
import { faultAt, type SqlFault } from "./fault";

/** `'#{name}'` loses its quotes, and `'%#{name}%'` becomes a call where the database has one for three strings. */
function unquoting(place: Place, hasConcat: boolean): Edit | undefined {
  const { text } = place.piece.script;
  const [, , quote, before] = string.find(
    string.sub(text, math.max(place.from - 2, 1), place.from - 1),
    "(['\"])(%%?)$",
  );
  const [, last, after] = string.find(text, `^(%%?)${(quote as string | undefined) ?? "'"}`, place.to);
  if (!place.isLiteral || quote === undefined || last === undefined) return undefined;
  const span = { from: place.from - 1 - (before as string).length, to: last + 1 };
  const parts = [before as string, slice(text, place), after as string]
    .filter((part) => part !== "")
    .map((part) => (part === "%" ? "'%'" : part));
  if (!matches(string.sub(text, span.from - 1, span.from - 1), "[%s=(,;]")) return undefined;
  if (parts.length === 1) return changeTo(span, parts[0]);
  return changeTo(
    span,
    parts.length === 2 || hasConcat ? `concat(${parts.join(", ")})` : `concat(concat('%', ${parts[1]}), '%')`,
  );
}

export function placeholderFaults(sql: StatementSql, isPrepared: boolean, mayBeOracle: () => boolean): SqlFault[] {
  const faults = gather(sql.variants, (variant) =>
    gather(isPrepared ? variant.reading.hidden : [], (span) =>
      listOf(placeOf(variant, span)).map((place): SqlFault => {
        const message = `${briefly(slice(variant.text, span))} stands in an SQL ${span.within}, where the driver does not bind it`;
        const fault = faultAt(place, "unbound-placeholder", message);
        return { ...fault, edit: span.within === "string" ? unquoting(place, !mayBeOracle()) : undefined };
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
