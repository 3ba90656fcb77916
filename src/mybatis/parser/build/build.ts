// What a module's build file says about its place among the other modules.
import { gather } from "../../base/lists";
import { slice } from "../../base/span";
import { afterLast, beforeLast, includes, matches, replaced } from "../../base/text";
import { childrenNamed } from "../xml/elements";
import type { Element } from "../xml/facts";

export interface Build {
  name: string;
  dependencies: string[];
  /** A Maven parent, whose dependencies this module has too. */
  parent?: string;
}

/** Gradle writes `:user-api` as `projects.userApi` too. */
export function moduleName(written: string): string {
  return replaced(string.lower(written), "[%s_.-]", "");
}

export function mavenBuild(text: string, project: Element): Build {
  const artifacts = (elements: Element[]) =>
    gather(
      gather(elements, (element) => childrenNamed(element, "artifactId")),
      ({ texts }) => texts.map((span) => moduleName(slice(text, span))),
    );
  const dependencies = gather(childrenNamed(project, "dependencies"), ({ children }) => children);
  return {
    name: artifacts([project])[0] ?? "",
    dependencies: artifacts(dependencies),
    parent: artifacts(childrenNamed(project, "parent"))[0],
  };
}

/** Only a line's start opens a block comment here, as the same two characters are common in patterns of files. */
function withoutComments(text: string): string {
  const lines: string[] = [];
  let isInBlock = false;
  for (const [line] of string.gmatch(text, "[^\n]+")) {
    isInBlock ||= matches(line, "^%s*/%*");
    if (isInBlock) isInBlock = !includes(line, "*/");
    else lines.push(replaced(line, "//.*", ""));
  }
  return table.concat(lines, "\n");
}

export function gradleBuild(path: string, script: string): Build {
  const text = withoutComments(script);
  const dependencies: string[] = [];
  for (const [name] of string.gmatch(text, "project ?%(? ?[path]* ?[:=]? ?[\"'](:?[%w_.:-]+)")) {
    dependencies.push(moduleName(afterLast(name, ":")));
  }
  for (const [name] of string.gmatch(text, "projects%.([%w.]+)")) dependencies.push(moduleName(afterLast(name, ".")));
  return { name: moduleName(afterLast(beforeLast(path, "/"), "/")), dependencies };
}
