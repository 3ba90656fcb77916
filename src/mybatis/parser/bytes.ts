export const enum Byte {
  Tab = 9,
  Newline = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Dollar = 36,
  Ampersand = 38,
  Apostrophe = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  LowerA = 97,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  FirstNonAscii = 128,
}

/** Tells by one look-up whether a byte is of some class. */
export type ByteClass = LuaTable<number, boolean>;

/** The bytes that match a Lua pattern. */
export function byteClass(pattern: string): ByteClass {
  const matches: ByteClass = new LuaTable();
  for (const byte of $range(0, 255)) matches.set(byte, string.find(string.char(byte), pattern)[0] !== undefined);
  return matches;
}

/** The bytes that match a Lua pattern, and those of all characters beyond ASCII. */
export function asciiOrBeyond(pattern: string): ByteClass {
  const matches = byteClass(pattern);
  for (const byte of $range(Byte.FirstNonAscii, 255)) matches.set(byte, true);
  return matches;
}

/** The offset of the next line feed, or of a lone carriage return, or the text's end. */
export function lineEnd(text: string, offset: number): number {
  for (const at of $range(offset, text.length)) {
    const byte = string.byte(text, at);
    if (byte === Byte.Newline || (byte === Byte.Return && string.byte(text, at + 1) !== Byte.Newline)) return at;
  }
  return text.length + 1;
}

/** The first offset, from this one on, that holds no white space. */
export function skipBlanks(text: string, offset: number): number {
  for (const at of $range(offset, text.length)) {
    if (string.byte(text, at) > Byte.Space) return at;
  }
  return text.length + 1;
}

const MARKERS = new LuaSet<string>();
for (const marker of ["<<<<<<<", "|||||||", "=======", ">>>>>>>"]) MARKERS.add(marker);

/** Whether one of the lines that git writes around a merge conflict starts here. */
export function isConflictMarker(text: string, offset: number): boolean {
  return (
    (offset === 1 || string.byte(text, offset - 1) === Byte.Newline) &&
    MARKERS.has(string.sub(text, offset, offset + 6)) &&
    (string.byte(text, offset + 7) ?? 0) <= Byte.Space
  );
}

/** How many bytes a parser reads between two chances for the editor to run. */
export const BREATH_BYTES = 8192;

/** The first offset, from this one on, whose byte is of the class, or the text's end. */
export function nextOfClass(text: string, offset: number, isWanted: ByteClass): number {
  for (const at of $range(offset, text.length)) {
    if (isWanted.get(string.byte(text, at))) return at;
  }
  return text.length + 1;
}

/** As `nextOfClass`, for a byte that is not of it. */
export function endOfClass(text: string, offset: number, isPassed: ByteClass): number {
  for (const at of $range(offset, text.length)) {
    if (!isPassed.get(string.byte(text, at))) return at;
  }
  return text.length + 1;
}

const CHARACTER = `^.[${string.char(0x80)}-${string.char(0xbf)}]*`;

/** The whole character that starts at `from`, or nothing at the end. */
export function characterAt(text: string, from: number): string {
  return string.match(text, CHARACTER, from)[0] ?? "";
}

export function codePointOf(character: string): number {
  const lead = string.byte(character) ?? 0;
  let code = lead < 0x80 ? lead : lead % 2 ** (7 - character.length);
  for (const at of $range(2, character.length)) code = code * 64 + (string.byte(character, at) % 64);
  return code;
}

/** The offset of the last byte before `to` that is no space or tab. */
export function beforeIndentation(text: string, to: number): number {
  for (const at of $range(to - 1, 1, -1)) {
    const byte = string.byte(text, at);
    if (byte !== Byte.Space && byte !== Byte.Tab) return at;
  }
  return 0;
}
