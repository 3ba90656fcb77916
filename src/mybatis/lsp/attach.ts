// Decides which buffers get the server.
import { capture, includes, matches, simpleName } from "../base/text";
import { config } from "../config";
import { relativeTo } from "../disk/files";
import { fileKind, isCodePath, seemsToDeclareInterface } from "../parser/file-kinds";
import { fileOf, projectOf } from "../project/editor/registry";
import type { Project } from "../project/project";
import type { Language } from "./capabilities";

/** Enough to reach the root element past a licence header. */
const HEAD_LINES = 400;

const clients = () => require("./clients") as typeof import("./clients");

/** Kept here, and not in clients.ts, so that a buffer that is no mapper never loads the client's code. */
const attached = new LuaSet<number>();

export function projectOfBuffer(buffer: number): Project | undefined {
  const file = vim.api.nvim_buf_is_loaded(buffer) ? fileOf(buffer) : undefined;
  const [isOk, project] = pcall(() => (file === undefined ? undefined : projectOf(file)));
  return isOk ? project : undefined;
}

/** "possible" stands for other Java and for a settings file, of which only the index can tell whether it concerns us. */
function kindOf(buffer: number): Language | "possible" | undefined {
  const file = fileOf(buffer) ?? "";
  const kind = isCodePath(file) ? "java" : fileKind(vim.fs.basename(file));
  const isSettings = kind === "yaml" || kind === "properties";
  if (kind !== "xml" && kind !== "java" && !isSettings) return undefined;
  const head = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, isSettings ? -1 : HEAD_LINES, false), "\n");
  if (isSettings) return includes(head, "batis") ? "possible" : undefined;
  if (kind === "xml") {
    const role = (require("../parser/xml/kinds") as typeof import("../parser/xml/kinds")).xmlKind(file, head);
    return role === "mapper" || role === "config" ? "xml" : role === "spring" ? "possible" : undefined;
  }
  if (!seemsToDeclareInterface(head)) return "possible";
  return includes(head, "import org.apache.ibatis.annotations.") || includes(head, ".core.mapper.BaseMapper")
    ? "java"
    : "possible";
}

/** An interface that imports nothing of MyBatis. Its name is reason enough to build an index in memory, which tells. */
export function mayBeMapper(buffer: number): boolean {
  const head = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, HEAD_LINES, false), "\n");
  const name = capture(head, "%f[%w]interface%s+([%w_]+)") ?? "";
  return (matches(name, "Mapper$") || matches(string.lower(name), "dao$")) && !includes(head, "org.mapstruct");
}

const NEW_FIELD_LINES = 8;

/** Whether an edit may have added a field that a column holds, in a project that uses MyBatis. */
export function mayAddField(buffer: number, { root }: Project, line: number | undefined): boolean {
  const path = relativeTo(root, fileOf(buffer) ?? "");
  if (line === undefined || path === undefined || !isCodePath(path)) return false;
  const { SCALARS } = require("../resolver/java/jdk") as typeof import("../resolver/java/jdk");
  const lines = vim.api.nvim_buf_get_lines(buffer, line - 1, line + NEW_FIELD_LINES, false);
  const isField = (text: string) =>
    SCALARS.has(
      simpleName(
        capture(text, "^%s*private%s+([%w.]+)%s+[%w_]+%s*[;=]") ??
          capture(text, "^%s*va[lr]%s+[%w_]+%s*:%s*([%w.]+)") ??
          "",
      ),
    );
  const { buildTextAround, namesMyBatis } = require("../disk/builds") as typeof import("../disk/builds");
  return lines.some((text) => isField(text)) && namesMyBatis(buildTextAround(root, path));
}

export function attachTo(buffer: number, project: Project, language: Language): void {
  if (attached.has(buffer) && clients().attachedProject(buffer) === project) return;
  release(buffer);
  attached.add(buffer);
  clients().attach(buffer, project, language);
}

export function release(buffer: number): void {
  if (attached.has(buffer)) clients().detach(buffer);
  attached.delete(buffer);
}

let colours: typeof import("../ui/colours") | undefined;

function colour(buffer: number, language: Language | undefined): void {
  if (language !== undefined) colours ??= require("../ui/colours") as typeof import("../ui/colours");
  colours?.colour(buffer, language);
}

/** Colours and attaches a buffer by its text alone, or stops that. Gives its project where it may have diagnostics. */
export function classify(buffer: number): Project | undefined {
  const { lsp, highlight } = config();
  const kind = (lsp.enabled || highlight) && vim.api.nvim_buf_is_loaded(buffer) ? kindOf(buffer) : undefined;
  colour(buffer, highlight && kind !== "possible" ? kind : undefined);
  const project = kind === undefined || !lsp.enabled ? undefined : projectOfBuffer(buffer);
  if (project === undefined) release(buffer);
  else if (kind === "xml" || kind === "java") attachTo(buffer, project, kind);
  return project;
}

export function isAttached(buffer: number): boolean {
  return attached.has(buffer);
}

/** `:edit` drops Neovim's record of the client but not ours. */
export function forgetAttachment(buffer: number): void {
  attached.delete(buffer);
}

export function stopServers(): void {
  if (!attached.isEmpty()) clients().stopAll();
}
