// Faults of single characters: references, control characters, and the lines that git leaves after a conflict.
import { contains, slice, type Span } from "../../base/span";
import { capture, includes, offsetOf, replaced } from "../../base/text";
import { byteClass, characterAt, isConflictMarker, lineEnd, nextOfClass } from "../bytes";
import { characterCode, entityText } from "../xml/entities";
import { changeTo, MOST_FAULTS, removal, spanAt } from "./fault";
import { after, describedCharacter, malformed, nameAt, report, type Scanner } from "./scanner";

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code < 0x110000);
}

/** Whether a reference to `name` is met again while it is expanded. */
function isRecursive({ entities }: Scanner, name: string): boolean {
  const [pending, seen] = [[name], new LuaSet<string>()];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    for (const [inner] of string.gmatch(entities.get(next) ?? "", "&([^%s&;]+);")) {
      if (inner === name) return true;
      if (!seen.has(inner)) pending.push(inner);
      seen.add(inner);
    }
  }
  return false;
}

function whyNoEntity(scanner: Scanner, name: string, isInValue: boolean): string | undefined {
  if (name.startsWith("#")) {
    const isAllowed = isXmlCharacter(characterCode(name) ?? 0) || scanner.text.startsWith('<?xml version="1.1"');
    return isAllowed ? undefined : `&${name}; stands for no character that XML allows`;
  }
  if (entityText(name) !== undefined) return undefined;
  const value = scanner.entities.get(name);
  if (value !== undefined) {
    if (isInValue && includes(value, "<")) return `the entity &${name}; holds a "<", which no attribute may`;
    return isRecursive(scanner, name) ? `the entity &${name}; refers to itself` : undefined;
  }
  if (scanner.externalEntities.has(name))
    return isInValue ? `an attribute cannot hold the external entity &${name};` : undefined;
  return scanner.mayHaveMoreEntities ? undefined : `the entity &${name}; is not declared`;
}

/** What those who write HTML, or who go by OGNL's words, mean. */
const MEANT: Record<string, string | undefined> = {
  nbsp: " ",
  le: "&lt;=",
  lte: "&lt;=",
  ge: "&gt;=",
  gte: "&gt;=",
  ne: "!=",
};

/** Checks what starts with this `&`, and gives the offset after it. */
export function readReference(scanner: Scanner, from: number, isInValue: boolean): number {
  const { text } = scanner;
  const name = capture(text, "^#%w+", from + 1) ?? nameAt(text, from + 1);
  const whole = spanAt(from, name.length + 2);
  if (name !== "" && string.sub(text, whole.to - 1, whole.to - 1) === ";") {
    const reason = whyNoEntity(scanner, name, isInValue);
    const meant = MEANT[name] ?? (entityText(string.lower(name)) === undefined ? undefined : `&${string.lower(name)};`);
    if (reason !== undefined)
      report(scanner, malformed(whole, reason, ...(meant === undefined ? [] : [changeTo(whole, meant)])));
    return whole.to;
  }
  if (entityText(name) !== undefined) {
    const typed = spanAt(from, name.length + 1);
    report(scanner, malformed(typed, `&${name} lacks its ";"`, changeTo(typed, `&${name};`)));
    return typed.to;
  }
  const run = { from, to: after(text, "^&&?", from) ?? from + 1 };
  const escaped = changeTo(run, replaced(slice(text, run), "&", "&amp;"));
  if (isInValue && run.to - from === 2) {
    const spaced = (at: number) => (after(text, "^%s", at) === undefined ? " " : "");
    const word = { ...changeTo(run, "and"), text: `${spaced(from - 1)}and${spaced(run.to)}` };
    report(scanner, malformed(run, 'XML allows no bare "&&"; write and', word, escaped));
  } else {
    report(scanner, malformed(run, 'XML allows no bare "&"; write &amp;', escaped));
  }
  return run.to;
}

/** Gives the offset after this `<`, and after another that makes it `<<`. */
export function reportBareLess(scanner: Scanner, from: number): number {
  const run = { from, to: (after(scanner.text, "^<<[%s%d#$=]", from) ?? from + 2) - 1 };
  const escaped = changeTo(run, string.rep("&lt;", run.to - from));
  report(scanner, malformed(run, 'XML allows no bare "<"; write &lt;', escaped));
  return run.to;
}

const CONTROLS = `[%z${string.char(1)}-${string.char(8, 11, 12, 14)}-${string.char(31)}]+`;
const IS_CONTROL = byteClass(CONTROLS);
const NON_CHARACTERS = `${string.char(0xef, 0xbf)}[${string.char(0xbe, 0xbf)}]`;

/** Reports each, and leaves blanks in their place so that they cause no second fault. */
export function maskControls(scanner: Scanner): void {
  const { text: whole } = scanner;
  if (nextOfClass(whole, 1, IS_CONTROL) > whole.length && !includes(whole, string.char(0xef, 0xbf))) return;
  for (const pattern of [CONTROLS, NON_CHARACTERS]) {
    const { text } = scanner;
    let [from, last] = string.find(text, pattern);
    if (from !== undefined) [scanner.text] = string.gsub(text, pattern, (run) => string.rep(" ", run.length));
    while (from !== undefined && last !== undefined && scanner.faultCount < MOST_FAULTS) {
      const run = { from, to: last + 1 };
      const name = describedCharacter(characterAt(text, from));
      report(scanner, malformed(run, `XML does not allow the character ${name}`, removal(run, `Remove ${name}`)));
      [from, last] = string.find(text, pattern, run.to);
    }
  }
}

function nextMarker(text: string, marker: string, from: number): number {
  let at = offsetOf(text, marker, from);
  while (at <= text.length && !isConflictMarker(text, at)) at = offsetOf(text, marker, at + 1);
  return at;
}

/** Leaves only the first side of each merge conflict. Gives the first line of each. */
export function maskConflicts(scanner: Scanner): Span[] {
  const { text } = scanner;
  const [openers, kept]: [Span[], string[]] = [[], []];
  let at = 1;
  const blank = (from: number, to: number) => {
    kept.push(string.sub(text, at, from - 1), replaced(slice(text, { from, to }), "[^\n]", " "));
    at = to;
  };
  for (let from = nextMarker(text, "<<<<<<<", 1); from <= text.length && openers.length < MOST_FAULTS;) {
    openers.push({ from, to: after(text, "^[^\r\n]*", from) ?? from });
    blank(from, lineEnd(text, from));
    from = nextMarker(text, "<<<<<<<", at);
    const other = math.min(nextMarker(text, "|||||||", at), nextMarker(text, "=======", at));
    const closer = nextMarker(text, ">>>>>>>", other);
    if (closer < from) blank(other, lineEnd(text, closer));
  }
  if (openers.length > 0) scanner.text = table.concat(kept) + string.sub(text, at);
  return openers;
}

export function reportConflicts(scanner: Scanner, openers: Span[]): void {
  for (const opener of openers) {
    if (!scanner.verbatim.some((span) => contains(span, opener.from)))
      report(scanner, malformed(opener, "a merge conflict is not resolved"));
  }
}
