if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
function ____exports.emptySection()
    return {dependencies = {}, moreResources = {}}
end
function ____exports.emptyBuild(tool)
    return __TS__ObjectAssign(
        {tool = tool},
        ____exports.emptySection(),
        {
            plugins = {},
            imports = {},
            properties = {},
            managed = {},
            exclusions = {},
            modules = {},
            sections = {}
        }
    )
end
function ____exports.wholeFolder(folder)
    return {folder = folder, includes = {}, excludes = {}, prefix = ""}
end
--- Notes a step that may copy files, with the folders that its texts name. Unless `isConfined`, it may take others too.
function ____exports.addStep(section, texts, isConfined)
    if isConfined == nil then
        isConfined = false
    end
    if not section.copiesByCode then
        section.copiesByCode = not isConfined
    end
    for ____, text in ipairs(texts) do
        for path in string.gmatch(text, "[^%s,;:=\"'()]+") do
            local folder = replaced(
                replaced(
                    replaced(path, "\\", "/"),
                    "[^/]*%*.*",
                    ""
                ),
                "[^/]*%.xml$",
                ""
            )
            if matches(folder, "%w") then
                local ____section_moreResources_0 = section.moreResources
                ____section_moreResources_0[#____section_moreResources_0 + 1] = __TS__ObjectAssign(
                    {},
                    ____exports.wholeFolder(folder),
                    {mayMove = true}
                )
            end
        end
    end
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
