// Where a build file sends its output. Every scan asks this of every module, so it searches the text and builds no tree.
import { capture, includes, matches, replaced, trimmed } from "../../base/text";

/** `text` without each stretch from `opener` to `closer`. */
function without(text: string, opener: string, closer: string): string {
  const kept: string[] = [];
  let from = 1;
  for (;;) {
    const [at] = string.find(text, opener, from, true);
    kept.push(string.sub(text, from, (at ?? 0) - 1));
    const [, last] = string.find(text, closer, at ?? text.length + 1, true);
    if (last === undefined) return table.concat(kept);
    from = last + 1;
  }
}

function fromModuleFolder(path: string): string {
  return replaced(replaced(trimmed(path), "^%${[%a.]*[bB]asedir}/", ""), "^%${?projectDir}?/", "");
}

export function mavenOutputs(pom: string): string[] {
  if (!includes(pom, "irectory>")) return [];
  let own = without(pom, "<!--", "-->");
  for (const tag of ["plugins", "resources", "testResources", "reporting"]) own = without(own, `<${tag}>`, `</${tag}>`);
  const property = (name: string) => {
    const [, last] = string.find(own, `<${name}>`, 1, true);
    return (last === undefined ? undefined : capture(own, "^[^<]*", last + 1)) ?? `\${${name}}`;
  };
  const builds = without(`</build>${own}<build>`, "</build>", "<build>");
  const outputs: string[] = [];
  for (const tag of ["directory", "outputDirectory", "testOutputDirectory"]) {
    for (const [written] of string.gmatch(builds, `<${tag}>([^<]*)<`)) {
      const [filled] = string.gsub(written, "%${([^{}]*)}", property);
      outputs.push(fromModuleFolder(filled));
    }
  }
  return outputs;
}

export function gradleOutputs(script: string): string[] {
  if (!includes(script, "buildDir")) return [];
  const outputs: string[] = [];
  for (const [line] of string.gmatch(script, "[^\n]+")) {
    const isAssignment = matches(line, "^[%s%a.]*buildDir%a*%s*=") || matches(line, "^[%s%a.]*buildDirectory%.set%(");
    const folder = isAssignment ? capture(line, "[\"']([^\"']+)") : undefined;
    if (folder !== undefined) outputs.push(fromModuleFolder(folder));
  }
  return outputs;
}

export function eclipseOutputs(classpath: string): string[] {
  const outputs: string[] = [];
  for (const [entry] of string.gmatch(classpath, "<classpathentry[^<>]*")) {
    const attribute = matches(entry, "kind=[\"']output") ? "path" : "output";
    const folder = capture(entry, `%s${attribute}=["']([^"']+)`);
    if (folder !== undefined) outputs.push(folder);
  }
  return outputs;
}

/** Whether a pom takes sources or resources from a folder of its module. */
export function mavenReadsFrom(pom: string, name: string): boolean {
  for (const pattern of ["<resource>%s*<directory>([^<]*)", "ourceDirectory>([^<]*)</"]) {
    for (const [folder] of string.gmatch(pom, pattern))
      if (`${fromModuleFolder(folder)}/`.startsWith(`${name}/`)) return true;
  }
  return false;
}
