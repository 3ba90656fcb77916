if jit then jit.off(true, true) end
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
local function renaming()
    return require("mybatis.lsp.rename")
end
local function actions()
    return require("mybatis.lsp.actions")
end
--- Each handler's module is loaded at its first request.
local HANDLERS = {
    shutdown = function() return function() return nil end end,
    ["textDocument/definition"] = function() return navigation().definition end,
    ["textDocument/implementation"] = function() return navigation().implementation end,
    ["textDocument/prepareRename"] = function() return renaming().prepareRename end,
    ["textDocument/rename"] = function() return renaming().rename end,
    ["textDocument/references"] = function() return navigation().references end,
    ["textDocument/hover"] = function() return navigation().hover end,
    ["textDocument/completion"] = function() return require("mybatis.lsp.completion").completion end,
    ["textDocument/documentSymbol"] = function() return symbols().documentSymbols end,
    ["textDocument/foldingRange"] = function() return require("mybatis.lsp.folding").foldingRanges end,
    ["workspace/symbol"] = function() return symbols().workspaceSymbols end,
    ["textDocument/codeAction"] = function() return actions().codeActions end,
    ["workspace/executeCommand"] = function() return require("mybatis.lsp.offers").finishAction end
}
local ERRORS = {invalidRequest = -32600, methodNotFound = -32601, cancelled = -32800, failed = -32803}
local function answer(project, request, reply)
    local ____request_0 = request
    local method = ____request_0.method
    local params = ____request_0.params
    local handler = HANDLERS[method]
    if handler == nil then
        reply({code = ERRORS.methodNotFound, message = method .. " is not supported"}, nil)
        return
    end
    runCommand(
        function(watch)
            watch(project.root)
            return handler()(params, project)
        end,
        function(result)
            reply(nil, result)
        end,
        function(message)
            reply({code = request.isCancelled and ERRORS.cancelled or ERRORS.failed, message = message}, nil)
        end,
        function() return not request.isCancelled end
    )
end
function ____exports.createServer(project, language, dispatchers)
    local pending = {}
    local lastId = 0
    local isShutDown = false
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
            local request = {method = method, params = params, isCancelled = false}
            pending[id] = request
            local function replySoon(failure, result)
                pending[id] = nil
                vim.schedule(function()
                    if onReplied ~= nil then
                        onReplied(id)
                    end
                    if (failure and failure.code) ~= ERRORS.cancelled then
                        reply(failure, result, id)
                    end
                end)
            end
            if isShutDown then
                replySoon({code = ERRORS.invalidRequest, message = "the server has been shut down"}, nil)
            else
                answer(project, request, replySoon)
            end
            if not isShutDown then
                isShutDown = method == "shutdown"
            end
            return true, id
        end,
        notify = function(method, params)
            local ____temp_5
            if method == "$/cancelRequest" then
                ____temp_5 = pending[params.id]
            else
                ____temp_5 = nil
            end
            local cancelled = ____temp_5
            if cancelled ~= nil then
                cancelled.isCancelled = true
            end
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
