// On Linux, Neovim tells jdtls of no file that changes on disk. After a pull or a checkout it would rename from old facts.
import { fail } from "../base/failure";
import { distinct, gather } from "../base/lists";
import { breatheDeeply } from "../base/pacing";
import { pathIn } from "../base/paths";
import { afterLast, beforeLast, replaced } from "../base/text";
import { relativeTo } from "../disk/files";
import { readUnparsed } from "../disk/sources";
import { Key } from "../index/keys";
import type { View } from "../index/view";
import { ask } from "../project/asking";
import { jdtlsClient, tellJdtls } from "../project/editor/jdtls";
import { fileOf } from "../project/editor/registry";
import type { Project } from "../project/project";
import { catchesUp } from "./editing";

const CHANGED = 2;

/** jdtls reads a file from disk unless its buffer is attached. */
export function shareWithJdtls(client: LspClient, buffer: number): void {
  const isJava = fileOf(buffer)?.endsWith(".java") === true;
  if (isJava && jdtlsClient(buffer) === undefined) vim.lsp.buf_attach_client(buffer, client.id);
}

/** The folders in which the packages start. */
function sourceFolders(view: View): string[] {
  const folders = gather(view.keysAfter(Key.package("")), (name) => {
    breatheDeeply();
    const tail = `/${replaced(name, "%.", "/")}`;
    return distinct(view.pathsWith(Key.package(name)).map((path) => beforeLast(path, "/"))).map((folder) =>
      folder.endsWith(tail) ? string.sub(folder, 1, -tail.length - 1) : folder,
    );
  });
  return distinct(folders);
}

/** A buffer that jdtls holds stands in for its file, however old it is. */
function syncBuffers(project: Project, client: LspClient): void {
  for (const buffer of vim.api.nvim_list_bufs()) {
    const file = vim.api.nvim_buf_is_loaded(buffer) ? fileOf(buffer) : undefined;
    const path = file?.endsWith(".java") === true ? relativeTo(project.root, file) : undefined;
    if (path === undefined) continue;
    if (vim.bo[buffer].modified) shareWithJdtls(client, buffer);
    if (vim.bo[buffer].modified || !vim.lsp.buf_is_attached(buffer, client.id)) continue;
    const onDisk = readUnparsed(project, path);
    if (onDisk === undefined) vim.lsp.buf_detach_client(buffer, client.id);
    else if (!catchesUp(project, buffer, onDisk))
      fail(`${afterLast(path, "/")} has changed on disk; read it again with :checktime`);
    breatheDeeply();
  }
}

/** We cannot know what jdtls has seen, so it looks through each source folder for new, changed and deleted files. Call it in a task. */
export function syncJdtls(project: Project, client: LspClient): void {
  syncBuffers(project, client);
  const uris = ask(project, { answer: sourceFolders }).map((folder) =>
    vim.uri_from_fname(pathIn(project.root, folder)),
  );
  tellJdtls(client, "workspace/didChangeWatchedFiles", { changes: uris.map((uri) => ({ uri, type: CHANGED })) });
  // It only queues those, and might answer the rename first. A save has the same effect before it reads on.
  for (const uri of uris) tellJdtls(client, "textDocument/didSave", { textDocument: { uri } });
}
