// What a statement names: its queries, their tables and labels, and the columns.
import { slice, type Span } from "../../base/span";
import { Kind, type Token } from "./tokens";

/** With neither `parts` nor `query`, as for a function, it may have any column. */
export interface TableUse {
  /** Its alias, else the last part of its name. */
  name?: Token;
  hiddenName?: Token;
  /** The name of a stored table, or of one that WITH makes. */
  parts?: Token[];
  /** The first arm of the query that makes it. */
  query?: Scope;
  /** The names that it gives its columns. */
  columns?: Token[];
  /** It is not in scope there. */
  hiddenIn?: Span;
  /** Another name for a table that is in scope already. */
  same?: TableUse;
}

export interface ColumnUse {
  /** It may be `*`. */
  name: Token;
  qualifiers?: Token[];
  scope: Scope;
  /** It was read without a grammar, and may be a keyword. */
  isLoose?: boolean;
  /** As in a window's ORDER BY, where some databases take one. */
  mayBeLabel?: boolean;
  /** It is written to, or joined on. In an INSERT its table is certain. */
  listedFor?: TableUse | "any";
}

/** An item of a select list, with its alias. */
export interface Label extends Span {
  alias?: Token;
  /** Set where it is no more than a column or a `*`. */
  column?: ColumnUse;
  hasHole?: boolean;
}

/** One query's tables. */
export interface Scope {
  parent?: Scope;
  tables: TableUse[];
  /** It has a hole or a part that was passed over, so it may hold any table. */
  isOpen: boolean;
  labels?: Label[];
  /** From this offset on, a name may be a label. */
  labelsFrom?: number;
  commonTables?: TableUse[];
  /** From its first table to the end of its last join. */
  joins?: Span;
  /** A comma parts its tables, which a condition of a later join does not see past. */
  hasComma?: boolean;
  isNatural?: boolean;
  /** The columns of its USINGs. */
  shared?: Token[];
  /** It is an arm of a UNION or its kin. */
  isArm?: boolean;
}

export interface Names {
  scopes: Scope[];
  columns: ColumnUse[];
  /** The query whose labels the first statement gives. */
  result?: Scope;
}

/** Without its quotes. */
export function innerSpan({ kind, from, to }: Token): Span {
  return kind === Kind.Quoted || kind === Kind.String ? { from: from + 1, to: to - 1 } : { from, to };
}

export function nameOf(text: string, token: Token): string {
  return slice(text, innerSpan(token));
}

/** In lower case. */
export function keyOf(text: string, token: Token): string {
  return token.word === "" ? (token.quoted ?? string.lower(nameOf(text, token))) : token.word;
}
