// The values on MyBatis's `Parameters:` line, and the literals that stand for them.
import { gather, listOf } from "../../base/lists";
import { capturesIn, matches, replaced, wordSet } from "../../base/text";

export interface LoggedValue {
  text: string;
  /** Absent for a null. */
  type?: string;
}

/** A class's simple name, in brackets. */
const TYPE = "%(([%a][%w_$]*%[?%]?)%)";

const NUMBERS = wordSet("Byte Short Integer Long Float Double BigDecimal BigInteger Boolean");
const TIMES = wordSet(
  "Timestamp Date Time LocalDate LocalTime LocalDateTime OffsetDateTime OffsetTime ZonedDateTime Instant",
);

export function isUsual(type: string): boolean {
  return NUMBERS.has(type) || TIMES.has(type) || type === "String";
}

function isClassName(word: string): boolean {
  return matches(word, "^%u") || word.endsWith("[]");
}

/** A string may hold `, ` and brackets too. Undefined where the list does not end as one does. */
function valuesIn(list: string, endsValue: (type: string) => boolean): LoggedValue[] | undefined {
  const values: LoggedValue[] = [];
  const text = `${list}, `;
  let from = 1;
  while (list !== "" && from <= text.length) {
    if (string.sub(text, from, from + 5) === "null, ") {
      values.push({ text: "null" });
      from += 6;
      continue;
    }
    let [at, last, type] = string.find(text, `${TYPE}, `, from);
    while (at !== undefined && last !== text.length && !endsValue(type as string))
      [at, last, type] = string.find(text, `${TYPE}, `, at + 1);
    if (at === undefined || last === undefined) return undefined;
    values.push({ text: string.sub(text, from, at - 1), type: type as string });
    from = last + 1;
  }
  return values;
}

/** The likelier reading comes first. */
export function valueListsIn(list: string): LoggedValue[][] {
  return gather([isClassName, isUsual], (endsValue) => listOf(valuesIn(list, endsValue)));
}

/** How long the list at the start of `text` may be: empty, or up to a type or a null. */
export function listEndsIn(text: string): number[] {
  const ends = capturesIn(text, `()${TYPE}`)
    .filter(({ name }) => isClassName(name))
    .map(({ to }) => to + 1)
    .concat(capturesIn(`, ${text}`, ", ()(null)", -1).map(({ to }) => to - 1));
  table.sort(ends);
  return [0].concat(ends);
}

/** Undefined where the log shows only an object's address. */
export function literalFor({ text, type }: LoggedValue, hasBackslashEscapes: boolean): string | undefined {
  if (type === undefined) return "NULL";
  if (matches(text, "^[%w_.$[;]+@%x+$") && type !== "String") return undefined;
  if (NUMBERS.has(type) && matches(text, "^[%w.+-]+$")) return text;
  const plain = TIMES.has(type)
    ? replaced(replaced(replaced(text, "(%d)T(%d)", "%1 %2"), "^([%d-]* ?%d%d:%d%d)$", "%1:00"), "%b[]$", "")
    : text;
  return `'${replaced(plain, hasBackslashEscapes ? "['\\]" : "'", "%0%0")}'`;
}
