// Cuts a script into statements, and tells those that hold rows. It reads bytes in any encoding that extends ASCII.
import { breathe } from "../../base/pacing";
import { capture, includes, matches, offsetOf, wordSet } from "../../base/text";
import { Byte, byteClass, nextOfClass, skipBlanks } from "../bytes";

const [BACKTICK, HASH] = [96, 35];
const STOPS = byteClass("['\"`;\n/#$-]");
const STOPS_IN_QUOTES = byteClass("['\"`\\\n]");
const MAY_START_ANOTHER = byteClass("[acdgiACDGI]");
const OF_ROWS = wordSet("insert replace update delete merge");

interface Cutter {
  text: string;
  /** Backticks show MySQL, where a backslash is an escape. */
  hasBackticks: boolean;
  /** After the first line that ends in `;` within a string of rows. If a quote is never closed, it was most likely that one. */
  doubtfulAt?: number;
}

function headAt(text: string, at: number): string {
  return string.lower(string.sub(text, at, at + 40));
}

/** Some scripts have no semicolons. */
function startsAnother(text: string, lineAt: number, isRows: boolean): boolean {
  if (!MAY_START_ANOTHER.get(string.byte(text, lineAt) ?? 0)) return false;
  const [word, rest] = string.match(headAt(text, lineAt), "^(%a+)[ \t]*(.*)");
  if (word === "alter" || word === "drop") return rest.startsWith("table");
  if (word === "go") return matches(rest, "^[\r\n]") || rest === "";
  if (word === "insert") return isRows || rest.startsWith("into") || rest.startsWith("[");
  return (word === "create" && matches(rest, "^%a")) || (word === "delimiter" && matches(rest, "^[^%w_]"));
}

/** In GBK and its kin, a character's second byte may look like a backslash. */
function endsCharacter(text: string, at: number): boolean {
  let from = at;
  while (from > 1 && string.byte(text, from - 1) >= Byte.FirstNonAscii) from--;
  if ((at - from) % 2 === 0) return false;
  for (let lead = string.byte(text, from); from < at && lead >= 0xc2; lead = string.byte(text, from)) {
    const to = from + (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);
    for (from++; from < to; from++) if (from >= at || string.byte(text, from) >= 0xc0) return true;
  }
  return from !== at;
}

function isEscape({ text, hasBackticks }: Cutter, at: number, quote: number): boolean {
  if (quote === BACKTICK || (string.byte(text, at - 1) >= Byte.FirstNonAscii && endsCharacter(text, at))) return false;
  return hasBackticks || string.byte(text, at + 1) !== quote || capture(text, "^%s*[,);:|]", at + 2) === undefined;
}

function endsWithSemicolon(text: string, newlineAt: number): boolean {
  return string.byte(text, newlineAt - (string.byte(text, newlineAt - 1) === Byte.Return ? 2 : 1)) === Byte.Semicolon;
}

/** The offset of the closing quote, or in DDL of the line's end at which it was forgotten. */
function quoteEnd(cutter: Cutter, from: number, isRows: boolean): number {
  const { text } = cutter;
  const quote = string.byte(text, from);
  for (let at = from + 1; ; at++) {
    at = nextOfClass(text, at, STOPS_IN_QUOTES);
    const byte = string.byte(text, at) as number | undefined;
    if (byte === quote || byte === undefined) return at;
    if (byte === Byte.Backslash && isEscape(cutter, at, quote)) at++;
    else if (byte === Byte.Newline && endsWithSemicolon(text, at)) {
      if (isRows) cutter.doubtfulAt ??= at + 1;
      else if (quote === BACKTICK || startsAnother(text, skipBlanks(text, at), false)) return at;
    }
  }
}

/** The offset of the last byte of the comment that starts here, or `at`. A line's end is no part of it. */
function commentEnd(text: string, at: number, byte: number): number {
  const [before, after] = [at === 1 ? Byte.Newline : string.byte(text, at - 1), string.byte(text, at + 1) ?? 0];
  // MySQL runs what `/*!` holds.
  if (byte === Byte.Slash)
    return after === Byte.Star && string.byte(text, at + 2) !== Byte.Bang ? offsetOf(text, "*/", at + 2) + 1 : at;
  const isLine =
    byte === Byte.Minus
      ? after === Byte.Minus
      : byte === HASH && (before === Byte.Newline || after <= Byte.Space || after >= Byte.FirstNonAscii);
  return isLine ? offsetOf(text, "\n", at) - 1 : at;
}

/** As a value, and not as a function's body. */
function dollarQuoteEnd(text: string, at: number): number {
  const tag = matches(string.sub(text, at - 2, at - 1), "[(,]%s?$") ? capture(text, "^%$[%a_]*%$", at) : undefined;
  return tag === undefined ? at : offsetOf(text, tag, at + tag.length) + tag.length - 1;
}

/** Rows come by the million, so a run of them counts as one statement. */
const LONGEST_RUN = 64 * 1024;

function isInsertAt(text: string, lineEndAt: number): boolean {
  const at = string.byte(text, lineEndAt) === Byte.Return ? lineEndAt + 1 : lineEndAt;
  const head = string.sub(text, at, at + 7);
  return head === "\nINSERT " || head === "\ninsert ";
}

/** More than one past the text's end where a quote or a comment is left open. */
function statementEnd(cutter: Cutter, from: number, isRows: boolean): number {
  const { text } = cutter;
  for (let at = from; ; at++) {
    if (at > text.length) return at;
    breathe();
    at = nextOfClass(text, at, STOPS);
    const byte = string.byte(text, at) as number | undefined;
    if (byte === undefined) return at;
    if (byte === Byte.Apostrophe || byte === Byte.Quote || byte === BACKTICK) {
      cutter.hasBackticks ||= byte === BACKTICK;
      at = quoteEnd(cutter, at, isRows);
      if (string.byte(text, at) === Byte.Newline) return at;
    } else if (byte === Byte.Semicolon && isRows && at - from < LONGEST_RUN && isInsertAt(text, at + 1)) at += 3;
    else if (byte === Byte.Semicolon || (byte === Byte.Newline && startsAnother(text, at + 1, isRows))) return at + 1;
    else if (byte === Byte.Dollar) at = isRows ? dollarQuoteEnd(text, at) : at;
    else at = commentEnd(text, at, byte);
  }
}

function startOfStatement(text: string, from: number): number {
  for (let at = skipBlanks(text, from); ; at = skipBlanks(text, at)) {
    const last = at > text.length ? at : commentEnd(text, at, string.byte(text, at));
    if (last === at) return at;
    at = last + 1;
  }
}

/**
 * Gives the offset up to which it has cut. Where more text is to come, the last statement is left for the next piece.
 * `isMySql` carries over from piece to piece.
 */
export function cutStatements(
  text: string,
  isWhole: boolean,
  visit: (from: number, to: number, isRows: boolean) => void,
  carried = { isMySql: false },
): number {
  const cutter: Cutter = { text, hasBackticks: carried.isMySql };
  for (let done = 1; ;) {
    const from = startOfStatement(text, done);
    if (from > text.length) return isWhole ? text.length + 1 : done;
    const word = string.lower(capture(text, "^%a+", from) ?? "");
    let isRows = OF_ROWS.has(word);
    let to = statementEnd(cutter, from, isRows);
    // The rows of PostgreSQL's dumps follow their statement.
    if (word === "copy" && includes(string.lower(string.sub(text, from, to)), "from stdin"))
      [isRows, to] = [true, offsetOf(text, "\n\\.", to) + 3];
    carried.isMySql = cutter.hasBackticks;
    if (to > text.length && !isWhole) return done;
    if (to > text.length + 1 && isRows && (cutter.doubtfulAt ?? 0) > from) to = cutter.doubtfulAt ?? to;
    cutter.doubtfulAt = undefined;
    done = math.min(to, text.length + 1);
    visit(from, done, isRows);
  }
}
