import { counted } from "../base/text";
import { undoLastEdit } from "../query/undo";
import { tell } from "./message";
import { tellFailure } from "./waiting";

export function undo(): void {
  const [isOk, undone] = pcall(undoLastEdit);
  if (!isOk) {
    tellFailure(`nothing was undone: ${undone}`);
    return;
  }
  const { title, count, emptied } = undone;
  const summary = `took back "${title}" in ${counted(count, "buffer")}`;
  if (emptied.length === 0) tell(summary);
  else tell(`${summary}; delete ${emptied.join(" and ")}, since MyBatis refuses an empty file`, vim.log.levels.WARN);
}
