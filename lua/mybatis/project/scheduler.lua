if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____indexing = require("mybatis.project.indexing")
local updateIndex = ____indexing.updateIndex
local ____project = require("mybatis.project.project")
local announce = ____project.announce
local ____staleness = require("mybatis.project.staleness")
local noticeGlobalChange = ____staleness.noticeGlobalChange
local ____tasks = require("mybatis.project.tasks")
local runTask = ____tasks.runTask
local suspend = ____tasks.suspend
function ____exports.isBehind(project)
    return project.cleared < project.suspicions
end
function ____exports.startPass(project)
    local isRebuild = #project.afterRebuild > 0
    if project.isScanning or not isRebuild and not ____exports.isBehind(project) then
        return
    end
    noticeGlobalChange(project)
    local covered = project.suspicions
    local isFirst = project.store == nil
    project.isScanning = true
    local function finish(failure)
        local isNews = isFirst or project.progress ~= nil or failure ~= project.failure
        local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArraySplice(project.afterScan, 0)))
        __TS__SparseArrayPush(
            ____array_0,
            unpack(isRebuild and __TS__ArraySplice(project.afterRebuild, 0) or ({}))
        )
        local waiters = {__TS__SparseArraySpread(____array_0)}
        project.isScanning = false
        project.progress = nil
        project.touched = nil
        project.failure = failure
        if failure == nil then
            project.cleared = covered
        end
        if isNews then
            announce(project, "done")
        end
        for ____, waiter in ipairs(waiters) do
            waiter(failure)
        end
        if failure == nil or #project.afterRebuild > 0 then
            ____exports.startPass(project)
        end
    end
    local function work()
        updateIndex(project, isRebuild)
        return nil
    end
    runTask(work, finish, finish)
end
--- Starts a pass in the background, because files may have changed.
function ____exports.suspect(project)
    project.suspicions = project.suspicions + 1
    ____exports.startPass(project)
end
--- Waits, in a task, for an index that covers every suspicion so far.
function ____exports.upToDate(project)
    local wanted = project.suspicions
    local failures = 0
    while project.cleared < wanted or project.store == nil do
        local failure = suspend(function(resume)
            local ____project_afterScan_1 = project.afterScan
            ____project_afterScan_1[#____project_afterScan_1 + 1] = resume
            ____exports.startPass(project)
        end)
        local ____temp_2 = failure ~= nil
        if ____temp_2 then
            failures = failures + 1
            ____temp_2 = failures > 1
        end
        if ____temp_2 then
            fail("the project could not be indexed: " .. failure)
        end
    end
    return project.store
end
--- A rebuild that is already due or under way is joined.
function ____exports.rebuild(project, onDone)
    project.mayWrite = true
    local ____project_afterRebuild_3 = project.afterRebuild
    ____project_afterRebuild_3[#____project_afterRebuild_3 + 1] = onDone
    ____exports.startPass(project)
end
return ____exports
