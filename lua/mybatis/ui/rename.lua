if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local trimmed = ____text.trimmed
local ____origin = require("mybatis.query.origin")
local originOf = ____origin.originOf
local ____waiting = require("mybatis.ui.waiting")
local cursorPosition = ____waiting.cursorPosition
local markPlace = ____waiting.markPlace
local runHoldingKeys = ____waiting.runHoldingKeys
local tellFailure = ____waiting.tellFailure
local function renaming()
    return require("mybatis.query.rename")
end
local function renameTo(buffer, position, newName)
    runHoldingKeys(
        function(watch)
            local overlay = originOf(buffer, watch)
            local result = renaming().renamingAt(overlay, position, newName)
            require("mybatis.query.editing").makeEdits(result.edits)
            return result
        end,
        function(result)
            require("mybatis.ui.edited").concludeRenaming(result)
        end
    )
end
function ____exports.rename(newName)
    local buffer, position, isStillHere = vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()
    if type(newName) == "string" then
        renameTo(buffer, position, newName)
        return
    end
    if newName ~= nil then
        tellFailure("rename() takes a string, not a " .. type(newName))
        return
    end
    local tick = vim.api.nvim_buf_get_changedtick(buffer)
    local function onTyped(typed)
        if typed == nil or trimmed(typed) == "" then
            return
        end
        if vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_changedtick(buffer) == tick then
            renameTo(
                buffer,
                position,
                trimmed(typed)
            )
        else
            tellFailure("the buffer has changed meanwhile, so nothing was renamed")
        end
    end
    runHoldingKeys(
        function(watch)
            local overlay = originOf(buffer, watch)
            return renaming().nameToRename(overlay, position)
        end,
        function(name)
            if isStillHere() then
                vim.ui.input({prompt = "New name: ", default = name}, onTyped)
            end
        end
    )
end
return ____exports
