// All that a pom says of dependencies, for working out a classpath as Maven does.
import { gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { includes } from "../../base/text";
import { childrenNamed, descendantsAt } from "../xml/elements";
import type { Element } from "../xml/facts";
import { parseXml } from "../xml/legacy";
import { childText, contentOf } from "./maven";

export interface Coordinates {
  group: string;
  name: string;
  version: string;
}

/** Each text is empty where the pom leaves it out. */
export interface PomDependency extends Coordinates {
  type: string;
  classifier: string;
  scope: string;
  optional: string;
  systemPath: string;
  /** As `group:name`, either of which may be `*`. */
  exclusions: string[];
}

export interface Pom extends Coordinates {
  parent?: Coordinates & { relativePath?: string };
  properties: LuaMap<string, string>;
  dependencies: PomDependency[];
  managed: PomDependency[];
  movedTo?: Coordinates;
}

function coordinatesOf(text: string, element: Element): Coordinates {
  const field = (name: string) => childText(text, element, name) ?? "";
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
    for (const { group, name } of childrenNamed(child, "exclusion").map((each) => coordinatesOf(text, each)))
      dependency.exclusions.push(`${group}:${name}`);
  }
  breathe();
  return dependency;
}

/** No build is run, so of the other profiles we cannot tell. */
function isActive(text: string, profile: Element): boolean {
  return descendantsAt(profile, "activation", "activeByDefault").some((flag) => contentOf(text, flag) === "true");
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

export function readPom(whole: string): Pom | undefined {
  const text = withoutUnread(whole);
  const { root } = parseXml(text);
  if (root?.name !== "project") return undefined;
  const models = [root].concat(descendantsAt(root, "profiles", "profile").filter((profile) => isActive(text, profile)));
  const listed = (...path: string[]) =>
    gather(models, (model) => descendantsAt(model, ...path, "dependencies", "dependency")).map((each) =>
      dependencyOf(text, each),
    );
  const [parent] = childrenNamed(root, "parent") as (Element | undefined)[];
  const [relocation] = descendantsAt(root, "distributionManagement", "relocation") as (Element | undefined)[];
  const pom: Pom = {
    ...coordinatesOf(text, root),
    parent: parent && { ...coordinatesOf(text, parent), relativePath: childText(text, parent, "relativePath") },
    properties: new LuaMap(),
    dependencies: listed(),
    managed: listed("dependencyManagement"),
    movedTo: relocation && coordinatesOf(text, relocation),
  };
  if (pom.group === "") pom.group = pom.parent?.group ?? "";
  if (pom.version === "") pom.version = pom.parent?.version ?? "";
  for (const property of gather(
    gather(models, (model) => childrenNamed(model, "properties")),
    ({ children }) => children,
  ))
    pom.properties.set(property.name, contentOf(text, property));
  return pom;
}
