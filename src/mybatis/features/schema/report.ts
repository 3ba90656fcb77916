// What :checkhealth says of the schema.
import { dialectOf } from "../../application/schema/preference";
import { schemaOf } from "../../application/schema/schema";
import { tableNames } from "../../application/schema/tables";
import { positionAt } from "../../base/lines";
import { distinct, gather, listOf } from "../../base/lists";
import { capture, counted } from "../../base/text";
import type { View } from "../../index/view";
import { unreadIn } from "../../parser/schema/script";

export interface SchemaReport {
  summary?: string;
  scripts: string[];
  tables: string[];
  /** What leaves a table not fully known. */
  unread: string[];
  /** The patterns of `schema.paths` that match nothing. */
  idle: string[];
}

export function describeSchema(view: View): SchemaReport {
  const { all, idle } = view.scripts();
  const schema = schemaOf(view);
  const used = all.filter(({ tables }) => tables.length > 0);
  const tables = schema === undefined ? [] : tableNames(schema);
  table.sort(tables);
  const dialects = distinct(used.map((script) => dialectOf(script))).filter((name) => name !== "");
  const summary = `${counted(tables.length, "table")} from ${counted(used.length, "script")}${dialects.length === 0 ? "" : `, for ${dialects.join(", ")}`}`;
  const unread = gather(all, (script) => {
    const { path, skipped, text, isChangelog } = script;
    const hasGap = isChangelog && script.includes.length > 0 && schema?.turns.get(script)?.[0].history.hasGap === true;
    return [
      ...listOf(skipped).map((reason) => `${path} is skipped: ${reason}`),
      ...(hasGap ? [`${path} includes a file that was not found, so its tables may have more columns`] : []),
      ...distinct(unreadIn(script)).map(
        (at) =>
          `${path}:${positionAt(script, at).line}: ${capture(text, "^[^%s`\"'%]()]*", at) ?? ""} may have more columns than were understood`,
      ),
    ];
  });
  const scripts = used.map((script) => {
    const order = schema?.turns.has(script) === true ? ["in order"] : [];
    const notes = [
      counted(distinct(script.tables).length, "table"),
      ...(dialectOf(script) === "" ? [] : [dialectOf(script)]),
      ...order,
    ];
    return `${script.path}: ${notes.join(", ")}`;
  });
  return { summary: schema && summary, scripts, tables, unread, idle };
}
