// Diagnostics are the references that are missing, and the declarations that clash or go unused.
import { isBootFile } from "../../application/programs";
import { isGenerated } from "../../application/modules";
import { distinct, gather } from "../../base/lists";
import { breathe, breatheDeeply } from "../../base/pacing";
import { isInJar } from "../../base/paths";
import { contains, spanOfName } from "../../base/span";
import { mayUseWrappers } from "../../index/file-keys";
import { Key } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import { sourcesAt, sourcesWith, type View } from "../../index/view";
import type { JavaMethod } from "../../parser/java/facts";
import { hasStrangeAttribute, mayHideNames } from "../../parser/mapper/damage";
import { declarationKind } from "../../parser/mapper/declarations";
import { embeddedIn, type Source } from "../../parser/source";
import { isTemplate } from "../../parser/strict/faults";
import { walk } from "../../parser/xml/elements";
import type { Element } from "../../parser/xml/facts";
import { ancestorsOf, type Class, classesIn, descendantsOf } from "../../resolver/java/classes";
import { entityClassesOf } from "../../resolver/java/entities";
import { hasCustomLanguage } from "../../resolver/paths/certainty";
import { bindEntityMap, entityMapsIn } from "../../resolver/statements/entity-maps";
import { bindMethod, isMapperInterface } from "../../resolver/statements/interfaces";
import { isLookAlike, mayLackProxy } from "../../resolver/statements/proxies";
import { needsStatement, ownStatements } from "../../resolver/statements/methods";
import { interfacesOf, mapperFilesIn, topLevelIn } from "../../resolver/statements/namespaces";
import { scannedPaths } from "../../resolver/statements/scans";
import { absentInCopy } from "../../resolver/statements/unreached";
import { callerProblems } from "./callers";
import { duplicateProblems } from "./duplicates";
import { withoutFloods } from "./floods";
import { withoutIgnored } from "./ignores";
import { tagProblems } from "./ognl/tags";
import { namespaceProblems, unusedProblems } from "./orphans";
import { parameterProblems } from "./parameters";
import { inOrder, type Problem, problemAt, problemsOf } from "./problem";
import { referenceProblems } from "./references";
import { selectProblems, signatureProblems } from "./returns";
import { settingsProblems } from "./settings";
import { syntaxProblems } from "./syntax";
import { unloadedVerdict } from "./unloaded";
import { cutProblems, otherXmlPaths, otherXmlProblems, skippedProblems } from "./unread";

/** The project's default language may be another than MyBatis's own, which the file alone cannot tell. */
function isInOtherLanguage(view: View, source: Source, { code, from }: Problem): boolean {
  if (!view.has(Key.anyCustomLanguage) || (code !== "bad-expression" && source.java === undefined)) return false;
  return mapperFilesIn(source).some((file) =>
    topLevelIn(file).some((declared) => contains(declared.element, from) && hasCustomLanguage(view, declared)),
  );
}

/** Lua cannot suspend inside `require`, so they are loaded a slice at a time. */
function sqlRules(): typeof import("./sql/problems") {
  require("../../parser/sql/statements");
  breatheDeeply();
  require("../../resolver/sql/rendering");
  breatheDeeply();
  require("../../application/schema/schema");
  breatheDeeply();
  require("./rows/problems");
  breatheDeeply();
  return require("./sql/problems") as typeof import("./sql/problems");
}

function includesAny({ name, children }: Element): boolean {
  return name === "include" || children.some((child) => includesAny(child));
}

function mapperProblems(view: View, file: MapperFile, ofSyntax: Problem[], within?: Element): Problem[] {
  const { source, mapper } = file;
  const unreadable = ofSyntax.filter(({ code }) => code === "bad-expression");
  const problems = mapper.root.name === "mapper" && within === undefined ? namespaceProblems(view, file) : [];
  const unused: Problem[] = [];
  let mayHideUses = false as boolean;
  const sql = mapper.root.name === "mapper" && !isTemplate(source) ? sqlRules() : undefined;
  walk(within ?? mapper.root, (element) => {
    mayHideUses ||=
      mapper.annotated === undefined &&
      (element.damage !== undefined || mayHideNames(element) || hasStrangeAttribute(element));
    // A script cannot include, which is a fault of its own.
    if (element.damage === "content" || (element.name === "include" && mapper.annotated !== undefined)) return;
    for (const problem of referenceProblems(view, file, element, unreadable)) problems.push(problem);
    if (sql !== undefined) for (const problem of tagProblems(view, file, element)) problems.push(problem);
    const kind = declarationKind(element);
    if (kind === undefined || element.damage === "attributes") return;
    const declared = { source, mapper, element };
    // Both sides of a merge conflict may declare an id.
    if (mapper.root.damage !== "content") problems.push(...duplicateProblems(view, declared, kind));
    if (within === undefined) unused.push(...unusedProblems(view, declared, kind));
    problems.push(...selectProblems(view, declared));
    if (kind !== "parameterMap") for (const problem of sql?.sqlProblems(view, declared) ?? []) problems.push(problem);
    if (kind === "statement" && includesAny(element)) problems.push(...cutProblems(view, declared));
  });
  return mayHideUses ? problems : problems.concat(unused);
}

export function mapperInterfacesIn(view: View, source: Source): Class[] {
  return classesIn(source).filter((declared) => isMapperInterface(view, declared));
}

/** A parent's statement would serve where a copy lacks its own. */
function copyProblems(view: View, owner: Class, method: JavaMethod): Problem[] {
  const reason = needsStatement(method) ? absentInCopy(view, ownStatements(view, owner, method.name)) : undefined;
  const isServed = () =>
    ancestorsOf(view, owner)
      .slice(1)
      .some((parent) => ownStatements(view, parent, method.name).length > 0);
  if (reason === undefined || mayLackProxy(view, owner, method) || isServed()) return [];
  return [problemAt(spanOfName(method), "missing-statement", reason)];
}

function methodProblems(view: View, owner: Class): Problem[] {
  return gather(owner.type.methods, (method) => {
    breathe();
    return problemsOf(spanOfName(method), bindMethod(view, owner, method)).concat(
      signatureProblems(view, owner, method),
      copyProblems(view, owner, method),
      parameterProblems(view, owner, method),
    );
  });
}

/** Those of placeholders in a provider's strings, or in a constant that an annotation takes. */
function embeddedProblems(view: View, source: Source): Problem[] {
  const mapper = view.has(Key.anyProvider) || view.has(Key.anyConstantSql) ? embeddedIn(source) : undefined;
  const problems: Problem[] = [];
  if (mapper === undefined) return problems;
  walk(mapper.root, (element) => {
    if (element.name !== "include") problems.push(...referenceProblems(view, { source, mapper }, element, []));
  });
  return problems;
}

function entityProblems(view: View, source: Source): Problem[] {
  return gather(entityMapsIn(source), (named) => problemsOf(named.name, bindEntityMap(view, named)));
}

/** Those of entities and wrappers. Other code loads none of their rules. */
function libraryProblems(view: View, source: Source): Problem[] {
  const isConcerned =
    source.java !== undefined &&
    (classesIn(source).some(({ type }) => view.has(Key.mapperOf(type.name))) || mayUseWrappers(source));
  if (!isConcerned || view.scripts().all.length === 0) return [];
  sqlRules();
  return (require("./entities") as typeof import("./entities")).codeProblems(view, source);
}

function allProblems(view: View, source: Source, within?: Element): Problem[] {
  if (isGenerated(view, source.path) || isInJar(source.path)) return [];
  const files = mapperFilesIn(source);
  if (source.skipped !== undefined) return skippedProblems(view, source);
  if (isLookAlike(view, source)) return [];
  const unloaded = files.length === 1 ? unloadedVerdict(view, files[0]) : undefined;
  if (unloaded?.others === "dropped") return unloaded.problems;
  const ofSyntax = syntaxProblems(source, within).filter((problem) => !isInOtherLanguage(view, source, problem));
  const problems = ofSyntax.concat(
    gather(files, (file) => mapperProblems(view, file, ofSyntax, within)),
    gather(mapperInterfacesIn(view, source), (owner) => methodProblems(view, owner)),
    embeddedProblems(view, source),
    callerProblems(view, source),
    entityProblems(view, source),
    libraryProblems(view, source),
    settingsProblems(view, source),
    skippedProblems(view, source),
    otherXmlProblems(view, source),
  );
  return (unloaded?.problems ?? []).concat(
    unloaded?.others === "hints" ? problems.map((problem) => ({ ...problem, isShelved: true })) : problems,
  );
}

/** In the order of the text, without those that a comment silences. `within` is a child of a mapper's root, which gets no hints. */
export function problemsIn(view: View, source: Source, within?: Element): Problem[] {
  const problems = withoutFloods(allProblems(view, source, within));
  return withoutIgnored(
    source,
    inOrder(within === undefined ? problems : problems.filter(({ from }) => contains(within, from))),
  );
}

/** The files that hold a mapper, or an interface that is one. Those in `passed` are not read to find that out. */
export function mapperPaths(view: View, passed?: LuaSet<string>): string[] {
  const plus = gather(view.has(Key.anyMyBatisPlus) ? sourcesWith(view, Key.subtypeOf("BaseMapper")) : [], classesIn);
  const plusFiles = gather(plus, (owner) => [owner].concat(descendantsOf(view, owner))).map(
    ({ source }) => source.path,
  );
  const known = distinct(
    gather([Key.anyMapper, Key.anyMapperInterface, Key.anyMisshapen], view.pathsWith).concat(plusFiles),
  );
  const isKnown = new LuaSet<string>();
  for (const path of known) isKnown.add(path);
  const scanned = sourcesAt(
    view,
    distinct(scannedPaths(view)).filter((path) => !isKnown.has(path) && passed?.has(path) !== true),
  );
  return known.concat(scanned.filter((source) => mapperInterfacesIn(view, source).length > 0).map(({ path }) => path));
}

/** Config files, the other files that may set a location or an alias, and what a location or a limit makes a fault of. */
export function settingsPaths(view: View): string[] {
  return sourcesWith(view, Key.anySetUp)
    .filter(({ settings }) => settings !== undefined && settings.factories.length > 0)
    .map(({ path }) => path)
    .concat(otherXmlPaths(view), uncheckedPaths(view));
}

function uncheckedPaths(view: View): string[] {
  const paths = view
    .pathsWith(Key.anySkipped)
    .concat(view.pathsWith(Key.anyProperties).filter((path) => isBootFile(path)));
  return sourcesAt(view, paths)
    .filter((source) => skippedProblems(view, source).length > 0)
    .map(({ path }) => path);
}

/** The Java files that a mapper file makes worth checking: its interface, that one's parents, and its entity. */
export function interfaceFilesOf(view: View, source: Source): string[] {
  const owners = gather(mapperFilesIn(source), (file) => interfacesOf(view, file)).concat(
    mapperInterfacesIn(view, source),
  );
  const entities = gather(owners, (owner) =>
    owner.type.supertypes.length === 0 || view.scripts().all.length === 0 ? [] : entityClassesOf(view, owner),
  );
  return gather(owners, (owner) => ancestorsOf(view, owner))
    .concat(entities)
    .map((ancestor) => ancestor.source.path)
    .filter((path) => !isInJar(path));
}
