// Which scripts the option `schema.paths` stands for.
import { distinct, gather, listOf } from "../base/lists";
import { below, isAbsolute, joined, pathIn } from "../base/paths";
import { matchesSegments } from "../base/patterns";
import { beforeLast, capture, replaced } from "../base/text";
import { ROOT_FOLDER } from "./exclusions";
import { kindAt, realPath, realPathOfName, relativeTo } from "./files";
import { listBelow } from "./scan";

function scriptsBelow(folder: string): string[] {
  return listBelow({ root: folder, exclude: { add: [], remove: [] } }, [ROOT_FOLDER]).scripts;
}

/** Those in the root are relative to it. `changelogs` are the project's, which only the index can tell. */
function pathsOf(root: string, written: string, changelogs: string[]): string[] {
  const pattern = replaced(written, "\\", "/");
  const plain = capture(pattern, "^([^*?]*)[*?]");
  const start = plain === undefined ? pattern : beforeLast(plain, "/");
  const wildcards = plain === undefined ? "**" : string.sub(pattern, start.length + 1);
  const base = isAbsolute(start) || start.startsWith("~") ? realPathOfName(start) : realPath(pathIn(root, start));
  const inRoot = relativeTo(root, `${base}/`);
  const path = inRoot === undefined ? base : (joined("", inRoot) ?? "");
  if (kindAt(base) === "file") return [path];
  const own = gather(inRoot === undefined ? [] : changelogs, (each) => listOf(below(path, each)));
  return scriptsBelow(base)
    .concat(own)
    .filter((each) => matchesSegments(wildcards, each, "/"))
    .map((each) => (path === "" ? each : `${path}/${each}`));
}

export interface Chosen {
  paths: string[];
  /** The patterns that match nothing. */
  idle: string[];
}

/** A repository's own file may not point outside it, not even through a link. */
export function scriptsMatching(root: string, patterns: string[], changelogs: string[], mayLeave: boolean): Chosen {
  const found = patterns.map((each) => pathsOf(root, each, changelogs).filter((path) => mayLeave || !isAbsolute(path)));
  return { paths: distinct(gather(found, (paths) => paths)), idle: patterns.filter((_, at) => found[at].length === 0) };
}
