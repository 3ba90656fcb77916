// What a module's libraries mean for its mappers: which MyBatis runs them, and what the sources cannot show.
import { gather, listOf } from "../base/lists";
import { capture, includes, wordSet } from "../base/text";
import { remember, type View } from "../index/view";
import type { Artifact } from "../parser/build/facts";
import type { Flavour } from "../parser/settings/facts";
import { classpathOf } from "./dependencies";
import {
  type Distribution,
  distributionOf,
  DISTRIBUTIONS,
  fetchesSettings,
  holdsNoMappers,
  isPlainParent,
} from "./libraries";
import { buildOf, withProperties } from "./module-build";
import { declaredVersion, type Version } from "./versions";

export interface Runtime extends Version {
  module: string;
  /** With no build file, any library may be there. */
  isTold: boolean;
  flavour?: Flavour;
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
      ...declaredVersion(view, module, withTests),
      module,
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
