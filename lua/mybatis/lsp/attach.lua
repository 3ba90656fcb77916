--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local projectOfBuffer, kindOf, attachTo, release, classify, checkDue, checkSoon, QUIET_MILLISECONDS, HEAD_LINES, clients, watched, attached, dueBuffers, dueProjects, timer
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____config = require("mybatis.config")
local config = ____config.config
local onConfigure = ____config.onConfigure
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local seemsToDeclareInterface = ____file_2Dkinds.seemsToDeclareInterface
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local isIndexed = ____registry.isIndexed
local projectOf = ____registry.projectOf
local ____project = require("mybatis.project.project")
local onChange = ____project.onChange
function projectOfBuffer(buffer)
    local ____vim_api_nvim_buf_is_loaded_result_0
    if vim.api.nvim_buf_is_loaded(buffer) then
        ____vim_api_nvim_buf_is_loaded_result_0 = fileOf(buffer)
    else
        ____vim_api_nvim_buf_is_loaded_result_0 = nil
    end
    local file = ____vim_api_nvim_buf_is_loaded_result_0
    local isOk, project = pcall(function()
        local ____temp_1
        if file == nil then
            ____temp_1 = nil
        else
            ____temp_1 = projectOf(file)
        end
        return ____temp_1
    end)
    local ____isOk_2
    if isOk then
        ____isOk_2 = project
    else
        ____isOk_2 = nil
    end
    return ____isOk_2
end
function kindOf(buffer)
    local file = fileOf(buffer) or ""
    local kind = fileKind(vim.fs.basename(file))
    if kind ~= "xml" and kind ~= "java" then
        return nil
    end
    local head = table.concat(
        vim.api.nvim_buf_get_lines(buffer, 0, HEAD_LINES, false),
        "\n"
    )
    if kind == "xml" then
        local role = require("mybatis.parser.xml.kinds").xmlKind(file, head)
        return (role == "mapper" or role == "config") and "xml" or nil
    end
    if not seemsToDeclareInterface(head) then
        return nil
    end
    return (includes(head, "import org.apache.ibatis.annotations.") or includes(head, ".core.mapper.BaseMapper")) and "java" or "interface"
end
function attachTo(buffer, project, language)
    if attached[buffer] ~= nil and clients().attachedProject(buffer) == project then
        return
    end
    release(buffer)
    attached[buffer] = true
    clients().attach(buffer, project, language)
end
function release(buffer)
    if attached[buffer] ~= nil then
        clients().detach(buffer)
    end
    attached[buffer] = nil
end
function classify(buffer)
    local ____temp_3
    if config().lsp.enabled and vim.api.nvim_buf_is_loaded(buffer) then
        ____temp_3 = kindOf(buffer)
    else
        ____temp_3 = nil
    end
    local kind = ____temp_3
    local ____temp_4
    if kind == nil then
        ____temp_4 = nil
    else
        ____temp_4 = projectOfBuffer(buffer)
    end
    local project = ____temp_4
    if project == nil then
        release(buffer)
    elseif kind == "xml" or kind == "java" then
        attachTo(buffer, project, kind)
    end
    return project
end
function checkDue()
    local buffers, projects = dueBuffers, dueProjects
    dueBuffers, dueProjects = {}, {}
    for buffer in pairs(watched) do
        do
            local __continue17
            repeat
                local project = projectOfBuffer(buffer)
                if project == nil or not (buffers[buffer] ~= nil) and not (projects[project] ~= nil) then
                    __continue17 = true
                    break
                end
                if project.isScanning then
                    checkSoon(buffer, nil)
                    __continue17 = true
                    break
                end
                local isKnown = attached[buffer] ~= nil and not (buffers[buffer] ~= nil)
                if not isKnown and classify(buffer) == nil or not isIndexed(project) then
                    __continue17 = true
                    break
                end
                require("mybatis.lsp.publisher").check(
                    buffer,
                    project,
                    function()
                        if config().lsp.enabled and not (attached[buffer] ~= nil) then
                            attachTo(buffer, project, "java")
                        end
                    end
                )
                __continue17 = true
            until true
            if not __continue17 then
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
HEAD_LINES = 400
clients = function() return require("mybatis.lsp.clients") end
watched = {}
attached = {}
dueBuffers = {}
dueProjects = {}
timer = vim.uv.new_timer()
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
    local function onUnload()
        watched[buffer] = nil
        if edited ~= nil then
            checkSoon(nil, edited)
        end
        vim.schedule(function()
            if not (watched[buffer] ~= nil) then
                release(buffer)
            end
        end)
    end
    vim.api.nvim_buf_attach(buffer, false, {on_lines = onEdit, on_reload = onEdit, on_detach = onUnload})
end
--- Called for each Java or XML buffer that opens. It starts no first index.
function ____exports.consider(buffer)
    if fileOf(buffer) == nil then
        return
    end
    if not (watched[buffer] ~= nil) then
        attached[buffer] = nil
    end
    watch(buffer)
    if classify(buffer) ~= nil then
        checkSoon(buffer, nil)
    end
end
onChange(function(project)
    checkSoon(nil, project)
end)
onConfigure(function()
    if not config().lsp.enabled and not (next(attached) == nil) then
        clients().stopAll()
    end
    for buffer in pairs(watched) do
        if classify(buffer) ~= nil then
            checkSoon(buffer, nil)
        end
    end
end)
return ____exports
