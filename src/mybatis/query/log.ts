// Jumps from a statement's id in a log.
import type { Position } from "../base/lines";
import { distinct } from "../base/lists";
import { pathIn } from "../base/paths";
import { afterLast, capture } from "../base/text";
import { buildFileIn } from "../disk/builds";
import { kindAt, realPathOfName } from "../disk/files";
import { bindLoggedNames } from "../features/logged-ids";
import type { Logged } from "../parser/log/lines";
import type { Context } from "../parser/log/marks";
import { loggedNamesAt } from "../parser/log/names";
import { ask } from "../project/asking";
import type { Overlay } from "../project/editor/buffers";
import { fileOf, isIndexed, projectNear, projectOf } from "../project/editor/registry";
import type { Project } from "../project/project";
import { type Answer, answerIn } from "./jump";
import { logAround, plainLine } from "./log-lines";
import { projectFor, putToUse } from "./origin";

const ROWS_OF_A_LINE = 200;

export function loggedNames(buffer: number, position: Position): string[] {
  const { lines, index, column } = logAround(buffer, position, ROWS_OF_A_LINE);
  const line = lines[index] ?? "";
  return distinct(loggedNamesAt(line, column).concat(loggedNamesAt(plainLine(line), 0)));
}

/** A log may lie anywhere, and a terminal names the folder that it was started in. */
function projectAround(buffer: number): Project | undefined {
  const folder = capture(vim.api.nvim_buf_get_name(buffer), "^term://(.-)//%d+:");
  const file = folder === undefined ? fileOf(buffer) : pathIn(realPathOfName(folder), "file");
  const own = file === undefined ? undefined : projectOf(file);
  return own !== undefined && isProject(own) ? own : undefined;
}

function isProject(project: Project): boolean {
  return (
    isIndexed(project) || kindAt(pathIn(project.root, ".git")) !== undefined || buildFileIn(project.root) !== undefined
  );
}

export function projectOfLog(buffer: number): Project {
  return projectAround(buffer) ?? projectFor(undefined);
}

/** Call it in a task. */
export function contextOfLog(buffer: number, logged: Logged, onProject: (root: string) => void): Context {
  const project = projectAround(buffer) ?? projectNear(undefined);
  if (project === undefined || !isProject(project)) return { comments: [] };
  onProject(project.root);
  putToUse(project);
  const { contextOf } = require("../features/logged-sql") as typeof import("../features/logged-sql");
  return ask(project, {
    needsScan: ({ comments }) => comments.length === 0,
    answer: (view) => contextOf(view, logged),
  });
}

/** Call it in a task. */
export function answerLogged(project: Project, names: string[], overlay?: Overlay): Answer {
  return answerIn(project, overlay, afterLast(names[0], "."), (view) => bindLoggedNames(view, names));
}
