if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local counted = ____text.counted
local ____conditions = require("mybatis.resolver.sql.conditions")
local ____not = ____conditions["not"]
local ____readings = require("mybatis.resolver.sql.readings")
local variantWhere = ____readings.variantWhere
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____ways = require("mybatis.resolver.sql.ways")
local assuming = ____ways.assuming
local wayTo = ____ways.wayTo
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local branchesApart = ____fault.branchesApart
local decidingTests = ____fault.decidingTests
local described = ____fault.described
local faultAt = ____fault.faultAt
local isOpaque = ____fault.isOpaque
local isSamePlace = ____fault.isSamePlace
local ____proof = require("mybatis.features.diagnostics.sql.proof")
local needsOmission = ____proof.needsOmission
local tellingBranches = ____proof.tellingBranches
local function placesOf(variant, offsets)
    return gather(
        offsets,
        function(from) return listOf(placeOf(variant, {from = from, to = from + 1})) end
    )
end
local function isOfInsert(____bindingPattern0)
    local keyword
    keyword = ____bindingPattern0.keyword
    return not __TS__ArrayIncludes({"union", "except", "intersect", "minus"}, keyword.name)
end
local function isUneven(____bindingPattern0)
    local right
    local left
    left = ____bindingPattern0.left
    right = ____bindingPattern0.right
    return #left ~= #right
end
local function hasUneven(variant, keyword)
    return __TS__ArraySome(
        variant.reading.pairings,
        function(____, each) return isUneven(each) and isSamePlace(
            placeOf(variant, each.keyword),
            keyword
        ) end
    )
end
--- Whether the length of a collection decides that of the list.
local function growsWithLoop(items)
    return __TS__ArraySome(
        items,
        function(____, ____bindingPattern0)
            local round
            round = ____bindingPattern0.round
            return round ~= items[1].round
        end
    )
end
local function guardsOf(____bindingPattern0, items)
    local keyword
    keyword = ____bindingPattern0.keyword
    return gather(
        items,
        function(____bindingPattern0)
            local branch
            branch = ____bindingPattern0.branch
            return branchesApart(branch, keyword.branch)[1]
        end
    )
end
--- As where the columns ask the first row what the values ask each. Only the caller keeps those in step.
local function asksForRows(branches)
    return __TS__ArraySome(
        gather(branches, decidingTests),
        function(____, ____bindingPattern0)
            local test
            test = ____bindingPattern0.test
            return test.readsItem == true
        end
    )
end
local function countFault(sql, lists)
    local ____lists_0 = lists
    local variant = ____lists_0.variant
    local pairing = ____lists_0.pairing
    local keyword = ____lists_0.keyword
    local left = ____lists_0.left
    local right = ____lists_0.right
    if growsWithLoop(left) then
        return nil
    end
    if growsWithLoop(right) then
        local isOneBracket = isOfInsert(pairing) and __TS__ArrayEvery(
            right,
            function(____, ____bindingPattern0)
                local round
                round = ____bindingPattern0.round
                local ____temp_5 = round and round.loop
                local ____opt_3 = right[1].round
                return ____temp_5 == (____opt_3 and ____opt_3.loop)
            end
        ) and #right == 2 * #left
        return isOneBracket and faultAt(keyword, "column-count", "the <foreach> puts all rows into one bracket; each row needs its own") or nil
    end
    local function hasFault(other)
        return hasUneven(other, keyword)
    end
    local around = listOf(keyword.branch)
    if isOpaque(guardsOf(
        lists,
        __TS__ArrayConcat(left, right)
    )) or needsOmission(
        sql,
        variant,
        keyword,
        around,
        hasFault
    ) then
        return nil
    end
    local message = isOfInsert(pairing) and (("the INSERT names " .. counted(#left, "column")) .. ", and gives ") .. counted(#right, "value") or (((("the first SELECT gives " .. counted(#left, "column")) .. ", and the one after this ") .. string.upper(pairing.keyword.name)) .. " gives ") .. tostring(#right)
    return __TS__ObjectAssign(
        {},
        faultAt(keyword, "column-count", message),
        {branches = tellingBranches(sql, variant, around, hasFault)}
    )
end
local function isAlike(first, second)
    return #first == #second and __TS__ArrayEvery(
        first,
        function(____, ____bindingPattern0, index)
            local test
            test = ____bindingPattern0.test
            return test == second[index + 1].test
        end
    )
end
local function when(branches)
    return #branches == 0 and "always" or "when " .. table.concat(
        __TS__ArrayMap(
            branches,
            function(____, branch) return described(branch) end
        ),
        " and "
    )
end
local function guardFault(sql, lists, index)
    local ____lists_6 = lists
    local variant = ____lists_6.variant
    local pairing = ____lists_6.pairing
    local keyword = ____lists_6.keyword
    local left = ____lists_6.left
    local right = ____lists_6.right
    local column, value = left[index + 1], right[index + 1]
    local ofColumn, ofValue = guardsOf(lists, {column}), guardsOf(lists, {value})
    if isAlike(ofColumn, ofValue) or isOpaque(__TS__ArrayConcat(ofColumn, ofValue)) then
        return nil
    end
    if column.round ~= value.round and #ofColumn > 0 and asksForRows(__TS__ArrayConcat(ofColumn, ofValue)) then
        return nil
    end
    local cases = __TS__ArrayMap(
        {{column, value}, {value, column}},
        function(____, ____bindingPattern0)
            local gone
            local there
            there = ____bindingPattern0[1]
            gone = ____bindingPattern0[2]
            return {
                wayTo(keyword.branch),
                wayTo(there.branch),
                ____not(wayTo(gone.branch))
            }
        end
    )
    local isProved = __TS__ArraySome(
        cases,
        function(____, conditions)
            local ____temp_7
            if assuming(sql.template, conditions) == nil then
                ____temp_7 = nil
            else
                ____temp_7 = variantWhere(sql, conditions)
            end
            local other = ____temp_7
            if other == nil or other == false then
                return false
            end
            local function isSwapped()
                return #ofColumn > 0 and #ofValue > 0 and __TS__ArraySome(
                    right,
                    function(____, each) return isAlike(
                        guardsOf(lists, {each}),
                        ofColumn
                    ) end
                ) and __TS__ArraySome(
                    left,
                    function(____, each) return isAlike(
                        guardsOf(lists, {each}),
                        ofValue
                    ) end
                )
            end
            return hasUneven(other, keyword) or isSwapped()
        end
    )
    if not isProved then
        return nil
    end
    local name = capture(variant.text, "^[^%s,)]+", pairing.left[index + 1]) or ""
    local message = (((("the column " .. name) .. " is there ") .. when(ofColumn)) .. ", but the value in its place ") .. when(ofValue)
    local ____faultAt_result_11 = faultAt(value, "column-count", message)
    local ____value_from_10 = value.from
    local ____opt_8 = capture(value.piece.script.text, "^[^%s,<)\"]+", value.from)
    return __TS__ObjectAssign(
        {},
        ____faultAt_result_11,
        {
            to = ____value_from_10 + (____opt_8 and ____opt_8.length or 1),
            branches = listOf(keyword.branch)
        }
    )
end
local function listFault(sql, variant, pairing)
    local keyword = placeOf(variant, pairing.keyword)
    if keyword == nil then
        return nil
    end
    local lists = {
        variant = variant,
        pairing = pairing,
        keyword = keyword,
        left = placesOf(variant, pairing.left),
        right = placesOf(variant, pairing.right)
    }
    if isUneven(pairing) then
        return countFault(sql, lists)
    end
    if growsWithLoop(lists.left) or growsWithLoop(lists.right) then
        return nil
    end
    for index = 0, #lists.left - 1 do
        breathe()
        local fault = guardFault(sql, lists, index)
        if fault ~= nil then
            return fault
        end
    end
    return nil
end
--- One for each INSERT or UNION at most.
function ____exports.countFaults(sql)
    local reported = {}
    return gather(
        sql.variants,
        function(variant) return gather(
            variant.reading.pairings,
            function(pairing)
                local ____isUneven_result_12
                if isUneven(pairing) then
                    ____isUneven_result_12 = variant.isLean
                else
                    ____isUneven_result_12 = #sql.template.branches == 0 or not isOfInsert(pairing)
                end
                if ____isUneven_result_12 then
                    return {}
                end
                local keyword = unpack(
                    listOf(placeOf(variant, pairing.keyword)),
                    1,
                    1
                )
                local ____reported_some_result_13
                if __TS__ArraySome(
                    reported,
                    function(____, each) return isSamePlace(each, keyword) end
                ) then
                    ____reported_some_result_13 = nil
                else
                    ____reported_some_result_13 = listFault(sql, variant, pairing)
                end
                local fault = ____reported_some_result_13
                if fault ~= nil then
                    reported[#reported + 1] = keyword
                end
                return listOf(fault)
            end
        ) end
    )
end
return ____exports
