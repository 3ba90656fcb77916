// What a script does to one table. Spans are in the script.
import { type Name, replaced } from "../../base/text";

/** What is absent is not said. */
export interface Traits {
  type?: string;
  isNullable?: boolean;
  /** Empty where it is taken away. */
  default?: string;
  comment?: string;
  isKey?: boolean;
  isGenerated?: boolean;
}

export type Definition = Name & Traits;

export interface Creation {
  kind: "create";
  columns: Definition[];
  /** The tables whose columns it takes, by their keys. */
  borrowed: string[];
  /** It may have more columns. */
  isOpen: boolean;
  isView?: boolean;
  /** It does nothing where the table is there. */
  isConditional?: boolean;
  comment?: string;
}

export type Action =
  | Creation
  /** `amend` says more of a column, and `modify` says all anew. */
  | { kind: "add" | "modify" | "amend"; column: Definition }
  | { kind: "dropColumn"; column: Name }
  | { kind: "renameColumn"; column: Name; renamed: Definition }
  | { kind: "drop"; movedTo?: string }
  | { kind: "comment"; comment: string }
  /** It was not understood, and may have added any column. */
  | { kind: "open" };

export type Change = Action & {
  table: Name;
  /** The database or schema before the table's name, as a key. */
  qualifier?: string;
  /** The offset that orders it among the script's changes, where that is not its table's. */
  at?: number;
  /** It may not be run, so it proves nothing gone. */
  isUnsure?: boolean;
};

/** Names differ neither by letter case nor by a prefix that is filled in later. */
export function tableKey(name: string): string {
  return string.lower(string.byte(name) === 36 ? replaced(name, "^%$%b{}%.?", "") : name);
}

export function renaming(table: Name, renamed: Name): Change[] {
  return [
    {
      kind: "create",
      table: renamed,
      columns: [],
      borrowed: [tableKey(table.name)],
      isOpen: false,
      at: table.from + 1,
    },
    { kind: "drop", table, movedTo: tableKey(renamed.name), at: table.from + 2 },
  ];
}
