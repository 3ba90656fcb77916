// The tables and columns of one text that the schema does not bear out.
import type { Schema, Table } from "../../application/schema/schema";
import { gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { type ColumnUse, keyOf, type Names, type Scope, type TableUse } from "../../parser/sql/scopes";
import type { Token } from "../../parser/sql/tokens";
import { bindColumn, isInJoin, mayBeNoColumn, type Meaning, seesLabels } from "./columns";
import { commonTableOf, type Query, queryOf, storedAs } from "./tables";

export interface Doubts {
  query: Query;
  /** The names of the tables that no script makes. */
  tables: Token[];
  /** Those that no table has, or several. */
  columns: { column: ColumnUse; meaning: Meaning }[];
  /** Those of its tables that the schema has. */
  found: Table[];
}

/** A hole or a part that was passed over may hold a WITH. */
function mayBeCommon({ parent }: Scope): boolean {
  for (let scope = parent; scope !== undefined; scope = scope.parent)
    if (scope.isOpen && scope.labels === undefined && scope.tables.length === 0) return true;
  return false;
}

/** The table's name has become the last label's alias. */
function lacksFrom(query: Query, { labels = [] }: Scope): boolean {
  const alias = labels[labels.length - 1]?.alias;
  return alias !== undefined && storedAs(query, [alias]).table !== undefined;
}

function isAmbiguous({ text }: Query, { name, listedFor, isLoose, scope }: ColumnUse, { found }: Meaning): boolean {
  const certain = found.filter(({ given }) => !("isDoubtful" in given && given.isDoubtful));
  const isOwn = (table: TableUse | undefined) => table !== undefined && scope.tables.includes(table);
  return (
    certain.length > 1 &&
    certain.every(({ table }) => isOwn(table)) &&
    listedFor === undefined &&
    isLoose !== true &&
    scope.isNatural !== true &&
    !(scope.hasComma === true && isInJoin(scope, name)) &&
    !(seesLabels(scope, name) && scope.labels?.some(({ hasHole }) => hasHole === true) === true) &&
    scope.shared?.some((each) => keyOf(text, each) === keyOf(text, name)) !== true
  );
}

export function doubtsOf(schema: Schema, text: string, { scopes, columns }: Names): Doubts {
  const query = queryOf(text, () => schema);
  const doubts: Doubts = { query, tables: [], columns: [], found: [] };
  doubts.tables = gather(scopes, (scope) =>
    gather(scope.tables, (table) => {
      const { parts, same } = table;
      if (parts === undefined || same !== undefined || commonTableOf(query, table, scope) !== undefined) return [];
      const stored = storedAs(query, parts);
      if (stored.table !== undefined) doubts.found.push(stored.table);
      return stored.isPlain && stored.table === undefined && !mayBeCommon(scope) ? [parts[parts.length - 1]] : [];
    }),
  );
  for (const column of columns) {
    breathe();
    const meaning = bindColumn(query, column);
    const { found, searched, isWhole } = meaning;
    if (found.length === 1) continue;
    const isDoubt =
      found.length === 0
        ? isWhole && (searched.length > 0 || lacksFrom(query, column.scope)) && !mayBeNoColumn(query, column)
        : isAmbiguous(query, column, meaning);
    if (isDoubt) doubts.columns.push({ column, meaning });
  }
  return doubts;
}
