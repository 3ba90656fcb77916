// The protocol's positions, in UTF-16, and ours.
import { fail } from "../base/failure";
import { offsetAt, type Position } from "../base/lines";
import { isInJar } from "../base/paths";
import type { Span } from "../base/span";
import { columnAt, unitCounter } from "../base/units";
import type { Change } from "../features/changes";
import type { Shown } from "../project/editor/columns";
import type { Destination } from "../query/destinations";

export interface DocumentParams {
  textDocument: { uri: string };
}

export interface PositionParams extends DocumentParams {
  position: LspPosition;
}

export function bufferOf({ textDocument }: DocumentParams): number {
  const buffer = vim.uri_to_bufnr(textDocument.uri);
  return vim.api.nvim_buf_is_loaded(buffer) ? buffer : fail(`${textDocument.uri} is not open`);
}

export function fromLsp(buffer: number, { line, character }: LspPosition): Position {
  const text = vim.api.nvim_buf_get_lines(buffer, line, line + 1, false)[0] ?? "";
  return { line: line + 1, column: columnAt(text, character) };
}

function toLsp(shown: Shown, position: Position): LspPosition {
  shown.unitAt ??= unitCounter(shown);
  return { line: position.line - 1, character: shown.unitAt(offsetAt(shown, position)) };
}

export function rangeOf(shown: Shown, { from, to }: Span): LspRange {
  return { start: toLsp(shown, shown.positionOf(from)), end: toLsp(shown, shown.positionOf(to)) };
}

export function locationOf({ filename, shown, lnum, col, length }: Destination): LspLocation {
  const at = (column: number) => toLsp(shown, { line: lnum, column });
  return {
    uri: isInJar(filename) ? filename : vim.uri_from_fname(filename),
    range: { start: at(col), end: at(col + length) },
  };
}

/** Clients change edits in place, so each call gives new tables. */
export function textEditsOf(shown: Shown, changes: Change[]): LspTextEdit[] {
  return changes.map((change) => ({ range: rangeOf(shown, change), newText: shown.recoded(change.text) }));
}
