import type { Opening } from "../landing";

export type Outcome = Opening | "quickfix";
export type Action = Outcome | "next" | "previous" | "close";

export const KEYS: Record<Action, string[]> = {
  next: ["j", "<Down>", "<C-n>"],
  previous: ["k", "<Up>", "<C-p>"],
  edit: ["<CR>", "<2-LeftMouse>"],
  split: ["<C-s>"],
  vsplit: ["<C-v>"],
  tab: ["<C-t>"],
  quickfix: ["<C-q>"],
  close: ["q", "<Esc>", "<C-c>"],
};

/** The most needed come first, since the last are left out on a small screen. */
const HINTS = [
  ["Enter", "open"],
  ["q", "close"],
  ["^Q", "quickfix"],
  ["^S", "split"],
  ["^V", "vsplit"],
  ["^T", "tab"],
];

/** Spreads the hints over footers of the given widths. */
export function footers(widths: number[]): HighlightedText[] {
  let next = 0;
  return widths.map((width) => {
    const footer: HighlightedText = [];
    let room = width;
    for (; next < HINTS.length; next++) {
      const [key, meaning] = HINTS[next];
      room -= ` ${key} ${meaning} `.length;
      if (room < 0) break;
      footer.push([` ${key}`, "MyBatisKey"], [` ${meaning} `, "MyBatisHint"]);
    }
    return footer;
  });
}
