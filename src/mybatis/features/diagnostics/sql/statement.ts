// The faults in the SQL of one statement, wherever its text was written.
import { dialectsNamedIn, dialectsOf, isForeign } from "../../../application/dialects";
import { schemaOf } from "../../../application/schema/schema";
import { gather } from "../../../base/lists";
import { slice } from "../../../base/span";
import { includes, matches, trimmed } from "../../../base/text";
import { rememberCall, type View } from "../../../index/view";
import { childrenNamed, tagNameSpan, valueOf } from "../../../parser/xml/elements";
import type { Element } from "../../../parser/xml/facts";
import { sqlRewriters } from "../../../resolver/java/extensions";
import { hasCustomLanguage, mayNeverRun } from "../../../resolver/paths/certainty";
import { sqlOfStatement, type StatementSql } from "../../../resolver/sql/readings";
import { type Declared, idOf } from "../../../resolver/statements/namespaces";
import { labelFaults } from "../rows/problems";
import { injectionFaults } from "./injection";
import { takeSql } from "./readings";
import { writeFaults } from "./writes";
import { countFaults } from "./counts";
import { dialectFaults, mayHaveDialectFaults } from "./dialects";
import { type Found, MOST_FAULTS, type SqlFault } from "./fault";
import { mistakeFaults } from "./mistakes";
import { placeholderFaults } from "./placeholders";
import { qualifierFaults } from "./qualifiers";
import { findsItsTables, schemaFaults } from "./schema";

export interface Verdict {
  faults: SqlFault[];
  /** All of it was read, so a fault that it lacks is not there. */
  isWhole: boolean;
  /** It names tables, and the schema has them all. */
  findsTable?: boolean;
}

function isPrepared({ source, mapper }: Declared, element: Element): boolean {
  const method = mapper.annotated?.methods.get(element);
  if (mapper.annotated === undefined) return valueOf(element, "statementType") !== "STATEMENT";
  const annotations = method === undefined ? [element] : method.annotations.filter(({ name }) => name === "Options");
  return !annotations.some((each) => matches(slice(source.text, each), "statementType%s*=%s*[%w_.]-STATEMENT%f[^%w_]"));
}

/** Some frameworks pick `id_mysql` in place of `id`, which then stands for doing nothing. */
function hasNamedVariant(statement: Declared): boolean {
  const id = idOf(statement);
  for (const [other] of statement.mapper.declared.statement)
    if (other.startsWith(id) && dialectsNamedIn(string.sub(other, id.length + 1)).length > 0) return true;
  return false;
}

function emptyFaults({ statement, template: { script, branches }, variants }: StatementSql): SqlFault[] {
  if (branches.length > 0 || !variants[0].reading.isEmpty || hasNamedVariant(statement)) return [];
  const span = script.mapped === undefined ? tagNameSpan(script.root) : { from: 1, to: script.text.length + 1 };
  return [{ ...span, code: "bad-sql", message: "this statement has no SQL", script, branches: [] }];
}

function faultsOf(view: View, sql: StatementSql, element: Element): SqlFault[] {
  const { statement } = sql;
  const { source } = statement;
  const dialects = () =>
    dialectsOf(view, source.path, valueOf(element, "databaseId") ?? valueOf(statement.element, "databaseId"));
  // An interceptor may have placeholders of its own.
  const isMacro = (stray: string) =>
    sqlRewriters(view, source).some(
      ({ text }) => includes(text, stray) || includes(text, "\\\\{") || matches(text, '"[{#]"'),
    );
  const mayBeForeign = () => dialects().some((dialect) => isForeign(dialect));
  const isExcused = ({ mistake: { stray, cure }, place, beside }: Found) =>
    stray !== undefined
      ? isMacro(stray)
      : beside?.piece === place.piece && (cure === undefined || cure.isBetween === true) && mayBeForeign();
  const ofScopes = qualifierFaults(sql, dialects);
  const ofGrammar = emptyFaults(sql).concat(
    mistakeFaults(sql, isExcused),
    ofScopes.length > 0 && mayBeForeign() ? [] : ofScopes,
    countFaults(sql),
  );
  const isOtherLanguage = ofGrammar.length > 0 && mayBeForeign() && dialects().every((dialect) => isForeign(dialect));
  const isOfOne = mayHaveDialectFaults(sql) && dialects().length === 1;
  const ofDialect = isOfOne ? dialectFaults(sql, dialects()[0]) : [];
  // One mistake gives one finding, and a lost comma or dot leaves names that no table has.
  const ofSchema =
    sql.schema === undefined || ofGrammar.some(({ code }) => code === "bad-sql")
      ? []
      : schemaFaults(sql, sql.schema, dialects);
  const isSound = ofGrammar.length + ofSchema.length === 0;
  return placeholderFaults(view, sql, isPrepared(statement, element)).concat(
    injectionFaults(view, sql, isPrepared(statement, element)),
    writeFaults(sql),
    isSound && element.name === "select" ? labelFaults(view, statement) : [],
    isOtherLanguage ? [] : ofGrammar,
    ofDialect.length > 0 && sqlRewriters(view, source).length > 0 ? [] : ofDialect,
    ofSchema.length > 0 && mayBeForeign() && dialects().every((dialect) => isForeign(dialect)) ? [] : ofSchema,
  );
}

const UNJUDGED: Verdict = { faults: [], isWhole: false };

function judge(view: View, statement: Declared): Verdict {
  if (hasCustomLanguage(view, statement) || trimmed(valueOf(statement.element, "id") ?? "") === "") return UNJUDGED;
  let [isWhole, findsTable] = [true as boolean, false as boolean];
  const schema = schemaOf(view);
  const faults = gather([statement.element].concat(childrenNamed(statement.element, "selectKey")), (element) => {
    const sql =
      element === statement.element ? takeSql(view, statement) : sqlOfStatement(view, statement, element, schema);
    findsTable ||= sql !== undefined && findsItsTables(sql);
    isWhole &&= sql?.variants.every(({ reading }) => reading.isWhole) === true;
    return sql === undefined ? [] : faultsOf(view, sql, element);
  });
  return faults.length > 0 && mayNeverRun(view, statement)
    ? UNJUDGED
    : { faults: faults.slice(0, MOST_FAULTS), isWhole, findsTable };
}

export function verdictOn(view: View, statement: Declared): Verdict {
  return rememberCall(view, judge, statement, statement.element);
}
