import { matchesName, matchesSegments } from "../base/patterns";
import { includes, replaced, wordSet } from "../base/text";
import type { Config } from "../config";
import { kindAt } from "./files";

export const BUILD_MARKERS = [
  "pom.xml",
  "settings.gradle",
  "settings.gradle.kts",
  "build.gradle",
  "build.gradle.kts",
  "gradlew",
  "mvnw",
];

const BUILD_OUTPUT = wordSet("target build out bin");

/** A root, and what to leave out of it. */
export interface Scope {
  root: string;
  exclude: Config["exclude"];
}

/** A pattern with a `/` before its end is a path from the root, and any other is a name at any depth. */
function isListed(patterns: string[], path: string, name: string): boolean {
  for (const written of patterns) {
    const pattern = replaced(replaced(replaced(written, "\\", "/"), "^%./", "/"), "/$", "");
    if (includes(pattern, "/") ? matchesSegments(pattern, path, "/") : matchesName(pattern, name)) return true;
  }
  return false;
}

export function buildFileIn(folder: string): string | undefined {
  return BUILD_MARKERS.find((marker) => kindAt(vim.fs.joinpath(folder, marker)) === "file");
}

function hasBuildFile(folder: string): boolean {
  return buildFileIn(folder) !== undefined;
}

/** A package may be called `build`, and so may a module, which has a build file of its own. */
function isBuildOutput(root: string, path: string, name: string): boolean {
  if (!BUILD_OUTPUT.has(name)) return false;
  const folder = vim.fs.joinpath(root, path);
  return (
    hasBuildFile(vim.fs.dirname(folder)) &&
    (name === "target" || !hasBuildFile(folder) || kindAt(`${folder}/src`) === undefined)
  );
}

/** Judges one file or folder, not those above it. */
export function isLeftOut({ root, exclude }: Scope, path: string, name: string, isFolder: boolean): boolean {
  if (isListed(exclude.add, path, name)) return true;
  if (!isFolder) return false;
  const isByDefault = string.byte(name) === 46 || name === "node_modules" || isBuildOutput(root, path, name);
  return isByDefault && (name === ".git" || !isListed(exclude.remove, path, name));
}

/** Whether a file is left out, itself or with a folder above it. */
export function isExcluded(scope: Scope, file: string): boolean {
  let path = "";
  for (const [name] of string.gmatch(file, "[^/]+")) {
    path = path === "" ? name : `${path}/${name}`;
    if (isLeftOut(scope, path, name, path !== file)) return true;
  }
  return false;
}
