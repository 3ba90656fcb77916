// Spring's Ant-style patterns. They come from users' files, so they are matched here and never run as Lua patterns.
import { splitNames } from "./text";

/** Matches two sequences, where a wildcard stands for any run of items. It backs up to the last wildcard only. */
function matchesRun(
  patternLength: number,
  textLength: number,
  isWildcard: (at: number) => boolean,
  isSame: (patternAt: number, textAt: number) => boolean,
): boolean {
  let [patternAt, textAt, wildcardAt, resumeAt] = [0, 0, -1, 0];
  while (textAt < textLength) {
    if (patternAt < patternLength && isWildcard(patternAt)) {
      [wildcardAt, resumeAt, patternAt] = [patternAt, textAt, patternAt + 1];
    } else if (patternAt < patternLength && isSame(patternAt, textAt)) {
      [patternAt, textAt] = [patternAt + 1, textAt + 1];
    } else if (wildcardAt >= 0) {
      [patternAt, textAt, resumeAt] = [wildcardAt + 1, resumeAt + 1, resumeAt + 1];
    } else {
      return false;
    }
  }
  while (patternAt < patternLength && isWildcard(patternAt)) patternAt++;
  return patternAt === patternLength;
}

/** `*` and `?` within one name. */
export function matchesName(pattern: string, name: string): boolean {
  // Nearly all are a plain name, or an ending such as `*.xml`.
  const [star, ending] = string.match(pattern, "^(%*?)([^*?]*)$");
  if (ending !== undefined) return star === "" ? name === ending : name.endsWith(ending);
  const at = (text: string, index: number) => string.sub(text, index + 1, index + 1);
  return matchesRun(
    pattern.length,
    name.length,
    (index) => at(pattern, index) === "*",
    (patternAt, nameAt) => at(pattern, patternAt) === "?" || at(pattern, patternAt) === at(name, nameAt),
  );
}

/** `**` stands for any number of folders or packages. */
export function matchesSegments(pattern: string, path: string, separator: string): boolean {
  const segmentsOf = (text: string) => splitNames(text, 1, separator).filter(({ name }) => name !== "");
  const [wanted, given] = [segmentsOf(pattern), segmentsOf(path)];
  return matchesRun(
    wanted.length,
    given.length,
    (index) => wanted[index].name === "**",
    (patternAt, pathAt) => matchesName(wanted[patternAt].name, given[pathAt].name),
  );
}
