/** @noSelfInFile */
// The part of the protocol and of `vim.lsp` that the plugin uses.

interface LspPosition {
  line: number;
  character: number;
}

interface LspRange {
  start: LspPosition;
  end: LspPosition;
}

interface LspTextEdit {
  range: LspRange;
  newText: string;
}

interface LspWorkspaceEdit {
  changes?: Record<string, LspTextEdit[]>;
  /** One that creates, moves or deletes a file has neither part. */
  documentChanges?: { textDocument?: { uri: string }; edits?: LspTextEdit[] }[];
}

interface LspLocation {
  uri: string;
  range: LspRange;
}

interface LspLocationLink {
  targetUri: string;
  targetSelectionRange: LspRange;
}

/** A DocumentSymbol has a `range`, and a SymbolInformation a `location`. */
interface LspSymbol {
  name: string;
  kind: number;
  detail?: string;
  containerName?: string;
  range?: LspRange;
  selectionRange?: LspRange;
  location?: LspLocation;
  children?: LspSymbol[];
}

interface LspError {
  code: number;
  message: string;
}

type LspHandler = (failure: LspError | undefined, result: unknown, id?: number) => void;

type LspClientMethod = (...parameters: unknown[]) => LuaMultiReturn<[boolean, number | undefined]>;

/**
 * Its methods take the client first from Neovim 0.11 on, and must not on 0.10.
 * @noSelf
 */
interface LspClient {
  id: number;
  name: string;
  offset_encoding: string;
  root_dir?: string;
  request: LspClientMethod;
  cancel_request: LspClientMethod;
  notify: LspClientMethod;
}

/** @noSelf */
interface LspDispatchers {
  notification: (method: string, params: unknown) => void;
  on_exit: (code: number, signal: number) => void;
}

/** @noSelf */
interface LspServer {
  request: (
    method: string,
    params: unknown,
    reply: LspHandler,
    onReplied?: (id: number) => void,
  ) => LuaMultiReturn<[boolean, number]>;
  notify: (method: string, params: unknown) => boolean;
  is_closing: () => boolean;
  terminate: () => void;
}

/** @noSelf */
interface LspConfig {
  name: string;
  root_dir: string;
  cmd: (dispatchers: LspDispatchers) => LspServer;
  on_attach: (client: LspClient, buffer: number) => void;
}

/** @noSelf */
interface LspStartOptions {
  bufnr: number;
  reuse_client: (client: LspClient) => boolean;
}

declare namespace vim {
  function uri_from_bufnr(buffer: number): string;
  function uri_from_fname(path: string): string;
  function uri_to_bufnr(uri: string): number;
  function uri_to_fname(uri: string): string;
}

declare namespace vim.lsp {
  function buf_detach_client(buffer: number, client: number): void;
  function buf_is_attached(buffer: number, client: number): boolean;
  function buf_attach_client(buffer: number, client: number): boolean;
  function tagfunc(pattern: string, flags: string): unknown;
  function get_clients(filter: { bufnr?: number; name?: string; id?: number; method?: string }): LspClient[];
  function start(config: LspConfig, options: LspStartOptions): number | undefined;
}

type ClientFilter = (client: LspClient) => boolean;

declare namespace vim.lsp.buf {
  function rename(name: string | undefined, options: { filter: ClientFilter }): void;
}

interface EditorDiagnostic {
  lnum: number;
  col: number;
  end_lnum: number;
  end_col: number;
  severity: number;
  code: string;
  source: string;
  message: string;
}

declare namespace vim.diagnostic {
  function set(namespace: number, buffer: number, diagnostics: EditorDiagnostic[]): void;
  function reset(namespace: number, buffer: number): void;
}
