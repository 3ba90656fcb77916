if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____patterns = require("mybatis.base.patterns")
local matchesName = ____patterns.matchesName
local matchesSegments = ____patterns.matchesSegments
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local includes = ____text.includes
local replaced = ____text.replaced
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local GENERATED_FOLDERS = ____file_2Dkinds.GENERATED_FOLDERS
local isCodePath = ____file_2Dkinds.isCodePath
local ____builds = require("mybatis.disk.builds")
local isLinkedWorkTree = ____builds.isLinkedWorkTree
local isOutput = ____builds.isOutput
local NOTHING_INHERITED = ____builds.NOTHING_INHERITED
local withOutputsOf = ____builds.withOutputsOf
local ____files = require("mybatis.disk.files")
local kindAt = ____files.kindAt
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
____exports.ROOT_FOLDER = {path = "", inherited = NOTHING_INHERITED}
--- The folder, now that its entries are known.
function ____exports.entered(____bindingPattern0, folder, entries)
    local exclude
    local root
    root = ____bindingPattern0.root
    exclude = ____bindingPattern0.exclude
    local ____folder_1 = folder
    local path = ____folder_1.path
    local role = ____folder_1.role
    if role ~= nil then
        return folder
    end
    local isCheckout = path ~= "" and entries(".git") == "file" and isLinkedWorkTree((root .. "/") .. path)
    if isCheckout and not isListed(
        exclude.remove,
        path,
        afterLast(path, "/")
    ) then
        return __TS__ObjectAssign({}, folder, {role = "checkout"})
    end
    local inherited = withOutputsOf(root, path, entries, folder.inherited)
    return inherited == folder.inherited and folder or ({path = path, inherited = inherited})
end
function ____exports.takesFile(____bindingPattern0, ____bindingPattern1, path, name)
    local exclude
    exclude = ____bindingPattern0.exclude
    local role
    role = ____bindingPattern1.role
    if role == "checkout" or isListed(exclude.add, path, name) then
        return false
    end
    if role == "output" then
        return fileKind(name) == "script" and __TS__StringEndsWith("/" .. path, "/bin/" .. name)
    end
    return role == nil or isCodePath(name) or fileKind(name) == "foreign" or fileKind(name) == "xml" and name ~= "pom.xml"
end
--- Undefined for a folder that is left out.
function ____exports.subfolder(____bindingPattern0, ____bindingPattern1, path, name)
    local exclude
    exclude = ____bindingPattern0.exclude
    local role
    local inherited
    inherited = ____bindingPattern1.inherited
    role = ____bindingPattern1.role
    if role == "checkout" or name == ".git" or isListed(exclude.add, path, name) then
        return nil
    end
    if isListed(exclude.remove, path, name) then
        return {path = path, inherited = inherited}
    end
    if string.byte(name) == 46 or name == "node_modules" then
        return nil
    end
    if role == "output" then
        return __TS__ArrayIncludes(GENERATED_FOLDERS, name) and ({path = path, inherited = inherited, role = "generated"}) or nil
    end
    if role == "generated" then
        local ____temp_2
        if name == "delombok" then
            ____temp_2 = nil
        else
            ____temp_2 = {path = path, inherited = inherited, role = role}
        end
        return ____temp_2
    end
    return {
        path = path,
        inherited = inherited,
        role = isOutput(inherited, path) and "output" or nil
    }
end
--- The folder at `path`, entered by way of each above it. Undefined where one of them is left out.
local function folderAt(scope, path)
    local function enter(folder)
        return ____exports.entered(
            scope,
            folder,
            function(name) return kindAt((((scope.root .. "/") .. folder.path) .. "/") .. name) end
        )
    end
    local folder = enter(____exports.ROOT_FOLDER)
    for name in string.gmatch(path, "[^/]+") do
        local inner = ____exports.subfolder(scope, folder, folder.path == "" and name or (folder.path .. "/") .. name, name)
        if inner == nil then
            return nil
        end
        folder = enter(inner)
    end
    return folder
end
--- Whether a file is left out, itself or with a folder above it.
function ____exports.isExcluded(scope, file)
    local folder = folderAt(
        scope,
        beforeLast(file, "/")
    )
    return folder == nil or not ____exports.takesFile(
        scope,
        folder,
        file,
        afterLast(file, "/")
    )
end
return ____exports
