import { replaced } from "../../base/text";
import { ourGroup } from "../../project/editor/augroup";
import type { Destination } from "../../query/destinations";
import { defineHighlights } from "../highlights";
import { oneLine, shorten } from "../text";
import { type Action, footers, KEYS, type Outcome } from "./keys";
import { arrange, type Layout } from "./layout";
import { Pane } from "./pane";
import { showPreview } from "./preview";
import type { Listing, Row } from "./rows";

type OnChoice = (outcome: Outcome, destination: Destination, listed: Destination[]) => void;

const namespace = vim.api.nvim_create_namespace("mybatis.selector");

let current: Float | undefined;

export function layoutFor({ labelWidth, destinations }: Listing): Layout {
  // One line is left for the status line.
  return arrange(vim.o.columns, vim.o.lines - vim.o.cmdheight - 1, { width: labelWidth, height: destinations.length });
}

export interface BegunList {
  isOpen(): boolean;
  /** Puts the whole list in place of its first rows. */
  complete(listing: Listing): void;
}

/** A list beside a preview of the row under its cursor. */
class Float implements BegunList {
  private readonly origin = vim.api.nvim_get_current_win();
  /** Those that pass the filter. */
  private destinations: Destination[] = [];
  private filter = "";
  private readonly list: Pane;
  private preview?: Pane;
  private rows: Row[] = [];
  private autocmds: number[] = [];
  private shown?: Destination;
  /** The user has asked for the quickfix list before all rows were there. */
  private isQuickfixDue = false;
  /** The file last previewed, since neighbouring rows mostly share one. */
  private file?: { name: string; lines: string[] };

  constructor(
    private readonly title: string,
    private listing: Listing,
    private isPartial: boolean,
    private readonly onChoice: OnChoice,
  ) {
    const layout = layoutFor(this.listing);
    this.list = new Pane(layout.list, true, "MyBatisSelection");
    vim.api.nvim_set_current_win(this.list.window);
    this.bindKeys();
    this.watch();
    this.draw(layout);
  }

  close(): void {
    if (current === this) current = undefined;
    for (const id of this.autocmds.splice(0)) vim.api.nvim_del_autocmd(id);
    if (vim.api.nvim_get_current_win() === this.list.window && vim.api.nvim_win_is_valid(this.origin)) {
      vim.api.nvim_set_current_win(this.origin);
    }
    this.preview?.close();
    this.list.close();
  }

  isOpen(): boolean {
    return current === this && this.list.isOpen();
  }

  complete(listing: Listing): void {
    if (!this.isOpen()) return;
    const { shown } = this;
    [this.listing, this.isPartial] = [listing, false];
    // In the command-line window no other may be closed.
    if (vim.fn.getcmdwintype() === "") this.draw(layoutFor(listing));
    else this.fill();
    const isShown = ({ path, lnum, col }: Destination) =>
      path === shown?.path && lnum === shown.lnum && col === shown.col;
    vim.api.nvim_win_set_cursor(this.list.window, [
      math.max(
        this.destinations.findIndex((each) => isShown(each)),
        0,
      ) + 1,
      0,
    ]);
    this.follow();
    if (this.isQuickfixDue) this.act("quickfix");
    // A prompt for the filter holds the screen as it was.
    else vim.cmd("redraw");
  }

  private line(): number {
    return vim.api.nvim_win_get_cursor(this.list.window)[0];
  }

  private draw({ list, preview }: Layout): void {
    this.list.box = list;
    this.preview?.close();
    this.preview = preview === undefined ? undefined : new Pane(preview, false, "MyBatisTargetLine");
    this.fill();
  }

  private fill(): void {
    const all = this.listing.rowsFor(this.list.box.width);
    const passing = this.filter === "" ? undefined : this.listing.matching(this.filter);
    this.rows = passing?.map((index) => all[index]) ?? all;
    this.destinations = passing?.map((index) => this.listing.destinations[index]) ?? this.listing.destinations;
    this.list.setLines(this.rows.length === 0 ? [" Nothing matches."] : this.rows.map((row) => row.text));
    this.shown = undefined;
    this.follow();
  }

  private setFilter(filter: string): void {
    if (filter === this.filter || !this.list.isOpen()) return;
    this.filter = filter;
    vim.api.nvim_win_set_cursor(this.list.window, [1, 0]);
    this.fill();
  }

  /** The list follows each key. Escape takes the filter back. */
  private askForFilter(): void {
    const before = this.filter;
    const typing = vim.api.nvim_create_autocmd("CmdlineChanged", {
      group: ourGroup(),
      pattern: "@",
      nested: true,
      callback: () => {
        this.setFilter(vim.fn.getcmdline());
        vim.cmd("redraw");
      },
    });
    const [isOk, typed] = pcall(vim.fn.input, { prompt: "/", cancelreturn: before });
    vim.api.nvim_del_autocmd(typing);
    this.setFilter(isOk && typeof typed === "string" ? typed : before);
  }

  /** Brings all that depends on the cursor up to date. */
  private follow(): void {
    const line = this.line();
    const destination = this.destinations[line - 1] as Destination | undefined;
    if (destination === this.shown && destination !== undefined) return;
    this.shown = destination;
    this.paintAround(line);

    const { width } = this.list.box;
    const [listFooter, previewFooter] = footers([width, this.preview?.box.width ?? 0]);
    const count = ` ${math.min(line, this.rows.length)}/${this.rows.length}${this.isPartial ? "+" : ""}`;
    const title = this.filter === "" ? this.title : `${this.title} /${oneLine(this.filter)}`;
    this.list.frame(shorten(title, width - 2 - count.length, "middle") + count, listFooter);
    if (this.preview?.isOpen() !== true) return;
    this.preview.frame(oneLine(replaced(destination?.path ?? "", "^.*/([^/]*%.jar!/)", "%1")), previewFooter);
    if (destination === undefined) {
      this.preview.setLines([]);
      return;
    }
    if (this.file?.name !== destination.filename)
      this.file = { name: destination.filename, lines: destination.lines() };
    showPreview(this.preview, destination, this.file.lines);
  }

  /** Colours only the rows that can be in sight, as there may be thousands. */
  private paintAround(line: number): void {
    const { buffer, box } = this.list;
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
    for (const row of $range(Math.max(0, line - box.height), Math.min(this.rows.length, line + box.height) - 1)) {
      for (const { from, to, group } of this.rows[row].marks) {
        vim.api.nvim_buf_set_extmark(buffer, namespace, row, from, { end_col: to, hl_group: group, strict: false });
      }
    }
  }

  private act(action: Action): void {
    if (action === "next" || action === "previous") {
      const line = this.line() + (action === "next" ? 1 : -1) * vim.api.nvim_get_vvar("count1");
      vim.api.nvim_win_set_cursor(this.list.window, [Math.max(1, Math.min(line, this.rows.length)), 0]);
      this.follow();
      return;
    }
    this.isQuickfixDue = action === "quickfix" && this.isPartial;
    if (this.isQuickfixDue) return;
    if (action === "filter") {
      this.askForFilter();
      return;
    }
    const destination = this.destinations[this.line() - 1] as Destination | undefined;
    if (action === "close" || destination !== undefined) this.close();
    if (action !== "close" && destination !== undefined) this.onChoice(action, destination, this.destinations);
  }

  private bindKeys(): void {
    for (const [action, keys] of pairs(KEYS)) {
      const options = { buffer: this.list.buffer, nowait: true, desc: `MyBatis selector: ${action}` };
      const act = () => {
        this.act(action);
      };
      for (const key of keys) vim.keymap.set("n", key, act, options);
    }
  }

  private closeIfLeft(): void {
    // Windows cannot be closed from the command-line window. Leaving that one brings us here again.
    if (vim.api.nvim_get_current_win() !== this.list.window && vim.fn.getcmdwintype() === "") this.close();
  }

  private watch(): void {
    const group = ourGroup();
    const on = (events: string[], react: () => void) => {
      // Nested, so that the preview's Syntax event fires.
      this.autocmds.push(
        vim.api.nvim_create_autocmd(events, {
          group,
          nested: true,
          callback: () => {
            react();
          },
        }),
      );
    };
    on(["CursorMoved"], () => {
      if (this.list.isOpen()) this.follow();
    });
    on(["VimResized"], () => {
      if (this.list.isOpen() && vim.fn.getcmdwintype() === "") this.draw(layoutFor(this.listing));
    });
    on(["WinEnter", "WinClosed", "CmdwinLeave"], () => {
      // The layout must not change in the middle of the command that left.
      vim.schedule(() => {
        this.closeIfLeft();
      });
    });
  }
}

/** Opens the selector, in place of any that is open. It has closed by the time `onChoice` runs. */
export function openFloat(title: string, listing: Listing, isPartial: boolean, onChoice: OnChoice): BegunList {
  current?.close();
  defineHighlights();
  vim.cmd("stopinsert");
  current = new Float(title, listing, isPartial, onChoice);
  return current;
}
