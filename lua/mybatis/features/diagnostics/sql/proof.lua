if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local trimmed = ____text.trimmed
local wordSet = ____text.wordSet
local ____readings = require("mybatis.resolver.sql.readings")
local variantWhere = ____readings.variantWhere
local ____template = require("mybatis.resolver.sql.template")
local firstWordOf = ____template.firstWordOf
local ____ways = require("mybatis.resolver.sql.ways")
local wayTo = ____ways.wayTo
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local branchesApart = ____fault.branchesApart
local chainOf = ____fault.chainOf
local holds = ____fault.holds
local MOST_OMISSIONS_TRIED = 8
--- Never judge what shows only because an optional branch is left out.
function ____exports.needsOmission(sql, variant, ____bindingPattern0, branches, hasFault)
    local from
    from = ____bindingPattern0.from
    local ways = __TS__ArrayMap(
        branches,
        function(____, branch) return wayTo(branch) end
    )
    local nearest = __TS__ArraySlice(distinct(variant.omitted))
    table.sort(
        nearest,
        function(a, b) return math.abs(a.element.from - from) < math.abs(b.element.from - from) end
    )
    return __TS__ArraySome(
        __TS__ArraySlice(nearest, 0, MOST_OMISSIONS_TRIED),
        function(____, omitted)
            local fuller = variantWhere(
                sql,
                __TS__ArrayConcat(
                    ways,
                    wayTo(omitted)
                )
            )
            return fuller ~= false and (fuller == nil or not hasFault(fuller))
        end
    )
end
--- Where the branches around a fault do not tell when it shows: those that it lacks in a sound rendering.
function ____exports.tellingBranches(sql, variant, branches, hasFault)
    local sound = __TS__ArrayFilter(
        sql.variants,
        function(____, other) return (not other.isLean or #branches == 0) and holds(other, branches) and not hasFault(other) end
    )
    local telling = #sound == 0 and ({}) or __TS__ArrayFilter(
        sql.template.branches,
        function(____, branch) return variant.taken[branch] ~= nil and not __TS__ArraySome(
            sound,
            function(____, ____bindingPattern0)
                local taken
                taken = ____bindingPattern0.taken
                return taken[branch] ~= nil
            end
        ) end
    )
    return __TS__ArrayConcat(
        branches,
        __TS__ArraySlice(telling, 0, 2)
    )
end
local WANTING_MORE = wordSet("where on from by having and or in like =")
--- Whether it follows a word that the statement always writes, and that cannot stand alone.
local function fillsGap(____bindingPattern0, branch)
    local stretches
    stretches = ____bindingPattern0.stretches
    local filled = __TS__ArrayFilter(
        stretches,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return trimmed(text) ~= ""
        end
    )
    local before = filled[__TS__ArrayFindIndex(
        filled,
        function(____, each) return __TS__ArrayIncludes(
            chainOf(each.branch),
            branch
        ) end
    )]
    local word = capture(
        string.lower(string.sub(
            trimmed(before and before.text or ""),
            -10
        )),
        "[%w_=]+$"
    ) or ""
    return before ~= nil and before.branch == branch.outer and before.text == before.piece.text and WANTING_MORE[word] ~= nil
end
--- The mistakes between `<if>`s of which the caller plainly picks one. They all fill one gap, or three start the same
-- clause, or they are three and none has an AND.
function ____exports.amongAlternatives(____bindingPattern0, variant, all)
    local template
    template = ____bindingPattern0.template
    local runs = {}
    for ____, found in ipairs(all) do
        do
            local __continue14
            repeat
                local ____branchesApart_5 = branchesApart
                local ____found_place_branch_4 = found.place.branch
                local ____opt_2 = found.beside
                local ____branchesApart_5_result_6 = ____branchesApart_5(____found_place_branch_4, ____opt_2 and ____opt_2.branch)
                local later = ____branchesApart_5_result_6[1][1]
                local earlier = ____branchesApart_5_result_6[2][1]
                local ____temp_10 = later == nil or earlier == nil
                if not ____temp_10 then
                    local ____found_place_round_9 = found.place.round
                    local ____opt_7 = found.beside
                    ____temp_10 = ____found_place_round_9 ~= (____opt_7 and ____opt_7.round)
                end
                if ____temp_10 then
                    __continue14 = true
                    break
                end
                local ____opt_11 = runs[#runs]
                if (____opt_11 and ____opt_11.last) ~= earlier then
                    runs[#runs + 1] = {first = earlier, last = earlier, found = {}}
                end
                runs[#runs].last = later
                local ____runs_index_found_13 = runs[#runs].found
                ____runs_index_found_13[#____runs_index_found_13 + 1] = found
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
    local function isHabit(____bindingPattern0, ____bindingPattern1)
        local outer
        outer = ____bindingPattern0.outer
        local mistake
        mistake = ____bindingPattern1.mistake
        local siblings = __TS__ArrayFilter(
            template.branches,
            function(____, each) return each.outer == outer and #each.choice.branches == 1 end
        )
        local word = string.lower(slice(variant.text, mistake))
        if __TS__ArrayIncludes({"where", "order", "group"}, word) then
            return #__TS__ArrayFilter(
                siblings,
                function(____, ____bindingPattern0)
                    local parts
                    parts = ____bindingPattern0.parts
                    return firstWordOf(parts) == word
                end
            ) > 2
        end
        local ____string_lower_16 = string.lower
        local ____opt_14 = mistake.cure
        return ____string_lower_16(____opt_14 and ____opt_14.text or "") == "and" and #all > 1 and not __TS__ArraySome(
            siblings,
            function(____, ____bindingPattern0)
                local choice
                choice = ____bindingPattern0.choice
                return choice.isCondition == true
            end
        )
    end
    local function isAlternatives(____bindingPattern0)
        local found
        local first
        first = ____bindingPattern0.first
        found = ____bindingPattern0.found
        return __TS__ArrayEvery(
            found,
            function(____, each)
                local ____opt_17 = each.mistake.cure
                return (____opt_17 and ____opt_17.text) ~= "" and (fillsGap(variant, first) or isHabit(first, each))
            end
        )
    end
    return gather(
        runs,
        function(run) return isAlternatives(run) and run.found or ({}) end
    )
end
return ____exports
