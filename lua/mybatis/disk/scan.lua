if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local isSqlFile = ____file_2Dkinds.isSqlFile
local ____exclusions = require("mybatis.disk.exclusions")
local entered = ____exclusions.entered
local subfolder = ____exclusions.subfolder
local takesFile = ____exclusions.takesFile
local ____files = require("mybatis.disk.files")
local causeOf = ____files.causeOf
local realPath = ____files.realPath
local relativeTo = ____files.relativeTo
local unreadable = ____files.unreadable
local uv = vim.uv
--- Links are never followed, so no loop can form. What one leads to inside the root is listed under its own name.
local function visitLink(scope, folder, path, name, visitor)
    local stat, failure = uv.fs_stat((scope.root .. "/") .. path)
    local isFolder = (stat and stat.type) == "directory"
    local ____isFolder_2
    if isFolder then
        ____isFolder_2 = subfolder(scope, folder, path, name)
    else
        ____isFolder_2 = nil
    end
    local inner = ____isFolder_2
    local ____isFolder_3
    if isFolder then
        ____isFolder_3 = inner ~= nil and inner.role ~= "output"
    else
        ____isFolder_3 = (stat == nil or fileKind(name) ~= nil) and takesFile(scope, folder, path, name)
    end
    local isWanted = ____isFolder_3
    if not isWanted then
        return
    end
    local real = uv.fs_realpath((scope.root .. "/") .. path)
    local ____temp_4
    if real == nil then
        ____temp_4 = nil
    else
        ____temp_4 = relativeTo(
            realPath(scope.root),
            realPath(real) .. "/"
        )
    end
    local target = ____temp_4
    if real == nil then
        visitor.skip(
            path,
            "a link that cannot be followed: " .. causeOf(failure)
        )
    elseif target == nil then
        visitor.skip(path, "a link that leads out of the project")
    else
        visitor.skip(
            path,
            "",
            beforeLast(target, "/")
        )
    end
end
--- Visits what one folder holds.
function ____exports.listFolder(scope, outside, visitor)
    local listing, failure = uv.fs_scandir((scope.root .. "/") .. outside.path)
    if listing == nil then
        if outside.role ~= "output" then
            visitor.skip(
                outside.path,
                unreadable(failure)
            )
        end
        return
    end
    local prefix = outside.path == "" and "" or outside.path .. "/"
    local names = {}
    local kinds = {}
    do
        local count = 0
        while true do
            local name, kind = uv.fs_scandir_next(listing)
            if name == nil then
                break
            end
            names[count + 1] = name
            local isSure = kind == "file" or kind == "directory"
            local ____name_8 = name
            local ____isSure_7
            if isSure then
                ____isSure_7 = kind
            else
                local ____opt_5 = (uv.fs_lstat(((scope.root .. "/") .. prefix) .. name))
                ____isSure_7 = ____opt_5 and ____opt_5.type
            end
            kinds[____name_8] = ____isSure_7
            breathe()
            count = count + 1
        end
    end
    local folder = entered(
        scope,
        outside,
        function(name) return kinds[name] end
    )
    for ____, name in ipairs(names) do
        local kind = kinds[name]
        if kind == "file" then
            local visit = fileKind(name) ~= nil and visitor.file or (isSqlFile(name) and visitor.script or nil)
            if visit ~= nil and takesFile(scope, folder, prefix .. name, name) then
                visit(prefix .. name)
            end
        elseif kind == "directory" then
            local inner = subfolder(scope, folder, prefix .. name, name)
            if inner ~= nil then
                visitor.folder(inner)
            end
        elseif kind == "link" then
            visitLink(
                scope,
                folder,
                prefix .. name,
                name,
                visitor
            )
        end
        breathe()
    end
end
--- What lies in `folders`, and in those below them that are not `isLeft`.
function ____exports.listBelow(scope, folders, isLeft)
    local listing = {paths = {}, scripts = {}, skipped = {}, folders = {}}
    local pending = __TS__ArraySlice(folders)
    local visitor = {
        file = function(path)
            local ____listing_paths_9 = listing.paths
            local ____temp_10 = #____listing_paths_9 + 1
            ____listing_paths_9[____temp_10] = path
            return ____temp_10
        end,
        script = function(path)
            local ____listing_scripts_11 = listing.scripts
            local ____temp_12 = #____listing_scripts_11 + 1
            ____listing_scripts_11[____temp_12] = path
            return ____temp_12
        end,
        folder = function(folder)
            local ____temp_15 = (isLeft and isLeft(folder.path)) == true and listing.folders or pending
            local ____temp_16 = #____temp_15 + 1
            ____temp_15[____temp_16] = folder
            return ____temp_16
        end,
        skip = function(path, reason, target)
            local ____listing_skipped_17 = listing.skipped
            local ____temp_18 = #____listing_skipped_17 + 1
            ____listing_skipped_17[____temp_18] = {path = path, reason = reason, target = target}
            return ____temp_18
        end
    }
    for ____, folder in ipairs(pending) do
        ____exports.listFolder(scope, folder, visitor)
    end
    return listing
end
return ____exports
