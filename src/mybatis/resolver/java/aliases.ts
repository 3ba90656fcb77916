// The classes that a type name in a mapper stands for.
import { inBestModule, isOnClasspath, isRelated, nearest } from "../../application/copies";
import type { Factory } from "../../application/factory";
import { askJars } from "../../application/jars";
import { packagesIn } from "../../application/placeholders";
import { distinct, gather, preferring } from "../../base/lists";
import { isInJar } from "../../base/paths";
import { beforeLast, capture, includes, matches, simpleName } from "../../base/text";
import { Key } from "../../index/keys";
import { remember, sourcesAt, type View } from "../../index/view";
import { annotationNamed } from "../../parser/java/values";
import type { Source } from "../../parser/source";
import { found, missing, nothing, unknown } from "../binding";
import { belongsToProject } from "./absence";
import {
  aliasOf,
  classesCalled,
  type Definition,
  definitionsIn,
  isInPackage,
  isSameAlias,
  isScannable,
} from "./alias-registry";
import { type Class, classesIn, classesSeenFrom, classTarget, type JavaContext, resolveClassName } from "./classes";
import { deployment, factoriesOf } from "./deployment";
import { isBuiltInAlias } from "./jdk";
import { intendedJdkClass } from "./jdk-classes";
import { typed, type TypedBinding } from "./typed-binding";
import { arrayOf, libraryType, typeOf } from "./types";

function classBinding(classes: Class[]): TypedBinding {
  const unique = distinct(classes, ({ type }) => type);
  return typed(found(unique.map((declared) => classTarget(declared))), [typeOf(unique)]);
}

function libraryBinding(source: Source, written: string): TypedBinding {
  return typed(unknown(`${written} is not in the project`), [
    { ...libraryType(simpleName(written)), origin: { source, written } },
  ]);
}

function applicable(view: View, from: Source, name: string, namesakes: Class[]): Definition[] {
  const definedBy = (factories: Factory[]) =>
    gather(factories, (factory) => definitionsIn(view, factory, name, namesakes));
  const { factories } = deployment(view);
  const isConfig = from.mappers[0]?.root.name === "configuration";
  const inOwn = definedBy(
    isConfig
      ? factories.filter(({ path, configPaths }) => path === from.path || configPaths.includes(from.path))
      : factoriesOf(view, from),
  );
  if (inOwn.length > 0) return inOwn;
  // Services side by side often have alike settings, and those of one say nothing about another that has such a class.
  const defined = definedBy(factories);
  const related = defined.filter(({ source }) => isRelated(view, from.path, source.path));
  const hasOwn = related.length > 0 || namesakes.some(({ source }) => isOnClasspath(view, from.path, source.path));
  return hasOwn ? related : defined;
}

/** The classes of that name in the packages that are scanned for aliases, or that a config file in a jar registers. */
function aliasesInJars(view: View, from: Source, name: string): Class[] {
  const factories = isInJar(from.path) ? deployment(view).factories : factoriesOf(view, from);
  const registered = gather(
    gather(factories, (factory) => definitionsIn(view, factory, name, [])),
    ({ classes }) => classes,
  );
  const patterns = distinct(gather(factories, ({ aliasPackages }) => gather(aliasPackages, packagesIn)));
  if (registered.length > 0 || patterns.length === 0) return registered;
  const packages = remember(view, aliasesInJars, from, () =>
    askJars(view, from.path, "packages").filter((each) => isInPackage(patterns, each)),
  );
  const paths = gather(packages, (each) => askJars(view, from.path, "called", `${each}.${string.lower(name)}`));
  return gather(sourcesAt(view, paths), classesIn).filter(
    (each) => isScannable(each) && isSameAlias(aliasOf(view, each), name),
  );
}

function bindAlias(view: View, from: Source, name: string): TypedBinding | undefined {
  const namesakes = classesCalled(view, name);
  // With one class of the name, and no alias that is spelled out, no settings could give another answer.
  const isPlain = namesakes.length < 2 && !view.has(Key.alias(name));
  const definitions = isPlain ? [] : nearest(view, from.path, applicable(view, from, name, namesakes));
  const configured = gather(definitions, ({ classes }) => classes);
  if (configured.length > 0) return classBinding(inBestModule(view, from.path, configured));
  if (definitions.length > 0) return libraryBinding(definitions[0].source, definitions[0].className);
  if (namesakes.length === 0) {
    const inJars = aliasesInJars(view, from, name);
    return inJars.length > 0 ? classBinding(inJars) : undefined;
  }
  // No settings that we can read explain it, so it is set elsewhere, most likely to a class of that name.
  const likely = preferring(namesakes, (declared) => isSameAlias(aliasOf(view, declared), name));
  const marked = preferring(
    inBestModule(view, from.path, likely),
    ({ type }) => annotationNamed(type, "Alias") !== undefined,
  );
  return classBinding(preferring(marked, ({ type }) => type.outerName === undefined));
}

function bindClassName(view: View, from: Source, name: string): TypedBinding {
  const classes = classesSeenFrom(view, from, name);
  if (classes.length > 0) {
    const result = classBinding(classes);
    const { binaryName } = classes[0].type;
    if (binaryName === name) return result;
    return { ...result, ...missing("unknown-class", `a nested class is written ${binaryName}`, result.targets) };
  }
  const ofJdk = intendedJdkClass(name);
  if (ofJdk !== undefined)
    return typed({
      ...missing("unknown-class", `the JDK has no class ${name}; did you mean ${ofJdk}?`),
      correction: ofJdk,
    });
  // Lombok makes classes that no source holds: a builder, and one of field names.
  if (!belongsToProject(view, from, name) || matches(name, "%$.*Builder$") || name.endsWith("$Fields"))
    return libraryBinding(from, name);
  const packageName = beforeLast(name, ".");
  if (view.has(Key.package(packageName)) || matches(packageName, "%.%u"))
    return typed(missing("unknown-class", `package ${packageName} has no class "${simpleName(name)}"`));
  const moved = inBestModule(view, from.path, classesCalled(view, simpleName(name)));
  const correction = moved.length === 1 ? moved[0].type.binaryName : undefined;
  const hint = correction === undefined ? "" : `; did you mean ${correction}?`;
  return typed({ ...missing("unknown-class", `there is no package ${packageName}${hint}`), correction });
}

function bindUncached(view: View, context: JavaContext, name: string, allowsAlias: boolean): TypedBinding {
  const { source } = context;
  if (includes(name, "${")) return typed(unknown(`${name} is filled in when MyBatis starts`));
  const literal = source.java === undefined ? undefined : capture(name, "^(.+)%.class$");
  if (literal !== undefined) {
    const classes = resolveClassName(view, context, literal);
    return classes.length > 0 ? classBinding(classes) : libraryBinding(source, literal);
  }
  if (allowsAlias && isBuiltInAlias(name)) {
    const type = libraryType(matches(string.lower(name), "map$") ? "Map" : name);
    return typed(nothing(`${name} is a built-in alias`), [type]);
  }
  const component = capture(name, "^%[L(.+);$") ?? capture(name, "^([^[]+)%[%]$");
  if (component !== undefined) {
    const element = bindTypeName(view, context, component, allowsAlias);
    return { ...element, types: element.types.map((type) => arrayOf(type)) };
  }
  const mayBeAlias =
    allowsAlias && (!includes(name, ".") || view.has(Key.alias(name)) || view.has(Key.typeCalled(name)));
  const aliased = mayBeAlias ? bindAlias(view, source, name) : undefined;
  if (aliased !== undefined) return aliased;
  if (includes(name, ".") || view.has(Key.type(name))) return bindClassName(view, source, name);
  return typed(unknown(`no class or alias is called "${name}"`));
}

export function bindTypeName(view: View, context: JavaContext, name: string, allowsAlias: boolean): TypedBinding {
  const memo = remember(view, bindTypeName, context.type ?? context.source, () => ({}));
  return remember(view, memo, allowsAlias ? name : ` ${name}`, () => bindUncached(view, context, name, allowsAlias));
}
