if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____registry = require("mybatis.project.editor.registry")
local isIndexed = ____registry.isIndexed
local ____origin = require("mybatis.query.origin")
local putToUse = ____origin.putToUse
local ____held_2Dkeys = require("mybatis.ui.held-keys")
local holdKeys = ____held_2Dkeys.holdKeys
local ____jump = require("mybatis.ui.jump")
local jump = ____jump.jump
local ____waiting = require("mybatis.ui.waiting")
local cursorPosition = ____waiting.cursorPosition
local ____attach = require("mybatis.lsp.attach")
local projectOfBuffer = ____attach.projectOfBuffer
--- Where the cursor is now, so that the tag command succeeds and moves nothing.
local function here(name)
    local ____cursorPosition_result_0 = cursorPosition()
    local line = ____cursorPosition_result_0.line
    local column = ____cursorPosition_result_0.column
    return {{
        name = name,
        filename = vim.api.nvim_buf_get_name(0),
        cmd = ((("/\\%" .. tostring(line)) .. "l\\%") .. tostring(column)) .. "c/"
    }}
end
--- The jump takes the place of the entry that the tag command has pushed.
local function jumpInstead()
    local window = vim.api.nvim_get_current_win()
    local ____vim_fn_gettagstack_result_1 = vim.fn.gettagstack(window)
    local items = ____vim_fn_gettagstack_result_1.items
    local curidx = ____vim_fn_gettagstack_result_1.curidx
    vim.schedule(function()
        if vim.api.nvim_get_current_win() ~= window then
            return
        end
        vim.fn.settagstack(window, {items = items, curidx = curidx}, "r")
        jump({schema = true})
    end)
end
function ____exports.tagfunc(pattern, flags)
    local buffer = vim.api.nvim_get_current_buf()
    local project = projectOfBuffer(buffer)
    if project == nil or not includes(flags, "c") or includes(flags, "i") then
        return vim.lsp.tagfunc(pattern, flags)
    end
    putToUse(project)
    local function isSettled()
        return not project.isScanning
    end
    if not holdKeys(
        isSettled,
        isIndexed(project)
    ) then
        return here(pattern)
    end
    local ____isSettled_result_2
    if isSettled() then
        ____isSettled_result_2 = vim.lsp.tagfunc(pattern, flags)
    else
        ____isSettled_result_2 = nil
    end
    local tags = ____isSettled_result_2
    local hasTags = vim.islist(tags) and #tags > 0
    if hasTags or isSettled() and #vim.fn.tagfiles() > 0 then
        return tags
    end
    jumpInstead()
    return here(pattern)
end
return ____exports
