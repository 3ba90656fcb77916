// Under which names the build puts a file on the classpath.
import { addTo, distinct, gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { below, foldersUpFrom, joined } from "../base/paths";
import { matchesSegments } from "../base/patterns";
import { beforeLast, capture, includes, replaced } from "../base/text";
import { Key } from "../index/keys";
import { remember, type View } from "../index/view";
import { type ResourceFolder, wholeFolder } from "../parser/build/facts";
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

function rootsOf(build: ModuleBuild): ResourceRoot[] {
  const filled = (text: string) => replaced(withProperties(build, text), "%${[^{}]*}", "*");
  const rooted = (folders: ResourceFolder[], isSure: boolean) =>
    gather(folders, (each) => {
      const folder = joined(build.module, filled(each.folder));
      // An exclusion that a profile fills proves nothing.
      const excludes = each.excludes
        .map((pattern) => withProperties(build, pattern))
        .filter((pattern) => !includes(pattern, "${"));
      const prefix = includes(each.prefix, "$") ? "" : (joined("", each.prefix) ?? "");
      const included = each.includes.map((pattern) => filled(pattern));
      return folder === undefined
        ? []
        : [
            {
              folder,
              includes: included,
              excludes,
              prefix,
              module: build.module,
              isSure: isSure && !includes(folder, "*"),
            },
          ];
    });
  const more = gather(build.sections.concat(build.possibleSections), ({ moreResources }) => moreResources);
  return rooted(declaredFolders(build) ?? [wholeFolder(DEFAULT_FOLDER)], true).concat(
    rooted(more, build.tool === "gradle"),
  );
}

/** A pattern that ends in `/` takes all below. */
function matchesAny(patterns: string[], name: string): boolean {
  return patterns.some((pattern) => matchesSegments(replaced(replaced(pattern, "\\", "/"), "/$", "/**"), name, "/"));
}

function nameUnder({ folder, includes: included, excludes, prefix }: ResourceRoot, path: string): string | undefined {
  const start = includes(folder, "*")
    ? foldersUpFrom(beforeLast(path, "/")).find((each) => matchesSegments(folder, each, "/"))
    : folder;
  const name = start === undefined ? undefined : below(start, path);
  if (name === undefined || (included.length > 0 && !matchesAny(included, name)) || matchesAny(excludes, name))
    return undefined;
  return joined(prefix, name);
}

/** Whether the build files tell of every way in which a file of the module may get on the classpath. */
export function tellsAllResources(view: View, path: string): boolean {
  const build = buildOf(view, moduleOf(view, path));
  if (build.tool === undefined || isTest(view, path) || isGenerated(view, path)) return false;
  if (build.sections.concat(build.possibleSections).some(({ copiesByCode }) => copiesByCode === true)) return false;
  const declared = declaredFolders(build);
  if (
    declared?.some(
      ({ folder, prefix }) =>
        includes(prefix, "$") || prefix.startsWith("..") || withProperties(build, folder).startsWith("$"),
    ) === true
  )
    return false;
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

function findResources(view: View, roots: ResourceRoots, path: string): Resource[] {
  const module = moduleOf(view, path);
  const build = buildOf(view, module);
  const candidates = gather(foldersUpFrom(beforeLast(path, "/")), (folder) => roots.get(folder) ?? []);
  // A Gradle project with no script of its own is not among the roots.
  const unlisted = build.tool !== undefined && !view.has(Key.buildIn(module)) ? rootsOf(build) : [];
  const resources = gather(candidates.concat(unlisted), (root): Resource[] => {
    const name = nameUnder(root, path);
    return name === undefined ? [] : [{ module: root.module, name, isSure: root.isSure }];
  });
  const isGuessed = resources.length === 0 && (!tellsAllResources(view, path) || includes(path, "/WEB-INF/classes/"));
  return isGuessed ? [byLayout(module, path)] : resources;
}

/** Empty for a file that is sure not to be on any classpath. */
export function resourcesAt(view: View, roots: ResourceRoots, path: string): Resource[] {
  return remember(view, roots, path, () => findResources(view, roots, path));
}
