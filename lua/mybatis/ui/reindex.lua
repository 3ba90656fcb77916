if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local ____registry = require("mybatis.project.editor.registry")
local forgetRoots = ____registry.forgetRoots
local ____scheduler = require("mybatis.project.scheduler")
local rebuild = ____scheduler.rebuild
local ____origin = require("mybatis.query.origin")
local projectFor = ____origin.projectFor
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
local ____waiting = require("mybatis.ui.waiting")
local tellFailure = ____waiting.tellFailure
local watchIndexing = ____waiting.watchIndexing
local function report(____bindingPattern0, failure)
    local snapshotFailure
    local store
    store = ____bindingPattern0.store
    snapshotFailure = ____bindingPattern0.snapshotFailure
    local indexed = "indexed " .. counted(store and store.fileCount or 0, "file")
    if failure ~= nil then
        tellFailure("reindex failed: " .. failure)
    elseif snapshotFailure ~= nil then
        tell((indexed .. ", but no snapshot: ") .. snapshotFailure, vim.log.levels.WARN)
    else
        tell(indexed)
    end
end
function ____exports.reindex()
    forgetRoots()
    local isOk, project = pcall(
        projectFor,
        vim.api.nvim_get_current_buf()
    )
    if not isOk then
        tellFailure(project)
        return
    end
    if #project.afterRebuild > 0 then
        return
    end
    local stopWatching = watchIndexing(project.root)
    rebuild(
        project,
        function(failure)
            stopWatching()
            report(project, failure)
        end
    )
end
return ____exports
