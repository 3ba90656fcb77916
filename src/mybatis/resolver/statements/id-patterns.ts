// What the id in a string comes out as, through a DAO's own helpers. A `*` stands for what only a run can tell.
import { listOf } from "../../base/lists";
import { capture, matches, replaced } from "../../base/text";
import type { View } from "../../index/view";
import { Byte } from "../../parser/bytes";
import { type Expression, readExpression } from "../../parser/java/expressions";
import type { JavaMethod, JavaVariable } from "../../parser/java/facts";
import { advance, lexerAt, Token, tokenText } from "../../parser/java/lexer";
import type { IdString } from "../../parser/java/statement-ids";
import { unescaped } from "../../parser/java/values";
import { codeOf, type Source } from "../../parser/source";
import { type Class, contextAt, resolveClassName } from "../java/classes";
import { constantCalled } from "../java/constants";
import { methodsNamed } from "./methods";

const UNKNOWN = "*";
const DEEPEST = 4;
const LONGEST_HELPER = 3000;

interface Scope {
  /** The class that `this` is of, and the one in which the code is written. */
  self: Class;
  owner: Class;
  argument?: { name: string; text: string };
  depth: number;
}

/** Each expression that follows one of these tokens. */
function expressionsIn(text: string, { bodyAt, to }: JavaMethod, after: string[]): Expression[] {
  const expressions: Expression[] = [];
  if (bodyAt === undefined || to - bodyAt > LONGEST_HELPER) return expressions;
  const lexer = lexerAt(text, bodyAt);
  while (lexer.kind !== Token.End && lexer.from < to) {
    // A body may be a single expression.
    const token = lexer.from === bodyAt && lexer.symbol === Byte.Equals ? "return" : tokenText(lexer);
    if (after.includes(token)) expressions.push(readExpression(lexerAt(text, lexer.to)));
    advance(lexer);
  }
  return expressions;
}

/** What a method of the DAO gives, or makes of the id that it is given. */
function resultOf(view: View, scope: Scope, name: string, given: string | undefined): string | undefined {
  for (const signature of scope.depth < DEEPEST ? methodsNamed(view, scope.self, name) : []) {
    const { source, method } = signature;
    const [parameter] = method.parameters as (JavaVariable | undefined)[];
    if (given === undefined ? parameter !== undefined : parameter?.type.name !== "String") continue;
    const argument = parameter && { name: parameter.name, text: given ?? "" };
    const inner = { self: scope.self, owner: signature, argument, depth: scope.depth + 1 };
    const isParameter = (operand: Expression | undefined) =>
      operand?.kind === "name" && operand.name === parameter?.name;
    for (const expression of expressionsIn(
      codeOf(source),
      method,
      given === undefined ? ["return"] : ["return", "=", "(", "{", ";"],
    )) {
      const { kind, operands, receiver } = expression;
      const isJoined = kind === "sum" && operands.some((operand) => isParameter(operand));
      const isHandedOn =
        kind === "call" && isParameter(operands[0]) && (receiver === undefined || receiver.name === "this");
      const text = isHandedOn
        ? resultOf(view, inner, expression.name, given)
        : isJoined || given === undefined
          ? textOfExpression(view, inner, expression)
          : undefined;
      if (text !== undefined) return text;
    }
  }
  return undefined;
}

function textOfCall(view: View, scope: Scope, { name, receiver, operands }: Expression): string | undefined {
  if (name === "getName" || name === "getCanonicalName" || name === "getSimpleName") {
    const written = capture(receiver?.name ?? "", "^(.+)%.class$");
    const [named] =
      receiver?.name === "getClass"
        ? [scope.self]
        : written === undefined
          ? []
          : resolveClassName(view, scope.owner, written);
    return named === undefined ? undefined : name === "getSimpleName" ? named.type.name : named.type.binaryName;
  }
  if (receiver !== undefined && receiver.name !== "this") return undefined;
  return resultOf(view, scope, name, operands.length === 0 ? undefined : textOfExpression(view, scope, operands[0]));
}

function textOfExpression(view: View, scope: Scope, expression: Expression): string {
  const { kind, name, operands } = expression;
  if (kind === "literal") return unescaped(name);
  if (kind === "sum") return operands.map((operand) => textOfExpression(view, scope, operand)).join("");
  if (kind === "call") return textOfCall(view, scope, expression) ?? UNKNOWN;
  if (kind === "name" && name === scope.argument?.name) return scope.argument.text;
  const constant = kind === "name" && scope.depth < DEEPEST ? constantCalled(view, scope.owner, name) : undefined;
  if (constant?.field.valueAt === undefined) return UNKNOWN;
  const value = readExpression(lexerAt(codeOf(constant.source), constant.field.valueAt));
  return textOfExpression(view, { self: scope.self, owner: constant, depth: scope.depth + 1 }, value);
}

/** As it is written, and then as the DAO's own method that takes it makes it. */
export function idPatternsOf(view: View, source: Source, { argument, from }: IdString): string[] {
  const { type } = contextAt(source, from);
  if (type === undefined) return [];
  const scope = { self: { source, type }, owner: { source, type }, depth: 0 };
  const start = argument?.from ?? (string.byte(source.text, from - 1) === Byte.Quote ? from - 1 : from);
  const written = textOfExpression(view, scope, readExpression(lexerAt(codeOf(source), start)));
  const isOwnCall =
    argument !== undefined &&
    !matches(replaced(string.sub(source.text, argument.calleeAt - 6, argument.calleeAt - 1), "this%.$", ""), "%.$");
  const helped = isOwnCall ? resultOf(view, scope, argument.callee, written) : undefined;
  return [written, ...listOf(helped)].map((pattern) => replaced(pattern, "%*+", UNKNOWN));
}
