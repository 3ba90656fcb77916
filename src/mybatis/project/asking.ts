// Asks a question of a project, and makes sure that a fresh index would answer the same.
import { breatheDeeply } from "../base/pacing";
import { beforeLast } from "../base/text";
import { pathsUnder } from "../index/postings";
import type { Version, View } from "../index/view";
import type { Source } from "../parser/source";
import { modifiedOverlays, type Overlay } from "./buffers";
import { type Stamp, UNSETTLED } from "./files";
import { hasNewFiles, noticeUpheaval } from "./landmarks";
import { overlayHas, overlaySource } from "./overlays";
import type { Project } from "./project";
import { type Current, currentSource, refreshSaved, unchangedStamp } from "./refresh";
import { suspect, upToDate } from "./scheduler";
import type { Store } from "./store";

interface CheckedView extends View {
  /** A file that the answer rests on had changed unseen, so others may have too. */
  sawStaleFile: boolean;
  folders: LuaSet<string>;
}

function keysAfter(view: View, store: Store, overlays: LuaMap<string, Overlay>, prefix: string): string[] {
  // The index is right about every key but those that a buffer gives, or that the file behind it gave.
  const disputed = new LuaSet<string>();
  for (const [path, overlay] of overlays) {
    overlayHas(overlay, prefix);
    for (const key of overlay.declared ?? new LuaSet<string>()) disputed.add(key);
    for (const [key] of string.gmatch(store.keys.get(path) ?? "", "[^\n]+")) disputed.add(key);
  }
  const rests: string[] = [];
  const initial = string.byte(prefix);
  const fits = (key: string) => string.byte(key) === initial && key.startsWith(prefix);
  for (const [key] of store.postings)
    if (fits(key) && !disputed.has(key)) rests.push(string.sub(key, prefix.length + 1));
  for (const key of disputed) if (fits(key) && view.has(key)) rests.push(string.sub(key, prefix.length + 1));
  return rests;
}

/** A file that changed a moment ago has no stamp to go by, but Lua compares even long strings by address. */
function versionFrom(stamp: Stamp | undefined, source: Source | undefined): Version {
  return stamp === undefined || stamp === UNSETTLED ? (source?.text ?? false) : stamp;
}

function openView(project: Project, store: Store, overlays: Overlay[]): CheckedView {
  const byPath = new LuaMap<string, Overlay>();
  for (const overlay of overlays) byPath.set(overlay.path, overlay);
  const paths = new LuaMap<string, string[]>();
  const sources = new LuaMap<string, Source | false>();

  const versions = new LuaMap<string, Version>();

  function versionOf(path: string): Version {
    const overlay = byPath.get(path);
    const stamp = unchangedStamp(project, store, path);
    if (overlay !== undefined) {
      // A buffer that holds just what its file does shares the file's results.
      const isAsSaved = stamp !== undefined && currentSource(project, store, path).source?.text === overlay.text;
      return isAsSaved ? stamp : overlay.text;
    }
    view.folders.add(beforeLast(path, "/"));
    if (stamp === undefined) view.sourceAt(path);
    return stamp ?? versions.get(path) ?? false;
  }

  const view: CheckedView = {
    sawStaleFile: false,
    folders: new LuaSet(),
    memos: new LuaMap(),
    lasting: store.lasting,
    pathsWith: (key) => {
      let found = paths.get(key);
      if (found !== undefined) return found;
      found = pathsUnder(store.postings, key, byPath);
      for (const [path, overlay] of byPath) if (overlayHas(overlay, key)) found.push(path);
      if (found.length > 1) table.sort(found);
      paths.set(key, found);
      return found;
    },
    has: (key) => {
      const indexed = store.postings.get(key);
      // A long list need not be copied to see that the buffers do not empty it.
      return (typeof indexed === "object" && indexed.length > overlays.length) || view.pathsWith(key).length > 0;
    },
    keysAfter: (prefix) => keysAfter(view, store, byPath, prefix),
    versionOf: (path) => {
      const version = versions.get(path) ?? versionOf(path);
      versions.set(path, version);
      return version;
    },
    sourceAt: (path) => {
      const known = sources.get(path);
      if (known !== undefined) return known === false ? undefined : known;
      const overlay = byPath.get(path);
      const { source, stamp, wasStale }: Current =
        overlay === undefined
          ? currentSource(project, store, path)
          : { source: overlaySource(overlay), wasStale: false };
      if (overlay === undefined) versions.set(path, versionFrom(stamp, source));
      view.sawStaleFile ||= wasStale;
      view.folders.add(beforeLast(path, "/"));
      sources.set(path, source ?? false);
      breatheDeeply();
      return source;
    },
  };
  return view;
}

/** @noSelf */
export interface Question<T> {
  /** The buffer that the question is about. Modified buffers always count. */
  overlay?: Overlay;
  answer: (view: View) => T;
  /** Whether an answer says that something is absent, which only a look at every file can confirm. */
  needsScan?: (answer: T) => boolean;
}

/** Files that change without end must not keep a question open for ever. */
const MAX_ATTEMPTS = 4;

/** Call it in a task. */
export function ask<T>(project: Project, { overlay, answer, needsScan }: Question<T>): T {
  // A pass that was under way before the question may have gone by a file too early, so it does not count.
  let hasScanned = false;
  for (let attempt = 1; ; attempt++) {
    const store = upToDate(project);
    if (noticeUpheaval(project)) {
      upToDate(project);
      hasScanned = true;
    }
    refreshSaved(project, store);
    const { revision } = store;
    const view = openView(project, store, [...modifiedOverlays(project), ...(overlay === undefined ? [] : [overlay])]);
    const result = answer(view);
    const isSuspect =
      hasNewFiles(project, store, view.folders) || view.sawStaleFile || (!hasScanned && needsScan?.(result) === true);
    if (attempt === MAX_ATTEMPTS || (!isSuspect && store.revision === revision)) return result;
    if (!isSuspect) continue;
    suspect(project);
    hasScanned = true;
  }
}
