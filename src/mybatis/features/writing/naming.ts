// What a property's column is called, by the DDL and by the way its neighbours are named.
import { dialectsOf } from "../../application/dialects";
import { dialectOf } from "../../application/schema/preference";
import type { Column, Declaration, Table } from "../../application/schema/schema";
import { commonest, gather, listOf, mostly } from "../../base/lists";
import { folded } from "../../base/spelling";
import { capitalized, includes, matches, replaced } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { RESERVED_IN_MYSQL, RESERVED_IN_POSTGRESQL } from "../../parser/sql/words";
import { valueOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { declaredColumn } from "../mappings";
import type { TypedField } from "./fields";

export interface Pair {
  column: string;
  property?: string;
}

const snake = (name: string) => replaced(name, "([%l%d])(%u)", "%1_%2");

/** Where several fit all neighbours, as for names of one word, the first counts. */
const STYLES: ((property: string) => string)[] = [
  (name) => string.lower(snake(name)),
  (name) => string.upper(snake(name)),
  (name) => name,
  capitalized,
  string.lower,
  string.upper,
];

/** In the letter case of most, and with the prefix and the suffix that most have. */
export function spelledLike(pairs: Pair[], name: string): string {
  const spellings = gather(STYLES, (style) =>
    gather(pairs, ({ column, property }) => {
      const [from, to] = property === undefined ? [] : string.find(column, style(property), 1, true);
      if (from === undefined || to === undefined) return [];
      return [string.sub(column, 1, from - 1) + style(name) + string.sub(column, to + 1) + ` ${STYLES.indexOf(style)}`];
    }),
  );
  const best = commonest(spellings);
  const isShared = spellings.filter((each) => each === best).length > 1;
  const spelled = replaced(best ?? "", " %d$", "");
  return best !== undefined && (isShared || folded(spelled) === folded(name))
    ? spelled
    : inCaseOf(pairs, STYLES[0](name));
}

export function inCaseOf(pairs: Pair[], column: string): string {
  if (mostly(pairs, (each) => !matches(each.column, "%l"))) return string.upper(column);
  return !matches(column, "%l") && mostly(pairs, (each) => !matches(each.column, "%u")) ? string.lower(column) : column;
}

export function annotatedColumn({ source, field }: TypedField): string | undefined {
  const declared = declaredColumn(source, field);
  return declared === false ? undefined : declared;
}

/** `pairs` are the columns that other properties have. */
export function columnIn(table: Table | undefined, pairs: Pair[], field: TypedField): Column | undefined {
  const annotated = annotatedColumn(field);
  if (table === undefined || annotated !== undefined) return table?.columns.get(string.lower(annotated ?? ""));
  const [own, guess] = [folded(field.property), spelledLike(pairs, field.property)];
  const free = table.list.filter(
    ({ name }) =>
      !pairs.some(
        ({ column, property }) => (property ?? field.property) !== field.property && folded(column) === folded(name),
      ),
  );
  const alike = gather([folded(guess), own, `is${own}`], (wanted) =>
    listOf(free.find(({ name }) => folded(name) === wanted)),
  );
  return table.columns.get(string.lower(guess)) ?? alike[0];
}

/** A statement, or a file for one that is yet to be written. */
type Where = MapperFile & { element?: Element };

function isInDoubleQuotes({ script, from }: Declaration): boolean {
  return !script.isChangelog && string.sub(script.text, from - 1, from - 1) === '"';
}

function isForMysql(view: View, { source, element }: Where, declared: Column | Table | undefined): boolean {
  const told = dialectsOf(view, source.path, element && valueOf(element, "databaseId"));
  const dialects =
    told.length > 0
      ? told
      : (declared?.declarations ?? []).map((each) => (isInDoubleQuotes(each) ? "other" : dialectOf(each.script)));
  const isKin = (each: string) => each === "mysql" || each === "mariadb";
  // H2 takes backticks too.
  return dialects.some((each) => isKin(each)) && dialects.every((each) => isKin(each) || each === "h2" || each === "");
}

/** In quotes where it needs them, or where its neighbours have them. `written` are those, as they stand. */
export function quoted(
  view: View,
  where: Where,
  name: string,
  declared?: Column | Table,
  written: string[] = [],
): string {
  const quotes = written.map((each) => string.sub(each, 1, 1)).filter((each) => includes('`"[', each));
  const isMysql = isForMysql(view, where, declared);
  const isReserved = (isMysql ? RESERVED_IN_MYSQL : RESERVED_IN_POSTGRESQL).has(string.lower(name));
  const keepsCase = (declared?.declarations ?? []).some((each) => isInDoubleQuotes(each) && matches(each.name, "%l%u"));
  if (!isReserved && !keepsCase && !matches(name, "[ -]") && 2 * quotes.length <= written.length) return name;
  const quote = commonest(quotes) ?? (isMysql ? "`" : '"');
  // In quotes the letter case counts. A bare name in the DDL has that of its neighbours.
  const exact = !keepsCase && written.some((each) => matches(each, '^"%u')) ? name : (declared?.name ?? name);
  return quote + exact + (quote === "[" ? "]" : quote);
}
