// What is passed to a statement that has no method in the sources.
import { gather } from "../../base/lists";
import { capture, includes, matches } from "../../base/text";
import { Key, stringMentions } from "../../index/keys";
import { remember, rememberCall, type View } from "../../index/view";
import { variableAt } from "../../parser/java/calls";
import { codeOf } from "../../parser/source";
import { valueOf } from "../../parser/xml/elements";
import type { Target } from "../binding";
import { bindTypeName } from "../java/aliases";
import { inherits } from "../java/classes";
import { libraryParentsOf } from "../java/frameworks";
import type { Type } from "../java/types";
import { callSiteAt, receiverTypes } from "../statements/calls";
import { type Declared, idOf, interfacesOf } from "../statements/namespaces";
import { callersOf, idStringAt, openCallersOf } from "../statements/string-ids";
import { isOnSession } from "../statements/unreached";

export function declaredTypeOf(view: View, statement: Declared): Type | undefined {
  const name = valueOf(statement.element, "parameterType");
  return name === undefined ? undefined : bindTypeName(view, statement, name, true).types[0];
}

/** An XML statement may take the place of the `insert` that MyBatis-Plus writes, whose one argument is the entity. */
export function insertedEntity(view: View, statement: Declared): Type | undefined {
  const owners = idOf(statement) === "insert" ? interfacesOf(view, statement) : [];
  const parent = gather(owners, (owner) => libraryParentsOf(view, owner)).find(
    ({ name, framework }) => name === "BaseMapper" && framework?.flavour === "plus",
  );
  const entity = parent?.typeArguments[0];
  return entity !== undefined && entity.classes.length > 0 ? entity : undefined;
}

/** The types of the variable that a session is given after the id. */
function typesPassedAt(view: View, { source, from }: Target): Type[] {
  const idString = idStringAt(source, from);
  const site = idString?.argument && callSiteAt(source, idString.argument.calleeAt);
  if (idString === undefined || site === undefined || !isOnSession(view, site.caller, site.method, site.call))
    return [];
  const [, last] = string.find(codeOf(source), '^"?%s*,%s*[%w_]', idString.to);
  const isVariable = last !== undefined && capture(codeOf(source), "^[%w_]+%s*[,)]", last) !== undefined;
  const passed = isVariable ? callSiteAt(source, last, variableAt) : undefined;
  return passed === undefined ? [] : receiverTypes(view, passed.caller, passed.method, passed.call);
}

/** A wrapper such as `DbSqlSession` may pass anything on, and its callers need not be parsed. */
function namesSession(view: View, path: string): boolean {
  const text = view.pathsWith(Key.anySessionUser).includes(path) ? (view.textAt(path)?.text ?? "") : "";
  return matches(text, "%f[%w][sS]qlSession") || includes(text, "getSqlSession");
}

/** Whether every caller is seen to pass the class that the statement expects. */
export function isPassedAsDeclared(view: View, statement: Declared): boolean {
  return remember(view, isPassedAsDeclared, statement.element, () => {
    if (insertedEntity(view, statement) !== undefined) return callersOf(view, statement).certain.length === 0;
    const paths =
      valueOf(statement.element, "parameterType") === undefined
        ? []
        : gather(stringMentions(idOf(statement)), view.pathsWith);
    if (!paths.some((path) => rememberCall(view, namesSession, path, path))) return false;
    const [declared] = declaredTypeOf(view, statement)?.classes ?? [];
    if (declared === undefined) return false;
    const { certain, possible } = callersOf(view, statement);
    const agrees = (caller: Target) =>
      typesPassedAt(view, caller).some(({ classes }) => classes.some((each) => inherits(view, each, declared)));
    return (
      certain.length > 0 &&
      possible.length === 0 &&
      certain.every((each) => agrees(each)) &&
      openCallersOf(view, statement).length === 0
    );
  });
}
