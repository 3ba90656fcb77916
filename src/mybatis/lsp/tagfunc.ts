// CTRL-] in a mapper. Neovim gives a server one second, and then says that there is no tags file.
import { includes } from "../base/text";
import { isIndexed } from "../project/editor/registry";
import { putToUse } from "../query/origin";
import { holdKeys } from "../ui/held-keys";
import { jump } from "../ui/jump";
import { cursorPosition } from "../ui/waiting";
import { projectOfBuffer } from "./attach";

/** Where the cursor is now, so that the tag command succeeds and moves nothing. */
function here(name: string): unknown[] {
  const { line, column } = cursorPosition();
  return [{ name, filename: vim.api.nvim_buf_get_name(0), cmd: `/\\%${line}l\\%${column}c/` }];
}

/** The jump takes the place of the entry that the tag command has pushed. */
function jumpInstead(): void {
  const window = vim.api.nvim_get_current_win();
  const { items, curidx } = vim.fn.gettagstack(window);
  vim.schedule(() => {
    if (vim.api.nvim_get_current_win() !== window) return;
    vim.fn.settagstack(window, { items, curidx }, "r");
    jump({ schema: true });
  });
}

export function tagfunc(pattern: string, flags: string): unknown {
  const buffer = vim.api.nvim_get_current_buf();
  const project = projectOfBuffer(buffer);
  if (project === undefined || !includes(flags, "c") || includes(flags, "i")) return vim.lsp.tagfunc(pattern, flags);
  putToUse(project);
  const isSettled = () => !project.isScanning;
  if (!holdKeys(isSettled, isIndexed(project))) return here(pattern);
  const tags = isSettled() ? vim.lsp.tagfunc(pattern, flags) : undefined;
  const hasTags = vim.islist(tags) && tags.length > 0;
  if (hasTags || (isSettled() && vim.fn.tagfiles().length > 0)) return tags;
  jumpInstead();
  return here(pattern);
}
