import type { Destination } from "../landing";
import { widthOf } from "../text";
import type { Pane } from "./pane";

/** Only this many lines on each side of the target are shown, so that a file's size costs nothing to highlight. */
const REACH = 200;

const namespace = vim.api.nvim_create_namespace("mybatis.preview");

function syntaxOf(path: string): string {
  const [extension] = string.match(string.lower(path), "%.(%a+)$");
  return extension === "java" || extension === "xml" ? extension : "";
}

/** Scrolls sideways past the indentation, and further if the name would still be out of sight. */
function leftColumn(visible: string[], line: string, { col, length }: Destination, width: number): number {
  const nameStart = widthOf(string.sub(line, 1, col - 1));
  const nameEnd = widthOf(string.sub(line, 1, col - 1 + length));
  let indent = nameStart;
  for (const other of visible) {
    const [blank] = string.match(other, "^(%s*)%S");
    if (blank !== undefined) indent = Math.min(indent, widthOf(blank));
  }
  return Math.min(nameStart, Math.max(indent, nameEnd + 2 - width));
}

/** Shows a destination among the lines of its file. */
export function showPreview(pane: Pane, destination: Destination, fileLines: string[]): void {
  const lnum = Math.max(1, Math.min(destination.lnum, fileLines.length));
  const skipped = Math.max(0, lnum - 1 - REACH);
  // A buffer's line cannot hold a line break, and Vim's functions take a NUL for binary data.
  const lines = fileLines.slice(skipped, lnum + REACH).map((line) => string.gsub(line, "[%z\n]", " ")[0]);
  pane.setLines(lines);

  // 'syntax', unlike 'filetype', wakes no ftplugin and no language server.
  const syntax = syntaxOf(destination.path);
  if (vim.bo[pane.buffer].syntax !== syntax) vim.bo[pane.buffer].syntax = syntax;

  const row = lnum - skipped;
  const column = Math.max(0, destination.col - 1);
  vim.api.nvim_buf_clear_namespace(pane.buffer, namespace, 0, -1);
  vim.api.nvim_buf_set_extmark(pane.buffer, namespace, row - 1, column, {
    end_col: column + destination.length,
    hl_group: "MyBatisTarget",
    strict: false,
  });

  const { width, height } = pane.box;
  const topline = Math.max(1, Math.min(row - Math.floor((height - 1) / 2), lines.length - height + 1));
  const digits = `${skipped + topline + height}`.length;
  pane.setOption("statuscolumn", `%#LineNr#%${digits + 1}{v:lnum+${skipped}} `);
  pane.setOption("scrolloff", 0);
  vim.api.nvim_win_set_cursor(pane.window, [row, column]);
  vim.api.nvim_win_call(pane.window, () => {
    const visible = lines.slice(topline - 1, topline - 1 + height);
    vim.fn.winrestview({
      topline,
      leftcol: leftColumn(visible, lines[row - 1] ?? "", destination, width - digits - 2),
    });
  });
}
