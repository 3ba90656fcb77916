// The values that Spring sees in one program, for each profile that it may be started with.
import { distinct, gather, listOf, lowest } from "../base/lists";
import { breathe } from "../base/pacing";
import { afterLast, capture, includes, matches, replaced } from "../base/text";
import { Key } from "../index/keys";
import { sourcesAt, type View } from "../index/view";
import { type Document, itemsOf } from "../parser/settings/document";
import { relaxedKey, type Setting } from "../parser/settings/facts";
import { documentsOf } from "../parser/source";
import { holds, type Host, isBootFile } from "./programs";
import { REMOTE_KEYS } from "./libraries";
import { type Location, matchesFileName, matchesResource } from "./locations";
import { isTest, moduleOf } from "./modules";
import { type ResourceRoots, resourcesAt } from "./resources";

/** One document. A later one overrides an earlier. */
interface Layer {
  document: Document;
  /** It counts under any of these, or always where there is none. */
  profiles: string[];
}

export interface Profiles {
  /** The one that is active by default comes first. */
  choices: { name: string; document: Document }[];
  /** The files that were read. */
  paths: string[];
  hasBootFile: boolean;
  /** Why there may be more settings than these. */
  gap?: string;
  /** Why a key that these leave out may still have a value. */
  gapInUnset?: string;
}

/** @noSelf */
export interface Finder {
  view: View;
  roots: ResourceRoots;
  host: Host;
  locationsOf: (setting: Setting) => Location[];
}

function valuesOf(document: Document, key: string): string[] {
  return gather(listOf(document.get(key)), itemsOf).map(({ name }) => name);
}

/** Of several files with one name on the classpath, the program's own comes first, and its tests' before that. */
function firstOnClasspath({ view, host }: Finder, paths: string[]): string[] {
  return lowest(paths, (path) => (moduleOf(view, path) !== host.module ? 2 : isTest(view, path) ? 0 : 1)).slice(0, 1);
}

function filesAt(finder: Finder, setting: Setting): string[] {
  const { view, roots, host } = finder;
  return gather(finder.locationsOf(setting), (location) => {
    const paths = view
      .pathsWith(Key.anyProperties)
      .filter(
        (path) =>
          matchesFileName(location, path) &&
          holds(view, host, path) &&
          resourcesAt(view, roots, path).some((resource) => matchesResource(location, resource)),
      );
    return location.isPattern ? paths : firstOnClasspath(finder, paths);
  });
}

/** From the weakest to the strongest. */
function bootFiles(finder: Finder): string[] {
  const { view, roots, host } = finder;
  const byName = new LuaMap<string, string[]>();
  const names: string[] = [];
  const [guessed, placedNames] = [new LuaSet<string>(), new LuaSet<string>()];
  for (const path of view.pathsWith(Key.anyProperties)) {
    if (!isBootFile(path) || !holds(view, host, path)) continue;
    const resource = resourcesAt(view, roots, path).find(
      ({ name, isRootUnknown }) => isRootUnknown === true || !includes(replaced(name, "^config/", ""), "/"),
    );
    if (resource === undefined) continue;
    const fileName = afterLast(path, "/");
    if (resource.isRootUnknown === true || resource.mayMove === true) guessed.add(path);
    else placedNames.add(fileName);
    const rank = [
      fileName.startsWith("application"),
      includes(fileName, "-"),
      resource.name.startsWith("config/"),
      fileName.endsWith(".properties"),
    ];
    const name = rank.map((isStronger) => (isStronger ? "1" : "0")).join("") + fileName;
    if (!byName.has(name)) names.push(name);
    byName.set(name, (byName.get(name) ?? []).concat([path]));
  }
  table.sort(names);
  // A copy for the installer does not take the place of the file on the classpath.
  const isCopy = (path: string) => guessed.has(path) && placedNames.has(afterLast(path, "/"));
  return gather(names, (name) =>
    firstOnClasspath(
      finder,
      (byName.get(name) ?? []).filter((path) => !isCopy(path)),
    ),
  );
}

function addLayers(finder: Finder, into: Profiles, layers: Layer[], path: string, outerProfiles: string[]): void {
  if (into.paths.includes(path)) return;
  into.paths.push(path);
  const sources = sourcesAt(finder.view, [path]);
  const documents = gather(sources, documentsOf);
  if (sources.some(({ skipped, isCut }) => skipped !== undefined || isCut === true))
    into.gap ??= `${path} is not read whole`;
  for (const document of documents) {
    breathe();
    const own = valuesOf(document, "spring.config.activate.onprofile").concat(valuesOf(document, "spring.profiles"));
    const profiles = own.length > 0 ? own : outerProfiles;
    layers.push({ document, profiles });
    for (const [key] of document) {
      if (REMOTE_KEYS.some((prefix) => key.startsWith(prefix)) && !key.endsWith(".enabled"))
        into.gap ??= `${path} takes settings from elsewhere`;
    }
    for (const item of gather(listOf(document.get("spring.config.import")), itemsOf)) {
      const imported = filesAt(finder, { ...item, name: replaced(item.name, "^optional:", "") });
      if (imported.length === 0) into.gap ??= `${path} imports settings from ${item.name}`;
      for (const file of imported) addLayers(finder, into, layers, file, profiles);
    }
  }
}

function merged(layers: Layer[], active: string[]): Document {
  const document: Document = new LuaMap();
  for (const layer of layers) {
    if (layer.profiles.length > 0 && !layer.profiles.some((name) => active.includes(name))) continue;
    for (const [key, property] of layer.document) document.set(key, property);
    breathe();
  }
  return document;
}

/** Each adds as many factories. */
const MOST_PROFILES = 50;

export function profilesOf(finder: Finder, propertyFiles: Setting[]): Profiles {
  const files = bootFiles(finder);
  const profiles: Profiles = { choices: [], paths: [], hasBootFile: files.length > 0 };
  const layers: Layer[] = [];
  for (const path of gather(propertyFiles, (setting) => filesAt(finder, setting)))
    addLayers(finder, profiles, layers, path, []);
  for (const path of files)
    addLayers(finder, profiles, layers, path, listOf(capture(afterLast(path, "/"), "^%a+%-(.+)%.")));

  const base = merged(layers, []);
  const named = distinct(gather(layers, (layer) => layer.profiles));
  const byDefault = valuesOf(base, "spring.profiles.active");
  const absent = byDefault.find((name) => !matches(name, "[$@]") && !named.includes(name));
  if (absent !== undefined) profiles.gapInUnset = `no file has the settings of the active profile ${absent}`;
  if (named.length > MOST_PROFILES) profiles.gap ??= `there are over ${MOST_PROFILES} profiles`;
  const choose = (chosen: string[]) => {
    const grouped = chosen.concat(
      gather(chosen, (name) => valuesOf(base, `spring.profiles.group.${relaxedKey(name)}`)),
    );
    const included = gather([base, merged(layers, grouped)], (document) =>
      valuesOf(document, "spring.profiles.include"),
    );
    profiles.choices.push({ name: chosen.join(", "), document: merged(layers, grouped.concat(included)) });
  };
  const isLeftToBuild = named.length > 0 && byDefault.some((name) => matches(name, "[$@]"));
  if (!isLeftToBuild) choose(byDefault.length > 0 ? byDefault : ["default"]);
  for (const name of named.slice(0, MOST_PROFILES)) choose([name]);
  return profiles;
}
