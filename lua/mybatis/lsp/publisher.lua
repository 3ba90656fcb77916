local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local ____exports = {}
local ____buffers = require("mybatis.project.editor.buffers")
local overlayOf = ____buffers.overlayOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____overlays = require("mybatis.project.editor.overlays")
local overlaySource = ____overlays.overlaySource
local ____tasks = require("mybatis.project.tasks")
local runTask = ____tasks.runTask
local ____origin = require("mybatis.query.origin")
local loadLayers = ____origin.loadLayers
local ____severities = require("mybatis.query.severities")
local syntaxFindings = ____severities.syntaxFindings
local ____clients = require("mybatis.lsp.clients")
local publish = ____clients.publish
local ____diagnostic = require("mybatis.lsp.diagnostic")
local toDiagnostic = ____diagnostic.toDiagnostic
local ____typing = require("mybatis.lsp.typing")
local withoutHalfTyped = ____typing.withoutHalfTyped
local queue = {}
local isRunning = false
local function examineWithIndex(overlay, source)
    loadLayers()
    local ____require_result_0 = require("mybatis.project.asking")
    local ask = ____require_result_0.ask
    local ____require_result_1 = require("mybatis.query.findings")
    local findingsIn = ____require_result_1.findingsIn
    local rules = require("mybatis.features.diagnostics.diagnostics")
    local ____overlay_2 = overlay
    local project = ____overlay_2.project
    local path = ____overlay_2.path
    return ask(
        project,
        {
            overlay = overlay,
            answer = function(view)
                local findings = findingsIn(view, project.root, path)
                return {
                    source = source,
                    findings = findings,
                    needsClient = #findings > 0 or #rules.mapperInterfacesIn(view, source) > 0
                }
            end
        }
    )
end
local function examine(____bindingPattern0)
    local usesIndex
    local project
    local buffer
    buffer = ____bindingPattern0.buffer
    project = ____bindingPattern0.project
    usesIndex = ____bindingPattern0.usesIndex
    local ____vim_api_nvim_buf_is_loaded_result_3
    if vim.api.nvim_buf_is_loaded(buffer) then
        ____vim_api_nvim_buf_is_loaded_result_3 = overlayOf(project, buffer)
    else
        ____vim_api_nvim_buf_is_loaded_result_3 = nil
    end
    local overlay = ____vim_api_nvim_buf_is_loaded_result_3
    if overlay == nil then
        return nil
    end
    local source = overlaySource(overlay)
    if usesIndex then
        return examineWithIndex(overlay, source)
    end
    return {
        source = source,
        findings = syntaxFindings(project.root, source),
        needsClient = false
    }
end
local function show(____bindingPattern0, ____bindingPattern1)
    local askAgain
    local attach
    local project
    local buffer
    buffer = ____bindingPattern0.buffer
    project = ____bindingPattern0.project
    attach = ____bindingPattern0.attach
    askAgain = ____bindingPattern0.askAgain
    local needsClient
    local findings
    local source
    source = ____bindingPattern1.source
    findings = ____bindingPattern1.findings
    needsClient = ____bindingPattern1.needsClient
    if needsClient then
        attach()
    end
    local shown = asShown(project.root, source)
    local due = withoutHalfTyped(
        buffer,
        source,
        shown,
        findings,
        askAgain
    )
    publish(
        buffer,
        __TS__ArrayMap(
            due,
            function(____, finding) return toDiagnostic(shown, finding) end
        )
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
            show(check, result)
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
function ____exports.enqueueCheck(check)
    local ____check_4 = check
    local buffer = ____check_4.buffer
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
