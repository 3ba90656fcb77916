// Has jdtls work out the Java side of a rename. We take from its answer only the words that change.
import { fail } from "../base/failure";
import { lineAt } from "../base/lines";
import { gather } from "../base/lists";
import { breatheDeeply } from "../base/pacing";
import { pathIn } from "../base/paths";
import { slice } from "../base/span";
import { afterLast, wordsIn } from "../base/text";
import { characterAt, columnAt } from "../base/units";
import { realPath, relativeTo } from "../disk/files";
import type { Change } from "../features/changes";
import { placeOf, type Plan } from "../features/rename/plan";
import type { Source } from "../parser/source";
import { ask } from "../project/asking";
import { overlayOf } from "../project/editor/buffers";
import { asShown, type Shown } from "../project/editor/columns";
import { askJdtls, jdtlsClient } from "../project/editor/jdtls";
import { fileOf } from "../project/editor/registry";
import type { Project } from "../project/project";
import { isSameTarget } from "../resolver/binding";
import { readyBuffers } from "./editing";
import { listed } from "./jdtls";

const PATIENCE_MILLISECONDS = 120000;

/** jdtls reads a file from disk unless its buffer is attached. */
export function shareWithJdtls(client: LspClient, buffer: number): void {
  const isJava = fileOf(buffer)?.endsWith(".java") === true;
  if (isJava && jdtlsClient(buffer) === undefined) vim.lsp.buf_attach_client(buffer, client.id);
}

function paramsFor({ root }: Project, client: LspClient, { source, from }: Change): object {
  const shown = asShown(root, source);
  const { line, column } = shown.positionOf(from);
  const position = { line: line - 1, character: characterAt(lineAt(shown, line), column, client.offset_encoding) };
  return { textDocument: { uri: vim.uri_from_fname(pathIn(root, source.path)) }, position };
}

function pathOf({ root }: Project, uri: string): string | undefined {
  return uri.startsWith("file:") ? relativeTo(root, realPath(vim.uri_to_fname(uri))) : undefined;
}

/** jdtls replaces all from a file's first use to its last. Undefined where more differs than the names. */
function changedWords(
  plan: Plan,
  client: LspClient,
  source: Source,
  shown: Shown,
  { range, newText }: LspTextEdit,
): Change[] | undefined {
  const offsetOf = ({ line, character }: LspPosition) =>
    shown.offsetOf({ line: line + 1, column: columnAt(lineAt(shown, line + 1), character, client.offset_encoding) });
  const span = { from: offsetOf(range.start), to: offsetOf(range.end) };
  const [before, after] = [wordsIn(slice(source.text, span), span.from), wordsIn(newText, 1)];
  if (before.length !== after.length || before.length === 0) return undefined;
  const changes: Change[] = [];
  for (const index of $range(0, before.length - 1)) {
    const [{ name, from, to }, text] = [before[index], after[index].name];
    if (name === text) continue;
    if (plan.spellings.get(name) !== text) return undefined;
    changes.push({ source, from, to, text });
  }
  return changes;
}

function editsByUri({ changes = {}, documentChanges = [] }: LspWorkspaceEdit): [string, LspTextEdit[]][] {
  const versioned = gather(documentChanges, ({ textDocument, edits = [] }): [string, LspTextEdit[]][] =>
    textDocument === undefined ? [] : [[textDocument.uri, edits]],
  );
  return versioned.length > 0 ? versioned : Object.entries(changes);
}

function renameOne(project: Project, client: LspClient, plan: Plan, declaration: Change, isRetry = false): Change[] {
  const params = { ...paramsFor(project, client, declaration), newName: declaration.text };
  const { result, failure } = askJdtls(client, "textDocument/rename", params, PATIENCE_MILLISECONDS);
  if (failure !== undefined) fail(`jdtls refuses: ${failure}`);
  const files = editsByUri(type(result) === "table" ? (result as LspWorkspaceEdit) : {}).map(([uri, edits]) => ({
    path: pathOf(project, uri) ?? fail(`${afterLast(uri, "/")} uses it, and is not in the project`),
    edits,
  }));
  const sources = ask(project, {
    answer: (view) => files.map(({ path }) => view.textAt(path) ?? fail(`${path} cannot be read`)),
  });
  const misread: Source[] = [];
  const changes: Change[] = [];
  files.forEach(({ edits }, index) => {
    breatheDeeply();
    const [source, shown] = [sources[index], asShown(project.root, sources[index])];
    for (const edit of edits) {
      const words = changedWords(plan, client, source, shown, edit);
      if (words === undefined) misread.push(source);
      for (const word of words ?? []) changes.push(word);
    }
  });
  if (misread.length > 0 && isRetry)
    fail(`jdtls would change more than the name in ${afterLast(misread[0].path, "/")}`);
  if (misread.length === 0) return changes;
  // It may have an older text of those files, or decode them otherwise.
  for (const { buffer } of readyBuffers(
    project,
    misread.map((source) => ({ source, changes: [] })),
  ))
    shareWithJdtls(client, buffer);
  return renameOne(project, client, plan, declaration, true);
}

function leadsToDeclarations(project: Project, client: LspClient, plan: Plan, call: Change): boolean {
  const { result } = askJdtls(
    client,
    "textDocument/definition",
    paramsFor(project, client, call),
    PATIENCE_MILLISECONDS,
  );
  const [first] = listed(result) as Partial<LspLocation & LspLocationLink>[];
  const uri =
    first?.uri ?? first?.targetUri ?? fail(`${placeOf(call)} may call its accessor; does jdtls run with Lombok?`);
  return plan.declarations.some(({ source }) => source.path === pathOf(project, uri));
}

/** Call it in a task. */
export function javaChanges(project: Project, client: LspClient, plan: Plan): Change[] {
  for (const { bufnr } of vim.fn.getbufinfo({ bufmodified: 1 }))
    if (overlayOf(project, bufnr) !== undefined) shareWithJdtls(client, bufnr);
  let changes: Change[] = [];
  const isDone = (wanted: Change) => changes.some((change) => isSameTarget(change, wanted));
  for (const declaration of plan.declarations) {
    if (!isDone(declaration)) changes = changes.concat(renameOne(project, client, plan, declaration));
    if (!isDone(declaration)) fail(`jdtls does not rename ${placeOf(declaration)}; it may still be starting`);
  }
  return changes.concat(
    plan.possibleCalls.filter((call) => !isDone(call) && leadsToDeclarations(project, client, plan, call)),
  );
}
