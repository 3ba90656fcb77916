local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local ____exports = {}
local ____diagnostics = require("mybatis.features.diagnostics.diagnostics")
local mapperInterfacesIn = ____diagnostics.mapperInterfacesIn
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____buffers = require("mybatis.project.editor.buffers")
local overlayOf = ____buffers.overlayOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____overlays = require("mybatis.project.editor.overlays")
local overlaySource = ____overlays.overlaySource
local ____tasks = require("mybatis.project.tasks")
local runTask = ____tasks.runTask
local ____findings = require("mybatis.query.findings")
local findingsIn = ____findings.findingsIn
local ____clients = require("mybatis.lsp.clients")
local publish = ____clients.publish
local ____diagnostic = require("mybatis.lsp.diagnostic")
local toDiagnostic = ____diagnostic.toDiagnostic
local queue = {}
local isRunning = false
local function examine(____bindingPattern0)
    local project
    local buffer
    buffer = ____bindingPattern0.buffer
    project = ____bindingPattern0.project
    local ____vim_api_nvim_buf_is_loaded_result_0
    if vim.api.nvim_buf_is_loaded(buffer) then
        ____vim_api_nvim_buf_is_loaded_result_0 = overlayOf(project, buffer)
    else
        ____vim_api_nvim_buf_is_loaded_result_0 = nil
    end
    local overlay = ____vim_api_nvim_buf_is_loaded_result_0
    if overlay == nil then
        return nil
    end
    local source = overlaySource(overlay)
    return ask(
        project,
        {
            overlay = overlay,
            answer = function(view)
                local shown = asShown(project.root, source)
                local diagnostics = __TS__ArrayMap(
                    findingsIn(view, overlay.path),
                    function(____, finding) return toDiagnostic(shown, finding) end
                )
                return {
                    diagnostics = diagnostics,
                    needsClient = #diagnostics > 0 or #mapperInterfacesIn(view, source) > 0
                }
            end
        }
    )
end
local function tickOf(buffer)
    return vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_changedtick(buffer) or nil
end
local function runNext()
    local check = table.remove(queue, 1)
    isRunning = check ~= nil
    if check == nil then
        return
    end
    local buffer = check.buffer
    local tick = tickOf(buffer)
    local function isCurrent()
        return tickOf(buffer) == tick
    end
    local function finish(result)
        vim.defer_fn(runNext, 1)
        if not isCurrent() then
            if tickOf(buffer) ~= nil and not __TS__ArraySome(
                queue,
                function(____, each) return each.buffer == buffer end
            ) then
                queue[#queue + 1] = check
            end
        elseif result ~= nil then
            if result.needsClient then
                check.attach()
            end
            publish(buffer, result.diagnostics)
        end
    end
    local function giveUp()
        finish(nil)
    end
    runTask(
        function() return examine(check) end,
        finish,
        giveUp,
        isCurrent
    )
end
function ____exports.enqueueCheck(buffer, project, attach)
    local check = {buffer = buffer, project = project, attach = attach}
    queue = __TS__ArrayFilter(
        queue,
        function(____, each) return each.buffer ~= buffer end
    )
    if vim.fn.bufwinid(buffer) == -1 then
        queue[#queue + 1] = check
    else
        __TS__ArrayUnshift(queue, check)
    end
    if isRunning then
        return
    end
    isRunning = true
    vim.schedule(runNext)
end
return ____exports
