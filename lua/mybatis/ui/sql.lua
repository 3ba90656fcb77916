--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____origin = require("mybatis.query.origin")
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
local runCommand = ____waiting.runCommand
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
        if vim.api.nvim_win_is_valid(window) then
            vim.api.nvim_win_close(window, true)
        end
    end
    local function yank()
        vim.cmd("silent %yank " .. (vim.v.register == "\"" and "" or vim.v.register))
        close()
        tell("yanked the SQL of " .. title)
    end
    for ____, key in ipairs({"q", "<Esc>"}) do
        vim.keymap.set("n", key, close, {buffer = buffer, nowait = true, desc = "Close"})
    end
    vim.keymap.set("n", "Y", yank, {buffer = buffer, nowait = true, desc = "Yank all the SQL and close"})
    local group = ourGroup()
    local function onLeave()
        vim.schedule(close)
    end
    vim.api.nvim_create_autocmd("WinLeave", {group = group, buffer = buffer, once = true, callback = onLeave})
    local function onResize()
        vim.api.nvim_win_set_config(
            window,
            frameFor(title, lines)
        )
    end
    vim.api.nvim_create_autocmd("VimResized", {group = group, buffer = buffer, callback = onResize})
end
function ____exports.sql()
    local buffer, position, isStillHere = vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()
    runCommand(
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
