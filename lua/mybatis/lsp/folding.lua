if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____elements = require("mybatis.parser.xml.elements")
local walk = ____elements.walk
local ____buffers = require("mybatis.project.editor.buffers")
local overlayOf = ____buffers.overlayOf
local ____columns = require("mybatis.project.editor.columns")
local asShown = ____columns.asShown
local ____overlays = require("mybatis.project.editor.overlays")
local overlaySource = ____overlays.overlaySource
local ____origin = require("mybatis.query.origin")
local projectFor = ____origin.projectFor
local ____positions = require("mybatis.lsp.positions")
local bufferOf = ____positions.bufferOf
function ____exports.foldingRanges(params)
    local buffer = bufferOf(params)
    local overlay = overlayOf(
        projectFor(buffer),
        buffer
    )
    local folds = {}
    if overlay == nil then
        return folds
    end
    local source = overlaySource(overlay)
    local shown = asShown(overlay.project.root, source)
    local function lineOf(offset)
        return shown.positionOf(offset).line - 1
    end
    for ____, ____value in ipairs(source.mappers) do
        local root = ____value.root
        walk(
            root,
            function(____bindingPattern0)
                local children
                children = ____bindingPattern0.children
                __TS__ArrayForEach(
                    children,
                    function(____, ____bindingPattern0, index)
                        local contentAt
                        local to
                        local from
                        from = ____bindingPattern0.from
                        to = ____bindingPattern0.to
                        contentAt = ____bindingPattern0.contentAt
                        breathe()
                        local ____lineOf_result_2 = lineOf(from)
                        local ____lineOf_result_3 = lineOf(to - 1)
                        local ____opt_0 = children[index + 1 + 1]
                        local startLine, last, next = ____lineOf_result_2, ____lineOf_result_3, ____opt_0 and ____opt_0.from
                        local endLine = next ~= nil and lineOf(next) == last and last - 1 or last
                        if endLine > startLine and contentAt < to then
                            folds[#folds + 1] = {startLine = startLine, endLine = endLine}
                        end
                    end
                )
            end
        )
    end
    table.sort(
        folds,
        function(a, b) return a.startLine < b.startLine or a.startLine == b.startLine and a.endLine > b.endLine end
    )
    return folds
end
return ____exports
