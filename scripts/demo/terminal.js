import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ensureProgram } from "../setup/apt.js";
import { ask, fail, run, temporaryFolder } from "../setup/system.js";

const PATIENCE_MS = 30_000;

/** Runs a command in a tmux server of its own, which ends with this process. */
export function startTerminal(command, { columns, lines, cwd, env }) {
  const tmux = ensureProgram("tmux", ["tmux"]);
  const server = ["-u", "-f", "/dev/null", "-S", path.join(temporaryFolder(), "tmux")];
  // Ahead of the others, so that it runs while the folder with the socket is still there.
  process.prependListener("exit", () => ask(tmux, [...server, "kill-server"]));
  const control = (...args) => run(tmux, [...server, ...args], { cwd, env });
  control("new-session", "-d", "-x", String(columns), "-y", String(lines), ...command);

  return {
    keys: (...keys) => control("send-keys", ...keys),
    /** The screen, with escape sequences for its colours. */
    capture: () => control("capture-pane", "-p", "-e", "-N"),
    /** Waits until the screen matches and has stopped changing. */
    async waitFor(pattern) {
      let screen;
      for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(200)) {
        const before = screen;
        screen = control("capture-pane", "-p");
        if (screen === before && pattern.test(screen)) return;
      }
      fail(`The screen never matched ${pattern}:\n${screen}`);
    },
  };
}
