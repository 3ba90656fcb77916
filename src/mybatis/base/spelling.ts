import { breathe } from "./pacing";

/** Edits between two words, with a swap of neighbours counted as one. */
function distance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous: number[] = [];
  for (const j of $range(0, b.length)) previous[j] = j;
  for (const i of $range(1, a.length)) {
    const row = [i];
    for (const j of $range(1, b.length)) {
      const [x, y] = [string.byte(a, i), string.byte(b, j)];
      row[j] = math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (x === y ? 0 : 1));
      const isSwap = i > 1 && j > 1 && x === string.byte(b, j - 1) && y === string.byte(a, i - 1);
      if (isSwap) row[j] = math.min(row[j], twoBack[j - 2] + 1);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}

const LONGEST_NAME = 300;

/** The name that `typo` most likely misspells. Letter case is free, and a longer word may be further off. */
export function nearestName(typo: string, names: string[], mostEdits = 3): string | undefined {
  if (typo.length > LONGEST_NAME) return undefined;
  let allowed = math.min(mostEdits, math.max(1, math.floor(typo.length / 3)));
  let nearest: string | undefined;
  for (const name of names) {
    if (name === typo || math.abs(name.length - typo.length) > allowed) continue;
    breathe();
    const edits = distance(string.lower(typo), string.lower(name));
    if (edits < allowed || (edits === allowed && (nearest === undefined || name < nearest))) {
      [allowed, nearest] = [edits, name];
    }
  }
  return nearest;
}

/** Equal for a column and the property that is named after it. */
export function folded(name: string): string {
  const [bare] = string.gsub(string.lower(name), "_", "");
  return bare;
}
