// The table or column at a place in a script.
import { type Schema } from "../../application/schema/schema";
import { tableIn } from "../../application/schema/tables";
import { gather } from "../../base/lists";
import { contains } from "../../base/span";
import { capturesIn, type Name, WORD_BYTES } from "../../base/text";
import { type Change, tableKey } from "../../parser/schema/changes";
import { changesAt, isSql, type Script } from "../../parser/schema/script";

/** By their names as written. */
export interface Declared {
  table: string;
  column?: string;
}

function columnsIn(change: Change): Name[] {
  if (change.kind === "create") return change.columns;
  if (change.kind === "renameColumn") return [change.column, change.renamed];
  return "column" in change ? [change.column] : [];
}

const LONGEST_NAME = 200;

export function declaredAt(schema: Schema, script: Script, offset: number): Declared | undefined {
  const { tables, spans, text, path } = script;
  const changes = gather(
    tables.map((_, index) => index).filter((index) => spans[2 * index] <= offset && offset < spans[2 * index + 1]),
    (index) => changesAt(script, index),
  );
  // A name's quotes count as the name.
  const isAround = ({ from, to }: Name) => from - 1 <= offset && offset <= to;
  for (const change of changes) {
    const column = columnsIn(change).find((each) => isAround(each));
    if (column !== undefined || isAround(change.table)) return { table: change.table.name, column: column?.name };
  }
  // As in a key's list, or after REFERENCES.
  const start = math.max(offset - LONGEST_NAME, 1);
  const words = capturesIn(string.sub(text, start, offset + LONGEST_NAME), `()([${WORD_BYTES}$]+)`, start);
  const word = words.find((each) => contains(each, offset))?.name ?? "";
  const own = isSql(path) ? changes[0]?.table.name : undefined;
  const isOfOther = words.some(
    ({ name, from }, index) =>
      string.lower(name) === "references" && from < offset && offset < (words[index + 2]?.to ?? 0),
  );
  if (own !== undefined && !isOfOther && tableIn(schema, tableKey(own))?.columns.has(string.lower(word)) === true)
    return { table: own, column: word };
  return schema.names.has(tableKey(word)) ? { table: word } : undefined;
}
