if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____recent = require("mybatis.base.recent")
local forget = ____recent.forget
local recent = ____recent.recent
local ____postings = require("mybatis.index.postings")
local addInverted = ____postings.addInverted
local addShard = ____postings.addShard
local compact = ____postings.compact
local digestOf = ____postings.digestOf
local idIn = ____postings.idIn
local shardsOf = ____postings.shardsOf
local ____result_2Dcache = require("mybatis.index.result-cache")
local emptyResultCache = ____result_2Dcache.emptyResultCache
local GENERATION_BYTES = 3 * 1024 * 1024
local GENERATION_OF_SWEPT = 200
--- Of Java only the declarations are kept, which take a third of the memory that the same length of XML does.
local function weightOf(____bindingPattern0)
    local source
    source = ____bindingPattern0.source
    return source.java == nil and #source.text or #source.text / 3
end
function ____exports.emptyStore()
    return {
        stamps = {},
        ids = {},
        digests = {},
        reasons = {},
        postings = {shards = {}, paths = {}},
        lastPart = 0,
        dropped = 0,
        purged = 0,
        fileCount = 0,
        revision = 0,
        isDirty = false,
        parsed = recent(GENERATION_BYTES, weightOf),
        swept = recent(
            GENERATION_OF_SWEPT,
            function() return 1 end
        ),
        resultCache = emptyResultCache()
    }
end
local function dropId(store, id)
    store.postings.paths[id] = nil
    store.dropped = store.dropped + 1
end
local function setStamp(store, path, stamp, reason)
    store.stamps[path] = stamp
    if reason ~= "" then
        store.reasons[path] = reason
    elseif store.reasons[path] ~= nil then
        store.reasons[path] = nil
    end
end
--- For a file whose keys are among the postings already.
function ____exports.putEntry(store, path, stamp, ____bindingPattern0)
    local reason
    local digest
    local id
    id = ____bindingPattern0.id
    digest = ____bindingPattern0.digest
    reason = ____bindingPattern0.reason
    local previous = store.ids[path]
    if previous == nil then
        store.fileCount = store.fileCount + 1
    else
        dropId(store, previous)
    end
    store.postings.paths[id] = path
    store.ids[path] = id
    if store.digests[path] ~= digest then
        store.revision = store.revision + 1
    end
    store.digests[path] = digest
    setStamp(store, path, stamp, reason)
    store.isDirty = true
end
--- `reason` is "" for a file that was not skipped. Gives whether its keys have changed. It never suspends.
function ____exports.putFile(store, path, stamp, keys, reason)
    local digest = digestOf(keys)
    if store.digests[path] == digest then
        if not store.isDirty then
            store.isDirty = store.stamps[path] ~= stamp
        end
        setStamp(store, path, stamp, reason)
        return false
    end
    local ____store_0, ____lastPart_1 = store, "lastPart"
    local ____store_lastPart_2 = ____store_0[____lastPart_1] + 1
    ____store_0[____lastPart_1] = ____store_lastPart_2
    local part, inverted = ____store_lastPart_2, {}
    addInverted(inverted, 0, keys)
    for ____, shard in ipairs(shardsOf(part, inverted)) do
        addShard(store.postings, shard)
    end
    ____exports.putEntry(
        store,
        path,
        stamp,
        {
            id = idIn(part, 0),
            digest = digest,
            reason = reason
        }
    )
    return true
end
function ____exports.removeFile(store, path)
    local id = store.ids[path]
    if id == nil then
        return
    end
    dropId(store, id)
    for ____, byPath in ipairs({store.stamps, store.ids, store.digests, store.reasons}) do
        byPath[path] = nil
    end
    forget(store.parsed, path)
    store.fileCount = store.fileCount - 1
    store.revision = store.revision + 1
    store.isDirty = true
end
--- A copy, since a table must not grow while a task is suspended in the middle of it.
function ____exports.pathsIn(store)
    local paths = {}
    local count = 0
    for path in pairs(store.stamps) do
        local ____count_3 = count
        count = ____count_3 + 1
        paths[____count_3 + 1] = path
    end
    return paths
end
--- Call it only between passes, when no id is on its way in.
function ____exports.compactIfDue(store)
    local ____store_4 = store
    local dropped = ____store_4.dropped
    local purged = ____store_4.purged
    local fileCount = ____store_4.fileCount
    if 2 * (dropped - purged) <= fileCount then
        return
    end
    compact(store.postings)
    store.purged = dropped
end
return ____exports
