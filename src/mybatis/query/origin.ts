import { fail } from "../base/failure";
import { breatheDeeply } from "../base/pacing";
import { type Overlay, overlayOf } from "../project/editor/buffers";
import { fileOf, isSourceFile, jarPathOf, projectNear } from "../project/editor/registry";
import type { Project } from "../project/project";
import { startPass } from "../project/scheduler";
import { persistSoon } from "../project/snapshot/persistence";

const NO_ROOT = "no project root was found below the home folder; set the option root";

/** Each brings in a few more, about a millisecond's worth. */
const LAYERS = `parser.java.legacy.groups parser.java.legacy.file parser.mapper.annotated parser.settings.java disk.sources
  index.file-keys project.asking application.factories resolver.statements.methods resolver.paths.parameters
  resolver.paths.constructors resolver.statements.expansion resolver.paths.sites resolver.bind`;

/** Lua cannot suspend inside `require`, so the layers that every answer needs are loaded a piece at a time. */
export function loadLayers(): void {
  for (const [name] of string.gmatch(LAYERS, "%S+")) {
    breatheDeeply();
    _G.require(`mybatis.${name}`);
  }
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
