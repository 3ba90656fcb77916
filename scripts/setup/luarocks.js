import fs from "node:fs";
import path from "node:path";
import { hasApt, unpack } from "./apt.js";
import { ask, cached, fail, quoted, which } from "./system.js";

function unpackLuaRocks(draft, folder) {
  unpack(["luarocks", "lua5.1", "liblua5.1-0-dev"], draft);
  const at = (file) => quoted(path.join(folder, "usr", file));
  const command = `${at("bin/lua5.1")} ${at("bin/luarocks")} --lua-dir=${at("")}`;
  const launcher = `#!/bin/sh\nLUA_PATH=${at("share/lua/5.1/?.lua")} exec ${command} "$@"\n`;
  fs.writeFileSync(path.join(draft, "luarocks"), launcher, { mode: 0o755 });
}

/** A luarocks for Lua 5.1: the one on PATH, or Debian's. Undefined where there is neither, which $CI forbids. */
export function findLuaRocks() {
  if (ask("luarocks", ["--lua-version=5.1", "config", "variables.LUA_INCDIR"])) return which("luarocks");
  if (hasApt()) return path.join(cached("luarocks", unpackLuaRocks), "luarocks");
  return process.env.CI ? fail("Install luarocks and the headers of Lua 5.1, and try again.") : undefined;
}
