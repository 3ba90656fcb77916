// The SQL of an annotation, read in place: Java's quoting becomes blanks, so every name keeps its offset.
import { addCopied, addDecoded, emptyMapped, finished, type Mapped } from "../../base/mapped";
import { contains, slice, type Span } from "../../base/span";
import { capture, capturesIn, matches, trimmedName } from "../../base/text";
import { skipBlanks } from "../bytes";
import { Mark } from "../java/marks";
import { type Part, unescaped, type Value, withoutMarks } from "../java/values";
import { markDamaged, walk } from "../xml/elements";
import { expandAttributes } from "../xml/entities";
import type { Element } from "../xml/facts";
import { parseXml } from "../xml/legacy";
import { DTDS } from "./dtd";

export interface BlankedSql extends Span {
  text: string;
  /** Some expression stands for part of it, or a placeholder is split over two strings. */
  isPartial: boolean;
  /** The constants that stand for parts of it. */
  constants: Part[];
}

function withoutEscapes(literal: string): string {
  const [text] = string.gsub(literal, "\\(.)", (character) => (matches(character, "%w") ? "  " : ` ${character}`));
  return withoutMarks(text, " ");
}

export function blankedSql(values: Value[]): BlankedSql {
  const from = values[0].from;
  const pieces: string[] = [];
  let to = from;
  let isPartial = false;
  const constants: Part[] = [];
  for (const { parts } of values) {
    for (const part of parts) {
      // The strings of an array are joined with a blank, as they are here.
      const goesOn = part !== parts[parts.length - 1] || parts === values[values.length - 1].parts;
      isPartial ||= part.kind === "other" || matches(part.name, goesOn ? "[#$]{[^{}]*$" : "%${[^{}]*$");
      if (part.kind === "name") constants.push(part);
      if (part.kind !== "literal") continue;
      pieces.push(string.rep(" ", part.from - to), withoutEscapes(part.name));
      to = part.to;
    }
  }
  return { from, to, text: table.concat(pieces), isPartial, constants };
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

const OPENER = "<script>";

/** Gives `element` the SQL as its content. `mayBePart` lets it hold tags without being a whole script. */
export function fillWithSql(element: Element, sql: BlankedSql, mayBePart = false): void {
  if (sql.isPartial) markDamaged(element, "content");
  const isScript = matches(sql.text, "^%s*<script>");
  const isPart =
    mayBePart &&
    capturesIn(sql.text, "<()(%l+)[%s>]").some(
      ({ name }) => name === "script" || DTDS.mapper[name]?.holdsText === true || name === "bind",
    );
  const script = isPart
    ? parseXml(`${OPENER}${sql.text}</script>`).root
    : isScript
      ? parseXml(sql.text).root
      : undefined;
  // Plain SQL is the same whatever a constant holds, but the first part may make it a script.
  const { constants } = sql;
  const startsWithConstant = constants.length > 0 && skipBlanks(sql.text, 1) + sql.from - 1 >= constants[0].from;
  if (constants.length > 0 && (script !== undefined || startsWithConstant)) element.constants = constants;
  if (script === undefined) {
    element.texts = [{ from: sql.from, to: sql.to, isCdata: true }];
    return;
  }
  walk(script, (inner) => {
    placeInFile(inner, sql.from - 1 - (isPart ? OPENER.length : 0));
    const tag = { from: inner.from, to: inner.contentAt };
    if (constants.some(({ from }) => contains(tag, from))) markDamaged(inner, "attributes");
  });
  expandAttributes(script);
  element.texts = script.texts;
  if (script.damage !== undefined) markDamaged(element, script.damage === "end" ? "end" : "content");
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

/** The one string of an annotation's values. `textOf` gives what stands for a constant or other code. */
export function joinedSql(values: Value[], separator: string, textOf: (part: Part) => string): Mapped {
  const into = emptyMapped(values[0].from);
  let to = into.from;
  for (const value of values) {
    if (value !== values[0]) addDecoded(into, separator, to);
    for (const part of value.parts) {
      const { kind, name, from } = part;
      let start = 1;
      while (kind === "literal" && start <= name.length) {
        const [at = name.length + 1] = string.find(name, `[\\${Mark.filler}${Mark.backslash}]`, start);
        const escape = capture(name, "^\\u%x%x%x%x", at) ?? capture(name, "^\\?.?", at) ?? "";
        addCopied(into, string.sub(name, start, at - 1), from + start - 1);
        addDecoded(into, unescaped(escape), from + at - 1);
        start = at + math.max(escape.length, 1);
      }
      if (kind !== "literal") addDecoded(into, textOf(part), from);
      to = from + name.length;
    }
  }
  return finished(into, to);
}
