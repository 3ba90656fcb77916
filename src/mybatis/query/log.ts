// Jumps from a statement's id in a log.
import type { Position } from "../base/lines";
import { pathIn } from "../base/paths";
import { afterLast, capture } from "../base/text";
import { buildFileIn } from "../disk/builds";
import { kindAt, realPathOfName } from "../disk/files";
import { bindLoggedNames } from "../features/logged-ids";
import { loggedNamesAt } from "../parser/log/names";
import type { Overlay } from "../project/editor/buffers";
import { fileOf, isIndexed, projectOf } from "../project/editor/registry";
import type { Project } from "../project/project";
import { type Answer, answerIn } from "./jump";
import { logAround } from "./log-lines";
import { projectFor } from "./origin";

const ROWS_OF_A_LINE = 200;

export function loggedNames(buffer: number, position: Position): string[] {
  const { lines, index, column } = logAround(buffer, position, ROWS_OF_A_LINE);
  return loggedNamesAt(lines[index] ?? "", column);
}

/** A log may lie anywhere, and a terminal names the folder that it was started in. */
export function projectOfLog(buffer: number): Project {
  const folder = capture(vim.api.nvim_buf_get_name(buffer), "^term://(.-)//%d+:");
  const file = folder === undefined ? fileOf(buffer) : pathIn(realPathOfName(folder), "file");
  const own = file === undefined ? undefined : projectOf(file);
  const isProject =
    own !== undefined &&
    (isIndexed(own) || kindAt(pathIn(own.root, ".git")) !== undefined || buildFileIn(own.root) !== undefined);
  return isProject ? own : projectFor(undefined);
}

/** Call it in a task. */
export function answerLogged(project: Project, names: string[], overlay?: Overlay): Answer {
  return answerIn(project, overlay, afterLast(names[0], "."), (view) => bindLoggedNames(view, names));
}
