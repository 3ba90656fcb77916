import { afterLast } from "../base/text";

export type FileKind = "java" | "xml" | "properties" | "yaml" | "gradle" | "foreign";

const KIND_OF_EXTENSION: Record<string, FileKind | undefined> = {
  java: "java",
  xml: "xml",
  properties: "properties",
  yml: "yaml",
  yaml: "yaml",
  kt: "foreign",
  groovy: "foreign",
  scala: "foreign",
};

export function fileKind(fileName: string): FileKind | undefined {
  if (fileName === "build.gradle" || fileName === "build.gradle.kts") return "gradle";
  const extension = afterLast(fileName, ".");
  if (extension === fileName) return undefined;
  return KIND_OF_EXTENSION[extension] ?? KIND_OF_EXTENSION[string.lower(extension)];
}
