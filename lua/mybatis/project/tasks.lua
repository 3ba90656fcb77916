if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local pace, step, takeTurn, requestTurn, enqueue, sliceNanoseconds, waiting, running, deadline, timer, isTurnDue
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____pacing = require("mybatis.base.pacing")
local setPacer = ____pacing.setPacer
function pace()
    if vim.uv.hrtime() < deadline or running == nil or coroutine.running() ~= running.thread then
        return
    end
    enqueue(running)
    coroutine.yield()
end
function step(task)
    local outer = running
    running = task
    if outer == nil then
        deadline = vim.uv.hrtime() + sliceNanoseconds
    end
    setPacer(pace)
    local isOk, outcome = coroutine.resume(task.thread)
    running = outer
    if outer == nil then
        setPacer(nil)
    end
    if coroutine.status(task.thread) == "dead" then
        task.finish(isOk, outcome)
    end
end
function takeTurn()
    isTurnDue = false
    local urgentAt = __TS__ArrayFindIndex(
        waiting,
        function(____, ____bindingPattern0)
            local isIdle
            isIdle = ____bindingPattern0.isIdle
            return isIdle ~= true
        end
    )
    local task = unpack(
        __TS__ArraySplice(
            waiting,
            math.max(urgentAt, 0),
            1
        ),
        1,
        1
    )
    if #waiting > 0 then
        requestTurn()
    end
    if task == nil or vim.v.exiting ~= vim.NIL then
        return
    end
    local ____opt_0 = task.isWanted
    if (____opt_0 and ____opt_0()) == false then
        task.finish(false, "the request was withdrawn")
    else
        step(task)
    end
end
function requestTurn()
    if isTurnDue then
        return
    end
    isTurnDue = true
    if timer == nil then
        timer = vim.uv.new_timer()
    end
    timer:start(
        0,
        0,
        function()
            vim.schedule(takeTurn)
        end
    )
end
function enqueue(task)
    waiting[#waiting + 1] = task
    requestTurn()
end
sliceNanoseconds = 4000000
--- For a process that only has to hear its children and a signal.
local UNHURRIED_NANOSECONDS = 20000000
waiting = {}
deadline = 0
isTurnDue = false
local function newTask(work, onDone, onFailure, isWanted)
    local function finish(isOk, outcome)
        if isOk then
            onDone(outcome)
        else
            onFailure(tostring(outcome))
        end
    end
    return {
        isWanted = isWanted,
        thread = coroutine.create(work),
        finish = finish
    }
end
--- Runs the first slice at once, so quick work ends before this returns. One of the two callbacks is called, once.
-- `isWanted` is asked before each later slice, and the task is dropped where it stands when it says no.
function ____exports.runTask(work, onDone, onFailure, isWanted)
    step(newTask(work, onDone, onFailure, isWanted))
end
--- As `runTask`, for work that nobody has asked for. It gives way to all other work.
function ____exports.runWhenIdle(work, onDone, onFailure, isWanted)
    local task = __TS__ObjectAssign(
        {},
        newTask(work, onDone, onFailure, isWanted),
        {isIdle = true}
    )
    if #waiting > 0 then
        enqueue(task)
    else
        step(task)
    end
end
--- Suspends the running task until `resume` is called, which may be from a libuv callback. Later calls are ignored.
function ____exports.suspend(start)
    local task = running or error("suspend needs a task")
    local result
    start(function(value)
        if result ~= nil then
            return
        end
        result = {value = value}
        enqueue(task)
    end)
    coroutine.yield()
    return result and result.value
end
--- Ends the slice here.
function ____exports.giveWay()
    deadline = 0
    pace()
end
--- Outside a task, as when Neovim is quitting, it holds the editor up.
function ____exports.sleep(milliseconds)
    if running == nil then
        vim.uv.sleep(milliseconds)
    else
        ____exports.suspend(function(resume) return vim.defer_fn(resume, milliseconds) end)
    end
end
--- Work that several tasks may wait for. It is a task of its own, so it ends even if the first of them is dropped.
function ____exports.sharedWork(work, onEnd)
    local outcome
    local waiters = {}
    local function settle(result)
        outcome = result
        if onEnd ~= nil then
            onEnd()
        end
        for ____, resume in ipairs(waiters) do
            resume(true)
        end
    end
    ____exports.runTask(
        work,
        function(value)
            settle({value = value})
        end,
        function(failure)
            settle({failure = failure})
        end
    )
    return function()
        while outcome == nil do
            ____exports.suspend(function(resume)
                local ____temp_6 = #waiters + 1
                waiters[____temp_6] = resume
                return ____temp_6
            end)
        end
        local ____temp_7
        if outcome.value ~= nil then
            ____temp_7 = outcome.value
        else
            ____temp_7 = error(outcome.failure, 0)
        end
        return ____temp_7
    end
end
--- Runs a task to its end, in a process that has nothing else to do.
function ____exports.waitForTask(work)
    sliceNanoseconds = UNHURRIED_NANOSECONDS
    local outcome
    ____exports.runTask(
        work,
        function(value)
            outcome = {value = value}
            return outcome
        end,
        function(failure)
            outcome = {failure = failure}
            return outcome
        end
    )
    while outcome == nil do
        if not vim.wait(
            2 ^ 30,
            function() return outcome ~= nil end,
            10
        ) then
            fail("interrupted")
        end
    end
    local ____temp_8
    if outcome.value ~= nil then
        ____temp_8 = outcome.value
    else
        ____temp_8 = fail(outcome.failure)
    end
    return ____temp_8
end
return ____exports
