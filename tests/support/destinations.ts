import { type Child, type ChildOptions, startChild } from "./child";
import { createProject, type Project } from "./project";

/** A destination, less what can be read from its file. */
export interface Spot {
  path: string;
  lnum: number;
  col?: number;
  length?: number;
  module?: string;
  note?: string;
  within?: string;
}

/** Gives the child a Lua function `destination(spot)`, so that the UI can be driven without a resolver. */
const DEFINE_DESTINATION = `
  local root, files = ..., {}
  function _G.destination(spot)
    local filename = root .. "/" .. spot.path
    files[filename] = files[filename] or (vim.uv.fs_stat(filename) and vim.fn.readfile(filename) or {})
    local lines = files[filename]
    return vim.tbl_extend("keep", spot, {
      filename = filename, col = 1, length = 1, module = "",
      text = vim.trim(lines[spot.lnum] or ""),
      textCol = (lines[spot.lnum] or ""):find("%S") or 1,
      lines = function() return lines end,
    })
  end
`;

/** A child whose cursor is on line 2, column 3 of Origin.java, in a project with these files as well. */
export function startAtOrigin(
  files: Record<string, string>,
  options?: ChildOptions,
): { child: Child; project: Project } {
  const project = createProject({ "Origin.java": "class Origin {\n  int id;\n}\n", ...files });
  const child = startChild({ ...options, cwd: project.root });
  child.lua(DEFINE_DESTINATION, project.root);
  child.input(":edit Origin.java<CR>:call cursor(2, 3) | clearjumps<CR>");
  return { child, project };
}

export const ORIGIN = "Origin.java:2:3";

/** The cursor, as `path:line:column`. */
export function position(child: Child): string {
  return child.lua(`return ("%s:%d:%d"):format(vim.fn.expand("%:."), vim.fn.line("."), vim.fn.col("."))`);
}

/** Runs Lua as a mapping would, with its messages and errors on the screen. */
export function runAsTyped(child: Child, code: string, ...args: unknown[]): void {
  child.lua(`local code, args = ...; _G.typed = function() loadstring(code)(unpack(args)) end`, code, args);
  child.input("<Cmd>lua typed()<CR>");
}

export function lastLine(child: Child): string {
  const screen = child.screen();
  return screen[screen.length - 1];
}
