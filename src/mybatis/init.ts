// The public functions. Each loads what it needs when it is first called.
// Their `@param` and `@return` lines are for the Lua language server; see types/annotations.lua.
import type { Status } from "./project/project";
import type { JumpOptions } from "./ui/jump";

/** On an older Neovim, plugin/mybatis.lua says so once, and a config that calls us must not add stack traces. */
const isSupported = vim.fn.has("nvim-0.10") === 1;

/**
 * Optional and repeatable. Each call starts from the defaults.
 * @param options mybatis.Options?
 */
export function setup(options?: unknown): void {
  if (!isSupported) return;
  const problems = (require("./config") as typeof import("./config")).configure(options);
  for (const problem of problems) vim.notify(`MyBatis: ${problem}`, vim.log.levels.WARN);
}

/**
 * Goes to what MyBatis binds the name under the cursor to.
 * @param options mybatis.JumpOptions?
 */
export function jump(options?: JumpOptions): void {
  if (!isSupported) return;
  (require("./ui/jump") as typeof import("./ui/jump")).jump(options);
}

/**
 * Renames what is under the cursor everywhere, in buffers. With no name it asks for one.
 * @param name string?
 */
export function rename(name?: unknown): void {
  if (!isSupported) return;
  (require("./ui/rename") as typeof import("./ui/rename")).rename(name);
}

/** Takes the last rename or code action back, in all its buffers or in none. */
export function undo(): void {
  if (!isSupported) return;
  (require("./ui/undo") as typeof import("./ui/undo")).undo();
}

/** Builds the index anew, in the background. */
export function reindex(): void {
  if (!isSupported) return;
  (require("./ui/reindex") as typeof import("./ui/reindex")).reindex();
}

/** Shows the statement at the cursor with its includes expanded. */
export function sql(): void {
  if (!isSupported) return;
  (require("./ui/sql") as typeof import("./ui/sql")).sql();
}

/** Lists the mistakes of the whole project in quickfix. */
export function check(): void {
  if (!isSupported) return;
  (require("./ui/check") as typeof import("./ui/check")).check();
}

/**
 * The index of the current buffer's project, for a status line. It starts nothing.
 * @return mybatis.Status
 */
export function status(): Status {
  if (!isSupported) return { state: "idle", files: 0, done: 0, total: 0 };
  return (require("./ui/status") as typeof import("./ui/status")).statusAt(vim.api.nvim_get_current_buf());
}
