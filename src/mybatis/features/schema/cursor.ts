// The table or column at the cursor, and where it is declared.
import { dialectsOf } from "../../application/dialects";
import { preferred } from "../../application/schema/preference";
import { type Declaration, schemaOf } from "../../application/schema/schema";
import { distinct, gather } from "../../base/lists";
import { contains } from "../../base/span";
import type { View } from "../../index/view";
import type { Source } from "../../parser/source";
import { topLevelOf, valueOf } from "../../parser/xml/elements";
import { type Binding, distinctTargets, found, type Target, unknown } from "../../resolver/binding";
import { joinedSense, namesIn, type Sense } from "../../resolver/sql/names";
import type { Spot } from "./spots";
import { renderingsAt } from "./statements";

/** @noSelf */
export interface Pointed extends Sense {
  name: string;
  /** The best of a table's or a column's declarations, as seen from the cursor. */
  choose: (declarations: Declaration[]) => Declaration[];
}

function senseAt(view: View, source: Source, spot: Spot, offset: number): (Sense & { name: string }) | undefined {
  if (spot.kind === "code") return (require("./code") as typeof import("./code")).nameInCode(view, source, offset);
  const { file, element } = spot;
  if (spot.kind === "column") {
    const { senseOfAttribute } = require("./results") as typeof import("./results");
    return { ...senseOfAttribute(view, file, element, spot.name.name), name: spot.name.name };
  }
  const names = gather(renderingsAt(view, file, element, offset), ({ rendered, offsets }) =>
    namesIn(rendered, (token) => offsets.some((at) => contains(token, at))),
  );
  return names.length === 0 ? undefined : { ...joinedSense(names[0].of, names), name: names[0].name };
}

/** Undefined where it is none, or where only a schema could tell and there is none. */
export function pointedAt(view: View, source: Source, spot: Spot, offset: number): Pointed | undefined {
  const sense = senseAt(view, source, spot, offset);
  if (sense === undefined || (sense.aliases.length === 0 && schemaOf(view) === undefined)) return undefined;
  const { path } = source;
  const databaseId = spot.kind === "code" ? undefined : valueOf(topLevelOf(spot.element), "databaseId");
  const choose = (declarations: Declaration[]) => {
    const best = preferred(declarations, { path, dialects: () => dialectsOf(view, path, databaseId) });
    for (const { script } of best) view.scripts().confirm(script);
    return best;
  };
  return { ...sense, tables: distinct(sense.tables), columns: distinct(sense.columns), choose };
}

export function bindPointed({ of, name, tables, columns, aliases, lacking, choose }: Pointed): Binding {
  if (aliases.length > 0) return found(distinctTargets(aliases));
  const declarations = gather([...tables, ...columns], (each) => choose(each.declarations));
  if (declarations.length > 0)
    return found(declarations.map(({ script, from, to }): Target => ({ source: script, from, to })));
  if (of === "table") return unknown(`no script makes a table ${name}`);
  const names = distinct(lacking.map((table) => table.name));
  return unknown(
    names.length === 0 ? `the table of ${name} is not known` : `no script gives ${names.join(" or ")} a column ${name}`,
  );
}
