/** @noSelfInFile */
// The part of Neovim's Lua API that the plugin calls, as it stands in 0.10.

interface QuickfixItem {
  filename: string;
  lnum: number;
  col: number;
  end_lnum?: number;
  end_col?: number;
  text: string;
  type?: string;
}

interface AutocmdEvent {
  buf: number;
  match: string;
  data?: unknown;
}

/** @noSelf */
interface AutocmdOptions {
  group?: number;
  pattern?: string | string[];
  buffer?: number;
  once?: boolean;
  nested?: boolean;
  desc?: string;
  callback: (event: AutocmdEvent) => unknown;
}

/** @noSelf */
interface BufferListeners {
  /** Gives true to hear no more. */
  on_lines: (event: string, buffer: number, tick: number, row: number) => unknown;
  on_reload?: () => void;
  on_detach?: () => void;
}

interface BufferOptions {
  bufhidden: string;
  buflisted: boolean;
  buftype: string;
  endofline: boolean;
  fileformat: string;
  fileencoding: string;
  filetype: string;
  modeline: boolean;
  modifiable: boolean;
  modified: boolean;
  readonly: boolean;
  swapfile: boolean;
  syntax: string;
  tagfunc: string;
}

interface CompletedItem {
  word?: string;
  user_data?: string | { nvim?: { lsp?: { completion_item?: { data?: Record<string, string | undefined> } } } };
}

interface SystemResult {
  code: number;
  signal: number;
  stderr?: string;
}

interface SystemProcess {
  pid: number;
  kill(signal: string | number): void;
}

type Diff = (a: string, b: string, options: { result_type: "indices" }) => [number, number, number, number][];

declare namespace vim {
  const NIL: unknown;
  const bo: Record<number, BufferOptions>;
  const g: { mybatis_message?: string };
  const opt: { directory: { get(): string[] } };
  const o: {
    autoread: boolean;
    background: string;
    cmdheight: number;
    columns: number;
    fileencodings: string;
    lines: number;
    runtimepath: string;
    ruler: boolean;
    shortmess: string;
    showcmd: boolean;
    switchbuf: string;
  };
  const v: {
    completed_item: CompletedItem;
    echospace: number;
    event: { abort?: boolean };
    exiting: unknown;
    progpath: string;
    register: string;
  };
  const log: { levels: { INFO: number; WARN: number; ERROR: number } };

  function cmd(command: string): void;
  const diff: Diff;
  /** It has `diff` from 0.12 on, which deprecates the other. */
  const text: { diff?: Diff };
  function on_key(listener: ((key: string, typed?: string) => void) | undefined, namespace: number): void;
  function deep_equal(a: unknown, b: unknown): boolean;
  function deepcopy<T>(value: T): T;
  function defer_fn(callback: () => void, milliseconds: number): uv.Timer;
  function iconv(text: string, from: string, to: string): string | undefined;
  function inspect(value: unknown, options?: { newline?: string; indent?: string; depth?: number }): string;
  function islist(value: unknown): value is unknown[];
  function notify(message: string, level?: number, options?: { title?: string }): void;
  function schedule(callback: () => void): void;
  function split(text: string, separator: string, options: { plain: true; trimempty?: boolean }): string[];
  function system(
    command: string[],
    options: {
      stdin?: string | boolean;
      stdout?: false | ((error: string | undefined, data: string | undefined) => void);
      env?: Record<string, string>;
    },
    onExit: (result: SystemResult) => void,
  ): SystemProcess;
  function wait(milliseconds: number, until?: () => boolean, interval?: number): boolean;
}

declare namespace vim.api {
  function nvim_buf_attach(buffer: number, sendsBuffer: false, listeners: BufferListeners): boolean;
  function nvim_buf_call(buffer: number, callback: () => void): void;
  function nvim_buf_set_name(buffer: number, name: string): void;
  function nvim_buf_set_text(
    buffer: number,
    row: number,
    column: number,
    endRow: number,
    endColumn: number,
    lines: string[],
  ): void;
  function nvim_buf_get_changedtick(buffer: number): number;
  function nvim_buf_get_lines(buffer: number, from: number, to: number, strict: boolean): string[];
  function nvim_buf_get_name(buffer: number): string;
  function nvim_buf_is_loaded(buffer: number): boolean;
  function nvim_buf_is_valid(buffer: number): boolean;
  function nvim_buf_line_count(buffer: number): number;
  function nvim_clear_autocmds(filter: { group: number; buffer: number; event: string }): void;
  function nvim_get_current_line(): string;
  function nvim_create_augroup(name: string, options: { clear: boolean }): number;
  function nvim_create_autocmd(events: string | string[], options: AutocmdOptions): number;
  function nvim_del_autocmd(id: number): void;
  function nvim_exec_autocmds(event: string, options: { pattern: string; modeline: false; data?: unknown }): void;
  function nvim_get_current_buf(): number;
  function nvim_get_current_win(): number;
  function nvim_get_mode(): { mode: string; blocking: boolean };
  function nvim_call_function(name: string, values: unknown[]): unknown;
  function nvim_parse_cmd(line: string, options: Record<string, never>): { cmd: string };
  function nvim_list_bufs(): number[];
  function nvim_win_get_cursor(window: number): [number, number];
  function nvim_win_is_valid(window: number): boolean;
  function nvim_win_set_cursor(window: number, position: [number, number]): void;
}

declare namespace vim.fn {
  function bufadd(name: string): number;
  function bufload(buffer: number): void;
  function bufwinid(buffer: number): number;
  function getbufinfo(filter: { bufmodified: 1 }): { bufnr: number }[];
  function bufnr(name: string): number;
  function getcwd(): string;
  function has(feature: string): number;
  function matchadd(group: string, pattern: string): number;
  function mkdir(path: string, flags: "p"): number;
  function setqflist(list: [], action: string, what: { title: string; items: QuickfixItem[] }): number;
  function sha256(text: string): string;
  function stdpath(kind: "cache"): string;
  function fnamemodify(path: string, modifiers: ":p"): string;
  function swapinfo(swap: string): { fname?: string; pid?: number; dirty?: number };
  function tempname(): string;
}

declare namespace vim.fs {
  function basename(path: string): string;
  function dirname(path: string): string;
  function normalize(path: string, options?: { expand_env: boolean }): string;
}

declare namespace vim.json {
  function decode(text: string): unknown;
  function encode(value: unknown): string;
}

declare namespace vim.mpack {
  function decode(bytes: string): unknown;
  function encode(value: unknown): string;
}
