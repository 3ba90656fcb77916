import { afterTest } from "./cleanup";
import { Grid } from "./grid";
import { settings } from "./settings";
import { PATIENCE_MS } from "./wait";

export interface ChildOptions {
  columns?: number;
  lines?: number;
  cwd?: string;
  /** More arguments for Neovim, such as `["--cmd", "set cmdheight=0"]`. */
  args?: string[];
  /** A command that runs Neovim in its own place, such as `["env", "HOME=/a"]`. */
  launcher?: string[];
}

interface Process {
  write(this: Process, bytes: string | undefined): void;
  kill(this: Process, signal: string): void;
}

const REQUEST = 0;
const RESPONSE = 1;
/** Neovim answers these even at a prompt. */
const FAST_METHODS = ["nvim_get_mode", "nvim_input"];
const PROMPT_CHECK_MS = 50;
const AT_PROMPT = "the child waits at a prompt";

function unlessAtPrompt<T>(ask: () => T): T | undefined {
  const [isOk, outcome] = pcall(ask);
  if (isOk) return outcome;
  return typeof outcome === "string" && outcome.startsWith(AT_PROMPT) ? undefined : error(outcome, 0);
}

/** A second Neovim with the plugin and a screen, driven as a user would drive it. This process is its UI. */
export class Child {
  private readonly grid = new Grid();
  private readonly replies: Record<number, { fault: [number, string]; result: unknown }> = {};
  private readonly process: Process;
  private lastId = 0;
  private exited = false;

  constructor({ columns = 80, lines = 24, cwd, args = [], launcher = [] }: ChildOptions) {
    const unpacker: (bytes: string, at: number) => LuaMultiReturn<[unknown[] | undefined, number]> =
      vim.mpack.Unpacker();
    const receive = (_fault: unknown, bytes?: string) => {
      let at = 1;
      while (bytes !== undefined && at <= bytes.length) {
        const [message, next] = unpacker(bytes, at);
        at = next;
        if (message !== undefined) this.handle(message);
      }
    };
    const plugin = "lua vim.opt.runtimepath:prepend(vim.env.MYBATIS_ROOT)";
    this.process = vim.system(
      [...launcher, vim.v.progpath, "--embed", "--clean", "-n", "--cmd", plugin, "--cmd", "set shortmess+=I", ...args],
      { stdin: true, stdout: receive, cwd, env: { MYBATIS_ROOT: settings.root } },
      () => (this.exited = true),
    );
    afterTest(() => this.close());
    this.request("nvim_ui_attach", columns, lines, { ext_linegrid: true });
    this.waitFor(() => this.isBlocked() || this.lua("return vim.v.vim_did_enter") === 1);
  }

  /** Types keys, written as in a mapping, and returns when Neovim waits for more. */
  input(keys: string): void {
    let rest = keys;
    while (rest !== "") rest = rest.slice(this.request<number>("nvim_input", rest));
    this.mode();
  }

  /** Runs Lua, where the arguments are `...`, and gives what it returns. */
  lua<T = unknown>(code: string, ...args: unknown[]): T {
    if (this.isBlocked()) this.fail(AT_PROMPT);
    return this.request("nvim_exec_lua", code, args);
  }

  /** The screen's lines as drawn, without trailing spaces. */
  screen(): string[] {
    // Neovim draws before it takes up the next request.
    unlessAtPrompt(() => this.lua("return"));
    return this.grid.lines;
  }

  /** Whether some line of the screen holds this text. */
  shows(text: string): boolean {
    return this.screen().some((line) => line.includes(text));
  }

  resize(columns: number, lines: number): void {
    this.request("nvim_ui_try_resize", columns, lines);
    this.waitFor(() => this.screen().length === lines);
  }

  /**
   * Waits until the predicate holds, and fails with a picture of the screen if it never does.
   * One that runs Lua does not hold at a prompt.
   */
  waitFor(predicate: () => boolean): void {
    const deadline = vim.uv.hrtime() + PATIENCE_MS * 1e6;
    while (!unlessAtPrompt(predicate)) {
      if (vim.uv.hrtime() > deadline) this.fail("timed out");
      vim.wait(10);
    }
  }

  /** Whether Neovim is stuck at a hit-enter prompt or the like. */
  isBlocked(): boolean {
    return this.mode().blocking;
  }

  /** Ends the child as closing its terminal would. */
  close(): void {
    if (this.exited) return;
    this.process.write(undefined);
    if (vim.wait(PATIENCE_MS, () => this.exited, 2)) return;
    this.process.kill("sigkill");
    vim.wait(PATIENCE_MS, () => this.exited, 2);
  }

  hasExited(): boolean {
    return this.exited;
  }

  private mode(): { blocking: boolean } {
    return this.request("nvim_get_mode") ?? { blocking: false };
  }

  private request<T>(method: string, ...args: unknown[]): T {
    const id = ++this.lastId;
    if (!this.exited) this.process.write(vim.mpack.encode([REQUEST, id, method, args]));
    const deadline = vim.uv.hrtime() + PATIENCE_MS * 1e6;
    const isOver = () => id in this.replies || this.exited;
    while (!vim.wait(PROMPT_CHECK_MS, isOver, 1) && vim.uv.hrtime() < deadline) {
      // Background work may raise a prompt just before the request arrives, which then waits behind it.
      if (!FAST_METHODS.includes(method) && this.isBlocked() && !isOver()) this.fail(AT_PROMPT);
    }
    const reply = this.replies[id];
    delete this.replies[id];
    // Typed keys may well quit.
    if (reply === undefined && this.exited && method === "nvim_get_mode") return undefined as T;
    if (reply === undefined) this.fail(this.exited ? "the child has exited" : `no answer to ${method}`);
    if (reply.fault !== vim.NIL) this.fail(reply.fault[1]);
    return (reply.result === vim.NIL ? undefined : reply.result) as T;
  }

  private handle(message: unknown[]): void {
    if (message[0] === RESPONSE)
      this.replies[message[1] as number] = { fault: message[2] as never, result: message[3] };
    else if (message[1] === "redraw") this.grid.apply(message[2] as never);
  }

  private fail(reason: string): never {
    error(`${reason}\n${this.grid.lines.map((line) => `|${line}`).join("\n")}`, 0);
  }
}

/** Starts a child, 80 by 24 unless told otherwise, that is closed after the current spec. */
export function startChild(options: ChildOptions = {}): Child {
  return new Child(options);
}
