// Buffers stand in for their files, so that unsaved edits count.
import { config } from "../config";
import { eachDeclaredKey, eachMention, isMention } from "../index/keys";
import { LARGEST_FOR_EDITOR, treesitterBackends, whyLegacy } from "./backends";
import { decodeBuffer } from "./decoding";
import { isExcluded } from "./exclusions";
import { relativeTo } from "./files";
import type { Project } from "./project";
import { fileOf, isSourceFile } from "./projects";
import { type FileSource, sourceOf } from "./reading";
import { parsedAt } from "./store";

/** A buffer's text at one moment. It is parsed when first needed. */
export interface Overlay {
  project: Project;
  path: string;
  text: string;
  fileencoding: string;
  /** The buffer, its change count and the options that it was made under. */
  version: unknown[];
  source?: FileSource;
  isExcluded?: boolean;
  declared?: LuaSet<string>;
  mentions?: LuaSet<string>;
}

/** Enough for the windows on a screen and the buffers being edited. */
const MOST_KEPT = 40;
let kept = new LuaMap<number, Overlay>();
let keptBefore = new LuaMap<number, Overlay>();
let keptCount = 0;

export function bufferText(buffer: number): string {
  return `${table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")}\n`;
}

export function overlayOf(project: Project, buffer: number): Overlay | undefined {
  const file = fileOf(buffer);
  const path = file === undefined || !isSourceFile(file) ? undefined : relativeTo(project.root, file);
  if (path === undefined) return undefined;
  const version = [project, path, vim.api.nvim_buf_get_changedtick(buffer), config()];
  let overlay = kept.get(buffer) ?? keptBefore.get(buffer);
  if (overlay?.version.every((part, index) => part === version[index]) !== true) {
    overlay = { project, path, text: bufferText(buffer), fileencoding: vim.bo[buffer].fileencoding, version };
  }
  if (!kept.has(buffer) && ++keptCount > MOST_KEPT) [keptBefore, kept, keptCount] = [kept, new LuaMap(), 1];
  kept.set(buffer, overlay);
  return overlay;
}

/** The same buffer with other text, for asking what would bind if it were typed. */
export function withText({ project, path, fileencoding }: Overlay, text: string): Overlay {
  return { project, path, text, fileencoding, version: [] };
}

export function modifiedOverlays(project: Project): Overlay[] {
  const overlays: Overlay[] = [];
  for (const { bufnr } of vim.fn.getbufinfo({ bufmodified: 1 })) {
    const overlay = overlayOf(project, bufnr);
    if (overlay !== undefined) overlays.push(overlay);
  }
  return overlays;
}

export function overlaySource(overlay: Overlay): FileSource {
  if (overlay.source !== undefined) return overlay.source;
  const { project, path, text, fileencoding } = overlay;
  const { treesitter } = config().parser;
  const mayUseTreesitter = whyLegacy(treesitter, path.endsWith(".java") ? "java" : "xml") === undefined;
  const fromDisk = mayUseTreesitter || project.store === undefined ? undefined : parsedAt(project.store, path)?.source;
  const source = sourceOf(
    path,
    decodeBuffer(text, fileencoding),
    treesitterBackends(treesitter, LARGEST_FOR_EDITOR),
    fromDisk,
  );
  // Another task may have parsed it while this one was suspended.
  overlay.source ??= source;
  return overlay.source;
}

function keySet(source: FileSource, each: typeof eachMention): LuaSet<string> {
  const keys = new LuaSet<string>();
  each(source, (key) => {
    keys.add(key);
  });
  return keys;
}

export function overlayHas(overlay: Overlay, key: string): boolean {
  overlay.isExcluded ??= isExcluded(overlay.project, overlay.path);
  if (overlay.isExcluded) return false;
  if (isMention(key)) return (overlay.mentions ??= keySet(overlaySource(overlay), eachMention)).has(key);
  return (overlay.declared ??= keySet(overlaySource(overlay), eachDeclaredKey)).has(key);
}
