// What every set-up step needs: programs, the cache folder and a way to give up.
// Nothing under setup/ imports a package, since it runs before `npm ci`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "../..");

const cache = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "nvim-mybatis-dev");

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function which(program) {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.resolve(folder, program))
    .find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}

/** As one word of a shell script. */
export function quoted(text) {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** What a program prints, or undefined when it is absent or fails. */
export function ask(program, args) {
  const result = spawnSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/** Runs a program that must succeed. Its output is shown only when it does not. */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: Infinity,
    ...options,
  });
  if (result.status !== 0) {
    fail(`${[program, ...args].join(" ")} failed:\n${result.error?.message ?? result.stdout + result.stderr}`);
  }
  return result.stdout;
}

/** A folder that is removed when this process ends. */
export function temporaryFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "mybatis-")));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/**
 * A folder of the user's cache, filled on first use. `fill` works in a draft that is then renamed, so neither an
 * interrupted run nor two at once leave half a folder.
 */
export function cached(name, fill) {
  const folder = path.join(cache, name);
  if (fs.existsSync(folder)) return folder;
  console.error(`Setting up ${folder}`);
  const draft = `${folder}.${process.pid}`;
  fs.mkdirSync(draft, { recursive: true });
  process.on("exit", () => fs.rmSync(draft, { recursive: true, force: true }));
  fill(draft, folder);
  try {
    fs.renameSync(draft, folder);
  } catch (error) {
    if (!fs.existsSync(folder)) throw error;
  }
  return folder;
}

/** The environment for a Neovim that must not see or touch the user's own files. */
export function isolatedEnvironment(folder) {
  const environment = { ...process.env };
  for (const name of ["NVIM", "NVIM_APPNAME", "NVIM_LISTEN_ADDRESS", "VIM", "VIMRUNTIME", "VIMINIT"]) {
    delete environment[name];
  }
  const folders = {
    XDG_CONFIG_HOME: "config",
    XDG_DATA_HOME: "data",
    XDG_STATE_HOME: "state",
    XDG_CACHE_HOME: "cache",
    XDG_RUNTIME_DIR: "run",
    TMPDIR: "tmp",
    GRADLE_USER_HOME: "gradle",
  };
  // No answer may rest on what this machine has downloaded.
  environment.MAVEN_OPTS = `${environment.MAVEN_OPTS ?? ""} -Dmaven.repo.local=${path.join(folder, "maven")}`;
  for (const [name, child] of Object.entries(folders)) {
    environment[name] = path.join(folder, child);
    fs.mkdirSync(environment[name], { recursive: true, mode: 0o700 });
  }
  return environment;
}
