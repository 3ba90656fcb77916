// When the snapshot is written.
import type { Project } from "../project";
import { runWhenIdle } from "../tasks";
import { writeSnapshot } from "./format";

/** `:wall` and a formatter's second write then share one snapshot. */
const DELAY_MILLISECONDS = 150;

export function persistNow(project: Project): void {
  const { store } = project;
  if (store?.isDirty !== true || !project.mayWrite) return;
  project.snapshotFailure = writeSnapshot(project.root, store);
}

/** Neovim is quitting, so a write that was suspended halfway will never end. */
export function persistAtExit(project: Project): void {
  if (project.isWriteDue && project.store !== undefined) project.store.isDirty = true;
  persistNow(project);
}

export function persistSoon(project: Project): void {
  if (project.isWriteDue || !project.mayWrite || project.store?.isDirty !== true) return;
  project.isWriteDue = true;
  const finish = (failure?: string) => {
    project.snapshotFailure = failure ?? project.snapshotFailure;
    project.isWriteDue = false;
    persistSoon(project);
  };
  const write = () => {
    persistNow(project);
    return undefined;
  };
  vim.defer_fn(() => {
    runWhenIdle(write, finish, finish);
  }, DELAY_MILLISECONDS);
}
