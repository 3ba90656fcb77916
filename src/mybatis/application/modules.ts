import { isInJar } from "../base/paths";
import { beforeLast, capture, includes, matches } from "../base/text";
import { Key } from "../index/keys";
import { remember, type View } from "../index/view";
import { GENERATED_FOLDERS } from "../parser/file-kinds";

function nearestBuildFolder(view: View, folder: string): string {
  while (folder !== "" && !view.has(Key.buildIn(folder))) folder = beforeLast(folder, "/");
  return folder;
}

/** The folder that holds the output folder in which a file was generated. */
function generatorFolder(folder: string): string | undefined {
  if (!includes(folder, "/generated")) return undefined;
  for (const name of GENERATED_FOLDERS) {
    const [at] = string.find(`${folder}/`, `/${name}/`, 1, true);
    const output = at === undefined ? undefined : string.sub(folder, 1, at - 1);
    if (output !== undefined && !includes(`/${output}/`, "/src/")) return beforeLast(output, "/");
  }
  return undefined;
}

/** Whether a build wrote the file, so that nobody would mend it in place. */
export function isGenerated(view: View, path: string): boolean {
  const module = generatorFolder(beforeLast(path, "/"));
  return module !== undefined && (view.has(Key.buildIn(module)) || matches(path, "%f[%w]build/generated"));
}

/** The folder of a file's module, which is empty at the root. A Gradle module may have a `src` and no build file. */
export function moduleOf(view: View, path: string): string {
  const folder = beforeLast(path, "/");
  return remember(view, moduleOf, folder, () => {
    if (isInJar(path)) return "";
    if (isGenerated(view, path)) return generatorFolder(folder) ?? "";
    const built = nearestBuildFolder(view, folder);
    const [sourcesAt] = string.find(`/${path}`, "/src/", built === "" ? 1 : built.length + 2, true);
    return sourcesAt === undefined ? built : string.sub(path, 1, math.max(sourcesAt - 2, 0));
  });
}

export function isTest(view: View, path: string): boolean {
  if (isInJar(path)) return false;
  const inModule = string.sub(`/${path}`, moduleOf(view, path).length + 1);
  const sourceSet = capture(inModule, "/src/([^/]+)/") ?? "";
  return (
    matches(sourceSet, "^test") ||
    matches(sourceSet, "Tests?$") ||
    sourceSet === "it" ||
    includes(inModule, "/generated-test-sources/") ||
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
