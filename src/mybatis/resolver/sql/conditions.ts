// What a test says of the names in it, so that tests which exclude each other are never taken together.
import { keep, recall, recent } from "../../base/recent";
import { slice } from "../../base/span";
import { afterLast, capture, includes, matches, replaced, wordSet } from "../../base/text";
import { inner, type Node, readOgnl } from "../../parser/ognl/tree";

export type Condition =
  | { kind: "is"; name: string; value: string; key: string }
  | { kind: "above"; name: string; bound: number }
  | { kind: "not" | "and" | "or"; operands: Condition[] };

export interface Test {
  condition: Condition;
  /** It calls code or reads a `<bind>`, so it may be tied to another test in a way that we do not see. */
  isOpaque?: boolean;
  /** The names that it holds against each other, which ties it to other tests on those. */
  equated: string[];
  /** It reads a loop's item, or an element by its index. */
  readsItem?: boolean;
  /** The loop indexes that it reads. */
  indexes: string[];
}

/** The variables that a test may read. */
export interface Variables {
  /** Equal for equal variables. */
  key: string;
  /** A loop's item goes by its collection's name, so that two loops agree. */
  items: Record<string, string | undefined>;
  indexes: string[];
  binds: string[];
}

interface Reader extends Test {
  text: string;
  variables: Variables;
}

export const NULL = "null";
/** To OGNL, `0`, `false` and `''` are equal. An empty collection counts as one of them. */
export const EMPTY = "";

export const ALWAYS: Condition = { kind: "and", operands: [] };
const NEVER: Condition = { kind: "or", operands: [] };

export const not = (operand: Condition): Condition => ({ kind: "not", operands: [operand] });
export const is = (name: string, value: string): Condition => ({ kind: "is", name, value, key: `${name}!${value}` });

export function isFilled(name: string): Condition {
  return not({ kind: "or", operands: [is(name, NULL), is(name, EMPTY)] });
}

export function isLongerThan(name: string, bound: number): Condition {
  if (bound <= 0) return bound < 0 ? ALWAYS : isFilled(name);
  return { kind: "and", operands: [isFilled(name), { kind: "above", name: `${name}#`, bound }] };
}

const SAME_VALUE = wordSet("trim toString name intValue longValue booleanValue");
const SIZES = wordSet("size length");
const EMPTINESS = wordSet("empty isEmpty blank isBlank");

type Path = Node & { kind: "path" };

function written(reader: Reader, node: Node): string {
  return replaced(slice(reader.text, node), "%s+", "");
}

function stepName({ name, isCall }: Path["steps"][number]): string {
  const property = isCall ? (capture(name, "^get(%u.*)") ?? capture(name, "^is(%u.*)")) : name;
  return property === undefined ? `${name}()` : string.lower(string.sub(property, 1, 1)) + string.sub(property, 2);
}

function pathName(reader: Reader, node: Path, count: number): string {
  const { items, indexes, binds } = reader.variables;
  const names: string[] = [];
  for (const step of node.steps.slice(0, count)) {
    const isSame =
      names.length > 0 ? step.isCall && SAME_VALUE.has(step.name) : step.name === "_parameter" && count > 1;
    if (!isSame) names.push(stepName(step));
  }
  const root = node.steps[0].name;
  if (indexes.includes(root)) reader.indexes.push(root);
  reader.readsItem ||= items[root] !== undefined || node.steps.some((step) => step.indexes > 0);
  reader.isOpaque ||= binds.includes(root) || names.some((name) => name.endsWith("()"));
  if (items[root] !== undefined) names[0] = `${items[root]}[]`;
  return names.join(".");
}

/** One spelling for what a node reads, without its last `dropped` steps. */
function nameOf(reader: Reader, node: Node, dropped = 0): string {
  if (node.kind !== "path" || node.receiver !== undefined || node.steps.length <= dropped) {
    reader.isOpaque = true;
    return written(reader, node);
  }
  const name = pathName(reader, node, node.steps.length - dropped);
  const operands = node.operands.slice(0, lastStep(node) === "equals" && dropped > 0 ? -1 : node.operands.length);
  reader.isOpaque ||= operands.some(({ kind }) => kind !== "literal");
  return name + operands.map((operand) => `(${nameOf({ ...reader }, operand)})`).join("");
}

function lastStep(node: Node): string {
  return node.kind === "path" && (node.steps.length > 1 || node.receiver !== undefined)
    ? (node.steps[node.steps.length - 1]?.name ?? "")
    : "";
}

function constantOf(reader: Reader, node: Node): string | undefined {
  if (node.kind === "path")
    return node.receiver && node.steps.length === 1 && SAME_VALUE.has(lastStep(node))
      ? constantOf(reader, node.receiver)
      : undefined;
  if (node.kind === "static") return node.operands.length === 0 ? written(reader, node) : undefined;
  if (node.kind !== "literal" && !(node.kind === "unary" && node.name === "-")) return undefined;
  const text = slice(reader.text, node);
  const number = tonumber(replaced(text, "[lLdDfF]$", ""));
  if (number !== undefined) return number === 0 ? EMPTY : `${number}`;
  if (node.kind === "unary" || includes(text, "${")) return undefined;
  return text === "false" ? EMPTY : matches(text, "^['\"]") ? string.sub(text, 2, -2) : text;
}

function hasValue(reader: Reader, node: Node, value: string): Condition {
  const own = constantOf(reader, node);
  if (own !== undefined && node.kind !== "static" && !value.startsWith("@")) return own === value ? ALWAYS : NEVER;
  if (!SIZES.has(lastStep(node)) || value === NULL) {
    if (value === "true") return truthOf(reader, node);
    return value === EMPTY && EMPTINESS.has(lastStep(node))
      ? not(truthOf(reader, node))
      : is(nameOf(reader, node), value);
  }
  const name = nameOf(reader, node, 1);
  return value === EMPTY ? is(name, EMPTY) : { kind: "and", operands: [isFilled(name), is(`${name}#`, value)] };
}

function equality(reader: Reader, left: Node, right: Node): Condition {
  const [first, second] = [constantOf(reader, left), constantOf(reader, right)];
  if (second !== undefined) return hasValue(reader, left, second);
  if (first !== undefined) return hasValue(reader, right, first);
  const names = [nameOf(reader, left), nameOf(reader, right)];
  table.sort(names);
  reader.equated.push(...names.map((name) => afterLast(name, ".")));
  return isFilled(names.join("=="));
}

/** Numbers are taken to be whole, which can only make more tests exclude each other. */
function excess(reader: Reader, greater: Node, less: Node): Condition {
  const whole = (node: Node) => {
    const value = constantOf(reader, node);
    return value === EMPTY ? 0 : tonumber(capture(value ?? "", "^%-?%d+$"));
  };
  const isAbove = (node: Node, bound: number): Condition =>
    SIZES.has(lastStep(node))
      ? isLongerThan(nameOf(reader, node, 1), bound)
      : { kind: "above", name: nameOf(reader, node), bound };
  const [low, high] = [whole(less), whole(greater)];
  if (low !== undefined) return isAbove(greater, low);
  if (high !== undefined) return not(isAbove(less, high - 1));
  reader.isOpaque = true;
  return isFilled(`${nameOf(reader, greater)}>${nameOf(reader, less)}`);
}

function comparison(reader: Reader, operator: string, left: Node, right: Node): Condition | undefined {
  if (operator === "==") return equality(reader, left, right);
  if (operator === "!=") return not(equality(reader, left, right));
  if (operator === ">" || operator === "<=")
    return operator === ">" ? excess(reader, left, right) : not(excess(reader, left, right));
  if (operator === "<" || operator === ">=")
    return operator === "<" ? excess(reader, right, left) : not(excess(reader, right, left));
  if (!operator.endsWith("in") || !written(reader, right).startsWith("{")) return undefined;
  const any: Condition = { kind: "or", operands: right.operands.map((each) => equality(reader, left, each)) };
  return operator === "in" ? any : not(any);
}

/** As `@Strings@isNotBlank(name)`. */
function helperCall(reader: Reader, helper: string, argument: Node): Condition | undefined {
  const [, negation, state] = string.match(string.lower(helper), "^(i?s?)(no?[nt]?)(%l+)$");
  const asked = negation === "not" || negation === "non" ? state : (capture(string.lower(helper), "^is(%l+)$") ?? "");
  if (asked !== "empty" && asked !== "blank" && asked !== NULL) return undefined;
  const name = nameOf(reader, argument);
  const isThere = asked === NULL ? not(is(name, NULL)) : isFilled(name);
  return asked === state ? isThere : not(isThere);
}

function callOf(reader: Reader, node: Node): Condition | undefined {
  const [step, argument] = [lastStep(node), node.operands[node.operands.length - 1] as Node | undefined];
  if (EMPTINESS.has(step)) return is(nameOf(reader, node, 1), EMPTY);
  if (SIZES.has(step)) return isFilled(nameOf(reader, node, 1));
  if (argument === undefined) return undefined;
  if (node.kind === "static")
    return node.operands.length === 1 ? helperCall(reader, node.member?.name ?? "", argument) : undefined;
  if (node.kind !== "path" || step !== "equals") return undefined;
  if (node.receiver !== undefined)
    return node.steps.length === 1 ? equality(reader, node.receiver, argument) : undefined;
  const value = constantOf(reader, argument);
  return value === undefined ? undefined : is(nameOf(reader, node, 1), value);
}

function truthOf(reader: Reader, outer: Node): Condition {
  const node = inner(outer);
  const { operands } = node;
  if (node.kind === "literal" && !includes(node.name, "${"))
    return ["false", "0", NULL].includes(node.name) ? NEVER : ALWAYS;
  if (node.kind === "unary" && matches(node.name, "^!+$")) {
    const truth = truthOf(reader, operands[0]);
    return node.name.length % 2 === 1 ? not(truth) : truth;
  }
  const operator = node.kind === "binary" ? node.operators[0] : "";
  if (operator === "&&" || operator === "||")
    return { kind: operator === "&&" ? "and" : "or", operands: operands.map((each) => truthOf(reader, each)) };
  const isComparison = operator !== "" && operands.length === 2;
  const known = isComparison
    ? comparison(reader, operator, inner(operands[0]), inner(operands[1]))
    : callOf(reader, node);
  return known ?? isFilled(nameOf(reader, node));
}

const tests = recent<string, Test>(400, () => 1);

export function testOf(text: string, variables: Variables): Test {
  const key = variables.key + text;
  const known = recall(tests, key);
  if (known !== undefined) return known;
  const reader: Reader = { text, variables, condition: ALWAYS, indexes: [], equated: [] };
  const { root, fault, refusal } = readOgnl(text);
  const isRead = fault === undefined && refusal === undefined;
  const condition = isRead ? truthOf(reader, root) : isFilled(text);
  const test = {
    condition,
    isOpaque: reader.isOpaque === true || !isRead,
    readsItem: reader.readsItem,
    indexes: reader.indexes,
    equated: reader.equated,
  };
  keep(tests, key, test);
  return test;
}

/** The name by which tests speak of a loop's collection. */
export function collectionName(text: string, variables: Variables): string {
  return nameOf({ text, variables, condition: ALWAYS, indexes: [], equated: [] }, readOgnl(text).root);
}
