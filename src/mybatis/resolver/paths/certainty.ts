import { Key } from "../../index/keys";
import { occurrencesOf } from "../../index/mentions";
import { remember, type View } from "../../index/view";
import { isCustomLanguage } from "../../parser/settings/facts";
import { valueOf } from "../../parser/xml/elements";
import type { Binding } from "../binding";
import type { ProblemCode } from "../codes";
import { factoriesOf } from "../java/deployment";
import { expansionOf } from "../statements/expansion";
import { declarationsNamed, mentionsOfId } from "../statements/ids";
import { type Site } from "../statements/includes";
import { methodsOf } from "../statements/methods";
import type { Declared } from "../statements/namespaces";
import { mayLackProxy } from "../statements/proxies";
import { callersOf } from "../statements/string-ids";
import { isPassedAsDeclared } from "./passed";

const ABOUT_ARGUMENTS: ProblemCode[] = [
  "unknown-parameter",
  "unknown-property",
  "not-iterable",
  "char-comparison",
  "empty-comparison",
];

export function hasCustomLanguage(view: View, { source, element }: Declared): boolean {
  const lang = valueOf(element, "lang");
  if (lang !== undefined) return isCustomLanguage(lang);
  return view.has(Key.anyCustomLanguage) && factoriesOf(view, source).some((each) => each.hasCustomLanguage === true);
}

/** Whether a nested `select` names the statement. */
function isNestedSelect(view: View, statement: Declared): boolean {
  const { element } = statement;
  const mentions = mentionsOfId(statement);
  return occurrencesOf(view, mentions, statement).some(
    (user) =>
      user.reference.kind === "id" &&
      user.reference.of === "statement" &&
      declarationsNamed(view, user, "statement", user.reference.name).some((each) => each.element === element),
  );
}

export function mayRunWithoutProxy(view: View, statement: Declared): boolean {
  return methodsOf(view, statement).some((signature) => mayLackProxy(view, signature, signature.method));
}

function isCalledById(view: View, statement: Declared): boolean {
  return (
    callersOf(view, statement).mayRunIt &&
    (methodsOf(view, statement).length > 0 || !isPassedAsDeclared(view, statement))
  );
}

/** A nested select or a session call bypasses the method, and passes any object. */
function bypassesMethod(view: View, statement: Declared): boolean {
  return remember(
    view,
    bypassesMethod,
    statement.element,
    () => isNestedSelect(view, statement) || isCalledById(view, statement) || mayRunWithoutProxy(view, statement),
  );
}

/** The body of its method may run in its place. */
export function mayNeverRun(view: View, statement: Declared): boolean {
  return methodsOf(view, statement).some(({ method }) => method.mayRunStatement === true);
}

/** Whether a name that is missing at this site is sure to make MyBatis fail. */
export function isJudgeable(view: View, site: Site, { code }: Binding): boolean {
  const { statement } = site;
  // MyBatis never reads a fragment that nothing includes.
  if (statement === undefined) return false;
  if (site.mapper.embedded !== undefined && expansionOf(view, site).isPartial) return false;
  if (code === "unknown-refid" || code === "invalid-mapping") return true;
  if (hasCustomLanguage(view, statement) || mayNeverRun(view, statement)) return false;
  if (code === undefined || !ABOUT_ARGUMENTS.includes(code)) return statement.element.damage === undefined;
  return !expansionOf(view, site).isPartial && !bypassesMethod(view, statement);
}
