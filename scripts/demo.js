// Opens Neovim on the example project. Without a terminal it makes a few jumps and prints them.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { prepareDemo } from "./demo/prepare.js";

const { neovim, args, cwd, env } = prepareDemo();
const rest =
  process.stdin.isTTY && process.stdout.isTTY
    ? ["+call search('findById')", "customers/src/main/java/com/example/shop/mapper/CustomerMapper.java"]
    : ["--headless", "-l", path.join(import.meta.dirname, "demo/tour.lua")];
process.exitCode = spawnSync(neovim, [...args, ...rest], { cwd, env, stdio: "inherit" }).status ?? 1;
