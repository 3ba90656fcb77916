import { counted } from "../base/text";
import { forgetRoots } from "../project/editor/registry";
import type { Project } from "../project/project";
import { rebuild } from "../project/scheduler";
import { projectFor } from "../query/origin";
import { tell } from "./message";
import { tellFailure, watchIndexing } from "./waiting";

function report({ store, snapshotFailure }: Project, failure: string | undefined): void {
  const indexed = `indexed ${counted(store?.fileCount ?? 0, "file")}`;
  if (failure !== undefined) tellFailure(`reindex failed: ${failure}`);
  else if (snapshotFailure !== undefined) tell(`${indexed}, but no snapshot: ${snapshotFailure}`, vim.log.levels.WARN);
  else tell(indexed);
}

export function reindex(): void {
  forgetRoots();
  const [isOk, project] = pcall(projectFor, vim.api.nvim_get_current_buf());
  if (!isOk) {
    tellFailure(project);
    return;
  }
  // The rebuild that is under way serves this call too, and reports for both.
  if (project.afterRebuild.length > 0) return;
  const stopWatching = watchIndexing(project.root);
  rebuild(project, (failure) => {
    stopWatching();
    report(project, failure);
  });
}
