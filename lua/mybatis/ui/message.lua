if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.ui.text")
local oneLine = ____text.oneLine
local widthOf = ____text.widthOf
local RETRY_MS = 100
function ____exports.hasScreen()
    return #vim.api.nvim_list_uis() > 0
end
--- Whether the user is typing a command or reading a prompt, which any message would spoil.
local function isCommandLineBusy()
    return (string.find(
        vim.api.nvim_get_mode().mode,
        "^[cr]"
    )) ~= nil
end
--- The cells that a message may take without a hit-enter prompt.
function ____exports.messageWidth()
    return vim.o.cmdheight > 1 and vim.o.columns - 1 or math.min(vim.v.echospace, vim.o.columns - 1)
end
--- Runs what writes to the command line: now if that is safe, and otherwise from the event loop.
function ____exports.soon(write)
    if vim.in_fast_event() or vim.o.cmdheight == 0 and ____exports.hasScreen() then
        vim.schedule(write)
    else
        write()
    end
end
local long
local function notify(line, level)
    if not ____exports.hasScreen() then
        vim.notify(line, level)
    elseif isCommandLineBusy() then
        vim.defer_fn(
            function()
                notify(line, level)
            end,
            RETRY_MS
        )
    else
        vim.cmd("redraw")
        if long ~= nil then
            long.dismiss()
        end
        if widthOf(line) <= ____exports.messageWidth() then
            vim.notify(line, level)
        else
            long = long or require("mybatis.ui.long-message")
            long.notifyWhole(line, level)
        end
    end
end
--- Says one line to the user, as soon as the command line is free.
function ____exports.tell(text, level)
    if level == nil then
        level = vim.log.levels.INFO
    end
    ____exports.soon(function()
        notify(
            "MyBatis: " .. oneLine(text),
            level
        )
    end)
end
return ____exports
