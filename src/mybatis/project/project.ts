// One open project, and the events that tell of its index.
import type { Scope } from "../disk/exclusions";
import type { Stamp } from "../disk/files";
import { optionsOf } from "../disk/project-file";
import type { Root } from "../disk/root";
import type { Skipped } from "../disk/scan";
import type { Store } from "./store";

export interface Progress {
  done: number;
  /** 0 until the files have been listed. */
  total: number;
}

/** @noSelf */
export interface Project extends Scope {
  rootReason: string;
  fileencodings: string;
  /** Absent until the first index is complete. */
  store?: Store;
  skippedFolders: Skipped[];
  /** Those that lead to a place in the project. */
  links: Skipped[];
  /** The SQL scripts that the last pass has seen, and those saved since. */
  scripts: string[];
  /** How many files were saved. Any may be a script. */
  saves: number;
  /** The user has edited a mapper or asked for the schema, so the scripts are read however long that takes. */
  wantsSchema?: boolean;
  /** Until the user asks for something, nothing is written. */
  mayWrite: boolean;
  /** The checker writes no snapshot, but keeps what it learns of jars. */
  keepsJars?: boolean;
  /** How often files may have changed unseen, and how many of those times the last scan covers. */
  suspicions: number;
  cleared: number;
  /** Saved files that have not been read again yet. */
  saved: { path: string }[];
  /** Files read in the editor during a scan, whose findings are older. */
  touched?: LuaSet<string>;
  /** Folders and git's files as we last saw them. */
  watchedStamps: LuaMap<string, Stamp>;
  gitFolder?: string;
  isScanning: boolean;
  /** Each is called once, after the scan under way. */
  afterScan: ((failure: string | undefined) => void)[];
  /** Those who wait for a rebuild that is due or under way. */
  afterRebuild: ((failure: string | undefined) => void)[];
  progress?: Progress;
  failure?: string;
  /** Why the editor had to do the last workers' job itself. */
  workerFailure?: string;
  snapshotFailure?: string;
  isWriteDue: boolean;
  /** Each jar that a question has come to, and why a file in one was skipped. */
  jarsInUse: LuaSet<string>;
  skippedInJars: LuaMap<string, string>;
}

export function newProject(root: Root): Project {
  return {
    root: root.path,
    rootReason: root.reason,
    exclude: optionsOf(root.path).config.exclude,
    fileencodings: vim.o.fileencodings,
    skippedFolders: [],
    links: [],
    scripts: [],
    saves: 0,
    mayWrite: false,
    suspicions: 1,
    cleared: 0,
    saved: [],
    watchedStamps: new LuaMap(),
    isScanning: false,
    afterScan: [],
    afterRebuild: [],
    isWriteDue: false,
    jarsInUse: new LuaSet(),
    skippedInJars: new LuaMap(),
  };
}

export function noteUnlisted(project: Project, unlisted: Skipped[]): void {
  project.skippedFolders = unlisted.filter(({ target }) => target === undefined);
  project.links = unlisted.filter(({ target }) => target !== undefined);
}

export function mayKeepJars({ mayWrite, keepsJars }: Project): boolean {
  return mayWrite || keepsJars === true;
}

/** The files, folders and links that the index had to leave out, in path order. */
export function skippedIn({ store, skippedFolders }: Project): Skipped[] {
  const skipped = skippedFolders.slice();
  if (store !== undefined) for (const [path, reason] of store.reasons) skipped.push({ path, reason });
  table.sort(skipped, (a, b) => a.path < b.path);
  return skipped;
}

/** The `User` events. Their data is a `Status`. */
export const EVENTS = { start: "MyBatisIndexStart", progress: "MyBatisIndexProgress", done: "MyBatisIndexDone" };

export interface Status extends Progress {
  state: "idle" | "indexing" | "ready" | "failed";
  root?: string;
  files: number;
  error?: string;
}

export function statusOf({ root, store, progress, failure }: Project): Status {
  const state =
    progress !== undefined ? "indexing" : failure !== undefined ? "failed" : store !== undefined ? "ready" : "idle";
  const files = store?.fileCount ?? 0;
  return { state, root, files, done: progress?.done ?? files, total: progress?.total ?? files, error: failure };
}

/** Users' handlers run outside our tasks, so that their errors and their time are their own. */
export function announce(project: Project, event: keyof typeof EVENTS): void {
  const data = statusOf(project);
  vim.schedule(() => {
    vim.api.nvim_exec_autocmds("User", { pattern: EVENTS[event], modeline: false, data });
  });
}

const changeListeners: ((project: Project) => void)[] = [];

/** `listener` hears when a file of an indexed project has changed. It must not suspend. */
export function onChange(listener: (project: Project) => void): void {
  changeListeners.push(listener);
}

export function noteChange(project: Project): void {
  for (const listener of changeListeners) listener(project);
}
