// Renames a class in the mappers, settings and statement ids that name it. jdtls does the rest.
import { isRelated } from "../../application/copies";
import { ownPathOf } from "../../application/loading";
import { distinct, gather } from "../../base/lists";
import { slice, type Span, spanOfName } from "../../base/span";
import { matches, replaced, stemOf, WORD_BYTES } from "../../base/text";
import { Key, Mention, wordOf } from "../../index/keys";
import { occurrencesOf } from "../../index/mentions";
import { sourcesAt, type View } from "../../index/view";
import { annotationNamed } from "../../parser/java/values";
import { type Reference, referencesOf } from "../../parser/mapper/references";
import type { Source } from "../../parser/source";
import { walk } from "../../parser/xml/elements";
import { isSameAlias } from "../../resolver/java/alias-registry";
import { type Class, classesSeenFrom, classTarget } from "../../resolver/java/classes";
import { deployment, loading } from "../../resolver/java/deployment";
import { filesOfClass, xmlFilesOfClass } from "../../resolver/statements/namespaces";
import { idStringsOf } from "../../resolver/statements/string-ids";
import { eachJavaThatSpells, pathsThatSpell } from "../uses/call-sites";
import { checkGeneratedClasses } from "./library-names";
import { checkName } from "./names";
import { keepTable } from "./pins";
import { leaveToJdtls, obstruct, type Plan, respell } from "./plan";
import { exclusiveUses, Group } from "./sharing";

/** `a.User` stands for itself in `a.User$Role`, `a.User[]` and `a.User.find`. */
function fullNamesIn(text: string, { from, to }: Span, fullName: string): number[] {
  const offsets: number[] = [];
  const part = slice(text, { from, to });
  for (
    let [at] = string.find(part, fullName, 1, true);
    at !== undefined;
    [at] = string.find(part, fullName, at + 1, true)
  ) {
    const [before, after] = [
      replaced(string.sub(part, 1, at - 1), "%[L$", ""),
      string.sub(part, at + fullName.length, at + fullName.length),
    ];
    if (!matches(string.sub(before, -1), `[${WORD_BYTES}.]`) && !matches(after, `[${WORD_BYTES}]`))
      offsets.push(from + at - 1);
  }
  return offsets;
}

const NAMING_KINDS: Reference["kind"][] = ["type", "namespace", "cacheRef", "id", "declaration"];

/** Not SQL, in which a class's name is data. */
function namingSpans(source: Source): Span[] {
  if (source.mappers.length === 0 && source.java === undefined) return [{ from: 1, to: source.text.length + 1 }];
  const spans: Span[] = [];
  for (const mapper of source.mappers) {
    walk(mapper.root, (element) => {
      for (const reference of referencesOf(mapper, element))
        if (NAMING_KINDS.includes(reference.kind)) spans.push(reference);
    });
  }
  return spans;
}

function renameFullNames(view: View, plan: Plan, owner: Class): void {
  const { binaryName, name } = owner.type;
  const rename = (fresh: View, source: Source, spans: Span[]) => {
    // Another module may have a copy of its own.
    if (!classesSeenFrom(fresh, source, binaryName).some((each) => each.source.path === owner.source.path)) return;
    for (const at of gather(spans, (span) => fullNamesIn(source.text, span, binaryName)))
      respell(plan, source, at + binaryName.length - name.length);
  };
  const paths = distinct(gather([Key.anyMapper, Key.anyConfig, Key.anySetUp, Key.anyScan], view.pathsWith));
  for (const source of sourcesAt(view, pathsThatSpell(view, paths, [binaryName])))
    rename(view, source, namingSpans(source));
  if (filesOfClass(view, owner).length === 0) return;
  eachJavaThatSpells(view, owner.source.path, [`"${binaryName}`], (fresh, source) => {
    rename(
      fresh,
      source,
      gather(idStringsOf(source), ({ parts }) => parts).filter(({ kind }) => kind === "literal"),
    );
  });
}

/** An alias may be written in any case. */
function inCaseOf(written: string, { oldName, newName }: Plan): string {
  if (written === oldName) return newName;
  if (written === string.upper(oldName)) return string.upper(newName);
  const isCamel = string.sub(written, 2) === string.sub(oldName, 2);
  return isCamel ? string.lower(string.sub(newName, 1, 1)) + string.sub(newName, 2) : string.lower(newName);
}

function renameAliases(view: View, plan: Plan, owner: Class): void {
  const { oldName } = plan;
  const isSpelledOut =
    annotationNamed(owner.type, "Alias") !== undefined ||
    deployment(view).factories.some(({ aliases }) =>
      aliases.some(({ alias }) => alias !== undefined && isSameAlias(alias, oldName)),
    );
  if (isSpelledOut) return;
  const group = new Group();
  group.add(classTarget(owner));
  const aliases = occurrencesOf(view, [Mention.type(wordOf(oldName))]).filter(
    ({ reference }) =>
      reference.kind === "type" && reference.allowsAlias && isSameAlias(replaced(reference.name, "%[%]$", ""), oldName),
  );
  for (const { source, reference } of exclusiveUses(view, plan, aliases, group)) {
    const written = string.sub(reference.name, 1, oldName.length);
    respell(plan, source, reference.from, written, inCaseOf(written, plan));
  }
  // A namesake would make the alias ambiguous wherever it is used.
  plan.nearby = plan.nearby.concat(view.pathsWith(Mention.type(wordOf(plan.newName))));
}

export function planClass(view: View, plan: Plan, owner: Class): void {
  checkName(plan, "java");
  const { source, type } = owner;
  const fullName = string.sub(type.binaryName, 1, -type.name.length - 1) + plan.newName;
  const [clash] = classesSeenFrom(view, source, fullName).filter((each) =>
    isRelated(view, source.path, each.source.path),
  );
  if (clash !== undefined) obstruct(plan, clash.source, spanOfName(clash.type), `already has a class ${plan.newName}`);
  if (view.has(Key.namespace(fullName))) plan.obstacles.push(`a mapper already has the namespace ${fullName}`);
  leaveToJdtls(plan, source, type);
  renameFullNames(view, plan, owner);
  renameAliases(view, plan, owner);
  keepTable(view, plan, owner);
  checkGeneratedClasses(view, plan, owner);
  if (type.outerName !== undefined) return;
  if (stemOf(source.path) === type.name) plan.moved.push(source.path);
  for (const xml of xmlFilesOfClass(view, owner)) {
    const isFoundByName =
      `/${xml.source.path}`.endsWith(`/${ownPathOf(type.binaryName)}`) &&
      loading(view, xml.source).loads.every(({ location }) => location === undefined);
    if (isFoundByName) plan.moved.push(xml.source.path);
  }
}
