// Whether a name just misses another.
import { folded, nearestName } from "../../../base/spelling";
import { replaced } from "../../../base/text";

const SHORTEST_TYPO = 5;

/** `is_open` and `open` are often meant for each other. */
export function stemOf(name: string): string {
  return folded(replaced(replaced(name, "^[iI][sS]_", ""), "^is(%u)", "%1"));
}

/** Names that differ in their numbers, or in the first letter of a word, are two things. */
export function isTypoOf(written: string, meant: string): boolean {
  const [a, b] = [folded(written), folded(meant)];
  if (math.min(a.length, b.length) < SHORTEST_TYPO || math.abs(a.length - b.length) > 1) return false;
  const isNumbered = replaced(a, "%d", "") === replaced(b, "%d", "");
  return !isNumbered && string.sub(a, 1, 1) === string.sub(b, 1, 1) && nearestName(a, [b], 1) !== undefined;
}

/** As `proc_def_id` and `process_def_id`: one word of several is cut short. */
export function isShortFor(written: string, meant: string): boolean {
  const [a, b] = [string.lower(written).split("_"), string.lower(meant).split("_")];
  const apart = a.filter((word, index) => word !== b[index]);
  if (a.length !== b.length || a.length < 2 || apart.length !== 1) return false;
  const [word, other] = [apart[0], b[a.indexOf(apart[0])]];
  return (
    math.min(word.length, other.length) >= 3 &&
    (word.startsWith(other) || other.startsWith(word)) &&
    replaced(word, "%d", "") !== replaced(other, "%d", "")
  );
}
