// The servers that judge SQL. The specs start them in folders of their own.
import fs from "node:fs";
import { ensureProgram, install } from "./apt.js";
import { fail, which } from "./system.js";

function findMySql() {
  return process.env.MYSQLD || which("mariadbd") || which("mysqld") || ["/usr/sbin/mariadbd"].find(fs.existsSync);
}

/** Debian keeps them off the path. */
function findInitdb() {
  const versions = fs.existsSync("/usr/lib/postgresql") ? fs.readdirSync("/usr/lib/postgresql").sort().reverse() : [];
  return which("initdb") ?? versions.map((each) => `/usr/lib/postgresql/${each}/bin/initdb`).find(fs.existsSync);
}

function ensure(find, debianPackage, name) {
  const found = find() ?? (install([debianPackage]) ? find() : undefined);
  return fs.realpathSync(found ?? fail(`Install ${name} (on Debian: apt install ${debianPackage}) and try again.`));
}

export function ensureDatabases() {
  const mysqld = ensure(findMySql, "mariadb-server-core", "MySQL or MariaDB");
  // MariaDB makes its system tables with a script that needs this.
  if (mysqld.endsWith("mariadbd")) ensureProgram("my_print_defaults", ["mariadb-client-core"]);
  return {
    mysqld,
    initdb: ensure(findInitdb, "postgresql", "PostgreSQL 15 or later"),
  };
}
