// Functions and properties, as the methods and fields that the compiler makes of them.
import { listOf } from "../../base/lists";
import { slice, type Span, spanOfName } from "../../base/span";
import { afterLast, beforeLast, capitalized, capture, includes, matches } from "../../base/text";
import { Byte } from "../bytes";
import { withDimensions } from "../java/declarations";
import type { Annotation, JavaMethod, JavaType, JavaVariable, TypeRef } from "../java/facts";
import { Token } from "../java/lexer";
import {
  accept,
  acceptWord,
  isAt,
  isAtAccessor,
  isAtModifier,
  isCutOff,
  type Parser,
  skipExpression,
  skipGroup,
} from "./cursor";
import { next, takeName } from "./lexer";
import {
  inferredType,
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

function aimedAt({ annotations }: Head, target: string, takesPlain: boolean): Annotation[] {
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

function madeUp(name: string, type: TypeRef, at: number): JavaVariable {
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
function readDeclaredName(parser: Parser): { name: string; at: number; receiver?: TypeRef } | undefined {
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

interface Accessor extends Span {
  head: Head;
  bodyAt?: number;
}

export interface Property {
  variable: JavaVariable;
  head: Head;
  isMutable: boolean;
  isStored: boolean;
  valueAt?: number;
  receiver?: TypeRef;
  /** Where a getter or a delegate computes it. */
  bodyAt?: number;
  getter?: Accessor;
  setter?: Accessor;
}

function accessorName(name: string, prefix: string): string {
  if (matches(name, "^is[^%l]")) return prefix === "get" ? name : `set${string.sub(name, 3)}`;
  return prefix + capitalized(name);
}

export function addProperty(parser: Parser, { type, fieldHolder, hasStaticFields }: Holder, property: Property): void {
  const { variable, head, isMutable, isStored, valueAt, receiver, getter, setter } = property;
  const { name, at, from, to } = variable;
  const { modifiers } = head;
  const onField = aimedAt(head, "field", true).filter((each) => each.name !== "Param");
  if (isStored)
    fieldHolder.fields.push({
      name,
      at,
      from,
      to,
      annotations: onField,
      type: variable.type,
      isStatic: hasStaticFields,
      isFinal: !isMutable,
      valueAt,
    });
  // The accessors of an internal property have the module's name in theirs, and so give no property.
  if (modifiers.has("const") || modifiers.has("internal") || hasAnnotation(head, "JvmField")) return;
  const add = (prefix: string, own: Accessor | undefined, returnType: TypeRef, value?: JavaVariable) => {
    const isHidden = modifiers.has("private") || own?.head.modifiers.has("private") === true;
    if ((isHidden && isStored && own?.bodyAt === undefined) || own?.head.modifiers.has("internal") === true) return;
    const annotations = aimedAt(head, prefix, false).concat(own?.head.annotations ?? []);
    const isAbstract = !isStored && (own?.bodyAt ?? property.bodyAt) === undefined;
    type.methods.push({
      name: jvmName(parser, annotations) ?? (type.kind === "record" && isStored ? name : accessorName(name, prefix)),
      written: name,
      at,
      from,
      to,
      annotations,
      typeParameters: [],
      parameters: listOf(receiver && madeUp(`$this$${name}`, receiver, at)).concat(listOf(value)),
      returnType,
      isStatic: type.isFileClass === true,
      bodyAt: isAbstract ? undefined : (own?.bodyAt ?? property.bodyAt ?? to),
    });
  };
  add("get", getter, variable.type);
  if (isMutable) add("set", setter, typeCalled("void", { from: at, to: at }), madeUp("value", variable.type, at));
}

/** What follows may be the head of the next declaration, so that is given back. */
function readAccessors(parser: Parser, property: Property): Head | undefined {
  const { lexer } = parser;
  for (;;) {
    while (accept(parser, Byte.Semicolon));
    const indentation = lexer.lineFrom === 0 ? parser.indentation : lexer.from - lexer.lineFrom;
    const head = readHead(parser);
    if (!isAtAccessor(parser)) {
      parser.indentation = indentation;
      return head;
    }
    const isGetter = takeName(lexer).name === "get";
    if (isAt(parser, Byte.OpenParen)) skipGroup(parser);
    const written = accept(parser, Byte.Colon) ? readType(parser) : undefined;
    const bodyAt = skipBody(parser);
    if (isGetter && written !== undefined) property.variable.type = written;
    property[isGetter ? "getter" : "setter"] = { head, bodyAt, from: head.from, to: lexer.previousTo };
    property.variable.to = lexer.previousTo;
  }
}

function usesField({ lexer }: Parser, accessor: Accessor | undefined): boolean {
  return accessor?.bodyAt === undefined || matches(slice(lexer.text, accessor), "%f[%w_.]field%f[^%w_]");
}

/** Gives the head of the next declaration, which it has to read to see that it is no accessor's. */
export function readProperty(parser: Parser, head: Head, holder: Holder, isMutable: boolean): Head | undefined {
  const { lexer } = parser;
  readTypeParameters(parser);
  const declared = readDeclaredName(parser);
  if (declared === undefined) {
    parser.file.isBroken = true;
    return undefined;
  }
  const { name, at, receiver } = declared;
  const explicit = accept(parser, Byte.Colon) ? readType(parser) : undefined;
  readConstraints(parser, []);
  const isDelegated = acceptWord(parser, "by");
  const valueAt = isDelegated || accept(parser, Byte.Equals) ? lexer.from : undefined;
  if (valueAt !== undefined) skipExpression(parser, false);
  const to = lexer.previousTo;
  const type =
    explicit ?? (valueAt === undefined || isDelegated ? unknownType(at) : inferredType(parser, { from: valueAt, to }));
  const variable = { name, at, from: head.from, to, annotations: [], type };
  const property: Property = {
    variable,
    head,
    isMutable,
    isStored: false,
    receiver,
    [isDelegated ? "bodyAt" : "valueAt"]: valueAt,
  };
  const following = readAccessors(parser, property);
  const mayBeStored =
    !isDelegated && receiver === undefined && holder.type.kind !== "interface" && !head.modifiers.has("abstract");
  property.isStored =
    mayBeStored &&
    (valueAt !== undefined || usesField(parser, property.getter) || (isMutable && usesField(parser, property.setter)));
  addProperty(parser, holder, property);
  return following;
}
