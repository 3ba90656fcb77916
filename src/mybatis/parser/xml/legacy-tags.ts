// Reads one start tag, however much of it has been typed.
import { breatheDeeply } from "../../base/pacing";
import { asciiOrBeyond, BREATH_BYTES, Byte, skipBlanks } from "../bytes";
import { appended, NONE } from "../lists";
import { markDamaged } from "./elements";
import type { Element } from "./facts";

export const enum Tag {
  /** A `<` that starts no tag, as in `a <b`. */
  None,
  Open,
  SelfClosed,
}

const byteAt = string.byte;
const IS_NAME_START = asciiOrBeyond("[A-Za-z_:]");
const IS_NAME_BYTE = asciiOrBeyond("[0-9A-Za-z_:.-]");
const IS_PLAIN_IN_VALUE = asciiOrBeyond('[^"<=>\r\n]');

/** The end of the name that starts here, or the same offset if none does. */
export function nameEnd(text: string, from: number): number {
  if (!IS_NAME_START.get(byteAt(text, from) ?? 0)) return from;
  for (const at of $range(from + 1, text.length)) {
    if (!IS_NAME_BYTE.get(byteAt(text, at))) return at;
  }
  return text.length + 1;
}

export function newElement(name: string, from: number, to: number, parent: Element | undefined): Element {
  return { name, from, to, contentAt: to, attributes: NONE, children: NONE, texts: NONE, parent };
}

/** Reads on from `contentAt`, which the caller has put after the name, and leaves it after the tag. */
export function readStartTag(text: string, element: Element): Tag {
  let breatheAt = element.contentAt + BREATH_BYTES;
  while (true) {
    const at = skipBlanks(text, element.contentAt);
    const byte = byteAt(text, at);
    if (byte === Byte.Greater) {
      element.contentAt = at + 1;
      return Tag.Open;
    }
    if (byte === Byte.Slash && byteAt(text, at + 1) === Byte.Greater) {
      element.contentAt = at + 2;
      return Tag.SelfClosed;
    }
    if (!readPlainAttribute(text, element, at) && !readAttribute(text, element, at)) {
      markDamaged(element, "attributes");
      if (!skipStrayWord(text, element, at)) return element.attributes === NONE ? Tag.None : Tag.Open;
    }
    if (at > breatheAt) {
      breatheAt = at + BREATH_BYTES;
      breatheDeeply();
    }
  }
}

/** Passes a half-typed attribute, such as `resultT` or `id=`, if more of the tag visibly follows it. */
function skipStrayWord(text: string, element: Element, from: number): boolean {
  const [, last] = string.find(text, "^=?[%w_.]*", nameEnd(text, from));
  if (last === undefined || last < from) return false;
  const next = skipBlanks(text, last + 1);
  if (!endsTag(text, next) && openingQuoteAfter(text, next) === undefined) return false;
  element.contentAt = last + 1;
  return true;
}

function endsTag(text: string, at: number): boolean {
  const byte = byteAt(text, at);
  return byte === Byte.Greater || (byte === Byte.Slash && byteAt(text, at + 1) === Byte.Greater);
}

/** The offset of the quote, if `name="` starts here. */
function openingQuoteAfter(text: string, from: number): number | undefined {
  const nameTo = nameEnd(text, from);
  if (nameTo === from) return undefined;
  const equalsAt = skipBlanks(text, nameTo);
  if (byteAt(text, equalsAt) !== Byte.Equals) return undefined;
  const quoteAt = skipBlanks(text, equalsAt + 1);
  const quote = byteAt(text, quoteAt);
  return quote === Byte.Quote || quote === Byte.Apostrophe ? quoteAt : undefined;
}

/** The fast path, for `name="value"` with nothing in the value that hints at a quote left open. */
function readPlainAttribute(text: string, element: Element, nameAt: number): boolean {
  const nameTo = nameEnd(text, nameAt);
  if (nameTo === nameAt || byteAt(text, nameTo) !== Byte.Equals || byteAt(text, nameTo + 1) !== Byte.Quote)
    return false;
  const from = nameTo + 2;
  for (const to of $range(from, text.length)) {
    const byte = byteAt(text, to);
    if (!IS_PLAIN_IN_VALUE.get(byte)) {
      if (byte !== Byte.Quote) return false;
      addAttribute(text, element, string.sub(text, nameAt, nameTo - 1), from, to);
      element.contentAt = to + 1;
      return true;
    }
  }
  return false;
}

function addAttribute(text: string, element: Element, name: string, from: number, to: number): void {
  element.attributes = appended(element.attributes, { name, value: string.sub(text, from, to - 1), from, to });
}

function readAttribute(text: string, element: Element, nameAt: number): boolean {
  const quoteAt = openingQuoteAfter(text, nameAt);
  if (quoteAt === undefined) return false;
  const from = quoteAt + 1;
  let to = closingQuote(text, quoteAt, element);
  if (to === undefined) {
    markDamaged(element, "attributes");
    to = openValueEnd(text, from);
    element.contentAt = to;
  } else {
    element.contentAt = to + 1;
  }
  addAttribute(text, element, string.sub(text, nameAt, nameEnd(text, nameAt) - 1), from, to);
  return true;
}

/** The next like quote, unless it belongs to a later attribute or lies beyond the tag. */
function closingQuote(text: string, quoteAt: number, element: Element): number | undefined {
  const quote = byteAt(text, quoteAt);
  let holdsLess = false;
  for (const at of $range(quoteAt + 1, text.length)) {
    const byte = byteAt(text, at);
    if (byte === quote) {
      if (holdsLess) element.isBroken = true;
      const next = skipBlanks(text, at + 1);
      const isWellFormed = endsTag(text, next) || (next > at + 1 && openingQuoteAfter(text, next) !== undefined);
      if (isWellFormed && !holdsLess) return at;
      if (followsEquals(text, at)) return undefined;
      return isWellFormed || openValueEnd(text, quoteAt + 1) >= at ? at : undefined;
    }
    if (byte === Byte.Less) {
      if (byteAt(text, at + 1) === Byte.Slash) return undefined;
      holdsLess = true;
    }
  }
  return undefined;
}

function followsEquals(text: string, offset: number): boolean {
  let at = offset - 1;
  while (byteAt(text, at) <= Byte.Space) at--;
  return byteAt(text, at) === Byte.Equals;
}

/** A value whose quote is left open ends with its line, or before the tag's end or the next attribute. */
function openValueEnd(text: string, from: number): number {
  for (const at of $range(from, text.length)) {
    const byte = byteAt(text, at);
    if (byte === Byte.Newline || byte === Byte.Return) return at;
    if (byte === Byte.Less && byteAt(text, at + 1) === Byte.Slash) return at;
    if (endsTag(text, at) && !isComparison(text, at)) return at;
    if (byte <= Byte.Space && openingQuoteAfter(text, at + 1) !== undefined) return at;
  }
  return text.length + 1;
}

/** Tells the `>` of `test="size > 0` from the tag's end. */
function isComparison(text: string, at: number): boolean {
  return string.find(text, "^ > [^%s<]", at - 1)[0] !== undefined || string.sub(text, at, at + 1) === ">=";
}
