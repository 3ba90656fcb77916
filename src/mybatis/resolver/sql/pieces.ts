// The text of a statement as MyBatis reads it, in pieces that keep their place in the source.
import { type Mapped, originOf } from "../../base/mapped";
import { slice, type Span } from "../../base/span";
import { capturesIn, includes, matches, replaced, trimmedName } from "../../base/text";
import { rememberCall, type View } from "../../index/view";
import { beforeIndentation, Byte } from "../../parser/bytes";
import type { Value } from "../../parser/java/values";
import { joinedSql } from "../../parser/mapper/annotated-sql";
import type { Mapper } from "../../parser/mapper/mapper";
import { tagNameSpan } from "../../parser/xml/elements";
import { decodeEntities, entityText, expandAttributes, UNKNOWN_TEXT } from "../../parser/xml/entities";
import type { Attribute, Element, Text } from "../../parser/xml/facts";
import { parseXml } from "../../parser/xml/legacy";
import { constantText } from "../java/constants";
import { propertyFor, type Site, substituted } from "../statements/includes";
import type { Declared } from "../statements/namespaces";

/** The text in which a site's tags stand: its XML file, or the string that an annotation's values make. */
export interface Script {
  site: Site;
  text: string;
  root: Element;
  mapped?: Mapped;
}

/** It spans what it was made of, in its script. */
export interface Piece extends Span {
  text: string;
  script: Script;
  /** It stands there byte for byte. */
  isLiteral: boolean;
  /** It goes on from the piece before, as after an entity or a comment. */
  isGlued?: boolean;
}

function valuesByElement(_: View, { annotated }: Mapper): LuaMap<Element, Value[]> {
  const values = new LuaMap<Element, Value[]>();
  for (const sql of annotated?.sqls ?? []) values.set(sql.element, sql.values);
  return values;
}

/** The strings of an annotation, with its constants filled in. MyBatis joins them with a blank. */
export function annotationText(
  view: View,
  { source, mapper, element }: Declared,
  separator: string,
  unknown: (name: string) => string,
): Mapped | undefined {
  const values = rememberCall(view, valuesByElement, mapper, mapper).get(element);
  const context = { source, type: mapper.annotated?.type };
  return (
    values &&
    joinedSql(
      values,
      separator,
      (part) => constantText(view, context, { ...part, parts: [part] }) ?? unknown(part.name),
    )
  );
}

/** `element` is the site's own, or its `selectKey`. Undefined for a provider. */
export function scriptOf(view: View, site: Site, element = site.element): Script | undefined {
  if (site.mapper.annotated === undefined) return { site, text: site.source.text, root: element };
  const mapped = annotationText(view, { ...site, element }, " ", () => UNKNOWN_TEXT);
  const start = trimmedName(mapped?.text ?? "", 1).name;
  // A constant out of sight may open a script.
  if (mapped === undefined || start.startsWith(UNKNOWN_TEXT)) return undefined;
  const { text } = mapped;
  const whole = { from: 1, to: text.length + 1 };
  const plain = {
    ...whole,
    name: "script",
    contentAt: 1,
    attributes: [],
    children: [],
    texts: [{ ...whole, isCdata: true }],
  };
  const root = start.startsWith("<script>") ? parseXml(text).root : plain;
  if (root !== undefined) expandAttributes(root);
  return root && { site, text, root, mapped };
}

export function inSource({ mapped }: Script, span: Span): Span {
  return mapped === undefined ? { from: span.from, to: span.to } : originOf(mapped, span);
}

/** An edit must stay inside one Java string, and need no escape there. */
export function editInSource<E extends Span & { text: string }>(script: Script, edit: E): E[] {
  if (script.mapped === undefined) return [edit];
  const { from, to } = edit;
  // What goes in after a token belongs to its string.
  const isAfter = from === to && matches(edit.text, "^[ ,]") && !matches(edit.text, " $");
  const anchor = from < to ? edit : isAfter ? { from: from - 1, to: from } : { from, to: from + 1 };
  const start = inSource(script, anchor).from;
  const isThere =
    string.sub(script.site.source.text, start, start + anchor.to - anchor.from - 1) ===
    string.sub(script.text, anchor.from, anchor.to - 1);
  const shift = start - anchor.from;
  return isThere && !matches(edit.text, '["\n]') ? [{ ...edit, from: from + shift, to: to + shift }] : [];
}

export function madeAt(script: Script, { from, to }: Span, text: string): Piece {
  return { text, script, from, to, isLiteral: false };
}

/** It stands for text that we cannot tell. */
export function holeAt(script: Script, element: Element): Piece {
  return madeAt(script, tagNameSpan(element), ` ${UNKNOWN_TEXT} `);
}

export function attributeText({ site }: Script, { value, expanded }: Attribute): string {
  return substituted(site, expanded?.text ?? (includes(value, "&") ? decodeEntities(value) : value));
}

export function attributePiece(script: Script, attribute: Attribute): Piece {
  const { value, from, to } = attribute;
  const text = attributeText(script, attribute);
  return { text, script, from, to, isLiteral: text === value };
}

/** Cuts a text at each entity, and at each property of an include. */
export function textPieces(script: Script, span: Text, isGlued: boolean): Piece[] {
  const text = slice(script.text, span);
  if (!includes(text, "&") && (script.site.includedBy === undefined || !includes(text, "${")))
    return [{ text, script, from: span.from, to: span.to, isLiteral: true, isGlued }];
  const pieces: Piece[] = [];
  const add = (from: number, to: number, meant?: string) =>
    pieces.push({
      text: meant ?? string.sub(text, from, to - 1),
      script,
      from: span.from + from - 1,
      to: span.from + to - 1,
      isLiteral: meant === undefined,
      isGlued: isGlued || pieces.length > 0,
    });
  let start = 1;
  for (const { name: sign, from: at } of capturesIn(text, span.isCdata ? "()(%$)" : "()([&$])")) {
    const [, last, name] = string.find(text, sign === "&" ? "^&(#?[%w_.-]+);" : "^%${([^{}]*)}", at);
    if (last === undefined || at < start) continue;
    const meant =
      sign === "&" ? (entityText(name as string) ?? UNKNOWN_TEXT) : propertyFor(script.site, name as string)?.value;
    if (meant === undefined) continue;
    if (at > start) add(start, at);
    add(at, last + 1, sign === "&" || !includes(meant, "&") ? meant : decodeEntities(meant));
    start = last + 1;
  }
  if (start <= text.length) add(start, text.length + 1);
  return pieces;
}

/** What lies between two nodes: blanks, a line's end, a mark that only parts them, or comments alone. */
export type Gap = " " | "\n" | "mark" | "";

export function gapIn(text: string, from: number, to: number): Gap {
  if (from >= to) return "";
  if (string.byte(text, from) === Byte.Newline) return "\n";
  const written = string.sub(text, from, to - 1);
  const rest = written.startsWith("</") ? "" : replaced(replaced(written, "<!%-%-.-%-%->", ""), "</.*", "");
  return matches(rest, "[\r\n]") ? "\n" : matches(rest, "%s") ? " " : rest === "" ? "" : "mark";
}

/** Whether only blanks stand between a line break and `to`. */
export function endsLine(text: string, to: number): boolean {
  return string.byte(text, beforeIndentation(text, to)) === Byte.Newline;
}
