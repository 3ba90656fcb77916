// Renames a property: its field, its accessors, and every name in a mapper that binds to one of them.
import { distinct, gather, listOf } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { spanOfName } from "../../base/span";
import { capitalized, includes, matches } from "../../base/text";
import { Mention, wordOf } from "../../index/keys";
import { occurrencesOf } from "../../index/mentions";
import type { View } from "../../index/view";
import type { Declaration } from "../../parser/java/facts";
import { annotationNamed } from "../../parser/java/values";
import { declarationTarget } from "../../resolver/binding";
import { ancestorsOf, ancestorsOfAll, type Class, descendantsOf } from "../../resolver/java/classes";
import { propertyBinding } from "../../resolver/java/lookup";
import { membersOf, propertyNamesOf } from "../../resolver/java/members";
import { lineageOf } from "../../resolver/java/types";
import { sitesOf } from "../../resolver/statements/expansion";
import { keepMappingsByName } from "./columns";
import { followPropertyNames } from "./library-names";
import { checkName } from "./names";
import { keepColumns } from "./pins";
import { leaveToJdtls, obstruct, type Plan, respell } from "./plan";
import { exclusiveUses, Group, renameColumnKeys } from "./sharing";

const PREFIXES = ["get", "is", "set", "with"];

/** The classes that declare the property, and that a common subclass or superclass ties together. */
function ownersOf(view: View, owner: Class, name: string): Class[] {
  const declares = (each: Class) => {
    const { fields, accessors } = membersOf(view, each);
    return fields.get(name)?.isStatic === false || accessors.has(name);
  };
  const owners = [owner];
  for (const known of owners) {
    const related = ancestorsOfAll(view, [known].concat(descendantsOf(view, known)));
    for (const each of related) if (declares(each) && !owners.some(({ type }) => type === each.type)) owners.push(each);
  }
  return owners;
}

/** Each way to write the property, old and new: `name`, `Name`, `getName`, and what Lombok makes of `isActive`. */
function spellingsOf(view: View, { oldName, newName }: Plan, owners: Class[]): LuaMap<string, string> {
  const spellings = new LuaMap<string, string>();
  const add = (before: string, after: string) => {
    spellings.set(capitalized(before), capitalized(after));
    for (const prefix of PREFIXES) spellings.set(prefix + capitalized(before), prefix + capitalized(after));
    spellings.set(before, after);
  };
  for (const owner of owners) {
    const field = membersOf(view, owner).fields.get(oldName);
    const [, second] = field === undefined ? [] : (propertyNamesOf(owner, field) as (string | undefined)[]);
    if (field !== undefined && second !== undefined)
      add(second, propertyNamesOf(owner, { ...field, name: newName })[1]);
  }
  add(oldName, newName);
  return spellings;
}

function generatedNames(plan: Plan, owners: Class[]): string[] {
  const withLombok = owners.filter(({ source }) => includes(source.text, "lombok."));
  const isFluent = withLombok.some(
    ({ source }) => matches(source.text, "@%a*Builder") || includes(source.text, "fluent"),
  );
  const names: string[] = [];
  for (const [name] of plan.spellings) {
    const isAccessor =
      name === plan.oldName && !name.startsWith("is")
        ? isFluent
        : PREFIXES.some((prefix) => matches(name, `^${prefix}%u`));
    const isGenerated = withLombok.some(({ type }) => !type.methods.some((method) => method.name === name));
    if (isAccessor && isGenerated) names.push(name);
  }
  return names;
}

export function planProperty(view: View, plan: Plan, owner: Class): void {
  checkName(plan, "java", "value");
  const owners = ownersOf(view, owner, plan.oldName);
  const family = distinct(owners.concat(gather(owners, (each) => descendantsOf(view, each))), ({ type }) => type);
  const spellings = (plan.spellings = spellingsOf(view, plan, owners));
  const group = new Group();
  for (const each of owners) {
    const { source, type } = each;
    if (isInJar(source.path)) obstruct(plan, source, spanOfName(type), "is in a jar");
    const field = membersOf(view, each).fields.get(plan.oldName);
    const names = field === undefined ? [plan.oldName] : propertyNamesOf(each, field);
    const accessors = distinct(gather(names, (name) => membersOf(view, each).accessors.get(name) ?? []));
    for (const member of listOf<Declaration>(field).concat(accessors)) {
      group.add(declarationTarget(source, member));
      leaveToJdtls(plan, source, member, spellings.get(member.name));
      const isOfLibrary =
        type.kind !== "record" &&
        !ancestorsOf(view, each)
          .slice(1)
          .some((parent) => owners.some((known) => known.type === parent.type));
      if (isOfLibrary && annotationNamed(member, "Override") !== undefined)
        obstruct(plan, source, member, "overrides a method of a library");
    }
  }
  for (const each of family) {
    const clash = propertyBinding(view, lineageOf(view, each), plan.newName)?.targets[0];
    if (clash !== undefined) obstruct(plan, clash.source, clash, `already has a property "${plan.newName}"`);
  }
  const mentions: string[] = [];
  for (const [name] of spellings) mentions.push(Mention.word(wordOf(name)));
  for (const use of exclusiveUses(view, plan, occurrencesOf(view, mentions), group)) {
    const { source, reference } = use;
    const text = spellings.get(reference.name);
    if (text !== undefined) respell(plan, source, reference.from, reference.name, text);
    if (reference.kind !== "step" || reference.index > 0 || reference.path.syntax === "property") continue;
    for (const { statement } of sitesOf(view, use, reference.element))
      if (statement !== undefined) renameColumnKeys(view, plan, statement);
  }
  plan.isProperty = true;
  plan.generated = generatedNames(plan, owners);
  keepMappingsByName(view, plan, family);
  keepColumns(view, plan, family);
  followPropertyNames(view, plan, family);
}
