// The JDK's plain values, of which no one can stand for another.
import { capitalized, wordSet } from "../../base/text";
import { jdkNameOf, type Type } from "./types";

const KINDS = wordSet("String Boolean Byte Character Short Integer Long Float Double BigDecimal BigInteger");
const TIMES = wordSet("Date Time Timestamp Instant LocalDate LocalDateTime LocalTime OffsetDateTime ZonedDateTime");
/** Primitives and MyBatis's aliases, in lower case. */
const OTHER_NAMES: Record<string, string | undefined> = {
  int: "Integer",
  char: "Character",
  decimal: "BigDecimal",
  bigdecimal: "BigDecimal",
  biginteger: "BigInteger",
};

/** Such as `Integer` for `int`. Dates and times are all one kind, since some extend others. */
export function valueKindOf(type: Type): string | undefined {
  if (type.component !== undefined || jdkNameOf(type) === "") return undefined;
  if (TIMES.has(type.name)) return "Date";
  const [lower] = string.gsub(string.lower(type.name), "^_", "");
  const name = OTHER_NAMES[lower] ?? capitalized(lower);
  return KINDS.has(name) || name === "Date" ? name : undefined;
}
