// A message that is wider than the command line: readable whole, in `:messages` too, and with no hit-enter prompt.
import { Strip } from "./notice";

const strip = new Strip();
const namespace = vim.api.nvim_create_namespace("mybatis.message");

/** A plugin that draws messages finds room for them itself. */
function isDrawnByNeovim(): boolean {
  const { source = "" } = debug.getinfo(vim.notify, "S");
  // Neovim's own modules are compiled in, with or without their names.
  const isOwnNotify = source === "?" || source === "=?" || source.startsWith("@vim/");
  return isOwnNotify && !vim.api.nvim_list_uis().some(({ ext_messages }) => ext_messages === true);
}

export function dismiss(): void {
  vim.on_key(undefined, namespace);
  strip.close();
}

/** Only `:echomsg` keeps more in the history than it shows. The text stays in a variable, and is never a command. */
function record(line: string): void {
  const { shortmess, showcmd, ruler } = vim.o;
  vim.g.mybatis_message = line;
  // On a narrow screen the last two would leave no room even for a cut line.
  [vim.o.shortmess, vim.o.showcmd, vim.o.ruler] = [`${shortmess}T`, false, false];
  vim.cmd("redraw");
  vim.cmd("echomsg g:mybatis_message");
  vim.cmd("redraw");
  if (vim.o.cmdheight > 0) vim.api.nvim_echo([["", "MsgArea"]], false, {});
  [vim.o.shortmess, vim.o.showcmd, vim.o.ruler] = [shortmess, showcmd, ruler];
  vim.g.mybatis_message = undefined;
}

export function notifyWhole(line: string, level: number): void {
  if (!isDrawnByNeovim()) {
    vim.notify(line, level);
    return;
  }
  // Within a typed command, output is scrolled up and not cut.
  vim.schedule(() => {
    record(line);
    const { ERROR, WARN } = vim.log.levels;
    strip.show([[line, level === ERROR ? "ErrorMsg" : level === WARN ? "WarningMsg" : "MsgArea"]]);
    vim.on_key(() => {
      vim.on_key(undefined, namespace);
      vim.schedule(dismiss);
    }, namespace);
  });
}
