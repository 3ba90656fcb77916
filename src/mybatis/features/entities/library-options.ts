// The options of the libraries beside MyBatis. They may be set in settings or in code.
import { isRelated } from "../../application/copies";
import { isTest, moduleOf } from "../../application/modules";
import { distinct, gather } from "../../base/lists";
import { capitalized, capture, includes, matches, replaced, wordsIn } from "../../base/text";
import { Key } from "../../index/keys";
import { cached } from "../../index/result-cache";
import { remember, sourcesAt, type View } from "../../index/view";
import { textOf } from "../../parser/settings/document";
import { relaxedKey } from "../../parser/settings/facts";
import { documentsOf, type Source } from "../../parser/source";
import { pathsThatSpell } from "../uses/call-sites";

export interface Library {
  /** Of its keys in Boot's files, in the relaxed spelling. Without one, those files do not count. */
  prefix?: string;
  /** What any XML or code that sets it up spells. */
  mark: string;
}

export const PLUS: Library = { prefix: "mybatisplus.", mark: "batis" };
export const TK: Library = { prefix: "mapper.", mark: "tk.mybatis" };
export const PAGE_HELPER: Library = { prefix: "pagehelper.", mark: "pagehelper" };

/** The value of an option that code or a placeholder computes. */
export const COMPUTED = "?";

function inDocuments(source: Source, { prefix }: Library, name: string): string[] {
  const values: string[] = [];
  for (const document of prefix === undefined ? [] : documentsOf(source))
    for (const [key, property] of document)
      if (includes(`.${key}`, `.${prefix ?? ""}`) && key.endsWith(`.${relaxedKey(name)}`))
        values.push(textOf(property));
  return values;
}

/** `name="x" value="v"`, `"x", "v"`, `<prop key="x">v`, a line `x=v`, `setX(v)` and Kotlin's `x = v`. */
function inCode(source: Source, name: string): string[] {
  const isXml = source.java === undefined;
  const text = isXml
    ? replaced(source.text, "<!%-%-.-%-%->", "")
    : replaced(replaced(source.text, "%f[^%s]/%*.-%*/", ""), "%f[^%s]//[^\n]*", "");
  const spellings = [name, `set${capitalized(name)}`, `is${capitalized(name)}`];
  return gather(wordsIn(text), (word) => {
    if (!spellings.includes(word.name)) return [];
    const rest = string.sub(text, word.to, word.to + 300);
    const quoted =
      capture(rest, "^[\"']%s+value%s*=%s*[\"']([^\"']*)") ?? capture(rest, '^"?%s*[,(=]%s*"([^"]*)"%s*[)\r\n]');
    const bare = isXml
      ? (capture(rest, "^[\"']%s*>%s*<value>%s*([^<%s]*)") ?? capture(rest, "^[\"']?%s*[>=]%s*([^<%s]+)"))
      : (capture(rest, word.name.startsWith("set") ? "^%s*%(%s*([%w_.]+)" : '^"%s*,%s*([%w_.]+)') ??
        capture(rest, "^%s*=%s*(true)") ??
        capture(rest, "^%s*=%s*(false)"));
    if (quoted !== undefined) return [quoted];
    if (bare === undefined) return [];
    return [isXml || bare === "true" || bare === "false" ? bare : (capture(bare, "Style%.(%a+)$") ?? COMPUTED)];
  });
}

function sourcesOf(view: View, near: string, { mark }: Library): Source[] {
  return remember(view, sourcesOf, `${mark} ${near}`, () => {
    const counts = (path: string) => isRelated(view, near, path) && (!isTest(view, path) || isTest(view, near));
    const code = distinct(gather([Key.anyConfig, Key.anySetUp, Key.anyScan, Key.anyOptionCode], view.pathsWith));
    const marked = pathsThatSpell(
      view,
      code.filter((path) => counts(path)),
      [mark],
    );
    const paths = distinct(
      view
        .pathsWith(Key.anyProperties)
        .filter((path) => counts(path))
        .concat(marked),
    );
    return gather(paths, (path) => {
      const source = view.textAt(path);
      return source === undefined ? [] : [source];
    });
  });
}

function findValues(view: View, near: string, library: Library, name: string): string[] {
  const values = gather(sourcesOf(view, near, library), ({ path, text }) => {
    if (!includes(relaxedKey(text), relaxedKey(name))) return [];
    const isDocument = matches(path, "%.ya?ml$") || path.endsWith(".properties");
    return gather(sourcesAt(view, [path]), (source) =>
      isDocument ? inDocuments(source, library, name) : inCode(source, name),
    );
  });
  return distinct(values.map((value) => (matches(value, "[$#]{") || matches(value, "^@.*@$") ? COMPUTED : value)));
}

/** Each value that a file near `near` gives the option, whose name is in camel case. */
export function valuesOfOption(view: View, near: string, library: Library, name: string): string[] {
  const key = `option ${library.prefix ?? "-"}${name} ${isTest(view, near)} ${moduleOf(view, near)}`;
  return remember(view, valuesOfOption, key, () =>
    cached(view, key, (noted) => findValues(noted, near, library, name)),
  );
}

/** What a switch may be: both, where files disagree or compute it. */
export function statesOfOption(
  view: View,
  near: string,
  library: Library,
  name: string,
  byDefault: boolean,
): boolean[] {
  const values = valuesOfOption(view, near, library, name);
  if (values.includes(COMPUTED)) return [true, false];
  return values.length === 0
    ? [byDefault]
    : [true, false].filter((state) =>
        values.some((value) => ["true", "on", "yes"].includes(string.lower(value)) === state),
      );
}
