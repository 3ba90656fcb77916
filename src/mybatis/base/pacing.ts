let pacer: (() => void) | undefined;

/**
 * Marks a point where long work may be suspended so that the editor can run.
 * Lua cannot suspend inside `pcall`, a sort's comparison or a `gsub` callback, so never reach it from those.
 */
export function breathe(): void {
  if (pacer !== undefined) pacer();
}

export function setPacer(next: (() => void) | undefined): void {
  pacer = next;
}
