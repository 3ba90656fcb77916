// Answers the keys that lead into jars.
import { gather, listOf } from "../../base/lists";
import { jarAndEntryOf, pathInJar } from "../../base/paths";
import { beforeLast, capture, includes, replaced } from "../../base/text";
import { entriesOf } from "../../disk/jars/archives";
import { heirsInJar, sourceInJar, versionInJar } from "../../disk/jars/jar-sources";
import { decodeDependent, partsOfJarKey, TOO_MANY } from "../../index/jar-keys";
import type { Source } from "../../parser/source";
import type { Project } from "../project";
import { type JarClasspath, jarClasspathOf } from "./classpaths";

/** `a.b.Outer.Inner` is in the file of `a.b.Outer`, in the first jar that has it. */
function filesOfType({ byPackage }: JarClasspath, name: string): string[] {
  for (let outer = name; includes(outer, "."); outer = beforeLast(outer, ".")) {
    const stem = replaced(outer, "%.", "/");
    const jar = byPackage.get(beforeLast(outer, "."))?.find((each) => entriesOf(each).has(`${stem}.class`));
    if (jar !== undefined) return [pathInJar(jar, `${stem}.java`)];
  }
  return [];
}

function filesCalled({ byPackage }: JarClasspath, name: string): string[] {
  const wanted = string.lower(`${replaced(name, "%.", "/")}.class`);
  for (const jar of byPackage.get(beforeLast(name, ".")) ?? []) {
    for (const [entry] of entriesOf(jar))
      if (entry.length === wanted.length && string.lower(entry) === wanted)
        return [pathInJar(jar, `${beforeLast(entry, ".")}.java`)];
  }
  return [];
}

function sortedKeys(lists: LuaMap<string, string[]>): string[] {
  const keys: string[] = [];
  for (const [key] of lists) keys.push(key);
  table.sort(keys);
  return keys;
}

export function pathsInJars(project: Project, key: string): string[] {
  const { question, name, dependent } = partsOfJarKey(key);
  const classpath = jarClasspathOf(project, dependent);
  const { module: jar } = decodeDependent(dependent);
  switch (question) {
    case "type":
      return filesOfType(classpath, name);
    case "called":
      return filesCalled(classpath, name);
    case "packages":
      return sortedKeys(classpath.byPackage);
    case "namespace":
      return classpath.byNamespace.get(name) ?? [];
    case "xml":
      return gather(sortedKeys(classpath.byNamespace), (namespace) => classpath.byNamespace.get(namespace) ?? []);
    case "heirs":
      return heirsInJar(jar, name) ?? [TOO_MANY];
    case "artifact":
      return classpath.jars.map(({ file }) => file).filter((file) => capture(file, "([^/]-)%-%d[^/]*$") === name);
    case "setUp":
      return classpath.settingUp;
    case "mybatis":
      return listOf(classpath.mybatis);
    case "unsure":
      return classpath.jars.some(({ file, isGuess }) => file === jar && isGuess === true) ? [jar] : [];
  }
}

export function readFromJar(project: Project, path: string): Source {
  const source = sourceInJar(path);
  project.jarsInUse.add(jarAndEntryOf(path)[0]);
  if (source.skipped === undefined) project.skippedInJars.delete(path);
  else project.skippedInJars.set(path, source.skipped);
  return source;
}

export { versionInJar };
