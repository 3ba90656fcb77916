// The values on MyBatis's `Parameters:` line, and the marks of its `Preparing:` line that they fill.
import { gather, listOf } from "../../base/lists";
import { counted, matches, replaced, wordSet } from "../../base/text";

export interface LoggedValue {
  text: string;
  /** Absent for a null. */
  type?: string;
}

const NUMBERS = wordSet("Byte Short Integer Long Float Double BigDecimal BigInteger Boolean");
const TIMES = wordSet(
  "Timestamp Date Time LocalDate LocalTime LocalDateTime OffsetDateTime OffsetTime ZonedDateTime Instant",
);

function isUsual(type: string): boolean {
  return NUMBERS.has(type) || TIMES.has(type) || type === "String";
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
    let [at, last, type] = string.find(text, "%(([%a][%w_$]*%[?%]?)%), ", from);
    while (at !== undefined && last !== text.length && !endsValue(type as string))
      [at, last, type] = string.find(text, "%(([%a][%w_$]*%[?%]?)%), ", at + 1);
    if (at === undefined || last === undefined) return undefined;
    values.push({ text: string.sub(text, from, at - 1), type: type as string });
    from = last + 1;
  }
  return values;
}

/** The offsets of each `?` outside strings, quoted names and comments. */
function marksIn(sql: string, hasBackslashEscapes: boolean): number[] {
  const marks: number[] = [];
  for (let [at] = string.find(sql, "[?'\"`/]"); at !== undefined; [at] = string.find(sql, "[?'\"`/]", at + 1)) {
    const [character, next] = [string.sub(sql, at, at), string.sub(sql, at + 1, at + 1)];
    if (character === "?") {
      // PostgreSQL's driver takes `??` for the operator `?`.
      if (next === "?") at++;
      else marks.push(at);
    } else if (character === "/") {
      if (next === "*") at = string.find(sql, "*/", at + 2, true)[1] ?? sql.length;
    } else {
      for (at++; at <= sql.length && string.sub(sql, at, at) !== character; at++)
        if (hasBackslashEscapes && string.sub(sql, at, at) === "\\") at++;
    }
  }
  return marks;
}

/** Undefined where the log shows only an object's address. */
function literalFor({ text, type }: LoggedValue): string | undefined {
  if (type === undefined) return "NULL";
  if (matches(text, "^[%w_.$[;]+@%x+$") && type !== "String") return undefined;
  if (NUMBERS.has(type) && matches(text, "^[%w.+-]+$")) return text;
  const plain = TIMES.has(type)
    ? replaced(replaced(replaced(text, "(%d)T(%d)", "%1 %2"), "^([%d-]* ?%d%d:%d%d)$", "%1:00"), "%b[]$", "")
    : text;
  return `'${replaced(plain, "'", "''")}'`;
}

export type Filled = { sql: string; remark?: string } | { reason: string };

export function filledSql(sql: string, list: string): Filled {
  const readings = gather([(type: string) => isUsual(type), () => true], (endsValue) =>
    listOf(valuesIn(list, endsValue)),
  );
  for (const marks of [marksIn(sql, false), marksIn(sql, true)]) {
    const values = readings
      .slice()
      .reverse()
      .find((each) => each.length === marks.length);
    if (values === undefined) continue;
    const pieces: string[] = [];
    let remark: string | undefined;
    marks.forEach((at, index) => {
      const literal = literalFor(values[index]);
      if (literal === undefined) remark = `the log does not show value ${index + 1}, a ${values[index].type ?? ""}`;
      // Two minus signs would start a comment.
      const isAfterMinus = string.sub(sql, at - 1, at - 1) === "-" && literal?.startsWith("-") === true;
      pieces.push(string.sub(sql, (marks[index - 1] ?? 0) + 1, at - 1), isAfterMinus ? " " : "", literal ?? "?");
    });
    return { sql: table.concat(pieces) + string.sub(sql, (marks[marks.length - 1] ?? 0) + 1), remark };
  }
  if (readings.length === 0) return { reason: "the Parameters: line is cut short" };
  return {
    reason: `the SQL has ${counted(marksIn(sql, false).length, "mark")}, but the log has ${counted(readings[readings.length - 1].length, "value")}`,
  };
}
