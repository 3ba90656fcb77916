if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local ____decoding = require("mybatis.disk.decoding")
local declaredEncoding = ____decoding.declaredEncoding
local decodeBuffer = ____decoding.decodeBuffer
local faithfully = ____decoding.faithfully
local ____sources = require("mybatis.disk.sources")
local sourceOf = ____sources.sourceOf
local ____changes = require("mybatis.features.changes")
local changedText = ____changes.changedText
local shifted = ____changes.shifted
local shiftedStart = ____changes.shiftedStart
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____buffers = require("mybatis.project.editor.buffers")
local loadedBufferOf = ____buffers.loadedBufferOf
local overlayOf = ____buffers.overlayOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____swap_2Dfiles = require("mybatis.project.editor.swap-files")
local swapObstacleOf = ____swap_2Dfiles.swapObstacleOf
local ____destinations = require("mybatis.query.destinations")
local destinationsOf = ____destinations.destinationsOf
--- An empty buffer has one line, and a buffer's last line end is only an option.
function ____exports.isSameText(a, b)
    local function plain(text)
        return replaced(
            replaced(text, "\r\n", "\n"),
            "\n$",
            ""
        )
    end
    return a == b or plain(a) == plain(b)
end
function ____exports.textOfBuffer(project, buffer)
    local overlay = overlayOf(project, buffer)
    return overlay == nil and "" or decodeBuffer(overlay.text, overlay.fileencoding).text
end
--- Whether the changes, and no others, have been made.
function ____exports.holdsResult(project, buffer, file)
    return vim.api.nvim_buf_is_loaded(buffer) and ____exports.isSameText(
        ____exports.textOfBuffer(project, buffer),
        changedText(file)
    )
end
--- `listener` may not change any text or window.
function ____exports.onNextEdit(buffer, listener)
    local function tell()
        listener()
        return true
    end
    vim.api.nvim_buf_attach(buffer, false, {on_lines = tell, on_reload = tell, on_detach = tell})
end
--- A hidden buffer may be older than its file. Where the user allows, it is read again.
function ____exports.readAgain(buffer)
    if not vim.bo[buffer].modified and vim.o.autoread then
        pcall(
            vim.cmd,
            "silent! checktime " .. tostring(buffer)
        )
    end
end
function ____exports.catchesUp(project, buffer, ____bindingPattern0)
    local text
    text = ____bindingPattern0.text
    if ____exports.isSameText(
        ____exports.textOfBuffer(project, buffer),
        text
    ) then
        return true
    end
    ____exports.readAgain(buffer)
    return ____exports.isSameText(
        ____exports.textOfBuffer(project, buffer),
        text
    )
end
local function canHold(buffer, ____bindingPattern0)
    local text
    local source
    source = ____bindingPattern0.source
    text = ____bindingPattern0.text
    if not matches(text, "[^%c -~]") then
        return true
    end
    local ____temp_0 = {
        vim.bo[buffer],
        declaredEncoding(source.text)
    }
    local fileencoding = ____temp_0[1].fileencoding
    local declared = ____temp_0[2]
    if declared ~= nil then
        return fileencoding ~= "utf-8" and faithfully(text, "utf-8", declared) ~= nil
    end
    return faithfully(text, "utf-8", fileencoding) ~= nil
end
--- Loads a file for an edit, and fails with the reason where it must not have one.
function ____exports.editableBuffer(filename)
    local name, loaded = afterLast(filename, "/"), loadedBufferOf(filename)
    local ____temp_1
    if loaded == vim.api.nvim_get_current_buf() then
        ____temp_1 = nil
    else
        ____temp_1 = swapObstacleOf(filename)
    end
    local obstacle = ____temp_1
    if obstacle ~= nil then
        fail((name .. " ") .. obstacle)
    end
    local buffer = loaded or vim.fn.bufadd(filename)
    pcall(vim.fn.bufload, buffer)
    if not vim.api.nvim_buf_is_loaded(buffer) then
        fail(name .. " cannot be opened")
    end
    if not vim.bo[buffer].modifiable or vim.bo[buffer].readonly then
        fail(name .. " is read-only")
    end
    return buffer
end
--- Loads each file, and fails with the reason where one cannot take its changes. Call it in a task.
function ____exports.readyBuffers(project, files)
    return __TS__ArrayMap(
        files,
        function(____, ____bindingPattern0)
            local changes
            local source
            source = ____bindingPattern0.source
            changes = ____bindingPattern0.changes
            breatheDeeply()
            local filename, name = pathIn(project.root, source.path), afterLast(source.path, "/")
            local buffer = ____exports.editableBuffer(filename)
            if not ____exports.catchesUp(project, buffer, source) then
                fail(name .. " has changed, in its buffer or on disk")
            end
            local shown = asShown(project.root, source)
            if not __TS__ArrayEvery(
                changes,
                function(____, change) return canHold(buffer, change) end
            ) then
                fail(("the encoding of " .. name) .. " cannot hold the new text")
            end
            return {
                source = source,
                changes = changes,
                filename = filename,
                buffer = buffer,
                shown = shown,
                tick = vim.api.nvim_buf_get_changedtick(buffer)
            }
        end
    )
end
--- So that `u` takes back the next edit alone. Neovim does that by itself only in the current buffer.
function ____exports.closeUndoBlock(buffer)
    vim.api.nvim_buf_call(
        buffer,
        function()
            vim.cmd("noautocmd let &l:undolevels = &l:undolevels")
        end
    )
end
--- Call it just before editing, with no breath between.
function ____exports.beginEditing(edits)
    for ____, ____value in ipairs(edits) do
        local buffer = ____value.buffer
        local tick = ____value.tick
        local source = ____value.source
        if not vim.api.nvim_buf_is_loaded(buffer) or vim.api.nvim_buf_get_changedtick(buffer) ~= tick or not vim.bo[buffer].modifiable then
            fail(afterLast(source.path, "/") .. " has changed meanwhile")
        end
    end
    for ____, ____value in ipairs(edits) do
        local buffer = ____value.buffer
        ____exports.closeUndoBlock(buffer)
    end
end
function ____exports.makeEdits(edits)
    ____exports.beginEditing(edits)
    for ____, ____value in ipairs(edits) do
        local buffer = ____value.buffer
        local shown = ____value.shown
        local changes = ____value.changes
        vim.bo[buffer].buflisted = true
        for ____, ____value in ipairs(__TS__ArrayReverse(__TS__ArraySlice(changes))) do
            local from = ____value.from
            local to = ____value.to
            local text = ____value.text
            local start, ____end = shown.positionOf(from), shown.positionOf(to)
            local lines = __TS__StringSplit(
                shown.recoded(text),
                "\n"
            )
            vim.api.nvim_buf_set_text(
                buffer,
                start.line - 1,
                start.column - 1,
                ____end.line - 1,
                ____end.column - 1,
                lines
            )
        end
    end
end
--- The files as they will be, for asking what would hold then.
function ____exports.supposed(project, files)
    return __TS__ArrayMap(
        files,
        function(____, file)
            local ____file_source_2 = file.source
            local path = ____file_source_2.path
            local encodings = ____file_source_2.encodings
            local text = changedText(file)
            return {
                project = project,
                path = path,
                text = text,
                fileencoding = "",
                version = {},
                source = sourceOf(path, {text = text, encodings = encodings})
            }
        end
    )
end
--- The places that the changes will have made, in a view that supposes them.
function ____exports.changedPlaces(view, root, files)
    local targets = gather(
        files,
        function(____bindingPattern0)
            local changes
            local path
            path = ____bindingPattern0.source.path
            changes = ____bindingPattern0.changes
            return gather(
                sourcesAt(view, {path}),
                function(source) return __TS__ArrayMap(
                    changes,
                    function(____, change)
                        local start = shiftedStart(changes, change)
                        return {
                            source = source,
                            from = start + #(capture(change.text, "^,?%s+") or ""),
                            to = start + #change.text
                        }
                    end
                ) end
            )
        end
    )
    return destinationsOf(view, root, targets)
end
--- As they are once `files` are changed.
function ____exports.placedRemarks(view, root, remarks, files)
    return gather(
        remarks,
        function(____bindingPattern0)
            local text
            local target
            target = ____bindingPattern0.target
            text = ____bindingPattern0.text
            local ____shifted_5 = shifted
            local ____opt_3 = __TS__ArrayFind(
                files,
                function(____, ____bindingPattern0)
                    local source
                    source = ____bindingPattern0.source
                    return source.path == target.source.path
                end
            )
            local from = ____shifted_5(____opt_3 and ____opt_3.changes or ({}), target.from)
            local targets = __TS__ArrayMap(
                sourcesAt(view, {target.source.path}),
                function(____, source) return {source = source, from = from, to = from} end
            )
            return __TS__ArrayMap(
                destinationsOf(view, root, targets),
                function(____, place) return {place = place, text = text} end
            )
        end
    )
end
return ____exports
