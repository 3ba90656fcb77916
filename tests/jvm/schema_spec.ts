import { runJava } from "../support/jvm";
import { createProject } from "../support/project";
import { SCHEMA_FIXTURES } from "../support/schema/fixtures";
import { tablesOf } from "../support/schema/ours";
import { startServer } from "../support/sql/servers";

const OF_TOOLS = ["flyway_schema_history", "databasechangelog", "databasechangeloglock"];

describe("our tables and columns are those of information_schema after", () => {
  for (const { name, on, by, files } of SCHEMA_FIXTURES) {
    it(name, () => {
      const words = [startServer(on), by, createProject(files).root, ...Object.keys(files).sort()];
      const columns: Record<string, string[]> = {};
      for (const [table, column, nullable] of string.gmatch(
        runJava("SchemaJudge", "migrations+drivers", words),
        "column (%S+) (%S+) (%u+)\n",
      ))
        if (!OF_TOOLS.includes(string.lower(table)))
          (columns[table] ??= []).push(column + (nullable === "NO" ? "!" : ""));
      const real = Object.keys(columns)
        .sort()
        .map((table) => [`${table}:`, ...columns[table].sort()].join(" "));
      assert.is_true(real.length > 0);
      assert.same(real, tablesOf(files));
    });
  }
});
