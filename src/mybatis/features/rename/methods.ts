// Renames a method: a mapper's with its statements, and any other in the expressions and annotations that name it.
import { PLUS_STATEMENTS } from "../../application/libraries";
import { gather } from "../../base/lists";
import { spanOfName } from "../../base/span";
import { Key, Mention, wordOf } from "../../index/keys";
import { occurrencesOf } from "../../index/mentions";
import { sourcesWith, type View } from "../../index/view";
import type { Declaration } from "../../parser/java/facts";
import { valueOf } from "../../parser/xml/elements";
import { declarationTarget } from "../../resolver/binding";
import { ancestorsOf, type Class, descendantsOf } from "../../resolver/java/classes";
import { mayBeSupplied } from "../../resolver/java/extensions";
import { extendsLibraryMapper } from "../../resolver/statements/ids";
import { heirsOf, methodsNamed, needsStatement } from "../../resolver/statements/methods";
import { declaredIn, filesOfClass, mapperFilesIn, topLevelIn } from "../../resolver/statements/namespaces";
import { providerTargets } from "../../resolver/statements/providers";
import { planIds } from "./ids";
import { checkName } from "./names";
import { leaveToJdtls, obstruct, type Plan, respell } from "./plan";
import { exclusiveUses, Group } from "./sharing";

/** The interfaces that share a statement id, by inheriting or overriding a method of that name. */
function familyOf(view: View, owner: Class, name: string): Class[] {
  const family = [owner];
  for (const member of family) {
    const related = ancestorsOf(view, member)
      .filter((parent) => methodsNamed(view, parent, name).length > 0)
      .concat(heirsOf(view, member));
    for (const each of related) if (!family.some(({ type }) => type === each.type)) family.push(each);
  }
  return family;
}

export function planMapperMethod(view: View, plan: Plan, owner: Class): void {
  checkName(plan, "java", "id");
  const { oldName, newName } = plan;
  const family = familyOf(view, owner, oldName);
  for (const member of family) {
    const { source, type } = member;
    const [clash] = methodsNamed(view, member, newName);
    if (clash !== undefined) obstruct(plan, clash.source, clash.method, `already has a method "${newName}"`);
    const written = [oldName, newName].find((name) => extendsLibraryMapper(view, member) && PLUS_STATEMENTS.has(name));
    if (written !== undefined) obstruct(plan, source, spanOfName(type), `inherits "${written}" from a library`);
    if (mayBeSupplied(view, source, oldName, "addsStatements"))
      plan.obstacles.push(`code of the project adds a statement "${oldName}"`);
    // Overloads share one statement.
    for (const method of type.methods)
      if (method.name === oldName && needsStatement(method)) leaveToJdtls(plan, source, method);
  }
  const statements = gather(family, (member) => declaredIn(filesOfClass(view, member), "statement", oldName));
  if (statements.length > 0) planIds(view, plan, statements);
  for (const statement of statements) {
    const isByName = valueOf(statement.element, "providerMethod") === undefined;
    // A ProviderMethodResolver picks the method of the mapper method's name.
    for (const { source, declaration } of isByName ? providerTargets(view, statement) : [])
      if (declaration?.name === oldName) leaveToJdtls(plan, source, declaration);
  }
}

/** For a constant, or a method that OGNL or a provider annotation names. */
export function planMember(view: View, plan: Plan, owner: Class, member: Declaration): void {
  checkName(plan, "java", "value");
  const { oldName, newName } = plan;
  const group = new Group();
  for (const each of ancestorsOf(view, owner).concat(descendantsOf(view, owner))) {
    const isMethod = "parameters" in member;
    const members: Declaration[] = isMethod ? each.type.methods : each.type.fields;
    for (const declaration of members) {
      if (declaration.name === newName) obstruct(plan, each.source, declaration, `already has "${newName}"`);
      // MyBatis and OGNL tell overloads apart only when they run.
      if (declaration.name !== oldName || (!isMethod && declaration !== member)) continue;
      group.add(declarationTarget(each.source, declaration));
      leaveToJdtls(plan, each.source, declaration);
    }
  }
  for (const statement of gather(gather(sourcesWith(view, Key.anyProvider), mapperFilesIn), topLevelIn)) {
    if (
      valueOf(statement.element, "providerMethod") === undefined &&
      providerTargets(view, statement).some((target) => group.has(target))
    )
      obstruct(plan, statement.source, statement.element, "finds its provider's method by this very name");
  }
  for (const { source, reference } of exclusiveUses(
    view,
    plan,
    occurrencesOf(view, [Mention.word(wordOf(oldName))]),
    group,
  ))
    respell(plan, source, reference.from);
}
