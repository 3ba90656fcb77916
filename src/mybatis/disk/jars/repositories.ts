// Where Maven and Gradle keep what they have downloaded.
import { listOf } from "../../base/lists";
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

/** `folders` are the module's and those above it. */
function mavenRepository(folders: string[]): string {
  const project =
    folders.find((folder) => kindAt(pathIn(folder, ".mvn")) === "directory") ?? folders[folders.length - 1];
  const options = `${textAt(pathIn(project, ".mvn/maven.config"))} ${os.getenv("MAVEN_OPTS") ?? ""}`;
  const given = capture(options, '%-Dmaven%.repo%.local="([^"]+)"') ?? capture(options, "%-Dmaven%.repo%.local=(%S+)");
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

export function repositoriesFor(folders: string[], isGradle: boolean): Repositories {
  const gradleHome = os.getenv("GRADLE_USER_HOME") ?? pathIn(home(), ".gradle");
  return {
    maven: mavenRepository(folders),
    gradle: isGradle ? pathIn(gradleHome, "caches/modules-2/files-2.1") : undefined,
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

/** `ending` is such as `.pom` or `-tests.jar`. */
export function fileOfArtifact(
  { maven, gradle }: Repositories,
  { group, name, version }: Coordinates,
  ending: string,
): string | undefined {
  const fileName = `${name}-${version}${ending}`;
  if (![group, name, version, fileName].every((part) => isPlain(part))) return undefined;
  const inGradle =
    gradle === undefined
      ? []
      : namesIn(`${gradle}/${group}/${name}/${version}`).map(
          (hash) => `${gradle}/${group}/${name}/${version}/${hash}/${fileName}`,
        );
  return inGradle
    .concat([`${maven}/${replaced(group, "%.", "/")}/${name}/${version}/${fileName}`])
    .find((file) => kindAt(file) === "file");
}

/** Those of which Gradle has the jar. */
export function versionsInGradle({ gradle }: Repositories, artifact: Coordinates): string[] {
  const { group, name } = artifact;
  if (gradle === undefined || !isPlain(group) || !isPlain(name)) return [];
  return namesIn(`${gradle}/${group}/${name}`).filter(
    (version) => fileOfArtifact({ maven: gradle, gradle }, { group, name, version }, ".jar") !== undefined,
  );
}

/** Maven keeps it beside the jar, and Gradle in a folder beside the jar's. */
export function sourcesJarOf(jar: string): string | undefined {
  const [folder, name] = [beforeLast(jar, "/"), `${stemOf(jar)}-sources.jar`];
  const siblings = matches(afterLast(folder, "/"), "^%x+$")
    ? namesIn(beforeLast(folder, "/")).map((hash) => `${beforeLast(folder, "/")}/${hash}`)
    : [];
  return [folder, ...siblings].map((each) => `${each}/${name}`).find((file) => kindAt(file) === "file");
}
