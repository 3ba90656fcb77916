import { isInJar } from "../base/paths";
import { ourGroup } from "../project/editor/augroup";
import type { Destination } from "../query/destinations";
import { tell } from "./message";
import { forVim, oneLine } from "./text";

/** All that landing needs. */
type Spot = Pick<Destination, "filename" | "path" | "lnum" | "col">;

export type Opening = "edit" | "split" | "vsplit" | "tab";

const NEW_WINDOW = { split: "split", vsplit: "vsplit", tab: "tab split" };

export function toQuickfix({ filename, lnum, col, length, text, note }: Destination): QuickfixItem {
  return {
    filename,
    lnum,
    col,
    end_lnum: lnum,
    end_col: col + length,
    text: forVim(note === undefined ? text : `[${note}] ${text}`),
  };
}

/** With the statement that it stands in, for a list that people read. */
export function toLabelledQuickfix(destination: Destination): QuickfixItem {
  const item = toQuickfix(destination);
  if (destination.within !== undefined) item.text = `${oneLine(destination.within)}: ${item.text}`;
  return item;
}

/** No other window can be entered from the command-line window. Says so, and gives true, when that is where we are. */
export function refuseInCommandWindow(): boolean {
  if (vim.fn.getcmdwintype() === "") return false;
  tell("close the command-line window first", vim.log.levels.WARN);
  return true;
}

/** Runs an Ex command, and gives Vim's own words, without Lua's trace, if it fails. */
function attempt(command: string): string | undefined {
  const [ok, fault] = pcall(vim.cmd, command);
  if (ok) return undefined;
  const [reason] = string.match(tostring(fault), "E%d+:[^\n]*");
  return reason ?? string.match(tostring(fault), "[^\n]*")[0];
}

/** Shows a buffer in the current window, and gives what the user must be told about that. */
function enter(buffer: number): string | undefined {
  let remark: string | undefined;
  // Defined last, so it runs last and yields to the user's own choice.
  const onSwap = vim.api.nvim_create_autocmd("SwapExists", {
    group: ourGroup(),
    callback: () => {
      if (vim.api.nvim_get_vvar("swapchoice") !== "") return;
      vim.api.nvim_set_vvar("swapchoice", "o");
      remark = "this file has a swap file, so it is opened read-only";
    },
  });
  // The position comes from the file, which may have changed since the buffer was read.
  if (vim.api.nvim_buf_is_loaded(buffer) && !vim.bo[buffer].modified) remark = attempt(`checktime ${buffer}`);
  const fault = attempt(`buffer ${buffer}`);
  vim.api.nvim_del_autocmd(onSwap);
  return fault ?? remark;
}

function moveCursor(buffer: number, { lnum, col }: Spot): void {
  const line = Math.max(1, Math.min(lnum, vim.api.nvim_buf_line_count(buffer)));
  vim.api.nvim_win_set_cursor(0, [line, Math.max(0, col - 1)]);
  vim.cmd("normal! zv");
}

/** The window that 'switchbuf' prefers for a buffer: one that shows it already, or a new one. */
function switchingTo(buffer: number): number | Opening {
  const flags = vim.o.switchbuf.split(",");
  const tabpage = vim.api.nvim_get_current_tabpage();
  const showing = vim.fn.win_findbuf(buffer).filter((window) => vim.fn.win_gettype(window) !== "popup");
  const inTab = showing.find((window) => vim.api.nvim_win_get_tabpage(window) === tabpage);
  const open = flags.includes("usetab") ? (inTab ?? showing[0]) : flags.includes("useopen") ? inTab : undefined;
  return (
    open ??
    (flags.includes("newtab") ? "tab" : (["vsplit", "split"] as const).find((flag) => flags.includes(flag))) ??
    "edit"
  );
}

/** Gives what the user must be told, if anything. */
function travel(destination: Spot, chosen: Opening, tagName: string): string | undefined {
  // Commands name the buffer by number, so that no path is ever read as a pattern or as a command.
  const buffer = vim.fn.bufadd(destination.filename);
  if (
    !vim.api.nvim_buf_is_loaded(buffer) &&
    !isInJar(destination.path) &&
    vim.uv.fs_stat(destination.filename)[0] === undefined
  ) {
    return `${destination.path} no longer exists`;
  }
  const origin = vim.api.nvim_get_current_buf();
  const [line, column] = vim.api.nvim_win_get_cursor(0);

  const place = chosen === "edit" && buffer !== origin ? switchingTo(buffer) : chosen;
  if (typeof place === "number") vim.api.nvim_set_current_win(place);
  const how = typeof place === "number" ? "edit" : place;
  const noWindow = how === "edit" ? undefined : attempt(NEW_WINDOW[how]);
  if (noWindow !== undefined) return noWindow;
  if (typeof place === "number" && !vim.bo[buffer].modified) attempt(`checktime ${buffer}`);
  // Entering another buffer records the jump by itself.
  const remark = buffer === vim.api.nvim_get_current_buf() ? attempt("normal! m'") : enter(buffer);
  if (vim.api.nvim_get_current_buf() !== buffer) {
    if (how !== "edit") attempt("close");
    return remark ?? `${destination.path} was not opened`;
  }

  vim.bo[buffer].buflisted = true;
  const item: TagStackItem = { tagname: oneLine(tagName), from: [origin, line, column + 1, 0] };
  vim.fn.settagstack(vim.api.nvim_get_current_win(), { items: [item] }, "t");
  moveCursor(buffer, destination);
  return remark;
}

/** Goes to a destination so that CTRL-O and CTRL-T come back. What stands in the way is told in one line. */
export function land(destination: Spot, how: Opening, tagName: string): void {
  if (refuseInCommandWindow()) return;
  const remark = travel(destination, how, tagName);
  if (remark !== undefined) tell(remark, vim.log.levels.WARN);
}
