// From changes to buffers. A change is only ever made to the very text that it was worked out from.
import { fail } from "../base/failure";
import { gather } from "../base/lists";
import { breatheDeeply } from "../base/pacing";
import { pathIn } from "../base/paths";
import { afterLast, capture, matches, replaced } from "../base/text";
import { declaredEncoding, decodeBuffer, faithfully } from "../disk/decoding";
import { type FileSource, sourceOf } from "../disk/sources";
import { type Change, changedText, type FileChanges, type Remark, shifted, shiftedStart } from "../features/changes";
import { sourcesAt, type View } from "../index/view";
import type { Source } from "../parser/source";
import { loadedBufferOf, type Overlay, overlayOf } from "../project/editor/buffers";
import { asShown, type Shown } from "../project/editor/columns";
import { swapObstacleOf } from "../project/editor/swap-files";
import type { Project } from "../project/project";
import { type Destination, destinationsOf } from "./destinations";

/** The changes to one file, and the buffer that is ready to take them. */
export interface BufferEdit extends FileChanges {
  filename: string;
  buffer: number;
  tick: number;
  shown: Shown;
}

/** An empty buffer has one line, and a buffer's last line end is only an option. */
export function isSameText(a: string, b: string): boolean {
  const plain = (text: string) => replaced(replaced(text, "\r\n", "\n"), "\n$", "");
  return a === b || plain(a) === plain(b);
}

export function textOfBuffer(project: Project, buffer: number): string {
  const overlay = overlayOf(project, buffer);
  return overlay === undefined ? "" : decodeBuffer(overlay.text, overlay.fileencoding).text;
}

/** Whether the changes, and no others, have been made. */
export function holdsResult(project: Project, buffer: number, file: FileChanges): boolean {
  return vim.api.nvim_buf_is_loaded(buffer) && isSameText(textOfBuffer(project, buffer), changedText(file));
}

/** `listener` may not change any text or window. */
export function onNextEdit(buffer: number, listener: () => void): void {
  const tell = () => {
    listener();
    return true;
  };
  vim.api.nvim_buf_attach(buffer, false, { on_lines: tell, on_reload: tell, on_detach: tell });
}

/** A hidden buffer may be older than its file. Where the user allows, it is read again. */
export function readAgain(buffer: number): void {
  if (!vim.bo[buffer].modified && vim.o.autoread) pcall(vim.cmd, `silent! checktime ${buffer}`);
}

export function catchesUp(project: Project, buffer: number, { text }: Source): boolean {
  if (isSameText(textOfBuffer(project, buffer), text)) return true;
  readAgain(buffer);
  return isSameText(textOfBuffer(project, buffer), text);
}

function canHold(buffer: number, { source, text }: Change): boolean {
  if (!matches(text, "[^%c -~]")) return true;
  const [{ fileencoding }, declared] = [vim.bo[buffer], declaredEncoding(source.text)];
  // An XML of plain ASCII is opened as UTF-8, whatever it declares.
  if (declared !== undefined) return fileencoding !== "utf-8" && faithfully(text, "utf-8", declared) !== undefined;
  return faithfully(text, "utf-8", fileencoding) !== undefined;
}

/** Loads a file for an edit, and fails with the reason where it must not have one. */
export function editableBuffer(filename: string): number {
  const [name, loaded] = [afterLast(filename, "/"), loadedBufferOf(filename)];
  // Neovim has warned of the buffer that the user is in.
  const obstacle = loaded === vim.api.nvim_get_current_buf() ? undefined : swapObstacleOf(filename);
  if (obstacle !== undefined) fail(`${name} ${obstacle}`);
  const buffer = loaded ?? vim.fn.bufadd(filename);
  pcall(vim.fn.bufload, buffer);
  if (!vim.api.nvim_buf_is_loaded(buffer)) fail(`${name} cannot be opened`);
  if (!vim.bo[buffer].modifiable || vim.bo[buffer].readonly) fail(`${name} is read-only`);
  return buffer;
}

/** Loads each file, and fails with the reason where one cannot take its changes. Call it in a task. */
export function readyBuffers(project: Project, files: FileChanges[]): BufferEdit[] {
  return files.map(({ source, changes }) => {
    breatheDeeply();
    const [filename, name] = [pathIn(project.root, source.path), afterLast(source.path, "/")];
    const buffer = editableBuffer(filename);
    if (!catchesUp(project, buffer, source)) fail(`${name} has changed, in its buffer or on disk`);
    const shown = asShown(project.root, source);
    if (!changes.every((change) => canHold(buffer, change))) fail(`the encoding of ${name} cannot hold the new text`);
    return { source, changes, filename, buffer, shown, tick: vim.api.nvim_buf_get_changedtick(buffer) };
  });
}

/** So that `u` takes back the next edit alone. Neovim does that by itself only in the current buffer. */
export function closeUndoBlock(buffer: number): void {
  vim.api.nvim_buf_call(buffer, () => {
    vim.cmd("noautocmd let &l:undolevels = &l:undolevels");
  });
}

/** Call it just before editing, with no breath between. */
export function beginEditing(edits: BufferEdit[]): void {
  for (const { buffer, tick, source } of edits) {
    if (
      !vim.api.nvim_buf_is_loaded(buffer) ||
      vim.api.nvim_buf_get_changedtick(buffer) !== tick ||
      !vim.bo[buffer].modifiable
    )
      fail(`${afterLast(source.path, "/")} has changed meanwhile`);
  }
  for (const { buffer } of edits) closeUndoBlock(buffer);
}

export function makeEdits(edits: BufferEdit[]): void {
  beginEditing(edits);
  for (const { buffer, shown, changes } of edits) {
    vim.bo[buffer].buflisted = true;
    for (const { from, to, text } of changes.slice().reverse()) {
      const [start, end] = [shown.positionOf(from), shown.positionOf(to)];
      const lines = shown.recoded(text).split("\n");
      vim.api.nvim_buf_set_text(buffer, start.line - 1, start.column - 1, end.line - 1, end.column - 1, lines);
    }
  }
}

/** The files as they will be, for asking what would hold then. */
export function supposed(project: Project, files: FileChanges[]): Overlay[] {
  return files.map((file) => {
    const { path, encodings }: FileSource = file.source;
    const text = changedText(file);
    return { project, path, text, fileencoding: "", version: [], source: sourceOf(path, { text, encodings }) };
  });
}

/** The places that the changes will have made, in a view that supposes them. */
export function changedPlaces(view: View, root: string, files: FileChanges[]): Destination[] {
  const targets = gather(files, ({ source: { path }, changes }) =>
    gather(sourcesAt(view, [path]), (source) =>
      changes.map((change) => {
        const start = shiftedStart(changes, change);
        // A new line's place is on that line.
        return { source, from: start + (capture(change.text, "^,?%s+") ?? "").length, to: start + change.text.length };
      }),
    ),
  );
  return destinationsOf(view, root, targets);
}

export interface PlacedRemark {
  place: Destination;
  text: string;
}

/** As they are once `files` are changed. */
export function placedRemarks(view: View, root: string, remarks: Remark[], files: FileChanges[]): PlacedRemark[] {
  return gather(remarks, ({ target, text }) => {
    const from = shifted(files.find(({ source }) => source.path === target.source.path)?.changes ?? [], target.from);
    const targets = sourcesAt(view, [target.source.path]).map((source) => ({ source, from, to: from }));
    return destinationsOf(view, root, targets).map((place) => ({ place, text }));
  });
}
