if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____config = require("mybatis.config")
local config = ____config.config
local ____view = require("mybatis.project.view")
local newAttempt = ____view.newAttempt
local withView = ____view.withView
local ____buffers = require("mybatis.project.editor.buffers")
local modifiedOverlays = ____buffers.modifiedOverlays
local ____refresh = require("mybatis.project.refresh")
local refreshSaved = ____refresh.refreshSaved
local ____scheduler = require("mybatis.project.scheduler")
local suspect = ____scheduler.suspect
local upToDate = ____scheduler.upToDate
local ____staleness = require("mybatis.project.staleness")
local hasNewFiles = ____staleness.hasNewFiles
local noticeGlobalChange = ____staleness.noticeGlobalChange
--- Files that change without end must not keep a question open for ever.
local MAX_ATTEMPTS = 4
--- Call it in a task.
function ____exports.ask(project, ____bindingPattern0)
    local isInHaste
    local holdsWithoutJars
    local needsScan
    local answer
    local supposing
    local overlay
    overlay = ____bindingPattern0.overlay
    supposing = ____bindingPattern0.supposing
    if supposing == nil then
        supposing = {}
    end
    answer = ____bindingPattern0.answer
    needsScan = ____bindingPattern0.needsScan
    holdsWithoutJars = ____bindingPattern0.holdsWithoutJars
    isInHaste = ____bindingPattern0.isInHaste
    local hasScanned = false
    local usesJars = config().jars.enabled and holdsWithoutJars == nil
    do
        local tries = 1
        while true do
            do
                local __continue4
                repeat
                    local store = upToDate(project)
                    if noticeGlobalChange(project) then
                        upToDate(project)
                        hasScanned = true
                    end
                    refreshSaved(project, store)
                    local revision = store.revision
                    local attempt = newAttempt(
                        project,
                        store,
                        __TS__ArrayConcat(
                            modifiedOverlays(project),
                            listOf(overlay),
                            supposing
                        ),
                        usesJars
                    )
                    attempt.isInHaste = isInHaste
                    local result = withView(attempt, answer)
                    if not usesJars and attempt.wantedJars and config().jars.enabled and (holdsWithoutJars and holdsWithoutJars(result)) == false then
                        usesJars = true
                        __continue4 = true
                        break
                    end
                    local isSuspect = hasNewFiles(project, store, attempt.folders) or attempt.sawStaleFile or not hasScanned and (needsScan and needsScan(result)) == true
                    if tries >= MAX_ATTEMPTS or not isSuspect and store.revision == revision then
                        return result
                    end
                    if not isSuspect then
                        __continue4 = true
                        break
                    end
                    suspect(project)
                    hasScanned = true
                    __continue4 = true
                until true
                if not __continue4 then
                    break
                end
            end
            tries = tries + 1
        end
    end
end
return ____exports
