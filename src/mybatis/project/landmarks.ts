// Cheap signs that files have changed unseen, in place of a watcher on the whole project.
import { breathe } from "../base/pacing";
import { capture } from "../base/text";
import { readWhole, settledStampOf, stampOf } from "./files";
import type { Project } from "./project";
import { listFolder } from "./scan";
import type { Store } from "./store";

/** In a work tree or a submodule, `.git` is a file that names the real folder. */
function gitFolder(root: string): string {
  const dotGit = vim.fs.joinpath(root, ".git");
  const named = capture(readWhole(dotGit) ?? "", "^gitdir: ([^\r\n]+)");
  if (named === undefined) return dotGit;
  return capture(named, "^%a?:?[/\\]") === undefined ? vim.fs.joinpath(root, named) : named;
}

/** Whether a checkout, pull or reset has happened since this was last asked. */
export function gitHasMoved(project: Project): boolean {
  project.gitFolder ??= gitFolder(project.root);
  let hasMoved = false;
  for (const file of [`${project.gitFolder}/HEAD`, `${project.gitFolder}/logs/HEAD`]) {
    const [stat] = vim.uv.fs_stat(file);
    const stamp = stat === undefined ? -1 : stampOf(stat);
    hasMoved ||= project.landmarks.get(file) !== stamp;
    project.landmarks.set(file, stamp);
  }
  return hasMoved;
}

/** Whether one of these folders holds a source that the index lacks, as after a generator's run. */
export function hasNewFiles(project: Project, store: Store, folders: LuaSet<string>): boolean {
  let hasNew = false;
  const ignore = () => undefined;
  const visitor = { file: (path: string) => (hasNew ||= !store.stamps.has(path)), folder: ignore, skip: ignore };
  for (const folder of folders) {
    const [stat] = vim.uv.fs_stat(`${project.root}/${folder}`);
    if (stat === undefined || project.landmarks.get(folder) === stampOf(stat)) continue;
    project.landmarks.set(folder, settledStampOf(stat));
    listFolder(project, folder, visitor);
    breathe();
  }
  return hasNew;
}
