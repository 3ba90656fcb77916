if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local lowest = ____lists.lowest
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local causeOf = ____files.causeOf
local kindAt = ____files.kindAt
local writeNew = ____files.writeNew
local ____tasks = require("mybatis.project.tasks")
local sleep = ____tasks.sleep
local uv = vim.uv
local function isWritable(path)
    local isAllowed = uv.fs_access(path, "W")
    return isAllowed == true
end
--- In the project where we may write there, and never through a link. The cache comes last.
local function placesFor(root)
    local folder = pathIn(root, ".nvim_mybatis")
    local stat = uv.fs_lstat(folder)
    local ____temp_0
    if stat == nil then
        ____temp_0 = isWritable(root)
    else
        ____temp_0 = stat.type == "directory" and isWritable(folder)
    end
    local isUsable = ____temp_0
    local inCache = pathIn(
        vim.fn.stdpath("cache"),
        ("mybatis/" .. string.sub(
            vim.fn.sha256(root),
            1,
            24
        )) .. "/index.mpack"
    )
    return isUsable and config().snapshot.location == "project" and ({
        pathIn(folder, "index.mpack"),
        inCache
    }) or ({inCache})
end
--- Where it was written last.
function ____exports.snapshotPath(root)
    return lowest(
        placesFor(root),
        function(path)
            local stat = uv.fs_lstat(path)
            return (stat and stat.type) == "file" and -(stat.mtime.sec + stat.mtime.nsec / 1000000000) or 0
        end
    )[1]
end
local TYPICAL_BYTES_PER_FILE = 250
--- About how many files the snapshot holds, judged without reading it. Undefined where there is none.
function ____exports.filesInSnapshot(root)
    local stat = uv.fs_lstat(____exports.snapshotPath(root))
    return (stat and stat.type) == "file" and stat.size / TYPICAL_BYTES_PER_FILE or nil
end
local ABANDONED_AFTER_SECONDS = 600
--- Removes the drafts of Neovims that were killed while writing.
local function sweepDrafts(folder)
    local listing = uv.fs_scandir(folder)
    while listing ~= nil do
        do
            local __continue8
            repeat
                local name = uv.fs_scandir_next(listing)
                if name == nil then
                    return
                end
                if not matches(name, "^index%.mpack%.[%d.]+$") then
                    __continue8 = true
                    break
                end
                local stat = uv.fs_lstat(pathIn(folder, name))
                if stat ~= nil and os.time() - stat.mtime.sec > ABANDONED_AFTER_SECONDS then
                    uv.fs_unlink(pathIn(folder, name))
                end
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
end
--- On Windows a rename fails for as long as a virus scanner or another Neovim has the file open.
local RETRY_MILLISECONDS = {20, 100, 400}
local function putInPlace(draft, path)
    do
        local tries = 0
        while true do
            local isRenamed, failure = uv.fs_rename(draft, path)
            if isRenamed == true then
                return nil
            end
            if tries == #RETRY_MILLISECONDS then
                uv.fs_unlink(draft)
                return causeOf(failure)
            end
            sleep(RETRY_MILLISECONDS[tries + 1])
            tries = tries + 1
        end
    end
end
local function writeAt(path, pieces)
    local folder = vim.fs.dirname(path)
    pcall(vim.fn.mkdir, folder, "p")
    writeNew(
        pathIn(folder, ".gitignore"),
        {"*\n"}
    )
    sweepDrafts(folder)
    local draft = string.format(
        "%s.%d.%.0f",
        path,
        uv.os_getpid(),
        uv.hrtime()
    )
    return writeNew(draft, pieces) or putInPlace(draft, path)
end
--- Gives the cause of a failure. Windows calls every folder writable, so only a write tells that the cache is needed.
function ____exports.storeSnapshot(root, pieces)
    if kindAt(root) == nil then
        return "the project's folder is gone"
    end
    local failure
    for ____, path in ipairs(placesFor(root)) do
        local cause = writeAt(path, pieces)
        if cause == nil then
            return nil
        end
        if failure == nil then
            failure = cause
        end
    end
    return failure
end
return ____exports
