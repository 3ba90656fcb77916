if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____units = require("mybatis.base.units")
local characterAt = ____units.characterAt
local ____config = require("mybatis.config")
local config = ____config.config
local ____jdtls = require("mybatis.project.editor.jdtls")
local askJdtls = ____jdtls.askJdtls
local jdtlsClient = ____jdtls.jdtlsClient
function ____exports.listed(result)
    return type(result) ~= "table" and ({}) or (vim.islist(result) and result or ({result}))
end
local function request(client, buffer, method, position)
    local params = {
        textDocument = {uri = vim.uri_from_bufnr(buffer)},
        position = position
    }
    return ____exports.listed(askJdtls(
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
    local ____vim_api_nvim_buf_is_loaded_result_0
    if vim.api.nvim_buf_is_loaded(buffer) then
        ____vim_api_nvim_buf_is_loaded_result_0 = jdtlsClient(buffer)
    else
        ____vim_api_nvim_buf_is_loaded_result_0 = nil
    end
    local client = ____vim_api_nvim_buf_is_loaded_result_0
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
    local ____first_1 = first
    if ____first_1 == nil then
        ____first_1 = {}
    end
    local uri = ____first_1.uri
    local range = ____first_1.range
    local targetUri = ____first_1.targetUri
    local targetSelectionRange = ____first_1.targetSelectionRange
    local ____temp_4 = uri or targetUri
    local ____opt_2 = range or targetSelectionRange
    local target, start = ____temp_4, ____opt_2 and ____opt_2.start
    local ____opt_5 = target
    return (____opt_5 and __TS__StringStartsWith(target, "file:")) == true and start ~= nil and ({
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
            local __continue9
            repeat
                local span = range or location and location.range
                if span == nil or not holds(span, position) then
                    __continue9 = true
                    break
                end
                local ____temp_9
                if kind == METHOD_SYMBOL then
                    ____temp_9 = capture(name, "^[^(]+")
                else
                    ____temp_9 = methodAmong(children or ({}), position)
                end
                local method = ____temp_9
                if method ~= nil then
                    return method
                end
                __continue9 = true
            until true
            if not __continue9 then
                break
            end
        end
    end
    return nil
end
--- The name of the method whose declaration, with its comment, holds `position`.
function ____exports.methodNameAt(buffer, position)
    local ____vim_api_nvim_buf_is_loaded_result_10
    if vim.api.nvim_buf_is_loaded(buffer) then
        ____vim_api_nvim_buf_is_loaded_result_10 = jdtlsClient(buffer)
    else
        ____vim_api_nvim_buf_is_loaded_result_10 = nil
    end
    local client = ____vim_api_nvim_buf_is_loaded_result_10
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
