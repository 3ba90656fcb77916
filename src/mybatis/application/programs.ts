// The programs in a project: the modules that run, each with all that is on its classpath.
import { distinct, gather, listOf } from "../base/lists";
import { afterLast, beforeLast, matches } from "../base/text";
import { Key } from "../index/keys";
import { sourcesWith, type View } from "../index/view";
import type { FactorySettings } from "../parser/settings/facts";
import type { Source } from "../parser/source";
import { classpathOf, dependenciesOf } from "./dependencies";
import { buildOf } from "./module-build";
import { isGenerated, isTest, moduleOf } from "./modules";
import { type Runtime, runtimeOf } from "./runtime";

/** A module's main code, or its tests. */
export interface Host {
  module: string;
  isTest: boolean;
  /** Whether each is sure to be on its classpath. */
  modules: LuaMap<string, boolean>;
  runtime: Runtime;
}

export function hostAt(view: View, path: string): Host {
  const [module, inTests] = [moduleOf(view, path), isTest(view, path)];
  return {
    module,
    isTest: inTests,
    modules: classpathOf(view, module, inTests).modules,
    runtime: runtimeOf(view, module, inTests),
  };
}

export function holds(view: View, host: Host, path: string): boolean {
  const module = moduleOf(view, path);
  return isTest(view, path) ? host.isTest && module === host.module : host.modules.has(module);
}

export function isBootFile(path: string): boolean {
  const name = afterLast(path, "/");
  return matches(name, "^application[.-]") || matches(name, "^bootstrap[.-]");
}

export function setUpSources(view: View): Source[] {
  return sourcesWith(view, Key.anySetUp).filter(({ path }) => !isGenerated(view, path));
}

export function settingsOfKind(sources: Source[], wanted: FactorySettings["kind"]): FactorySettings[] {
  return gather(sources, ({ settings }) => (settings?.factories ?? []).filter(({ kind }) => kind === wanted));
}

/** The changes that main code makes to other factories. A test's stay out, as each test has a factory of its own. */
export function additionsIn(view: View, sources: Source[]): FactorySettings[] {
  return settingsOfKind(sources, "addition").filter(({ path }) => !isTest(view, path));
}

export interface Program extends Host {
  /** Why it may only be a part of a program that is not in the sources. */
  doubt?: string;
  isBootMain: boolean;
}

/** A module that another program holds is a part of that one, unless it can be started itself. */
export function programsOf(view: View): Program[] {
  const sources = setUpSources(view);
  const builds = view.pathsWith(Key.anyBuild);
  const wars = builds.filter((path) => buildOf(view, beforeLast(path, "/")).builds[0]?.packaging === "war");
  const mains = sources.filter(({ settings }) => settings?.isBootMain === true).map(({ path }) => path);
  const others = sources
    .filter(({ settings }) => settings?.factories.some(({ kind }) => kind === "bean") === true)
    .map(({ path }) => path)
    .concat(view.pathsWith(Key.anyProperties).filter((path) => isBootFile(path)));
  const keyOf = (path: string) => `${isTest(view, path) ? "t" : "m"}${moduleOf(view, path)}`;
  const [bootKeys, warKeys] = [mains.map((path) => keyOf(path)), wars.map((path) => keyOf(path))];
  const candidates = distinct(mains.concat(wars, others), keyOf).map((path) => ({ path, host: hostAt(view, path) }));
  return gather(candidates, ({ path, host }): Program[] => {
    const isBootMain = bootKeys.includes(keyOf(path));
    if (host.isTest) return [{ ...host, isBootMain, doubt: "a test may set anything" }];
    if (isBootMain || warKeys.includes(keyOf(path))) return [{ ...host, isBootMain }];
    const isPart = candidates.some(
      (other) => !other.host.isTest && other.host.modules.has(host.module) && !host.modules.has(other.host.module),
    );
    return listOf(isPart ? undefined : { ...host, isBootMain, doubt: whyLibrary(view, host) });
  });
}

export function whyLibrary(view: View, { module }: Host): string | undefined {
  const users = view.pathsWith(Key.anyBuild).map((path) => beforeLast(path, "/"));
  const user = users.find(
    (each) =>
      each !== module && dependenciesOf(view, each).some((used) => used.module === module && used.scope !== "test"),
  );
  return user === undefined
    ? undefined
    : `its module is a library, which ${user === "" ? "the root module" : user} uses`;
}
