// Loops over what cannot be iterated, and values that are compared with what they never equal.
import { gather } from "../../../base/lists";
import { type Mapped, originOf } from "../../../base/mapped";
import { slice } from "../../../base/span";
import { includes, matches, type Name } from "../../../base/text";
import type { MapperFile } from "../../../index/mentions";
import type { View } from "../../../index/view";
import type { Path } from "../../../parser/mapper/paths";
import type { Reference } from "../../../parser/mapper/references";
import { parseOgnl } from "../../../parser/ognl/names";
import { eachNode, type Node, readOgnl } from "../../../parser/ognl/tree";
import type { Edit } from "../../../parser/strict/fault";
import type { Attribute, Element } from "../../../parser/xml/facts";
import { bindComparedWithChar, bindIterated } from "../../../resolver/paths/operands";
import { type Problem, problemsOf } from "../problem";
import { decodedValue } from "./edits";
import { emptyProblems, mayHoldEmptyString } from "./empty";

type Step = Reference<"step">;

const ONE_CHARACTER = `'[^'\\${string.char(0xf0)}-${string.char(0xff)}][${string.char(0x80)}-${string.char(0xbf)}]*'`;

/** Each two things that a node holds to be equal, or not. */
function comparedIn(node: Node): [Node, Node][] {
  if (node.kind === "binary")
    return node.operators.length === 1 && matches(node.operators[0], "^[=!]=$")
      ? [[node.operands[0], node.operands[1]]]
      : [];
  const last = node.kind === "path" ? node.steps[node.steps.length - 1] : undefined;
  if (node.kind !== "path" || last?.name !== "equals" || !last.isCall || node.operands.length === 0) return [];
  const owner = node.steps.length === 1 ? node.receiver : { ...node, steps: node.steps.slice(0, -1) };
  return owner === undefined ? [] : [[owner, node.operands[node.operands.length - 1]]];
}

/** Swaps the quotes of the attribute and of all its literals, where that is all that they hold. */
function asString({ mapper }: MapperFile, attribute: Attribute, decoded: Mapped, literal: Name): Edit {
  const { value, from, to } = attribute;
  const span = originOf(decoded, literal);
  const character = string.sub(literal.name, 2, -2);
  const isSwappable =
    mapper.annotated === undefined &&
    slice(mapper.text, { from: to, to: to + 1 }) === '"' &&
    !matches(value, "&[aq#][pu%dx]") &&
    !includes(value, "\\");
  // Another literal of one character may be meant as a char.
  const [, chars] = string.gsub(value, ONE_CHARACTER, "%0");
  const [, alike] = string.gsub(value, `[=q]%s*${ONE_CHARACTER}`, "%0");
  if (isSwappable && (chars === 1 || (chars === alike && !includes(value, "charAt"))))
    return {
      from: from - 1,
      to: to + 1,
      text: `'${value.replaceAll("'", '"')}'`,
      title: `Swap the quotes, to compare with "${character}"`,
    };
  return { from: span.to, to: span.to, text: ".toString()", title: `Change to ${literal.name}.toString()` };
}

function mayHoldCharacter({ value }: Attribute): boolean {
  return (includes(value, "'") && matches(value, ONE_CHARACTER)) || includes(value, "&apos;");
}

export function mayHaveOperandProblems({ attributes }: Element): boolean {
  for (const attribute of attributes)
    if (attribute.name === "collection" || mayHoldCharacter(attribute) || mayHoldEmptyString(attribute)) return true;
  return false;
}

function comparisonProblems(view: View, file: MapperFile, attribute: Attribute, steps: Step[]): Problem[] {
  if (!mayHoldCharacter(attribute)) return [];
  const decoded = decodedValue(attribute);
  const problems: Problem[] = [];
  const judge = (path: Node, literal: Node) => {
    if (literal.kind !== "literal" || path.kind !== "path" || !matches(literal.name, `^${ONE_CHARACTER}$`)) return;
    const last = path.steps[path.steps.length - 1] as Path["steps"][number] | undefined;
    const step =
      last?.isCall === false && last.indexes === 0
        ? steps.find(({ from }) => from === originOf(decoded, last).from)
        : undefined;
    if (step === undefined) return;
    for (const problem of problemsOf(originOf(decoded, literal), bindComparedWithChar(view, file, step, literal.name)))
      problems.push({ ...problem, edits: [asString(file, attribute, decoded, literal)] });
  };
  eachNode(readOgnl(decoded.text).root, (node) => {
    for (const [left, right] of comparedIn(node)) {
      judge(left, right);
      judge(right, left);
    }
  });
  return problems;
}

function loopProblems(view: View, file: MapperFile, { value, from }: Attribute, steps: Step[]): Problem[] {
  const path = parseOgnl(value, from, "ognl").onlyPath;
  const last = path && steps.find((step) => step.from === path.steps[path.steps.length - 1].from);
  return last === undefined ? [] : problemsOf(last, bindIterated(view, file, last));
}

/** `steps` are those of one element. */
export function operandProblems(view: View, file: MapperFile, steps: Step[]): Problem[] {
  return gather(steps[0]?.element.attributes ?? [], (attribute) => {
    const own = steps.filter((step) => step.attribute === attribute && step.path.syntax === "ognl");
    if (own.length === 0) return [];
    if (attribute.name === "collection") return loopProblems(view, file, attribute, own);
    return comparisonProblems(view, file, attribute, own).concat(emptyProblems(view, file, attribute, own));
  });
}
