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

const METHOD_NOT_FOUND = -32601;
const REQUEST_FAILED = -32803;

function answer(project: Project, method: string, params: unknown, reply: LspHandler): void {
  const handler = HANDLERS[method];
  if (method === "shutdown") reply(undefined, undefined);
  else if (handler === undefined) reply({ code: METHOD_NOT_FOUND, message: `${method} is not supported` }, undefined);
  else {
    runCommand(
      (watch) => {
        watch(project.root);
        return handler()(params as never, project);
      },
      (result) => {
        reply(undefined, result);
      },
      (message) => {
        reply({ code: REQUEST_FAILED, message }, undefined);
      },
    );
  }
}

export function createServer(project: Project, language: Language, dispatchers: LspDispatchers): LspServer {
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
      // It also fails on any other reply that comes before `request` has returned.
      answer(project, method, params, (failure, result) => {
        vim.schedule(() => {
          onReplied?.(id);
          reply(failure, result, id);
        });
      });
      return $multi(true, id);
    },
    notify: (method) => {
      if (method === "exit") close();
      return true;
    },
    is_closing: () => isClosing,
    terminate: close,
  };
}
