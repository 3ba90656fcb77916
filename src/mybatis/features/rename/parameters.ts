// Renames what MyBatis knows a parameter by: its `@Param`, else its own name.
import { gather } from "../../base/lists";
import { capture, capturesIn, includes, matches, WORD_BYTES } from "../../base/text";
import { Mention, wordOf } from "../../index/keys";
import { type Occurrence, occurrencesOf } from "../../index/mentions";
import type { View } from "../../index/view";
import type { JavaMethod, JavaVariable } from "../../parser/java/facts";
import { annotationNamed, annotationValue, literalOf } from "../../parser/java/values";
import type { Step } from "../../parser/mapper/paths";
import { codeOf, isKotlin, type Source } from "../../parser/source";
import { valueOf } from "../../parser/xml/elements";
import { declarationTarget } from "../../resolver/binding";
import type { Class } from "../../resolver/java/classes";
import { mayBeSupplied } from "../../resolver/java/extensions";
import { contentsOf } from "../../resolver/java/types";
import { hasCustomLanguage } from "../../resolver/paths/certainty";
import {
  argumentCalled,
  argumentsOfMethod,
  loneArgument,
  parameterName,
  type Root,
  rootsOf,
} from "../../resolver/paths/arguments";
import { expand, sitesOf } from "../../resolver/statements/expansion";
import { type Site } from "../../resolver/statements/includes";
import { type Signature, statementsOf, withCounts } from "../../resolver/statements/methods";
import type { Declared } from "../../resolver/statements/namespaces";
import { callersOf } from "../../resolver/statements/string-ids";
import { firstStepsIn } from "../uses/uses";
import { checkPaging } from "./library-names";
import { checkName } from "./names";
import { obstruct, type Plan, respell } from "./plan";
import { exclusiveUses, Group, renameColumnKeys } from "./sharing";
import { checkHiddenUses } from "./variables";

/** A method without a body names its parameter only in its declaration and its comment. */
function renameVariable(plan: Plan, source: Source, method: JavaMethod, variable: JavaVariable): void {
  checkName(plan, "java");
  if (isKotlin(source))
    obstruct(plan, source, variable, "has no @Param, and Kotlin's callers may use the parameter's own name");
  if (method.parameters.some(({ name }) => name === plan.newName))
    obstruct(plan, source, method, `already has a parameter "${plan.newName}"`);
  respell(plan, source, variable.at);
  const before = string.sub(source.text, 1, method.from - 1);
  const comment = matches(string.sub(before, -200), "%*/%s*$") ? capture(before, "^.*(/%*%*.*)") : undefined;
  if (comment === undefined) return;
  for (const { name, from } of capturesIn(comment, `@param%s+()([${WORD_BYTES}$]+)`, method.from - comment.length))
    if (name === plan.oldName) respell(plan, source, from);
}

function renameAnnotation(plan: Plan, source: Source, variable: JavaVariable): void {
  const literal = literalOf(annotationValue(codeOf(source), variable, "Param"));
  if (literal === undefined) obstruct(plan, source, variable, "takes its @Param from a constant");
  else respell(plan, source, literal.from);
}

export function planConstructorParameter(view: View, plan: Plan, owner: Class): void {
  checkName(plan, "value");
  const group = new Group();
  const bare: JavaVariable[] = [];
  for (const variable of gather(owner.type.constructors, ({ parameters }) => parameters)) {
    const name = parameterName(view, owner, variable);
    if (name === plan.newName) obstruct(plan, owner.source, variable, `already has a parameter "${name}"`);
    if (name !== plan.oldName) continue;
    group.add(declarationTarget(owner.source, variable));
    if (annotationNamed(variable, "Param") !== undefined) renameAnnotation(plan, owner.source, variable);
    else bare.push(variable);
  }
  const namesakes = occurrencesOf(view, [Mention.word(wordOf(plan.oldName))]).filter(
    ({ reference }) => reference.kind === "constructorArgument",
  );
  const uses = exclusiveUses(view, plan, namesakes, group);
  for (const { source, reference } of uses) respell(plan, source, reference.from);
  for (const variable of plan.changes.length > 0 ? bare : [])
    obstruct(plan, owner.source, variable, "has no @Param; rename the parameter with jdtls");
}

/** `_parameter.user` and `_parameter.containsKey('user')` reach an argument by its name too. */
function renameOnParameterMap(view: View, plan: Plan, firstSteps: Occurrence[], statements: Declared[]): void {
  for (const occurrence of firstSteps) {
    const { source, reference } = occurrence;
    if (reference.kind !== "step" || reference.name !== "_parameter") continue;
    const [, second] = reference.path.steps as (Step | undefined)[];
    const expression = reference.token?.content.name ?? reference.attribute?.value ?? "";
    const isQuoted = [`'${plan.oldName}'`, `"${plan.oldName}"`, `[${plan.oldName}]`].some((key) =>
      includes(expression, key),
    );
    const isOurs = ({ statement }: Site) => statements.some(({ element }) => element === statement?.element);
    if (isQuoted) obstruct(plan, source, reference, "looks it up by a string");
    else if (second?.name !== plan.oldName) continue;
    else if (sitesOf(view, occurrence, reference.element).every((site) => isOurs(site)))
      respell(plan, source, second.from);
    else obstruct(plan, source, reference, "is shared with another statement");
  }
}

function checkStatement(view: View, plan: Plan, statement: Declared): void {
  const { source, element } = statement;
  if (valueOf(element, "providerType") !== undefined)
    obstruct(plan, source, element, "has a provider, whose code may read it by name");
  if (hasCustomLanguage(view, statement)) obstruct(plan, source, element, "is written in another language");
  const { certain, mayRunIt } = callersOf(view, statement);
  if (mayRunIt) obstruct(plan, certain[0].source, certain[0], "runs the statement with names of its own");
  if (mayBeSupplied(view, source, plan.oldName, "addsParameters"))
    plan.obstacles.push(`an interceptor of the project spells "${plan.oldName}"`);
}

/** `cursorVariable` is renamed beside its `@Param`. */
export function planParameter(
  view: View,
  plan: Plan,
  start: Declared[],
  first: Signature,
  cursorVariable?: JavaVariable,
): void {
  checkName(plan, "value");
  const group = new Group();
  const statements = start.slice();
  let hasNames = false as boolean;
  let isOnlyMap = false as boolean;
  const take = (root: Root) => {
    const { signature } = root;
    const argument = root.arguments.find(({ name }) => name === plan.oldName);
    if (signature === undefined || argument === undefined || group.has(argument.target)) return;
    const { source, method } = signature;
    const { variable, isAnnotated, type } = argument;
    group.add(argument.target);
    hasNames ||= loneArgument(root) === undefined;
    isOnlyMap ||= loneArgument(root) !== undefined && contentsOf(view, type)?.container === "map";
    if (argumentCalled(root, plan.newName) !== undefined)
      obstruct(plan, source, variable, `already has a parameter "${plan.newName}"`);
    if (plan.oldName === "ew" && type.name.endsWith("Wrapper"))
      obstruct(plan, source, variable, 'is a wrapper, whose own SQL says "ew"');
    if (isAnnotated) renameAnnotation(plan, source, variable);
    if (!isAnnotated || (variable === cursorVariable && !isKotlin(source)))
      renameVariable(plan, source, method, variable);
    for (const statement of statementsOf(view, signature, method))
      if (!statements.some(({ element }) => element === statement.element)) statements.push(statement);
  };
  take({ signature: first, arguments: argumentsOfMethod(view, first) });
  // Overloads share a statement, and so must share the name. The list grows meanwhile.
  for (const statement of statements) for (const root of rootsOf(view, statement)) take(root);

  for (const count of withCounts(view, statements).slice(statements.length)) statements.push(count);
  const firstSteps = firstStepsIn(gather(statements, (statement) => expand(view, statement).sites));
  // On a lone Map, a namesake is a key.
  const namesakes = firstSteps.filter(({ reference }) => reference.name === plan.oldName && !isOnlyMap);
  for (const { source, reference } of exclusiveUses(view, plan, namesakes, group))
    respell(plan, source, reference.from);
  checkHiddenUses(view, plan, statements);
  if (!hasNames) return;
  if (statements.some(({ element }) => element.name === "select")) checkPaging(view, plan, first.source.path);
  renameOnParameterMap(view, plan, firstSteps, statements);
  for (const statement of statements) {
    checkStatement(view, plan, statement);
    renameColumnKeys(view, plan, statement);
  }
}
