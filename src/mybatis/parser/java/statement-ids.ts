// Strings in Java that may name a statement, as in `session.selectOne("a.UserMapper.find")`.
import { breathe } from "../../base/pacing";
import { afterLast, includes, matches } from "../../base/text";
import { asciiOrBeyond, Byte } from "../bytes";
import { advance, lexerAt, Token, tokenText } from "./lexer";
import { readConcatenation, type Value } from "./values";

export interface IdString extends Value {
  /** It is the first argument of a call such as `selectOne`. */
  isSessionArgument: boolean;
}

const VERBS = ["select", "insert", "update", "delete", "query"];
const LONGEST_ID = 400;

function startsWithVerb(name: string): boolean {
  for (const verb of VERBS) if (string.sub(name, 1, verb.length) === verb) return true;
  return false;
}

/** An id without its namespace could be any word, so only its place or its shape marks it as one. */
export function mayBeShortId(id: string, isSessionArgument: boolean): boolean {
  return isSessionArgument || (startsWithVerb(id) && matches(id, "^%l+%u"));
}

/** The type `SqlSession`, or a field or getter that is named for it. */
export function usesSession(text: string): boolean {
  return includes(text, "qlSession");
}

/** Every concatenation that holds a literal, and every constant that a session call takes. */
export function idStringsIn(text: string): IdString[] {
  const found: IdString[] = [];
  const lexer = lexerAt(text, 1);
  let lastWord = "";
  let isSessionArgument = false;
  while (lexer.kind !== Token.End) {
    if (lexer.kind === Token.Symbol || lexer.kind === Token.Number || lexer.kind === Token.Character) {
      isSessionArgument = lexer.symbol === Byte.OpenParen && startsWithVerb(lastWord);
      lastWord = "";
      advance(lexer);
      continue;
    }
    breathe();
    const first = lexer.kind === Token.Word ? tokenText(lexer) : "";
    if (first === "return") {
      advance(lexer);
      continue;
    }
    const { from, to, parts } = readConcatenation(lexer);
    if (isSessionArgument || parts.some(({ kind }) => kind === "literal")) {
      found.push({ from, to, parts, isSessionArgument });
    }
    lastWord = afterLast(parts[math.max(parts.length - 2, 0)].name, ".");
    isSessionArgument = false;
  }
  return found;
}

const IS_ID_BYTE = asciiOrBeyond("[%w_.$-]");

function isWantedBy(text: string, quoteAt: number): boolean {
  let at = quoteAt - 1;
  while (at > 1 && string.byte(text, at) <= 32) at--;
  const before = string.byte(text, at);
  if (before !== Byte.OpenParen) return before === Byte.Plus || before === Byte.Equals;
  let start = at;
  while (start > 1 && IS_ID_BYTE.get(string.byte(text, start - 1)) && string.byte(text, start - 1) !== Byte.Dot)
    start--;
  return startsWithVerb(string.sub(text, start, start + 5));
}

/**
 * The last segment of each string that `idStringsIn` could bind, with its dot if it has one, and perhaps a few more.
 * It runs on every Java file of a project, so it only looks at quotes.
 */
export function idWordsIn(text: string): string[] {
  const words: string[] = [];
  let [quoteAt] = string.find(text, '"', 1, true);
  while (quoteAt !== undefined) {
    let at = quoteAt + 1;
    while (IS_ID_BYTE.get(string.byte(text, at) ?? 0)) at++;
    if (string.byte(text, at) === Byte.Quote && at > quoteAt + 1 && at - quoteAt < LONGEST_ID) {
      const id = string.sub(text, quoteAt + 1, at - 1);
      if (includes(id, ".")) words.push(`.${afterLast(id, ".")}`);
      else if (isWantedBy(text, quoteAt) || mayBeShortId(id, false)) words.push(id);
      at++;
    }
    [quoteAt] = string.find(text, '"', at, true);
  }
  return words;
}
