if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local foundIn, loopBetween, separatorFault, faultInOneRound, mistakeFault
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local trimmed = ____text.trimmed
local ____fault = require("mybatis.parser.strict.fault")
local insertion = ____fault.insertion
local ____elements = require("mybatis.parser.xml.elements")
local tagNameSpan = ____elements.tagNameSpan
local ____conditions = require("mybatis.resolver.sql.conditions")
local isFilled = ____conditions.isFilled
local isLongerThan = ____conditions.isLongerThan
local ____not = ____conditions["not"]
local ____readings = require("mybatis.resolver.sql.readings")
local variantWhere = ____readings.variantWhere
local ____stretches = require("mybatis.resolver.sql.stretches")
local placeOf = ____stretches.placeOf
local ____ways = require("mybatis.resolver.sql.ways")
local wayTo = ____ways.wayTo
local ____cures = require("mybatis.features.diagnostics.sql.cures")
local editFor = ____cures.editFor
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local branchesApart = ____fault.branchesApart
local faultAt = ____fault.faultAt
local isOpaque = ____fault.isOpaque
local isSamePlace = ____fault.isSamePlace
local ____proof = require("mybatis.features.diagnostics.sql.proof")
local amongAlternatives = ____proof.amongAlternatives
local needsOmission = ____proof.needsOmission
local tellingBranches = ____proof.tellingBranches
function foundIn(variant)
    return gather(
        variant.reading.mistakes,
        function(mistake) return __TS__ArrayMap(
            listOf(placeOf(variant, mistake)),
            function(____, place) return {
                mistake = mistake,
                place = place,
                beside = mistake.beside and placeOf(variant, mistake.beside)
            } end
        ) end
    )
end
function loopBetween(____bindingPattern0)
    local beside
    local place
    place = ____bindingPattern0.place
    beside = ____bindingPattern0.beside
    do
        local own = place.round
        while own ~= nil do
            do
                local other = beside and beside.round
                while other ~= nil do
                    if own.loop == other.loop then
                        local ____temp_2
                        if own == other then
                            ____temp_2 = nil
                        else
                            ____temp_2 = own.loop
                        end
                        return ____temp_2
                    end
                    other = other.outer
                end
            end
            own = own.outer
        end
    end
    return nil
end
function separatorFault(____bindingPattern0, ____bindingPattern1)
    local mistake
    mistake = ____bindingPattern0.mistake
    local branch
    local script
    local element
    element = ____bindingPattern1.element
    script = ____bindingPattern1.script
    branch = ____bindingPattern1.branch
    local tag = tagNameSpan(element)
    local ____opt_3 = mistake.cure
    local isComma = (____opt_3 and ____opt_3.text) == ","
    local edit = isComma and not __TS__ArraySome(
        element.attributes,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "separator"
        end
    ) and insertion(element.contentAt - 1, " separator=\",\"", "Add separator=\",\"") or nil
    return __TS__ObjectAssign(
        {},
        tag,
        {
            code = "bad-sql",
            message = "nothing separates the rounds of this <foreach>",
            script = script,
            branches = listOf(branch),
            edit = edit
        }
    )
end
function faultInOneRound(sql, ____bindingPattern0, branches, loop)
    local place
    place = ____bindingPattern0.place
    local ways = __TS__ArrayMap(
        branches,
        function(____, branch) return wayTo(branch) end
    )
    local single = variantWhere(
        sql,
        __TS__ArrayConcat(
            ways,
            isFilled(loop.collection),
            ____not(isLongerThan(loop.collection, 1))
        )
    )
    if single == nil or single == false then
        return nil
    end
    local again = __TS__ArrayFind(
        foundIn(single),
        function(____, each) return isSamePlace(each.place, place) and loopBetween(each) == nil end
    )
    return again and mistakeFault(sql, single, again)
end
function mistakeFault(sql, variant, found)
    local ____found_5 = found
    local mistake = ____found_5.mistake
    local place = ____found_5.place
    local beside = ____found_5.beside
    local ____opt_6 = mistake.beside
    local both = (____opt_6 and ____opt_6.from or 0) < mistake.from and ({beside or place, place}) or ({place, beside or place})
    local branches = distinct(gather(
        both,
        function(____bindingPattern0)
            local branch
            branch = ____bindingPattern0.branch
            return listOf(branch)
        end
    ))
    local own, others = unpack(
        branchesApart(place.branch, beside and beside.branch),
        1,
        2
    )
    if #own > 0 and #others > 0 and isOpaque(__TS__ArrayConcat(own, others)) then
        return nil
    end
    local loop = loopBetween(found)
    local ____temp_13 = loop ~= nil
    if ____temp_13 then
        local ____trimmed_12 = trimmed
        local ____opt_10 = loop.separator
        ____temp_13 = ____trimmed_12(____opt_10 and ____opt_10.text or "") == ""
    end
    local isUnseparated = ____temp_13
    if isUnseparated and __TS__ArraySome(
        branches,
        function(____, branch) return branch ~= loop.branch end
    ) then
        return faultInOneRound(sql, found, branches, loop)
    end
    local function hasFault(other)
        return __TS__ArraySome(
            foundIn(other),
            function(____, each) return isSamePlace(each.place, place) end
        )
    end
    local ____opt_14 = mistake.cure
    local isLocal = (____opt_14 and ____opt_14.text) == "" and (beside and beside.piece) == place.piece and beside.round == place.round
    if not isLocal and needsOmission(
        sql,
        variant,
        place,
        branches,
        hasFault
    ) then
        return nil
    end
    local telling = tellingBranches(sql, variant, branches, hasFault)
    if #telling > #branches and isOpaque(telling) then
        return nil
    end
    local ____isUnseparated_20 = isUnseparated
    if ____isUnseparated_20 then
        local ____opt_18 = mistake.cure
        ____isUnseparated_20 = (____opt_18 and ____opt_18.isBetween) == true or isSamePlace(place, beside)
    end
    local isSeam = ____isUnseparated_20
    return isSeam and separatorFault(found, loop) or __TS__ObjectAssign(
        {},
        faultAt(place, "bad-sql", mistake.message),
        {
            branches = telling,
            edit = editFor(found)
        }
    )
end
function ____exports.mistakeFaults(sql, isExcused)
    local seen = {}
    return gather(
        sql.variants,
        function(variant)
            local ____variant_21 = variant
            local eaten = ____variant_21.eaten
            if eaten ~= nil then
                return {faultAt(
                    eaten.place,
                    "bad-sql",
                    ((("the <trim> takes \"" .. string.lower(eaten.override)) .. "\" off ") .. eaten.word) .. "; put a blank beside that word in its overrides"
                )}
            end
            local all = variant.isLean and ({}) or foundIn(variant)
            local excused = amongAlternatives(sql, variant, all)
            return gather(
                all,
                function(found)
                    local isKnown = __TS__ArraySome(
                        seen,
                        function(____, ____bindingPattern0)
                            local beside
                            local place
                            place = ____bindingPattern0.place
                            beside = ____bindingPattern0.beside
                            return isSamePlace(place, found.place) or beside ~= nil and isSamePlace(beside, found.beside)
                        end
                    )
                    local ____temp_22
                    if isKnown or __TS__ArrayIncludes(excused, found) or isExcused(found) then
                        ____temp_22 = nil
                    else
                        ____temp_22 = mistakeFault(sql, variant, found)
                    end
                    local fault = ____temp_22
                    if fault ~= nil then
                        seen[#seen + 1] = found
                    end
                    return listOf(fault)
                end
            )
        end
    )
end
return ____exports
