// Works a rename out to the point where only the edits are left. Whatever stands in the way fails the task.
import { fail } from "../base/failure";
import type { Position } from "../base/lines";
import { distinct, gather, listOf } from "../base/lists";
import { pathIn, withStem } from "../base/paths";
import { afterLast, briefly, stemOf } from "../base/text";
import { byFile, shifted } from "../features/changes";
import type { Plan } from "../features/rename/plan";
import { bindingsNear, changeOfMeaning } from "../features/rename/proof";
import { planFor, type Renamable, renamableAt } from "../features/rename/rename";
import { sourcesAt, type View } from "../index/view";
import { ask } from "../project/asking";
import type { Overlay } from "../project/editor/buffers";
import { jdtlsClient, jdtlsFor } from "../project/editor/jdtls";
import type { Project } from "../project/project";
import { suspect } from "../project/scheduler";
import { type Destination, destinationsOf } from "./destinations";
import { type BufferEdit, changedPlaces, readyBuffers, supposed } from "./editing";
import { javaChanges, shareWithJdtls } from "./java-rename";
import { cursorAt } from "./jump";

const NEEDS_JDTLS = "it is a name in Java too, which only a running jdtls can change";

function refuse(name: string, why: string): never {
  return fail(`cannot rename "${name}": ${why}`);
}

function askRenamable<T>(overlay: Overlay, position: Position, answer: (view: View, renamable: Renamable) => T): T {
  const { source, offset } = cursorAt(overlay, position);
  const outcome = ask<string | { value: T }>(overlay.project, {
    overlay,
    needsScan: (result) => typeof result === "string",
    answer: (view) => {
      const renamable = renamableAt(view, source, offset);
      return typeof renamable === "string" ? renamable : { value: answer(view, renamable) };
    },
  });
  return typeof outcome === "string" ? fail(`cannot rename: ${briefly(outcome)}`) : outcome.value;
}

/** The name that a rename from there would change. Call it in a task. */
export function nameToRename(overlay: Overlay, position: Position): string {
  const { name, needsJdtls } = askRenamable(overlay, position, (_, renamable) => renamable);
  return needsJdtls && jdtlsClient() === undefined ? refuse(name, NEEDS_JDTLS) : name;
}

export interface Renaming {
  oldName: string;
  newName: string;
  edits: BufferEdit[];
  /** As they are once the edits are made. */
  places: Destination[];
  remarks: { place: Destination; text: string }[];
  /** The buffers whose files take the new name when they are written. */
  moving: number[];
}

function checkMoves({ root }: Project, { oldName, newName, moved }: Plan): void {
  for (const path of moved) {
    const target = withStem(pathIn(root, path), newName);
    const isOnlyCase = string.lower(stemOf(path)) === string.lower(newName);
    if (!isOnlyCase && vim.uv.fs_lstat(target)[0] !== undefined)
      refuse(oldName, `${afterLast(target, "/")} exists already`);
  }
}

/** Call it in a task. */
export function renamingAt(overlay: Overlay, position: Position, newName: string): Renaming {
  const { project } = overlay;
  nameToRename(overlay, position);
  // A use that another program has just added counts too.
  suspect(project);
  const plan = askRenamable(overlay, position, (view, renamable) => planFor(view, renamable, newName));
  const { oldName, declarations } = plan;
  if (plan.obstacles.length > 0) refuse(oldName, plan.obstacles[0]);
  checkMoves(project, plan);
  const client =
    declarations.length === 0
      ? undefined
      : (jdtlsFor(pathIn(project.root, declarations[0].source.path)) ?? refuse(oldName, NEEDS_JDTLS));
  const files = byFile(plan.changes.concat(client === undefined ? [] : javaChanges(project, client, plan)));
  const paths = distinct(files.map(({ source }) => source.path).concat(plan.nearby));
  const before = ask(project, { overlay, answer: (view) => bindingsNear(view, plan, paths) });
  const { after, places, remarks } = ask(project, {
    overlay,
    supposing: supposed(project, files),
    answer: (view) => ({
      after: bindingsNear(view, plan, paths),
      places: changedPlaces(view, project.root, files),
      remarks: gather(plan.remarks, ({ target, text }) => {
        const from = shifted(
          files.find(({ source }) => source.path === target.source.path)?.changes ?? [],
          target.from,
        );
        const targets = sourcesAt(view, [target.source.path]).map((source) => ({ source, from, to: from }));
        return destinationsOf(view, project.root, targets).map((place) => ({ place, text }));
      }),
    }),
  });
  const clash = changeOfMeaning(before, after, files);
  if (clash !== undefined) refuse(oldName, clash);
  const edits = readyBuffers(project, files);
  // Else it would refuse the next rename, as out of step with the disk.
  for (const { buffer, filename } of edits) for (const each of listOf(jdtlsFor(filename))) shareWithJdtls(each, buffer);
  const moving = edits.filter(({ source }) => plan.moved.includes(source.path)).map(({ buffer }) => buffer);
  return { oldName, newName, edits, places, remarks, moving };
}
