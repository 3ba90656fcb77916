// Brings single files of the index up to date.
import { breatheDeeply } from "../base/pacing";
import { keep, recall } from "../base/recent";
import { config } from "../config";
import { LARGEST_FOR_EDITOR, treesitterBackends } from "../disk/backends";
import { isExcluded } from "../disk/exclusions";
import { settledStampOf, type Stamp, stampOf, UNSETTLED } from "../disk/files";
import { type FileSource, type Reader, readSource } from "../disk/sources";
import { keysOf } from "../index/file-keys";
import { noteChange, type Project } from "./project";
import { persistSoon } from "./snapshot/persistence";
import { putFile, removeFile, type Store } from "./store";

export interface Current {
  /** Absent where the file is gone. */
  source?: FileSource;
  /** That of the text in `source`. */
  stamp?: Stamp;
  /** The file had changed behind our back. */
  wasStale: boolean;
}

function readerOf({ root, fileencodings }: Project): Reader {
  const { treesitter } = config().parser;
  return {
    root,
    fileencodings,
    backends: treesitter.index ? treesitterBackends(treesitter, LARGEST_FOR_EDITOR) : undefined,
  };
}

function changed(project: Project): void {
  persistSoon(project);
  noteChange(project);
}

/** A file's stamp, where the index has the same. */
export function unchangedStamp({ root }: Project, store: Store, path: string): Stamp | undefined {
  const [stat] = vim.uv.fs_lstat(`${root}/${path}`);
  const indexed = store.stamps.get(path);
  return stat !== undefined && stampOf(stat) === indexed ? indexed : undefined;
}

/** A file as it is on disk now. Where the index says otherwise, the index is corrected. */
export function currentSource(project: Project, store: Store, path: string, isSweep = false): Current {
  const file = `${project.root}/${path}`;
  const [stat] = vim.uv.fs_lstat(file);
  const indexed = store.stamps.get(path);
  if (stat?.type !== "file") {
    project.touched?.add(path);
    removeFile(store, path);
    if (indexed !== undefined) changed(project);
    return { wasStale: indexed !== undefined };
  }
  const isIndexed = indexed === stampOf(stat);
  const parsed = recall(store.parsed, path);
  if (isIndexed && parsed?.stamp === indexed) return { source: parsed.source, stamp: indexed, wasStale: false };

  const stamp = isIndexed ? indexed : settledStampOf(stat);
  const source = readSource(readerOf(project), path, stat.size, parsed?.source);
  if (isSweep && isIndexed && recall(store.swept, path) === undefined) keep(store.swept, path, true);
  else keep(store.parsed, path, { stamp, source });
  breatheDeeply();
  if (isIndexed) return { source, stamp, wasStale: false };

  const keys = keysOf(source);
  // The file may have been saved and indexed again while this task was suspended.
  const [statNow] = vim.uv.fs_lstat(file);
  if (statNow === undefined || stampOf(statNow) !== stampOf(stat)) return { source, wasStale: true };
  project.touched?.add(path);
  const wasStale = putFile(store, path, stamp, keys, source.skipped ?? "") || indexed !== UNSETTLED;
  if (source !== parsed?.source) changed(project);
  else persistSoon(project);
  return { source, stamp, wasStale };
}

export function refreshSaved(project: Project, store: Store): void {
  while (project.saved.length > 0) {
    // It stays listed while it is read, so a question that comes in between does not pass it by.
    const [save] = project.saved;
    if (!isExcluded(project, save.path)) currentSource(project, store, save.path);
    if (project.saved[0] === save) project.saved.shift();
  }
}
