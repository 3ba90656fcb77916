import { widthOf } from "./text";

const namespace = vim.api.nvim_create_namespace("mybatis.strip");

/** Text that floats at the foot of the screen, in place of a command line. What is too wide is wrapped. */
export class Strip {
  private buffer?: number;
  private window?: number;

  show(chunks: HighlightedText): void {
    const text = chunks.map(([part]) => part).join("");
    const width = math.max(1, math.min(widthOf(text), vim.o.columns));
    const place: FloatConfig = { relative: "editor", row: vim.o.lines - 1, col: 0, width, height: 1, border: "none" };
    if (this.buffer === undefined || this.window === undefined || !vim.api.nvim_win_is_valid(this.window)) {
      this.buffer = vim.api.nvim_create_buf(false, true);
      vim.bo[this.buffer].bufhidden = "wipe";
      this.window = vim.api.nvim_open_win(this.buffer, false, {
        ...place,
        style: "minimal",
        focusable: false,
        noautocmd: true,
      });
    }
    vim.api.nvim_win_set_config(this.window, place);
    vim.api.nvim_buf_set_lines(this.buffer, 0, -1, false, [text]);
    for (const name of ["wrap", "linebreak"])
      vim.api.nvim_set_option_value(name, true, { win: this.window, scope: "local" });
    const height = math.min(vim.api.nvim_win_text_height(this.window, {}).all, math.max(1, vim.o.lines - 1));
    if (height > 1) vim.api.nvim_win_set_config(this.window, { ...place, row: vim.o.lines - height, height });
    vim.api.nvim_buf_clear_namespace(this.buffer, namespace, 0, -1);
    let from = 0;
    for (const [part, group] of chunks) {
      vim.api.nvim_buf_set_extmark(this.buffer, namespace, 0, from, {
        end_col: from + part.length,
        hl_group: group,
        strict: false,
      });
      from += part.length;
    }
    vim.cmd("redraw");
  }

  close(): void {
    if (vim.fn.getcmdwintype() !== "") {
      vim.defer_fn(() => {
        this.close();
      }, 200);
    } else if (this.window !== undefined && vim.api.nvim_win_is_valid(this.window)) {
      vim.api.nvim_win_close(this.window, true);
    }
  }
}
