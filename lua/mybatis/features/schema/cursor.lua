if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____dialects = require("mybatis.application.dialects")
local dialectsOf = ____dialects.dialectsOf
local ____preference = require("mybatis.application.schema.preference")
local preferred = ____preference.preferred
local ____schema = require("mybatis.application.schema.schema")
local schemaOf = ____schema.schemaOf
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local distinctTargets = ____binding.distinctTargets
local found = ____binding.found
local unknown = ____binding.unknown
local ____names = require("mybatis.resolver.sql.names")
local joinedSense = ____names.joinedSense
local namesIn = ____names.namesIn
local ____statements = require("mybatis.features.schema.statements")
local renderingsAt = ____statements.renderingsAt
local function senseAt(view, source, spot, offset)
    if spot.kind == "code" then
        return require("mybatis.features.schema.code").nameInCode(view, source, offset)
    end
    local ____spot_0 = spot
    local file = ____spot_0.file
    local element = ____spot_0.element
    if spot.kind == "column" then
        local ____require_result_1 = require("mybatis.features.schema.results")
        local senseOfAttribute = ____require_result_1.senseOfAttribute
        return __TS__ObjectAssign(
            {},
            senseOfAttribute(view, file, element, spot.name.name),
            {name = spot.name.name}
        )
    end
    local names = gather(
        renderingsAt(view, file, element, offset),
        function(____bindingPattern0)
            local offsets
            local rendered
            rendered = ____bindingPattern0.rendered
            offsets = ____bindingPattern0.offsets
            return namesIn(
                rendered,
                function(token) return __TS__ArraySome(
                    offsets,
                    function(____, at) return contains(token, at) end
                ) end
            )
        end
    )
    local ____temp_2
    if #names == 0 then
        ____temp_2 = nil
    else
        ____temp_2 = __TS__ObjectAssign(
            {},
            joinedSense(names[1].of, names),
            {name = names[1].name}
        )
    end
    return ____temp_2
end
--- Undefined where it is none, or where only a schema could tell and there is none.
function ____exports.pointedAt(view, source, spot, offset)
    local sense = senseAt(view, source, spot, offset)
    if sense == nil or #sense.aliases == 0 and schemaOf(view) == nil then
        return nil
    end
    local ____source_3 = source
    local path = ____source_3.path
    local ____temp_4
    if spot.kind == "code" then
        ____temp_4 = nil
    else
        ____temp_4 = valueOf(
            topLevelOf(spot.element),
            "databaseId"
        )
    end
    local databaseId = ____temp_4
    local function choose(declarations)
        local best = preferred(
            declarations,
            {
                path = path,
                dialects = function() return dialectsOf(view, path, databaseId) end
            }
        )
        for ____, ____value in ipairs(best) do
            local script = ____value.script
            view.scripts().confirm(script)
        end
        return best
    end
    return __TS__ObjectAssign(
        {},
        sense,
        {
            tables = distinct(sense.tables),
            columns = distinct(sense.columns),
            choose = choose
        }
    )
end
function ____exports.bindPointed(____bindingPattern0)
    local choose
    local lacking
    local aliases
    local columns
    local tables
    local name
    local of
    of = ____bindingPattern0.of
    name = ____bindingPattern0.name
    tables = ____bindingPattern0.tables
    columns = ____bindingPattern0.columns
    aliases = ____bindingPattern0.aliases
    lacking = ____bindingPattern0.lacking
    choose = ____bindingPattern0.choose
    if #aliases > 0 then
        return found(distinctTargets(aliases))
    end
    local ____gather_6 = gather
    local ____array_5 = __TS__SparseArrayNew(unpack(tables))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(columns)
    )
    local declarations = ____gather_6(
        {__TS__SparseArraySpread(____array_5)},
        function(each) return choose(each.declarations) end
    )
    if #declarations > 0 then
        return found(__TS__ArrayMap(
            declarations,
            function(____, ____bindingPattern0)
                local to
                local from
                local script
                script = ____bindingPattern0.script
                from = ____bindingPattern0.from
                to = ____bindingPattern0.to
                return {source = script, from = from, to = to}
            end
        ))
    end
    if of == "table" then
        return unknown("no script makes a table " .. name)
    end
    local names = distinct(__TS__ArrayMap(
        lacking,
        function(____, ____table) return ____table.name end
    ))
    return unknown(#names == 0 and ("the table of " .. name) .. " is not known" or (("no script gives " .. table.concat(names, " or ")) .. " a column ") .. name)
end
return ____exports
