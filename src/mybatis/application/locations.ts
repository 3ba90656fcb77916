// Which files a Spring resource pattern names.
import { matchesName, matchesSegments } from "../base/patterns";
import { afterLast, beforeLast, capture, includes, matches, replaced } from "../base/text";
import { type Filled, withWildcards } from "./placeholders";
import type { Resource } from "./resources";

export interface Location extends Filled {
  scheme: "classpath" | "classpath*" | "file" | "none";
  /** Without the scheme, and with a wildcard for each placeholder. */
  pattern: string;
  isPattern: boolean;
}

function withoutScheme(text: string): string {
  return replaced(replaced(text, "^%a+%*?:", ""), "^[./]+", "");
}

export function locationOf(filled: Filled): Location {
  const scheme = capture(filled.text, "^(classpath%*?):") ?? capture(filled.text, "^(file):") ?? "none";
  // What is nothing but an unknown placeholder names no file that we could tell.
  const pattern = matches(withoutScheme(filled.text), "^%$%b{}$") ? "" : withWildcards(withoutScheme(filled.text));
  return { ...filled, scheme: scheme as Location["scheme"], pattern, isPattern: matches(pattern, "[*?]") };
}

export function matchesFileName({ pattern }: Location, path: string): boolean {
  return pattern.endsWith("**") || matchesName(afterLast(pattern, "/"), afterLast(path, "/"));
}

export function matchesResource({ pattern, isPattern, scheme }: Location, { name, isRootUnknown }: Resource): boolean {
  if (scheme === "file") return false;
  if (!isPattern) return name === pattern || (isRootUnknown === true && name.endsWith(`/${pattern}`));
  return matchesSegments(isRootUnknown === true ? `**/${pattern}` : pattern, name, "/");
}

/** We know neither the working folder nor where the project is deployed, so either path may end in the other. */
export function matchesOnDisk({ pattern, scheme }: Location, path: string): boolean {
  // With no scheme, a web application looks in its own folder.
  if (scheme !== "file" && !(scheme === "none" && pattern.startsWith("WEB-INF/"))) return false;
  return matchesSegments(`**/${pattern}`, path, "/") || `/${pattern}`.endsWith(`/${path}`);
}

/** The folders before its first wildcard. */
export function fixedFolderOf({ pattern }: Location): string {
  return beforeLast(capture(pattern, "^[^*?]*") ?? "", "/");
}

/** The longest text that the first placeholder may stand for in the name of a file. Empty where it has none. */
export function choiceFor(location: Location, resource: Resource): string {
  if (!includes(location.text, "${")) return "";
  const [before, after] = string.match(withoutScheme(location.text), "^(.-)%$%b{}(.*)$");
  let longest = "";
  for (const [segment] of string.gmatch(resource.name, "[^/]+")) {
    for (const first of $range(1, segment.length)) {
      for (const last of $range(first + longest.length, segment.length)) {
        const value = string.sub(segment, first, last);
        if (matchesResource({ ...location, pattern: withWildcards(before + value + after) }, resource)) longest = value;
      }
    }
  }
  return longest;
}
