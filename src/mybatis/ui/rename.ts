import { trimmed } from "../base/text";
import { isOrigin } from "../query/origin";
import type { Renaming, Start } from "../query/rename";
import { cancellably } from "./cancelling";
import { cursorPosition, markPlace, runHoldingKeys, tellFailure } from "./waiting";

const renaming = () => require("../query/rename") as typeof import("../query/rename");

function conclude(result: Renaming): void {
  const { askToGoOn, concludeRenaming } = require("./edited") as typeof import("./edited");
  askToGoOn(result, (isAgreed) => {
    if (!isAgreed) return;
    const { makeEdits } = require("../query/editing") as typeof import("../query/editing");
    const [isOk, failure] = pcall(makeEdits, result.edits);
    if (isOk) concludeRenaming(result);
    else tellFailure(`${failure}, so nothing was renamed`);
  });
}

/** So that the command can take the key of Neovim's own rename. */
function handOn(buffer: number, newName: string | undefined): void {
  const isOthers = ({ name }: LspClient) => name !== "mybatis";
  const isXml = isOrigin(buffer) && string.lower(vim.api.nvim_buf_get_name(buffer)).endsWith(".xml");
  if (
    isXml &&
    !vim.lsp.get_clients({ bufnr: buffer, method: "textDocument/rename" }).some((client) => isOthers(client))
  )
    tellFailure(`cannot rename: ${renaming().NO_NAME}`);
  else vim.lsp.buf.rename(newName, { filter: isOthers });
}

function askForName(buffer: number, start: Start): void {
  const tick = vim.api.nvim_buf_get_changedtick(buffer);
  vim.ui.input({ prompt: "New name: ", default: start.name }, (typed) => {
    if (typed === undefined || trimmed(typed) === "") return;
    if (!vim.api.nvim_buf_is_loaded(buffer) || vim.api.nvim_buf_get_changedtick(buffer) !== tick)
      tellFailure("the buffer has changed meanwhile, so nothing was renamed");
    else
      runHoldingKeys((watch) => {
        watch(start.overlay.project.root);
        return cancellably(() => renaming().renamingFrom(start, trimmed(typed)));
      }, conclude);
  });
}

export function rename(newName?: unknown): void {
  if (newName !== undefined && typeof newName !== "string") {
    tellFailure(`rename() takes a string, not a ${type(newName)}`);
    return;
  }
  const [buffer, position, isStillHere] = [vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()];
  if (!isOrigin(buffer)) {
    handOn(buffer, newName);
    return;
  }
  runHoldingKeys(
    (watch) =>
      cancellably(() => {
        const start = renaming().startAt(buffer, position, watch);
        return { start, result: start && newName !== undefined ? renaming().renamingFrom(start, newName) : undefined };
      }),
    ({ start, result }) => {
      if (result !== undefined) conclude(result);
      else if (!isStillHere()) tellFailure("the cursor has moved meanwhile, so nothing was renamed");
      else if (start === undefined) handOn(buffer, newName);
      else askForName(buffer, start);
    },
  );
}
