// The floating window of :MyBatisSql.
import { ourGroup } from "../project/editor/augroup";
import { originOf } from "../query/origin";
import { defineHighlights } from "./highlights";
import { refuseInCommandWindow } from "./landing";
import { tell } from "./message";
import { oneLine, shorten, widthOf } from "./text";
import { cursorPosition, markPlace, runCommand } from "./waiting";

const HINTS: HighlightedText = [
  [" Y", "MyBatisKey"],
  [" yank all ", "MyBatisHint"],
  [" q", "MyBatisKey"],
  [" close ", "MyBatisHint"],
];

const WINDOW_OPTIONS = {
  wrap: true,
  linebreak: true,
  breakindent: true,
  foldenable: false,
  winhighlight: "NormalFloat:MyBatisNormal,FloatBorder:MyBatisBorder,FloatTitle:MyBatisTitle",
};

function frameFor(title: string, lines: string[]): FloatConfig {
  const [columns, rows] = [vim.o.columns, vim.o.lines - vim.o.cmdheight];
  let widest = math.max(widthOf(title) + 2, 24);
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
    footer: HINTS,
  };
}

function show(title: string, lines: string[]): void {
  if (refuseInCommandWindow()) return;
  defineHighlights();
  const buffer = vim.api.nvim_create_buf(false, true);
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, vim.split(lines.join("\n"), "\n", { plain: true }));
  vim.bo[buffer].bufhidden = "wipe";
  vim.bo[buffer].modifiable = false;
  const window = vim.api.nvim_open_win(buffer, true, frameFor(title, lines));
  vim.bo[buffer].filetype = "sql";
  for (const [name, value] of pairs(WINDOW_OPTIONS))
    vim.api.nvim_set_option_value(name, value, { win: window, scope: "local" });
  vim.fn.matchadd("MyBatisPlaceholder", "[#$]{[^}]*}");
  vim.fn.matchadd(
    "MyBatisTag",
    '</\\=\\(if\\|choose\\|when\\|otherwise\\|where\\|set\\|trim\\|foreach\\|bind\\|include\\)\\>\\("[^"]*"\\|[^>"]\\)*>',
  );

  const close = () => {
    if (vim.api.nvim_win_is_valid(window)) vim.api.nvim_win_close(window, true);
  };
  const yank = () => {
    vim.cmd(`silent %yank ${vim.v.register === '"' ? "" : vim.v.register}`);
    close();
    tell(`yanked the SQL of ${title}`);
  };
  for (const key of ["q", "<Esc>"]) vim.keymap.set("n", key, close, { buffer, nowait: true, desc: "Close" });
  vim.keymap.set("n", "Y", yank, { buffer, nowait: true, desc: "Yank all the SQL and close" });
  const group = ourGroup();
  const onLeave = () => {
    vim.schedule(close);
  };
  vim.api.nvim_create_autocmd("WinLeave", { group, buffer, once: true, callback: onLeave });
  const onResize = () => {
    vim.api.nvim_win_set_config(window, frameFor(title, lines));
  };
  vim.api.nvim_create_autocmd("VimResized", { group, buffer, callback: onResize });
}

export function sql(): void {
  const [buffer, position, isStillHere] = [vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()];
  runCommand(
    (watch) => {
      const overlay = originOf(buffer, watch);
      return (require("../query/sql") as typeof import("../query/sql")).sqlAt(overlay, position);
    },
    (answer) => {
      if (!isStillHere()) return;
      if ("reason" in answer) tell(answer.reason, vim.log.levels.WARN);
      else show(answer.title, answer.lines);
    },
  );
}
