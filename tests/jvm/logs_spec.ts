import { runJava } from "../support/jvm";
import { captureMessages } from "../support/navigation";
import { createProject, openFile } from "../support/project";
import { settings } from "../support/settings";
import { waitUntil } from "../support/wait";

describe("the log that real MyBatis writes", () => {
  it("is filled in to SQL that gives H2 the same rows", () => {
    const log = runJava("Logger", "3.5.19", []);
    const project = createProject({
      "run.log": log,
      "Logger.java": vim.fn.readblob(`${settings.root}/tests/jvm/Logger.java`),
    });
    const buffer = openFile(project.path("run.log"));
    captureMessages();
    const files = ["add.sql", "note.sql", "remove.sql"].map((name) => {
      assert.is_true(vim.fn.search("Preparing:", "W") > 0);
      vim.cmd("MyBatisSql");
      waitUntil(name, () => vim.api.nvim_get_current_buf() !== buffer);
      project.write(name, table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), "\n"));
      vim.cmd("normal q");
      return project.path(name);
    });
    const cells = (output: string) => output.split("\n").filter((line) => line.startsWith("cell "));
    assert.equal(32, cells(log).length);
    assert.same(cells(log), cells(runJava("Logger", "3.5.19", files)));
  });
});
