if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local BRIEF_MILLISECONDS = 200
local LONGEST_MILLISECONDS = 2 ^ 31 - 1
local INTERRUPTED = -2
--- Neovim has no such question. But when `:normal` has run out of keys, and only then, it makes up an Escape.
local function isInNormalCommand()
    local function hasKeys()
        return vim.fn.state("m") ~= ""
    end
    vim.fn.inputsave()
    local isMadeUp = vim.fn.getchar(1) ~= 0 and not hasKeys()
    local typed = ""
    while hasKeys() do
        typed = typed .. vim.fn.getcharstr(0)
    end
    vim.fn.inputrestore()
    if typed ~= "" then
        vim.api.nvim_feedkeys(typed, "t", false)
    end
    return isMadeUp
end
--- Whether keys are being played back, which cannot look before they act.
local function isPlayingBack()
    return vim.fn.reg_executing() ~= "" or isInNormalCommand()
end
--- Gives false if CTRL-C ended the wait. Background work goes on meanwhile. A typed key waits only until `hasBegun`.
function ____exports.holdKeys(isAnswered, isIndexReady, hasBegun)
    if hasBegun == nil then
        hasBegun = function() return false end
    end
    if isAnswered() or vim.in_fast_event() then
        return true
    end
    local patience = isPlayingBack() and LONGEST_MILLISECONDS or (isIndexReady and BRIEF_MILLISECONDS or 0)
    if patience == 0 then
        return true
    end
    local wait = vim.wait
    local ____, why = wait(
        patience,
        function() return isAnswered() or patience == BRIEF_MILLISECONDS and hasBegun() end,
        1
    )
    return why ~= INTERRUPTED
end
return ____exports
