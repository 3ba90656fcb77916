import { MAX_NESTING } from "../../base/limits";
import { breathe, breatheDeeply } from "../../base/pacing";
import { capture, wordSet } from "../../base/text";
import { BREATH_BYTES, Byte, isConflictMarker, lineEnd, skipBlanks } from "../bytes";
import { appended } from "../lists";
import { markDamaged } from "./elements";
import type { Element, XmlFile } from "./facts";
import {
  commentEnd,
  declarationEnd,
  type Finder,
  findNext,
  holdsBareAmpersand,
  instructionEnd,
  newFinder,
  openMarkupEnd,
  startsWith,
} from "./legacy-markup";
import { nameEnd, newElement, readStartTag, Tag } from "./legacy-tags";

/** These stand only directly under `mapper`, so each closes whatever was left open before it. */
export const DECLARATIONS = wordSet("select insert update delete sql resultMap parameterMap cache cache-ref");
const CONDITIONS = wordSet("if when otherwise choose where set trim");
const CDATA_OPENER = "<![CDATA[";

interface Parser extends Finder {
  root: Element;
  /** The innermost open element, until the root is closed. */
  open: Element | undefined;
  depth: number;
  /** How many elements of each name are open, so that a stray end tag costs no search. */
  openCounts: LuaMap<string, number>;
  /** Where the current run of text began. */
  textFrom: number;
  /** A merge conflict has begun. Until then, a line of `=` or `>` is plain text. */
  hasConflict: boolean;
}

/** The first element's name. Reads only the prolog. */
export function rootName(text: string): string | undefined {
  const from = rootOffset(newFinder(text));
  return from === undefined ? undefined : string.sub(text, from + 1, nameEnd(text, from + 1) - 1);
}

export function rootOffset(finder: Finder): number | undefined {
  const text = finder.text;
  let breatheAt = BREATH_BYTES;
  let at = findNext(finder, "<", 1);
  while (at <= text.length) {
    if (nameEnd(text, at + 1) > at + 1) return at;
    let to: number | undefined;
    if (startsWith(text, at, "<!--")) to = commentEnd(finder, at);
    else if (startsWith(text, at, "<!")) to = declarationEnd(finder, at);
    else if (startsWith(text, at, "<?")) to = instructionEnd(finder, at);
    at = findNext(finder, "<", to ?? at + 1);
    if (at > breatheAt) {
      breatheAt = at + BREATH_BYTES;
      breatheDeeply();
    }
  }
  return undefined;
}

export function parseXml(text: string): XmlFile {
  const finder = newFinder(text);
  const from = rootOffset(finder);
  if (from === undefined) return { isTooDeep: false };
  const root = elementAt(text, from, undefined);
  const tag = readStartTag(text, root);
  root.to = root.contentAt;
  if (holdsBareAmpersand(finder, from, root.to)) root.isBroken = true;
  if (tag === Tag.SelfClosed) return { root, isTooDeep: false };

  const parser: Parser = {
    text,
    found: finder.found,
    root,
    open: undefined,
    depth: 0,
    openCounts: new LuaMap(),
    textFrom: root.contentAt,
    hasConflict: false,
  };
  push(parser, root);
  let at = root.contentAt;
  while (parser.open !== undefined) {
    if (parser.depth > MAX_NESTING) return { isTooDeep: true };
    const [markupAt] = string.find(text, "<", at, true);
    if (markupAt === undefined) {
      endText(parser, parser.open, text.length + 1);
      abandonUpTo(parser, undefined, text.length + 1);
    } else {
      at = readMarkup(parser, parser.open, markupAt);
    }
    // After a long text has been copied, each allocation here pays for a step of the collector.
    breathe();
  }
  return { root, isTooDeep: false };
}

function elementAt(text: string, from: number, parent: Element | undefined): Element {
  const nameTo = nameEnd(text, from + 1);
  return newElement(string.sub(text, from + 1, nameTo - 1), from, nameTo, parent);
}

/** Markup that could not be read, and that may have been meant to declare a name or to hide some text. */
function mayBeCutTag(text: string, from: number): boolean {
  const word = capture(text, "^<%s*(%a*)", from);
  return word === "foreach" || word === "bind" || word === "include" || capture(text, "^<[!?[-]", from) !== undefined;
}

/** Reads what starts at this `<`, and gives the offset to go on from. */
function readMarkup(parser: Parser, open: Element, from: number): number {
  const text = parser.text;
  const second = string.byte(text, from + 1);
  let to: number | undefined;
  if (second === Byte.Slash) to = readEndTag(parser, open, from);
  else if (second === Byte.Bang && startsWith(text, from, CDATA_OPENER)) to = readCdata(parser, open, from);
  else if (second === Byte.Bang || second === Byte.Question || second === Byte.Less)
    to = skipMarkup(parser, open, from);
  else to = readElement(parser, open, from);

  if (to === undefined) {
    open.isBroken = true;
    if (mayBeCutTag(text, from)) markDamaged(open, "content");
    return from + 1;
  }
  parser.textFrom = to;
  return to;
}

/** Passes markup that leaves no fact. */
function skipMarkup(parser: Parser, open: Element, from: number): number | undefined {
  const text = parser.text;
  let to: number | undefined;
  if (startsWith(text, from, "<!--")) {
    to = commentEnd(parser, from);
    if (to === undefined) markDamaged(open, "content");
    to ??= openMarkupEnd(parser, from);
  } else if (startsWith(text, from, "<?")) {
    to = instructionEnd(parser, from);
  } else if (isConflictMarker(text, from)) {
    parser.hasConflict = true;
    markDamaged(open, "content");
    to = lineEnd(text, from);
  }
  if (to !== undefined) endText(parser, open, from);
  return to;
}

function readElement(parser: Parser, open: Element, from: number): number | undefined {
  const element = elementAt(parser.text, from, open);
  if (element.name === "") return undefined;
  const tag = readStartTag(parser.text, element);
  if (tag === Tag.None) return undefined;
  endText(parser, open, from);
  if (holdsBareAmpersand(parser, from, element.contentAt)) element.isBroken = true;

  let parent = open;
  if (open !== parser.root && parser.root.name === "mapper" && DECLARATIONS.has(element.name)) {
    parent = parser.root;
    abandonUpTo(parser, parent, from);
  }
  element.parent = parent;
  element.to = element.contentAt;
  parent.children = appended(parent.children, element);
  if (tag === Tag.Open) push(parser, element);
  return element.contentAt;
}

function readEndTag(parser: Parser, open: Element, from: number): number {
  const text = parser.text;
  endText(parser, open, from);
  const nameTo = nameEnd(text, from + 2);
  const name = string.sub(text, from + 2, nameTo - 1);
  const closerAt = skipBlanks(text, nameTo);
  const isComplete = string.byte(text, closerAt) === Byte.Greater;
  const to = isComplete ? closerAt + 1 : nameTo;

  let closed: Element | undefined = open;
  if (name !== open.name && (parser.openCounts.get(name) ?? 0) === 0) closed = undefined;
  while (closed !== undefined && closed.name !== name) closed = closed.parent;
  if (closed === undefined) {
    // Its start tag is lost or misspelt. Only a condition's would have changed nothing.
    markDamaged(open, CONDITIONS.has(name) || (CONDITIONS.has(open.name) && name !== "foreach") ? "end" : "content");
    return to;
  }
  abandonUpTo(parser, closed, from);
  if (!isComplete) closed.isBroken = true;
  pop(parser, closed, to);
  return to;
}

function readCdata(parser: Parser, open: Element, markupAt: number): number {
  endText(parser, open, markupAt);
  const from = markupAt + CDATA_OPENER.length;
  const closerAt = findNext(parser, "]]>", from);
  const nextOpenerAt = findNext(parser, CDATA_OPENER, from);
  // A section may quote an opener, but in a mapper one that also quotes tags has taken a later one's closer.
  const isOpen =
    closerAt > parser.text.length ||
    (nextOpenerAt < closerAt && parser.root.name === "mapper" && openCdataEnd(parser, from) < nextOpenerAt);
  const to = isOpen ? openCdataEnd(parser, from) : closerAt;
  if (isOpen) markDamaged(open, "content");
  if (skipBlanks(parser.text, from) < to) open.texts = appended(open.texts, { from, to, isCdata: true });
  return isOpen ? to : to + 3;
}

/** A section left open ends before the next end tag, declaration or section. */
function openCdataEnd({ text }: Parser, from: number): number {
  for (const at of $range(from, text.length)) {
    if (string.byte(text, at) === Byte.Less) {
      const name = string.sub(text, at + 1, nameEnd(text, at + 1) - 1);
      if (DECLARATIONS.has(name) || startsWith(text, at, "</") || startsWith(text, at, CDATA_OPENER)) return at;
    }
  }
  return text.length + 1;
}

function endText(parser: Parser, open: Element, to: number): void {
  const from = parser.textFrom;
  if (skipBlanks(parser.text, from) >= to) return;
  open.texts = appended(open.texts, { from, to, isCdata: false });
  if (holdsBareAmpersand(parser, from, to)) open.isBroken = true;
  if (parser.hasConflict && holdsConflictMarker(parser, from, to)) markDamaged(open, "content");
}

function holdsConflictMarker(parser: Parser, from: number, to: number): boolean {
  return findNext(parser, "\n=======", from) < to || findNext(parser, "\n>>>>>>>", from) < to;
}

function push(parser: Parser, element: Element): void {
  parser.open = element;
  parser.depth++;
  parser.openCounts.set(element.name, (parser.openCounts.get(element.name) ?? 0) + 1);
}

function pop(parser: Parser, element: Element, to: number): void {
  element.to = to;
  parser.open = element.parent;
  parser.depth--;
  parser.openCounts.set(element.name, (parser.openCounts.get(element.name) ?? 1) - 1);
}

/** Ends the open elements inside the ancestor, whose end tags never came. */
function abandonUpTo(parser: Parser, ancestor: Element | undefined, to: number): void {
  while (parser.open !== undefined && parser.open !== ancestor) {
    markDamaged(parser.open, "end");
    pop(parser, parser.open, to);
  }
}
