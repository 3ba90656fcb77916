--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local ____exclusions = require("mybatis.disk.exclusions")
local isLeftOut = ____exclusions.isLeftOut
local ____files = require("mybatis.disk.files")
local causeOf = ____files.causeOf
local realPath = ____files.realPath
local relativeTo = ____files.relativeTo
local unreadable = ____files.unreadable
local uv = vim.uv
--- Links are never followed, so no loop can form. What one leads to inside the root is listed under its own name.
local function visitLink(scope, path, name, visitor)
    local stat, failure = uv.fs_stat((scope.root .. "/") .. path)
    local isFolder = (stat and stat.type) == "directory"
    if stat ~= nil and not isFolder and fileKind(name) == nil or isLeftOut(scope, path, name, isFolder) then
        return
    end
    local real = uv.fs_realpath((scope.root .. "/") .. path)
    if real == nil then
        visitor.skip(
            path,
            "a link that cannot be followed: " .. causeOf(failure)
        )
    elseif relativeTo(
        realPath(scope.root),
        realPath(real) .. "/"
    ) == nil then
        visitor.skip(path, "a link that leads out of the project")
    end
end
--- Visits what one folder holds. The root is the folder "".
function ____exports.listFolder(scope, folder, visitor)
    local listing, failure = uv.fs_scandir((scope.root .. "/") .. folder)
    if listing == nil then
        visitor.skip(
            folder,
            unreadable(failure)
        )
        return
    end
    local prefix = folder == "" and "" or folder .. "/"
    do
        while true do
            local name, listedKind = uv.fs_scandir_next(listing)
            if name == nil then
                return
            end
            local kind = listedKind
            if kind == nil or kind == "unknown" then
                local stat = uv.fs_lstat(((scope.root .. "/") .. prefix) .. name)
                kind = stat and stat.type
            end
            if kind == "file" then
                if fileKind(name) ~= nil and not isLeftOut(scope, prefix .. name, name, false) then
                    visitor.file(prefix .. name)
                end
            elseif kind == "directory" then
                if not isLeftOut(scope, prefix .. name, name, true) then
                    visitor.folder(prefix .. name)
                end
            elseif kind == "link" then
                visitLink(scope, prefix .. name, name, visitor)
            end
            breathe()
        end
    end
end
function ____exports.listProject(scope, takes)
    local paths = {}
    local skipped = {}
    local pending = {""}
    local visitor = {
        file = function(path)
            local ____takes_result_5 = takes(path, false)
            if ____takes_result_5 then
                local ____temp_4 = #paths + 1
                paths[____temp_4] = path
                ____takes_result_5 = ____temp_4
            end
            return ____takes_result_5
        end,
        folder = function(path)
            local ____takes_result_7 = takes(path, true)
            if ____takes_result_7 then
                local ____temp_6 = #pending + 1
                pending[____temp_6] = path
                ____takes_result_7 = ____temp_6
            end
            return ____takes_result_7
        end,
        skip = function(path, reason)
            local ____temp_8 = #skipped + 1
            skipped[____temp_8] = {path = path, reason = reason}
            return ____temp_8
        end
    }
    do
        local folder = table.remove(pending)
        while folder ~= nil do
            ____exports.listFolder(scope, folder, visitor)
            folder = table.remove(pending)
        end
    end
    return {paths = paths, skipped = skipped}
end
return ____exports
