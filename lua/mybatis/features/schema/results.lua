if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local preferring = ____lists.preferring
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local ____entities = require("mybatis.resolver.java.entities")
local entitiesOf = ____entities.entitiesOf
local ____results = require("mybatis.resolver.paths.results")
local ownerOf = ____results.ownerOf
local ____columns = require("mybatis.resolver.sql.columns")
local labelsOf = ____columns.labelsOf
local offerOf = ____columns.offerOf
local ____names = require("mybatis.resolver.sql.names")
local joinedSense = ____names.joinedSense
local senseOf = ____names.senseOf
local senseOfGiven = ____names.senseOfGiven
local ____tables = require("mybatis.features.entities.tables")
local tableOfEntity = ____tables.tableOfEntity
local ____readers = require("mybatis.features.rows.readers")
local readersOf = ____readers.readersOf
local ____statements = require("mybatis.features.schema.statements")
local fullRendering = ____statements.fullRendering
local MOST_STATEMENTS = ____statements.MOST_STATEMENTS
local function labelSupplies(view, readers)
    return gather(
        __TS__ArraySlice(readers, 0, MOST_STATEMENTS),
        function(____bindingPattern0)
            local prefix
            local select
            select = ____bindingPattern0.select
            prefix = ____bindingPattern0.prefix
            return gather(
                fullRendering(view, select),
                function(rendered) return __TS__ArrayMap(
                    listOf(rendered.names.result),
                    function(____, result) return {
                        offer = labelsOf(rendered.query, result),
                        prefix = prefix,
                        rendered = rendered
                    } end
                ) end
            )
        end
    )
end
local function tableSupplies(view, statement)
    return gather(
        fullRendering(view, statement),
        function(rendered)
            local ____rendered_names_0 = rendered.names
            local result = ____rendered_names_0.result
            local scopes = ____rendered_names_0.scopes
            local scope = result or scopes[1]
            local tables = __TS__ArrayFilter(
                scope.tables,
                function(____, ____bindingPattern0)
                    local same
                    same = ____bindingPattern0.same
                    return same == nil
                end
            )
            return #tables == 1 and ({{
                offer = offerOf(rendered.query, tables[1], scope),
                prefix = "",
                rendered = rendered
            }}) or ({})
        end
    )
end
local function entitySupplies(view, holder)
    local classes = gather(
        ownerOf(view, holder, holder.element).types,
        function(____type) return ____type.classes end
    )
    return gather(
        gather(
            classes,
            function(owner) return entitiesOf(view, owner) end
        ),
        function(entity) return __TS__ArrayMap(
            listOf(tableOfEntity(view, entity).table),
            function(____, ____table) return {
                offer = __TS__ObjectAssign({}, ____table, {stored = ____table}),
                prefix = ""
            } end
        ) end
    )
end
--- The best first. Each is worked out only if those before it do not serve.
function ____exports.suppliesFor(view, ____bindingPattern0, element)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    local top = {
        source = source,
        mapper = mapper,
        element = topLevelOf(element)
    }
    if top.element.name ~= "resultMap" then
        return {function() return tableSupplies(view, top) end}
    end
    local holder = {source = source, mapper = mapper, element = element.parent or element}
    local function plain()
        return __TS__ArraySlice(
            __TS__ArrayFilter(
                readersOf(view, holder),
                function(____, ____bindingPattern0)
                    local prefix
                    prefix = ____bindingPattern0.prefix
                    return prefix == ""
                end
            ),
            0,
            MOST_STATEMENTS
        )
    end
    return {
        function() return labelSupplies(
            view,
            readersOf(view, holder, true)
        ) end,
        function() return labelSupplies(
            view,
            readersOf(view, holder)
        ) end,
        function() return holder.element == top.element and gather(
            plain(),
            function(____bindingPattern0)
                local select
                select = ____bindingPattern0.select
                return tableSupplies(view, select)
            end
        ) or ({}) end,
        function() return entitySupplies(
            view,
            holder.element.name == "constructor" and __TS__ObjectAssign({}, holder, {element = holder.element.parent or element}) or holder
        ) end
    }
end
function ____exports.senseOfAttribute(view, file, element, name)
    local lacking = {}
    for ____, suppliesOf in ipairs(____exports.suppliesFor(view, file, element)) do
        local senses = gather(
            suppliesOf(),
            function(____bindingPattern0)
                local rendered
                local prefix
                local offer
                offer = ____bindingPattern0.offer
                prefix = ____bindingPattern0.prefix
                rendered = ____bindingPattern0.rendered
                local given = offer.columns[string.lower(prefix .. name)]
                if given == nil then
                    __TS__ArrayPushArray(
                        lacking,
                        listOf(offer.stored)
                    )
                end
                if given == nil then
                    return {}
                end
                return given.token ~= nil and listOf(rendered and senseOfGiven(rendered, given)) or ({senseOf("column", {columns = {given}})})
            end
        )
        if #senses > 0 then
            return joinedSense(
                "column",
                preferring(
                    senses,
                    function(____bindingPattern0)
                        local aliases
                        aliases = ____bindingPattern0.aliases
                        return #aliases == 0
                    end
                )
            )
        end
    end
    return senseOf("column", {lacking = lacking})
end
return ____exports
