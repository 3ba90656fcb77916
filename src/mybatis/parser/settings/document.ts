// The flat keys and values that Spring Boot makes of a properties file or a YAML document.
import type { Span } from "../../base/span";
import { capture, type Name, trimmed } from "../../base/text";
import { listItems, relaxedKey, type Setting } from "./facts";

/** @noSelf */
export interface Scalar extends Name {
  /** Undoes the quoting of any part of its text. */
  decode: (written: string) => string;
}

export interface Property {
  /** Dotted, as written, without the index of a list. */
  key: string;
  /** The part of the key that stands beside the value. */
  keySpan: Span;
  isBracketed: boolean;
  path: string;
  /** By index. One for a value that is no list. */
  values: Scalar[];
}

/** By relaxed key. */
export type Document = LuaMap<string, Property>;

const LONGEST_LIST = 1000;

/** A later value of one key, or of one index, replaces the earlier. */
export function putProperty(document: Document, path: string, written: string, keySpan: Span, value: Scalar): void {
  const index = tonumber(capture(written, "%[(%d+)%]$"));
  const listed = index === undefined ? written : (capture(written, "^(.*)%[") ?? "");
  // Brackets keep the dots of a map's key, as in `variables[a.b]`.
  const [key] = string.gsub(listed, "%.?%[([^%[%]]*)%]", ".%1");
  const known = index === undefined ? undefined : document.get(relaxedKey(key));
  const property = known ?? { key, keySpan, isBracketed: listed.endsWith("]"), path, values: [] };
  if (property.values.length < LONGEST_LIST) property.values[math.min(index ?? 0, property.values.length)] = value;
  document.set(relaxedKey(key), property);
}

/** Each item of a list, or of a value with commas. */
export function itemsOf({ keySpan, path, values }: Property): Setting[] {
  const items: Setting[] = [];
  for (const value of values) {
    const entry = value.from < keySpan.from ? undefined : { from: keySpan.from, to: value.to };
    for (const { name, from, to } of listItems(value.name, value.from)) {
      const decoded = trimmed(value.decode(name));
      // A continued line's backslash is no part of the item after it.
      const lead = (capture(name, "^\\\r?\n%s*") ?? "").length;
      if (decoded !== "") items.push({ name: decoded, from: from + lead, to, path, entry });
    }
  }
  return items;
}

export function textOf(property: Property): string {
  return property.values.map(({ name, decode }) => trimmed(decode(name))).join(",");
}
