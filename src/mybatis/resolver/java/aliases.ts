// The classes that a type name in a mapper stands for.
import { inBestModule, isOnClasspath, isRelated, nearest } from "../../application/copies";
import { loadsMapper } from "../../application/locations";
import { distinct, gather, preferring } from "../../base/lists";
import { matchesSegments } from "../../base/patterns";
import {
  beforeLast,
  capture,
  includes,
  matches,
  replaced,
  simpleName,
  splitNames,
  withoutClassSuffix,
} from "../../base/text";
import { Key } from "../../index/keys";
import { remember, sourcesAt, sourcesWith, type View } from "../../index/view";
import { annotationNamed, annotationValue } from "../../parser/java/values";
import type { Source } from "../../parser/source";
import { found, missing, nothing, unknown } from "../binding";
import {
  ancestorsOf,
  type Class,
  classesIn,
  classesSeenFrom,
  classTarget,
  contextAt,
  type JavaContext,
  resolveClassName,
} from "./classes";
import { constantText } from "./constants";
import { isBuiltInAlias } from "./jdk";
import { typed, type TypedBinding } from "./typed-binding";
import { arrayOf, libraryType, lineageOf, typeOf } from "./types";

/** An alias as one settings file defines it. A library's class has no `classes`. */
interface Definition {
  source: Source;
  className: string;
  classes: Class[];
}

/** A class has just one alias: its `@Alias`, or else its simple name. */
export function aliasOf(view: View, declared: Class): string {
  const value = annotationValue(declared.source.text, declared.type, "Alias");
  return (value && constantText(view, declared, value)) ?? declared.type.name;
}

function isSame(a: string, b: string): boolean {
  return string.lower(a) === string.lower(b);
}

/** The classes whose simple name or `@Alias` is `name`, in any letter case. */
function classesCalled(view: View, name: string): Class[] {
  return gather(sourcesWith(view, Key.typeCalled(name)), classesIn).filter(
    (declared) => isSame(declared.type.name, name) || isSame(aliasOf(view, declared), name),
  );
}

/** A class that settings name: by its full name, or as `X.class` in Java. */
function registeredClasses(view: View, settings: Source, className: string): Class[] {
  const literal = capture(className, "^(.+)%.class$");
  if (literal === undefined) return classesSeenFrom(view, settings, className);
  return resolveClassName(view, contextAt(settings, 0), literal);
}

function declaredAliases(view: View, name: string, namesakes: Class[]): Definition[] {
  const keys = distinct([name].concat(namesakes.map(({ type }) => type.name)).map((each) => Key.alias(each)));
  const sources = distinct(gather(keys, (key) => sourcesWith(view, key)));
  return gather(sources, (source) =>
    gather(source.settings?.aliases ?? [], ({ alias, className }) => {
      const simple = simpleName(withoutClassSuffix(className));
      if (alias === undefined ? !keys.includes(Key.alias(simple)) : !isSame(alias, name)) return [];
      const classes = registeredClasses(view, source, className);
      const actual = alias ?? (classes.length > 0 ? aliasOf(view, classes[0]) : simple);
      return isSame(actual, name) ? [{ source, className, classes }] : [];
    }),
  );
}

/** The package patterns that a settings file scans. */
export function aliasPackagesOf(view: View, source: Source): string[] {
  return gather(source.settings?.aliasPackages ?? [], (value) => {
    const text = typeof value === "string" ? value : (constantText(view, contextAt(source, value.from), value) ?? "");
    // Spring's `${key:default}` may well be left at its default.
    const patterns = splitNames(replaced(replaced(text, "%${[^:{}]*:([^{}]*)}", "%1"), "[;%s]", ","), 1, ",");
    return patterns.map(({ name }) => name).filter((name) => name !== "");
  });
}

function passesFilter(view: View, settings: Source, declared: Class): boolean {
  const wanted = settings.settings?.aliasSuperType;
  if (wanted === undefined || simpleName(wanted) === "Object") return true;
  return (
    ancestorsOf(view, declared).some(({ type }) => type.name === simpleName(wanted)) ||
    lineageOf(view, declared).libraryTypes.length > 0
  );
}

function scannedAliases(view: View, name: string, namesakes: Class[]): Definition[] {
  const scannable = namesakes.filter(
    (declared) =>
      declared.type.outerName === undefined &&
      declared.type.kind !== "interface" &&
      isSame(aliasOf(view, declared), name),
  );
  if (scannable.length === 0) return [];
  return gather(sourcesWith(view, Key.anyAliasPackage), (source) => {
    const patterns = aliasPackagesOf(view, source);
    const classes = scannable.filter(
      (declared) =>
        patterns.some((pattern) => matchesSegments(`${pattern}.**`, declared.source.java?.packageName ?? "", ".")) &&
        passesFilter(view, source, declared),
    );
    return classes.length === 0 ? [] : [{ source, className: name, classes }];
  });
}

function classBinding(classes: Class[]): TypedBinding {
  const unique = distinct(classes, ({ type }) => type);
  return typed(found(unique.map((declared) => classTarget(declared))), [typeOf(unique)]);
}

function libraryBinding(className: string): TypedBinding {
  return typed(unknown(`${className} is not in the project`), [libraryType(simpleName(className))]);
}

/** Services side by side often have alike settings, and those of one say nothing about another that has such a class. */
function withinReach(view: View, from: Source, defined: Definition[], namesakes: Class[]): Definition[] {
  const related = defined.filter(({ source }) => isRelated(view, from.path, source.path));
  const hasOwn = related.length > 0 || namesakes.some(({ source }) => isOnClasspath(view, from.path, source.path));
  return hasOwn ? related : defined;
}

function bindAlias(view: View, from: Source, name: string): TypedBinding | undefined {
  const namesakes = classesCalled(view, name);
  const defined = declaredAliases(view, name, namesakes).concat(scannedAliases(view, name, namesakes));
  const applying = preferring(
    withinReach(view, from, defined, namesakes),
    ({ source }) => source === from || loadsMapper(source, from),
  );
  const definitions = nearest(view, from.path, applying);
  const configured = gather(definitions, ({ classes }) => classes);
  if (configured.length > 0) return classBinding(inBestModule(view, from.path, configured));
  if (definitions.length > 0) return libraryBinding(definitions[0].className);
  if (namesakes.length === 0) return undefined;
  // No settings that we can read explain it, so it is set elsewhere, most likely to a class of that name.
  const likely = preferring(namesakes, (declared) => isSame(aliasOf(view, declared), name));
  const marked = preferring(
    inBestModule(view, from.path, likely),
    ({ type }) => annotationNamed(type, "Alias") !== undefined,
  );
  return classBinding(preferring(marked, ({ type }) => type.outerName === undefined));
}

const LIBRARY_PACKAGES = ["java.", "javax.", "org.apache.ibatis.", "org.mybatis.spring.", "com.baomidou.mybatisplus."];

/** Whether a class of this name would be in the project's Java sources, if it existed. */
export function belongsToProject(view: View, className: string): boolean {
  const packageName = capture(className, "^(.-)%.%u") ?? beforeLast(className, ".");
  const outermost = capture(className, "^[^$]*") ?? "";
  return (
    packageName !== "" &&
    view.has(Key.package(packageName)) &&
    !view.has(Key.foreignPackage(packageName)) &&
    !view.has(Key.skipped(simpleName(outermost))) &&
    !LIBRARY_PACKAGES.some((prefix) => className.startsWith(prefix))
  );
}

function bindClassName(view: View, from: Source, name: string): TypedBinding {
  const classes = classesSeenFrom(view, from, name);
  if (classes.length > 0) {
    const result = classBinding(classes);
    const { binaryName } = classes[0].type;
    if (binaryName === name) return result;
    return { ...result, ...missing("unknown-class", `a nested class is written ${binaryName}`, result.targets) };
  }
  // Lombok makes classes that no source holds: a builder, and one of field names.
  if (!belongsToProject(view, name) || matches(name, "%$.*Builder$") || name.endsWith("$Fields"))
    return libraryBinding(name);
  return typed(missing("unknown-class", `package ${beforeLast(name, ".")} has no class "${simpleName(name)}"`));
}

function bindUncached(view: View, context: JavaContext, name: string, allowsAlias: boolean): TypedBinding {
  const { source } = context;
  if (includes(name, "${")) return typed(unknown(`${name} is filled in when MyBatis starts`));
  const literal = source.java === undefined ? undefined : capture(name, "^(.+)%.class$");
  if (literal !== undefined) {
    const classes = resolveClassName(view, context, literal);
    return classes.length > 0 ? classBinding(classes) : libraryBinding(literal);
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

/** The files that define aliases, in path order. */
export function aliasSources(view: View): Source[] {
  const keys = view.keysAfter(Key.alias("")).map((name) => Key.alias(name));
  const paths = distinct(gather(keys.concat(Key.anyAliasPackage), view.pathsWith));
  table.sort(paths);
  return sourcesAt(view, paths);
}
