if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local trimmed = ____text.trimmed
local wordSet = ____text.wordSet
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local insertion = ____fault.insertion
local removal = ____fault.removal
local ____elements = require("mybatis.parser.xml.elements")
local tagNameSpan = ____elements.tagNameSpan
local ____readings = require("mybatis.resolver.sql.readings")
local variantWhere = ____readings.variantWhere
local ____rendering = require("mybatis.resolver.sql.rendering")
local placeOf = ____rendering.placeOf
local wayTo = ____rendering.wayTo
local ____template = require("mybatis.resolver.sql.template")
local firstWordOf = ____template.firstWordOf
local ____fault = require("mybatis.features.diagnostics.sql.fault")
local branchesApart = ____fault.branchesApart
local chainOf = ____fault.chainOf
local faultAt = ____fault.faultAt
local holds = ____fault.holds
local isOpaque = ____fault.isOpaque
local isSamePlace = ____fault.isSamePlace
local function foundIn(variant)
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
        function(a, b) return math.abs(a.at - from) < math.abs(b.at - from) end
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
--- What is missing goes into the branch that needs it, and else where people write it.
local function insertionFor(____bindingPattern0, text)
    local beside
    local place
    place = ____bindingPattern0.place
    beside = ____bindingPattern0.beside
    local title = "Insert " .. (text == "," and "a comma" or (text == "." and "a dot" or text))
    local before = place.isLiteral and insertion(place.from, text == "," and (beside and beside.piece) ~= place.piece and ", " or text .. " ", title) or nil
    if beside == nil then
        return before
    end
    local isNear = beside.isLiteral and beside.piece.script == place.piece.script
    if text == "." then
        return isNear and beside.piece == place.piece and ({from = beside.to, to = place.from, text = text, title = title}) or nil
    end
    local after = isNear and insertion(beside.to, text == "," and text or " " .. text, title) or nil
    local own, others = unpack(
        branchesApart(place.branch, beside.branch),
        1,
        2
    )
    if #own > 0 ~= (#others > 0) then
        local ____temp_2
        if #own > 0 then
            ____temp_2 = before
        else
            ____temp_2 = after
        end
        return ____temp_2
    end
    local ____temp_3
    if text == "," and not __TS__StringStartsWith(
        trimmed(beside.piece.text),
        ","
    ) then
        ____temp_3 = after
    else
        ____temp_3 = before
    end
    return ____temp_3
end
local function editFor(found)
    local ____found_4 = found
    local mistake = ____found_4.mistake
    local place = ____found_4.place
    local beside = ____found_4.beside
    local ____mistake_5 = mistake
    local cure = ____mistake_5.cure
    if (cure and cure.isBetween) == true then
        return insertionFor(found, cure.text)
    end
    if cure == nil or not place.isLiteral then
        return nil
    end
    local ____place_piece_script_8 = place.piece.script
    local text = ____place_piece_script_8.text
    local function isBlankAt(at)
        return matches(
            string.sub(text, at, at),
            "[%s>]"
        )
    end
    if cure.text ~= "" then
        return changeTo(
            place,
            matches(cure.text, "^%a") and not isBlankAt(place.from - 1) and " " .. cure.text or cure.text
        )
    end
    if #branchesApart(place.branch, beside and beside.branch)[2] > 0 and beside ~= nil then
        return nil
    end
    local to = isBlankAt(place.from - 1) and string.sub(text, place.to, place.to) == " " and place.to + 1 or place.to
    return removal(
        {from = place.from, to = to},
        ("Remove \"" .. slice(text, place)) .. "\""
    )
end
--- The loop of which the two places are in different rounds.
local function loopBetween(____bindingPattern0)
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
                        local ____temp_13
                        if own == other then
                            ____temp_13 = nil
                        else
                            ____temp_13 = own.loop
                        end
                        return ____temp_13
                    end
                    other = other.outer
                end
            end
            own = own.outer
        end
    end
    return nil
end
local function separatorFault(____bindingPattern0, ____bindingPattern1)
    local mistake
    mistake = ____bindingPattern0.mistake
    local branch
    local script
    local element
    element = ____bindingPattern1.element
    script = ____bindingPattern1.script
    branch = ____bindingPattern1.branch
    local tag = tagNameSpan(element)
    local ____opt_14 = mistake.cure
    local ____temp_18 = (____opt_14 and ____opt_14.text) == ","
    if not ____temp_18 then
        local ____opt_16 = mistake.cure
        ____temp_18 = (____opt_16 and ____opt_16.text) == "" and not matches(mistake.message, "^%a")
    end
    local isComma = ____temp_18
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
local function mistakeFault(sql, variant, found)
    local ____found_19 = found
    local mistake = ____found_19.mistake
    local place = ____found_19.place
    local beside = ____found_19.beside
    local ____opt_20 = mistake.beside
    local both = (____opt_20 and ____opt_20.from or 0) < mistake.from and ({beside or place, place}) or ({place, beside or place})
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
    local ____temp_27 = loop ~= nil
    if ____temp_27 then
        local ____trimmed_26 = trimmed
        local ____opt_24 = loop.separator
        ____temp_27 = ____trimmed_26(____opt_24 and ____opt_24.text or "") == ""
    end
    local isUnseparated = ____temp_27
    if isUnseparated and __TS__ArraySome(
        branches,
        function(____, branch) return branch ~= loop.branch end
    ) then
        return nil
    end
    local function hasFault(other)
        return __TS__ArraySome(
            foundIn(other),
            function(____, each) return isSamePlace(each.place, place) end
        )
    end
    local ____opt_28 = mistake.cure
    local isLocal = (____opt_28 and ____opt_28.text) == "" and (beside and beside.piece) == place.piece and beside.round == place.round
    if not isLocal and ____exports.needsOmission(
        sql,
        variant,
        place,
        branches,
        hasFault
    ) then
        return nil
    end
    local telling = ____exports.tellingBranches(sql, variant, branches, hasFault)
    if #telling > #branches and isOpaque(telling) then
        return nil
    end
    local ____isUnseparated_34 = isUnseparated
    if ____isUnseparated_34 then
        local ____opt_32 = mistake.cure
        ____isUnseparated_34 = (____opt_32 and ____opt_32.isBetween) == true
    end
    local isSeam = ____isUnseparated_34 or isUnseparated and place.piece == (beside and beside.piece) and place.from == beside.from
    return isSeam and separatorFault(found, loop) or __TS__ObjectAssign(
        {},
        faultAt(place, "bad-sql", mistake.message),
        {
            branches = telling,
            edit = editFor(found)
        }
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
--- The mistakes between `<if>`s of which the caller plainly picks one: they all fill one gap, or three start one clause, or of three none has an AND.
local function amongAlternatives(____bindingPattern0, variant, all)
    local template
    template = ____bindingPattern0.template
    local runs = {}
    for ____, found in ipairs(all) do
        do
            local __continue44
            repeat
                local ____branchesApart_42 = branchesApart
                local ____found_place_branch_41 = found.place.branch
                local ____opt_39 = found.beside
                local ____branchesApart_42_result_43 = ____branchesApart_42(____found_place_branch_41, ____opt_39 and ____opt_39.branch)
                local later = ____branchesApart_42_result_43[1][1]
                local earlier = ____branchesApart_42_result_43[2][1]
                local ____temp_47 = later == nil or earlier == nil
                if not ____temp_47 then
                    local ____found_place_round_46 = found.place.round
                    local ____opt_44 = found.beside
                    ____temp_47 = ____found_place_round_46 ~= (____opt_44 and ____opt_44.round)
                end
                if ____temp_47 then
                    __continue44 = true
                    break
                end
                local ____opt_48 = runs[#runs]
                if (____opt_48 and ____opt_48.last) ~= earlier then
                    runs[#runs + 1] = {first = earlier, last = earlier, found = {}}
                end
                runs[#runs].last = later
                local ____runs_index_found_50 = runs[#runs].found
                ____runs_index_found_50[#____runs_index_found_50 + 1] = found
                __continue44 = true
            until true
            if not __continue44 then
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
        local ____string_lower_53 = string.lower
        local ____opt_51 = mistake.cure
        return ____string_lower_53(____opt_51 and ____opt_51.text or "") == "and" and #all > 1 and not __TS__ArraySome(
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
                local ____opt_54 = each.mistake.cure
                return (____opt_54 and ____opt_54.text) ~= "" and (fillsGap(variant, first) or isHabit(first, each))
            end
        )
    end
    return gather(
        runs,
        function(run) return isAlternatives(run) and run.found or ({}) end
    )
end
function ____exports.mistakeFaults(sql, isExcused)
    local seen = {}
    return gather(
        sql.variants,
        function(variant)
            local ____variant_56 = variant
            local eaten = ____variant_56.eaten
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
                    local ____temp_57
                    if isKnown or __TS__ArrayIncludes(excused, found) or isExcused(found) then
                        ____temp_57 = nil
                    else
                        ____temp_57 = mistakeFault(sql, variant, found)
                    end
                    local fault = ____temp_57
                    if fault ~= nil then
                        seen[#seen + 1] = found
                    end
                    return listOf(fault)
                end
            )
        end
    )
end
--- `'#{name}'` loses its quotes, and `'%#{name}%'` becomes a call where the database has one for three strings.
local function unquoting(place, hasConcat)
    local ____place_piece_script_58 = place.piece.script
    local text = ____place_piece_script_58.text
    local ____, ____, quote, before = string.find(
        string.sub(
            text,
            math.max(place.from - 2, 1),
            place.from - 1
        ),
        "(['\"])(%%?)$"
    )
    local ____, last, after = string.find(text, "^(%%?)" .. (quote or "'"), place.to)
    if not place.isLiteral or quote == nil or last == nil then
        return nil
    end
    local span = {from = place.from - 1 - #before, to = last + 1}
    local parts = __TS__ArrayMap(
        __TS__ArrayFilter(
            {
                before,
                slice(text, place),
                after
            },
            function(____, part) return part ~= "" end
        ),
        function(____, part) return part == "%" and "'%'" or part end
    )
    if not matches(
        string.sub(text, span.from - 1, span.from - 1),
        "[%s=(,;]"
    ) then
        return nil
    end
    if #parts == 1 then
        return changeTo(span, parts[1])
    end
    return changeTo(
        span,
        (#parts == 2 or hasConcat) and ("concat(" .. table.concat(parts, ", ")) .. ")" or ("concat(concat('%', " .. parts[2]) .. "), '%')"
    )
end
function ____exports.placeholderFaults(sql, isPrepared, mayBeOracle)
    local faults = gather(
        sql.variants,
        function(variant) return gather(
            isPrepared and variant.reading.hidden or ({}),
            function(span) return __TS__ArrayMap(
                listOf(placeOf(variant, span)),
                function(____, place)
                    local message = ((slice(variant.text, span) .. " stands in an SQL ") .. span.within) .. ", where the driver does not bind it"
                    local fault = faultAt(
                        place,
                        "unbound-placeholder",
                        includes(message, "\n") and "this placeholder stands in an SQL " .. span.within or message
                    )
                    local ____temp_59
                    if span.within == "string" then
                        ____temp_59 = unquoting(
                            place,
                            not mayBeOracle()
                        )
                    else
                        ____temp_59 = nil
                    end
                    return __TS__ObjectAssign({}, fault, {edit = ____temp_59})
                end
            ) end
        ) end
    )
    local first = gather(
        isPrepared and ({}) or sql.variants,
        function(variant) return listOf(variant.reading.placeholder and placeOf(variant, variant.reading.placeholder)) end
    )
    return __TS__ArrayConcat(
        faults,
        __TS__ArrayMap(
            __TS__ArraySlice(first, 0, 1),
            function(____, place) return faultAt(place, "unbound-placeholder", "with statementType STATEMENT, no placeholder is bound") end
        )
    )
end
return ____exports
