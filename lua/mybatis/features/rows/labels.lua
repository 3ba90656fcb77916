if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____scopes = require("mybatis.parser.sql.scopes")
local nameOf = ____scopes.nameOf
local ____columns = require("mybatis.resolver.sql.columns")
local starredBy = ____columns.starredBy
local ____readings = require("mybatis.resolver.sql.readings")
local doubtsIn = ____readings.doubtsIn
local ____tables = require("mybatis.resolver.sql.tables")
local queryOf = ____tables.queryOf
local function starred(selection, ____bindingPattern0, label)
    local result
    local query
    query = ____bindingPattern0.query
    result = ____bindingPattern0.result
    local offers = label.column == nil and ({}) or starredBy(query, label.column)
    local ____temp_2 = #offers > 0
    if ____temp_2 then
        local ____opt_0 = label.column
        ____temp_2 = (____opt_0 and ____opt_0.qualifiers) ~= nil or result.joins == nil or not includes(
            slice(query.text, result.joins),
            " ${"
        )
    end
    local hasAll = ____temp_2
    local ____selection_6, ____isOpen_7 = selection, "isOpen"
    if not ____selection_6[____isOpen_7] then
        local ____temp_5 = not hasAll
        if not ____temp_5 then
            local ____opt_3 = label.column
            ____temp_5 = (____opt_3 and ____opt_3.qualifiers) == nil and result.isOpen
        end
        ____selection_6[____isOpen_7] = ____temp_5 or __TS__ArraySome(
            offers,
            function(____, ____bindingPattern0)
                local isOpen
                isOpen = ____bindingPattern0.isOpen
                return isOpen
            end
        )
    end
    if selection.isLikelyWhole then
        selection.isLikelyWhole = hasAll and __TS__ArrayEvery(
            offers,
            function(____, ____bindingPattern0)
                local stored
                local isOpen
                isOpen = ____bindingPattern0.isOpen
                stored = ____bindingPattern0.stored
                return not isOpen or (stored and stored.isOpen) == false
            end
        )
    end
    return gather(
        offers,
        function(offer) return __TS__ArrayMap(
            offer.list,
            function(____, given)
                local ____given_name_13 = given.name
                local ____string_lower_result_14 = string.lower(given.name)
                local ____temp_12
                if given.token ~= nil then
                    ____temp_12 = given.token
                else
                    local ____opt_10 = label.column
                    ____temp_12 = ____opt_10 and ____opt_10.name
                end
                return {
                    name = ____given_name_13,
                    key = ____string_lower_result_14,
                    token = ____temp_12,
                    label = label,
                    origin = __TS__ArrayIndexOf(offers, offer),
                    isStarred = true
                }
            end
        ) end
    )
end
local function selectedBy(selection, list, label)
    local ____list_query_15 = list.query
    local text = ____list_query_15.text
    local ____label_alias_18 = label.alias
    if ____label_alias_18 == nil then
        local ____opt_16 = label.column
        ____label_alias_18 = ____opt_16 and ____opt_16.name
    end
    local token = ____label_alias_18
    if (token and token.word) == "*" then
        return starred(selection, list, label)
    end
    local name = token == nil and "" or nameOf(text, token)
    local isUntold = label.hasHole == true or (token and token.kind) == 5 or includes(name, "${")
    if isUntold then
        local ____temp_23 = {true, false}
        selection.isOpen = ____temp_23[1]
        selection.isLikelyWhole = ____temp_23[2]
    end
    if token == nil then
        selection.unnamed = selection.unnamed .. " " .. string.lower(slice(text, label))
    end
    return isUntold and (label.alias == nil or includes(name, "${")) and ({}) or ({{
        name = name,
        key = string.lower(name),
        token = token,
        label = label
    }})
end
function ____exports.selectionOf(sql)
    local isRead = (sql and sql.isCovered) == true
    local selection = {
        lists = {},
        keys = {},
        isOpen = not isRead,
        isLikelyWhole = isRead,
        unnamed = ""
    }
    local heads = {}
    for ____, variant in ipairs(sql and sql.variants or ({})) do
        do
            local __continue12
            repeat
                local text = variant.text
                local reading = variant.reading
                local ____reading_26 = reading
                local result = ____reading_26.result
                if sql == nil or (result and result.labels) == nil then
                    local ____temp_29 = {true, false}
                    selection.isOpen = ____temp_29[1]
                    selection.isLikelyWhole = ____temp_29[2]
                    __continue12 = true
                    break
                end
                local ____string_sub_33 = string.sub
                local ____text_32 = text
                local ____opt_30 = result.joins
                local head = ____string_sub_33(____text_32, 1, ____opt_30 and ____opt_30.to or #text)
                if heads[head] ~= nil then
                    __continue12 = true
                    break
                end
                heads[head] = true
                local ____opt_34 = doubtsIn(sql, variant)
                local query = ____opt_34 and ____opt_34.query or queryOf(
                    text,
                    function() return sql.schema end
                )
                local list = {variant = variant, query = query, result = result, all = {}}
                list.all = gather(
                    result.labels,
                    function(label) return selectedBy(selection, list, label) end
                )
                for ____, ____value in ipairs(list.all) do
                    local key = ____value.key
                    selection.keys[key] = true
                end
                local ____selection_lists_36 = selection.lists
                ____selection_lists_36[#____selection_lists_36 + 1] = list
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    return selection
end
return ____exports
