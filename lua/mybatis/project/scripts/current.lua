if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____paths = require("mybatis.base.paths")
local isAbsolute = ____paths.isAbsolute
local ____text = require("mybatis.base.text")
local beforeLast = ____text.beforeLast
local ____exclusions = require("mybatis.disk.exclusions")
local isExcluded = ____exclusions.isExcluded
local ____files = require("mybatis.disk.files")
local relativeTo = ____files.relativeTo
local ____project_2Dfile = require("mybatis.disk.project-file")
local optionsOf = ____project_2Dfile.optionsOf
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local isSqlFile = ____file_2Dkinds.isSqlFile
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____buffers = require("mybatis.project.editor.buffers")
local bufferText = ____buffers.bufferText
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local openProjects = ____registry.openProjects
local ____project = require("mybatis.project.project")
local noteChange = ____project.noteChange
local ____saved = require("mybatis.project.scripts.saved")
local FEW_SCRIPTS = ____saved.FEW_SCRIPTS
local freshScripts = ____saved.freshScripts
local isStale = ____saved.isStale
local NO_SCRIPTS = {
    all = {},
    version = false,
    idle = {},
    confirm = function() return nil end
}
--- What the last question saw.
local shown = {}
--- What the scripts call a buffer's file.
local function scriptPathOf(____bindingPattern0, buffer)
    local root
    root = ____bindingPattern0.root
    local file = fileOf(buffer)
    local ____temp_0
    if file == nil then
        ____temp_0 = nil
    else
        ____temp_0 = relativeTo(root, file) or file
    end
    return ____temp_0
end
local function editedScripts(project, saved, takesAll)
    return gather(
        vim.fn.getbufinfo({bufmodified = 1}),
        function(____bindingPattern0)
            local buffer
            buffer = ____bindingPattern0.bufnr
            local path = scriptPathOf(project, buffer) or ""
            local function isNew()
                return takesAll and isSqlFile(path) and not isAbsolute(path) and not isExcluded(project, path)
            end
            return (saved.byPath[path] ~= nil or isNew()) and ({{
                buffer = buffer,
                path = path,
                tick = vim.api.nvim_buf_get_changedtick(buffer)
            }}) or ({})
        end
    )
end
local function withEdits(project, saved, edits)
    local keys = __TS__ArrayMap(
        edits,
        function(____, ____bindingPattern0)
            local tick
            local buffer
            buffer = ____bindingPattern0.buffer
            tick = ____bindingPattern0.tick
            return (tostring(buffer) .. ":") .. tostring(tick)
        end
    )
    local version = (tostring(saved.revision) .. " ") .. table.concat(keys, " ")
    local last = shown[project]
    if (last and last.version) == version then
        return last
    end
    local edited = {}
    local texts = __TS__ArrayMap(
        edits,
        function(____, ____bindingPattern0, at)
            local buffer
            buffer = ____bindingPattern0.buffer
            return (last and last.edited[keys[at + 1]] ~= nil) == true and "" or bufferText(buffer)
        end
    )
    local onDisk = gather(
        saved.paths,
        function(path) return listOf(saved.byPath[path]) end
    )
    local all = __TS__ArrayFilter(
        onDisk,
        function(____, script) return not __TS__ArraySome(
            edits,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path == script.path
            end
        ) end
    )
    __TS__ArrayForEach(
        edits,
        function(____, ____bindingPattern0, at)
            local path
            path = ____bindingPattern0.path
            local ____require_result_5 = require("mybatis.parser.schema.script")
            local scriptOf = ____require_result_5.scriptOf
            local script = last and last.edited[keys[at + 1]] or scriptOf(path, texts[at + 1])
            edited[keys[at + 1]] = script
            all[#all + 1] = script
        end
    )
    table.sort(
        all,
        function(a, b) return a.path < b.path end
    )
    shown[project] = {version = version, all = all, edited = edited}
    return {version = version, all = all}
end
--- Call it in a task.
function ____exports.currentScripts(attempt)
    local ____attempt_8 = attempt
    local project = ____attempt_8.project
    local store = ____attempt_8.store
    local isInHaste = ____attempt_8.isInHaste
    if isInHaste == nil then
        isInHaste = false
    end
    local folders = ____attempt_8.folders
    local ____optionsOf_result_config_schema_9 = optionsOf(project.root).config.schema
    local enabled = ____optionsOf_result_config_schema_9.enabled
    local paths = ____optionsOf_result_config_schema_9.paths
    if not enabled then
        return NO_SCRIPTS
    end
    local saved = freshScripts(project, store, paths, isInHaste)
    if saved.revision == 0 and #saved.paths > 0 then
        return __TS__ObjectAssign({}, NO_SCRIPTS, {idle = saved.idle})
    end
    local ____withEdits_result_10 = withEdits(
        project,
        saved,
        editedScripts(project, saved, #paths == 0)
    )
    local version = ____withEdits_result_10.version
    local all = ____withEdits_result_10.all
    local function watch(____bindingPattern0)
        local path
        path = ____bindingPattern0.path
        if not isAbsolute(path) then
            folders[beforeLast(path, "/")] = true
        end
    end
    if #saved.paths <= FEW_SCRIPTS then
        for ____, script in ipairs(all) do
            watch(script)
        end
    end
    local function confirm(script)
        watch(script)
        local own = saved.byPath[script.path]
        if not attempt.sawStaleFile then
            attempt.sawStaleFile = own == script and #saved.paths > FEW_SCRIPTS and isStale(project, own)
        end
    end
    return {all = all, version = #all > 0 and version, idle = saved.idle, confirm = confirm}
end
local watched = {}
--- The mappers are checked again after each edit of a script. Those of XML are followed anyway.
local function watchEdits(buffer)
    local file = (watched[buffer] ~= nil or not vim.api.nvim_buf_is_loaded(buffer)) and "" or (fileOf(buffer) or "")
    if not isSqlFile(file) and fileKind(file) ~= "yaml" then
        return
    end
    watched[buffer] = true
    local function onEdit()
        for ____, project in ipairs(openProjects()) do
            if shown[project] ~= nil then
                noteChange(project)
            end
        end
    end
    local function onUnload()
        watched[buffer] = nil
        onEdit()
    end
    vim.api.nvim_buf_attach(buffer, false, {on_lines = onEdit, on_reload = onEdit, on_detach = onUnload})
end
for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
    watchEdits(buffer)
end
vim.api.nvim_create_autocmd(
    {"BufReadPost", "BufNewFile"},
    {
        group = ourGroup(),
        desc = "Follow the edits of an SQL script in the MyBatis schema",
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            watchEdits(buf)
        end
    }
)
return ____exports
