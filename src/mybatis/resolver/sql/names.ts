// The tables, aliases and columns of a rendering, each as a name that binds.
import type { Column, Table } from "../../application/schema/schema";
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import type { Name } from "../../base/text";
import { type ColumnUse, innerSpan, keyOf, nameOf, type Scope, type TableUse } from "../../parser/sql/scopes";
import { Kind, type Token } from "../../parser/sql/tokens";
import type { Target } from "../binding";
import { bindColumn, mayBeNoColumn, offerOf, qualifierOf } from "./columns";
import { type Rendered, targetOf } from "./rendered";
import { commonTableOf, type Given, storedAs } from "./tables";

/** What a name of a table or a column stands for, wherever it is written. */
export interface Sense {
  of: "table" | "column";
  tables: Table[];
  columns: Column[];
  /** Where the SQL itself declares it. A jump goes there, and no further. */
  aliases: Target[];
  /** For a column that was not found: the tables that lack it. */
  lacking: Table[];
}

export type SchemaName = Name & Sense;

export function senseOf(of: Sense["of"], parts: Partial<Sense> = {}): Sense {
  return { of, tables: [], columns: [], aliases: [], lacking: [], ...parts };
}

export function joinedSense(of: Sense["of"], senses: Sense[]): Sense {
  const all = <T>(pick: (sense: Sense) => T[]) => gather(senses, pick);
  return {
    of,
    tables: all((each) => each.tables),
    columns: all((each) => each.columns),
    aliases: all((each) => each.aliases),
    lacking: all((each) => each.lacking),
  };
}

function aliasAt({ rendering }: Rendered, token: Token | undefined): Target[] {
  return listOf(token && targetOf(rendering, innerSpan(token)));
}

export function senseOfGiven(rendered: Rendered, given: Given): Sense {
  if (!("token" in given)) return senseOf("column", { columns: [given] });
  if (given.isUnbound === true) return senseOf("column");
  const behind = given.of === undefined ? [] : bindColumn(rendered.query, given.of, true).found;
  const columns = gather(behind, (each) => senseOfGiven(rendered, each.given).columns);
  return senseOf("column", { columns, aliases: aliasAt(rendered, given.token) });
}

function senseOfColumn(rendered: Rendered, column: ColumnUse): Sense | undefined {
  const { found, searched } = bindColumn(rendered.query, column);
  if (found.length > 0)
    return joinedSense(
      "column",
      found.map(({ given }) => senseOfGiven(rendered, given)),
    );
  return mayBeNoColumn(rendered.query, column)
    ? undefined
    : senseOf("column", { lacking: gather(searched, ({ stored }) => listOf(stored)) });
}

function senseOfTable(rendered: Rendered, table: TableUse, scope: Scope): Sense {
  const { query } = rendered;
  const { same, parts = [] } = table;
  const isAliasOfSame =
    same?.name !== undefined &&
    table.name !== undefined &&
    keyOf(query.text, same.name) === keyOf(query.text, table.name);
  if (isAliasOfSame) return senseOfAlias(rendered, same, scope);
  const common = commonTableOf(query, table, scope);
  if (common !== undefined) return senseOf("table", { aliases: aliasAt(rendered, common.name) });
  return senseOf("table", { tables: parts.length === 0 ? [] : listOf(storedAs(query, parts).table) });
}

function senseOfAlias(rendered: Rendered, table: TableUse, scope: Scope): Sense {
  const { name, parts } = table;
  if (name === parts?.[parts.length - 1]) return senseOfTable(rendered, table, scope);
  return senseOf("table", {
    tables: listOf(offerOf(rendered.query, table, scope).stored),
    aliases: aliasAt(rendered, name),
  });
}

/** Those whose tokens are wanted, in offsets of the rendering. */
export function namesIn(rendered: Rendered, isWanted: (token: Token) => boolean): SchemaName[] {
  const { names, query } = rendered;
  const all: SchemaName[] = [];
  const add = (token: Token | undefined, bind: () => Sense | undefined) => {
    breathe();
    const sense = token !== undefined && token.word !== "*" && isWanted(token) ? bind() : undefined;
    if (token !== undefined && sense !== undefined)
      all.push({ ...sense, ...innerSpan(token), name: nameOf(query.text, token) });
  };
  for (const scope of names.scopes) {
    for (const table of scope.tables) {
      const written = table.parts?.[table.parts.length - 1];
      add(written, () => senseOfTable(rendered, table, scope));
      // From an alias's declaration, the way leads on to what it stands for.
      if (table.name !== written)
        add(table.name, () => senseOf("table", { tables: listOf(offerOf(query, table, scope).stored) }));
    }
    for (const { alias, column } of scope.labels ?? [])
      add(column && alias, () => column && senseOfColumn(rendered, column));
  }
  for (const column of names.columns) {
    if (column.name.kind !== Kind.Hole) add(column.name, () => senseOfColumn(rendered, column));
    add(column.qualifiers?.[column.qualifiers.length - 1], () => {
      const named = qualifierOf(query, column);
      return named === undefined ? senseOf("table") : senseOfAlias(rendered, named.table, named.scope);
    });
  }
  return all;
}
