// Saving Java may break mappers that nobody is looking at. Their findings are shown until they are mended or opened.
import { distinct, gather, listOf } from "../base/lists";
import { breatheDeeply } from "../base/pacing";
import { pathIn } from "../base/paths";
import { afterLast, counted } from "../base/text";
import { buildTextAround, namesMyBatis } from "../disk/builds";
import { decode } from "../disk/decoding";
import { readWhole, relativeTo } from "../disk/files";
import { ourGroup } from "../project/editor/augroup";
import { loadedBufferOf, type Overlay } from "../project/editor/buffers";
import { isIndexed } from "../project/editor/registry";
import { onChange, type Project } from "../project/project";
import { runWhenIdle, sleep } from "../project/tasks";
import type { Located } from "../query/checking";
import { loadLayers } from "../query/origin";
import { tell } from "../ui/message";

/** So that `:wall` counts as one save. */
const QUIET_MILLISECONDS = 150;
const MOST_NAMED = 5;

const namespace = vim.api.nvim_create_namespace("mybatis.unopened");
const queries = () => require("../query/breakage") as typeof import("../query/breakage");
const ignore = () => undefined;

/** The files that are being saved, as they were. */
const saved = new LuaMap<Project, Overlay[]>();
const shown = new LuaMap<number, { project: Project; path: string }>();

function withdraw(buffer: number): void {
  shown.delete(buffer);
  if (vim.api.nvim_buf_is_valid(buffer)) vim.diagnostic.reset(namespace, buffer);
}

function show(project: Project, path: string, faults: Located[]): void {
  const buffer = vim.fn.bufadd(pathIn(project.root, path));
  // A loaded buffer has the language server.
  if (faults.length === 0 || vim.api.nvim_buf_is_loaded(buffer)) {
    withdraw(buffer);
    return;
  }
  shown.set(buffer, { project, path });
  const diagnostics = faults.map(({ start, end, severity, code, message }) => ({
    lnum: start.line - 1,
    col: start.column - 1,
    end_lnum: end.line - 1,
    end_col: end.column - 1,
    severity: severity === "error" ? 1 : 2,
    code,
    source: "mybatis",
    message,
  }));
  vim.diagnostic.set(namespace, buffer, diagnostics);
}

/** Java that has nothing to do with MyBatis must not pay for an index. */
function mayUseMyBatis(project: Project, path: string): boolean {
  return isIndexed(project) || namesMyBatis(buildTextAround(project.root, path));
}

function brokenBySaves(project: Project): Located[][] {
  sleep(QUIET_MILLISECONDS);
  const earlier = saved.get(project) ?? [];
  saved.delete(project);
  const { readUnparsed, sourceOf } = require("../disk/sources") as typeof import("../disk/sources");
  breatheDeeply();
  const { lossesBetween } = require("../features/breakage") as typeof import("../features/breakage");
  const losses = gather(earlier, (overlay) => {
    const now = readUnparsed(project, overlay.path);
    if (now === undefined || now.text === overlay.text) return [];
    overlay.source = sourceOf(overlay.path, overlay);
    breatheDeeply();
    return listOf(lossesBetween(overlay.source, sourceOf(now.path, now)));
  });
  if (losses.length === 0) return [];
  loadLayers();
  return queries().newlyBroken(project, earlier, losses);
}

function report(project: Project, broken: Located[][]): void {
  for (const faults of broken) show(project, faults[0].path, faults);
  const isUnseen = ([{ path }]: Located[]) => vim.fn.bufwinid(loadedBufferOf(pathIn(project.root, path)) ?? -1) === -1;
  const names = distinct(broken.filter((faults) => isUnseen(faults)).map(([{ path }]) => afterLast(path, "/")));
  if (names.length === 0) return;
  const more = names.length > MOST_NAMED ? ` and ${counted(names.length - MOST_NAMED, "other")}` : "";
  tell(`this save breaks ${names.slice(0, MOST_NAMED).join(", ")}${more}; see :MyBatisCheck`, vim.log.levels.WARN);
}

/** Call it before a Java or Kotlin file is written. */
export function noteComingSave(project: Project, file: string): void {
  const path = relativeTo(project.root, file);
  const bytes = path !== undefined && mayUseMyBatis(project, path) ? readWhole(file) : undefined;
  if (path === undefined || bytes === undefined) return;
  const { text } = decode(bytes, project.fileencodings);
  const earlier = saved.get(project);
  if (earlier?.some((each) => each.path === path) === true) return;
  saved.set(project, (earlier ?? []).concat([{ project, path, text, fileencoding: "", version: [] }]));
  const onDone = (broken: Located[][]) => {
    report(project, broken);
  };
  if (earlier === undefined) runWhenIdle(() => brokenBySaves(project), onDone, ignore);
}

let isRecheckDue = false;

function recheck(): void {
  sleep(QUIET_MILLISECONDS);
  isRecheckDue = false;
  const files: { project: Project; path: string }[] = [];
  for (const [, file] of shown) files.push(file);
  for (const { project, path } of files) show(project, path, queries().faultsIn(project, path));
}

onChange(() => {
  if (isRecheckDue || shown.isEmpty()) return;
  isRecheckDue = true;
  runWhenIdle(recheck, ignore, ignore);
});

vim.api.nvim_create_autocmd(["BufReadPre", "BufWipeout"], {
  group: ourGroup(),
  desc: "Leave the findings of an opened mapper to the MyBatis language server",
  callback: ({ buf }) => {
    if (shown.has(buf)) withdraw(buf);
  },
});
