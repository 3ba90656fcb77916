import { addTo, gather } from "../../base/lists";
import { slice } from "../../base/span";
import { splitNames, trimmed, wordSet } from "../../base/text";
import { childrenNamed, descendantsAt, walk } from "../xml/elements";
import { decodeEntities } from "../xml/entities";
import type { Element } from "../xml/facts";
import { type Artifact, type Build, type Dependency, emptyBuild, type ResourceFolder } from "./facts";

/** Plugins that run scripts or descriptors of their own, which may put any file beside the classes. */
const COPYING_PLUGINS = wordSet("maven-antrun-plugin maven-assembly-plugin copy-rename-maven-plugin");

export function contentOf(text: string, { texts }: Element): string {
  return trimmed(decodeEntities(texts.map((span) => slice(text, span)).join("")));
}

export function childText(text: string, element: Element, name: string): string | undefined {
  const child = childrenNamed(element, name)[0] as Element | undefined;
  return child && contentOf(text, child);
}

function artifactOf(text: string, element: Element): Artifact {
  return {
    group: childText(text, element, "groupId"),
    name: childText(text, element, "artifactId") ?? "",
    version: childText(text, element, "version"),
  };
}

function dependencyOf(text: string, element: Element, isInProfile: boolean): Dependency {
  const scope = childText(text, element, "scope");
  const isOptional = isInProfile || scope === "provided" || childText(text, element, "optional") === "true";
  return {
    ...artifactOf(text, element),
    by: "coordinates",
    scope: scope === "test" ? "test" : isOptional ? "optional" : "main",
  };
}

function resourceOf(text: string, element: Element): ResourceFolder {
  const patterns = (name: string) =>
    gather(descendantsAt(element, `${name}s`, name), (each) => splitNames(contentOf(text, each), 1, ",")).map(
      (pattern) => pattern.name,
    );
  return {
    folder: childText(text, element, "directory") ?? "",
    includes: patterns("include"),
    excludes: patterns("exclude"),
    prefix: childText(text, element, "targetPath") ?? "",
  };
}

function readPlugin(text: string, plugin: Element, build: Build): void {
  if (COPYING_PLUGINS.has(childText(text, plugin, "artifactId") ?? "")) build.copiesByCode = true;
  walk(plugin, (element) => {
    if (element.name !== "resource" || childText(text, element, "directory") === undefined) return;
    // Only build-helper's folders are sure to arrive under their own names.
    if (childText(text, plugin, "artifactId") !== "build-helper-maven-plugin") build.copiesByCode = true;
    else build.moreResources.push(resourceOf(text, element));
  });
}

/** The project itself, or one of its profiles. */
function readModel(text: string, model: Element, build: Build): void {
  const isProfile = model.name === "profile";
  for (const property of gather(childrenNamed(model, "properties"), ({ children }) => children)) {
    addTo(build.properties, property.name, contentOf(text, property));
  }
  for (const element of descendantsAt(model, "dependencies", "dependency")) {
    build.dependencies.push(dependencyOf(text, element, isProfile));
    for (const excluded of descendantsAt(element, "exclusions", "exclusion"))
      build.exclusions.push(artifactOf(text, excluded).name);
  }
  for (const element of descendantsAt(model, "dependencyManagement", "dependencies", "dependency")) {
    const artifact = artifactOf(text, element);
    if (!build.managed.has(artifact.name)) build.managed.set(artifact.name, artifact);
  }
  for (const module of descendantsAt(model, "modules", "module"))
    build.modules.set(contentOf(text, module), contentOf(text, module));
  const resources = descendantsAt(model, "build", "resources", "resource").map((each) => resourceOf(text, each));
  if (isProfile) build.moreResources = build.moreResources.concat(resources);
  else if (resources.length > 0) build.resources = resources;
  for (const folder of descendantsAt(model, "build", "sourceDirectory"))
    addTo(build.properties, "project.build.sourceDirectory", contentOf(text, folder));
  for (const plugin of descendantsAt(model, "build", "plugins", "plugin")) readPlugin(text, plugin, build);
}

export function mavenBuild(text: string, project: Element): Build {
  const build = emptyBuild("maven");
  const parent = childrenNamed(project, "parent")[0] as Element | undefined;
  build.parent = parent && artifactOf(text, parent);
  const { group = build.parent?.group, name, version = build.parent?.version } = artifactOf(text, project);
  build.artifact = { group, name, version };
  build.packaging = childText(text, project, "packaging");
  for (const model of [project].concat(descendantsAt(project, "profiles", "profile"))) readModel(text, model, build);
  return build;
}
