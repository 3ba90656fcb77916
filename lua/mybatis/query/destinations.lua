if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____modules = require("mybatis.application.modules")
local moduleOf = ____modules.moduleOf
local ____lines = require("mybatis.base.lines")
local lineAt = ____lines.lineAt
local linesOf = ____lines.linesOf
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____paths = require("mybatis.base.paths")
local filenameOf = ____paths.filenameOf
local isInJar = ____paths.isInJar
local jarAndEntryOf = ____paths.jarAndEntryOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local startsCharacter = ____text.startsCharacter
local trimmedName = ____text.trimmedName
local ____enclosing = require("mybatis.features.enclosing")
local enclosingAt = ____enclosing.enclosingAt
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
--- The bytes that are kept on each side of the name, as a generated file may be all on one line.
local REACH = 300
local function excerptAround(line, column)
    local from, to = math.max(1, column - REACH), column + REACH
    while from > 1 and not startsCharacter(line, from) do
        from = from - 1
    end
    while not startsCharacter(line, to) do
        to = to + 1
    end
    return trimmedName(
        string.sub(line, from, to - 1),
        from
    )
end
--- Each once, in file and line order.
function ____exports.destinationsOf(view, root, targets)
    local byPath = {}
    local paths = {}
    for ____, target in ipairs(targets) do
        breathe()
        if not (byPath[target.source.path] ~= nil) then
            paths[#paths + 1] = target.source.path
        end
        addTo(byPath, target.source.path, target)
    end
    table.sort(paths)
    return gather(
        paths,
        function(path)
            breatheDeeply()
            local inFile = distinct(
                byPath[path] or ({}),
                function(____bindingPattern0)
                    local from
                    from = ____bindingPattern0.from
                    return from
                end
            )
            table.sort(
                inFile,
                function(a, b) return a.from < b.from end
            )
            local shown = asShown(root, inFile[1].source)
            local filename, module, lines = filenameOf(root, path), isInJar(path) and afterLast((jarAndEntryOf(path)), "/") or moduleOf(view, path), function() return linesOf(shown) end
            return __TS__ArrayMap(
                inFile,
                function(____, ____bindingPattern0)
                    local enclosing
                    local declaration
                    local element
                    local to
                    local from
                    local source
                    source = ____bindingPattern0.source
                    from = ____bindingPattern0.from
                    to = ____bindingPattern0.to
                    element = ____bindingPattern0.element
                    declaration = ____bindingPattern0.declaration
                    enclosing = ____bindingPattern0.enclosing
                    if enclosing == nil then
                        enclosing = enclosingAt(source, from)
                    end
                    breathe()
                    local start, ____end = shown.positionOf(from), shown.positionOf(to)
                    local line = lineAt(shown, start.line)
                    local length = (____end.line == start.line and ____end.column or #line + 1) - start.column
                    local isOwnName = enclosing.within == slice(source.text, {from = from, to = to}) and (element or declaration) ~= nil
                    local ____enclosing_databaseId_1 = enclosing.databaseId
                    local ____isOwnName_0
                    if isOwnName then
                        ____isOwnName_0 = nil
                    else
                        ____isOwnName_0 = enclosing.within
                    end
                    local note, within = ____enclosing_databaseId_1, ____isOwnName_0
                    local ____excerptAround_result_2 = excerptAround(line, start.column)
                    local text = ____excerptAround_result_2.name
                    local textCol = ____excerptAround_result_2.from
                    return {
                        filename = filename,
                        lnum = start.line,
                        col = start.column,
                        length = length,
                        text = text,
                        textCol = textCol,
                        module = module,
                        path = path,
                        note = note,
                        within = within,
                        shown = shown,
                        lines = lines
                    }
                end
            )
        end
    )
end
return ____exports
