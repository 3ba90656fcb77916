// The lines around the cursor in a log, be it a file or a terminal.
import type { Position } from "../base/lines";

const REACH = 2000;

export interface LogExcerpt {
  lines: string[];
  /** Of the cursor's line. */
  index: number;
  column: number;
}

/** A terminal breaks a long line into rows as wide as itself. */
function terminalWidth(buffer: number): number {
  const [window] = vim.bo[buffer].buftype === "terminal" ? vim.fn.getwininfo(vim.fn.bufwinid(buffer)) : [];
  return window === undefined ? math.huge : window.width - window.textoff;
}

export function logAround(buffer: number, { line, column }: Position, reach = REACH): LogExcerpt {
  const first = math.max(0, line - 1 - reach);
  const width = terminalWidth(buffer);
  const excerpt: LogExcerpt = { lines: [], index: 0, column };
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
