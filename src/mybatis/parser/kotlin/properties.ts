// Properties, as the fields and accessors that the compiler makes of them.
import { listOf } from "../../base/lists";
import { slice, type Span } from "../../base/span";
import { capitalized, matches } from "../../base/text";
import { Byte } from "../bytes";
import type { JavaVariable, TypeRef } from "../java/facts";
import { accept, acceptWord, isAt, isAtAccessor, type Parser, skipExpression, skipGroup } from "./cursor";
import { takeName } from "./lexer";
import {
  aimedAt,
  hasAnnotation,
  type Head,
  type Holder,
  jvmName,
  madeUp,
  readDeclaredName,
  readHead,
  skipBody,
} from "./members";
import { inferredType, readConstraints, readType, readTypeParameters, typeCalled, unknownType } from "./types";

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
