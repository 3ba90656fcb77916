// Pairs the `Preparing:` and `Parameters:` lines of a log, whose threads may write in turn.
import { capturesIn, includes, matches, replaced, trimmed } from "../../base/text";
import { type Filled, filledSql } from "./values";

interface Entry {
  isSql: boolean;
  /** What comes before the arrow, without times: the thread and the logger, where the log shows them. */
  writer: string;
  text: string;
}

const TIME_PATTERNS = ["%d+[-/]%d+[-/]%d+", "%d+:%d+:%d+[.,:]?%d*", "^%s*%d+ ", "%f[%w]%d+%-%d+ "];

function entryOf(colouredLine: string): Entry | undefined {
  const line = replaced(replaced(colouredLine, "\u001b%[[%d;]*m", ""), "\r$", "");
  const label = capturesIn(line, "%f[%w]()(P%l+: ?)").find(
    ({ name }) => matches(name, "^Preparing:") || matches(name, "^Parameters:"),
  );
  if (label === undefined) return undefined;
  let writer = replaced(string.sub(line, 1, label.from - 1), "==>%s*$", "");
  for (const pattern of TIME_PATTERNS) writer = replaced(writer, pattern, "");
  return {
    isSql: label.name.startsWith("Preparing"),
    writer: replaced(writer, "%s+", " "),
    text: string.sub(line, label.to),
  };
}

export function isSqlLogLine(line: string): boolean {
  return entryOf(line) !== undefined;
}

function neighbourOf(lines: string[], index: number, step: number, { writer }: Entry): [number, Entry] | undefined {
  for (let at = index + step; at >= 0 && at < lines.length; at += step) {
    const entry =
      includes(lines[at], "Preparing:") || includes(lines[at], "Parameters:") ? entryOf(lines[at]) : undefined;
    if (entry?.writer === writer) return [at, entry];
  }
  return undefined;
}

const MOST_LINES_OF_VALUES = 200;

/** A value with line breaks runs on over the lines below. */
function wholeList(lines: string[], index: number, { text }: Entry): string {
  let list = text;
  const isWhole = () =>
    trimmed(list) === "" || matches(list, "%([%a][%w_$]*%[?%]?%)%s*$") || matches(`, ${list}`, ", null%s*$");
  for (
    let at = index + 1;
    !isWhole() && at < math.min(lines.length, index + MOST_LINES_OF_VALUES) && !isSqlLogLine(lines[at]);
    at++
  )
    list += `\n${lines[at]}`;
  return replaced(list, "%s+$", "");
}

/** `index` is that of either line. */
export function loggedSqlAt(lines: string[], index: number): Filled {
  const own = entryOf(lines[index]);
  if (own === undefined) return { reason: "this is no Preparing: line" };
  let query: [number, Entry] | undefined = [index, own];
  // A batch has one Preparing: line, and a Parameters: line for each row.
  while (query !== undefined && !query[1].isSql) query = neighbourOf(lines, query[0], -1, own);
  if (query === undefined) return { reason: "no Preparing: line goes with these parameters" };
  const values = own.isSql ? neighbourOf(lines, index, 1, own) : ([index, own] as [number, Entry]);
  const sql = trimmed(query[1].text);
  if (values === undefined || values[1].isSql) {
    const bare = filledSql(sql, "");
    return "sql" in bare ? bare : { reason: "no Parameters: line goes with this SQL" };
  }
  const isRivalled =
    neighbourOf(lines, query[0], -1, own)?.[1].isSql === true &&
    neighbourOf(lines, values[0], 1, own)?.[1].isSql === false;
  if (isRivalled) return { reason: "two statements ran at once, and the log does not name their threads" };
  return filledSql(sql, wholeList(lines, values[0], values[1]));
}
