// The labels by which a select fills a property, and the aliases that make them fill it under a new name.
import { schemaOf } from "../../application/schema/schema";
import { dialectsOf } from "../../application/dialects";
import { gather, listOf } from "../../base/lists";
import { slice, type Span } from "../../base/span";
import { folded } from "../../base/spelling";
import { capture, includes, matches, replaced, trimmedName } from "../../base/text";
import type { View } from "../../index/view";
import { isPlainName } from "../../parser/sql/cursor";
import { readNames } from "../../parser/sql/reading";
import { innerSpan, keyOf, type Label, nameOf, type Names, type Scope } from "../../parser/sql/scopes";
import { valueOf } from "../../parser/xml/elements";
import { bindColumn, labelsOf, starredBy } from "../../resolver/sql/columns";
import { editInSource } from "../../resolver/sql/pieces";
import { sqlOfStatement, type Variant } from "../../resolver/sql/readings";
import { type Place, placeOf } from "../../resolver/sql/stretches";
import { type Query, queryOf } from "../../resolver/sql/tables";
import type { Declared } from "../../resolver/statements/namespaces";
import type { Change } from "../changes";

/** A label of that name, or a `*` that gives such a column. */
interface Filler {
  variant: Variant;
  query: Query;
  names: Names;
  result: Scope;
  label: Label;
  name: string;
}

export interface Fillers {
  known: Filler[];
  /** A `*`, or SQL that we cannot read, may give another. */
  isOpen: boolean;
}

export function fillersOf(view: View, select: Declared, property: string): Fillers {
  const sql = sqlOfStatement(view, select, select.element);
  const fillers: Fillers = { known: [], isOpen: false };
  for (const variant of sql?.variants ?? []) {
    const { text, reading } = variant;
    const names = reading.names ?? readNames(text);
    const { result } = names;
    const query = queryOf(text, () => schemaOf(view));
    const mayHide = (span: Span) =>
      includes(folded(slice(text, span)), folded(property)) || includes(slice(text, span), "*");
    fillers.isOpen ||= result === undefined && mayHide({ from: 1, to: text.length + 1 });
    for (const label of result?.labels ?? []) {
      const token = label.alias ?? label.column?.name;
      const offers = token?.word === "*" && label.column !== undefined ? starredBy(query, label.column) : undefined;
      const given =
        offers === undefined
          ? listOf(token && nameOf(text, token))
          : gather(offers, ({ list }) => list.map(({ name }) => name));
      const name = given.find((each) => folded(each) === folded(property));
      if (name !== undefined && result !== undefined)
        fillers.known.push({ variant, query, names, result, label, name });
      else if (offers !== undefined) fillers.isOpen ||= offers.length === 0 || offers.some(({ isOpen }) => isOpen);
      else fillers.isOpen ||= label.hasHole === true && reading.mistakes.length > 0;
    }
  }
  return fillers;
}

/** With underscores only where the old label has them, so that it needs no other setting. */
function aliasLike(label: string, oldName: string, newName: string): string {
  if (!includes(label, "_") || includes(oldName, "_")) return newName;
  const snake = replaced(newName, "([%l%d])(%u)", "%1_%2");
  return matches(label, "%l") ? string.lower(snake) : string.upper(snake);
}

/** Other statements may include a fragment. */
function ownPlace(variant: Variant, span: Span): Place | undefined {
  const place = placeOf(variant, span);
  return place?.isLiteral === true && place.piece.script.site.includedBy === undefined ? place : undefined;
}

function changeAt({ piece: { script } }: Place, { from, to }: Span, text: string): Change | undefined {
  return editInSource(script, { source: script.site.source, from, to, text })[0];
}

function keyword({ text }: Variant, word: string): string {
  return matches(text, "^%A*%u") ? string.upper(word) : word;
}

function inPlace({ variant, query, names, result, label }: Filler, alias: string): Change[] | undefined {
  const { text } = variant;
  const token = label.alias ?? label.column?.name;
  if (token === undefined || token.word === "*") return undefined;
  const later = names.columns.filter(
    (column) => column.name.from > label.to && keyOf(text, column.name) === keyOf(text, token),
  );
  // After a UNION only a label can be named.
  if (result.isArm === true && later.some(({ scope }) => scope.labels?.length === 0)) return undefined;
  if (label.alias === undefined) {
    const place = ownPlace(variant, token);
    const change = place && changeAt(place, { from: place.to, to: place.to }, ` ${keyword(variant, "as")} ${alias}`);
    return change && [change];
  }
  // A `${}` may sort by the alias.
  if (includes(string.sub(text, label.to), "${")) return undefined;
  const uses = later.filter((column) =>
    bindColumn(query, column).found.some(({ given }) => "token" in given && given.token === token),
  );
  const changes = gather([token].concat(uses.map(({ name }) => name)), (each) => {
    const place = ownPlace(variant, innerSpan(each));
    return listOf(place && changeAt(place, place, alias));
  });
  return changes.length > uses.length ? changes : undefined;
}

/** The column once more, at the end of the select list. */
function appended(
  view: View,
  select: Declared,
  { variant, result, label, name }: Filler,
  alias: string,
): Change[] | undefined {
  const { text } = variant;
  const { column } = label;
  const end = result.labels?.[result.labels.length - 1].to ?? 0;
  const gap = capture(text, "^(%s*)[fF][rR][oO][mM]%f[%W]", end);
  const from = gap === undefined ? undefined : ownPlace(variant, { from: end + gap.length, to: end + gap.length + 4 });
  if (
    column === undefined ||
    from === undefined ||
    result.isArm === true ||
    placeOf(variant, column.name)?.branch !== from.branch
  )
    return undefined;
  const isStar = column.name.word === "*";
  const qualifier = slice(text, { from: label.from, to: column.name.from });
  // Oracle takes nothing beside a bare `*`, and among several tables the name may be ambiguous.
  const mayBeRefused = () =>
    result.tables.length > 1 ||
    dialectsOf(view, select.source.path, valueOf(select.element, "databaseId")).includes("oracle");
  if (isStar && (!isPlainName(string.lower(name)) || (qualifier === "" && mayBeRefused()))) return undefined;
  const { script } = from.piece;
  const before = trimmedName(slice(script.text, { from: from.piece.from, to: from.from }), from.piece.from);
  const at = before.name === "" ? from.piece.from : before.to;
  const written = `, ${qualifier}${isStar ? name : slice(text, column.name)} ${keyword(variant, "as")} ${alias}`;
  const change = changeAt(from, { from: at, to: at }, at === from.from ? `${written} ` : written);
  return change && [change];
}

/** Undefined where some label cannot be given one safely. */
export function aliasesFor(
  view: View,
  select: Declared,
  { known }: Fillers,
  oldName: string,
  newName: string,
): Change[] | undefined {
  const changes: Change[] = [];
  for (const filler of known) {
    const alias = aliasLike(filler.name, oldName, newName);
    const isTaken = labelsOf(filler.query, filler.result).list.some(({ name }) => folded(name) === folded(alias));
    const own =
      isTaken || !isPlainName(string.lower(alias))
        ? undefined
        : (inPlace(filler, alias) ?? appended(view, select, filler, alias));
    if (own === undefined) return undefined;
    changes.push(...own);
  }
  return changes;
}
