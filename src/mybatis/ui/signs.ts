import { distinct } from "../base/lists";
import { defineHighlights } from "./highlights";

const namespace = vim.api.nvim_create_namespace("mybatis.signs");
/** Below those of diagnostics and of version control. */
const PRIORITY = 5;

export function showSigns(buffer: number, lines: number[], isJava: boolean): void {
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
  if (lines.length > 0) defineHighlights();
  for (const line of distinct(lines)) {
    const sign = { sign_text: isJava ? "→" : "←", sign_hl_group: "MyBatisSign", priority: PRIORITY };
    vim.api.nvim_buf_set_extmark(buffer, namespace, line - 1, 0, { ...sign, strict: false });
  }
}
