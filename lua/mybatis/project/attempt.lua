local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____recent = require("mybatis.base.recent")
local recall = ____recent.recall
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local ____files = require("mybatis.disk.files")
local UNSETTLED = ____files.UNSETTLED
local ____sources = require("mybatis.disk.sources")
local readUnparsed = ____sources.readUnparsed
local ____jar_2Dkeys = require("mybatis.index.jar-keys")
local isJarKey = ____jar_2Dkeys.isJarKey
local ____postings = require("mybatis.index.postings")
local pathsUnder = ____postings.pathsUnder
local ____overlays = require("mybatis.project.editor.overlays")
local declaredKeysOf = ____overlays.declaredKeysOf
local overlayHas = ____overlays.overlayHas
local overlaySource = ____overlays.overlaySource
local ____refresh = require("mybatis.project.refresh")
local currentSource = ____refresh.currentSource
local unchangedStamp = ____refresh.unchangedStamp
local function jars()
    return require("mybatis.project.jars.answers")
end
--- Of two overlays for one file, the later counts.
function ____exports.newAttempt(project, store, buffers, usesJars)
    local overlays = {}
    for ____, overlay in ipairs(buffers) do
        overlays[overlay.path] = overlay
    end
    return {
        project = project,
        store = store,
        overlays = overlays,
        overlayCount = #buffers,
        versions = {},
        folders = {},
        sawStaleFile = false,
        usesJars = usesJars,
        wantedJars = false
    }
end
local function keysAfter(view, ____bindingPattern0, prefix)
    local overlays
    local store
    store = ____bindingPattern0.store
    overlays = ____bindingPattern0.overlays
    local disputed = {}
    for path, overlay in pairs(overlays) do
        for key in pairs(declaredKeysOf(overlay)) do
            disputed[key] = true
        end
        for key in string.gmatch(store.keys[path] or "", "[^\n]+") do
            disputed[key] = true
        end
    end
    local rests = {}
    local initial = string.byte(prefix)
    local function fits(key)
        return string.byte(key) == initial and __TS__StringStartsWith(key, prefix)
    end
    for key in pairs(store.postings) do
        if fits(key) and not (disputed[key] ~= nil) then
            rests[#rests + 1] = string.sub(key, #prefix + 1)
        end
    end
    for key in pairs(disputed) do
        if fits(key) and view.has(key) then
            rests[#rests + 1] = string.sub(key, #prefix + 1)
        end
    end
    return rests
end
--- A file that changed a moment ago has no stamp to go by, but Lua compares even long strings by address.
local function versionFrom(stamp, source)
    local ____temp_2
    if stamp == nil or stamp == UNSETTLED then
        ____temp_2 = source and source.text or false
    else
        ____temp_2 = stamp
    end
    return ____temp_2
end
local function load(attempt, path)
    local overlay = attempt.overlays[path]
    if overlay == nil and isInJar(path) then
        return jars().readFromJar(attempt.project, path)
    end
    attempt.folders[beforeLast(path, "/")] = true
    if overlay ~= nil then
        return overlaySource(overlay)
    end
    local ____currentSource_result_3 = currentSource(attempt.project, attempt.store, path)
    local source = ____currentSource_result_3.source
    local stamp = ____currentSource_result_3.stamp
    local wasStale = ____currentSource_result_3.wasStale
    attempt.versions[path] = versionFrom(stamp, source)
    if not attempt.sawStaleFile then
        attempt.sawStaleFile = wasStale
    end
    return source
end
local function findVersion(attempt, path)
    local ____attempt_4 = attempt
    local project = ____attempt_4.project
    local store = ____attempt_4.store
    local overlays = ____attempt_4.overlays
    local versions = ____attempt_4.versions
    local folders = ____attempt_4.folders
    local overlay = overlays[path]
    if isInJar(path) then
        return overlay and overlay.text or jars().versionInJar(path)
    end
    local stamp = unchangedStamp(project, store, path)
    folders[beforeLast(path, "/")] = true
    if overlay ~= nil then
        local ____temp_9 = stamp ~= nil
        if ____temp_9 then
            local ____opt_7 = currentSource(project, store, path).source
            ____temp_9 = (____opt_7 and ____opt_7.text) == overlay.text
        end
        local isAsSaved = ____temp_9
        return isAsSaved and stamp or overlay.text
    end
    if stamp == nil then
        load(attempt, path)
    end
    local ____temp_10 = stamp or versions[path]
    if ____temp_10 == nil then
        ____temp_10 = false
    end
    return ____temp_10
end
function ____exports.withView(attempt, work)
    local ____attempt_11 = attempt
    local store = ____attempt_11.store
    local overlays = ____attempt_11.overlays
    local versions = ____attempt_11.versions
    local paths = {}
    local sources = {}
    local view
    view = {
        memos = {},
        resultCache = store.resultCache,
        afresh = function(inner) return ____exports.withView(attempt, inner) end,
        pathsWith = function(key)
            local found = paths[key]
            if found ~= nil then
                return found
            end
            if isJarKey(key) then
                attempt.wantedJars = true
                found = attempt.usesJars and jars().pathsInJars(attempt.project, key) or ({})
                paths[key] = found
                return found
            end
            found = pathsUnder(store.postings, key, overlays)
            for path, overlay in pairs(overlays) do
                if overlayHas(overlay, key) then
                    found[#found + 1] = path
                end
            end
            if #found > 1 then
                table.sort(found)
            end
            paths[key] = found
            return found
        end,
        has = function(key)
            local indexed = store.postings[key]
            return type(indexed) == "table" and #indexed > attempt.overlayCount or #view.pathsWith(key) > 0
        end,
        keysAfter = function(prefix) return keysAfter(view, attempt, prefix) end,
        textAt = function(path)
            local isOnlyOnDisk = not (overlays[path] ~= nil) and not (sources[path] ~= nil) and type(view.versionOf(path)) == "number"
            local ____temp_12
            if isOnlyOnDisk and recall(store.parsed, path) == nil then
                ____temp_12 = readUnparsed(attempt.project, path)
            else
                ____temp_12 = nil
            end
            local unparsed = ____temp_12
            breatheDeeply()
            return unparsed or view.sourceAt(path)
        end,
        versionOf = function(path)
            local ____versions_path_13 = versions[path]
            if ____versions_path_13 == nil then
                ____versions_path_13 = findVersion(attempt, path)
            end
            local version = ____versions_path_13
            versions[path] = version
            return version
        end,
        sourceAt = function(path)
            local known = sources[path]
            if known ~= nil then
                local ____temp_14
                if known == false then
                    ____temp_14 = nil
                else
                    ____temp_14 = known
                end
                return ____temp_14
            end
            local source = load(attempt, path)
            sources[path] = source or false
            breatheDeeply()
            return source
        end
    }
    local result = work(view)
    for owner in pairs(view.memos) do
        view.memos[owner] = nil
    end
    for path in pairs(sources) do
        sources[path] = nil
    end
    return result
end
return ____exports
