// Finds jdtls among the editor's clients, and asks it.
import { config } from "../../config";
import { realPath, relativeTo } from "../../disk/files";
import { suspend } from "../tasks";
import { loadedBufferOf } from "./buffers";

function jdtlsClients(buffer?: number): LspClient[] {
  // Asking for `vim.lsp` would load it, and no client can exist before it is loaded.
  if (!config().jdtls.enabled || _G.package.loaded["vim.lsp"] === undefined) return [];
  return vim.lsp.get_clients({ bufnr: buffer, name: "jdtls" });
}

export function jdtlsClient(buffer?: number): LspClient | undefined {
  return jdtlsClients(buffer)[0];
}

/** The client that serves a file, which need not be open. */
export function jdtlsFor(file: string): LspClient | undefined {
  const buffer = loadedBufferOf(file);
  const attached = buffer === undefined ? undefined : jdtlsClient(buffer);
  return (
    attached ??
    jdtlsClients().find(({ root_dir }) => root_dir !== undefined && relativeTo(realPath(root_dir), file) !== undefined)
  );
}

/** Neovim 0.10 takes a client's methods without `self`, and 0.12 deprecates that. */
function send(client: LspClient, method: string, params: unknown, handler: LspHandler): () => void {
  const isOld = vim.fn.has("nvim-0.11") === 0;
  // With no buffer named, the pending changes of all are sent first.
  const [, id] = isOld ? client.request(method, params, handler) : client.request(client, method, params, handler);
  return () => {
    if (id === undefined) return;
    if (isOld) client.cancel_request(id);
    else client.cancel_request(client, id);
  };
}

/** Call it in a task. */
export function askJdtls(
  client: LspClient,
  method: string,
  params: unknown,
  patience: number,
): { result?: unknown; failure?: string } {
  return suspend((resume) => {
    let isAnswered = false;
    const cancel = send(client, method, params, (failure, result) => {
      isAnswered = true;
      resume({ result: result === vim.NIL ? undefined : result, failure: failure?.message });
    });
    vim.defer_fn(() => {
      if (!isAnswered) cancel();
      resume({ failure: "it gave no answer in time" });
    }, patience);
  });
}
