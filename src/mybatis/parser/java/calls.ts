// Reads the one call under the cursor. Bodies are otherwise never parsed.
import { MAX_NESTING } from "../../base/limits";
import { breathe } from "../../base/pacing";
import { contains, type Span } from "../../base/span";
import { type Name, wordSet } from "../../base/text";
import { Byte } from "../bytes";
import { advance, lexerAt, Token, tokenText } from "./lexer";

export interface Call {
  method: Name;
  /**
   * What it is called on, such as `this`, `mapper` for `this.mapper.find()`. A call is written
   * `getMapper()`, whatever its arguments. Empty for a plain `find()`, and undefined for any other expression.
   */
  receiver?: string[];
  /** The type of the receiver's first name where the body declares it, or of a cast, a `new` or `getMapper(X.class)`. */
  localType?: string;
}

interface Piece extends Name {
  symbol: number;
  isWord: boolean;
}

const NOT_TYPES = wordSet("return new throw else case yield assert do instanceof");
const LOOK_UPS = wordSet("getMapper getBean");
const HEADERS = wordSet("for try catch if while switch");
const SEQUELS = wordSet("else catch finally");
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
    // A `>` may be an operator, which nothing opens.
    else if (open === Byte.Less && (symbol === Byte.Semicolon || index - at > MAX_NESTING)) break;
  }
  return -1;
}

/** The dotted name that ends at `last`, without type arguments. */
function typeEndingAt(pieces: Piece[], last: number): string | undefined {
  if (pieces[last]?.symbol === Byte.Greater) {
    last = pieces[last - 1]?.name === "-" ? -1 : openerOf(pieces, last, Byte.Less, Byte.Greater) - 1;
  }
  if (last < 0 || !pieces[last].isWord || NOT_TYPES.has(pieces[last].name)) return undefined;
  const segments = [pieces[last].name];
  for (; last >= 2 && pieces[last - 1].symbol === Byte.Dot; last -= 2) segments.push(pieces[last - 2].name);
  return segments.reverse().join(".");
}

/** `X` of a call `getMapper(X.class)` or `getBean(X.class)` whose `(` is at `open`. */
function lookedUpType(pieces: Piece[], open: number): string | undefined {
  if (!LOOK_UPS.has(pieces[open - 1]?.name ?? "")) return undefined;
  let at = open + 1;
  while (pieces[at]?.isWord === true && pieces[at + 1]?.symbol === Byte.Dot) at += 2;
  return pieces[at]?.name === "class" ? typeEndingAt(pieces, at - 2) : undefined;
}

/** `X` of `new X(…)` whose `(` is at `open`. */
function createdType(pieces: Piece[], open: number): string | undefined {
  let at = open - 1;
  while (pieces[at]?.isWord === true && pieces[at - 1]?.symbol === Byte.Dot) at -= 2;
  return pieces[at - 1]?.name === "new" ? typeEndingAt(pieces, open - 1) : undefined;
}

function isArrow(pieces: Piece[], at: number): boolean {
  return pieces[at]?.symbol === Byte.Minus && pieces[at + 1]?.symbol === Byte.Greater;
}

/** Whether the `(` at `open` follows a method's name, and so neither groups nor starts a statement's header. */
function followsMethodName(pieces: Piece[], open: number): boolean {
  const before = pieces[open - 1] as Piece | undefined;
  return before?.isWord === true && !HEADERS.has(before.name) && !NOT_TYPES.has(before.name);
}

/** The type of a `var`, where its initializer says so in plain words. */
function inferredType(pieces: Piece[], variable: number): string {
  let at = variable + 2;
  while (pieces[at]?.isWord === true || pieces[at]?.symbol === Byte.Dot) at++;
  const close = pieces.findIndex((piece, index) => index > at && piece.symbol === Byte.CloseParen);
  const isWholeValue = pieces[at]?.symbol === Byte.OpenParen && pieces[close + 1]?.symbol === Byte.Semicolon;
  return (isWholeValue ? lookedUpType(pieces, at) : undefined) ?? "var";
}

/** The type that is written before the variable at `at`, if this is its declaration. */
function typeBefore(pieces: Piece[], at: number): string | undefined {
  return pieces[at].isWord && AFTER_VARIABLE.has(pieces[at + 1].name) ? typeEndingAt(pieces, at - 1) : undefined;
}

/** The type of the nearest variable that is in scope at `use`: "var" where it is not written. */
function localTypeOf(pieces: Piece[], use: number): string | undefined {
  const { name } = pieces[use];
  // What the header or the lambda of an earlier statement declares is out of scope.
  let isEarlierStatement = false;
  let isInLambdaParameters = false;
  // In `A a = …, b = …` the type of `b` stands before `a`.
  let isLaterDeclarator = false;
  for (let at = use - 1; at >= 1; at--) {
    const { symbol } = pieces[at];
    const next = pieces[at + 1];
    if (symbol === Byte.Semicolon || symbol === Byte.CloseBrace) {
      isEarlierStatement ||= !SEQUELS.has(next.name);
      if (symbol === Byte.CloseBrace) at = openerOf(pieces, at, Byte.OpenBrace, Byte.CloseBrace);
      else isLaterDeclarator = false;
    } else if (symbol === Byte.OpenParen || symbol === Byte.OpenBrace) {
      [isEarlierStatement, isInLambdaParameters, isLaterDeclarator] = [false, false, false];
    } else if (symbol === Byte.CloseParen) {
      const open = openerOf(pieces, at, Byte.OpenParen, Byte.CloseParen);
      const isArguments = followsMethodName(pieces, open) && next.symbol !== Byte.OpenBrace && next.name !== "throws";
      if (isEarlierStatement || isArguments || open < 0 || at - open > MAX_NESTING) at = open;
      else isInLambdaParameters = isArrow(pieces, at + 1);
    } else if (isLaterDeclarator || (pieces[at].name === name && pieces[at - 1].symbol !== Byte.Dot)) {
      const type = typeBefore(pieces, at);
      if (type !== undefined) return type === "var" ? inferredType(pieces, at) : type;
      if (isInLambdaParameters || (!isEarlierStatement && isArrow(pieces, at + 1))) return "var";
      isLaterDeclarator ||= pieces[at - 1].symbol === Byte.Comma && (next.name === "=" || next.name === ";");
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
      const isCast =
        open < at - 1 && pieces[open + 1].symbol === Byte.OpenParen && pieces[at - 2].symbol === Byte.CloseParen;
      const localType =
        isCast && !followsMethodName(pieces, open)
          ? typeEndingAt(pieces, at - 3)
          : (createdType(pieces, open) ?? lookedUpType(pieces, open));
      if (localType !== undefined) return { method, receiver: ["()"].concat(receiver.reverse()), localType };
      if (!followsMethodName(pieces, open)) break;
      [at, suffix] = [open - 1, "()"];
    }
    if (!pieces[at].isWord) break;
    receiver.push(pieces[at].name + suffix);
    if (pieces[at - 1]?.symbol !== Byte.Dot) {
      return { method, receiver: receiver.reverse(), localType: suffix === "" ? localTypeOf(pieces, at) : undefined };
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
  // Type arguments may stand between the dot and the name.
  const hasTypeArguments = before.symbol === Byte.Greater && !isArrow(pieces, index - 2);
  const dot = (hasTypeArguments ? openerOf(pieces, index - 1, Byte.Less, Byte.Greater) : index) - 1;
  return pieces[dot]?.symbol === Byte.Dot ? withReceiver(pieces, method, dot - 1) : { method, receiver: [] };
}

/** The variable at `offset`, as the receiver of a call that has no name. */
export function variableAt(text: string, body: Span, offset: number): Call | undefined {
  const pieces = piecesUpTo(text, body, offset);
  return withReceiver(pieces, { name: "", from: offset, to: offset }, pieces.length - 2);
}
