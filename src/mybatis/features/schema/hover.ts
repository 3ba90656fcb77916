// What the scripts say of a table or a column.
import type { Column, Declaration, Table } from "../../application/schema/schema";
import { gather, listOf } from "../../base/lists";
import { replaced } from "../../base/text";
import type { Description } from "../hover";
import { bindPointed, type Pointed } from "./cursor";

const [MOST_DESCRIBED, MOST_COLUMNS] = [5, 200];

function traitsOf({ type, isNullable, default: initial = "", isKey }: Declaration): string {
  const nullness =
    isKey === true ? "PRIMARY KEY" : isNullable === false ? "NOT NULL" : type === undefined ? undefined : "NULL";
  return [...listOf(type), ...listOf(nullness), ...(initial === "" ? [] : [`DEFAULT ${initial}`])].join(" ");
}

/** A script for one database may have the comments that another's lacks. */
export function commentOf(best: Declaration | undefined, { declarations }: Column | Table): string {
  const commented = listOf(best)
    .concat(declarations)
    .find(({ comment = "" }) => comment !== "");
  return replaced(commented?.comment ?? "", "%s+", " ");
}

function describeColumn({ choose }: Pointed, column: Column): Description {
  const [best] = choose(column.declarations);
  return {
    language: "sql",
    code: `${column.table}.${column.name} ${traitsOf(best)}`,
    comment: commentOf(best, column),
  };
}

function describeTable({ choose }: Pointed, table: Table): Description {
  const lines = table.list.slice(0, MOST_COLUMNS).map((column) => {
    const [best] = choose(column.declarations);
    const comment = commentOf(best, column);
    return `  ${column.name} ${traitsOf(best)}${comment === "" ? "" : ` -- ${comment}`}`;
  });
  const rest = table.isOpen || table.list.length > MOST_COLUMNS ? ["  -- it may have more"] : [];
  const code = [`${table.isView ? "VIEW" : "TABLE"} ${table.name} (`, ...lines, ...rest, ")"].join("\n");
  return { language: "sql", code, comment: commentOf(choose(table.declarations)[0], table) };
}

/** Empty for an alias of which the scripts know nothing. */
export function describePointed(pointed: Pointed): Description[] {
  const all = pointed.tables
    .slice(0, MOST_DESCRIBED)
    .map((table) => describeTable(pointed, table))
    .concat(pointed.columns.slice(0, MOST_DESCRIBED).map((column) => describeColumn(pointed, column)));
  return all.length > 0 ? all : gather(listOf(bindPointed(pointed).reason), (code) => [{ language: "text", code }]);
}
