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
local ____landmarks = require("mybatis.project.landmarks")
local hasNewFiles = ____landmarks.hasNewFiles
local noticeUpheaval = ____landmarks.noticeUpheaval
local ____overlays = require("mybatis.project.overlays")
local overlayHas = ____overlays.overlayHas
local overlaySource = ____overlays.overlaySource
local ____refresh = require("mybatis.project.refresh")
local currentSource = ____refresh.currentSource
local refreshSaved = ____refresh.refreshSaved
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
local function openView(project, store, overlays)
    local byPath = {}
    for ____, overlay in ipairs(overlays) do
        byPath[overlay.path] = overlay
    end
    local paths = {}
    local sources = {}
    local view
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
        sourceAt = function(path)
            local known = sources[path]
            if known ~= nil then
                local ____temp_0
                if known == false then
                    ____temp_0 = nil
                else
                    ____temp_0 = known
                end
                return ____temp_0
            end
            local overlay = byPath[path]
            local ____temp_1 = overlay == nil and currentSource(project, store, path) or ({
                source = overlaySource(overlay),
                wasStale = false
            })
            local source = ____temp_1.source
            local wasStale = ____temp_1.wasStale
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
                local __continue27
                repeat
                    local store = upToDate(project)
                    if noticeUpheaval(project) then
                        upToDate(project)
                        hasScanned = true
                    end
                    refreshSaved(project, store)
                    local revision = store.revision
                    local ____openView_4 = openView
                    local ____project_3 = project
                    local ____array_2 = __TS__SparseArrayNew(unpack(modifiedOverlays(project)))
                    __TS__SparseArrayPush(
                        ____array_2,
                        unpack(overlay == nil and ({}) or ({overlay}))
                    )
                    local view = ____openView_4(
                        ____project_3,
                        store,
                        {__TS__SparseArraySpread(____array_2)}
                    )
                    local result = answer(view)
                    local isSuspect = hasNewFiles(project, store, view.folders) or view.sawStaleFile or not hasScanned and (needsScan and needsScan(result)) == true
                    if attempt == MAX_ATTEMPTS or not isSuspect and store.revision == revision then
                        return result
                    end
                    if not isSuspect then
                        __continue27 = true
                        break
                    end
                    suspect(project)
                    hasScanned = true
                    __continue27 = true
                until true
                if not __continue27 then
                    break
                end
            end
            attempt = attempt + 1
        end
    end
end
return ____exports
