// What a Gradle script says of projects, dependencies and resources.
import { addTo } from "../../base/lists";
import { capture, includes, matches, replaced, wordSet } from "../../base/text";
import {
  addStep,
  type Build,
  type BuildSection,
  type Dependency,
  emptyBuild,
  emptySection,
  wholeFolder,
} from "./facts";
import { gradleStatements, type Statement } from "./gradle-statements";

/** `a/b` of `:a:b`. */
function folderOfProject(path: string): string {
  return replaced(replaced(path, "^:", ""), ":", "/");
}

/** The headers of the blocks around a statement, outermost first, then the statement: `sourceSets.main.srcDir@`. */
function contextOf(statement: Statement): string {
  const shapes: string[] = [];
  for (let each: Statement | undefined = statement; each !== undefined && shapes.length < 8; each = each.outer)
    shapes.unshift(each.shape);
  return shapes.join(".");
}

function sectionFor(build: Build, statement: Statement): BuildSection {
  for (let block = statement.outer; block !== undefined; block = block.outer) {
    const isForAll =
      matches(block.shape, "^subprojects") ||
      matches(block.shape, "^allprojects") ||
      matches(block.shape, "^configure%(");
    const name = block.shape === "project(@)" ? folderOfProject(block.strings[0]) : isForAll ? "*" : undefined;
    if (name === undefined) continue;
    const section = build.sections.get(name) ?? emptySection();
    build.sections.set(name, section);
    return section;
  }
  return build;
}

function dependenciesIn({ shape, strings, outer }: Statement): Dependency[] {
  const configuration = capture(shape, "^%a*") ?? "";
  const isConditional = outer !== undefined && !matches(outer.shape, "dependencies$");
  const isOptional = isConditional || matches(configuration, "^compileOnly") || matches(configuration, "^provided");
  const scope = matches(configuration, "[tT]est") ? "test" : isOptional ? "optional" : "main";
  const accessor = capture(shape, "%f[%w]projects%.([%w.]+)");
  if (accessor !== undefined) return [{ by: "project", name: replaced(accessor, "%.", "/"), scope }];
  if (matches(shape, "%f[%w]project%(")) {
    const paths = includes(shape, "configuration") ? strings.slice(0, 1) : strings;
    return paths.map((path) => ({ by: "project", name: folderOfProject(path), scope }));
  }
  const alias = capture(shape, "%f[%w]libs%.([%w.]+)");
  if (alias !== undefined) return [{ by: "catalog", name: alias, scope }];
  if (matches(shape, "group[:=]@") && matches(shape, "name[:=]@")) {
    const field = (key: string) => {
      const before = capture(shape, `^(.-)%f[%w]${key}[:=]@`);
      return before === undefined ? undefined : strings[replaced(before, "[^@]", "").length];
    };
    const [group, name = "", version, classifier] = [
      field("group"),
      field("name"),
      field("version"),
      field("classifier"),
    ];
    return [{ by: "coordinates", group, name, version, classifier, scope }];
  }
  if (strings.length === 0) return [{ by: "code", name: shape, scope }];
  return strings.map((coordinates): Dependency => {
    const [group, name, version, given] = string.match(coordinates, "^([^:]+):([^:]+):?([^:@]*):?([^:@]*)");
    if (name === undefined) return { by: "code", name: coordinates, scope };
    const written = replaced(version, "^%$([%w_.]+)$", "${%1}");
    const classifier = includes(shape, "testFixtures(") ? "test-fixtures" : given;
    return { by: "coordinates", group, name, version: written === "" ? undefined : written, classifier, scope };
  });
}

const NO_DEPENDENCIES = [
  "^classpath",
  "^exclude",
  "^if%(",
  "^else",
  "rocessor",
  "^kapt",
  "latform%(",
  "^constraints",
  "^kotlin%(",
];

function isDependency({ shape, outer }: Statement, context: string): boolean {
  if (NO_DEPENDENCIES.some((pattern) => matches(shape, pattern))) return false;
  if (outer === undefined) return matches(shape, "%f[%w]projects?[(.]") && matches(shape, "^%a+[ (]project");
  if (matches(context, "buildscript%.") || matches(context, "dependencyManagement%.")) return false;
  return (
    matches(outer.shape, "dependencies$") ||
    matches(context, "dependencies%.if%(") ||
    matches(context, "dependencies%.else")
  );
}

/** Whether it is in a task that packs sources or documents, which no program runs from. */
function isForReaders(statement: Statement | undefined): boolean {
  if (statement === undefined) return false;
  const header = string.lower(statement.shape + statement.strings.join(""));
  return (
    (statement.opensBlock && (matches(header, "sources?jar") || includes(header, "doc"))) ||
    isForReaders(statement.outer)
  );
}

/** As in any `Copy`, `Jar` or `processResources` task, however it is declared, and in Ant's tasks. */
function copiesFiles(statement: Statement): boolean {
  const { shape } = statement;
  const copies = matches(shape, "%f[%w]from[( @]") || matches(shape, "^ant%.") || matches(shape, "[cC]lasspath%+?=");
  return copies && !matches(shape, "from[( ]components") && !isForReaders(statement.outer);
}

function readResources(section: BuildSection, statement: Statement, context: string): void {
  const { shape, strings, opensBlock } = statement;
  if (copiesFiles(statement) || matches(context, "[sS]ourceSets.*output%.dir")) addStep(section, strings);
  if (opensBlock || !matches(context, "%f[%w]resources%f[%W]") || !matches(shape, "[sS]rcDir")) return;
  const operands = replaced(capture(shape, "[sS]rcDirs?(.*)") ?? "", "%a+%(", "");
  if (strings.length === 0 || matches(operands, "[%a@]%+@") || matches(operands, "%a")) addStep(section, strings);
  for (const folder of strings)
    if (includes(folder, "$")) addStep(section, [folder]);
    else section.moreResources.push(wholeFolder(folder));
}

const PLAIN_PLUGINS = wordSet(`java java-library application war idea eclipse maven maven-publish signing jacoco
  checkstyle pmd jvm org.jetbrains.kotlin.jvm io.freefair.lombok io.spring.dependency-management`);

/** Any other plugin, such as Spring Boot's, and any script from elsewhere may set the compiler up. */
function mayKeepNames({ shape, strings, outer }: Statement): boolean {
  if (
    includes(shape, "arameters") ||
    strings.some((each) => includes(each, "-parameters") || includes(each, "-java-parameters"))
  )
    return true;
  const isApplied = outer?.shape === "plugins" || outer?.shape === "apply" || matches(shape, "%f[%w]apply%f[^%l]");
  return isApplied && shape !== "apply" && !PLAIN_PLUGINS.has(strings[0] ?? replaced(shape, "`", ""));
}

export function gradleBuild(text: string): Build {
  const build = emptyBuild("gradle");
  for (const statement of gradleStatements(text)) {
    const { shape, strings } = statement;
    const context = contextOf(statement);
    build.mayKeepNames ||= mayKeepNames(statement);
    const variable = capture(shape, "([%w_]+)=@$");
    if (matches(shape, "^include[(@]") && !matches(context, "[rR]esources")) {
      for (const path of strings) build.modules.set(folderOfProject(path), folderOfProject(path));
    } else if (matches(shape, "^project%(@%)%.projectDir=") && strings.length === 2) {
      build.modules.set(folderOfProject(strings[0]), replaced(strings[1], "^%${?%a+Dir}?/", ""));
    } else if (isDependency(statement, context)) {
      const section = sectionFor(build, statement);
      for (const dependency of dependenciesIn(statement)) section.dependencies.push(dependency);
      if (matches(shape, "%f[%w]files%(")) addStep(section, strings, true);
    } else if (variable !== undefined && !matches(variable, "[sS]rcDir")) {
      addTo(build.properties, variable, strings[strings.length - 1]);
    } else if (shape === "set(@,@)" || shape === "extra[@]=@") {
      addTo(build.properties, strings[0], strings[1]);
    } else {
      if (matches(shape, "^exclude") && strings.length > 0) build.exclusions.push(strings[strings.length - 1]);
      build.usesMavenLocal ||= matches(shape, "%f[%w]mavenLocal%f[%W]");
      readResources(sectionFor(build, statement), statement, context);
    }
  }
  return build;
}
