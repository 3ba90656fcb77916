// The factory that a Spring Boot starter makes from its keys.
import { joined } from "../base/paths";
import { afterLast, beforeLast, includes } from "../base/text";
import type { View } from "../index/view";
import { bootFactories } from "../parser/settings/boot";
import { textOf } from "../parser/settings/document";
import { emptyFactory, type FactorySettings, leaveOpen } from "../parser/settings/facts";
import type { Source } from "../parser/source";
import { type Factory, factoryOf, locationsOf, pathsAt } from "./factory";
import { additionsIn, type Program, settingsOfKind } from "./programs";
import { DISTRIBUTIONS, FLAVOUR_NAMES } from "./libraries";
import { locationOf } from "./locations";
import { moduleOf } from "./modules";
import type { Environment } from "./placeholders";
import type { Profiles } from "./profiles";
import type { ResourceRoots } from "./resources";

/** A program with its set-up files, as one profile starts it. */
export interface Start {
  view: View;
  roots: ResourceRoots;
  program: Program;
  sources: Source[];
  profiles: Profiles;
  environment: Environment;
}

/** Why Boot's keys may have other values than its files give. */
export function overrideGap({ program: { runtime }, sources, profiles }: Start): string | undefined {
  if (runtime.settingsClient !== undefined) return `${runtime.settingsClient.name} fetches settings from a server`;
  const code = sources.find((source) => source.settings?.changesEnvironment === true);
  return code === undefined ? profiles.gap : `${afterLast(code.path, "/")} changes the settings`;
}

function noteGaps(
  start: Start,
  factory: Factory,
  { mapperLocations, aliasPackages, configLocations }: FactorySettings,
): void {
  const { program, profiles } = start;
  const hasStarter = program.runtime.starters.length > 0;
  const isSpelledOut = mapperLocations.length + configLocations.length > 0;
  const gap =
    overrideGap(start) ??
    (profiles.hasBootFile ? undefined : "the program has no application.yml or application.properties") ??
    (hasStarter || isSpelledOut ? undefined : "the build does not tell which starter reads the settings");
  if (gap !== undefined) leaveOpen(factory, gap);
  if (mapperLocations.length === 0) factory.gaps.mappers ??= profiles.gapInUnset;
  if (aliasPackages.length === 0) factory.gaps.aliases ??= profiles.gapInUnset;
  // A key that is set beats whatever default a library's own starter brings.
  factory.takesDefaults = !isSpelledOut || !hasStarter;
}

/** The Spring XML that the program's own classes bring in, directly or through other files. */
function importedPaths({ view, roots, program, sources, environment }: Start): string[] {
  const xml = sources.filter(({ java }) => java === undefined);
  const reached = sources.filter(({ java, path }) => java !== undefined && moduleOf(view, path) === program.module);
  for (const { settings, path } of reached) {
    for (const location of locationsOf(environment, settings?.imports ?? [])) {
      const named = pathsAt(
        view,
        roots,
        location,
        xml.map((each) => each.path),
      );
      const beside = location.scheme === "none" ? joined(beforeLast(path, "/"), location.text) : undefined;
      for (const source of location.isOpen ? [] : xml)
        if ((named.includes(source.path) || source.path === beside) && !reached.includes(source)) reached.push(source);
    }
  }
  return reached.map(({ path }) => path);
}

/** Why the starter makes no factory at all. */
function whyIdle(start: Start, hasKeys: boolean): string | undefined {
  const { sources, environment } = start;
  const imported = importedPaths(start);
  // A bean that we cannot follow may well read the keys itself.
  const ownBean = settingsOfKind(sources, "bean").find(
    ({ isUnconditional, path, gaps }) =>
      isUnconditional === true && imported.includes(path) && (!hasKeys || (gaps.mappers ?? gaps.aliases) === undefined),
  );
  if (ownBean !== undefined) return `${ownBean.name} makes the factory, so Spring Boot ignores its own keys`;
  const excluded = environment.document.get("spring.autoconfigure.exclude");
  const isExcluded =
    sources.some(({ settings }) => settings?.excludesStarter === true) ||
    (excluded !== undefined && includes(textOf(excluded), ".Mybatis"));
  return isExcluded && !hasKeys && start.program.runtime.starters.length === 1
    ? "the starter is turned off"
    : undefined;
}

export function bootFactoriesOf(start: Start): Factory[] {
  const { view, roots, program, sources, profiles, environment } = start;
  const { starters, insider } = program.runtime;
  const written = bootFactories(environment.document);
  // Of several starters, only the first makes a factory.
  const implied = (program.isBootMain || profiles.hasBootFile ? starters.slice(0, 1) : [])
    .filter(({ prefix }) => !written.some(({ name }) => name === prefix))
    .map(({ prefix }) => emptyFactory("boot", prefix, profiles.paths[0] ?? program.module));
  return written.concat(implied).map((settings) => {
    const factory = factoryOf(view, roots, program, [settings].concat(additionsIn(view, sources)), environment);
    const readers = (starters.length > 0 ? starters : DISTRIBUTIONS).filter(({ prefix }) => prefix === settings.name);
    const { defaultLocation } = readers[0] ?? {};
    if (settings.name !== "mybatis" && readers.length > 0) factory.flavour = readers[0].flavour;
    if (defaultLocation !== undefined && settings.mapperLocations.length === 0)
      factory.mapperLocations.push(
        locationOf({ text: defaultLocation, likelyText: defaultLocation, origins: [], isOpen: false }),
      );
    if (!isStockPrefix(settings.name)) {
      leaveOpen(factory, `code reads the keys under ${settings.name}`);
      return factory;
    }
    noteGaps(start, factory, settings);
    factory.whyIgnored = whyIdle(start, written.includes(settings));
    if (readers.length === 0 && insider === undefined)
      factory.whyIgnored ??= `the starter of ${FLAVOUR_NAMES[starters[0].flavour]} reads other keys`;
    return factory;
  });
}

export function isStockPrefix(name: string): boolean {
  return DISTRIBUTIONS.some(({ prefix }) => prefix === name);
}
