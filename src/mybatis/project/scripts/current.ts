// The scripts as one question sees them, with modified buffers in place of their files.
import { gather, listOf } from "../../base/lists";
import { isAbsolute } from "../../base/paths";
import { beforeLast } from "../../base/text";
import { isExcluded } from "../../disk/exclusions";
import { relativeTo } from "../../disk/files";
import { optionsOf } from "../../disk/project-file";
import type { Scripts } from "../../index/view";
import { fileKind, isSqlFile } from "../../parser/file-kinds";
import type { Script } from "../../parser/schema/script";
import { ourGroup } from "../editor/augroup";
import { bufferText } from "../editor/buffers";
import { fileOf, openProjects } from "../editor/registry";
import { noteChange, type Project } from "../project";
import type { Attempt } from "../view";
import { FEW_SCRIPTS, freshScripts, isStale, type Saved } from "./saved";

const NO_SCRIPTS: Scripts = { all: [], version: false, idle: [], confirm: () => undefined };

interface Edited {
  buffer: number;
  path: string;
  tick: number;
}

/** What the last question saw. */
const shown = new LuaMap<Project, { version: string; all: Script[]; edited: LuaMap<string, Script> }>();

/** What the scripts call a buffer's file. */
function scriptPathOf({ root }: Project, buffer: number): string | undefined {
  const file = fileOf(buffer);
  return file === undefined ? undefined : (relativeTo(root, file) ?? file);
}

function editedScripts(project: Project, saved: Saved, takesAll: boolean): Edited[] {
  return gather(vim.fn.getbufinfo({ bufmodified: 1 }), ({ bufnr: buffer }) => {
    const path = scriptPathOf(project, buffer) ?? "";
    const isNew = () => takesAll && isSqlFile(path) && !isAbsolute(path) && !isExcluded(project, path);
    return saved.byPath.has(path) || isNew() ? [{ buffer, path, tick: vim.api.nvim_buf_get_changedtick(buffer) }] : [];
  });
}

function withEdits(project: Project, saved: Saved, edits: Edited[]): { version: string; all: Script[] } {
  const keys = edits.map(({ buffer, tick }) => `${buffer}:${tick}`);
  const version = `${saved.revision} ${keys.join(" ")}`;
  const last = shown.get(project);
  if (last?.version === version) return last;
  const edited = new LuaMap<string, Script>();
  const texts = edits.map(({ buffer }, at) => (last?.edited.has(keys[at]) === true ? "" : bufferText(buffer)));
  const onDisk = gather(saved.paths, (path) => listOf(saved.byPath.get(path)));
  const all: Script[] = onDisk.filter((script) => !edits.some(({ path }) => path === script.path));
  edits.forEach(({ path }, at) => {
    const { scriptOf } = require("../../parser/schema/script") as typeof import("../../parser/schema/script");
    const script = last?.edited.get(keys[at]) ?? scriptOf(path, texts[at]);
    edited.set(keys[at], script);
    all.push(script);
  });
  table.sort(all, (a, b) => a.path < b.path);
  shown.set(project, { version, all, edited });
  return { version, all };
}

/** Call it in a task. */
export function currentScripts(attempt: Attempt): Scripts {
  const { project, store, isInHaste = false, folders } = attempt;
  const { enabled, paths } = optionsOf(project.root).config.schema;
  if (!enabled) return NO_SCRIPTS;
  const saved = freshScripts(project, store, paths, isInHaste);
  // One script alone would make a wrong schema.
  if (saved.revision === 0 && saved.paths.length > 0) return { ...NO_SCRIPTS, idle: saved.idle };
  const { version, all } = withEdits(project, saved, editedScripts(project, saved, paths.length === 0));
  const watch = ({ path }: Script) => {
    if (!isAbsolute(path)) folders.add(beforeLast(path, "/"));
  };
  if (saved.paths.length <= FEW_SCRIPTS) for (const script of all) watch(script);
  const confirm = (script: Script) => {
    watch(script);
    const own = saved.byPath.get(script.path);
    attempt.sawStaleFile ||= own === script && saved.paths.length > FEW_SCRIPTS && isStale(project, own);
  };
  return { all, version: all.length > 0 && version, idle: saved.idle, confirm };
}

const watched = new LuaSet<number>();

/** The mappers are checked again after each edit of a script. Those of XML are followed anyway. */
function watchEdits(buffer: number): void {
  const file = watched.has(buffer) || !vim.api.nvim_buf_is_loaded(buffer) ? "" : (fileOf(buffer) ?? "");
  if (!isSqlFile(file) && fileKind(file) !== "yaml") return;
  watched.add(buffer);
  const onEdit = () => {
    for (const project of openProjects()) if (shown.has(project)) noteChange(project);
  };
  const onUnload = () => {
    watched.delete(buffer);
    onEdit();
  };
  vim.api.nvim_buf_attach(buffer, false, { on_lines: onEdit, on_reload: onEdit, on_detach: onUnload });
}

for (const buffer of vim.api.nvim_list_bufs()) watchEdits(buffer);
vim.api.nvim_create_autocmd(["BufReadPost", "BufNewFile"], {
  group: ourGroup(),
  desc: "Follow the edits of an SQL script in the MyBatis schema",
  callback: ({ buf }) => {
    watchEdits(buf);
  },
});
