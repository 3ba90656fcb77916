// Checks buffers one after the other, those on the screen first, and publishes their diagnostics.
import { breatheDeeply } from "../base/pacing";
import type { Project } from "../project/project";
import { giveWay, runWhenIdle } from "../project/tasks";
import { showSigns } from "../ui/signs";
import { publish } from "./clients";
import type { Published } from "./edited-first";
import type { Examined } from "./examine";

/** @noSelf */
export interface Check {
  buffer: number;
  project: Project;
  /** Without it only the syntax is checked. */
  usesIndex: boolean;
  editedLine?: number;
  /** Called before publishing, when the buffer turns out to hold a mapper interface or a finding. */
  attach: () => void;
  askAgain: () => void;
}

type Result = Examined & { diagnostics: unknown[] };

const MANY_DIAGNOSTICS = 100;

let queue: Check[] = [];
let isRunning = false;
const published = new LuaMap<number, Published>();

const examining = () => require("./examine") as typeof import("./examine");

/** Lua cannot suspend inside `require`, so the modules are loaded one slice at a time. */
function examine({ buffer, project, usesIndex, editedLine, askAgain }: Check): Result | undefined {
  require("../disk/sources");
  breatheDeeply();
  require("../parser/strict/validity");
  breatheDeeply();
  require("../query/severities");
  breatheDeeply();
  const examined = examining().examine(
    buffer,
    project,
    usesIndex,
    editedLine === undefined ? undefined : { line: editedLine, published: published.get(buffer) },
  );
  if (examined === undefined) return undefined;
  const diagnostics = examining().dueDiagnostics(buffer, project, examined, askAgain);
  // Neovim takes a while to show many, and gets a slice of its own for that.
  if (diagnostics.length > MANY_DIAGNOSTICS) giveWay();
  return { ...examined, diagnostics };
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
  const finish = (result: Result | undefined) => {
    // A timer between two jobs lets the editor read keys.
    vim.defer_fn(runNext, 1);
    if (!isCurrent()) {
      // A write counts as a change too, and no edit follows it to ask again.
      if (tickOf(buffer) !== undefined && !queue.some((each) => each.buffer === buffer)) queue.push(check);
    } else if (result !== undefined) {
      if (result.needsClient) check.attach();
      const { source, findings, signLines } = result;
      check.editedLine = undefined;
      if (signLines === undefined) queue.unshift(check);
      else showSigns(buffer, signLines, source.java !== undefined);
      for (const [each] of published) if (tickOf(each) === undefined) published.delete(each);
      if (findings.length === 0) published.delete(buffer);
      else published.set(buffer, { text: source.text, findings });
      publish(buffer, result.diagnostics);
    }
  };
  // Nobody asked, so nobody is told of a failure: the next command meets it too, and says so.
  const giveUp = () => {
    finish(undefined);
  };
  runWhenIdle(() => examine(check), finish, giveUp, isCurrent);
}

export function enqueueCheck(check: Check): void {
  const { buffer } = check;
  queue = queue.filter((each) => each.buffer !== buffer);
  if (vim.fn.bufwinid(buffer) === -1) queue.push(check);
  else queue.unshift(check);
  if (isRunning) return;
  isRunning = true;
  vim.schedule(runNext);
}
