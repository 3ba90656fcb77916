// Runs spec files side by side, each in a Neovim with folders of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { isolatedEnvironment, root, temporaryFolder } from "../setup/system.js";
import { outputOf } from "./compile.js";

/** A spec spends part of its time waiting for a child or a timer, so one more than the cores keeps them busy. */
const AT_ONCE = Number(process.env.JOBS) || os.availableParallelism() + 1;

const running = new Set();
let interruption;

async function runFile(neovim, tools, spec, scratch) {
  const tallyFile = path.join(scratch, "tally.json");
  const settingsFile = path.join(scratch, "settings.json");
  const env = { ...isolatedEnvironment(scratch), MYBATIS_TEST_SETTINGS: settingsFile };
  fs.writeFileSync(settingsFile, JSON.stringify({ ...tools, spec: outputOf(spec), tally: tallyFile }));
  // A file, and not a pipe, which a child left behind by a failed spec would hold open.
  const logFile = path.join(scratch, "output");
  const log = fs.openSync(logFile, "w");
  const runner = spawn(neovim, ["--clean", "-n", "--headless", "-l", "tests/support/busted/main.lua"], {
    cwd: root,
    env,
    stdio: ["ignore", log, log],
  });
  running.add(runner);
  const [status, signal] = await once(runner, "exit");
  running.delete(runner);
  fs.closeSync(log);

  const tally = fs.existsSync(tallyFile) ? JSON.parse(fs.readFileSync(tallyFile, "utf8")) : {};
  const result = { output: fs.readFileSync(logFile, "utf8"), passed: tally.passed ?? 0, failed: tally.failed ?? 0 };
  if (!tally.finished || (status !== 0 && result.failed === 0)) {
    result.output += `\nNeovim ended with ${signal ?? `status ${status}`} in: ${tally.running ?? spec}\n`;
    result.failed += 1;
  }
  return result;
}

/** Prints each file's report in the order of `specs`, and gives the totals. */
export async function runSpecs(neovim, tools, specs) {
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.on(signal, () => {
      interruption = signal;
      for (const runner of running) runner.kill("SIGKILL");
    });
  }
  const scratch = temporaryFolder();
  const results = [];
  const total = { passed: 0, failed: 0 };
  let [started, printed] = [0, 0];
  async function takeFiles() {
    while (started < specs.length && interruption === undefined) {
      const index = started++;
      results[index] = await runFile(neovim, tools, specs[index], path.join(scratch, `${index}`));
      for (; results[printed] !== undefined; printed++) {
        process.stdout.write(results[printed].output);
        total.passed += results[printed].passed;
        total.failed += results[printed].failed;
      }
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, takeFiles));
  if (printed < specs.length && total.failed === 0) total.failed = 1;
  return total;
}
