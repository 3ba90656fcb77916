// What an argument of a factory's setter stands for: texts, in which `${key}` is a value of Spring's environment.
import { gather } from "../../base/lists";
import type { Span } from "../../base/span";
import { afterLast, capture, includes, matches, replaced, wordSet } from "../../base/text";
import { type Expression, partOf } from "../java/expressions";
import type { JavaVariable } from "../java/facts";
import { annotationValue, type Part, type Value } from "../java/values";

export interface Evaluation {
  text: string;
  /** The parameters of the method, then the fields of its class. */
  variables: JavaVariable[];
  /** Whatever the method assigns to each local variable. */
  assignments: LuaMap<string, Expression[]>;
  /** Set when code that we cannot follow had a part in the result. */
  isApproximate: boolean;
  /** How many more expressions may be looked at, since variables may refer to each other. */
  fuel: number;
}

/** Calls whose result names just what their first argument does. */
const PASSES_ARGUMENT = wordSet("getResources getResource resolvePlaceholders resolveRequiredPlaceholders");
const JOINS_ARGUMENTS = wordSet("ArrayUtils.addAll ArrayUtil.addAll");
const PASSES_RECEIVER = wordSet("trim split");
const READS_PROPERTY = wordSet("getProperty getRequiredProperty");
const PREFIX_OF_PROPERTIES: Record<string, string | undefined> = {
  MybatisProperties: "mybatis",
  MybatisPlusProperties: "mybatis-plus",
  MybatisFlexProperties: "mybatis-flex",
};

function valueOf({ from, to }: Span, pieces: (string | Part[])[]): Value {
  const parts = gather(pieces, (piece): Part[] =>
    typeof piece === "string" ? [{ kind: "literal", name: piece, from, to }] : piece,
  );
  return { from, to, parts };
}

function approximately(evaluation: Evaluation, expressions: Expression[]): Value[] {
  evaluation.isApproximate = true;
  return gather(expressions, (each) => evaluate(evaluation, each));
}

function onlyParts(evaluation: Evaluation, expression: Expression): Part[] {
  const values = evaluate(evaluation, expression);
  // An operand that is only known at run time is as a placeholder that nothing defines.
  return values.length === 1 ? values[0].parts : valueOf(expression, ["${?}"]).parts;
}

function variableCalled({ variables }: Evaluation, written: string): JavaVariable | undefined {
  return variables.find(({ name }) => name === replaced(written, "^this%.", ""));
}

function evaluateName(evaluation: Evaluation, expression: Expression): Value[] {
  const assigned = evaluation.assignments.get(expression.name);
  if (assigned !== undefined)
    return assigned.length === 1 ? evaluate(evaluation, assigned[0]) : approximately(evaluation, assigned.slice(0, 1));
  const variable = variableCalled(evaluation, expression.name);
  const injected = variable && annotationValue(evaluation.text, variable, "Value");
  if (injected !== undefined) return [{ ...injected, from: expression.from, to: expression.to }];
  const isConstant = variable === undefined || ("isFinal" in variable && "valueAt" in variable);
  return isConstant ? [valueOf(expression, [[partOf(expression)]])] : approximately(evaluation, []);
}

function evaluateCall(evaluation: Evaluation, call: Expression): Value[] {
  const { name, receiver, operands } = call;
  if (PASSES_ARGUMENT.has(name) && operands.length === 1) return evaluate(evaluation, operands[0]);
  if (JOINS_ARGUMENTS.has(`${receiver?.name ?? ""}.${name}`))
    return gather(operands, (each) => evaluate(evaluation, each));
  if (PASSES_RECEIVER.has(name) && receiver !== undefined && receiver.name !== "StringUtils")
    return evaluate(evaluation, receiver);
  if (READS_PROPERTY.has(name) && operands.length > 0) {
    const fallback = operands[1]?.kind === "literal" ? `:${operands[1].name}` : "";
    return [valueOf(call, ["${", onlyParts(evaluation, operands[0]), `${fallback}}`])];
  }
  const holder = receiver?.kind === "name" ? variableCalled(evaluation, receiver.name) : undefined;
  const prefix = PREFIX_OF_PROPERTIES[afterLast(holder?.type.name ?? "", ".")];
  const property = capture(name, "^get(.+)") ?? capture(name, "^resolve(.+)");
  if (prefix !== undefined && property !== undefined) return [valueOf(call, [`\${${prefix}.${property}}`])];
  return approximately(evaluation, operands.slice(0, 1));
}

export function evaluate(evaluation: Evaluation, expression: Expression): Value[] {
  const { kind, name, operands } = expression;
  if (--evaluation.fuel < 0) return approximately(evaluation, []);
  if (kind === "literal") return [valueOf(expression, [[partOf(expression)]])];
  if (kind === "name") return evaluateName(evaluation, expression);
  const isCreated = kind === "new" || (kind === "call" && matches(name, "^%u"));
  if (kind === "call" && !isCreated) return evaluateCall(evaluation, expression);
  if (kind === "array") return gather(operands, (item) => evaluate(evaluation, item));
  if (kind === "sum")
    return [
      valueOf(
        expression,
        operands.map((operand) => onlyParts(evaluation, operand)),
      ),
    ];
  if (isCreated && includes(name, "ClassPathResource") && operands.length === 1)
    return [valueOf(operands[0], ["classpath:", onlyParts(evaluation, operands[0])])];
  return approximately(evaluation, []);
}
