// Class names and aliases for completion. They come from the index's keys, so few files are opened.
import { packagesIn } from "../../application/placeholders";
import { distinct, gather, listOf } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { afterLast, includes, replaced, stemOf } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import { aliasOf, isScannable, packagesLike } from "../../resolver/java/alias-registry";
import { classesIn } from "../../resolver/java/classes";
import { deployment } from "../../resolver/java/deployment";

/** More than a menu can show. Typing on narrows the list, and the client then asks again. */
const MOST_CLASSES = 150;
const MOST_FILES_OPENED = 60;

function startsLike(name: string, typed: string): boolean {
  return string.lower(string.sub(name, 1, typed.length)) === string.lower(typed);
}

/** The index spells `Outer$Inner` with a dot, and by Java's custom only a class starts with a capital. */
function binaryName(canonical: string): string {
  const [outerAt] = string.find(`.${canonical}`, "%.%u");
  return outerAt === undefined
    ? canonical
    : string.sub(canonical, 1, outerAt - 1) + replaced(string.sub(canonical, outerAt), "%.", "$");
}

function firstFew(names: string[], most: number): string[] {
  if (names.length > 20 * most) names.length = 20 * most;
  table.sort(names);
  return names.slice(0, most);
}

/** The classes whose full or simple name starts with what is typed. */
export function classNamesLike(view: View, typed: string): string[] {
  const wanted = replaced(typed, "%$", ".");
  const names = view.keysAfter(Key.type("")).filter((name) => {
    breathe();
    return startsLike(name, wanted) || (!includes(typed, ".") && startsLike(afterLast(name, "."), typed));
  });
  return firstFew(names, MOST_CLASSES).map((name) => binaryName(name));
}

/** The aliases that the project's settings define. */
export function aliasesLike(view: View, typed: string): string[] {
  const { factories } = deployment(view);
  const declared = distinct(gather(factories, ({ aliases }) => gather(aliases, ({ alias }) => listOf(alias))));
  const patterns = distinct(gather(factories, ({ aliasPackages }) => gather(aliasPackages, packagesIn)));
  const packages = patterns.length === 0 ? [] : packagesLike(view, Key.package(""), patterns);
  const scanned = new LuaSet<string>();
  for (const name of packages) for (const path of view.pathsWith(Key.package(name))) scanned.add(path);
  const lowerNames = packages.length === 0 ? [] : view.keysAfter(Key.typeCalled(typed));
  const paths = gather(lowerNames, (rest) => {
    breathe();
    return view.pathsWith(Key.typeCalled(typed + rest)).filter((path) => scanned.has(path));
  });
  // With many, an `@Alias` is rare enough to take each file's name for its alias.
  const files = firstFew(distinct(paths), MOST_CLASSES);
  if (files.length > MOST_FILES_OPENED) return declared.concat(files.map((path) => stemOf(path)));
  const classes = gather(sourcesAt(view, files), classesIn).filter((each) => isScannable(each));
  return declared.concat(classes.map((each) => aliasOf(view, each)));
}
