local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____config = require("mybatis.config")
local config = ____config.config
local ____files = require("mybatis.disk.files")
local relativeTo = ____files.relativeTo
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local isSourceFile = ____registry.isSourceFile
--- Enough for the windows on a screen and the buffers being edited.
local kept = recent(
    40,
    function() return 1 end
)
--- With the file's own line ends, so that an unchanged buffer shares what was worked out for its file.
local function bufferText(buffer)
    local ____vim_bo_buffer_0 = vim.bo[buffer]
    local fileformat = ____vim_bo_buffer_0.fileformat
    local endofline = ____vim_bo_buffer_0.endofline
    local lineEnd = fileformat == "dos" and "\r\n" or "\n"
    return table.concat(
        vim.api.nvim_buf_get_lines(buffer, 0, -1, false),
        lineEnd
    ) .. (endofline and lineEnd or "")
end
function ____exports.overlayOf(project, buffer)
    local file = fileOf(buffer)
    local ____temp_1
    if file == nil or not isSourceFile(file) then
        ____temp_1 = nil
    else
        ____temp_1 = relativeTo(project.root, file)
    end
    local path = ____temp_1
    if path == nil then
        return nil
    end
    local ____vim_bo_buffer_2 = vim.bo[buffer]
    local fileencoding = ____vim_bo_buffer_2.fileencoding
    local version = {
        project,
        path,
        vim.api.nvim_buf_get_changedtick(buffer),
        fileencoding,
        config()
    }
    local overlay = recall(kept, buffer)
    local ____opt_3 = overlay
    if (____opt_3 and __TS__ArrayEvery(
        overlay and overlay.version,
        function(____, part, index) return part == version[index + 1] end
    )) ~= true then
        overlay = {
            project = project,
            path = path,
            text = bufferText(buffer),
            fileencoding = fileencoding,
            version = version
        }
    end
    keep(kept, buffer, overlay)
    return overlay
end
--- The same buffer with other text, for asking what would bind if it were typed.
function ____exports.withText(____bindingPattern0, text)
    local fileencoding
    local path
    local project
    project = ____bindingPattern0.project
    path = ____bindingPattern0.path
    fileencoding = ____bindingPattern0.fileencoding
    return {
        project = project,
        path = path,
        text = text,
        fileencoding = fileencoding,
        version = {}
    }
end
function ____exports.modifiedOverlays(project)
    local overlays = {}
    for ____, ____value in ipairs(vim.fn.getbufinfo({bufmodified = 1})) do
        local bufnr = ____value.bufnr
        local overlay = ____exports.overlayOf(project, bufnr)
        if overlay ~= nil then
            overlays[#overlays + 1] = overlay
        end
    end
    return overlays
end
return ____exports
