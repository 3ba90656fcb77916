if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local ____exports = {}
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____lines = require("mybatis.parser.log.lines")
local isSqlLogLine = ____lines.isSqlLogLine
local loggedSqlAt = ____lines.loggedSqlAt
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____log_2Dlines = require("mybatis.query.log-lines")
local logAround = ____log_2Dlines.logAround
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
local function showLogged(filled)
    if filled.reason ~= nil then
        tell(filled.reason, vim.log.levels.WARN)
        return
    end
    show("the logged statement", {filled.sql})
    if filled.remark ~= nil then
        tell(filled.remark, vim.log.levels.WARN)
    end
end
function ____exports.sql()
    local buffer, position, isStillHere = vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()
    local ____logAround_result_1 = logAround(buffer, position)
    local lines = ____logAround_result_1.lines
    local index = ____logAround_result_1.index
    local isCode = isOrigin(buffer) and not includes(lines[index + 1] or "", "==>")
    if not isCode and isSqlLogLine(lines[index + 1] or "") then
        showLogged(loggedSqlAt(lines, index))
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
