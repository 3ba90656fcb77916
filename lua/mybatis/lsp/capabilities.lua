local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
____exports.SHOW_COMMAND = "mybatis.showStatement"
--- The server reads the buffers themselves, so clients need not send it their changes.
local SHARED = {positionEncoding = "utf-16", textDocumentSync = {openClose = true, change = 0}, codeActionProvider = {codeActionKinds = {"quickfix"}}, executeCommandProvider = {commands = {____exports.SHOW_COMMAND}}}
--- In Java we offer nothing that jdtls does: Neovim would jump twice, or list each result twice.
function ____exports.capabilitiesFor(language)
    if language == "java" then
        return vim.deepcopy(SHARED)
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
                "@"
            }},
            documentSymbolProvider = true,
            workspaceSymbolProvider = true
        }
    )
end
return ____exports
