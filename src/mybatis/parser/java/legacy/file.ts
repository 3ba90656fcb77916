import { Byte } from "../../bytes";
import { appended } from "../../lists";
import { namelessType, newType, recordField } from "../declarations";
import type { JavaFile, JavaType, JavaVariable, TypeKind, TypeRef } from "../facts";
import { groupEnd, skipGroup, skipIndented } from "./groups";
import { readImport, readPackage, skipModule } from "./header";
import { type Modifiers, readEnumConstants, readFieldsOrMethod, readModifiers, readParameters } from "./members";
import {
  accept,
  descend,
  followsLineEnd,
  indentOf,
  isWord,
  markBroken,
  newParser,
  NO_INDENT,
  noteMemberIndent,
  pace,
  type Parser,
  resumeAt,
} from "./state";
import { skimMember } from "./skim";
import { readName, readTypeList, readTypeParameters } from "./types";
import { advance, mayBeKeyword, Token, tokenText } from "../lexer";

export function parseJava(text: string): JavaFile {
  const file = readFile(newParser(text, false));
  return file.isBroken && !file.isTooDeep ? readFile(newParser(text, true)) : file;
}

/** As much as a file's keys need, unless its code counts. Undefined where it is broken. */
export function skimJava(text: string): JavaFile | undefined {
  const parser = newParser(text, false);
  parser.file.skimmedTypes = new LuaSet();
  const file = readFile(parser);
  return file.isBroken ? undefined : file;
}

function readFile(parser: Parser): JavaFile {
  const { lexer, file } = parser;
  const outside = namelessType();
  while (lexer.kind !== Token.End) readMember(parser, outside);
  file.isBroken = !file.isTooDeep && (file.isBroken || lexer.sawFault);
  return file;
}

/** Always moves on by at least one token. */
function readMember(parser: Parser, owner: JavaType): void {
  const lexer = parser.lexer;
  pace(parser, lexer.from);
  if (accept(lexer, Byte.Semicolon)) return;
  if (lexer.isWary) noteMemberIndent(parser);
  const modifiers = readModifiers(parser);
  const headAt = lexer.from;
  if (readDeclaration(parser, owner, modifiers)) return;
  markBroken(parser);
  if (parser.fuel > 0 || lexer.from === headAt) skipBrokenMember(parser, headAt, headAt > modifiers.from);
}

function readDeclaration(parser: Parser, owner: JavaType, modifiers: Modifiers): boolean {
  const lexer = parser.lexer;
  if (lexer.symbol === Byte.OpenBrace) {
    skipGroup(parser);
    return true;
  }
  if (lexer.symbol === Byte.At) {
    advance(lexer);
    return isWord(lexer, "interface") && readTypeDeclaration(parser, "annotation", owner, modifiers);
  }
  if (!mayBeKeyword(lexer)) return readOrSkim(parser, owner, modifiers);
  const word = tokenText(lexer);
  if (word === "class" || word === "interface" || word === "enum" || (word === "record" && startsRecord(parser))) {
    return readTypeDeclaration(parser, word, owner, modifiers);
  }
  if (parser.depth === 0) {
    if (word === "import") return readImport(parser);
    if (word === "package") return readPackage(parser);
    if (word === "module" || word === "open") return skipModule(parser);
  }
  return readOrSkim(parser, owner, modifiers);
}

function readOrSkim(parser: Parser, owner: JavaType, modifiers: Modifiers): boolean {
  const held = parser.file.skimmedTypes;
  const maySkim = held !== undefined && parser.depth > 0 && owner.kind === "class";
  return (maySkim && skimMember(parser, held)) || readFieldsOrMethod(parser, owner, modifiers);
}

/** Elsewhere `record` is an ordinary name. */
function startsRecord(parser: Parser): boolean {
  const lexer = parser.lexer;
  const before = lexer.previousTo;
  advance(lexer);
  const isRecord = readName(lexer) !== undefined && (lexer.symbol === Byte.OpenParen || lexer.symbol === Byte.Less);
  resumeAt(parser, before);
  return isRecord;
}

/** Gives up the rest of the member's line, and the lines that are indented as part of it. */
function skipBrokenMember(parser: Parser, headAt: number, hasModifiers: boolean): void {
  const lexer = parser.lexer;
  resumeAt(parser, headAt);
  if (lexer.symbol === Byte.CloseBrace && hasModifiers) return;
  do {
    pace(parser, lexer.from);
    if (accept(lexer, Byte.Semicolon)) return;
    if (lexer.symbol === Byte.OpenBrace) skipGroup(parser);
    else advance(lexer);
  } while (lexer.symbol !== Byte.CloseBrace && !followsLineEnd(lexer));
  if (followsLineEnd(lexer) && parser.memberIndent > parser.typeIndent) skipIndented(parser, Byte.CloseBrace, false);
}

function readTypeDeclaration(parser: Parser, kind: TypeKind, outer: JavaType, modifiers: Modifiers): boolean {
  const { lexer, file } = parser;
  advance(lexer);
  const at = lexer.from;
  const isNameOnNewLine = followsLineEnd(lexer);
  const name = readName(lexer);
  if (name === undefined) return false;
  const type = newType(kind, name, at, modifiers, file.packageName, outer);
  if (!readTypeHeader(parser, type)) {
    // The keyword stands alone, and what was taken for its name starts the next declaration.
    if (isNameOnNewLine) return false;
    markBroken(parser);
    if (parser.fuel > 0) resumeAt(parser, at + name.length);
    while (lexer.symbol !== Byte.OpenBrace && !followsLineEnd(lexer)) {
      pace(parser, lexer.from);
      advance(lexer);
    }
  }
  if (descend(parser)) {
    file.types.push(type);
    readTypeBody(parser, type);
  }
  parser.depth--;
  type.to = lexer.previousTo;
  return true;
}

/** Reads from the type's name up to its `{`. */
function readTypeHeader(parser: Parser, type: JavaType): boolean {
  const lexer = parser.lexer;
  const typeParameters = readTypeParameters(parser);
  if (typeParameters === undefined) return false;
  type.typeParameters = typeParameters;
  if (type.kind === "record") {
    const components: JavaVariable[] = [];
    const isComplete = readParameters(parser, components) !== undefined;
    for (const component of components) type.fields = appended(type.fields, recordField(component));
    if (!isComplete) return false;
  }
  const supertypes: TypeRef[] = [];
  type.supertypes = supertypes;
  if (isWord(lexer, "extends") && !readTypeList(parser, Byte.Comma, supertypes)) return false;
  if (isWord(lexer, "implements") && !readTypeList(parser, Byte.Comma, supertypes)) return false;
  if (isWord(lexer, "permits") && !readTypeList(parser, Byte.Comma, [])) return false;
  return lexer.symbol === Byte.OpenBrace;
}

function readTypeBody(parser: Parser, type: JavaType): void {
  const lexer = parser.lexer;
  const { memberIndent: ownIndent, typeIndent: outerIndent } = parser;
  const isNested = parser.depth > 1;
  if (isNested && lexer.symbol !== Byte.OpenBrace) return;
  // A member type is measured first, so that one left open does not take its siblings.
  const isMeasured = lexer.isWary && isNested && parser.fuel > 0;
  const to = isMeasured ? groupEnd(parser) : lexer.text.length + 1;

  parser.typeIndent = ownIndent;
  accept(lexer, Byte.OpenBrace);
  if (type.kind === "enum") readEnumConstants(parser, type);
  let isClosed = false;
  while (!isClosed && lexer.from < to) {
    if (accept(lexer, Byte.CloseBrace)) {
      isClosed = !lexer.isWary || (isMeasured ? lexer.from >= to : isNested || !hasMoreMembers(parser));
      if (!isClosed) markBroken(parser);
    } else {
      readMember(parser, type);
    }
  }
  if (!isClosed) markBroken(parser);
  parser.memberIndent = ownIndent;
  parser.typeIndent = outerIndent;
}

/** Whether the brace just passed was one too many, since the top-level type visibly goes on. */
function hasMoreMembers(parser: Parser): boolean {
  const lexer = parser.lexer;
  if (lexer.kind === Token.End) return false;
  const indent = indentOf(lexer);
  return indent === NO_INDENT
    ? lexer.kind === Token.Symbol && lexer.symbol !== Byte.At && lexer.symbol !== Byte.Semicolon
    : lexer.symbol === Byte.CloseBrace || indent > parser.typeIndent;
}
