// The files that a `resource`, `url`, `mapperLocations` or `configLocation` names.
import { isOnClasspath, nearest } from "../../application/copies";
import { type Factory, gapIn, locationsOf, pathsAt } from "../../application/factory";
import { jarPathsAt } from "../../application/jars";
import { isLocated, resourcesOf } from "../../application/loading";
import { fixedFolderOf, type Location, locationOf, matchesFileName } from "../../application/locations";
import type { Environment } from "../../application/placeholders";
import { libraryOfPackage } from "../../application/runtime";
import { hidingPlaces } from "../../application/unread";
import { addTo, distinct, gather, preferring } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { below } from "../../base/paths";
import { matches, replaced, stemOf } from "../../base/text";
import { Key } from "../../index/keys";
import { remember, sourcesAt, type View } from "../../index/view";
import { isCodePath } from "../../parser/file-kinds";
import type { Setting } from "../../parser/settings/facts";
import type { Source } from "../../parser/source";
import { attributeTarget, type Binding, found, missing, unknown } from "../binding";
import { deployment, loading } from "../java/deployment";
import { mapperFilesIn, namespaceTarget } from "./namespaces";

export type LocationKind = "mapper" | "config";

interface Use {
  factory?: Factory;
  location: Location;
}

/** The locations that a settings file writes. */
export function locationsIn({ settings }: Source): { location: Setting; of: LocationKind }[] {
  const tagged = (locations: Setting[], of: LocationKind) => locations.map((location) => ({ location, of }));
  return gather(settings?.factories ?? [], (factory) =>
    tagged(factory.mapperLocations, "mapper").concat(tagged(factory.configLocations, "config")),
  );
}

function xmlPaths(view: View, of: LocationKind): string[] {
  return view.pathsWith(of === "mapper" ? Key.anyMapper : Key.anyConfig).filter((path) => !isCodePath(path));
}

/** What a setting comes to in each factory that has it. One that others override is read by itself. */
function usesOf(view: View, setting: Setting, of: LocationKind): Use[] {
  const uses = gather(deployment(view).factories, (factory) =>
    (of === "mapper" ? factory.mapperLocations : factory.configLocations)
      .filter(({ origins }) => origins.some(({ path, from }) => path === setting.path && from === setting.from))
      .map((location): Use => ({ factory, location })),
  );
  const nothingSet: Environment = {
    document: new LuaMap(),
    buildProperty: () => undefined,
    constant: () => undefined,
  };
  return uses.length > 0 ? uses : locationsOf(nothingSet, [setting]).map((location) => ({ location }));
}

/** Where the settings give a placeholder's value: its files, and the alternatives to those. */
function filesAt(view: View, location: Location, of: LocationKind): Source[] {
  const { roots } = deployment(view);
  const sources = sourcesAt(view, pathsAt(view, roots, location, xmlPaths(view, of)));
  if (location.text === location.likelyText) return sources;
  const likely = pathsAt(
    view,
    roots,
    locationOf({ ...location, text: location.likelyText }),
    sources.map(({ path }) => path),
  );
  const namespaces = sourcesAt(view, likely).map(({ mappers }) => mappers[0].namespace);
  return preferring(sources, ({ mappers }) => namespaces.includes(mappers[0].namespace));
}

function unloadedIn(view: View, factory: Factory): Source[] {
  return remember(view, unloadedIn, factory, () => {
    // A path tells of most files that they are loaded, and those need not be read.
    const paths = xmlPaths(view, "mapper").filter((path) => !isLocated(view, deployment(view), path));
    return sourcesAt(view, paths).filter((source) => {
      const { status, judges } = loading(view, source);
      return status === "unloaded" && judges.includes(factory);
    });
  });
}

function isSurelyEmpty(view: View, { factory, location }: Use, of: LocationKind): boolean {
  if (factory === undefined || factory.whyIgnored !== undefined || location.isOpen || location.scheme === "file")
    return false;
  if (of !== "mapper" || factory.isStray === true || location.pattern.startsWith("WEB-INF/")) return false;
  if (gapIn(view, factory, "mappers") !== undefined || hidingPlaces(view, deployment(view)).length > 0) return false;
  const isSkipped = pathsAt(view, deployment(view).roots, location, view.pathsWith(Key.anySkipped)).length > 0;
  if (isSkipped || view.has(Key.skipped(stemOf(location.pattern))) || matches(location.pattern, "^%a+:")) return false;
  const { runtime } = factory.host;
  const folder = fixedFolderOf(location);
  if (!runtime.isTold || libraryOfPackage(runtime, replaced(folder, "/", ".")) !== undefined) return false;
  const unloaded = unloadedIn(view, factory);
  // A file in the pattern's own folder is the one to mend, and has the finding.
  const names = gather(unloaded, ({ path }) => resourcesOf(view, deployment(view), path));
  if (location.isPattern && names.some(({ name }) => below(folder, name) !== undefined)) return false;
  // A file that nothing loads shows that the location was not meant for a library's.
  return runtime.unread.length === 0 || unloaded.length > 0;
}

/** A file that the build leaves off the classpath is the cause then, and has a finding of its own. */
function isMeantForUncopied(view: View, location: Location): boolean {
  const mayBeMovedThere = (path: string) =>
    matchesFileName(location, path) &&
    resourcesOf(view, deployment(view), path).some(({ mayMove }) => mayMove === true);
  if (xmlPaths(view, "mapper").some((path) => mayBeMovedThere(path))) return true;
  const anywhere = locationOf({ text: `file:${location.pattern}`, likelyText: "", origins: [], isOpen: false });
  const paths = pathsAt(view, deployment(view).roots, anywhere, xmlPaths(view, "mapper"));
  return paths.some((path) => resourcesOf(view, deployment(view), path).length === 0);
}

/** Whether `bindLocation` would find a file of the project. It reads one, where that reads them all. */
export function locatesFile(view: View, setting: Setting, of: LocationKind): boolean {
  return usesOf(view, setting, of).some(({ location }) =>
    pathsAt(view, deployment(view).roots, location, xmlPaths(view, of)).some(
      (path) => view.sourceAt(path)?.mappers[0] !== undefined,
    ),
  );
}

export function bindLocation(view: View, setting: Setting, of: LocationKind): Binding {
  const uses = usesOf(view, setting, of);
  const locations = distinct(
    uses.map(({ location }) => location),
    ({ text, likelyText }) => text + likelyText,
  );
  const targets = gather(locations, (location) => {
    const copies = new LuaMap<string, { source: Source }[]>();
    const names: string[] = [];
    for (const source of preferring(filesAt(view, location, of), ({ path }) =>
      isOnClasspath(view, setting.path, path),
    )) {
      breathe();
      const name = location.isPattern ? (resourcesOf(view, deployment(view), source.path)[0]?.name ?? source.path) : "";
      if (!copies.has(name)) names.push(name);
      addTo(copies, name, { source });
    }
    return gather(names, (name) =>
      gather(nearest(view, setting.path, copies.get(name) ?? []), ({ source }) =>
        source.mappers.map((mapper) => attributeTarget({ source, mapper }, mapper.root, "namespace")),
      ),
    );
  });
  if (targets.length > 0) return found(targets);
  const inJars = sourcesAt(
    view,
    gather(locations, (location) => jarPathsAt(view, setting.path, location)),
  );
  if (inJars.length > 0) return found(gather(inJars, mapperFilesIn).map((file) => namespaceTarget(file)));
  const reason = `no ${of} file of the project is at ${locations[0]?.likelyText ?? setting.name}`;
  const made = uses.filter(({ factory }) => factory?.whyIgnored === undefined && factory?.host.isTest !== true);
  const isOwnFault = made.every(({ location: { origins } }) => origins[origins.length - 1].path === setting.path);
  const isSure =
    made.length > 0 &&
    isOwnFault &&
    made.every((use) => isSurelyEmpty(view, use, of) && !isMeantForUncopied(view, use.location));
  return isSure ? missing("unknown-location", reason) : unknown(reason);
}
