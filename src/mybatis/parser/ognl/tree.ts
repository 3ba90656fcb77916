// Whether OGNL's grammar accepts some tokens. Precedence decides nothing there, so all binary operators are alike.
import { breathe } from "../../base/pacing";
import { wordSet } from "../../base/text";
import { CONSTANTS, KEYWORDS, type OgnlToken } from "./tokens";

export const BINARY = wordSet(`|| or && and | bor ^ xor & band == eq != neq < lt > gt <= lte >= gte in
  << shl >> shr >>> ushr + - * / %`);
const UNARY = wordSet("- + ~ ! not");
const SUBSCRIPTS = wordSet("[^] [|] [$] [*]");
const DEEPEST = 150;

/** Each rule gives false at the first token that does not fit, and leaves `at` there. */
export interface Reading {
  tokens: OgnlToken[];
  at: number;
  /** The brackets that are open. */
  open: OgnlToken[];
  depth: number;
}

function symbolAt({ tokens, at }: Reading, ahead = 0): string {
  const token = tokens[at + ahead] as OgnlToken | undefined;
  return token?.kind === "symbol" ? token.name : "";
}

function take(reading: Reading, symbol: string): boolean {
  const isThere = symbolAt(reading) === symbol;
  if (isThere) reading.at++;
  return isThere;
}

function takeKind(reading: Reading, kind: OgnlToken["kind"]): boolean {
  const isThere = reading.tokens[reading.at].kind === kind;
  if (isThere) reading.at++;
  return isThere;
}

type Rule = (reading: Reading) => boolean;

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

function bracketed(reading: Reading, opener: string, inside: Rule, mayBeEmpty = false): boolean {
  if (!take(reading, opener)) return false;
  reading.open.push(reading.tokens[reading.at - 1]);
  const isEmpty = mayBeEmpty && symbolAt(reading) === CLOSERS[opener];
  if (!(isEmpty || inside(reading)) || !take(reading, CLOSERS[opener])) return false;
  reading.open.pop();
  return true;
}

function separated(reading: Reading, separator: string, item: Rule): boolean {
  do if (!item(reading)) return false;
  while (take(reading, separator));
  return true;
}

/** The OGNL of MyBatis 3.6 lets a package be called `or` or `in`. */
function classSegment(reading: Reading): boolean {
  const { name } = reading.tokens[reading.at];
  const isThere = KEYWORDS.has(name) || CONSTANTS.has(name);
  if (isThere) reading.at++;
  return isThere || takeKind(reading, "word");
}

const className: Rule = (reading) => separated(reading, ".", classSegment);
const expression: Rule = (reading) => separated(reading, ",", assignment);
const entry: Rule = (reading) => assignment(reading) && (!take(reading, ":") || assignment(reading));
const entries: Rule = (reading) => separated(reading, ",", entry);

function member(reading: Reading): boolean {
  return takeKind(reading, "word") && (symbolAt(reading) !== "(" || bracketed(reading, "(", expression, true));
}

function classReference(reading: Reading): boolean {
  return take(reading, "@") && (symbolAt(reading) === "@" || className(reading)) && take(reading, "@");
}

function construction(reading: Reading): boolean {
  if (!className(reading)) return false;
  if (symbolAt(reading) === "(") return bracketed(reading, "(", expression, true);
  if (symbolAt(reading, 1) !== "]") return bracketed(reading, "[", assignment);
  return bracketed(reading, "[", expression, true) && bracketed(reading, "{", expression, true);
}

function primary(reading: Reading): boolean {
  const symbol = symbolAt(reading);
  if (symbol === "") return takeKind(reading, "literal") || member(reading);
  if (symbol === "#this" || symbol === "#root" || SUBSCRIPTS.has(symbol)) return take(reading, symbol);
  if (symbol === "@") return classReference(reading) && member(reading);
  if (CLOSERS[symbol] !== undefined) return bracketed(reading, symbol, expression, symbol === "{");
  if (symbol === ":" && symbolAt(reading, 1) === "[") return take(reading, ":") && bracketed(reading, "[", expression);
  if (symbol === "new")
    return reading.tokens[reading.at + 1].kind === "word" && take(reading, "new") && construction(reading);
  if (!take(reading, "#")) return false;
  if (takeKind(reading, "word")) return true;
  return (symbolAt(reading) !== "@" || classReference(reading)) && bracketed(reading, "{", entries, true);
}

function selection(reading: Reading): boolean {
  if (["?", "^", "$"].includes(symbolAt(reading))) reading.at++;
  return expression(reading);
}

function afterDot(reading: Reading): boolean {
  const symbol = symbolAt(reading);
  if (symbol === "{") return bracketed(reading, symbol, selection);
  return symbol === "(" ? bracketed(reading, symbol, expression) : member(reading);
}

function operand(reading: Reading): boolean {
  breathe();
  while (UNARY.has(symbolAt(reading))) reading.at++;
  if (!primary(reading)) return false;
  for (;;) {
    const symbol = symbolAt(reading);
    if (symbol === "[" || symbol === "(") {
      if (!bracketed(reading, symbol, expression)) return false;
    } else if (SUBSCRIPTS.has(symbol)) reading.at++;
    else if (!take(reading, ".")) return !take(reading, "instanceof") || className(reading);
    else if (!afterDot(reading)) return false;
  }
}

function takeBinary(reading: Reading): boolean {
  if (symbolAt(reading) === "not" && symbolAt(reading, 1) === "in") reading.at++;
  return BINARY.has(symbolAt(reading)) && take(reading, symbolAt(reading));
}

function conditional(reading: Reading): boolean {
  if (++reading.depth > DEEPEST) return false;
  do if (!operand(reading)) return false;
  while (takeBinary(reading));
  if (take(reading, "?") && !(conditional(reading) && take(reading, ":") && conditional(reading))) return false;
  reading.depth--;
  return true;
}

function assignment(reading: Reading): boolean {
  return separated(reading, "=", conditional);
}

/** Where OGNL stops. Undefined where it reads to the end, or where the nesting is too deep for us to follow. */
export function refusal(tokens: OgnlToken[]): Reading | undefined {
  const reading: Reading = { tokens, at: 0, open: [], depth: 0 };
  const isAccepted = expression(reading) && tokens[reading.at].kind === "end";
  return isAccepted || reading.depth > DEEPEST ? undefined : reading;
}
