// Where Maven and Gradle keep what they have downloaded.
import { listOf, lowest } from "../../base/lists";
import { isAbsolute, pathIn } from "../../base/paths";
import { afterLast, beforeLast, capture, matches, replaced, stemOf } from "../../base/text";
import type { Coordinates } from "../../parser/build/pom";
import { decodeEntities } from "../../parser/xml/entities";
import { decode } from "../decoding";
import { kindAt, readWhole, realPath } from "../files";

const uv = vim.uv;

export interface Repositories {
  maven: string;
  /** Set for a Gradle build. */
  gradle?: string;
  /** Gradle looks in Maven's repository first. */
  prefersMaven?: boolean;
  /** Maven's `-D` and `-P`, as they are given to every run. */
  options: string;
  /** The files and folders that may change and that were looked at, or for. */
  seen: LuaSet<string>;
}

function home(): string {
  return vim.fs.normalize(uv.os_homedir()[0] ?? "", { expand_env: false });
}

function withVariables(text: string, project: string): string {
  const [result] = string.gsub(text, "%${([^{}]*)}", (name) =>
    name === "user.home" ? home() : name.startsWith("env.") ? (os.getenv(string.sub(name, 5)) ?? "") : project,
  );
  return vim.fs.normalize(isAbsolute(result) || result.startsWith("~") ? result : pathIn(project, result), {
    expand_env: false,
  });
}

export function textAt(file: string): string {
  return decode(readWhole(realPath(file)) ?? "", "utf-8,latin1").text;
}

/** The `-D` among Maven's options. The last of a name counts. */
export function definedIn(options: string): LuaMap<string, string> {
  const properties = new LuaMap<string, string>();
  const plain = replaced(replaced(` ${options}`, "%s%-%-define[%s=]+", " -D"), '%s"(%-D[^=]*=)', ' %1"');
  for (const [name, at] of string.gmatch(plain, "%s%-D%s*([^%s=]+)=()")) {
    const from = at as unknown as number;
    properties.set(name, capture(plain, '^"([^"]*)"', from) ?? capture(plain, "^%S*", from) ?? "");
  }
  return properties;
}

/** The profiles that `-P` names. One that it turns off starts with `!` or `-`. */
export function profilesIn(options: string): string[] {
  const ids: string[] = [];
  for (const [list] of string.gmatch(replaced(` ${options}`, "%s%-%-activate%-profiles[%s=]+", " -P"), "%s%-P%s*(%S+)"))
    for (const [id] of string.gmatch(list, "[^,]+")) ids.push(id);
  return ids;
}

function mavenOptions(project: string): string {
  const written = (name: string) => replaced(`\n${textAt(pathIn(project, name))}`, "\n#[^\n]*", "");
  const given = (name: string) => os.getenv(name) ?? "";
  return [written(".mvn/jvm.config"), given("MAVEN_OPTS"), written(".mvn/maven.config"), given("MAVEN_ARGS")].join(" ");
}

function mavenRepository(project: string, options: string): string {
  const given = definedIn(options).get("maven.repo.local");
  const named = capture(` ${options}`, "%s%-s%s+(%S+)") ?? capture(options, "%-%-settings[%s=]+(%S+)");
  const installed = listOf(os.getenv("MAVEN_HOME") ?? os.getenv("M2_HOME")).map((folder) =>
    pathIn(folder, "conf/settings.xml"),
  );
  const settings = [
    named === undefined ? pathIn(home(), ".m2/settings.xml") : withVariables(named, project),
    ...installed,
  ].map((file) => replaced(textAt(file), "<!%-%-.-%-%->", ""));
  const written = given ?? capture(settings.join(""), "<localRepository>%s*([^<]-[^%s<])%s*</localRepository>");
  return written === undefined ? pathIn(home(), ".m2/repository") : withVariables(decodeEntities(written), project);
}

/** `folders` are the module's and those above it. */
export function repositoriesFor(folders: string[], isGradle: boolean, prefersMaven: boolean): Repositories {
  const project =
    folders.find((folder) => kindAt(pathIn(folder, ".mvn")) === "directory") ?? folders[folders.length - 1];
  const options = mavenOptions(project);
  const gradleHome = os.getenv("GRADLE_USER_HOME") ?? pathIn(home(), ".gradle");
  return {
    maven: mavenRepository(project, options),
    gradle: isGradle ? pathIn(gradleHome, "caches/modules-2/files-2.1") : undefined,
    prefersMaven,
    options,
    seen: new LuaSet(),
  };
}

function namesIn(folder: string): string[] {
  const names: string[] = [];
  const [listing] = uv.fs_scandir(folder);
  while (listing !== undefined) {
    const [name] = uv.fs_scandir_next(listing);
    if (name === undefined) break;
    names.push(name);
  }
  return names;
}

/** Coordinates come from strangers' files, and must not lead out of the repository. */
function isPlain(part: string): boolean {
  return matches(part, "^[%w_+-][%w_.+-]*$");
}

function isPlainArtifact({ group, name, version }: Coordinates, ending: string): boolean {
  return [group, name, version, version + ending].every((part) => isPlain(part));
}

/** Each download of a snapshot has a folder of its own, and the newest counts. */
function fileInGradle({ gradle, seen }: Repositories, artifact: Coordinates, ending: string): string | undefined {
  if (gradle === undefined || !isPlainArtifact(artifact, ending)) return undefined;
  const { group, name, version } = artifact;
  const folder = `${gradle}/${group}/${name}/${version}`;
  seen.add(folder);
  const files = namesIn(folder).map((hash) => `${folder}/${hash}/${name}-${version}${ending}`);
  return newestOf(files);
}

function newestOf(files: string[]): string | undefined {
  return lowest(
    files.filter((file) => kindAt(file) === "file"),
    (file) => -(uv.fs_stat(file)[0]?.mtime.sec ?? 0) - (uv.fs_stat(file)[0]?.mtime.nsec ?? 0) / 1e9,
  )[0];
}

export function fileInMaven({ maven, seen }: Repositories, artifact: Coordinates, ending: string): string | undefined {
  if (!isPlainArtifact(artifact, ending)) return undefined;
  const { group, name, version } = artifact;
  const file = `${maven}/${replaced(group, "%.", "/")}/${name}/${version}/${name}-${version}${ending}`;
  const isThere = kindAt(file) === "file";
  if (!isThere || version.endsWith("SNAPSHOT")) seen.add(file);
  return isThere ? file : undefined;
}

/** `ending` is such as `.pom` or `-tests.jar`. */
export function fileOfArtifact(repositories: Repositories, artifact: Coordinates, ending: string): string | undefined {
  const [first, second] =
    repositories.prefersMaven === true ? [fileInMaven, fileInGradle] : [fileInGradle, fileInMaven];
  return first(repositories, artifact, ending) ?? second(repositories, artifact, ending);
}

/** Those of which Gradle has such a file. */
export function versionsInGradle(repositories: Repositories, { group, name }: Coordinates, ending: string): string[] {
  const { gradle, seen } = repositories;
  if (gradle === undefined || !isPlain(group) || !isPlain(name)) return [];
  seen.add(`${gradle}/${group}/${name}`);
  return namesIn(`${gradle}/${group}/${name}`).filter(
    (version) => fileInGradle(repositories, { group, name, version }, ending) !== undefined,
  );
}

/** Maven keeps it beside the jar, and Gradle in a folder beside the jar's. */
export function sourcesJarOf(jar: string): string | undefined {
  const [folder, name] = [beforeLast(jar, "/"), `${stemOf(jar)}-sources.jar`];
  const siblings = matches(afterLast(folder, "/"), "^%x+$")
    ? namesIn(beforeLast(folder, "/")).map((hash) => `${beforeLast(folder, "/")}/${hash}`)
    : [];
  return newestOf([folder, ...siblings].map((each) => `${each}/${name}`));
}
