// Mistakes in settings: a location that matches nothing, and classes that share an alias.
import type { Factory } from "../../application/factory";
import { Since } from "../../application/libraries";
import { isTest, moduleOf } from "../../application/modules";
import { type Filled, packagesIn } from "../../application/placeholders";
import { addTo, distinct, gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { includes, stemOf } from "../../base/text";
import { Key } from "../../index/keys";
import { sourcesAt, type View } from "../../index/view";
import type { Source } from "../../parser/source";
import { aliasOf, isInPackage, isScannable, packagesLike, passesFilter } from "../../resolver/java/alias-registry";
import { type Class, classesIn } from "../../resolver/java/classes";
import { deployment } from "../../resolver/java/deployment";
import { isAlwaysBuiltInAlias } from "../../resolver/java/jdk";
import { bindLocation, locatesFile, locationsIn } from "../../resolver/statements/resources";
import { type Problem, problemAt, problemsOf } from "./problem";

/** The scanned classes that may share their alias, found by keys so that few files are opened. */
function suspects(view: View, factory: Factory, patterns: string[]): Class[] {
  const marked = view.pathsWith(Key.anyAliasAnnotation);
  const paths = gather(packagesLike(view, Key.package(""), patterns), (name) =>
    view.pathsWith(Key.package(name)),
  ).filter((path) => {
    breathe();
    const mayClash =
      view.pathsWith(Key.typeCalled(stemOf(path))).length > 1 ||
      isAlwaysBuiltInAlias(stemOf(path)) ||
      marked.includes(path);
    return mayClash && !isTest(view, path) && factory.host.modules.get(moduleOf(view, path)) === true;
  });
  table.sort(paths);
  const classes = gather(sourcesAt(view, paths), classesIn).filter(
    (each) => isScannable(each) && passesFilter(view, factory, each) === true,
  );
  return distinct(classes, ({ type }) => type.binaryName);
}

function aliasClashes(view: View, factory: Factory, path: string): Problem[] {
  const originOf = ({ origins }: Filled) => origins[origins.length - 1];
  const settings = factory.aliasPackages;
  if (
    factory.whyIgnored !== undefined ||
    factory.isStray === true ||
    factory.gaps.aliases !== undefined ||
    !settings.some((each) => originOf(each).path === path)
  )
    return [];
  if (settings.some(({ branch }) => branch !== settings[0].branch)) return [];
  const takesWildcards =
    factory.flavour === "plus" || (factory.host.runtime.version ?? math.huge) >= Since.wildcardPackages;
  const patterns = gather(settings, packagesIn).filter((pattern) => takesWildcards || !includes(pattern, "*"));
  const byAlias = new LuaMap<string, Class[]>();
  const problems: Problem[] = [];
  for (const declared of suspects(view, factory, patterns)) {
    const alias = aliasOf(view, declared);
    const first = byAlias.get(string.lower(alias))?.[0]?.type.binaryName;
    addTo(byAlias, string.lower(alias), declared);
    if (first === undefined && !isAlwaysBuiltInAlias(alias)) continue;
    const setting =
      settings.find((each) => isInPackage(packagesIn(each), declared.source.java?.packageName ?? "")) ?? settings[0];
    const { binaryName } = declared.type;
    const message =
      first === undefined
        ? `${binaryName} takes the built-in alias "${alias}"`
        : `${first} and ${binaryName} share the alias "${alias}"`;
    if (originOf(setting).path === path)
      problems.push(problemAt(originOf(setting), "duplicate-alias", `${message}; set another with @Alias`));
  }
  return problems;
}

export function settingsProblems(view: View, source: Source): Problem[] {
  if (source.settings === undefined || source.settings.factories.length === 0) return [];
  const dead = gather(locationsIn(source), ({ location, of }) =>
    locatesFile(view, location, of) ? [] : problemsOf(location, bindLocation(view, location, of)),
  );
  return dead.concat(gather(deployment(view).factories, (factory) => aliasClashes(view, factory, source.path)));
}
