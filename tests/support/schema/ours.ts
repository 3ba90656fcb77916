// The schema that the plugin reads from a project's files.
import { schemaOf } from "../../../src/mybatis/application/schema/schema";
import { tableIn, tableNames } from "../../../src/mybatis/application/schema/tables";
import type { View } from "../../../src/mybatis/index/view";
import { ask } from "../../../src/mybatis/project/asking";
import { inProject } from "../verdicts/ours";

/** A `!` marks NOT NULL, and a last `…` a table that is not fully known. */
export function tablesIn(view: View): string[] {
  const schema = schemaOf(view);
  return (schema === undefined ? [] : tableNames(schema)).sort().map((name) => {
    const { list, isOpen } = tableIn(schema!, string.lower(name))!;
    const columns = list.map((each) => each.name + (each.declarations[0].isNullable === false ? "!" : ""));
    return [`${name}:`, ...columns.sort(), ...(isOpen ? ["…"] : [])].join(" ");
  });
}

export function tablesOf(files: Record<string, string>): string[] {
  return inProject({ files, targets: [] }, (project) => ask(project, { answer: tablesIn }));
}
