// The mistakes that one file proves by itself. Nothing here runs while a project is indexed.
import { gather, listOf } from "../../base/lists";
import { addCopied, addDecoded, emptyMapped, finished, type Mapped, originOf } from "../../base/mapped";
import { capture, includes, matches, trimmedName } from "../../base/text";
import { Mark } from "../java/marks";
import { unescaped, type Value } from "../java/values";
import type { Mapper } from "../mapper/mapper";
import type { Source } from "../source";
import { attributeOf, topLevelOf } from "../xml/elements";
import { UNKNOWN_TEXT } from "../xml/entities";
import { documentFaults, scriptFaults } from "./document";
import { expressionFault, substitutionsIn } from "./expressions";
import type { Fault } from "./fault";

/** The string that MyBatis makes of an annotation's values: it joins them with blanks. */
function joined(values: Value[]): Mapped {
  const into = emptyMapped(values[0].from);
  let to = into.from;
  for (const value of values) {
    if (value !== values[0]) addDecoded(into, " ", to);
    for (const { kind, name, from } of value.parts) {
      let start = 1;
      while (kind === "literal" && start <= name.length) {
        const [at = name.length + 1] = string.find(name, `[\\${Mark.filler}${Mark.backslash}]`, start);
        const escape = capture(name, "^\\u%x%x%x%x", at) ?? capture(name, "^\\?.?", at) ?? "";
        addCopied(into, string.sub(name, start, at - 1), from + start - 1);
        addDecoded(into, unescaped(escape), from + at - 1);
        start = at + math.max(escape.length, 1);
      }
      if (kind !== "literal") addDecoded(into, UNKNOWN_TEXT, from);
      to = from + name.length;
    }
  }
  return finished(into, to);
}

function annotationFaults(values: Value[]): Fault[] {
  const whole = joined(values);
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
function isTemplate({ mappers }: Source): boolean {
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
