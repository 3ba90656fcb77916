// Finds comments, processing instructions, the DOCTYPE and references, which leave no facts of their own.
import { Byte } from "../bytes";
import { nameEnd } from "./legacy-tags";

/** Remembers where each delimiter next occurs, so that many unclosed openers share one search. */
export interface Finder {
  text: string;
  found: LuaMap<string, number>;
}

export function newFinder(text: string): Finder {
  return { text, found: new LuaMap() };
}

/** The delimiter's next offset, or the text's end. Offsets must not decrease from call to call. */
export function findNext(finder: Finder, delimiter: string, from: number): number {
  const known = finder.found.get(delimiter);
  if (known !== undefined && known >= from) return known;
  const [found] = string.find(finder.text, delimiter, from, true);
  const at = found ?? finder.text.length + 1;
  finder.found.set(delimiter, at);
  return at;
}

export function startsWith(text: string, at: number, prefix: string): boolean {
  return string.sub(text, at, at + prefix.length - 1) === prefix;
}

/** Undefined when it is left open. A comment cannot hold another, so a closer past the next opener is not its own. */
export function commentEnd(finder: Finder, from: number): number | undefined {
  const closerAt = findNext(finder, "-->", from + 4);
  if (closerAt > finder.text.length || findNext(finder, "<!--", from + 4) + 4 <= closerAt) return undefined;
  return closerAt + 3;
}

export function instructionEnd(finder: Finder, from: number): number | undefined {
  if (nameEnd(finder.text, from + 2) === from + 2) return undefined;
  const closerAt = findNext(finder, "?>", from + 2);
  return closerAt > finder.text.length ? undefined : closerAt + 2;
}

/** Where markup that is left open is taken to end: with its line, or at the next `<`. */
export function openMarkupEnd(finder: Finder, from: number): number {
  return math.min(findNext(finder, "\n", from + 1), findNext(finder, "<", from + 1));
}

/**
 * The end of a `<!NAME ...>`, or the next `<` outside its quotes.
 * So a DOCTYPE stops at its internal subset, whose declarations and comments are then passed one by one.
 */
export function declarationEnd(finder: Finder, from: number): number {
  const text = finder.text;
  const mayQuoteMarkup = startsWith(text, from, "<!ENTITY");
  let at = from + 2;
  while (at <= text.length) {
    const byte = string.byte(text, at);
    if (byte === Byte.Greater) return at + 1;
    if (byte === Byte.Less) return at;
    if (byte === Byte.Quote || byte === Byte.Apostrophe) {
      const closerAt = findNext(finder, string.char(byte), at + 1);
      if (closerAt <= text.length && (mayQuoteMarkup || closerAt < findNext(finder, "<", at))) at = closerAt;
    }
    at++;
  }
  return at;
}

/** Whether some `&` in the stretch starts no entity or character reference. */
export function holdsBareAmpersand(finder: Finder, from: number, to: number): boolean {
  const text = finder.text;
  let at = findNext(finder, "&", from);
  while (at < to) {
    const nameTo = nameEnd(text, at + 1);
    const isEntity = nameTo > at + 1 && string.byte(text, nameTo) === Byte.Semicolon;
    if (!isEntity && string.find(text, "^&#x?%x+;", at)[0] === undefined) return true;
    at = findNext(finder, "&", at + 1);
  }
  return false;
}
