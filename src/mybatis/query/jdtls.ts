// jdtls refines an answer where our own runs out. Absent, busy or empty, it changes nothing.
import type { Position } from "../base/lines";
import { capture } from "../base/text";
import { characterAt } from "../base/units";
import { config } from "../config";
import { realPath, relativeTo } from "../disk/files";
import { loadedBufferOf } from "../project/editor/buffers";
import { suspend } from "../project/tasks";

function jdtlsClients(buffer?: number): LspClient[] {
  // Asking for `vim.lsp` would load it, and no client can exist before it is loaded.
  if (!config().jdtls.enabled || _G.package.loaded["vim.lsp"] === undefined) return [];
  return vim.lsp.get_clients({ bufnr: buffer, name: "jdtls" });
}

export function jdtlsClient(buffer?: number): LspClient | undefined {
  return jdtlsClients(buffer)[0];
}

/** The client that serves a file, which need not be open. */
export function jdtlsFor(file: string): LspClient | undefined {
  const buffer = loadedBufferOf(file);
  const attached = buffer === undefined ? undefined : jdtlsClient(buffer);
  return (
    attached ??
    jdtlsClients().find(({ root_dir }) => root_dir !== undefined && relativeTo(realPath(root_dir), file) !== undefined)
  );
}

/** Neovim 0.10 takes a client's methods without `self`, and 0.12 deprecates that. */
function send(client: LspClient, method: string, params: unknown, handler: LspHandler): () => void {
  const isOld = vim.fn.has("nvim-0.11") === 0;
  // With no buffer named, the pending changes of all are sent first.
  const [, id] = isOld ? client.request(method, params, handler) : client.request(client, method, params, handler);
  return () => {
    if (id === undefined) return;
    if (isOld) client.cancel_request(id);
    else client.cancel_request(client, id);
  };
}

/** Call it in a task. */
export function askJdtls(
  client: LspClient,
  method: string,
  params: unknown,
  patience: number,
): { result?: unknown; failure?: string } {
  return suspend((resume) => {
    let isAnswered = false;
    const cancel = send(client, method, params, (failure, result) => {
      isAnswered = true;
      resume({ result: result === vim.NIL ? undefined : result, failure: failure?.message });
    });
    vim.defer_fn(() => {
      if (!isAnswered) cancel();
      resume({ failure: "it gave no answer in time" });
    }, patience);
  });
}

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
