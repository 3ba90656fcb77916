--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____waiting = require("mybatis.ui.waiting")
local runCommand = ____waiting.runCommand
local ____capabilities = require("mybatis.lsp.capabilities")
local capabilitiesFor = ____capabilities.capabilitiesFor
local function navigation()
    return require("mybatis.lsp.navigation")
end
local function symbols()
    return require("mybatis.lsp.symbols")
end
local function actions()
    return require("mybatis.lsp.actions")
end
--- Each handler's module is loaded at its first request.
local HANDLERS = {
    ["textDocument/definition"] = function() return navigation().definition end,
    ["textDocument/references"] = function() return navigation().references end,
    ["textDocument/hover"] = function() return navigation().hover end,
    ["textDocument/completion"] = function() return require("mybatis.lsp.completion").completion end,
    ["textDocument/documentSymbol"] = function() return symbols().documentSymbols end,
    ["workspace/symbol"] = function() return symbols().workspaceSymbols end,
    ["textDocument/codeAction"] = function() return actions().codeActions end,
    ["workspace/executeCommand"] = function() return actions().executeCommand end
}
local METHOD_NOT_FOUND = -32601
local REQUEST_FAILED = -32803
local function answer(project, method, params, reply)
    local handler = HANDLERS[method]
    if method == "shutdown" then
        reply(nil, nil)
    elseif handler == nil then
        reply({code = METHOD_NOT_FOUND, message = method .. " is not supported"}, nil)
    else
        runCommand(
            function(watch)
                watch(project.root)
                return handler()(params, project)
            end,
            function(result)
                reply(nil, result)
            end,
            function(message)
                reply({code = REQUEST_FAILED, message = message}, nil)
            end
        )
    end
end
function ____exports.createServer(project, language, dispatchers)
    local lastId = 0
    local isClosing = false
    local function close()
        if isClosing then
            return
        end
        isClosing = true
        dispatchers.on_exit(0, 0)
    end
    return {
        request = function(method, params, reply, onReplied)
            lastId = lastId + 1
            local id = lastId
            if method == "initialize" then
                reply(
                    nil,
                    {
                        capabilities = capabilitiesFor(language),
                        serverInfo = {name = "mybatis"}
                    }
                )
                return true, id
            end
            answer(
                project,
                method,
                params,
                function(failure, result)
                    vim.schedule(function()
                        if onReplied ~= nil then
                            onReplied(id)
                        end
                        reply(failure, result, id)
                    end)
                end
            )
            return true, id
        end,
        notify = function(method)
            if method == "exit" then
                close()
            end
            return true
        end,
        is_closing = function() return isClosing end,
        terminate = close
    }
end
return ____exports
