// Asks a question of a project, and makes sure that a fresh index would answer the same.
import { listOf } from "../base/lists";
import { config } from "../config";
import type { View } from "../index/view";
import { newAttempt, withView } from "./view";
import { modifiedOverlays, type Overlay } from "./editor/buffers";
import type { Project } from "./project";
import { refreshSaved } from "./refresh";
import { suspect, upToDate } from "./scheduler";
import { hasNewFiles, noticeGlobalChange } from "./staleness";

/** @noSelf */
export interface Question<T> {
  /** The buffer that the question is about. Modified buffers always count. */
  overlay?: Overlay;
  /** Texts that stand in for their files, for asking what would hold after an edit. */
  supposing?: Overlay[];
  answer: (view: View) => T;
  /** Whether an answer says that something is absent, which only a look at every file can confirm. */
  needsScan?: (answer: T) => boolean;
  /** Whether an answer from the sources alone will do, though a name on the way was not in them. */
  holdsWithoutJars?: (answer: T) => boolean;
  /** Nobody has asked, so it does without scripts that would be slow to read. */
  isInHaste?: boolean;
}

/** Files that change without end must not keep a question open for ever. */
const MAX_ATTEMPTS = 4;

/** Call it in a task. */
export function ask<T>(
  project: Project,
  { overlay, supposing = [], answer, needsScan, holdsWithoutJars, isInHaste }: Question<T>,
): T {
  // A pass that was under way before the question may have gone by a file too early, so it does not count.
  let hasScanned = false;
  let usesJars = config().jars.enabled && holdsWithoutJars === undefined;
  for (let tries = 1; ; tries++) {
    const store = upToDate(project);
    if (noticeGlobalChange(project)) {
      upToDate(project);
      hasScanned = true;
    }
    refreshSaved(project, store);
    const { revision } = store;
    const attempt = newAttempt(project, store, modifiedOverlays(project).concat(listOf(overlay), supposing), usesJars);
    attempt.isInHaste = isInHaste;
    const result = withView(attempt, answer);
    if (!usesJars && attempt.wantedJars && config().jars.enabled && holdsWithoutJars?.(result) === false) {
      usesJars = true;
      continue;
    }
    const isSuspect =
      hasNewFiles(project, store, attempt.folders) ||
      attempt.sawStaleFile ||
      (!hasScanned && needsScan?.(result) === true);
    if (tries >= MAX_ATTEMPTS || (!isSuspect && store.revision === revision)) return result;
    if (!isSuspect) continue;
    suspect(project);
    hasScanned = true;
  }
}
