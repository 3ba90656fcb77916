// Starts and finds the clients named "mybatis".
import type { Project } from "../project/project";
import type { Language } from "./capabilities";
import { createServer } from "./server";

const NAME = "mybatis";

interface Connection {
  project: Project;
  language: Language;
  clientId?: number;
  server?: LspServer;
  dispatchers?: LspDispatchers;
}

let connections: Connection[] = [];
const connectionOf = new LuaMap<number, Connection>();

function isOpen({ server }: Connection): boolean {
  return server?.is_closing() === false;
}

/** The project whose server a buffer was attached to. */
export function attachedProject(buffer: number): Project | undefined {
  return connectionOf.get(buffer)?.project;
}

export function attach(buffer: number, project: Project, language: Language): void {
  connections = connections.filter((each) => isOpen(each));
  const known = connections.find((each) => each.project === project && each.language === language);
  const connection = known ?? { project, language };
  if (known === undefined) connections.push(connection);
  const cmd = (dispatchers: LspDispatchers) => {
    [connection.dispatchers, connection.server] = [dispatchers, createServer(project, language, dispatchers)];
    return connection.server;
  };
  connectionOf.set(buffer, connection);
  const options: LspStartOptions = { bufnr: buffer, reuse_client: ({ id }) => id === connection.clientId };
  connection.clientId = vim.lsp.start({ name: NAME, root_dir: project.root, cmd }, options) ?? connection.clientId;
}

export function publish(buffer: number, diagnostics: unknown[]): void {
  const connection = connectionOf.get(buffer);
  // A user may have stopped the client, or detached it from this buffer.
  if (connection === undefined || !isOpen(connection) || !vim.lsp.buf_is_attached(buffer, connection.clientId ?? 0))
    return;
  connection.dispatchers?.notification("textDocument/publishDiagnostics", {
    uri: vim.uri_from_bufnr(buffer),
    diagnostics,
  });
}

export function detach(buffer: number): void {
  const clientId = connectionOf.get(buffer)?.clientId;
  connectionOf.delete(buffer);
  const isAttached =
    clientId !== undefined && vim.api.nvim_buf_is_loaded(buffer) && vim.lsp.buf_is_attached(buffer, clientId);
  if (isAttached) vim.lsp.buf_detach_client(buffer, clientId);
}

export function stopAll(): void {
  for (const [buffer] of connectionOf) detach(buffer);
  for (const { server } of connections) server?.terminate();
  connections = [];
}
