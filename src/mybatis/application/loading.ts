// Which factories load a mapper XML, and whether it is certain that none does.
import { gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { below, isInJar, jarAndEntryOf } from "../base/paths";
import { includes, replaced } from "../base/text";
import { Key } from "../index/keys";
import { remember, sourcesAt, type View } from "../index/view";
import { isCodePath } from "../parser/file-kinds";
import type { Source } from "../parser/source";
import { isRelated } from "./copies";
import type { Deployment } from "./factories";
import { type Factory, gapIn } from "./factory";
import { jarPathsAt } from "./jars";
import { choiceFor, fixedFolderOf, type Location, matchesFileName, matchesOnDisk, matchesResource } from "./locations";
import { isGenerated, isTest, moduleOf } from "./modules";
import { type Resource, resourcesAt } from "./resources";
import { runtimeOf } from "./runtime";

/** One way in which a factory comes to read a file. */
export interface Load {
  factory: Factory;
  /** Absent for the XML at an interface's own path, which registering the interface reads. */
  location?: Location;
  /** Absent for a file that is read from disk. */
  resource?: Resource;
}

export interface Loading {
  loads: Load[];
  /** The factories of the programs that hold the file. */
  judges: Factory[];
  /** `unloaded` only on complete facts. */
  status: "loaded" | "unloaded" | "unknown";
  isOnClasspath: boolean;
}

export function resourcesOf(view: View, { roots }: Deployment, path: string): Resource[] {
  return resourcesAt(view, roots, path);
}

/** A module's tests run with its main settings too. */
function sees(view: View, { host, isStray, kind, path: own }: Factory, path: string, module: string): boolean {
  if (isTest(view, path)) return module === host.module;
  return (
    host.modules.has(module) ||
    (isStray === true && !host.isTest) ||
    (kind === "config" && !host.isTest && isRelated(view, own, path))
  );
}

/** `classpath:` searches only the first root that has the pattern's folder, and the program's own comes first. */
export function isHiddenByOwnFolder(
  view: View,
  deployment: Deployment,
  { host }: Factory,
  location: Location,
  resource: Resource,
): boolean {
  const folder = fixedFolderOf(location);
  if (location.scheme === "classpath*" || !location.isPattern || resource.module === host.module || host.isTest)
    return false;
  if (folder === "" || includes(location.text, "${")) return false;
  return remember(view, location, host, () =>
    view.pathsWith(Key.anyMapper).some((path) => {
      breathe();
      const isOwn = !isCodePath(path) && moduleOf(view, path) === host.module && !isTest(view, path);
      return (
        isOwn &&
        resourcesOf(view, deployment, path).some(({ name, isSure }) => isSure && below(folder, name) !== undefined)
      );
    }),
  );
}

/** As if the factory were made. */
export function locatedLoads(view: View, deployment: Deployment, factory: Factory, path: string): Load[] {
  return gather(factory.mapperLocations, (location): Load[] => {
    if (!matchesFileName(location, path)) return [];
    if (matchesOnDisk(location, path)) return [{ factory, location }];
    const resource = resourcesOf(view, deployment, path).find(
      (each) =>
        matchesResource(location, each) &&
        sees(view, factory, path, each.module) &&
        !isHiddenByOwnFolder(view, deployment, factory, location, each),
    );
    return resource === undefined ? [] : [{ factory, location, resource }];
  });
}

export function ownPathOf(namespace: string): string {
  return `${replaced(namespace, "%.", "/")}.xml`;
}

function resourceAtOwnPath(
  view: View,
  deployment: Deployment,
  { path, mappers: [{ namespace }] }: Source,
): Resource | undefined {
  const wanted = ownPathOf(namespace);
  if (
    !`/${path}`.endsWith(`/${wanted}`) ||
    !(view.has(Key.type(namespace)) || view.has(Key.foreignPackage(replaced(namespace, "%.?[^.]*$", ""))))
  )
    return undefined;
  return resourcesOf(view, deployment, path).find(
    ({ name, isRootUnknown }) => name === wanted || isRootUnknown === true,
  );
}

/** The XML at an interface's own path is passed over where another file has already brought its namespace. */
function isPreempted(view: View, deployment: Deployment, factory: Factory, source: Source): boolean {
  if (factory.registersInterfaces === true) return false;
  return view
    .pathsWith(Key.namespace(source.mappers[0].namespace))
    .some(
      (path) =>
        path !== source.path &&
        !isCodePath(path) &&
        !isTest(view, path) &&
        locatedLoads(view, deployment, factory, path).some(
          ({ location }) => location !== undefined && !location.isOpen && !includes(location.text, "${"),
        ),
    );
}

/** The factories that may be made in a program that holds the file. */
export function factoriesAround(view: View, deployment: Deployment, path: string): Factory[] {
  return remember(view, factoriesAround, path, () => {
    const modules = resourcesOf(view, deployment, path)
      .map(({ module }) => module)
      .concat([moduleOf(view, path)]);
    return deployment.factories.filter((factory) => {
      breathe();
      return factory.whyIgnored === undefined && modules.some((module) => sees(view, factory, path, module));
    });
  });
}

/** Whether a location of some factory names the file. */
export function isLocated(view: View, deployment: Deployment, path: string): boolean {
  return factoriesAround(view, deployment, path).some(
    (factory) => locatedLoads(view, deployment, factory, path).length > 0,
  );
}

function isLoadedByCode(view: View, { factories }: Deployment, path: string): boolean {
  return factories.some(
    (factory) =>
      factory.kind === "addition" &&
      !factory.host.isTest &&
      factory.gaps.mappers !== undefined &&
      isRelated(view, factory.path, path),
  );
}

export function tellAllMappers(view: View, judges: Factory[]): boolean {
  return (
    judges.some(({ isStray }) => isStray !== true) && judges.every((each) => gapIn(view, each, "mappers") === undefined)
  );
}

const MAPPERS_SAMPLED = 15;

/** With no Spring and no list of files, as under Guice, only an interface brings its XML. Most of the module's files show that. */
function loadsOnlyByInterface(view: View, deployment: Deployment, { path, mappers }: Source): boolean {
  const module = moduleOf(view, path);
  const mayList = (factory: Factory) =>
    (factory.kind === "bean" || factory.kind === "boot" || factory.mapperLocations.length > 0) &&
    isRelated(view, factory.path, path);
  if (!view.has(Key.type(mappers[0].namespace)) || deployment.factories.some((factory) => mayList(factory)))
    return false;
  return remember(view, loadsOnlyByInterface, module, () => {
    const { flavour, starters } = runtimeOf(view, module);
    if (flavour !== "plain" || starters.length > 0) return false;
    const paths: string[] = [];
    for (const each of view.pathsWith(Key.anyMapper)) {
      if (paths.length === MAPPERS_SAMPLED) break;
      if (each.startsWith(module) && !isCodePath(each) && !isTest(view, each) && moduleOf(view, each) === module)
        paths.push(each);
    }
    const placed = sourcesAt(view, paths).filter((source) => resourceAtOwnPath(view, deployment, source) !== undefined);
    return 2 * placed.length > paths.length;
  });
}

/** `source` is a mapper XML. */
export function loadingOf(view: View, deployment: Deployment, source: Source): Loading {
  const { path } = source;
  if (isInJar(path)) return { loads: [], judges: [], isOnClasspath: true, status: "unknown" };
  return remember(view, loadingOf, path, (): Loading => {
    const around = factoriesAround(view, deployment, path);
    const judges = around.filter(({ host }) => !host.isTest);
    const atOwnPath = resourceAtOwnPath(view, deployment, source);
    const loads = gather(around, (factory) => {
      const located = locatedLoads(view, deployment, factory, path);
      const isImplied =
        located.length === 0 && atOwnPath !== undefined && !isPreempted(view, deployment, factory, source);
      return isImplied ? [{ factory, resource: atOwnPath }] : located;
    });
    const isOnClasspath = resourcesOf(view, deployment, path).length > 0;
    if (loads.length > 0 || (atOwnPath !== undefined && around.length === 0))
      return { loads, judges, isOnClasspath, status: "loaded" };
    const isSure =
      !isTest(view, path) &&
      !isGenerated(view, path) &&
      !isLoadedByCode(view, deployment, path) &&
      resourcesOf(view, deployment, path).every(({ mayMove }) => mayMove !== true) &&
      (!isOnClasspath || tellAllMappers(view, judges) || loadsOnlyByInterface(view, deployment, source));
    return { loads, judges, isOnClasspath, status: isSure ? "unloaded" : "unknown" };
  });
}

export function isCertain({ factory, location, resource }: Load): boolean {
  if (location === undefined || location.isOpen) return false;
  return !location.isPattern || (resource?.isSure === true && factory.host.modules.get(resource.module) === true);
}

function choiceOf(view: View, load: Load): string {
  const { location, resource } = load;
  return location === undefined || resource === undefined
    ? ""
    : remember(view, choiceOf, load, () => choiceFor(location, resource));
}

function meet(view: View, a: Load, b: Load): boolean {
  if (a.factory !== b.factory || !isCertain(a) || !isCertain(b) || a.location?.branch !== b.location?.branch)
    return false;
  // One name gives one file, unless every root of the classpath is searched.
  const isOneName =
    a.resource?.name === b.resource?.name || (a.location === b.location && a.location?.isPattern === false);
  if (isOneName && (a.location?.scheme !== "classpath*" || a.resource?.module === b.resource?.module)) return false;
  if (a.location === b.location && a.location?.scheme !== "classpath*" && a.resource?.module !== b.resource?.module)
    return false;
  const [choiceOfA, choiceOfB] = [choiceOf(view, a), choiceOf(view, b)];
  return choiceOfA === choiceOfB || choiceOfA === "" || choiceOfB === "";
}

/** Whether one factory is sure to read both files. */
export function areLoadedTogether(view: View, deployment: Deployment, a: Source, b: Source): boolean {
  if (isTest(view, a.path) !== isTest(view, b.path)) return false;
  const others = loadingOf(view, deployment, b).loads;
  return loadingOf(view, deployment, a).loads.some((load) => others.some((other) => meet(view, load, other)));
}

/** Whether a factory reads `a` in place of `b`, by the value of a placeholder or by its profile. */
function areAlternatives(view: View, a: Load, b: Load): boolean {
  if (a.location === undefined || b.location === undefined) return false;
  if (a.location === b.location) return choiceOf(view, a) !== choiceOf(view, b);
  const [one, other] = [a.factory, b.factory];
  return one.profile !== other.profile && one.host.module === other.host.module && one.name === other.name;
}

/** Whether some start of a program reads `copy` in place of one of `declarers`, and none of those with it. */
export function isLoadedInPlaceOf(view: View, deployment: Deployment, copy: Source, declarers: Source[]): boolean {
  const loadings = declarers.map((each) => loadingOf(view, deployment, each));
  if (loadings.some(({ status }) => status === "unknown") || isTest(view, copy.path)) return false;
  const others = gather(loadings, ({ loads }) => loads);
  return loadingOf(view, deployment, copy).loads.some((load) => {
    const beside = others.filter(({ factory }) => factory === load.factory);
    return (
      isCertain(load) &&
      !load.factory.host.isTest &&
      load.factory.isStray !== true &&
      others.some((other) => areAlternatives(view, load, other)) &&
      beside.every((other) => choiceOf(view, other) !== "" && choiceOf(view, other) !== choiceOf(view, load)) &&
      (beside.length === 0 || choiceOf(view, load) !== "") &&
      gapIn(view, load.factory, "mappers") === undefined
    );
  });
}

/** The loaded file that an unloaded one merely repeats: it has the same namespace, and some of the same ids. */
export function originalOf(view: View, deployment: Deployment, source: Source): Source | undefined {
  const [mapper] = source.mappers;
  if (
    mapper === undefined ||
    mapper.annotated !== undefined ||
    view.pathsWith(Key.namespace(mapper.namespace)).length < 2
  )
    return undefined;
  if (loadingOf(view, deployment, source).status !== "unloaded") return undefined;
  return sourcesAt(view, view.pathsWith(Key.namespace(mapper.namespace))).find((other) => {
    if (other.java !== undefined || other.path === source.path || isTest(view, other.path)) return false;
    return (
      repeats(source, other) &&
      isRelated(view, source.path, other.path) &&
      loadingOf(view, deployment, other).status !== "unloaded"
    );
  });
}

function repeats({ mappers: [copy] }: Source, { mappers: [original] }: Source): boolean {
  let count = 0;
  for (const [kind, ids] of pairs(copy.declared)) {
    for (const [id] of ids) {
      if (original.declared[kind].has(id) && (kind === "statement" || copy.declared.statement.isEmpty())) return true;
      count++;
    }
  }
  return count === 0;
}

/** Whether a factory that serves `from` may load a mapper XML in a jar. */
export function mayLoadFromJar(
  view: View,
  deployment: Deployment,
  from: string,
  path: string,
  namespace: string,
): boolean {
  const factories = isInJar(from) ? deployment.factories : factoriesAround(view, deployment, from);
  const isNamedBy = (factory: Factory, location: Location) =>
    jarPathsAt(view, from, location).includes(path) &&
    (location.scheme === "classpath*" ||
      !view
        .pathsWith(Key.anyMapper)
        .some((own) => locatedLoads(view, deployment, factory, own).some((load) => load.location === location)));
  return (
    jarAndEntryOf(path)[1] === ownPathOf(namespace) ||
    factories.length === 0 ||
    factories.some(
      (factory) =>
        factory.mapperLocations.some((location) => isNamedBy(factory, location)) ||
        gapIn(view, factory, "mappers") !== undefined,
    )
  );
}
