import { characterAt } from "../base/units";
import { completionAt } from "../query/completion";
import { originOf } from "../query/origin";
import { bufferOf, fromLsp, type PositionParams } from "./positions";

const ITEM_KINDS = { method: 2, variable: 6, class: 7, namespace: 9, property: 10, keyword: 14, id: 18 };
const PLAIN_TEXT = 1;

export function completion(params: PositionParams): { isIncomplete: boolean; items: unknown[] } {
  const buffer = bufferOf(params);
  const { line, character } = params.position;
  const position = fromLsp(buffer, params.position);
  const text = vim.api.nvim_buf_get_lines(buffer, line, line + 1, false)[0] ?? "";
  const { startColumn, candidates } = completionAt(originOf(buffer), position) ?? { startColumn: 1, candidates: [] };
  const start = characterAt(text, startColumn);
  const items = candidates.map(({ name, kind, detail }) => ({
    label: name,
    kind: ITEM_KINDS[kind],
    detail,
    // What is local to the statement comes before what is far away.
    sortText: `${kind === "variable" ? 0 : name.includes(".") ? 2 : 1}${name}`,
    // Clients change edits in place, so each has a range of its own.
    textEdit: { range: { start: { line, character: start }, end: { line, character } }, newText: name },
    insertTextFormat: PLAIN_TEXT,
  }));
  // Lists of classes and of other namespaces depend on what is typed.
  const isIncomplete = candidates.some(({ kind }) => kind !== "property" && kind !== "variable" && kind !== "method");
  return { isIncomplete, items };
}
