// Checks buffers one after the other, those on the screen first, and publishes their diagnostics.
import { mapperInterfacesIn } from "../features/diagnostics/diagnostics";
import { ask } from "../project/asking";
import { overlayOf } from "../project/editor/buffers";
import { asShown } from "../project/editor/columns";
import { overlaySource } from "../project/editor/overlays";
import type { Project } from "../project/project";
import { runTask } from "../project/tasks";
import { findingsIn } from "../query/findings";
import { publish } from "./clients";
import { toDiagnostic } from "./diagnostic";

/** @noSelf */
interface Check {
  buffer: number;
  project: Project;
  /** Called before publishing, when the buffer turns out to hold a mapper interface or a finding. */
  attach: () => void;
}

interface Examined {
  diagnostics: unknown[];
  needsClient: boolean;
}

let queue: Check[] = [];
let isRunning = false;

function examine({ buffer, project }: Check): Examined | undefined {
  const overlay = vim.api.nvim_buf_is_loaded(buffer) ? overlayOf(project, buffer) : undefined;
  if (overlay === undefined) return undefined;
  const source = overlaySource(overlay);
  return ask(project, {
    overlay,
    answer: (view) => {
      const shown = asShown(project.root, source);
      const diagnostics = findingsIn(view, overlay.path).map((finding) => toDiagnostic(shown, finding));
      return { diagnostics, needsClient: diagnostics.length > 0 || mapperInterfacesIn(view, source).length > 0 };
    },
  });
}

function tickOf(buffer: number): number | undefined {
  return vim.api.nvim_buf_is_loaded(buffer) ? vim.api.nvim_buf_get_changedtick(buffer) : undefined;
}

function runNext(): void {
  const check = queue.shift();
  isRunning = check !== undefined;
  if (check === undefined) return;
  const { buffer } = check;
  const tick = tickOf(buffer);
  const isCurrent = () => tickOf(buffer) === tick;
  const finish = (result: Examined | undefined) => {
    // A timer between two jobs lets the editor read keys.
    vim.defer_fn(runNext, 1);
    if (!isCurrent()) {
      // A write counts as a change too, and no edit follows it to ask again.
      if (tickOf(buffer) !== undefined && !queue.some((each) => each.buffer === buffer)) queue.push(check);
    } else if (result !== undefined) {
      if (result.needsClient) check.attach();
      publish(buffer, result.diagnostics);
    }
  };
  // Nobody asked, so nobody is told of a failure: the next command meets it too, and says so.
  const giveUp = () => {
    finish(undefined);
  };
  runTask(() => examine(check), finish, giveUp, isCurrent);
}

export function enqueueCheck(buffer: number, project: Project, attach: () => void): void {
  const check = { buffer, project, attach };
  queue = queue.filter((each) => each.buffer !== buffer);
  if (vim.fn.bufwinid(buffer) === -1) queue.push(check);
  else queue.unshift(check);
  if (isRunning) return;
  isRunning = true;
  vim.schedule(runNext);
}
