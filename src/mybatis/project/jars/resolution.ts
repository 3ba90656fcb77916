// The jars that a module's build names. Reading hundreds of poms is slow, so the result is kept on disk.
import { lowest } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { below, foldersUpFrom, pathIn } from "../../base/paths";
import { settledStampOf, type Stamp, stampOf } from "../../disk/files";
import { cacheFileOf, readCached, writeCached } from "../../disk/jars/cache";
import type { FoundJars } from "../../disk/jars/classpath";
import type { Resolution } from "../../disk/jars/models";
import { type Repositories, repositoriesFor } from "../../disk/jars/repositories";
import type { Label } from "../../disk/packed-file";
import { type Dependent, encodeDependent, MAVEN_LOCAL } from "../../index/jar-keys";
import { Key } from "../../index/keys";
import { pathsUnder } from "../../index/postings";
import { moduleName } from "../../parser/build/facts";
import { type Coordinates, dependencyOn } from "../../parser/build/pom";
import { mayKeepJars, type Project } from "../project";

function pathsWith({ store }: Project, key: string): string[] {
  return store === undefined ? [] : pathsUnder(store.postings, key, new LuaMap());
}

function resolve(project: Project, dependent: Dependent, repositories: Repositories): FoundJars {
  const { modelAt, pomAt } = require("../../disk/jars/models") as typeof import("../../disk/jars/models");
  const { jarsOf } = require("../../disk/jars/classpath") as typeof import("../../disk/jars/classpath");
  const ownPom = ({ group, name }: Coordinates) => {
    const files = lowest(
      pathsWith(project, Key.module(moduleName(name))).filter((path) => path.endsWith("pom.xml")),
      (path) => (below(dependent.module, path) === undefined ? 1 : 0),
    ).map((path) => pathIn(project.root, path));
    return files.find((file) => {
      const pom = pomAt(file);
      return pom?.name === name && [group, "$"].some((start) => pom.group.startsWith(start));
    });
  };
  const resolution: Resolution = { repositories, ownPom, models: new LuaMap(), absent: [] };
  const labels = dependent.tool === "gradle" ? dependent.libraries.filter((label) => label !== MAVEN_LOCAL) : [];
  const dependencies = labels.map((label) => {
    const [group, name, version, classifier] = label.split(":");
    return { ...dependencyOn({ group, name, version }), classifier };
  });
  const pomFile = pathIn(pathIn(project.root, dependent.module), "pom.xml");
  const model = dependent.tool === "maven" ? modelAt(resolution, pomFile) : undefined;
  return jarsOf(resolution, model ?? { group: "", name: "", version: "", dependencies, managed: [] });
}

/** The jars, and parallel lists of all that they rest on. A released pom never changes, and is not among those. */
interface Kept {
  found: FoundJars;
  paths: string[];
  stamps: Stamp[];
}

const ABSENT = -1;

function stampFor(path: string, stamp: typeof stampOf): Stamp {
  breathe();
  const [stat] = vim.uv.fs_stat(path);
  return stat === undefined ? ABSENT : stamp(stat);
}

export function jarsOfBuild(project: Project, dependent: Dependent): FoundJars {
  const repositories = repositoriesFor(
    foldersUpFrom(dependent.module).map((folder) => pathIn(project.root, folder)),
    dependent.tool === "gradle",
    dependent.tool === "gradle" && dependent.libraries.includes(MAVEN_LOCAL),
  );
  const { maven, gradle = "", options, seen } = repositories;
  const builds = pathsWith(project, Key.anyBuild);
  table.sort(builds);
  const file = cacheFileOf("classpaths", `${project.root}\n${dependent.module}`);
  const inputs = vim.fn.sha256([encodeDependent(dependent), maven, gradle, options].concat(builds).join("\n"));
  const label: Label = [
    ["version", 1],
    ["inputs", inputs],
  ];
  const kept = readCached(file, label) as Kept | undefined;
  if (kept?.paths.every((path, index) => stampFor(path, stampOf) === kept.stamps[index]) === true) return kept.found;
  const found = resolve(project, dependent, repositories);
  if (!mayKeepJars(project)) return found;
  const paths = found.jars.map((jar) => jar.file);
  for (const path of seen) paths.push(path);
  const fresh: Kept = { found, paths, stamps: paths.map((path) => stampFor(path, settledStampOf)) };
  writeCached(file, label, fresh);
  return found;
}
