// What a pom of the project means for its module's libraries and resources.
import { addTo } from "../../base/lists";
import { afterLast, includes, replaced, wordSet } from "../../base/text";
import { addStep, type Artifact, type Build, type BuildSection, emptyBuild, emptySection } from "./facts";
import type { Coordinates, Plugin, Pom, Section } from "./pom";

/** The plugins that put no file on the classpath unless they are given one, without `maven` and `plugin`. */
const UNDERSTOOD = wordSet(`compiler resources jar war shade source javadoc surefire failsafe clean install deploy site
  release gpg enforcer toolchains eclipse dependency checkstyle pmd spotbugs findbugs spotless formatter impsort jacoco
  cobertura sonar versions flatten license apache-rat buildnumber git-commit-id nexus-staging central-publishing
  lifecycle-mapping spring-boot spring-javaformat native tomcat7 jetty docker dockerfile jib frontend lombok kotlin
  protobuf mybatis-generator smart-doc flyway liquibase build-helper`);

/** The options of those that add a folder to the classpath. */
const CLASSPATH_OPTIONS = wordSet("Class-Path additionalClasspathElement directories directory folders folder");

function nonEmpty(text: string): string | undefined {
  return text === "" ? undefined : text;
}

function artifactOf({ group, name, version }: Coordinates): Artifact {
  return { group: nonEmpty(group), name, version: nonEmpty(version) };
}

function readPlugin({ name, resources, values }: Plugin, section: BuildSection): void {
  const kind = replaced(replaced(replaced(name, "%-plugin$", ""), "%-maven$", ""), "^maven%-", "");
  // Only build-helper's folders are sure to arrive under their own names.
  if (kind === "build-helper") section.moreResources = section.moreResources.concat(resources);
  else if (!UNDERSTOOD.has(kind) || resources.length > 0)
    addStep(
      section,
      values.map(({ text }) => text),
    );
  else if (kind !== "clean")
    for (const { tag, text } of values) if (CLASSPATH_OPTIONS.has(tag)) addStep(section, [text], true);
}

/** Another compiler, or a plugin that brings in settings of its own. */
const MAY_COMPILE = ["aspectj", "groovy", "gmaven", "scala", "tiles", "takari", "tycho", "quarkus", "micronaut"];

function asksForNames(key: string, value: string): boolean {
  return includes(value, "-parameters") || (includes(string.lower(key), "parameters") && value !== "false");
}

function mayKeepNames({ properties, plugins, managedPlugins }: Section): boolean {
  for (const [name, value] of properties) if (asksForNames(name, value)) return true;
  return plugins
    .concat(managedPlugins)
    .some(
      ({ name, values }) =>
        MAY_COMPILE.some((word) => includes(name, word)) || values.some(({ tag, text }) => asksForNames(tag, text)),
    );
}

function readSection(section: Section, build: Build, isProfile: boolean): void {
  for (const [name, value] of section.properties) addTo(build.properties, name, value);
  build.mayKeepNames ||= mayKeepNames(section);
  for (const dependency of section.dependencies) {
    const { scope, optional, exclusions } = dependency;
    const isOptional = isProfile || scope === "provided" || optional === "true";
    const excluded = exclusions.map((each) => afterLast(each, ":"));
    build.dependencies.push({
      ...artifactOf(dependency),
      by: "coordinates",
      scope: scope === "test" ? "test" : isOptional ? "optional" : "main",
      excluded,
    });
    for (const name of excluded) build.exclusions.push(name);
  }
  for (const each of section.managed) {
    if (each.scope === "import") build.imports.push(artifactOf(each));
    else if (!build.managed.has(each.name)) build.managed.set(each.name, artifactOf(each));
  }
  for (const module of section.modules) build.modules.set(module, module);
  if (isProfile) build.moreResources = build.moreResources.concat(section.resources);
  else if (section.resources.length > 0) build.resources = section.resources;
  for (const plugin of section.plugins) {
    build.plugins.push(plugin.name);
    readPlugin(plugin, build);
  }
  for (const plugin of section.managedPlugins) {
    const managed = build.sections.get(plugin.name) ?? emptySection();
    build.sections.set(plugin.name, managed);
    readPlugin(plugin, managed);
  }
}

export function mavenBuild(pom: Pom): Build {
  const build = emptyBuild("maven");
  build.parent = pom.parent && artifactOf(pom.parent);
  build.artifact = artifactOf(pom);
  build.packaging = pom.packaging;
  readSection(pom, build, false);
  for (const profile of pom.profiles) readSection(profile, build, true);
  return build;
}
