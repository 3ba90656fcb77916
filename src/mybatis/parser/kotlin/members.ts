// What all members share, and functions as the methods that the compiler makes of them.
import { slice, spanOfName } from "../../base/span";
import { afterLast, beforeLast, capture, includes } from "../../base/text";
import { Byte } from "../bytes";
import { withDimensions } from "../java/declarations";
import type { Annotation, JavaMethod, JavaType, JavaVariable, TypeRef } from "../java/facts";
import { Token } from "../java/lexer";
import { accept, acceptWord, isAt, isAtModifier, isCutOff, type Parser, skipExpression, skipGroup } from "./cursor";
import { next, takeName } from "./lexer";
import {
  readAnnotation,
  readConstraints,
  readType,
  readTypeParameters,
  type Targeted,
  typeCalled,
  unknownType,
} from "./types";

/** What stands before a declaration's keyword. */
export interface Head {
  from: number;
  modifiers: LuaSet<string>;
  annotations: Targeted[];
}

/** The class that a member goes into. */
export interface Holder {
  type: JavaType;
  /** Where its fields go: for a companion, into the class around it. */
  fieldHolder: JavaType;
  hasStaticFields: boolean;
}

export function readHead(parser: Parser): Head {
  const { lexer } = parser;
  const head: Head = { from: lexer.from, modifiers: new LuaSet(), annotations: [] };
  for (;;) {
    if (isAt(parser, Byte.At)) readAnnotation(parser, head.annotations);
    else if (lexer.kind === Token.Word && isAtModifier(parser)) head.modifiers.add(takeName(lexer).name);
    else return head;
  }
}

export function hasAnnotation({ annotations }: Head, name: string): boolean {
  for (const annotation of annotations) if (annotation.name === name) return true;
  return false;
}

export function aimedAt({ annotations }: Head, target: string, takesPlain: boolean): Annotation[] {
  const aimed: Annotation[] = [];
  for (const each of annotations)
    if (each.target === target || (takesPlain && (each.target ?? "all") === "all")) aimed.push(each);
  return aimed;
}

export function jvmName({ lexer }: Parser, annotations: Annotation[]): string | undefined {
  if (annotations.length === 0) return undefined;
  const at = annotations.find(({ name }) => name === "JvmName")?.argumentsAt;
  return at === undefined ? undefined : capture(lexer.text, '^%([%w%s=]*"([^"\n]+)"', at);
}

export function madeUp(name: string, type: TypeRef, at: number): JavaVariable {
  return { name, written: "", at, from: at, to: at, annotations: [], type };
}

export interface Parameter extends JavaVariable {
  head: Head;
  /** Set where it declares a property too. */
  keyword?: string;
  hasDefault: boolean;
}

export function readParameters(parser: Parser): Parameter[] {
  const { lexer } = parser;
  const parameters: Parameter[] = [];
  next(lexer);
  while (!isCutOff(parser) && !isAt(parser, Byte.CloseParen)) {
    const head = readHead(parser);
    const keyword = acceptWord(parser, "val") ? "val" : acceptWord(parser, "var") ? "var" : undefined;
    if (lexer.kind !== Token.Word) break;
    const { name, at } = takeName(lexer);
    const written = accept(parser, Byte.Colon) ? readType(parser) : unknownType(at);
    const type = head.modifiers.has("vararg") ? withDimensions(written, 1) : written;
    const to = lexer.previousTo;
    const hasDefault = accept(parser, Byte.Equals);
    if (hasDefault) skipExpression(parser, true);
    parameters.push({
      name,
      at,
      from: head.from,
      to,
      annotations: aimedAt(head, "param", true),
      type,
      head,
      keyword,
      hasDefault,
    });
    if (!accept(parser, Byte.Comma)) break;
  }
  if (!accept(parser, Byte.CloseParen)) parser.file.isBroken = true;
  return parameters;
}

/** Gives the offset of the body, if there is one. */
export function skipBody(parser: Parser): number | undefined {
  const { from } = parser.lexer;
  if (accept(parser, Byte.Equals)) skipExpression(parser, false);
  else if (isAt(parser, Byte.OpenBrace)) skipGroup(parser);
  else return undefined;
  return from;
}

/** `name`, or `Receiver.name` for an extension. */
export function readDeclaredName(parser: Parser): { name: string; at: number; receiver?: TypeRef } | undefined {
  const { lexer } = parser;
  if (lexer.kind !== Token.Word || isCutOff(parser)) return undefined;
  const after = string.sub(lexer.text, lexer.to, lexer.to);
  if (after !== "." && after !== "<" && after !== "?") return takeName(lexer);
  const receiver = readType(parser);
  if (accept(parser, Byte.Dot) && (lexer.kind as Token) === Token.Word) return { ...takeName(lexer), receiver };
  if (!includes(receiver.name, ".")) return undefined;
  const name = afterLast(receiver.name, ".");
  const at = receiver.to - name.length - (string.sub(lexer.text, receiver.to - 1, receiver.to - 1) === "`" ? 1 : 0);
  if (slice(lexer.text, spanOfName({ name, at })) !== name) return undefined;
  return { name, at, receiver: { ...receiver, name: beforeLast(receiver.name, "."), to: at - 1 } };
}

export function readFunction(parser: Parser, head: Head, { type, fieldHolder, hasStaticFields }: Holder): void {
  const { lexer } = parser;
  const typeParameters = readTypeParameters(parser);
  const declared = readDeclaredName(parser);
  if (declared === undefined || !isAt(parser, Byte.OpenParen)) {
    parser.file.isBroken = true;
    return;
  }
  const { name: written, at, receiver } = declared;
  const parameters: JavaVariable[] = readParameters(parser);
  if (receiver !== undefined) parameters.unshift(madeUp(`$this$${written}`, receiver, receiver.from));
  const end = lexer.previousTo;
  const explicit = accept(parser, Byte.Colon) ? readType(parser) : undefined;
  readConstraints(parser, typeParameters);
  const returnType =
    explicit ?? (isAt(parser, Byte.Equals) ? unknownType(end) : typeCalled("void", { from: end, to: end }));
  const bodyAt = skipBody(parser);
  const name = jvmName(parser, head.annotations);
  const isStatic = type.isFileClass === true || (hasStaticFields && hasAnnotation(head, "JvmStatic"));
  const method: JavaMethod = {
    name: name ?? written,
    written,
    at,
    from: head.from,
    to: lexer.previousTo,
    annotations: head.annotations,
    typeParameters,
    parameters,
    returnType,
    isStatic,
    bodyAt,
    mayBeMangled: name === undefined,
    extended: receiver,
  };
  if (type.kind === "interface" && bodyAt !== undefined && !head.modifiers.has("private"))
    method.mayRunStatement = true;
  if (head.modifiers.has("suspend")) {
    const continuation = typeCalled("kotlin.coroutines.Continuation", { from: end, to: end });
    parameters.push(madeUp("$completion", { ...continuation, typeArguments: [unknownType(end)] }, end - 1));
    [method.awaited, method.returnType] = [returnType, typeCalled("Object", explicit ?? spanOfName(method))];
  }
  const isForwarded = isStatic && fieldHolder !== type;
  type.methods.push(isForwarded ? { ...method, isStatic: false } : method);
  if (isForwarded) fieldHolder.methods.push(method);
}
