// Quick fixes. Each is one edit that the client applies to a buffer.
import { positionAt } from "../base/lines";
import { distinct, gather, preferring } from "../base/lists";
import { ignoringFixes } from "../features/diagnostics/ignores";
import type { Fix } from "../features/diagnostics/problem";
import { fixesFor } from "../features/fixes/fixes";
import { ask } from "../project/asking";
import { overlayOf } from "../project/editor/buffers";
import { asShown } from "../project/editor/columns";
import { overlaySource } from "../project/editor/overlays";
import { isIndexed } from "../project/editor/registry";
import { findingsIn } from "../query/findings";
import { originOf, projectFor } from "../query/origin";
import { type Finding, syntaxFindings } from "../query/severities";
import { land } from "../ui/landing";
import { SHOW_COMMAND } from "./capabilities";
import { toDiagnostic } from "./diagnostic";
import { bufferOf, type DocumentParams, fromLsp, rangeOf } from "./positions";

const AUTOMATIC = 2;

interface ActionParams extends DocumentParams {
  range: LspRange;
  context?: { only?: string[]; triggerKind?: number };
}

type ShowArguments = [filename: string, lnum: number, col: number];

function toAction(root: string, fix: Fix, diagnostic: unknown): unknown {
  const { title, source, text, cursorAt } = fix;
  const filename = vim.fs.joinpath(root, source.path);
  const range = rangeOf(asShown(root, source), fix);
  const edit = { changes: { [vim.uri_from_fname(filename)]: [{ range, newText: text }] } };
  const cursor = cursorAt === undefined ? undefined : positionAt({ text }, cursorAt);
  const command = cursor && {
    title,
    command: SHOW_COMMAND,
    arguments: [filename, range.start.line + cursor.line, cursor.column],
  };
  return { title, kind: "quickfix", diagnostics: [diagnostic], edit, command };
}

export function codeActions(params: ActionParams): unknown[] {
  const buffer = bufferOf(params);
  const { only = ["quickfix"], triggerKind } = params.context ?? {};
  const project = projectFor(buffer);
  const overlay = only.includes("quickfix") ? overlayOf(project, buffer) : undefined;
  if (overlay === undefined) return [];
  const [start, end] = [fromLsp(buffer, params.range.start), fromLsp(buffer, params.range.end)];
  const source = overlaySource(overlay);
  const shown = asShown(project.root, source);
  const isOnLines = ({ from, to }: Finding) =>
    positionAt(source, from).line <= end.line && positionAt(source, to).line >= start.line;
  const isTouched = ({ from, to }: Finding) => from <= shown.offsetOf(end) && to >= shown.offsetOf(start);
  const actionsFor = (findings: Finding[], cures: (finding: Finding) => Fix[]) => {
    const meant = preferring(
      findings.filter((each) => isOnLines(each)),
      isTouched,
    );
    const offer = (finding: Finding, fixes: Fix[]) =>
      fixes.map((fix) => toAction(project.root, fix, toDiagnostic(shown, finding)));
    const ignorable = distinct(meant, ({ code, from }) => `${code} ${positionAt(source, from).line}`);
    return gather(meant, (each) => offer(each, cures(each))).concat(
      gather(ignorable, (each) => offer(each, ignoringFixes(source, each))),
    );
  };
  if (!isIndexed(project)) {
    const ofSyntax = actionsFor(syntaxFindings(project.root, source), ({ edits = [] }) =>
      edits.map((edit) => ({ ...edit, source })),
    );
    // Plugins that show a light bulb ask unbidden, which must not start a first index.
    if (ofSyntax.length > 0 || triggerKind === AUTOMATIC) return ofSyntax;
  }
  return ask(project, {
    overlay: originOf(buffer),
    answer: (view) =>
      actionsFor(findingsIn(view, project.root, overlay.path), (finding) => fixesFor(view, source, finding)),
  });
}

/** Takes the user into the statement that a fix has just written. */
export function executeCommand(params: { command: string; arguments?: ShowArguments }): undefined {
  if (params.command !== SHOW_COMMAND || params.arguments === undefined) return;
  const [filename, lnum, col] = params.arguments;
  vim.schedule(() => {
    land({ filename, path: vim.fs.basename(filename), lnum, col }, "edit", "new statement");
  });
}
