// Checks buffers one after the other, those on the screen first, and publishes their diagnostics.
import type { Source } from "../parser/source";
import { type Overlay, overlayOf } from "../project/editor/buffers";
import { asShown } from "../project/editor/columns";
import { overlaySource } from "../project/editor/overlays";
import type { Project } from "../project/project";
import { runTask } from "../project/tasks";
import { loadLayers } from "../query/origin";
import { type Finding, syntaxFindings } from "../query/severities";
import { publish } from "./clients";
import { toDiagnostic } from "./diagnostic";
import { withoutHalfTyped } from "./typing";

/** @noSelf */
export interface Check {
  buffer: number;
  project: Project;
  /** Without it only the syntax is checked. */
  usesIndex: boolean;
  /** Called before publishing, when the buffer turns out to hold a mapper interface or a finding. */
  attach: () => void;
  askAgain: () => void;
}

interface Examined {
  source: Source;
  findings: Finding[];
  needsClient: boolean;
}

let queue: Check[] = [];
let isRunning = false;

function examineWithIndex(overlay: Overlay, source: Source): Examined {
  loadLayers();
  const { ask } = require("../project/asking") as typeof import("../project/asking");
  const { findingsIn } = require("../query/findings") as typeof import("../query/findings");
  const rules = require("../features/diagnostics/diagnostics") as typeof import("../features/diagnostics/diagnostics");
  const { project, path } = overlay;
  return ask(project, {
    overlay,
    answer: (view) => {
      const findings = findingsIn(view, project.root, path);
      return {
        source,
        findings,
        needsClient: findings.length > 0 || rules.mapperInterfacesIn(view, source).length > 0,
      };
    },
  });
}

function examine({ buffer, project, usesIndex }: Check): Examined | undefined {
  const overlay = vim.api.nvim_buf_is_loaded(buffer) ? overlayOf(project, buffer) : undefined;
  if (overlay === undefined) return undefined;
  const source = overlaySource(overlay);
  if (usesIndex) return examineWithIndex(overlay, source);
  return { source, findings: syntaxFindings(project.root, source), needsClient: false };
}

function show({ buffer, project, attach, askAgain }: Check, { source, findings, needsClient }: Examined): void {
  if (needsClient) attach();
  const shown = asShown(project.root, source);
  const due = withoutHalfTyped(buffer, source, shown, findings, askAgain);
  publish(
    buffer,
    due.map((finding) => toDiagnostic(shown, finding)),
  );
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
      show(check, result);
    }
  };
  // Nobody asked, so nobody is told of a failure: the next command meets it too, and says so.
  const giveUp = () => {
    finish(undefined);
  };
  runTask(() => examine(check), finish, giveUp, isCurrent);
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
