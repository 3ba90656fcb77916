if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local pathIn = ____paths.pathIn
local ____recent = require("mybatis.base.recent")
local recall = ____recent.recall
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local ____files = require("mybatis.disk.files")
local readWhole = ____files.readWhole
local UNSETTLED = ____files.UNSETTLED
local ____sources = require("mybatis.disk.sources")
local readUnparsed = ____sources.readUnparsed
local ____jar_2Dkeys = require("mybatis.index.jar-keys")
local isJarKey = ____jar_2Dkeys.isJarKey
local ____keys = require("mybatis.index.keys")
local isMention = ____keys.isMention
local Key = ____keys.Key
local ____postings = require("mybatis.index.postings")
local keysFrom = ____postings.keysFrom
local pathsUnder = ____postings.pathsUnder
local ____view = require("mybatis.index.view")
local SCRIPTS = ____view.SCRIPTS
local ____overlays = require("mybatis.project.editor.overlays")
local declaredKeysOf = ____overlays.declaredKeysOf
local eachMentionOf = ____overlays.eachMentionOf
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
        versions = {},
        folders = {},
        sawStaleFile = false,
        usesJars = usesJars,
        wantedJars = false
    }
end
local function keysAfter(____bindingPattern0, prefix)
    local overlays
    local store
    store = ____bindingPattern0.store
    overlays = ____bindingPattern0.overlays
    local keys = keysFrom(store.postings, prefix, overlays)
    for ____, overlay in pairs(overlays) do
        local function add(key)
            local ____TS__StringStartsWith_result_1 = __TS__StringStartsWith(key, prefix)
            if ____TS__StringStartsWith_result_1 then
                local ____temp_0 = #keys + 1
                keys[____temp_0] = key
                ____TS__StringStartsWith_result_1 = ____temp_0
            end
            return ____TS__StringStartsWith_result_1
        end
        if isMention(prefix) then
            eachMentionOf(overlay, add)
        else
            for key in pairs(declaredKeysOf(overlay)) do
                add(key)
            end
        end
    end
    return __TS__ArrayMap(
        distinct(keys),
        function(____, key) return string.sub(key, #prefix + 1) end
    )
end
--- A file that changed a moment ago has no stamp to go by, but Lua compares even long strings by address.
local function versionFrom(stamp, source)
    local ____temp_4
    if stamp == nil or stamp == UNSETTLED then
        ____temp_4 = source and source.text or false
    else
        ____temp_4 = stamp
    end
    return ____temp_4
end
local function load(attempt, path, isSweep)
    if isSweep == nil then
        isSweep = false
    end
    local overlay = attempt.overlays[path]
    if overlay == nil and isInJar(path) then
        return jars().readFromJar(attempt.project, path)
    end
    attempt.folders[beforeLast(path, "/")] = true
    if overlay ~= nil then
        return overlaySource(overlay)
    end
    local ____currentSource_result_5 = currentSource(attempt.project, attempt.store, path, isSweep)
    local source = ____currentSource_result_5.source
    local stamp = ____currentSource_result_5.stamp
    local wasStale = ____currentSource_result_5.wasStale
    attempt.versions[path] = versionFrom(stamp, source)
    if not attempt.sawStaleFile then
        attempt.sawStaleFile = wasStale
    end
    return source
end
local function scriptsOf(attempt)
    local ____attempt_6, ____scripts_7 = attempt, "scripts"
    if ____attempt_6[____scripts_7] == nil then
        ____attempt_6[____scripts_7] = require("mybatis.project.scripts.current").currentScripts(attempt)
    end
    return attempt.scripts
end
local function findVersion(attempt, path)
    if path == SCRIPTS then
        return scriptsOf(attempt).version
    end
    local ____attempt_9 = attempt
    local project = ____attempt_9.project
    local store = ____attempt_9.store
    local overlays = ____attempt_9.overlays
    local versions = ____attempt_9.versions
    local folders = ____attempt_9.folders
    local overlay = overlays[path]
    if isInJar(path) then
        return overlay and overlay.text or jars().versionInJar(path)
    end
    local stamp = unchangedStamp(project, store, path)
    folders[beforeLast(path, "/")] = true
    if overlay ~= nil then
        local ____temp_14 = stamp ~= nil
        if ____temp_14 then
            local ____opt_12 = currentSource(project, store, path).source
            ____temp_14 = (____opt_12 and ____opt_12.text) == overlay.text
        end
        local isAsSaved = ____temp_14
        return isAsSaved and stamp or overlay.text
    end
    if stamp == nil then
        load(attempt, path)
    end
    local ____temp_15 = stamp or versions[path]
    if ____temp_15 == nil then
        ____temp_15 = false
    end
    return ____temp_15
end
local function unlistedIn(____bindingPattern0)
    local links
    local skippedFolders
    skippedFolders = ____bindingPattern0.skippedFolders
    links = ____bindingPattern0.links
    return __TS__ArrayMap(
        __TS__ArrayConcat(skippedFolders, links),
        function(____, ____bindingPattern0)
            local target
            local path
            path = ____bindingPattern0.path
            target = ____bindingPattern0.target
            return target == nil and path or (path .. "\n") .. target
        end
    )
end
function ____exports.withView(attempt, work, isSweep)
    if isSweep == nil then
        isSweep = false
    end
    local ____attempt_16 = attempt
    local store = ____attempt_16.store
    local overlays = ____attempt_16.overlays
    local versions = ____attempt_16.versions
    local paths = {}
    local presence = {}
    local sources = {}
    local view
    view = {
        memos = {},
        resultCache = store.resultCache,
        afresh = function(inner, isInnerSweep)
            if isInnerSweep == nil then
                isInnerSweep = isSweep
            end
            return ____exports.withView(attempt, inner, isInnerSweep)
        end,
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
            found = key == Key.unlisted and unlistedIn(attempt.project) or pathsUnder(store.postings, key, overlays)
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
            local ____presence_key_17 = presence[key]
            if ____presence_key_17 == nil then
                ____presence_key_17 = not isJarKey(key) and #pathsUnder(store.postings, key, overlays, 1) > 0 or #view.pathsWith(key) > 0
            end
            local isPresent = ____presence_key_17
            presence[key] = isPresent
            return isPresent
        end,
        hasMoreThan = function(key, count) return #pathsUnder(store.postings, key, overlays, count + 1) > count or #view.pathsWith(key) > count end,
        keysAfter = function(prefix) return keysAfter(attempt, prefix) end,
        scripts = function() return scriptsOf(attempt) end,
        textAt = function(path)
            local isOnlyOnDisk = not (overlays[path] ~= nil) and not (sources[path] ~= nil) and type(view.versionOf(path)) == "number"
            local ____temp_18
            if isOnlyOnDisk and recall(store.parsed, path) == nil then
                ____temp_18 = readUnparsed(attempt.project, path)
            else
                ____temp_18 = nil
            end
            local unparsed = ____temp_18
            breatheDeeply()
            return unparsed or view.sourceAt(path)
        end,
        unindexedText = function(path) return readWhole(pathIn(attempt.project.root, path)) or "" end,
        versionOf = function(path)
            local ____versions_path_19 = versions[path]
            if ____versions_path_19 == nil then
                ____versions_path_19 = findVersion(attempt, path)
            end
            local version = ____versions_path_19
            versions[path] = version
            return version
        end,
        sourceAt = function(path)
            local known = sources[path]
            if known ~= nil then
                local ____temp_20
                if known == false then
                    ____temp_20 = nil
                else
                    ____temp_20 = known
                end
                return ____temp_20
            end
            local source = load(attempt, path, isSweep)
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
