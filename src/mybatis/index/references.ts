// The references of one mapper, by the keys that lead to them.
import { gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { capture, includes, matches, offsetOf, wordSet } from "../base/text";
import type { Mapper } from "../parser/mapper/mapper";
import { type Reference, referencesOf, type Seen } from "../parser/mapper/references";
import { topLevelOf, walk } from "../parser/xml/elements";
import type { Element } from "../parser/xml/facts";
import { Mention, wordOf } from "./keys";

function mentionOf(reference: Reference): string | undefined {
  const { kind, name } = reference;
  if (kind === "id") return Mention.id(includes(name, "${") ? "$" : name);
  const isWord =
    kind === "step" ||
    kind === "type" ||
    kind === "staticMember" ||
    kind === "constructorArgument" ||
    kind === "providerMethod";
  return isWord ? Mention.word(wordOf(name)) : kind === "cacheRef" ? Mention.id(name) : undefined;
}

/** A plain id outside a fragment lies in its own namespace, which finds it without a key. */
export function isLocalId(reference: Reference): boolean {
  if (reference.kind !== "id" || reference.allowsShortName || matches(reference.name, "[.$]")) return false;
  return topLevelOf(reference.element).name !== "sql";
}

export function eachMention(mapper: Mapper, add: (key: string) => void): void {
  const seen: Seen = { expressions: new LuaSet(), placeholders: new LuaSet() };
  walk(mapper.root, (element) => {
    breathe();
    for (const reference of referencesOf(mapper, element, seen)) {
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
    if (!OPERATORS.has(capture(text, "^&%l+;", at) ?? "")) return false;
  return true;
}

/** The elements whose own attributes or text hold `part`. `text` has the offsets of theirs. */
function elementsSpelling(root: Element, text: string, part: string): Element[] {
  const elements: Element[] = [];
  let at = offsetOf(text, part, root.from);
  function search(element: Element): void {
    let isOwn = false;
    for (const child of element.children) {
      if (at < child.from) [isOwn, at] = [true, offsetOf(text, part, child.from)];
      if (at < child.to) search(child);
    }
    if (at < element.to) [isOwn, at] = [true, offsetOf(text, part, element.to)];
    if (isOwn) elements.push(element);
  }
  search(root);
  return elements;
}

function elementsThatMayMention(mapper: Mapper, key: string): Element[] {
  const isWord = key.startsWith(Mention.word(""));
  const part = string.sub(key, 3);
  if (matches(part, "^[^&<>\"']+$") && isSpelledOut(mapper))
    return elementsSpelling(mapper.root, isWord ? string.lower(mapper.text) : mapper.text, part);
  const all: Element[] = [];
  walk(mapper.root, (element) => all.push(element));
  return all;
}

/** Only the elements that spell the name are read. */
export function referencesUnder(mapper: Mapper, key: string): Reference[] {
  mapper.byMention ??= new LuaMap();
  const references =
    mapper.byMention.get(key) ??
    gather(elementsThatMayMention(mapper, key), (element) => {
      breathe();
      return referencesOf(mapper, element).filter((reference) => mentionOf(reference) === key);
    });
  mapper.byMention.set(key, references);
  return references;
}
