import { fail } from "../base/failure";
import { breatheDeeply } from "../base/pacing";
import { type Overlay, overlayOf } from "../project/editor/buffers";
import { fileOf, isSourceFile, jarPathOf, projectNear } from "../project/editor/registry";
import type { Project } from "../project/project";
import { startPass } from "../project/scheduler";
import { persistSoon } from "../project/snapshot/persistence";

const NO_ROOT = "no project root was found below the home folder; set the option root";

/** Lua cannot suspend inside `require`, so the layers that every answer needs are loaded one slice at a time. */
export function loadLayers(): void {
  breatheDeeply();
  require("../parser/java/legacy");
  breatheDeeply();
  require("../parser/mapper/annotated");
  breatheDeeply();
  require("../disk/sources");
  breatheDeeply();
  require("../project/asking");
  breatheDeeply();
  require("../resolver/statements/methods");
  breatheDeeply();
  require("../resolver/bind");
  breatheDeeply();
}

/** The user has asked for something, so the project may be indexed and its snapshot written. */
export function putToUse(project: Project): Project {
  project.mayWrite = true;
  persistSoon(project);
  startPass(project);
  loadLayers();
  return project;
}

/** Whether a buffer holds a file that we read. */
export function isOrigin(buffer: number): boolean {
  const file = fileOf(buffer) ?? jarPathOf(buffer);
  return file !== undefined && isSourceFile(file);
}

/** The buffer that a request comes from. Fails with the reason where it cannot be one. */
export function originOf(buffer: number, onProject?: (root: string) => void): Overlay {
  if (!isOrigin(buffer)) fail("this buffer is not a Java, Kotlin, XML or settings file");
  const project = projectFor(buffer);
  const overlay = overlayOf(project, buffer) ?? fail(NO_ROOT);
  onProject?.(project.root);
  putToUse(project);
  return overlay;
}

export function projectFor(buffer: number | undefined): Project {
  return projectNear(buffer) ?? fail(NO_ROOT);
}
