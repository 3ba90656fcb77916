// Kotlin's types, as the Java types that they compile to.
import { slice, type Span } from "../../base/span";
import { afterLast, capture, matches, type Name, replaced } from "../../base/text";
import { Byte, skipBlanks } from "../bytes";
import type { Annotation, TypeParameter, TypeRef } from "../java/facts";
import { Token } from "../java/lexer";
import { accept, acceptWord, isAt, isCutOff, type Parser, skipGroup } from "./cursor";
import { isWordAt, kotlinLexer, next, takeName, widenOverDots } from "./lexer";

const QUESTION_MARK = 63;
const DEEPEST = 100;

const PRIMITIVES: Record<string, string | undefined> = {
  Int: "Integer",
  Long: "Long",
  Short: "Short",
  Byte: "Byte",
  Char: "Character",
  Double: "Double",
  Float: "Float",
  Boolean: "Boolean",
};

export function typeCalled(name: string, { from, to }: Span): TypeRef {
  return { name, from, to, typeArguments: [], dimensions: 0 };
}

export function unknownType(at: number): TypeRef {
  return typeCalled("?", { from: at, to: at });
}

const ARRAYS = new LuaMap<string, string>();
for (const name of Object.keys(PRIMITIVES)) ARRAYS.set(`${name}Array`, string.lower(name));
const RENAMED = new LuaMap<string, string>();
for (const name of ["List", "Set", "Map", "Collection", "Iterable", "Iterator"]) RENAMED.set(`Mutable${name}`, name);
RENAMED.set("Any", "Object");

/** Only where it cannot be null, and is no type argument, is a number a primitive. */
function compiled(type: TypeRef, isBoxed: boolean): TypeRef {
  const name = type.name.startsWith("kotlin.")
    ? replaced(replaced(type.name, "^kotlin%.collections%.", ""), "^kotlin%.(%a+)$", "%1")
    : type.name;
  const [boxed, ofArray] = [PRIMITIVES[name], ARRAYS.get(name)];
  const element = type.typeArguments[0] as TypeRef | undefined;
  if (name === "Array" && element !== undefined)
    return { ...element, from: type.from, to: type.to, dimensions: element.dimensions + 1 };
  if (boxed !== undefined) type.name = isBoxed || type.isNullable === true ? boxed : string.lower(name);
  else type.name = ofArray ?? RENAMED.get(name) ?? (name === "Unit" && !isBoxed ? "void" : name);
  if (ofArray !== undefined) type.dimensions = 1;
  return type;
}

export function readDotted(parser: Parser): Name {
  const { lexer } = parser;
  const { from } = lexer;
  let segments: string[] | undefined;
  while (lexer.kind === Token.Word) {
    widenOverDots(lexer);
    const { name } = takeName(lexer);
    const goesOn = isAt(parser, Byte.Dot) && isWordAt(lexer.text, skipBlanks(lexer.text, lexer.to));
    if (!goesOn && segments === undefined) return { name, from, to: lexer.previousTo };
    (segments ??= []).push(name);
    if (!goesOn) break;
    next(lexer);
  }
  return { name: table.concat(segments ?? [], "."), from, to: lexer.previousTo };
}

/** The use-site target of an annotation, such as `get` or `field`. */
export interface Targeted extends Annotation {
  target?: string;
}

export function readAnnotation(parser: Parser, into: Targeted[]): void {
  const { lexer } = parser;
  const { from } = lexer;
  next(lexer);
  const target =
    string.byte(lexer.text, lexer.to) !== Byte.Colon ? undefined : capture(lexer.text, "^(%l+):[%w[]", lexer.from);
  if (target !== undefined) for (let left = 2; left > 0; left--) next(lexer);
  const isList = accept(parser, Byte.OpenBracket);
  do {
    const written = readDotted(parser).name;
    if (written === "") break;
    const argumentsAt = isAt(parser, Byte.OpenParen) && lexer.from === lexer.previousTo ? lexer.from : undefined;
    if (argumentsAt !== undefined) skipGroup(parser);
    into.push({
      name: afterLast(parser.aliases.get(written)?.name ?? written, "."),
      from,
      to: lexer.previousTo,
      argumentsAt,
      target,
    });
  } while (isList && !accept(parser, Byte.CloseBracket));
}

export function readTypeArguments(parser: Parser, depth: number): TypeRef[] {
  const typeArguments: TypeRef[] = [];
  if (!accept(parser, Byte.Less)) return typeArguments;
  do {
    if (isAt(parser, Byte.Greater)) break;
    const at = parser.lexer.from;
    const isWild = accept(parser, Byte.Star);
    const isLower = !isWild && !acceptWord(parser, "out") && acceptWord(parser, "in");
    const type = isWild ? undefined : readType(parser, true, depth + 1);
    typeArguments.push(type === undefined || isLower ? unknownType(at) : type);
  } while (accept(parser, Byte.Comma));
  if (!accept(parser, Byte.Greater)) parser.file.isBroken = true;
  return typeArguments;
}

function resolvedAlias({ aliases }: Parser, type: TypeRef): TypeRef {
  const first = string.sub(type.name, 1, (string.find(type.name, ".", 1, true)[0] ?? 0) - 1);
  const meant = aliases.get(first);
  if (meant === undefined) return type;
  const typeArguments = type.typeArguments.length > 0 ? type.typeArguments : meant.typeArguments;
  return {
    ...type,
    name: meant.name + string.sub(type.name, first.length + 1),
    typeArguments,
    dimensions: meant.dimensions,
  };
}

export function readType(parser: Parser, isBoxed = false, depth = 0): TypeRef {
  const { lexer, file } = parser;
  const { from } = lexer;
  if (
    depth > DEEPEST ||
    isCutOff(parser) ||
    (lexer.kind !== Token.Word && !isAt(parser, Byte.OpenParen) && !isAt(parser, Byte.At))
  ) {
    file.isBroken = true;
    return unknownType(lexer.previousTo);
  }
  while (isAt(parser, Byte.At)) readAnnotation(parser, []);
  acceptWord(parser, "suspend");
  let type = typeCalled(readDotted(parser).name, { from, to: from });
  while (isAt(parser, Byte.Less)) {
    type.typeArguments = readTypeArguments(parser, depth);
    if (isAt(parser, Byte.Dot) && capture(lexer.text, "^%.%u", lexer.from) !== undefined && accept(parser, Byte.Dot))
      type.name += `.${readDotted(parser).name}`;
  }
  // The receiver of a function type.
  const dotAt = lexer.symbol === QUESTION_MARK ? lexer.to : lexer.from;
  if (string.sub(lexer.text, dotAt, dotAt + 1) === ".(") {
    while (!isAt(parser, Byte.OpenParen)) next(lexer);
    type.name = "";
  }
  if (type.name === "" && isAt(parser, Byte.OpenParen)) {
    skipGroup(parser);
    if (accept(parser, Byte.Minus) && accept(parser, Byte.Greater)) readType(parser, true, depth + 1);
    type = unknownType(from);
  }
  while (lexer.symbol === QUESTION_MARK && lexer.from === lexer.previousTo) {
    type.isNullable = true;
    next(lexer);
  }
  if (isAt(parser, Byte.Ampersand) && capture(lexer.text, "^&%s*Any", lexer.from) !== undefined)
    for (let left = 2; left > 0; left--) next(lexer);
  type.to = lexer.previousTo;
  return compiled(resolvedAlias(parser, type), isBoxed);
}

export function readTypeParameters(parser: Parser): TypeParameter[] {
  const { lexer } = parser;
  const parameters: TypeParameter[] = [];
  if (!accept(parser, Byte.Less)) return parameters;
  do {
    while (isAt(parser, Byte.At)) readAnnotation(parser, []);
    while (acceptWord(parser, "in") || acceptWord(parser, "out") || acceptWord(parser, "reified"));
    if (lexer.kind !== Token.Word) break;
    const { name } = takeName(lexer);
    const bound = accept(parser, Byte.Colon) ? readType(parser, true) : undefined;
    parameters.push({ name, bound: bound?.name === "Object" ? undefined : bound });
  } while (accept(parser, Byte.Comma));
  if (!accept(parser, Byte.Greater)) parser.file.isBroken = true;
  return parameters;
}

/** `where T : Entity` gives a bound to a type parameter that has none. */
export function readConstraints(parser: Parser, parameters: TypeParameter[]): void {
  if (!acceptWord(parser, "where")) return;
  do {
    const { name } = readDotted(parser);
    const [parameter, bound] = [
      parameters.find((each) => each.name === name),
      accept(parser, Byte.Colon) ? readType(parser, true) : undefined,
    ];
    if (parameter !== undefined) parameter.bound ??= bound;
  } while (accept(parser, Byte.Comma));
}

const LITERALS = [
  ["^%-?[%d_]+$", "int"],
  ["^%-?[%d_]+L$", "long"],
  ["^%-?[%d_]*%.[%d_]+$", "double"],
  ["^%-?[%d_.]+[fF]$", "float"],
  ["^true$", "boolean"],
  ["^false$", "boolean"],
  ["^'[^']+'$", "char"],
];
const LONGEST_INFERRED = 2000;

/** That of a literal or a constructor call. Of anything else only the compiler can tell. */
export function inferredType(parser: Parser, value: Span): TypeRef {
  const written = value.to - value.from > LONGEST_INFERRED ? "" : slice(parser.lexer.text, value);
  const inner = { ...parser, lexer: kotlinLexer(written), file: { ...parser.file }, isWary: false };
  const { lexer } = inner;
  const span = { from: value.from, to: value.from };
  while (lexer.kind === Token.String) {
    next(lexer);
    if (lexer.from > written.length || accept(inner, Byte.Plus)) return typeCalled("String", span);
  }
  const primitive = LITERALS.find(([pattern]) => matches(written, pattern))?.[1];
  if (primitive !== undefined) return typeCalled(primitive, span);
  const created = matches(written, "^[%l%d_.]*%u[%w_.]*[<(]") ? readType(inner) : undefined;
  if (
    created === undefined ||
    !matches(afterLast(capture(written, "^[%w_.]*") ?? "", "."), "^%u.*%l") ||
    !isAt(inner, Byte.OpenParen)
  )
    return unknownType(value.from);
  skipGroup(inner);
  return lexer.kind === Token.End ? { ...created, ...span } : unknownType(value.from);
}
