import { afterTest } from "./cleanup";

/** @noSelf */
export interface Project {
  root: string;
  path: (relative: string) => string;
  /** Writes the bytes as they are, making folders on the way. */
  write: (relative: string, text: string) => void;
  /** Removes a file or a whole folder. */
  remove: (relative: string) => void;
}

/** An empty folder that is removed after the current spec. */
export function createFolder(): string {
  const folder = vim.fn.tempname();
  vim.fn.mkdir(folder, "p");
  afterTest(() => vim.fn.delete(folder, "rf"));
  const [real] = vim.uv.fs_realpath(folder);
  return real!;
}

/** Writes a project, marked as a root by an empty .git folder, that is removed after the current spec. */
export function createProject(files: Record<string, string> = {}): Project {
  const root = createFolder();
  const path = (relative: string) => `${root}/${relative}`;
  const write = (relative: string, text: string) => {
    vim.fn.mkdir(vim.fs.dirname(path(relative)), "p");
    const [file, fault] = io.open(path(relative), "wb");
    if (file === undefined) error(fault);
    file.write(text);
    file.close();
  };
  const remove = (relative: string) => {
    if (vim.fn.delete(path(relative), "rf") !== 0) error(`cannot remove ${relative}`);
  };

  vim.fn.mkdir(path(".git"), "p");
  for (const [relative, text] of Object.entries(files)) write(relative, text);
  return { root, path, write, remove };
}

/** Shows a file in the current window, whatever its path holds, and gives its buffer. */
export function openFile(path: string): number {
  const buffer = vim.fn.bufadd(path);
  vim.bo[buffer].buflisted = true;
  vim.cmd(`buffer ${buffer}`);
  return buffer;
}
