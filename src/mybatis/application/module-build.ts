// A module's build, with what it inherits from Maven parents or from the scripts of its Gradle build.
import { distinct, gather, listOf, lowest } from "../base/lists";
import { below, foldersUpFrom, joined } from "../base/paths";
import { afterLast, beforeLast } from "../base/text";
import { Key } from "../index/keys";
import { remember, sourcesAt, sourcesWith, type View } from "../index/view";
import { type Artifact, type Build, type BuildSection, moduleName } from "../parser/build/facts";
import { textOf } from "../parser/settings/document";
import { relaxedKey } from "../parser/settings/facts";
import { documentsOf, type Source } from "../parser/source";
import { sharedDepth } from "./modules";

export interface ModuleBuild {
  module: string;
  /** Absent where no build file speaks of the module. */
  tool?: Build["tool"];
  /** Its own first, then those that it inherits from. */
  builds: Build[];
  sections: BuildSection[];
  /** Sections that may be meant for other modules only. */
  possibleSections: BuildSection[];
  /** A Maven parent that is not in the project. */
  foreignParent?: Artifact;
  /** The folder that Gradle's project paths start from. */
  root: string;
  gradleProperties: Source[];
}

function buildsIn(view: View, folder: string, tool: Build["tool"]): Build[] {
  return gather(sourcesWith(view, Key.buildIn(folder)), ({ build }) => (build?.tool === tool ? [build] : []));
}

/** The folder and the pom of an artifact, if it is in the project. */
export function pomOf(view: View, { group, name }: Artifact, from: string): [string, Build] | undefined {
  const sources = sourcesWith(view, Key.module(moduleName(name))).filter(({ build }) => {
    const own = build?.artifact?.group;
    const isOtherGroup = group !== undefined && own !== undefined && own !== group && !`${own}${group}`.includes("$");
    return build?.artifact !== undefined && !isOtherGroup;
  });
  const nearest = lowest(sources, ({ path }) => -sharedDepth(path, `${from}/`))[0] as Source | undefined;
  return nearest?.build && [beforeLast(nearest.path, "/"), nearest.build];
}

const PLUGINS_OF_EVERY_BUILD = ["maven-resources-plugin", "maven-jar-plugin", "maven-war-plugin"];

function mavenBuild(view: View, module: string, pom: Build): ModuleBuild {
  const builds = [pom];
  let foreignParent = pom.parent;
  while (foreignParent !== undefined) {
    const parent = pomOf(view, foreignParent, module)?.[1];
    if (parent === undefined || builds.includes(parent)) break;
    builds.push(parent);
    foreignParent = parent.parent;
  }
  const running = distinct(gather(builds, ({ plugins }) => plugins).concat(PLUGINS_OF_EVERY_BUILD));
  const managed = gather(builds, ({ sections }) => gather(running, (name) => listOf(sections.get(name))));
  return {
    module,
    tool: "maven",
    builds,
    sections: (builds as BuildSection[]).concat(managed),
    possibleSections: [],
    foreignParent,
    root: "",
    gradleProperties: [],
  };
}

function hasSettingsScript(view: View, folder: string): boolean {
  return view.pathsWith(Key.buildIn(folder)).some((path) => afterLast(path, "/").startsWith("settings.gradle"));
}

function gradleBuild(view: View, module: string): ModuleBuild | undefined {
  const around = foldersUpFrom(module);
  const root = around.find((folder) => hasSettingsScript(view, folder)) ?? "";
  const folders = around.filter((folder) => folder.length >= root.length);
  const scripts = gather(folders, (folder) => buildsIn(view, folder, "gradle"));
  if (scripts.length === 0) return undefined;
  const shared = gather(sourcesWith(view, Key.anySharedScript), ({ path, build }) =>
    below(root, path) === undefined ? [] : listOf(build),
  );
  const sectionsCalled = (name: string) => gather(scripts.concat(shared), ({ sections }) => listOf(sections.get(name)));
  const propertyPaths = gather(folders, (folder) => listOf(joined(folder, "gradle.properties")));
  return {
    module,
    tool: "gradle",
    builds: scripts.concat(shared),
    sections: (buildsIn(view, module, "gradle") as BuildSection[]).concat(sectionsCalled(below(root, module) ?? "")),
    possibleSections: sectionsCalled("*").concat(shared),
    root,
    gradleProperties: sourcesAt(
      view,
      view.pathsWith(Key.anyProperties).filter((path) => propertyPaths.includes(path)),
    ),
  };
}

export function buildOf(view: View, module: string): ModuleBuild {
  return remember(view, buildOf, module, () => {
    const pom = buildsIn(view, module, "maven")[0] as Build | undefined;
    const known = pom === undefined ? gradleBuild(view, module) : mavenBuild(view, module, pom);
    if (known !== undefined) return known;
    const builds = buildsIn(view, module, "eclipse");
    return {
      module,
      tool: builds[0]?.tool,
      builds,
      sections: builds,
      possibleSections: [],
      root: beforeLast(module, "/"),
      gradleProperties: [],
    };
  });
}

function builtInProperty({ builds: [own] }: ModuleBuild, name: string): string | undefined {
  if (name.endsWith("basedir") && !name.includes("parent")) return ".";
  if (name === "project.build.sourceDirectory") return "src/main/java";
  const artifact = name.startsWith("project.parent.")
    ? own?.parent
    : name.startsWith("project.")
      ? own?.artifact
      : undefined;
  const field = afterLast(name, ".");
  return field === "version"
    ? artifact?.version
    : field === "groupId"
      ? artifact?.group
      : field === "artifactId"
        ? artifact?.name
        : undefined;
}

/** Undefined where nothing defines it, or where profiles give it several values. */
export function buildProperty(build: ModuleBuild, name: string): string | undefined {
  const key = build.tool === "gradle" ? afterLast(name, ".") : name;
  for (const { properties } of build.builds) {
    const values = distinct(properties.get(name) ?? properties.get(key) ?? []);
    if (values.length > 0) return values.length === 1 ? values[0] : undefined;
  }
  const inFiles = gather(gather(build.gradleProperties, documentsOf), (document) =>
    listOf(document.get(relaxedKey(key))),
  );
  return inFiles.length > 0 ? textOf(inFiles[0]) : builtInProperty(build, name);
}

const MOST_ROUNDS = 5;
const LONGEST_VALUE = 2000;

/** Leaves each `${property}` that it cannot fill. */
export function withProperties(build: ModuleBuild, text: string): string {
  for (let round = 0; round < MOST_ROUNDS && text.includes("${") && text.length < LONGEST_VALUE; round++) {
    const pieces: string[] = [];
    for (const [before, name] of string.gmatch(`${text}\${}`, "(.-)%${([^{}]*)}"))
      pieces.push(before, name === "" ? "" : (buildProperty(build, name) ?? `\${${name}}`));
    text = table.concat(pieces);
  }
  return text;
}
