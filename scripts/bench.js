// npm run bench [-- [--runs N] [--profile] [--against COMMIT] [FOLDER]]:
// times the plugin on a copy of a project, or on generated ones.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { addLargeMappers, generateProject, SHAPES } from "../tests/bench/generate.js";
import { printExtremes, printGrowth, printMisses, printProject, printSchema } from "../tests/bench/report.js";
import { createBench } from "../tests/bench/runs.js";
import { addLedgers, addScripts } from "../tests/bench/scripts.js";
import { ensureNeovim } from "./setup/neovim.js";
import { ensurePackages } from "./setup/packages.js";
import { fail, root, run, temporaryFolder } from "./setup/system.js";
import { buildIfChanged } from "./test/build.js";

const USAGE = "Usage: npm run bench [-- [--runs N] [--profile] [--against COMMIT] [FOLDER]]";
const SIZES = [5_000, 50_000];

function parseCall() {
  const options = {
    runs: { type: "string", default: "3" },
    profile: { type: "boolean", default: false },
    against: { type: "string" },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length > 1 || !/^[1-9]\d*$/.test(values.runs)) fail(USAGE);
    // npm runs scripts in the checkout, and keeps the caller's folder in INIT_CWD.
    const folder = positionals[0] && path.resolve(process.env.INIT_CWD ?? ".", positionals[0]);
    if (folder && !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) fail(`${folder} is not a folder.`);
    return { runs: Number(values.runs), profile: values.profile, against: values.against, folder };
  } catch (error) {
    return fail(`${error.message}\n${USAGE}`);
  }
}

/** The empty .git makes it a root of its own, whatever lies above the temporary folder. */
function emptyProject() {
  const project = temporaryFolder();
  fs.mkdirSync(path.join(project, ".git"));
  return project;
}

/** The runs save a file and write a snapshot, so they never touch the original. */
function copyOf(folder) {
  const [original, copy] = [fs.realpathSync(folder), emptyProject()];
  const filter = (file) => file === original || !/^(\..*|node_modules)$/.test(path.basename(file));
  fs.cpSync(original, copy, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true, filter });
  return copy;
}

function checkoutOf(commit) {
  const folder = temporaryFolder();
  const archive = path.join(folder, "plugin.tar");
  run("git", ["archive", "--output", archive, "--end-of-options", commit, "bin", "lua", "plugin"], { cwd: root });
  run("tar", ["-xf", archive], { cwd: folder });
  return folder;
}

function measureGenerated(size, shape, project = emptyProject()) {
  generateProject(project, size, shape);
  const figures = bench.measureProject(project, shape?.starts);
  const isSound = figures.unbound <= (shape?.unbound ?? 0) && figures.checkStatus === 0;
  if (!isSound) fail("A name of the generated project binds to nothing.");
  printProject(shape?.title ?? "Generated project", figures, shape?.starts);
  return { project, figures };
}

function measureScripts() {
  const project = emptyProject();
  addScripts(project);
  measureGenerated(SIZES[0], { title: "Beside 150 MB of SQL scripts" }, project);
  printSchema(bench.measureSchema(project, addLedgers(project)));
}

const { folder, against, ...options } = parseCall();
ensurePackages();
const bench = createBench(ensureNeovim(), { ...options, other: against && checkoutOf(against) });
buildIfChanged();
console.log(bench.description);

if (folder) printProject(folder, bench.measureProject(copyOf(folder)));
else {
  for (const shape of Object.values(SHAPES)) measureGenerated(shape.size, shape);
  measureScripts();
  const [small, large] = SIZES.map((size) => measureGenerated(size));
  printGrowth(small.figures, large.figures);
  printExtremes(bench.measureExtremes(large.project, addLargeMappers(large.project)));
}
printMisses();
