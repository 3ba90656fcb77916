// Finds the expressions that MyBatis hands to OGNL, and names the cause where OGNL would refuse one.
import { listOf } from "../../base/lists";
import { type Mapped, originOf } from "../../base/mapped";
import { keep, recall, recent } from "../../base/recent";
import { slice, type Span } from "../../base/span";
import { includes, matches, offsetOf, replaced } from "../../base/text";
import { codePointOf } from "../bytes";
import { roleOf } from "../mapper/roles";
import { KEYWORDS, type OgnlToken } from "../ognl/tokens";
import { readOgnl, type Refusal, type Tree } from "../ognl/tree";
import { expanded, UNKNOWN_TEXT } from "../xml/entities";
import type { Element } from "../xml/facts";
import { changeTo, type Fault, faultAt, insertion, MOST_FAULTS } from "./fault";
import { describedCharacter } from "./scanner";

function at({ from, to }: Span, message: string, meant?: string): Fault {
  return {
    ...faultAt({ from, to }, "bad-expression", message),
    edits: listOf(meant).map((text) => changeTo({ from, to }, text)),
  };
}

/** What an input method or a word processor types in place of ASCII. */
const LOOKALIKES: Record<string, string | undefined> = { "‘": "'", "’": "'", "“": "'", "”": "'", "。": "." };

function unreadable(text: string, fault: NonNullable<Tree["fault"]>): Fault {
  const written = slice(text, fault);
  if (fault.kind === "number") return at(fault, `${written} is too large for an int; write ${written}L`, `${written}L`);
  if (fault.kind === "quote") return at(fault, "this quote is never closed");
  if (fault.kind === "escape") return at(fault, "OGNL knows no such escape; write \\\\ for a backslash");
  const code = codePointOf(written);
  const fullWidth = code > 0xff00 && code < 0xff5f ? string.char(code - 0xfee0) : undefined;
  const meant = code === 0xa0 || code === 0x3000 ? " " : (LOOKALIKES[written] ?? fullWidth);
  const hint = meant === undefined ? "" : `, which only looks like "${meant}"`;
  return at(
    fault,
    `OGNL cannot read ${describedCharacter(written)}${hint}`,
    includes('<&"', meant ?? "") ? undefined : meant,
  );
}

/** SQL's spelling of an operator. */
function borrowedFromSql({ tokens, at: index }: Refusal): Fault | undefined {
  const [previous, token] = [tokens[index - 1] as OgnlToken | undefined, tokens[index]];
  for (const word of [token, previous]) {
    const lower = string.lower(word?.name ?? "");
    if (word?.kind === "word" && KEYWORDS.has(lower))
      return at(word, `OGNL's operators are in lower case: write ${lower}, not ${word.name}`, lower);
  }
  if (previous?.to === token.from) {
    const [pair, span] = [previous.name + token.name, { from: previous.from, to: token.to }];
    const meant = { "<>": "!=", "===": "==", "!==": "!=", "=>": ">=" }[pair];
    if (meant !== undefined) return at(span, `OGNL has no "${pair}"; write ${meant}`, meant);
    if (pair === "#{") return at(span, "an expression names a parameter without #{}");
  }
  const isSqlWord = token.kind === "word" && ["is", "like", "between"].includes(string.lower(token.name));
  return isSqlWord ? at(token, `"${token.name}" is SQL, and OGNL has no such operator`) : undefined;
}

function explained(reading: Refusal): Fault {
  const { tokens, at: index, bracket } = reading;
  const [previous, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]] as [
    OgnlToken?,
    OgnlToken?,
    OgnlToken?,
  ];
  if (token === undefined || (previous === undefined && token.kind === "end"))
    return at({ from: 1, to: 1 }, "the expression is empty");
  const borrowed = borrowedFromSql(reading);
  if (borrowed !== undefined) return borrowed;
  const endsOperand = (each?: OgnlToken) =>
    each !== undefined && (each.kind !== "symbol" || includes(")]}", each.name));
  if (token.kind === "end" && previous !== undefined) {
    if (bracket === undefined || !endsOperand(previous))
      return at(previous, `something must follow "${previous.name}"`);
    const closer = { "(": ")", "[": "]" }[bracket.name] ?? "}";
    const edit = insertion(previous.to, closer, `Add "${closer}"`);
    return { ...at(bracket, `this "${bracket.name}" is never closed`), edits: [edit] };
  }
  if (endsOperand(previous)) {
    const isStray = token.kind === "symbol" && token.name !== "!" && token.name !== "not";
    return at(token, isStray ? `OGNL expects no "${token.name}" here` : `an operator is missing before ${token.name}`);
  }
  if (KEYWORDS.has(token.name) && (previous?.name === "." || !endsOperand(next) || next?.kind === "end")) {
    const message = `${token.name} is an operator in OGNL, so a property of that name must be written ['${token.name}']`;
    if (previous?.name === ".")
      return { ...at(token, message), edits: [changeTo({ from: previous.from, to: token.to }, `['${token.name}']`)] };
    return at(token, `${message}, as in _parameter['${token.name}']`);
  }
  return at(token, `a name or a value is missing before ${token.name}`);
}

/** Mappers repeat the same few tests. */
const accepted = recent<string, boolean>(2000, () => 1);

/** The fault in an expression, placed in the file. */
export function expressionFault(expression: Mapped): Fault | undefined {
  const { text } = expression;
  // A variable is filled in first, and so is a \u escape.
  if (includes(text, "${") || includes(text, "\\u")) return undefined;
  if (recall(accepted, text) === true) return undefined;
  const { fault: ofLexer, refusal } = readOgnl(text);
  const fault = ofLexer === undefined ? refusal && explained(refusal) : unreadable(text, ofLexer);
  if (fault === undefined) {
    keep(accepted, text, true);
    return undefined;
  }
  const whole = originOf(expression, { from: 1, to: text.length + 1 });
  const construct = { from: whole.from - 1, to: whole.to + 1 };
  const edits = fault.edits?.map((edit) => ({ ...edit, ...originOf(expression, edit) }));
  return { ...fault, ...(fault.from < fault.to ? originOf(expression, fault) : construct), edits, construct };
}

/** Each `${}` that is sure to be read as an expression. One that may be the key of a variable is not. */
export function substitutionsIn(sql: Mapped): Mapped[] {
  const { text } = sql;
  const found: Mapped[] = [];
  for (let from = offsetOf(text, "${", 1); from <= text.length && found.length < MOST_FAULTS;) {
    const to = offsetOf(text, "}", from);
    const content = string.sub(text, from + 2, to - 1);
    const mayBeKey = matches(content, "^[%w_.-]+%??:") || replaced(`.${content}`, "[.-][%w_]+", "") === "";
    const isEscaped = includes(string.sub(text, math.max(from - 1, 1), to), "\\");
    if (to <= text.length && string.sub(text, from, to) !== UNKNOWN_TEXT && !mayBeKey && !isEscaped)
      found.push({ text: content, from: sql.from + from + 1, origins: sql.origins?.slice(from + 1, to) });
    from = offsetOf(text, "${", to);
  }
  return found;
}

/** The expressions in an element's own attributes and text. */
export function expressionsOf(text: string, element: Element): Mapped[] {
  const expressions: Mapped[] = [];
  for (const attribute of element.attributes) {
    if (roleOf(element, attribute.name) === "ognl")
      expressions.push(attribute.expanded ?? expanded(attribute.value, attribute.from));
  }
  for (const run of element.texts) {
    const raw = slice(text, run);
    if (!includes(raw, "${")) continue;
    for (const each of substitutionsIn(run.isCdata ? { text: raw, from: run.from } : expanded(raw, run.from)))
      expressions.push(each);
  }
  return expressions;
}
