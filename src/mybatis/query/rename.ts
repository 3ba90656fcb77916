// Works a rename out to the point where only the edits are left. Whatever stands in the way fails the task.
import { fail } from "../base/failure";
import type { Position } from "../base/lines";
import { distinct, listOf } from "../base/lists";
import { pathIn, withStem } from "../base/paths";
import { afterLast, capitalized, includes, matches, replaced, stemOf } from "../base/text";
import { byFile } from "../features/changes";
import { placeOf, type Plan } from "../features/rename/plan";
import { bindingsNear, changeOfMeaning } from "../features/rename/proof";
import { NO_NAME, planFor, type Renamable, renamableAt } from "../features/rename/rename";
import { namedSubjectAt, wordAt } from "../features/rename/words";
import type { View } from "../index/view";
import { ask } from "../project/asking";
import { type Overlay, overlayOf } from "../project/editor/buffers";
import { jdtlsClient, jdtlsFor } from "../project/editor/jdtls";
import { projectNear } from "../project/editor/registry";
import type { Project } from "../project/project";
import { suspect } from "../project/scheduler";
import { getterProperty } from "../resolver/java/members";
import type { Destination } from "./destinations";
import { type BufferEdit, changedPlaces, type PlacedRemark, placedRemarks, readyBuffers, supposed } from "./editing";
import { declarationFor, javaChanges, type Place } from "./java-rename";
import { shareWithJdtls } from "./jdtls-sync";
import { cursorAt } from "./jump";
import { putToUse } from "./origin";

const NEEDS_JDTLS = "it is a name in Java too, which only a running jdtls can change";

function refuse(name: string, why: string): never {
  return fail(`cannot rename "${name}": ${why}`);
}

export { NO_NAME };

/** Where a rename starts: at the cursor, or at the declaration of the Java word there. */
export interface Start extends Place {
  overlay: Overlay;
  /** The name that would change. */
  name: string;
  /** The word at the cursor, which may be an accessor of that. */
  word: string;
}

/** Undefined where there is no MyBatis name. */
function askRenamable<T extends object>(
  overlay: Overlay,
  { source: { path, text }, from }: Place,
  answer: (view: View, renamable: Renamable) => T,
): T | undefined {
  const outcome = ask<string | T>(overlay.project, {
    overlay,
    needsScan: (result) => typeof result === "string",
    answer: (view) => {
      const source = view.sourceAt(path);
      if (source?.text !== text) return `${afterLast(path, "/")} has changed meanwhile`;
      const renamable = renamableAt(view, source, from);
      return typeof renamable === "string" ? renamable : answer(view, renamable);
    },
  });
  if (outcome === NO_NAME) return undefined;
  return typeof outcome === "string" ? fail(`cannot rename: ${outcome}`) : outcome;
}

/** Undefined where the name under the cursor means nothing to MyBatis. Call it in a task. */
export function startAt(buffer: number, position: Position, onProject?: (root: string) => void): Start | undefined {
  const project = projectNear(buffer);
  const overlay = project && overlayOf(project, buffer);
  if (project === undefined || overlay === undefined) return undefined;
  onProject?.(project.root);
  const { source, offset } = cursorAt(overlay, position);
  const word = wordAt(source, offset);
  const startFrom = (place: Place): Start | undefined => {
    // A local variable, or a file of another kind, starts no index.
    if (namedSubjectAt(place.source, place.from) === undefined) return undefined;
    putToUse(project);
    const renamable = askRenamable(overlay, place, (_, found) => found);
    if (renamable?.needsJdtls === true && jdtlsClient() === undefined) refuse(renamable.name, NEEDS_JDTLS);
    return renamable && { ...place, overlay, name: renamable.name, word: word?.name ?? "" };
  };
  const [own, client] = [startFrom({ source, from: offset }), jdtlsClient(buffer)];
  const isUse = ["call", "other"].includes(namedSubjectAt(source, offset)?.kind ?? "other");
  if (own !== undefined || !isUse || word === undefined || client === undefined) return own;
  const declaration = declarationFor(project, client, { source, from: word.from });
  if (typeof declaration !== "object") return undefined;
  const declared = wordAt(declaration.source, declaration.from)?.name ?? "?";
  // Lombok's accessors lead to their field.
  if (includes(string.lower(word.name), replaced(string.lower(declared), "^is", ""))) return startFrom(declaration);
  return refuse(word.name, `jdtls takes it for "${declared}" at ${placeOf(declaration)}; start from its declaration`);
}

/** On `getTitle`, the new name `getCaption` stands for the property `caption`. */
function meantBy({ name, word }: Start, typed: string): string {
  const prefix = word === name ? undefined : ["get", "set", "is"].find((each) => word === each + capitalized(name));
  return (
    (prefix !== undefined && matches(typed, `^${prefix}%u`)
      ? getterProperty(`get${string.sub(typed, prefix.length + 1)}`)
      : undefined) ?? typed
  );
}

export interface Renaming {
  project: Project;
  oldName: string;
  newName: string;
  isProperty: boolean;
  edits: BufferEdit[];
  /** As they are once the edits are made. */
  places: Destination[];
  remarks: PlacedRemark[];
  /** The same, as they are before. */
  remarksNow: PlacedRemark[];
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
export function renamingFrom(start: Start, typed: string): Renaming {
  const [{ overlay }, newName] = [start, meantBy(start, typed)];
  const { project } = overlay;
  // A use that another program has just added counts too.
  suspect(project);
  const plan =
    askRenamable(overlay, start, (view, renamable) => planFor(view, renamable, newName)) ?? refuse(start.name, NO_NAME);
  const { oldName, declarations } = plan;
  if (plan.obstacles.length > 0) refuse(oldName, plan.obstacles[0]);
  checkMoves(project, plan);
  const client =
    declarations.length === 0
      ? undefined
      : (jdtlsFor(pathIn(project.root, declarations[0].source.path)) ?? refuse(oldName, NEEDS_JDTLS));
  const files = byFile(plan.changes.concat(client === undefined ? [] : javaChanges(project, client, plan)));
  const paths = distinct(files.map(({ source }) => source.path).concat(plan.nearby));
  const { before, remarksNow } = ask(project, {
    overlay,
    answer: (view) => ({
      before: bindingsNear(view, plan, paths),
      remarksNow: placedRemarks(view, project.root, plan.remarks, []),
    }),
  });
  const { after, places, remarks } = ask(project, {
    overlay,
    supposing: supposed(project, files),
    answer: (view) => ({
      after: bindingsNear(view, plan, paths),
      places: changedPlaces(view, project.root, files),
      remarks: placedRemarks(view, project.root, plan.remarks, files),
    }),
  });
  const clash = changeOfMeaning(before, after, files);
  if (clash !== undefined) refuse(oldName, clash);
  const edits = readyBuffers(project, files);
  // Else it would refuse the next rename, as out of step with the disk.
  for (const { buffer, filename } of edits) for (const each of listOf(jdtlsFor(filename))) shareWithJdtls(each, buffer);
  const moving = edits.filter(({ source }) => plan.moved.includes(source.path)).map(({ buffer }) => buffer);
  return {
    project,
    oldName,
    newName,
    isProperty: plan.isProperty === true,
    edits,
    places,
    remarks,
    remarksNow,
    moving,
  };
}
