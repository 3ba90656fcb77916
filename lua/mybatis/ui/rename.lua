if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____text = require("mybatis.base.text")
local trimmed = ____text.trimmed
local ____origin = require("mybatis.query.origin")
local isOrigin = ____origin.isOrigin
local ____cancelling = require("mybatis.ui.cancelling")
local cancellably = ____cancelling.cancellably
local ____waiting = require("mybatis.ui.waiting")
local cursorPosition = ____waiting.cursorPosition
local markPlace = ____waiting.markPlace
local runHoldingKeys = ____waiting.runHoldingKeys
local tellFailure = ____waiting.tellFailure
local function renaming()
    return require("mybatis.query.rename")
end
local function conclude(result)
    local ____require_result_0 = require("mybatis.ui.edited")
    local askToGoOn = ____require_result_0.askToGoOn
    local concludeRenaming = ____require_result_0.concludeRenaming
    askToGoOn(
        result,
        function(isAgreed)
            if not isAgreed then
                return
            end
            local ____require_result_1 = require("mybatis.query.editing")
            local makeEdits = ____require_result_1.makeEdits
            local isOk, failure = pcall(makeEdits, result.edits)
            if isOk then
                concludeRenaming(result)
            else
                tellFailure(failure .. ", so nothing was renamed")
            end
        end
    )
end
--- So that the command can take the key of Neovim's own rename.
local function handOn(buffer, newName)
    local function isOthers(____bindingPattern0)
        local name
        name = ____bindingPattern0.name
        return name ~= "mybatis"
    end
    local isXml = isOrigin(buffer) and __TS__StringEndsWith(
        string.lower(vim.api.nvim_buf_get_name(buffer)),
        ".xml"
    )
    if isXml and not __TS__ArraySome(
        vim.lsp.get_clients({bufnr = buffer, method = "textDocument/rename"}),
        function(____, client) return isOthers(client) end
    ) then
        tellFailure("cannot rename: " .. renaming().NO_NAME)
    else
        vim.lsp.buf.rename(newName, {filter = isOthers})
    end
end
local function askForName(buffer, start)
    local tick = vim.api.nvim_buf_get_changedtick(buffer)
    vim.ui.input(
        {prompt = "New name: ", default = start.name},
        function(typed)
            if typed == nil or trimmed(typed) == "" then
                return
            end
            if not vim.api.nvim_buf_is_loaded(buffer) or vim.api.nvim_buf_get_changedtick(buffer) ~= tick then
                tellFailure("the buffer has changed meanwhile, so nothing was renamed")
            else
                runHoldingKeys(
                    function(watch)
                        watch(start.overlay.project.root)
                        return cancellably(function() return renaming().renamingFrom(
                            start,
                            trimmed(typed)
                        ) end)
                    end,
                    conclude
                )
            end
        end
    )
end
function ____exports.rename(newName)
    if newName ~= nil and type(newName) ~= "string" then
        tellFailure("rename() takes a string, not a " .. type(newName))
        return
    end
    local buffer, position, isStillHere = vim.api.nvim_get_current_buf(), cursorPosition(), markPlace()
    if not isOrigin(buffer) then
        handOn(buffer, newName)
        return
    end
    runHoldingKeys(
        function(watch) return cancellably(function()
            local start = renaming().startAt(buffer, position, watch)
            return {
                start = start,
                result = start and newName ~= nil and renaming().renamingFrom(start, newName) or nil
            }
        end) end,
        function(____bindingPattern0)
            local result
            local start
            start = ____bindingPattern0.start
            result = ____bindingPattern0.result
            if result ~= nil then
                conclude(result)
            elseif not isStillHere() then
                tellFailure("the cursor has moved meanwhile, so nothing was renamed")
            elseif start == nil then
                handOn(buffer, newName)
            else
                askForName(buffer, start)
            end
        end
    )
end
return ____exports
