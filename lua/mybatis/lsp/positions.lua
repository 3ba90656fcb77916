if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____failure = require("mybatis.base.failure")
local fail = ____failure.fail
local ____lines = require("mybatis.base.lines")
local offsetAt = ____lines.offsetAt
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____units = require("mybatis.base.units")
local columnAt = ____units.columnAt
local unitCounter = ____units.unitCounter
function ____exports.bufferOf(____bindingPattern0)
    local textDocument
    textDocument = ____bindingPattern0.textDocument
    local buffer = vim.uri_to_bufnr(textDocument.uri)
    return vim.api.nvim_buf_is_loaded(buffer) and buffer or fail(textDocument.uri .. " is not open")
end
function ____exports.fromLsp(buffer, ____bindingPattern0)
    local character
    local line
    line = ____bindingPattern0.line
    character = ____bindingPattern0.character
    local text = vim.api.nvim_buf_get_lines(buffer, line, line + 1, false)[1] or ""
    return {
        line = line + 1,
        column = columnAt(text, character)
    }
end
local function toLsp(shown, position)
    if shown.unitAt == nil then
        shown.unitAt = unitCounter(shown)
    end
    return {
        line = position.line - 1,
        character = shown.unitAt(offsetAt(shown, position))
    }
end
function ____exports.rangeOf(shown, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {
        start = toLsp(
            shown,
            shown.positionOf(from)
        ),
        ["end"] = toLsp(
            shown,
            shown.positionOf(to)
        )
    }
end
function ____exports.locationOf(____bindingPattern0)
    local length
    local col
    local lnum
    local shown
    local filename
    filename = ____bindingPattern0.filename
    shown = ____bindingPattern0.shown
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    length = ____bindingPattern0.length
    local function at(column)
        return toLsp(shown, {line = lnum, column = column})
    end
    return {
        uri = isInJar(filename) and filename or vim.uri_from_fname(filename),
        range = {
            start = at(col),
            ["end"] = at(col + length)
        }
    }
end
--- Clients change edits in place, so each call gives new tables.
function ____exports.textEditsOf(shown, changes)
    return __TS__ArrayMap(
        changes,
        function(____, change) return {
            range = ____exports.rangeOf(shown, change),
            newText = shown.recoded(change.text)
        } end
    )
end
return ____exports
