local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local ____postings = require("mybatis.index.postings")
local pathsUnder = ____postings.pathsUnder
local ____buffers = require("mybatis.project.buffers")
local modifiedOverlays = ____buffers.modifiedOverlays
local ____files = require("mybatis.project.files")
local UNSETTLED = ____files.UNSETTLED
local ____landmarks = require("mybatis.project.landmarks")
local hasNewFiles = ____landmarks.hasNewFiles
local noticeUpheaval = ____landmarks.noticeUpheaval
local ____overlays = require("mybatis.project.overlays")
local overlayHas = ____overlays.overlayHas
local overlaySource = ____overlays.overlaySource
local ____refresh = require("mybatis.project.refresh")
local currentSource = ____refresh.currentSource
local refreshSaved = ____refresh.refreshSaved
local unchangedStamp = ____refresh.unchangedStamp
local ____scheduler = require("mybatis.project.scheduler")
local suspect = ____scheduler.suspect
local upToDate = ____scheduler.upToDate
local function keysAfter(view, store, overlays, prefix)
    local disputed = {}
    for path, overlay in pairs(overlays) do
        overlayHas(overlay, prefix)
        for key in pairs(overlay.declared or ({})) do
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
local function openView(project, store, overlays)
    local view
    local byPath = {}
    for ____, overlay in ipairs(overlays) do
        byPath[overlay.path] = overlay
    end
    local paths = {}
    local sources = {}
    local versions = {}
    local function versionOf(path)
        local overlay = byPath[path]
        local stamp = unchangedStamp(project, store, path)
        if overlay ~= nil then
            local ____temp_5 = stamp ~= nil
            if ____temp_5 then
                local ____opt_3 = currentSource(project, store, path).source
                ____temp_5 = (____opt_3 and ____opt_3.text) == overlay.text
            end
            local isAsSaved = ____temp_5
            return isAsSaved and stamp or overlay.text
        end
        view.folders[beforeLast(path, "/")] = true
        if stamp == nil then
            view.sourceAt(path)
        end
        local ____temp_6 = stamp or versions[path]
        if ____temp_6 == nil then
            ____temp_6 = false
        end
        return ____temp_6
    end
    view = {
        sawStaleFile = false,
        folders = {},
        memos = {},
        lasting = store.lasting,
        pathsWith = function(key)
            local found = paths[key]
            if found ~= nil then
                return found
            end
            found = pathsUnder(store.postings, key, byPath)
            for path, overlay in pairs(byPath) do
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
            return type(indexed) == "table" and #indexed > #overlays or #view.pathsWith(key) > 0
        end,
        keysAfter = function(prefix) return keysAfter(view, store, byPath, prefix) end,
        versionOf = function(path)
            local ____versions_path_7 = versions[path]
            if ____versions_path_7 == nil then
                ____versions_path_7 = versionOf(path)
            end
            local version = ____versions_path_7
            versions[path] = version
            return version
        end,
        sourceAt = function(path)
            local known = sources[path]
            if known ~= nil then
                local ____temp_8
                if known == false then
                    ____temp_8 = nil
                else
                    ____temp_8 = known
                end
                return ____temp_8
            end
            local overlay = byPath[path]
            local ____temp_9 = overlay == nil and currentSource(project, store, path) or ({
                source = overlaySource(overlay),
                wasStale = false
            })
            local source = ____temp_9.source
            local stamp = ____temp_9.stamp
            local wasStale = ____temp_9.wasStale
            if overlay == nil then
                versions[path] = versionFrom(stamp, source)
            end
            if not view.sawStaleFile then
                view.sawStaleFile = wasStale
            end
            view.folders[beforeLast(path, "/")] = true
            sources[path] = source or false
            breatheDeeply()
            return source
        end
    }
    return view
end
--- Files that change without end must not keep a question open for ever.
local MAX_ATTEMPTS = 4
--- Call it in a task.
function ____exports.ask(project, ____bindingPattern0)
    local needsScan
    local answer
    local overlay
    overlay = ____bindingPattern0.overlay
    answer = ____bindingPattern0.answer
    needsScan = ____bindingPattern0.needsScan
    local hasScanned = false
    do
        local attempt = 1
        while true do
            do
                local __continue33
                repeat
                    local store = upToDate(project)
                    if noticeUpheaval(project) then
                        upToDate(project)
                        hasScanned = true
                    end
                    refreshSaved(project, store)
                    local revision = store.revision
                    local ____openView_12 = openView
                    local ____project_11 = project
                    local ____array_10 = __TS__SparseArrayNew(unpack(modifiedOverlays(project)))
                    __TS__SparseArrayPush(
                        ____array_10,
                        unpack(overlay == nil and ({}) or ({overlay}))
                    )
                    local view = ____openView_12(
                        ____project_11,
                        store,
                        {__TS__SparseArraySpread(____array_10)}
                    )
                    local result = answer(view)
                    local isSuspect = hasNewFiles(project, store, view.folders) or view.sawStaleFile or not hasScanned and (needsScan and needsScan(result)) == true
                    if attempt == MAX_ATTEMPTS or not isSuspect and store.revision == revision then
                        return result
                    end
                    if not isSuspect then
                        __continue33 = true
                        break
                    end
                    suspect(project)
                    hasScanned = true
                    __continue33 = true
                until true
                if not __continue33 then
                    break
                end
            end
            attempt = attempt + 1
        end
    end
end
return ____exports
