// Tags, attributes and their listed values. Half-typed markup has no tree, so this reads the text before the cursor.
import { gather, listOf } from "../../base/lists";
import { capture, includes, matches, replaced } from "../../base/text";
import { type DtdName, DTDS, ROOTS } from "../../parser/mapper/dtd";
import { SETTINGS } from "../../parser/strict/mappings";
import type { Candidate } from "./candidates";
import { asPlainText, snippetOf } from "./snippets";

export interface MarkupCompletion {
  /** Where the name being typed starts. */
  from: number;
  /** The character after the cursor goes too. */
  replacesNext?: boolean;
  candidates: Candidate[];
}

const SECTIONS = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
];

/** The offset of the `>` that ends the tag, or of the `<` that cuts it short. Undefined where it runs to the end. */
function endOfTag(text: string, from: number): number | undefined {
  for (let [at] = string.find(text, "[<>\"']", from); at !== undefined; [at] = string.find(text, "[<>\"']", at + 1)) {
    const character = string.sub(text, at, at);
    if (character === "<" || character === ">") return at;
    [at] = string.find(text, character, at + 1, true);
    if (at === undefined) break;
  }
  return undefined;
}

/** The open elements at the end of `text`, and the tag that it ends in. Undefined in running text or a comment. */
function openTag(text: string): { parents: string[]; from: number } | undefined {
  const parents: string[] = [];
  let [at] = string.find(text, "<", 1, true);
  while (at !== undefined) {
    const from = at;
    const section = SECTIONS.find(([opener]) => string.sub(text, from, from + opener.length - 1) === opener);
    const [slash, name] = string.match(text, "^<(/?)([%a-]*)", from);
    let end: number | undefined = from + 1;
    if (section !== undefined) {
      [, end] = string.find(text, section[1], from, true);
      if (end === undefined) return undefined;
    } else if (name !== "" || from + slash.length === text.length) {
      end = endOfTag(text, from + 1);
      if (end === undefined) return { parents, from };
      const isWhole = string.sub(text, end, end) === ">" && string.sub(text, end - 1, end - 1) !== "/";
      if (slash === "" && isWhole) parents.push(name);
      else if (slash !== "" && parents.includes(name)) while (parents.pop() !== name);
    }
    [at] = string.find(text, "<", end, true);
  }
  return undefined;
}

function keywords(names: string[]): Candidate[] {
  return names.map((name) => ({ name, kind: "keyword" }));
}

function tagCandidate(dtd: DtdName, name: string, isWritten: boolean): Candidate {
  const rule = isWritten || name === ROOTS[dtd] ? undefined : DTDS[dtd][name];
  const snippet = rule && snippetOf(name, rule, dtd === "mapper");
  return { name, kind: "tag", snippet, text: snippet === undefined ? name : asPlainText(snippet) };
}

function childrenOf(dtd: DtdName, parent: string | undefined): string[] {
  return parent === undefined ? [ROOTS[dtd]] : gather(DTDS[dtd][parent]?.slots ?? [], ({ names }) => names);
}

/** Undefined where the cursor is on no markup, or in a value that the DTD leaves free. */
export function markupAt(text: string, dtd: DtdName, offset: number): MarkupCompletion | undefined {
  const before = string.sub(text, 1, offset - 1);
  const open = openTag(before);
  if (open === undefined) return undefined;
  const tag = string.sub(before, open.from);
  const parent = open.parents.pop();
  if (matches(tag, "^</[%a-]*$")) {
    const isClosed = capture(text, "^[%a-]*%s*>", offset) !== undefined;
    const candidates = listOf(parent).map((name): Candidate => ({
      name,
      kind: "tag",
      text: isClosed ? name : `${name}>`,
    }));
    return { from: open.from + 2, candidates };
  }
  if (matches(tag, "^<[%a-]*$")) {
    // A tag that is written already gets only its name. A lone `>` comes of a plugin that pairs brackets.
    const isWritten =
      (capture(text, "^[%a-]*[ \t]+%a+%s*=%s*[\"']", offset) ?? capture(text, "^[%a-]+/?>", offset)) !== undefined;
    const candidates = childrenOf(dtd, parent).map((name) => tagCandidate(dtd, name, isWritten));
    return { from: open.from + 1, replacesNext: !isWritten && string.sub(text, offset, offset) === ">", candidates };
  }
  const name = capture(tag, "^<([%a-]+)") ?? "";
  const rules = DTDS[dtd][name]?.attributes ?? [];
  const outside = replaced(replaced(tag, '%b""', '""'), "%b''", "''");
  const [attribute, value] = string.match(outside, "([%a]+)%s*=%s*[\"']([^\"']*)$");
  const [, quotes] = string.gsub(outside, "[\"']", "");
  if (quotes % 2 === 1) {
    const values =
      name === "setting" && attribute === "name" ? SETTINGS : rules.find((rule) => rule.name === attribute)?.values;
    return values && { from: offset - (value ?? "").length, candidates: keywords(values) };
  }
  const typed = capture(outside, "%s(%a*)$");
  if (typed === undefined) return { from: offset, candidates: [] };
  const whole = outside + replaced(string.sub(text, offset, endOfTag(text, offset) ?? offset), '%b""', '""');
  const hasValue = capture(text, "^%a*%s*=", offset) !== undefined;
  const candidates = rules
    .filter((rule) => !includes(replaced(replaced(whole, "%s*=", "="), "%s", " "), ` ${rule.name}=`))
    .map(({ name, isRequired }): Candidate => ({
      name,
      kind: hasValue ? "keyword" : "attribute",
      snippet: hasValue ? undefined : `${name}="$1"$0`,
      detail: isRequired ? "required" : undefined,
      isLessLikely: !isRequired,
    }));
  return { from: offset - typed.length, candidates };
}
