import type { Position } from "../base/lines";
import { trimmed } from "../base/text";
import { originOf } from "../query/origin";
import { cursorPosition, markPlace, runHoldingKeys, tellFailure } from "./waiting";

const renaming = () => require("../query/rename") as typeof import("../query/rename");

function renameTo(buffer: number, position: Position, newName: string): void {
  runHoldingKeys(
    (watch) => {
      const overlay = originOf(buffer, watch);
      const result = renaming().renamingAt(overlay, position, newName);
      (require("../query/editing") as typeof import("../query/editing")).makeEdits(result.edits);
      return result;
    },
    (result) => {
      (require("./edited") as typeof import("./edited")).concludeRenaming(result);
    },
  );
}

export function rename(newName?: unknown): void {
  const [buffer, position, isStillHere] = [vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()];
  if (typeof newName === "string") {
    renameTo(buffer, position, newName);
    return;
  }
  if (newName !== undefined) {
    tellFailure(`rename() takes a string, not a ${type(newName)}`);
    return;
  }
  const tick = vim.api.nvim_buf_get_changedtick(buffer);
  const onTyped = (typed: string | undefined) => {
    if (typed === undefined || trimmed(typed) === "") return;
    if (vim.api.nvim_buf_is_loaded(buffer) && vim.api.nvim_buf_get_changedtick(buffer) === tick)
      renameTo(buffer, position, trimmed(typed));
    else tellFailure("the buffer has changed meanwhile, so nothing was renamed");
  };
  runHoldingKeys(
    (watch) => {
      const overlay = originOf(buffer, watch);
      return renaming().nameToRename(overlay, position);
    },
    (name) => {
      if (isStillHere()) vim.ui.input({ prompt: "New name: ", default: name }, onTyped);
    },
  );
}
