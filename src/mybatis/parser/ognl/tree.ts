// The one reader of OGNL. It notes where OGNL would stop, and goes on, so that half-typed text still gives its names.
import { keep, recall, recent } from "../../base/recent";
import type { Span } from "../../base/span";
import { type Name, wordSet } from "../../base/text";
import { NONE } from "../lists";
import type { Step } from "../mapper/paths";
import { isOgnlKeyword, type OgnlToken, ognlTokens, type Tokens } from "./tokens";

export type Node = Span & { operands: Node[] } & (
    | { kind: "literal"; name: string }
    /** It starts at the root object unless it has a `receiver`. Its operands are its arguments and indexes. */
    | { kind: "path"; steps: Step[]; receiver?: Node }
    /** `@a.B@member`, or the class after `new` or `instanceof`. */
    | { kind: "static"; className?: Span; member?: Name }
    | { kind: "unary"; name: string }
    /** Operators of one precedence, in their spelling with symbols. There is one fewer than operands. */
    | { kind: "binary"; operators: string[] }
    | { kind: "group" | "other" }
  );

/** Where OGNL's grammar stops. */
export interface Refusal {
  tokens: OgnlToken[];
  at: number;
  /** The innermost bracket that is open. */
  bracket?: OgnlToken;
}

export interface Tree {
  root: Node;
  fault?: Tokens["fault"];
  /** Absent also where the nesting is too deep for us to follow. */
  refusal?: Refusal;
}

interface Reader extends Refusal {
  depth: number;
  refusal?: Refusal;
  isTooDeep?: boolean;
}

const SPELLINGS: Record<string, string | undefined> = {
  or: "||",
  and: "&&",
  bor: "|",
  xor: "^",
  band: "&",
  eq: "==",
  neq: "!=",
  lt: "<",
  gt: ">",
  lte: "<=",
  gte: ">=",
  shl: "<<",
  shr: ">>",
  ushr: ">>>",
  not: "!",
};

const PRECEDENCE = new LuaMap<string, number>();
[",", "=", "?", "||", "&&", "|", "^", "&", "== !=", "< > <= >= in", "<< >> >>>", "+ -", "* / %"].forEach(
  (level, index) => {
    for (const operator of wordSet(level)) PRECEDENCE.set(operator, index);
  },
);
const [SEQUENCE, ASSIGNMENT, CONDITIONAL] = [0, 1, 2];

const UNARY = wordSet("- + ~ !");
const SUBSCRIPTS = wordSet("[^] [|] [$] [*]");
const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };
const DEEPEST = 150;

function symbolAt({ tokens, at }: Reader, ahead = 0): string {
  const token = tokens[at + ahead] as OgnlToken | undefined;
  return token?.kind === "symbol" ? (SPELLINGS[token.name] ?? token.name) : "";
}

function take(reader: Reader, symbol: string): boolean {
  const isThere = symbolAt(reader) === symbol;
  if (isThere) reader.at++;
  return isThere;
}

function refuse(reader: Reader): void {
  const { tokens, at, bracket } = reader;
  reader.refusal ??= { tokens, at, bracket };
}

function expect(reader: Reader, symbol: string): void {
  if (!take(reader, symbol)) refuse(reader);
}

function endOfLast({ tokens, at }: Reader): number {
  return tokens[at - 1]?.to ?? 1;
}

function other(reader: Reader, from: number, operands: Node[] = NONE): Node {
  return { kind: "other", from, to: endOfLast(reader), operands };
}

/** Reads on to `closer`, or to the end. */
function addRest(reader: Reader, nodes: Node[], closer: string): void {
  while (reader.tokens[reader.at].kind !== "end" && (closer === "" || symbolAt(reader) !== closer)) {
    refuse(reader);
    const { at } = reader;
    nodes.push(binary(reader, ASSIGNMENT));
    if (reader.at === at) reader.at++;
  }
}

/** The items between the bracket under the cursor and its closer. */
function bracketed(reader: Reader, form: "value" | "list" | "entries" | "selection"): Node[] {
  const [outer, closer] = [reader.bracket, CLOSERS[symbolAt(reader)] ?? ""];
  const items: Node[] = [];
  reader.bracket = reader.tokens[reader.at++];
  if (form === "selection" && ["?", "^", "$"].includes(symbolAt(reader))) reader.at++;
  if (form === "value" || form === "selection" || symbolAt(reader) !== closer) {
    do {
      items.push(binary(reader, ASSIGNMENT));
      if (form === "entries" && take(reader, ":")) items.push(binary(reader, ASSIGNMENT));
    } while (take(reader, ","));
  }
  addRest(reader, items, closer);
  expect(reader, closer);
  reader.bracket = outer;
  return items;
}

/** The OGNL of MyBatis 3.6 lets a package be called `or` or `in`, but no member. */
function takeWord(reader: Reader, mayBeKeyword: boolean): OgnlToken | undefined {
  const token = reader.tokens[reader.at];
  const isKeyword = isOgnlKeyword(token.name);
  if (token.kind !== "word" && !(isKeyword && mayBeKeyword)) refuse(reader);
  return token.kind === "word" || isKeyword ? reader.tokens[reader.at++] : undefined;
}

function className(reader: Reader): Span | undefined {
  const first = takeWord(reader, true);
  let last = first;
  while (first !== undefined && take(reader, ".")) last = takeWord(reader, true) ?? last;
  return first && { from: first.from, to: last?.to ?? first.to };
}

function staticAccess(reader: Reader, from: number): Node {
  const name = symbolAt(reader) === "@" ? undefined : className(reader);
  const isWhole = take(reader, "@");
  if (!isWhole) refuse(reader);
  const member = isWhole ? takeWord(reader, false) : undefined;
  const operands = member !== undefined && symbolAt(reader) === "(" ? bracketed(reader, "list") : NONE;
  return { kind: "static", className: name, member, operands, from, to: endOfLast(reader) };
}

function construction(reader: Reader, from: number): Node {
  const name = className(reader);
  let operands: Node[] = NONE;
  if (symbolAt(reader) === "(") operands = bracketed(reader, "list");
  else if (symbolAt(reader) !== "[") refuse(reader);
  else if (symbolAt(reader, 1) !== "]") operands = bracketed(reader, "value");
  else {
    reader.at += 2;
    if (symbolAt(reader) === "{") operands = bracketed(reader, "list");
    else refuse(reader);
  }
  return { kind: "static", className: name, operands, from, to: endOfLast(reader) };
}

/** After `#`: a variable or a map. */
function variable(reader: Reader, from: number): Node {
  if (reader.tokens[reader.at].kind === "word") return other(reader, reader.tokens[reader.at++].from);
  const types: Node[] = [];
  if (take(reader, "@")) {
    types.push({
      kind: "static",
      className: symbolAt(reader) === "@" ? undefined : className(reader),
      operands: NONE,
      from,
      to: from,
    });
    expect(reader, "@");
  }
  if (symbolAt(reader) !== "{") refuse(reader);
  return other(reader, from, types.concat(symbolAt(reader) === "{" ? bracketed(reader, "entries") : []));
}

function primary(reader: Reader): Node {
  const { kind, name, from, to } = reader.tokens[reader.at];
  const symbol = symbolAt(reader);
  if (symbol === "(") return { kind: "group", operands: bracketed(reader, "value"), from, to: endOfLast(reader) };
  if (symbol === ":" && symbolAt(reader, 1) === "[") reader.at++;
  if (CLOSERS[symbolAt(reader)] !== undefined)
    return other(reader, from, bracketed(reader, symbol === "{" ? "list" : "value"));
  if (take(reader, "@")) return staticAccess(reader, from);
  if (take(reader, "#")) return variable(reader, from);
  if (symbol === "new" && reader.tokens[reader.at + 1].kind === "word" && take(reader, symbol))
    return construction(reader, from);
  if (kind === "literal" || symbol === "#this" || symbol === "#root" || SUBSCRIPTS.has(symbol)) reader.at++;
  else refuse(reader);
  return kind === "literal" ? { kind, name, from, to, operands: NONE } : other(reader, from);
}

function addStep(reader: Reader, path: Node & { kind: "path" }): void {
  const token = takeWord(reader, false);
  if (token === undefined) return;
  const { name, from, to } = token;
  const isCall = symbolAt(reader) === "(";
  path.steps.push({ name, from, to, indexes: 0, isCall });
  if (isCall) path.operands = path.operands.concat(bracketed(reader, "list"));
}

function chain(reader: Reader): Node {
  const { kind, from } = reader.tokens[reader.at];
  let node: Node = kind === "word" ? { kind: "path", steps: [], operands: NONE, from, to: from } : primary(reader);
  if (node.kind === "path") addStep(reader, node);
  for (;;) {
    const symbol = symbolAt(reader);
    node.to = endOfLast(reader);
    if (symbol === "[" || SUBSCRIPTS.has(symbol)) {
      const indexes = symbol === "[" ? bracketed(reader, "value") : [other(reader, reader.tokens[reader.at++].from)];
      if (node.kind !== "path" || node.steps.length === 0) node = other(reader, from, [node].concat(indexes));
      else
        [node.operands, node.steps[node.steps.length - 1].indexes] = [
          node.operands.concat(indexes),
          node.steps[node.steps.length - 1].indexes + 1,
        ];
    } else if (symbol === "(") node = other(reader, from, [node].concat(bracketed(reader, "value")));
    else if (take(reader, "instanceof"))
      return other(reader, from, [
        node,
        { kind: "static", className: className(reader), operands: NONE, from, to: from },
      ]);
    else if (!take(reader, ".")) return node;
    else if (symbolAt(reader) === "{" || symbolAt(reader) === "(") {
      // A projection, selection or subexpression has another root, so its names are not ours to bind.
      bracketed(reader, symbolAt(reader) === "{" ? "selection" : "value");
      node = other(reader, from, [node]);
    } else {
      if (node.kind !== "path") node = { kind: "path", steps: [], receiver: node, operands: NONE, from, to: from };
      addStep(reader, node);
    }
  }
}

function unary(reader: Reader): Node {
  const { from } = reader.tokens[reader.at];
  let name = "";
  for (; UNARY.has(symbolAt(reader)); reader.at++) if (name.length < DEEPEST) name += symbolAt(reader);
  const operand = chain(reader);
  return name === "" ? operand : { kind: "unary", name, operands: [operand], from, to: operand.to };
}

function operatorAt(reader: Reader): string {
  return reader.tokens[reader.at].name === "not" && symbolAt(reader, 1) === "in" ? "not in" : symbolAt(reader);
}

function precedenceOf(operator: string): number {
  return PRECEDENCE.get(operator === "not in" ? "in" : operator) ?? -1;
}

function binary(reader: Reader, loosest: number): Node {
  if (reader.depth >= DEEPEST) {
    reader.isTooDeep = true;
    return other(reader, endOfLast(reader));
  }
  reader.depth++;
  let node = unary(reader);
  for (let level = precedenceOf(operatorAt(reader)); level >= loosest; level = precedenceOf(operatorAt(reader))) {
    const [operands, operators] = [[node], [] as string[]];
    for (let operator = operatorAt(reader); precedenceOf(operator) === level; operator = operatorAt(reader)) {
      reader.at += operator === "not in" ? 2 : 1;
      operators.push(operator);
      operands.push(binary(reader, level === CONDITIONAL ? level : level + 1));
      if (level !== CONDITIONAL) continue;
      expect(reader, ":");
      operators.push(":");
      operands.push(binary(reader, level));
    }
    node = { kind: "binary", operators, operands, from: node.from, to: endOfLast(reader) };
  }
  reader.depth--;
  return node;
}

function readAfresh(text: string): Tree {
  const { tokens, fault } = ognlTokens(text);
  const reader: Reader = { tokens, at: 0, depth: 0 };
  const nodes = [binary(reader, SEQUENCE)];
  addRest(reader, nodes, "");
  const root = nodes.length === 1 ? nodes[0] : other(reader, 1, nodes);
  return { root, fault, refusal: reader.isTooDeep === true ? undefined : reader.refusal };
}

/** Mappers repeat the same few tests. */
const trees = recent<string, Tree>(200, () => 1);

/** Spans count from 1 in `text`, whose entities must have been decoded. Callers leave the tree as it is. */
export function readOgnl(text: string): Tree {
  const known = recall(trees, text);
  if (known !== undefined) return known;
  const tree = readAfresh(text);
  keep(trees, text, tree);
  return tree;
}

/** Visits each node before those in it, in the order of the text. */
export function eachNode(root: Node, visit: (node: Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    visit(node);
    for (const index of $range(node.operands.length - 1, 0, -1)) pending.push(node.operands[index]);
    if (node.kind === "path" && node.receiver !== undefined) pending.push(node.receiver);
  }
}

/** Without the brackets around it. */
export function inner(node: Node): Node {
  while (node.kind === "group" && node.operands.length === 1) node = node.operands[0];
  return node;
}
