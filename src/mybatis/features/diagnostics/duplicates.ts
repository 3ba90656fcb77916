// Ids that MyBatis would load twice.
import { loadsMapper } from "../../application/locations";
import { isTest, moduleOf } from "../../application/modules";
import { afterLast, beforeLast, includes, wordSet } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesWith, type View } from "../../index/view";
import type { DeclarationKind } from "../../parser/mapper/declarations";
import type { Source } from "../../parser/source";
import { valueOf } from "../../parser/xml/elements";
import { kindLabel } from "../../resolver/statements/ids";
import { type Declared, declaredIn, filesOfNamespace, idOf, idTarget } from "../../resolver/statements/namespaces";
import { type Problem, problemAt } from "./problem";

const DIALECTS = wordSet(`mysql mariadb oracle postgres postgresql pg pgsql sqlserver mssql db2 h2 hsql hsqldb sqlite
  derby dm dameng kingbase gauss gaussdb opengauss oceanbase tidb clickhouse sybase informix highgo`);

/** Whether a file or folder is named for a database, as in `mysql/` or `UserMapperOracle.xml`. */
function namesDialect(path: string): boolean {
  for (const [name] of string.gmatch(string.lower(path), "%w+")) {
    if (DIALECTS.has(name)) return true;
    for (const dialect of DIALECTS) if (dialect.length > 3 && includes(name, dialect)) return true;
  }
  return false;
}

/** The part of `path` after the folders that it shares with `other`. */
function ownPart(path: string, other: string): string {
  let shared = beforeLast(path, "/");
  while (shared !== "" && !other.startsWith(`${shared}/`)) shared = beforeLast(shared, "/");
  return string.sub(path, shared.length + 1);
}

function areLoadedTogether(view: View, a: Source, b: Source): boolean {
  if (a === b) return true;
  if (moduleOf(view, a.path) !== moduleOf(view, b.path) || isTest(view, a.path) !== isTest(view, b.path)) return false;
  // Registering an interface reads its annotations, whichever XML goes with it.
  if (a.java !== undefined || b.java !== undefined) return a.java === undefined || b.java === undefined;
  if (namesDialect(ownPart(a.path, b.path)) || namesDialect(ownPart(b.path, a.path))) return false;
  const loaders = sourcesWith(view, Key.anyMapperLocation).filter(
    (each) => loadsMapper(each, a) || loadsMapper(each, b),
  );
  if (loaders.length > 0) return loaders.some((each) => loadsMapper(each, a) && loadsMapper(each, b));
  return beforeLast(a.path, "/") === beforeLast(b.path, "/");
}

function duplicateOf(view: View, declared: Declared, kind: DeclarationKind): Declared | undefined {
  const { source, mapper, element } = declared;
  const id = idOf(declared);
  const isDuplicate = (other: Declared) => valueOf(other.element, "databaseId") === valueOf(element, "databaseId");
  // Within a file the first one stands. Between files neither comes first, so both are marked.
  const first = declaredIn([declared], kind, id).find((other) => isDuplicate(other));
  if (first !== undefined && first.element !== element) return first;
  const others = filesOfNamespace(view, mapper.namespace).filter((file) => file.source.path !== source.path);
  return declaredIn(others, kind, id).find(
    (other) => isDuplicate(other) && areLoadedTogether(view, source, other.source),
  );
}

export function duplicateProblems(view: View, declared: Declared, kind: DeclarationKind): Problem[] {
  const id = idOf(declared);
  if (id === "" || includes(id, "${")) return [];
  const duplicate = duplicateOf(view, declared, kind);
  if (duplicate === undefined) return [];
  const where = duplicate.source === declared.source ? "above" : `in ${afterLast(duplicate.source.path, "/")}`;
  const message = `the ${kindLabel(kind)} "${id}" is also declared ${where}`;
  return kind === "statement" && view.has(Key.anyMyBatisPlus)
    ? [problemAt(idTarget(declared), "ignored-statement", `${message}; MyBatis-Plus keeps only the first`)]
    : [problemAt(idTarget(declared), "duplicate-id", message)];
}
