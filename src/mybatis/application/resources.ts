// Under which names the build puts a file on the classpath.
import { addTo, distinct, gather, listOf } from "../base/lists";
import { breathe } from "../base/pacing";
import { below, foldersUpFrom, joined } from "../base/paths";
import { matchesSegments } from "../base/patterns";
import { afterLast, beforeLast, capture, includes, matches, replaced } from "../base/text";
import { Key } from "../index/keys";
import { remember, sourcesWith, type View } from "../index/view";
import { type ResourceFolder, wholeFolder } from "../parser/build/facts";
import { isRelated } from "./copies";
import { isPlainParent } from "./libraries";
import { buildOf, type ModuleBuild, withProperties } from "./module-build";
import { isGenerated, isTest, moduleOf } from "./modules";

interface ResourceRoot extends ResourceFolder {
  module: string;
  /** Not only in some profile. */
  isSure: boolean;
}

/** By folder, or by the last folder before a property that profiles fill. */
export type ResourceRoots = LuaMap<string, ResourceRoot[]>;

export interface Resource {
  module: string;
  name: string;
  isSure: boolean;
  /** Its classpath root is unknown, so `name` is its whole path, and any end of that may be meant. */
  isRootUnknown?: boolean;
  /** A step of the build or a start script that we cannot follow may give it any other name. */
  mayMove?: boolean;
}

const DEFAULT_FOLDER = "src/main/resources";

function declaredFolders({ builds, tool }: ModuleBuild): ResourceFolder[] | undefined {
  return tool === "gradle" ? undefined : builds.find(({ resources }) => resources !== undefined)?.resources;
}

export function resourceRoots(view: View): ResourceRoots {
  const roots: ResourceRoots = new LuaMap();
  for (const module of distinct(view.pathsWith(Key.anyBuild).map((path) => beforeLast(path, "/")))) {
    for (const root of rootsOf(buildOf(view, module)))
      addTo(roots, beforeLast(capture(`${root.folder}/`, "^[^*]*") ?? "", "/"), root);
    breathe();
  }
  return roots;
}

/** The folder on the classpath that a `targetPath` means. Undefined where it leads elsewhere. */
function prefixOf(build: ModuleBuild, targetPath: string): string | undefined {
  const written = replaced(withProperties(build, targetPath), "^%./target/", "../");
  const relative = replaced(
    replaced(written, "^%${project%.build%.outputDirectory}", "."),
    "^%${project%.build%.directory}",
    "..",
  );
  return matches(relative, "^/") || includes(relative, "$")
    ? undefined
    : below("classes", `${joined("classes", relative) ?? ""}/`);
}

/** A step may name a folder of another module, from a start that we do not know. */
function folderOfStep(build: ModuleBuild, written: string): string | undefined {
  const own = replaced(replaced(withProperties(build, written), "^%${?projectDir}?/", ""), "%$[%w_.]+", "${}");
  const rest = replaced(capture(own, "^%$%b{}/(.*)") ?? capture(own, "^%.%./(.*)") ?? "", "%.%./", "");
  if (matches(rest, "^%w")) return `**/${replaced(rest, "%$%b{}", "*")}`;
  return own.startsWith("$") ? undefined : joined(build.module, replaced(own, "%$%b{}", "*"));
}

function rootsOf(build: ModuleBuild): ResourceRoot[] {
  const filled = (text: string) => replaced(withProperties(build, text), "%${[^{}]*}", "*");
  const rooted = (folders: ResourceFolder[], isSure: boolean) =>
    gather(folders, (each): ResourceRoot[] => {
      const isNamed = each.mayMove === true || withProperties(build, each.folder).startsWith("$");
      const folder = isNamed ? folderOfStep(build, each.folder) : joined(build.module, filled(each.folder));
      if (folder === undefined) return [];
      // An exclusion that a profile fills proves nothing.
      const excludes = each.excludes
        .map((pattern) => withProperties(build, pattern))
        .filter((pattern) => !includes(pattern, "${"));
      const prefix = prefixOf(build, each.prefix);
      const mayMove = isNamed || prefix === undefined;
      return [
        {
          folder: replaced(folder, "/$", ""),
          includes: each.includes.map((pattern) => filled(pattern)),
          excludes,
          prefix: prefix ?? "",
          module: build.module,
          isSure: isSure && !mayMove && !includes(folder, "*"),
          mayMove,
        },
      ];
    });
  const more = gather(build.sections.concat(build.possibleSections), ({ moreResources }) => moreResources);
  return rooted(declaredFolders(build) ?? [wholeFolder(DEFAULT_FOLDER)], true).concat(
    rooted(
      distinct(more, (each) => (each.mayMove === true ? each.folder : each)),
      build.tool === "gradle",
    ),
  );
}

/** A pattern that ends in `/` takes all below. */
function matchesAny(patterns: string[], name: string): boolean {
  return patterns.some((pattern) => matchesSegments(replaced(replaced(pattern, "\\", "/"), "/$", "/**"), name, "/"));
}

function nameUnder({ folder, includes: included, excludes, prefix }: ResourceRoot, path: string): string | undefined {
  // Most folders with a wildcard end in a plain name, which few paths have.
  if (!includes(`/${path}`, afterLast(folder, "*"))) return undefined;
  const start = includes(folder, "*")
    ? foldersUpFrom(beforeLast(path, "/")).find((each) => matchesSegments(folder, each, "/"))
    : folder;
  const name = start === undefined ? undefined : below(start, path);
  if (name === undefined || (included.length > 0 && !matchesAny(included, name)) || matchesAny(excludes, name))
    return undefined;
  return joined(prefix, name);
}

/** Whether the build files tell of every way in which a file of the module may get on the classpath. */
function tellsAllResources(build: ModuleBuild): boolean {
  if (build.sections.concat(build.possibleSections).some(({ copiesByCode }) => copiesByCode === true)) return false;
  const declared = declaredFolders(build);
  if (declared?.some(({ folder }) => withProperties(build, folder).startsWith("$")) === true) return false;
  return declared !== undefined || build.foreignParent === undefined || isPlainParent(build.foreignParent);
}

function byLayout(module: string, path: string): Resource {
  const inModule = `/${below(module, path) ?? path}`;
  const inResources = capture(inModule, "^/src/[^/]+/resources/(.+)$");
  const name =
    inResources ??
    capture(inModule, "/WEB%-INF/classes/(.+)$") ??
    capture(inModule, "^/src/[^/]+/java/(.+)$") ??
    capture(inModule, "^/src/[^/]+/kotlin/(.+)$");
  return { module, name: name ?? path, isSure: inResources !== undefined, isRootUnknown: name === undefined };
}

function rootsAround(view: View, roots: ResourceRoots, path: string): ResourceRoot[] {
  const module = moduleOf(view, path);
  const build = buildOf(view, module);
  // A Gradle project with no script of its own is not among the roots.
  const unlisted = build.tool !== undefined && !view.has(Key.buildIn(module)) ? rootsOf(build) : [];
  return gather(foldersUpFrom(beforeLast(path, "/")), (folder) => roots.get(folder) ?? []).concat(unlisted);
}

function copiesOf(view: View, roots: ResourceRoots, path: string): Resource[] {
  const all = gather(rootsAround(view, roots, path), (root): Resource[] => {
    const name = nameUnder(root, path);
    return name === undefined ? [] : [{ module: root.module, name, isSure: root.isSure, mayMove: root.mayMove }];
  });
  const placed = all.filter(({ mayMove }) => mayMove !== true);
  // A step that takes a whole resource folder keeps the names in it.
  const moved = all.filter(
    (each) => each.mayMove === true && placed.every(({ name }) => each.name.length < name.length),
  );
  return placed.concat(distinct(moved, ({ module }) => module).map(({ module }) => movable(module, path)));
}

function movable(module: string, path: string): Resource {
  return { ...byLayout(module, path), isSure: false, mayMove: true };
}

/** A link, or a folder that could not be listed. One that leads to no place in the project has no `target`. */
export function unlistedIn(view: View): { path: string; target?: string }[] {
  return remember(view, unlistedIn, "", () =>
    view
      .pathsWith(Key.unlisted)
      .map((entry) => ({ path: capture(entry, "^[^\n]*") ?? "", target: capture(entry, "\n(.*)") })),
  );
}

/** The other paths that links give to a file. */
function linkedPaths(view: View, file: string): string[] {
  return gather(unlistedIn(view), ({ path, target }) => {
    const rest = target === undefined ? undefined : below(target, file);
    return listOf(target === file ? path : rest === undefined ? undefined : `${path}/${rest}`);
  });
}

/** Whether a script that sets a classpath names one of the file's folders. */
function isAddedByScript(view: View, path: string): boolean {
  const inModule = below(moduleOf(view, path), path) ?? path;
  if (!view.has(Key.anyStartScript) || matches(inModule, "^src/[^/]+/java/")) return false;
  const folders = beforeLast(replaced(inModule, "^src/main/", ""), "/").split("/");
  return sourcesWith(view, Key.anyStartScript).some((script) => {
    if (moduleOf(view, script.path) !== "" && moduleOf(view, path) !== "" && !isRelated(view, path, script.path))
      return false;
    for (const [word] of string.gmatch(replaced(`\n${script.text}`, "\n%s*#[^\n]*", ""), "[%w_.-]+"))
      if (folders.includes(word)) return true;
    return false;
  });
}

function findResources(view: View, roots: ResourceRoots, path: string): Resource[] {
  const resources = gather([path].concat(linkedPaths(view, path)), (each) => copiesOf(view, roots, each));
  if (resources.length > 0) return resources;
  const module = moduleOf(view, path);
  const build = buildOf(view, module);
  if (build.tool === undefined || isTest(view, path) || isGenerated(view, path) || includes(path, "/WEB-INF/classes/"))
    return [byLayout(module, path)];
  return tellsAllResources(build) && !isAddedByScript(view, path) ? [] : [movable(module, path)];
}

/** Empty for a file that is sure not to be on any classpath. */
export function resourcesAt(view: View, roots: ResourceRoots, path: string): Resource[] {
  return remember(view, roots, path, () => findResources(view, roots, path));
}

/** Whether a file lies in a resource folder whose own patterns leave it out. */
export function isFilteredOut(view: View, roots: ResourceRoots, path: string): boolean {
  return (
    resourcesAt(view, roots, path).length === 0 &&
    rootsAround(view, roots, path).some(
      (root) => nameUnder({ ...root, includes: [], excludes: [] }, path) !== undefined,
    )
  );
}
