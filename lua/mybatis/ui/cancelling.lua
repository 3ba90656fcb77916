if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____jdtls = require("mybatis.project.editor.jdtls")
local isAskingJdtls = ____jdtls.isAskingJdtls
local withdrawRequests = ____jdtls.withdrawRequests
local ____tasks = require("mybatis.project.tasks")
local runTask = ____tasks.runTask
local suspend = ____tasks.suspend
local ____progress = require("mybatis.ui.progress")
local endProgress = ____progress.endProgress
local showProgress = ____progress.showProgress
local SHOWN_AFTER_MS = 300
local CANCELLING_KEYS = {"", ""}
local WRITING_COMMANDS = {"write", "wall", "update"}
local WRITTEN = "nothing was renamed, since you wrote before the rename was ready"
local namespace = vim.api.nvim_create_namespace("mybatis.cancelling")
local cancelCurrent
--- With nothing modified, `:wall` writes no buffer and so fires no event.
local function isWriteTyped()
    local isOk, parsed = pcall(
        vim.api.nvim_parse_cmd,
        vim.fn.getcmdline(),
        {}
    )
    return isOk and __TS__ArrayIncludes(WRITING_COMMANDS, parsed.cmd) and vim.v.event.abort ~= true
end
--- Gives the function that ends the watch.
local function watch(cancel)
    local timer, startedAt, group = vim.uv.new_timer(), vim.uv.hrtime(), ourGroup()
    local isShown = false
    local function show()
        if timer:is_closing() or not isAskingJdtls() then
            return
        end
        isShown = true
        showProgress(
            ("waiting for jdtls, " .. tostring(math.floor((vim.uv.hrtime() - startedAt) / 1000000000))) .. " s; <Esc> cancels",
            0,
            0
        )
    end
    timer:start(
        SHOWN_AFTER_MS,
        SHOWN_AFTER_MS,
        function()
            vim.schedule(show)
        end
    )
    vim.on_key(
        function(key, typed)
            if __TS__ArrayIncludes(CANCELLING_KEYS, typed or key) and vim.api.nvim_get_mode().mode == "n" then
                cancel("the rename was cancelled")
            end
        end,
        namespace
    )
    local function onWrite(isWrite)
        return function()
            if isWrite() then
                cancel(WRITTEN)
            end
        end
    end
    local autocmds = {
        vim.api.nvim_create_autocmd(
            "BufWritePre",
            {
                group = group,
                callback = onWrite(function() return true end)
            }
        ),
        vim.api.nvim_create_autocmd(
            "CmdlineLeave",
            {
                group = group,
                pattern = ":",
                callback = onWrite(isWriteTyped)
            }
        )
    }
    return function()
        timer:close()
        vim.on_key(nil, namespace)
        for ____, id in ipairs(autocmds) do
            pcall(vim.api.nvim_del_autocmd, id)
        end
        if isShown then
            endProgress()
        end
    end
end
--- Runs `work`, which must change no text, and fails as soon as it is cancelled. Call it in a task.
function ____exports.cancellably(work)
    if cancelCurrent ~= nil then
        cancelCurrent("the rename gave way to a later one")
    end
    local outcome = suspend(function(resume)
        local stopWatching
        local isOver = false
        local function ____end(result)
            if isOver then
                return
            end
            isOver, cancelCurrent = true, nil
            stopWatching()
            resume(result)
        end
        local function cancel(failure)
            if not isOver then
                withdrawRequests()
            end
            ____end({failure = failure})
        end
        stopWatching = watch(cancel)
        cancelCurrent = cancel
        local function finish(value)
            ____end({value = value})
        end
        runTask(
            work,
            finish,
            cancel,
            function() return not isOver end
        )
    end)
    local ____temp_2
    if outcome.value ~= nil then
        ____temp_2 = outcome.value
    else
        ____temp_2 = fail(outcome.failure)
    end
    return ____temp_2
end
return ____exports
