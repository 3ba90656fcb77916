// The floating window of :MyBatisSql.
import { gather } from "../base/lists";
import { matches } from "../base/text";
import { ourGroup } from "../project/editor/augroup";
import { defineHighlights } from "./highlights";
import { refuseInCommandWindow } from "./landing";
import { tell } from "./message";
import { oneLine, shorten, widthOf } from "./text";

export interface Page {
  /** They stand above the SQL, and are neither yanked nor opened. */
  heading?: string[];
  lines: string[];
  hints: [key: string, does: string][];
}

/** @noSelf */
export interface SqlWindow {
  isOpen: () => boolean;
  show: (page: Page) => void;
  bind: (key: string, desc: string, action: () => void) => void;
  /** Closes it, and puts the SQL into a buffer of its own. */
  openInBuffer: () => void;
}

const WINDOW_OPTIONS = {
  wrap: true,
  linebreak: true,
  breakindent: true,
  foldenable: false,
  winhighlight: "NormalFloat:MyBatisNormal,FloatBorder:MyBatisBorder,FloatTitle:MyBatisTitle",
};

function linesOf({ heading = [], lines }: Page): string[] {
  return vim.split(heading.concat(lines).join("\n"), "\n", { plain: true });
}

function frameFor(title: string, page: Page): FloatConfig {
  const lines = linesOf(page);
  const footer = gather(
    page.hints.concat([
      ["Y", "yank all"],
      ["q", "close"],
    ]),
    ([key, does]): HighlightedText => [
      [` ${key}`, "MyBatisKey"],
      [` ${does} `, "MyBatisHint"],
    ],
  );
  const [columns, rows] = [vim.o.columns, vim.o.lines - vim.o.cmdheight];
  let widest = math.max(widthOf(title) + 2, footer.map(([text]) => text).join("").length);
  for (const line of lines) widest = math.max(widest, widthOf(line) + 1);
  const width = math.max(1, math.min(widest, columns - 4));
  let wrapped = 0;
  for (const line of lines) wrapped += math.max(1, math.ceil(widthOf(line) / width));
  const height = math.max(1, math.min(wrapped, rows - 4));
  return {
    relative: "editor",
    row: math.max(0, math.floor((rows - height) / 2) - 1),
    col: math.max(0, math.floor((columns - width) / 2) - 1),
    width,
    height,
    style: "minimal",
    border: "rounded",
    title: ` ${shorten(oneLine(title), math.max(1, width - 2), "middle")} `,
    footer,
  };
}

export function openWindow(title: string, first: Page): SqlWindow | undefined {
  if (refuseInCommandWindow()) return undefined;
  let page = first;
  defineHighlights();
  const buffer = vim.api.nvim_create_buf(false, true);
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, linesOf(page));
  vim.bo[buffer].bufhidden = "wipe";
  vim.bo[buffer].modifiable = false;
  vim.bo[buffer].modeline = false;
  const window = vim.api.nvim_open_win(buffer, true, frameFor(title, page));
  vim.bo[buffer].filetype = "sql";
  for (const [name, value] of pairs(WINDOW_OPTIONS))
    vim.api.nvim_set_option_value(name, value, { win: window, scope: "local" });
  vim.fn.matchadd("MyBatisPlaceholder", "[#$]{[^}]*}\\|[:[:alnum:]]\\@<!:\\h\\w*");
  vim.fn.matchadd(
    "MyBatisTag",
    '</\\=\\(if\\|choose\\|when\\|otherwise\\|where\\|set\\|trim\\|foreach\\|bind\\|include\\)\\>\\("[^"]*"\\|[^>"]\\)*>',
  );

  const close = () => {
    // No window can be closed from the command-line window. Leaving that one brings us here again.
    if (vim.fn.getcmdwintype() !== "") return;
    for (const id of autocmds.splice(0)) vim.api.nvim_del_autocmd(id);
    if (vim.api.nvim_win_is_valid(window)) vim.api.nvim_win_close(window, true);
  };
  const yank = () => {
    const { register } = vim.v;
    if (!matches(register, '^[%w"*+_-]$')) {
      tell(`the register ${register} cannot be written to`, vim.log.levels.WARN);
      return;
    }
    // `:yank 1` would take a digit for a count.
    vim.cmd(`silent keepjumps normal! ${(page.heading?.length ?? 0) + 1}G${register === '"' ? "" : `"${register}`}yG`);
    close();
    tell(`yanked the SQL of ${title}`);
  };
  const quit = () => {
    // The user may have split the buffer into a window of their own.
    if (vim.api.nvim_get_current_win() === window) close();
    else pcall(vim.cmd, "close");
  };
  for (const key of ["q", "<Esc>"]) vim.keymap.set("n", key, quit, { buffer, nowait: true, desc: "Close" });
  vim.keymap.set("n", "Y", yank, { buffer, nowait: true, desc: "Yank all the SQL and close" });
  const closeIfLeft = () => {
    vim.schedule(() => {
      if (vim.api.nvim_get_current_win() !== window) close();
    });
  };
  const resize = () => {
    if (vim.api.nvim_win_is_valid(window)) vim.api.nvim_win_set_config(window, frameFor(title, page));
  };
  const group = ourGroup();
  const autocmds = [
    vim.api.nvim_create_autocmd(["WinEnter", "WinClosed", "CmdwinLeave"], { group, callback: closeIfLeft }),
    vim.api.nvim_create_autocmd("VimResized", { group, callback: resize }),
  ];
  return {
    isOpen: () => vim.api.nvim_win_is_valid(window),
    show: (next) => {
      page = next;
      vim.bo[buffer].modifiable = true;
      vim.api.nvim_buf_set_lines(buffer, 0, -1, false, linesOf(page));
      vim.bo[buffer].modifiable = false;
      resize();
    },
    bind: (key, desc, action) => {
      vim.keymap.set("n", key, action, { buffer, nowait: true, desc });
    },
    openInBuffer: () => {
      close();
      const own = vim.api.nvim_create_buf(true, true);
      vim.api.nvim_buf_set_lines(own, 0, -1, false, linesOf({ ...page, heading: [] }));
      const [isSplit] = pcall(vim.cmd, `sbuffer ${own}`);
      if (isSplit) vim.bo[own].filetype = "sql";
      else tell(`there is no room for another window; the SQL is in buffer ${own}`, vim.log.levels.WARN);
    },
  };
}
