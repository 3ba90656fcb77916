// Tables that need no script: those of the database, of tools, and those that code makes.
import { isStrictDialect } from "../../../application/dialects";
import type { Schema } from "../../../application/schema/schema";
import { matches } from "../../../base/text";
import { isCodePath } from "../../../parser/file-kinds";

/** The databases' own, and those in which the tools for migrations keep their books. */
const OF_SYSTEMS = ["^dual$", "^#", "^pg_", "^sqlite_", "^g?v%$", "^flyway_", "^schema_version$", "^databasechangelog"];
/** These catalogs need no schema before their names. */
const OF_CATALOGS = [
  ["oracle", "^user_", "^all_", "^dba_", "^nls_"],
  ["sqlserver", "^sys%l+$"],
];

/** Where the database is not known, a name that just misses one of the project's is no catalog's. */
export function isOfSystem(key: string, isNear: boolean, dialects: () => string[]): boolean {
  const isAmong = (patterns: string[]) => patterns.some((each) => matches(key, each));
  const mayBe = (dialect: string) =>
    dialects().length === 0 ? !isNear : dialects().some((each) => each === dialect || !isStrictDialect(each));
  return isAmong(OF_SYSTEMS) || OF_CATALOGS.some(([dialect, ...patterns]) => isAmong(patterns) && mayBe(dialect));
}

export function isMadeInCode({ mentions }: Schema, key: string): boolean {
  return mentions.get(key)?.some(({ script }) => isCodePath(script.path)) === true;
}
