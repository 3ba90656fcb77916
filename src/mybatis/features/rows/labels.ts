// The labels that a select gives, in each of its renderings.
import { gather } from "../../base/lists";
import { slice } from "../../base/span";
import { includes } from "../../base/text";
import { type Label, nameOf, type Scope } from "../../parser/sql/scopes";
import { Kind, type Token } from "../../parser/sql/tokens";
import { starredBy } from "../../resolver/sql/columns";
import { doubtsIn, type StatementSql, type Variant } from "../../resolver/sql/readings";
import { type Query, queryOf } from "../../resolver/sql/tables";

export interface Selected {
  /** Empty for a value that the database names as it likes. */
  name: string;
  /** In lower case. */
  key: string;
  /** Its name, or the `*` that gives it. */
  token?: Token;
  label: Label;
  /** For a `*`, which of the tables gives it. */
  origin?: number;
  isStarred?: boolean;
}

export interface SelectList {
  variant: Variant;
  query: Query;
  result: Scope;
  all: Selected[];
}

export interface Selection {
  lists: SelectList[];
  keys: LuaSet<string>;
  /** It may give other labels. */
  isOpen: boolean;
  /** It gives no other, if the `${}` before the name of a table leaves that the table of the scripts. */
  isLikelyWhole: boolean;
  /** The values that have no alias, in lower case. A database may name one for a column in it. */
  unnamed: string;
}

function starred(selection: Selection, { query, result }: SelectList, label: Label): Selected[] {
  const offers = label.column === undefined ? [] : starredBy(query, label.column);
  const hasAll =
    offers.length > 0 &&
    (label.column?.qualifiers !== undefined ||
      result.joins === undefined ||
      !includes(slice(query.text, result.joins), " ${"));
  selection.isOpen ||=
    !hasAll || (label.column?.qualifiers === undefined && result.isOpen) || offers.some(({ isOpen }) => isOpen);
  selection.isLikelyWhole &&= hasAll && offers.every(({ isOpen, stored }) => !isOpen || stored?.isOpen === false);
  return gather(offers, (offer) =>
    offer.list.map((given) => ({
      name: given.name,
      key: string.lower(given.name),
      token: "token" in given ? given.token : label.column?.name,
      label,
      origin: offers.indexOf(offer),
      isStarred: true,
    })),
  );
}

function selectedBy(selection: Selection, list: SelectList, label: Label): Selected[] {
  const { text } = list.query;
  const token = label.alias ?? label.column?.name;
  if (token?.word === "*") return starred(selection, list, label);
  const name = token === undefined ? "" : nameOf(text, token);
  const isUntold = label.hasHole === true || token?.kind === Kind.Hole || includes(name, "${");
  if (isUntold) [selection.isOpen, selection.isLikelyWhole] = [true, false];
  if (token === undefined) selection.unnamed += ` ${string.lower(slice(text, label))}`;
  return isUntold && (label.alias === undefined || includes(name, "${"))
    ? []
    : [{ name, key: string.lower(name), token, label }];
}

export function selectionOf(sql: StatementSql | undefined): Selection {
  const isRead = sql?.isCovered === true;
  const selection: Selection = { lists: [], keys: new LuaSet(), isOpen: !isRead, isLikelyWhole: isRead, unnamed: "" };
  const heads = new LuaSet<string>();
  for (const variant of sql?.variants ?? []) {
    const { text, reading } = variant;
    const { result } = reading;
    if (sql === undefined || result?.labels === undefined) {
      [selection.isOpen, selection.isLikelyWhole] = [true, false];
      continue;
    }
    // Most renderings differ only in their conditions.
    const head = string.sub(text, 1, result.joins?.to ?? text.length);
    if (heads.has(head)) continue;
    heads.add(head);
    const query = doubtsIn(sql, variant)?.query ?? queryOf(text, () => sql.schema);
    const list: SelectList = { variant, query, result, all: [] };
    list.all = gather(result.labels, (label) => selectedBy(selection, list, label));
    for (const { key } of list.all) selection.keys.add(key);
    selection.lists.push(list);
  }
  return selection;
}
