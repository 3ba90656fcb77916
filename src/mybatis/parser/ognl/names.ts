// Finds the names in an OGNL expression. Operators and literals are passed over, so half-typed text does no harm.
import { capture, type Name, trimmedName, wordSet } from "../../base/text";
import { asciiOrBeyond, Byte, endOfClass, skipBlanks } from "../bytes";
import { entityText } from "../xml/entities";
import type { Path, Step, Syntax } from "../mapper/paths";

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

const IS_WORD_BYTE = asciiOrBeyond("[0-9A-Za-z_$]");
const OPERATORS = wordSet("and or not null true false eq neq lt lte gt gte in shl shr ushr bor xor band");
const BEFORE_CLASS_NAME = wordSet("new instanceof");

export function isOgnlKeyword(word: string): boolean {
  return OPERATORS.has(word) || BEFORE_CLASS_NAME.has(word);
}

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/** The character at `at`, with an entity decoded, and the offset after it. */
function characterAt(text: string, at: number): LuaMultiReturn<[string, number]> {
  const entity = string.byte(text, at) === Byte.Ampersand ? capture(text, "^&(#?%w+);", at) : undefined;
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
    at = endOfClass(text, at, IS_WORD_BYTE);
    if (string.byte(text, at) !== Byte.OpenBrace || string.byte(text, at - 1) !== Byte.Dollar) return at;
    const [close] = string.find(text, "}", at, true);
    at = (close ?? text.length) + 1;
  }
}

function tokenize(text: string, from: number): OgnlToken[] {
  const tokens: OgnlToken[] = [];
  let at = 1;
  for (;;) {
    const start = skipBlanks(text, at);
    if (start > text.length) return tokens;
    let kind: OgnlToken["kind"] = "word";
    at = endOfWord(text, start);
    let name = string.sub(text, start, at - 1);
    if (at === start) {
      [name, at] = characterAt(text, start);
      kind = name === "'" || name === '"' ? "literal" : "symbol";
      if (kind === "literal") at = endOfLiteral(text, at, name);
    } else if (string.byte(name) >= Byte.Zero && string.byte(name) <= Byte.Nine) {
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

interface Reader {
  tokens: OgnlToken[];
  expression: Expression;
  /** Paired when first needed, as most expressions have no brackets. */
  afterGroup?: LuaMap<number, number>;
}

function isSymbol({ tokens }: Reader, index: number, name: string): boolean {
  const token = tokens[index] as OgnlToken | undefined;
  return token !== undefined && token.name === name && token.kind === "symbol";
}

function isWord({ tokens }: Reader, index: number): boolean {
  return tokens[index]?.kind === "word";
}

function skipGroup(reader: Reader, index: number): number {
  reader.afterGroup ??= pairBrackets(reader.tokens);
  return reader.afterGroup.get(index) ?? reader.tokens.length;
}

function readPath(reader: Reader, first: number, syntax: Syntax): void {
  const { tokens, expression } = reader;
  const path: Path = { syntax, steps: [] };
  let index = first;
  for (;;) {
    const { name, from, to } = tokens[index++];
    const step: Step = { name, from, to, indexes: 0, isCall: isSymbol(reader, index, "(") };
    if (step.isCall) index = skipGroup(reader, index);
    for (; isSymbol(reader, index, "["); index = skipGroup(reader, index)) step.indexes++;
    path.steps.push(step);
    if (!isSymbol(reader, index, ".") || !isWord(reader, index + 1)) break;
    index++;
  }
  if (isSymbol(reader, index, "=") && !isSymbol(reader, index + 1, "=")) path.isAssigned = true;
  expression.paths.push(path);
  if (first === 0 && index >= tokens.length) expression.onlyPath = path;
}

function readStatic(reader: Reader, first: number, text: string, from: number): number {
  const { tokens, expression } = reader;
  let last = first;
  while (isSymbol(reader, last + 1, ".") && isWord(reader, last + 2)) last += 2;
  const className = trimmedName(text, from, tokens[first].from - from + 1, tokens[last].to - from);
  const hasMember = isSymbol(reader, last + 1, "@") && isWord(reader, last + 2);
  expression.statics.push({ className, member: hasMember ? tokens[last + 2] : undefined });
  return hasMember ? last + 3 : last + 1;
}

export function parseOgnl(text: string, from: number, syntax: Syntax): Expression {
  const tokens = tokenize(text, from);
  const reader: Reader = { tokens, expression: { paths: [], statics: [] } };
  let index = 0;
  while (index < tokens.length) {
    const { kind, name } = tokens[index];
    const previous = tokens[index - 1] as OgnlToken | undefined;
    const before = previous === undefined || previous.kind === "literal" ? "" : previous.name;
    if (kind !== "word") {
      // A projection, selection or subexpression has another root.
      const hasOtherRoot = name === "." && (isSymbol(reader, index + 1, "{") || isSymbol(reader, index + 1, "("));
      index = hasOtherRoot ? skipGroup(reader, index + 1) : index + 1;
    } else if (BEFORE_CLASS_NAME.has(before) || (before === "@" && !isSymbol(reader, index - 2, "@"))) {
      index = readStatic(reader, index, text, from);
    } else {
      if (before !== "." && before !== "#" && before !== "@" && !isOgnlKeyword(name)) readPath(reader, index, syntax);
      index++;
    }
  }
  return reader.expression;
}
