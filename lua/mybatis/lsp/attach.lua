if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local clients, attached
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local simpleName = ____text.simpleName
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local relativeTo = ____files.relativeTo
local ____file_2Dkinds = require("mybatis.parser.file-kinds")
local fileKind = ____file_2Dkinds.fileKind
local isCodePath = ____file_2Dkinds.isCodePath
local seemsToDeclareInterface = ____file_2Dkinds.seemsToDeclareInterface
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local projectOf = ____registry.projectOf
function ____exports.release(buffer)
    if attached[buffer] ~= nil then
        clients().detach(buffer)
    end
    attached[buffer] = nil
end
--- Enough to reach the root element past a licence header.
local HEAD_LINES = 400
clients = function() return require("mybatis.lsp.clients") end
attached = {}
function ____exports.projectOfBuffer(buffer)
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
--- "possible" stands for other Java and for a settings file, of which only the index can tell whether it concerns us.
local function kindOf(buffer)
    local file = fileOf(buffer) or ""
    local kind = isCodePath(file) and "java" or fileKind(vim.fs.basename(file))
    local isSettings = kind == "yaml" or kind == "properties"
    if kind ~= "xml" and kind ~= "java" and not isSettings then
        return nil
    end
    local head = table.concat(
        vim.api.nvim_buf_get_lines(buffer, 0, isSettings and -1 or HEAD_LINES, false),
        "\n"
    )
    if isSettings then
        return includes(head, "batis") and "possible" or nil
    end
    if kind == "xml" then
        local role = require("mybatis.parser.xml.kinds").xmlKind(file, head)
        return (role == "mapper" or role == "config") and "xml" or (role == "spring" and "possible" or nil)
    end
    if not seemsToDeclareInterface(head) then
        return "possible"
    end
    return (includes(head, "import org.apache.ibatis.annotations.") or includes(head, ".core.mapper.BaseMapper")) and "java" or "possible"
end
--- An interface that imports nothing of MyBatis. Its name is reason enough to build an index in memory, which tells.
function ____exports.mayBeMapper(buffer)
    local head = table.concat(
        vim.api.nvim_buf_get_lines(buffer, 0, HEAD_LINES, false),
        "\n"
    )
    local name = capture(head, "%f[%w]interface%s+([%w_]+)") or ""
    return (matches(name, "Mapper$") or matches(
        string.lower(name),
        "dao$"
    )) and not includes(head, "org.mapstruct")
end
local NEW_FIELD_LINES = 8
--- Whether an edit may have added a field that a column holds, in a project that uses MyBatis.
function ____exports.mayAddField(buffer, ____bindingPattern0, line)
    local root
    root = ____bindingPattern0.root
    local path = relativeTo(
        root,
        fileOf(buffer) or ""
    )
    if line == nil or path == nil or not isCodePath(path) then
        return false
    end
    local ____require_result_3 = require("mybatis.resolver.java.jdk")
    local SCALARS = ____require_result_3.SCALARS
    local lines = vim.api.nvim_buf_get_lines(buffer, line - 1, line + NEW_FIELD_LINES, false)
    local function isField(text)
        return SCALARS[simpleName(capture(text, "^%s*private%s+([%w.]+)%s+[%w_]+%s*[;=]") or capture(text, "^%s*va[lr]%s+[%w_]+%s*:%s*([%w.]+)") or "")] ~= nil
    end
    local ____require_result_4 = require("mybatis.disk.builds")
    local buildTextAround = ____require_result_4.buildTextAround
    local namesMyBatis = ____require_result_4.namesMyBatis
    return __TS__ArraySome(
        lines,
        function(____, text) return isField(text) end
    ) and namesMyBatis(buildTextAround(root, path))
end
function ____exports.attachTo(buffer, project, language)
    if attached[buffer] ~= nil and clients().attachedProject(buffer) == project then
        return
    end
    ____exports.release(buffer)
    attached[buffer] = true
    clients().attach(buffer, project, language)
end
local colours
local function colour(buffer, language)
    if language ~= nil then
        if colours == nil then
            colours = require("mybatis.ui.colours")
        end
    end
    if colours ~= nil then
        colours.colour(buffer, language)
    end
end
--- Colours and attaches a buffer by its text alone, or stops that. Gives its project where it may have diagnostics.
function ____exports.classify(buffer)
    local ____config_result_7 = config()
    local lsp = ____config_result_7.lsp
    local highlight = ____config_result_7.highlight
    local ____temp_8
    if (lsp.enabled or highlight) and vim.api.nvim_buf_is_loaded(buffer) then
        ____temp_8 = kindOf(buffer)
    else
        ____temp_8 = nil
    end
    local kind = ____temp_8
    local ____colour_11 = colour
    local ____buffer_10 = buffer
    local ____temp_9
    if highlight and kind ~= "possible" then
        ____temp_9 = kind
    else
        ____temp_9 = nil
    end
    ____colour_11(____buffer_10, ____temp_9)
    local ____temp_12
    if kind == nil or not lsp.enabled then
        ____temp_12 = nil
    else
        ____temp_12 = ____exports.projectOfBuffer(buffer)
    end
    local project = ____temp_12
    if project == nil then
        ____exports.release(buffer)
    elseif kind == "xml" or kind == "java" then
        ____exports.attachTo(buffer, project, kind)
    end
    return project
end
function ____exports.isAttached(buffer)
    return attached[buffer] ~= nil
end
--- `:edit` drops Neovim's record of the client but not ours.
function ____exports.forgetAttachment(buffer)
    attached[buffer] = nil
end
function ____exports.stopServers()
    if not (next(attached) == nil) then
        clients().stopAll()
    end
end
return ____exports
