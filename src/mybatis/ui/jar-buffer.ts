import { linesOf } from "../base/lines";
import { afterLast } from "../base/text";
import { sourceInJar } from "../disk/jars/jar-sources";
import { tell } from "./message";

/** Fills the buffer of a file in a jar. It cannot be changed or written. */
export function fill(buffer: number): void {
  const source = sourceInJar(vim.api.nvim_buf_get_name(buffer));
  const options = vim.bo[buffer];
  // A modeline in the text could make it modifiable again.
  options.modeline = false;
  [options.buftype, options.swapfile, options.modifiable, options.readonly] = ["nowrite", false, true, false];
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, linesOf(source));
  [options.modified, options.modifiable, options.readonly] = [false, false, true];
  if (source.skipped === undefined) options.filetype = source.java === undefined ? "xml" : "java";
  else tell(`${afterLast(source.path, "/")} cannot be read: ${source.skipped}`, vim.log.levels.WARN);
}
