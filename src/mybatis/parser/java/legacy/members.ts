// Reads fields, methods, constructors and enum constants. A reader that fails adds nothing to the type.
import { wordSet } from "../../../base/text";
import { Byte } from "../../bytes";
import { appended, NONE } from "../../lists";
import { enumConstant, hasOnlyConstants, withDimensions } from "../declarations";
import type { Annotation, JavaField, JavaMethod, JavaType, JavaVariable, TypeParameter, TypeRef } from "../facts";
import { skipGroup, skipIndented } from "./groups";
import { skipInitializer } from "./initializers";
import {
  accept,
  acceptWord,
  followsLineEnd,
  isWord,
  markBroken,
  noteMemberIndent,
  pace,
  type Parser,
  resumeAt,
} from "./state";
import {
  readAnnotation,
  readAnnotations,
  readDimensions,
  readName,
  readType,
  readTypeList,
  readTypeParameters,
} from "./types";
import { advance, mayBeKeyword, Token, tokenText } from "../lexer";

export interface Modifiers {
  from: number;
  annotations: Annotation[];
  isStatic: boolean;
  isFinal: boolean;
}

const MODIFIERS = wordSet(
  "public protected private static final abstract default native synchronized transient volatile strictfp",
);

/** Stops on the `@` of `@interface`, and on one that starts no annotation. */
export function readModifiers(parser: Parser): Modifiers {
  const lexer = parser.lexer;
  const modifiers: Modifiers = { from: lexer.from, annotations: NONE, isStatic: false, isFinal: false };
  while (true) {
    pace(parser, lexer.from);
    if (mayBeKeyword(lexer)) {
      const word = tokenText(lexer);
      if (MODIFIERS.has(word) || (word === "sealed" && string.byte(lexer.text, lexer.to) !== Byte.Dot)) {
        if (word === "static") modifiers.isStatic = true;
        else if (word === "final") modifiers.isFinal = true;
        advance(lexer);
      } else if (word === "non" && string.sub(lexer.text, lexer.to, lexer.to + 6) === "-sealed") {
        resumeAt(parser, lexer.to + 7);
      } else {
        return modifiers;
      }
    } else if (lexer.symbol === Byte.At) {
      const before = lexer.previousTo;
      advance(lexer);
      const annotation = readAnnotation(parser);
      if (annotation === undefined) {
        resumeAt(parser, before);
        return modifiers;
      }
      modifiers.annotations = appended(modifiers.annotations, annotation);
    } else {
      return modifiers;
    }
  }
}

export function readFieldsOrMethod(parser: Parser, owner: JavaType, modifiers: Modifiers): boolean {
  const lexer = parser.lexer;
  const typeParameters = readTypeParameters(parser);
  if (typeParameters === undefined) return false;
  if (lexer.symbol === Byte.At) {
    if (typeParameters === NONE) return false;
    modifiers.annotations = readAnnotations(parser, modifiers.annotations);
  }
  const type = readType(parser);
  if (type === undefined) return false;

  if (lexer.kind !== Token.Word) {
    if (type.name !== owner.name) return false;
    if (lexer.symbol === Byte.OpenBrace && owner.kind === "record") {
      skipGroup(parser);
      return true;
    }
    const constructor = readMethod(parser, owner, modifiers, typeParameters, undefined, type.name, type.from);
    if (constructor !== undefined) owner.constructors = appended(owner.constructors, constructor);
    return constructor !== undefined;
  }

  const at = lexer.from;
  const name = readName(lexer);
  if (name === undefined) return false;
  if (lexer.symbol !== Byte.OpenParen) return readFields(parser, owner, modifiers, type, name, at);
  const method = readMethod(parser, owner, modifiers, typeParameters, type, name, at);
  if (method !== undefined) owner.methods = appended(owner.methods, method);
  return method !== undefined;
}

/** Passes the `;`, or forgives its absence at the end of a line. */
export function endDeclaration(parser: Parser): boolean {
  const lexer = parser.lexer;
  if (accept(lexer, Byte.Semicolon)) return true;
  if (lexer.symbol !== Byte.CloseBrace && !followsLineEnd(lexer)) return false;
  markBroken(parser);
  return true;
}

function readMethod(
  parser: Parser,
  owner: JavaType,
  modifiers: Modifiers,
  typeParameters: TypeParameter[],
  returnType: TypeRef | undefined,
  name: string,
  at: number,
): JavaMethod | undefined {
  const lexer = parser.lexer;
  const parameters = readParameters(parser, NONE);
  if (parameters === undefined) return undefined;
  if (returnType !== undefined) returnType.dimensions += readDimensions(parser);
  if (lexer.kind === Token.Word) {
    if (isWord(lexer, "throws") && !readTypeList(parser, Byte.Comma, [])) return undefined;
    if (owner.kind === "annotation" && acceptWord(lexer, "default")) {
      if (lexer.symbol === Byte.At) readAnnotations(parser, NONE);
      skipInitializer(parser);
    }
  }

  let bodyAt: number | undefined;
  if (lexer.symbol === Byte.OpenBrace) {
    bodyAt = lexer.from;
    skipGroup(parser);
  } else if (!accept(lexer, Byte.Semicolon)) {
    if (!endDeclaration(parser)) return undefined;
    // What is missing may be the body's opening brace.
    if (parser.memberIndent > parser.typeIndent) skipIndented(parser, Byte.CloseBrace, false);
  }
  const { from, annotations, isStatic } = modifiers;
  const to = lexer.previousTo;
  return { name, at, from, to, annotations, typeParameters, returnType, parameters, isStatic, bodyAt };
}

/** Adds to the list as it reads, so a caller that gives its own keeps those before a fault. */
export function readParameters(parser: Parser, list: JavaVariable[]): JavaVariable[] | undefined {
  const lexer = parser.lexer;
  if (!accept(lexer, Byte.OpenParen)) return undefined;
  let parameters = list;
  if (accept(lexer, Byte.CloseParen)) return parameters;
  do {
    const from = lexer.from;
    pace(parser, from);
    const annotations = lexer.symbol === Byte.At || isWord(lexer, "final") ? readModifiers(parser).annotations : NONE;
    const type = readType(parser);
    if (type === undefined) return undefined;
    const at = lexer.from;
    let name = readName(lexer);
    // The receiver of an inner class's constructor is written `Outer.this`.
    if (accept(lexer, Byte.Dot)) name = acceptWord(lexer, "this") ? "this" : undefined;
    if (name === undefined) return undefined;
    type.dimensions += readDimensions(parser);
    if (name !== "this") parameters = appended(parameters, { name, at, from, to: lexer.previousTo, annotations, type });
  } while (accept(lexer, Byte.Comma));
  return accept(lexer, Byte.CloseParen) ? parameters : undefined;
}

function readFields(
  parser: Parser,
  owner: JavaType,
  modifiers: Modifiers,
  sharedType: TypeRef,
  firstName: string,
  firstAt: number,
): boolean {
  const lexer = parser.lexer;
  const { from, annotations } = modifiers;
  const isConstant = hasOnlyConstants(owner);
  const isStatic = isConstant || modifiers.isStatic;
  const isFinal = isConstant || modifiers.isFinal;
  const fields: JavaField[] = [];
  let name: string | undefined = firstName;
  let at = firstAt;
  while (true) {
    pace(parser, at);
    const type = withDimensions(sharedType, readDimensions(parser));
    let valueAt: number | undefined;
    if (accept(lexer, Byte.Equals)) {
      const firstTokenAt = lexer.from;
      skipInitializer(parser);
      if (lexer.from > firstTokenAt) valueAt = firstTokenAt;
    }
    fields.push({ name, at, from, to: from, annotations, type, isStatic, isFinal, valueAt });
    if (!accept(lexer, Byte.Comma)) break;
    at = lexer.from;
    name = readName(lexer);
    if (name === undefined) return false;
  }
  if (!endDeclaration(parser)) return false;
  for (const field of fields) {
    field.to = lexer.previousTo;
    owner.fields = appended(owner.fields, field);
  }
  return true;
}

/** Reads up to the first thing that is no constant, which is left for the reader of members. */
export function readEnumConstants(parser: Parser, owner: JavaType): void {
  const lexer = parser.lexer;
  while (lexer.symbol !== Byte.Semicolon && lexer.symbol !== Byte.CloseBrace) {
    pace(parser, lexer.from);
    const indentBefore = parser.memberIndent;
    if (!accept(lexer, Byte.Comma) && !readEnumConstant(parser, owner)) {
      markBroken(parser);
      if (owner.fields !== NONE) parser.memberIndent = indentBefore;
      if (!skipToNextConstant(parser)) return;
    }
  }
}

/** Stays put unless the next line that lines up with the constants starts with a name in capitals. */
function skipToNextConstant(parser: Parser): boolean {
  const lexer = parser.lexer;
  const before = lexer.previousTo;
  if (parser.fuel <= 0) return false;
  advance(lexer);
  skipIndented(parser, Byte.CloseBrace, false);
  accept(lexer, Byte.Comma);
  if (string.find(lexer.text, "^%u[%u%d_]* ?[(,;{]", lexer.from)[0] !== undefined) return true;
  resumeAt(parser, before);
  return false;
}

function readEnumConstant(parser: Parser, owner: JavaType): boolean {
  const lexer = parser.lexer;
  const { from, previousTo: before } = lexer;
  if (lexer.isWary) noteMemberIndent(parser);
  const annotations = readAnnotations(parser, NONE);
  const at = lexer.from;
  const name = readName(lexer);
  if (name !== undefined && lexer.symbol === Byte.OpenParen) skipGroup(parser);
  if (name !== undefined && lexer.symbol === Byte.OpenBrace) skipGroup(parser);
  const next = lexer.symbol;
  const isEnded = next === Byte.Comma || next === Byte.Semicolon || next === Byte.CloseBrace;
  if (name === undefined || !(isEnded || followsLineEnd(lexer))) {
    resumeAt(parser, before);
    return false;
  }
  if (!isEnded) markBroken(parser);
  owner.fields = appended(owner.fields, enumConstant(owner, name, at, { from, to: lexer.previousTo }, annotations));
  return true;
}
