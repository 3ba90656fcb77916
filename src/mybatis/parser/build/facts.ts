// What one build file says. Values keep their `${properties}`, which other files may define.

export interface Artifact {
  group?: string;
  name: string;
  version?: string;
}

export interface Dependency extends Artifact {
  /** `project` is a Gradle path or an Eclipse project's name, and `catalog` an alias in `libs.versions.toml`. */
  by: "coordinates" | "project" | "catalog" | "code";
  /** `optional` is on the module's own classpath, but perhaps not on that of the application. */
  scope: "main" | "optional" | "test";
}

/** A folder whose files the build puts on the classpath. */
export interface ResourceFolder {
  folder: string;
  includes: string[];
  excludes: string[];
  /** The folder on the classpath that they go to. */
  prefix: string;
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
  /** By a Gradle path, or `*` for the projects below. */
  sections: LuaMap<string, BuildSection>;
}

export function emptyBuild(tool: Build["tool"]): Build {
  return {
    tool,
    dependencies: [],
    moreResources: [],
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

/** Gradle writes `user-api` as `userApi` too. */
export function moduleName(written: string): string {
  const [name] = string.gsub(string.lower(written), "[%s_.-]", "");
  return name;
}
