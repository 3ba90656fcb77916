if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__New = ____lualib.__TS__New
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____notice = require("mybatis.ui.notice")
local Strip = ____notice.Strip
local strip = __TS__New(Strip)
local namespace = vim.api.nvim_create_namespace("mybatis.message")
--- A plugin that draws messages finds room for them itself.
local function isDrawnByNeovim()
    local ____debug_getinfo_result_0 = debug.getinfo(vim.notify, "S")
    local source = ____debug_getinfo_result_0.source
    if source == nil then
        source = ""
    end
    local isOwnNotify = source == "?" or source == "=?" or __TS__StringStartsWith(source, "@vim/")
    return isOwnNotify and not __TS__ArraySome(
        vim.api.nvim_list_uis(),
        function(____, ____bindingPattern0)
            local ext_messages
            ext_messages = ____bindingPattern0.ext_messages
            return ext_messages == true
        end
    )
end
function ____exports.dismiss()
    vim.on_key(nil, namespace)
    strip:close()
end
--- Only `:echomsg` keeps more in the history than it shows. The text stays in a variable, and is never a command.
local function record(line)
    local ____vim_o_1 = vim.o
    local shortmess = ____vim_o_1.shortmess
    local showcmd = ____vim_o_1.showcmd
    local ruler = ____vim_o_1.ruler
    vim.g.mybatis_message = line
    local ____temp_2 = {shortmess .. "T", false, false}
    vim.o.shortmess = ____temp_2[1]
    vim.o.showcmd = ____temp_2[2]
    vim.o.ruler = ____temp_2[3]
    vim.cmd("redraw")
    vim.cmd("echomsg g:mybatis_message")
    vim.cmd("redraw")
    if vim.o.cmdheight > 0 then
        vim.api.nvim_echo({{"", "MsgArea"}}, false, {})
    end
    local ____temp_3 = {shortmess, showcmd, ruler}
    vim.o.shortmess = ____temp_3[1]
    vim.o.showcmd = ____temp_3[2]
    vim.o.ruler = ____temp_3[3]
    vim.g.mybatis_message = nil
end
function ____exports.notifyWhole(line, level)
    if not isDrawnByNeovim() then
        vim.notify(line, level)
        return
    end
    vim.schedule(function()
        record(line)
        local ____vim_log_levels_4 = vim.log.levels
        local ERROR = ____vim_log_levels_4.ERROR
        local WARN = ____vim_log_levels_4.WARN
        strip:show({{line, level == ERROR and "ErrorMsg" or (level == WARN and "WarningMsg" or "MsgArea")}})
        vim.on_key(
            function()
                vim.on_key(nil, namespace)
                vim.schedule(____exports.dismiss)
            end,
            namespace
        )
    end)
end
return ____exports
