// Parameters that a statement reads under a name which they do not have at run time.
import { moduleOf } from "../../application/modules";
import { dropsParameterNames } from "../../application/parameter-names";
import { gather } from "../../base/lists";
import { slice, spanOfName } from "../../base/span";
import { includes, matches } from "../../base/text";
import type { View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import { annotationNamed } from "../../parser/java/values";
import type { Target } from "../../resolver/binding";
import type { Class } from "../../resolver/java/classes";
import { isPlusWrapper } from "../../resolver/java/frameworks";
import { contentsOf } from "../../resolver/java/types";
import { type Argument, argumentsOfMethod, mayBeUncounted } from "../../resolver/paths/arguments";
import { hasCustomLanguage, mayNeverRun } from "../../resolver/paths/certainty";
import { statementsOf } from "../../resolver/statements/methods";
import type { Declared } from "../../resolver/statements/namespaces";
import { mayLackProxy } from "../../resolver/statements/proxies";
import { javaPaths, pathsThatSpell } from "../uses/call-sites";
import { usesOfParameter } from "../uses/uses";
import { type Problem, problemAt } from "./problem";

function usesByName(view: View, statements: Declared[], { target, name }: Argument): Target[] {
  return usesOfParameter(view, statements, target).filter((use) => slice(use.source.text, use) === name);
}

/** Those whose only name is the one in the source. A lone bean or value needs none. */
function namedBySource(view: View, all: Argument[]): Argument[] {
  const bare = all.filter(
    ({ isAnnotated, variable }) => !isAnnotated && variable.written !== "" && !matches(variable.name, "^%l+%d+$"),
  );
  if (all.filter((each) => !mayBeUncounted(view, each)).length > 1) return bare;
  return bare.filter(({ type, variable }) => {
    const contents = all.length === 1 ? contentsOf(view, type) : undefined;
    const isWrapped = contents?.isGuess !== true && ["list", "collection", "array"].includes(contents?.container ?? "");
    return isWrapped && !["list", "collection", "array"].includes(variable.name);
  });
}

function unnamedProblems(
  view: View,
  owner: Class,
  method: JavaMethod,
  all: Argument[],
  statements: Declared[],
): Problem[] {
  const bare = namedBySource(view, all);
  if (bare.length === 0 || !dropsParameterNames(view, moduleOf(view, owner.source.path))) return [];
  const lost = bare
    .filter((each) => usesByName(view, statements, each).length > 0)
    .map(({ variable }) => `"${variable.name}"`);
  const message = `the statement reads ${lost.join(" and ")}, but the build does not compile with -parameters, so MyBatis throws "Parameter ${lost[0]?.replaceAll('"', "'") ?? ""} not found"`;
  return lost.length === 0 ? [] : [problemAt(spanOfName(method), "unnamed-parameter", message)];
}

/** The SQL that a wrapper writes reads its values from `ew`, unless code gives it another alias. */
function wrapperProblems(view: View, all: Argument[], statements: Declared[]): Problem[] {
  const isSegment = ({ source, to }: Target) => matches(string.sub(source.text, to, to + 24), "^%.%a*[sS]qlSe[gt]");
  const misnamed = all.filter(
    (each) =>
      each.name !== undefined &&
      each.name !== "ew" &&
      (each.isAnnotated || all.length > 1) &&
      isPlusWrapper(each.type) &&
      usesByName(view, statements, each).some((use) => isSegment(use)),
  );
  const isRenamed = () => pathsThatSpell(view, javaPaths(view), ["etParamAlias(", "paramAlias ="]).length > 0;
  return gather(misnamed.length === 0 || isRenamed() ? [] : misnamed, ({ variable, name = "" }) => {
    const message = `a wrapper's conditions read their values from "ew", so under the name "${name}" MyBatis throws "Parameter 'ew' not found"; use @Param("ew")`;
    return [
      {
        ...problemAt(annotationNamed(variable, "Param") ?? spanOfName(variable), "unknown-parameter", message),
        edits: [],
      },
    ];
  });
}

export function parameterProblems(view: View, owner: Class, method: JavaMethod): Problem[] {
  const mayBeAtFault = method.parameters.some(
    ({ annotations, type }) =>
      includes(type.name, "Wrapper") ||
      (annotations.length === 0
        ? method.parameters.length > 1 || type.dimensions > 0 || type.typeArguments.length > 0
        : !annotations.some(({ name }) => name === "Param")),
  );
  const statements = gather(mayBeAtFault ? statementsOf(view, owner, method) : [], (statement) =>
    hasCustomLanguage(view, statement) ||
    mayNeverRun(view, statement) ||
    statement.element.attributes.some(({ name }) => name === "providerType")
      ? []
      : [statement],
  );
  if (statements.length === 0) return [];
  const all = argumentsOfMethod(view, { ...owner, typeArguments: [], method });
  const problems = unnamedProblems(view, owner, method, all, statements).concat(wrapperProblems(view, all, statements));
  return problems.length > 0 && mayLackProxy(view, owner, method) ? [] : problems;
}
