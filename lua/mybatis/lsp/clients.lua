if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____project = require("mybatis.project.project")
local noteChange = ____project.noteChange
local ____signs = require("mybatis.ui.signs")
local showSigns = ____signs.showSigns
local ____server = require("mybatis.lsp.server")
local createServer = ____server.createServer
local NAME = "mybatis"
local TAGFUNC = "v:lua.require'mybatis.lsp.tagfunc'.tagfunc"
local connections = {}
local connectionOf = {}
local function isOpen(____bindingPattern0)
    local server
    server = ____bindingPattern0.server
    return (server and server.is_closing()) == false
end
--- The project whose server a buffer was attached to.
function ____exports.attachedProject(buffer)
    local ____opt_2 = connectionOf[buffer]
    return ____opt_2 and ____opt_2.project
end
function ____exports.attach(buffer, project, language)
    local known = __TS__ArrayFind(
        connections,
        function(____, each) return each.project == project and each.language == language end
    )
    local connection = known or ({project = project, language = language})
    if known == nil then
        connections[#connections + 1] = connection
    end
    local function cmd(dispatchers)
        local ____temp_4 = {
            dispatchers,
            createServer(project, language, dispatchers)
        }
        connection.dispatchers = ____temp_4[1]
        connection.server = ____temp_4[2]
        return connection.server
    end
    local function on_attach(____bindingPattern0, attached)
        local id
        id = ____bindingPattern0.id
        if connection.clientId ~= nil and connection.clientId ~= id then
            noteChange(project)
        end
        connection.clientId = id
        if vim.bo[attached].tagfunc == "v:lua.vim.lsp.tagfunc" and language == "xml" then
            vim.bo[attached].tagfunc = TAGFUNC
        end
    end
    connectionOf[buffer] = connection
    local function reuse_client(____bindingPattern0)
        local id
        id = ____bindingPattern0.id
        return id == connection.clientId and isOpen(connection)
    end
    local id = vim.lsp.start({name = NAME, root_dir = project.root, cmd = cmd, on_attach = on_attach}, {bufnr = buffer, reuse_client = reuse_client})
    connection.clientId = id or connection.clientId
end
function ____exports.publish(buffer, diagnostics)
    local connection = connectionOf[buffer]
    if connection == nil or not isOpen(connection) or not vim.lsp.buf_is_attached(buffer, connection.clientId or 0) then
        return
    end
    local ____opt_5 = connection.dispatchers
    if ____opt_5 ~= nil then
        ____opt_5.notification(
            "textDocument/publishDiagnostics",
            {
                uri = vim.uri_from_bufnr(buffer),
                diagnostics = diagnostics
            }
        )
    end
end
function ____exports.detach(buffer)
    local ____opt_7 = connectionOf[buffer]
    local clientId = ____opt_7 and ____opt_7.clientId
    connectionOf[buffer] = nil
    if vim.api.nvim_buf_is_loaded(buffer) then
        showSigns(buffer, {}, false)
    end
    local isAttached = clientId ~= nil and vim.api.nvim_buf_is_loaded(buffer) and vim.lsp.buf_is_attached(buffer, clientId)
    if isAttached then
        vim.lsp.buf_detach_client(buffer, clientId)
    end
    if isAttached and vim.bo[buffer].tagfunc == TAGFUNC then
        vim.bo[buffer].tagfunc = ""
    end
end
function ____exports.stopAll()
    for buffer in pairs(connectionOf) do
        ____exports.detach(buffer)
    end
    for ____, ____value in ipairs(connections) do
        local server = ____value.server
        if server ~= nil then
            server.terminate()
        end
    end
    connections = {}
end
return ____exports
