import type { Span } from "./span";

/** A piece of a file's text and where it stands. */
export interface Name extends Span {
  name: string;
}

/** The bytes of an identifier, for use inside a pattern's `[…]`. */
export const WORD_BYTES = `%w_${string.char(128)}-${string.char(255)}`;

export function includes(text: string, part: string): boolean {
  const [at] = string.find(text, part, 1, true);
  return at !== undefined;
}

/** The offset of `part`, from `from` on, or one past the end. */
export function offsetOf(text: string, part: string, from: number): number {
  const [at] = string.find(text, part, from, true);
  return at ?? text.length + 1;
}

/** `pattern` is a Lua pattern of ours, never a user's text. */
export function matches(text: string, pattern: string): boolean {
  const [at] = string.find(text, pattern);
  return at !== undefined;
}

export function capture(text: string, pattern: string, from?: number): string | undefined {
  const [captured] = string.match(text, pattern, from);
  return captured;
}

export function replaced(text: string, pattern: string, by: string): string {
  const [result] = string.gsub(text, pattern, by);
  return result;
}

/** The offset of the last `part` in `text`, or 0. */
export function lastOffsetOf(text: string, part: string): number {
  let last = 0;
  let [at] = string.find(text, part, 1, true);
  while (at !== undefined) {
    last = at;
    [at] = string.find(text, part, at + 1, true);
  }
  return last;
}

/** All of `text` when it holds no `separator`. */
export function afterLast(text: string, separator: string): string {
  return string.sub(text, lastOffsetOf(text, separator) + 1);
}

/** Empty when `text` holds no `separator`. */
export function beforeLast(text: string, separator: string): string {
  return string.sub(text, 1, math.max(lastOffsetOf(text, separator) - 1, 0));
}

/** `Inner` of `a.Outer$Inner`. */
export function simpleName(name: string): string {
  return afterLast(afterLast(name, "."), "$");
}

export function capitalized(name: string): string {
  return string.upper(string.sub(name, 1, 1)) + string.sub(name, 2);
}

/** The bytes `first` to `last` of `text`, which starts at `from` in its file, without the white space around them. */
export function trimmedName(text: string, from: number, first = 1, last = text.length): Name {
  while (first <= last && string.byte(text, first) <= 32) first++;
  while (last >= first && string.byte(text, last) <= 32) last--;
  return { name: string.sub(text, first, last), from: from + first - 1, to: from + last };
}

export function trimmed(text: string): string {
  const isTrim = text === "" || (string.byte(text) > 32 && string.byte(text, -1) > 32);
  return isTrim ? text : trimmedName(text, 1).name;
}

/** The trimmed pieces between each `separator`, empty ones too. */
export function splitNames(text: string, from: number, separator: string): Name[] {
  const names: Name[] = [];
  let start = 1;
  for (;;) {
    const [at] = string.find(text, separator, start, true);
    names.push(trimmedName(text, from, start, (at ?? text.length + 1) - 1));
    if (at === undefined) return names;
    start = at + 1;
  }
}

export function wordSet(words: string): LuaSet<string> {
  const set = new LuaSet<string>();
  for (const [word] of string.gmatch(words, "%S+")) set.add(word);
  return set;
}

/** Whether a UTF-8 character begins at this 1-based offset, or the text ends before it. */
export function startsCharacter(text: string, offset: number): boolean {
  const byte = string.byte(text, offset) as number | undefined;
  return byte === undefined || byte < 0x80 || byte >= 0xc0;
}

/** The bytes of a code point. */
export function utf8(code: number): string | undefined {
  const tail = (shift: number) => 0x80 + (math.floor(code / shift) % 0x40);
  if (code < 0x80) return string.char(code);
  if (code < 0x800) return string.char(0xc0 + math.floor(code / 0x40), tail(1));
  if (code < 0x10000) return string.char(0xe0 + math.floor(code / 0x1000), tail(0x40), tail(1));
  if (code < 0x110000) return string.char(0xf0 + math.floor(code / 0x40000), tail(0x1000), tail(0x40), tail(1));
  return undefined;
}

/** Such as "1 file" or "2 files". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** `User` of `a/b/User.java`. */
export function stemOf(path: string): string {
  return beforeLast(afterLast(path, "/"), ".");
}

/** `a.User` of `a.User.class`, and any other name as it is. */
export function withoutClassSuffix(name: string): string {
  return replaced(name, "%.class$", "");
}

const LONGEST_REASON = 110;

/** A reason that quotes the user's text, on one line and without its middle where that is long. */
export function briefly(reason: string): string {
  const line = replaced(reason, "[%z%c ]+", " ");
  if (line.length <= LONGEST_REASON) return line;
  let [last, first] = [LONGEST_REASON / 2, line.length - LONGEST_REASON / 2 + 4];
  while (!startsCharacter(line, last + 1)) last--;
  while (!startsCharacter(line, first)) first++;
  return `${string.sub(line, 1, last)}…${string.sub(line, first)}`;
}

/** `pattern` captures a position and then the text that stands there. `text` starts at `from` in its file. */
export function capturesIn(text: string, pattern: string, from = 1): Name[] {
  const names: Name[] = [];
  for (const [at, name] of string.gmatch(text, pattern)) {
    const start = from + (at as unknown as number) - 1;
    names.push({ name, from: start, to: start + name.length });
  }
  return names;
}

/** Java's identifiers, and the words of any other text. */
export function wordsIn(text: string, from = 1): Name[] {
  return capturesIn(text, `()([${WORD_BYTES}$]+)`, from);
}
