// Loops over what cannot be iterated, and Strings that are compared with a char.
import { gather } from "../../base/lists";
import { type Mapped, originOf } from "../../base/mapped";
import { slice } from "../../base/span";
import { includes, matches, wordSet } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { parseOgnl } from "../../parser/ognl/names";
import type { Reference } from "../../parser/mapper/references";
import type { Edit } from "../../parser/strict/fault";
import { type OgnlToken, ognlTokens } from "../../parser/ognl/tokens";
import { expanded } from "../../parser/xml/entities";
import type { Attribute, Element } from "../../parser/xml/facts";
import { bindComparedWithChar, bindIterated } from "../../resolver/paths/operands";
import { type Problem, problemsOf } from "./problem";

type Step = Reference<"step">;

const ONE_CHARACTER = `'[^'\\${string.char(0xf0)}-${string.char(0xff)}][${string.char(0x80)}-${string.char(0xbf)}]*'`;
const EQUALITIES = wordSet("== != eq neq");
/** What may stand beside a comparison without binding more tightly than it. */
const LOOSER = wordSet("( ) and or && || ? : ,");

/** The token that ends the path which a literal is compared with. */
function comparedWith(tokens: OgnlToken[], at: number): OgnlToken | undefined {
  const name = (index: number) => (tokens[index] as OgnlToken | undefined)?.name ?? "";
  const isEdge = (index: number) => name(index) === "" || LOOSER.has(name(index));
  const isWord = (index: number) => (tokens[index] as OgnlToken | undefined)?.kind === "word";
  const along = (start: number, step: number) => {
    while (name(start + step) === "." && isWord(start + 2 * step)) start += 2 * step;
    return start;
  };
  const isEquals = (index: number) => name(index) === "." && name(index + 1) === "equals" && name(index + 2) === "(";
  if (isEquals(at - 3) && name(at + 1) === ")") return tokens[at - 4];
  if (isEquals(at + 1) && isWord(at + 4) && name(along(at + 4, 1) + 1) === ")") return tokens[along(at + 4, 1)];
  if (EQUALITIES.has(name(at - 1)) && isEdge(at + 1) && isWord(at - 2) && isEdge(along(at - 2, -1) - 1))
    return tokens[at - 2];
  const last = along(at + 2, 1);
  const isFirst =
    EQUALITIES.has(name(at + 1)) && isEdge(at - 1) && isWord(at + 2) && isEdge(last + 1) && name(last + 1) !== "(";
  return isFirst ? tokens[last] : undefined;
}

/** Swaps the quotes of the attribute and of all its literals, where that is all that they hold. */
function asString({ mapper }: MapperFile, attribute: Attribute, decoded: Mapped, literal: OgnlToken): Edit {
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
  for (const attribute of attributes) if (attribute.name === "collection" || mayHoldCharacter(attribute)) return true;
  return false;
}

function comparisonProblems(view: View, file: MapperFile, attribute: Attribute, steps: Step[]): Problem[] {
  if (!mayHoldCharacter(attribute)) return [];
  const decoded = attribute.expanded ?? expanded(attribute.value, attribute.from);
  const tokens = ognlTokens(decoded.text);
  const problems: Problem[] = [];
  if ("code" in tokens) return problems;
  for (const at of $range(0, tokens.length - 1)) {
    const literal = tokens[at];
    const operand = matches(literal.name, `^${ONE_CHARACTER}$`) ? comparedWith(tokens, at) : undefined;
    const step = operand && steps.find(({ from }) => from === originOf(decoded, operand).from);
    if (step === undefined) continue;
    for (const problem of problemsOf(originOf(decoded, literal), bindComparedWithChar(view, file, step, literal.name)))
      problems.push({ ...problem, edits: [asString(file, attribute, decoded, literal)] });
  }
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
    return (attribute.name === "collection" ? loopProblems : comparisonProblems)(view, file, attribute, own);
  });
}
