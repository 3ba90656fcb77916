// jdtls refines an answer where our own runs out. Absent, busy or empty, it changes nothing.
import type { Position } from "../base/lines";
import { capture } from "../base/text";
import { characterAt } from "../base/units";
import { config } from "../config";
import { askJdtls, jdtlsClient } from "../project/editor/jdtls";

function request(client: LspClient, buffer: number, method: string, position?: LspPosition): unknown[] {
  const params = { textDocument: { uri: vim.uri_from_bufnr(buffer) }, position };
  return listed(askJdtls(client, method, params, config().jdtls.timeout).result);
}

export function listed(result: unknown): unknown[] {
  return type(result) !== "table" ? [] : vim.islist(result) ? result : [result];
}

function lspPosition(client: LspClient, buffer: number, { line, column }: Position): LspPosition {
  const text = vim.api.nvim_buf_get_lines(buffer, line - 1, line, false)[0] ?? "";
  return { line: line - 1, character: characterAt(text, column, client.offset_encoding) };
}

/** Where the method that is called at `position` is declared: a file, and the line of its name. */
export function declarationOfCall(buffer: number, position: Position): { file: string; line: number } | undefined {
  const client = vim.api.nvim_buf_is_loaded(buffer) ? jdtlsClient(buffer) : undefined;
  if (client === undefined) return undefined;
  const [first] = request(client, buffer, "textDocument/definition", lspPosition(client, buffer, position));
  const { uri, range, targetUri, targetSelectionRange } = (first ?? {}) as Partial<LspLocation & LspLocationLink>;
  const [target, start] = [uri ?? targetUri, (range ?? targetSelectionRange)?.start];
  return target?.startsWith("file:") === true && start !== undefined
    ? { file: vim.uri_to_fname(target), line: start.line + 1 }
    : undefined;
}

const METHOD_SYMBOL = 6;

function holds({ start, end }: LspRange, { line, character }: LspPosition): boolean {
  const isAfterStart = line > start.line || (line === start.line && character >= start.character);
  return isAfterStart && (line < end.line || (line === end.line && character < end.character));
}

function methodAmong(symbols: LspSymbol[], position: LspPosition): string | undefined {
  for (const { name, kind, range, location, children } of symbols) {
    const span = range ?? location?.range;
    if (span === undefined || !holds(span, position)) continue;
    // jdtls writes `find(Long)`.
    const method = kind === METHOD_SYMBOL ? capture(name, "^[^(]+") : methodAmong(children ?? [], position);
    if (method !== undefined) return method;
  }
  return undefined;
}

/** The name of the method whose declaration, with its comment, holds `position`. */
export function methodNameAt(buffer: number, position: Position): string | undefined {
  const client = vim.api.nvim_buf_is_loaded(buffer) ? jdtlsClient(buffer) : undefined;
  if (client === undefined) return undefined;
  const cursor = lspPosition(client, buffer, position);
  return methodAmong(request(client, buffer, "textDocument/documentSymbol") as LspSymbol[], cursor);
}
