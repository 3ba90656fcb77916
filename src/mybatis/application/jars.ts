// Asks the jars that a file's module depends on.
import { distinct } from "../base/lists";
import { isInJar, jarAndEntryOf } from "../base/paths";
import { includes } from "../base/text";
import { type Dependent, encodeDependent, jarKey, type JarQuestion, MAVEN_LOCAL } from "../index/jar-keys";
import { remember, type View } from "../index/view";
import { classpathOf, versionOf } from "./dependencies";
import { type Location, matchesResource } from "./locations";
import { buildOf } from "./module-build";
import { moduleOf } from "./modules";

function dependentAt(view: View, path: string): Dependent {
  if (isInJar(path)) return { tool: "jar", module: jarAndEntryOf(path)[0] };
  const module = moduleOf(view, path);
  const { tool, builds } = buildOf(view, module);
  if (tool !== "gradle") return { tool: tool === "maven" ? tool : "other", module };
  const named = classpathOf(view, module, true).libraries.filter(({ by }) => by === "coordinates");
  return {
    tool,
    module,
    libraries: distinct(
      named.map((each) => `${each.group ?? ""}:${each.name}:${versionOf(view, each) ?? ""}:${each.classifier ?? ""}`),
    ).concat(builds.some(({ usesMavenLocal }) => usesMavenLocal === true) ? [MAVEN_LOCAL] : []),
  };
}

export function dependentOf(view: View, path: string): string {
  const owner = isInJar(path) ? jarAndEntryOf(path)[0] : moduleOf(view, path);
  return remember(view, dependentOf, owner, () => encodeDependent(dependentAt(view, path)));
}

export function askJars(view: View, from: string, question: JarQuestion, name = ""): string[] {
  return includes(name, "\t") ? [] : view.pathsWith(jarKey(question, name, dependentOf(view, from)));
}

/** Whether a file is in a jar of which the build may use another version. */
export function isUnsure(view: View, path: string): boolean {
  return isInJar(path) && askJars(view, path, "unsure").length > 0;
}

/** The XML in jars that a location names. With a wildcard, `classpath:` searches only the first root that has the folder. */
export function jarPathsAt(view: View, from: string, location: Location): string[] {
  const isThere = (path: string) =>
    matchesResource(location, { module: "", name: jarAndEntryOf(path)[1], isSure: true });
  const paths = askJars(view, from, "xml").filter((path) => isThere(path));
  return location.scheme === "classpath*"
    ? paths
    : paths.filter((path) => jarAndEntryOf(path)[0] === jarAndEntryOf(paths[0])[0]);
}
