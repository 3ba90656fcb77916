// Colours one line of a mapper, given the state in which the line before it ended.
import { capture, matches, replaced, wordSet } from "../../base/text";
import { type Closer, type Paint, paintOgnl, paintSql } from "./sql";

export interface State {
  /** In a statement or a fragment, or in an annotation that holds SQL. */
  isInSql: boolean;
  closer: Closer;
  /** What ends the XML comment or the CDATA section that is open. */
  section?: "-->" | "]]>";
  /** The tag that is open, with a `/` before it if it is an end tag. */
  tag?: string;
  attribute?: string;
  quote?: string;
  /** In code: the brackets that are open in the annotation. */
  depth: number;
  isInTextBlock?: boolean;
}

/** @noSelf */
export interface Language {
  /** Whether colouring can start afresh at a line. */
  isStart: (line: string) => boolean;
  /** What opens and closes a comment of several lines. */
  comment: [string, string];
  paint: (line: string, state: State, paint: Paint) => void;
}

export function startState(): State {
  return { isInSql: false, closer: "", depth: 0 };
}

const WITH_SQL = wordSet("select insert update delete sql");
const INSIDE_SQL = wordSet("if choose when otherwise where set trim foreach bind include property selectKey script");
const OF_SQL = wordSet("prefix suffix open close separator");

function paintValue(text: string, from: number, { tag, attribute = "", isInSql }: State, paint: Paint): void {
  if (!isInSql) return;
  if (attribute === "test" || attribute === "collection" || (tag === "bind" && attribute === "value"))
    paintOgnl(text, from, paint);
  else if (OF_SQL.has(attribute)) paintSql(text, from, "", paint);
}

/** Reads on in the tag that is open, and gives the offset at which it stopped. */
function inTag(text: string, at: number, state: State, paint: Paint): number {
  const { quote, tag = "" } = state;
  if (quote !== undefined) {
    const [end] = string.find(text, quote, at, true);
    paintValue(string.sub(text, 1, (end ?? 0) - 1), at, state, paint);
    if (end !== undefined) state.quote = undefined;
    return (end ?? text.length) + 1;
  }
  const [found] = string.find(text, "[<>\"']", at);
  state.attribute = capture(string.sub(text, at, (found ?? 0) - 1), "(%a+)%s*=%s*$") ?? state.attribute;
  if (found === undefined) return text.length + 1;
  const sign = string.sub(text, found, found);
  if (sign === '"' || sign === "'") state.quote = sign;
  else {
    state.tag = undefined;
    const isEmpty = string.sub(text, found - 1, found - 1) === "/";
    if (WITH_SQL.has(replaced(tag, "^/", ""))) state.isInSql = !tag.startsWith("/") && !isEmpty;
  }
  return sign === "<" ? found : found + 1;
}

/** In SQL, a `<` before any other word is an operator. */
function nextMarkup(text: string, from: number, { isInSql }: State): number | undefined {
  for (let [at] = string.find(text, "<", from, true); at !== undefined; [at] = string.find(text, "<", at + 1, true)) {
    const name = capture(text, "^</?(%a+)", at) ?? "";
    if (
      matches(string.sub(text, at, at + 3), "^<![-[]") ||
      (isInSql ? INSIDE_SQL.has(name) || WITH_SQL.has(name) : name !== "")
    )
      return at;
  }
  return undefined;
}

function openMarkup(text: string, at: number, state: State): number {
  const opener =
    capture(text, "^<!%-%-", at) ?? capture(text, "^<!%[CDATA%[", at) ?? capture(text, "^</?%a+", at) ?? "<";
  if (opener.startsWith("<!")) state.section = opener === "<!--" ? "-->" : "]]>";
  else if (opener !== "<") {
    state.tag = string.sub(opener, 2);
    // A quote that is never closed spoils no more than its own piece of text.
    if (state.closer !== "\n") state.closer = "";
  }
  return at + opener.length;
}

/** In code, nothing else colours the tags. */
function paintMarkup(text: string, from: number, state: State, paint: Paint, paintsTags = false): void {
  for (let at = from; at <= text.length;) {
    const { section, tag } = state;
    if (tag !== undefined) {
      const [start, isInValue] = [at, state.quote !== undefined];
      at = inTag(text, at, state, paint);
      if (paintsTags && !isInValue) paint("tag", start, at);
      continue;
    }
    const end = section === undefined ? nextMarkup(text, at, state) : string.find(text, section, at, true)[0];
    if (state.isInSql && section !== "-->")
      state.closer = paintSql(string.sub(text, 1, (end ?? 0) - 1), at, state.closer, paint);
    if (end === undefined) return;
    state.section = undefined;
    at = section === undefined ? openMarkup(text, end, state) : end + section.length;
    if (paintsTags) paint("tag", end, at);
  }
}

export const XML: Language = {
  isStart: (line) => WITH_SQL.has(capture(line, "^%s*<(%a+)%s") ?? "") || matches(line, "^%s*<resultMap%s"),
  comment: ["<!--", "-->"],
  paint: (line, state, paint) => {
    paintMarkup(line, 1, state, paint);
    if (state.closer === "\n") state.closer = "";
  },
};

const WITH_SQL_IN_CODE = wordSet("Select Insert Update Delete SelectKey");

/** Escapes become as many other bytes, so that offsets hold. */
function unescaped(line: string): string {
  const [text] = string.gsub(line, "\\(.)", (character) => (matches(character, "%a") ? "  " : ` ${character}`));
  return text;
}

/** Reads a string from its first byte on, and gives the offset after it. */
function inString(line: string, at: number, state: State, paint: Paint): number {
  const masked = replaced(line, "\\.", "__");
  const [end, last] = string.find(masked, state.isInTextBlock === true ? '"""' : '"', at, true);
  const body = string.sub(line, 1, (end ?? 0) - 1);
  if (state.isInSql) paintMarkup(unescaped(body), at, state, paint, true);
  if (state.closer === "\n") state.closer = "";
  if (end !== undefined) state.isInTextBlock = false;
  return (last ?? line.length) + 1;
}

function inCode(line: string, at: number, state: State, paint: Paint): number {
  const [found] = string.find(line, '["@()/]', at);
  if (found === undefined || capture(line, "^//", found) !== undefined) return line.length + 1;
  const sign = string.sub(line, found, found);
  if (sign === '"') {
    state.isInTextBlock = capture(line, '^"""', found) !== undefined;
    return inString(line, found + (state.isInTextBlock ? 3 : 1), state, paint);
  }
  if (sign === "/") return found + (capture(line, "^/%*.-%*/", found) ?? "/").length;
  if (sign === "@" && WITH_SQL_IN_CODE.has(replaced(capture(line, "^@([%w.]+)%s*%(", found) ?? "", "^.*%.", ""))) {
    [state.isInSql, state.closer, state.depth] = [true, "", 0];
    state.tag = undefined;
    state.quote = undefined;
    state.section = undefined;
  } else if (state.isInSql && sign !== "@") {
    state.depth += sign === "(" ? 1 : -1;
    state.isInSql = state.depth > 0;
  }
  return found + 1;
}

export const CODE: Language = {
  isStart: (line) => matches(line, "^%s*@%u"),
  comment: ["/*", "*/"],
  paint: (line, state, paint) => {
    if (state.isInTextBlock !== true && matches(line, "^%s*/?%*")) return;
    for (let at = 1; at <= line.length;)
      at = state.isInTextBlock === true ? inString(line, at, state, paint) : inCode(line, at, state, paint);
  },
};
