// npm test [-- PATTERN...]: sets up, builds, and runs the specs whose path holds a PATTERN.
// With --jvm it runs tests/jvm in place of tests/spec.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { ensureBusted } from "./setup/busted.js";
import { ensureGrammars } from "./setup/grammars.js";
import { ensureJvm } from "./setup/jvm.js";
import { findLuaRocks } from "./setup/luarocks.js";
import { ensureNeovim } from "./setup/neovim.js";
import { ensurePackages } from "./setup/packages.js";
import { ask, fail, isolatedEnvironment, root, temporaryFolder } from "./setup/system.js";
import { buildIfChanged } from "./test/build.js";
import { compileSpecs, outputOf } from "./test/compile.js";
import { filesIn } from "./test/files.js";

const needsJvm = process.argv.includes("--jvm");
const patterns = process.argv.slice(2).filter((argument) => argument !== "--jvm");
const folder = needsJvm ? "tests/jvm" : "tests/spec";
const specs = filesIn(folder).filter(
  (file) => file.endsWith("_spec.ts") && (patterns.length === 0 || patterns.some((part) => file.includes(part))),
);
if (specs.length === 0) fail(`No spec in ${folder} matches.\n0 passed, 0 failed`);

ensurePackages();
const neovim = ensureNeovim();
const scratch = temporaryFolder();
const settings = {
  ...ensureBusted(),
  root,
  grammars: ensureGrammars(),
  jvm: needsJvm ? ensureJvm() : undefined,
  luarocks: specs.some((file) => file.includes("/install/")) ? findLuaRocks() : undefined,
  specs: specs.map(outputOf),
  tally: path.join(scratch, "tally.json"),
};
buildIfChanged();
compileSpecs(specs);

console.log(ask(neovim, ["--version"]).split("\n")[0]);
const settingsFile = path.join(scratch, "settings.json");
fs.writeFileSync(settingsFile, JSON.stringify(settings));
const runner = spawn(neovim, ["--clean", "-n", "--headless", "-l", "tests/support/busted/main.lua"], {
  cwd: root,
  env: { ...isolatedEnvironment(scratch), MYBATIS_TEST_SETTINGS: settingsFile },
  stdio: ["ignore", "inherit", "inherit"],
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => runner.kill("SIGKILL"));
const [status, signal] = await once(runner, "exit");

// The last line is written here, so that it is there even when Neovim dies.
const tally = fs.existsSync(settings.tally) ? JSON.parse(fs.readFileSync(settings.tally, "utf8")) : {};
let { passed = 0, failed = 0 } = tally;
if (!tally.finished || (status !== 0 && failed === 0)) {
  console.log(`\nNeovim ended with ${signal ?? `status ${status}`} in: ${tally.running ?? "start-up"}`);
  failed += 1;
}
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
