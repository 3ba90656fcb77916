--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____recent = require("mybatis.base.recent")
local forget = ____recent.forget
local recent = ____recent.recent
local ____postings = require("mybatis.index.postings")
local addPostings = ____postings.addPostings
local removePostings = ____postings.removePostings
local ____result_2Dcache = require("mybatis.index.result-cache")
local emptyResultCache = ____result_2Dcache.emptyResultCache
local GENERATION_BYTES = 3 * 1024 * 1024
function ____exports.emptyStore()
    return {
        stamps = {},
        keys = {},
        reasons = {},
        postings = {},
        fileCount = 0,
        revision = 0,
        isDirty = false,
        parsed = recent(
            GENERATION_BYTES,
            function(____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return #source.text
            end
        ),
        resultCache = emptyResultCache()
    }
end
--- `reason` is "" for a file that was not skipped.
function ____exports.putFile(store, path, stamp, keys, reason)
    local previous = store.keys[path]
    if previous == nil then
        store.fileCount = store.fileCount + 1
    end
    if previous ~= keys then
        if previous ~= nil then
            removePostings(store.postings, path, previous)
        end
        addPostings(store.postings, path, keys)
        store.keys[path] = keys
        store.revision = store.revision + 1
    end
    if not store.isDirty then
        store.isDirty = previous ~= keys or store.stamps[path] ~= stamp
    end
    store.stamps[path] = stamp
    if reason ~= "" then
        store.reasons[path] = reason
    elseif previous ~= nil then
        store.reasons[path] = nil
    end
end
function ____exports.removeFile(store, path)
    local keys = store.keys[path]
    if keys == nil then
        return
    end
    removePostings(store.postings, path, keys)
    for ____, byPath in ipairs({store.stamps, store.keys, store.reasons}) do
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
        local ____count_0 = count
        count = ____count_0 + 1
        paths[____count_0 + 1] = path
    end
    return paths
end
return ____exports
