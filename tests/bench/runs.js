// Runs each step of steps.lua in a fresh Neovim, several times, and takes medians.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ask, fail, isolatedEnvironment, root, run, temporaryFolder } from "../../scripts/setup/system.js";

function medians(samples) {
  const median = (name) => samples.map((sample) => sample[name]).sort((a, b) => a - b)[samples.length >> 1];
  return Object.fromEntries(Object.keys(samples[0]).map((name) => [name, median(name)]));
}

export function createBench(neovim, { runs, profile }) {
  const scratch = temporaryFolder();
  const env = { ...isolatedEnvironment(scratch), NVIM_BIN: neovim };
  const [orderFile, resultFile] = ["order.json", "result.json"].map((name) => path.join(scratch, name));
  const repeated = (measure) => medians(Array.from({ length: runs }, measure));

  function step(name, order) {
    fs.writeFileSync(orderFile, JSON.stringify({ ...order, plugin: root, profile, resultFile }));
    const script = path.join(import.meta.dirname, "main.lua");
    const args = ["--clean", "-n", "--headless", "-l", script, name, orderFile];
    process.stdout.write(run(neovim, args, { cwd: order.project, env }));
    return JSON.parse(fs.readFileSync(resultFile, "utf8"));
  }

  function check(project) {
    const started = performance.now();
    const { status, stderr } = spawnSync(path.join(root, "bin/mybatis-check"), [project], {
      env,
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (status !== 0 && status !== 1) fail(`mybatis-check failed:\n${stderr}`);
    return { check: performance.now() - started, checkStatus: status };
  }

  function measureProject(project) {
    const { names, unbound } = step("sample", { project });
    const order = { project, names, first: names.find(({ kind }) => kind === "placeholder") ?? names[0] };
    const figures = repeated(() => {
      fs.rmSync(path.join(project, ".nvim_mybatis"), { recursive: true, force: true });
      const floor = step("floor", order);
      return Object.assign(floor, check(project), ...["cold", "warm", "jumps"].map((name) => step(name, order)));
    });
    return { ...figures, unbound, names: names.length, kinds: new Set(names.map(({ kind }) => kind)).size };
  }

  function measureExtremes(project, places) {
    const order = { project, ...places };
    return repeated(() => Object.assign({}, ...["long_mapper", "uses", "completion"].map((name) => step(name, order))));
  }

  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? os.arch()}`;
  const description = `${ask(neovim, ["--version"]).split("\n")[0]}, ${machine}, median of ${runs}`;
  return { description, measureProject, measureExtremes };
}
