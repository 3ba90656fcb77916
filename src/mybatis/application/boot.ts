// The factory that a Spring Boot starter makes from its keys.
import { distinct } from "../base/lists";
import { afterLast } from "../base/text";
import type { View } from "../index/view";
import { bootFactories } from "../parser/settings/boot";
import { emptyFactory, type FactorySettings, leaveOpen } from "../parser/settings/facts";
import type { Source } from "../parser/source";
import { type Factory, factoryOf } from "./factory";
import { additionsIn, type Program, settingsOfKind } from "./hosts";
import { DISTRIBUTIONS, FLAVOUR_NAMES, mayConfigureSpring } from "./libraries";
import { locationOf } from "./locations";
import { moduleOf } from "./modules";
import type { Environment } from "./placeholders";
import type { Profiles } from "./profiles";
import type { ResourceRoots } from "./resources";

/** Why Boot's keys may have other values than its files give. */
export function bootGap(
  { runtime }: Program,
  sources: Source[],
  profiles: Profiles,
  settings: FactorySettings,
): string | undefined {
  if (runtime.settingsClient !== undefined) return `${runtime.settingsClient.name} fetches settings from a server`;
  const code = sources.find((source) => source.settings?.changesEnvironment === true);
  if (code !== undefined) return `${afterLast(code.path, "/")} changes the settings`;
  if (!profiles.hasBootFile) return "the program has no application.yml or application.properties";
  if (profiles.gap !== undefined) return profiles.gap;
  const isSpelledOut = settings.mapperLocations.length + settings.configLocations.length > 0;
  if (runtime.starters.length === 0 && !isSpelledOut) return "the build does not tell which starter reads the settings";
  // A key that is set beats whatever default a library's own starter brings.
  const other =
    isSpelledOut && runtime.starters.length > 0
      ? undefined
      : runtime.unread.find((library) => mayConfigureSpring(library));
  return other && `${other.name} may set MyBatis up`;
}

export function bootFactoriesOf(
  view: View,
  roots: ResourceRoots,
  program: Program,
  sources: Source[],
  profiles: Profiles,
  environment: Environment,
): Factory[] {
  const { starters } = program.runtime;
  const written = bootFactories(environment.document);
  const isBoot = program.isBootMain || profiles.hasBootFile;
  const implied = distinct(isBoot ? starters.map(({ prefix }) => prefix) : []).filter(
    (prefix) => !written.some(({ name }) => name === prefix),
  );
  const ownBean = settingsOfKind(sources, "bean").find(
    (bean) =>
      bean.isUnconditional === true &&
      moduleOf(view, bean.path) === program.module &&
      bean.gaps.mappers === undefined &&
      bean.gaps.aliases === undefined,
  );
  return written
    .concat(implied.map((prefix) => emptyFactory("boot", prefix, profiles.paths[0] ?? program.module)))
    .map((settings) => {
      const factory = factoryOf(view, roots, program, [settings].concat(additionsIn(view, sources)), environment);
      const readers = (starters.length > 0 ? starters : DISTRIBUTIONS).filter(({ prefix }) => prefix === settings.name);
      const isStock = DISTRIBUTIONS.some(({ prefix }) => prefix === settings.name);
      const { defaultLocation } = readers[0] ?? {};
      if (settings.name !== "mybatis" && readers.length > 0) factory.flavour = readers[0].flavour;
      if (defaultLocation !== undefined && settings.mapperLocations.length === 0)
        factory.mapperLocations.push(
          locationOf({ text: defaultLocation, likelyText: defaultLocation, origins: [], isOpen: false }),
        );
      const gap = isStock
        ? bootGap(program, sources, profiles, settings)
        : `code reads the keys under ${settings.name}`;
      if (gap !== undefined) leaveOpen(factory, gap);
      if (isStock && ownBean !== undefined)
        factory.whyIgnored = `${ownBean.name} makes the factory, so Spring Boot ignores its own keys`;
      else if (isStock && readers.length === 0 && program.runtime.insider === undefined)
        factory.whyIgnored = `the starter of ${FLAVOUR_NAMES[starters[0].flavour]} reads other keys`;
      return factory;
    });
}
