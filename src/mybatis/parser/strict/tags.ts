// Reads one start tag or end tag strictly, and tells a tag with a slip in it from a `<` in SQL.
import { breathe } from "../../base/pacing";
import type { Span } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { capture, includes, matches, offsetOf, wordSet } from "../../base/text";
import { Byte, byteClass, characterAt, nextOfClass } from "../bytes";
import { namesIn } from "../mapper/dtd";
import { attributeOf, tagNameSpan } from "../xml/elements";
import { newElement, readStartTag, Tag } from "../xml/legacy-tags";
import { readReference, reportBareLess } from "./characters";
import { type Fault, insertion, MOST_FAULTS, removal, spanAt } from "./fault";
import {
  after,
  afterSpace,
  describedCharacter,
  malformed,
  nameAt,
  type Node,
  report,
  reportBroken,
  type Scanner,
} from "./scanner";

/** No column has these names, so after a `<` they are tags. */
const RESERVED = wordSet("select insert update delete include trim where set foreach choose when otherwise if bind");
const ATTRIBUTE = "^%s+[%w_:-]+%s*=%s*[\"']";
const MOST_ATTRIBUTES = 100;

/** Whether more of a tag follows. */
function goesOn(text: string, at: number): boolean {
  return after(text, "^%s*/?>", at) !== undefined || after(text, ATTRIBUTE, at) !== undefined;
}

function followsMarkup(text: string, from: number): boolean {
  return matches(string.sub(text, math.max(1, from - 200), from - 1), "[>\n]%s*$");
}

function isMeantAsTag({ text, dtd }: Scanner, from: number): boolean {
  const name = nameAt(text, from + 1);
  if (dtd[name] !== undefined && (RESERVED.has(name) || followsMarkup(text, from))) return true;
  const head = string.sub(text, from, from + 200);
  const [word, rest] = string.match(head, "^<%s*([^%s<>]*)(.*)");
  if (matches(head, "^<%s+/")) return true;
  if (!matches(rest, "^[^<>\n]-%w=[\"']") && !matches(rest, "^%s*>") && !matches(word, "%w=[\"']")) return false;
  return followsMarkup(text, from) || dtd[word] !== undefined || nearestName(word, namesIn(dtd), 1) !== undefined;
}

const ENDS_PLAIN_VALUE = byteClass('["<\n]');

/** As `readAttribute`, for nearly all of them: nothing in the value hints at a quote left open. */
function readPlainAttribute(text: string, node: Node, name: string, at: number): number | undefined {
  const from = at + name.length + 2;
  if (name === "" || string.byte(text, from - 2) !== Byte.Equals || string.byte(text, from - 1) !== Byte.Quote)
    return undefined;
  const to = nextOfClass(text, from, ENDS_PLAIN_VALUE);
  if (string.byte(text, to) !== Byte.Quote || string.byte(text, to - 1) === Byte.Equals) return undefined;
  node.attributes.push({ name, value: string.sub(text, from, to - 1), from, to });
  return to + 1;
}

/** Reads `name="value"` and gives the offset after it, or the fault. */
function readAttribute({ text }: Scanner, node: Node, name: Span & { name: string }): number | Fault {
  const equalsAt = afterSpace(text, name.to);
  if (string.sub(text, equalsAt, equalsAt) !== "=") return malformed(name, `${name.name} lacks its ="value"`);
  const quoteAt = afterSpace(text, equalsAt + 1);
  const quote = characterAt(text, quoteAt);
  if (quote !== '"' && quote !== "'") return malformed(name, `the value of ${name.name} must stand in straight quotes`);
  const to = offsetOf(text, quote, quoteAt + 1);
  const value = string.sub(text, quoteAt + 1, to - 1);
  const holdsTags = matches(value, "<[/!]") || matches(value, ">%s*<%a") || matches(value, "<%a+%s+%a+=$");
  if (to > text.length || holdsTags || (!goesOn(text, to + 1) && (matches(value, "%w=$") || matches(value, "[<\n]"))))
    return malformed({ from: name.from, to: quoteAt + 1 }, `the value of ${name.name} has no closing quote`);
  node.attributes.push({ name: name.name, value, from: quoteAt + 1, to });
  return to + 1;
}

function unexpectedIn({ text }: Scanner, node: Node, at: number, previousEnd: number): Fault {
  const character = characterAt(text, at);
  if (character === "<" || character === "" || includes(string.sub(text, previousEnd, at), "\n"))
    return malformed(tagNameSpan(node), `the tag <${node.name} lacks its ">"`, insertion(previousEnd, ">", 'Add ">"'));
  if (at === previousEnd && node.attributes.length > 0 && character !== "/") {
    const { name } = node.attributes[node.attributes.length - 1];
    return malformed(spanAt(at - 1), `this quote ends the value of ${name}, and more follows it`);
  }
  return malformed(spanAt(at, character.length), `${describedCharacter(character)} cannot stand here in a tag`);
}

/** Leaves `contentAt` after the tag, or gives the fault that stopped it. Lesser faults go into `slips`. */
function readAttributes(scanner: Scanner, node: Node, slips: Fault[]): Fault | undefined {
  const { text } = scanner;
  for (let previousEnd = node.contentAt; ;) {
    const at = afterSpace(text, previousEnd);
    const closerAt = string.byte(text, at) === Byte.Slash ? at + 1 : at;
    if (string.byte(text, closerAt) === Byte.Greater) {
      [node.contentAt, node.isSelfClosed] = [closerAt + 1, closerAt > at];
      return undefined;
    }
    breathe();
    const name = nameAt(text, at);
    const isRepeated = node.attributes.length < MOST_ATTRIBUTES && attributeOf(node, name) !== undefined;
    const plainEnd = at > previousEnd && !isRepeated ? readPlainAttribute(text, node, name, at) : undefined;
    if (plainEnd !== undefined) {
      previousEnd = plainEnd;
      continue;
    }
    const isAttribute = after(text, "^%s*=%s*[\"']", at + name.length) !== undefined;
    const isApart = at > previousEnd && !includes(string.sub(text, previousEnd, at), "\n");
    if (name === "" || (!isAttribute && !isApart)) return unexpectedIn(scanner, node, at, previousEnd);
    const span = spanAt(at, name.length);
    const next = readAttribute(scanner, node, { name, ...span });
    if (typeof next !== "number") return next;
    if (isRepeated) {
      node.attributes.pop();
      slips.push(
        malformed(span, `${name} is given twice`, removal({ from: previousEnd, to: next }, "Remove this one")),
      );
    } else if (at === previousEnd) {
      slips.push(malformed(span, `a blank is missing before ${name}`, insertion(at, " ", "Add a blank")));
    }
    previousEnd = next;
  }
}

function checkValues(scanner: Scanner, { attributes }: Node): void {
  for (const { value, from } of attributes) {
    if (!includes(value, "&") && !includes(value, "<")) continue;
    let [at] = string.find(value, "[<&]");
    while (at !== undefined && scanner.faultCount < MOST_FAULTS) {
      const isLess = string.sub(value, at, at) === "<";
      const next: number = isLess
        ? reportBareLess(scanner, from + at - 1)
        : readReference(scanner, from + at - 1, true);
      [at] = string.find(value, "[<&]", next - from + 1);
    }
  }
}

/** A `<` or `&` that cut a tag short is no second fault, so the rest of that tag is passed over. */
function afterRest(text: string, at: number): number {
  const isCut = string.sub(text, at - 1, at - 1) !== ">" && !RESERVED.has(capture(text, "^ *</?(%a*)", at) ?? "");
  return (isCut ? after(text, "^[^<>\n]*<?[^<>\n]*>", at) : undefined) ?? at;
}

/** Where a tag that cannot be read most likely ends. */
function skipBrokenTag(text: string, node: Node): void {
  const lenient = newElement(node.name, node.from, tagNameSpan(node).to, undefined);
  const tag = readStartTag(text, lenient);
  const isWhole = tag !== Tag.None && string.sub(text, lenient.contentAt - 1, lenient.contentAt - 1) === ">";
  const end = isWhole ? lenient.contentAt : after(text, "^[^<>]*>", lenient.contentAt);
  node.contentAt = end ?? afterRest(text, lenient.contentAt);
  node.isSelfClosed = string.sub(text, node.contentAt - 2, node.contentAt - 1) === "/>";
  node.damage = "attributes";
}

/** Reads what starts at a `<` that opens no other kind of markup. Undefined where that is a bare `<`. */
export function readStart(scanner: Scanner, from: number): number | undefined {
  const { text } = scanner;
  const name = nameAt(text, from + 1);
  const contentAt = from + 1 + name.length;
  const node: Node = { name, from, to: 0, contentAt, attributes: [], children: [], texts: [], isSelfClosed: false };
  const slips: Fault[] = [];
  const fault =
    name === ""
      ? malformed(spanAt(from), 'a tag\'s name must follow "<" at once')
      : readAttributes(scanner, node, slips);
  if (fault === undefined) {
    for (const slip of slips) report(scanner, slip);
    checkValues(scanner, node);
  } else {
    if (node.attributes.length === 0 && !isMeantAsTag(scanner, from)) return undefined;
    skipBrokenTag(text, node);
    fault.construct = { from, to: math.max(node.contentAt, fault.to) };
  }
  node.to = node.contentAt;
  if (name !== "") scanner.pieces.push({ kind: "start", from, to: node.to, node });
  if (fault !== undefined) reportBroken(scanner, fault);
  return node.contentAt;
}

export function readEnd(scanner: Scanner, from: number): number {
  const { text } = scanner;
  const name = nameAt(text, from + 2);
  const nameTo = from + 2 + name.length;
  const closerAt = afterSpace(text, nameTo);
  const to = name !== "" && string.byte(text, closerAt) === Byte.Greater ? closerAt + 1 : undefined;
  if (to === undefined) {
    const isCut = name !== "" && capture(text, "^[ \t]*[^ \t\r\n<]", nameTo) === undefined;
    const span = { from, to: nameTo };
    reportBroken(
      scanner,
      isCut
        ? malformed(span, `the end tag </${name} lacks its ">"`, insertion(nameTo, ">", 'Add ">"'))
        : malformed(span, 'an end tag holds a name and nothing else, as in "</if>"'),
    );
  }
  const end = to ?? afterRest(text, nameTo);
  scanner.pieces.push({ kind: "end", from, to: end, name });
  return end;
}
