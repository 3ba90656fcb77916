// Cheap signs that files have changed unseen, in place of a watcher on the whole project.
import { breathe } from "../base/pacing";
import { isAbsolute, pathIn } from "../base/paths";
import { gitFolderNamedIn } from "../disk/builds";
import { isExcluded, ROOT_FOLDER } from "../disk/exclusions";
import { kindAt, settledStampOf, stampOf } from "../disk/files";
import { optionsOf } from "../disk/project-file";
import { listFolder } from "../disk/scan";
import type { Project } from "./project";
import type { Store } from "./store";

/** The option `root` may name a folder deep in a repository. */
function workTreeOf(root: string): string {
  for (let folder = root; vim.fs.dirname(folder) !== folder; folder = vim.fs.dirname(folder)) {
    if (kindAt(pathIn(folder, ".git")) !== undefined) return folder;
  }
  return root;
}

function gitFolder(workTree: string): string {
  const named = gitFolderNamedIn(workTree);
  if (named === undefined) return pathIn(workTree, ".git");
  return isAbsolute(named) ? named : pathIn(workTree, named);
}

/** Whether a checkout, pull or reset has happened since this was last asked. */
function gitHasMoved(project: Project): boolean {
  project.gitFolder ??= gitFolder(workTreeOf(project.root));
  let hasMoved = false;
  for (const file of [`${project.gitFolder}/HEAD`, `${project.gitFolder}/logs/HEAD`]) {
    const [stat] = vim.uv.fs_stat(file);
    const stamp = stat === undefined ? -1 : stampOf(stat);
    hasMoved ||= project.watchedStamps.get(file) !== stamp;
    project.watchedStamps.set(file, stamp);
  }
  return hasMoved;
}

export function hasOtherExclusions({ root, exclude }: Project): boolean {
  return !vim.deep_equal(exclude, optionsOf(root).config.exclude);
}

/** Whether any file may now read otherwise. It is counted as a suspicion, which outlives a pass that fails. */
export function noticeGlobalChange(project: Project): boolean {
  const hasHappened =
    gitHasMoved(project) || project.fileencodings !== vim.o.fileencodings || hasOtherExclusions(project);
  if (hasHappened) project.suspicions++;
  return hasHappened;
}

/** Whether one of these folders holds a source that the index lacks, as after a generator's run. */
export function hasNewFiles(project: Project, store: Store, folders: LuaSet<string>): boolean {
  let hasNew = false as boolean;
  const ignore = () => undefined;
  const file = (path: string) => (hasNew ||= !store.stamps.has(path) && !isExcluded(project, path));
  let listed: Set<string> | undefined;
  const script = (path: string) =>
    (hasNew ||= !(listed ??= new Set(project.scripts)).has(path) && !isExcluded(project, path));
  for (const folder of folders) {
    const [stat] = vim.uv.fs_stat(`${project.root}/${folder}`);
    if (stat === undefined || project.watchedStamps.get(folder) === stampOf(stat)) continue;
    const stamp = settledStampOf(stat);
    listFolder(project, { ...ROOT_FOLDER, path: folder }, { file, script, folder: ignore, skip: ignore });
    if (hasNew) return true;
    // Only now, or a question that came in between would take the folder for checked.
    project.watchedStamps.set(folder, stamp);
    breathe();
  }
  return false;
}
