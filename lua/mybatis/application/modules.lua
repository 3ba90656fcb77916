local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local lowest = ____lists.lowest
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesWith = ____view.sourcesWith
local ____build = require("mybatis.parser.build.build")
local moduleName = ____build.moduleName
local function nearestBuildFolder(view, folder)
    while folder ~= "" and not view.has(Key.buildIn(folder)) do
        folder = beforeLast(folder, "/")
    end
    return folder
end
--- The folder of a file's module, which is empty at the root. A Gradle module may have a `src` and no build file.
function ____exports.moduleOf(view, path)
    local folder = beforeLast(path, "/")
    return remember(
        view,
        ____exports.moduleOf,
        folder,
        function()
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
    local inModule = string.sub(
        "/" .. path,
        #____exports.moduleOf(view, path) + 1
    )
    local sourceSet = capture(inModule, "/src/([^/]+)/") or ""
    return matches(sourceSet, "^test") or matches(sourceSet, "Tests?$") or sourceSet == "it" or matches(inModule, "^/?tests?/")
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
local function modulesCalled(view, name, from)
    local buildFiles = lowest(
        view.pathsWith(Key.module(name)),
        function(path) return -____exports.sharedDepth(path, from .. "/") end
    )
    return __TS__ArrayMap(
        buildFiles,
        function(____, path) return beforeLast(path, "/") end
    )
end
local function dependencyNames(view, module)
    local builds = gather(
        sourcesWith(
            view,
            Key.buildIn(module)
        ),
        function(____bindingPattern0)
            local build
            build = ____bindingPattern0.build
            return listOf(build)
        end
    )
    return gather(
        builds,
        function(____bindingPattern0)
            local parent
            local dependencies
            dependencies = ____bindingPattern0.dependencies
            parent = ____bindingPattern0.parent
            return __TS__ArrayConcat(
                dependencies,
                listOf(parent)
            )
        end
    )
end
--- Directly or through others.
function ____exports.dependsOn(view, module, other)
    local ____remember_result_0 = remember(
        view,
        ____exports.dependsOn,
        module,
        function()
            local reached = {folders = {}, unbuilt = {}}
            local pending = {module}
            do
                local next = table.remove(pending)
                while next ~= nil do
                    for ____, name in ipairs(dependencyNames(view, next)) do
                        local modules = modulesCalled(view, name, next)
                        if #modules == 0 then
                            reached.unbuilt[name] = true
                        end
                        for ____, dependency in ipairs(modules) do
                            if not (reached.folders[dependency] ~= nil) then
                                pending[#pending + 1] = dependency
                            end
                            reached.folders[dependency] = true
                        end
                    end
                    next = table.remove(pending)
                end
            end
            return reached
        end
    )
    local folders = ____remember_result_0.folders
    local unbuilt = ____remember_result_0.unbuilt
    return folders[other] ~= nil or not view.has(Key.buildIn(other)) and unbuilt[moduleName(afterLast(other, "/"))] ~= nil
end
return ____exports
