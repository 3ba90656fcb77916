// A swap file means that another Neovim, or one that crashed, may hold edits that the file lacks.
import { gather } from "../../base/lists";
import { pathIn } from "../../base/paths";
import { includes, matches, replaced } from "../../base/text";
import { realPathOfName } from "../../disk/files";

/** `swapfilelist()` gives paths that lead nowhere on Neovim 0.10, and takes "." for the working folder. */
function swapsOf(file: string): string[] {
  const name = `${vim.fs.basename(file)}.s`;
  return gather(vim.opt.directory.get(), (written) => {
    const folder = replaced(
      matches(`${written}/`, "^%./") ? pathIn(vim.fs.dirname(file), written) : written,
      "[/\\]+$",
      "",
    );
    const [listing] = vim.uv.fs_scandir(folder);
    const swaps: string[] = [];
    for (
      let entry = listing && vim.uv.fs_scandir_next(listing)[0];
      entry !== undefined && listing !== undefined;
      [entry] = vim.uv.fs_scandir_next(listing)
    )
      if (includes(entry, name)) swaps.push(pathIn(folder, entry));
    return swaps;
  });
}

/** Why a file, given by its real path, must not be edited. */
export function swapObstacleOf(file: string): string | undefined {
  for (const swap of swapsOf(file)) {
    const { fname = "", pid = 0, dirty } = vim.fn.swapinfo(swap);
    // Neovim itself deletes one that a crash left with no edits in it.
    if (fname === "" || pid === vim.uv.os_getpid() || (pid === 0 && dirty !== 1)) continue;
    if (realPathOfName(vim.fn.fnamemodify(fname, ":p")) !== file) continue;
    return pid === 0
      ? `has a swap file from a crash; recover or delete ${swap}`
      : `has a swap file from another Neovim (process ${pid}); close it there`;
  }
  return undefined;
}
