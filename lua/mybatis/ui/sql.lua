if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____filling = require("mybatis.parser.log.filling")
local filled = ____filling.filled
local needsContext = ____filling.needsContext
local ____lines = require("mybatis.parser.log.lines")
local isSqlLogLine = ____lines.isSqlLogLine
local loggedAt = ____lines.loggedAt
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____log_2Dlines = require("mybatis.query.log-lines")
local logAround = ____log_2Dlines.logAround
local plainLine = ____log_2Dlines.plainLine
local ____origin = require("mybatis.query.origin")
local isOrigin = ____origin.isOrigin
local originOf = ____origin.originOf
local ____highlights = require("mybatis.ui.highlights")
local defineHighlights = ____highlights.defineHighlights
local ____landing = require("mybatis.ui.landing")
local refuseInCommandWindow = ____landing.refuseInCommandWindow
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____text = require("mybatis.ui.text")
local oneLine = ____text.oneLine
local shorten = ____text.shorten
local widthOf = ____text.widthOf
local ____waiting = require("mybatis.ui.waiting")
local cursorPosition = ____waiting.cursorPosition
local markPlace = ____waiting.markPlace
local runHoldingKeys = ____waiting.runHoldingKeys
local HINTS = {{" Y", "MyBatisKey"}, {" yank all ", "MyBatisHint"}, {" q", "MyBatisKey"}, {" close ", "MyBatisHint"}}
local WINDOW_OPTIONS = {
    wrap = true,
    linebreak = true,
    breakindent = true,
    foldenable = false,
    winhighlight = "NormalFloat:MyBatisNormal,FloatBorder:MyBatisBorder,FloatTitle:MyBatisTitle"
}
local function frameFor(title, lines)
    local columns, rows = vim.o.columns, vim.o.lines - vim.o.cmdheight
    local widest = math.max(
        widthOf(title) + 2,
        24
    )
    for ____, line in ipairs(lines) do
        widest = math.max(
            widest,
            widthOf(line) + 1
        )
    end
    local width = math.max(
        1,
        math.min(widest, columns - 4)
    )
    local wrapped = 0
    for ____, line in ipairs(lines) do
        wrapped = wrapped + math.max(
            1,
            math.ceil(widthOf(line) / width)
        )
    end
    local height = math.max(
        1,
        math.min(wrapped, rows - 4)
    )
    return {
        relative = "editor",
        row = math.max(
            0,
            math.floor((rows - height) / 2) - 1
        ),
        col = math.max(
            0,
            math.floor((columns - width) / 2) - 1
        ),
        width = width,
        height = height,
        style = "minimal",
        border = "rounded",
        title = (" " .. shorten(
            oneLine(title),
            math.max(1, width - 2),
            "middle"
        )) .. " ",
        footer = HINTS
    }
end
local function show(title, lines)
    local autocmds
    if refuseInCommandWindow() then
        return
    end
    defineHighlights()
    local buffer = vim.api.nvim_create_buf(false, true)
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        vim.split(
            table.concat(lines, "\n"),
            "\n",
            {plain = true}
        )
    )
    vim.bo[buffer].bufhidden = "wipe"
    vim.bo[buffer].modifiable = false
    vim.bo[buffer].modeline = false
    local window = vim.api.nvim_open_win(
        buffer,
        true,
        frameFor(title, lines)
    )
    vim.bo[buffer].filetype = "sql"
    for name, value in pairs(WINDOW_OPTIONS) do
        vim.api.nvim_set_option_value(name, value, {win = window, scope = "local"})
    end
    vim.fn.matchadd("MyBatisPlaceholder", "[#$]{[^}]*}")
    vim.fn.matchadd("MyBatisTag", "</\\=\\(if\\|choose\\|when\\|otherwise\\|where\\|set\\|trim\\|foreach\\|bind\\|include\\)\\>\\(\"[^\"]*\"\\|[^>\"]\\)*>")
    local function close()
        if vim.fn.getcmdwintype() ~= "" then
            return
        end
        for ____, id in ipairs(__TS__ArraySplice(autocmds, 0)) do
            vim.api.nvim_del_autocmd(id)
        end
        if vim.api.nvim_win_is_valid(window) then
            vim.api.nvim_win_close(window, true)
        end
    end
    local function yank()
        local ____vim_v_0 = vim.v
        local register = ____vim_v_0.register
        if not matches(register, "^[%w\"*+_-]$") then
            tell(("the register " .. register) .. " cannot be written to", vim.log.levels.WARN)
            return
        end
        vim.cmd(("silent keepjumps normal! gg" .. (register == "\"" and "" or "\"" .. register)) .. "yG")
        close()
        tell("yanked the SQL of " .. title)
    end
    local function quit()
        if vim.api.nvim_get_current_win() == window then
            close()
        else
            pcall(vim.cmd, "close")
        end
    end
    for ____, key in ipairs({"q", "<Esc>"}) do
        vim.keymap.set("n", key, quit, {buffer = buffer, nowait = true, desc = "Close"})
    end
    vim.keymap.set("n", "Y", yank, {buffer = buffer, nowait = true, desc = "Yank all the SQL and close"})
    local function closeIfLeft()
        vim.schedule(function()
            if vim.api.nvim_get_current_win() ~= window then
                close()
            end
        end)
    end
    local function resize()
        if vim.api.nvim_win_is_valid(window) then
            vim.api.nvim_win_set_config(
                window,
                frameFor(title, lines)
            )
        end
    end
    local group = ourGroup()
    autocmds = {
        vim.api.nvim_create_autocmd({"WinEnter", "WinClosed", "CmdwinLeave"}, {group = group, callback = closeIfLeft}),
        vim.api.nvim_create_autocmd("VimResized", {group = group, callback = resize})
    }
end
local function showFilled(answer, aside)
    if answer.reason ~= nil then
        tell(answer.reason, vim.log.levels.WARN)
        return
    end
    show(
        "the logged statement",
        __TS__StringSplit(answer.sql, "\n")
    )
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
        function(watch)
            local overlay = originOf(buffer, watch)
            return require("mybatis.query.sql").sqlAt(overlay, position)
        end,
        function(answer)
            if not isStillHere() then
                return
            end
            if answer.reason ~= nil then
                tell(answer.reason, vim.log.levels.WARN)
            else
                show(answer.title, answer.lines)
            end
        end
    )
end
return ____exports
