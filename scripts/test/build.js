import { spawnSync } from "node:child_process";
import path from "node:path";
import { fail, root } from "../setup/system.js";
import { filesIn, fingerprint, read, write } from "./files.js";

export function buildIfChanged() {
  const stamp = "build/built";
  const state = () =>
    fingerprint([...filesIn("src", "types", "lua"), "package-lock.json", "tsconfig.json", "scripts/build.js"]);
  if (read(stamp) === state()) return;
  if (spawnSync(process.execPath, [path.join(root, "scripts/build.js")], { stdio: "inherit" }).status !== 0) {
    fail("The build failed.");
  }
  write(stamp, state());
}
