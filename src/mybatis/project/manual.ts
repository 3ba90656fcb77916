// Where the page of the diagnostic codes is.
import { pathIn } from "../base/paths";
import { capture, replaced } from "../base/text";
import { kindAt, readWhole, realPath } from "../disk/files";

const PAGE = "docs/diagnostics.md";
const IN_ROCKS = "lib/luarocks/rocks-5.1/nvim-mybatis/scm-1";
const MODULES = replaced(realPath(string.sub(debug.getinfo(1, "S")?.source ?? "", 2)), "\\", "/");

/** A rock keeps its docs apart from its modules. */
function pluginFolder(): string | undefined {
  const folders = [
    capture(MODULES, "^(.*)/lua/mybatis/") ?? "",
    `${capture(MODULES, "^(.*)/share/lua/5.1/") ?? ""}/${IN_ROCKS}`,
  ];
  return folders.find((folder) => kindAt(pathIn(folder, PAGE)) === "file");
}

/** These forges show a file at the same kind of address. One with a password in it is never taken. */
function pageOnForge(folder: string): string | undefined {
  const config = readWhole(pathIn(folder, ".git/config")) ?? "";
  const address = capture(config, '%[remote "origin"%]%s*url = (https://git%l+%.com/[%w_./-]+)');
  return address === undefined ? undefined : `${replaced(address, "%.git$", "")}/blob/HEAD/${PAGE}`;
}

let page: string | false | undefined;

/** On the forge that the plugin was cloned from, else on disk. */
export function addressOfCode(code: string): string | undefined {
  if (page === undefined) {
    const folder = pluginFolder();
    page = folder !== undefined && (pageOnForge(folder) ?? vim.uri_from_fname(pathIn(folder, PAGE)));
  }
  return page === false ? undefined : `${page}#${code}`;
}
