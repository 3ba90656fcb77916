// Decides which buffers get the server, and notices every edit that their diagnostics may rest on.
import { includes } from "../base/text";
import { config, onConfigure } from "../config";
import { fileKind, seemsToDeclareInterface } from "../parser/file-kinds";
import { fileOf, isIndexed, projectOf } from "../project/editor/registry";
import { onChange, type Project } from "../project/project";
import type { Language } from "./capabilities";

/** Typing does not start a check at every key. */
const QUIET_MILLISECONDS = 120;
/** Enough to reach the root element past a licence header. */
const HEAD_LINES = 400;

const clients = () => require("./clients") as typeof import("./clients");

const watched = new LuaSet<number>();
const attached = new LuaSet<number>();
let dueBuffers = new LuaSet<number>();
let dueProjects = new LuaSet<Project>();
const timer = vim.uv.new_timer();

function projectOfBuffer(buffer: number): Project | undefined {
  const file = vim.api.nvim_buf_is_loaded(buffer) ? fileOf(buffer) : undefined;
  const [isOk, project] = pcall(() => (file === undefined ? undefined : projectOf(file)));
  return isOk ? project : undefined;
}

/** "interface" stands for a Java interface of which only the index can tell whether it is a mapper. */
function kindOf(buffer: number): Language | "interface" | undefined {
  const file = fileOf(buffer) ?? "";
  const kind = fileKind(vim.fs.basename(file));
  if (kind !== "xml" && kind !== "java") return undefined;
  const head = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, HEAD_LINES, false), "\n");
  if (kind === "xml") {
    const role = (require("../parser/xml/kinds") as typeof import("../parser/xml/kinds")).xmlKind(file, head);
    return role === "mapper" || role === "config" ? "xml" : undefined;
  }
  if (!seemsToDeclareInterface(head)) return undefined;
  return includes(head, "import org.apache.ibatis.annotations.") || includes(head, ".core.mapper.BaseMapper")
    ? "java"
    : "interface";
}

function attachTo(buffer: number, project: Project, language: Language): void {
  if (attached.has(buffer) && clients().attachedProject(buffer) === project) return;
  release(buffer);
  attached.add(buffer);
  clients().attach(buffer, project, language);
}

function release(buffer: number): void {
  if (attached.has(buffer)) clients().detach(buffer);
  attached.delete(buffer);
}

/** Attaches or detaches a buffer by its text alone. Gives its project where it may have diagnostics. */
function classify(buffer: number): Project | undefined {
  const kind = config().lsp.enabled && vim.api.nvim_buf_is_loaded(buffer) ? kindOf(buffer) : undefined;
  const project = kind === undefined ? undefined : projectOfBuffer(buffer);
  if (project === undefined) release(buffer);
  else if (kind === "xml" || kind === "java") attachTo(buffer, project, kind);
  return project;
}

function checkDue(): void {
  const [buffers, projects] = [dueBuffers, dueProjects];
  [dueBuffers, dueProjects] = [new LuaSet(), new LuaSet()];
  for (const buffer of watched) {
    const project = projectOfBuffer(buffer);
    if (project === undefined || (!buffers.has(buffer) && !projects.has(project))) continue;
    if (project.isScanning) {
      // A jump may be waiting for that pass, and should not have to share the editor with us.
      checkSoon(buffer, undefined);
      continue;
    }
    const isKnown = attached.has(buffer) && !buffers.has(buffer);
    if ((!isKnown && classify(buffer) === undefined) || !isIndexed(project)) continue;
    (require("./publisher") as typeof import("./publisher")).check(buffer, project, () => {
      if (config().lsp.enabled && !attached.has(buffer)) attachTo(buffer, project, "java");
    });
  }
}

function checkSoon(buffer: number | undefined, project: Project | undefined): void {
  if (!config().lsp.enabled) return;
  if (buffer !== undefined) dueBuffers.add(buffer);
  if (project !== undefined) dueProjects.add(project);
  timer.start(QUIET_MILLISECONDS, 0, () => {
    vim.schedule(checkDue);
  });
}

function watch(buffer: number): void {
  if (watched.has(buffer)) return;
  watched.add(buffer);
  let edited: Project | undefined;
  const onEdit = () => {
    edited = projectOfBuffer(buffer);
    checkSoon(buffer, edited);
  };
  const onUnload = () => {
    watched.delete(buffer);
    // Its unsaved edits go with it.
    if (edited !== undefined) checkSoon(undefined, edited);
    vim.schedule(() => {
      if (!watched.has(buffer)) release(buffer);
    });
  };
  vim.api.nvim_buf_attach(buffer, false, { on_lines: onEdit, on_reload: onEdit, on_detach: onUnload });
}

/** Called for each Java or XML buffer that opens. It starts no first index. */
export function consider(buffer: number): void {
  if (fileOf(buffer) === undefined) return;
  // `:edit` drops Neovim's record of the client but not ours.
  if (!watched.has(buffer)) attached.delete(buffer);
  watch(buffer);
  if (classify(buffer) !== undefined) checkSoon(buffer, undefined);
}

onChange((project) => {
  checkSoon(undefined, project);
});

onConfigure(() => {
  if (!config().lsp.enabled && !attached.isEmpty()) clients().stopAll();
  for (const buffer of watched) if (classify(buffer) !== undefined) checkSoon(buffer, undefined);
});
