// The `View` of a project: its index and its files, with buffers standing in for theirs.
import { distinct } from "../base/lists";
import { breatheDeeply } from "../base/pacing";
import { isInJar, pathIn } from "../base/paths";
import { recall } from "../base/recent";
import { beforeLast } from "../base/text";
import { readWhole, type Stamp, UNSETTLED } from "../disk/files";
import { readUnparsed } from "../disk/sources";
import type { Version } from "../index/dependencies";
import { isJarKey } from "../index/jar-keys";
import { isMention, Key } from "../index/keys";
import { keysFrom, pathsUnder } from "../index/postings";
import { SCRIPTS, type Scripts, type View } from "../index/view";
import type { Source } from "../parser/source";
import type { Overlay } from "./editor/buffers";
import { declaredKeysOf, eachMentionOf, overlayHas, overlaySource } from "./editor/overlays";
import type { Project } from "./project";
import { currentSource, unchangedStamp } from "./refresh";
import type { Store } from "./store";

/** One attempt at a question, and what it has seen of the disk. */
export interface Attempt {
  project: Project;
  store: Store;
  overlays: LuaMap<string, Overlay>;
  versions: LuaMap<string, Version>;
  /** Those of the files that the answer rests on. */
  folders: LuaSet<string>;
  /** One of those files had changed unseen, so others may have too. */
  sawStaleFile: boolean;
  usesJars: boolean;
  /** A name was not in the sources. */
  wantedJars: boolean;
  scripts?: Scripts;
  /** It does without scripts that would be slow to read. */
  isInHaste?: boolean;
}

const jars = () => require("./jars/answers") as typeof import("./jars/answers");

/** Of two overlays for one file, the later counts. */
export function newAttempt(project: Project, store: Store, buffers: Overlay[], usesJars: boolean): Attempt {
  const overlays = new LuaMap<string, Overlay>();
  for (const overlay of buffers) overlays.set(overlay.path, overlay);
  return {
    project,
    store,
    overlays,
    versions: new LuaMap(),
    folders: new LuaSet(),
    sawStaleFile: false,
    usesJars,
    wantedJars: false,
  };
}

function keysAfter({ store, overlays }: Attempt, prefix: string): string[] {
  const keys = keysFrom(store.postings, prefix, overlays);
  for (const [, overlay] of overlays) {
    const add = (key: string) => key.startsWith(prefix) && keys.push(key);
    if (isMention(prefix)) eachMentionOf(overlay, add);
    else for (const key of declaredKeysOf(overlay)) add(key);
  }
  return distinct(keys).map((key) => string.sub(key, prefix.length + 1));
}

/** A file that changed a moment ago has no stamp to go by, but Lua compares even long strings by address. */
function versionFrom(stamp: Stamp | undefined, source: Source | undefined): Version {
  return stamp === undefined || stamp === UNSETTLED ? (source?.text ?? false) : stamp;
}

function load(attempt: Attempt, path: string, isSweep = false): Source | undefined {
  const overlay = attempt.overlays.get(path);
  if (overlay === undefined && isInJar(path)) return jars().readFromJar(attempt.project, path);
  attempt.folders.add(beforeLast(path, "/"));
  if (overlay !== undefined) return overlaySource(overlay);
  const { source, stamp, wasStale } = currentSource(attempt.project, attempt.store, path, isSweep);
  attempt.versions.set(path, versionFrom(stamp, source));
  attempt.sawStaleFile ||= wasStale;
  return source;
}

function scriptsOf(attempt: Attempt): Scripts {
  return (attempt.scripts ??= (require("./scripts/current") as typeof import("./scripts/current")).currentScripts(
    attempt,
  ));
}

function findVersion(attempt: Attempt, path: string): Version {
  if (path === SCRIPTS) return scriptsOf(attempt).version;
  const { project, store, overlays, versions, folders } = attempt;
  const overlay = overlays.get(path);
  if (isInJar(path)) return overlay?.text ?? jars().versionInJar(path);
  const stamp = unchangedStamp(project, store, path);
  folders.add(beforeLast(path, "/"));
  if (overlay !== undefined) {
    // A buffer that holds just what its file does shares the file's results.
    const isAsSaved = stamp !== undefined && currentSource(project, store, path).source?.text === overlay.text;
    return isAsSaved ? stamp : overlay.text;
  }
  if (stamp === undefined) load(attempt, path);
  return stamp ?? versions.get(path) ?? false;
}

function unlistedIn({ skippedFolders, links }: Project): string[] {
  return skippedFolders.concat(links).map(({ path, target }) => (target === undefined ? path : `${path}\n${target}`));
}

export function withView<T>(attempt: Attempt, work: (view: View) => T, isSweep = false): T {
  const { store, overlays, versions } = attempt;
  const paths = new LuaMap<string, string[]>();
  const presence = new LuaMap<string, boolean>();
  const sources = new LuaMap<string, Source | false>();
  const view: View = {
    memos: new LuaMap(),
    resultCache: store.resultCache,
    afresh: (inner, isInnerSweep = isSweep) => withView(attempt, inner, isInnerSweep),
    pathsWith: (key) => {
      let found = paths.get(key);
      if (found !== undefined) return found;
      if (isJarKey(key)) {
        attempt.wantedJars = true;
        found = attempt.usesJars ? jars().pathsInJars(attempt.project, key) : [];
        paths.set(key, found);
        return found;
      }
      found = key === Key.unlisted ? unlistedIn(attempt.project) : pathsUnder(store.postings, key, overlays);
      for (const [path, overlay] of overlays) if (overlayHas(overlay, key)) found.push(path);
      if (found.length > 1) table.sort(found);
      paths.set(key, found);
      return found;
    },
    has: (key) => {
      // A long list need not be read to its end.
      const isPresent =
        presence.get(key) ??
        ((!isJarKey(key) && pathsUnder(store.postings, key, overlays, 1).length > 0) || view.pathsWith(key).length > 0);
      presence.set(key, isPresent);
      return isPresent;
    },
    hasMoreThan: (key, count) =>
      pathsUnder(store.postings, key, overlays, count + 1).length > count || view.pathsWith(key).length > count,
    keysAfter: (prefix) => keysAfter(attempt, prefix),
    scripts: () => scriptsOf(attempt),
    textAt: (path) => {
      const isOnlyOnDisk = !overlays.has(path) && !sources.has(path) && typeof view.versionOf(path) === "number";
      const unparsed =
        isOnlyOnDisk && recall(store.parsed, path) === undefined ? readUnparsed(attempt.project, path) : undefined;
      breatheDeeply();
      return unparsed ?? view.sourceAt(path);
    },
    unindexedText: (path) => readWhole(pathIn(attempt.project.root, path)) ?? "",
    versionOf: (path) => {
      const version = versions.get(path) ?? findVersion(attempt, path);
      versions.set(path, version);
      return version;
    },
    sourceAt: (path) => {
      const known = sources.get(path);
      if (known !== undefined) return known === false ? undefined : known;
      const source = load(attempt, path, isSweep);
      sources.set(path, source ?? false);
      breatheDeeply();
      return source;
    },
  };
  const result = work(view);
  // LuaJIT's compiled code holds on to closures that it has seen, and through them to a view long after its use.
  for (const [owner] of view.memos) view.memos.delete(owner);
  for (const [path] of sources) sources.delete(path);
  return result;
}
