// Tables and columns that the scripts do not have, and columns that two tables have.
import { isStrictDialect } from "../../../application/dialects";
import type { Schema } from "../../../application/schema/schema";
import { isTrusted } from "../../../application/schema/trust";
import { distinct, gather, listOf } from "../../../base/lists";
import { type ColumnUse, innerSpan, keyOf, nameOf } from "../../../parser/sql/scopes";
import { Kind, type Token } from "../../../parser/sql/tokens";
import { changeTo } from "../../../parser/strict/fault";
import { type Meaning, offerOf } from "../../../resolver/sql/columns";
import type { Doubts } from "../../../resolver/sql/doubts";
import { doubtsIn, type StatementSql, type Variant } from "../../../resolver/sql/readings";
import { type Place, placeOf } from "../../../resolver/sql/stretches";
import type { Branch } from "../../../resolver/sql/template";
import { type Lacking, lackingColumn, lackingTable } from "../lacks";
import { chainOf, faultAt, isSamePlace, MOST_FAULTS, type SqlFault } from "./fault";
import { isMadeInCode, isOfSystem } from "./foreign-tables";

function lackAt(place: Place, code: "unknown-column" | "unknown-table", { message, meant, lack }: Lacking): SqlFault {
  const edit = meant !== undefined && place.isLiteral ? changeTo(place, meant) : undefined;
  return { ...faultAt(place, code, message), edit, lack };
}

function branchOf(variant: Variant, token: Token | undefined): Branch | undefined {
  return token && placeOf(variant, token)?.branch;
}

/** Whether a table that only another call joins may have it. The caller may keep the two tests in step. */
function mayBeJoined(sql: StatementSql, own: Variant, place: Place, key: string): boolean {
  return sql.variants.some((variant) => {
    const [doubts, scopes] = [doubtsIn(sql, variant), variant.reading.names?.scopes ?? []];
    if (variant === own || doubts === undefined) return false;
    return scopes.some((scope) =>
      scope.tables.some((table) => {
        const branch = branchOf(variant, table.parts?.[0] ?? table.name);
        const left = chainOf(branch).find((each) => !own.taken.has(each));
        if (left === undefined) return false;
        // Each arm of one choice must serve what is always there.
        if (place.branch === undefined && left.choice.branches.some((each) => own.taken.has(each))) return false;
        const offer = offerOf(doubts.query, table, scope);
        return offer.isOpen || offer.columns.has(key);
      }),
    );
  });
}

/** The others take an unknown name in double quotes for a string. */
const WITH_QUOTED_NAMES = ["postgresql", "oracle", "sqlserver", "h2"];

function mayBeNoName(
  { text }: Variant,
  { name, qualifiers, listedFor, scope }: ColumnUse,
  dialects: () => string[],
): boolean {
  if (qualifiers !== undefined || listedFor !== undefined) return false;
  if (name.kind === Kind.Quoted && string.sub(text, name.from, name.from) === '"')
    return dialects().length === 0 || !dialects().every((each) => WITH_QUOTED_NAMES.includes(each));
  const isLabel =
    scope.labels?.some(({ alias }) => alias !== undefined && keyOf(text, alias) === keyOf(text, name)) === true;
  return isLabel && !dialects().every((each) => isStrictDialect(each));
}

function conditionalTables(variant: Variant, { scope }: ColumnUse): Branch[] {
  return distinct(gather(scope.tables, ({ name }) => listOf(branchOf(variant, name))));
}

function ambiguity(variant: Variant, place: Place, column: ColumnUse, { found }: Meaning): SqlFault | undefined {
  const { text } = variant;
  const branches = distinct(gather(found, ({ table }) => listOf(branchOf(variant, table?.name))));
  // No caller need ask for both tables at once.
  if (branches.length > 1 || (variant.isLean && branches.length > 0)) return undefined;
  const owners = gather(found, ({ table }) => listOf(table?.name && nameOf(text, table.name)));
  const name = nameOf(text, column.name);
  const start = column.name.kind === Kind.Quoted ? place.from - 1 : place.from;
  const edits = owners.map((owner) => ({
    from: start,
    to: start,
    text: `${owner}.`,
    title: `Change to ${owner}.${name}`,
  }));
  const fault = faultAt(
    place,
    "ambiguous-column",
    `${owners.join(" and ")} ${owners.length === 2 ? "both" : "all"} have a column ${name}; put one's name before it`,
  );
  return {
    ...fault,
    branches: distinct(fault.branches.concat(branches)),
    edits: place.isLiteral && place.piece.script.site.includedBy === undefined ? edits : [],
  };
}

function lostFrom(variant: Variant, { scope: { labels = [] } }: ColumnUse): SqlFault | undefined {
  const alias = labels[labels.length - 1].alias;
  const place = alias && placeOf(variant, alias);
  return alias && place && faultAt(place, "bad-sql", `FROM is missing before ${nameOf(variant.text, alias)}`);
}

function columnFault(
  sql: StatementSql,
  variant: Variant,
  { column, meaning }: Doubts["columns"][number],
  place: Place,
  dialects: () => string[],
): SqlFault | undefined {
  if (meaning.found.length > 0)
    return mayBeNoName(variant, column, dialects) ? undefined : ambiguity(variant, place, column, meaning);
  const { text } = variant;
  if (meaning.searched.length === 0) return lostFrom(variant, column);
  const joined = conditionalTables(variant, column);
  const isOfOtherTest =
    place.branch !== undefined &&
    joined.some((each) => each.choice.branches.length > 1 && !chainOf(place.branch).includes(each));
  if (
    isOfOtherTest ||
    mayBeNoName(variant, column, dialects) ||
    mayBeJoined(sql, variant, place, keyOf(text, column.name))
  )
    return undefined;
  const { searched } = meaning;
  const tables = distinct(gather(searched, ({ stored }) => listOf(stored)));
  const names = gather(searched, ({ list }) => list.map(({ name }) => name));
  const lacking = lackingColumn(nameOf(text, column.name), tables, names);
  const { schema, statement } = sql;
  if (
    !lacking.lack.isNear &&
    !tables.every((table) => schema !== undefined && isTrusted(schema, table, statement.source.path))
  )
    return undefined;
  const fault = lackAt(place, "unknown-column", lacking);
  return {
    ...fault,
    branches: distinct(fault.branches.concat(joined.filter(({ choice }) => choice.branches.length > 1))),
  };
}

function tableFault(schema: Schema, name: string, place: Place, dialects: () => string[]): SqlFault | undefined {
  const [key, lacking] = [string.lower(name), lackingTable(schema, name)];
  return isOfSystem(key, lacking.lack.isNear, dialects) || isMadeInCode(schema, key)
    ? undefined
    : lackAt(place, "unknown-table", lacking);
}

export function findsItsTables(sql: StatementSql): boolean {
  const { schema, statement, variants } = sql;
  const all = gather(variants, (variant) => listOf(doubtsIn(sql, variant)));
  if (schema === undefined || all.some(({ tables }) => tables.length > 0)) return false;
  return gather(all, ({ found }) => found).some((table) => isTrusted(schema, table, statement.source.path));
}

export function schemaFaults(sql: StatementSql, schema: Schema, dialects: () => string[]): SqlFault[] {
  const seen: Place[] = [];
  const placeIfNew = (variant: Variant, token: Token) => {
    const place = placeOf(variant, innerSpan(token));
    return place === undefined || seen.some((each) => isSamePlace(each, place)) ? undefined : place;
  };
  return gather(sql.variants, (variant) => {
    const { tables = [], columns = [] } = doubtsIn(sql, variant) ?? {};
    const faults: SqlFault[] = [];
    const add = (token: Token, faultOf: (place: Place) => SqlFault | undefined) => {
      const place = seen.length < MOST_FAULTS ? placeIfNew(variant, token) : undefined;
      const fault = place && faultOf(place);
      if (place === undefined || fault === undefined) return;
      seen.push(place);
      faults.push(fault);
    };
    for (const token of tables) add(token, (place) => tableFault(schema, nameOf(variant.text, token), place, dialects));
    for (const doubt of columns) add(doubt.column.name, (place) => columnFault(sql, variant, doubt, place, dialects));
    return faults;
  });
}
