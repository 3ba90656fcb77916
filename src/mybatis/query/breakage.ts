// Which findings a save of Java has brought about in the mappers.
import { distinct, gather } from "../base/lists";
import type { Losses } from "../features/breakage";
import { Key } from "../index/keys";
import { sourcesWith, type View } from "../index/view";
import { ask } from "../project/asking";
import type { Overlay } from "../project/editor/buffers";
import type { Project } from "../project/project";
import { classesIn } from "../resolver/java/classes";
import { type Located, locatedIn } from "./checking";

function mappersAtRisk(view: View, { keys, holderKeys }: Losses): string[] {
  const holders = gather(
    gather(holderKeys, (key) => sourcesWith(view, key)),
    classesIn,
  );
  return gather(keys.concat(holders.map(({ type }) => Key.namespace(type.binaryName))), view.pathsWith);
}

/** The errors and warnings of one file. Call it in a task. */
export function faultsIn(project: Project, path: string, supposing?: Overlay[]): Located[] {
  const answer = (view: View) => {
    const source = view.sourceAt(path);
    return source === undefined ? [] : locatedIn(view, project.root, source);
  };
  return ask(project, { supposing, answer, isInHaste: true }).filter(({ severity }) => severity !== "hint");
}

/** `earlier` holds the saved files as they were. Each list has all the faults of one mapper. Call it in a task. */
export function newlyBroken(project: Project, earlier: Overlay[], losses: Losses[]): Located[][] {
  const atRisk = distinct(
    ask(project, { answer: (view) => gather(losses, (each) => mappersAtRisk(view, each)) }),
  ).slice();
  table.sort(atRisk);
  return gather(atRisk, (path) => {
    const now = earlier.some((each) => each.path === path) ? [] : faultsIn(project, path);
    const before = now.length === 0 ? [] : faultsIn(project, path, earlier);
    const isNew = ({ from, code }: Located) => !before.some((old) => old.from === from && old.code === code);
    return now.some((fault) => isNew(fault)) ? [now] : [];
  });
}
