// The in-process language server: a table of handlers behind the four functions that Neovim asks for.
import type { Project } from "../project/project";
import { runCommand } from "../ui/waiting";
import { capabilitiesFor, type Language } from "./capabilities";

type Handler = (params: never, project: Project) => unknown;

const navigation = () => require("./navigation") as typeof import("./navigation");
const symbols = () => require("./symbols") as typeof import("./symbols");
const renaming = () => require("./rename") as typeof import("./rename");
const actions = () => require("./actions") as typeof import("./actions");

/** Each handler's module is loaded at its first request. */
const HANDLERS: Record<string, (() => Handler) | undefined> = {
  shutdown: () => () => undefined,
  "textDocument/definition": () => navigation().definition,
  "textDocument/implementation": () => navigation().implementation,
  "textDocument/prepareRename": () => renaming().prepareRename,
  "textDocument/rename": () => renaming().rename,
  "textDocument/references": () => navigation().references,
  "textDocument/hover": () => navigation().hover,
  "textDocument/completion": () => (require("./completion") as typeof import("./completion")).completion,
  "textDocument/documentSymbol": () => symbols().documentSymbols,
  "textDocument/foldingRange": () => (require("./folding") as typeof import("./folding")).foldingRanges,
  "workspace/symbol": () => symbols().workspaceSymbols,
  "textDocument/codeAction": () => actions().codeActions,
  "workspace/executeCommand": () => (require("./offers") as typeof import("./offers")).finishAction,
};

const ERRORS = { invalidRequest: -32600, methodNotFound: -32601, cancelled: -32800, failed: -32803 };

interface Request {
  method: string;
  params: unknown;
  isCancelled: boolean;
}

function answer(project: Project, request: Request, reply: LspHandler): void {
  const { method, params } = request;
  const handler = HANDLERS[method];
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
  let isShutDown = false;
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
      const replySoon: LspHandler = (failure, result) => {
        pending.delete(id);
        vim.schedule(() => {
          onReplied?.(id);
          // Neovim's own transport keeps this error from handlers too.
          if (failure?.code !== ERRORS.cancelled) reply(failure, result, id);
        });
      };
      if (isShutDown) replySoon({ code: ERRORS.invalidRequest, message: "the server has been shut down" }, undefined);
      else answer(project, request, replySoon);
      isShutDown ||= method === "shutdown";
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
