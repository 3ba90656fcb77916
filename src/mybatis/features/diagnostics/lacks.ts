// How to say that the scripts lack a column or a table, and which name was meant.
import type { Schema, Table } from "../../application/schema/schema";
import { tableNames } from "../../application/schema/tables";
import { gather, listOf } from "../../base/lists";
import { nearestName } from "../../base/spelling";
import { afterLast, matches, replaced } from "../../base/text";
import type { Lack } from "./problem";

export interface Lacking {
  message: string;
  meant?: string;
  lack: Lack;
}

const folded = (name: string) => replaced(string.lower(name), "_", "");

/** In the letter case of the typo, where that has only one. */
function nearest(typo: string, names: string[], mostEdits: number): string | undefined {
  const meant = names.find((each) => folded(each) === folded(typo)) ?? nearestName(typo, names, mostEdits);
  if (meant === undefined || (matches(meant, "%l") && matches(meant, "%u"))) return meant;
  return matches(typo, "%l") ? string.lower(meant) : string.upper(meant);
}

/** `names` are those in scope, and `tables` the stored tables among their owners. */
export function lackingColumn(name: string, tables: Table[], names: string[]): Lacking {
  const [gone] = gather(tables, (table) => listOf(table.gone.get(string.lower(name))));
  const meant = gone === undefined ? nearest(name, names, 2) : gone.renamed;
  const owners = tables.map((table) => table.name);
  const absent =
    owners.length === 0
      ? `no subquery in scope selects a column ${name}`
      : owners.length === 1
        ? `${owners[0]} has no column ${name}`
        : `none of ${owners.join(", ")} has a column ${name}`;
  const why =
    gone !== undefined
      ? `; ${afterLast(gone.script.path, "/")} ${gone.renamed === undefined ? "drops it" : `renames it to ${gone.renamed}`}`
      : meant === undefined
        ? ""
        : `; did you mean ${meant}?`;
  return {
    message: absent + why,
    meant,
    lack: { table: owners[0] ?? "a subquery", column: name, isNear: meant !== undefined },
  };
}

/** Names that differ only in digits are different tables. */
export function lackingTable(schema: Schema, name: string): Lacking {
  const near = nearest(name, tableNames(schema), name.length > 11 ? 2 : 1);
  const isNumbered = replaced(string.lower(near ?? ""), "%d", "") === replaced(string.lower(name), "%d", "");
  const meant = isNumbered ? undefined : near;
  const absent = schema.names.has(string.lower(name))
    ? `a migration drops or renames the table ${name}`
    : `no script makes a table ${name}`;
  return {
    message: absent + (meant === undefined ? "" : `; did you mean ${meant}?`),
    meant,
    lack: { table: name, isNear: meant !== undefined },
  };
}
