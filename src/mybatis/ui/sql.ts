// The floating window of :MyBatisSql.
import { listOf } from "../base/lists";
import { includes, matches } from "../base/text";
import { type Filled, filled, needsContext } from "../parser/log/filling";
import { isSqlLogLine, loggedAt } from "../parser/log/lines";
import { ourGroup } from "../project/editor/augroup";
import { logAround, type LogExcerpt, plainLine } from "../query/log-lines";
import { isOrigin, originOf } from "../query/origin";
import { defineHighlights } from "./highlights";
import { refuseInCommandWindow } from "./landing";
import { tell } from "./message";
import { oneLine, shorten, widthOf } from "./text";
import { cursorPosition, markPlace, runHoldingKeys } from "./waiting";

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
  vim.bo[buffer].modeline = false;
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
    vim.cmd(`silent keepjumps normal! gg${register === '"' ? "" : `"${register}`}yG`);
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
    if (vim.api.nvim_win_is_valid(window)) vim.api.nvim_win_set_config(window, frameFor(title, lines));
  };
  const group = ourGroup();
  const autocmds = [
    vim.api.nvim_create_autocmd(["WinEnter", "WinClosed", "CmdwinLeave"], { group, callback: closeIfLeft }),
    vim.api.nvim_create_autocmd("VimResized", { group, callback: resize }),
  ];
}

function showFilled(answer: Filled, aside?: string): void {
  if ("reason" in answer) {
    tell(answer.reason, vim.log.levels.WARN);
    return;
  }
  show("the logged statement", answer.sql.split("\n"));
  const remarks = listOf(aside).concat(listOf(answer.remark));
  if (remarks.length > 0) tell(remarks.join("; "), vim.log.levels.WARN);
}

function showLogged(buffer: number, { lines, index, isCut }: LogExcerpt): void {
  const [logged, isStillHere] = [
    loggedAt(
      lines.map((line) => plainLine(line)),
      index,
    ),
    markPlace(),
  ];
  if ("reason" in logged) {
    showFilled(logged);
    return;
  }
  const aside =
    isCut && logged.isOpen === true ? `these are only the first ${logged.rows.length} rows of the batch` : undefined;
  if (!needsContext(logged)) {
    showFilled(filled(logged, { comments: [] }), aside);
    return;
  }
  runHoldingKeys(
    (watch) => (require("../query/log") as typeof import("../query/log")).contextOfLog(buffer, logged, watch),
    (context) => {
      if (isStillHere()) showFilled(filled(logged, context), aside);
    },
  );
}

export function sql(): void {
  const [buffer, position, isStillHere] = [vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()];
  const excerpt = logAround(buffer, position);
  const line = plainLine(excerpt.lines[excerpt.index] ?? "");
  const isCode = isOrigin(buffer) && !includes(line, "==>");
  if (!isCode && isSqlLogLine(line)) {
    showLogged(buffer, excerpt);
    return;
  }
  runHoldingKeys(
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
