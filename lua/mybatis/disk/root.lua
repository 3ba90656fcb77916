if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____config = require("mybatis.config")
local config = ____config.config
local ____builds = require("mybatis.disk.builds")
local buildFileIn = ____builds.buildFileIn
local isLinkedWorkTree = ____builds.isLinkedWorkTree
local listsModule = ____builds.listsModule
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
local realPath = ____files.realPath
local realPathOfName = ____files.realPathOfName
local relativeTo = ____files.relativeTo
--- The home folder and those above it hold far more than one project.
local function isTooWide(folder)
    local home = vim.uv.os_homedir()
    return vim.fs.dirname(folder) == folder or home ~= nil and __TS__StringStartsWith(
        realPath(home) .. "/",
        folder .. "/"
    )
end
local function configuredRoot(file)
    local ____config_result_0 = config()
    local root = ____config_result_0.root
    if root == nil then
        return nil
    end
    local isOk, given = pcall(function() return type(root) == "string" and root or root(file) end)
    if not isOk then
        fail("the function in the option root failed: " .. tostring(given))
    end
    if given == nil or given == false then
        return nil
    end
    if type(given) ~= "string" then
        fail("the function in the option root must give a folder or nil, not a " .. type(given))
    end
    local path = realPathOfName(given)
    if kindAt(path) ~= "directory" then
        fail(("the option root names " .. given) .. ", which is not a folder")
    end
    local ____temp_1
    if relativeTo(path, file) == nil then
        ____temp_1 = nil
    else
        ____temp_1 = {path = path, reason = "set by the option root"}
    end
    return ____temp_1
end
--- Whether a checkout is a module of a build around it, as a git submodule may be.
local function isModuleOfOuterBuild(checkout)
    if isLinkedWorkTree(checkout) then
        return false
    end
    do
        local outer = vim.fs.dirname(checkout)
        while not isTooWide(outer) do
            if buildFileIn(outer) ~= nil and listsModule(outer, checkout) then
                return true
            end
            if kindAt(pathIn(outer, ".git")) ~= nil then
                break
            end
            outer = vim.fs.dirname(outer)
        end
    end
    return false
end
--- The nearest `.git`, else the outermost build file, so that sibling modules are seen. `file` is a real path.
function ____exports.findRoot(file)
    local configured = configuredRoot(file)
    if configured ~= nil then
        return configured
    end
    local folders = {}
    local reason = "the nearest .git"
    do
        local folder = vim.fs.dirname(file)
        while not isTooWide(folder) do
            if kindAt(pathIn(folder, ".git")) ~= nil then
                if not isModuleOfOuterBuild(folder) then
                    return {path = folder, reason = reason}
                end
                reason = "the .git around a submodule that is a module of its build"
            end
            __TS__ArrayUnshift(folders, folder)
            folder = vim.fs.dirname(folder)
        end
    end
    for ____, folder in ipairs(folders) do
        local marker = buildFileIn(folder)
        if marker ~= nil then
            return {path = folder, reason = "the outermost build file, " .. marker}
        end
    end
    local unmarked = "no .git or build file was found, so it is"
    local working = realPath(vim.fn.getcwd())
    if __TS__ArrayIncludes(folders, working) then
        return {path = working, reason = unmarked .. " the working folder"}
    end
    local aboveSources = capture(file, "^(.*)/src/") or ""
    if __TS__ArrayIncludes(folders, aboveSources) then
        return {path = aboveSources, reason = unmarked .. " the folder above src"}
    end
    local ____temp_2
    if #folders == 0 then
        ____temp_2 = nil
    else
        ____temp_2 = {
            path = vim.fs.dirname(file),
            reason = unmarked .. " the file's folder"
        }
    end
    return ____temp_2
end
return ____exports
