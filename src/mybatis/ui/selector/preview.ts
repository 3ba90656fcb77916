import { replaced, startsCharacter } from "../../base/text";
import type { Destination } from "../../query/destinations";
import { ELLIPSIS } from "../text";
import type { Pane } from "./pane";

/** Only this many lines on each side of the target are shown, so that a file's size costs nothing to highlight. */
const REACH = 200;

const namespace = vim.api.nvim_create_namespace("mybatis.preview");

function syntaxOf(path: string): string {
  const [extension] = string.match(string.lower(path), "%.(%a+)$");
  if (extension === "kt") return "kotlin";
  return extension === "java" || extension === "xml" ? extension : "";
}

/** Lines wrap, since beside the list on a small screen few would fit. */
const WINDOW_OPTIONS = { wrap: true, linebreak: true, breakindent: true, breakindentopt: "shift:2", showbreak: "NONE" };

/** The bytes `from` to `to` of a line, widened to whole characters, with an ellipsis where more was. */
function excerpt(line: string, from: number, to: number): string {
  while (from > 1 && !startsCharacter(line, from)) from--;
  while (!startsCharacter(line, to + 1)) to++;
  // A buffer's line cannot hold a line break.
  const [text] = string.gsub(string.sub(line, Math.max(1, from), to), "\n", " ");
  return (from > 1 ? ELLIPSIS : "") + text + (to < line.length ? ELLIPSIS : "");
}

/** Indentation is halved and a run of blanks that aligns columns closed up, so that a narrow window holds more. */
function compact(line: string): string {
  const [indentation, rest] = string.match(line, "^([ \t]*)(.*)$");
  const width = replaced(indentation, "\t", "    ").length;
  return string.rep(" ", Math.floor(width / 2)) + replaced(rest, "[ \t]+", " ");
}

/** Shows a destination among the lines of its file. */
export function showPreview(pane: Pane, destination: Destination, fileLines: string[]): void {
  const lnum = Math.max(1, Math.min(destination.lnum, fileLines.length));
  const skipped = Math.max(0, lnum - 1 - REACH);
  const row = lnum - skipped;
  // Neovim does not reliably scroll to a place in a line that is taller than its window, so long lines are cut.
  const most = Math.ceil((pane.box.width * pane.box.height) / 4);
  const lines = fileLines.slice(skipped, lnum + REACH).map((line) => compact(excerpt(line, 1, 2 * most)));
  const { col, length } = destination;
  const line = fileLines[lnum - 1] ?? "";
  const before = compact(excerpt(string.sub(line, 1, col - 1), col - most, col - 1));
  lines[row - 1] = before + replaced(excerpt(string.sub(line, col), 1, length + most), "[ \t]+", " ");
  pane.setLines(lines);

  // 'syntax', unlike 'filetype', wakes no ftplugin and no language server.
  const syntax = syntaxOf(destination.path);
  if (vim.bo[pane.buffer].syntax !== syntax) vim.bo[pane.buffer].syntax = syntax;

  const column = before.length;
  vim.api.nvim_buf_clear_namespace(pane.buffer, namespace, 0, -1);
  vim.api.nvim_buf_set_extmark(pane.buffer, namespace, row - 1, column, {
    end_col: column + length,
    hl_group: "MyBatisTarget",
    strict: false,
  });

  for (const [name, value] of pairs(WINDOW_OPTIONS)) pane.setOption(name, value);
  const digits = `${lnum + pane.box.height}`.length;
  pane.setOption("statuscolumn", `%#LineNr#%${digits + 1}{v:virtnum ? '' : v:lnum + ${skipped}} `);
  vim.api.nvim_win_set_cursor(pane.window, [row, column]);
  vim.api.nvim_win_call(pane.window, () => {
    vim.cmd("normal! zz");
  });
}
