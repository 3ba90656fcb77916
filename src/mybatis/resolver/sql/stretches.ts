// The stretches of text that make a rendering, and the way back from its offsets to the source.
import type { Span } from "../../base/span";
import { skipBlanks } from "../../parser/bytes";
import { type Piece } from "./pieces";
import { type Branch, type Loop } from "./template";

/** One run of a loop's body. */
export interface Round {
  loop: Loop;
  outer?: Round;
}

/** What is left of a piece, after its first `skipped` bytes. */
export interface Stretch {
  text: string;
  piece: Piece;
  skipped: number;
  branch?: Branch;
  round?: Round;
  isGlued?: boolean;
  /** Its offset in the rendering. */
  at: number;
}

/** Where some text of a rendering was written, in its piece's script. */
export interface Place extends Span {
  piece: Piece;
  branch?: Branch;
  round?: Round;
  /** It stands there byte for byte. */
  isLiteral: boolean;
}

/** The first or last bytes, in upper case. */
export function edgeOf(stretches: Stretch[], length: number, isEnd: boolean): string {
  let edge = "";
  for (let index = 0; index < stretches.length && edge.length < length; index++) {
    const { text } = stretches[isEnd ? stretches.length - 1 - index : index];
    edge = isEnd ? string.sub(text, -length) + edge : edge + string.sub(text, 1, length);
  }
  return string.upper(isEnd ? string.sub(edge, -length) : string.sub(edge, 1, length));
}

export function cutStart(stretches: Stretch[], count: number | "blanks"): void {
  for (const stretch of stretches) {
    const { text } = stretch;
    const cut = count === "blanks" ? skipBlanks(text, 1) - 1 : math.min(count, text.length);
    stretch.text = string.sub(text, cut + 1);
    stretch.skipped += cut;
    if (cut < text.length) return;
    if (count !== "blanks") count -= cut;
  }
}

export function cutEnd(stretches: Stretch[], count: number | "blanks"): void {
  for (const index of $range(stretches.length - 1, 0, -1)) {
    const { text } = stretches[index];
    let kept = count === "blanks" ? text.length : math.max(text.length - count, 0);
    while (count === "blanks" && kept > 0 && string.byte(text, kept) <= 32) kept--;
    stretches[index].text = string.sub(text, 1, kept);
    if (kept > 0) return;
    if (count !== "blanks") count -= text.length;
  }
}

export function placeIn({ piece, skipped, branch, round, text }: Stretch, from: number, to: number): Place {
  const start = piece.from + skipped - 1;
  const span = piece.isLiteral ? { from: start + from, to: start + math.min(to, text.length + 1) } : piece;
  return { from: span.from, to: span.to, piece, branch, round, isLiteral: piece.isLiteral && to <= text.length + 1 };
}

/** Undefined for the end of the text. */
export function placeOf(
  { stretches, text }: { stretches: Stretch[]; text: string },
  { from, to }: Span,
): Place | undefined {
  if (from > text.length) return undefined;
  let [low, high] = [0, stretches.length - 1];
  while (low < high) {
    const middle = math.ceil((low + high) / 2);
    if (stretches[middle].at <= from) low = middle;
    else high = middle - 1;
  }
  const stretch = stretches[low];
  return placeIn(stretch, from - stretch.at + 1, to - stretch.at + 1);
}
