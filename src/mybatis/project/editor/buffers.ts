// Buffers stand in for their files, so that unsaved edits count.
import { listOf } from "../../base/lists";
import { keep, recall, recent } from "../../base/recent";
import { config } from "../../config";
import { relativeTo } from "../../disk/files";
import type { FileSource } from "../../disk/sources";
import type { Project } from "../project";
import { fileOf, isSourceFile, jarPathOf } from "./registry";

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
  strings?: LuaSet<string>;
}

/** Enough for the windows on a screen and the buffers being edited. */
const kept = recent<number, Overlay>(40, () => 1);

/** Every question reads these, and a rename may leave hundreds. */
let ofModified = new LuaMap<number, Overlay>();

/** With the file's own line ends, so that an unchanged buffer shares what was worked out for its file. */
export function bufferText(buffer: number): string {
  const { fileformat, endofline } = vim.bo[buffer];
  const lineEnd = fileformat === "dos" ? "\r\n" : "\n";
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), lineEnd) + (endofline ? lineEnd : "");
}

export function overlayOf(project: Project, buffer: number): Overlay | undefined {
  const file = fileOf(buffer);
  const path = file === undefined ? jarPathOf(buffer) : isSourceFile(file) ? relativeTo(project.root, file) : undefined;
  if (path === undefined) return undefined;
  const { fileencoding } = vim.bo[buffer];
  const version = [project, path, vim.api.nvim_buf_get_changedtick(buffer), fileencoding, config()];
  const isCurrent = (known: Overlay) => known.version.every((part, index) => part === version[index]);
  const overlay = listOf(recall(kept, buffer))
    .concat(listOf(ofModified.get(buffer)))
    .find((known) => isCurrent(known)) ?? { project, path, text: bufferText(buffer), fileencoding, version };
  keep(kept, buffer, overlay);
  return overlay;
}

/** The same buffer with other text, for asking what would bind if it were typed. */
export function withText({ project, path, fileencoding }: Overlay, text: string): Overlay {
  return { project, path, text, fileencoding, version: [] };
}

export function modifiedOverlays(project: Project): Overlay[] {
  const overlays: Overlay[] = [];
  const current = new LuaMap<number, Overlay>();
  for (const { bufnr } of vim.fn.getbufinfo({ bufmodified: 1 })) {
    const overlay = overlayOf(project, bufnr);
    if (overlay !== undefined) overlays.push(overlay);
    for (const known of listOf(overlay ?? ofModified.get(bufnr))) current.set(bufnr, known);
  }
  ofModified = current;
  return overlays;
}

/** The loaded buffer of a file, under whichever name it was opened. */
export function loadedBufferOf(file: string): number | undefined {
  return vim.api.nvim_list_bufs().find((each) => vim.api.nvim_buf_is_loaded(each) && fileOf(each) === file);
}
