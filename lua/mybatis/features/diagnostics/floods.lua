if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local counted = ____text.counted
local ____problem = require("mybatis.features.diagnostics.problem")
local inOrder = ____problem.inOrder
local IN_ONE_PLACE, IN_FILE, WITH_TYPOS = 4, 6, 8
--- How many uses of one unknown name are many.
local REPEATS = 5
local MOST_NAMED = 6
local function columnsOf(problems)
    return distinct(
        gather(
            problems,
            function(____bindingPattern0)
                local lack
                lack = ____bindingPattern0.lack
                return listOf(lack and lack.column)
            end
        ),
        string.lower
    )
end
local function grouped(problems, keyOf)
    local byKey = {}
    for ____, problem in ipairs(problems) do
        addTo(
            byKey,
            keyOf(problem),
            problem
        )
    end
    return __TS__ArrayMap(
        distinct(__TS__ArrayMap(
            problems,
            function(____, problem) return keyOf(problem) end
        )),
        function(____, key) return byKey[key] or ({}) end
    )
end
local function isStale(ofTable)
    local far = __TS__ArrayFilter(
        ofTable,
        function(____, ____bindingPattern0)
            local lack
            lack = ____bindingPattern0.lack
            return (lack and lack.isNear) ~= true
        end
    )
    return #columnsOf(ofTable) >= WITH_TYPOS or #columnsOf(far) >= IN_FILE or __TS__ArraySome(
        grouped(
            far,
            function(____bindingPattern0)
                local constructs
                constructs = ____bindingPattern0.constructs
                local ____opt_4 = constructs and constructs[1]
                return ____opt_4 and ____opt_4.from or 0
            end
        ),
        function(____, each) return #columnsOf(each) >= IN_ONE_PLACE end
    )
end
local function saidOnce(ofTable)
    local first, columns = ofTable[1], columnsOf(ofTable)
    if isStale(ofTable) then
        local named = table.concat(
            __TS__ArraySlice(columns, 0, MOST_NAMED),
            ", "
        ) .. (#columns > MOST_NAMED and ", …" or "")
        local ____opt_8 = first.lack
        local message = ((((("the scripts give " .. (____opt_8 and ____opt_8.table or "")) .. " none of ") .. counted(#columns, "column")) .. " that this file names (") .. named) .. "); are they out of date?"
        return {__TS__ObjectAssign({}, first, {message = message, edits = {}})}
    end
    return gather(
        grouped(
            ofTable,
            function(____bindingPattern0)
                local lack
                lack = ____bindingPattern0.lack
                return string.lower(lack and lack.column or "")
            end
        ),
        function(uses)
            local ____temp_14 = #uses < REPEATS
            if not ____temp_14 then
                local ____opt_12 = uses[1].lack
                ____temp_14 = (____opt_12 and ____opt_12.isNear) == true
            end
            return ____temp_14 and uses or ({__TS__ObjectAssign(
                {},
                uses[1],
                {message = ((uses[1].message .. "; this file names it ") .. tostring(#uses)) .. " times"}
            )})
        end
    )
end
function ____exports.withoutFloods(problems)
    local lacks = inOrder(__TS__ArrayFilter(
        problems,
        function(____, ____bindingPattern0)
            local lack
            lack = ____bindingPattern0.lack
            return lack ~= nil
        end
    ))
    if #lacks < IN_ONE_PLACE then
        return problems
    end
    return __TS__ArrayConcat(
        __TS__ArrayFilter(
            problems,
            function(____, ____bindingPattern0)
                local lack
                lack = ____bindingPattern0.lack
                return lack == nil
            end
        ),
        gather(
            grouped(
                lacks,
                function(____bindingPattern0)
                    local lack
                    lack = ____bindingPattern0.lack
                    return string.lower(lack and lack.table or "")
                end
            ),
            saidOnce
        )
    )
end
return ____exports
