if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____scopes = require("mybatis.parser.sql.scopes")
local innerSpan = ____scopes.innerSpan
local keyOf = ____scopes.keyOf
local ____columns = require("mybatis.resolver.sql.columns")
local bindColumn = ____columns.bindColumn
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____filling = require("mybatis.features.rows.filling")
local fillingsOf = ____filling.fillingsOf
local isAutomatic = ____filling.isAutomatic
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local faultAt = ____fault.faultAt
local function fullName(____bindingPattern0, column)
    local query
    query = ____bindingPattern0.query
    local ____column_0 = column
    local name = ____column_0.name
    local qualifiers = ____column_0.qualifiers
    local ____temp_7 = qualifiers and qualifiers[#qualifiers]
    if ____temp_7 == nil then
        local ____opt_5 = bindColumn(query, column, true).found[1]
        local ____opt_3 = ____opt_5 and ____opt_5.table
        ____temp_7 = ____opt_3 and ____opt_3.name
    end
    local ____table = ____temp_7
    return ((____table == nil and "" or keyOf(query.text, ____table)) .. ".") .. keyOf(query.text, name)
end
--- As `t.id`. Undefined for a value that is no mere column.
local function sourceOf(list, ____bindingPattern0)
    local isStarred
    local origin
    local key
    local column
    column = ____bindingPattern0.label.column
    key = ____bindingPattern0.key
    origin = ____bindingPattern0.origin
    if origin == nil then
        origin = 0
    end
    isStarred = ____bindingPattern0.isStarred
    if column == nil or isStarred ~= true then
        return column and fullName(list, column)
    end
    local ____opt_8 = column.qualifiers
    local ____temp_12 = ____opt_8 and ____opt_8[#column.qualifiers]
    if ____temp_12 == nil then
        local ____opt_10 = list.result.tables[origin + 1]
        ____temp_12 = ____opt_10 and ____opt_10.name
    end
    local ____table = ____temp_12
    return ____table and (keyOf(list.query.text, ____table) .. ".") .. key
end
--- Whether the query holds two columns equal, also by way of others.
local function areJoined(list, first, second)
    local ____list_13 = list
    local variant = ____list_13.variant
    local query = ____list_13.query
    local result = ____list_13.result
    local ____opt_14 = variant.reading.names
    local columns = ____opt_14 and ____opt_14.columns
    if columns == nil or result.isNatural == true then
        return true
    end
    local ____opt_16 = result.shared
    if (____opt_16 and __TS__ArraySome(
        result.shared,
        function(____, token) return __TS__StringEndsWith(
            first,
            "." .. keyOf(query.text, token)
        ) end
    )) == true then
        return true
    end
    local ____pairs = {}
    for index = 1, #columns - 1 do
        local left, right = columns[index], columns[index + 1]
        local ____matches_23 = matches
        local ____string_sub_22 = string.sub
        local ____query_text_20 = query.text
        local ____left_name_to_21 = left.name.to
        local ____opt_18 = right.qualifiers
        if ____matches_23(
            ____string_sub_22(____query_text_20, ____left_name_to_21, (____opt_18 and ____opt_18[1] or right.name).from - 1),
            "^%s*=%s*$"
        ) then
            ____pairs[#____pairs + 1] = {
                fullName(list, left),
                fullName(list, right)
            }
        end
    end
    local reached = {first}
    for ____, name in ipairs(reached) do
        for ____, pair in ipairs(____pairs) do
            if __TS__ArrayIncludes(pair, name) then
                __TS__ArrayPushArray(
                    reached,
                    __TS__ArrayFilter(
                        pair,
                        function(____, each) return not __TS__ArrayIncludes(reached, each) end
                    )
                )
            end
        end
    end
    return __TS__ArrayIncludes(reached, second)
end
local function repeatFault(____bindingPattern0, list, first, second)
    local rows
    local select
    local view
    view = ____bindingPattern0.view
    select = ____bindingPattern0.select
    rows = ____bindingPattern0.rows
    local readers = distinct(
        __TS__ArrayFilter(
            fillingsOf(view, select.source, rows, second.key),
            function(____, ____bindingPattern0)
                local mapping
                local map
                map = ____bindingPattern0.map
                mapping = ____bindingPattern0.mapping
                local ____temp_25 = map.isOptional ~= true
                if ____temp_25 then
                    local ____temp_24
                    if mapping == nil then
                        ____temp_24 = isAutomatic(
                            view,
                            select.source,
                            rows,
                            map,
                            true
                        )
                    else
                        ____temp_24 = #mapping.element.children == 0 and __TS__ArrayIncludes({"id", "result", "arg", "idArg"}, mapping.element.name)
                    end
                    ____temp_25 = ____temp_24
                end
                return ____temp_25
            end
        ),
        function(____bindingPattern0)
            local map
            map = ____bindingPattern0.map
            return map
        end
    )
    local isForeignKey = matches(second.key, ".id$") and not __TS__ArraySome(
        readers,
        function(____, ____bindingPattern0)
            local mapping
            mapping = ____bindingPattern0.mapping
            local ____opt_26 = mapping
            return (____opt_26 and __TS__StringStartsWith(mapping and mapping.element.name, "id")) == true
        end
    )
    local from, other = unpack(
        (#readers < 2 or isForeignKey) and ({}) or ({
            sourceOf(list, first),
            sourceOf(list, second)
        }),
        1,
        2
    )
    if from == nil or other == nil or __TS__StringStartsWith(from, ".") or __TS__StringStartsWith(other, ".") or areJoined(list, from, other) then
        return {}
    end
    local earlier, place = unpack(
        __TS__ArrayMap(
            {first, second},
            function(____, ____bindingPattern0)
                local label
                local token
                token = ____bindingPattern0.token
                label = ____bindingPattern0.label
                return placeOf(
                    list.variant,
                    token == nil and label or innerSpan(token)
                ) or false
            end
        ),
        1,
        2
    )
    if earlier == false or place == false or earlier.branch ~= nil and place.branch ~= nil and earlier.branch ~= place.branch then
        return {}
    end
    local names = __TS__ArrayMap(
        __TS__ArraySlice(readers, 0, 2),
        function(____, ____bindingPattern0)
            local property
            local map
            map = ____bindingPattern0.map
            property = ____bindingPattern0.property
            local ____opt_30 = map.type
            return ((____opt_30 and ____opt_30.name or "the row") .. ".") .. property
        end
    )
    local message = ((((from .. " has the label ") .. second.name) .. " too, so both ") .. table.concat(names, " and ")) .. " get its value; give one an alias"
    return {faultAt(place, "duplicate-column", message)}
end
function ____exports.joinFaults(result)
    return gather(
        #result.rows.maps < 2 and ({}) or result.selection.lists,
        function(list)
            local firsts = {}
            return gather(
                list.all,
                function(selected)
                    local first = firsts[selected.key]
                    firsts[selected.key] = first or selected
                    return (first == nil or selected.key == "") and ({}) or repeatFault(result, list, first, selected)
                end
            )
        end
    )
end
return ____exports
