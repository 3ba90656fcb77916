import type { Element, XmlFile } from "../../src/mybatis/parser/xml/facts";

/** The element and all that it holds, in document order. */
export function descendants(element: Element | undefined): Element[] {
  return element === undefined ? [] : [element, ...element.children.flatMap((child) => descendants(child))];
}

/** A copy that names each parent by its offset, since cycles make a failed comparison unreadable. */
export function withoutCycles(element: Element): unknown {
  return { ...element, parent: element.parent?.from, children: element.children.map((child) => withoutCycles(child)) };
}

export function comparableXml(file: XmlFile | undefined): unknown {
  return file?.root === undefined ? file : { ...file, root: withoutCycles(file.root) };
}
