import fs from "node:fs";
import path from "node:path";
import { ensureNeovim } from "../setup/neovim.js";
import { isolatedEnvironment, root, temporaryFolder } from "../setup/system.js";

/** How to start Neovim on a throwaway copy of the example project. lua/ is committed, so nothing needs building. */
export function prepareDemo() {
  const neovim = ensureNeovim();
  const scratch = temporaryFolder();
  const cwd = path.join(scratch, "shop");
  fs.cpSync(path.join(root, "tests/example"), cwd, { recursive: true });
  // Makes the copy its own root, whatever lies above the temporary folder.
  fs.mkdirSync(path.join(cwd, ".git"));
  return {
    neovim,
    args: ["--clean", "-n", "-u", path.join(root, "scripts/demo/init.lua")],
    cwd,
    env: { ...isolatedEnvironment(scratch), MYBATIS_ROOT: root },
  };
}
