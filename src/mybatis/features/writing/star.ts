// Writes out the columns of a `*`.
import { indentationAt, positionAt } from "../../base/lines";
import { distinct, gather } from "../../base/lists";
import { contains, slice } from "../../base/span";
import { capture } from "../../base/text";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import type { Label, Scope } from "../../parser/sql/scopes";
import type { Element } from "../../parser/xml/facts";
import { starredBy } from "../../resolver/sql/columns";
import { editInSource } from "../../resolver/sql/pieces";
import type { Rendered } from "../../resolver/sql/rendered";
import type { Fix } from "../changes";
import { renderingsAt } from "../schema/statements";
import { itemAt } from "./cloning";
import { indentationOf, wrapped } from "./layout";
import { quoted } from "./naming";

/** None unless all are known. USING and NATURAL change what a bare `*` gives. */
function columnsOf(
  view: View,
  { query, statement }: Rendered,
  scope: Scope,
  { column }: Label,
  written: string,
): string[] {
  const offers = column === undefined ? [] : starredBy(query, column);
  const isBare = column?.qualifiers === undefined;
  const isUnclear = isBare && (scope.isOpen || scope.isNatural === true || scope.shared !== undefined);
  const tables = scope.tables.filter(({ same }) => same === undefined);
  if (
    isUnclear ||
    offers.some(({ isOpen }) => isOpen) ||
    (offers.length > 1 && tables.some(({ name }) => name === undefined))
  )
    return [];
  return gather(offers, (offer) => {
    const name = offers.length > 1 ? tables[offers.indexOf(offer)].name : undefined;
    const qualifier = name === undefined ? (capture(written, "^.*%.") ?? "") : `${slice(query.text, name)}.`;
    return offer.list.map(
      (given) =>
        qualifier + ("token" in given ? slice(query.text, given.token) : quoted(view, statement, given.name, given)),
    );
  });
}

export function starFixes(view: View, file: MapperFile, element: Element, offset: number): Fix[] {
  const { source } = file;
  const fixes = gather(renderingsAt(view, file, element, offset), ({ rendered, offsets }) =>
    gather(rendered.names.scopes, (scope) =>
      gather(scope.labels ?? [], (label): Fix[] => {
        const isHere = label.column?.name.word === "*" && offsets.some((at) => contains(label, at));
        const item = isHere ? itemAt(rendered.rendering, label) : undefined;
        if (item === undefined) return [];
        const columns = columnsOf(view, rendered, scope, label, item.text);
        const lines =
          item.script.mapped === undefined
            ? wrapped(string.rep(" ", positionAt(source, item.from).column), columns)
            : [columns.join(", ")];
        const lead = `\n${indentationAt(source, offset)}${indentationOf(file)[1]}`;
        const text = lines.map((line) => capture(line, "^%s*(.*)") ?? "").join(lead);
        const edits = columns.length === 0 ? [] : editInSource(item.script, { from: item.from, to: item.to, text });
        return [{ title: `Expand ${item.text} into its columns`, changes: edits.map((edit) => ({ ...edit, source })) }];
      }),
    ),
  );
  // The statements that include a fragment must agree.
  const kinds = distinct(fixes, ({ changes }) => changes[0]?.text ?? "");
  return kinds.length === 1 && kinds[0].changes.length > 0 ? kinds : [];
}
