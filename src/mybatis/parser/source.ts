// The one entry to the parsers: a file's path and text give everything that it declares.
import { MAX_NESTING } from "../base/limits";
import type { Lined } from "../base/lines";
import { gather } from "../base/lists";
import { afterLast, capture, includes, matches, trimmed, wordSet } from "../base/text";
import { catalogBuild } from "./build/catalog";
import { eclipseBuild } from "./build/eclipse";
import type { Build } from "./build/facts";
import { gradleBuild } from "./build/gradle";
import { mavenBuild } from "./build/maven";
import { pomOf } from "./build/pom";
import { fileKind } from "./file-kinds";
import type { JavaFile } from "./java/facts";
import { parseJava, skimJava } from "./java/legacy/file";
import type { IdString } from "./java/statement-ids";
import { annotatedMappers } from "./mapper/annotated";
import { type DtdName, ROOTS } from "./mapper/dtd";
import { embeddedMapper, holdsNames } from "./mapper/embedded";
import { type Mapper, mapperOf } from "./mapper/mapper";
import { bootFactories } from "./settings/boot";
import { configSettings } from "./settings/config";
import type { Document } from "./settings/document";
import { emptySettings, type Settings } from "./settings/facts";
import { foreignSettings, javaSettings } from "./settings/java";
import { propertiesDocuments } from "./settings/properties";
import { springSettings } from "./settings/spring";
import { yamlDocuments } from "./settings/yaml";
import { valueOf } from "./xml/elements";
import { entitiesIn, expandAttributes } from "./xml/entities";
import type { XmlFile } from "./xml/facts";
import { xmlKind } from "./xml/kinds";
import { parseXml } from "./xml/legacy";

export interface Source extends Lined {
  /** Relative to the project's root, with `/`. */
  path: string;
  java?: JavaFile;
  /** Set on Kotlin: its text as Java's lexer can read it, or false until that is asked for. */
  code?: string | false;
  /** Read when first asked for. */
  idStrings?: IdString[];
  mappers: Mapper[];
  /** The SQL in Java's strings, or false. Read when first asked for. */
  embedded?: Mapper | false;
  /** Set on a mapper or config XML, also on one whose root is too misshapen to give a mapper. */
  dtd?: DtdName;
  settings?: Settings;
  /** Of a properties or YAML file. Read when first asked for. */
  documents?: Document[];
  /** Those end at the limit of nodes. */
  isCut?: boolean;
  build?: Build;
  /** The package of a Groovy or Scala file, whose classes we cannot see. */
  foreignPackage?: string;
  /** Its bytes are in some other encoding than UTF-8, and have no byte order mark. */
  isNotUtf8?: boolean;
  /** It starts Java with a classpath of its own. */
  isStartScript?: boolean;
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

/** For a source of which only the keys are wanted. Code counts only where it may hold SQL or set MyBatis up. */
export const SKIMMING: Backends = {
  java: (text) => (includes(text, "batis") || holdsNames(text) ? undefined : skimJava(text)),
  xml: () => undefined,
};

const TOO_DEEP = `nested more than ${MAX_NESTING} levels deep`;

const CLASSPATH_SIGNS = [
  "[%s\"']%-cp[%s\"']",
  "%-class%-?path",
  "CLASS_?PATH",
  "loader%.path",
  "LOADER_PATH",
  "bootclasspath",
];

const RIVALS = wordSet("androidx.room org.seasar.doma jakarta.data.repository");
const STATEMENT_ANNOTATIONS = wordSet("Select Insert Update Delete");

/** Other libraries have a `@Select` or `@Insert` too. */
function usesRivalAnnotations({ imports }: JavaFile): boolean {
  if (imports.some(({ name }) => name.startsWith("org.apache.ibatis.annotations"))) return false;
  return imports.some(
    ({ name, isOnDemand }) => STATEMENT_ANNOTATIONS.has(afterLast(name, ".")) || (isOnDemand && RIVALS.has(name)),
  );
}

/** The text in which to read arguments, constants and calls. */
export function codeOf(source: Source): string {
  if (source.code === false)
    source.code = (require("./kotlin/code") as typeof import("./kotlin/code")).asJavaCode(source.text);
  return source.code ?? source.text;
}

export function isKotlin({ code }: Source): boolean {
  return code !== undefined;
}

/** Most Kotlin files have no code that concerns us, and it need not be made readable. */
function mayConcernUs(source: Source): boolean {
  return (
    !isKotlin(source) ||
    ["batis", "@MapperScan", "@PropertySource", "@ImportResource", "@Select", "@Insert", "@Update", "@Delete"].some(
      (sign) => includes(source.text, sign),
    )
  );
}

function readClasses(source: Source, java: JavaFile): void {
  if (java.isTooDeep) {
    source.skipped = TOO_DEEP;
    return;
  }
  const text = mayConcernUs(source) ? codeOf(source) : source.text;
  source.java = java;
  source.settings = javaSettings(source.path, text, java);
  const interfaces = java.types.filter(({ kind }) => kind === "interface");
  if (interfaces.length > 0 && !usesRivalAnnotations(java)) source.mappers = annotatedMappers(text, interfaces);
}

function readKotlin(source: Source): void {
  source.code = false;
  readClasses(
    source,
    (require("./kotlin/kotlin") as typeof import("./kotlin/kotlin")).parseKotlin(source.path, source.text),
  );
}

function readXml(source: Source, backends?: Backends): void {
  const { text } = source;
  const kind = xmlKind(source.path, text);
  if (kind === undefined) return;
  const { root, isTooDeep } = backends?.xml(text) ?? parseXml(text);
  if (isTooDeep) source.skipped = TOO_DEEP;
  else if (kind === "mapper" || kind === "config") source.dtd = kind;
  if (root === undefined || isTooDeep || (source.dtd !== undefined && root.name !== ROOTS[source.dtd])) return;
  if (source.dtd !== undefined && includes(text, "&"))
    expandAttributes(root, entitiesIn(string.sub(text, 1, root.from - 1)));
  if (kind === "pom") source.build = mavenBuild(pomOf(text, root));
  else if (kind === "spring") source.settings = springSettings(source.path, text, root);
  else source.mappers.push(mapperOf(text, root, trimmed(valueOf(root, "namespace") ?? "")));
  if (kind === "config") source.settings = configSettings(source.path, root);
}

export function embeddedIn(source: Source): Mapper | undefined {
  // In Kotlin a plain `${` is a template.
  const mayHoldSql =
    source.embedded === undefined &&
    (!isKotlin(source) || ["#{", "\\${", "'$'", '"$"', '$$"'].some((sign) => includes(source.text, sign)));
  source.embedded ??= (mayHoldSql ? source.java && embeddedMapper(codeOf(source), source.java) : undefined) ?? false;
  return source.embedded === false ? undefined : source.embedded;
}

/** All that holds references. */
export function mappersIn(source: Source): Mapper[] {
  const embedded = embeddedIn(source);
  return embedded === undefined ? source.mappers : [...source.mappers, embedded];
}

export function documentsOf(source: Source): Document[] {
  const { path, text } = source;
  source.documents ??= path.endsWith("properties")
    ? propertiesDocuments(path, text)
    : yamlDocuments(path, text, () => (source.isCut = true));
  return source.documents;
}

export function parseSource(path: string, text: string, backends?: Backends): Source {
  const source: Source = { path, text, mappers: [] };
  const kind = fileKind(afterLast(path, "/"));
  if (kind === "java") readClasses(source, backends?.java(text) ?? parseJava(text));
  else if (kind === "kotlin") readKotlin(source);
  else if (kind === "xml") readXml(source, backends);
  else if (kind === "gradle") source.build = gradleBuild(text);
  else if (kind === "catalog") source.build = catalogBuild(text);
  else if (kind === "eclipse") {
    const { root } = parseXml(text);
    source.build = root && eclipseBuild(root);
  } else if (kind === "script") {
    source.isStartScript = CLASSPATH_SIGNS.some((sign) => matches(text, sign));
  } else if (kind === "foreign") {
    source.foreignPackage = capture(`\n${text}`, "\npackage +([%w_.]+)") ?? "";
    source.settings = foreignSettings(path, text);
  } else if (includes(string.lower(text), "batis")) {
    source.settings = { ...emptySettings(), factories: gather(documentsOf(source), bootFactories) };
  }
  return source;
}

/** `head` is as much of its text as tells what it is. */
export function skippedSource(path: string, reason: string, head = ""): Source {
  return { path, text: head, mappers: [], skipped: reason };
}
