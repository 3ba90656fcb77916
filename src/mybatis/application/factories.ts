// Every session factory of a project, and every scan for mapper interfaces.
import { distinct, gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { afterLast, stemOf } from "../base/text";
import { Key } from "../index/keys";
import { remember, sourcesWith, type View } from "../index/view";
import type { Document } from "../parser/settings/document";
import { type FactorySettings, leaveOpen, type Scan } from "../parser/settings/facts";
import { documentsOf, type Source } from "../parser/source";
import { bootFactoriesOf, isStockPrefix, overrideGap, type Start } from "./boot";
import { type Factory, factoryOf, locationsOf } from "./factory";
import {
  additionsIn,
  holds,
  type Host,
  hostAt,
  isBootFile,
  type Program,
  programsOf,
  settingsOfKind,
  setUpSources,
  whyLibrary,
} from "./programs";
import { buildOf, buildProperty } from "./module-build";
import { type Environment, filledIn, packagesIn } from "./placeholders";
import { profilesOf } from "./profiles";
import { type ResourceRoots, resourceRoots } from "./resources";

export interface FilledScan extends Omit<Scan, "packages"> {
  path: string;
  packages: string[];
}

/** Plain data, so that it can outlive its view. */
export interface Deployment {
  roots: ResourceRoots;
  factories: Factory[];
  scans: FilledScan[];
}

interface Context extends Deployment {
  view: View;
  sources: Source[];
  constant: Environment["constant"];
  /** The settings files that some program reads. */
  read: LuaSet<string>;
}

function environmentOf({ view, constant }: Context, host: Host, document: Document = new LuaMap()): Environment {
  return { document, constant, buildProperty: (name) => buildProperty(buildOf(view, host.module), name) };
}

/** Profiles mostly differ in what does not concern us. */
function identityOf({
  kind,
  name,
  path,
  mapperLocations,
  configLocations,
  aliasPackages,
  variables,
  numbersArguments,
  hasCustomLanguage,
}: Factory): string {
  const values = gather(aliasPackages.concat(mapperLocations, configLocations), ({ text, likelyText, origins }) =>
    [text, likelyText].concat(origins.map((each) => `${each.path}:${each.from}`)),
  );
  return [kind, name, path, tostring(numbersArguments), tostring(hasCustomLanguage)]
    .concat(
      values,
      variables.map((each) => `${each.path}:${each.from}`),
    )
    .join("\n");
}

function addScans(context: Context, source: Source, environment: Environment): void {
  for (const scan of source.settings?.scans ?? []) {
    const filled = gather(scan.packages, (setting) => filledIn(environment, setting, false)).filter(
      ({ isOpen }) => !isOpen,
    );
    context.scans.push({ ...scan, path: source.path, packages: gather(filled, packagesIn) });
  }
}

function addProgram(context: Context, program: Program): void {
  const { view, roots } = context;
  const sources = context.sources.filter(({ path }) => holds(view, program, path));
  const bare = environmentOf(context, program);
  const profiles = profilesOf(
    { view, roots, host: program, locationsOf: (setting) => locationsOf(bare, [setting]) },
    gather(sources, ({ settings }) => settings?.propertyFiles ?? []),
  );
  for (const path of profiles.paths) context.read.add(path);
  const additions = additionsIn(view, sources);
  const factories = gather(profiles.choices, ({ name, document }) => {
    breathe();
    const environment = environmentOf(context, program, document);
    const start: Start = { view, roots, program, sources, profiles, environment };
    const beans = settingsOfKind(sources, "bean").map((bean) => {
      const factory = factoryOf(view, roots, program, [bean].concat(additions), environment);
      const usesSettings = factory.aliasPackages
        .concat(factory.mapperLocations)
        .some(({ origins }) => origins.length > 1);
      const gap = usesSettings ? overrideGap(start) : undefined;
      if (gap !== undefined) leaveOpen(factory, gap);
      if (bean.isUnconditional === false && !program.isBootMain && !profiles.hasBootFile)
        leaveOpen(factory, "it may be a library's default, which an application replaces");
      return factory;
    });
    const all = beans.concat(bootFactoriesOf(start));
    for (const factory of all) factory.profile = name === profiles.choices[0].name ? undefined : name;
    return all;
  });
  const { insider } = program.runtime;
  const doubt = program.doubt ?? (insider && `${insider.name} may set MyBatis up`);
  for (const factory of distinct(factories, identityOf)) {
    if (doubt !== undefined) leaveOpen(factory, doubt);
    context.factories.push(factory);
  }
  const environment = environmentOf(context, program, profiles.choices[0].document);
  for (const source of sourcesWith(view, Key.anyScan))
    if (holds(view, program, source.path)) addScans(context, source, environment);
}

/** A config file that no factory names is read by code, if there is code that could. */
function addLoneConfig(context: Context, config: FactorySettings, made: Factory[]): void {
  const { view, roots } = context;
  const host = hostAt(view, config.path);
  const additions = remember(view, addLoneConfig, host.modules, () =>
    additionsIn(
      view,
      context.sources.filter(({ path }) => holds(view, host, path)),
    ),
  );
  const factory = factoryOf(view, roots, host, [config].concat(additions), environmentOf(context, host));
  const around = made.filter(
    (each) => each.whyIgnored === undefined && !each.host.isTest && holds(view, each.host, config.path),
  );
  const hasReader = context.sources.some(({ settings }) => settings?.buildsFactory === true);
  if (around.length > 0 && !hasReader && around.every(({ gaps }) => (gaps.mappers ?? gaps.aliases) === undefined))
    factory.whyIgnored = `no setting names ${afterLast(config.path, "/")}`;
  const isListed = factory.mapperLocations.length > 0 || factory.registersInterfaces === true;
  const doubt = host.isTest
    ? "a test may set anything"
    : !isListed
      ? "it lists no mappers, so code must add them"
      : (whyLibrary(view, host) ?? (host.runtime.insider && `${host.runtime.insider.name} may set MyBatis up`));
  if (doubt !== undefined) leaveOpen(factory, doubt);
  context.factories.push(factory);
}

/** Settings that no program is seen to use: in a file that code may read, or in a library's code. */
function addStrays(context: Context, source: Source): void {
  const { view, roots } = context;
  const own = settingsOfKind([source], "addition").concat(
    context.read.has(source.path) ? [] : settingsOfKind([source], "boot"),
  );
  for (const settings of own) {
    const host = hostAt(view, source.path);
    const document = settings.kind === "boot" ? documentsOf(source)[0] : undefined;
    const factory = factoryOf(view, roots, host, [settings], environmentOf(context, host, document));
    if (settings.kind === "addition") factory.whyIgnored = `${stemOf(source.path)} only changes other factories`;
    else {
      // Boot's own keys in a file of Boot's own name can only replace those of a program.
      if (!isBootFile(source.path) || !isStockPrefix(settings.name))
        leaveOpen(factory, `no program of the project is seen to read ${source.path}`);
      factory.isStray = true;
    }
    context.factories.push(factory);
  }
}

export function deploymentOf(view: View, constant: Environment["constant"]): Deployment {
  const sources = setUpSources(view);
  const context: Context = {
    view,
    sources,
    constant,
    roots: resourceRoots(view),
    factories: [],
    scans: [],
    read: new LuaSet(),
  };
  for (const program of programsOf(view)) addProgram(context, program);
  const made = context.factories.slice();
  const named = new LuaSet<string>();
  for (const { configPaths } of made.filter(({ whyIgnored }) => whyIgnored === undefined))
    for (const path of configPaths) named.add(path);
  for (const config of settingsOfKind(sources, "config"))
    if (!named.has(config.path)) addLoneConfig(context, config, made);
  for (const source of sources) addStrays(context, source);
  for (const source of sourcesWith(view, Key.anyScan)) {
    if (!context.scans.some(({ path }) => path === source.path))
      addScans(context, source, environmentOf(context, hostAt(view, source.path)));
  }
  return { roots: context.roots, factories: context.factories, scans: context.scans };
}
