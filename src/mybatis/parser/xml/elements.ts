import { gather } from "../../base/lists";
import { slice, type Span, spanAt } from "../../base/span";
import { replaced } from "../../base/text";
import type { Attribute, Damage, Element } from "./facts";

export function attributeOf(element: Element, name: string): Attribute | undefined {
  for (const attribute of element.attributes) if (attribute.name === name) return attribute;
  return undefined;
}

export function valueOf(element: Element, name: string): string | undefined {
  const attribute = attributeOf(element, name);
  return attribute?.expanded?.text ?? attribute?.value;
}

export function markDamaged(element: Element, damage: Damage): void {
  element.isBroken = true;
  if (element.damage !== "content" && (damage !== "end" || element.damage === undefined)) element.damage = damage;
}

export function childrenNamed(element: Element, name: string): Element[] {
  return element.children.filter((child) => child.name === name);
}

/** The elements that a path of tag names leads to. */
export function descendantsAt(element: Element, ...names: string[]): Element[] {
  let reached = [element];
  for (const name of names) reached = gather(reached, (each) => childrenNamed(each, name));
  return reached;
}

/** Visits `element` and all that it holds, in the order of the text. */
export function walk(element: Element, visit: (element: Element) => void): void {
  visit(element);
  for (const child of element.children) walk(child, visit);
}

/** The innermost element at `offset`. */
export function elementAt(root: Element, offset: number): Element {
  const child = spanAt(root.children, offset);
  return child === undefined ? root : elementAt(child, offset);
}

/** The child of the root that holds `element`, such as its statement. */
export function topLevelOf(element: Element): Element {
  let top = element;
  while (top.parent?.parent !== undefined) top = top.parent;
  return top;
}

/** `element` itself or the nearest one around it that passes `test`. */
export function closest(element: Element | undefined, test: (element: Element) => boolean): Element | undefined {
  while (element !== undefined && !test(element)) element = element.parent;
  return element;
}

/** From an attribute's name to its closing quote. */
export function wholeAttribute(text: string, { name, from, to }: Attribute): Span {
  let nameEnd = from - 2;
  while (nameEnd > 1 && (string.byte(text, nameEnd) <= 32 || string.sub(text, nameEnd, nameEnd) === "=")) nameEnd--;
  return { from: nameEnd - name.length + 1, to: to + 1 };
}

export function tagNameSpan(element: Element): Span {
  return { from: element.from + 1, to: element.from + 1 + element.name.length };
}

/** On one line. */
export function startTagOf(text: string, { from, contentAt }: Element): string {
  return replaced(slice(text, { from, to: contentAt }), "%s+", " ");
}
