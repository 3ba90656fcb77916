// Passes the plainest fields and methods of a class, and keeps only the types that they hold. They are most of a project.
import { Byte } from "../../bytes";
import { skipGroup } from "./groups";
import { accept, type Parser } from "./state";
import { isReserved } from "./types";
import { advance, type Lexer, seek, Token, tokenText } from "../lexer";

function acceptAnyWord(lexer: Lexer): boolean {
  if (lexer.kind !== Token.Word) return false;
  advance(lexer);
  return true;
}

/** Passes `(A a, B<C> b)`. */
function acceptParameters(lexer: Lexer): boolean {
  advance(lexer);
  if (accept(lexer, Byte.CloseParen)) return true;
  do {
    if (!acceptAnyWord(lexer)) return false;
    if (accept(lexer, Byte.Less) && !(acceptAnyWord(lexer) && accept(lexer, Byte.Greater))) return false;
    if (!acceptAnyWord(lexer)) return false;
  } while (accept(lexer, Byte.Comma));
  return accept(lexer, Byte.CloseParen);
}

/** Passes `(A a)`, and gives `A`. */
function loneParameterType(lexer: Lexer): string | undefined {
  advance(lexer);
  const type = tokenText(lexer);
  return acceptAnyWord(lexer) && acceptAnyWord(lexer) && accept(lexer, Byte.CloseParen) ? type : undefined;
}

function skim(parser: Parser, held: LuaSet<string>): boolean {
  const lexer = parser.lexer;
  const type = tokenText(lexer);
  if (isReserved(type) || !acceptAnyWord(lexer)) return false;
  const isSetter = string.sub(lexer.text, lexer.from, lexer.from + 2) === "set";
  if (!acceptAnyWord(lexer)) return false;
  if (!accept(lexer, Byte.Semicolon)) {
    if (lexer.symbol !== Byte.OpenParen) return false;
    const taken = isSetter ? loneParameterType(lexer) : acceptParameters(lexer) ? type : undefined;
    if (taken === undefined || (lexer.symbol as Byte) !== Byte.OpenBrace) return false;
    held.add(taken);
    skipGroup(parser);
  }
  held.add(type);
  return true;
}

/** Starts after the modifiers, and stays there where the member is of another shape. */
export function skimMember(parser: Parser, held: LuaSet<string>): boolean {
  const before = parser.lexer.previousTo;
  if (skim(parser, held)) return true;
  seek(parser.lexer, before);
  return false;
}
