let pacer: (() => void) | undefined;
let breaths = 0;

/** Reading the clock costs more than most steps between two breaths. */
const BREATHS_PER_LOOK = 8;

/**
 * Marks a point where long work may be suspended so that the editor can run.
 * Lua cannot suspend inside `pcall`, a sort's comparison or a `gsub` callback, so never reach it from those.
 */
export function breathe(): void {
  if (pacer !== undefined && ++breaths % BREATHS_PER_LOOK === 0) pacer();
}

/** As `breathe`, after a step that may itself take a millisecond. */
export function breatheDeeply(): void {
  if (pacer !== undefined) pacer();
}

export function setPacer(next: (() => void) | undefined): void {
  pacer = next;
}
