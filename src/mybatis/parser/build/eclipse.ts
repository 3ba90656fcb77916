// Eclipse's `.classpath`.
import { afterLast, capture, splitNames } from "../../base/text";
import { childrenNamed, valueOf } from "../xml/elements";
import type { Element } from "../xml/facts";
import { type Build, emptyBuild, type ResourceFolder } from "./facts";

function patternsOf(entry: Element, attribute: string): string[] {
  return splitNames(valueOf(entry, attribute) ?? "", 1, "|")
    .map(({ name }) => name)
    .filter((name) => name !== "");
}

export function eclipseBuild(classpath: Element): Build {
  const build = emptyBuild("eclipse");
  const resources: ResourceFolder[] = [];
  for (const entry of childrenNamed(classpath, "classpathentry")) {
    const [kind, path] = [valueOf(entry, "kind"), valueOf(entry, "path") ?? ""];
    if (kind === "src" && path.startsWith("/")) {
      build.dependencies.push({ by: "project", name: string.sub(path, 2), scope: "main" });
    } else if (kind === "src") {
      // Eclipse copies whatever it does not compile.
      const [includes, excludes] = [patternsOf(entry, "including"), patternsOf(entry, "excluding")];
      resources.push({ folder: path, includes, excludes, prefix: "" });
    } else if (kind === "lib" || kind === "var") {
      const jar = afterLast(path, "/");
      const name = capture(jar, "^(.-)%-%d") ?? jar;
      build.dependencies.push({ by: "coordinates", name, version: capture(jar, "%-(%d.*)%.jar$"), scope: "main" });
    } else if (kind === "con" && !path.startsWith("org.eclipse.jdt.launching.")) {
      build.dependencies.push({ by: "code", name: afterLast(path, "."), scope: "main" });
    }
  }
  build.resources = resources;
  return build;
}
