// A code action from the moment it is listed until it is picked, while the text may change.
// Neovim 0.10 applies any edit that it is given, so one that has gone stale is taken out of its action.
import { positionAt } from "../base/lines";
import { pathIn } from "../base/paths";
import { byFile, changedText, type FileChanges, type Fix, type Remark, shiftedStart } from "../features/changes";
import { ask } from "../project/asking";
import { ourGroup } from "../project/editor/augroup";
import { loadedBufferOf } from "../project/editor/buffers";
import { asShown, type Shown } from "../project/editor/columns";
import { fileOf } from "../project/editor/registry";
import { swapObstacleOf } from "../project/editor/swap-files";
import type { Project } from "../project/project";
import { runTask } from "../project/tasks";
import {
  changedPlaces,
  closeUndoBlock,
  holdsResult,
  isSameText,
  makeEdits,
  onNextEdit,
  placedRemarks,
  readyBuffers,
  supposed,
  textOfBuffer,
} from "../query/editing";
import { noteEdit } from "../query/undo";
import { reportEdit } from "../ui/edited";
import { land } from "../ui/landing";
import { tellFailure } from "../ui/waiting";
import { makeFolderWhenWritten } from "../ui/writing";
import { FINISH_COMMAND } from "./capabilities";
import { textEditsOf } from "./positions";

interface Offer {
  project: Project;
  title: string;
  files: FileChanges[];
  remarks?: Remark[];
  /** Set where the client makes the edit. We make the others ourselves, all or none: those of several files, those with remarks, and any that a swap file may stop. */
  edit?: LspWorkspaceEdit;
  shown?: Shown;
}

/** Light bulbs ask again and again while a menu is open. */
const MOST_OFFERS = 200;
const offers = new LuaMap<number, Offer>();
let lastId = 0;
const watched = new LuaSet<number>();

function offersFor(file: string | undefined): Offer[] {
  const found: Offer[] = [];
  for (const [, offer] of offers)
    if (offer.edit !== undefined && pathIn(offer.project.root, offer.files[0].source.path) === file) found.push(offer);
  return found;
}

function watch(buffer: number): void {
  if (watched.has(buffer)) return;
  watched.add(buffer);
  // A buffer that is being unloaded must not be asked for anything.
  const file = fileOf(buffer);
  onNextEdit(buffer, () => {
    watched.delete(buffer);
    // A client that is applying one of them has its list already.
    for (const { edit } of offersFor(file)) if (edit !== undefined) edit.changes = {};
  });
}

vim.api.nvim_create_autocmd(["BufReadPost", "BufNewFile"], {
  group: ourGroup(),
  desc: "Withdraw the MyBatis code actions for a file that has changed",
  callback: ({ buf }) => {
    for (const { project, files, edit } of offersFor(fileOf(buf))) {
      watch(buf);
      if (isSameText(textOfBuffer(project, buf), files[0].source.text)) continue;
      // It may be the client that is loading the file, with the list in its hand.
      for (const edits of Object.values(edit?.changes ?? {})) edits.length = 0;
    }
  },
});

export function toAction(project: Project, { title, changes, remarks }: Fix, diagnostic?: unknown): unknown {
  const offer: Offer = { project, title, remarks, files: byFile(changes) };
  const [file] = offer.files;
  const filename = pathIn(project.root, file.source.path);
  const buffer = loadedBufferOf(filename);
  if (
    offer.files.length === 1 &&
    remarks === undefined &&
    (buffer === vim.api.nvim_get_current_buf() || swapObstacleOf(filename) === undefined)
  ) {
    offer.shown = asShown(project.root, file.source);
    const uri = buffer === undefined ? vim.uri_from_fname(filename) : vim.uri_from_bufnr(buffer);
    offer.edit = { changes: { [uri]: textEditsOf(offer.shown, file.changes) } };
    if (buffer !== undefined) watch(buffer);
    if (buffer !== undefined && buffer !== vim.api.nvim_get_current_buf()) closeUndoBlock(buffer);
  }
  offers.set(++lastId, offer);
  offers.delete(lastId - MOST_OFFERS);
  const command = { title, command: FINISH_COMMAND, arguments: [lastId] };
  const kind = diagnostic === undefined ? "refactor" : "quickfix";
  return { title, kind, diagnostics: diagnostic === undefined ? undefined : [diagnostic], edit: offer.edit, command };
}

/** Takes the user into the statement that has just been written. */
function goOnTyping(file: FileChanges, buffer: number): void {
  const { source, changes } = file;
  const change = changes.find(({ cursorAt }) => cursorAt !== undefined);
  if (source.text === "") makeFolderWhenWritten(buffer);
  if (change === undefined) return;
  const offset = shiftedStart(changes, change);
  const start = positionAt({ text: changedText(file) }, offset);
  const { line, column } = positionAt(change, change.cursorAt ?? 1);
  const spot = {
    filename: vim.api.nvim_buf_get_name(buffer),
    path: source.path,
    lnum: start.line + line - 1,
    col: column,
  };
  vim.schedule(() => {
    land(spot, "edit", "new statement");
  });
}

const STALE = "the text has changed since the action was offered, so nothing was edited";

/** The client sends this after it has made the action's edit. */
export function finishAction(params: { command: string; arguments?: number[] }): undefined {
  const offer = params.command === FINISH_COMMAND ? offers.get(params.arguments?.[0] ?? 0) : undefined;
  if (offer === undefined) {
    tellFailure(STALE);
    return;
  }
  const { project, title, files, shown, remarks = [] } = offer;
  if (shown !== undefined) {
    const buffer = loadedBufferOf(pathIn(project.root, files[0].source.path));
    if (buffer === undefined || !holdsResult(project, buffer, files[0])) tellFailure(STALE);
    else {
      noteEdit(project, title, [{ buffer, shown, source: files[0].source }]);
      goOnTyping(files[0], buffer);
    }
    return;
  }
  const work = () => {
    const report = ask(project, {
      supposing: supposed(project, files),
      answer: (view) => ({
        places: changedPlaces(view, project.root, files),
        placed: placedRemarks(view, project.root, remarks, files),
      }),
    });
    const edits = readyBuffers(project, files);
    makeEdits(edits);
    noteEdit(project, title, edits);
    if (edits.length === 1) goOnTyping(edits[0], edits[0].buffer);
    return report;
  };
  runTask(
    work,
    ({ places, placed }) => {
      reportEdit(title, places, placed);
    },
    (reason) => {
      tellFailure(`${reason}, so nothing was edited`);
    },
  );
}
