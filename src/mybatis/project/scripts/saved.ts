// The scripts of a project as they are on disk. They are read when first needed, and again when they have changed.
import { distinct } from "../../base/lists";
import { breathe } from "../../base/pacing";
import { filenameOf } from "../../base/paths";
import { config } from "../../config";
import { stampOf } from "../../disk/files";
import type { Chosen } from "../../disk/script-paths";
import type { ScriptFile } from "../../disk/scripts";
import { Key } from "../../index/keys";
import { pathsUnder } from "../../index/postings";
import { readScripts } from "../indexing";
import { noteChange, type Project } from "../project";
import type { Store } from "../store";
import { sharedWork } from "../tasks";

/** @noSelf */
export interface Saved extends Chosen {
  byPath: LuaMap<string, ScriptFile>;
  /** Grows whenever one changes. */
  revision: number;
  /** The state of the project for which they were listed, and that for which all were stamped. */
  listedFor?: string;
  stampedFor?: string;
  /** The state for which there was too much to read unasked. */
  sparedFor?: string;
  reading?: { wait: () => true; isMuch: boolean };
}

const known = new LuaMap<Project, Saved>();

/** Up to these, starting workers would take longer than the work. */
const [MOST_BYTES_IN_EDITOR, MOST_FILES_IN_EDITOR] = [1024 * 1024, 100];
/** So few are stamped for every question. */
export const FEW_SCRIPTS = 40;

export function savedScripts(project: Project): Saved {
  const saved = known.get(project) ?? { paths: [], idle: [], byPath: new LuaMap(), revision: 0 };
  known.set(project, saved);
  return saved;
}

function listed(project: Project, store: Store, patterns: string[]): Chosen {
  const changelogs = pathsUnder(store.postings, Key.anyMigration, new LuaMap());
  if (patterns.length === 0) return { paths: distinct(project.scripts.concat(changelogs)), idle: [] };
  const { scriptsMatching } = require("../../disk/script-paths") as typeof import("../../disk/script-paths");
  return scriptsMatching(project.root, patterns, changelogs, config().schema.paths.length > 0);
}

function relist(project: Project, store: Store, saved: Saved, patterns: string[]): void {
  const { paths, idle } = listed(project, store, patterns);
  const byPath = new LuaMap<string, ScriptFile>();
  for (const path of paths) {
    const script = saved.byPath.get(path);
    if (script !== undefined) byPath.set(path, script);
  }
  for (const [path] of saved.byPath) if (!byPath.has(path)) saved.revision++;
  [saved.paths, saved.idle, saved.byPath] = [paths, idle, byPath];
}

export function isStale({ root }: Project, { path, stamp }: ScriptFile): boolean {
  const [stat] = vim.uv.fs_lstat(filenameOf(root, path));
  return stat === undefined || stampOf(stat) !== stamp;
}

function staleIn({ root }: Project, saved: Saved): { paths: string[]; isMuch: boolean } {
  let bytes = 0;
  const paths = saved.paths.filter((path) => {
    breathe();
    const [stat] = vim.uv.fs_lstat(filenameOf(root, path));
    const script = saved.byPath.get(path);
    if (stat?.type !== "file") {
      if (script !== undefined) saved.revision++;
      saved.byPath.delete(path);
      return false;
    }
    if (stampOf(stat) !== script?.stamp) bytes += stat.size;
    return stampOf(stat) !== script?.stamp;
  });
  return { paths, isMuch: bytes > MOST_BYTES_IN_EDITOR || paths.length > MOST_FILES_IN_EDITOR };
}

export function putScripts(saved: Saved, scripts: ScriptFile[]): void {
  for (const script of scripts) {
    const earlier = saved.byPath.get(script.path);
    // A file that changed a moment ago has no stamp to go by, and is read again.
    const isSame =
      earlier?.text === script.text &&
      vim.deep_equal([earlier.includes, earlier.skipped], [script.includes, script.skipped]);
    if (isSame) earlier.stamp = script.stamp;
    else {
      saved.byPath.set(script.path, script);
      saved.revision++;
    }
  }
}

function startReading(project: Project, saved: Saved, paths: string[], isMuch: boolean): void {
  const reading = { isMuch, wait: () => true as const };
  saved.reading = reading;
  const read = () => {
    const { revision } = saved;
    putScripts(saved, readScripts(project, paths, isMuch));
    if (saved.revision !== revision && (isMuch || revision > 0)) noteChange(project);
    return true as const;
  };
  reading.wait = sharedWork(read, () => (saved.reading = undefined));
}

/** Call it in a task. In haste it waits only for what is quickly read, and reads no more unless the user is at work. */
export function freshScripts(project: Project, store: Store, patterns: string[], isInHaste: boolean): Saved {
  const saved = savedScripts(project);
  project.wantsSchema ||= !isInHaste;
  const state = `${project.cleared} ${project.saves} ${store.revision} ${patterns.join("\n")}`;
  const isSparing = isInHaste && project.wantsSchema !== true && saved.revision === 0;
  const isReading = () => saved.reading !== undefined;
  const waitForReading = () => {
    while (saved.reading !== undefined && !(isInHaste && saved.reading.isMuch)) saved.reading.wait();
  };
  waitForReading();
  if (isReading() || (isSparing && saved.sparedFor === state)) return saved;
  if (saved.listedFor !== state) relist(project, store, saved, patterns);
  saved.listedFor = state;
  if (saved.stampedFor === state && saved.paths.length > FEW_SCRIPTS) return saved;
  const { paths, isMuch } =
    isSparing && saved.paths.length > MOST_FILES_IN_EDITOR
      ? { paths: saved.paths, isMuch: true }
      : staleIn(project, saved);
  if (isMuch && isSparing) saved.sparedFor = state;
  else if (paths.length === 0) saved.stampedFor = state;
  // Another task may have begun while this one was suspended.
  else if (!isReading()) startReading(project, saved, paths, isMuch);
  waitForReading();
  return saved;
}
