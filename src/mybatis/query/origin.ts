import { fail } from "../base/failure";
import { breatheDeeply } from "../base/pacing";
import { type Overlay, overlayOf } from "../project/editor/buffers";
import { fileOf, isSourceFile, projectNear, projectOf } from "../project/editor/registry";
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

/** The buffer that a request comes from. Fails with the reason where it cannot be one. */
export function originOf(buffer: number, onProject?: (root: string) => void): Overlay {
  const file = fileOf(buffer);
  if (file === undefined || !isSourceFile(file)) fail("this buffer is not a Java, XML or settings file");
  const project = projectOf(file) ?? fail(NO_ROOT);
  const overlay = overlayOf(project, buffer) ?? fail(NO_ROOT);
  onProject?.(project.root);
  putToUse(project);
  return overlay;
}

export function projectFor(buffer: number): Project {
  return projectNear(buffer) ?? fail(NO_ROOT);
}
