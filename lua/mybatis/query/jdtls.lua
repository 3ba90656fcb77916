local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____units = require("mybatis.base.units")
local characterAt = ____units.characterAt
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local realPath = ____files.realPath
local relativeTo = ____files.relativeTo
local ____buffers = require("mybatis.project.editor.buffers")
local loadedBufferOf = ____buffers.loadedBufferOf
local ____tasks = require("mybatis.project.tasks")
local suspend = ____tasks.suspend
function ____exports.listed(result)
    return type(result) ~= "table" and ({}) or (vim.islist(result) and result or ({result}))
end
local function jdtlsClients(buffer)
    if not config().jdtls.enabled or _G.package.loaded["vim.lsp"] == nil then
        return {}
    end
    return vim.lsp.get_clients({bufnr = buffer, name = "jdtls"})
end
function ____exports.jdtlsClient(buffer)
    return jdtlsClients(buffer)[1]
end
--- The client that serves a file, which need not be open.
function ____exports.jdtlsFor(file)
    local buffer = loadedBufferOf(file)
    local ____temp_0
    if buffer == nil then
        ____temp_0 = nil
    else
        ____temp_0 = ____exports.jdtlsClient(buffer)
    end
    local attached = ____temp_0
    return attached or __TS__ArrayFind(
        jdtlsClients(),
        function(____, ____bindingPattern0)
            local root_dir
            root_dir = ____bindingPattern0.root_dir
            return root_dir ~= nil and relativeTo(
                realPath(root_dir),
                file
            ) ~= nil
        end
    )
end
--- Neovim 0.10 takes a client's methods without `self`, and 0.12 deprecates that.
local function send(client, method, params, handler)
    local isOld = vim.fn.has("nvim-0.11") == 0
    local ____, id = unpack(
        isOld and ({client.request(method, params, handler)}) or ({client.request(client, method, params, handler)}),
        1,
        2
    )
    return function()
        if id == nil then
            return
        end
        if isOld then
            client.cancel_request(id)
        else
            client.cancel_request(client, id)
        end
    end
end
--- Call it in a task.
function ____exports.askJdtls(client, method, params, patience)
    return suspend(function(resume)
        local isAnswered = false
        local cancel = send(
            client,
            method,
            params,
            function(failure, result)
                isAnswered = true
                local ____resume_4 = resume
                local ____temp_1
                if result == vim.NIL then
                    ____temp_1 = nil
                else
                    ____temp_1 = result
                end
                ____resume_4({result = ____temp_1, failure = failure and failure.message})
            end
        )
        vim.defer_fn(
            function()
                if not isAnswered then
                    cancel()
                end
                resume({failure = "it gave no answer in time"})
            end,
            patience
        )
    end)
end
local function request(client, buffer, method, position)
    local params = {
        textDocument = {uri = vim.uri_from_bufnr(buffer)},
        position = position
    }
    return ____exports.listed(____exports.askJdtls(
        client,
        method,
        params,
        config().jdtls.timeout
    ).result)
end
local function lspPosition(client, buffer, ____bindingPattern0)
    local column
    local line
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    local text = vim.api.nvim_buf_get_lines(buffer, line - 1, line, false)[1] or ""
    return {
        line = line - 1,
        character = characterAt(text, column, client.offset_encoding)
    }
end
--- Where the method that is called at `position` is declared: a file, and the line of its name.
function ____exports.declarationOfCall(buffer, position)
    local ____vim_api_nvim_buf_is_loaded_result_5
    if vim.api.nvim_buf_is_loaded(buffer) then
        ____vim_api_nvim_buf_is_loaded_result_5 = ____exports.jdtlsClient(buffer)
    else
        ____vim_api_nvim_buf_is_loaded_result_5 = nil
    end
    local client = ____vim_api_nvim_buf_is_loaded_result_5
    if client == nil then
        return nil
    end
    local first = unpack(
        request(
            client,
            buffer,
            "textDocument/definition",
            lspPosition(client, buffer, position)
        ),
        1,
        1
    )
    local ____first_6 = first
    if ____first_6 == nil then
        ____first_6 = {}
    end
    local uri = ____first_6.uri
    local range = ____first_6.range
    local targetUri = ____first_6.targetUri
    local targetSelectionRange = ____first_6.targetSelectionRange
    local ____temp_9 = uri or targetUri
    local ____opt_7 = range or targetSelectionRange
    local target, start = ____temp_9, ____opt_7 and ____opt_7.start
    local ____opt_10 = target
    return (____opt_10 and __TS__StringStartsWith(target, "file:")) == true and start ~= nil and ({
        file = vim.uri_to_fname(target),
        line = start.line + 1
    }) or nil
end
local METHOD_SYMBOL = 6
local function holds(____bindingPattern0, ____bindingPattern1)
    local ____end
    local start
    start = ____bindingPattern0.start
    ____end = ____bindingPattern0["end"]
    local character
    local line
    line = ____bindingPattern1.line
    character = ____bindingPattern1.character
    local isAfterStart = line > start.line or line == start.line and character >= start.character
    return isAfterStart and (line < ____end.line or line == ____end.line and character < ____end.character)
end
local function methodAmong(symbols, position)
    for ____, ____value in ipairs(symbols) do
        local name = ____value.name
        local kind = ____value.kind
        local range = ____value.range
        local location = ____value.location
        local children = ____value.children
        do
            local __continue24
            repeat
                local span = range or location and location.range
                if span == nil or not holds(span, position) then
                    __continue24 = true
                    break
                end
                local ____temp_14
                if kind == METHOD_SYMBOL then
                    ____temp_14 = capture(name, "^[^(]+")
                else
                    ____temp_14 = methodAmong(children or ({}), position)
                end
                local method = ____temp_14
                if method ~= nil then
                    return method
                end
                __continue24 = true
            until true
            if not __continue24 then
                break
            end
        end
    end
    return nil
end
--- The name of the method whose declaration, with its comment, holds `position`.
function ____exports.methodNameAt(buffer, position)
    local ____vim_api_nvim_buf_is_loaded_result_15
    if vim.api.nvim_buf_is_loaded(buffer) then
        ____vim_api_nvim_buf_is_loaded_result_15 = ____exports.jdtlsClient(buffer)
    else
        ____vim_api_nvim_buf_is_loaded_result_15 = nil
    end
    local client = ____vim_api_nvim_buf_is_loaded_result_15
    if client == nil then
        return nil
    end
    local cursor = lspPosition(client, buffer, position)
    return methodAmong(
        request(client, buffer, "textDocument/documentSymbol"),
        cursor
    )
end
return ____exports
