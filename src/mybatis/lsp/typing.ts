// Half-typed markup or SQL is no mistake yet.
import { capture } from "../base/text";
import type { Source } from "../parser/source";
import { ourGroup } from "../project/editor/augroup";
import type { Shown } from "../project/editor/columns";
import type { Finding } from "../query/severities";

const waiting = new LuaSet<number>();

function typingOffset(buffer: number, shown: Shown): number | undefined {
  const isTyping = ["i", "R"].includes(string.sub(vim.api.nvim_get_mode().mode, 1, 1));
  if (!isTyping || vim.api.nvim_get_current_buf() !== buffer) return undefined;
  const [line, column] = vim.api.nvim_win_get_cursor(0);
  return shown.offsetOf({ line, column: column + 1 });
}

/** Leaves out the faults of syntax that the user is still typing in, and calls `onLeave` once they may have left. */
export function withoutHalfTyped(
  buffer: number,
  source: Source,
  shown: Shown,
  findings: Finding[],
  onLeave: () => void,
): Finding[] {
  const offset = typingOffset(buffer, shown);
  const isHalfTyped = ({ constructs = [], code }: Finding) =>
    offset !== undefined &&
    constructs.some(({ from, to }) => {
      // Markup that is not whole runs on for as long as its line does.
      const rest = code === "malformed-xml" ? (capture(source.text, "^[^<\n]*", to) ?? "") : "";
      return from <= offset && offset <= to + rest.length;
    });
  const kept = findings.filter((finding) => !isHalfTyped(finding));
  if (kept.length < findings.length && !waiting.has(buffer)) {
    waiting.add(buffer);
    // CTRL-C leaves Insert mode without an InsertLeave.
    const id: number = vim.api.nvim_create_autocmd(["ModeChanged", "CursorMovedI"], {
      group: ourGroup(),
      desc: "Show the MyBatis diagnostics that were held back while typing",
      callback: () => {
        vim.api.nvim_del_autocmd(id);
        waiting.delete(buffer);
        onLeave();
      },
    });
  }
  return kept;
}
