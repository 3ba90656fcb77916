// Reads the one call under the cursor. Bodies are otherwise never parsed.
import { breathe } from "../../base/pacing";
import { contains, type Span } from "../../base/span";
import { type Name, wordSet } from "../../base/text";
import { advance, lexerAt, Token, tokenText } from "./lexer";
import { Byte } from "../bytes";

export interface Call {
  method: Name;
  /**
   * What it is called on, such as `this`, `mapper` for `this.mapper.find()`. A call without arguments is written
   * `getMapper()`. Empty for a plain `find()`, and undefined for any other expression.
   */
  receiver?: string[];
  /** The type of the receiver's first name where the body declares it, or of a cast or `getMapper(X.class)`. */
  localType?: string;
}

interface Piece extends Name {
  symbol: number;
  isWord: boolean;
}

const NOT_TYPES = wordSet("return new throw else case yield assert do instanceof");
const LOOK_UPS = wordSet("getMapper getBean");
const AFTER_VARIABLE = wordSet("= ; : , ) & | {");

/** The tokens of `body` up to the one after the cursor's. */
function piecesUpTo(text: string, body: Span, offset: number): Piece[] {
  const pieces: Piece[] = [];
  const lexer = lexerAt(text, body.from);
  while (lexer.kind !== Token.End && (pieces.length === 0 || pieces[pieces.length - 1].from <= offset)) {
    const { from, to, symbol, kind } = lexer;
    pieces.push({
      name: kind === Token.String ? '"' : tokenText(lexer),
      from,
      to,
      symbol,
      isWord: kind === Token.Word,
    });
    advance(lexer);
    breathe();
  }
  return pieces;
}

/** The index of the bracket that the one at `index` closes. */
function openerOf(pieces: Piece[], index: number, open: number, close: number): number {
  let depth = 0;
  for (let at = index; at >= 0; at--) {
    const { symbol } = pieces[at];
    if (symbol === close) depth++;
    else if (symbol === open && --depth === 0) return at;
    else if (symbol === Byte.Semicolon && open === Byte.Less) break;
  }
  return -1;
}

/** The dotted name that ends at `last`, without type arguments. */
function typeEndingAt(pieces: Piece[], last: number): string | undefined {
  if (pieces[last]?.symbol === Byte.Greater) {
    last = pieces[last - 1]?.name === "-" ? -1 : openerOf(pieces, last, Byte.Less, Byte.Greater) - 1;
  }
  if (last < 0 || !pieces[last].isWord || NOT_TYPES.has(pieces[last].name)) return undefined;
  let name = pieces[last].name;
  for (; last >= 2 && pieces[last - 1].symbol === Byte.Dot; last -= 2) name = `${pieces[last - 2].name}.${name}`;
  return name;
}

/** `X` of a call `getMapper(X.class)` or `getBean(X.class)` whose `(` is at `open`. */
function lookedUpType(pieces: Piece[], open: number): string | undefined {
  if (!LOOK_UPS.has(pieces[open - 1]?.name ?? "")) return undefined;
  let at = open + 1;
  while (pieces[at]?.isWord === true && pieces[at + 1]?.symbol === Byte.Dot) at += 2;
  return pieces[at]?.name === "class" ? typeEndingAt(pieces, at - 2) : undefined;
}

function isLambdaParameter(pieces: Piece[], index: number): boolean {
  let at = index + 1;
  while (pieces[at]?.symbol === Byte.Comma && pieces[at + 1]?.isWord === true) at += 2;
  if (pieces[at]?.symbol === Byte.CloseParen) at++;
  return pieces[at]?.name === "-" && pieces[at + 1]?.symbol === Byte.Greater;
}

/** The type of a `var`, where its initializer says so in plain words. */
function inferredType(pieces: Piece[], variable: number): string {
  let at = variable + 2;
  while (pieces[at]?.isWord === true || pieces[at]?.symbol === Byte.Dot) at++;
  const close = pieces.findIndex((piece, index) => index > at && piece.symbol === Byte.CloseParen);
  const isWholeValue = pieces[at]?.symbol === Byte.OpenParen && pieces[close + 1]?.symbol === Byte.Semicolon;
  return (isWholeValue ? lookedUpType(pieces, at) : undefined) ?? "var";
}

/** The type of the nearest variable that is in scope at `use`: "var" where it is not written. */
function localTypeOf(pieces: Piece[], use: number): string | undefined {
  const { name } = pieces[use];
  for (let at = use - 1; at >= 1; at--) {
    if (pieces[at].symbol === Byte.CloseBrace) {
      // A block that has closed is out of scope, and so is the `(…)` of its `for`, `try` or `catch`.
      at = openerOf(pieces, at, Byte.OpenBrace, Byte.CloseBrace);
      if (at > 0 && pieces[at - 1].symbol === Byte.CloseParen) {
        at = openerOf(pieces, at - 1, Byte.OpenParen, Byte.CloseParen);
      }
    } else if (pieces[at].name === name && pieces[at - 1].symbol !== Byte.Dot) {
      const type = AFTER_VARIABLE.has(pieces[at + 1].name) ? typeEndingAt(pieces, at - 1) : undefined;
      if (type !== undefined) return type === "var" ? inferredType(pieces, at) : type;
      if (isLambdaParameter(pieces, at)) return "var";
    }
  }
  return undefined;
}

function withReceiver(pieces: Piece[], method: Name, last: number): Call {
  const receiver: string[] = [];
  for (let at = last; at >= 0; at -= 2) {
    let suffix = "";
    if (pieces[at].symbol === Byte.CloseParen) {
      const open = openerOf(pieces, at, Byte.OpenParen, Byte.CloseParen);
      if (open < 1) break;
      if (open < at - 1) {
        const isCast = pieces[open + 1].symbol === Byte.OpenParen && pieces[at - 2].symbol === Byte.CloseParen;
        const localType =
          isCast && !pieces[open - 1].isWord ? typeEndingAt(pieces, at - 3) : lookedUpType(pieces, open);
        return localType === undefined ? { method } : { method, receiver: ["()", ...receiver], localType };
      }
      [at, suffix] = [open - 1, "()"];
    }
    if (!pieces[at].isWord) break;
    receiver.unshift(pieces[at].name + suffix);
    if (pieces[at - 1]?.symbol !== Byte.Dot) {
      return { method, receiver, localType: suffix === "" ? localTypeOf(pieces, at) : undefined };
    }
  }
  return { method };
}

/** The call or method reference whose method name is at `offset`, inside the code `body`. */
export function callAt(text: string, body: Span, offset: number): Call | undefined {
  const pieces = piecesUpTo(text, body, offset);
  const index = pieces.length - 2;
  if (index < 1 || !pieces[index].isWord || !contains(pieces[index], offset)) return undefined;
  const method = pieces[index];
  const before = pieces[index - 1];
  if (before.symbol === Byte.Colon && pieces[index - 2]?.symbol === Byte.Colon) {
    return withReceiver(pieces, method, index - 3);
  }
  if (pieces[index + 1].symbol !== Byte.OpenParen || before.name === "new") return undefined;
  return before.symbol === Byte.Dot ? withReceiver(pieces, method, index - 2) : { method, receiver: [] };
}
