// One session factory, as one program makes it: with its placeholders filled and its config file read.
import { gather } from "../base/lists";
import { joined } from "../base/paths";
import { afterLast, beforeLast } from "../base/text";
import { Key } from "../index/keys";
import { sourcesAt, type View } from "../index/view";
import { type FactorySettings, type Flavour, type Gaps, leaveOpen, type Setting } from "../parser/settings/facts";
import { nearest } from "./copies";
import type { Host } from "./programs";
import { askJars, jarPathsAt } from "./jars";
import { isCommonLibrary, mayConfigureSpring } from "./libraries";
import { type Location, locationOf, matchesFileName, matchesOnDisk, matchesResource } from "./locations";
import { type Environment, type Filled, filledIn } from "./placeholders";
import { type ResourceRoots, resourcesAt } from "./resources";
import type { Runtime } from "./runtime";

/** Plain data, so that it can outlive its view. */
export interface Factory extends Pick<
  FactorySettings,
  | "kind"
  | "name"
  | "path"
  | "aliases"
  | "aliasSuperType"
  | "variables"
  | "hasCustomLanguage"
  | "numbersArguments"
  | "registersInterfaces"
> {
  host: Host;
  profile?: string;
  flavour?: Flavour;
  mapperLocations: Location[];
  configLocations: Location[];
  /** The config files that it reads. */
  configPaths: string[];
  aliasPackages: Filled[];
  /** Why it is never made. Navigation still follows it where no other factory explains a name. */
  whyIgnored?: string;
  /** Its settings belong to no program that we can tell, so they may be meant for any. */
  isStray?: boolean;
  /** Its keys leave room for the defaults of a library. */
  takesDefaults?: boolean;
  /** Ask `gapIn`, which also looks into jars. */
  gaps: Gaps;
}

/** Where a library's jar is there, it tells. */
function libraryThatSetsUp(view: View, { module, unread }: Runtime): string | undefined {
  if (unread.length === 0) return undefined;
  const from = joined(module, "pom.xml") ?? "";
  const jar = askJars(view, from, "setUp").find((each) => !isCommonLibrary(beforeLast(each, "/")));
  const unseen = unread.find(
    (each) => mayConfigureSpring(each) && askJars(view, from, "artifact", each.name).length === 0,
  );
  return jar === undefined ? unseen?.name : afterLast(jar, "/");
}

/** Why the sources do not tell all of a factory's mappers or aliases. It may read jars, so ask it last. */
export function gapIn(view: View, { gaps, takesDefaults, host }: Factory, fact: keyof Gaps): string | undefined {
  if (gaps[fact] !== undefined || takesDefaults !== true) return gaps[fact];
  const library = libraryThatSetsUp(view, host.runtime);
  return library === undefined ? undefined : `${library} may set MyBatis up`;
}

export function locationsOf(environment: Environment, settings: Setting[]): Location[] {
  return gather(settings, (setting) => filledIn(environment, setting, true)).map((filled) => locationOf(filled));
}

/** Adds what a config file, or code that changes the factory, says. */
function addSettings(factory: Factory, settings: FactorySettings, environment: Environment): void {
  const isAddition = settings.kind === "addition";
  const marked = (values: Setting[]) =>
    isAddition ? values.map((value) => ({ ...value, isApproximate: true })) : values;
  const mappers = locationsOf(environment, marked(settings.mapperLocations));
  const configs = locationsOf(environment, settings.configLocations);
  const packages = gather(settings.aliasPackages, (setting) => filledIn(environment, setting, false));
  factory.mapperLocations = factory.mapperLocations.concat(mappers);
  factory.configLocations = factory.configLocations.concat(configs);
  factory.aliasPackages = factory.aliasPackages.concat(
    isAddition ? packages.map((each) => ({ ...each, branch: -1 })) : packages,
  );
  factory.aliases = factory.aliases.concat(settings.aliases);
  factory.variables = factory.variables.concat(settings.variables);
  factory.aliasSuperType ??= settings.aliasSuperType;
  factory.hasCustomLanguage ||= settings.hasCustomLanguage;
  factory.numbersArguments ||= settings.numbersArguments;
  factory.registersInterfaces ||= settings.registersInterfaces;
  const whyOpen = (values: Filled[]) => {
    const open = values.find(({ isOpen }) => isOpen);
    return open && `the sources do not tell all of ${open.text === "${?}" ? `a value in ${settings.name}` : open.text}`;
  };
  factory.gaps.mappers ??= settings.gaps.mappers ?? whyOpen(mappers.concat(configs));
  factory.gaps.aliases ??= settings.gaps.aliases ?? whyOpen(packages.concat(configs));
}

/** The files among `paths` that a location names, in any module. */
export function pathsAt(view: View, roots: ResourceRoots, location: Location, paths: string[]): string[] {
  return paths.filter(
    (path) =>
      matchesFileName(location, path) &&
      (matchesOnDisk(location, path) ||
        resourcesAt(view, roots, path).some((resource) => matchesResource(location, resource))),
  );
}

export function factoryOf(
  view: View,
  roots: ResourceRoots,
  host: Host,
  settings: FactorySettings[],
  environment: Environment,
): Factory {
  const [{ kind, name, path, flavour = host.runtime.flavour }] = settings;
  const factory: Factory = {
    kind,
    name,
    path,
    flavour,
    host,
    aliases: [],
    variables: [],
    mapperLocations: [],
    configLocations: [],
    configPaths: [],
    aliasPackages: [],
    gaps: {},
  };
  for (const each of settings) addSettings(factory, each, environment);
  for (const location of factory.configLocations.slice()) {
    const own = pathsAt(view, roots, location, view.pathsWith(Key.anyConfig));
    const found = sourcesAt(view, own.length > 0 ? own : jarPathsAt(view, path, location)).map((source) => ({
      source,
    }));
    if (found.length === 0) leaveOpen(factory, `no config file of the project is at ${location.text}`);
    const chosen = location.isPattern ? found : nearest(view, path, found);
    for (const { source } of chosen) {
      factory.configPaths.push(source.path);
      const before = factory.mapperLocations.length;
      for (const each of source.settings?.factories ?? []) addSettings(factory, each, environment);
      // Only one of several config files is read.
      if (chosen.length > 1)
        for (const added of factory.mapperLocations.slice(before)) added.branch = -factory.configPaths.length;
    }
  }
  return factory;
}
