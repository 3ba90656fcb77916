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
local function invoke(client, name, ...)
    return unpack(vim.fn.has("nvim-0.11") == 0 and ({client[name](...)}) or ({client[name](client, ...)}))
end
function ____exports.tellJdtls(client, method, params)
    invoke(client, "notify", method, params)
end
____exports.NO_ANSWER = "it gave no answer in time"
--- Each gives up on a request that has no answer yet.
local unanswered = {}
function ____exports.isAskingJdtls()
    return not (next(unanswered) == nil)
end
function ____exports.withdrawRequests()
    for giveUp in pairs(unanswered) do
        giveUp()
    end
end
--- Call it in a task.
function ____exports.askJdtls(client, method, params, patience)
    return suspend(function(resume)
        local ____, id
        local giveUp
        giveUp = function()
            if unanswered[giveUp] ~= nil and id ~= nil then
                invoke(client, "cancel_request", id)
            end
            unanswered[giveUp] = nil
            resume({failure = ____exports.NO_ANSWER})
        end
        local function onAnswer(failure, result)
            unanswered[giveUp] = nil
            local ____resume_4 = resume
            local ____temp_1
            if result == vim.NIL then
                ____temp_1 = nil
            else
                ____temp_1 = result
            end
            ____resume_4({result = ____temp_1, failure = failure and failure.message})
        end
        unanswered[giveUp] = true
        ____, id = invoke(
            client,
            "request",
            method,
            params,
            onAnswer
        )
        vim.defer_fn(giveUp, patience)
    end)
end
return ____exports
