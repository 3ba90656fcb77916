import type { Position } from "../base/lines";
import { gather, listOf } from "../base/lists";
import { afterLast } from "../base/text";
import { navigate } from "../features/navigation";
import type { Runnable } from "../features/runnable";
import { sqlOf } from "../features/sql";
import { sqlHoldersOf } from "../features/subjects";
import type { View } from "../index/view";
import { valueOf } from "../parser/xml/elements";
import { ask } from "../project/asking";
import type { Overlay } from "../project/editor/buffers";
import { type Declared, idOf } from "../resolver/statements/namespaces";
import { cursorAt } from "./jump";

export type Sql<T> = { title: string; content: T } | { reason: string };

const NOT_ON_SQL = "the cursor is on neither a statement nor a mapper method";

/** Variants follow each other, each under a comment. */
function headingOf(declared: Declared, all: Declared[]): string | undefined {
  return all.length === 1 ? undefined : `-- ${valueOf(declared.element, "databaseId") ?? declared.source.path}`;
}

function askOf<T>(
  overlay: Overlay,
  position: Position,
  read: (view: View, written: Declared[]) => T | undefined,
): Sql<T> {
  const { subject } = cursorAt(overlay, position);
  if (subject === undefined) return { reason: NOT_ON_SQL };
  return ask<Sql<T>>(overlay.project, {
    overlay,
    needsScan: (answer) => "reason" in answer,
    answer: (view) => {
      const holders = sqlHoldersOf(view, subject);
      if (holders.length === 0)
        return { reason: (subject.kind === "reference" ? undefined : navigate(view, subject).reason) ?? NOT_ON_SQL };
      const written = holders.filter(({ element }) => valueOf(element, "providerType") === undefined);
      if (written.length === 0) return { reason: "a provider builds this SQL at run time" };
      const content = read(view, written);
      const title = `${afterLast(written[0].mapper.namespace, ".")}.${idOf(written[0])}`;
      return content === undefined
        ? { reason: "its tags are broken, or a constant that it starts with is not in the project" }
        : { title, content };
    },
  });
}

/** Call it in a task. */
export function sqlAt(overlay: Overlay, position: Position): Sql<string[]> {
  return askOf(overlay, position, (view, written) =>
    gather(written, (declared) =>
      (declared === written[0] ? [] : [""]).concat(listOf(headingOf(declared, written)), sqlOf(view, declared)),
    ),
  );
}

/** Call it in a task. */
export function runnableAt(overlay: Overlay, position: Position): Sql<Runnable> {
  const { runnableOf } = require("../features/runnable") as typeof import("../features/runnable");
  return askOf(overlay, position, (view, written) => runnableOf(view, written, (each) => headingOf(each, written)));
}
