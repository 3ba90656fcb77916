// The databases that a project connects to, and those that a statement is written for.
import { distinct, gather } from "../base/lists";
import { capture, replaced, wordSet } from "../base/text";
import { Key } from "../index/keys";
import { cached } from "../index/result-cache";
import { remember, type View } from "../index/view";
import { dependenciesOf } from "./dependencies";
import { isTest, moduleOf } from "./modules";

/** These only pass a URL on to the real driver. */
const WRAPPERS = ["p6spy", "log4jdbc", "tc", "otel", "tracing", "aws-wrapper", "wrap-jdbc"];

const DRIVERS: Record<string, string | undefined> = {
  "mysql-connector-java": "mysql",
  "mysql-connector-j": "mysql",
  "mariadb-java-client": "mariadb",
  postgresql: "postgresql",
  "mssql-jdbc": "sqlserver",
  "sqlite-jdbc": "sqlite",
};

function inUrls(view: View, path: string): string[] {
  const text = replaced(replaced(`\n${view.textAt(path)?.text ?? ""}`, "\n%s*#[^\n]*", ""), "<!%-%-.-%-%->", "");
  const names: string[] = [];
  for (const [first, second] of string.gmatch(replaced(text, "\\:", ":"), "jdbc:([%w-]+):([%w-]*)"))
    names.push(string.lower(WRAPPERS.includes(first) ? second : first));
  return names;
}

/** As JDBC URLs call them, such as `mysql`. H2 mostly stands in for another, and the drivers count only where no URL does. */
export function databasesOf(view: View): string[] {
  const paths = distinct(gather([Key.anyProperties, Key.anySetUp], view.pathsWith)).filter(
    (path) => !isTest(view, path),
  );
  const named = distinct(gather(paths, (path) => inUrls(view, path)));
  if (named.some((name) => name !== "h2")) return named.filter((name) => name !== "h2");
  const libraries = gather(view.pathsWith(Key.anyBuild), (path) => dependenciesOf(view, moduleOf(view, path)));
  const driven = gather(libraries, ({ name }) => {
    const database = name.startsWith("ojdbc") ? "oracle" : DRIVERS[name];
    return database === undefined ? [] : [database];
  });
  return driven.length > 0 ? distinct(driven) : named;
}

/** The words by which an id, a path or a URL names a database. */
const NAMES: Record<string, string | undefined> = {};
for (const words of [
  "mysql tidb",
  "mariadb",
  "postgresql postgres postgre pgsql psql pg",
  "oracle",
  "sqlserver mssql jtds",
  "h2",
  "sqlite",
  "hsqldb hsql",
  "db2",
  "derby",
  "dm dameng",
  "kingbase kingbasees",
  "opengauss gaussdb gauss",
  "oceanbase",
  "cockroachdb crdb",
  "informix",
  "sybase",
  "firebird firebirdsql",
  "doris",
  "starrocks",
])
  for (const word of wordSet(words)) NAMES[word] = capture(words, "^%S+");

/** Their languages go beyond what our parser could pass over. */
const FOREIGN =
  wordSet(`clickhouse taos tdengine iotdb influxdb hive impala spark presto trino phoenix duckdb bigquery snowflake
  odps neo4j nebula cassandra elasticsearch mongodb`);
for (const word of FOREIGN) NAMES[word] = word;

/** Of these we know the catalogs, and that a WHERE cannot name a label. */
export function isStrictDialect(dialect: string): boolean {
  return ["mysql", "mariadb", "postgresql", "oracle", "sqlserver", "h2"].includes(dialect);
}

export function isForeign(dialect: string): boolean {
  return FOREIGN.has(dialect);
}

/** As `postgresql` in `mapper/postgres/A.xml` or `APostgreSQLMapper`. */
export function dialectsNamedIn(text: string): string[] {
  const words: string[] = [];
  for (const [word] of string.gmatch(
    replaced(replaced(text, "([%l%d])(%u)", "%1 %2"), "(%u)(%u%l)", "%1 %2"),
    "%a+%d*",
  ))
    words.push(string.lower(word));
  const named = (word: string) => NAMES[word] ?? NAMES[replaced(word, "%d+$", "")];
  return distinct(
    gather(
      words.map((word, index) => named(word + (words[index + 1] ?? "")) ?? named(word) ?? ""),
      (name) => (name === "" ? [] : [name]),
    ),
  );
}

/** Those of a statement: by its `databaseId`, else by its file's path, else by the project's URLs. */
export function dialectsOf(view: View, path: string, databaseId: string | undefined): string[] {
  const known = (name: string) => dialectsNamedIn(name)[0] ?? name;
  if (databaseId !== undefined) return [known(databaseId)];
  return remember(view, dialectsOf, path, () => {
    const named = dialectsNamedIn(path);
    return named.length > 0
      ? named
      : cached(view, "dialects", (noted) => distinct(databasesOf(noted).map((name) => known(name))));
  });
}
