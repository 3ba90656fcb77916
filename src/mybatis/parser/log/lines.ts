// Pairs the `Preparing:` and `Parameters:` lines of a log, whose threads may write in turn.
import { gather } from "../../base/lists";
import { capture, capturesIn, matches, replaced, trimmed, WORD_BYTES } from "../../base/text";
import { entriesIn, type Entry, entryOf, withoutColours } from "./entries";
import { listEndsIn } from "./values";

/** One way to read a `Parameters:` line. */
export interface Reading {
  /** Without the text that the log's pattern puts after each message. */
  sql: string;
  list: string;
}

export interface Logged {
  /** The SQL as its line has it. */
  sql: string;
  /** The line itself, whose logger may name the statement. */
  line: string;
  /** One for each time that it ran, as in a batch. The longest reading comes first. */
  rows: Reading[][];
  /** No `Parameters:` line goes with it, and for a plain statement none is due. */
  lacksValues?: "prepared" | "plain";
  /** The batch may go on past these lines. */
  isOpen?: boolean;
}

export function isSqlLogLine(line: string): boolean {
  const kind = entryOf(withoutColours(line), 0)?.kind;
  return kind === "sql" || kind === "values";
}

/** `text` without an end of the same shape as `tail`. Ids and times in the two may differ. */
function withoutTail(text: string, tail: string): string | undefined {
  const piecesOf = (part: string) => capturesIn(replaced(part, `[^${WORD_BYTES}]`, "\n"), "()([^\n]+)");
  const marksOf = (part: string) => replaced(part, `[${WORD_BYTES}%s]`, "");
  if (trimmed(tail) === "") return trimmed(text);
  const [wanted, words] = [piecesOf(tail), piecesOf(text)];
  const own = words.slice(math.max(0, words.length - wanted.length));
  const isAlike = (a: string, b: string) => a === b || (matches(a, "%d") && matches(b, "%d"));
  if (own.length < wanted.length || !own.every(({ name }, at) => isAlike(name, wanted[at].name))) return undefined;
  let from = own[0]?.from ?? text.length + 1;
  while (from > 1 && marksOf(string.sub(text, from)).length < marksOf(tail).length) from--;
  return marksOf(string.sub(text, from)) === marksOf(tail) ? trimmed(string.sub(text, 1, from - 1)) : undefined;
}

const MOST_LINES_OF_VALUES = 200;

/** A value with line breaks runs on over the lines below, up to the next message. */
function readingsOf(lines: string[], sql: string, { index, text }: Entry): Reading[] {
  const start = capture(lines[index], "^%p?%d%d[%d:/. -]+");
  const startsMessage = (line: string) =>
    entryOf(line, 0) !== undefined ||
    (start !== undefined && replaced(line, "%d", "0").startsWith(replaced(start, "%d", "0")));
  let whole = text;
  for (let at = index + 1; at < math.min(lines.length, index + MOST_LINES_OF_VALUES) && !startsMessage(lines[at]); at++)
    whole += `\n${lines[at]}`;
  return gather(listEndsIn(whole), (end) => {
    const bare = withoutTail(sql, capture(whole, "^[^\n]*", end + 1) ?? "");
    return bare === undefined ? [] : [{ sql: bare, list: string.sub(whole, 1, end) }];
  }).reverse();
}

/** `index` is that of either line. From the SQL's, every row of a batch counts. */
export function loggedAt(coloured: string[], index: number): Logged | { reason: string } {
  // A carriage return belongs to a value, unless the log ends its lines so.
  const endsInReturns = coloured.some((line) => line.endsWith("\r") && entryOf(line, 0)?.kind === "sql");
  const lines = coloured.map((line) => withoutColours(endsInReturns ? replaced(line, "\r$", "") : line));
  const all = entriesIn(lines);
  const own = all.find((entry) => entry.index === index);
  if (own === undefined) return { reason: "this is no Preparing: line" };
  const entries = all.filter(({ writer }) => writer === own.writer);
  let at = entries.indexOf(own);
  while (at >= 0 && entries[at].kind !== "sql") at--;
  if (at < 0) return { reason: "no Preparing: line goes with these parameters" };
  const query = entries[at];
  let end = at + 1;
  while (entries[end]?.kind === "values") end++;
  const logged: Logged = { sql: query.text, line: lines[query.index], rows: [] };
  if (own === query && end === at + 1) {
    const total = entries.slice(end).find(({ kind, text }) => kind !== "result" || matches(text, "^%d"));
    const tail = total?.kind === "result" ? replaced(total.text, "^%d+", "") : "";
    const sql = withoutTail(query.text, tail) ?? trimmed(query.text);
    return { ...logged, rows: [[{ sql, list: "" }]], lacksValues: query.isExecuted ? "plain" : "prepared" };
  }
  const rival = entries[at - 1] as Entry | undefined;
  const hasSecondRow = entries.slice(at + 2).find(({ kind }) => kind !== "result")?.kind === "values";
  if (rival?.kind === "sql" && !rival.isExecuted && hasSecondRow)
    return { reason: "two statements ran at once, and the log does not name their threads" };
  const rows = own === query ? entries.slice(at + 1, end) : [own];
  const isOpen = own === query && end === entries.length && rows.length > 1;
  return { ...logged, isOpen, rows: rows.map((row) => readingsOf(lines, query.text, row)) };
}
