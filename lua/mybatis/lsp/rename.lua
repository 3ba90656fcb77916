if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____editing = require("mybatis.query.editing")
local beginEditing = ____editing.beginEditing
local holdsResult = ____editing.holdsResult
local onNextEdit = ____editing.onNextEdit
local ____jump = require("mybatis.query.jump")
local cursorAt = ____jump.cursorAt
local ____origin = require("mybatis.query.origin")
local originOf = ____origin.originOf
local ____rename = require("mybatis.query.rename")
local nameToRename = ____rename.nameToRename
local renamingAt = ____rename.renamingAt
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idTarget = ____namespaces.idTarget
local ____edited = require("mybatis.ui.edited")
local concludeRenaming = ____edited.concludeRenaming
local ____positions = require("mybatis.lsp.positions")
local bufferOf = ____positions.bufferOf
local fromLsp = ____positions.fromLsp
local rangeOf = ____positions.rangeOf
local textEditsOf = ____positions.textEditsOf
function ____exports.prepareRename(params)
    local buffer = bufferOf(params)
    local overlay, position = originOf(buffer), fromLsp(buffer, params.position)
    local placeholder = nameToRename(overlay, position)
    local ____cursorAt_result_0 = cursorAt(overlay, position)
    local source = ____cursorAt_result_0.source
    local offset = ____cursorAt_result_0.offset
    local subject = ____cursorAt_result_0.subject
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
    local buffer = bufferOf(params)
    local overlay = originOf(buffer)
    local renaming = renamingAt(
        overlay,
        fromLsp(buffer, params.position),
        params.newName
    )
    local edits = renaming.edits
    beginEditing(edits)
    local changes = {}
    for ____, edit in ipairs(edits) do
        changes[vim.uri_from_bufnr(edit.buffer)] = textEditsOf(edit.shown, edit.changes)
    end
    local first = unpack(edits, 1, 1)
    local function conclude()
        if holdsResult(overlay.project, first.buffer, first) then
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
