// Spring's `${key:default}`, and the `@key@` that Maven fills in.
import { gather } from "../base/lists";
import { breathe } from "../base/pacing";
import type { Span } from "../base/span";
import { capture, includes, matches, replaced } from "../base/text";
import type { Value } from "../parser/java/values";
import { type Document, itemsOf, textOf } from "../parser/settings/document";
import { listItems, relaxedKey, type Setting } from "../parser/settings/facts";

/** @noSelf */
export interface Environment {
  document: Document;
  buildProperty: (name: string) => string | undefined;
  /** The text of a Java expression in a file. */
  constant: (path: string, code: Value) => string | undefined;
}

export interface Place extends Span {
  path: string;
}

export interface Filled {
  /** A placeholder that stays is `${key}`. */
  text: string;
  /** The text with every value filled in that the sources have. */
  likelyText: string;
  /** The setting, then each that it only passes on. */
  origins: Place[];
  branch?: number;
  /** Some part has no value in the sources, or goes through code. */
  isOpen: boolean;
}

const DEEPEST = 5;
const LONGEST_TEXT = 2000;

/** `keeps` says which values are only one choice among several, so that their placeholders stay. */
function fill(environment: Environment, text: string, keeps: (value: string) => boolean, depth: number): string {
  breathe();
  if (depth > DEEPEST || text.length > LONGEST_TEXT) return "${?}";
  const pieces: string[] = [];
  let [from, length] = [1, 0];
  for (;;) {
    const [at, last] = string.find(text, "%$%b{}", from);
    if (at === undefined || length > LONGEST_TEXT) return table.concat(pieces) + string.sub(text, from);
    const content = string.sub(text, at + 2, last - 1);
    const key = capture(content, "^[^:]*") ?? "";
    const property = environment.document.get(relaxedKey(key));
    const written = (property && textOf(property)) ?? environment.buildProperty(key) ?? capture(content, ":(.*)");
    const value = written === undefined ? undefined : fill(environment, withoutMavenMarks(written), keeps, depth + 1);
    const piece = value === undefined || keeps(value) ? `\${${key}}` : value;
    pieces.push(string.sub(text, from, at - 1), piece);
    [from, length] = [last + 1, length + piece.length + 20];
  }
}

function withoutMavenMarks(text: string): string {
  return includes(text, "@") ? replaced(text, "@([%w_.-]+)@", "${%1}") : text;
}

/** In a location, a placeholder whose value is one word picks among files, as for each database. */
export function filledIn(
  environment: Environment,
  setting: Setting,
  isLocation: boolean,
  outer: Place[] = [],
): Filled[] {
  const { path, from, to, code, branch, isApproximate } = setting;
  const written = withoutMavenMarks(code === undefined ? setting.name : (environment.constant(path, code) ?? "${?}"));
  const origins = outer.concat([{ path, from, to }]);
  const key = capture(written, "^%${([^{}:]*)[^{}]*}$");
  const property = key === undefined || outer.length > 0 ? undefined : environment.document.get(relaxedKey(key));
  if (property !== undefined)
    return gather(itemsOf(property), (item) =>
      filledIn(environment, { ...item, branch, isApproximate }, isLocation, origins),
    );
  const likely = listItems(
    fill(environment, written, () => false, 0),
    1,
  );
  const general = listItems(
    fill(environment, written, (value) => isLocation && key === undefined && matches(value, "^[%w_-]+$"), 0),
    1,
  );
  return likely.map(({ name }, index) => ({
    text: general[index]?.name ?? name,
    likelyText: name,
    origins,
    branch,
    isOpen: isApproximate === true || includes(name, "${"),
  }));
}

/** Each placeholder stands for any text within one name. */
export function withWildcards(text: string): string {
  return includes(text, "${") ? replaced(text, "%$%b{}", "*") : text;
}

/** The package patterns that a setting lists. */
export function packagesIn({ likelyText }: Filled): string[] {
  const packages: string[] = [];
  for (const [pattern] of string.gmatch(withWildcards(likelyText), "[^%s;,]+"))
    if (pattern !== "*") packages.push(pattern);
  return packages;
}
