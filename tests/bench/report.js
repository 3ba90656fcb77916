// Prints each figure beside its limit and, where there is one, the goal beyond that.

const PAUSE = { limit: 50, goal: 16 };

let misses = 0;

function row(label, value, unit, { limit, goal } = {}) {
  const isMissed = value > limit;
  if (isMissed) misses++;
  const shown = value.toFixed(Number.isInteger(value) || value >= 100 ? 0 : value >= 10 ? 1 : 2);
  const bounds = [limit !== undefined && `limit ${limit}`, goal !== undefined && `goal ${goal}`].filter(Boolean);
  const cells = [label.padEnd(48), shown.padStart(7), unit.padEnd(3), bounds.join(", ").padEnd(20)];
  console.log(`  ${cells.join(" ")}${isMissed ? "MISSED" : ""}`.trimEnd());
}

export function printProject(title, figures) {
  const { files, megabytes, scan, read, cold, warm, check, names, kinds, unbound } = figures;
  console.log(`\n${title}: ${files} Java and XML files, ${megabytes.toFixed(1)} MB`);
  row("scan floor: list and stat every source", scan, "ms");
  row("read floor: that, and look at every byte", read, "ms");
  row("first jump with no snapshot", cold, "ms");
  row("  over the read floor", cold / read, "x", { limit: 2.5, goal: 1.2 });
  row("  longest pause", figures.coldPause, "ms", PAUSE);
  row("first jump with a snapshot", warm, "ms");
  row("  over the scan floor", warm / scan, "x", { limit: 1.5, goal: 1 });
  row("  longest pause", figures.warmPause, "ms", PAUSE);
  row("Lua heap after loading", figures.heap, "MB", { limit: 40, goal: 20 });
  row("a save", figures.save, "ms", { limit: 10, goal: 2 });
  row("  longest pause until the snapshot is rewritten", figures.savePause, "ms", PAUSE);
  row(`a jump, median of ${names} names of ${kinds} kinds`, figures.jumpMedian, "ms", { limit: 1, goal: 0.2 });
  row("  99th percentile", figures.jumpP99, "ms", { limit: 20, goal: 5 });
  if (unbound > 0) row("  names left out, as they lead nowhere", unbound, "");
  row("plugin/mybatis.lua at start-up", figures.startup, "ms", { limit: 1 });
  row("  modules that it loads", figures.modules, "", { limit: 0 });
  row("opening the first mapper", figures.open, "ms");
  row("mybatis-check", check, "ms");
  row("  over the first jump with no snapshot", check / cold, "x", { limit: 3 });
}

export function printGrowth(small, large) {
  const limit = Number((large.files / small.files).toFixed(1));
  console.log(`\nGrowth from ${small.files} to ${large.files} files`);
  row("scan floor", large.scan / small.scan, "x");
  row("read floor", large.read / small.read, "x");
  row("first jump with no snapshot", large.cold / small.cold, "x", { limit });
  row("first jump with a snapshot", large.warm / small.warm, "x", { limit });
  row("Lua heap after loading", large.heap / small.heap, "x", { limit });
  row("mybatis-check", large.check / small.check, "x", { limit });
}

export function printExtremes(figures) {
  console.log("\nExtremes, in the larger project");
  row(`a jump in a mapper of ${figures.longLines} lines`, figures.longJump, "ms");
  row("  longest pause", figures.longJumpPause, "ms", PAUSE);
  row("an edit there, until its diagnostic shows", figures.longEdit, "ms");
  row("  longest pause", figures.longEditPause, "ms", PAUSE);
  row(`the uses of a field id, in ${figures.usingFiles} mappers`, figures.uses, "ms");
  row("  longest pause", figures.usesPause, "ms", PAUSE);
  row(`completion after an edit, in ${figures.completionLines} lines`, figures.completion, "ms", { limit: 20 });
  row("  the first one", figures.firstCompletion, "ms", { limit: 20 });
}

export function printMisses() {
  console.log(`\nLimits missed: ${misses}`);
}
