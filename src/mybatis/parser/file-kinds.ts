import { afterLast, capture, includes, matches } from "../base/text";

export type FileKind =
  "java" | "kotlin" | "xml" | "properties" | "yaml" | "gradle" | "catalog" | "eclipse" | "foreign" | "script";

const KIND_OF_EXTENSION: Record<string, FileKind | undefined> = {
  java: "java",
  xml: "xml",
  properties: "properties",
  yml: "yaml",
  yaml: "yaml",
  gradle: "gradle",
  classpath: "eclipse",
  kt: "kotlin",
  groovy: "foreign",
  scala: "foreign",
  sh: "script",
  bat: "script",
  cmd: "script",
  ps1: "script",
  service: "script",
};

export function fileKind(fileName: string): FileKind | undefined {
  const extension = afterLast(fileName, ".");
  if (extension === fileName) return fileName === "Dockerfile" ? "script" : undefined;
  if (fileName === "gradlew.bat" || fileName === "mvnw.cmd") return undefined;
  if (extension === "kts") return fileName.endsWith(".gradle.kts") ? "gradle" : undefined;
  if (extension === "toml") return fileName === "libs.versions.toml" ? "catalog" : undefined;
  return KIND_OF_EXTENSION[extension] ?? KIND_OF_EXTENSION[string.lower(extension)];
}

/** The index holds no SQL scripts. It only lists them. */
export function isSqlFile(name: string): boolean {
  return string.byte(name, -4) === 46 && string.lower(string.sub(name, -3)) === "sql";
}

/** Java or Kotlin, as against XML. */
export function isCodePath(path: string): boolean {
  return path.endsWith(".java") || path.endsWith(".kt");
}

/** As Flyway names its classes. */
export function isCodeMigration(path: string): boolean {
  return includes(path, "__") && matches(afterLast(path, "/"), "^[VR][%d_]*__");
}

/** The folders inside an output folder that Maven's and Gradle's generators write sources to. */
export const GENERATED_FOLDERS = ["generated", "generated-sources", "generated-test-sources"];

/** Whether a build file makes a module of its folder. Other Gradle scripts only add to those. */
export function marksModule(fileName: string): boolean {
  return (
    fileName === "pom.xml" ||
    fileName === ".classpath" ||
    matches(fileName, "^build%.gradle") ||
    matches(fileName, "^settings%.gradle")
  );
}

/** A guess from the text alone, for choices that must come before parsing. */
export function seemsToDeclareInterface(java: string): boolean {
  let [at] = string.find(java, "interface", 1, true);
  while (at !== undefined) {
    const after = capture(java, "^%s+[^%s<{:]+%f[%s<{:]%s*([<{:e]%l*)", at + "interface".length);
    if (after === "extends" || matches(after ?? "", "^[<{:]")) return true;
    [at] = string.find(java, "interface", at + 1, true);
  }
  return false;
}
