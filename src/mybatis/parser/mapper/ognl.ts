// Finds the names in an OGNL expression. Operators and literals are passed over, so half-typed text does no harm.
import { capture, type Name, WORD_BYTES, wordSet } from "../../base/text";
import { entityText } from "../xml/entities";
import type { Path, Step, Syntax } from "./paths";

/** `@a.b.Class@member` */
export interface StaticAccess {
  className: Name;
  member?: Name;
}

export interface Expression {
  paths: Path[];
  statics: StaticAccess[];
  /** Set when the whole expression is this one path, whose type is then the expression's. */
  onlyPath?: Path;
}

interface OgnlToken extends Name {
  kind: "word" | "symbol" | "literal";
}

const WORD = `^[${WORD_BYTES}$]*`;
const OPERATORS = wordSet("and or not null true false eq neq lt lte gt gte in shl shr ushr bor xor band");
const BEFORE_CLASS_NAME = wordSet("new instanceof");

export function isOgnlKeyword(word: string): boolean {
  return OPERATORS.has(word) || BEFORE_CLASS_NAME.has(word);
}

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/** The character at `at`, with an entity decoded, and the offset after it. */
function characterAt(text: string, at: number): LuaMultiReturn<[string, number]> {
  const entity = capture(text, "^&(#?%w+);", at);
  if (entity === undefined) return $multi(string.sub(text, at, at), at + 1);
  return $multi(entityText(entity) ?? " ", at + entity.length + 2);
}

function endOfLiteral(text: string, at: number, quote: string): number {
  while (at <= text.length) {
    const [character, next] = characterAt(text, at);
    at = character === "\\" ? next + 1 : next;
    if (character === quote) break;
  }
  return at;
}

/** A `${}` that is filled at load time counts as part of the word that it touches. */
function endOfWord(text: string, at: number): number {
  for (;;) {
    const [, last] = string.find(text, WORD, at);
    at = (last ?? at - 1) + 1;
    if (string.sub(text, at - 1, at) !== "${") return at;
    const [close] = string.find(text, "}", at, true);
    at = (close ?? text.length) + 1;
  }
}

function tokenize(text: string, from: number): OgnlToken[] {
  const tokens: OgnlToken[] = [];
  let at = 1;
  for (;;) {
    const [start] = string.find(text, "%S", at);
    if (start === undefined) return tokens;
    let kind: OgnlToken["kind"] = "word";
    at = endOfWord(text, start);
    let name = string.sub(text, start, at - 1);
    if (at === start) {
      [name, at] = characterAt(text, start);
      kind = name === "'" || name === '"' ? "literal" : "symbol";
      if (kind === "literal") at = endOfLiteral(text, at, name);
    } else if (tonumber(string.sub(name, 1, 1)) !== undefined) {
      kind = "literal";
    }
    tokens.push({ kind, name, from: from + start - 1, to: from + at - 1 });
  }
}

/** For each opening bracket, the index of the token after its closer. */
function pairBrackets(tokens: OgnlToken[]): LuaMap<number, number> {
  const after = new LuaMap<number, number>();
  const open: number[] = [];
  for (const index of $range(0, tokens.length - 1)) {
    const { kind, name } = tokens[index];
    if (kind !== "symbol") continue;
    if (CLOSERS[name] !== undefined) open.push(index);
    else if (open.length > 0 && name === CLOSERS[tokens[open[open.length - 1]].name]) {
      after.set(open.pop() ?? 0, index + 1);
    }
  }
  return after;
}

export function parseOgnl(text: string, from: number, syntax: Syntax): Expression {
  const tokens = tokenize(text, from);
  const afterGroup = pairBrackets(tokens);
  const expression: Expression = { paths: [], statics: [] };
  const isSymbol = (index: number, name: string) => tokens[index]?.kind === "symbol" && tokens[index].name === name;
  const isWord = (index: number) => tokens[index]?.kind === "word";
  const skipGroup = (index: number) => afterGroup.get(index) ?? tokens.length;

  function readPath(first: number): void {
    const path: Path = { syntax, steps: [] };
    let index = first;
    for (;;) {
      const { name, from, to } = tokens[index++];
      const step: Step = { name, from, to, indexes: 0, isCall: isSymbol(index, "(") };
      if (step.isCall) index = skipGroup(index);
      for (; isSymbol(index, "["); index = skipGroup(index)) step.indexes++;
      path.steps.push(step);
      if (!isSymbol(index, ".") || !isWord(index + 1)) break;
      index++;
    }
    if (isSymbol(index, "=") && !isSymbol(index + 1, "=")) path.isAssigned = true;
    expression.paths.push(path);
    if (first === 0 && index >= tokens.length) expression.onlyPath = path;
  }

  function readStatic(first: number): number {
    let last = first;
    while (isSymbol(last + 1, ".") && isWord(last + 2)) last += 2;
    const span = { from: tokens[first].from, to: tokens[last].to };
    const className = { name: string.sub(text, span.from - from + 1, span.to - from), ...span };
    const hasMember = isSymbol(last + 1, "@") && isWord(last + 2);
    expression.statics.push({ className, member: hasMember ? tokens[last + 2] : undefined });
    return hasMember ? last + 3 : last + 1;
  }

  let index = 0;
  while (index < tokens.length) {
    const previous = tokens[index - 1] as OgnlToken | undefined;
    const followsClassOperator = previous?.kind === "word" && BEFORE_CLASS_NAME.has(previous.name);
    if (isSymbol(index, ".") && (isSymbol(index + 1, "{") || isSymbol(index + 1, "("))) {
      // A projection, selection or subexpression has another root.
      index = skipGroup(index + 1);
    } else if (isWord(index) && (followsClassOperator || (isSymbol(index - 1, "@") && !isSymbol(index - 2, "@")))) {
      index = readStatic(index);
    } else {
      const { name } = tokens[index];
      const isRoot = !isSymbol(index - 1, ".") && !isSymbol(index - 1, "#") && !isSymbol(index - 1, "@");
      if (isWord(index) && isRoot && !isOgnlKeyword(name)) readPath(index);
      index++;
    }
  }
  return expression;
}
