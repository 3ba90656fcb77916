if jit then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local tellOfOptions, adopt, check, checkDue, checkSoon, QUIET_MILLISECONDS, watched, dueBuffers, dueProjects, touched, editedLines, timer, told
local ____config = require("mybatis.config")
local config = ____config.config
local onConfigure = ____config.onConfigure
local ____project_2Dfile = require("mybatis.disk.project-file")
local optionsOf = ____project_2Dfile.optionsOf
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local isCodePath = ____file_2Dkinds.isCodePath
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local isIndexed = ____registry.isIndexed
local ____project = require("mybatis.project.project")
local onChange = ____project.onChange
local ____scheduler = require("mybatis.project.scheduler")
local startPass = ____scheduler.startPass
local ____persistence = require("mybatis.project.snapshot.persistence")
local persistSoon = ____persistence.persistSoon
local ____attach = require("mybatis.lsp.attach")
local attachTo = ____attach.attachTo
local classify = ____attach.classify
local forgetAttachment = ____attach.forgetAttachment
local isAttached = ____attach.isAttached
local mayAddField = ____attach.mayAddField
local mayBeMapper = ____attach.mayBeMapper
local projectOfBuffer = ____attach.projectOfBuffer
local release = ____attach.release
local stopServers = ____attach.stopServers
function tellOfOptions(project)
    local text = table.concat(
        optionsOf(project.root).problems,
        "; "
    )
    if text ~= "" and told[project] ~= text then
        require("mybatis.ui.message").tell(text, vim.log.levels.WARN)
    end
    told[project] = text
end
function adopt(project)
    local ____temp_0 = {true, true}
    project.mayWrite = ____temp_0[1]
    project.wantsSchema = ____temp_0[2]
    persistSoon(project)
end
function check(buffer, project, usesIndex)
    if usesIndex == nil then
        usesIndex = isIndexed(project)
    end
    local isWanted = touched[buffer] ~= nil or config().signs
    if touched[buffer] ~= nil and isAttached(buffer) then
        adopt(project)
    end
    if usesIndex or isAttached(buffer) then
        require("mybatis.lsp.publisher").enqueueCheck({
            buffer = buffer,
            project = project,
            usesIndex = usesIndex,
            editedLine = editedLines[buffer],
            attach = function()
                if config().lsp.enabled and not isAttached(buffer) then
                    attachTo(buffer, project, "java")
                end
            end,
            askAgain = function()
                checkSoon(buffer, nil)
            end
        })
    end
    local line = editedLines[buffer]
    editedLines[buffer] = nil
    if usesIndex or not isWanted or project.failure ~= nil then
        return
    end
    if isAttached(buffer) or mayBeMapper(buffer) or mayAddField(buffer, project, line) then
        startPass(project)
    end
end
function checkDue()
    local buffers, projects = dueBuffers, dueProjects
    dueBuffers, dueProjects = {}, {}
    for buffer in pairs(watched) do
        do
            local __continue14
            repeat
                local project = projectOfBuffer(buffer)
                if project == nil or not (buffers[buffer] ~= nil) and not (projects[project] ~= nil) then
                    __continue14 = true
                    break
                end
                tellOfOptions(project)
                if project.isScanning then
                    checkSoon(nil, project)
                    if buffers[buffer] ~= nil and touched[buffer] ~= nil and project.store == nil then
                        check(buffer, project, false)
                    elseif buffers[buffer] ~= nil then
                        dueBuffers[buffer] = true
                    end
                    __continue14 = true
                    break
                end
                local isKnown = isAttached(buffer) and not (buffers[buffer] ~= nil)
                if isKnown or classify(buffer) ~= nil then
                    check(buffer, project)
                end
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
end
function checkSoon(buffer, project)
    if not config().lsp.enabled then
        return
    end
    if buffer ~= nil then
        dueBuffers[buffer] = true
    end
    if project ~= nil then
        dueProjects[project] = true
    end
    timer:start(
        QUIET_MILLISECONDS,
        0,
        function()
            vim.schedule(checkDue)
        end
    )
end
QUIET_MILLISECONDS = 120
watched = {}
dueBuffers = {}
dueProjects = {}
touched = {}
editedLines = {}
timer = vim.uv.new_timer()
told = {}
local function watch(buffer)
    if watched[buffer] ~= nil then
        return
    end
    watched[buffer] = true
    local edited
    local function onEdit()
        edited = projectOfBuffer(buffer)
        checkSoon(buffer, edited)
    end
    local function onLines(_event, _buffer, _tick, row)
        editedLines[buffer] = row + 1
        touched[buffer] = true
        onEdit()
    end
    local function onUnload()
        watched[buffer] = nil
        touched[buffer] = nil
        if edited ~= nil then
            checkSoon(nil, edited)
        end
        vim.schedule(function()
            if not (watched[buffer] ~= nil) then
                release(buffer)
            end
        end)
    end
    vim.api.nvim_buf_attach(buffer, false, {on_lines = onLines, on_reload = onEdit, on_detach = onUnload})
end
--- Called for each Java, XML or settings buffer that opens. It starts no first index.
function ____exports.consider(buffer)
    if fileOf(buffer) == nil then
        return
    end
    if not (watched[buffer] ~= nil) then
        forgetAttachment(buffer)
    end
    watch(buffer)
    if classify(buffer) ~= nil then
        checkSoon(buffer, nil)
    end
end
vim.api.nvim_create_autocmd(
    "BufWritePost",
    {
        group = ourGroup(),
        desc = "Start the MyBatis diagnostics at the first save of a mapper",
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            if not (watched[buf] ~= nil) then
                return
            end
            touched[buf] = true
            checkSoon(buf, nil)
        end
    }
)
vim.api.nvim_create_autocmd(
    "BufWritePre",
    {
        group = ourGroup(),
        desc = "Look for the MyBatis mappers that a save of Java breaks",
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            local ____temp_1
            if watched[buf] ~= nil and config().lsp.enabled then
                ____temp_1 = fileOf(buf)
            else
                ____temp_1 = nil
            end
            local file = ____temp_1
            local ____temp_2
            if file ~= nil and isCodePath(file) then
                ____temp_2 = projectOfBuffer(buf)
            else
                ____temp_2 = nil
            end
            local project = ____temp_2
            if file ~= nil and project ~= nil then
                require("mybatis.lsp.breakage").noteComingSave(project, file)
            end
        end
    }
)
onChange(function(project)
    checkSoon(nil, project)
end)
onConfigure(function()
    if not config().lsp.enabled then
        stopServers()
    end
    for buffer in pairs(watched) do
        if classify(buffer) ~= nil then
            checkSoon(buffer, nil)
        end
    end
end)
return ____exports
