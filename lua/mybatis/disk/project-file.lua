if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____config = require("mybatis.config")
local config = ____config.config
local configWith = ____config.configWith
local ____files = require("mybatis.disk.files")
local settledStampOf = ____files.settledStampOf
local stampOf = ____files.stampOf
local ____json = require("mybatis.disk.json")
local readJsonObject = ____json.readJsonObject
____exports.PROJECT_FILE = ".mybatis.json"
local known = {}
--- It costs one look at the file's stamp, unless that has changed.
function ____exports.optionsOf(root)
    local path, base = (root .. "/") .. ____exports.PROJECT_FILE, config()
    local stat = vim.uv.fs_stat(path)
    if stat == nil then
        return {config = base, problems = {}, isUnreadable = false}
    end
    local earlier = known[root]
    if (earlier and earlier.base) == base and earlier.stamp == stampOf(stat) then
        return earlier
    end
    local object = readJsonObject(path)
    local isUnreadable = type(object) == "string"
    local problems = isUnreadable and ({object}) or ({})
    local merged = isUnreadable and base or configWith(object, problems)
    local options = {
        config = merged,
        problems = __TS__ArrayMap(
            problems,
            function(____, each) return (____exports.PROJECT_FILE .. ": ") .. each end
        ),
        isUnreadable = isUnreadable
    }
    known[root] = __TS__ObjectAssign(
        {},
        options,
        {
            stamp = settledStampOf(stat),
            base = base
        }
    )
    return options
end
return ____exports
