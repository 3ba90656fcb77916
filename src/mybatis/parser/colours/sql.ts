// Colours a stretch of SQL or OGNL in one line. It knows words and quotes, and no grammar.
import { capture, WORD_BYTES, wordSet } from "../../base/text";
import { Byte } from "../bytes";

export type Colour =
  "keyword" | "string" | "number" | "comment" | "placeholder" | "paste" | "name" | "operator" | "tag";

/** `from` and `to` are offsets in the line. */
export type Paint = (colour: Colour, from: number, to: number) => void;

/** What closes the string, the quoted name or the comment that SQL is in. A line's end closes one of `--`. */
export type Closer = "" | "'" | '"' | "`" | "*/" | "\n";

const KEYWORDS = wordSet(`add all alter and any array as asc begin between by call case cast collate conflict constraint
  create cross current_date current_time current_timestamp declare default delete desc distinct do drop duplicate else end
  escape except exists false fetch filter for foreign from full group having if ignore ilike in inner insert intersect
  interval into is join lateral left like limit matched merge minus natural not nothing null nulls offset on only or order
  outer over partition primary recursive references regexp replace returning right rlike rows select separator set table then
  top true truncate union unique update using values when where window with`);
/** Each is a keyword only after the word given. */
const AFTER: Record<string, string | undefined> = { key: "duplicate", first: "fetch", next: "fetch", last: "nulls" };

const WORD = `^[${WORD_BYTES}]+`;
const STARTS = `[${WORD_BYTES}'"\`#$&/-]`;

function paintPlaceholder(text: string, at: number, paint: Paint): number | undefined {
  const written = capture(text, "^[#$]%b{}", at) ?? capture(text, "^[#$]{[%w_.]*", at);
  const end = written === undefined ? undefined : at + written.length;
  if (end !== undefined) paint(string.byte(text, at) === Byte.Dollar ? "paste" : "placeholder", at, end);
  return end;
}

/** MyBatis sees a placeholder in a string or a comment too. Gives the offset after the closer, if that is in `text`. */
function paintEnclosed(text: string, from: number, bodyAt: number, closer: Closer, paint: Paint): number | undefined {
  const colour = closer === "*/" || closer === "\n" ? "comment" : "string";
  let [found, last] = string.find(text, closer, bodyAt, true);
  // A lone backslash, as after ESCAPE, escapes nothing.
  while (
    found !== undefined &&
    closer === "'" &&
    found > bodyAt + 1 &&
    string.sub(text, found - 1, found - 1) === "\\" &&
    string.sub(text, found - 2, found - 2) !== "\\"
  )
    [found, last] = string.find(text, closer, found + 1, true);
  const end = (last ?? text.length) + 1;
  let start = from;
  for (
    let [at] = string.find(text, "[#$]{", bodyAt);
    at !== undefined && at < end;
    [at] = string.find(text, "[#$]{", start)
  ) {
    if (closer !== "`") paint(colour, start, at);
    start = paintPlaceholder(text, at, paint) ?? at + 1;
  }
  if (closer !== "`" && start < end) paint(colour, start, end);
  return last === undefined ? undefined : math.max(end, start);
}

function closerAt(text: string, at: number): Closer {
  const two = string.sub(text, at, at + 1);
  if (two === "--" || two === "# ") return "\n";
  const first = string.sub(two, 1, 1);
  return two === "/*" ? "*/" : first === "'" || first === '"' || first === "`" ? first : "";
}

function paintWord(text: string, at: number, word: string, previous: string, paint: Paint): number {
  const number = capture(text, `^%d+%.?%d*%f[^${WORD_BYTES}]`, at);
  const end = at + (number ?? word).length;
  const isDotted = string.byte(text, at - 1) === Byte.Dot || string.byte(text, end) === Byte.Dot;
  if (number !== undefined) paint("number", at, end);
  else if (!isDotted && (KEYWORDS.has(word) || AFTER[word] === previous)) paint("keyword", at, end);
  return end;
}

/** Paints `text` from `from` to its end, and gives what is still open there. */
export function paintSql(text: string, from: number, open: Closer, paint: Paint): Closer {
  let at: number | undefined = open === "" ? from : paintEnclosed(text, from, from, open, paint);
  let [closer, previous] = [open, ""];
  while (at !== undefined) {
    [at] = string.find(text, STARTS, at);
    if (at === undefined) return "";
    const word = capture(text, WORD, at);
    closer = word === undefined ? closerAt(text, at) : "";
    if (word !== undefined) {
      at = paintWord(text, at, string.lower(word), previous, paint);
      previous = string.lower(word);
    } else if (closer !== "") at = paintEnclosed(text, at, at + math.min(closer.length, 2), closer, paint);
    else at = paintPlaceholder(text, at, paint) ?? at + (capture(text, "^&#?%w+;", at) ?? " ").length;
  }
  return closer;
}

const OGNL_WORDS = wordSet("and or not in eq neq lt lte gt gte instanceof new null true false");

export function paintOgnl(text: string, from: number, paint: Paint): void {
  for (let [at] = string.find(text, "%S", from); at !== undefined;) {
    const quoted =
      capture(text, "^'[^']*'?", at) ?? capture(text, '^"[^"]*"?', at) ?? capture(text, "^&quot;.-&quot;", at);
    const word = capture(text, `^%d[%w.]*`, at) ?? capture(text, WORD, at);
    const end: number = at + (quoted ?? word ?? capture(text, "^&#?%w+;", at) ?? " ").length;
    if (quoted !== undefined) paint("string", at, end);
    else if (word === undefined) paint("operator", at, end);
    else paint(capture(word, "^%d") !== undefined ? "number" : OGNL_WORDS.has(word) ? "keyword" : "name", at, end);
    [at] = string.find(text, "%S", end);
  }
}
