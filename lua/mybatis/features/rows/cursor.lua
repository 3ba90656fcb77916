if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____scopes = require("mybatis.parser.sql.scopes")
local nameOf = ____scopes.nameOf
local ____elements = require("mybatis.parser.xml.elements")
local closest = ____elements.closest
local topLevelOf = ____elements.topLevelOf
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local distinctTargets = ____binding.distinctTargets
local ____properties = require("mybatis.resolver.java.properties")
local blindSpot = ____properties.blindSpot
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
local ____statements = require("mybatis.features.schema.statements")
local renderingsAt = ____statements.renderingsAt
local ____construction = require("mybatis.features.rows.construction")
local constructorFor = ____construction.constructorFor
local fillableConstructors = ____construction.fillableConstructors
local ____filling = require("mybatis.features.rows.filling")
local fillingsOf = ____filling.fillingsOf
local isAutomatic = ____filling.isAutomatic
local targetsOf = ____filling.targetsOf
local ____maps = require("mybatis.features.rows.maps")
local rowsOf = ____maps.rowsOf
local ____settings = require("mybatis.features.rows.settings")
local isSetTo = ____settings.isSetTo
local function wayOf(view, ____bindingPattern0, rows, ____bindingPattern1)
    local source
    source = ____bindingPattern0.source
    local camelCase
    local mapping
    local map
    map = ____bindingPattern1.map
    mapping = ____bindingPattern1.mapping
    camelCase = ____bindingPattern1.camelCase
    if mapping ~= nil then
        local id = valueOf(
            topLevelOf(mapping.element),
            "id"
        )
        return id == nil and "by its method's mappings" or ("by the resultMap `" .. id) .. "`"
    end
    if camelCase ~= nil and not isSetTo(
        view,
        source,
        "mapUnderscoreToCamelCase",
        tostring(camelCase)
    ) then
        return "by its name, if mapUnderscoreToCamelCase is " .. (camelCase and "on" or "off")
    end
    local isSure = not rows.isNested or isAutomatic(
        view,
        source,
        rows,
        map,
        true
    )
    return isSure and "by its name" or "by its name, if autoMappingBehavior is FULL"
end
local function destinationsOf(view, select, name, position, count)
    local rows = rowsOf(view, select)
    local ____temp_0 = rows.maps[1] or ({args = {}})
    local owner = ____temp_0.owner
    local args = ____temp_0.args
    local ____temp_1
    if owner ~= nil and #args == 0 then
        ____temp_1 = fillableConstructors(view, owner)
    else
        ____temp_1 = nil
    end
    local lists = ____temp_1
    local ____temp_4
    if lists ~= nil and count ~= nil then
        local ____opt_2 = constructorFor(lists, count)
        ____temp_4 = ____opt_2 and ____opt_2[position + 1]
    else
        ____temp_4 = nil
    end
    local parameter = ____temp_4
    if owner ~= nil and parameter ~= nil and isSetTo(view, select.source, "argNameBasedConstructorAutoMapping", "false") then
        local sentence = ((((("`" .. name) .. "` fills `") .. owner.type.name) .. ".") .. parameter.name) .. "`, by its position"
        return {
            name = name,
            targets = {declarationTarget(owner.source, parameter)},
            sentences = {sentence}
        }
    end
    local fillings = fillingsOf(
        view,
        select.source,
        rows,
        string.lower(name)
    )
    local sentences = gather(
        fillings,
        function(filling) return __TS__ArrayMap(
            __TS__ArraySlice(
                targetsOf(view, filling),
                0,
                1
            ),
            function(____, ____bindingPattern0)
                local declaration
                declaration = ____bindingPattern0.declaration
                local property = filling.property == "" and (declaration and declaration.name or "") or filling.property
                local ____name_9 = name
                local ____opt_7 = filling.map.type
                return (((((("`" .. ____name_9) .. "` fills `") .. (____opt_7 and ____opt_7.name or "")) .. ".") .. property) .. "`, ") .. wayOf(view, select, rows, filling)
            end
        ) end
    )
    local isUnread = #fillings == 0 and lists == nil and not rows.isOpen and __TS__ArrayEvery(
        rows.maps,
        function(____, map) return map.owner ~= nil and blindSpot(
            view,
            lineageOf(view, map.owner)
        ) == nil end
    )
    local targets = gather(
        fillings,
        function(filling) return targetsOf(view, filling) end
    )
    return {name = name, targets = targets, sentences = isUnread and ({((("`" .. name) .. "` fills no property of `") .. (owner and owner.type.name or "")) .. "`"}) or sentences}
end
--- Undefined where the offset is on no label of a select.
function ____exports.labelAt(view, file, element, offset)
    if closest(
        element,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "selectKey"
        end
    ) ~= nil then
        return nil
    end
    local all = gather(
        renderingsAt(view, file, element, offset),
        function(____bindingPattern0)
            local offsets
            local query
            local names
            local statement
            statement = ____bindingPattern0.rendered.statement
            names = ____bindingPattern0.rendered.names
            query = ____bindingPattern0.rendered.query
            offsets = ____bindingPattern0.offsets
            local ____temp_14
            if statement.element.name == "select" then
                local ____opt_12 = names.result
                ____temp_14 = ____opt_12 and ____opt_12.labels or ({})
            else
                ____temp_14 = {}
            end
            local labels = ____temp_14
            local function isAtCursor(token)
                return token ~= nil and token.word ~= "*" and __TS__ArraySome(
                    offsets,
                    function(____, at) return contains(token, at) end
                )
            end
            local label = __TS__ArrayFind(
                labels,
                function(____, ____bindingPattern0)
                    local column
                    local alias
                    alias = ____bindingPattern0.alias
                    column = ____bindingPattern0.column
                    return isAtCursor(alias) or isAtCursor(column and column.name)
                end
            )
            local isCounted = not __TS__ArraySome(
                labels,
                function(____, ____bindingPattern0)
                    local column
                    local hasHole
                    hasHole = ____bindingPattern0.hasHole
                    column = ____bindingPattern0.column
                    return hasHole == true or (column and column.name.word) == "*"
                end
            )
            local ____listOf_26 = listOf
            local ____temp_25 = label and label.alias
            if ____temp_25 == nil then
                local ____opt_21 = label and label.column
                ____temp_25 = ____opt_21 and ____opt_21.name
            end
            return __TS__ArrayMap(
                ____listOf_26(____temp_25),
                function(____, token) return destinationsOf(
                    view,
                    statement,
                    nameOf(query.text, token),
                    __TS__ArrayFindIndex(
                        labels,
                        function(____, each) return each == label end
                    ),
                    isCounted and #labels or nil
                ) end
            )
        end
    )
    if #all == 0 then
        return nil
    end
    local targets = distinctTargets(gather(
        all,
        function(each) return each.targets end
    ))
    return {
        name = all[1].name,
        targets = targets,
        sentences = distinct(gather(
            all,
            function(each) return each.sentences end
        ))
    }
end
return ____exports
