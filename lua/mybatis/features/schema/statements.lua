if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local preferring = ____lists.preferring
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local ____elements = require("mybatis.parser.xml.elements")
local closest = ____elements.closest
local topLevelOf = ____elements.topLevelOf
local ____rendered = require("mybatis.resolver.sql.rendered")
local offsetsOf = ____rendered.offsetsOf
local renderedAt = ____rendered.renderedAt
local ____expansion = require("mybatis.resolver.statements.expansion")
local sitesOf = ____expansion.sitesOf
--- Each costs a rendering, and more of them hardly ever show another table.
____exports.MOST_STATEMENTS = 12
--- An element's own statement, or those that include its fragment. A fragment that nothing includes stands alone.
function ____exports.statementsAround(view, file, element)
    local own = {
        source = file.source,
        mapper = file.mapper,
        element = topLevelOf(element)
    }
    local includers = own.element.name == "sql" and gather(
        sitesOf(view, file, element),
        function(____bindingPattern0)
            local statement
            statement = ____bindingPattern0.statement
            return listOf(statement)
        end
    ) or ({})
    return #includers == 0 and ({own}) or distinct(
        includers,
        function(each) return each.element end
    )
end
function ____exports.renderingsAt(view, file, element, offset)
    local spot = {path = file.source.path, offset = offset}
    local selectKey = closest(
        element,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "selectKey"
        end
    )
    local statements = preferring(
        ____exports.statementsAround(view, file, element),
        function(____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return source == file.source
        end
    )
    return gather(
        __TS__ArraySlice(statements, 0, ____exports.MOST_STATEMENTS),
        function(statement)
            local rendered = renderedAt(view, statement, selectKey or statement.element, spot)
            return listOf(rendered and ({
                rendered = rendered,
                offsets = offsetsOf(rendered.rendering, spot)
            }))
        end
    )
end
function ____exports.fullRendering(view, statement)
    return remember(
        view,
        ____exports.fullRendering,
        statement.element,
        function() return listOf(renderedAt(view, statement, statement.element)) end
    )
end
return ____exports
