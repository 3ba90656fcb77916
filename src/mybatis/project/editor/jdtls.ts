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
function invoke(client: LspClient, name: "request" | "cancel_request" | "notify", ...values: unknown[]) {
  return vim.fn.has("nvim-0.11") === 0 ? client[name](...values) : client[name](client, ...values);
}

export function tellJdtls(client: LspClient, method: string, params: unknown): void {
  invoke(client, "notify", method, params);
}

export const NO_ANSWER = "it gave no answer in time";

/** Each gives up on a request that has no answer yet. */
const unanswered = new LuaSet<() => void>();

export function isAskingJdtls(): boolean {
  return !unanswered.isEmpty();
}

export function withdrawRequests(): void {
  for (const giveUp of unanswered) giveUp();
}

/** Call it in a task. */
export function askJdtls(
  client: LspClient,
  method: string,
  params: unknown,
  patience: number,
): { result?: unknown; failure?: string } {
  return suspend((resume) => {
    const giveUp = () => {
      if (unanswered.has(giveUp) && id !== undefined) invoke(client, "cancel_request", id);
      unanswered.delete(giveUp);
      resume({ failure: NO_ANSWER });
    };
    const onAnswer: LspHandler = (failure, result) => {
      unanswered.delete(giveUp);
      resume({ result: result === vim.NIL ? undefined : result, failure: failure?.message });
    };
    unanswered.add(giveUp);
    // With no buffer named, the pending changes of all are sent first.
    const [, id] = invoke(client, "request", method, params, onAnswer);
    vim.defer_fn(giveUp, patience);
  });
}
