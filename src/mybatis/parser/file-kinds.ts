import { afterLast, capture, matches } from "../base/text";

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

/** A guess from the text alone, for choices that must come before parsing. */
export function seemsToDeclareInterface(java: string): boolean {
  let [at] = string.find(java, "interface", 1, true);
  while (at !== undefined) {
    const after = capture(java, "^%s+[^%s<{]+%f[%s<{]%s*([<{e]%l*)", at + "interface".length);
    if (after === "extends" || matches(after ?? "", "^[<{]")) return true;
    [at] = string.find(java, "interface", at + 1, true);
  }
  return false;
}
