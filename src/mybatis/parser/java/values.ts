// Constant expressions: the arguments of annotations and calls, and the initializers of fields.
import { MAX_NESTING } from "../../base/limits";
import { addTo } from "../../base/lists";
import { slice, type Span } from "../../base/span";
import { afterLast, capture, matches, type Name, replaced, utf8, WORD_BYTES } from "../../base/text";
import { Byte } from "../bytes";
import type { Annotation, Declaration } from "./facts";
import { advance, type Lexer, lexerAt, Token, tokenText } from "./lexer";
import { Mark } from "./marks";

/** One operand of a `+`. A literal spans its content, and its name is that content as written. */
export interface Part extends Name {
  kind: "literal" | "name" | "other";
}

export interface Value extends Span {
  parts: Part[];
  /** Set when the value is itself an annotation. */
  arguments?: Arguments;
  annotation?: Annotation;
}

/** By name. An array gives its items, and any other value a list of one. */
export type Arguments = LuaMap<string, Value[]>;

const ESCAPES: Record<string, string | undefined> = { n: "\n", r: "\r", t: "\t", f: "\f", s: " ", "\n": "" };

export function unescaped(literal: string): string {
  const [text] = string.gsub(literal, "\\(.)(%x?%x?%x?%x?)", (character, digits) =>
    character === "u" && digits.length === 4
      ? (utf8(tonumber(digits, 16) ?? 0) ?? "")
      : (ESCAPES[character] ?? character) + digits,
  );
  return withoutMarks(text, "");
}

export function withoutMarks(text: string, filler: string): string {
  return replaced(replaced(text, Mark.filler, filler), Mark.backslash, "\\");
}

/** Reads `a.b.c` and moves past it. */
export function readDottedName(lexer: Lexer): Name {
  const from = lexer.from;
  const segments: string[] = [];
  let to = from;
  while (lexer.kind === Token.Word) {
    segments.push(tokenText(lexer));
    to = lexer.to;
    advance(lexer);
    if (lexer.symbol !== Byte.Dot) break;
    advance(lexer);
  }
  return { name: table.concat(segments, "."), from, to };
}

function readWholeLiteral(lexer: Lexer): Part {
  const quote = string.sub(lexer.text, lexer.from, lexer.from + 2) === '"""' ? '"""' : '"';
  const from = lexer.from + quote.length;
  const isClosed = lexer.to - quote.length >= from && tokenText(lexer).endsWith(quote);
  const content = { from, to: isClosed ? lexer.to - quote.length : lexer.to };
  advance(lexer);
  return { kind: "literal", name: slice(lexer.text, content), from, to: content.to };
}

const TEMPLATE = `[${Mark.name}${Mark.computed}${Mark.dottedName}]`;

/** One part, unless it holds templates. */
export function readLiteral(lexer: Lexer): Part[] {
  const whole = readWholeLiteral(lexer);
  const { name: text, from: start } = whole;
  let [at] = string.find(text, TEMPLATE);
  if (at === undefined) return [whole];
  const parts: Part[] = [];
  const add = (kind: Part["kind"], from: number, name: string) => {
    if (name !== "") parts.push({ kind, name, from: start + from - 1, to: start + from - 1 + name.length });
    return from + name.length;
  };
  let from = 1;
  while (at !== undefined) {
    add("literal", from, string.sub(text, from, at - 1));
    const mark = string.sub(text, at, at);
    const name = capture(text, `^[${WORD_BYTES}${mark === Mark.dottedName ? "." : ""}]*`, at + 1) ?? "";
    from = mark === Mark.computed ? add("other", at, mark) : add("name", at + 1, name);
    [at] = string.find(text, TEMPLATE, from);
  }
  add("literal", from, string.sub(text, from));
  return parts.filter(({ name }) => !matches(name, `^${Mark.filler}+$`));
}

function isAt(lexer: Lexer, symbol: Byte): boolean {
  return lexer.symbol === symbol;
}

export function endsValue(lexer: Lexer): boolean {
  const { symbol } = lexer;
  return (
    lexer.kind === Token.End ||
    symbol === Byte.Comma ||
    symbol === Byte.Semicolon ||
    symbol === Byte.CloseParen ||
    symbol === Byte.CloseBrace
  );
}

/**
 * Reads `a + "b" + C.D`. At anything else it adds an "other" part and stops there,
 * so that a caller who scans on reads no token twice.
 */
export function readConcatenation(lexer: Lexer): Value {
  const value: Value = { from: lexer.from, to: lexer.from, parts: [] };
  while (lexer.kind === Token.String || lexer.kind === Token.Word) {
    const parts: Part[] =
      lexer.kind === Token.String ? readLiteral(lexer) : [{ kind: "name", ...readDottedName(lexer) }];
    for (const each of parts) value.parts.push(each);
    const part = parts[parts.length - 1];
    if (part.kind === "name" && part.name.endsWith(".class.getName") && lexer.symbol === Byte.OpenParen) {
      advance(lexer);
      advance(lexer);
    }
    value.to = part.to;
    if (lexer.symbol !== Byte.Plus) break;
    advance(lexer);
  }
  if (!endsValue(lexer)) value.parts.push({ kind: "other", name: "", from: lexer.from, to: lexer.from });
  return value;
}

export function skipToEndOfValue(lexer: Lexer, limit: number): void {
  let depth = 0;
  while (lexer.from < limit && lexer.kind !== Token.End && (depth > 0 || !endsValue(lexer))) {
    if (lexer.symbol === Byte.OpenParen || lexer.symbol === Byte.OpenBrace) depth++;
    if (lexer.symbol === Byte.CloseParen || lexer.symbol === Byte.CloseBrace) depth--;
    advance(lexer);
  }
}

function readValue(lexer: Lexer, limit: number, depth: number): Value {
  // In Kotlin an inner annotation has no `@`.
  const isBare = lexer.kind === Token.Word && capture(lexer.text, "^[%l%d_.]*%u[%w_]*%s*%(", lexer.from) !== undefined;
  if (lexer.symbol !== Byte.At && !isBare) {
    const value = readConcatenation(lexer);
    skipToEndOfValue(lexer, limit);
    return value;
  }
  const from = lexer.from;
  if (!isBare) advance(lexer);
  const name = afterLast(readDottedName(lexer).name, ".");
  const hasArguments = isAt(lexer, Byte.OpenParen) && depth < MAX_NESTING;
  const argumentsAt = hasArguments ? lexer.from : undefined;
  const nested = hasArguments ? readArguments(lexer, limit, depth + 1) : new LuaMap<string, Value[]>();
  const to = lexer.from;
  return { from, to, parts: [], arguments: nested, annotation: { name, from, to, argumentsAt } };
}

function readValues(lexer: Lexer, limit: number, depth: number): Value[] {
  if (lexer.symbol !== Byte.OpenBrace) return [readValue(lexer, limit, depth)];
  const items: Value[] = [];
  do {
    advance(lexer);
    if (!endsValue(lexer)) items.push(readValue(lexer, limit, depth));
  } while (isAt(lexer, Byte.Comma) && lexer.from < limit);
  if (isAt(lexer, Byte.CloseBrace)) advance(lexer);
  return items;
}

function readArgumentName(lexer: Lexer): string {
  if (lexer.kind !== Token.Word || lexerAt(lexer.text, lexer.to).symbol !== Byte.Equals) return "value";
  const name = tokenText(lexer);
  advance(lexer);
  advance(lexer);
  return name;
}

function readArguments(lexer: Lexer, limit: number, depth: number): Arguments {
  const found: Arguments = new LuaMap();
  do {
    advance(lexer);
    if (endsValue(lexer)) break;
    const name = readArgumentName(lexer);
    // Kotlin lists the items of `value` without brackets.
    for (const value of readValues(lexer, limit, depth)) addTo(found, name, value);
    if (!found.has(name)) found.set(name, []);
  } while (lexer.symbol === Byte.Comma && lexer.from < limit);
  if (lexer.symbol === Byte.CloseParen) advance(lexer);
  return found;
}

export function argumentsOf(text: string, annotation: Annotation): Arguments {
  if (annotation.argumentsAt === undefined) return new LuaMap();
  return readArguments(lexerAt(text, annotation.argumentsAt), annotation.to, 0);
}

export function annotationNamed(declaration: Declaration, name: string): Annotation | undefined {
  for (const annotation of declaration.annotations) if (annotation.name === name) return annotation;
  return undefined;
}

/** The `value` of the annotation `name` on a declaration. */
export function annotationValue(text: string, declaration: Declaration, name: string): Value | undefined {
  const annotation = annotationNamed(declaration, name);
  return annotation === undefined ? undefined : argumentsOf(text, annotation).get("value")?.[0];
}

/** The word of `@Name("word")`, where it is written just so. Most are, and this needs no lexer. */
export function plainWordOf(text: string, { argumentsAt }: Annotation): string | undefined {
  return argumentsAt === undefined ? undefined : capture(text, '^%("([%w_]+)"%)', argumentsAt);
}

/** The part of a value that is a single string literal. */
export function literalOf(value: Value | undefined): Part | undefined {
  return value?.parts.length === 1 && value.parts[0].kind === "literal" ? value.parts[0] : undefined;
}

/** The part of a value that is a single `X.class`, the `.class` included. */
export function classLiteralOf(value: Value | undefined): Part | undefined {
  const part = value?.parts.length === 1 ? value.parts[0] : undefined;
  return part?.kind === "name" && afterLast(part.name, ".") === "class" ? part : undefined;
}
