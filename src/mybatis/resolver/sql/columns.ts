// What a column's name means among the tables in scope.
import { gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { contains } from "../../base/span";
import { includes, matches, wordSet } from "../../base/text";
import { type ColumnUse, keyOf, nameOf, type Scope, type TableUse } from "../../parser/sql/scopes";
import { Kind, type Token } from "../../parser/sql/tokens";
import { CONSTANTS } from "../../parser/sql/words";
import { commonTableOf, type Given, type Offer, type Query, storedAs } from "./tables";

const UNKNOWN: Offer = { columns: new LuaMap(), list: [], isOpen: true };

function offerOfAll(list: Given[], isOpen: boolean): Offer {
  const columns = new LuaMap<string, Given>();
  for (const given of list) if (!columns.has(string.lower(given.name))) columns.set(string.lower(given.name), given);
  return { columns, list, isOpen };
}

/** What a query selects. */
export function labelsOf(query: Query, scope: Scope): Offer {
  const known = query.offers.get(scope);
  if (known !== undefined) return known;
  // A query may read itself.
  query.offers.set(scope, UNKNOWN);
  let isOpen = false as boolean;
  const list = gather(scope.labels ?? [], ({ alias, column, hasHole }): Given[] => {
    breathe();
    const token = alias ?? column?.name;
    // Each database has its own name for a label that was given none.
    isOpen ||= token === undefined || hasHole === true;
    if (token === undefined || token.kind === Kind.Hole) return [];
    if (alias !== undefined || column === undefined) return [{ name: nameOf(query.text, token), token, of: column }];
    if (token.word !== "*")
      return [
        bindColumn(query, column, true).found[0]?.given ?? { name: nameOf(query.text, token), token, isUnbound: true },
      ];
    const offers = starredBy(query, column);
    isOpen ||=
      offers.length === 0 || (column.qualifiers === undefined && scope.isOpen) || offers.some((each) => each.isOpen);
    return gather(offers, (each) => each.list);
  });
  const offer = offerOfAll(list, isOpen);
  query.offers.set(scope, offer);
  return offer;
}

export function starredBy(query: Query, column: ColumnUse): Offer[] {
  const { scope, qualifiers } = column;
  const named = qualifiers && qualifierOf(query, column);
  const tables =
    qualifiers === undefined ? scope.tables.filter(({ same }) => same === undefined) : listOf(named?.table);
  return tables.map((each) => offerOf(query, each, named?.scope ?? scope));
}

function findOffer(query: Query, table: TableUse, scope: Scope): Offer {
  const { parts, same, columns } = table;
  if (same !== undefined) return offerOf(query, same, scope);
  const common = commonTableOf(query, table, scope);
  let offer = UNKNOWN;
  if (common !== undefined) offer = offerOf(query, common, scope);
  else if (table.query !== undefined) offer = labelsOf(query, table.query);
  else if (parts !== undefined) {
    const { table: stored, isPlain } = storedAs(query, parts);
    if (stored !== undefined)
      offer = { columns: stored.columns, list: stored.list, isOpen: stored.isOpen || !isPlain, stored };
  }
  if (columns === undefined) return offer;
  const renamed = columns.map((token): Given => ({ name: nameOf(query.text, token), token }));
  const isWhole =
    table.query?.labels?.length === columns.length &&
    !table.query.labels.some(({ column, hasHole }) => hasHole === true || column?.name.word === "*");
  return offerOfAll(renamed.concat(isWhole ? [] : offer.list.slice(columns.length)), !isWhole && offer.isOpen);
}

export function offerOf(query: Query, table: TableUse, scope: Scope): Offer {
  const offer = query.offers.get(table) ?? findOffer(query, table, scope);
  query.offers.set(table, offer);
  return offer;
}

export function isVisible({ hiddenIn }: TableUse, { from }: Token): boolean {
  return hiddenIn === undefined || !contains(hiddenIn, from);
}

const OF_NEW_ROWS = wordSet("excluded inserted deleted");

/** The table that stands before a column's dot. */
export function qualifierOf(
  { text }: Query,
  { name, qualifiers = [], scope: innermost }: ColumnUse,
): { table: TableUse; scope: Scope } | undefined {
  const key = keyOf(text, qualifiers[qualifiers.length - 1]);
  let outermost = innermost;
  for (let scope: Scope | undefined = innermost; scope !== undefined; scope = scope.parent) {
    for (const table of scope.tables)
      if (table.name !== undefined && keyOf(text, table.name) === key && isVisible(table, name))
        return { table: table.same?.name?.word === key ? table.same : table, scope };
    if (scope.tables.length > 0) outermost = scope;
  }
  const isImplied = OF_NEW_ROWS.has(key) && outermost.labels === undefined && outermost.tables.length > 0;
  return isImplied ? { table: outermost.tables[0], scope: outermost } : undefined;
}

export interface Found {
  given: Given;
  /** Absent for a label of the query itself. */
  table?: TableUse;
}

export interface Meaning {
  /** Several where it is ambiguous. */
  found: Found[];
  /** The tables in which it was looked for, the nearest first. */
  searched: Offer[];
  /** Those are all that there are, and are fully known. */
  isWhole: boolean;
}

function searchIn(query: Query, meaning: Meaning, key: string, table: TableUse, scope: Scope): void {
  const offer = offerOf(query, table, scope);
  const given = offer.columns.get(key);
  if (given !== undefined) meaning.found.push({ given, table });
  meaning.searched.push(offer);
  meaning.isWhole &&= !offer.isOpen;
}

export function isInJoin({ joins }: Scope, { from }: Token): boolean {
  return joins !== undefined && contains(joins, from);
}

export function seesLabels({ labelsFrom }: Scope, { from }: Token): boolean {
  return labelsFrom !== undefined && from >= labelsFrom;
}

/** `isLabel` says that it is itself an item of the select list. */
export function bindColumn(query: Query, column: ColumnUse, isLabel = false): Meaning {
  const { name, qualifiers, listedFor, scope: innermost } = column;
  const key = keyOf(query.text, name);
  const meaning: Meaning = { found: [], searched: [], isWhole: true };
  if (qualifiers !== undefined || typeof listedFor === "object") {
    const named = typeof listedFor === "object" ? { table: listedFor, scope: innermost } : qualifierOf(query, column);
    if (named === undefined) meaning.isWhole = false;
    else searchIn(query, meaning, key, named.table, named.scope);
    return meaning;
  }
  for (let scope: Scope | undefined = innermost; scope !== undefined; scope = scope.parent) {
    const isAfterList = !isLabel && seesLabels(scope, name);
    const labels = isAfterList ? labelsOf(query, scope) : undefined;
    const label = labels?.columns.get(key);
    if (label !== undefined) return { ...meaning, found: [{ given: label }] };
    for (const table of scope.tables) {
      // The condition of a join sees no later table.
      const isLater = meaning.found.length > 0 && isInJoin(scope, name) && (table.name?.from ?? math.huge) > name.from;
      if (table.same === undefined && isVisible(table, name) && !isLater) searchIn(query, meaning, key, table, scope);
    }
    meaning.isWhole &&=
      !scope.isOpen && (!isAfterList || scope.labels?.some(({ hasHole }) => hasHole === true) !== true);
    // A table that we cannot see may have it, and then the query around it is not asked.
    if (meaning.found.length > 0 || (!meaning.isWhole && (scope.labels !== undefined || scope.tables.length > 0)))
      break;
  }
  return meaning;
}

/** They stand alone as a value in some dialect, or are columns that every table has. */
const BUILT_IN = wordSet(`rownum rowid level sysdate systimestamp user uid sessiontimezone dbtimezone ora_rowscn
  connect_by_isleaf connect_by_iscycle column_value system_user current_path current_server today ctid oid tableoid xmin
  xmax cmin cmax _rowid _rowid_ _tidb_rowid current nextval currval geography geometry hierarchyid`);

/** Whether a name that no table has may be something else. */
export function mayBeNoColumn(
  { text }: Query,
  { name, qualifiers, isLoose, mayBeLabel, scope: innermost }: ColumnUse,
): boolean {
  const key = keyOf(text, name);
  if (
    isLoose === true ||
    name.kind === Kind.Hole ||
    key === "*" ||
    key === "" ||
    matches(key, "[{@]") ||
    matches(name.word, "^%d")
  )
    return true;
  if (BUILT_IN.has(name.word) && (qualifiers === undefined || includes(name.word, "id"))) return true;
  if (qualifiers !== undefined) return qualifiers.length > 1 || ["nextval", "currval", "xmin", "xmax"].includes(key);
  if (CONSTANTS.has(name.word)) return true;
  for (let scope: Scope | undefined = innermost; scope !== undefined; scope = scope.parent) {
    // PostgreSQL takes a table's name for its whole row, and MySQL lets a subquery see the labels around it.
    if (scope.tables.some((table) => table.name !== undefined && keyOf(text, table.name) === key)) return true;
    if (
      (scope !== innermost || mayBeLabel === true) &&
      scope.labels?.some(({ alias }) => alias !== undefined && keyOf(text, alias) === key) === true
    )
      return true;
  }
  return false;
}
