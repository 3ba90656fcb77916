// Starts and finds the clients named "mybatis".
import { noteChange, type Project } from "../project/project";
import { showSigns } from "../ui/signs";
import type { Language } from "./capabilities";
import { createServer } from "./server";

const NAME = "mybatis";
const TAGFUNC = "v:lua.require'mybatis.lsp.tagfunc'.tagfunc";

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
  const known = connections.find((each) => each.project === project && each.language === language);
  const connection = known ?? { project, language };
  if (known === undefined) connections.push(connection);
  // `:lsp restart` calls these two again, for a client with another id.
  const cmd = (dispatchers: LspDispatchers) => {
    [connection.dispatchers, connection.server] = [dispatchers, createServer(project, language, dispatchers)];
    return connection.server;
  };
  const on_attach = ({ id }: LspClient, attached: number) => {
    // A new client has none of the diagnostics.
    if (connection.clientId !== undefined && connection.clientId !== id) noteChange(project);
    connection.clientId = id;
    if (vim.bo[attached].tagfunc === "v:lua.vim.lsp.tagfunc" && language === "xml") vim.bo[attached].tagfunc = TAGFUNC;
  };
  connectionOf.set(buffer, connection);
  const reuse_client = ({ id }: LspClient) => id === connection.clientId && isOpen(connection);
  const id = vim.lsp.start({ name: NAME, root_dir: project.root, cmd, on_attach }, { bufnr: buffer, reuse_client });
  connection.clientId = id ?? connection.clientId;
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
  if (vim.api.nvim_buf_is_loaded(buffer)) showSigns(buffer, [], false);
  const isAttached =
    clientId !== undefined && vim.api.nvim_buf_is_loaded(buffer) && vim.lsp.buf_is_attached(buffer, clientId);
  if (isAttached) vim.lsp.buf_detach_client(buffer, clientId);
  if (isAttached && vim.bo[buffer].tagfunc === TAGFUNC) vim.bo[buffer].tagfunc = "";
}

export function stopAll(): void {
  for (const [buffer] of connectionOf) detach(buffer);
  for (const { server } of connections) server?.terminate();
  connections = [];
}
