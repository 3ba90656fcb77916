// Text measured in screen cells, of which a Chinese character takes two.
import { replaced, startsCharacter } from "../base/text";

export const ELLIPSIS = "…";

/** Makes any text safe to show on one line. */
export function oneLine(text: string): string {
  const [plain] = string.gsub(text, "[%z%c]+", " ");
  return plain;
}

/** Vimscript takes a string with a NUL for a Blob. It writes a line's NUL as a line feed. */
export function forVim(text: string): string {
  return replaced(text, "%z", "\n");
}

export function widthOf(text: string): number {
  // Unlike nvim_strwidth, this counts the cells of `<e9>`, which is how a stray byte is drawn.
  return string.find(text, "[^ -~]")[0] === undefined ? text.length : vim.fn.strdisplaywidth(forVim(text));
}

/** The longest start of the text that fits. */
function head(text: string, width: number): string {
  let from = 1;
  for (const next of $range(2, text.length + 1)) {
    if (!startsCharacter(text, next)) continue;
    width -= widthOf(string.sub(text, from, next - 1));
    if (width < 0) break;
    from = next;
  }
  return string.sub(text, 1, from - 1);
}

/** The longest end of the text that fits. */
function tail(text: string, width: number): string {
  let from = text.length + 1;
  for (const previous of $range(text.length, 1, -1)) {
    if (!startsCharacter(text, previous)) continue;
    width -= widthOf(string.sub(text, previous, from - 1));
    if (width < 0) break;
    from = previous;
  }
  return string.sub(text, from);
}

/** Fits text into `width` cells by putting an ellipsis in place of one part of it. */
export function shorten(text: string, width: number, drop: "start" | "middle" | "end"): string {
  if (widthOf(text) <= width) return text;
  const room = width - widthOf(ELLIPSIS);
  if (room < 1) return head(text, width);
  const start = head(text, { start: 0, middle: Math.ceil(room / 2), end: room }[drop]);
  return start + ELLIPSIS + (drop === "end" ? "" : tail(text, room - widthOf(start)));
}

export function pad(text: string, width: number): string {
  return text + string.rep(" ", width - widthOf(text));
}
