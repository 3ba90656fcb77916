// Adds `@Param` to a method's parameters, and rewrites the names that would otherwise stop binding.
import { distinct } from "../../base/lists";
import { matches } from "../../base/text";
import type { Occurrence } from "../../index/mentions";
import type { View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import { valueOf } from "../../parser/xml/elements";
import { type Binding, isSameTarget } from "../../resolver/binding";
import type { Class } from "../../resolver/java/classes";
import { isPlusWrapper } from "../../resolver/java/frameworks";
import type { TypedBinding } from "../../resolver/java/typed-binding";
import { contentsOf } from "../../resolver/java/types";
import { hasCustomLanguage } from "../../resolver/paths/certainty";
import {
  type Argument,
  argumentCalled,
  argumentsOfMethod,
  importsOtherParam,
  loneArgument,
  type Root,
} from "../../resolver/paths/arguments";
import { expand } from "../../resolver/statements/expansion";
import { isMapperInterface } from "../../resolver/statements/interfaces";
import { methodsOf, needsStatement, statementsOf, withCounts } from "../../resolver/statements/methods";
import type { Declared } from "../../resolver/statements/namespaces";
import { constantsIn } from "../../resolver/statements/java-sql";
import { callersOf } from "../../resolver/statements/string-ids";
import type { Change, Fix } from "../changes";
import { importOf } from "../imports";
import { readingsOf } from "../rename/sharing";
import { firstStepsIn, usesOfId } from "../uses/uses";

const PARAM = "org.apache.ibatis.annotations.Param";

/** The SQL that a wrapper of MyBatis-Plus writes knows it only as `ew`. */
function nameFor({ type, variable }: Argument): string {
  return isPlusWrapper(type) ? "ew" : variable.name;
}

/** What a first step must become once its argument has a name. Undefined where we cannot tell. */
function spelledWithName(view: View, root: Root, { reference }: Occurrence, binding: Binding): string | undefined {
  const { name } = reference;
  const lone = loneArgument(root);
  if (
    root.arguments.some(
      (each) => nameFor(each) === "ew" && !each.isAnnotated && [each.variable.name, "ew"].includes(name),
    )
  )
    return "ew";
  const isParameters = binding.targets.every(({ declaration }) => declaration !== undefined);
  if (reference.kind !== "step" || !isParameters || name === "_databaseId") return name;
  if (lone === undefined) return matches(name, "^a?r?g?%d+$") ? (argumentCalled(root, name)?.name ?? name) : name;
  if (reference.path.syntax === "substitution" && binding.targets.length === 0) return undefined;
  const isMap = contentsOf(view, lone.type)?.container === "map";
  const isItself =
    name === "_parameter" || (!isMap && binding.targets.some((target) => isSameTarget(target, lone.target)));
  if (!isItself) return `${lone.variable.name}.${name}`;
  // On a lone value MyBatis ignores the rest of the path, which it would now read.
  return reference.path.steps.length > 1 && (binding as TypedBinding).isLenient === true && name !== "_parameter"
    ? undefined
    : lone.variable.name;
}

function rewrittenUses(view: View, statement: Declared, root: Root): Change[] | undefined {
  const { sites, isPartial } = expand(view, statement);
  const isRunOtherwise =
    methodsOf(view, statement).length > 1 ||
    callersOf(view, statement).mayRunIt ||
    usesOfId(view, statement).length > 0;
  const isOpaque =
    isPartial || valueOf(statement.element, "providerType") !== undefined || hasCustomLanguage(view, statement);
  if (loneArgument(root) !== undefined && (isRunOtherwise || isOpaque || constantsIn(statement).length > 0))
    return undefined;
  const changes: Change[] = [];
  for (const occurrence of firstStepsIn(sites)) {
    const { source, reference } = occurrence;
    const readings = readingsOf(view, occurrence);
    const texts = readings.map(({ site, binding }) =>
      site?.statement?.element === statement.element
        ? (spelledWithName(view, root, occurrence, binding) ?? "")
        : reference.name,
    );
    if (distinct(texts).length > 1 || texts[0] === "") return undefined;
    if (texts[0] !== reference.name) changes.push({ source, from: reference.from, to: reference.to, text: texts[0] });
  }
  return changes;
}

export function paramAnnotationFixes(view: View, owner: Class, method: JavaMethod): Fix[] {
  const { source } = owner;
  if (!needsStatement(method) || importsOtherParam(owner) || !isMapperInterface(view, owner)) return [];
  const signature = { ...owner, typeArguments: [], method };
  const root = { signature, arguments: argumentsOfMethod(view, signature) };
  const bare = root.arguments.filter(({ isAnnotated, variable }) => !isAnnotated && variable.written !== "");
  if (bare.length === 0) return [];
  let changes = importOf(source, PARAM).concat(
    bare.map((each) => ({
      source,
      from: each.variable.from,
      to: each.variable.from,
      text: `@Param("${nameFor(each)}") `,
    })),
  );
  for (const statement of withCounts(view, statementsOf(view, owner, method))) {
    const uses = rewrittenUses(view, statement, root);
    if (uses === undefined) return [];
    changes = changes.concat(uses);
  }
  return [{ title: `Add @Param to ${method.name}()`, changes }];
}
