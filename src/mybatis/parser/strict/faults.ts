// The mistakes that one file proves by itself. Nothing here runs while a project is indexed.
import { gather, listOf } from "../../base/lists";
import { originOf } from "../../base/mapped";
import { contains, slice, type Span } from "../../base/span";
import { includes, matches, trimmedName } from "../../base/text";
import type { Value } from "../java/values";
import { joinedSql } from "../mapper/annotated-sql";
import type { Mapper } from "../mapper/mapper";
import type { Source } from "../source";
import { attributeOf, topLevelOf } from "../xml/elements";
import { UNKNOWN_TEXT } from "../xml/entities";
import type { Element } from "../xml/facts";
import { documentFaults, scriptFaults } from "./document";
import { expressionFault, substitutionsIn } from "./expressions";
import type { Fault } from "./fault";

function annotationFaults(values: Value[]): Fault[] {
  const whole = joinedSql(values, " ", () => UNKNOWN_TEXT);
  const { name: text, from } = trimmedName(whole.text, 1);
  const sql = { text, from: whole.from, origins: whole.origins?.slice(from - 1) };
  const faults = text.startsWith("<script>")
    ? scriptFaults(text, includes(text, UNKNOWN_TEXT))
    : gather(substitutionsIn({ text, from: 1 }), (each) => listOf(expressionFault(each)));
  return faults.map((fault) => {
    const edits = (fault.edits ?? []).map((edit) => ({ ...edit, ...originOf(sql, edit) }));
    // An edit must stay inside one Java string, and need no escape there.
    const fitting = edits.filter((edit, index) => {
      const { from, to } = fault.edits?.[index] ?? edit;
      return edit.to - edit.from === to - from && from < to && !matches(edit.text, '["\n]');
    });
    return { ...fault, ...originOf(sql, fault), edits: fitting, construct: originOf(sql, fault.construct ?? fault) };
  });
}

/** A generator's template looks like a mapper, but MyBatis never reads it. */
export function isTemplate({ mappers }: Source): boolean {
  const namespace = mappers[0]?.namespace ?? "";
  return matches(namespace, "[{%%@#]") || matches(`.${namespace}`, "%.%$");
}

function scriptsFaults({ annotated }: Mapper): Fault[] {
  return gather(annotated?.sqls ?? [], ({ element, values }) =>
    attributeOf(topLevelOf(element), "lang") === undefined ? annotationFaults(values) : [],
  );
}

function findFaults(source: Source): Fault[] {
  if (source.dtd === undefined) return gather(source.mappers, scriptsFaults);
  return isTemplate(source) ? [] : documentFaults(source.text, source.dtd, source.isNotUtf8 === true);
}

const faultsBySource = setmetatable(new LuaTable<Source, Fault[] | undefined>(), { __mode: "k" });

export function syntaxFaults(source: Source): Fault[] {
  const faults = faultsBySource.get(source) ?? findFaults(source);
  faultsBySource.set(source, faults);
  return faults;
}

/** Those in one child of a mapper's root, read with only the start of the file before it. */
export function faultsWithin(source: Source, element: Element): Fault[] {
  const [first] = element.parent?.children ?? [element];
  const distance = element.from - first.from;
  const text = `${string.sub(source.text, 1, first.from - 1)}${slice(source.text, element)}</mapper>`;
  const moved = <T extends Span>(span: T): T => ({ ...span, from: span.from + distance, to: span.to + distance });
  return (isTemplate(source) ? [] : documentFaults(text, "mapper", false))
    .map((fault) => ({ ...moved(fault), construct: moved(fault.construct ?? fault), edits: [] }))
    .filter(({ from }) => contains(element, from));
}
