// What build files and git say about folders, before there is an index to ask.
import { gather, listOf } from "../base/lists";
import { below, foldersUpFrom, joined, pathIn } from "../base/paths";
import { beforeLast, capture, includes, matches } from "../base/text";
import { eclipseOutputs, gradleOutputs, mavenOutputs, mavenReadsFrom } from "../parser/build/outputs";
import { kindAt, readWhole } from "./files";

const BUILD_MARKERS = [
  "pom.xml",
  "settings.gradle",
  "settings.gradle.kts",
  "build.gradle",
  "build.gradle.kts",
  "gradlew",
  "mvnw",
];

/** Maven's and Gradle's own, and those of IntelliJ and Eclipse, which build the same module. */
const USUAL_OUTPUTS = ["target", "build", "out", "bin"];

export function buildFileIn(folder: string): string | undefined {
  return BUILD_MARKERS.find((marker) => kindAt(pathIn(folder, marker)) === "file");
}

/** The build files from a file's folder up to the root, joined. */
export function buildTextAround(root: string, path: string): string {
  const texts = gather(foldersUpFrom(beforeLast(path, "/")), (folder) =>
    gather(BUILD_MARKERS, (name) => listOf(readWhole(`${root}/${folder}/${name}`))),
  );
  return table.concat(texts);
}

export function namesMyBatis(build: string): boolean {
  return includes(build, "batis") || includes(build, "pagehelper");
}

/** Tells the kind of an entry of one folder. A scan has listed them already, and others ask the disk. */
export type Entries = (name: string) => string | undefined;

/** What the folders above have passed down. */
export interface Inherited {
  /** From the root. */
  outputs: string[];
  /** Relative to each Maven module, and to each Gradle project, below. */
  forMaven: string[];
  forGradle?: string[];
}

export const NOTHING_INHERITED: Inherited = { outputs: [], forMaven: [] };

/** In a linked work tree or a submodule, `.git` is a file that names the real folder. */
export function gitFolderNamedIn(workTree: string): string | undefined {
  return capture(readWhole(`${workTree}/.git`) ?? "", "^gitdir: ([^\r\n]+)");
}

export function isLinkedWorkTree(folder: string): boolean {
  return matches(gitFolderNamedIn(folder) ?? "", "[/\\]worktrees[/\\][^/\\]+[/\\]?$");
}

/** A module may be called `build`, and a pom may take its resources from such a folder. */
function isUsualOutput(folder: string, name: string, pom: string): boolean {
  if (name === "target") return true;
  const isModule = buildFileIn(`${folder}/${name}`) !== undefined && kindAt(`${folder}/${name}/src`) !== undefined;
  return !isModule && !mavenReadsFrom(pom, name);
}

/** Adds what the build files of one folder declare. */
export function withOutputsOf(root: string, path: string, entries: Entries, inherited: Inherited): Inherited {
  // A project of a Gradle build needs no script of its own.
  const mayBeSubproject = inherited.forGradle !== undefined && entries("src") === "directory";
  const isBuilt = BUILD_MARKERS.some((marker) => entries(marker) === "file");
  const isEclipse = entries(".classpath") === "file";
  if (!isBuilt && !isEclipse && !mayBeSubproject) return inherited;

  const folder = `${root}/${path}`;
  const read = (name: string) => (entries(name) === "file" ? (readWhole(`${folder}/${name}`) ?? "") : "");
  const [pom, script] = [read("pom.xml"), read("build.gradle") + read("build.gradle.kts")];
  const isGradle = script !== "" || (entries("settings.gradle") ?? entries("settings.gradle.kts")) !== undefined;
  const forMaven = inherited.forMaven.concat(mavenOutputs(pom));
  const forGradle = isGradle ? (inherited.forGradle ?? []).concat(gradleOutputs(script)) : inherited.forGradle;
  const usual =
    isBuilt || mayBeSubproject
      ? USUAL_OUTPUTS.filter((name) => entries(name) === "directory" && isUsualOutput(folder, name, pom))
      : [];
  const declared = usual.concat(pom === "" ? [] : forMaven, forGradle ?? [], eclipseOutputs(read(".classpath")));
  const outputs = gather(declared, (relative) => {
    const output = includes(relative, "$") ? undefined : joined(path, relative);
    // Eclipse may compile into the very folder that holds the sources.
    return output === undefined || output === path || matches(relative, "^src/?$") ? [] : [output];
  });
  return { outputs: outputs.length === 0 ? inherited.outputs : inherited.outputs.concat(outputs), forMaven, forGradle };
}

/** A web application's compiled classes. Below `src` people write files there themselves. */
export function isOutput({ outputs }: Inherited, path: string): boolean {
  return outputs.includes(path) || (path.endsWith("WEB-INF/classes") && !includes(`/${path}`, "/src/"));
}

/** Whether the build in `outer` has the folder `inner` as a module. Both are real paths. */
export function listsModule(outer: string, inner: string): boolean {
  const { parseSource } = require("../parser/source") as typeof import("../parser/source");
  const wanted = below(outer, inner);
  return ["pom.xml", "settings.gradle", "settings.gradle.kts"].some((name) => {
    const modules = parseSource(name, readWhole(`${outer}/${name}`) ?? "").build?.modules ?? new LuaMap();
    for (const [, folder] of modules) {
      const listed = joined("", folder);
      if (wanted !== undefined && listed !== undefined && foldersUpFrom(listed).includes(wanted)) return true;
    }
    return false;
  });
}
