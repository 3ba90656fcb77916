// The references of one mapper, by the keys that lead to them.
import { addTo, gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { capture, includes, matches, offsetOf, WORD_BYTES, wordSet } from "../base/text";
import { byteClass } from "../parser/bytes";
import type { Mapper } from "../parser/mapper/mapper";
import { type Filter, type Reference, referencesOf } from "../parser/mapper/references";
import { topLevelOf, walk } from "../parser/xml/elements";
import type { Element } from "../parser/xml/facts";
import { Mention, wordOf } from "./keys";

function mentionOf(reference: Reference): string | undefined {
  const { kind, name } = reference;
  if (kind === "id") return Mention.id(includes(name, "${") ? "$" : name);
  if (kind === "type") return Mention.type(wordOf(name));
  const isWord =
    kind === "step" || kind === "staticMember" || kind === "constructorArgument" || kind === "providerMethod";
  return isWord ? Mention.word(wordOf(name)) : kind === "cacheRef" ? Mention.id(name) : undefined;
}

/** A plain id outside a fragment lies in its own namespace, which finds it without a key. */
export function isLocalId(reference: Reference): boolean {
  if (reference.kind !== "id" || reference.allowsShortName || matches(reference.name, "[.$]")) return false;
  return topLevelOf(reference.element).name !== "sql";
}

export function eachMention(mapper: Mapper, add: (key: string) => void): void {
  const [placeholders, expressions] = [new LuaSet<string>(), new LuaSet<string>()];
  const isNew: Filter = (text, isPlaceholder) => {
    const seen = isPlaceholder ? placeholders : expressions;
    const isKnown = seen.has(text);
    seen.add(text);
    return !isKnown;
  };
  walk(mapper.root, (element) => {
    breathe();
    for (const reference of referencesOf(mapper, element, isNew)) {
      const key = mentionOf(reference);
      if (key !== undefined && !isLocalId(reference)) add(key);
    }
  });
}

const OPERATORS = wordSet("&lt; &gt; &amp; &quot; &apos;");

/** Whether each name stands in the text as it is read. An annotation or an entity may make one up. */
function isSpelledOut({ text, annotated, embedded }: Mapper): boolean {
  if (annotated !== undefined || embedded !== undefined) return false;
  for (let at = offsetOf(text, "&", 1); at <= text.length; at = offsetOf(text, "&", at + 1))
    if (!OPERATORS.has(capture(text, `^&[${WORD_BYTES}#:.-]+;`, at) ?? "&amp;")) return false;
  return true;
}

const IS_WORD_BYTE = byteClass("[%w_]");
const PREFIXES = wordSet("get set is");

function isWordAt(text: string, at: number): boolean {
  return at > 0 && IS_WORD_BYTE.get(string.byte(text, at) ?? 0);
}

/** The next place where `part` stands as a whole name, or as an accessor's. */
function nextSpelling(text: string, part: string, from: number): number {
  let at = offsetOf(text, part, from);
  if (part === "$") return at;
  for (; at <= text.length; at = offsetOf(text, part, at + 1)) {
    if (isWordAt(text, at + part.length)) continue;
    let start = at;
    while (at - start < 4 && isWordAt(text, start - 1)) start--;
    if (start === at || PREFIXES.has(string.sub(text, start, at - 1))) break;
  }
  return at;
}

/** The elements whose own attributes or text spell `part`. `text` has the offsets of theirs. */
function elementsSpelling(root: Element, text: string, part: string): Element[] {
  const elements: Element[] = [];
  let at = nextSpelling(text, part, root.from);
  function search(element: Element): void {
    let isOwn = false;
    for (const child of element.children) {
      if (at < child.from) [isOwn, at] = [true, nextSpelling(text, part, child.from)];
      if (at < child.to) search(child);
    }
    if (at < element.to) [isOwn, at] = [true, nextSpelling(text, part, element.to)];
    if (isOwn) elements.push(element);
    breathe();
  }
  search(root);
  return elements;
}

const mayHoldId: Filter = (text, isPlaceholder) => isPlaceholder && includes(text, "resultMap");

/** Only what spells the name is read. */
function findReferences(mapper: Mapper, key: string): Reference[] {
  const part = string.sub(key, Mention.id("").length + 1);
  const isId = key.startsWith(Mention.id(""));
  const isPlain = matches(part, "^[^&<>\"']+$") && isSpelledOut(mapper);
  const elements = isPlain ? elementsSpelling(mapper.root, isId ? mapper.text : string.lower(mapper.text), part) : [];
  if (!isPlain) walk(mapper.root, (element) => elements.push(element));
  const spellsIt: Filter = (text, isPlaceholder) =>
    isId ? mayHoldId(text, isPlaceholder) : !isPlain || nextSpelling(string.lower(text), part, 1) <= text.length;
  return gather(elements, (element) => {
    breathe();
    return referencesOf(mapper, element, spellsIt).filter((reference) => mentionOf(reference) === key);
  });
}

function referencesToIds(mapper: Mapper): LuaMap<string, Reference[]> {
  const byKey = new LuaMap<string, Reference[]>();
  walk(mapper.root, (element) => {
    breathe();
    for (const reference of referencesOf(mapper, element, mayHoldId))
      if (reference.kind === "id" || reference.kind === "cacheRef") addTo(byKey, mentionOf(reference) ?? "", reference);
  });
  return byKey;
}

/** A check asks for every id of a file, and a search for each would take the square of its size. */
const MOST_SEARCHES_FOR_IDS = 12;

export function referencesUnder(mapper: Mapper, key: string): Reference[] {
  mapper.byMention ??= new LuaMap();
  if (!mapper.byMention.has(key) && key.startsWith(Mention.id(""))) {
    mapper.idSearches = (mapper.idSearches ?? 0) + 1;
    if (mapper.idSearches > MOST_SEARCHES_FOR_IDS) return (mapper.byId ??= referencesToIds(mapper)).get(key) ?? [];
  }
  const references = mapper.byMention.get(key) ?? findReferences(mapper, key);
  mapper.byMention.set(key, references);
  return references;
}
