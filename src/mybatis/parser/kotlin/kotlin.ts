// Reads a Kotlin file's declarations as the classes that the compiler makes of them.
import { MAX_NESTING } from "../../base/limits";
import { breathe } from "../../base/pacing";
import type { Span } from "../../base/span";
import { capitalized, capture, includes, replaced, stemOf, WORD_BYTES } from "../../base/text";
import { Byte } from "../bytes";
import { enumConstant, namelessType, newType } from "../java/declarations";
import type { JavaFile, JavaType, TypeKind } from "../java/facts";
import { Token } from "../java/lexer";
import { accept, acceptWord, isAt, isCutOff, type Parser, skipGroup } from "./cursor";
import { kotlinLexer, next, takeName, wordAt } from "./lexer";
import {
  hasAnnotation,
  type Head,
  type Holder,
  jvmName,
  type Parameter,
  readFunction,
  readHead,
  readParameters,
} from "./members";
import { addProperty, readProperty } from "./properties";
import {
  readAnnotation,
  readConstraints,
  readDotted,
  readType,
  readTypeArguments,
  readTypeParameters,
  typeCalled,
  unknownType,
} from "./types";

function emptyType(kind: TypeKind, name: string, at: number, head: Head, { file }: Parser, outer?: JavaType): JavaType {
  const type = newType(kind, name, at, head, file.packageName, outer ?? namelessType());
  [type.fields, type.methods, type.constructors, type.supertypes] = [[], [], [], []];
  return type;
}

function kindOf(keyword: string, head: Head): TypeKind {
  if (keyword === "interface") return keyword;
  if (head.modifiers.has("enum")) return "enum";
  return head.modifiers.has("annotation") ? "annotation" : hasAnnotation(head, "JvmRecord") ? "record" : "class";
}

function addConstructor(type: JavaType, head: Head, parameters: Parameter[], span: Span, at = type.at): void {
  const constructor = {
    name: type.name,
    written: at === type.at ? type.name : "constructor",
    at,
    ...span,
    annotations: head.annotations,
    typeParameters: [],
    isStatic: false,
    bodyAt: span.to,
  };
  type.constructors.push({ ...constructor, parameters });
  const isPrimary = at === type.at;
  if (isPrimary && parameters.length > 0 && parameters.every(({ hasDefault }) => hasDefault))
    type.constructors.push({ ...constructor, parameters: [] });
}

function isBeforeConstructor(parser: Parser): boolean {
  if (parser.lexer.kind !== Token.Word && !isAt(parser, Byte.At)) return false;
  const ahead = { ...parser, lexer: { ...parser.lexer } };
  readHead(ahead);
  return wordAt(ahead.lexer) === "constructor";
}

function readPrimaryConstructor(parser: Parser, holder: Holder, classHead: Head): void {
  const { lexer } = parser;
  // Annotations and modifiers may as well start the next declaration.
  const isNamed = isBeforeConstructor(parser);
  const head = isNamed ? readHead(parser) : { ...classHead, annotations: [] };
  if (isNamed) next(lexer);
  if (!isAt(parser, Byte.OpenParen)) return;
  const { from } = lexer;
  const parameters = readParameters(parser);
  addConstructor(holder.type, head, parameters, { from, to: lexer.previousTo });
  for (const parameter of parameters) {
    if (parameter.keyword !== undefined)
      addProperty(parser, holder, {
        variable: parameter,
        head: parameter.head,
        isMutable: parameter.keyword === "var",
        isStored: true,
      });
  }
  if (classHead.modifiers.has("value") || classHead.modifiers.has("inline")) holder.type.wraps = parameters[0]?.type;
}

function readSupertypes(parser: Parser, type: JavaType): void {
  const { lexer } = parser;
  if (!accept(parser, Byte.Colon)) return;
  do {
    const supertype = readType(parser, true);
    // The one that is constructed is the superclass, which comes first.
    if (isAt(parser, Byte.OpenParen)) {
      type.supertypes.unshift(supertype);
      skipGroup(parser);
    } else if (supertype.name !== "?") type.supertypes.push(supertype);
    if (!acceptWord(parser, "by")) continue;
    while (readDotted(parser).name !== "") {
      readTypeArguments(parser, 0);
      if (isAt(parser, Byte.OpenParen)) skipGroup(parser);
      if (!accept(parser, Byte.Dot) || lexer.kind !== Token.Word) break;
    }
  } while (accept(parser, Byte.Comma));
}

function readEnumEntries(parser: Parser, type: JavaType): void {
  const { lexer } = parser;
  do {
    const head: Head = { from: lexer.from, modifiers: new LuaSet(), annotations: [] };
    while (isAt(parser, Byte.At)) readAnnotation(parser, head.annotations);
    if (lexer.kind !== Token.Word || isCutOff(parser)) return;
    const { name, at } = takeName(lexer);
    if (isAt(parser, Byte.OpenParen)) skipGroup(parser);
    if (isAt(parser, Byte.OpenBrace)) skipGroup(parser);
    type.fields.push(enumConstant(type, name, at, { from: head.from, to: lexer.previousTo }, head.annotations));
  } while (accept(parser, Byte.Comma));
}

function addInstance(holder: JavaType, name: string, { name: typeName, at }: JavaType): void {
  const span = { from: at, to: at };
  holder.fields.push({
    name,
    written: "",
    at,
    ...span,
    annotations: [],
    type: typeCalled(typeName, span),
    isStatic: true,
    isFinal: true,
  });
}

function readClass(parser: Parser, head: Head, keyword: string, outer: JavaType | undefined, depth: number): void {
  const { lexer, file } = parser;
  const [keywordAt, isCompanion] = [lexer.previousTo - keyword.length, head.modifiers.has("companion")];
  const isNamed = lexer.kind === Token.Word && !(isCompanion && lexer.lineFrom > 0) && !isCutOff(parser);
  if (!isNamed && !isCompanion) {
    file.isBroken = true;
    return;
  }
  const { name, at } = isNamed ? takeName(lexer) : { name: "Companion", at: keywordAt };
  const type = emptyType(kindOf(keyword, head), name, at, head, parser, outer);
  if (!isNamed) type.written = keyword;
  file.types.push(type);
  const isObject = keyword === "object";
  const holder = {
    type,
    fieldHolder: isCompanion && outer !== undefined && outer.kind !== "interface" ? outer : type,
    hasStaticFields: isObject,
  };
  if (isObject) addInstance(isCompanion ? (outer ?? type) : type, isCompanion ? name : "INSTANCE", type);
  type.typeParameters = readTypeParameters(parser);
  if (keyword === "class") readPrimaryConstructor(parser, holder, head);
  readSupertypes(parser, type);
  readConstraints(parser, type.typeParameters);
  const { indentation } = parser;
  if (accept(parser, Byte.OpenBrace)) {
    if (type.kind === "enum") readEnumEntries(parser, type);
    readMembers(parser, holder, indentation, depth + 1);
    if (!accept(parser, Byte.CloseBrace)) file.isBroken = true;
  }
  type.to = lexer.previousTo;
}

function readSecondaryConstructor(parser: Parser, head: Head, type: JavaType): void {
  const { lexer } = parser;
  const at = lexer.previousTo - "constructor".length;
  const parameters = isAt(parser, Byte.OpenParen) ? readParameters(parser) : [];
  const bodyAt = lexer.from;
  if (accept(parser, Byte.Colon) && readDotted(parser).name !== "" && isAt(parser, Byte.OpenParen)) skipGroup(parser);
  if (isAt(parser, Byte.OpenBrace)) skipGroup(parser);
  addConstructor(type, head, parameters, { from: head.from, to: lexer.previousTo }, at);
  type.constructors[type.constructors.length - 1].bodyAt = bodyAt;
}

function readTypeAlias(parser: Parser): void {
  const { name } = readDotted(parser);
  const isGeneric = readTypeParameters(parser).length > 0;
  if (!accept(parser, Byte.Equals)) return;
  const type = readType(parser, true);
  (parser.file.typeAliases ??= []).push({ name, type: isGeneric ? unknownType(type.from) : type });
}

/** `outerIndentation` is that of the class, or -1 at the top of the file. */
function readMembers(parser: Parser, holder: Holder, outerIndentation: number, depth: number): void {
  const { lexer, file } = parser;
  const outer = holder.type.isFileClass === true ? undefined : holder.type;
  let pending: Head | undefined;
  file.isTooDeep ||= depth > MAX_NESTING;
  while (lexer.kind !== Token.End && !file.isTooDeep) {
    breathe();
    if (pending === undefined) {
      parser.indentation = outerIndentation;
      if (outer !== undefined && isCutOff(parser)) return;
      if (lexer.lineFrom > 0) parser.indentation = lexer.from - lexer.lineFrom;
      else parser.indentation = math.max(0, outerIndentation);
    }
    const head = pending ?? readHead(parser);
    pending = undefined;
    if (isAt(parser, Byte.CloseBrace) && outer !== undefined) return;
    if (isAt(parser, Byte.OpenBrace) || isAt(parser, Byte.OpenParen)) {
      file.isBroken = true;
      skipGroup(parser);
      continue;
    }
    const [word, isBlank] = [wordAt(lexer), isAt(parser, Byte.Semicolon) || (lexer.kind as Token) === Token.End];
    next(lexer);
    if (word === "class" || word === "interface" || word === "object") readClass(parser, head, word, outer, depth);
    else if (word === "fun" && acceptWord(parser, "interface")) readClass(parser, head, "interface", outer, depth);
    else if (word === "fun") readFunction(parser, head, holder);
    else if (word === "val" || word === "var") pending = readProperty(parser, head, holder, word === "var");
    else if (word === "constructor" && outer !== undefined) readSecondaryConstructor(parser, head, holder.type);
    else if (word === "typealias") readTypeAlias(parser);
    else if (word === "init" && isAt(parser, Byte.OpenBrace)) skipGroup(parser);
    else if (!isBlank) file.isBroken = true;
    if (pending?.from === lexer.from) pending = undefined;
  }
}

function readImports(parser: Parser): void {
  const { lexer, file } = parser;
  while (accept(parser, Byte.Semicolon) || wordAt(lexer) === "import") {
    if (!acceptWord(parser, "import") || lexer.lineFrom > 0) continue;
    const written = readDotted(parser);
    // A companion's constants are those of the class around it.
    const name = includes(written.name, ".Companion.") ? replaced(written.name, "%.Companion%.", ".") : written.name;
    const isOnDemand = accept(parser, Byte.Dot) && accept(parser, Byte.Star);
    const alias = acceptWord(parser, "as") && lexer.lineFrom === 0 ? readDotted(parser).name : undefined;
    if (alias !== undefined) parser.aliases.set(alias, typeCalled(name, written));
    file.imports.push({ name, isOnDemand, isStatic: true, alias });
  }
}

function parse(path: string, text: string, isWary: boolean, typeAliases: JavaFile["typeAliases"] = []): JavaFile {
  const file: JavaFile = { packageName: "", imports: [], types: [], isBroken: false, isTooDeep: false };
  const lexer = kotlinLexer(text);
  lexer.sawFault ||= isWary;
  const parser: Parser = { lexer, file, isWary, indentation: -1, aliases: new LuaMap() };
  for (const { name, type } of typeAliases) parser.aliases.set(name, type);
  const head: Head = { from: 1, modifiers: new LuaSet(), annotations: [] };
  while (capture(text, "^@file:", lexer.from) !== undefined) readAnnotation(parser, head.annotations);
  if (acceptWord(parser, "package")) file.packageName = readDotted(parser).name;
  readImports(parser);
  const name = jvmName(parser, head.annotations) ?? `${capitalized(replaced(stemOf(path), `[^${WORD_BYTES}]`, "_"))}Kt`;
  const fileClass = {
    ...emptyType("class", name, 1, { ...head, annotations: [] }, parser),
    written: "",
    to: text.length + 1,
    isFileClass: true,
  };
  readMembers(parser, { type: fileClass, fieldHolder: fileClass, hasStaticFields: true }, -1, 0);
  if (fileClass.fields.length + fileClass.methods.length > 0) file.types.unshift(fileClass);
  file.isBroken ||= lexer.sawFault;
  return file;
}

/** It reads again where the first reading shows that the text is broken, or declares an alias after its use. */
export function parseKotlin(path: string, text: string): JavaFile {
  const first = parse(path, text, false);
  return first.isBroken || first.typeAliases !== undefined
    ? parse(path, text, first.isBroken, first.typeAliases)
    : first;
}
