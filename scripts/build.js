// Compiles src/ to lua/mybatis/. With --check it writes nothing, and fails when lua/ is stale.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import tstl from "typescript-to-lua";

const root = path.resolve(import.meta.dirname, "..");
const output = path.join(root, "lua");

/** All plugins share one module table, so the compiler's library moves under our name. */
function underOurName(file, code) {
  const isLibrary = path.basename(file) === "lualib_bundle.lua";
  return [
    isLibrary ? path.join(output, "mybatis", "lualib.lua") : path.resolve(file),
    code.replaceAll('require("lualib_bundle")', 'require("mybatis.lualib")'),
  ];
}

/** Modules of tight loops over bytes, and those that workers run on every file. */
const ALWAYS_COMPILED =
  /^(headless|base\/checksum|parser\/(bytes|lists|java\/lexer|xml\/legacy-tags)|index\/postings|disk\/(decoding|wide|packing)|parser\/archive\/.*)\.lua$/;
const COMPILED_IN_WORKERS = /^(lualib|base|parser|index\/(?!view|result-cache|mentions)|disk|project\/(batch|workers))/;

/**
 * LuaJIT cannot compile code that makes closures, and in a question that runs once it spends longer on trying than on
 * the answer. This turns it off for our own functions, and for nobody else's.
 */
function withoutJit(file, code) {
  const name = path.relative(path.join(output, "mybatis"), file).replaceAll(path.sep, "/");
  if (ALWAYS_COMPILED.test(name)) return [file, code];
  const condition = COMPILED_IN_WORKERS.test(name) ? 'jit and not package.loaded["mybatis.headless"]' : "jit";
  return [file, `if ${condition} then jit.off(true, true) end\n${code}`];
}

/** The Lua language server reads `---@param`, where the compiler writes `-- @param`. */
function withAnnotations(files) {
  const init = path.join(output, "mybatis", "init.lua");
  files.set(
    init,
    files
      .get(init)
      .replaceAll(/^-- (?=@)/gm, "---")
      .replaceAll(/^-- $/gm, "---"),
  );
  const annotations = fs.readFileSync(path.join(root, "types", "annotations.lua"), "utf8");
  return files.set(path.join(output, "mybatis", "annotations.lua"), annotations);
}

function compile() {
  const files = new Map();
  const { diagnostics } = tstl.transpileProject(path.join(root, "tsconfig.json"), {}, (file, code) =>
    files.set(...withoutJit(...underOurName(file, code))),
  );
  // Warnings fail the build too: one of them is that 0 and "" are true in Lua.
  if (diagnostics.length > 0) {
    const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => root, getNewLine: () => "\n" };
    console.error(ts.formatDiagnostics(diagnostics, host));
    process.exit(1);
  }
  return withAnnotations(files);
}

function filesOnDisk() {
  if (!fs.existsSync(output)) return [];
  return fs
    .readdirSync(output, { recursive: true })
    .map((name) => path.join(output, name))
    .filter((file) => fs.statSync(file).isFile());
}

const compiled = compile();
const obsolete = filesOnDisk().filter((file) => !compiled.has(file));
const changed = [...compiled.keys()].filter(
  (file) => !fs.existsSync(file) || fs.readFileSync(file, "utf8") !== compiled.get(file),
);

if (process.argv.includes("--check")) {
  const stale = [...obsolete, ...changed].map((file) => path.relative(root, file));
  if (stale.length > 0) {
    console.error(`lua/ is stale; run "npm run build" and commit the result:\n  ${stale.join("\n  ")}`);
    process.exit(1);
  }
} else {
  for (const file of obsolete) fs.rmSync(file);
  for (const file of changed) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, compiled.get(file));
  }
}
