// npm test [-- PATTERN...]: sets up, builds, and runs the specs whose path holds a PATTERN.
// With --jvm it runs tests/jvm in place of tests/spec.
import { ensureBusted } from "./setup/busted.js";
import { ensureGrammars } from "./setup/grammars.js";
import { ensureJvm } from "./setup/jvm.js";
import { findLuaRocks } from "./setup/luarocks.js";
import { ensureNeovim } from "./setup/neovim.js";
import { ensurePackages } from "./setup/packages.js";
import { ask, fail, root } from "./setup/system.js";
import { buildIfChanged } from "./test/build.js";
import { compileSpecs } from "./test/compile.js";
import { filesIn } from "./test/files.js";
import { runSpecs } from "./test/run.js";

const needsJvm = process.argv.includes("--jvm");
const patterns = process.argv.slice(2).filter((argument) => argument !== "--jvm");
const folder = needsJvm ? "tests/jvm" : "tests/spec";
const specs = filesIn(folder).filter(
  (file) => file.endsWith("_spec.ts") && (patterns.length === 0 || patterns.some((part) => file.includes(part))),
);
if (specs.length === 0) fail(`No spec in ${folder} matches.\n0 passed, 0 failed`);

ensurePackages();
const neovim = ensureNeovim();
const tools = {
  ...ensureBusted(),
  root,
  grammars: ensureGrammars(),
  jvm: needsJvm ? ensureJvm() : undefined,
  luarocks: specs.some((file) => file.includes("/install/")) ? findLuaRocks() : undefined,
};
buildIfChanged();
compileSpecs(specs);

console.log(ask(neovim, ["--version"]).split("\n")[0]);
const { passed, failed } = await runSpecs(neovim, tools, specs);
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
