--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local causeOf = ____files.causeOf
local readWhole = ____files.readWhole
local writeNew = ____files.writeNew
local ____packing = require("mybatis.disk.packing")
local decodeInPieces = ____packing.decodeInPieces
local encodeInPieces = ____packing.encodeInPieces
local tryDecode = ____packing.tryDecode
local ____batch = require("mybatis.project.batch")
local addToBatches = ____batch.addToBatches
local ____store = require("mybatis.project.store")
local emptyStore = ____store.emptyStore
local pathsIn = ____store.pathsIn
local putFile = ____store.putFile
local uv = vim.uv
local TOOL = "nvim-mybatis"
--- Raise it whenever a file's keys change.
____exports.SNAPSHOT_VERSION = 3
local function checksumOf(bytes)
    local block, modulus = 65536, 67108859
    local sum, sumOfSums = 1, 0
    for from = 1, #bytes, block do
        for at = from, math.min(from + block - 1, #bytes) do
            sum = sum + string.byte(bytes, at)
            sumOfSums = sumOfSums + sum
        end
        sum, sumOfSums = sum % modulus, sumOfSums % modulus
    end
    return sumOfSums * modulus + sum
end
local function isWritable(path)
    local isAllowed = uv.fs_access(path, "W")
    return isAllowed == true
end
--- In the project where we may write there, and never through a link.
function ____exports.snapshotPath(root)
    local folder = vim.fs.joinpath(root, ".nvim_mybatis")
    local stat = uv.fs_lstat(folder)
    local ____temp_0
    if stat == nil then
        ____temp_0 = isWritable(root)
    else
        ____temp_0 = stat.type == "directory" and isWritable(folder)
    end
    local isUsable = ____temp_0
    if isUsable and config().snapshot.location == "project" then
        return vim.fs.joinpath(folder, "index.mpack")
    end
    return vim.fs.joinpath(
        vim.fn.stdpath("cache"),
        "mybatis",
        string.sub(
            vim.fn.sha256(root),
            1,
            24
        ),
        "index.mpack"
    )
end
local TYPICAL_BYTES_PER_FILE = 250
--- About how many files the snapshot holds, judged without reading it. Undefined where there is none.
function ____exports.filesInSnapshot(root)
    local stat = uv.fs_lstat(____exports.snapshotPath(root))
    return (stat and stat.type) == "file" and stat.size / TYPICAL_BYTES_PER_FILE or nil
end
local function staysInside(path)
    if string.byte(path) == 47 or string.byte(path) == 92 or string.byte(path, 2) == 58 then
        return false
    end
    local dotsAt = string.find(path, "..", 1, true)
    return dotsAt == nil or not matches(("/" .. path) .. "/", "[/\\]%.%.[/\\]")
end
local function loadBatch(store, bytes, checksum)
    if type(bytes) ~= "string" or checksumOf(bytes) ~= checksum then
        return false
    end
    breatheDeeply()
    local ____temp_3 = tryDecode(bytes) or ({})
    local paths = ____temp_3.paths
    local stamps = ____temp_3.stamps
    local keys = ____temp_3.keys
    local reasons = ____temp_3.reasons
    if type(paths) ~= "table" or type(stamps) ~= "table" or type(keys) ~= "table" or type(reasons) ~= "table" then
        return false
    end
    for index = 0, #paths - 1 do
        local path, stamp, fileKeys, reason = paths[index + 1], stamps[index + 1], keys[index + 1], reasons[index + 1]
        if type(path) ~= "string" or not staysInside(path) then
            return false
        end
        if type(stamp) ~= "number" or type(fileKeys) ~= "string" or type(reason) ~= "string" then
            return false
        end
        putFile(
            store,
            path,
            stamp,
            fileKeys,
            reason
        )
        breathe()
    end
    return true
end
function ____exports.loadSnapshot(root, wantedEncodings)
    if wantedEncodings == nil then
        wantedEncodings = vim.o.fileencodings
    end
    local ____temp_4 = decodeInPieces(readWhole(____exports.snapshotPath(root))) or ({})
    local tool = ____temp_4.tool
    local version = ____temp_4.version
    local fileencodings = ____temp_4.fileencodings
    local batches = ____temp_4.batches
    local checksums = ____temp_4.checksums
    if tool ~= TOOL or version ~= ____exports.SNAPSHOT_VERSION or fileencodings ~= wantedEncodings then
        return nil
    end
    if not vim.islist(batches) or not vim.islist(checksums) then
        return nil
    end
    breatheDeeply()
    local store = emptyStore()
    if #batches ~= #checksums then
        return nil
    end
    for index = 0, #batches - 1 do
        if not loadBatch(store, batches[index + 1], checksums[index + 1]) then
            return nil
        end
    end
    store.fileencodings = wantedEncodings
    store.isDirty = false
    return store
end
local function encode(store)
    local batches = {}
    for ____, path in ipairs(pathsIn(store)) do
        local stamp = store.stamps[path]
        if stamp ~= nil then
            addToBatches(
                batches,
                path,
                stamp,
                store.keys[path],
                store.reasons[path]
            )
        end
        breathe()
    end
    local snapshot = {
        tool = TOOL,
        version = ____exports.SNAPSHOT_VERSION,
        fileencodings = store.fileencodings,
        batches = {},
        checksums = {}
    }
    for ____, batch in ipairs(batches) do
        local bytes = vim.mpack.encode(batch)
        local ____snapshot_batches_5 = snapshot.batches
        ____snapshot_batches_5[#____snapshot_batches_5 + 1] = bytes
        local ____snapshot_checksums_6 = snapshot.checksums
        ____snapshot_checksums_6[#____snapshot_checksums_6 + 1] = checksumOf(bytes)
        breatheDeeply()
    end
    return encodeInPieces(snapshot)
end
local ABANDONED_AFTER_SECONDS = 600
--- Removes the drafts of Neovims that were killed while writing.
local function sweepDrafts(folder)
    local listing = uv.fs_scandir(folder)
    while listing ~= nil do
        do
            local __continue30
            repeat
                local name = uv.fs_scandir_next(listing)
                if name == nil then
                    return
                end
                if not matches(name, "^index%.mpack%.[%d.]+$") then
                    __continue30 = true
                    break
                end
                local stat = uv.fs_lstat(vim.fs.joinpath(folder, name))
                if stat ~= nil and os.time() - stat.mtime.sec > ABANDONED_AFTER_SECONDS then
                    uv.fs_unlink(vim.fs.joinpath(folder, name))
                end
                __continue30 = true
            until true
            if not __continue30 then
                break
            end
        end
    end
end
--- Replaces the snapshot in one step, or leaves it as it was and gives the cause.
function ____exports.writeSnapshot(root, store)
    store.isDirty = false
    local pieces = encode(store)
    local rootStat = uv.fs_stat(root)
    if rootStat == nil then
        return "the project's folder is gone"
    end
    local path = ____exports.snapshotPath(root)
    local folder = vim.fs.dirname(path)
    pcall(vim.fn.mkdir, folder, "p")
    writeNew(
        vim.fs.joinpath(folder, ".gitignore"),
        {"*\n"}
    )
    sweepDrafts(folder)
    local draft = string.format(
        "%s.%d.%.0f",
        path,
        uv.os_getpid(),
        uv.hrtime()
    )
    local failure = writeNew(draft, pieces)
    if failure ~= nil then
        return failure
    end
    local isRenamed, renameFailure = uv.fs_rename(draft, path)
    if isRenamed == true then
        return nil
    end
    uv.fs_unlink(draft)
    return causeOf(renameFailure)
end
return ____exports
