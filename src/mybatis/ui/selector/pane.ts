import { shorten } from "../text";
import type { Box } from "./layout";

const COLOURS = "NormalFloat:MyBatisNormal,FloatBorder:MyBatisBorder,FloatTitle:MyBatisTitle";

function configOf({ row, col, width, height, bordered }: Box): FloatConfig {
  return { relative: "editor", row, col, width, height, border: bordered ? "rounded" : "none" };
}

/** A floating window on a read-only scratch buffer of its own. */
export class Pane {
  readonly buffer = vim.api.nvim_create_buf(false, true);
  readonly window: number;

  constructor(
    public box: Box,
    focusable: boolean,
    cursorLineGroup: string,
  ) {
    vim.bo[this.buffer].bufhidden = "wipe";
    const config: FloatConfig = { ...configOf(box), style: "minimal", focusable, noautocmd: true };
    this.window = vim.api.nvim_open_win(this.buffer, false, config);
    const options = {
      winhighlight: `${COLOURS},Normal:MyBatisNormal,CursorLine:${cursorLineGroup}`,
      cursorline: true,
      cursorlineopt: "line",
      foldenable: false,
      foldmethod: "manual",
      winfixbuf: true,
      wrap: false,
    };
    for (const [name, value] of pairs(options)) this.setOption(name, value);
  }

  isOpen(): boolean {
    return vim.api.nvim_win_is_valid(this.window);
  }

  setOption(name: string, value: unknown): void {
    vim.api.nvim_set_option_value(name, value, { win: this.window, scope: "local" });
  }

  setLines(lines: string[]): void {
    vim.bo[this.buffer].modifiable = true;
    vim.api.nvim_buf_set_lines(this.buffer, 0, -1, false, lines);
    vim.bo[this.buffer].modifiable = false;
  }

  /** Puts the window in its box. A long title loses its start, as a path's end says most. */
  frame(title: string, footer: HighlightedText): void {
    const config = configOf(this.box);
    if (this.box.bordered) {
      config.title = ` ${shorten(title, this.box.width - 2, "start")} `;
      config.footer = footer.length > 0 ? footer : "";
    }
    vim.api.nvim_win_set_config(this.window, config);
  }

  close(): void {
    if (this.isOpen()) vim.api.nvim_win_close(this.window, true);
    // The user may have split the buffer into another window.
    if (vim.api.nvim_buf_is_valid(this.buffer)) vim.api.nvim_buf_delete(this.buffer, { force: true });
  }
}
