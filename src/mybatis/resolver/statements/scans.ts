// The interfaces that `@MapperScan`, a scanner bean or `<mappers>` registers.
import { isRelated } from "../../application/copies";
import type { FilledScan } from "../../application/factories";
import { isTest } from "../../application/modules";
import { distinct, gather, listOf } from "../../base/lists";
import { matchesSegments } from "../../base/patterns";
import { matches, wordSet } from "../../base/text";
import { hasMapperAnnotation } from "../../index/file-keys";
import { Key } from "../../index/keys";
import { remember, sourcesAt, sourcesWith, type View } from "../../index/view";
import { annotationNamed } from "../../parser/java/values";
import { isInPackage, packagesLike, registeredClasses } from "../java/alias-registry";
import { ancestorsOf, type Class, classesIn } from "../java/classes";
import { deployment } from "../java/deployment";
import { libraryParentsOf } from "../java/frameworks";
import { lineageOf } from "../java/types";
import { filesOfClass } from "./namespaces";

function classesOf(view: View, scan: FilledScan, names: string[]): Class[] {
  return gather(sourcesAt(view, [scan.path]), (source) =>
    gather(names, (name) => registeredClasses(view, source, name)),
  );
}

function patternsOf(view: View, scan: FilledScan): string[] {
  return remember(view, patternsOf, scan, () =>
    scan.packages.concat(
      gather(classesOf(view, scan, scan.packageClasses), ({ source }) => listOf(source.java?.packageName)),
    ),
  );
}

function passesFilters(view: View, { annotation, marker, isFiltered }: FilledScan, owner: Class): boolean {
  if (annotation === undefined && marker === undefined) return isFiltered !== true;
  const isMarked = annotation !== undefined && annotationNamed(owner.type, annotation) !== undefined;
  const parents = ancestorsOf(view, owner)
    .slice(1)
    .map(({ type }) => type.name)
    .concat(lineageOf(view, owner).libraryTypes.map(({ name }) => name));
  return isFiltered !== true && (isMarked || (marker !== undefined && parents.includes(marker)));
}

/** Annotations that do not hand an interface to another framework. */
const HARMLESS = wordSet("Repository Component Mapper Deprecated SuppressWarnings Transactional DS Param Override");

/**
 * A scan takes every interface below its package, but one that another framework implements, or a lambda, is never
 * called through MyBatis. So a wide scan proves nothing alone.
 */
function isMeantAsMapper(view: View, scan: FilledScan, owner: Class): boolean {
  const { source, type } = owner;
  const packageName = source.java?.packageName ?? "";
  const annotations = type.annotations.concat(gather(type.methods, (method) => method.annotations));
  if (
    type.outerName !== undefined ||
    type.typeParameters.length > 0 ||
    annotations.some(({ name }) => !HARMLESS.has(name) && name !== scan.annotation)
  )
    return false;
  if (source.java?.imports.some(({ name }) => name.startsWith("org.mapstruct")) === true) return false;
  if (libraryParentsOf(view, owner).some(({ name, framework }) => framework === undefined && !matches(name, "Mapper$")))
    return false;
  if (scan.annotation !== undefined || scan.marker !== undefined) return true;
  const scanPackage = view.sourceAt(scan.path)?.java?.packageName;
  const isNamed = patternsOf(view, scan).some(
    (pattern) => !pattern.endsWith("*") && matchesSegments(pattern, packageName, "."),
  );
  const holdsClasses = () =>
    view.pathsWith(Key.package(packageName)).length > view.pathsWith(Key.interfaceIn(packageName)).length;
  if (isNamed && (packageName !== scanPackage || !holdsClasses())) return true;
  const isMapper = (each: Class) => filesOfClass(view, each).length > 0 || hasMapperAnnotation(each.source, each.type);
  return (
    packageName !== scanPackage &&
    remember(view, isMeantAsMapper, packageName, () =>
      gather(sourcesWith(view, Key.interfaceIn(packageName)), classesIn).some((each) => isMapper(each)),
    )
  );
}

export function isScanned(view: View, owner: Class): boolean {
  if (!view.has(Key.anyScan)) return false;
  const { path, java } = owner.source;
  return deployment(view).scans.some((scan) => {
    const isListed = () =>
      scan.interfaces.some((name) => name.includes(owner.type.name)) &&
      classesOf(view, scan, scan.interfaces).some(({ type }) => type === owner.type);
    const isTaken =
      isListed() ||
      (isInPackage(patternsOf(view, scan), java?.packageName ?? "") &&
        passesFilters(view, scan, owner) &&
        isMeantAsMapper(view, scan, owner));
    return isTaken && isRelated(view, scan.path, path) && isTest(view, scan.path) === isTest(view, path);
  });
}

/** The files that may hold a scanned interface. */
export function scannedPaths(view: View): string[] {
  const scans = view.has(Key.anyScan) ? deployment(view).scans : [];
  const patterns = distinct(gather(scans, (scan) => patternsOf(view, scan)));
  const packages = patterns.length === 0 ? [] : packagesLike(view, Key.interfaceIn(""), patterns);
  const listed = gather(scans, (scan) => classesOf(view, scan, scan.interfaces)).map(({ source }) => source.path);
  return gather(packages, (name) => view.pathsWith(Key.interfaceIn(name))).concat(listed);
}
