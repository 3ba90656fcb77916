// The lines around the cursor in a log, be it a file or a terminal.
import type { Position } from "../base/lines";
import { afterLast, includes, matches, replaced, wordSet } from "../base/text";
import { isSqlLogLine } from "../parser/log/lines";

const REACH = 2000;
const MESSAGE_KEYS = wordSet("message msg log");

export interface LogExcerpt {
  lines: string[];
  /** Of the cursor's line. */
  index: number;
  column: number;
  /** The buffer has more lines below. */
  isCut: boolean;
}

/** A terminal breaks a long line into rows as wide as itself. */
function terminalWidth(buffer: number): number {
  const [window] = vim.bo[buffer].buftype === "terminal" ? vim.fn.getwininfo(vim.fn.bufwinid(buffer)) : [];
  return window === undefined ? math.huge : window.width - window.textoff;
}

function stringsIn(value: unknown, key: string, into: [key: string, text: string][]): void {
  if (typeof value === "string") into.push([string.lower(key), value]);
  else if (type(value) === "table" && !vim.islist(value))
    for (const [inner, each] of Object.entries(value as object)) stringsIn(each, `${key}.${inner}`, into);
}

/** A line of JSON as a text pattern would write it: its thread and its logger, and then its message. */
export function plainLine(line: string): string {
  const [at] = string.find(line, '{%s*"');
  if (at === undefined || !matches(line, "}%s*,?%s*$") || includes(string.sub(line, 1, at), "==")) return line;
  const [isOk, record] = pcall(vim.json.decode, replaced(string.sub(line, at), ",%s*$", ""));
  const fields: [string, string][] = [];
  if (isOk) stringsIn(record, "", fields);
  table.sort(fields, ([a], [b]) => a < b);
  const message =
    fields.find(([, text]) => isSqlLogLine(text)) ?? fields.find(([key]) => MESSAGE_KEYS.has(afterLast(key, ".")));
  if (message === undefined) return line;
  const writer = fields.filter(([key]) => matches(key, "thread") || matches(key, "logger") || key === ".class");
  // Docker keeps the end of each line that it wraps.
  return [...writer, message].map(([key, text]) => (key === ".log" ? replaced(text, "\r?\n$", "") : text)).join(" ");
}

export function logAround(buffer: number, { line, column }: Position, reach = REACH): LogExcerpt {
  const first = math.max(0, line - 1 - reach);
  const width = terminalWidth(buffer);
  const excerpt: LogExcerpt = {
    lines: [],
    index: 0,
    column,
    isCut: line + reach < vim.api.nvim_buf_line_count(buffer),
  };
  let pending = "";
  const rows = vim.api.nvim_buf_get_lines(buffer, first, line + reach, false);
  rows.forEach((row, at) => {
    if (first + at + 1 === line) [excerpt.index, excerpt.column] = [excerpt.lines.length, pending.length + column];
    pending += row;
    // A wide character that does not fit leaves the last cell empty.
    const isFull =
      row.length >= width - 1 &&
      vim.api.nvim_strwidth(row) >= width - (string.byte(`${rows[at + 1] ?? ""} `) >= 0xe0 ? 1 : 0);
    if (isFull && at < rows.length - 1) return;
    excerpt.lines.push(pending);
    pending = "";
  });
  return excerpt;
}
