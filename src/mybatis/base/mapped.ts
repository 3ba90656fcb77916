import type { Span } from "./span";

/** Text that was decoded from a stretch of a file, and where each of its bytes came from. */
export interface Mapped {
  text: string;
  /** The offset of the stretch. */
  from: number;
  /** For each byte, and for the end, the offset of what it was decoded from. Absent where nothing was decoded. */
  origins?: number[];
}

export function emptyMapped(from: number): Mapped & { pieces: string[]; origins: number[] } {
  return { text: "", from, pieces: [], origins: [] };
}

type Growing = ReturnType<typeof emptyMapped>;

export function addCopied(into: Growing, text: string, from: number): void {
  into.pieces.push(text);
  for (const at of $range(from, from + text.length - 1)) into.origins.push(at);
}

export function addDecoded(into: Growing, text: string, from: number): void {
  into.pieces.push(text);
  for (let left = text.length; left > 0; left--) into.origins.push(from);
}

export function finished({ from, pieces, origins }: Growing, to: number): Mapped {
  origins.push(to);
  return { text: table.concat(pieces), from, origins };
}

/** A span of the decoded text, in the file. It covers the whole of each reference or escape that it touches. */
export function originOf({ from: start, origins }: Mapped, { from, to }: Span): Span {
  if (origins === undefined) return { from: start + from - 1, to: start + to - 1 };
  const at = (offset: number) => origins[math.min(offset, origins.length) - 1];
  let end = to;
  while (to > from && end < origins.length && at(end) === at(to - 1)) end++;
  return { from: at(from), to: at(end) };
}
