// What a module's libraries mean for its mappers: which MyBatis runs them, and what the sources cannot show.
import { gather, listOf } from "../base/lists";
import { capture, includes, wordSet } from "../base/text";
import { remember, type View } from "../index/view";
import type { Artifact } from "../parser/build/facts";
import type { Flavour } from "../parser/settings/facts";
import { classpathOf, type Resolved, versionOf } from "./dependencies";
import {
  type Distribution,
  distributionOf,
  DISTRIBUTIONS,
  fetchesSettings,
  holdsNoMappers,
  isPlainParent,
  versionNumber,
} from "./libraries";
import { buildOf, withProperties } from "./module-build";

export interface Runtime {
  /** With no build file, any library may be there. */
  isTold: boolean;
  flavour?: Flavour;
  /** As `versionNumber` gives it. From a starter it is only the last step of `Since` that was passed. */
  version?: number;
  /** Where several libraries bring MyBatis, the newest that one of them may bring. */
  newestVersion: number;
  /** The library that tells the flavour and the version. */
  shownAs?: string;
  starters: Distribution[];
  /** Libraries that we cannot read, and that may hold mappers or the classes of aliases. */
  unread: Artifact[];
  /** One of those that may well set MyBatis up: it is of the project's own family, or is named for MyBatis. */
  insider?: Artifact;
  settingsClient?: Artifact;
}

/** Hosts and foundations, under whose groups unrelated projects live side by side. */
const UMBRELLAS = wordSet("com.github io.github com.gitee io.gitee org.apache org.eclipse org.dromara");

/** `com.acme` of `com.acme.shop`. */
export function familyOf(group: string): string {
  const domain = capture(group, "^[^.]+%.[^.]+") ?? group;
  return (UMBRELLAS.has(domain) ? capture(group, "^[^.]+%.[^.]+%.[^.]+") : undefined) ?? domain;
}

function versionFrom(view: View, libraries: Resolved[]): Pick<Runtime, "version" | "shownAs"> {
  const core = libraries.find(({ name }) => name === "mybatis");
  const bringer = core ?? libraries.find((library) => distributionOf(library) !== undefined);
  if (bringer === undefined) return {};
  // A managed version beats the one that a starter brings.
  const managed = core === undefined ? versionOf(view, { name: "mybatis", of: bringer.of }) : undefined;
  const written = managed ?? versionOf(view, bringer);
  const own = versionNumber(written);
  if (own === undefined) return { shownAs: bringer.name };
  if (core !== undefined || managed !== undefined) return { version: own, shownAs: `mybatis ${written ?? ""}` };
  const steps = (distributionOf(bringer)?.brings ?? []).filter(([since]) => own >= since);
  return { version: steps[steps.length - 1]?.[1], shownAs: `${bringer.name} ${written ?? ""}` };
}

function newestVersionFrom(view: View, libraries: Resolved[]): number {
  const cores = libraries.filter(({ name }) => name === "mybatis");
  const bringers = cores.concat(libraries.filter((library) => distributionOf(library) !== undefined));
  let newest = bringers.length === 0 ? math.huge : 0;
  for (const bringer of bringers) newest = math.max(newest, versionFrom(view, [bringer]).version ?? math.huge);
  return newest;
}

export function runtimeOf(view: View, module: string, withTests = false): Runtime {
  const { modules, libraries } = classpathOf(view, module, withTests);
  return remember(view, runtimeOf, libraries, () => {
    const unread: Artifact[] = libraries.filter((library) => !holdsNoMappers(library));
    const families = new LuaSet<string>();
    const parents: Artifact[] = [];
    for (const [each] of modules) {
      const build = buildOf(view, each);
      const group =
        build.builds[0]?.artifact?.group ?? gather(build.builds, ({ properties }) => properties.get("group") ?? [])[0];
      if (group !== undefined) families.add(familyOf(withProperties(build, group)));
      if (build.foreignParent !== undefined && !isPlainParent(build.foreignParent)) parents.push(build.foreignParent);
    }
    const present = gather(libraries, (library) => listOf(distributionOf(library)));
    const starters = gather(libraries, (library) =>
      includes(library.name, "starter") ? listOf(distributionOf(library)) : [],
    );
    return {
      ...versionFrom(view, libraries),
      newestVersion: newestVersionFrom(view, libraries),
      isTold: buildOf(view, module).tool !== undefined,
      flavour:
        DISTRIBUTIONS.find((each) => present.includes(each))?.flavour ??
        (libraries.some(({ name }) => name === "mybatis" || name === "mybatis-spring") ? "plain" : undefined),
      starters: DISTRIBUTIONS.filter((each) => starters.includes(each)),
      unread: unread.concat(parents),
      insider:
        unread.find(
          ({ group, name }) => includes(name, "batis") || (group !== undefined && families.has(familyOf(group))),
        ) ?? parents[0],
      settingsClient: libraries.find((library) => fetchesSettings(library)),
    };
  });
}

/** A library that we cannot read whose group suggests that it holds this package, or a folder of this name. */
export function libraryOfPackage({ unread }: Runtime, packageName: string): Artifact | undefined {
  return unread.find(({ group }) => group !== undefined && `${packageName}.`.startsWith(`${familyOf(group)}.`));
}
