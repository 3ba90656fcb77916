if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____tasks = require("mybatis.project.tasks")
local giveWay = ____tasks.giveWay
local runWhenIdle = ____tasks.runWhenIdle
local ____signs = require("mybatis.ui.signs")
local showSigns = ____signs.showSigns
local ____clients = require("mybatis.lsp.clients")
local publish = ____clients.publish
local MANY_DIAGNOSTICS = 100
local queue = {}
local isRunning = false
local published = {}
local function examining()
    return require("mybatis.lsp.examine")
end
--- Lua cannot suspend inside `require`, so the modules are loaded one slice at a time.
local function examine(____bindingPattern0)
    local askAgain
    local editedLine
    local usesIndex
    local project
    local buffer
    buffer = ____bindingPattern0.buffer
    project = ____bindingPattern0.project
    usesIndex = ____bindingPattern0.usesIndex
    editedLine = ____bindingPattern0.editedLine
    askAgain = ____bindingPattern0.askAgain
    require("mybatis.disk.sources")
    breatheDeeply()
    require("mybatis.parser.strict.validity")
    breatheDeeply()
    require("mybatis.query.severities")
    breatheDeeply()
    local ____examining_result_examine_2 = examining().examine
    local ____array_1 = __TS__SparseArrayNew(buffer, project, usesIndex)
    local ____temp_0
    if editedLine == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {line = editedLine, published = published[buffer]}
    end
    __TS__SparseArrayPush(____array_1, ____temp_0)
    local examined = ____examining_result_examine_2(__TS__SparseArraySpread(____array_1))
    if examined == nil then
        return nil
    end
    local diagnostics = examining().dueDiagnostics(buffer, project, examined, askAgain)
    if #diagnostics > MANY_DIAGNOSTICS then
        giveWay()
    end
    return __TS__ObjectAssign({}, examined, {diagnostics = diagnostics})
end
local function tickOf(buffer)
    return vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_changedtick(buffer) or nil
end
local function runNext()
    local check = table.remove(queue, 1)
    isRunning = check ~= nil
    if check == nil then
        return
    end
    local buffer = check.buffer
    local tick = tickOf(buffer)
    local function isCurrent()
        return tickOf(buffer) == tick
    end
    local function finish(result)
        vim.defer_fn(runNext, 1)
        if not isCurrent() then
            if tickOf(buffer) ~= nil and not __TS__ArraySome(
                queue,
                function(____, each) return each.buffer == buffer end
            ) then
                queue[#queue + 1] = check
            end
        elseif result ~= nil then
            if result.needsClient then
                check.attach()
            end
            local ____result_3 = result
            local source = ____result_3.source
            local findings = ____result_3.findings
            local signLines = ____result_3.signLines
            check.editedLine = nil
            if signLines == nil then
                __TS__ArrayUnshift(queue, check)
            else
                showSigns(buffer, signLines, source.java ~= nil)
            end
            for each in pairs(published) do
                if tickOf(each) == nil then
                    published[each] = nil
                end
            end
            if #findings == 0 then
                published[buffer] = nil
            else
                published[buffer] = {text = source.text, findings = findings}
            end
            publish(buffer, result.diagnostics)
        end
    end
    local function giveUp()
        finish(nil)
    end
    runWhenIdle(
        function() return examine(check) end,
        finish,
        giveUp,
        isCurrent
    )
end
function ____exports.enqueueCheck(check)
    local ____check_4 = check
    local buffer = ____check_4.buffer
    queue = __TS__ArrayFilter(
        queue,
        function(____, each) return each.buffer ~= buffer end
    )
    if vim.fn.bufwinid(buffer) == -1 then
        queue[#queue + 1] = check
    else
        __TS__ArrayUnshift(queue, check)
    end
    if isRunning then
        return
    end
    isRunning = true
    vim.schedule(runNext)
end
return ____exports
