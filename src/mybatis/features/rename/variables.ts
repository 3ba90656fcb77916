// Renames what a loop, a `bind` or an include's `property` declares.
import { distinct, gather, listOf } from "../../base/lists";
import { slice } from "../../base/span";
import { wordsIn } from "../../base/text";
import { type Occurrence, occurrencesOf } from "../../index/mentions";
import type { View } from "../../index/view";
import { tokensIn } from "../../parser/mapper/placeholders";
import type { Reference } from "../../parser/mapper/references";
import { roleOf } from "../../parser/mapper/roles";
import { childrenNamed, topLevelOf, valueOf, walk } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { bind } from "../../resolver/bind";
import { attributeTarget, type Target } from "../../resolver/binding";
import { contextAt } from "../../resolver/java/classes";
import { constantText } from "../../resolver/java/constants";
import { expand, expansionOf, sitesOf } from "../../resolver/statements/expansion";
import { mentionsOfId } from "../../resolver/statements/ids";
import { propertyFor, type Site, withoutDefault } from "../../resolver/statements/includes";
import { type Declared, filesWithNamesIn } from "../../resolver/statements/namespaces";
import { constantsIn } from "../../resolver/statements/java-sql";
import { firstStepsIn } from "../uses/uses";
import { checkName } from "./names";
import { obstruct, type Plan, respell } from "./plan";
import { exclusiveUses, Group, readingsOf } from "./sharing";

function spells(text: string, name: string): boolean {
  return wordsIn(text).some((word) => word.name === name);
}

/** The expressions of an element that an include's property has a part in, as they come out. */
function filledExpressions(site: Site, element: Element): string[] {
  const expressions = element.attributes
    .filter(({ name }) => roleOf(element, name) === "ognl")
    .map(({ value }) => value);
  for (const span of element.texts)
    for (const { content } of tokensIn(slice(site.mapper.text, span), span.from, "#{")) expressions.push(content.name);
  return gather(expressions, (text) => tokensIn(text, 1, "${")).map(
    ({ content }) => propertyFor(site, content.name)?.value ?? "",
  );
}

/** Looks for the uses in these statements that no reference stands for. */
export function checkHiddenUses(view: View, plan: Plan, statements: Declared[]): void {
  for (const statement of statements) {
    const { sites, isPartial } = expand(view, statement);
    if (isPartial) obstruct(plan, statement.source, statement.element, "has a part that cannot be read");
    for (const site of sites) {
      plan.nearby.push(site.source.path);
      walk(site.element, (element) => {
        if (filledExpressions(site, element).some((value) => spells(value, plan.oldName)))
          obstruct(plan, site.source, element, `is given "${plan.oldName}" by an include's property`);
      });
      for (const part of constantsIn(site)) {
        const text = constantText(view, contextAt(site.source, part.from), { ...part, parts: [part] });
        if (text === undefined) obstruct(plan, site.source, part, `takes SQL from ${part.name}, which may use it`);
      }
    }
  }
}

function holdersOf(view: View, { source, element }: Target): Declared[] {
  const file = filesWithNamesIn(source).find(
    ({ mapper }) => element !== undefined && mapper.root === topLevelOf(element).parent,
  );
  const sites = file === undefined || element === undefined ? [] : sitesOf(view, file, element);
  return sites.map((site) => expansionOf(view, site).sites[0]);
}

/** `${alias}` and `${alias:default}` name a property as a whole, however many names OGNL would see in them. */
function keyOf({ token }: Reference): string | undefined {
  return token && withoutDefault(token.content.name);
}

/** Every include of a fragment must pass the property under one name, also one that no statement reaches. */
function joinIncludes(view: View, plan: Plan, group: Group, { source, mapper, reference }: Occurrence): void {
  const fragment = { source, mapper, element: topLevelOf(reference.element) };
  for (const user of occurrencesOf(view, mentionsOfId(fragment), fragment)) {
    const passed = childrenNamed(user.reference.element, "property").filter(
      (each) => valueOf(each, "name") === plan.oldName,
    );
    if (
      passed.length > 0 &&
      bind(view, user, user.reference).targets.some(({ element }) => element === fragment.element)
    )
      for (const property of passed) group.add(attributeTarget(user, property, "name"));
  }
}

export function planVariable(view: View, plan: Plan, variable: Target): void {
  const isProperty = variable.element?.name === "property";
  checkName(plan, isProperty ? "key" : "value");
  const group = new Group();
  group.add(variable);
  let holders: Declared[] = [];
  let namesakes: Occurrence[] = [];
  for (let known = 0; known < group.targets.length;) {
    known = group.targets.length;
    holders = distinct(
      gather(group.targets, (target) => holdersOf(view, target)),
      ({ element }) => element,
    );
    namesakes = firstStepsIn(gather(holders, (holder) => expand(view, holder).sites)).filter(
      ({ reference }) => (isProperty ? keyOf(reference) : reference.name) === plan.oldName,
    );
    for (const occurrence of namesakes) {
      const readings = readingsOf(view, occurrence);
      const meant = readings.filter((reading) => group.isMeantBy(reading));
      if (isProperty && meant.length > 0) joinIncludes(view, plan, group, occurrence);
      // Binds in the branches of a `choose` are one variable.
      const joined = isProperty && meant.length > 0 ? readings : meant;
      for (const target of gather(joined, ({ binding }) => binding.targets))
        if (target.element?.name === variable.element?.name) group.add(target);
    }
  }
  for (const { source, from, element } of group.targets) {
    respell(plan, source, from);
    const siblings = isProperty ? (element?.parent?.children ?? []) : listOf(element);
    if (siblings.some((each) => ["item", "index", "name"].some((name) => valueOf(each, name) === plan.newName)))
      obstruct(plan, source, { from, to: from }, `already declares "${plan.newName}"`);
  }
  for (const { source, reference } of exclusiveUses(view, plan, namesakes, group))
    respell(plan, source, isProperty ? (reference.token?.content.from ?? reference.from) : reference.from);
  if (!isProperty) checkHiddenUses(view, plan, holders);
  else for (const holder of holders) for (const site of expand(view, holder).sites) plan.nearby.push(site.source.path);
}
