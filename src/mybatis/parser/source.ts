// The one entry to the parsers: a file's path and text give everything that it declares.
import { MAX_NESTING } from "../base/limits";
import type { Lined } from "../base/lines";
import { afterLast, capture, includes, trimmed, wordSet } from "../base/text";
import { type Build, gradleBuild, mavenBuild } from "./build/build";
import { fileKind } from "./file-kinds";
import type { JavaFile } from "./java/facts";
import { parseJava } from "./java/legacy";
import type { IdString } from "./java/statement-ids";
import { annotatedMappers } from "./mapper/annotated";
import { type Mapper, mapperOf } from "./mapper/mapper";
import { propertiesSettings, yamlSettings } from "./settings/boot";
import { javaSettings } from "./settings/java";
import type { Settings } from "./settings/settings";
import { configSettings, springSettings } from "./settings/xml";
import { valueOf } from "./xml/elements";
import type { XmlFile } from "./xml/facts";
import { xmlKind } from "./xml/kinds";
import { parseXml } from "./xml/legacy";

export interface Source extends Lined {
  /** Relative to the project's root, with `/`. */
  path: string;
  java?: JavaFile;
  /** Read when first asked for. */
  idStrings?: IdString[];
  mappers: Mapper[];
  settings?: Settings;
  build?: Build;
  /** The package of a Kotlin, Groovy or Scala file, whose classes we cannot see. */
  foreignPackage?: string;
  /** Why the file is left out. */
  skipped?: string;
}

/**
 * Parsers to try before our own. They give undefined to pass.
 * @noSelf
 */
export interface Backends {
  java: (text: string) => JavaFile | undefined;
  xml: (text: string) => XmlFile | undefined;
}

const TOO_DEEP = `nested more than ${MAX_NESTING} levels deep`;

const RIVALS = wordSet("androidx.room org.seasar.doma jakarta.data.repository");
const STATEMENT_ANNOTATIONS = wordSet("Select Insert Update Delete");

/** Other libraries have a `@Select` or `@Insert` too. */
function usesRivalAnnotations({ imports }: JavaFile): boolean {
  if (imports.some(({ name }) => name.startsWith("org.apache.ibatis.annotations"))) return false;
  return imports.some(
    ({ name, isOnDemand }) => STATEMENT_ANNOTATIONS.has(afterLast(name, ".")) || (isOnDemand && RIVALS.has(name)),
  );
}

function readJava(source: Source, backends?: Backends): void {
  const { text } = source;
  const java = backends?.java(text) ?? parseJava(text);
  if (java.isTooDeep) {
    source.skipped = TOO_DEEP;
    return;
  }
  source.java = java;
  source.settings = javaSettings(text);
  const interfaces = java.types.filter(({ kind }) => kind === "interface");
  if (interfaces.length > 0 && !usesRivalAnnotations(java)) source.mappers = annotatedMappers(text, interfaces);
}

function readXml(source: Source, backends?: Backends): void {
  const { text } = source;
  const kind = xmlKind(source.path, text);
  if (kind === undefined) return;
  const { root, isTooDeep } = backends?.xml(text) ?? parseXml(text);
  if (isTooDeep) source.skipped = TOO_DEEP;
  if (root === undefined || isTooDeep) return;
  if (kind === "pom") source.build = mavenBuild(text, root);
  else if (kind === "spring") source.settings = springSettings(text, root);
  else source.mappers.push(mapperOf(text, root, trimmed(valueOf(root, "namespace") ?? "")));
  if (kind === "config") source.settings = configSettings(root);
}

export function parseSource(path: string, text: string, backends?: Backends): Source {
  const source: Source = { path, text, mappers: [] };
  const kind = fileKind(afterLast(path, "/"));
  if (kind === "java") readJava(source, backends);
  else if (kind === "xml") readXml(source, backends);
  else if (kind === "gradle") source.build = gradleBuild(path, text);
  else if (kind === "foreign") source.foreignPackage = capture(`\n${text}`, "\npackage +([%w_.]+)") ?? "";
  else if (includes(string.lower(text), "batis")) {
    source.settings = kind === "yaml" ? yamlSettings(text) : propertiesSettings(text);
  }
  return source;
}

export function skippedSource(path: string, reason: string): Source {
  return { path, text: "", mappers: [], skipped: reason };
}
