import { gather } from "../base/lists";
import { breathe } from "../base/pacing";
import { contains } from "../base/span";
import type { View } from "../index/view";
import { declarationKind } from "../parser/mapper/declarations";
import type { Source } from "../parser/source";
import { classesIn } from "../resolver/java/classes";
import { sqlTargets } from "../resolver/statements/interfaces";
import { methodsOf, statementsOf } from "../resolver/statements/methods";
import { idTarget, mapperFilesIn, topLevelIn } from "../resolver/statements/namespaces";

/** The offsets of a file's mapper methods whose SQL is written elsewhere, and of its statements that have a method. */
export function counterpartsIn(view: View, source: Source): number[] {
  if (source.java === undefined) {
    return gather(mapperFilesIn(source), topLevelIn)
      .filter((each) => declarationKind(each.element) === "statement" && methodsOf(view, each).length > 0)
      .map((each) => idTarget(each).from);
  }
  return gather(classesIn(source), (owner) =>
    gather(owner.type.kind === "interface" ? owner.type.methods : [], (method) => {
      breathe();
      const isApart = sqlTargets(view, statementsOf(view, owner, method)).some(
        (target) => target.source !== source || !contains(method, target.from),
      );
      return isApart ? [method.at] : [];
    }),
  );
}
