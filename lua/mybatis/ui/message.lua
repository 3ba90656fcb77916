--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.ui.text")
local oneLine = ____text.oneLine
local shorten = ____text.shorten
local RETRY_MS = 100
function ____exports.hasScreen()
    return #vim.api.nvim_list_uis() > 0
end
--- Whether the user is typing a command or reading a prompt, which any message would spoil.
function ____exports.isCommandLineBusy()
    return (string.find(
        vim.api.nvim_get_mode().mode,
        "^[cr]"
    )) ~= nil
end
--- The cells that a message may take without a hit-enter prompt.
function ____exports.messageWidth()
    return vim.o.cmdheight > 1 and vim.o.columns - 1 or math.min(vim.v.echospace, vim.o.columns - 1)
end
--- Says one line to the user, as soon as the command line is free.
function ____exports.tell(text, level)
    if level == nil then
        level = vim.log.levels.INFO
    end
    if vim.in_fast_event() or ____exports.hasScreen() and ____exports.isCommandLineBusy() then
        vim.defer_fn(
            function()
                ____exports.tell(text, level)
            end,
            RETRY_MS
        )
        return
    end
    local line = "MyBatis: " .. oneLine(text)
    if ____exports.hasScreen() then
        line = shorten(
            line,
            ____exports.messageWidth(),
            "middle"
        )
        vim.cmd("redraw")
    end
    vim.notify(line, level)
end
return ____exports
