import { includes, simpleName } from "../base/text";
import { characterAt } from "../base/units";
import type { Candidate } from "../features/completion/candidates";
import { ourGroup } from "../project/editor/augroup";
import { type Completion, completionAt } from "../query/completion";
import { originOf } from "../query/origin";
import { bufferOf, fromLsp, type PositionParams } from "./positions";

const ITEM_KINDS = {
  method: 2,
  attribute: 5,
  column: 5,
  variable: 6,
  class: 7,
  namespace: 9,
  property: 10,
  keyword: 14,
  tag: 14,
  id: 18,
  table: 22,
};
const FORMATS = { plainText: 1, snippet: 2 };

interface CompletionParams extends PositionParams {
  /** Completion plugins send it, and the 'omnifunc' of Neovim 0.10 does not. */
  context?: { triggerCharacter?: string };
}

/** What is local to the statement comes before what is far away. */
function rankOf({ name, kind, isLessLikely }: Candidate): number {
  if (isLessLikely === true) return 3;
  return kind === "variable" ? 0 : name.includes(".") ? 2 : 1;
}

/** The 'omnifunc' of Neovim 0.10 shows only what starts with the typed text, so the package is put in afterwards. */
function qualifyWhenDone(buffer: number): void {
  const qualify = () => {
    const { word = "", user_data } = vim.v.completed_item;
    const fullName =
      typeof user_data === "object" ? user_data.nvim?.lsp?.completion_item?.data?.mybatisFullName : undefined;
    const [line, column] = vim.api.nvim_win_get_cursor(0);
    if (fullName === undefined || !string.sub(vim.api.nvim_get_current_line(), 1, column).endsWith(word)) return;
    vim.api.nvim_buf_set_text(buffer, line - 1, column - word.length, line - 1, column, [fullName]);
    vim.api.nvim_win_set_cursor(0, [line, column - word.length + fullName.length]);
  };
  vim.api.nvim_clear_autocmds({ group: ourGroup(), buffer, event: "CompleteDone" });
  vim.api.nvim_create_autocmd("CompleteDone", {
    group: ourGroup(),
    buffer,
    desc: "Give a class its package",
    callback: qualify,
  });
}

export function completion(params: CompletionParams): { isIncomplete: boolean; items: unknown[] } {
  const buffer = bufferOf(params);
  const { line, character } = params.position;
  const position = fromLsp(buffer, params.position);
  const text = vim.api.nvim_buf_get_lines(buffer, line, line + 1, false)[0] ?? "";
  const { startColumn, candidates, replacesNext }: Completion = completionAt(
    originOf(buffer),
    position,
    params.context?.triggerCharacter,
  ) ?? {
    startColumn: 1,
    candidates: [],
  };
  const [start, typed] = [characterAt(text, startColumn), string.sub(text, startColumn, position.column - 1)];
  const isOldOmnifunc =
    params.context === undefined && vim.fn.has("nvim-0.11") === 0 && vim.api.nvim_get_mode().mode.startsWith("i");
  if (isOldOmnifunc) qualifyWhenDone(buffer);
  const items = candidates.map((candidate) => {
    const { name, kind, detail } = candidate;
    const isBySimpleName =
      kind === "class" && includes(name, ".") && !string.lower(name).startsWith(string.lower(typed));
    const filterText = isBySimpleName ? simpleName(name) : undefined;
    const isDeferred = isBySimpleName && isOldOmnifunc;
    const snippet = params.context === undefined ? undefined : candidate.snippet;
    const newText = snippet ?? (isDeferred ? filterText : (candidate.text ?? name));
    return {
      label: name,
      kind: ITEM_KINDS[kind],
      detail,
      filterText,
      sortText: `${rankOf(candidate)}${name}`,
      // Clients change edits in place, so each has a range of its own.
      textEdit: {
        range: {
          start: { line, character: start },
          end: { line, character: character + (replacesNext === true ? 1 : 0) },
        },
        newText,
      },
      insertTextFormat: snippet === undefined ? FORMATS.plainText : FORMATS.snippet,
      data: isDeferred ? { mybatisFullName: name } : undefined,
    };
  });
  // Lists of classes and of other namespaces depend on what is typed.
  const isIncomplete = candidates.some(({ kind }) => ["class", "id", "namespace", "keyword"].includes(kind));
  return { isIncomplete, items };
}
