// The few forms of expression that configuration code is written in. Any other is read over, and is `other`.
import type { Span } from "../../base/span";
import { afterLast, beforeLast } from "../../base/text";
import { Byte } from "../bytes";
import { advance, type Lexer, Token, tokenText } from "./lexer";
import { endsValue, type Part, readDottedName, readLiteral, skipToEndOfValue } from "./values";

export interface Expression extends Span {
  /** An array's items and a sum's operands are its `operands`, as are the arguments of a call or a `new`. */
  kind: "literal" | "name" | "call" | "new" | "array" | "sum" | "other";
  /** A literal's content as written, a dotted name, a method's name or a class's simple name. */
  name: string;
  operands: Expression[];
  receiver?: Expression;
}

const DEEPEST = 30;

function isAt(lexer: Lexer, symbol: Byte): boolean {
  return lexer.symbol === symbol;
}

/** From the opening bracket to past the closing one. */
export function readList(lexer: Lexer, depth = 0): Expression[] {
  const items: Expression[] = [];
  do {
    advance(lexer);
    if (!endsValue(lexer)) items.push(readExpression(lexer, depth + 1));
  } while (isAt(lexer, Byte.Comma));
  if (isAt(lexer, Byte.CloseParen) || isAt(lexer, Byte.CloseBrace)) advance(lexer);
  return items;
}

function readNew(lexer: Lexer, depth: number): Expression {
  const { from } = lexer;
  advance(lexer);
  const name = afterLast(readDottedName(lexer).name, ".");
  while (!isAt(lexer, Byte.OpenParen) && !isAt(lexer, Byte.OpenBrace) && !endsValue(lexer)) advance(lexer);
  const kind = isAt(lexer, Byte.OpenParen) ? "new" : "array";
  const operands = endsValue(lexer) ? [] : readList(lexer, depth);
  return { kind, name, operands, from, to: lexer.previousTo };
}

function readChain(lexer: Lexer, receiver: Expression | undefined, depth: number): Expression {
  const { name, from, to } = readDottedName(lexer);
  if (!isAt(lexer, Byte.OpenParen))
    return { kind: receiver === undefined ? "name" : "other", name, operands: [], from, to };
  const qualifier = beforeLast(name, ".");
  receiver ??=
    qualifier === "" ? undefined : { kind: "name", name: qualifier, operands: [], from, to: from + qualifier.length };
  const operands = readList(lexer, depth);
  return {
    kind: "call",
    name: afterLast(name, "."),
    receiver,
    operands,
    from: receiver?.from ?? from,
    to: lexer.previousTo,
  };
}

function readString(lexer: Lexer): Expression {
  const { from, to } = lexer;
  const operands = readLiteral(lexer).map((part): Expression => ({ ...part, operands: [] }));
  return operands.length === 1 ? operands[0] : { kind: "sum", name: "", operands, from, to };
}

function readOperand(lexer: Lexer, depth: number): Expression | undefined {
  let operand: Expression;
  const { from } = lexer;
  if (lexer.kind === Token.String) operand = readString(lexer);
  else if (isAt(lexer, Byte.OpenBrace))
    operand = { kind: "array", name: "", operands: readList(lexer, depth), from, to: lexer.previousTo };
  else if (lexer.kind !== Token.Word) return undefined;
  else operand = tokenText(lexer) === "new" ? readNew(lexer, depth) : readChain(lexer, undefined, depth);
  for (let links = 0; isAt(lexer, Byte.Dot) && links < DEEPEST; links++) {
    advance(lexer);
    operand = readChain(lexer, operand, depth);
  }
  return operand;
}

/** Stops at the comma, semicolon or bracket that ends it. */
export function readExpression(lexer: Lexer, depth = 0): Expression {
  const { from } = lexer;
  const operands: Expression[] = [];
  for (let operand = depth < DEEPEST ? readOperand(lexer, depth) : undefined; operand !== undefined;) {
    operands.push(operand);
    if (endsValue(lexer))
      return operands.length === 1 ? operand : { kind: "sum", name: "", operands, from, to: operand.to };
    if (!isAt(lexer, Byte.Plus)) break;
    advance(lexer);
    operand = readOperand(lexer, depth);
  }
  skipToEndOfValue(lexer, math.huge);
  return { kind: "other", name: "", operands: [], from, to: lexer.previousTo };
}

export function partOf({ kind, name, from, to }: Expression): Part {
  return { kind: kind === "literal" ? "literal" : "name", name, from, to };
}
