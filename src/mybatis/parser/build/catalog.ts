// Gradle's `libs.versions.toml`.
import { addTo } from "../../base/lists";
import { capture } from "../../base/text";
import { type Artifact, type Build, emptyBuild, moduleName } from "./facts";

const LONGEST_LINE = 1000;

function libraryOf(written: string): Artifact | undefined {
  const field = (name: string) => capture(written, `%f[%w]${name}%s*=%s*["']([^"']*)`);
  const coordinates =
    capture(written, "^[\"']([^\"']*)") ?? field("module") ?? `${field("group") ?? ""}:${field("name") ?? ""}`;
  const [group, name, version] = string.match(coordinates, "^([^:]+):([^:]+):?(.*)");
  const reference = field("ref");
  if (name === undefined) return undefined;
  return { group, name, version: reference === undefined ? (field("version") ?? version) : `\${${reference}}` };
}

export function catalogBuild(text: string): Build {
  const build = emptyBuild("gradle");
  let section = "";
  for (const [line] of string.gmatch(text, "[^\r\n]+")) {
    if (line.length > LONGEST_LINE) continue;
    section = capture(line, "^%s*%[(%a+)%]") ?? section;
    const [alias, value] = string.match(line, "^%s*([%w_.-]+)%s*=%s*(.*)");
    if (alias === undefined) continue;
    const library = section === "libraries" ? libraryOf(value) : undefined;
    if (library !== undefined) build.managed.set(moduleName(alias), library);
    if (section === "versions") addTo(build.properties, alias, capture(value, "[\"']([^\"']*)") ?? "");
  }
  return build;
}
