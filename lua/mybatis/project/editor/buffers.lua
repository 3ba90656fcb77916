if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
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
local jarPathOf = ____registry.jarPathOf
--- Enough for the windows on a screen and the buffers being edited.
local kept = recent(
    40,
    function() return 1 end
)
--- Every question reads these, and a rename may leave hundreds.
local ofModified = {}
--- With the file's own line ends, so that an unchanged buffer shares what was worked out for its file.
function ____exports.bufferText(buffer)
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
    local ____temp_2
    if file == nil then
        ____temp_2 = jarPathOf(buffer)
    else
        local ____isSourceFile_result_1
        if isSourceFile(file) then
            ____isSourceFile_result_1 = relativeTo(project.root, file)
        else
            ____isSourceFile_result_1 = nil
        end
        ____temp_2 = ____isSourceFile_result_1
    end
    local path = ____temp_2
    if path == nil then
        return nil
    end
    local ____vim_bo_buffer_3 = vim.bo[buffer]
    local fileencoding = ____vim_bo_buffer_3.fileencoding
    local version = {
        project,
        path,
        vim.api.nvim_buf_get_changedtick(buffer),
        fileencoding,
        config()
    }
    local function isCurrent(known)
        return __TS__ArrayEvery(
            known.version,
            function(____, part, index) return part == version[index + 1] end
        )
    end
    local overlay = __TS__ArrayFind(
        __TS__ArrayConcat(
            listOf(recall(kept, buffer)),
            listOf(ofModified[buffer])
        ),
        function(____, known) return isCurrent(known) end
    ) or ({
        project = project,
        path = path,
        text = ____exports.bufferText(buffer),
        fileencoding = fileencoding,
        version = version
    })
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
    local current = {}
    for ____, ____value in ipairs(vim.fn.getbufinfo({bufmodified = 1})) do
        local bufnr = ____value.bufnr
        local overlay = ____exports.overlayOf(project, bufnr)
        if overlay ~= nil then
            overlays[#overlays + 1] = overlay
        end
        for ____, known in ipairs(listOf(overlay or ofModified[bufnr])) do
            current[bufnr] = known
        end
    end
    ofModified = current
    return overlays
end
--- The loaded buffer of a file, under whichever name it was opened.
function ____exports.loadedBufferOf(file)
    return __TS__ArrayFind(
        vim.api.nvim_list_bufs(),
        function(____, each) return vim.api.nvim_buf_is_loaded(each) and fileOf(each) == file end
    )
end
return ____exports
