import { gather, listOf, lowest } from "../base/lists";
import { afterLast, beforeLast, capture, matches } from "../base/text";
import { Key } from "../index/keys";
import { remember, sourcesWith, type View } from "../index/view";
import { moduleName } from "../parser/build/build";

function nearestBuildFolder(view: View, folder: string): string {
  while (folder !== "" && !view.has(Key.buildIn(folder))) folder = beforeLast(folder, "/");
  return folder;
}

/** The folder of a file's module, which is empty at the root. A Gradle module may have a `src` and no build file. */
export function moduleOf(view: View, path: string): string {
  const folder = beforeLast(path, "/");
  return remember(view, moduleOf, folder, () => {
    const built = nearestBuildFolder(view, folder);
    const [sourcesAt] = string.find(`/${path}`, "/src/", built === "" ? 1 : built.length + 2, true);
    return sourcesAt === undefined ? built : string.sub(path, 1, math.max(sourcesAt - 2, 0));
  });
}

export function isTest(view: View, path: string): boolean {
  const inModule = string.sub(`/${path}`, moduleOf(view, path).length + 1);
  const sourceSet = capture(inModule, "/src/([^/]+)/") ?? "";
  return (
    matches(sourceSet, "^test") ||
    matches(sourceSet, "Tests?$") ||
    sourceSet === "it" ||
    matches(inModule, "^/?tests?/")
  );
}

/** How many leading folders two paths share. */
export function sharedDepth(a: string, b: string): number {
  let depth = 0;
  for (const at of $range(1, math.min(a.length, b.length))) {
    const byte = string.byte(a, at);
    if (byte !== string.byte(b, at)) break;
    if (byte === 47) depth++;
  }
  return depth;
}

function modulesCalled(view: View, name: string, from: string): string[] {
  const buildFiles = lowest(view.pathsWith(Key.module(name)), (path) => -sharedDepth(path, `${from}/`));
  return buildFiles.map((path) => beforeLast(path, "/"));
}

function dependencyNames(view: View, module: string): string[] {
  const builds = gather(sourcesWith(view, Key.buildIn(module)), ({ build }) => listOf(build));
  return gather(builds, ({ dependencies, parent }) => dependencies.concat(listOf(parent)));
}

/** Directly or through others. */
export function dependsOn(view: View, module: string, other: string): boolean {
  const { folders, unbuilt } = remember(view, dependsOn, module, () => {
    const reached = { folders: new LuaSet<string>(), unbuilt: new LuaSet<string>() };
    const pending = [module];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      for (const name of dependencyNames(view, next)) {
        const modules = modulesCalled(view, name, next);
        if (modules.length === 0) reached.unbuilt.add(name);
        for (const dependency of modules) {
          if (!reached.folders.has(dependency)) pending.push(dependency);
          reached.folders.add(dependency);
        }
      }
    }
    return reached;
  });
  // A Gradle module without a build file is known by its folder alone.
  return folders.has(other) || (!view.has(Key.buildIn(other)) && unbuilt.has(moduleName(afterLast(other, "/"))));
}
