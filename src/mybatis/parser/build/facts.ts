// What one build file says. Values keep their `${properties}`, which other files may define.
import { matches, replaced } from "../../base/text";

export interface Artifact {
  group?: string;
  name: string;
  version?: string;
  classifier?: string;
}

export interface Dependency extends Artifact {
  /** `project` is a Gradle path or an Eclipse project's name, and `catalog` an alias in `libs.versions.toml`. */
  by: "coordinates" | "project" | "catalog" | "code";
  /** `optional` is on the module's own classpath, but perhaps not on that of the application. */
  scope: "main" | "optional" | "test";
  /** The names of the artifacts that it is told not to bring. */
  excluded?: string[];
}

/** A folder whose files the build puts on the classpath. */
export interface ResourceFolder {
  folder: string;
  includes: string[];
  excludes: string[];
  /** The folder on the classpath that they go to. */
  prefix: string;
  /** A step that we cannot follow names it, so its files may arrive under any name. */
  mayMove?: boolean;
}

/** What holds for a module, or for the Gradle projects that a block of a script configures. */
export interface BuildSection {
  dependencies: Dependency[];
  /** In place of the default folder. */
  resources?: ResourceFolder[];
  /** Beside those: from profiles, plugins and source sets. */
  moreResources: ResourceFolder[];
  /** A task or plugin copies files in a way that we cannot follow. */
  copiesByCode?: boolean;
}

export interface Build extends BuildSection {
  tool: "maven" | "gradle" | "eclipse";
  /** Maven's alone. */
  artifact?: Artifact;
  parent?: Artifact;
  packaging?: string;
  /** Several values where profiles differ. */
  properties: LuaMap<string, string[]>;
  /** Versions from `dependencyManagement`, and the libraries of a Gradle catalog, by name or alias. */
  managed: LuaMap<string, Artifact>;
  /** The artifacts that some dependency is told to leave out. */
  exclusions: string[];
  /** The folders of the modules that it lists, by their Gradle paths or as Maven writes them. */
  modules: LuaMap<string, string>;
  /** By a Gradle path, or `*` for the projects below. In a pom, by the name of a managed plugin. */
  sections: LuaMap<string, BuildSection>;
  plugins: string[];
  /** The poms whose `dependencyManagement` it takes in. */
  imports: Artifact[];
  /** Gradle is told to look in Maven's repository. */
  usesMavenLocal?: boolean;
  /** It asks the compiler for the names of parameters, or has a plugin that may. */
  mayKeepNames?: boolean;
}

export function emptySection(): BuildSection {
  return { dependencies: [], moreResources: [] };
}

export function emptyBuild(tool: Build["tool"]): Build {
  return {
    tool,
    ...emptySection(),
    plugins: [],
    imports: [],
    properties: new LuaMap(),
    managed: new LuaMap(),
    exclusions: [],
    modules: new LuaMap(),
    sections: new LuaMap(),
  };
}

export function wholeFolder(folder: string): ResourceFolder {
  return { folder, includes: [], excludes: [], prefix: "" };
}

/** Notes a step that may copy files, with the folders that its texts name. Unless `isConfined`, it may take others too. */
export function addStep(section: BuildSection, texts: string[], isConfined = false): void {
  section.copiesByCode ||= !isConfined;
  for (const text of texts) {
    for (const [path] of string.gmatch(text, "[^%s,;:=\"'()]+")) {
      const folder = replaced(replaced(replaced(path, "\\", "/"), "[^/]*%*.*", ""), "[^/]*%.xml$", "");
      if (matches(folder, "%w")) section.moreResources.push({ ...wholeFolder(folder), mayMove: true });
    }
  }
}

/** Gradle writes `user-api` as `userApi` too. */
export function moduleName(written: string): string {
  const [name] = string.gsub(string.lower(written), "[%s_.-]", "");
  return name;
}
