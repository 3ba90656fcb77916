import type { Opening } from "../landing";

export type Outcome = Opening | "quickfix";
export type Action = Outcome | "next" | "previous" | "filter" | "close";

export const KEYS: Record<Action, string[]> = {
  next: ["j", "<Down>", "<C-n>"],
  previous: ["k", "<Up>", "<C-p>"],
  edit: ["<CR>", "<2-LeftMouse>"],
  split: ["<C-s>"],
  vsplit: ["<C-v>"],
  tab: ["<C-t>"],
  quickfix: ["<C-q>"],
  filter: ["/"],
  close: ["q", "<Esc>", "<C-c>"],
};

/** The most needed come first, since the last are left out on a small screen. */
const HINTS = [
  ["Enter", "open"],
  ["q", "close"],
  ["/", "filter"],
  ["^Q", "quickfix"],
  ["^S", "split"],
  ["^V", "vsplit"],
  ["^T", "tab"],
];

/** Spreads the hints over footers of the given widths. */
export function footers(widths: number[]): HighlightedText[] {
  const [rooms, spread] = [widths.slice(), widths.map((): HighlightedText => [])];
  for (const [key, meaning] of HINTS) {
    const cells = ` ${key} ${meaning} `.length;
    const index = rooms.findIndex((room) => room >= cells);
    if (index < 0) break;
    rooms[index] -= cells;
    spread[index].push([` ${key}`, "MyBatisKey"], [` ${meaning} `, "MyBatisHint"]);
  }
  return spread;
}
