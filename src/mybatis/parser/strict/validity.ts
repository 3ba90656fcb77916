// Holds a document against MyBatis's DTD.
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { slice, type Span } from "../../base/span";
import { nearestName } from "../../base/spelling";
import { capture, includes, matches, trimmed } from "../../base/text";
import type { Dtd, ElementRule } from "../mapper/dtd";
import { attributeOf, tagNameSpan, wholeAttribute } from "../xml/elements";
import type { Attribute } from "../xml/facts";
import { changeTo, type Edit, type Fault, faultAt, insertion, MOST_FAULTS, removal, spanAt, suggestion } from "./fault";
import type { Tree } from "./nesting";
import { after, afterSpace, type Node, type Scanner } from "./scanner";

export function invalid(span: Span, message: string, ...edits: Edit[]): Fault {
  return faultAt(span, "invalid-mapper", message, ...edits);
}

function listed(names: string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} or ${names[names.length - 1]}`;
}

function valueFaults(attribute: Attribute, values: string[] | undefined): Fault[] {
  const value = trimmed(attribute.expanded?.text ?? attribute.value);
  // The build may fill it in as it copies the file.
  if (values === undefined || values.includes(value) || matches(value, "^%${.*}$") || matches(value, "^@.+@$"))
    return [];
  const edits = listOf(nearestName(value, values)).map((meant) => changeTo(attribute, meant));
  const span = value === "" ? spanAt(attribute.from - 1, 2) : attribute;
  return [invalid(span, `${attribute.name} must be ${listed(values)}`, ...edits)];
}

/** Names from iBATIS 2 and from a like element, which spelling alone would not lead from. */
const MISTAKEN: Record<string, string[] | undefined> = {
  resultClass: ["resultType"],
  parameterClass: ["parameterType"],
  class: ["type"],
  resultType: ["ofType", "javaType", "type"],
  ofType: ["javaType"],
  type: ["ofType", "javaType", "resultType"],
  javaType: ["type"],
  id: ["refid"],
  name: ["id", "property"],
};

function hasValidAttributes(node: Node, { attributes, attributesByName }: ElementRule): boolean {
  for (const { name, value } of node.attributes) {
    const known = attributesByName.get(name);
    if (known === undefined || known.values?.includes(value) === false) return false;
  }
  for (const { name, isRequired } of attributes) if (isRequired && attributeOf(node, name) === undefined) return false;
  return true;
}

function attributeFaults(text: string, node: Node, rule: ElementRule): Fault[] {
  // A file that names a schema in place of a DOCTYPE has that one fault.
  if (attributeOf(node, "xsi:schemaLocation") !== undefined && !includes(text, "<!DOCTYPE")) return [];
  let absent = rule.attributes.filter(({ name }) => attributeOf(node, name) === undefined);
  const faults = gather(node.attributes, (attribute) => {
    const known = rule.attributesByName.get(attribute.name);
    if (known !== undefined) return valueFaults(attribute, known.values);
    const names = absent.map(({ name }) => name);
    const meant =
      nearestName(attribute.name, names) ??
      MISTAKEN[attribute.name]?.find((name) => names.includes(name)) ??
      absent.find(({ isRequired }) => isRequired)?.name;
    // One misspelt attribute is one fault, not an unknown one and a missing one.
    absent = absent.filter(({ name }) => name !== meant);
    const whole = wholeAttribute(text, attribute);
    const span = spanAt(whole.from, attribute.name.length);
    const edit =
      meant === undefined
        ? removal({ from: whole.from - 1, to: whole.to }, `Remove ${attribute.name}`)
        : changeTo(span, meant);
    return [invalid(span, `<${node.name}> has no attribute ${attribute.name}${suggestion(meant)}`, edit)];
  });
  const nameSpan = tagNameSpan(node);
  for (const { name, isRequired } of absent) {
    const edit = insertion(nameSpan.to, ` ${name}=""`, `Add ${name}`);
    if (isRequired) faults.push(invalid(nameSpan, `<${node.name}> needs the attribute ${name}`, edit));
  }
  for (const fault of faults) fault.construct = { from: node.from, to: node.contentAt };
  return faults;
}

function slotOf({ slots }: ElementRule, { name }: Node): number {
  return slots.findIndex(({ names }) => names.includes(name));
}

/** Sorts the children. Each takes along the comments above it and on its own line. */
function sortingEdit(text: string, parent: Node, rule: ElementRule): Edit {
  const endOfLine = (at: number) => after(text, "^[ \t]*<!%-%-[^\n]-%-%->", at) ?? at;
  const from = endOfLine(parent.contentAt);
  let to = from;
  const blocks = parent.children.map((child) => {
    const span = { from: to, to: endOfLine(child.to) };
    to = span.to;
    return { ...span, slot: slotOf(rule, child) };
  });
  table.sort(blocks, (a, b) => a.slot < b.slot || (a.slot === b.slot && a.from < b.from));
  const sorted = blocks.map((block) => slice(text, block)).join("");
  return { from, to, text: sorted, title: `Put the children of <${parent.name}> in order` };
}

function misplaced(dtd: Dtd, parent: Node, rule: ElementRule, child: Node): Fault {
  const allowed = gather(rule.slots, ({ names }) => names);
  const span = tagNameSpan(child);
  const meant = dtd[child.name] === undefined ? nearestName(child.name, allowed) : undefined;
  if (meant === undefined) {
    const what = dtd[child.name] === undefined ? "is no element of MyBatis" : `cannot stand in <${parent.name}>`;
    const takes = allowed.length === 0 ? "no elements" : `only ${listed(allowed)}`;
    return invalid(span, `<${child.name}> ${what}; <${parent.name}> takes ${takes}`);
  }
  const edit = changeTo(span, meant);
  return invalid(span, `<${child.name}> is no element of MyBatis${suggestion(meant)}`, edit);
}

/** Renames the end tag along with the start tag. */
function withEndTag(text: string, node: Node, edit: Edit): Edit {
  if (node.endTagAt === undefined) return edit;
  const between = slice(text, { from: edit.to, to: node.endTagAt + 2 });
  return { ...edit, to: node.endTagAt + 2 + node.name.length, text: edit.text + between + edit.text };
}

function childFaults({ text, dtd }: Scanner, parent: Node, rule: ElementRule): Fault[] {
  const faults: Fault[] = [];
  const filled = new LuaSet<number>();
  let [latest, latestSlot, isOrdered] = [parent, -1, true];
  for (const child of parent.children) {
    if (faults.length >= MOST_FAULTS) break;
    const slot = slotOf(rule, child);
    if (slot < 0) {
      const fault = misplaced(dtd, parent, rule, child);
      faults.push({ ...fault, edits: fault.edits?.map((edit) => withEndTag(text, child, edit)) });
    } else if (filled.has(slot) && !rule.slots[slot].isRepeatable) {
      faults.push(invalid(tagNameSpan(child), `<${parent.name}> may hold only one <${child.name}>`));
    } else if (slot >= latestSlot) {
      [latest, latestSlot] = [child, slot];
    } else if (isOrdered) {
      isOrdered = false;
      const message = `<${child.name}> must come before <${latest.name}>`;
      faults.push(invalid(tagNameSpan(child), message, sortingEdit(text, parent, rule)));
    }
    filled.add(slot);
  }
  const lacking = rule.slots.find(({ isRequired }, slot) => isRequired && !filled.has(slot));
  if (lacking !== undefined && faults.length + parent.texts.length === 0)
    faults.push({
      ...invalid(tagNameSpan(parent), `<${parent.name}> needs a <${lacking.names[0]}>`),
      construct: parent,
    });
  return faults;
}

function contentFaults(scanner: Scanner, node: Node, rule: ElementRule): Fault[] {
  const { text } = scanner;
  const faults = childFaults(scanner, node, rule);
  // Text beside a misplaced element most likely belongs with it.
  if (rule.holdsText || node.children.some((child) => slotOf(rule, child) < 0)) return faults;
  for (const run of node.texts.slice(0, MOST_FAULTS)) {
    const from = afterSpace(text, run.from);
    // A declared entity may stand for elements.
    if (!run.isCdata && includes(slice(text, run), "&") && !scanner.entities.isEmpty()) return [];
    if (!run.isCdata && scanner.externalEntities.has(capture(text, "^&([^;]*);", from) ?? "")) return [];
    const to = math.min(run.to, after(text, "^[^\r\n]*", from) ?? run.to);
    faults.push(invalid(from < to ? { from, to } : spanAt(run.from - 1), `<${node.name}> cannot hold text`));
  }
  const { contentAt, endTagAt = contentAt } = node;
  if (faults.length > 0 || rule.slots.length > 0 || endTagAt === contentAt) return faults;
  const edit = { from: contentAt - 1, to: node.to, text: "/>", title: 'Close it with "/>"' };
  const edits = afterSpace(text, contentAt) === endTagAt ? [edit] : [];
  const message = `<${node.name}> must be empty, without even a blank or a comment`;
  return [{ ...invalid(tagNameSpan(node), message, ...edits), construct: node }];
}

export function validityFaults(scanner: Scanner, { nodes, damaged }: Tree): Fault[] {
  const faults: Fault[] = [];
  for (const node of nodes) {
    breathe();
    const rule = scanner.dtd[node.name];
    if (rule === undefined || faults.length >= MOST_FAULTS) continue;
    if (node.damage === undefined && !hasValidAttributes(node, rule))
      faults.push(...attributeFaults(scanner.text, node, rule).slice(0, MOST_FAULTS));
    const isPlainText = rule.holdsText && node.children.length === 0;
    if (!isPlainText && !damaged.has(node.top ?? node)) faults.push(...contentFaults(scanner, node, rule));
  }
  return faults;
}
