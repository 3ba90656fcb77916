// The aliases that a factory registers, and whether the sources show them all.
import { type Factory, gapIn } from "../../application/factory";
import { packagesIn } from "../../application/placeholders";
import { libraryOfPackage } from "../../application/runtime";
import { gather } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { matchesSegments } from "../../base/patterns";
import { capture, includes, simpleName, withoutClassSuffix } from "../../base/text";
import { Key } from "../../index/keys";
import { remember, sourcesAt, sourcesWith, type View } from "../../index/view";
import { annotationNamed, annotationValue } from "../../parser/java/values";
import { codeOf, type Source } from "../../parser/source";
import { ancestorsOf, type Class, classesIn, classesSeenFrom, contextAt, resolveClassName } from "./classes";
import { constantText } from "./constants";
import { lineageOf } from "./types";

/** An alias as one factory defines it. A library's class has no `classes`. */
export interface Definition {
  factory: Factory;
  /** The file that says so. */
  source: Source;
  className: string;
  classes: Class[];
}

/** A class has just one alias: its `@Alias`, or else its simple name. */
export function aliasOf(view: View, declared: Class): string {
  const value =
    annotationNamed(declared.type, "Alias") && annotationValue(codeOf(declared.source), declared.type, "Alias");
  return (value && constantText(view, declared, value)) ?? declared.type.name;
}

export function isSameAlias(a: string, b: string): boolean {
  return string.lower(a) === string.lower(b);
}

/** The classes whose simple name or `@Alias` is `name`, in any letter case. */
export function classesCalled(view: View, name: string): Class[] {
  return gather(sourcesWith(view, Key.typeCalled(name)), classesIn).filter(
    (declared) => isSameAlias(declared.type.name, name) || isSameAlias(aliasOf(view, declared), name),
  );
}

/** A class that settings name: by its full name, or as `X.class` in Java. */
export function registeredClasses(view: View, settings: Source, className: string): Class[] {
  const literal = capture(className, "^(.+)%.class$");
  if (literal === undefined) return classesSeenFrom(view, settings, className);
  return resolveClassName(view, contextAt(settings, 0), literal);
}

function declaredAliases(view: View, factory: Factory, name: string, namesakes: Class[]): Definition[] {
  return gather(factory.aliases, ({ alias, className, path }) => {
    const simple = simpleName(withoutClassSuffix(className));
    const mayBeIt =
      alias === undefined
        ? isSameAlias(simple, name) || namesakes.some(({ type }) => type.name === simple)
        : isSameAlias(alias, name);
    return gather(mayBeIt ? sourcesAt(view, [path]) : [], (source) => {
      const classes = registeredClasses(view, source, className);
      const actual = alias ?? (classes.length > 0 ? aliasOf(view, classes[0]) : simple);
      return isSameAlias(actual, name) ? [{ factory, source, className, classes }] : [];
    });
  });
}

export function isInPackage(patterns: string[], packageName: string): boolean {
  return patterns.some((pattern) => {
    if (includes(pattern, "*") || includes(pattern, "?")) return matchesSegments(`${pattern}.**`, packageName, ".");
    return `${packageName}.`.startsWith(pattern.endsWith(".") ? pattern : `${pattern}.`);
  });
}

/** A scan passes over interfaces and member classes. */
export function isScannable({ type }: Class): boolean {
  return type.outerName === undefined && type.kind !== "interface" && type.kind !== "annotation";
}

/** Undefined where a supertype in a library may decide. */
export function passesFilter(view: View, { aliasSuperType }: Factory, declared: Class): boolean | undefined {
  const wanted = simpleName(aliasSuperType ?? "Object");
  if (wanted === "Object" || ancestorsOf(view, declared).some(({ type }) => type.name === wanted)) return true;
  return lineageOf(view, declared).libraryTypes.length > 0 ? undefined : false;
}

function scannedAliases(view: View, factory: Factory, name: string, namesakes: Class[]): Definition[] {
  return gather(factory.aliasPackages, (setting) => {
    const patterns = packagesIn(setting);
    const classes = namesakes.filter(
      (declared) =>
        isInPackage(patterns, declared.source.java?.packageName ?? "") &&
        isScannable(declared) &&
        isSameAlias(aliasOf(view, declared), name) &&
        passesFilter(view, factory, declared) !== false,
    );
    const sources = classes.length === 0 ? [] : sourcesAt(view, [setting.origins[0].path]);
    return sources.map((source) => ({ factory, source, className: name, classes }));
  });
}

export function definitionsIn(view: View, factory: Factory, name: string, namesakes: Class[]): Definition[] {
  breathe();
  return declaredAliases(view, factory, name, namesakes).concat(scannedAliases(view, factory, name, namesakes));
}

export function packagesLike(view: View, keyPrefix: string, patterns: string[]): string[] {
  return remember(view, packagesLike, keyPrefix, () => view.keysAfter(keyPrefix)).filter((name) => {
    breathe();
    return isInPackage(patterns, name);
  });
}

/** Why a factory may have aliases that the sources do not show. */
export function aliasGap(view: View, factory: Factory): string | undefined {
  const gap = gapIn(view, factory, "aliases");
  if (gap !== undefined) return gap;
  const { runtime } = factory.host;
  if (!runtime.isTold) return "no build file tells which libraries there are";
  for (const pattern of gather(factory.aliasPackages, packagesIn)) {
    const isEmpty = packagesLike(view, Key.package(""), [pattern]).length === 0;
    const library =
      libraryOfPackage(runtime, pattern) ?? (isEmpty || pattern.startsWith("*") ? runtime.unread[0] : undefined);
    if (library !== undefined) return `${library.name} may have classes in ${pattern}`;
    if (isEmpty && runtime.flavour === undefined) return `no class of the project is in ${pattern}`;
    if (packagesLike(view, Key.foreignPackage(""), [pattern]).length > 0)
      return `${pattern} has classes that are not in Java`;
  }
  return undefined;
}
