if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
function ____exports.emptyBuild(tool)
    return {
        tool = tool,
        dependencies = {},
        moreResources = {},
        properties = {},
        managed = {},
        exclusions = {},
        modules = {},
        sections = {}
    }
end
function ____exports.wholeFolder(folder)
    return {folder = folder, includes = {}, excludes = {}, prefix = ""}
end
--- Gradle writes `user-api` as `userApi` too.
function ____exports.moduleName(written)
    local name = string.gsub(
        string.lower(written),
        "[%s_.-]",
        ""
    )
    return name
end
return ____exports
