// Our full renderings of a mapper's statements, each with a parameter for which MyBatis should give the same.
import type { View } from "../../../src/mybatis/index/view";
import { declarationKind } from "../../../src/mybatis/parser/mapper/declarations";
import { type Assumptions, isPossible } from "../../../src/mybatis/resolver/sql/assumptions";
import { type Condition, EMPTY, is, not, NULL } from "../../../src/mybatis/resolver/sql/conditions";
import { sqlOfStatement, type StatementSql } from "../../../src/mybatis/resolver/sql/readings";
import { type IsSince, render } from "../../../src/mybatis/resolver/sql/rendering";
import { assuming, wayTo } from "../../../src/mybatis/resolver/sql/ways";
import type { Part } from "../../../src/mybatis/resolver/sql/template";
import { type Declared, idOf, mapperFilesIn, topLevelIn } from "../../../src/mybatis/resolver/statements/namespaces";

export interface Call {
  id: string;
  sql: string;
  /** In OGNL. */
  parameter: string;
}

function namesIn(condition: Condition): string[] {
  return "operands" in condition ? condition.operands.flatMap((each) => namesIn(each)) : [condition.name];
}

function collectionsIn(parts: Part[]): string[] {
  return parts.flatMap((part): string[] => {
    if (part.kind === "text") return [];
    if (part.kind === "choice") return part.branches.flatMap((branch) => collectionsIn(branch.parts));
    return (part.kind === "loop" ? [part.collection] : []).concat(collectionsIn(part.parts));
  });
}

const SOME_VALUES = ["1", "2", "3", "4", "5", EMPTY, NULL];

function parameterFor({ template }: StatementSql, assumptions: Assumptions): string {
  const collections = collectionsIn(template.parts);
  const names = template.branches.flatMap(({ test }) => namesIn(test.condition)).concat(collections);
  const valueOf = (name: string) =>
    (assumptions.facts.get(name) as string | undefined) ??
    SOME_VALUES.find((value) => isPossible(assumptions, is(name, value)));
  const hasFields = (name: string) =>
    template.script.text.includes(
      `#{${string.match(template.script.text, `collection="[%w.]-${string.match(name, "(%w+)%[%]$")[0]}" item="(%w+)"`)[0]}.`,
    );
  const literal = (name: string): string => {
    const value = valueOf(name) ?? NULL;
    if (value === NULL) return NULL;
    if (collections.includes(name)) {
      const count = value === EMPTY ? 0 : isPossible(assumptions, is(`${name}#`, "2")) ? 2 : 1;
      return `{${Array.from({ length: count }, () => literal(`${name}[]`)).join(", ")}}`;
    }
    if (names.some((each) => each.startsWith(`${name}.`)) || (name.endsWith("[]") && hasFields(name)))
      return map(`${name}.`);
    const isText = name === "label" || name === "word" || (value !== EMPTY && tonumber(value) === undefined);
    return isText ? `"${value}"` : value === EMPTY ? "0" : value;
  };
  const map = (prefix: string): string => {
    const keys = names
      .filter((name) => name.startsWith(prefix))
      .map((name) => string.match(name, "^[%w_]+", prefix.length + 1)[0]);
    return `#{${[...new Set(keys)].map((key) => `"${key}": ${literal(prefix + key)}`).join(", ")}}`;
  };
  return map("");
}

function callsOf(view: View, statement: Declared, databaseId: string, isSince: IsSince | undefined): Call[] {
  const sql = sqlOfStatement(view, statement, statement.element);
  if (sql === undefined) return [];
  const { branches } = sql.template;
  // An INSERT's guards differ only in a call that leaves one out.
  const omissions =
    statement.element.name === "insert" && isSince !== undefined
      ? branches.flatMap((gone) =>
          [gone, ...branches].map((there): Condition => ({
            kind: "and",
            operands: [not(wayTo(gone)), wayTo(there === gone ? undefined : there)],
          })),
        )
      : [];
  const calls = new Map<string, Call>();
  for (const way of [wayTo(undefined), ...branches.map((branch) => wayTo(branch)), ...omissions]) {
    const assumptions = assuming(sql.template, [is("_databaseId", databaseId), way]);
    if (assumptions === undefined) continue;
    const { text } = render(sql.template, assumptions, isSince ?? sql.isSince);
    if (!calls.has(text))
      calls.set(text, {
        id: idOf(statement),
        sql: text,
        parameter: isSince === undefined ? "" : parameterFor(sql, assumptions),
      });
  }
  return [...calls.values()];
}

/** Without `isSince` it gives no parameters. */
export function callsIn(view: View, path: string, databaseId: string, isSince?: IsSince): Call[] {
  return mapperFilesIn(view.sourceAt(path)!)
    .flatMap((file) => topLevelIn(file))
    .filter(({ element }) => declarationKind(element) === "statement")
    .flatMap((statement) => callsOf(view, statement, databaseId, isSince));
}
