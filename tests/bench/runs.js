// Runs each step of steps.lua in a fresh Neovim, several times, and takes medians.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ask, isolatedEnvironment, root, run, temporaryFolder } from "../../scripts/setup/system.js";

function medians(samples) {
  const median = (name) => samples.map((sample) => sample[name]).sort((a, b) => a - b)[samples.length >> 1];
  return Object.fromEntries(Object.keys(samples[0]).map((name) => [name, median(name)]));
}

/** `other` is the folder of another version of the plugin. The two take turns, so that both meet the same load. */
export function createBench(neovim, { runs, profile, other }) {
  const scratch = temporaryFolder();
  const env = { ...isolatedEnvironment(scratch), NVIM_BIN: neovim };
  const [orderFile, resultFile] = ["order.json", "result.json"].map((name) => path.join(scratch, name));

  function step(name, order) {
    fs.writeFileSync(orderFile, JSON.stringify({ plugin: root, ...order, profile, resultFile }));
    const script = path.join(import.meta.dirname, "main.lua");
    const args = ["--clean", "-n", "--headless", "-l", script, name, orderFile];
    process.stdout.write(run(neovim, args, { cwd: order.project, env }));
    return JSON.parse(fs.readFileSync(resultFile, "utf8"));
  }

  const steps = (names, order) => Object.assign({}, ...names.map((name) => step(name, order)));

  function repeated(measure) {
    const plugins = other === undefined ? [root] : [root, other];
    const rounds = Array.from({ length: runs }, () => plugins.map(measure));
    const [own, before] = plugins.map((_, index) => medians(rounds.map((round) => round[index])));
    return { ...own, before };
  }

  /** Each of the `starts` is timed as the second jump of a Neovim of its own. */
  function measureProject(project, wanted = []) {
    const { names, unbound, starts } = step("sample", { project, starts: wanted });
    const first = names.find(({ kind }) => kind === "placeholder") ?? names[0];
    const figures = repeated((plugin) => {
      const order = { plugin, project, names, first };
      fs.rmSync(path.join(project, ".nvim_mybatis"), { recursive: true, force: true });
      const all = steps(["floor", "check", "cold", "warm", "jumps"], order);
      for (const start of Object.values(starts)) {
        const { jumpMedian, jumpPause } = step("jumps", { ...order, names: [start] });
        Object.assign(all, { [start.kind]: jumpMedian, jumpPause: Math.max(all.jumpPause, jumpPause) });
      }
      return all;
    });
    return { ...figures, unbound, names: names.length, kinds: new Set(names.map(({ kind }) => kind)).size };
  }

  function measureExtremes(project, places) {
    return repeated((plugin) =>
      steps(["long_mapper", "wide_statement", "uses", "first_rows", "completion"], { plugin, project, ...places }),
    );
  }

  /** No other version need know the schema. */
  function measureSchema(project, places) {
    return medians(Array.from({ length: runs }, () => steps(["script_floor", "schema"], { project, ...places })));
  }

  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? os.arch()}`;
  const description = `${ask(neovim, ["--version"]).split("\n")[0]}, ${machine}, median of ${runs}`;
  return { description, measureProject, measureExtremes, measureSchema };
}
