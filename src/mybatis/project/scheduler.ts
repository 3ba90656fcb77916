// Runs one pass over a project at a time. However much is asked for meanwhile, one more pass serves it all.
import { fail } from "../base/failure";
import { updateIndex } from "./indexing";
import { announce, type Project } from "./project";
import { noticeGlobalChange } from "./staleness";
import type { Store } from "./store";
import { runTask, suspend } from "./tasks";

export function startPass(project: Project): void {
  const isRebuild = project.afterRebuild.length > 0;
  if (project.isScanning || (!isRebuild && !isBehind(project))) return;
  noticeGlobalChange(project);
  const covered = project.suspicions;
  const isFirst = project.store === undefined;
  project.isScanning = true;

  const finish = (failure?: string) => {
    const isNews = isFirst || project.progress !== undefined || failure !== project.failure;
    const waiters = [...project.afterScan.splice(0), ...(isRebuild ? project.afterRebuild.splice(0) : [])];
    project.isScanning = false;
    project.progress = undefined;
    project.touched = undefined;
    project.failure = failure;
    if (failure === undefined) project.cleared = covered;
    if (isNews) announce(project, "done");
    for (const waiter of waiters) waiter(failure);
    if (failure === undefined || project.afterRebuild.length > 0) startPass(project);
  };
  const work = () => {
    updateIndex(project, isRebuild);
    return undefined;
  };
  runTask(work, finish, finish);
}

/** Starts a pass in the background, because files may have changed. */
export function suspect(project: Project): void {
  project.suspicions++;
  startPass(project);
}

export function isBehind(project: Project): boolean {
  return project.cleared < project.suspicions;
}

/** Waits, in a task, for an index that covers every suspicion so far. */
export function upToDate(project: Project): Store {
  const wanted = project.suspicions;
  let failures = 0;
  while (project.cleared < wanted || project.store === undefined) {
    const failure = suspend<string | undefined>((resume) => {
      project.afterScan.push(resume);
      startPass(project);
    });
    // The first failure may be that of a rebuild, which has no fallback.
    if (failure !== undefined && ++failures > 1) fail(`the project could not be indexed: ${failure}`);
  }
  return project.store;
}

/** A rebuild that is already due or under way is joined. */
export function rebuild(project: Project, onDone: (failure: string | undefined) => void): void {
  project.mayWrite = true;
  project.afterRebuild.push(onDone);
  startPass(project);
}
