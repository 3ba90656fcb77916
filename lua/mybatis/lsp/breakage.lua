if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local counted = ____text.counted
local ____builds = require("mybatis.disk.builds")
local buildTextAround = ____builds.buildTextAround
local namesMyBatis = ____builds.namesMyBatis
local ____decoding = require("mybatis.disk.decoding")
local decode = ____decoding.decode
local ____files = require("mybatis.disk.files")
local readWhole = ____files.readWhole
local relativeTo = ____files.relativeTo
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____buffers = require("mybatis.project.editor.buffers")
local loadedBufferOf = ____buffers.loadedBufferOf
local ____registry = require("mybatis.project.editor.registry")
local isIndexed = ____registry.isIndexed
local ____project = require("mybatis.project.project")
local onChange = ____project.onChange
local ____tasks = require("mybatis.project.tasks")
local runWhenIdle = ____tasks.runWhenIdle
local sleep = ____tasks.sleep
local ____origin = require("mybatis.query.origin")
local loadLayers = ____origin.loadLayers
local ____message = require("mybatis.ui.message")
local tell = ____message.tell
--- So that `:wall` counts as one save.
local QUIET_MILLISECONDS = 150
local MOST_NAMED = 5
local namespace = vim.api.nvim_create_namespace("mybatis.unopened")
local function queries()
    return require("mybatis.query.breakage")
end
local function ignore()
    return nil
end
--- The files that are being saved, as they were.
local saved = {}
local shown = {}
local function withdraw(buffer)
    shown[buffer] = nil
    if vim.api.nvim_buf_is_valid(buffer) then
        vim.diagnostic.reset(namespace, buffer)
    end
end
local function show(project, path, faults)
    local buffer = vim.fn.bufadd(pathIn(project.root, path))
    if #faults == 0 or vim.api.nvim_buf_is_loaded(buffer) then
        withdraw(buffer)
        return
    end
    shown[buffer] = {project = project, path = path}
    local diagnostics = __TS__ArrayMap(
        faults,
        function(____, ____bindingPattern0)
            local message
            local code
            local severity
            local ____end
            local start
            start = ____bindingPattern0.start
            ____end = ____bindingPattern0["end"]
            severity = ____bindingPattern0.severity
            code = ____bindingPattern0.code
            message = ____bindingPattern0.message
            return {
                lnum = start.line - 1,
                col = start.column - 1,
                end_lnum = ____end.line - 1,
                end_col = ____end.column - 1,
                severity = severity == "error" and 1 or 2,
                code = code,
                source = "mybatis",
                message = message
            }
        end
    )
    vim.diagnostic.set(namespace, buffer, diagnostics)
end
--- Java that has nothing to do with MyBatis must not pay for an index.
local function mayUseMyBatis(project, path)
    return isIndexed(project) or namesMyBatis(buildTextAround(project.root, path))
end
local function brokenBySaves(project)
    sleep(QUIET_MILLISECONDS)
    local earlier = saved[project] or ({})
    saved[project] = nil
    local ____require_result_0 = require("mybatis.disk.sources")
    local readUnparsed = ____require_result_0.readUnparsed
    local sourceOf = ____require_result_0.sourceOf
    breatheDeeply()
    local ____require_result_1 = require("mybatis.features.breakage")
    local lossesBetween = ____require_result_1.lossesBetween
    local losses = gather(
        earlier,
        function(overlay)
            local now = readUnparsed(project, overlay.path)
            if now == nil or now.text == overlay.text then
                return {}
            end
            overlay.source = sourceOf(overlay.path, overlay)
            breatheDeeply()
            return listOf(lossesBetween(
                overlay.source,
                sourceOf(now.path, now)
            ))
        end
    )
    if #losses == 0 then
        return {}
    end
    loadLayers()
    return queries().newlyBroken(project, earlier, losses)
end
local function report(project, broken)
    for ____, faults in ipairs(broken) do
        show(project, faults[1].path, faults)
    end
    local function isUnseen(____bindingPattern0)
        local path
        path = ____bindingPattern0[1].path
        return vim.fn.bufwinid(loadedBufferOf(pathIn(project.root, path)) or -1) == -1
    end
    local names = distinct(__TS__ArrayMap(
        __TS__ArrayFilter(
            broken,
            function(____, faults) return isUnseen(faults) end
        ),
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0[1].path
            return afterLast(path, "/")
        end
    ))
    if #names == 0 then
        return
    end
    local more = #names > MOST_NAMED and " and " .. counted(#names - MOST_NAMED, "other") or ""
    tell(
        (("this save breaks " .. table.concat(
            __TS__ArraySlice(names, 0, MOST_NAMED),
            ", "
        )) .. more) .. "; see :MyBatisCheck",
        vim.log.levels.WARN
    )
end
--- Call it before a Java or Kotlin file is written.
function ____exports.noteComingSave(project, file)
    local path = relativeTo(project.root, file)
    local ____temp_2
    if path ~= nil and mayUseMyBatis(project, path) then
        ____temp_2 = readWhole(file)
    else
        ____temp_2 = nil
    end
    local bytes = ____temp_2
    if path == nil or bytes == nil then
        return
    end
    local ____decode_result_3 = decode(bytes, project.fileencodings)
    local text = ____decode_result_3.text
    local earlier = saved[project]
    local ____opt_4 = earlier
    if (____opt_4 and __TS__ArraySome(
        earlier,
        function(____, each) return each.path == path end
    )) == true then
        return
    end
    saved[project] = __TS__ArrayConcat(earlier or ({}), {{
        project = project,
        path = path,
        text = text,
        fileencoding = "",
        version = {}
    }})
    local function onDone(broken)
        report(project, broken)
    end
    if earlier == nil then
        runWhenIdle(
            function() return brokenBySaves(project) end,
            onDone,
            ignore
        )
    end
end
local isRecheckDue = false
local function recheck()
    sleep(QUIET_MILLISECONDS)
    isRecheckDue = false
    local files = {}
    for ____, file in pairs(shown) do
        files[#files + 1] = file
    end
    for ____, ____value in ipairs(files) do
        local project = ____value.project
        local path = ____value.path
        show(
            project,
            path,
            queries().faultsIn(project, path)
        )
    end
end
onChange(function()
    if isRecheckDue or next(shown) == nil then
        return
    end
    isRecheckDue = true
    runWhenIdle(recheck, ignore, ignore)
end)
vim.api.nvim_create_autocmd(
    {"BufReadPre", "BufWipeout"},
    {
        group = ourGroup(),
        desc = "Leave the findings of an opened mapper to the MyBatis language server",
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            if shown[buf] ~= nil then
                withdraw(buf)
            end
        end
    }
)
return ____exports
