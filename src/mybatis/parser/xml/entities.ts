// Character references and entities. Only those that the file itself declares are known: nothing is fetched.
import { addCopied, addDecoded, emptyMapped, finished, type Mapped } from "../../base/mapped";
import { includes, matches, replaced, utf8, WORD_BYTES } from "../../base/text";
import { walk } from "./elements";
import type { Element } from "./facts";

/** The replacement text of each internal entity, as written. */
export type Entities = LuaMap<string, string>;

const PREDEFINED: Record<string, string | undefined> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const NAME = `[${WORD_BYTES}:.-]+`;
const REFERENCE = `&(#?${NAME});`;

/** How many entities one value may expand, and how many bytes they may add. */
const MOST_EXPANSIONS = 200;
const MOST_BYTES = 8192;

export function characterCode(name: string): number | undefined {
  const [digits] = string.match(name, "^#0*(%d%d?%d?%d?%d?%d?%d?)$");
  const [hexDigits] = string.match(name, "^#x0*(%x%x?%x?%x?%x?%x?)$");
  return digits !== undefined ? tonumber(digits) : hexDigits !== undefined ? tonumber(hexDigits, 16) : undefined;
}

/** What a character reference or a predefined entity stands for. */
export function entityText(name: string): string | undefined {
  const code = characterCode(name);
  return code === undefined ? PREDEFINED[name] : utf8(code);
}

/** For the text between tags, where MyBatis does not expand an entity that a DOCTYPE declares. */
export function decodeEntities(text: string): string {
  const [decoded] = string.gsub(text, "&(#?%w+);", (name) => entityText(name) ?? `&${name};`);
  return decoded;
}

export function entitiesIn(prolog: string): Entities {
  const entities: Entities = new LuaMap();
  if (!includes(prolog, "<!ENTITY")) return entities;
  const declarations = replaced(prolog, "<!%-%-.-%-%->", "");
  for (const [name, , value] of string.gmatch(declarations, `<!ENTITY%s+(${NAME})%s+(["'])(.-)%2`)) {
    if (!entities.has(name)) entities.set(name, value);
  }
  return entities;
}

function replacementOf(name: string, entities: Entities | undefined, left: { expansions: number; bytes: number }) {
  const value = entities?.get(name);
  if (value === undefined) return entityText(name);
  left.bytes -= value.length;
  if (--left.expansions < 0 || left.bytes < 0) return undefined;
  let [result, from] = ["", 1];
  for (;;) {
    const [at, last, inner] = string.find(value, REFERENCE, from);
    if (at === undefined || last === undefined) return result + string.sub(value, from);
    const text: string | undefined = replacementOf(inner as string, entities, left);
    if (text === undefined) return undefined;
    [result, from] = [result + string.sub(value, from, at - 1) + text, last + 1];
  }
}

/** An entity that cannot be expanded reads as this, which stands for anything wherever a name is read. */
export const UNKNOWN_TEXT = "${…}";

/** `raw` starts at `from` in its file. */
export function expanded(raw: string, from: number, entities?: Entities): Mapped {
  if (!includes(raw, "&")) return { text: raw, from };
  const into = emptyMapped(from);
  const left = { expansions: MOST_EXPANSIONS, bytes: MOST_BYTES };
  for (let start = 1; ;) {
    const [at, last, name] = string.find(raw, REFERENCE, start);
    addCopied(into, string.sub(raw, start, (at ?? 0) - 1), from + start - 1);
    if (at === undefined || last === undefined) return finished(into, from + raw.length);
    addDecoded(into, replacementOf(name as string, entities, left) ?? UNKNOWN_TEXT, from + at - 1);
    start = last + 1;
  }
}

/** Gives each attribute that holds a reference the value that an XML parser reads. Operators in a test need none. */
export function expandAttributes(root: Element, entities?: Entities): void {
  walk(root, ({ attributes }) => {
    for (const attribute of attributes) {
      const { name, value, from } = attribute;
      if (!includes(value, "&") || (name === "test" && !matches(replaced(value, "&[lg]t;", ""), "&[^&%s]"))) continue;
      attribute.expanded = expanded(value, from, entities);
    }
  });
}
