// What a module depends on: other modules of the project, and libraries.
import { gather, listOf } from "../base/lists";
import { breathe } from "../base/pacing";
import { below, joined } from "../base/paths";
import { afterLast, beforeLast } from "../base/text";
import { Key } from "../index/keys";
import { remember, type View } from "../index/view";
import { type Artifact, type Dependency, moduleName } from "../parser/build/facts";
import { buildOf, type ModuleBuild, pomOf, withProperties } from "./module-build";

export interface Resolved extends Dependency {
  /** Set when it is a module of the project. */
  module?: string;
  /** The module that declares it. */
  of: string;
}

/** A whole project path names a module. Only where none has that path may its last part do, as after a renaming. */
function projectFolder(view: View, { root, builds }: ModuleBuild, path: string): string | undefined {
  const wanted = moduleName(path);
  for (const { modules } of builds) {
    for (const [listed, folder] of modules) if (moduleName(listed) === wanted) return joined(root, folder);
  }
  const namesakes = view.pathsWith(Key.module(moduleName(afterLast(path, "/")))).map((file) => beforeLast(file, "/"));
  const exact = namesakes.find((folder) => moduleName(below(root, folder) ?? "") === wanted);
  return exact ?? (namesakes.length === 1 ? namesakes[0] : joined(root, path));
}

function resolve(view: View, build: ModuleBuild, dependency: Dependency): Resolved {
  const of = build.module;
  if (dependency.by === "project") return { ...dependency, of, module: projectFolder(view, build, dependency.name) };
  if (dependency.by === "catalog") {
    const library = gather(build.builds, ({ managed }) => listOf(managed.get(moduleName(dependency.name))))[0] as
      Artifact | undefined;
    return { ...dependency, ...library, of, by: library === undefined ? "code" : "coordinates" };
  }
  const resolved: Resolved = { ...dependency, of, name: withProperties(build, dependency.name) };
  if (dependency.group !== undefined) resolved.group = withProperties(build, dependency.group);
  if (build.tool === "maven") resolved.module = pomOf(view, resolved, of)?.[0];
  return resolved;
}

export function dependenciesOf(view: View, module: string): Resolved[] {
  return remember(view, dependenciesOf, module, () => {
    const build = buildOf(view, module);
    const possible = gather(build.possibleSections, ({ dependencies }) =>
      dependencies.map((each): Dependency => (each.scope === "main" ? { ...each, scope: "optional" } : each)),
    );
    return gather(build.sections, ({ dependencies }) => dependencies)
      .concat(possible)
      .map((dependency) => {
        breathe();
        return resolve(view, build, dependency);
      });
  });
}

/** The modules and libraries that one module runs with. */
export interface Classpath {
  /** Whether each is sure to be there. The module itself is among them. */
  modules: LuaMap<string, boolean>;
  /** Nearest first, as Maven picks among versions. */
  libraries: Resolved[];
  /** How many dependencies away each module is. */
  distances: LuaMap<string, number>;
}

export function classpathOf(view: View, module: string, withTests: boolean): Classpath {
  return remember(view, classpathOf, `${withTests ? "t" : "m"}${module}`, () => {
    const classpath: Classpath = { modules: new LuaMap(), libraries: [], distances: new LuaMap() };
    const order = [module];
    const exclusions: string[] = [];
    classpath.modules.set(module, true);
    for (let index = 0; index < order.length; index++) {
      for (const build of buildOf(view, order[index]).builds)
        for (const name of build.exclusions) exclusions.push(name);
      for (const dependency of dependenciesOf(view, order[index])) {
        if (dependency.scope === "test" && !(withTests && index === 0)) continue;
        if (dependency.module === undefined) {
          classpath.libraries.push(dependency);
          continue;
        }
        const isSure =
          classpath.modules.get(order[index]) === true &&
          dependency.scope === "main" &&
          !exclusions.includes(afterLast(dependency.name, "/"));
        const known = classpath.modules.get(dependency.module);
        if (known === undefined) {
          order.push(dependency.module);
          classpath.distances.set(dependency.module, (classpath.distances.get(order[index]) ?? 0) + 1);
        }
        classpath.modules.set(dependency.module, isSure || known === true);
      }
    }
    return classpath;
  });
}

/** Directly or through others, in main code or in tests. */
export function dependsOn(view: View, module: string, other: string): boolean {
  return classpathOf(view, module, true).modules.has(other);
}

/** The module's own build, then the poms of the project that it imports. */
function managersOf(view: View, module: string): ModuleBuild[] {
  return remember(view, managersOf, module, () => {
    const build = buildOf(view, module);
    const imported = gather(build.builds, ({ imports }) =>
      gather(imports, (artifact) => listOf(pomOf(view, artifact, module))),
    );
    return [build].concat(imported.map(([folder]) => buildOf(view, folder)));
  });
}

/** As written, or as a parent or an imported pom of the project manages it. */
export function versionOf(view: View, library: Artifact & { of: string }): string | undefined {
  if (library.version !== undefined) return withProperties(buildOf(view, library.of), library.version);
  for (const manager of managersOf(view, library.of)) {
    for (const { managed } of manager.builds) {
      const version = managed.get(library.name)?.version;
      if (version !== undefined) return withProperties(manager, version);
    }
  }
  return undefined;
}
