// Logged SQL with its values in place of its marks. Where that might mean something else, there is only a reason.
import { distinct, gather, listOf } from "../../base/lists";
import { briefly, counted, includes, matches } from "../../base/text";
import type { Logged, Reading } from "./lines";
import { type Context, marked, type Marked } from "./marks";
import { isUsual, literalFor, type LoggedValue, valueListsIn } from "./values";

export type Filled = { sql: string; remark?: string } | { reason: string };

interface Row extends Marked {
  values: LoggedValue[];
}

/** Whether the log alone may not be enough. */
export function needsContext({ sql, rows }: Logged): boolean {
  return (
    matches(sql, "%-%-") ||
    matches(sql, "[#\\]") ||
    includes(sql, "//") ||
    rows.some((row) => row.some(({ list }) => includes(list, "\\")))
  );
}

function markings(sql: string, context: Context): (Marked | string)[] {
  return (context.isMySql === true ? [true, false] : [false, true]).map((escapes) => marked(sql, escapes, context));
}

function rowsFor({ sql, list }: Reading, context: Context): Row[] {
  return gather(markings(sql, context), (each) => {
    if (typeof each === "string") return [];
    return listOf(valueListsIn(list).find((values) => values.length === each.marks.length)).map((values) => ({
      ...each,
      values,
    }));
  }).slice(0, 1);
}

function whyUnfilled({ sql, lacksValues }: Logged, readings: Reading[], context: Context): string {
  const [first] = markings(readings[0]?.sql ?? sql, context);
  if (typeof first === "string")
    return `the log has lost the end of the comment in "${briefly(first)}", and no mapper of the project tells it`;
  if (lacksValues !== undefined) return "no Parameters: line goes with this SQL";
  const [values] = gather(readings, ({ list }) => valueListsIn(list)) as (LoggedValue[] | undefined)[];
  if (values === undefined) return "the Parameters: line is cut short";
  return `the SQL has ${counted(first.marks.length, "mark")}, but the log has ${counted(values.length, "value")}`;
}

function written({ sql, marks, values }: Row, isMySql: boolean | undefined, remarks: string[]): string {
  const pieces: string[] = [];
  marks.forEach((at, index) => {
    const literal = literalFor(values[index], isMySql === true);
    if (literal === undefined) remarks.push(`the log does not show value ${index + 1}, a ${values[index].type ?? ""}`);
    else if (isMySql === undefined && includes(literal, "\\"))
      remarks.push(`the database is not known: for MySQL, double each backslash in value ${index + 1}`);
    // Two minus signs would start a comment.
    const isAfterMinus = string.sub(sql, at - 1, at - 1) === "-" && literal?.startsWith("-") === true;
    pieces.push(string.sub(sql, (marks[index - 1] ?? 0) + 1, at - 1), isAfterMinus ? " " : "", literal ?? "?");
  });
  return table.concat(pieces) + string.sub(sql, (marks[marks.length - 1] ?? 0) + 1);
}

export function filled(logged: Logged, context: Context): Filled {
  const [statements, remarks]: string[][] = [[], []];
  for (const readings of logged.rows) {
    const [plain] = logged.lacksValues === "plain" ? markings(readings[0].sql, context) : [];
    const rows =
      typeof plain === "object"
        ? [{ ...plain, marks: [], values: [] }]
        : gather(readings, (each) => rowsFor(each, context));
    // A line of a value, or of another message, may happen to end in brackets.
    const sure = rows.filter(
      ({ values }) => values.length === 0 || isUsual(values[values.length - 1].type ?? "String"),
    );
    const [row] = (sure.length > 0 ? sure : rows) as (Row | undefined)[];
    if (row === undefined) return { reason: whyUnfilled(logged, readings, context) };
    if ((sure.length > 0 ? sure : rows).length > 1)
      remarks.push("the last value is taken to run on over the lines below; compare it with the log");
    const end = logged.rows.length === 1 || row.sql.endsWith(";") ? "" : row.endsInComment ? "\n;" : ";";
    statements.push(written(row, context.isMySql, remarks) + end);
  }
  const remark = distinct(remarks).slice(0, 3).join("; ");
  return { sql: statements.join("\n"), remark: remark === "" ? undefined : remark };
}
