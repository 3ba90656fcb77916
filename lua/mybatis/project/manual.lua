if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local replaced = ____text.replaced
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
local readWhole = ____files.readWhole
local realPath = ____files.realPath
local PAGE = "docs/diagnostics.md"
local IN_ROCKS = "lib/luarocks/rocks-5.1/nvim-mybatis/scm-1"
local ____replaced_4 = replaced
local ____realPath_3 = realPath
local ____string_sub_2 = string.sub
local ____opt_0 = debug.getinfo(1, "S")
local MODULES = ____replaced_4(
    ____realPath_3(____string_sub_2(____opt_0 and ____opt_0.source or "", 2)),
    "\\",
    "/"
)
--- A rock keeps its docs apart from its modules.
local function pluginFolder()
    local folders = {
        capture(MODULES, "^(.*)/lua/mybatis/") or "",
        ((capture(MODULES, "^(.*)/share/lua/5.1/") or "") .. "/") .. IN_ROCKS
    }
    return __TS__ArrayFind(
        folders,
        function(____, folder) return kindAt(pathIn(folder, PAGE)) == "file" end
    )
end
--- These forges show a file at the same kind of address. One with a password in it is never taken.
local function pageOnForge(folder)
    local config = readWhole(pathIn(folder, ".git/config")) or ""
    local address = capture(config, "%[remote \"origin\"%]%s*url = (https://git%l+%.com/[%w_./-]+)")
    local ____temp_5
    if address == nil then
        ____temp_5 = nil
    else
        ____temp_5 = (replaced(address, "%.git$", "") .. "/blob/HEAD/") .. PAGE
    end
    return ____temp_5
end
local page
--- On the forge that the plugin was cloned from, else on disk.
function ____exports.addressOfCode(code)
    if page == nil then
        local folder = pluginFolder()
        page = folder ~= nil and (pageOnForge(folder) or vim.uri_from_fname(pathIn(folder, PAGE)))
    end
    local ____temp_6
    if page == false then
        ____temp_6 = nil
    else
        ____temp_6 = (page .. "#") .. code
    end
    return ____temp_6
end
return ____exports
