if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____filling = require("mybatis.parser.log.filling")
local filled = ____filling.filled
local needsContext = ____filling.needsContext
local ____lines = require("mybatis.parser.log.lines")
local isSqlLogLine = ____lines.isSqlLogLine
local loggedAt = ____lines.loggedAt
local ____log_2Dlines = require("mybatis.query.log-lines")
local logAround = ____log_2Dlines.logAround
local plainLine = ____log_2Dlines.plainLine
local ____origin = require("mybatis.query.origin")
local isOrigin = ____origin.isOrigin
local originOf = ____origin.originOf
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____sql_2Dwindow = require("mybatis.ui.sql-window")
local openWindow = ____sql_2Dwindow.openWindow
local ____waiting = require("mybatis.ui.waiting")
local cursorPosition = ____waiting.cursorPosition
local markPlace = ____waiting.markPlace
local runHoldingKeys = ____waiting.runHoldingKeys
local OPEN = {"o", "open"}
local function queries()
    return require("mybatis.query.sql")
end
local function running()
    return require("mybatis.features.runnable")
end
local function pageOf(____bindingPattern0)
    local lines
    local switches
    switches = ____bindingPattern0.switches
    lines = ____bindingPattern0.lines
    local heading = __TS__ArrayMap(
        switches,
        function(____, ____bindingPattern0)
            local depth
            local isOn
            local test
            test = ____bindingPattern0.test
            isOn = ____bindingPattern0.isOn
            depth = ____bindingPattern0.depth
            return (((("-- " .. string.rep("  ", depth)) .. "[") .. (isOn and "x" or " ")) .. "] ") .. test
        end
    )
    local hints = #switches == 0 and ({{"Tab", "tags"}, OPEN}) or ({{"Tab", "tags"}, {"Enter", "switch"}, OPEN})
    return {heading = heading, lines = lines, hints = hints}
end
--- Tab goes back and forth between the tags and the SQL of one call.
local function bindRunning(window, written, buffer, position)
    local runnable
    local shown
    local function showRun(known)
        runnable, shown = known, running().runOf(known)
        window.show(pageOf(shown))
    end
    local function withRun(____then)
        if runnable ~= nil then
            showRun(runnable)
            ____then()
            return
        end
        runHoldingKeys(
            function(watch) return queries().runnableAt(
                originOf(buffer, watch),
                position
            ) end,
            function(answer)
                if answer.reason ~= nil then
                    tell(answer.reason, vim.log.levels.WARN)
                elseif window.isOpen() then
                    showRun(answer.content)
                    ____then()
                end
            end
        )
    end
    window.bind(
        "<Tab>",
        "Switch between the tags and SQL that runs",
        function()
            if shown == nil then
                withRun(function()
                    vim.api.nvim_win_set_cursor(0, {1, 0})
                end)
            else
                shown = nil
                window.show(written)
            end
        end
    )
    window.bind(
        "<CR>",
        "Switch the condition on this line on or off",
        function()
            local condition = shown and shown.switches[vim.api.nvim_win_get_cursor(0)[1]]
            if runnable == nil or condition == nil then
                return
            end
            running().flip(runnable, condition)
            showRun(runnable)
        end
    )
    window.bind(
        "o",
        "Open the SQL in a buffer",
        function()
            withRun(window.openInBuffer)
        end
    )
end
local function showFilled(answer, aside)
    if answer.reason ~= nil then
        tell(answer.reason, vim.log.levels.WARN)
        return
    end
    local window = openWindow(
        "the logged statement",
        {
            lines = __TS__StringSplit(answer.sql, "\n"),
            hints = {OPEN}
        }
    )
    if window ~= nil then
        window.bind("o", "Open the SQL in a buffer", window.openInBuffer)
    end
    local remarks = __TS__ArrayConcat(
        listOf(aside),
        listOf(answer.remark)
    )
    if #remarks > 0 then
        tell(
            table.concat(remarks, "; "),
            vim.log.levels.WARN
        )
    end
end
local function showLogged(buffer, ____bindingPattern0)
    local isCut
    local index
    local lines
    lines = ____bindingPattern0.lines
    index = ____bindingPattern0.index
    isCut = ____bindingPattern0.isCut
    local logged, isStillHere = loggedAt(
        __TS__ArrayMap(
            lines,
            function(____, line) return plainLine(line) end
        ),
        index
    ), markPlace()
    if logged.reason ~= nil then
        showFilled(logged)
        return
    end
    local aside = isCut and logged.isOpen == true and ("these are only the first " .. tostring(#logged.rows)) .. " rows of the batch" or nil
    if not needsContext(logged) then
        showFilled(
            filled(logged, {comments = {}}),
            aside
        )
        return
    end
    runHoldingKeys(
        function(watch) return require("mybatis.query.log").contextOfLog(buffer, logged, watch) end,
        function(context)
            if isStillHere() then
                showFilled(
                    filled(logged, context),
                    aside
                )
            end
        end
    )
end
function ____exports.sql()
    local buffer, position, isStillHere = vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()
    local excerpt = logAround(buffer, position)
    local line = plainLine(excerpt.lines[excerpt.index + 1] or "")
    local isCode = isOrigin(buffer) and not includes(line, "==>")
    if not isCode and isSqlLogLine(line) then
        showLogged(buffer, excerpt)
        return
    end
    runHoldingKeys(
        function(watch) return queries().sqlAt(
            originOf(buffer, watch),
            position
        ) end,
        function(answer)
            if not isStillHere() then
                return
            end
            if answer.reason ~= nil then
                tell(answer.reason, vim.log.levels.WARN)
            else
                local written = {lines = answer.content, hints = {{"Tab", "runnable"}, OPEN}}
                local window = openWindow(answer.title, written)
                if window ~= nil then
                    bindRunning(window, written, buffer, position)
                end
            end
        end
    )
end
return ____exports
