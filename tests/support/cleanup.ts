import { settings } from "./settings";

const undoings: (() => void)[] = [];

/** Runs `undo` when the current spec ends, whether or not it passes. The last one added runs first. */
export function afterTest(undo: () => void): void {
  undoings.push(undo);
}

function resetEditor(): void {
  vim.cmd("silent! tabonly! | silent! only!");
  for (const buffer of vim.api.nvim_list_bufs()) {
    if (vim.api.nvim_buf_is_valid(buffer)) vim.api.nvim_buf_delete(buffer, { force: true });
  }
  vim.cmd("clearjumps");
  vim.fn.settagstack(0, { items: [] });
  vim.fn.setqflist([], "f");
  vim.api.nvim_set_current_dir(settings.root);
}

function resetOptions(): void {
  if (_G.package.loaded["mybatis"] !== undefined) require("mybatis").setup({});
}

/** Runs after every spec. One step's failure does not keep the others from running. */
export function cleanUp(): void {
  const faults: string[] = [];
  for (const step of [resetEditor, ...undoings.splice(0).reverse(), resetOptions]) {
    const [ok, fault] = pcall(step);
    if (!ok) faults.push(tostring(fault));
  }
  if (faults.length > 0) error(faults.join("\n"), 0);
}
