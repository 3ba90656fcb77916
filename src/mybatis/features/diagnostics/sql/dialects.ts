// SQL that other databases take, but not the one that the statement runs on.
import { dialectsNamedIn } from "../../../application/dialects";
import { distinct, gather, listOf } from "../../../base/lists";
import { slice } from "../../../base/span";
import { matches } from "../../../base/text";
import type { Reading } from "../../../parser/sql/reading";
import { RESERVED_IN_MYSQL, RESERVED_IN_POSTGRESQL } from "../../../parser/sql/words";
import { changeTo, type Edit, removal } from "../../../parser/strict/fault";
import { valueOf } from "../../../parser/xml/elements";
import type { StatementSql, Variant } from "../../../resolver/sql/readings";
import { type Place, placeOf } from "../../../resolver/sql/stretches";
import type { Branch } from "../../../resolver/sql/template";
import type { Site } from "../../../resolver/statements/includes";
import { chainOf, faultAt, type SqlFault } from "./fault";
import { renaming, unplacedQualifiers } from "./qualifiers";

type Peculiarity = Reading["peculiarities"][number];

/** `cure` goes in place of the written text. */
type Verdict = { message: string; cure?: string } | undefined;

function onBoth({ kind }: Peculiarity, written: string, database: string): Verdict {
  if (kind === "delete")
    return {
      message: `${database} needs FROM after DELETE`,
      cure: `${written} ${matches(written, "^%u") ? "FROM" : "from"}`,
    };
  if (kind === "outerJoin") return { message: `${database} needs ON or USING after an outer join` };
  if (kind === "emptyCount") return { message: `${database} needs * or a value in ${written}()` };
  if (kind === "insertAlias") return { message: `${database} takes no such alias in an INSERT` };
  return kind === "operator"
    ? { message: `${database} has no operator "${written}"`, cure: written === "==" ? "=" : undefined }
    : undefined;
}

function onMySql(peculiarity: Peculiarity, written: string): Verdict {
  const { kind } = peculiarity;
  if (kind === "star") return { message: `MySQL takes * only in COUNT, not in ${written}` };
  const isReserved =
    (kind === "name" || kind === "table" || kind === "label") && RESERVED_IN_MYSQL.has(string.lower(written));
  return isReserved
    ? { message: `${written} is reserved in MySQL 8, so as a name it needs backticks`, cure: `\`${written}\`` }
    : onBoth(peculiarity, written, "MySQL");
}

function onPostgreSql(peculiarity: Peculiarity, written: string): Verdict {
  const { kind } = peculiarity;
  const word = string.lower(written);
  if (kind === "backtick") {
    const name = string.sub(word, 2, -2);
    return {
      message: "PostgreSQL does not quote names with backticks",
      cure:
        matches(name, "^[%a_][%w_]*$") && !RESERVED_IN_POSTGRESQL.has(name) ? string.sub(written, 2, -2) : `"${name}"`,
    };
  }
  if (kind === "limit") return { message: "PostgreSQL has no LIMIT a, b; write LIMIT b OFFSET a" };
  if (kind === "innerJoin") return { message: "PostgreSQL needs ON or USING after this join" };
  if (kind === "emptyName") return { message: 'to PostgreSQL, "" is a name and no string', cure: "''" };
  // A bare `user` is the session's user.
  const isReserved = (kind === "table" || (kind === "name" && word !== "user")) && RESERVED_IN_POSTGRESQL.has(word);
  return isReserved
    ? { message: `${written} is reserved in PostgreSQL, so as a name it needs double quotes`, cure: `"${word}"` }
    : onBoth(peculiarity, written, "PostgreSQL");
}

function onOracle({ kind }: Peculiarity): Verdict {
  return kind === "semicolon"
    ? { message: "Oracle's driver refuses a semicolon after a statement", cure: "" }
    : undefined;
}

type Rule = (peculiarity: Peculiarity, written: string) => Verdict;

const RULES: Record<string, Rule | undefined> = {
  mysql: onMySql,
  postgresql: onPostgreSql,
  oracle: onOracle,
};

const ABOUT_DATABASES = ["dialect", "database", "vendor", "%f[%a]db"];

function mayBeForAnother(branch: Branch, dialect: string): boolean {
  const { written, test, choice } = branch;
  if (test.condition.kind === "is" && dialectsNamedIn(test.condition.value).includes(dialect)) return false;
  return (written === "" ? choice.branches : [branch]).some(
    (each) =>
      dialectsNamedIn(each.written).length > 0 ||
      ABOUT_DATABASES.some((sign) => matches(string.lower(each.written), sign)),
  );
}

/** Also a statement or a fragment may say by its id which database it is for. */
function isForAnother({ branch, piece }: Place, dialect: string): boolean {
  for (let site: Site | undefined = piece.script.site; site !== undefined; site = site.includedBy?.site) {
    const names = `${valueOf(site.element, "id") ?? ""} ${valueOf(site.element, "databaseId") ?? ""}`;
    if (dialectsNamedIn(names).some((each) => each !== dialect)) return true;
  }
  return chainOf(branch).some((each) => mayBeForAnother(each, dialect));
}

interface Refused {
  kind: string;
  place: Place;
  message: string;
  edit?: Edit;
}

function refusedIn(variant: Variant, dialect: string): Refused[] {
  return gather(variant.reading.peculiarities, (peculiarity) => {
    const written = slice(variant.text, peculiarity);
    const verdict = RULES[dialect]?.(peculiarity, written);
    const place = verdict && placeOf(variant, peculiarity);
    if (verdict === undefined || place === undefined) return [];
    const { message, cure } = verdict;
    // A join's condition may stand in a branch that was left out.
    if (peculiarity.kind.endsWith("Join") && variant.omitted.length > 0) return [];
    const edit =
      cure === undefined || !place.isLiteral
        ? undefined
        : cure === ""
          ? removal(place, `Remove "${written}"`)
          : changeTo(place, cure);
    return [{ kind: peculiarity.kind === "backtick" ? "backtick" : message, place, message, edit }];
  });
}

export function mayHaveDialectFaults({ variants }: StatementSql): boolean {
  return variants.some(({ reading }) => reading.peculiarities.length + reading.strangers.length > 0);
}

/** A habit gives one finding in a statement. */
export function dialectFaults(sql: StatementSql, dialect: string): SqlFault[] {
  const ofCase = (dialect === "mysql" || dialect === "mariadb" ? unplacedQualifiers(sql, true) : []).map(
    (unplaced): Refused => {
      const { name, meant = "" } = unplaced.stranger;
      return {
        kind: name,
        place: unplaced.place,
        message: `MySQL on Linux tells ${name} from ${meant}`,
        edit: renaming(unplaced),
      };
    },
  );
  const refused = ofCase
    .concat(gather(sql.variants, (variant) => refusedIn(variant, dialect)))
    .filter(({ place }) => !isForAnother(place, dialect));
  return gather(
    distinct(refused, ({ kind }) => kind),
    ({ place, message, edit }) => listOf({ ...faultAt(place, "wrong-dialect", message), edit }),
  );
}
