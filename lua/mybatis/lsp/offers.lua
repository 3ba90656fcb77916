if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySetLength = ____lualib.__TS__ArraySetLength
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local positionAt = ____lines.positionAt
local ____paths = require("mybatis.base.paths")
local pathIn = ____paths.pathIn
local ____changes = require("mybatis.features.changes")
local byFile = ____changes.byFile
local changedText = ____changes.changedText
local shiftedStart = ____changes.shiftedStart
local ____asking = require("mybatis.project.asking")
local ask = ____asking.ask
local ____augroup = require("mybatis.project.editor.augroup")
local ourGroup = ____augroup.ourGroup
local ____buffers = require("mybatis.project.editor.buffers")
local loadedBufferOf = ____buffers.loadedBufferOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____registry = require("mybatis.project.editor.registry")
local fileOf = ____registry.fileOf
local ____swap_2Dfiles = require("mybatis.project.editor.swap-files")
local swapObstacleOf = ____swap_2Dfiles.swapObstacleOf
local ____tasks = require("mybatis.project.tasks")
local runTask = ____tasks.runTask
local ____editing = require("mybatis.query.editing")
local changedPlaces = ____editing.changedPlaces
local closeUndoBlock = ____editing.closeUndoBlock
local holdsResult = ____editing.holdsResult
local isSameText = ____editing.isSameText
local makeEdits = ____editing.makeEdits
local onNextEdit = ____editing.onNextEdit
local placedRemarks = ____editing.placedRemarks
local readyBuffers = ____editing.readyBuffers
local supposed = ____editing.supposed
local textOfBuffer = ____editing.textOfBuffer
local ____undo = require("mybatis.query.undo")
local noteEdit = ____undo.noteEdit
local ____edited = require("mybatis.ui.edited")
local reportEdit = ____edited.reportEdit
local ____landing = require("mybatis.ui.landing")
local land = ____landing.land
local ____waiting = require("mybatis.ui.waiting")
local tellFailure = ____waiting.tellFailure
local ____writing = require("mybatis.ui.writing")
local makeFolderWhenWritten = ____writing.makeFolderWhenWritten
local ____capabilities = require("mybatis.lsp.capabilities")
local FINISH_COMMAND = ____capabilities.FINISH_COMMAND
local ____positions = require("mybatis.lsp.positions")
local textEditsOf = ____positions.textEditsOf
--- Light bulbs ask again and again while a menu is open.
local MOST_OFFERS = 200
local offers = {}
local lastId = 0
local watched = {}
local function offersFor(file)
    local found = {}
    for ____, offer in pairs(offers) do
        if offer.edit ~= nil and pathIn(offer.project.root, offer.files[1].source.path) == file then
            found[#found + 1] = offer
        end
    end
    return found
end
local function watch(buffer)
    if watched[buffer] ~= nil then
        return
    end
    watched[buffer] = true
    local file = fileOf(buffer)
    onNextEdit(
        buffer,
        function()
            watched[buffer] = nil
            for ____, ____value in ipairs(offersFor(file)) do
                local edit = ____value.edit
                if edit ~= nil then
                    edit.changes = {}
                end
            end
        end
    )
end
vim.api.nvim_create_autocmd(
    {"BufReadPost", "BufNewFile"},
    {
        group = ourGroup(),
        desc = "Withdraw the MyBatis code actions for a file that has changed",
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            for ____, ____value in ipairs(offersFor(fileOf(buf))) do
                local project = ____value.project
                local files = ____value.files
                local edit = ____value.edit
                do
                    local __continue12
                    repeat
                        watch(buf)
                        if isSameText(
                            textOfBuffer(project, buf),
                            files[1].source.text
                        ) then
                            __continue12 = true
                            break
                        end
                        for ____, edits in ipairs(__TS__ObjectValues(edit and edit.changes or ({}))) do
                            __TS__ArraySetLength(edits, 0)
                        end
                        __continue12 = true
                    until true
                    if not __continue12 then
                        break
                    end
                end
            end
        end
    }
)
function ____exports.toAction(project, ____bindingPattern0, diagnostic)
    local remarks
    local changes
    local title
    title = ____bindingPattern0.title
    changes = ____bindingPattern0.changes
    remarks = ____bindingPattern0.remarks
    local offer = {
        project = project,
        title = title,
        remarks = remarks,
        files = byFile(changes)
    }
    local file = unpack(offer.files, 1, 1)
    local filename = pathIn(project.root, file.source.path)
    local buffer = loadedBufferOf(filename)
    if #offer.files == 1 and remarks == nil and (buffer == vim.api.nvim_get_current_buf() or swapObstacleOf(filename) == nil) then
        offer.shown = asShown(project.root, file.source)
        local uri = buffer == nil and vim.uri_from_fname(filename) or vim.uri_from_bufnr(buffer)
        offer.edit = {changes = {[uri] = textEditsOf(offer.shown, file.changes)}}
        if buffer ~= nil then
            watch(buffer)
        end
        if buffer ~= nil and buffer ~= vim.api.nvim_get_current_buf() then
            closeUndoBlock(buffer)
        end
    end
    lastId = lastId + 1
    offers[lastId] = offer
    offers[lastId - MOST_OFFERS] = nil
    local command = {title = title, command = FINISH_COMMAND, arguments = {lastId}}
    local kind = diagnostic == nil and "refactor" or "quickfix"
    local ____title_3 = title
    local ____kind_4 = kind
    local ____temp_2
    if diagnostic == nil then
        ____temp_2 = nil
    else
        ____temp_2 = {diagnostic}
    end
    return {
        title = ____title_3,
        kind = ____kind_4,
        diagnostics = ____temp_2,
        edit = offer.edit,
        command = command
    }
end
--- Takes the user into the statement that has just been written.
local function goOnTyping(file, buffer)
    local ____file_5 = file
    local source = ____file_5.source
    local changes = ____file_5.changes
    local change = __TS__ArrayFind(
        changes,
        function(____, ____bindingPattern0)
            local cursorAt
            cursorAt = ____bindingPattern0.cursorAt
            return cursorAt ~= nil
        end
    )
    if source.text == "" then
        makeFolderWhenWritten(buffer)
    end
    if change == nil then
        return
    end
    local offset = shiftedStart(changes, change)
    local start = positionAt(
        {text = changedText(file)},
        offset
    )
    local ____positionAt_result_6 = positionAt(change, change.cursorAt or 1)
    local line = ____positionAt_result_6.line
    local column = ____positionAt_result_6.column
    local spot = {
        filename = vim.api.nvim_buf_get_name(buffer),
        path = source.path,
        lnum = start.line + line - 1,
        col = column
    }
    vim.schedule(function()
        land(spot, "edit", "new statement")
    end)
end
local STALE = "the text has changed since the action was offered, so nothing was edited"
--- The client sends this after it has made the action's edit.
function ____exports.finishAction(params)
    local ____temp_9
    if params.command == FINISH_COMMAND then
        local ____opt_7 = params.arguments
        ____temp_9 = offers[____opt_7 and ____opt_7[1] or 0]
    else
        ____temp_9 = nil
    end
    local offer = ____temp_9
    if offer == nil then
        tellFailure(STALE)
        return
    end
    local project = offer.project
    local title = offer.title
    local files = offer.files
    local shown = offer.shown
    local remarks = offer.remarks
    if remarks == nil then
        remarks = {}
    end
    if shown ~= nil then
        local buffer = loadedBufferOf(pathIn(project.root, files[1].source.path))
        if buffer == nil or not holdsResult(project, buffer, files[1]) then
            tellFailure(STALE)
        else
            noteEdit(project, title, {{buffer = buffer, shown = shown, source = files[1].source}})
            goOnTyping(files[1], buffer)
        end
        return
    end
    local function work()
        local report = ask(
            project,
            {
                supposing = supposed(project, files),
                answer = function(view) return {
                    places = changedPlaces(view, project.root, files),
                    placed = placedRemarks(view, project.root, remarks, files)
                } end
            }
        )
        local edits = readyBuffers(project, files)
        makeEdits(edits)
        noteEdit(project, title, edits)
        if #edits == 1 then
            goOnTyping(edits[1], edits[1].buffer)
        end
        return report
    end
    runTask(
        work,
        function(____bindingPattern0)
            local placed
            local places
            places = ____bindingPattern0.places
            placed = ____bindingPattern0.placed
            reportEdit(title, places, placed)
        end,
        function(reason)
            tellFailure(reason .. ", so nothing was edited")
        end
    )
end
return ____exports
