// A pom with all that it inherits and imports: what Maven calls its effective model.
import { distinct, gather } from "../../base/lists";
import { breathe, breatheDeeply } from "../../base/pacing";
import { keep, recall, recent } from "../../base/recent";
import { beforeLast, capture, includes } from "../../base/text";
import { type Coordinates, type Pom, type PomDependency, readPom, type Section } from "../../parser/build/pom";
import type { Stamp } from "../files";
import { stampAt } from "./archives";
import { definedIn, fileOfArtifact, profilesIn, type Repositories, textAt } from "./repositories";

export interface Model extends Coordinates {
  dependencies: PomDependency[];
  /** In the order of precedence, its own first. */
  managed: LuaMap<string, PomDependency>[];
  movedTo?: Coordinates;
}

/** @noSelf */
export interface Resolution {
  repositories: Repositories;
  /** The pom of a module of the project. */
  ownPom: (artifact: Coordinates) => string | undefined;
  /** False while one is being worked out. */
  models: LuaMap<string, Model | false>;
  /** The poms that were looked for in vain. */
  absent: string[];
}

const poms = recent<string, { stamp?: Stamp; pom?: Pom }>(1500, () => 1);

export function pomAt(file: string): Pom | undefined {
  const stamp = stampAt(file);
  const known = recall(poms, file);
  if (known !== undefined && known.stamp === stamp) return known.pom;
  const pom = stamp === undefined ? undefined : readPom(textAt(file));
  keep(poms, file, { stamp, pom });
  breatheDeeply();
  return pom;
}

export function labelOf({ group, name, version }: Coordinates): string {
  return `${group}:${name}${version === "" ? "" : `:${version}`}`;
}

export function keyOf({ group, name, type, classifier }: PomDependency): string {
  return `${group}:${name}:${type === "jar" ? "" : type}:${classifier}`;
}

export function pomFileOf(resolution: Resolution, artifact: Coordinates): string | undefined {
  const file = resolution.ownPom(artifact) ?? fileOfArtifact(resolution.repositories, artifact, ".pom");
  if (file === undefined) resolution.absent.push(labelOf(artifact));
  return file;
}

const MOST_PARENTS = 30;

/** The pom itself, then its parents. */
function lineageOfPom(resolution: Resolution, start: string): Pom[] {
  const chain: Pom[] = [];
  let file: string | undefined = start;
  while (file !== undefined && chain.length < MOST_PARENTS) {
    if (file.endsWith(".xml")) resolution.repositories.seen.add(file);
    const pom = pomAt(file);
    if (pom === undefined || chain.includes(pom)) break;
    chain.push(pom);
    if (pom.parent === undefined) break;
    const { relativePath = ".." } = pom.parent;
    const beside: string = `${beforeLast(file, "/")}/${relativePath}${relativePath.endsWith(".xml") ? "" : "/pom.xml"}`;
    const isBeside: boolean = relativePath !== "" && file.endsWith(".xml") && pomAt(beside)?.name === pom.parent.name;
    file = isBeside ? beside : pomFileOf(resolution, pom.parent);
  }
  return chain;
}

const MOST_ROUNDS = 10;
const LONGEST_VALUE = 1000;

/** From the strongest down. No build is run, so of the profiles that a condition turns on we cannot tell. */
function sectionsOf(pom: Pom, asked: string[]): Section[] {
  const named = pom.profiles.filter(({ id }) => asked.includes(id));
  const byDefault = pom.profiles.filter(
    ({ id, isActiveByDefault }) => isActiveByDefault && !asked.includes(`!${id}`) && !asked.includes(`-${id}`),
  );
  return ((named.length > 0 ? named : byDefault).reverse() as Section[]).concat([pom]);
}

/** Of a dependency that one list has twice, the last counts, in the place of the first. */
function withoutRepeats(dependencies: PomDependency[]): PomDependency[] {
  const last = new LuaMap<string, PomDependency>();
  for (const each of dependencies) last.set(keyOf(each), each);
  return dependencies.map((each) => last.get(keyOf(each)) ?? each);
}

function expander(own: Pom, sources: LuaMap<string, string>[], folder: string): (text: string) => string {
  const builtIn: Record<string, string | undefined> = {
    groupId: own.group,
    artifactId: own.name,
    version: own.version,
    basedir: folder,
    "parent.groupId": own.parent?.group,
    "parent.version": own.parent?.version,
  };
  const valueOfProperty = (name: string) => {
    const field = capture(name, "^project%.(.*)") ?? capture(name, "^pom%.(.*)");
    if (field !== undefined && builtIn[field] !== undefined) return builtIn[field];
    for (const properties of sources) if (properties.has(name)) return properties.get(name);
    return builtIn[name];
  };
  return (text) => {
    for (let round = 0; round < MOST_ROUNDS && includes(text, "${") && text.length < LONGEST_VALUE; round++)
      [text] = string.gsub(text, "%${([^{}]*)}", (name) =>
        string.sub(valueOfProperty(name) ?? `\${${name}}`, 1, LONGEST_VALUE),
      );
    return text;
  };
}

export function managedIn({ managed }: Model, dependency: PomDependency): PomDependency | undefined {
  const key = keyOf(dependency);
  for (const table of managed) if (table.has(key)) return table.get(key);
  return undefined;
}

function computeModel(resolution: Resolution, file: string): Model | undefined {
  const chain = lineageOfPom(resolution, file);
  if (chain.length === 0) return undefined;
  const options = file.endsWith(".xml") ? resolution.repositories.options : "";
  const sections = gather(chain, (each) => sectionsOf(each, profilesIn(options)));
  const properties = [definedIn(options)].concat(sections.map((section) => section.properties));
  const expand = expander(chain[0], properties, beforeLast(file, "/"));
  const expanded = (each: PomDependency): PomDependency => {
    breathe();
    const { group, name, version, type, classifier, scope, optional, systemPath, exclusions } = each;
    return {
      group: expand(group),
      name: expand(name),
      version: expand(version),
      type: expand(type),
      classifier: expand(classifier),
      scope: expand(scope),
      optional: expand(optional),
      systemPath: expand(systemPath),
      exclusions: exclusions.map((text) => expand(text)),
    };
  };
  const own = new LuaMap<string, PomDependency>();
  const [pom] = chain;
  const model: Model = {
    group: expand(pom.group),
    name: pom.name,
    version: expand(pom.version),
    dependencies: [],
    managed: [own],
    movedTo: pom.movedTo,
  };
  for (const entry of gather(sections, ({ managed }) => managed).map((each) => expanded(each))) {
    if (own.has(keyOf(entry))) continue;
    own.set(keyOf(entry), entry);
    const imported = entry.scope === "import" ? pomFileOf(resolution, entry) : undefined;
    if (imported !== undefined)
      model.managed = distinct(model.managed.concat(modelAt(resolution, imported)?.managed ?? []));
  }
  model.dependencies = distinct(
    gather(sections, ({ dependencies }) => withoutRepeats(dependencies.map((each) => expanded(each)))),
    (each) => keyOf(each),
  );
  for (const dependency of model.dependencies) {
    const managed = managedIn(model, dependency);
    if (managed === undefined) continue;
    for (const field of ["version", "scope", "systemPath"] as const)
      if (dependency[field] === "") dependency[field] = managed[field];
    dependency.exclusions = dependency.exclusions.concat(managed.exclusions);
  }
  return model;
}

/** A released pom never changes, so a whole model of one holds for all projects. */
const released = recent<string, Model>(1500, () => 1);

export function modelAt(resolution: Resolution, file: string): Model | undefined {
  const known = resolution.models.get(file) ?? recall(released, file);
  if (known !== undefined) return known === false ? undefined : known;
  resolution.models.set(file, false);
  const model = computeModel(resolution, file);
  resolution.models.set(file, model ?? false);
  const isSettled = file.endsWith(".pom") && !includes(file, "SNAPSHOT") && resolution.absent.length === 0;
  if (model !== undefined && isSettled) keep(released, file, model);
  return model;
}
