const PREDEFINED: Record<string, string | undefined> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

function utf8(code: number): string | undefined {
  const tail = (shift: number) => 0x80 + (math.floor(code / shift) % 0x40);
  if (code < 0x80) return string.char(code);
  if (code < 0x800) return string.char(0xc0 + math.floor(code / 0x40), tail(1));
  if (code < 0x10000) return string.char(0xe0 + math.floor(code / 0x1000), tail(0x40), tail(1));
  if (code < 0x110000) return string.char(0xf0 + math.floor(code / 0x40000), tail(0x1000), tail(0x40), tail(1));
  return undefined;
}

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
