import type { Position } from "../base/lines";
import { gather } from "../base/lists";
import { afterLast } from "../base/text";
import { navigate } from "../features/navigation";
import { sqlOf } from "../features/sql";
import { sqlHoldersOf } from "../features/subjects";
import { valueOf } from "../parser/xml/elements";
import { ask } from "../project/asking";
import type { Overlay } from "../project/editor/buffers";
import { idOf } from "../resolver/statements/namespaces";
import { cursorAt } from "./jump";

export type Sql = { title: string; lines: string[] } | { reason: string };

const NOT_ON_SQL = "the cursor is on neither a statement nor a mapper method";

/** Variants follow each other, each under a comment. Call it in a task. */
export function sqlAt(overlay: Overlay, position: Position): Sql {
  const { subject } = cursorAt(overlay, position);
  if (subject === undefined) return { reason: NOT_ON_SQL };
  return ask<Sql>(overlay.project, {
    overlay,
    needsScan: (answer) => "reason" in answer,
    answer: (view) => {
      const holders = sqlHoldersOf(view, subject);
      if (holders.length === 0)
        return { reason: (subject.kind === "reference" ? undefined : navigate(view, subject).reason) ?? NOT_ON_SQL };
      const written = holders.filter(({ element }) => valueOf(element, "providerType") === undefined);
      if (written.length === 0) return { reason: "a provider builds this SQL at run time" };
      const lines = gather(written, (declared) => {
        const label = valueOf(declared.element, "databaseId") ?? declared.source.path;
        const heading = written.length === 1 ? [] : declared === written[0] ? [`-- ${label}`] : ["", `-- ${label}`];
        return heading.concat(sqlOf(view, declared));
      });
      return { title: `${afterLast(written[0].mapper.namespace, ".")}.${idOf(written[0])}`, lines };
    },
  });
}
