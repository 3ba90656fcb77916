// Notices every edit that a buffer's diagnostics may rest on, and has the buffer checked once typing pauses.
import { config, onConfigure } from "../config";
import { optionsOf } from "../disk/project-file";
import { fileOf, isIndexed } from "../project/editor/registry";
import { onChange, type Project } from "../project/project";
import { attachTo, classify, forgetAttachment, isAttached, projectOfBuffer, release, stopServers } from "./attach";

/** Typing does not start a check at every key. */
const QUIET_MILLISECONDS = 120;

const watched = new LuaSet<number>();
let dueBuffers = new LuaSet<number>();
let dueProjects = new LuaSet<Project>();
const timer = vim.uv.new_timer();

const told = new LuaMap<Project, string>();

/** Once for each state of the file. */
function tellOfOptions(project: Project): void {
  const text = optionsOf(project.root).problems.join("; ");
  if (text !== "" && told.get(project) !== text)
    (require("../ui/message") as typeof import("../ui/message")).tell(text, vim.log.levels.WARN);
  told.set(project, text);
}

function checkDue(): void {
  const [buffers, projects] = [dueBuffers, dueProjects];
  [dueBuffers, dueProjects] = [new LuaSet(), new LuaSet()];
  for (const buffer of watched) {
    const project = projectOfBuffer(buffer);
    if (project === undefined || (!buffers.has(buffer) && !projects.has(project))) continue;
    tellOfOptions(project);
    if (project.isScanning) {
      // A jump may be waiting for that pass, and should not have to share the editor with us.
      checkSoon(buffer, undefined);
      continue;
    }
    const usesIndex = isIndexed(project);
    const isKnown = isAttached(buffer) && !buffers.has(buffer);
    if ((!isKnown && classify(buffer) === undefined) || (!usesIndex && !isAttached(buffer))) continue;
    (require("./publisher") as typeof import("./publisher")).enqueueCheck({
      buffer,
      project,
      usesIndex,
      attach: () => {
        if (config().lsp.enabled && !isAttached(buffer)) attachTo(buffer, project, "java");
      },
      askAgain: () => {
        checkSoon(buffer, undefined);
      },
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

/** Called for each Java, XML or settings buffer that opens. It starts no first index. */
export function consider(buffer: number): void {
  if (fileOf(buffer) === undefined) return;
  if (!watched.has(buffer)) forgetAttachment(buffer);
  watch(buffer);
  if (classify(buffer) !== undefined) checkSoon(buffer, undefined);
}

onChange((project) => {
  checkSoon(undefined, project);
});

onConfigure(() => {
  if (!config().lsp.enabled) stopServers();
  for (const buffer of watched) if (classify(buffer) !== undefined) checkSoon(buffer, undefined);
});
