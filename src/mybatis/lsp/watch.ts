// Notices every edit that a buffer's diagnostics may rest on, and has the buffer checked once typing pauses.
import { config, onConfigure } from "../config";
import { optionsOf } from "../disk/project-file";
import { isCodePath } from "../parser/file-kinds";
import { ourGroup } from "../project/editor/augroup";
import { fileOf, isIndexed } from "../project/editor/registry";
import { onChange, type Project } from "../project/project";
import { startPass } from "../project/scheduler";
import { persistSoon } from "../project/snapshot/persistence";
import {
  attachTo,
  classify,
  forgetAttachment,
  isAttached,
  mayAddField,
  mayBeMapper,
  projectOfBuffer,
  release,
  stopServers,
} from "./attach";

/** Typing does not start a check at every key. */
const QUIET_MILLISECONDS = 120;

const watched = new LuaSet<number>();
let dueBuffers = new LuaSet<number>();
let dueProjects = new LuaSet<Project>();
/** Those that the user has edited or saved. */
const touched = new LuaSet<number>();
const editedLines = new LuaMap<number, number>();
const timer = vim.uv.new_timer();

const told = new LuaMap<Project, string>();

/** Once for each state of the file. */
function tellOfOptions(project: Project): void {
  const text = optionsOf(project.root).problems.join("; ");
  if (text !== "" && told.get(project) !== text)
    (require("../ui/message") as typeof import("../ui/message")).tell(text, vim.log.levels.WARN);
  told.set(project, text);
}

/** The user is at work on a mapper, so the snapshot may be written, and the scripts read. */
function adopt(project: Project): void {
  [project.mayWrite, project.wantsSchema] = [true, true];
  persistSoon(project);
}

function check(buffer: number, project: Project, usesIndex = isIndexed(project)): void {
  const isWanted = touched.has(buffer) || config().signs;
  if (touched.has(buffer) && isAttached(buffer)) adopt(project);
  if (usesIndex || isAttached(buffer)) {
    (require("./publisher") as typeof import("./publisher")).enqueueCheck({
      buffer,
      project,
      usesIndex,
      editedLine: editedLines.get(buffer),
      attach: () => {
        if (config().lsp.enabled && !isAttached(buffer)) attachTo(buffer, project, "java");
      },
      askAgain: () => {
        checkSoon(buffer, undefined);
      },
    });
  }
  const line = editedLines.get(buffer);
  editedLines.delete(buffer);
  // The end of the pass has every buffer checked again.
  if (usesIndex || !isWanted || project.failure !== undefined) return;
  if (isAttached(buffer) || mayBeMapper(buffer) || mayAddField(buffer, project, line)) startPass(project);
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
      checkSoon(undefined, project);
      // But what is typed during a first index has its syntax checked.
      if (buffers.has(buffer) && touched.has(buffer) && project.store === undefined) check(buffer, project, false);
      else if (buffers.has(buffer)) dueBuffers.add(buffer);
      continue;
    }
    const isKnown = isAttached(buffer) && !buffers.has(buffer);
    if (isKnown || classify(buffer) !== undefined) check(buffer, project);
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
  const onLines = (_event: unknown, _buffer: unknown, _tick: unknown, row: number) => {
    editedLines.set(buffer, row + 1);
    touched.add(buffer);
    onEdit();
  };
  const onUnload = () => {
    watched.delete(buffer);
    touched.delete(buffer);
    // Its unsaved edits go with it.
    if (edited !== undefined) checkSoon(undefined, edited);
    vim.schedule(() => {
      if (!watched.has(buffer)) release(buffer);
    });
  };
  vim.api.nvim_buf_attach(buffer, false, { on_lines: onLines, on_reload: onEdit, on_detach: onUnload });
}

/** Called for each Java, XML or settings buffer that opens. It starts no first index. */
export function consider(buffer: number): void {
  if (fileOf(buffer) === undefined) return;
  if (!watched.has(buffer)) forgetAttachment(buffer);
  watch(buffer);
  if (classify(buffer) !== undefined) checkSoon(buffer, undefined);
}

vim.api.nvim_create_autocmd("BufWritePost", {
  group: ourGroup(),
  desc: "Start the MyBatis diagnostics at the first save of a mapper",
  callback: ({ buf }) => {
    if (!watched.has(buf)) return;
    touched.add(buf);
    checkSoon(buf, undefined);
  },
});

vim.api.nvim_create_autocmd("BufWritePre", {
  group: ourGroup(),
  desc: "Look for the MyBatis mappers that a save of Java breaks",
  callback: ({ buf }) => {
    const file = watched.has(buf) && config().lsp.enabled ? fileOf(buf) : undefined;
    const project = file !== undefined && isCodePath(file) ? projectOfBuffer(buf) : undefined;
    if (file !== undefined && project !== undefined)
      (require("./breakage") as typeof import("./breakage")).noteComingSave(project, file);
  },
});

onChange((project) => {
  checkSoon(undefined, project);
});

onConfigure(() => {
  if (!config().lsp.enabled) stopServers();
  for (const buffer of watched) if (classify(buffer) !== undefined) checkSoon(buffer, undefined);
});
