// Reads names, annotations and types as written. Each reader gives undefined where the text is something else.
import { wordSet } from "../../../base/text";
import { Byte } from "../../bytes";
import { appended, NONE } from "../../lists";
import type { Annotation, TypeParameter, TypeRef } from "../facts";
import { skipGroup } from "./groups";
import { accept, acceptWord, descend, followsLineEnd, isWord, pace, type Parser, resumeAt } from "./state";
import { advance, type Lexer, Token, tokenText } from "../lexer";

/** Refusing these as names keeps a half-typed declaration from running into the next. */
const KEYWORDS = wordSet(`abstract class default extends final implements import instanceof interface native new
  package private protected public return static synchronized throw throws transient volatile`);
const PRIMITIVES = wordSet("boolean byte char double float int long short void");

export function isReserved(word: string): boolean {
  return KEYWORDS.has(word);
}

export function readName(lexer: Lexer): string | undefined {
  if (lexer.kind !== Token.Word) return undefined;
  const name = tokenText(lexer);
  if (KEYWORDS.has(name) || PRIMITIVES.has(name)) return undefined;
  advance(lexer);
  return name;
}

/** Reads from just after the `@`. */
export function readAnnotation(parser: Parser): Annotation | undefined {
  const lexer = parser.lexer;
  const from = lexer.previousTo - 1;
  if (lexer.isWary && followsLineEnd(lexer)) return undefined;
  let name = readName(lexer);
  while (name !== undefined && accept(lexer, Byte.Dot)) name = readName(lexer);
  if (name === undefined) return undefined;
  if (lexer.symbol !== Byte.OpenParen) return { name, from, to: lexer.previousTo };
  const argumentsAt = lexer.from;
  skipGroup(parser);
  return { name, from, to: lexer.previousTo, argumentsAt };
}

export function readAnnotations(parser: Parser, earlier: Annotation[]): Annotation[] {
  let annotations = earlier;
  while (accept(parser.lexer, Byte.At)) {
    pace(parser, parser.lexer.from);
    const annotation = readAnnotation(parser);
    if (annotation !== undefined) annotations = appended(annotations, annotation);
  }
  return annotations;
}

function skipAnnotations(parser: Parser): void {
  if (parser.lexer.symbol === Byte.At) readAnnotations(parser, NONE);
}

function isEllipsis(lexer: Lexer): boolean {
  return lexer.symbol === Byte.Dot && string.byte(lexer.text, lexer.to) === Byte.Dot;
}

/** Counts the `[]` and `...` that come next. */
export function readDimensions(parser: Parser): number {
  const lexer = parser.lexer;
  let dimensions = 0;
  while (lexer.symbol === Byte.OpenBracket || lexer.symbol === Byte.At || lexer.symbol === Byte.Dot) {
    pace(parser, lexer.from);
    const before = lexer.previousTo;
    skipAnnotations(parser);
    if (isEllipsis(lexer)) {
      resumeAt(parser, lexer.from + 3);
    } else if (!accept(lexer, Byte.OpenBracket) || !accept(lexer, Byte.CloseBracket)) {
      resumeAt(parser, before);
      break;
    }
    dimensions++;
  }
  return dimensions;
}

export function readType(parser: Parser): TypeRef | undefined {
  const lexer = parser.lexer;
  skipAnnotations(parser);
  if (lexer.kind !== Token.Word) return undefined;
  const name = tokenText(lexer);
  if (KEYWORDS.has(name)) return undefined;
  const type: TypeRef = { name, from: lexer.from, to: lexer.to, typeArguments: NONE, dimensions: 0 };
  advance(lexer);
  if (lexer.symbol === 0) return type;

  let segments: string[] | undefined;
  while (true) {
    if (lexer.symbol === Byte.Less) {
      const typeArguments = descend(parser) ? readTypeArguments(parser) : undefined;
      parser.depth--;
      if (typeArguments === undefined) return undefined;
      type.typeArguments = typeArguments;
    }
    if (lexer.symbol !== Byte.Dot || isEllipsis(lexer)) break;
    pace(parser, lexer.from);
    advance(lexer);
    skipAnnotations(parser);
    const segment = readName(lexer);
    if (segment === undefined) return undefined;
    segments ??= [name];
    segments.push(segment);
  }
  if (segments !== undefined) type.name = table.concat(segments, ".");
  type.to = lexer.previousTo;
  type.dimensions = readDimensions(parser);
  return type;
}

function readTypeArguments(parser: Parser): TypeRef[] | undefined {
  const lexer = parser.lexer;
  let typeArguments: TypeRef[] = NONE;
  do {
    pace(parser, lexer.from);
    advance(lexer);
    skipAnnotations(parser);
    const argument = lexer.symbol === Byte.Question ? readWildcard(parser) : readType(parser);
    if (argument === undefined) return undefined;
    typeArguments = appended(typeArguments, argument);
  } while (lexer.symbol === Byte.Comma);
  return accept(lexer, Byte.Greater) ? typeArguments : undefined;
}

function readWildcard(parser: Parser): TypeRef | undefined {
  const lexer = parser.lexer;
  const from = lexer.from;
  advance(lexer);
  if (acceptWord(lexer, "extends")) return readType(parser);
  if (acceptWord(lexer, "super") && readType(parser) === undefined) return undefined;
  return { name: "?", from, to: from + 1, typeArguments: NONE, dimensions: 0 };
}

/** Reads the types that follow the current token, as after `implements`, into the list. */
export function readTypeList(parser: Parser, separator: Byte, types: TypeRef[]): boolean {
  do {
    pace(parser, parser.lexer.from);
    advance(parser.lexer);
    const type = readType(parser);
    if (type === undefined) return false;
    types.push(type);
  } while (parser.lexer.symbol === separator);
  return true;
}

export function readTypeParameters(parser: Parser): TypeParameter[] | undefined {
  const lexer = parser.lexer;
  if (!accept(lexer, Byte.Less)) return NONE;
  const typeParameters: TypeParameter[] = [];
  do {
    pace(parser, lexer.from);
    skipAnnotations(parser);
    const name = readName(lexer);
    const bounds: TypeRef[] = [];
    if (name === undefined) return undefined;
    if (isWord(lexer, "extends") && !readTypeList(parser, Byte.Ampersand, bounds)) return undefined;
    typeParameters.push({ name, bound: bounds[0] });
  } while (accept(lexer, Byte.Comma));
  return accept(lexer, Byte.Greater) ? typeParameters : undefined;
}
