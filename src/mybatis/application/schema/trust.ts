// A table that only tests' scripts make may be an old or a partial copy, or another test's.
import { distinct } from "../../base/lists";
import { afterLast, beforeLast } from "../../base/text";
import { isTestScript } from "./histories";
import type { Schema, Table } from "./schema";

const folderName = (path: string) => afterLast(beforeLast(path, "/"), "/");

/** Whether the file at `path` may be held to all that the scripts say of a table. Else only a plain typo is a fault. */
export function isTrusted(schema: Schema, { declarations }: Table, path: string): boolean {
  if (declarations.some(({ script }) => !isTestScript(script.path))) return true;
  if (!isTestScript(path)) return !schema.hasMainTables;
  const folders = distinct(declarations.map(({ script }) => folderName(script.path)));
  return folders.length === 1 || folders.includes(folderName(path));
}
