// The in-process language server: a table of handlers behind the four functions that Neovim asks for.
import type { Project } from "../project/project";
import { runCommand } from "../ui/waiting";
import { capabilitiesFor, type Language } from "./capabilities";

type Handler = (params: never, project: Project) => unknown;

const navigation = () => require("./navigation") as typeof import("./navigation");
const symbols = () => require("./symbols") as typeof import("./symbols");
const actions = () => require("./actions") as typeof import("./actions");

/** Each handler's module is loaded at its first request. */
const HANDLERS: Record<string, (() => Handler) | undefined> = {
  "textDocument/definition": () => navigation().definition,
  "textDocument/references": () => navigation().references,
  "textDocument/hover": () => navigation().hover,
  "textDocument/completion": () => (require("./completion") as typeof import("./completion")).completion,
  "textDocument/documentSymbol": () => symbols().documentSymbols,
  "workspace/symbol": () => symbols().workspaceSymbols,
  "textDocument/codeAction": () => actions().codeActions,
  "workspace/executeCommand": () => actions().executeCommand,
};

const ERRORS = { methodNotFound: -32601, cancelled: -32800, failed: -32803 };

interface Request {
  method: string;
  params: unknown;
  isCancelled: boolean;
}

function answer(project: Project, request: Request, reply: LspHandler): void {
  const { method, params } = request;
  const handler = method === "shutdown" ? () => () => undefined : HANDLERS[method];
  if (handler === undefined) {
    reply({ code: ERRORS.methodNotFound, message: `${method} is not supported` }, undefined);
    return;
  }
  runCommand(
    (watch) => {
      watch(project.root);
      return handler()(params as never, project);
    },
    (result) => {
      reply(undefined, result);
    },
    (message) => {
      reply({ code: request.isCancelled ? ERRORS.cancelled : ERRORS.failed, message }, undefined);
    },
    () => !request.isCancelled,
  );
}

export function createServer(project: Project, language: Language, dispatchers: LspDispatchers): LspServer {
  const pending = new LuaMap<number, Request>();
  let lastId = 0;
  let isClosing = false;
  const close = () => {
    if (isClosing) return;
    isClosing = true;
    dispatchers.on_exit(0, 0);
  };
  return {
    request: (method, params, reply, onReplied) => {
      const id = ++lastId;
      if (method === "initialize") {
        // At once: Neovim 0.10 trips over a buffer that is closed while its client is still starting.
        reply(undefined, { capabilities: capabilitiesFor(language), serverInfo: { name: "mybatis" } });
        return $multi(true, id);
      }
      const request = { method, params, isCancelled: false };
      pending.set(id, request);
      // It also fails on any other reply that comes before `request` has returned.
      answer(project, request, (failure, result) => {
        pending.delete(id);
        vim.schedule(() => {
          onReplied?.(id);
          // Neovim's own transport keeps this error from handlers too.
          if (failure?.code !== ERRORS.cancelled) reply(failure, result, id);
        });
      });
      return $multi(true, id);
    },
    notify: (method, params) => {
      const cancelled = method === "$/cancelRequest" ? pending.get((params as { id: number }).id) : undefined;
      if (cancelled !== undefined) cancelled.isCancelled = true;
      if (method === "exit") close();
      return true;
    },
    is_closing: () => isClosing,
    terminate: close,
  };
}
