local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lines = require("mybatis.base.lines")
local lineAt = ____lines.lineAt
local linesOf = ____lines.linesOf
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local trimmed = ____text.trimmed
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____columns = require("mybatis.project.columns")
local asShown = ____columns.asShown
local ____binding = require("mybatis.resolver.binding")
local distinctTargets = ____binding.distinctTargets
local ____modules = require("mybatis.resolver.modules")
local moduleOf = ____modules.moduleOf
local LONGEST_TEXT = 400
local function databaseIdAt(____bindingPattern0, offset)
    local mappers
    mappers = ____bindingPattern0.mappers
    for ____, ____value in ipairs(mappers) do
        local root = ____value.root
        for ____, child in ipairs(root.children) do
            if contains(child, offset) then
                return valueOf(child, "databaseId")
            end
        end
    end
    return nil
end
--- In file and line order.
function ____exports.placesOf(view, root, targets)
    local byPath = {}
    local paths = {}
    for ____, target in ipairs(distinctTargets(targets)) do
        if not (byPath[target.source.path] ~= nil) then
            paths[#paths + 1] = target.source.path
        end
        addTo(byPath, target.source.path, target)
    end
    table.sort(paths)
    return gather(
        paths,
        function(path)
            local inFile = byPath[path] or ({})
            table.sort(
                inFile,
                function(a, b) return a.from < b.from end
            )
            local shown = asShown(root, inFile[1].source)
            local filename, module, lines = vim.fs.joinpath(root, path), moduleOf(view, path), function() return linesOf(shown) end
            return __TS__ArrayMap(
                inFile,
                function(____, ____bindingPattern0)
                    local to
                    local from
                    from = ____bindingPattern0.from
                    to = ____bindingPattern0.to
                    breathe()
                    local start, ____end = shown.positionOf(from), shown.positionOf(to)
                    local line = lineAt(shown, start.line)
                    local length = (____end.line == start.line and ____end.column or #line + 1) - start.column
                    local note = databaseIdAt(inFile[1].source, from)
                    local text = string.sub(
                        trimmed(line),
                        1,
                        LONGEST_TEXT
                    )
                    return {
                        filename = filename,
                        lnum = start.line,
                        col = start.column,
                        length = length,
                        text = text,
                        module = module,
                        path = path,
                        note = note,
                        shown = shown,
                        lines = lines
                    }
                end
            )
        end
    )
end
return ____exports
