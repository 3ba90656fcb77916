--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____files = require("mybatis.disk.files")
local readWhole = ____files.readWhole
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
local ____storage = require("mybatis.project.snapshot.storage")
local snapshotPath = ____storage.snapshotPath
local storeSnapshot = ____storage.storeSnapshot
local TOOL = "nvim-mybatis"
--- Raise it whenever a file's keys change.
____exports.SNAPSHOT_VERSION = 5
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
    local ____temp_0 = tryDecode(bytes) or ({})
    local paths = ____temp_0.paths
    local stamps = ____temp_0.stamps
    local keys = ____temp_0.keys
    local reasons = ____temp_0.reasons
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
    local ____temp_1 = decodeInPieces(readWhole(snapshotPath(root))) or ({})
    local tool = ____temp_1.tool
    local version = ____temp_1.version
    local fileencodings = ____temp_1.fileencodings
    local batches = ____temp_1.batches
    local checksums = ____temp_1.checksums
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
        local ____snapshot_batches_2 = snapshot.batches
        ____snapshot_batches_2[#____snapshot_batches_2 + 1] = bytes
        local ____snapshot_checksums_3 = snapshot.checksums
        ____snapshot_checksums_3[#____snapshot_checksums_3 + 1] = checksumOf(bytes)
        breatheDeeply()
    end
    return encodeInPieces(snapshot)
end
--- Replaces the snapshot in one step, or leaves it as it was and gives the cause.
function ____exports.writeSnapshot(root, store)
    store.isDirty = false
    return storeSnapshot(
        root,
        encode(store)
    )
end
return ____exports
