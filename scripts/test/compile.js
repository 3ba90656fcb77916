// Compiles specs to build/. They see the types of src/, but at run time they load the committed lua/.
import { createRequire, SourceMap } from "node:module";
import path from "node:path";
import { fail, root } from "../setup/system.js";
import { filesIn, fingerprint, read, write } from "./files.js";

const require = createRequire(import.meta.url);

/** busted gives its globals to spec files only. This gives them to the modules that those import. */
const BUSTED_NAMES = ["assert", "describe", "it", "before_each", "after_each"];
const PRELUDE = `local ${BUSTED_NAMES.join(", ")} = ${BUSTED_NAMES.map((name) => `require("busted").${name}`).join(", ")};`;

export function outputOf(source) {
  return `build/${source.replace(/\.ts$/, ".lua")}`;
}

function moduleName(importer, specifier) {
  return path.posix
    .join(path.posix.dirname(importer), specifier)
    .replace(/^src\//, "")
    .replace(/^mybatis\/init$/, "mybatis")
    .replaceAll("/", ".");
}

/** The TypeScript line of each Lua line, so that failures point at the source. */
function sourceLines({ code, sourceMap }) {
  const map = new SourceMap(JSON.parse(sourceMap));
  return code.split("\n").map((line, index) => (map.findEntry(index, line.length).originalLine ?? 0) + 1);
}

/** The compiler's whole library, with the plugin's symbols: else a spec could not iterate the plugin's Map or Set. */
function library() {
  const bundle = read("node_modules/typescript-to-lua/dist/lualib/universal/lualib_bundle.lua");
  const symbols = /^(\s*(?:local )?Symbol = )\{/m;
  if (!symbols.test(bundle)) fail("The compiler's library no longer defines Symbol where compile.js expects it.");
  return bundle.replace(symbols, '$1require("tests.support.busted.symbols") or {');
}

function transpile(sources) {
  const ts = require("typescript");
  const tstl = require("typescript-to-lua");
  const { options, fileNames } = tstl.parseConfigFileWithSystem(path.join(root, "tests/tsconfig.json"));
  const paths = sources.map((source) => path.join(root, source));
  const declarations = fileNames.filter((file) => file.endsWith(".d.ts"));
  const program = ts.createProgram([...declarations, ...paths], { ...options, noEmit: false, sourceMap: true });
  const sourceFiles = paths.map((file) => program.getSourceFile(file));
  const { diagnostics, transpiledFiles } = tstl.getProgramTranspileResult(ts.sys, () => {}, { program, sourceFiles });

  // Types are not checked. What counts is bad syntax, and whatever has no translation to Lua.
  const errors = [...sourceFiles.flatMap((file) => program.getSyntacticDiagnostics(file)), ...diagnostics].filter(
    ({ category }) => category === ts.DiagnosticCategory.Error,
  );
  if (errors.length > 0) {
    const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => root, getNewLine: () => "\n" };
    fail(ts.formatDiagnostics(errors, host));
  }
  return transpiledFiles;
}

/** Compiles the given specs and every module of tests/ that is not a spec, unless nothing has changed for them. */
export function compileSpecs(specs) {
  const shared = filesIn("tests").filter((file) => file.endsWith(".ts") && !file.endsWith("_spec.ts"));
  const settings = ["package-lock.json", "tsconfig.json", "tests/tsconfig.json", "scripts/test/compile.js"];
  const common = fingerprint([...filesIn("src", "types"), ...shared, ...settings]);
  const stampOf = (source) => `\n-- ${common} ${fingerprint([source])}\n`;
  const stale = [...shared, ...specs].filter(
    (source) => !source.endsWith(".d.ts") && !read(outputOf(source))?.endsWith(stampOf(source)),
  );
  if (stale.length === 0) return;

  write("build/lualib_bundle.lua", library());
  for (const file of transpile(stale)) {
    const source = path.relative(root, file.fileName);
    const code = file.code.replace(/\brequire\("(\.[^"]*)"\)/g, (_, to) => `require("${moduleName(source, to)}")`);
    write(`${outputOf(source)}.lines`, JSON.stringify(sourceLines(file)));
    write(outputOf(source), (specs.includes(source) ? "" : PRELUDE) + code + stampOf(source));
  }
}
