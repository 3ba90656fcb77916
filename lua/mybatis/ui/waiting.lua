if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____project = require("mybatis.project.project")
local EVENTS = ____project.EVENTS
local ____tasks = require("mybatis.project.tasks")
local runTask = ____tasks.runTask
local ____held_2Dkeys = require("mybatis.ui.held-keys")
local holdKeys = ____held_2Dkeys.holdKeys
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____progress = require("mybatis.ui.progress")
local endProgress = ____progress.endProgress
local showProgress = ____progress.showProgress
local ____status = require("mybatis.ui.status")
local statusAt = ____status.statusAt
--- Shows the progress of any indexing until the function that it gives is called.
function ____exports.watchIndexing(root)
    local isShown = false
    local watcher = vim.api.nvim_create_autocmd(
        "User",
        {
            group = ourGroup(),
            pattern = {EVENTS.start, EVENTS.progress},
            callback = function(____bindingPattern0)
                local data
                data = ____bindingPattern0.data
                local status = data
                if status.root ~= root or status.state ~= "indexing" then
                    return
                end
                isShown = true
                showProgress("indexing", status.done, status.total)
            end
        }
    )
    return function()
        pcall(vim.api.nvim_del_autocmd, watcher)
        if isShown then
            endProgress()
        end
    end
end
--- An error message given inside `vim.cmd()` would be thrown at its caller, with a stack trace.
function ____exports.tellFailure(reason)
    vim.schedule(function()
        tell(reason, vim.log.levels.ERROR)
    end)
end
--- Runs a command's work in the background. `work` names its project through `watch`, for the progress bar.
function ____exports.runCommand(work, onDone, onFailure, isWanted)
    if onFailure == nil then
        onFailure = ____exports.tellFailure
    end
    local root
    local stopWatching
    local isFinished = false
    local function finishing(____then)
        return function(outcome)
            isFinished = true
            if stopWatching ~= nil then
                stopWatching()
            end
            ____then(outcome)
        end
    end
    runTask(
        function() return work(function(watched)
            root = watched
            return root
        end) end,
        finishing(onDone),
        finishing(onFailure),
        isWanted
    )
    if not isFinished and root ~= nil then
        stopWatching = ____exports.watchIndexing(root)
    end
end
--- As `runCommand`, for a command whose answer the next key may count on.
function ____exports.runHoldingKeys(work, onDone)
    local buffer = vim.api.nvim_get_current_buf()
    local isHolding, isStopped = true, false
    local deliver
    local showStart
    local function isRestWanted()
        return true
    end
    local function answering(____then)
        return function(outcome)
            deliver = function()
                ____then(outcome)
            end
            if not isHolding and not isStopped then
                deliver()
            end
        end
    end
    local function begin(show)
        showStart = function()
            if deliver == nil then
                isRestWanted = show()
            end
        end
        if not isHolding then
            vim.schedule(showStart)
        end
    end
    local function isWanted()
        return not isStopped and isRestWanted()
    end
    local onFailure = answering(function(reason)
        if isRestWanted() then
            ____exports.tellFailure(reason)
        end
    end)
    ____exports.runCommand(
        function(watch) return work(watch, begin) end,
        answering(onDone),
        onFailure,
        isWanted
    )
    isStopped = not holdKeys(
        function() return deliver ~= nil end,
        statusAt(buffer).state == "ready",
        function() return showStart ~= nil end
    )
    isHolding = false
    if isStopped then
        vim.fn.interrupt()
    else
        local ____opt_2 = deliver or showStart
        if ____opt_2 ~= nil then
            ____opt_2()
        end
    end
end
--- Gives a test of whether the user is still where they are now, with the same text.
function ____exports.markPlace()
    local function place()
        local buffer = vim.api.nvim_get_current_buf()
        local line, column = unpack(
            vim.api.nvim_win_get_cursor(0),
            1,
            2
        )
        return (((((((tostring(vim.api.nvim_get_current_win()) .. " ") .. tostring(buffer)) .. " ") .. tostring(vim.api.nvim_buf_get_changedtick(buffer))) .. " ") .. tostring(line)) .. " ") .. tostring(column)
    end
    local marked = place()
    local mode = vim.api.nvim_get_mode().mode
    return function() return place() == marked and __TS__ArrayIncludes(
        {"n", mode},
        vim.api.nvim_get_mode().mode
    ) end
end
function ____exports.cursorPosition()
    local line, column = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    return {line = line, column = column + 1}
end
return ____exports
