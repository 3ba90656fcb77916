// The SQL in the strings of Java's methods and constants. Each is a fragment, which a provider or an annotation takes.
import { distinct, gather } from "../../base/lists";
import { slice } from "../../base/span";
import { includes, offsetOf } from "../../base/text";
import { Byte } from "../bytes";
import type { Declaration, JavaFile } from "../java/facts";
import { readSqlCode, sqlCodeSpan } from "../java/sql-code";
import type { Element } from "../xml/facts";
import { addElement } from "./annotated";
import { type BlankedSql, blankedSql, fillWithSql, textWithSql } from "./annotated-sql";
import { type Mapper, mapperOf } from "./mapper";

function holdsAttribute(text: string): boolean {
  for (let at = offsetOf(text, "=", 1); at <= text.length; at = offsetOf(text, "=", at + 1)) {
    if (string.byte(text, at - 1) === Byte.Space) continue;
    if (string.sub(text, at - 5, at) === " test=" || string.sub(text, at - 11, at) === " collection=") return true;
  }
  return false;
}

export function holdsNames(text: string): boolean {
  // A search is quickest for a text that starts with a rare byte.
  return includes(text, "#{") || includes(text, "${") || holdsAttribute(text);
}

export function embeddedMapper(text: string, java: JavaFile): Mapper | undefined {
  if (!holdsNames(text)) return undefined;
  const root = addElement(undefined, "code", { from: 1, to: text.length + 1 });
  const embedded = new LuaMap<Declaration, Element>();
  const sqls: BlankedSql[] = [];
  for (const member of distinct(gather(java.types, ({ fields, methods }) => [...fields, ...methods]))) {
    const span = sqlCodeSpan(member);
    const parts = span === undefined || !holdsNames(slice(text, span)) ? [] : readSqlCode(text, span).literals;
    // A property's getter and setter may share one body.
    if (!parts.some(({ name }) => holdsNames(name)) || sqls[sqls.length - 1]?.from === parts[0].from) continue;
    const sql = blankedSql([{ from: parts[0].from, to: parts[parts.length - 1].to, parts }]);
    const element = addElement(root, "sql", sql);
    fillWithSql(element, sql, true);
    embedded.set(member, element);
    sqls.push(sql);
  }
  return sqls.length === 0 ? undefined : { ...mapperOf(textWithSql(text, sqls), root, ""), embedded };
}
