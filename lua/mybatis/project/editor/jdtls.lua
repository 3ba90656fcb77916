if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local realPath = ____files.realPath
local relativeTo = ____files.relativeTo
local ____tasks = require("mybatis.project.tasks")
local suspend = ____tasks.suspend
local ____buffers = require("mybatis.project.editor.buffers")
local loadedBufferOf = ____buffers.loadedBufferOf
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
return ____exports
