if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____view = require("mybatis.index.view")
local SCRIPTS = ____view.SCRIPTS
local MOST_READS_KEPT = 150000
function ____exports.emptyResultCache()
    return recent(
        MOST_READS_KEPT,
        function(____bindingPattern0)
            local reads
            reads = ____bindingPattern0.reads
            return reads
        end
    )
end
local function isSameList(a, b)
    return #a == #b and __TS__ArrayEvery(
        a,
        function(____, path, index) return path == b[index + 1] end
    )
end
local function isSameSet(a, b)
    local members = {}
    for ____, item in ipairs(a) do
        members[item] = true
    end
    return #a == #b and __TS__ArrayEvery(
        b,
        function(____, item) return members[item] ~= nil end
    )
end
local function stillHolds(view, ____bindingPattern0)
    local versions
    local presence
    local keysAfter
    local paths
    paths = ____bindingPattern0.paths
    keysAfter = ____bindingPattern0.keysAfter
    presence = ____bindingPattern0.presence
    versions = ____bindingPattern0.versions
    for key, wasPresent in pairs(presence) do
        if view.has(key) ~= wasPresent then
            return false
        end
        breathe()
    end
    for key, before in pairs(paths) do
        if not isSameList(
            view.pathsWith(key),
            before
        ) then
            return false
        end
        breathe()
    end
    for prefix, before in pairs(keysAfter) do
        if not isSameSet(
            view.keysAfter(prefix),
            before
        ) then
            return false
        end
        breatheDeeply()
    end
    for path, version in pairs(versions) do
        if view.versionOf(path) ~= version then
            return false
        end
        breathe()
    end
    return true
end
--- `view` must be fresh, so that every read that a result rests on really happens, and is noted.
local function recording(view, into)
    local function note(reads, key, value)
        if not (reads[key] ~= nil) then
            into.reads = into.reads + 1
        end
        reads[key] = value
        return value
    end
    local function noting(path, source)
        note(
            into.versions,
            path,
            view.versionOf(path)
        )
        return source
    end
    return {
        memos = view.memos,
        afresh = function(work, isSweep) return view.afresh(
            function(fresh) return work(recording(fresh, into)) end,
            isSweep
        ) end,
        resultCache = view.resultCache,
        pathsWith = function(key) return note(
            into.paths,
            key,
            view.pathsWith(key)
        ) end,
        has = function(key) return note(
            into.presence,
            key,
            view.has(key)
        ) end,
        hasMoreThan = function(key, count) return #note(
            into.paths,
            key,
            view.pathsWith(key)
        ) > count end,
        keysAfter = function(prefix) return note(
            into.keysAfter,
            prefix,
            view.keysAfter(prefix)
        ) end,
        scripts = function()
            note(
                into.versions,
                SCRIPTS,
                view.versionOf(SCRIPTS)
            )
            return view.scripts()
        end,
        textAt = function(path) return noting(
            path,
            view.textAt(path)
        ) end,
        unindexedText = view.unindexedText,
        versionOf = function(path) return note(
            into.versions,
            path,
            view.versionOf(path)
        ) end,
        sourceAt = function(path) return noting(
            path,
            view.sourceAt(path)
        ) end
    }
end
--- The result must name files by path: their elements and declarations do not outlive the view.
function ____exports.cached(view, name, compute)
    local known = recall(view.resultCache, name)
    if known ~= nil and stillHolds(view, known) then
        return known.value
    end
    local result = {
        value = nil,
        paths = {},
        keysAfter = {},
        presence = {},
        versions = {},
        reads = 1
    }
    result.value = view.afresh(function(fresh) return compute(recording(fresh, result)) end)
    keep(view.resultCache, name, result)
    return result.value
end
return ____exports
