// The public functions. Each loads what it needs when it is first called.
import type { Status } from "./project/project";
import type { JumpOptions } from "./ui/jump";

/** Optional and repeatable. Each call starts from the defaults. */
export function setup(options?: unknown): void {
  const problems = (require("./config") as typeof import("./config")).configure(options);
  for (const problem of problems) vim.notify(`MyBatis: ${problem}`, vim.log.levels.WARN);
}

export function jump(options?: JumpOptions): void {
  (require("./ui/jump") as typeof import("./ui/jump")).jump(options);
}

export function reindex(): void {
  (require("./ui/reindex") as typeof import("./ui/reindex")).reindex();
}

export function sql(): void {
  (require("./ui/sql") as typeof import("./ui/sql")).sql();
}

export function check(): void {
  (require("./ui/check") as typeof import("./ui/check")).check();
}

/** The index of the current buffer's project, for a status line. It starts nothing. */
export function status(): Status {
  return (require("./ui/status") as typeof import("./ui/status")).status();
}
