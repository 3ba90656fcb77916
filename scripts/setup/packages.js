import fs from "node:fs";
import path from "node:path";
import { root, run } from "./system.js";

function readJson(file) {
  return JSON.parse(fs.readFileSync(path.join(root, file), "utf8"));
}

export function installedVersion(name) {
  const manifest = path.join("node_modules", name, "package.json");
  return fs.existsSync(path.join(root, manifest)) ? readJson(manifest).version : undefined;
}

/** Runs `npm ci` unless every package is there in its locked version. */
export function ensurePackages() {
  const locked = readJson("package-lock.json").packages;
  const names = Object.keys(readJson("package.json").devDependencies);
  if (names.every((name) => installedVersion(name) === locked[`node_modules/${name}`]?.version)) return;
  console.error("Running npm ci");
  run("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"], { cwd: root });
}
