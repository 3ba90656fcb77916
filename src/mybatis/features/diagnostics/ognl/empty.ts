// Numbers, flags and dates that a test compares with an empty string.
import { gather, listOf } from "../../../base/lists";
import { type Mapped, originOf } from "../../../base/mapped";
import { slice } from "../../../base/span";
import { includes, matches } from "../../../base/text";
import type { MapperFile } from "../../../index/mentions";
import type { View } from "../../../index/view";
import type { Reference } from "../../../parser/mapper/references";
import { type Comparison, comparisonOf, isEmptyString } from "../../../parser/ognl/logic";
import { eachNode, type Node, readOgnl } from "../../../parser/ognl/tree";
import { changeTo, type Edit, removal } from "../../../parser/strict/fault";
import { attributeOf, topLevelOf, walk } from "../../../parser/xml/elements";
import type { Attribute, Element } from "../../../parser/xml/facts";
import { bindComparedWithEmpty } from "../../../resolver/paths/operands";
import { type Problem, problemsOf } from "../problem";
import { decodedValue, editInTest } from "./edits";

export function mayHoldEmptyString({ name, value }: Attribute): boolean {
  return name === "test" && (includes(value, "''") || includes(value, '""') || includes(value, "&quot;&quot;"));
}

/** Beside a test for null it can go. Alone it stands for one. */
function cureOf(text: string, root: Node, { node, name, operator }: Comparison): Edit {
  let cure = changeTo(node, `${name} ${operator} null`);
  eachNode(root, (chain) => {
    const { operands } = chain;
    const index = operands.indexOf(node);
    if (index < 0 || chain.kind !== "binary" || chain.operators[0] !== (operator === "!=" ? "&&" : "||")) return;
    const others = gather(operands, (each) => listOf(comparisonOf(text, each)));
    if (!others.some((each) => each.name === name && each.operator === operator && each.literal === "null")) return;
    const span = index > 0 ? { from: operands[index - 1].to, to: node.to } : { from: node.from, to: operands[1].from };
    cure = removal(span, `Remove "${slice(text, node)}"`);
  });
  return cure;
}

/** An INSERT repeats a column's test at its value, and the two must stay alike. */
function withTwins(file: MapperFile, element: Element, attribute: Attribute, edit: Edit): Edit {
  const more: Edit["more"] = [];
  walk(topLevelOf(element), (other) => {
    const twin = other === element ? undefined : attributeOf(other, "test");
    if (twin?.value !== attribute.value) return;
    const shift = twin.from - attribute.from;
    const moved = { from: edit.from + shift, to: edit.to + shift, text: edit.text };
    if (slice(file.source.text, moved) === slice(file.source.text, edit)) more.push(moved);
  });
  return { ...edit, more };
}

function comparisonsIn({ text }: Mapped, root: Node): Comparison[] {
  const comparisons: Comparison[] = [];
  eachNode(root, (node) => {
    if (node.kind === "binary") comparisons.push(...listOf(comparisonOf(text, node)));
  });
  return comparisons;
}

export function emptyProblems(
  view: View,
  file: MapperFile,
  attribute: Attribute,
  steps: Reference<"step">[],
): Problem[] {
  if (!mayHoldEmptyString(attribute)) return [];
  const decoded = decodedValue(attribute);
  const { root } = readOgnl(decoded.text);
  const comparisons = comparisonsIn(decoded, root);
  return gather(comparisons, (comparison) => {
    const { node, path, name, literal, operator } = comparison;
    if (!isEmptyString(literal) || !matches(operator, "^[=!]=$")) return [];
    const last = path.steps[path.steps.length - 1];
    const step = steps.find(({ from }) => from === originOf(decoded, last).from);
    if (step === undefined) return [];
    const asksForZero = comparisons.some(
      (each) =>
        each.name === name &&
        (matches(each.literal, "^0[.0lL]*$") ||
          each.literal === "false" ||
          // A test that admits only some values that are not 0 loses nothing.
          (each.operator === "==" && operator === "!=" && each.literal !== "null" && !isEmptyString(each.literal))),
    );
    return problemsOf(originOf(decoded, node), bindComparedWithEmpty(view, file, step, asksForZero)).map((problem) => ({
      ...problem,
      edits: editInTest(file, decoded, cureOf(decoded.text, root, comparison)).map((edit) =>
        withTwins(file, step.element, attribute, edit),
      ),
    }));
  });
}
