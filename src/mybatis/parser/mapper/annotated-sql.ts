// The SQL of an annotation, read in place: Java's quoting becomes blanks, so every name keeps its offset.
import { slice, type Span } from "../../base/span";
import { matches, trimmedName } from "../../base/text";
import type { Value } from "../java/values";
import { walk } from "../xml/elements";
import type { Element } from "../xml/facts";
import { parseXml } from "../xml/legacy";

export interface BlankedSql extends Span {
  text: string;
  /** A constant stands for part of it, or a placeholder is split over two strings. */
  isPartial: boolean;
}

function withoutEscapes(literal: string): string {
  const [text] = string.gsub(literal, "\\(.)", (character) => (matches(character, "%w") ? "  " : ` ${character}`));
  return text;
}

export function blankedSql(values: Value[]): BlankedSql {
  const from = values[0].from;
  const pieces: string[] = [];
  let to = from;
  let isPartial = false;
  for (const { parts } of values) {
    for (const part of parts) {
      isPartial ||= part.kind !== "literal" || matches(part.name, "[#$]{[^{}]*$");
      if (part.kind !== "literal") continue;
      pieces.push(string.rep(" ", part.from - to), withoutEscapes(part.name));
      to = part.to;
    }
  }
  return { from, to, text: table.concat(pieces), isPartial };
}

function moveBy(span: Span, distance: number): void {
  span.from += distance;
  span.to += distance;
}

function placeInFile(element: Element, distance: number): void {
  moveBy(element, distance);
  element.contentAt += distance;
  for (const text of element.texts) moveBy(text, distance);
  element.attributes = element.attributes.map(({ name, value, from }) => {
    const trimmed = trimmedName(value, from + distance);
    return { name, value: trimmed.name, from: trimmed.from, to: trimmed.to };
  });
}

/** Gives `element` the SQL as its content. */
export function fillWithSql(element: Element, sql: BlankedSql): void {
  if (sql.isPartial) element.isBroken = true;
  const script = matches(sql.text, "^%s*<script>") ? parseXml(sql.text).root : undefined;
  if (script === undefined) {
    element.texts = [{ from: sql.from, to: sql.to, isCdata: true }];
    return;
  }
  walk(script, (inner) => {
    placeInFile(inner, sql.from - 1);
  });
  element.texts = script.texts;
  element.isBroken ??= script.isBroken;
  for (const child of script.children) {
    child.parent = element;
    element.children.push(child);
  }
}

/** The file's text with each SQL put in its place. */
export function textWithSql(text: string, sqls: BlankedSql[]): string {
  table.sort(sqls, (a, b) => a.from < b.from);
  const pieces: string[] = [];
  let from = 1;
  for (const sql of sqls) {
    pieces.push(slice(text, { from, to: sql.from }), sql.text);
    from = sql.to;
  }
  pieces.push(string.sub(text, from));
  return table.concat(pieces);
}
