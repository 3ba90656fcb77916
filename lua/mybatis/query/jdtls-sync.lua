if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local replaced = ____text.replaced
local ____files = require("mybatis.disk.files")
local relativeTo = ____files.relativeTo
local ____sources = require("mybatis.disk.sources")
local readUnparsed = ____sources.readUnparsed
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____jdtls = require("mybatis.project.editor.jdtls")
local jdtlsClient = ____jdtls.jdtlsClient
local tellJdtls = ____jdtls.tellJdtls
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local ____editing = require("mybatis.query.editing")
local catchesUp = ____editing.catchesUp
local CHANGED = 2
--- jdtls reads a file from disk unless its buffer is attached.
function ____exports.shareWithJdtls(client, buffer)
    local ____opt_0 = fileOf(buffer)
    local isJava = (____opt_0 and __TS__StringEndsWith(
        fileOf(buffer),
        ".java"
    )) == true
    if isJava and jdtlsClient(buffer) == nil then
        vim.lsp.buf_attach_client(buffer, client.id)
    end
end
--- The folders in which the packages start.
local function sourceFolders(view)
    local folders = gather(
        view.keysAfter(Key.package("")),
        function(name)
            breatheDeeply()
            local tail = "/" .. replaced(name, "%.", "/")
            return __TS__ArrayMap(
                distinct(__TS__ArrayMap(
                    view.pathsWith(Key.package(name)),
                    function(____, path) return beforeLast(path, "/") end
                )),
                function(____, folder) return __TS__StringEndsWith(folder, tail) and string.sub(folder, 1, -#tail - 1) or folder end
            )
        end
    )
    return distinct(folders)
end
--- A buffer that jdtls holds stands in for its file, however old it is.
local function syncBuffers(project, client)
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        do
            local __continue9
            repeat
                local ____vim_api_nvim_buf_is_loaded_result_2
                if vim.api.nvim_buf_is_loaded(buffer) then
                    ____vim_api_nvim_buf_is_loaded_result_2 = fileOf(buffer)
                else
                    ____vim_api_nvim_buf_is_loaded_result_2 = nil
                end
                local file = ____vim_api_nvim_buf_is_loaded_result_2
                local ____temp_5
                local ____opt_3 = file
                if (____opt_3 and __TS__StringEndsWith(file, ".java")) == true then
                    ____temp_5 = relativeTo(project.root, file)
                else
                    ____temp_5 = nil
                end
                local path = ____temp_5
                if path == nil then
                    __continue9 = true
                    break
                end
                if vim.bo[buffer].modified then
                    ____exports.shareWithJdtls(client, buffer)
                end
                if vim.bo[buffer].modified or not vim.lsp.buf_is_attached(buffer, client.id) then
                    __continue9 = true
                    break
                end
                local onDisk = readUnparsed(project, path)
                if onDisk == nil then
                    vim.lsp.buf_detach_client(buffer, client.id)
                elseif not catchesUp(project, buffer, onDisk) then
                    fail(afterLast(path, "/") .. " has changed on disk; read it again with :checktime")
                end
                breatheDeeply()
                __continue9 = true
            until true
            if not __continue9 then
                break
            end
        end
    end
end
--- We cannot know what jdtls has seen, so it looks through each source folder for new, changed and deleted files. Call it in a task.
function ____exports.syncJdtls(project, client)
    syncBuffers(project, client)
    local uris = __TS__ArrayMap(
        ask(project, {answer = sourceFolders}),
        function(____, folder) return vim.uri_from_fname(pathIn(project.root, folder)) end
    )
    tellJdtls(
        client,
        "workspace/didChangeWatchedFiles",
        {changes = __TS__ArrayMap(
            uris,
            function(____, uri) return {uri = uri, type = CHANGED} end
        )}
    )
    for ____, uri in ipairs(uris) do
        tellJdtls(client, "textDocument/didSave", {textDocument = {uri = uri}})
    end
end
return ____exports
