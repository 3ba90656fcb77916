if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local labelFor, staysInside, isList, loadBatch, loadPiece
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____packed_2Dfile = require("mybatis.disk.packed-file")
local packed = ____packed_2Dfile.packed
local readPacked = ____packed_2Dfile.readPacked
local ____postings = require("mybatis.index.postings")
local addShard = ____postings.addShard
local shardNumbers = ____postings.shardNumbers
local ____batch = require("mybatis.project.batch")
local addToBatches = ____batch.addToBatches
local piecesOf = ____batch.piecesOf
local ____store = require("mybatis.project.store")
local emptyStore = ____store.emptyStore
local pathsIn = ____store.pathsIn
local putEntry = ____store.putEntry
local ____storage = require("mybatis.project.snapshot.storage")
local snapshotPath = ____storage.snapshotPath
local storeSnapshot = ____storage.storeSnapshot
function labelFor(fileencodings)
    return {{"tool", "nvim-mybatis"}, {"version", ____exports.SNAPSHOT_VERSION}, {"fileencodings", fileencodings}}
end
function staysInside(path)
    if string.byte(path) == 47 or string.byte(path) == 92 or string.byte(path, 2) == 58 then
        return false
    end
    local dotsAt = string.find(path, "..", 1, true)
    return dotsAt == nil or not matches(("/" .. path) .. "/", "[/\\]%.%.[/\\]")
end
function isList(value)
    return type(value) == "table"
end
function loadBatch(store, ____bindingPattern0)
    local reasons
    local digests
    local ids
    local stamps
    local paths
    paths = ____bindingPattern0.paths
    stamps = ____bindingPattern0.stamps
    ids = ____bindingPattern0.ids
    digests = ____bindingPattern0.digests
    reasons = ____bindingPattern0.reasons
    if not isList(paths) or not isList(stamps) or not isList(ids) or not isList(digests) or not isList(reasons) then
        return false
    end
    for index = 0, #paths - 1 do
        local path, stamp, id, digest, reason = paths[index + 1], stamps[index + 1], ids[index + 1], digests[index + 1], reasons[index + 1]
        if type(path) ~= "string" or not staysInside(path) or type(reason) ~= "string" then
            return false
        end
        if type(stamp) ~= "number" or type(digest) ~= "number" or type(id) ~= "number" or not (id >= 0) then
            return false
        end
        putEntry(store, path, stamp, {id = id, digest = digest, reason = reason})
        breathe()
    end
    return true
end
function loadPiece(store, piece)
    local ____piece_0 = piece
    local shards = ____piece_0.shards
    local lastPart = ____piece_0.lastPart
    local dropped = ____piece_0.dropped
    if type(lastPart) == "number" and type(dropped) == "number" then
        local ____temp_1 = {lastPart, dropped}
        store.lastPart = ____temp_1[1]
        store.dropped = ____temp_1[2]
        return lastPart >= 0 and lastPart < 2 ^ 28
    end
    if not isList(shards) then
        return loadBatch(store, piece)
    end
    for ____, shard in ipairs(shards) do
        if type(shard) ~= "string" then
            return false
        end
        addShard(store.postings, shard)
    end
    return true
end
function ____exports.readStore(file, fileencodings)
    local store = emptyStore()
    if not readPacked(
        file,
        labelFor(fileencodings),
        function(piece) return loadPiece(store, piece) end
    ) then
        return nil
    end
    store.fileencodings = fileencodings
    store.isDirty = false
    return store
end
--- Raise it whenever a file's keys change.
____exports.SNAPSHOT_VERSION = 8
function ____exports.loadSnapshot(root, fileencodings)
    if fileencodings == nil then
        fileencodings = vim.o.fileencodings
    end
    return ____exports.readStore(
        snapshotPath(root),
        fileencodings
    )
end
function ____exports.encodeStore(store)
    local ____store_2 = store
    local stamps = ____store_2.stamps
    local ids = ____store_2.ids
    local digests = ____store_2.digests
    local reasons = ____store_2.reasons
    local postings = ____store_2.postings
    local dropped = ____store_2.dropped
    local batches = {}
    for ____, path in ipairs(pathsIn(store)) do
        local stamp, id, digest = stamps[path], ids[path], digests[path]
        if stamp ~= nil and id ~= nil and digest ~= nil then
            addToBatches(batches, path, stamp, {id = id, digest = digest, reason = reasons[path] or ""})
        end
        breathe()
    end
    if store.dropped ~= dropped then
        return ____exports.encodeStore(store)
    end
    local shards = __TS__ArrayMap(
        shardNumbers(postings),
        function(____, number) return postings.shards[number] or "" end
    )
    local counts = {lastPart = store.lastPart, dropped = dropped - store.purged}
    return packed(
        labelFor(store.fileencodings or ""),
        __TS__ArrayConcat(
            piecesOf(batches, shards),
            {counts}
        )
    )
end
--- Replaces the snapshot in one step, or leaves it as it was and gives the cause.
function ____exports.writeSnapshot(root, store)
    store.isDirty = false
    return storeSnapshot(
        root,
        ____exports.encodeStore(store)
    )
end
return ____exports
