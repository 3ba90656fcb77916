if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local GENERATED_FOLDERS = ____file_2Dkinds.GENERATED_FOLDERS
local function nearestBuildFolder(view, folder)
    while folder ~= "" and not view.has(Key.buildIn(folder)) do
        folder = beforeLast(folder, "/")
    end
    return folder
end
--- The folder that holds the output folder in which a file was generated.
local function generatorFolder(folder)
    if not includes(folder, "/generated") then
        return nil
    end
    for ____, name in ipairs(GENERATED_FOLDERS) do
        local at = string.find(folder .. "/", ("/" .. name) .. "/", 1, true)
        local ____temp_0
        if at == nil then
            ____temp_0 = nil
        else
            ____temp_0 = string.sub(folder, 1, at - 1)
        end
        local output = ____temp_0
        if output ~= nil and not includes(("/" .. output) .. "/", "/src/") then
            return beforeLast(output, "/")
        end
    end
    return nil
end
--- Whether a build wrote the file, so that nobody would mend it in place.
function ____exports.isGenerated(view, path)
    local module = generatorFolder(beforeLast(path, "/"))
    return module ~= nil and (view.has(Key.buildIn(module)) or matches(path, "%f[%w]build/generated"))
end
--- The folder of a file's module, which is empty at the root. A Gradle module may have a `src` and no build file.
function ____exports.moduleOf(view, path)
    local folder = beforeLast(path, "/")
    return remember(
        view,
        ____exports.moduleOf,
        folder,
        function()
            if isInJar(path) then
                return ""
            end
            if ____exports.isGenerated(view, path) then
                return generatorFolder(folder) or ""
            end
            local built = nearestBuildFolder(view, folder)
            local sourcesAt = string.find("/" .. path, "/src/", built == "" and 1 or #built + 2, true)
            return sourcesAt == nil and built or string.sub(
                path,
                1,
                math.max(sourcesAt - 2, 0)
            )
        end
    )
end
function ____exports.isTest(view, path)
    if isInJar(path) then
        return false
    end
    local inModule = string.sub(
        "/" .. path,
        #____exports.moduleOf(view, path) + 1
    )
    local sourceSet = capture(inModule, "/src/([^/]+)/") or ""
    return matches(sourceSet, "^test") or matches(sourceSet, "Tests?$") or sourceSet == "it" or includes(inModule, "/generated-test-sources/") or matches(inModule, "^/?tests?/")
end
--- How many leading folders two paths share.
function ____exports.sharedDepth(a, b)
    local depth = 0
    for at = 1, math.min(#a, #b) do
        local byte = string.byte(a, at)
        if byte ~= string.byte(b, at) then
            break
        end
        if byte == 47 then
            depth = depth + 1
        end
    end
    return depth
end
return ____exports
