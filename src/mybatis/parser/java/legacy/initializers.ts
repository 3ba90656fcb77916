// Finds where a field's initializer ends, without parsing the expression.
import { wordSet } from "../../../base/text";
import { Byte } from "../../bytes";
import { NONE } from "../../lists";
import { isOpener, skipGroup } from "./groups";
import { accept, indentOf, isWord, NO_INDENT, pace, type Parser, resumeAt } from "./state";
import { readAnnotations, readDimensions, readType } from "./types";
import { advance, Token, tokenText } from "../lexer";

const MEMBER_KEYWORDS = wordSet("public protected private static final abstract default interface");

/** Stops on the `;`, on the comma before another declarator, or on whatever follows when the `;` is missing. */
export function skipInitializer(parser: Parser): void {
  const lexer = parser.lexer;
  let openAngles = 0;
  let typeArgumentsTo = 0;
  // A pattern such as `User user` looks like a declaration.
  let expectsPattern = false;
  while (lexer.kind !== Token.End) {
    pace(parser, lexer.from);
    const symbol = lexer.symbol;
    if (symbol === Byte.Semicolon || symbol === Byte.CloseBrace) return;
    if (symbol === Byte.Comma && lexer.from >= typeArgumentsTo) {
      if (openAngles <= 0) return;
      typeArgumentsTo = endOfNamesUnlessDeclared(parser);
      if (typeArgumentsTo === 0) return;
    }
    if (symbol === Byte.Less) openAngles++;
    else if (symbol === Byte.Greater && openAngles > 0) openAngles--;

    if (!expectsPattern && startsMember(parser)) return;
    expectsPattern = isWord(lexer, "instanceof") || isWord(lexer, "final");
    if (isOpener(symbol)) skipGroup(parser);
    else advance(lexer);
  }
}

/** Tells `x < y, b, c;` from `Map<A, B, C>`: gives 0 for declarators, else how far the look-ahead went. */
function endOfNamesUnlessDeclared(parser: Parser): number {
  const lexer = parser.lexer;
  const before = lexer.previousTo;
  while (accept(lexer, Byte.Comma) && lexer.kind === Token.Word) {
    pace(parser, lexer.from);
    advance(lexer);
    readDimensions(parser);
  }
  const to = lexer.symbol === Byte.Equals || lexer.symbol === Byte.Semicolon ? 0 : lexer.from;
  resumeAt(parser, before);
  return to;
}

/** Whether a line starts here that reads as a declaration, which no expression does. */
function startsMember(parser: Parser): boolean {
  const lexer = parser.lexer;
  if ((lexer.kind !== Token.Word && lexer.symbol !== Byte.At) || indentOf(lexer) === NO_INDENT) return false;
  if (parser.fuel <= 0 || isWord(lexer, "super")) return false;
  const before = lexer.previousTo;
  readAnnotations(parser, NONE);
  const isDeclaration =
    MEMBER_KEYWORDS.has(tokenText(lexer)) ||
    (readType(parser) !== undefined && lexer.kind === Token.Word && !isWord(lexer, "instanceof"));
  resumeAt(parser, before);
  return isDeclaration;
}
