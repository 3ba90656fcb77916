import fs from "node:fs";
import path from "node:path";
import { debianMirror, unpack } from "./apt.js";
import { ask, cached, fail, quoted, run, which } from "./system.js";

/** The Debian suite that holds each version. */
const SUITES = { "0.10": "trixie", 0.12: "forky" };

function versionOf(program) {
  const match = /^NVIM v(\d+)\.(\d+)/.exec(ask(program, ["--version"]) ?? "");
  return match === null ? undefined : `${match[1]}.${match[2]}`;
}

function isSupported(version) {
  const [major, minor] = (version ?? "0.0").split(".").map(Number);
  return major > 0 || minor >= 10;
}

function unpackNeovim(suite, draft, folder) {
  unpack(["neovim", "patchelf"], draft, suite);
  const files = fs.readdirSync(path.join(draft, "usr"), { recursive: true }).map((name) => path.join("usr", name));
  const loader = files.find((file) => /^usr\/lib\/[^/]+\/ld-linux[^/]*$/.test(file));
  const libraries = path.dirname(loader);
  // In some suites usr/bin/nvim is only a small wrapper.
  const binary = files.find((file) => file.endsWith("/nvim") && fs.lstatSync(path.join(draft, file)).size > 1e6);

  // Patch the binary rather than wrap it in the loader: v:progpath must stay runnable for child Neovims.
  run(path.join(draft, loader), [
    ...["--library-path", path.join(draft, libraries), path.join(draft, "usr/bin/patchelf")],
    ...["--set-interpreter", path.join(folder, loader), "--force-rpath", "--set-rpath", path.join(folder, libraries)],
    path.join(draft, binary),
  ]);

  const at = (...parts) => quoted(path.join(folder, ...parts));
  const variables = `VIMRUNTIME=${at("usr/share/nvim/runtime")} GCONV_PATH=${at(libraries, "gconv")}`;
  fs.mkdirSync(path.join(draft, "bin"), { recursive: true });
  fs.writeFileSync(path.join(draft, "bin/nvim"), `#!/bin/sh\n${variables} exec ${at(binary)} "$@"\n`, { mode: 0o755 });
}

/** The path of a Neovim: $NVIM_BIN, the one on PATH, or Debian's. $NVIM_VERSION, such as 0.12, insists on a version. */
export function ensureNeovim() {
  const wanted = process.env.NVIM_VERSION || undefined;
  const suits = (program) => (wanted === undefined ? isSupported(versionOf(program)) : versionOf(program) === wanted);
  const description = `Neovim ${wanted ?? "0.10 or later"}`;

  const given = process.env.NVIM_BIN;
  if (given) {
    if (!suits(given)) fail(`NVIM_BIN is ${given}, which is not ${description}.`);
    return given.includes("/") ? path.resolve(given) : which(given);
  }
  const onPath = which("nvim");
  if (onPath !== undefined && suits(onPath)) return onPath;

  const version = wanted ?? "0.10";
  const suite = SUITES[version];
  if (suite === undefined || debianMirror() === undefined) {
    fail(`Install ${description} and put it on PATH, or set NVIM_BIN to its path.`);
  }
  const program = path.join(
    cached(`nvim-${version}`, (draft, folder) => unpackNeovim(suite, draft, folder)),
    "bin/nvim",
  );
  if (!suits(program)) fail(`Debian ${suite} did not give a working ${description}. Install one and set NVIM_BIN.`);
  return program;
}
