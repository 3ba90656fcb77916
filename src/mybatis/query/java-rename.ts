// Has jdtls work out the Java side of a rename. We take from its answer only the words that change.
import { fail } from "../base/failure";
import { lineAt } from "../base/lines";
import { distinct, gather } from "../base/lists";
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
import { asShown, type Shown } from "../project/editor/columns";
import { askJdtls, NO_ANSWER } from "../project/editor/jdtls";
import type { Project } from "../project/project";
import { readyBuffers } from "./editing";
import { listed } from "./jdtls";
import { shareWithJdtls, syncJdtls } from "./jdtls-sync";

const PATIENCE_SECONDS = 30;

function request(client: LspClient, method: string, params: object): { result?: unknown; failure?: string } {
  const answer = askJdtls(client, method, params, PATIENCE_SECONDS * 1000);
  if (answer.failure === NO_ANSWER)
    fail(`jdtls gave no answer in ${PATIENCE_SECONDS} s, so nothing was renamed; try again when it is less busy`);
  return answer;
}

export interface Place {
  source: Source;
  from: number;
}

function offsetIn(client: LspClient, shown: Shown, { line, character }: LspPosition): number {
  return shown.offsetOf({
    line: line + 1,
    column: columnAt(lineAt(shown, line + 1), character, client.offset_encoding),
  });
}

function paramsFor({ root }: Project, client: LspClient, { source, from }: Place): object {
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
  const span = { from: offsetIn(client, shown, range.start), to: offsetIn(client, shown, range.end) };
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
  const { result, failure } = request(client, "textDocument/rename", params);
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
  shareFiles(project, client, misread);
  return renameOne(project, client, plan, declaration, true);
}

function shareFiles(project: Project, client: LspClient, sources: Source[]): void {
  const files = distinct(sources, ({ path }) => path).map((source) => ({ source, changes: [] }));
  for (const { buffer } of readyBuffers(project, files)) shareWithJdtls(client, buffer);
}

/** Where jdtls says that a word is declared: "elsewhere" for a library, and undefined where it does not know. Call it in a task. */
export function declarationFor(project: Project, client: LspClient, word: Place): Place | "elsewhere" | undefined {
  const { result } = request(client, "textDocument/definition", paramsFor(project, client, word));
  const { uri, range, targetUri, targetSelectionRange } = (listed(result)[0] ?? {}) as Partial<
    LspLocation & LspLocationLink
  >;
  const start = (range ?? targetSelectionRange)?.start;
  if (start === undefined) return undefined;
  const path = pathOf(project, uri ?? targetUri ?? "");
  const source =
    path === word.source.path
      ? word.source
      : path === undefined
        ? undefined
        : ask(project, { answer: (view) => view.sourceAt(path) });
  return source === undefined ? "elsewhere" : { source, from: offsetIn(client, asShown(project.root, source), start) };
}

function keyOf({ source, from }: Place): string {
  return `${from} ${source.path}`;
}

function renameAll(project: Project, client: LspClient, plan: Plan): { changes: Change[]; lacking: Change[] } {
  const [changes, done] = [[] as Change[], new LuaSet<string>()];
  const isLeft = (wanted: Change) => !done.has(keyOf(wanted));
  for (const declaration of plan.declarations) {
    for (const change of isLeft(declaration) ? renameOne(project, client, plan, declaration) : []) {
      changes.push(change);
      done.add(keyOf(change));
    }
    if (isLeft(declaration)) return { changes, lacking: [declaration] };
  }
  const declared = plan.declarations.map((each) => keyOf(each));
  // What we take for a use may be one of an overload, which only the arguments tell.
  const lacking = plan.javaUses.filter((use) => {
    const place = isLeft(use) ? declarationFor(project, client, use) : "elsewhere";
    return place === undefined || (place !== "elsewhere" && declared.includes(keyOf(place)));
  });
  for (const call of plan.possibleCalls.filter((each) => isLeft(each))) {
    const place =
      declarationFor(project, client, call) ??
      fail(`${placeOf(call)} may call its accessor; does jdtls run with Lombok?`);
    if (place !== "elsewhere" && plan.declarations.some(({ source }) => source.path === place.source.path))
      changes.push(call);
  }
  return { changes, lacking };
}

/** Call it in a task. */
export function javaChanges(project: Project, client: LspClient, plan: Plan): Change[] {
  syncJdtls(project, client);
  const first = renameAll(project, client, plan);
  if (first.lacking.length === 0) return first.changes;
  shareFiles(
    project,
    client,
    first.lacking.map(({ source }) => source),
  );
  const { changes, lacking } = renameAll(project, client, plan);
  if (lacking.length === 0) return changes;
  const cause = "it may still be importing the project, or the file may lie outside what it builds";
  return fail(`nothing was renamed, since jdtls would leave out ${placeOf(lacking[0])}; ${cause}`);
}
