import { utf8 } from "../../base/text";

const PREDEFINED: Record<string, string | undefined> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** What `&name;` stands for. MyBatis does not expand an entity that a DOCTYPE declares, and neither do we. */
export function entityText(name: string): string | undefined {
  const [digits] = string.match(name, "^#(%d+)$");
  const [hexDigits] = string.match(name, "^#x(%x+)$");
  const code = digits !== undefined ? tonumber(digits) : hexDigits !== undefined ? tonumber(hexDigits, 16) : undefined;
  return code === undefined ? PREDEFINED[name] : utf8(code);
}

export function decodeEntities(text: string): string {
  const [decoded] = string.gsub(text, "&(#?%w+);", (name) => entityText(name) ?? `&${name};`);
  return decoded;
}
