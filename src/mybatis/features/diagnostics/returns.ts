// Methods and statements that bind, but do not fit each other.
import { gather, listOf } from "../../base/lists";
import { spanOfName } from "../../base/span";
import type { View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import { attributeOf } from "../../parser/xml/elements";
import type { Class } from "../../resolver/java/classes";
import { loading } from "../../resolver/java/deployment";
import { mayNeverRun, mayRunWithoutProxy } from "../../resolver/paths/certainty";
import { absentResultType, refusedRowCount, rowMismatch } from "../../resolver/paths/returns";
import { statementsOf } from "../../resolver/statements/methods";
import { type Declared, idTarget } from "../../resolver/statements/namespaces";
import { isLookAlike, mayLackProxy } from "../../resolver/statements/proxies";
import { type Problem, problemAt } from "./problem";

export function selectProblems(view: View, statement: Declared): Problem[] {
  const { element } = statement;
  if (element.name !== "select" || mayNeverRun(view, statement)) return [];
  const named = attributeOf(element, "resultMap") ?? attributeOf(element, "resultType");
  const reason = named === undefined ? absentResultType(view, statement) : rowMismatch(view, statement);
  if (reason !== undefined && named !== undefined && mayRunWithoutProxy(view, statement)) return [];
  return listOf(reason).map((message) => problemAt(named ?? idTarget(statement), "wrong-result-type", message));
}

function repeatedParameters({ parameters }: JavaMethod): Problem[] {
  return gather(["RowBounds", "ResultHandler"], (name) =>
    parameters
      .filter(({ type }) => type.name === name && type.dimensions === 0)
      .slice(1, 2)
      .map((second) => problemAt(spanOfName(second), "invalid-mapping", `a mapper method takes one ${name} at most`)),
  );
}

export function signatureProblems(view: View, owner: Class, method: JavaMethod): Problem[] {
  const statements = statementsOf(view, owner, method);
  if (statements.length === 0 || method.returnType === undefined || method.mayRunStatement === true) return [];
  if (mayLackProxy(view, owner, method) || statements.some(({ source }) => isLookAlike(view, source))) return [];
  const problems = repeatedParameters(method);
  if (statements.some(({ element }) => element.name === "select")) return problems;
  const reason = refusedRowCount(view, { ...owner, typeArguments: [], method }, statements[0].element.name);
  const isLoaded = ({ source }: Declared) => source.java !== undefined || loading(view, source).status !== "unloaded";
  if (reason !== undefined && statements.some((each) => isLoaded(each)))
    problems.push(problemAt(method.returnType, "wrong-result-type", reason));
  return problems;
}
