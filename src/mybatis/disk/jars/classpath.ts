// Finds the jars of a module among those that are downloaded, by Maven's rule that the nearest version wins.
import { distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { capture } from "../../base/text";
import type { Coordinates, PomDependency } from "../../parser/build/pom";
import { kindAt, realPath } from "../files";
import { keyOf, labelOf, managedIn, type Model, modelAt, pomFileOf, type Resolution } from "./models";
import { fileInMaven, fileOfArtifact, versionsInGradle } from "./repositories";

export interface Jar {
  file: string;
  /** Gradle may have chosen another version. */
  isGuess?: boolean;
}

export interface FoundJars {
  jars: Jar[];
  /** The artifacts that were not found. */
  absent: string[];
  /** The version of MyBatis, where no pom that could change it is absent. */
  mybatis?: string;
}

const LONGEST_QUEUE = 100000;

function isExcludedBy(exclusions: string[], { group, name }: Coordinates): boolean {
  return exclusions.some(
    (each) => each === `${group}:${name}` || each === `${group}:*` || each === `*:${name}` || each === "*:*",
  );
}

function endingOf({ type, classifier }: PomDependency): string {
  return type === "test-jar" ? "-tests.jar" : classifier === "" ? ".jar" : `-${classifier}.jar`;
}

/** Gradle's builds are programs, so a version is sure only where it is the one asked for, and its cache has no other. */
function settledForGradle({ repositories }: Resolution, asked: PomDependency): PomDependency & { isGuess: boolean } {
  const versions = versionsInGradle(repositories, asked, endingOf(asked));
  if (repositories.prefersMaven === true && fileInMaven(repositories, asked, endingOf(asked)) !== undefined)
    return { ...asked, isGuess: versions.length > 0 };
  // What Maven has installed under a snapshot's name may be any age.
  if (versions.length === 0) return { ...asked, isGuess: asked.version.endsWith("SNAPSHOT") };
  const version = versions.length === 1 ? versions[0] : asked.version;
  return { ...asked, version, isGuess: versions.length > 1 || version !== asked.version };
}

function jarOf({ repositories }: Resolution, dependency: PomDependency): string | undefined {
  const { systemPath } = dependency;
  if (systemPath === "") return fileOfArtifact(repositories, dependency, endingOf(dependency));
  repositories.seen.add(systemPath);
  return kindAt(systemPath) === "file" && systemPath.endsWith(".jar") ? realPath(systemPath) : undefined;
}

/** What a dependency brings with it. The root's own management overrides the versions there. */
function transitiveOf(root: Model, parent: PomDependency, model: Model): PomDependency[] {
  return gather(model.dependencies, (dependency) => {
    const managed = managedIn(root, dependency);
    const isPassedOn =
      ["", "compile", "runtime", "system"].includes(dependency.scope) && dependency.optional !== "true";
    if (!isPassedOn || isExcludedBy(parent.exclusions, dependency)) return [];
    const version = managed === undefined || managed.version === "" ? dependency.version : managed.version;
    return [
      {
        ...dependency,
        version,
        exclusions: parent.exclusions.concat(dependency.exclusions, managed?.exclusions ?? []),
      },
    ];
  });
}

/** Those of tests too. */
export function jarsOf(resolution: Resolution, root: Model): FoundJars {
  const jars: Jar[] = [];
  const seen = new LuaSet<string>();
  const queue = root.dependencies.slice();
  let mybatis: string | undefined;
  const { absent, repositories } = resolution;
  const absentJars: string[] = [];
  for (const wanted of queue) {
    if (seen.has(keyOf(wanted)) || queue.length > LONGEST_QUEUE) continue;
    seen.add(keyOf(wanted));
    breathe();
    const exact = { ...wanted, version: capture(wanted.version, "^%[([^,]*)%]$") ?? wanted.version, isGuess: false };
    const dependency = repositories.gradle === undefined ? exact : settledForGradle(resolution, exact);
    if (labelOf({ ...exact, version: "" }) === "org.mybatis:mybatis" && absent.length === 0) mybatis = exact.version;
    const pomFile = dependency.systemPath === "" ? pomFileOf(resolution, dependency) : undefined;
    const model = pomFile === undefined ? undefined : modelAt(resolution, pomFile);
    if (model?.movedTo !== undefined) {
      const moved: PomDependency = { ...dependency };
      for (const field of ["group", "name", "version"] as const)
        if (model.movedTo[field] !== "") moved[field] = model.movedTo[field];
      queue.push(moved);
      continue;
    }
    if (["", "jar", "test-jar", "bundle"].includes(dependency.type) && resolution.ownPom(dependency) === undefined) {
      const file = jarOf(resolution, dependency);
      if (file === undefined) absentJars.push(labelOf(dependency));
      else jars.push({ file, isGuess: dependency.isGuess });
    }
    for (const next of model === undefined ? [] : transitiveOf(root, dependency, model)) queue.push(next);
  }
  return {
    jars,
    absent: distinct(absent.concat(absentJars)),
    mybatis: repositories.gradle === undefined ? mybatis : undefined,
  };
}
