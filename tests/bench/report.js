// Prints each figure beside its limit and, where there is one, the goal beyond that. A limit holds on two shared cores
// with room to spare, so a miss is a slowdown. Those on times are worked out from the floors of the same run.

const PAUSE = { limit: 25, goal: 16 };
/** Starting workers and loading modules take this long in a project of any size. */
const [COLD_START, WARM_START, CHECK_START] = [200, 100, 2400];
/** How far the times of two runs may differ. */
const NOISE = 1.25;

let misses = 0;

function shown(value) {
  return value.toFixed(Number.isInteger(value) || value >= 100 ? 0 : value >= 10 ? 1 : 2);
}

/** `pick` gives the figure, so that it can be taken from the other version's too. */
function printer(figures) {
  return (label, pick, unit, { limit, goal } = {}) => {
    const value = pick(figures);
    const isMissed = value > limit;
    if (isMissed) misses++;
    const bounds = [limit !== undefined && `limit ${shown(limit)}`, goal !== undefined && `goal ${shown(goal)}`];
    const before = figures.before === undefined ? [] : [`was ${shown(pick(figures.before))}`.padEnd(10)];
    const cells = [label.padEnd(48), shown(value).padStart(7), unit.padEnd(3), ...before];
    console.log(
      `  ${cells.join(" ")} ${bounds.filter(Boolean).join(", ").padEnd(24)}${isMissed ? "MISSED" : ""}`.trimEnd(),
    );
  };
}

export function printProject(title, figures, starts = []) {
  const { files, megabytes, scan, read, names, kinds, unbound } = figures;
  const row = printer(figures);
  const slowest = { limit: read + 200, goal: read };
  console.log(`\n${title}: ${files} Java and XML files, ${megabytes.toFixed(1)} MB`);
  row("scan floor: list and stat every source", (f) => f.scan, "ms");
  row("read floor: that, and look at every byte", (f) => f.read, "ms");
  row("first jump with no snapshot", (f) => f.cold, "ms", { limit: 3 * read + COLD_START });
  row("  over the read floor", (f) => f.cold / f.read, "x", { goal: 2 });
  row("  longest pause", (f) => f.coldPause, "ms", PAUSE);
  row("first jump with a snapshot", (f) => f.warm, "ms", { limit: 1.3 * scan + WARM_START });
  row("  over the scan floor", (f) => f.warm / f.scan, "x", { goal: 1 });
  row("  longest pause", (f) => f.warmPause, "ms", PAUSE);
  row("Lua heap after loading", (f) => f.heap, "MB", { limit: 11 + files / 2000 });
  row("a save", (f) => f.save, "ms", { limit: 10, goal: 2 });
  row("  longest pause until the snapshot is rewritten", (f) => f.savePause, "ms", PAUSE);
  row(`a jump, median of ${names} names of ${kinds} kinds`, (f) => f.jumpMedian, "ms", { limit: 5, goal: 1 });
  row("  99th percentile", (f) => f.jumpP99, "ms", { limit: 0.15 * read + 16, goal: 16 });
  row("  the slowest with under 100 targets", (f) => f.slowestJump, "ms", slowest);
  for (const { label } of starts) row(`  ${label}`, (f) => f[label], "ms", slowest);
  row("  longest pause", (f) => f.jumpPause, "ms", PAUSE);
  if (unbound > 0) console.log(`  ${unbound} more names lead nowhere, and are left out`);
  row("plugin/mybatis.lua at start-up", (f) => f.startup, "ms", { limit: 1 });
  row("  modules that it loads", (f) => f.modules, "", { limit: 0 });
  row("opening the first mapper", (f) => f.open, "ms");
  row("mybatis-check", (f) => f.check, "ms", { limit: 7 * read + CHECK_START });
  row("  memory of all its processes", (f) => f.checkMemory, "MB");
}

export function printGrowth(small, large) {
  const limit = Number((large.files / small.files).toFixed(1));
  const row = printer({});
  console.log(`\nGrowth from ${small.files} to ${large.files} files`);
  const growth = (label, name, bounds) => row(label, () => large[name] / small[name], "x", bounds);
  growth("scan floor", "scan");
  growth("read floor", "read");
  // Where the larger project outgrows the machine's caches, even the floor grows faster than the files.
  const time = { limit: NOISE * Math.max(limit, large.read / small.read), goal: limit };
  growth("first jump with no snapshot", "cold", time);
  growth("first jump with a snapshot", "warm", time);
  growth("Lua heap after loading", "heap", { limit });
  growth("a jump, 99th percentile", "jumpP99", time);
  growth("mybatis-check", "check", time);
  if (small.checkMemory > 0) growth("  its memory", "checkMemory", { limit });
}

export function printExtremes(figures) {
  const row = printer(figures);
  console.log("\nExtremes, in the larger project");
  row(`a jump in a mapper of ${figures.longLines} lines`, (f) => f.longJump, "ms");
  row("  longest pause", (f) => f.longJumpPause, "ms", PAUSE);
  row("an edit there, until its diagnostic shows", (f) => f.longEdit, "ms", { limit: 250 });
  row("  longest pause", (f) => f.longEditPause, "ms", PAUSE);
  row("the same in a statement of 1,600 conditions", (f) => f.wideEdit, "ms");
  row("  longest pause", (f) => f.wideEditPause, "ms", PAUSE);
  row(`the uses of a field id, in ${figures.usingFiles} mappers`, (f) => f.uses, "ms", { goal: 1000 });
  row("  longest pause", (f) => f.usesPause, "ms", PAUSE);
  row("  largest Lua heap", (f) => f.usesHeap, "MB", { limit: 150 });
  row("the same in the selector: its first rows", (f) => f.firstRows, "ms", { limit: 200 });
  row("  all rows", (f) => f.allRows, "ms", { goal: 1000 });
  row("  longest pause", (f) => f.rowsPause, "ms", PAUSE);
  row("  largest Lua heap", (f) => f.rowsHeap, "MB", { limit: 150 });
  row(`completion after an edit, in ${figures.completionLines} lines`, (f) => f.completion, "ms", { limit: 20 });
  row("  the first one", (f) => f.firstCompletion, "ms", { limit: 40, goal: 20 });
}

export function printSchema(figures) {
  const row = printer(figures);
  console.log(`\nIts schema: ${figures.scripts} scripts, ${figures.scriptMegabytes.toFixed(0)} MB`);
  row("read floor: look at every byte of them", (f) => f.scriptRead, "ms");
  row("the first jump to a column", (f) => f.firstColumn, "ms", { limit: 2 * figures.scriptRead });
  row("  longest pause", (f) => f.firstColumnPause, "ms", PAUSE);
  row("Lua heap after that", (f) => f.schemaHeap, "MB");
  row("later ones, each to a new table, median", (f) => f.laterColumn, "ms", { limit: 3 });
  row(`completion of ${figures.tables} tables`, (f) => f.tableCompletion, "ms", { limit: 20 });
  row("completion of a table's columns", (f) => f.columnCompletion, "ms", { limit: 20 });
}

export function printMisses() {
  console.log(`\nLimits missed: ${misses}`);
  if (misses > 0) process.exitCode = 1;
}
