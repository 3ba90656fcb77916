import { slice } from "../../base/span";
import { skipBlanks } from "../bytes";
import { appended, NONE } from "../lists";
import {
  childOfType,
  endOf,
  field,
  hasGrammar,
  type Node,
  partsOf,
  readTree,
  spanOf,
  startOf,
  textOf,
} from "../treesitter";
import type { Attribute, Element, XmlFile } from "./facts";
import { parseXml } from "./legacy";

const CLOSERS: Record<string, string | undefined> = { CDSect: "]]>", Comment: "-->", PI: "?>" };

/** Undefined where the legacy parser must answer instead. */
export function parseXmlTree(text: string): XmlFile | undefined {
  if (!hasGrammar("xml")) return undefined;
  // The grammar takes quadratic time on deep nesting, and accepts some half-typed text, such as a CDATA section that
  // ends at a later one's closer. The legacy parser screens for these at a small fraction of its cost.
  const { root } = parseXml(text);
  if (root === undefined || holdsFault(root)) return undefined;
  return readTree(text, "xml", (document) => ({
    root: readElement(text, field(document, "root"), undefined),
    isTooDeep: false,
  }));
}

function holdsFault(element: Element): boolean {
  return element.isBroken === true || element.children.some((child) => holdsFault(child));
}

function readElement(text: string, node: Node, parent: Element | undefined): Element {
  const [tag] = partsOf(node);
  const tagParts = partsOf(tag);
  const element: Element = {
    name: textOf(text, tagParts[0]),
    from: startOf(node),
    to: endOf(node),
    contentAt: endOf(tag),
    attributes: tagParts.filter((part) => part.type() === "Attribute").map((part) => readAttribute(text, part)),
    children: NONE,
    texts: NONE,
    parent,
  };
  const content = childOfType(node, "content");
  if (content !== undefined) readContent(text, content, element);
  return element;
}

function readAttribute(text: string, node: Node): Attribute {
  const [name, quoted] = partsOf(node);
  const span = { from: startOf(quoted) + 1, to: endOf(quoted) - 1 };
  return { name: textOf(text, name), value: slice(text, span), from: span.from, to: span.to };
}

function readContent(text: string, content: Node, element: Element): void {
  function addText(from: number, to: number, isCdata: boolean): void {
    if (skipBlanks(text, from) < to) element.texts = appended(element.texts, { from, to, isCdata });
  }

  let textFrom = element.contentAt;
  for (const node of partsOf(content)) {
    const type = node.type();
    const closer = CLOSERS[type];
    if (type === "element" || closer !== undefined) {
      const { from, to } = spanOf(node);
      addText(textFrom, from, false);
      textFrom = to;
      if (closer === undefined) element.children = appended(element.children, readElement(text, node, element));
      else checkSpan(text, from, to, closer);
      if (type === "CDSect") addText(from + "<![CDATA[".length, to - "]]>".length, true);
    }
  }
  addText(textFrom, endOf(content), false);
}

/** The grammar misses some closers, as in `]]]>` and in an empty CDATA section, and runs on to a later one. */
function checkSpan(text: string, from: number, to: number, closer: string): void {
  const [, last] = string.find(text, closer, from, true);
  if (last !== to - 1 || string.sub(text, from, from) !== "<") error("the tree disagrees with the text");
}
