// Renames a statement, fragment, resultMap or parameterMap in the XML and the strings that name it.
import { withWildcards } from "../../application/placeholders";
import { distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { matchesName } from "../../base/patterns";
import { slice } from "../../base/span";
import { afterLast, includes, matches } from "../../base/text";
import { Key, Mention, stringMentions } from "../../index/keys";
import { type Occurrence, occurrencesOf } from "../../index/mentions";
import { sourcesAt, type View } from "../../index/view";
import type { Part } from "../../parser/java/values";
import { declarationKind } from "../../parser/mapper/declarations";
import { referencesOf } from "../../parser/mapper/references";
import type { Source } from "../../parser/source";
import { topLevelOf, walk } from "../../parser/xml/elements";
import { bind } from "../../resolver/bind";
import { isSameTarget, type Target } from "../../resolver/binding";
import { ownerOf } from "../../resolver/paths/results";
import { sitesOf } from "../../resolver/statements/expansion";
import { declarationsByShortName, kindLabel, mentionsOfId } from "../../resolver/statements/ids";
import { withCounts } from "../../resolver/statements/methods";
import {
  type Declared,
  declaredIn,
  filesSeenFrom,
  idOf,
  idTarget,
  interfacesOf,
  mapperFilesIn,
} from "../../resolver/statements/namespaces";
import {
  callersOf,
  idStringAt,
  idStringsOf,
  openCallersOf,
  statementsNamedBy,
} from "../../resolver/statements/string-ids";
import { eachJavaThatSpells } from "../uses/call-sites";
import { referencesNear } from "../cursor";
import { usesOfId } from "../uses/uses";
import { obstruct, placeOf, type Plan, respell, respellEnd } from "./plan";

/** Every declaration of the id in its namespace, for whichever database. */
export function variantsOf(view: View, declared: Declared, id = idOf(declared)): Declared[] {
  const files = filesSeenFrom(view, declared, declared.mapper.namespace);
  return declaredIn(files, declarationKind(declared.element) ?? "statement", id);
}

/** Whether a reference that is filled in later could come out as the id. */
function mayComeOutAs({ mapper, reference }: Occurrence, declared: Declared): boolean {
  const { namespace } = declared.mapper;
  const pattern = withWildcards(reference.name);
  if (!matches(pattern, "[^*.]")) return mapper.namespace === namespace;
  return (
    matchesName(pattern, `${namespace}.${idOf(declared)}`) ||
    (mapper.namespace === namespace && matchesName(pattern, idOf(declared)))
  );
}

function renameReferences(view: View, plan: Plan, group: Declared[]): void {
  const targets = group.map((each) => idTarget(each));
  const isOurs = (target: Target) => targets.some((each) => isSameTarget(each, target));
  for (const declared of distinct(group, ({ mapper }) => mapper.namespace)) {
    for (const occurrence of occurrencesOf(view, mentionsOfId(declared), declared)) {
      breathe();
      const { source, reference } = occurrence;
      if (reference.kind !== "id" || reference.of !== declarationKind(declared.element)) continue;
      const binding = bind(view, occurrence, reference);
      const isOpen = binding.targets.length === 0 && includes(reference.name, "${");
      const isIncluded = () =>
        topLevelOf(reference.element).name !== "sql" ||
        sitesOf(view, occurrence, reference.element)[0].statement !== undefined;
      if (isOpen && mayComeOutAs(occurrence, declared) && isIncluded())
        obstruct(plan, source, reference, `may name it: ${reference.name} is only known when MyBatis starts`);
      if (!binding.targets.some((target) => isOurs(target))) continue;
      const other = binding.targets.find((target) => !isOurs(target));
      if (other !== undefined) obstruct(plan, source, reference, `is shared, and also means ${placeOf(other)}`);
      else if (afterLast(reference.name, ".") === plan.oldName) respellEnd(plan, source, reference);
      else obstruct(plan, source, reference, `puts the id together from ${reference.name}`);
    }
  }
}

/** MyBatis calls the resultMap of an annotated method `method-Type`. */
function renameGeneratedMaps(view: View, plan: Plan, statement: Declared): void {
  const prefix = `${statement.mapper.namespace}.${plan.oldName}-`;
  const qualified = view.keysAfter(Mention.id(prefix)).map((rest) => Mention.id(prefix + rest));
  const sources = sourcesAt(
    view,
    distinct(gather([Key.namespace(statement.mapper.namespace), ...qualified], view.pathsWith)),
  );
  for (const { source, mapper } of gather(sources, mapperFilesIn)) {
    walk(mapper.root, (element) => {
      for (const { kind, name, from } of referencesOf(mapper, element)) {
        const full = includes(name, ".") ? name : `${mapper.namespace}.${name}`;
        if (kind === "id" && full.startsWith(prefix))
          respell(plan, source, from + name.length - afterLast(name, ".").length);
      }
    });
  }
}

function literalsOf(source: Source, id: string): Part[] {
  const parts = gather(source.java === undefined ? [] : idStringsOf(source), (idString) => idString.parts);
  return parts.filter(({ kind, name }) => kind === "literal" && afterLast(name, ".") === id);
}

/** A constant that `@ResultMap` takes, or a library's annotation such as `@TableName(resultMap = "…")`. */
function renameResultMapStrings(view: View, plan: Plan, resultMap: Declared): void {
  const { namespace } = resultMap.mapper;
  const mapped = gather(ownerOf(view, resultMap, resultMap.element).types, ({ classes }) => classes);
  const takesConstant = filesSeenFrom(view, resultMap, namespace).some(
    ({ mapper }) =>
      mapper.annotated !== undefined && mapper.root.children.some(({ damage }) => damage === "attributes"),
  );
  for (const source of sourcesAt(view, distinct(gather(stringMentions(plan.oldName), view.pathsWith)))) {
    for (const literal of literalsOf(source, plan.oldName)) {
      if (
        source.mappers.some((mapper) =>
          referencesNear({ source, mapper }, literal.from).some(({ from }) => from === literal.from),
        )
      )
        continue;
      const before = string.sub(source.text, math.max(1, literal.from - 30), literal.from - 2);
      const isOfEntity = matches(before, "resultMap%s*=%s*$") && mapped.some((each) => each.source === source);
      if (isOfEntity || literal.name === `${namespace}.${plan.oldName}`) respellEnd(plan, source, literal);
      else if (takesConstant) obstruct(plan, source, literal, "may name it, through a constant in an annotation");
    }
  }
}

/** A DAO's own helper may take any string for an id. */
function checkOtherStrings(view: View, plan: Plan, statement: Declared, callers: Target[]): void {
  const isShort = (caller: Target) => slice(caller.source.text, caller) === plan.oldName;
  if (callers.length > 0 && !callers.some((caller) => isShort(caller))) return;
  eachJavaThatSpells(view, statement.source.path, [`"${plan.oldName}"`], (fresh, source) => {
    for (const idString of idStringsOf(source)) {
      const literal = idString.parts.find(({ kind, name }) => kind === "literal" && name === plan.oldName);
      if (literal !== undefined && statementsNamedBy(fresh, source, idString).length === 0)
        obstruct(plan, source, literal, "has a string that may be its id");
    }
  });
  if (callers.length > 0) return;
  plan.remarks.push({
    target: idTarget(statement),
    text: "no Java names it, so an id that is built at run time is not renamed",
  });
}

function renameCallers(view: View, plan: Plan, group: Declared[]): void {
  const targets = group.map((each) => idTarget(each));
  const namesakes = declarationsByShortName(view, group[0].source.path, "statement", plan.newName);
  const hasShortCaller = (statement: Declared) =>
    callersOf(view, statement).certain.some((caller) => !includes(slice(caller.source.text, caller), "."));
  for (const statement of distinct(group, ({ mapper }) => mapper.namespace)) {
    const { certain, possible } = callersOf(view, statement);
    const hasInterface = interfacesOf(view, statement).length > 0;
    for (const guess of possible) {
      // Beside a mapper's method, a bare word is far more often something else.
      if (!hasInterface || slice(guess.source.text, guess) !== plan.oldName)
        obstruct(plan, guess.source, guess, "has a string that may be its id");
    }
    for (const open of openCallersOf(view, statement))
      if (!open.isInHelper) obstruct(plan, open.source, open, "may put its id together at run time");
    for (const caller of certain) {
      const idString = idStringAt(caller.source, caller.from);
      const named = idString === undefined ? [] : statementsNamedBy(view, caller.source, idString);
      const other = named.find((each) => !targets.some((target) => isSameTarget(target, idTarget(each))));
      if (other === undefined) respellEnd(plan, caller.source, caller);
      else obstruct(plan, caller.source, caller, `has a string that may also mean ${placeOf(idTarget(other))}`);
    }
    if (namesakes.length > 0 && [statement, ...namesakes].some((each) => hasShortCaller(each)))
      obstruct(
        plan,
        namesakes[0].source,
        idTarget(namesakes[0]),
        `has "${plan.newName}" too, and Java names one of them without its namespace`,
      );
    if (!hasInterface && usesOfId(view, statement).length === 0) checkOtherStrings(view, plan, statement, certain);
  }
}

/** `group` holds every declaration that must keep one id. */
export function planIds(view: View, plan: Plan, group: Declared[]): void {
  const kind = declarationKind(group[0].element) ?? "statement";
  for (const declared of group) {
    const [clash] = variantsOf(view, declared, plan.newName);
    if (clash !== undefined)
      obstruct(plan, clash.source, idTarget(clash), `already has a ${kindLabel(kind)} "${plan.newName}"`);
    const isMethodName = kind === "statement" && declared.mapper.annotated !== undefined;
    if (isMethodName) renameGeneratedMaps(view, plan, declared);
    else respellEnd(plan, declared.source, idTarget(declared));
    if (kind === "resultMap") renameResultMapStrings(view, plan, declared);
  }
  renameReferences(view, plan, group);
  if (kind !== "statement") return;
  renameCallers(view, plan, group);
  for (const count of withCounts(view, group).slice(group.length))
    respell(plan, count.source, idTarget(count).to - idOf(count).length);
}
