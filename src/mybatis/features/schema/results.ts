// The columns that attributes name: the labels of the selects that use a resultMap, and the keys of an insert.
import { gather, listOf, preferring } from "../../base/lists";
import type { MapperFile } from "../../index/mentions";
import type { View } from "../../index/view";
import { topLevelOf } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { entitiesOf } from "../../resolver/java/entities";
import { ownerOf } from "../../resolver/paths/results";
import { labelsOf, offerOf } from "../../resolver/sql/columns";
import { joinedSense, type Sense, senseOf, senseOfGiven } from "../../resolver/sql/names";
import type { Rendered } from "../../resolver/sql/rendered";
import type { Offer } from "../../resolver/sql/tables";
import type { Declared } from "../../resolver/statements/namespaces";
import { tableOfEntity } from "../entities/tables";
import { type Reader, readersOf } from "../rows/readers";
import { fullRendering, MOST_STATEMENTS } from "./statements";

/** The names that an attribute may have, as one statement or one table gives them. */
export interface Supply {
  offer: Offer;
  prefix: string;
  rendered?: Rendered;
}

function labelSupplies(view: View, readers: Reader[]): Supply[] {
  return gather(readers.slice(0, MOST_STATEMENTS), ({ select, prefix }) =>
    gather(fullRendering(view, select), (rendered) =>
      listOf(rendered.names.result).map((result) => ({ offer: labelsOf(rendered.query, result), prefix, rendered })),
    ),
  );
}

function tableSupplies(view: View, statement: Declared): Supply[] {
  return gather(fullRendering(view, statement), (rendered) => {
    const { result, scopes } = rendered.names;
    const scope = result ?? scopes[0];
    const tables = scope.tables.filter(({ same }) => same === undefined);
    return tables.length === 1 ? [{ offer: offerOf(rendered.query, tables[0], scope), prefix: "", rendered }] : [];
  });
}

function entitySupplies(view: View, holder: Declared): Supply[] {
  const classes = gather(ownerOf(view, holder, holder.element).types, (type) => type.classes);
  return gather(
    gather(classes, (owner) => entitiesOf(view, owner)),
    (entity) =>
      listOf(tableOfEntity(view, entity).table).map((table) => ({ offer: { ...table, stored: table }, prefix: "" })),
  );
}

/** The best first. Each is worked out only if those before it do not serve. */
export function suppliesFor(view: View, { source, mapper }: MapperFile, element: Element): (() => Supply[])[] {
  const top = { source, mapper, element: topLevelOf(element) };
  if (top.element.name !== "resultMap") return [() => tableSupplies(view, top)];
  const holder = { source, mapper, element: element.parent ?? element };
  const plain = () =>
    readersOf(view, holder)
      .filter(({ prefix }) => prefix === "")
      .slice(0, MOST_STATEMENTS);
  return [
    () => labelSupplies(view, readersOf(view, holder, true)),
    () => labelSupplies(view, readersOf(view, holder)),
    () => (holder.element === top.element ? gather(plain(), ({ select }) => tableSupplies(view, select)) : []),
    () =>
      entitySupplies(
        view,
        holder.element.name === "constructor" ? { ...holder, element: holder.element.parent ?? element } : holder,
      ),
  ];
}

export function senseOfAttribute(view: View, file: MapperFile, element: Element, name: string): Sense {
  const lacking: Sense["lacking"] = [];
  for (const suppliesOf of suppliesFor(view, file, element)) {
    const senses = gather(suppliesOf(), ({ offer, prefix, rendered }) => {
      const given = offer.columns.get(string.lower(prefix + name));
      if (given === undefined) lacking.push(...listOf(offer.stored));
      if (given === undefined) return [];
      return "token" in given
        ? listOf(rendered && senseOfGiven(rendered, given))
        : [senseOf("column", { columns: [given] })];
    });
    if (senses.length > 0)
      return joinedSense(
        "column",
        preferring(senses, ({ aliases }) => aliases.length === 0),
      );
  }
  return senseOf("column", { lacking });
}
