if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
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
local WINDOW_OPTIONS = {
    wrap = true,
    linebreak = true,
    breakindent = true,
    foldenable = false,
    winhighlight = "NormalFloat:MyBatisNormal,FloatBorder:MyBatisBorder,FloatTitle:MyBatisTitle"
}
local function linesOf(____bindingPattern0)
    local lines
    local heading
    heading = ____bindingPattern0.heading
    if heading == nil then
        heading = {}
    end
    lines = ____bindingPattern0.lines
    return vim.split(
        table.concat(
            __TS__ArrayConcat(heading, lines),
            "\n"
        ),
        "\n",
        {plain = true}
    )
end
local function frameFor(title, page)
    local lines = linesOf(page)
    local footer = gather(
        __TS__ArrayConcat(page.hints, {{"Y", "yank all"}, {"q", "close"}}),
        function(____bindingPattern0)
            local does
            local key
            key = ____bindingPattern0[1]
            does = ____bindingPattern0[2]
            return {{" " .. key, "MyBatisKey"}, {(" " .. does) .. " ", "MyBatisHint"}}
        end
    )
    local columns, rows = vim.o.columns, vim.o.lines - vim.o.cmdheight
    local widest = math.max(
        widthOf(title) + 2,
        #table.concat(
            __TS__ArrayMap(
                footer,
                function(____, ____bindingPattern0)
                    local text
                    text = ____bindingPattern0[1]
                    return text
                end
            ),
            ""
        )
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
        footer = footer
    }
end
function ____exports.openWindow(title, first)
    local autocmds
    if refuseInCommandWindow() then
        return nil
    end
    local page = first
    defineHighlights()
    local buffer = vim.api.nvim_create_buf(false, true)
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        linesOf(page)
    )
    vim.bo[buffer].bufhidden = "wipe"
    vim.bo[buffer].modifiable = false
    vim.bo[buffer].modeline = false
    local window = vim.api.nvim_open_win(
        buffer,
        true,
        frameFor(title, page)
    )
    vim.bo[buffer].filetype = "sql"
    for name, value in pairs(WINDOW_OPTIONS) do
        vim.api.nvim_set_option_value(name, value, {win = window, scope = "local"})
    end
    vim.fn.matchadd("MyBatisPlaceholder", "[#$]{[^}]*}\\|[:[:alnum:]]\\@<!:\\h\\w*")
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
        local ____vim_cmd_3 = vim.cmd
        local ____opt_1 = page.heading
        ____vim_cmd_3(((("silent keepjumps normal! " .. tostring((____opt_1 and #____opt_1 or 0) + 1)) .. "G") .. (register == "\"" and "" or "\"" .. register)) .. "yG")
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
                frameFor(title, page)
            )
        end
    end
    local group = ourGroup()
    autocmds = {
        vim.api.nvim_create_autocmd({"WinEnter", "WinClosed", "CmdwinLeave"}, {group = group, callback = closeIfLeft}),
        vim.api.nvim_create_autocmd("VimResized", {group = group, callback = resize})
    }
    return {
        isOpen = function() return vim.api.nvim_win_is_valid(window) end,
        show = function(next)
            page = next
            vim.bo[buffer].modifiable = true
            vim.api.nvim_buf_set_lines(
                buffer,
                0,
                -1,
                false,
                linesOf(page)
            )
            vim.bo[buffer].modifiable = false
            resize()
        end,
        bind = function(key, desc, action)
            vim.keymap.set("n", key, action, {buffer = buffer, nowait = true, desc = desc})
        end,
        openInBuffer = function()
            close()
            local own = vim.api.nvim_create_buf(true, true)
            vim.api.nvim_buf_set_lines(
                own,
                0,
                -1,
                false,
                linesOf(__TS__ObjectAssign({}, page, {heading = {}}))
            )
            local isSplit = pcall(
                vim.cmd,
                "sbuffer " .. tostring(own)
            )
            if isSplit then
                vim.bo[own].filetype = "sql"
            else
                tell(
                    "there is no room for another window; the SQL is in buffer " .. tostring(own),
                    vim.log.levels.WARN
                )
            end
        end
    }
end
return ____exports
