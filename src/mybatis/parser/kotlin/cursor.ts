// The state of the Kotlin parser, and the ways to pass over what it does not read.
import { breathe } from "../../base/pacing";
import { capture, wordSet } from "../../base/text";
import { Byte, skipBlanks } from "../bytes";
import type { JavaFile, TypeRef } from "../java/facts";
import { Token } from "../java/lexer";
import { isWordAt, type KotlinLexer, next, passGroup, wordAt } from "./lexer";

export interface Parser {
  lexer: KotlinLexer;
  file: JavaFile;
  /** The text is known to be broken, so indentation tells where a declaration ends. */
  isWary: boolean;
  /** That of the line on which the declaration being read starts. */
  indentation: number;
  /** What `import … as` and this file's `typealias` make of a name. */
  aliases: LuaMap<string, TypeRef>;
}

export const MODIFIERS =
  wordSet(`public private protected internal open abstract final override sealed data enum annotation
  inner value inline companion const lateinit suspend operator infix tailrec external expect actual vararg noinline
  crossinline reified`);
const MAY_BE_OPERAND = wordSet("object fun value data");
const KEYWORDS = wordSet("class interface object fun val var typealias");

export function isAt({ lexer }: Parser, symbol: Byte): boolean {
  return lexer.symbol === symbol;
}

export function accept({ lexer }: Parser, symbol: Byte): boolean {
  const isThere = lexer.symbol === symbol;
  if (isThere) next(lexer);
  return isThere;
}

export function acceptWord({ lexer }: Parser, word: string): boolean {
  const isThere = lexer.to - lexer.from === word.length && wordAt(lexer) === word;
  if (isThere) next(lexer);
  return isThere;
}

/** A soft keyword is one only where a declaration goes on after it. */
export function isAtModifier({ lexer }: Parser): boolean {
  if (!MODIFIERS.has(wordAt(lexer))) return false;
  const at = skipBlanks(lexer.text, lexer.to);
  const byte = string.byte(lexer.text, at);
  return at > lexer.to && (isWordAt(lexer.text, at) || byte === Byte.At || byte === Byte.Slash);
}

export function isAtAccessor({ lexer }: Parser): boolean {
  const word = wordAt(lexer);
  return (
    (word === "get" || word === "set") &&
    (capture(lexer.text, "^[ \t]*([(;}\r\n/]?)", lexer.to) !== "" || lexer.to > lexer.text.length)
  );
}

function startsDeclaration(parser: Parser): boolean {
  const { lexer } = parser;
  const word = wordAt(lexer);
  const isBlock =
    (word === "init" || word === "constructor") && capture(lexer.text, "^%s*[({]", lexer.to) !== undefined;
  return lexer.symbol === Byte.At || KEYWORDS.has(word) || isBlock || isAtModifier(parser);
}

/** Whether a broken declaration must end before the current token. */
export function isCutOff(parser: Parser): boolean {
  const { lexer, isWary } = parser;
  if (lexer.kind === Token.End) return true;
  if (!isWary || lexer.lineFrom === 0) return false;
  const indentation = lexer.from - lexer.lineFrom;
  return lexer.symbol === Byte.CloseBrace
    ? indentation < parser.indentation
    : indentation <= parser.indentation && startsDeclaration(parser);
}

function depthChange(symbol: number): number {
  if (symbol === Byte.OpenBrace || symbol === Byte.OpenParen || symbol === Byte.OpenBracket) return 1;
  return symbol === Byte.CloseBrace || symbol === Byte.CloseParen || symbol === Byte.CloseBracket ? -1 : 0;
}

/** From an opening bracket to past its closer. */
export function skipGroup(parser: Parser): void {
  const { lexer } = parser;
  if (!parser.isWary) {
    if (!passGroup(lexer)) parser.file.isBroken = true;
    return;
  }
  const isBlock = lexer.symbol === Byte.OpenBrace;
  let [depth, braces] = [0, 0];
  do {
    const { symbol } = lexer;
    if (symbol !== 0) {
      depth += depthChange(symbol);
      braces += symbol === Byte.OpenBrace ? 1 : symbol === Byte.CloseBrace ? -1 : 0;
      if (symbol === Byte.OpenBrace) breathe();
    }
    if (braces < 0) break;
    next(lexer);
  } while ((isBlock ? braces : depth) > 0 && !isCutOff(parser));
  if (depth !== 0 || braces !== 0) parser.file.isBroken = true;
}

/** In a list it ends at a comma. Else only another declaration can follow it. */
export function skipExpression(parser: Parser, isInList: boolean): void {
  const { lexer } = parser;
  let [isOperandDue, angles] = [true, 0];
  while (!isCutOff(parser)) {
    const { symbol } = lexer;
    if (depthChange(symbol) < 0 || symbol === Byte.Semicolon || (isInList && symbol === Byte.Comma && angles === 0))
      return;
    if (
      !isInList &&
      !isOperandDue &&
      lexer.from > lexer.previousTo &&
      (startsDeclaration(parser) || isAtAccessor(parser))
    ) {
      const isExpression = lexer.lineFrom === 0 && MAY_BE_OPERAND.has(wordAt(lexer));
      if (!isExpression) return;
    }
    const isOpenAngle = symbol === Byte.Less && string.find(lexer.text, "^<[%u*]", lexer.from)[0] !== undefined;
    angles = math.max(0, angles + (isOpenAngle ? 1 : symbol === Byte.Greater ? -1 : 0));
    isOperandDue = symbol === Byte.Equals || symbol === Byte.Dot || symbol === Byte.Colon;
    if (depthChange(symbol) > 0) skipGroup(parser);
    else next(lexer);
  }
}
