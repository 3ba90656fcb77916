// The ways to declare a local name that have no likeness in Java.
import { breathe } from "../../base/pacing";
import { slice, type Span } from "../../base/span";
import { capture } from "../../base/text";
import { Byte } from "../bytes";
import { Token } from "../java/lexer";
import { kotlinLexer, next, wordAt } from "./lexer";

/** What follows the name of a typed parameter, a loop's variable, a lambda's parameter, or a part of a destructured value. */
const AFTER_DECLARED = [
  "^%s*:[^:]",
  "^%s+in%s",
  "^%s*[,)][%w_,:.<>?() ]*%->",
  "^[%w_, ]*%)%s*=[^=]",
  "^[%w_, ]*%)%s*in%s",
];

/** Scopes are not told apart: a name that may be another variable's is better left alone. */
export function mayDeclare(source: string, code: Span, name: string): boolean {
  const lexer = kotlinLexer(slice(source, code));
  let isPlaceForOne = false;
  while (lexer.kind !== Token.End) {
    const { text, to, symbol } = lexer;
    if (isPlaceForOne && wordAt(lexer) === name && AFTER_DECLARED.some((each) => capture(text, each, to) !== undefined))
      return true;
    isPlaceForOne = symbol === Byte.OpenParen || symbol === Byte.OpenBrace || symbol === Byte.Comma;
    next(lexer);
    breathe();
  }
  return false;
}
