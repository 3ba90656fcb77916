// What the plugin says of a case.
import { projectOf } from "../../../src/mybatis/project/editor/registry";
import { runTask } from "../../../src/mybatis/project/tasks";
import { checkProject, type Located } from "../../../src/mybatis/query/findings";
import type { Fixture } from "../fixture";
import { withOneWorker } from "../navigation";
import { createProject, openFile } from "../project";
import { waitUntil } from "../wait";

export function findingsOf({ files }: Fixture): Located[] {
  withOneWorker();
  const project = projectOf(createProject(files).path("a/User.java"))!;
  let findings: Located[] | undefined;
  let failure: string | undefined;
  runTask(
    () => checkProject(project, "", () => {}),
    (report) => (findings = report.findings),
    (reason) => (failure = reason),
  );
  waitUntil("the check", () => findings !== undefined || failure !== undefined);
  return findings ?? error(failure);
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
