// Finds the marks in logged SQL. MyBatis has joined its lines, so a comment that ran to the end of one has lost its end.
import { capture, matches, wordSet } from "../../base/text";

/** What only the project can tell. */
export interface Context {
  /** Undefined where the database is not known. */
  isMySql?: boolean;
  /** Each comment that the statement may have, and what is sure to follow it, with their blanks as the log has them. */
  comments: { text: string; next: string }[];
}

export interface Marked {
  /** With a line break after each comment. */
  sql: string;
  /** The offsets of each `?` outside strings, quoted names and comments. */
  marks: number[];
  endsInComment: boolean;
}

const BEFORE_TABLES = wordSet("from into join table update exists");

function startsLineComment(sql: string, at: number, { isMySql }: Context): boolean {
  const pair = string.sub(sql, at, at + 1);
  if (pair === "--" || pair === "//") return true;
  if (!pair.startsWith("#") || isMySql !== undefined) return pair.startsWith("#") && isMySql === true;
  // Elsewhere it is in an operator, or in the name of a temporary table.
  const before = string.lower(string.sub(sql, math.max(1, at - 10), at - 1));
  return pair === "# " || (!matches(pair, "#[>-]") && !BEFORE_TABLES.has(capture(before, "(%a+) #?$") ?? ""));
}

/** The last byte of the comment at `at`, where only one of the statement's fits. */
function commentEnd(sql: string, at: number, { comments }: Context): number | undefined {
  let end: number | undefined;
  for (const { text, next } of comments) {
    const last = at + text.length - 1;
    const fits =
      string.sub(`${sql} `, at, last + 1) === `${text} ` && string.sub(sql, last + 2, last + 1 + next.length) === next;
    if (fits && end !== undefined && end !== last) return undefined;
    if (fits) end = last;
  }
  return end;
}

/** Gives the text from a comment on, where its end cannot be told. */
export function marked(sql: string, hasBackslashEscapes: boolean, context: Context): Marked | string {
  const found: Marked = { sql, marks: [], endsInComment: false };
  const next = (from: number) => string.find(sql, "[?'\"`/#-]", from)[0];
  for (let at = next(1); at !== undefined; at = next(at + 1)) {
    const [character, following] = [string.sub(sql, at, at), string.sub(sql, at + 1, at + 1)];
    if (startsLineComment(sql, at, context)) {
      const end = commentEnd(sql, at, context);
      if (end === undefined) return string.sub(sql, at);
      if (end === sql.length) found.endsInComment = true;
      else found.sql = `${string.sub(found.sql, 1, end)}\n${string.sub(found.sql, end + 2)}`;
      at = end;
    } else if (character === "?") {
      // PostgreSQL's driver takes `??` for the operator `?`.
      if (following === "?") at++;
      else found.marks.push(at);
    } else if (character === "/") {
      if (following === "*") at = string.find(sql, "*/", at + 2, true)[1] ?? sql.length;
    } else if (character !== "#" && character !== "-") {
      for (at++; at <= sql.length && string.sub(sql, at, at) !== character; at++)
        if (hasBackslashEscapes && string.sub(sql, at, at) === "\\") at++;
    }
  }
  return found;
}
