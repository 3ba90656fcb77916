// The one reader of poms, for the project's own and for those in a repository.
import { gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { slice } from "../../base/span";
import { includes, trimmed } from "../../base/text";
import { childrenNamed, descendantsAt, walk } from "../xml/elements";
import { decodeEntities } from "../xml/entities";
import type { Element } from "../xml/facts";
import { parseXml } from "../xml/legacy";
import type { ResourceFolder } from "./facts";

/** Here and below, a text is empty where the pom leaves it out. */
export interface Coordinates {
  group: string;
  name: string;
  version: string;
}

export interface PomDependency extends Coordinates {
  type: string;
  classifier: string;
  scope: string;
  optional: string;
  systemPath: string;
  /** As `group:name`, either of which may be `*`. */
  exclusions: string[];
}

export interface Plugin {
  name: string;
  /** The folders that it is told to copy. */
  resources: ResourceFolder[];
  /** Its texts and attributes, each with its element's name. */
  values: { tag: string; text: string }[];
}

/** What the project says itself, or one of its profiles. */
export interface Section {
  properties: LuaMap<string, string>;
  dependencies: PomDependency[];
  managed: PomDependency[];
  modules: string[];
  resources: ResourceFolder[];
  plugins: Plugin[];
  managedPlugins: Plugin[];
}

export interface Pom extends Coordinates, Section {
  parent?: Coordinates & { relativePath?: string };
  packaging: string;
  movedTo?: Coordinates;
  profiles: (Section & { id: string; isActiveByDefault: boolean })[];
}

function contentOf(text: string, { texts }: Element): string {
  const written = texts.length === 1 ? slice(text, texts[0]) : texts.map((span) => slice(text, span)).join("");
  return trimmed(decodeEntities(written));
}

function textsAt(text: string, element: Element, ...path: string[]): string[] {
  return descendantsAt(element, ...path).map((each) => contentOf(text, each));
}

function childText(text: string, { children }: Element, name: string): string {
  for (const child of children) if (child.name === name) return contentOf(text, child);
  return "";
}

function coordinatesOf(text: string, element: Element): Coordinates {
  const field = (name: string) => childText(text, element, name);
  return { group: field("groupId"), name: field("artifactId"), version: field("version") };
}

const FIELDS: Record<string, Exclude<keyof PomDependency, "exclusions"> | undefined> = {
  groupId: "group",
  artifactId: "name",
  version: "version",
  type: "type",
  classifier: "classifier",
  scope: "scope",
  optional: "optional",
  systemPath: "systemPath",
};

export function dependencyOn({ group, name, version }: Coordinates): PomDependency {
  return { group, name, version, type: "", classifier: "", scope: "", optional: "", systemPath: "", exclusions: [] };
}

function dependencyOf(text: string, element: Element): PomDependency {
  const dependency = dependencyOn({ group: "", name: "", version: "" });
  for (const child of element.children) {
    const field = FIELDS[child.name];
    if (field !== undefined) dependency[field] = contentOf(text, child);
    else
      for (const { group, name } of childrenNamed(child, "exclusion").map((each) => coordinatesOf(text, each)))
        dependency.exclusions.push(`${group}:${name}`);
  }
  breathe();
  return dependency;
}

function resourceOf(text: string, element: Element): ResourceFolder {
  return {
    folder: childText(text, element, "directory"),
    includes: textsAt(text, element, "includes", "include"),
    excludes: textsAt(text, element, "excludes", "exclude"),
    prefix: childText(text, element, "targetPath"),
  };
}

function pluginOf(text: string, element: Element): Plugin {
  const plugin: Plugin = { name: childText(text, element, "artifactId"), resources: [], values: [] };
  walk(element, (inner) => {
    const { name: tag, texts, attributes } = inner;
    if (tag === "resource" && childText(text, inner, "directory") !== "")
      plugin.resources.push(resourceOf(text, inner));
    // An empty `<parameters/>` is an option of the compiler.
    if (texts.length > 0 || tag === "parameters") plugin.values.push({ tag, text: contentOf(text, inner) });
    for (const { value } of attributes) plugin.values.push({ tag, text: value });
  });
  return plugin;
}

function sectionOf(text: string, element: Element): Section {
  const listed = (...path: string[]) =>
    descendantsAt(element, ...path, "dependencies", "dependency").map((each) => dependencyOf(text, each));
  const plugins = (...path: string[]) =>
    descendantsAt(element, ...path, "plugins", "plugin").map((each) => pluginOf(text, each));
  const properties = new LuaMap<string, string>();
  for (const property of gather(childrenNamed(element, "properties"), ({ children }) => children))
    properties.set(property.name, contentOf(text, property));
  for (const folder of textsAt(text, element, "build", "sourceDirectory"))
    properties.set("project.build.sourceDirectory", folder);
  return {
    properties,
    dependencies: listed(),
    managed: listed("dependencyManagement"),
    modules: textsAt(text, element, "modules", "module"),
    resources: descendantsAt(element, "build", "resources", "resource").map((each) => resourceOf(text, each)),
    plugins: plugins("build"),
    managedPlugins: plugins("build", "pluginManagement"),
  };
}

export function pomOf(text: string, root: Element): Pom {
  const [parent] = childrenNamed(root, "parent") as (Element | undefined)[];
  const [relocation] = descendantsAt(root, "distributionManagement", "relocation") as (Element | undefined)[];
  const pom: Pom = {
    ...coordinatesOf(text, root),
    ...sectionOf(text, root),
    parent: parent && { ...coordinatesOf(text, parent), relativePath: textsAt(text, parent, "relativePath")[0] },
    packaging: childText(text, root, "packaging"),
    movedTo: relocation && coordinatesOf(text, relocation),
    profiles: descendantsAt(root, "profiles", "profile").map((profile) => ({
      ...sectionOf(text, profile),
      id: childText(text, profile, "id"),
      isActiveByDefault: textsAt(text, profile, "activation", "activeByDefault").includes("true"),
    })),
  };
  if (pom.group === "") pom.group = pom.parent?.group ?? "";
  if (pom.version === "") pom.version = pom.parent?.version ?? "";
  return pom;
}

/** Most of a published pom is about its build and its people. A classpath takes hundreds of poms. */
const UNREAD = ["build", "reporting", "developers", "contributors"];

function withoutUnread(whole: string): string {
  if (includes(whole, "<![CDATA[")) return whole;
  const bare = cutOut(whole, "<!--", "-->");
  return includes(bare, "<!--") ? whole : UNREAD.reduce((text, name) => cutOut(text, `<${name}>`, `</${name}>`), bare);
}

/** Where one holds another, nothing is cut. */
function cutOut(text: string, opener: string, closer: string): string {
  const pieces: string[] = [];
  let keptFrom = 1;
  let [from] = string.find(text, opener, 1, true);
  while (from !== undefined) {
    const [, last] = string.find(text, closer, from + opener.length, true);
    const [next] = string.find(text, opener, from + 1, true);
    if (last === undefined || (next !== undefined && next < last)) return text;
    pieces.push(string.sub(text, keptFrom, from - 1));
    [keptFrom, from] = [last + 1, next];
  }
  return table.concat(pieces) + string.sub(text, keptFrom);
}

/** Without its build. */
export function readPom(whole: string): Pom | undefined {
  const text = withoutUnread(whole);
  const { root } = parseXml(text);
  return root?.name === "project" ? pomOf(text, root) : undefined;
}
