if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____spelling = require("mybatis.base.spelling")
local folded = ____spelling.folded
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local replaced = ____text.replaced
local ____scopes = require("mybatis.parser.sql.scopes")
local keyOf = ____scopes.keyOf
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local valueOf = ____elements.valueOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local ____maps = require("mybatis.features.rows.maps")
local columnKey = ____maps.columnKey
local ____spots = require("mybatis.features.schema.spots")
local columnNamesIn = ____spots.columnNamesIn
local ____problem = require("mybatis.features.diagnostics.problem")
local problemAt = ____problem.problemAt
local ____likeness = require("mybatis.features.diagnostics.rows.likeness")
local isShortFor = ____likeness.isShortFor
local isTypoOf = ____likeness.isTypoOf
local ____unmapped = require("mybatis.features.diagnostics.rows.unmapped")
local isUnread = ____unmapped.isUnread
--- MyBatis matches the whole of a plain `column`, with any quotes in it.
function ____exports.columnsOf(____bindingPattern0)
    local element
    element = ____bindingPattern0.element
    local column = attributeOf(element, "column")
    local isWhole = column ~= nil and (element.name == "id" or element.name == "result")
    return isWhole and ({{name = column.value, from = column.from, to = column.to}}) or columnNamesIn(element)
end
--- Other absent columns are passed over in silence.
local function isRequired(____bindingPattern0, ____bindingPattern1)
    local element
    element = ____bindingPattern0.element
    local name
    local from
    from = ____bindingPattern1.from
    name = ____bindingPattern1.name
    local column = attributeOf(element, "column")
    local isOfColumn = column ~= nil and from >= column.from and from < column.to
    if includes(name, ".") or valueOf(element, "typeHandler") ~= nil or valueOf(element, "resultSet") ~= nil then
        return false
    end
    if not isOfColumn then
        return valueOf(element, "select") == nil and valueOf(element, "notNullColumn") == name
    end
    if valueOf(element, "select") ~= nil then
        local ____includes_result_2 = includes(column.value, "=")
        if not ____includes_result_2 then
            local ____opt_0 = element.parent
            ____includes_result_2 = (____opt_0 and ____opt_0.name) == "constructor"
        end
        return ____includes_result_2
    end
    local ____temp_5 = element.name == "discriminator"
    if not ____temp_5 then
        local ____opt_3 = element.parent
        ____temp_5 = (____opt_3 and ____opt_3.name) == "constructor" and valueOf(element, "resultMap") == nil
    end
    return ____temp_5
end
local function mayGive(____bindingPattern0, key, byDriver)
    local lists
    local unnamed
    local keys
    keys = ____bindingPattern0.keys
    unnamed = ____bindingPattern0.unnamed
    lists = ____bindingPattern0.lists
    local function isAliased()
        return __TS__ArraySome(
            lists,
            function(____, ____bindingPattern0)
                local query
                local all
                all = ____bindingPattern0.all
                query = ____bindingPattern0.query
                return __TS__ArraySome(
                    all,
                    function(____, ____bindingPattern0)
                        local column
                        column = ____bindingPattern0.label.column
                        return column ~= nil and keyOf(query.text, column.name) == key
                    end
                )
            end
        )
    end
    return keys[key] ~= nil or includes(unnamed, key) or byDriver and isAliased()
end
--- Whether MyBatis is sure to ask this select for the column, which it lacks.
function ____exports.throwsFor(____bindingPattern0, mapping, column)
    local map
    local selection
    selection = ____bindingPattern0.result.selection
    map = ____bindingPattern0.map
    local key = columnKey(map, mapping, column.name)
    if selection.keys[key] ~= nil or selection.isOpen or map.isOptional == true or not isRequired(mapping, column) then
        return false
    end
    local isReached = map.prefix == "" or __TS__ArraySome(
        selection.lists[1].all,
        function(____, each) return __TS__StringStartsWith(each.key, map.prefix) end
    )
    return isReached and not mayGive(selection, key, true)
end
local function nearLabel(____bindingPattern0, ____bindingPattern1, written)
    local map
    local result
    result = ____bindingPattern0.result
    map = ____bindingPattern0.map
    local property
    property = ____bindingPattern1.property
    local bare = afterLast(
        replaced(written, "[`\"'%s%[%]]", ""),
        "."
    )
    for ____, ____value in ipairs(result.selection.lists) do
        local all = ____value.all
        for ____, ____value in ipairs(all) do
            local name = ____value.name
            local key = ____value.key
            local own = string.sub(name, #map.prefix + 1)
            local isNear = __TS__StringStartsWith(key, map.prefix) and (folded(own) == folded(bare) or folded(own) == folded(property) or isTypoOf(own, bare) or isShortFor(own, bare))
            local function isRead()
                local ____temp_6
                if map.owner == nil then
                    ____temp_6 = __TS__ArraySome(
                        result.rows.maps,
                        function(____, ____bindingPattern0)
                            local byColumn
                            byColumn = ____bindingPattern0.byColumn
                            return byColumn[key] ~= nil
                        end
                    )
                else
                    ____temp_6 = not isUnread(result, key)
                end
                return ____temp_6
            end
            if isNear and own ~= "" and (string.lower(own) == string.lower(bare) or not isRead()) then
                return own
            end
        end
    end
    return nil
end
function ____exports.isGivenIn(____bindingPattern0, mapping, name)
    local map
    local result
    result = ____bindingPattern0.result
    map = ____bindingPattern0.map
    return mayGive(
        result.selection,
        columnKey(map, mapping, name),
        false
    )
end
--- The finding for a column that none of `uses` gives, if it does harm.
function ____exports.unselectedProblem(uses, mapping, column)
    local ____column_7 = column
    local name = ____column_7.name
    if includes(name, "${") or __TS__ArraySome(
        uses,
        function(____, use) return ____exports.isGivenIn(use, mapping, name) end
    ) then
        return nil
    end
    local near = unpack(
        gather(
            uses,
            function(use) return listOf(nearLabel(use, mapping, name)) end
        ),
        1,
        1
    )
    local throwing = __TS__ArrayFind(
        uses,
        function(____, use) return ____exports.throwsFor(use, mapping, column) end
    )
    local isRead = valueOf(mapping.element, "select") ~= nil or __TS__ArrayIncludes({"id", "result"}, mapping.element.name)
    if throwing == nil and (near == nil or not isRead) then
        return nil
    end
    local outcome = throwing == nil and (mapping.property == "" and "MyBatis passes over this mapping" or mapping.property .. " stays empty") or ("MyBatis throws when it reads a row of the select \"" .. idOf(throwing.result.select)) .. "\""
    local message = ((("no select that uses this map gives " .. name) .. ", so ") .. outcome) .. (near == nil and "" or ("; did you mean " .. near) .. "?")
    return __TS__ObjectAssign(
        {},
        problemAt(column, "unselected-column", message),
        {edits = __TS__ArrayMap(
            listOf(near),
            function(____, text) return changeTo(column, text) end
        )}
    )
end
--- The earlier mapping of the same property from another column.
function ____exports.rivalOf(____bindingPattern0, mapping)
    local mappings
    mappings = ____bindingPattern0.mappings
    local function isPlain(____bindingPattern0)
        local element
        element = ____bindingPattern0.element
        return element.name == "id" or element.name == "result"
    end
    local function columnOf(____bindingPattern0)
        local element
        element = ____bindingPattern0.element
        return string.lower(valueOf(element, "column") or "")
    end
    for ____, other in ipairs(mappings) do
        if other == mapping then
            return nil
        end
        if other.property == mapping.property and isPlain(other) and isPlain(mapping) and columnOf(other) ~= columnOf(mapping) then
            return other
        end
    end
    return nil
end
--- Selects that each give one of the two columns may share the map.
function ____exports.twiceProblem(uses, mapping, rival)
    local ____temp_8 = {
        ____exports.columnsOf(rival),
        ____exports.columnsOf(mapping)
    }
    local first = ____temp_8[1][1]
    local second = ____temp_8[2][1]
    local function givesBoth(____bindingPattern0)
        local map
        local selection
        selection = ____bindingPattern0.result.selection
        map = ____bindingPattern0.map
        return __TS__ArraySome(
            selection.lists,
            function(____, ____bindingPattern0)
                local all
                all = ____bindingPattern0.all
                local ____TS__ArrayEvery_result_16 = __TS__ArrayEvery(
                    {first, second},
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return __TS__ArraySome(
                            all,
                            function(____, ____bindingPattern0)
                                local key
                                key = ____bindingPattern0.key
                                return key == columnKey(map, mapping, name)
                            end
                        )
                    end
                )
                if not ____TS__ArrayEvery_result_16 then
                    local ____temp_15 = selection.isOpen and #all == 0
                    if ____temp_15 then
                        local ____opt_13 = selection.lists[1].result.labels
                        local ____opt_11 = ____opt_13 and ____opt_13[1]
                        local ____opt_9 = ____opt_11 and ____opt_11.column
                        ____temp_15 = (____opt_9 and ____opt_9.name.word) == "*"
                    end
                    ____TS__ArrayEvery_result_16 = ____temp_15
                end
                return ____TS__ArrayEvery_result_16
            end
        )
    end
    local message = ((((mapping.property .. " is filled from ") .. first.name) .. " already, and ") .. second.name) .. " overwrites that"
    return __TS__ArraySome(
        uses,
        function(____, use) return givesBoth(use) end
    ) and __TS__ObjectAssign(
        {},
        problemAt(second, "duplicate-column", message),
        {edits = {}}
    ) or nil
end
return ____exports
