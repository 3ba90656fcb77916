/** Long enough for a busy machine. A passing spec never waits for it, and `MYBATIS_PATIENCE` makes a failing one quick. */
export const PATIENCE_MS = Number(os.getenv("MYBATIS_PATIENCE") ?? 60_000);

/** Runs the event loop until the condition holds, and fails the spec if it never does. */
export function waitUntil(what: string, condition: () => boolean, milliseconds = PATIENCE_MS): void {
  if (!vim.wait(milliseconds, condition, 2)) error(`timed out waiting for ${what}`, 2);
}
