// What the plugin says of a case.
import { projectOf } from "../../../src/mybatis/project/editor/registry";
import type { Project } from "../../../src/mybatis/project/project";
import { runTask } from "../../../src/mybatis/project/tasks";
import { checkProject, type Located, oneByOne } from "../../../src/mybatis/query/checking";
import type { Fixture } from "../fixture";
import { withOneWorker } from "../navigation";
import { createProject, openFile } from "../project";
import { waitUntil } from "../wait";

/** Writes the fixture as a project, and runs a task on it. */
export function inProject<T>({ files }: Fixture, work: (project: Project) => T): T {
  withOneWorker();
  const project = projectOf(createProject(files).path("User.java"))!;
  let result: T | undefined;
  let failure: string | undefined;
  runTask(
    () => work(project),
    (value) => (result = value),
    (reason) => (failure = reason),
  );
  waitUntil("the task", () => result !== undefined || failure !== undefined);
  return result ?? error(failure);
}

export function findingsOf(fixture: Fixture): Located[] {
  return inProject(
    fixture,
    (project) =>
      checkProject(
        project,
        "",
        oneByOne(project, "", () => {}),
      ).findings,
  );
}

/** The text that `:MyBatisSql` shows at the cursor. */
export function shownSql({ files, cursor }: Fixture): string {
  const buffer = openFile(createProject(files).path(cursor!.file));
  vim.api.nvim_win_set_cursor(0, [cursor!.line, cursor!.col - 1]);
  vim.cmd("MyBatisSql");
  waitUntil("the SQL", () => vim.api.nvim_get_current_buf() !== buffer);
  const lines: string[] = vim.api.nvim_buf_get_lines(0, 0, -1, false);
  return lines.join("\n");
}
