if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
____exports.FINISH_COMMAND = "mybatis.finishAction"
--- The server reads the buffers themselves, so clients need not send it their changes.
local SHARED = {positionEncoding = "utf-16", textDocumentSync = {openClose = true, change = 0}, codeActionProvider = {codeActionKinds = {"quickfix", "refactor"}}, executeCommandProvider = {commands = {____exports.FINISH_COMMAND}}}
--- In Java we offer nothing that jdtls does: Neovim would jump twice, or list each result twice.
function ____exports.capabilitiesFor(language)
    if language == "java" then
        local ____temp_0
        if vim.fn.has("nvim-0.11") == 1 then
            ____temp_0 = true
        else
            ____temp_0 = nil
        end
        local implementationProvider = ____temp_0
        return __TS__ObjectAssign(
            {},
            vim.deepcopy(SHARED),
            {implementationProvider = implementationProvider, completionProvider = {triggerCharacters = {"{", "."}}}
        )
    end
    return __TS__ObjectAssign(
        {},
        vim.deepcopy(SHARED),
        {
            definitionProvider = true,
            referencesProvider = true,
            hoverProvider = true,
            completionProvider = {triggerCharacters = {
                ".",
                "{",
                "\"",
                "=",
                "@",
                "<",
                "/"
            }},
            documentSymbolProvider = true,
            foldingRangeProvider = true,
            workspaceSymbolProvider = true,
            renameProvider = {prepareProvider = true}
        }
    )
end
return ____exports
