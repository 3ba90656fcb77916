/** @noSelfInFile */
// The part of Neovim's Lua API that draws: windows, highlights and the command line.

type HighlightedText = [text: string, group: string][];

interface FloatConfig {
  relative: "editor";
  row: number;
  col: number;
  width: number;
  height: number;
  border: "rounded" | "none";
  style?: "minimal";
  focusable?: boolean;
  noautocmd?: boolean;
  title?: string;
  footer?: HighlightedText | string;
}

interface ExtmarkOptions {
  end_col?: number;
  hl_group?: string;
  sign_text?: string;
  sign_hl_group?: string;
  priority?: number;
  ephemeral?: true;
  strict: false;
}

/** @noSelf */
interface SelectOptions<T> {
  prompt: string;
  kind: string;
  format_item: (item: T) => string;
}

/** @noSelf */
interface DecorationProvider {
  /** Gives false to hear of none of its lines. */
  on_win: (event: string, window: number, buffer: number) => boolean;
  on_line: (event: string, window: number, buffer: number, row: number) => void;
}

interface TagStackItem {
  tagname: string;
  from: [buffer: number, line: number, column: number, offset: number];
}

declare namespace vim {
  function in_fast_event(): boolean;
}

declare namespace vim.api {
  function nvim_buf_clear_namespace(buffer: number, namespace: number, from: number, to: number): void;
  function nvim_buf_delete(buffer: number, options: { force: boolean }): void;
  function nvim_buf_set_extmark(
    buffer: number,
    namespace: number,
    row: number,
    column: number,
    options: ExtmarkOptions,
  ): number;
  function nvim_buf_set_lines(buffer: number, from: number, to: number, strict: boolean, lines: string[]): void;
  function nvim_feedkeys(keys: string, mode: string, escapes: false): void;
  function nvim_create_buf(listed: boolean, scratch: boolean): number;
  function nvim_create_namespace(name: string): number;
  function nvim_echo(chunks: HighlightedText, history: boolean, options: Record<string, never>): void;
  function nvim_get_vvar(name: "swapchoice"): string;
  function nvim_get_vvar(name: "count1"): number;
  function nvim_get_current_tabpage(): number;
  function nvim_win_get_tabpage(window: number): number;
  function nvim_strwidth(text: string): number;
  function nvim_list_wins(): number[];
  function nvim_win_get_buf(window: number): number;
  function nvim_list_uis(): { ext_messages?: boolean }[];
  function nvim_open_win(buffer: number, enter: boolean, config: FloatConfig): number;
  function nvim_set_decoration_provider(namespace: number, provider: DecorationProvider): void;
  function nvim__redraw(options: { buf: number; range: [from: number, to: number]; flush: false }): void;
  function nvim_set_current_win(window: number): void;
  function nvim_set_hl(namespace: number, name: string, definition: { link: string; default: true }): void;
  function nvim_set_option_value(name: string, value: unknown, options: { win: number; scope: "local" }): void;
  function nvim_set_vvar(name: "swapchoice", value: string): void;
  function nvim_win_call(window: number, callback: () => void): void;
  function nvim_win_text_height(window: number, options: Record<string, never>): { all: number };
  function nvim_win_close(window: number, force: boolean): void;
  function nvim_win_set_config(window: number, config: FloatConfig): void;
}

declare namespace vim.fn {
  function getchar(peeks: 1): number | string;
  function getcharstr(waits: 0): string;
  function getwininfo(window: number): { width: number; textoff: number }[];
  function getcmdline(): string;
  function getcmdwintype(): string;
  function input(options: { prompt: string; default?: string; cancelreturn: unknown }): unknown;
  function inputrestore(): number;
  function inputsave(): number;
  function interrupt(): void;
  function reg_executing(): string;
  function state(what: "m"): string;
  function win_findbuf(buffer: number): number[];
  function win_gettype(window: number): string;
  function settagstack(window: number, stack: { items: TagStackItem[]; curidx?: number }, action: "t" | "r"): number;
  function gettagstack(window: number): { items: TagStackItem[]; curidx: number };
  function tagfiles(): string[];
  function strdisplaywidth(text: string): number;
}

declare namespace vim.keymap {
  function set(
    mode: string,
    keys: string,
    action: () => void,
    options: { buffer: number; nowait: boolean; desc: string },
  ): void;
}

declare namespace vim.ui {
  function input(options: { prompt: string; default: string }, onConfirm: (text: string | undefined) => void): void;
  function select<T>(items: T[], options: SelectOptions<T>, onChoice: (item: T | undefined) => void): void;
}
