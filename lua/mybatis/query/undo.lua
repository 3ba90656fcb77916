if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local replaced = ____text.replaced
local ____files = require("mybatis.disk.files")
local relativeTo = ____files.relativeTo
local ____sources = require("mybatis.disk.sources")
local readUnparsed = ____sources.readUnparsed
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local ____editing = require("mybatis.query.editing")
local closeUndoBlock = ____editing.closeUndoBlock
local editableBuffer = ____editing.editableBuffer
local isSameText = ____editing.isSameText
local readAgain = ____editing.readAgain
local textOfBuffer = ____editing.textOfBuffer
local MOST_KEPT = 20
local history = {}
local function textIn(buffer)
    return table.concat(
        vim.api.nvim_buf_get_lines(buffer, 0, -1, false),
        "\n"
    )
end
--- Call it once the edit is made.
function ____exports.noteEdit(project, title, edits)
    local buffers = __TS__ArrayMap(
        edits,
        function(____, ____bindingPattern0)
            local source
            local text
            local buffer
            buffer = ____bindingPattern0.buffer
            text = ____bindingPattern0.shown.text
            source = ____bindingPattern0.source
            return {
                buffer = buffer,
                filename = pathIn(project.root, source.path),
                before = replaced(
                    vim.bo[buffer].fileformat == "dos" and replaced(text, "\r\n", "\n") or text,
                    "\n$",
                    ""
                ),
                after = textIn(buffer)
            }
        end
    )
    local ____temp_0 = #history + 1
    history[____temp_0] = {project = project, title = title, buffers = buffers}
    if ____temp_0 > MOST_KEPT then
        table.remove(history, 1)
    end
end
--- Only the lines that differ are set, so that marks and folds stay.
local function restore(buffer, text)
    local lines = vim.split(text, "\n", {plain = true})
    local hunks = (vim.text.diff or vim.diff)(
        textIn(buffer) .. "\n",
        text .. "\n",
        {result_type = "indices"}
    )
    closeUndoBlock(buffer)
    for ____, ____value in ipairs(__TS__ArrayReverse(hunks)) do
        local at = ____value[1]
        local count = ____value[2]
        local from = ____value[3]
        local length = ____value[4]
        local first = count == 0 and at or at - 1
        vim.api.nvim_buf_set_lines(
            buffer,
            first,
            first + count,
            true,
            length == 0 and ({}) or __TS__ArraySlice(lines, from - 1, from - 1 + length)
        )
    end
end
function ____exports.undoLastEdit()
    local ____temp_1 = history[#history] or fail("there is no edit to take back")
    local project = ____temp_1.project
    local title = ____temp_1.title
    local buffers = ____temp_1.buffers
    local current = __TS__ArrayMap(
        buffers,
        function(____, edited)
            local ____vim_api_nvim_buf_is_valid_result_2
            if vim.api.nvim_buf_is_valid(edited.buffer) then
                ____vim_api_nvim_buf_is_valid_result_2 = fileOf(edited.buffer)
            else
                ____vim_api_nvim_buf_is_valid_result_2 = nil
            end
            local filename = ____vim_api_nvim_buf_is_valid_result_2 or edited.filename
            local buffer = editableBuffer(filename)
            readAgain(buffer)
            if not __TS__ArrayIncludes(
                {edited.after, edited.before},
                textIn(buffer)
            ) then
                fail(afterLast(filename, "/") .. " has changed since")
            end
            return __TS__ObjectAssign({}, edited, {buffer = buffer, filename = filename})
        end
    )
    table.remove(history)
    local emptied = {}
    for ____, ____value in ipairs(current) do
        local buffer = ____value.buffer
        local filename = ____value.filename
        local before = ____value.before
        vim.bo[buffer].buflisted = true
        restore(buffer, before)
        local ____opt_3 = readUnparsed(
            project,
            relativeTo(project.root, filename) or ""
        )
        local onDisk = ____opt_3 and ____opt_3.text
        if isSameText(
            onDisk or "",
            textOfBuffer(project, buffer)
        ) then
            vim.bo[buffer].modified = false
        elseif before == "" then
            emptied[#emptied + 1] = afterLast(filename, "/")
        end
    end
    return {title = title, count = #current, emptied = emptied}
end
return ____exports
