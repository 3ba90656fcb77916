import fs from "node:fs";
import path from "node:path";
import { hasApt, unpack } from "./apt.js";
import { ask, cached, fail } from "./system.js";

function holdsBusted({ luaPath }) {
  return luaPath.split(";").some((template) => fs.existsSync(template.replace("?", "busted/runner")));
}

function fromLuaRocks() {
  const query = (flag) => ask("luarocks", ["--lua-version=5.1", "path", flag]) ?? "";
  return { luaPath: query("--lr-path"), luaCPath: query("--lr-cpath") };
}

function fromDebianTree(prefix) {
  const shared = path.join(prefix, "usr/share/lua/5.1");
  const libraries = path.join(prefix, "usr/lib");
  const native = (fs.existsSync(libraries) ? fs.readdirSync(libraries) : [])
    .map((architecture) => path.join(libraries, architecture, "lua/5.1"))
    .filter((folder) => fs.existsSync(folder));
  return {
    luaPath: `${shared}/?.lua;${shared}/?/init.lua`,
    luaCPath: native.map((folder) => `${folder}/?.so`).join(";"),
  };
}

/** The search paths of a busted for Lua 5.1, which is the Lua that Neovim runs. */
export function ensureBusted() {
  const installed = [fromLuaRocks(), fromDebianTree("/")].find(holdsBusted);
  if (installed !== undefined) return installed;
  if (!hasApt()) fail('Install busted with "luarocks --lua-version=5.1 --local install busted" and try again.');
  return fromDebianTree(cached("busted", (draft) => unpack(["lua-busted"], draft)));
}
