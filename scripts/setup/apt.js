// Debian packages: unpacked into a folder as any user, or installed as root where nothing else will do.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ask, fail, run, temporaryFolder, which } from "./system.js";

const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";

export function hasApt() {
  return which("apt-get") !== undefined;
}

/** The Debian mirror that this machine uses. Elsewhere, as on Ubuntu, $DEBIAN_MIRROR names one. */
export function debianMirror() {
  if (!hasApt() || !fs.existsSync(KEYRING)) return undefined;
  if (process.env.DEBIAN_MIRROR) return process.env.DEBIAN_MIRROR;
  const sources = (...filter) =>
    (ask("apt-get", ["indextargets", "--format", "$(REPO_URI)", ...filter]) ?? "").split("\n").filter(Boolean);
  // Labels are known only after an `apt-get update`, which a new machine has not had.
  return sources("Label: Debian")[0] ?? sources("--no-release-info").find((uri) => /\/debian(\.list)?\/?$/.test(uri));
}

/**
 * Unpacks packages and all that they depend on, libc included, leaving the system alone.
 * They come from the given Debian suite, or else from the system's own sources.
 */
export function unpack(packages, folder, suite) {
  const state = temporaryFolder();
  fs.chmodSync(state, 0o755);
  for (const child of ["lists", "archives"]) fs.mkdirSync(path.join(state, child, "partial"), { recursive: true });
  fs.writeFileSync(path.join(state, "status"), "");
  const settings = [
    `Dir::State=${state}`,
    `Dir::State::lists=${state}/lists`,
    `Dir::State::status=${state}/status`,
    `Dir::Cache=${state}`,
    "Acquire::Languages=none",
    "Acquire::Retries=3",
    "Debug::NoLocking=true",
  ];
  if (suite !== undefined) {
    fs.writeFileSync(path.join(state, "sources.list"), `deb [signed-by=${KEYRING}] ${debianMirror()} ${suite} main\n`);
    settings.push(`Dir::Etc::sourcelist=${state}/sources.list`, "Dir::Etc::sourceparts=-");
  }
  const options = ["-qq", ...settings.flatMap((setting) => ["-o", setting])];
  run("apt-get", [...options, "update"]);
  run("apt-get", [...options, "install", "--download-only", "--no-install-recommends", ...packages]);
  for (const name of fs.readdirSync(path.join(state, "archives"))) {
    if (name.endsWith(".deb")) run("dpkg-deb", ["-x", path.join(state, "archives", name), folder]);
  }
}

function aptAsRoot(args) {
  const command = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args];
  if (process.getuid() !== 0) command.unshift("sudo", ...(process.stdin.isTTY ? [] : ["-n"]));
  return spawnSync(command[0], command.slice(1), { stdio: ["inherit", "ignore", "inherit"] }).status === 0;
}

/** Installs packages on the system, and tells whether that worked. */
export function install(packages) {
  if (!hasApt()) return false;
  console.error(`Installing ${packages.join(" and ")} with apt`);
  return aptAsRoot(["update"]) && aptAsRoot(["install", "--no-install-recommends", ...packages]);
}

export function ensureProgram(program, packages) {
  if (which(program) === undefined && !install(packages)) {
    fail(`Install ${program} (on Debian: apt install ${packages.join(" ")}) and try again.`);
  }
  return which(program);
}
