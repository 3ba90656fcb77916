if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local wordsIn = ____text.wordsIn
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____cursor = require("mybatis.parser.sql.cursor")
local isPlainName = ____cursor.isPlainName
local ____scopes = require("mybatis.parser.sql.scopes")
local innerSpan = ____scopes.innerSpan
local keyOf = ____scopes.keyOf
local nameOf = ____scopes.nameOf
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local insertion = ____fault.insertion
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____entities = require("mybatis.resolver.java.entities")
local importsFrom = ____entities.importsFrom
local ____properties = require("mybatis.resolver.java.properties")
local bindMember = ____properties.bindMember
local blindSpot = ____properties.blindSpot
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local isEnum = ____types.isEnum
local lineageOf = ____types.lineageOf
local ____columns = require("mybatis.resolver.sql.columns")
local bindColumn = ____columns.bindColumn
local offerOf = ____columns.offerOf
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____construction = require("mybatis.features.rows.construction")
local constructorFor = ____construction.constructorFor
local fillableConstructors = ____construction.fillableConstructors
local ____filling = require("mybatis.features.rows.filling")
local fillingByName = ____filling.fillingByName
local fillingsOf = ____filling.fillingsOf
local isAutomatic = ____filling.isAutomatic
local writablesOf = ____filling.writablesOf
local ____settings = require("mybatis.features.rows.settings")
local isSetTo = ____settings.isSetTo
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local faultAt = ____fault.faultAt
local ____likeness = require("mybatis.features.diagnostics.rows.likeness")
local isTypoOf = ____likeness.isTypoOf
local stemOf = ____likeness.stemOf
function ____exports.isUnread(____bindingPattern0, key)
    local rows
    local select
    local view
    view = ____bindingPattern0.view
    select = ____bindingPattern0.select
    rows = ____bindingPattern0.rows
    for ____, ____value in ipairs(rows.maps) do
        local byColumn = ____value.byColumn
        if byColumn[key] ~= nil then
            return false
        end
    end
    return key ~= "" and #fillingsOf(view, select.source, rows, key) == 0
end
local function isFilled(____bindingPattern0, map, property)
    local selection
    local rows
    local select
    local view
    view = ____bindingPattern0.view
    select = ____bindingPattern0.select
    rows = ____bindingPattern0.rows
    selection = ____bindingPattern0.selection
    local stem = stemOf(property)
    for key in pairs(selection.keys) do
        local mayFill = map.byColumn[key] ~= nil or includes(
            folded(key),
            stem
        )
        local fillings = mayFill and fillingsOf(view, select.source, rows, key) or ({})
        if __TS__ArraySome(
            fillings,
            function(____, each)
                local ____opt_0 = each.map.owner
                local ____temp_4 = ____opt_0 and ____opt_0.type
                local ____opt_2 = map.owner
                return ____temp_4 == (____opt_2 and ____opt_2.type) and stemOf(each.property) == stem
            end
        ) then
            return true
        end
    end
    return includes(
        folded(selection.unnamed),
        stem
    )
end
local function takesColumn(view, ____bindingPattern0, name)
    local ____type
    ____type = ____bindingPattern0.type
    local types = ____type == nil and ({}) or bindMember(view, ____type, {name = name, isCall = false}, "reflector").types
    return __TS__ArrayEvery(
        types,
        function(____, each) return each.component ~= nil or contentsOf(view, each) == nil and (#each.classes == 0 or isEnum(each)) end
    )
end
--- MyBatis-Flex reads such a class by its own annotations, and a constructor may fill any property.
local function isJudged(view, ____bindingPattern0)
    local args
    local owner
    owner = ____bindingPattern0.owner
    args = ____bindingPattern0.args
    if owner == nil or __TS__ArraySome(
        args,
        function(____, ____bindingPattern0)
            local property
            property = ____bindingPattern0.property
            return property == ""
        end
    ) then
        return false
    end
    local isOfFlex = annotationNamed(owner.type, "Table") ~= nil and importsFrom(owner.source, "com.mybatisflex.")
    return not isOfFlex and (#args > 0 or owner.type.kind ~= "record")
end
local function isFilledByPosition(____bindingPattern0, ____bindingPattern1, property)
    local selection
    local view
    view = ____bindingPattern0.view
    selection = ____bindingPattern0.selection
    local args
    local owner
    owner = ____bindingPattern1.owner
    args = ____bindingPattern1.args
    local ____temp_5
    if owner ~= nil and #args == 0 then
        ____temp_5 = fillableConstructors(view, owner)
    else
        ____temp_5 = nil
    end
    local lists = ____temp_5
    if lists == nil then
        return false
    end
    local taken = constructorFor(lists, #selection.lists[1].all)
    return taken == nil or (owner and #owner.type.constructors) ~= 0 or __TS__ArraySome(
        taken,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == property
        end
    )
end
--- The empty properties whose own name, or whose column's, passes `isMeant`.
local function emptiesLike(result, key, isMeant)
    local ____result_8 = result
    local view = ____result_8.view
    local rows = ____result_8.rows
    return gather(
        rows.maps,
        function(map)
            if map.owner == nil or not __TS__StringStartsWith(key, map.prefix) or not isJudged(view, map) then
                return {}
            end
            local name = string.sub(key, #map.prefix + 1)
            local empties = {}
            for ____, mapping in ipairs(map.mappings) do
                local element = mapping.element
                local property = mapping.property
                local ____temp_9
                if element.name == "id" or element.name == "result" then
                    ____temp_9 = valueOf(element, "column")
                else
                    ____temp_9 = nil
                end
                local column = ____temp_9
                if column ~= nil and (isMeant(name, column) or isMeant(name, property)) then
                    empties[#empties + 1] = {map = map, property = property, column = column, holder = mapping}
                end
            end
            local others = {}
            for ____, property in pairs(writablesOf(view, map.owner)) do
                if not (map.mappedProperties[property] ~= nil) and isMeant(name, property) and takesColumn(view, map, property) then
                    others[#others + 1] = property
                end
            end
            table.sort(others)
            return __TS__ArrayFilter(
                __TS__ArrayConcat(
                    empties,
                    __TS__ArrayMap(
                        others,
                        function(____, property) return {map = map, property = property} end
                    )
                ),
                function(____, ____bindingPattern0)
                    local property
                    property = ____bindingPattern0.property
                    return not isFilled(result, map, property) and not isFilledByPosition(result, map, property)
                end
            )
        end
    )
end
local function isColumnInScope(____bindingPattern0, name)
    local result
    local query
    query = ____bindingPattern0.query
    result = ____bindingPattern0.result
    return __TS__ArraySome(
        result.tables,
        function(____, ____table) return __TS__ArraySome(
            offerOf(query, ____table, result).list,
            function(____, each) return folded(each.name) == folded(name) end
        ) end
    )
end
local function meantBy(result, list, ____bindingPattern0)
    local isStarred
    local key
    key = ____bindingPattern0.key
    isStarred = ____bindingPattern0.isStarred
    local ____result_10 = result
    local view = ____result_10.view
    if isStarred == true and result.rows.maps[1].holder ~= nil then
        return nil
    end
    local same = unpack(
        emptiesLike(
            result,
            key,
            function(name, wanted) return stemOf(name) == stemOf(wanted) end
        ),
        1,
        1
    )
    if same ~= nil or isStarred == true then
        return same
    end
    return __TS__ArrayFind(
        emptiesLike(result, key, isTypoOf),
        function(____, ____bindingPattern0)
            local column
            local property
            local owner
            owner = ____bindingPattern0.map.owner
            property = ____bindingPattern0.property
            column = ____bindingPattern0.column
            return owner ~= nil and blindSpot(
                view,
                lineageOf(view, owner)
            ) == nil and not (isColumnInScope(list, column or property) and isColumnInScope(list, key))
        end
    )
end
--- Why the label does not fill it, and the label that would. Undefined where the settings may let it.
local function causeOf(result, ____bindingPattern0, empty)
    local key
    key = ____bindingPattern0.key
    local ____result_11 = result
    local view = ____result_11.view
    local select = ____result_11.select
    local rows = ____result_11.rows
    local ____empty_12 = empty
    local map = ____empty_12.map
    local property = ____empty_12.property
    local column = ____empty_12.column
    local holder = ____empty_12.holder
    if column ~= nil and holder ~= nil then
        return result.isGivenAnywhere(holder, column) and ({why = "the resultMap fills it from " .. column, label = map.prefix .. column}) or nil
    end
    if map.holder ~= nil and isAutomatic(
        view,
        select.source,
        rows,
        map,
        false
    ) then
        local isSaid = valueOf(map.holder.element, "autoMapping") ~= nil or not rows.isNested
        return {why = "the resultMap has no <result> for it, and " .. (isSaid and "autoMapping is off" or "its nested results turn autoMapping off")}
    end
    local ____temp_13 = fillingByName(view, map, key) or ({})
    local camelCase = ____temp_13.camelCase
    if camelCase == false then
        return {why = "mapUnderscoreToCamelCase takes the underscores out of the label"}
    end
    local isReachable = not includes(property, "_") or isSetTo(view, select.source, "mapUnderscoreToCamelCase", "false")
    local why = camelCase == true and "mapUnderscoreToCamelCase is off" or "their names differ"
    return {why = why, label = isReachable and map.prefix .. property or nil}
end
--- An alias that the rest of the query names, and the label of a UNION, must stay.
local function relabelling(____bindingPattern0, selected, place, wanted)
    local result
    local text
    text = ____bindingPattern0.query.text
    result = ____bindingPattern0.result
    local ____selected_14 = selected
    local label = ____selected_14.label
    local token = ____selected_14.token
    local key = ____selected_14.key
    local isStarred = ____selected_14.isStarred
    if isStarred == true or not place.isLiteral or not isPlainName(string.lower(wanted)) or not matches(wanted, "^[%a_][%w_]*$") then
        return nil
    end
    local function isNamedLater()
        return __TS__ArraySome(
            wordsIn(string.lower(string.sub(text, label.to))),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == key
            end
        ) or includes(
            string.sub(text, label.to),
            "${"
        )
    end
    if label.alias ~= nil then
        local ____isNamedLater_result_15
        if isNamedLater() then
            ____isNamedLater_result_15 = nil
        else
            ____isNamedLater_result_15 = changeTo(place, wanted)
        end
        return ____isNamedLater_result_15
    end
    if result.isArm == true and isNamedLater() then
        return nil
    end
    local alias = ((matches(text, "^%A*%u") and "AS" or "as") .. " ") .. wanted
    return insertion((token and token.word) == "" and place.to + 1 or place.to, " " .. alias, ("Add \"" .. alias) .. "\"")
end
local function unmappedFault(result, list, selected)
    local ____isUnread_result_18
    if ____exports.isUnread(result, selected.key) then
        ____isUnread_result_18 = meantBy(result, list, selected)
    else
        ____isUnread_result_18 = nil
    end
    local empty = ____isUnread_result_18
    local cause = empty and causeOf(result, selected, empty)
    local place = selected.token and placeOf(
        list.variant,
        innerSpan(selected.token)
    )
    if empty == nil or cause == nil or place == nil then
        return nil
    end
    local ____selected_name_21 = selected.name
    local ____opt_19 = empty.map.owner
    local message = (((((("the column " .. ____selected_name_21) .. " fills nothing, and ") .. (____opt_19 and ____opt_19.type.name or "")) .. ".") .. empty.property) .. " stays empty: ") .. cause.why
    local ____temp_22
    if cause.label == nil then
        ____temp_22 = nil
    else
        ____temp_22 = relabelling(list, selected, place, cause.label)
    end
    local edit = ____temp_22
    return __TS__ObjectAssign(
        {},
        faultAt(place, "unmapped-column", message),
        {edit = edit}
    )
end
--- `a b`, where the table has both, or where each stands on its own line and the class has both.
local function lostComma(result, ____bindingPattern0, ____bindingPattern1)
    local query
    local variant
    variant = ____bindingPattern0.variant
    query = ____bindingPattern0.query
    local isStarred
    local column
    local alias
    alias = ____bindingPattern1.label.alias
    column = ____bindingPattern1.label.column
    isStarred = ____bindingPattern1.isStarred
    if alias == nil or column == nil or isStarred == true then
        return nil
    end
    local ____query_23 = query
    local text = ____query_23.text
    local gap = string.sub(text, column.name.to, alias.from - 1)
    local own, other = keyOf(text, column.name), keyOf(text, alias)
    if matches(gap, "%S") or result.selection.keys[own] ~= nil or stemOf(own) == stemOf(other) then
        return nil
    end
    local ____opt_24 = bindColumn(query, column, true).found[1]
    local ____table = ____opt_24 and ____opt_24.table
    local isOfTable = ____table ~= nil and offerOf(query, ____table, column.scope).columns[other] ~= nil
    local ____result_26 = result
    local view = ____result_26.view
    local select = ____result_26.select
    local rows = ____result_26.rows
    local wanted = __TS__ArrayFilter(
        fillingsOf(view, select.source, rows, own),
        function(____, ____bindingPattern0)
            local property
            local map
            map = ____bindingPattern0.map
            property = ____bindingPattern0.property
            return not isFilled(result, map, property)
        end
    )
    local isApart = capture(gap, "\n") ~= nil
    local isWanted = #wanted > 0 and not ____exports.isUnread(result, other)
    local before, place = placeOf(variant, column.name), placeOf(variant, alias)
    if #__TS__ArrayFilter(
        {isOfTable, isApart, isWanted},
        function(____, sign) return sign end
    ) < 2 or before == nil or place == nil then
        return nil
    end
    local first, second = nameOf(text, column.name), nameOf(text, alias)
    local message = ((((("with no comma before it, " .. second) .. " is an alias: it gets the value of ") .. first) .. ", and no label ") .. first) .. " is left"
    local isEditable = before.isLiteral and before.piece.script == place.piece.script and before.branch == place.branch
    return __TS__ObjectAssign(
        {},
        faultAt(place, "unmapped-column", message),
        {edit = isEditable and insertion(before.to, ",", "Insert a comma") or nil}
    )
end
function ____exports.unmappedFaults(result)
    local ____result_27 = result
    local rows = ____result_27.rows
    local selection = ____result_27.selection
    if selection.isOpen or rows.isOpen or __TS__ArraySome(
        rows.maps,
        function(____, ____bindingPattern0)
            local isOptional
            isOptional = ____bindingPattern0.isOptional
            return isOptional == true
        end
    ) then
        return {}
    end
    local isJudgeable = __TS__ArrayEvery(
        rows.maps,
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type ~= nil
        end
    ) and rows.maps[1].owner ~= nil
    local seen = {}
    local faults = gather(
        selection.lists,
        function(list) return gather(
            list.all,
            function(selected)
                if seen[selected.key] ~= nil then
                    return {}
                end
                seen[selected.key] = true
                breathe()
                local ____listOf_30 = listOf
                local ____lostComma_result_29 = lostComma(result, list, selected)
                if ____lostComma_result_29 == nil then
                    local ____isJudgeable_28
                    if isJudgeable then
                        ____isJudgeable_28 = unmappedFault(result, list, selected)
                    else
                        ____isJudgeable_28 = nil
                    end
                    ____lostComma_result_29 = ____isJudgeable_28
                end
                return ____listOf_30(____lostComma_result_29)
            end
        ) end
    )
    return distinct(
        faults,
        function(____bindingPattern0)
            local script
            local from
            from = ____bindingPattern0.from
            script = ____bindingPattern0.script
            return (tostring(from) .. " ") .. script.site.source.path
        end
    )
end
return ____exports
