// Strings in Java that may name a statement, as in `session.selectOne("a.UserMapper.find")`.
import { breathe } from "../../base/pacing";
import { afterLast, includes, matches } from "../../base/text";
import { asciiOrBeyond, Byte, skipBlanks } from "../bytes";
import { advance, lexerAt, Token, tokenText } from "./lexer";
import { readConcatenation, type Value } from "./values";

export interface IdString extends Value {
  /** It is the first argument of a call such as `selectOne`. */
  isSessionArgument: boolean;
  /** The call in whose first argument it stands. */
  argument?: FirstArgument;
}

export interface FirstArgument {
  callee: string;
  calleeAt: number;
  from: number;
  outer?: FirstArgument;
}

const VERBS = ["select", "insert", "update", "delete", "query"];
const LONGEST_ID = 400;

export function startsWithVerb(name: string): boolean {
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
  let [lastWord, lastWordAt] = ["", 0];
  let isSessionArgument = false;
  const open: (FirstArgument | false)[] = [];
  const innermost = () => {
    const argument = open[open.length - 1];
    return argument === false ? undefined : argument;
  };
  while (lexer.kind !== Token.End) {
    if (lexer.kind === Token.Symbol || lexer.kind === Token.Number || lexer.kind === Token.Character) {
      const { symbol } = lexer;
      isSessionArgument = symbol === Byte.OpenParen && startsWithVerb(lastWord);
      if (symbol === Byte.OpenParen)
        open.push(lastWord !== "" && { callee: lastWord, calleeAt: lastWordAt, from: lexer.to, outer: innermost() });
      else if (symbol === Byte.CloseParen) open.pop();
      else if (open.length > 0 && (symbol === Byte.Comma || symbol === Byte.OpenBrace)) open[open.length - 1] = false;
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
      found.push({ from, to, parts, isSessionArgument, argument: innermost() });
    }
    const last = parts[math.max(parts.length - 2, 0)];
    lastWord = afterLast(last.name, ".");
    lastWordAt = last.to - lastWord.length;
    isSessionArgument = false;
  }
  return found;
}

const IS_ID_BYTE = asciiOrBeyond("[%w_.$-]");

function isWantedBy(text: string, quoteAt: number, isDao: boolean): boolean {
  let at = quoteAt - 1;
  while (at > 1 && string.byte(text, at) <= 32) at--;
  const before = string.byte(text, at);
  if (before !== Byte.OpenParen) return before === Byte.Plus || before === Byte.Equals;
  if (isDao) return true;
  let start = at;
  while (start > 1 && IS_ID_BYTE.get(string.byte(text, start - 1)) && string.byte(text, start - 1) !== Byte.Dot)
    start--;
  return startsWithVerb(string.sub(text, start, start + 5)) || string.sub(text, start, start + 2) === "xml";
}

/** `.find` of `a.M.find`, and `.M.` of `a.M.`. */
export function idWordOf(id: string): string {
  if (!includes(id, ".")) return id;
  return id.endsWith(".") ? `.${afterLast(string.sub(id, 1, -2), ".")}.` : `.${afterLast(id, ".")}`;
}

/**
 * The last segment of each string that `idStringsIn` could bind, with its dot if it has one, and perhaps a few more.
 * It runs on every Java file of a project, so it only looks at quotes.
 */
export function idWordsIn(text: string, path: string): string[] {
  // There, any call may be that of a helper which adds the namespace.
  const isDao = usesSession(text) || matches(afterLast(path, "/"), "D[aA][oO]") || includes(path, "Repository");
  const words: string[] = [];
  let [quoteAt] = string.find(text, '"', 1, true);
  while (quoteAt !== undefined) {
    let at = quoteAt + 1;
    while (IS_ID_BYTE.get(string.byte(text, at) ?? 0)) at++;
    if (string.byte(text, at) === Byte.Quote && at > quoteAt + 1 && at - quoteAt < LONGEST_ID) {
      const id = string.sub(text, quoteAt + 1, at - 1);
      const isWanted = includes(id, ".") || isWantedBy(text, quoteAt, isDao) || mayBeShortId(id, false);
      const word = isWanted ? idWordOf(id) : undefined;
      if (word !== undefined) words.push(word);
      if (word !== undefined && string.byte(text, skipBlanks(text, at + 1)) === Byte.Plus) words.push(`${word}+`);
      at++;
    }
    [quoteAt] = string.find(text, '"', at, true);
  }
  // What follows a template, as in "${NS}.find".
  if (path.endsWith(".kt")) for (const [word] of string.gmatch(text, '}(%.[%w_]+)"')) words.push(word);
  return words;
}
