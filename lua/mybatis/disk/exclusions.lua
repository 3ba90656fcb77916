local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____patterns = require("mybatis.base.patterns")
local matchesName = ____patterns.matchesName
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
____exports.BUILD_MARKERS = {
    "pom.xml",
    "settings.gradle",
    "settings.gradle.kts",
    "build.gradle",
    "build.gradle.kts",
    "gradlew",
    "mvnw"
}
local BUILD_OUTPUT = wordSet("target build out bin")
--- A pattern with a `/` before its end is a path from the root, and any other is a name at any depth.
local function isListed(patterns, path, name)
    for ____, written in ipairs(patterns) do
        local pattern = replaced(
            replaced(
                replaced(written, "\\", "/"),
                "^%./",
                "/"
            ),
            "/$",
            ""
        )
        local ____includes_result_0
        if includes(pattern, "/") then
            ____includes_result_0 = matchesSegments(pattern, path, "/")
        else
            ____includes_result_0 = matchesName(pattern, name)
        end
        if ____includes_result_0 then
            return true
        end
    end
    return false
end
function ____exports.buildFileIn(folder)
    return __TS__ArrayFind(
        ____exports.BUILD_MARKERS,
        function(____, marker) return kindAt(vim.fs.joinpath(folder, marker)) == "file" end
    )
end
local function hasBuildFile(folder)
    return ____exports.buildFileIn(folder) ~= nil
end
--- A package may be called `build`, and so may a module, which has a build file of its own.
local function isBuildOutput(root, path, name)
    if not (BUILD_OUTPUT[name] ~= nil) then
        return false
    end
    local folder = vim.fs.joinpath(root, path)
    return hasBuildFile(vim.fs.dirname(folder)) and (name == "target" or not hasBuildFile(folder) or kindAt(folder .. "/src") == nil)
end
--- Judges one file or folder, not those above it.
function ____exports.isLeftOut(____bindingPattern0, path, name, isFolder)
    local exclude
    local root
    root = ____bindingPattern0.root
    exclude = ____bindingPattern0.exclude
    if isListed(exclude.add, path, name) then
        return true
    end
    if not isFolder then
        return false
    end
    local isByDefault = string.byte(name) == 46 or name == "node_modules" or isBuildOutput(root, path, name)
    return isByDefault and (name == ".git" or not isListed(exclude.remove, path, name))
end
--- Whether a file is left out, itself or with a folder above it.
function ____exports.isExcluded(scope, file)
    local path = ""
    for name in string.gmatch(file, "[^/]+") do
        path = path == "" and name or (path .. "/") .. name
        if ____exports.isLeftOut(scope, path, name, path ~= file) then
            return true
        end
    end
    return false
end
return ____exports
