if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local matches = ____text.matches
local ____source = require("mybatis.parser.source")
local isKotlin = ____source.isKotlin
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____construction = require("mybatis.features.rows.construction")
local constructorFor = ____construction.constructorFor
local fillableConstructors = ____construction.fillableConstructors
local isInner = ____construction.isInner
local ____filling = require("mybatis.features.rows.filling")
local mappedFillings = ____filling.mappedFillings
local ____settings = require("mybatis.features.rows.settings")
local isSetTo = ____settings.isSetTo
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local faultAt = ____fault.faultAt
local ____likeness = require("mybatis.features.diagnostics.rows.likeness")
local stemOf = ____likeness.stemOf
--- Where every call gives the same labels, and the SQL itself lists them.
local function fixedList(____bindingPattern0)
    local isOpen
    local lists
    lists = ____bindingPattern0.lists
    isOpen = ____bindingPattern0.isOpen
    local function isFixed(____bindingPattern0)
        local variant
        local all
        all = ____bindingPattern0.all
        variant = ____bindingPattern0.variant
        return #all == #lists[1].all and __TS__ArrayEvery(
            all,
            function(____, ____bindingPattern0, index)
                local key
                local label
                local isStarred
                isStarred = ____bindingPattern0.isStarred
                label = ____bindingPattern0.label
                key = ____bindingPattern0.key
                local place = placeOf(variant, label)
                return isStarred ~= true and key == lists[1].all[index + 1].key and (place and place.branch) == nil and (place and place.round) == nil
            end
        )
    end
    return not isOpen and #lists > 0 and __TS__ArrayEvery(
        lists,
        function(____, list) return isFixed(list) end
    ) and lists[1] or nil
end
local function positionalMaps(____bindingPattern0)
    local rows
    local view
    view = ____bindingPattern0.view
    rows = ____bindingPattern0.rows
    local hasCases = rows.isOpen or __TS__ArraySome(
        rows.maps,
        function(____, ____bindingPattern0)
            local isOptional
            isOptional = ____bindingPattern0.isOptional
            return isOptional == true
        end
    )
    return gather(
        hasCases and ({}) or rows.maps,
        function(map)
            local ____map_4 = map
            local owner = ____map_4.owner
            local args = ____map_4.args
            local prefix = ____map_4.prefix
            local ____temp_5
            if owner ~= nil and #args == 0 and prefix == "" and not isInner(owner) then
                ____temp_5 = fillableConstructors(view, owner)
            else
                ____temp_5 = nil
            end
            local lists = ____temp_5
            return (owner == nil or lists == nil) and ({}) or ({{map = map, owner = owner, lists = lists}})
        end
    )
end
--- Why no constructor takes the columns of this select.
function ____exports.countRefusal(result)
    local ____result_6 = result
    local view = ____result_6.view
    local select = ____result_6.select
    local selection = ____result_6.selection
    local refusal = unpack(
        gather(
            positionalMaps(result),
            function(____bindingPattern0)
                local lists
                local owner
                owner = ____bindingPattern0.owner
                lists = ____bindingPattern0.lists
                local ____opt_7 = fixedList(selection)
                local count = ____opt_7 and #____opt_7.all
                if count == nil or __TS__ArraySome(
                    lists,
                    function(____, list)
                        local ____temp_9
                        if #lists == 1 then
                            ____temp_9 = #list <= count
                        else
                            ____temp_9 = #list == count
                        end
                        return ____temp_9
                    end
                ) then
                    return {}
                end
                if count == 1 and not isSetTo(view, select.source, "useColumnLabel", "true") and #owner.type.fields < 3 then
                    return {}
                end
                local takes = #lists == 1 and "its constructor takes " .. counted(#lists[1], "value") or "none of its constructors takes " .. counted(count, "value")
                return {(((owner.type.name .. " has no empty constructor, and ") .. takes) .. ", so MyBatis throws for this select's ") .. counted(count, "column")}
            end
        ),
        1,
        1
    )
    return refusal
end
--- For each parameter, the item to put in its place, or -1. `homes` has the parameter that each item is meant for.
function ____exports.orderOf(homes, parameters)
    return __TS__ArrayMap(
        parameters,
        function(____, _, index) return __TS__ArrayIncludes(homes, index) and __TS__ArrayIndexOf(homes, index) or (homes[index + 1] < 0 and index or -1) end
    )
end
--- Puts each of the items where `order` says, if all are written in one piece.
function ____exports.reordering(text, items, order, title)
    local ____TS__ArrayMap_result_10 = __TS__ArrayMap(
        items,
        function(____, ____bindingPattern0, index)
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return {
                from = from,
                to = to,
                text = slice(text, items[order[index + 1] + 1])
            }
        end
    )
    local first = ____TS__ArrayMap_result_10[1]
    local more = __TS__ArraySlice(____TS__ArrayMap_result_10, 1)
    return __TS__ObjectAssign({}, first, {more = more, title = title})
end
local function reorderedLabels(____bindingPattern0, order)
    local result
    local all
    local variant
    variant = ____bindingPattern0.variant
    all = ____bindingPattern0.all
    result = ____bindingPattern0.result
    local places = gather(
        all,
        function(____bindingPattern0)
            local label
            label = ____bindingPattern0.label
            return listOf(placeOf(variant, label))
        end
    )
    local ____places__1_piece_11 = places[1].piece
    local script = ____places__1_piece_11.script
    local isMovable = __TS__ArrayEvery(
        places,
        function(____, ____bindingPattern0)
            local piece
            local isLiteral
            isLiteral = ____bindingPattern0.isLiteral
            piece = ____bindingPattern0.piece
            return isLiteral and piece.script == script
        end
    ) and script.site.includedBy == nil and result.isArm ~= true and not matches(
        string.lower(variant.text),
        "%sby%s[^;]-%f[%w_]%d+%f[^%w_]"
    )
    return isMovable and not __TS__ArrayIncludes(order, -1) and ____exports.reordering(script.text, places, order, "Put the columns in the constructor's order") or nil
end
--- A field is set again by its name, which mends the swap unless a value is null or cannot be converted.
local function mayDoHarm(____bindingPattern0, a, b)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    local function mayBeNull(____bindingPattern0)
        local isNullable
        local name
        name = ____bindingPattern0.type.name
        isNullable = ____bindingPattern0.type.isNullable
        local ____isKotlin_result_12
        if isKotlin(source) then
            ____isKotlin_result_12 = isNullable == true
        else
            ____isKotlin_result_12 = matches(name, "%u")
        end
        return ____isKotlin_result_12
    end
    return ____type.kind == "record" or a.type.name ~= b.type.name or mayBeNull(a) or mayBeNull(b)
end
local function orderFault(result, list, map, owner, parameters)
    local ____result_13 = result
    local view = ____result_13.view
    local select = ____result_13.select
    local rows = ____result_13.rows
    local function meantFor(____bindingPattern0)
        local key
        local name
        name = ____bindingPattern0.name
        key = ____bindingPattern0.key
        local ____opt_14 = __TS__ArrayFind(
            mappedFillings(rows, key),
            function(____, each) return each.map == map end
        )
        local own = ____opt_14 and ____opt_14.property or name
        return __TS__ArrayFindIndex(
            parameters,
            function(____, parameter) return stemOf(parameter.name) == stemOf(own) end
        )
    end
    local homes = __TS__ArrayMap(
        list.all,
        function(____, selected) return meantFor(selected) end
    )
    local at = __TS__ArrayFindIndex(
        homes,
        function(____, home, index) return index < #parameters and home >= 0 and home ~= index and homes[home + 1] ~= home and mayDoHarm(owner, parameters[index + 1], parameters[home + 1]) end
    )
    local ____temp_16
    if at < 0 then
        ____temp_16 = nil
    else
        ____temp_16 = placeOf(list.variant, list.all[at + 1].label)
    end
    local place = ____temp_16
    if place == nil or not isSetTo(view, select.source, "argNameBasedConstructorAutoMapping", "false") then
        return {}
    end
    local order = ____exports.orderOf(homes, parameters)
    local rest = __TS__ArrayFilter(
        __TS__ArrayMap(
            list.all,
            function(____, _, index) return index end
        ),
        function(____, index) return not __TS__ArrayIncludes(order, index) end
    )
    local outcome = owner.type.kind == "record" and "" or ", which throws if the types differ, and stays if a column is null"
    local message = (((((owner.type.name .. " has no empty constructor, so it is filled by position: ") .. list.all[at + 1].name) .. " goes to \"") .. parameters[at + 1].name) .. "\"") .. outcome
    return {__TS__ObjectAssign(
        {},
        faultAt(place, "constructor-order", message),
        {edit = reorderedLabels(
            list,
            __TS__ArrayConcat(order, rest)
        )}
    )}
end
function ____exports.orderFaults(result)
    return gather(
        positionalMaps(result),
        function(____bindingPattern0)
            local lists
            local owner
            local map
            map = ____bindingPattern0.map
            owner = ____bindingPattern0.owner
            lists = ____bindingPattern0.lists
            local list = fixedList(result.selection)
            local parameters = list and constructorFor(lists, #list.all)
            return (list == nil or parameters == nil) and ({}) or orderFault(
                result,
                list,
                map,
                owner,
                parameters
            )
        end
    )
end
return ____exports
