import type { Span } from "../../base/span";

/** A replacement that mends a fault. */
export interface Edit extends Span {
  title: string;
  text: string;
  /** Further replacements in the same file, which go with it. */
  more?: (Span & { text: string })[];
}

/** A mistake that the file's own text proves. */
export interface Fault extends Span {
  code: "malformed-xml" | "invalid-mapper" | "invalid-mapping" | "bad-expression";
  message: string;
  edits?: Edit[];
  /** What the user is still writing while the cursor is in it. The fault's own line, unless given. */
  construct?: Span;
}

/** More would tell nothing new, and each may cost a search through the file. */
export const MOST_FAULTS = 200;

export function faultAt({ from, to }: Span, code: Fault["code"], message: string, ...edits: Edit[]): Fault {
  return { from, to, code, message, edits };
}

export function changeTo({ from, to }: Span, text: string): Edit {
  return { from, to, text, title: `Change to "${text}"` };
}

export function insertion(at: number, text: string, title: string): Edit {
  return { from: at, to: at, text, title };
}

export function removal({ from, to }: Span, title: string): Edit {
  return { from, to, text: "", title };
}

export function spanAt(from: number, length = 1): Span {
  return { from, to: from + length };
}

/** The end of a message that has a name to suggest. */
export function suggestion(name: string | undefined): string {
  return name === undefined ? "" : `; did you mean ${name}?`;
}
