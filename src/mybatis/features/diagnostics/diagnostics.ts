// Diagnostics are the references that are missing, and the declarations that clash or go unused.
import { isGenerated } from "../../application/modules";
import { distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { spanOfName } from "../../base/span";
import { Key } from "../../index/keys";
import type { MapperFile } from "../../index/mentions";
import { remember, sourcesAt, sourcesWith, type View } from "../../index/view";
import { declarationKind } from "../../parser/mapper/declarations";
import { type Reference, referencesOf } from "../../parser/mapper/references";
import type { Source } from "../../parser/source";
import { walk } from "../../parser/xml/elements";
import { bind } from "../../resolver/bind";
import { ancestorsOf, type Class, classesIn, descendantsOf } from "../../resolver/java/classes";
import { sitesOf } from "../../resolver/statements/includes";
import { bindMethod, isMapperInterface } from "../../resolver/statements/interfaces";
import { methodsOf } from "../../resolver/statements/methods";
import { interfacesOf, mapperFilesIn } from "../../resolver/statements/namespaces";
import { scannedPaths } from "../../resolver/statements/scans";
import { duplicateProblems } from "./duplicates";
import { namespaceProblems, unusedProblems } from "./orphans";
import { type Problem, problemAt } from "./problem";
import { settingsProblems } from "./settings";
import { unloadedProblems } from "./unloaded";

/** The other kinds are never `missing`, and some are costly to bind. */
const JUDGED: Partial<Record<Reference["kind"], true>> = {
  step: true,
  type: true,
  id: true,
  cacheRef: true,
  keyword: true,
  malformed: true,
};

function mayBeMissing(view: View, file: MapperFile, reference: Reference): boolean {
  if (reference.kind !== "step" || reference.path.syntax === "property") return JUDGED[reference.kind] === true;
  // Only a method ties a statement to a parameter's type.
  const sites = sitesOf(view, file, reference.element);
  return remember(view, mayBeMissing, sites, () =>
    sites.some(({ statement }) => statement !== undefined && methodsOf(view, statement).length > 0),
  );
}

function mapperProblems(view: View, file: MapperFile): Problem[] {
  const { source, mapper } = file;
  const unloaded = unloadedProblems(view, file);
  if (unloaded !== undefined) return unloaded;
  const problems = mapper.root.name === "mapper" ? namespaceProblems(view, file) : [];
  walk(mapper.root, (element) => {
    // Half-typed markup is for an XML tool to report.
    if (element.isBroken === true) return;
    const references = referencesOf(mapper, element);
    const malformed = references.filter(({ kind }) => kind === "malformed");
    for (const reference of references) {
      breathe();
      const isInMalformed = reference.kind !== "malformed" && malformed.some(({ token }) => token === reference.token);
      if (isInMalformed || !mayBeMissing(view, file, reference)) continue;
      const { status, code, reason } = bind(view, file, reference);
      if (status === "missing" && code !== undefined) problems.push(problemAt(reference, code, reason ?? ""));
    }
    const kind = declarationKind(element);
    if (kind === undefined) return;
    const declared = { source, mapper, element };
    for (const problem of duplicateProblems(view, declared, kind).concat(unusedProblems(view, declared, kind)))
      problems.push(problem);
  });
  return problems;
}

export function mapperInterfacesIn(view: View, source: Source): Class[] {
  return classesIn(source).filter((declared) => isMapperInterface(view, declared));
}

function methodProblems(view: View, owner: Class): Problem[] {
  return gather(owner.type.methods, (method) => {
    breathe();
    const { status, code, reason } = bindMethod(view, owner, method);
    return status === "missing" && code !== undefined ? [problemAt(spanOfName(method), code, reason ?? "")] : [];
  });
}

/** In the order of the text. */
export function problemsIn(view: View, source: Source): Problem[] {
  if (isGenerated(view, source.path)) return [];
  const inMappers = gather(mapperFilesIn(source), (file) => mapperProblems(view, file));
  const problems = inMappers.concat(
    gather(mapperInterfacesIn(view, source), (owner) => methodProblems(view, owner)),
    settingsProblems(view, source),
  );
  table.sort(problems, (a, b) => a.from < b.from || (a.from === b.from && a.code < b.code));
  return distinct(problems, ({ from, code }) => `${from} ${code}`);
}

/** The files that hold a mapper, or an interface that is one. */
export function mapperPaths(view: View): string[] {
  const plus = gather(view.has(Key.anyMyBatisPlus) ? sourcesWith(view, Key.subtypeOf("BaseMapper")) : [], classesIn);
  const plusFiles = gather(plus, (owner) => [owner].concat(descendantsOf(view, owner))).map(
    ({ source }) => source.path,
  );
  const known = distinct(gather([Key.anyMapper, Key.anyMapperInterface], view.pathsWith).concat(plusFiles));
  const isKnown = new LuaSet<string>();
  for (const path of known) isKnown.add(path);
  const scanned = sourcesAt(
    view,
    distinct(scannedPaths(view)).filter((path) => !isKnown.has(path)),
  );
  return known.concat(scanned.filter((source) => mapperInterfacesIn(view, source).length > 0).map(({ path }) => path));
}

/** Config files, and the other files that may set a location or an alias. */
export function settingsPaths(view: View): string[] {
  return sourcesWith(view, Key.anySetUp)
    .filter(({ settings }) => settings !== undefined && settings.factories.length > 0)
    .map(({ path }) => path);
}

/** The Java files that a mapper file makes worth checking: its interface and that one's parents. */
export function interfaceFilesOf(view: View, source: Source): string[] {
  const owners = gather(mapperFilesIn(source), (file) => interfacesOf(view, file)).concat(
    mapperInterfacesIn(view, source),
  );
  return gather(owners, (owner) => ancestorsOf(view, owner)).map((ancestor) => ancestor.source.path);
}
