// Takes an edit back in all its buffers, or in none.
import { fail } from "../base/failure";
import { pathIn } from "../base/paths";
import { afterLast, replaced } from "../base/text";
import { relativeTo } from "../disk/files";
import { readUnparsed } from "../disk/sources";
import { fileOf } from "../project/editor/registry";
import type { Project } from "../project/project";
import { type BufferEdit, closeUndoBlock, editableBuffer, isSameText, readAgain, textOfBuffer } from "./editing";

/** Each text is the buffer's lines, joined. A write changes a buffer's tick, and `:bdelete` ends its undo history. */
interface Edited {
  buffer: number;
  filename: string;
  before: string;
  after: string;
}

const MOST_KEPT = 20;
const history: { project: Project; title: string; buffers: Edited[] }[] = [];

function textIn(buffer: number): string {
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n");
}

/** Call it once the edit is made. */
export function noteEdit(
  project: Project,
  title: string,
  edits: Pick<BufferEdit, "buffer" | "shown" | "source">[],
): void {
  const buffers = edits.map(({ buffer, shown: { text }, source }) => ({
    buffer,
    filename: pathIn(project.root, source.path),
    before: replaced(vim.bo[buffer].fileformat === "dos" ? replaced(text, "\r\n", "\n") : text, "\n$", ""),
    after: textIn(buffer),
  }));
  if (history.push({ project, title, buffers }) > MOST_KEPT) history.shift();
}

/** Only the lines that differ are set, so that marks and folds stay. */
function restore(buffer: number, text: string): void {
  const lines = vim.split(text, "\n", { plain: true });
  const hunks = (vim.text.diff ?? vim.diff)(`${textIn(buffer)}\n`, `${text}\n`, { result_type: "indices" });
  closeUndoBlock(buffer);
  for (const [at, count, from, length] of hunks.reverse()) {
    const first = count === 0 ? at : at - 1;
    vim.api.nvim_buf_set_lines(
      buffer,
      first,
      first + count,
      true,
      length === 0 ? [] : lines.slice(from - 1, from - 1 + length),
    );
  }
}

export interface Undone {
  title: string;
  count: number;
  /** The files that the edit made and the user has written since. */
  emptied: string[];
}

export function undoLastEdit(): Undone {
  const { project, title, buffers } = history[history.length - 1] ?? fail("there is no edit to take back");
  const current = buffers.map((edited) => {
    // A class's file takes the new name when it is written.
    const filename = (vim.api.nvim_buf_is_valid(edited.buffer) ? fileOf(edited.buffer) : undefined) ?? edited.filename;
    const buffer = editableBuffer(filename);
    readAgain(buffer);
    if (![edited.after, edited.before].includes(textIn(buffer))) fail(`${afterLast(filename, "/")} has changed since`);
    return { ...edited, buffer, filename };
  });
  history.pop();
  const emptied: string[] = [];
  for (const { buffer, filename, before } of current) {
    vim.bo[buffer].buflisted = true;
    restore(buffer, before);
    const onDisk = readUnparsed(project, relativeTo(project.root, filename) ?? "")?.text;
    if (isSameText(onDisk ?? "", textOfBuffer(project, buffer))) vim.bo[buffer].modified = false;
    else if (before === "") emptied.push(afterLast(filename, "/"));
  }
  return { title, count: current.length, emptied };
}
