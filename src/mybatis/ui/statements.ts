// The motions to the next and the previous statement. They need no index.
import { gather } from "../base/lists";
import { declarationKind } from "../parser/mapper/declarations";
import { overlayOf } from "../project/editor/buffers";
import { asShown } from "../project/editor/columns";
import { overlaySource } from "../project/editor/overlays";
import { projectNear } from "../project/editor/registry";
import { tell } from "./message";

/** With fewer left than the count asks for, it goes to the last of them. */
export function toStatement(isForward: boolean): void {
  const buffer = vim.api.nvim_get_current_buf();
  const project = projectNear(buffer);
  const overlay = project && overlayOf(project, buffer);
  const source = overlay && overlaySource(overlay);
  if (project === undefined || source === undefined || source.mappers.length === 0) {
    tell("this buffer has no statements", vim.log.levels.WARN);
    return;
  }
  const shown = asShown(project.root, source);
  const [line, column] = vim.api.nvim_win_get_cursor(0);
  const cursor = shown.offsetOf({ line, column: column + 1 });
  const starts = gather(source.mappers, ({ root }) => root.children)
    .filter(
      (element) =>
        declarationKind(element) === "statement" && (isForward ? element.from > cursor : element.from < cursor),
    )
    .map(({ from }) => from);
  table.sort(starts, (a, b) => (isForward ? a < b : a > b));
  if (starts.length === 0) return;
  const target = shown.positionOf(starts[math.min(vim.api.nvim_get_vvar("count1"), starts.length) - 1]);
  if (vim.api.nvim_get_mode().mode === "n") vim.cmd("normal! m'");
  vim.api.nvim_win_set_cursor(0, [target.line, target.column - 1]);
  if (vim.api.nvim_get_mode().mode === "n") vim.cmd("normal! zv");
}
