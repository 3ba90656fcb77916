// The tables and columns that could stand at a place.
import { type Column, schemaOf } from "../../application/schema/schema";
import { tableNames } from "../../application/schema/tables";
import { distinct, gather, listOf } from "../../base/lists";
import { contains } from "../../base/span";
import { matches, trimmed, WORD_BYTES } from "../../base/text";
import type { View } from "../../index/view";
import { isPlainName } from "../../parser/sql/cursor";
import { type ColumnUse, nameOf, type Scope } from "../../parser/sql/scopes";
import { Kind, type Token } from "../../parser/sql/tokens";
import { isVisible, labelsOf, offerOf, qualifierOf, seesLabels } from "../../resolver/sql/columns";
import type { Rendered } from "../../resolver/sql/rendered";
import type { Given, Query } from "../../resolver/sql/tables";
import { commentOf } from "../schema/hover";
import { suppliesFor } from "../schema/results";
import type { Spot } from "../schema/spots";
import { renderingsAt } from "../schema/statements";
import type { Candidate } from "./candidates";

/** In the quotes that its script gives it, where it needs them. */
function quoted({ name, declarations: [{ script, from, to }] }: Column): string | undefined {
  const [open, close] = [string.sub(script.text, from - 1, from - 1), string.sub(script.text, to, to)];
  const isMixed = open === '"' && matches(name, "%l") && matches(name, "%u");
  const isNeeded = isMixed || !isPlainName(string.lower(name)) || !matches(name, `^[${WORD_BYTES}$]+$`);
  return isNeeded && !script.isChangelog && matches(open, '[`"%[]') ? open + name + close : undefined;
}

function candidateOf(given: Given, mayQuote: boolean): Candidate {
  if ("token" in given) return { name: given.name, kind: "column" };
  const [first] = given.declarations;
  const detail = trimmed(`${given.table}: ${first.type ?? ""} ${commentOf(first, given)}`);
  return { name: given.name, kind: "column", detail, text: mayQuote ? quoted(given) : undefined };
}

function columnCandidates(query: Query, column: ColumnUse): Candidate[] {
  const { name, qualifiers, listedFor } = column;
  const listed = (all: Given[]) => all.map((given) => candidateOf(given, name.kind !== Kind.Quoted));
  if (typeof listedFor === "object") return listed(offerOf(query, listedFor, column.scope).list);
  if (qualifiers !== undefined)
    return gather(listOf(qualifierOf(query, column)), ({ table, scope }) => listed(offerOf(query, table, scope).list));
  const candidates: Candidate[] = [];
  let isOuter = false;
  for (let scope: Scope | undefined = column.scope; scope !== undefined; scope = scope.parent) {
    const around = scope;
    const tables = scope.tables.filter((table) => table.same === undefined && isVisible(table, name));
    const own = gather(tables, (table) =>
      listed(offerOf(query, table, around).list).concat(
        listOf(table.name && { name: nameOf(query.text, table.name), kind: "table" as const }),
      ),
    );
    for (const each of seesLabels(scope, name) ? own.concat(listed(labelsOf(query, scope).list)) : own)
      candidates.push(isOuter ? { ...each, isLessLikely: true } : each);
    isOuter ||= tables.length > 0;
  }
  return candidates;
}

function tableCandidates(view: View, { text }: Query, innermost: Scope): Candidate[] {
  const schema = schemaOf(view);
  const names = schema === undefined ? [] : tableNames(schema);
  for (let scope: Scope | undefined = innermost; scope !== undefined; scope = scope.parent)
    for (const { name } of scope.commonTables ?? []) if (name !== undefined) names.push(nameOf(text, name));
  return names.map((name) => ({ name, kind: "table" }));
}

function candidatesIn(view: View, { names, query }: Rendered, at: number): Candidate[] {
  const isTyped = (token: Token | undefined) => token !== undefined && contains(token, at);
  const scope = names.scopes.find(({ tables }) => tables.some(({ parts }) => isTyped(parts?.[parts.length - 1])));
  if (scope !== undefined) return tableCandidates(view, query, scope);
  return gather(listOf(names.columns.find(({ name }) => isTyped(name))), (column) => columnCandidates(query, column));
}

function labelCandidates(view: View, { file, element }: Spot & { kind: "column" }): Candidate[] {
  for (const suppliesOf of suppliesFor(view, file, element)) {
    const candidates = gather(suppliesOf(), ({ offer, prefix }) =>
      offer.list
        .filter(({ name }) => string.lower(name).startsWith(string.lower(prefix)))
        .map((given) => ({ ...candidateOf(given, false), name: string.sub(given.name, prefix.length + 1) })),
    );
    if (candidates.length > 0) return candidates;
  }
  return [];
}

export function schemaCandidates(view: View, spot: Spot, offset: number): Candidate[] {
  if (spot.kind === "code") return [];
  const all =
    spot.kind === "column"
      ? labelCandidates(view, spot)
      : gather(renderingsAt(view, spot.file, spot.element, offset), ({ rendered, offsets }) =>
          gather(offsets.slice(0, 1), (at) => candidatesIn(view, rendered, at)),
        );
  return distinct(all, ({ name }) => name);
}
