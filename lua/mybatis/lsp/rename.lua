if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____cursor = require("mybatis.features.cursor")
local subjectAt = ____cursor.subjectAt
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____tasks = require("mybatis.project.tasks")
local suspend = ____tasks.suspend
local ____editing = require("mybatis.query.editing")
local beginEditing = ____editing.beginEditing
local holdsResult = ____editing.holdsResult
local onNextEdit = ____editing.onNextEdit
local ____rename = require("mybatis.query.rename")
local NO_NAME = ____rename.NO_NAME
local renamingFrom = ____rename.renamingFrom
local startAt = ____rename.startAt
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idTarget = ____namespaces.idTarget
local ____cancelling = require("mybatis.ui.cancelling")
local cancellably = ____cancelling.cancellably
local ____edited = require("mybatis.ui.edited")
local askToGoOn = ____edited.askToGoOn
local concludeRenaming = ____edited.concludeRenaming
local ____positions = require("mybatis.lsp.positions")
local bufferOf = ____positions.bufferOf
local fromLsp = ____positions.fromLsp
local rangeOf = ____positions.rangeOf
local textEditsOf = ____positions.textEditsOf
local function startOf(params)
    local buffer = bufferOf(params)
    return startAt(
        buffer,
        fromLsp(buffer, params.position)
    ) or fail("cannot rename: " .. NO_NAME)
end
function ____exports.prepareRename(params)
    local ____startOf_result_0 = startOf(params)
    local overlay = ____startOf_result_0.overlay
    local placeholder = ____startOf_result_0.name
    local source = ____startOf_result_0.source
    local offset = ____startOf_result_0.from
    local subject = subjectAt(source, offset)
    local written = (subject and subject.kind) == "reference" and subject.reference or ((subject and subject.kind) == "declared" and idTarget(subject.declared) or ({from = offset, to = offset}))
    local isQualified = __TS__StringEndsWith(
        slice(source.text, written),
        placeholder
    )
    local span = isQualified and ({from = written.to - #placeholder, to = written.to}) or written
    return {
        range = rangeOf(
            asShown(overlay.project.root, source),
            span
        ),
        placeholder = placeholder
    }
end
function ____exports.rename(params)
    local renaming = cancellably(function() return renamingFrom(
        startOf(params),
        params.newName
    ) end)
    local project = renaming.project
    local edits = renaming.edits
    local isAgreed = suspend(function(resume)
        vim.schedule(function()
            askToGoOn(renaming, resume)
        end)
    end)
    if not isAgreed then
        return {changes = {}}
    end
    beginEditing(edits)
    local changes = {}
    for ____, edit in ipairs(edits) do
        changes[vim.uri_from_bufnr(edit.buffer)] = textEditsOf(edit.shown, edit.changes)
    end
    local first = unpack(edits, 1, 1)
    local function conclude()
        if holdsResult(project, first.buffer, first) then
            concludeRenaming(renaming)
        end
    end
    onNextEdit(
        first.buffer,
        function()
            vim.schedule(conclude)
        end
    )
    return {changes = changes}
end
return ____exports
