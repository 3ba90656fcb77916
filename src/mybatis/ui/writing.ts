// What an edit needs done on disk: a file of a new name, or a new folder. It waits until the user writes the buffer.
import { withStem } from "../base/paths";
import { afterLast, simpleName, stemOf } from "../base/text";
import { causeOf, realPath } from "../disk/files";
import { ourGroup } from "../project/editor/augroup";
import { loadedBufferOf, overlayOf } from "../project/editor/buffers";
import { overlaySource } from "../project/editor/overlays";
import { forgetRoots, noteSaved, projectNear } from "../project/editor/registry";
import { tell } from "./message";

/** The names that each buffer's class has had, so that the file follows an undo too. */
const namesOf = new LuaMap<number, string[]>();

function declaredNames(buffer: number): string[] {
  const project = projectNear(buffer);
  const overlay = project && overlayOf(project, buffer);
  if (overlay === undefined) return [];
  const { java, mappers } = overlaySource(overlay);
  return (
    java?.types.filter(({ outerName }) => outerName === undefined).map(({ name }) => name) ??
    mappers.map(({ namespace }) => simpleName(namespace))
  );
}

function follow(buffer: number, written: string): void {
  const [file, declared] = [vim.api.nvim_buf_get_name(buffer), declaredNames(buffer)];
  const name = namesOf.get(buffer)?.find((each) => declared.includes(each));
  if (written !== file || name === undefined || declared.includes(stemOf(file))) return;
  const target = withStem(file, name);
  const [existing] = vim.uv.fs_lstat(target);
  const isTaken = existing !== undefined && existing.ino !== vim.uv.fs_lstat(file)[0]?.ino;
  // Where the disk ignores letter case, the new name may lead to this very file and buffer.
  const failure =
    isTaken || (loadedBufferOf(realPath(target)) ?? buffer) !== buffer
      ? "that name is taken"
      : vim.uv.fs_rename(file, target)[1];
  if (failure !== undefined) {
    tell(
      `${afterLast(file, "/")} was not renamed to ${afterLast(target, "/")}: ${causeOf(failure)}`,
      vim.log.levels.WARN,
    );
    return;
  }
  // The write that is under way goes to the buffer's new name. Neovim keeps the old one as a buffer of its own.
  vim.api.nvim_buf_set_name(buffer, target);
  const old = vim.fn.bufadd(file);
  if (old !== buffer) pcall(vim.api.nvim_buf_delete, old, { force: true });
  forgetRoots();
  noteSaved(file);
}

export function moveWhenWritten(buffer: number, oldName: string, newName: string): void {
  const known = namesOf.get(buffer);
  namesOf.set(buffer, [...(known ?? []), oldName, newName]);
  if (known !== undefined) return;
  vim.api.nvim_create_autocmd("BufWritePre", {
    group: ourGroup(),
    buffer,
    nested: true,
    desc: "Give the file the name of its renamed class",
    callback: ({ match }) => {
      follow(buffer, match);
    },
  });
}

/** A new mapper may lie in a folder that is not there yet. */
export function makeFolderWhenWritten(buffer: number): void {
  vim.api.nvim_create_autocmd("BufWritePre", {
    group: ourGroup(),
    buffer,
    desc: "Make the folder of a new mapper",
    callback: ({ match }) => {
      if (match === vim.api.nvim_buf_get_name(buffer)) pcall(vim.fn.mkdir, vim.fs.dirname(match), "p");
    },
  });
}
