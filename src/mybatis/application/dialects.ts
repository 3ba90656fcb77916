// The databases that a project's settings connect to.
import { distinct, gather } from "../base/lists";
import { replaced } from "../base/text";
import { Key } from "../index/keys";
import type { View } from "../index/view";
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
