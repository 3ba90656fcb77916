// Tests that OGNL takes, but that cannot mean what they seem to. Their text alone proves it.
import { gather, listOf } from "../../base/lists";
import { keep, recall, recent } from "../../base/recent";
import { slice, type Span } from "../../base/span";
import { matches, replaced } from "../../base/text";
import { changeTo, type Edit } from "../strict/fault";
import { eachNode, inner, type Node, readOgnl } from "./tree";

export interface Flaw extends Span {
  message: string;
  edit?: Edit;
  isAssignment?: boolean;
}

type Path = Node & { kind: "path" };

/** A path that is held equal to a literal, or not. */
export interface Comparison {
  node: Node;
  path: Path;
  /** The path as written, without blanks. */
  name: string;
  literal: string;
  operator: string;
}

function plainPath(node: Node): Path | undefined {
  return node.kind === "path" && node.receiver === undefined && node.steps.length > 0 ? node : undefined;
}

export function comparisonOf(text: string, outer: Node): Comparison | undefined {
  const node = inner(outer);
  if (node.kind !== "binary" || node.operators.length !== 1 || !matches(node.operators[0], "^[=!<>]=?$"))
    return undefined;
  const [left, right] = [inner(node.operands[0]), inner(node.operands[1])];
  const isTurned = left.kind === "literal" && matches(node.operators[0], "^[=!]=$");
  const [path, literal] = isTurned ? [plainPath(right), left] : [plainPath(left), right];
  if (path === undefined || literal.kind !== "literal") return undefined;
  const name = replaced(slice(text, path), "%s+", "");
  return { node: outer, path, name, literal: literal.name, operator: node.operators[0] };
}

export function isEmptyString(literal: string): boolean {
  return literal === "''" || literal === '""';
}

/** To OGNL, `0`, `false` and `''` are equal, and so are `1`, `"1"` and `true`. Undefined for a char, which equals its code. */
function valueOf(literal: string): string | undefined {
  if (matches(literal, "^'.'$")) return undefined;
  const bare = replaced(literal, "^(['\"])(.*)%1$", "%2");
  const number =
    literal === "true" ? 1 : literal === "false" || bare === "" ? 0 : tonumber(replaced(bare, "[lL]$", ""));
  return number === undefined ? (literal === "null" ? literal : `'${bare}`) : `${number}`;
}

function differ({ literal: a }: Comparison, { literal: b }: Comparison): boolean {
  const [first, second] = [valueOf(a), valueOf(b)];
  if (first !== undefined && second !== undefined) return first !== second;
  return a !== b && (first === second || first === "null" || second === "null");
}

function between(text: string, before: Node, after: Node): Span {
  const [from, last] = string.find(text, "[^%s]+", before.to);
  return { from: from ?? before.to, to: math.min((last ?? before.to) + 1, after.from) };
}

/** Only in a chain of two is it plain which operator was meant. */
function otherJunction(text: string, { operands }: Node, isOr: boolean): Edit | undefined {
  return operands.length === 2 ? changeTo(between(text, operands[0], operands[1]), isOr ? "and" : "or") : undefined;
}

/** Whether it reads a member of what `name` names before anything else could stop it. */
function readsThrough(text: string, outer: Node, name: string): boolean {
  const node = inner(outer);
  if (node.kind === "path") return replaced(slice(text, node), "%s+", "").startsWith(`${name}.`);
  const isComparison = node.kind === "binary" && !matches(node.operators[0], "^[&|?]");
  const first = isComparison
    ? node.operands
    : node.kind === "binary" || node.kind === "unary"
      ? [node.operands[0]]
      : [];
  return first.some((each) => readsThrough(text, each, name));
}

function junctionFlaw(text: string, node: Node, isOr: boolean): Flaw | undefined {
  const { operands, from, to } = node;
  // What lets the chain go on: `x != 1 or …` and `x == 1 and …` both go on only if x is 1.
  const [settling, guarding] = isOr ? ["!=", "=="] : ["==", "!="];
  const comparisons = gather(operands, (each) => listOf(comparisonOf(text, each)));
  for (const comparison of comparisons) {
    const { name, literal, operator } = comparison;
    const index = operands.indexOf(comparison.node);
    const isRead = (others: Node[]) => literal === "null" && others.some((each) => readsThrough(text, each, name));
    if (operator === guarding && isRead(operands.slice(0, 1)) && index > 0)
      return {
        from,
        to,
        message: `this test reads from ${name} before it asks whether that is null, and throws if it is`,
      };
    if (operator !== settling) continue;
    const edit = otherJunction(text, node, isOr);
    if (isRead(operands.slice(index + 1)))
      return { from, to, edit, message: `this test reads from ${name} just when that is null, and then throws` };
    const rival = comparisons.find(
      (each) => each.name === name && each.operator === settling && differ(each, comparison),
    );
    if (rival === undefined) continue;
    const message = `${name} cannot be both ${literal} and ${rival.literal}, so this is ${isOr ? "always" : "never"} true`;
    return { from, to, edit, message };
  }
  return undefined;
}

function comparisonFlaw(text: string, node: Node): Flaw | undefined {
  const { from, to, operands } = node;
  const placeholder = operands.find((each) => each.kind === "other" && matches(slice(text, each), "^#{[%w_.%s]+}$"));
  if (placeholder !== undefined) {
    const name = replaced(string.sub(slice(text, placeholder), 3, -2), "%s+", "");
    const message = `in a test, #{${name}} makes a Map and does not read ${name}, so the answer is always the same`;
    return { from, to, message, edit: changeTo(placeholder, name) };
  }
  const comparison = comparisonOf(text, node);
  const last = comparison?.path.steps[comparison.path.steps.length - 1];
  const isSize = last?.isCall === true && last.name === "size";
  if (!isSize || comparison?.operator !== ">=" || comparison.literal !== "0") return undefined;
  const edit = changeTo(between(text, operands[0], operands[1]), "!=");
  return { from, to, edit, message: "a size is never below 0, so this is always true" };
}

function assignmentFlaw(text: string, { operands: [left, right], from, to }: Node): Flaw | undefined {
  // OGNL's own variables are there to be assigned.
  if (left.kind === "other") return undefined;
  // In `x = a != null`, the comparison still decides.
  if (plainPath(left) !== undefined && comparisonOf(text, right) !== undefined) return undefined;
  const message =
    plainPath(left) === undefined
      ? 'a single "=" assigns, so this test compares nothing, and may overwrite a parameter'
      : `a single "=" assigns, so this test overwrites ${slice(text, left)} and compares nothing`;
  return { from, to, message, edit: changeTo(between(text, left, right), "=="), isAssignment: true };
}

function findFlaws(text: string): Flaw[] {
  const { root, fault, refusal } = readOgnl(text);
  const flaws: Flaw[] = [];
  if (fault !== undefined || refusal !== undefined) return flaws;
  eachNode(root, (node) => {
    const operator = node.kind === "binary" ? node.operators[0] : "";
    if (operator === "=") flaws.push(...listOf(assignmentFlaw(text, node)));
    else if (operator === "||" || operator === "&&") flaws.push(...listOf(junctionFlaw(text, node, operator === "||")));
    else if (matches(operator, "^[=!<>]=?$")) flaws.push(...listOf(comparisonFlaw(text, node)));
  });
  return flaws;
}

const LONGEST_TEST = 2000;
const known = recent<string, Flaw[]>(400, () => 1);

/** Spans count from 1 in `text`, whose entities must have been decoded. */
export function flawsOf(text: string): Flaw[] {
  const flaws = recall(known, text) ?? (text.length > LONGEST_TEST ? [] : findFlaws(text));
  keep(known, text, flaws);
  return flaws;
}
