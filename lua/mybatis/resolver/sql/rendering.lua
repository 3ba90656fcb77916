if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local stretchOf, isBlank, holeFor, seamInTrim, seamed, edgeOf, cutStart, cutEnd, placeIn, noteIfEaten, addTrim, addLoop, addBranch, addChoice, addDueConditions, addParts, rendered, DEEPEST_TWICE, FEWEST_TO_RUN_ONCE, WORD_BYTE
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local trimmed = ____text.trimmed
local WORD_BYTES = ____text.WORD_BYTES
local ____bytes = require("mybatis.parser.bytes")
local skipBlanks = ____bytes.skipBlanks
local ____entities = require("mybatis.parser.xml.entities")
local UNKNOWN_TEXT = ____entities.UNKNOWN_TEXT
local ____assumptions = require("mybatis.resolver.sql.assumptions")
local assume = ____assumptions.assume
local noAssumptions = ____assumptions.noAssumptions
local ____conditions = require("mybatis.resolver.sql.conditions")
local EMPTY = ____conditions.EMPTY
local isFilled = ____conditions.isFilled
local isLongerThan = ____conditions.isLongerThan
local ____not = ____conditions["not"]
local ____pieces = require("mybatis.resolver.sql.pieces")
local holeAt = ____pieces.holeAt
local ____template = require("mybatis.resolver.sql.template")
local isSelfContained = ____template.isSelfContained
local startsCondition = ____template.startsCondition
function stretchOf(____bindingPattern0, piece, branch, text)
    if text == nil then
        text = piece.text
    end
    local round
    round = ____bindingPattern0.round
    return {
        text = text,
        piece = piece,
        skipped = 0,
        branch = branch,
        round = round,
        isGlued = piece.isGlued,
        at = 0
    }
end
function isBlank(____bindingPattern0)
    local text
    text = ____bindingPattern0.text
    return skipBlanks(text, 1) > #text
end
function holeFor(renderer, ____bindingPattern0)
    local branch
    local element
    local script
    script = ____bindingPattern0.script
    element = ____bindingPattern0.element
    branch = ____bindingPattern0.branch
    return stretchOf(
        renderer,
        holeAt(script, element),
        branch
    )
end
function seamInTrim(____bindingPattern0, before, after)
    local isSince
    isSince = ____bindingPattern0.isSince
    local last, first = string.sub(before, -1), string.sub(after, 1, 1)
    local isWord = matches(last, WORD_BYTE) and matches(first, WORD_BYTE)
    local isOperator = matches(last .. first, "^[<>=!|:.-][<>=!|:.-]$")
    if not isWord and not isOperator and not __TS__ArrayIncludes(
        {"and", "or"},
        string.lower(trimmed(before))
    ) then
        return " "
    end
    local hasBlank = isSince("blankInTrim")
    return hasBlank == nil and (isOperator and "" or (isWord and UNKNOWN_TEXT or " ")) or (hasBlank and " " or "")
end
function seamed(renderer, stretches, isInTrim)
    local joined = {}
    local last
    for ____, stretch in ipairs(stretches) do
        do
            local __continue8
            repeat
                breathe()
                if stretch.text == "" then
                    __continue8 = true
                    break
                end
                if last ~= nil and stretch.isGlued ~= true and string.byte(last.text, -1) > 32 and string.byte(stretch.text) > 32 then
                    local text = isInTrim and seamInTrim(renderer, last.text, stretch.text) or " "
                    joined[#joined + 1] = __TS__ObjectAssign(
                        {},
                        stretch,
                        {
                            text = text,
                            piece = __TS__ObjectAssign({}, stretch.piece, {isLiteral = false}),
                            isGlued = true
                        }
                    )
                end
                stretch.isGlued = last ~= nil
                joined[#joined + 1] = stretch
                last = stretch
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
    return joined
end
function edgeOf(stretches, length, isEnd)
    local edge = ""
    do
        local index = 0
        while index < #stretches and #edge < length do
            local ____stretches_index_0 = stretches[(isEnd and #stretches - 1 - index or index) + 1]
            local text = ____stretches_index_0.text
            edge = isEnd and string.sub(text, -length) .. edge or edge .. string.sub(text, 1, length)
            index = index + 1
        end
    end
    return string.upper(isEnd and string.sub(edge, -length) or string.sub(edge, 1, length))
end
function cutStart(stretches, count)
    for ____, stretch in ipairs(stretches) do
        local text = stretch.text
        local cut = count == "blanks" and skipBlanks(text, 1) - 1 or math.min(count, #text)
        stretch.text = string.sub(text, cut + 1)
        stretch.skipped = stretch.skipped + cut
        if cut < #text then
            return
        end
        if count ~= "blanks" then
            count = count - cut
        end
    end
end
function cutEnd(stretches, count)
    for index = #stretches - 1, 0, -1 do
        local ____stretches_index_1 = stretches[index + 1]
        local text = ____stretches_index_1.text
        local kept = count == "blanks" and #text or math.max(#text - count, 0)
        while count == "blanks" and kept > 0 and string.byte(text, kept) <= 32 do
            kept = kept - 1
        end
        stretches[index + 1].text = string.sub(text, 1, kept)
        if kept > 0 then
            return
        end
        if count ~= "blanks" then
            count = count - #text
        end
    end
end
function placeIn(____bindingPattern0, from, to)
    local text
    local round
    local branch
    local skipped
    local piece
    piece = ____bindingPattern0.piece
    skipped = ____bindingPattern0.skipped
    branch = ____bindingPattern0.branch
    round = ____bindingPattern0.round
    text = ____bindingPattern0.text
    local start = piece.from + skipped - 1
    local span = piece.isLiteral and ({
        from = start + from,
        to = start + math.min(to, #text + 1)
    }) or piece
    return {
        from = span.from,
        to = span.to,
        piece = piece,
        branch = branch,
        round = round,
        isLiteral = piece.isLiteral and to <= #text + 1
    }
end
function noteIfEaten(renderer, stretches, override, isEnd)
    if not matches(override, ("^" .. WORD_BYTE) .. "+$") then
        return
    end
    local filled = __TS__ArrayFilter(
        stretches,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return text ~= ""
        end
    )
    local stretch = filled[(isEnd and #filled - 1 or 0) + 1]
    local from, last = string.find(stretch.text, isEnd and (("%f" .. WORD_BYTE) .. WORD_BYTE) .. "+$" or ("^" .. WORD_BYTE) .. "+")
    if from == nil or last == nil or last - from < #override then
        return
    end
    if renderer.eaten == nil then
        renderer.eaten = {
            place = placeIn(stretch, from, last + 1),
            override = override,
            word = string.sub(stretch.text, from, last)
        }
    end
end
function addTrim(renderer, into, trim)
    local ____trim_2 = trim
    local element = ____trim_2.element
    local prefix = ____trim_2.prefix
    local suffix = ____trim_2.suffix
    local branch = ____trim_2.branch
    local inner = seamed(
        renderer,
        rendered(renderer, trim.parts),
        true
    )
    cutStart(inner, "blanks")
    cutEnd(inner, "blanks")
    if edgeOf(inner, 1, false) == "" then
        if string.lower(trimmed(prefix and prefix.text or "")) ~= "where" then
            into[#into + 1] = holeFor(renderer, trim)
        end
        return
    end
    local first = __TS__ArrayFind(
        trim.prefixOverrides,
        function(____, each) return edgeOf(inner, #each, false) == each end
    )
    local last = __TS__ArrayFind(
        trim.suffixOverrides,
        function(____, each) return edgeOf(
            inner,
            #trimmed(each),
            true
        ) == trimmed(each) end
    )
    if first ~= nil then
        noteIfEaten(
            renderer,
            inner,
            trimmed(first),
            false
        )
    end
    if last ~= nil then
        noteIfEaten(
            renderer,
            inner,
            trimmed(last),
            true
        )
    end
    if first ~= nil and (element.name ~= "set" or renderer.isSince("firstCommaInSet") ~= false) then
        cutStart(
            inner,
            #trimmed(first)
        )
    end
    if last ~= nil then
        cutEnd(
            inner,
            #trimmed(last)
        )
    end
    if prefix ~= nil then
        into[#into + 1] = stretchOf(renderer, prefix, branch, prefix.text .. " ")
    end
    local isGlued = prefix ~= nil
    for ____, stretch in ipairs(inner) do
        do
            local __continue40
            repeat
                if stretch.text == "" then
                    __continue40 = true
                    break
                end
                stretch.isGlued = isGlued
                isGlued = true
                into[#into + 1] = stretch
                __continue40 = true
            until true
            if not __continue40 then
                break
            end
        end
    end
    if suffix ~= nil then
        into[#into + 1] = __TS__ObjectAssign(
            {},
            stretchOf(renderer, suffix, branch, " " .. suffix.text),
            {skipped = -1}
        )
    end
end
function addLoop(renderer, into, loop)
    local ____renderer_5 = renderer
    local assumptions = ____renderer_5.assumptions
    local outer = ____renderer_5.round
    local ____loop_6 = loop
    local collection = ____loop_6.collection
    local branch = ____loop_6.branch
    local open = ____loop_6.open
    local separator = ____loop_6.separator
    local close = ____loop_6.close
    local runs = not loop.isUnclear and assume(
        assumptions,
        isFilled(collection)
    )
    local ____renderer_7 = renderer
    local wanted = ____renderer_7.wanted
    local loopDepth = ____renderer_7.loopDepth
    local isPlain = loop.separator == nil and __TS__ArrayEvery(
        loop.parts,
        function(____, part) return part.kind == "text" and part.isGap == true or startsCondition({part}) end
    )
    local isLarge = loop.branchCount >= FEWEST_TO_RUN_ONCE and (wanted ~= "all" or loopDepth > 0)
    local mayRepeat = loopDepth < DEEPEST_TWICE and (wanted == nil or not isPlain and not isLarge)
    local count = not runs and 0 or (mayRepeat and assume(
        assumptions,
        isLongerThan(collection, 1)
    ) and 2 or 1)
    if open ~= nil then
        into[#into + 1] = stretchOf(renderer, open, branch)
    end
    local outerIndex = assumptions.facts[loop.index]
    local hasText = false
    if not renderer.isLean then
        renderer.isLean = not mayRepeat and loopDepth < DEEPEST_TWICE
    end
    renderer.loopDepth = renderer.loopDepth + 1
    for number = 0, count - 1 do
        assumptions.facts[loop.index] = number == 0 and EMPTY or tostring(number)
        renderer.round = {loop = loop, outer = outer}
        local stretches = rendered(renderer, loop.parts)
        renderer.round = outer
        local isDue = true
        for ____, stretch in ipairs(stretches) do
            if isDue and not isBlank(stretch) then
                if hasText and separator ~= nil then
                    into[#into + 1] = stretchOf(renderer, separator, branch)
                end
                isDue, hasText = false, true
            end
            into[#into + 1] = stretch
        end
    end
    renderer.loopDepth = renderer.loopDepth - 1
    assumptions.facts[loop.index] = outerIndex
    if not hasText then
        into[#into + 1] = holeFor(renderer, loop)
    end
    if close ~= nil then
        into[#into + 1] = stretchOf(renderer, close, branch)
    end
end
function addBranch(renderer, into, branch)
    renderer.taken[branch] = true
    addParts(renderer, into, branch.parts)
end
function addChoice(renderer, into, ____bindingPattern0)
    local branches
    branches = ____bindingPattern0.branches
    local ____renderer_8 = renderer
    local assumptions = ____renderer_8.assumptions
    for ____, branch in ipairs(branches) do
        do
            local __continue56
            repeat
                local ____branch_test_9 = branch.test
                local condition = ____branch_test_9.condition
                local ____temp_10
                if branch.hasText == true then
                    ____temp_10 = not assume(assumptions, condition)
                else
                    ____temp_10 = assume(assumptions, condition, false)
                end
                if ____temp_10 then
                    __continue56 = true
                    break
                end
                addBranch(renderer, into, branch)
                if branch.hasText == true then
                    return
                end
                break
            until true
            if not __continue56 then
                break
            end
        end
    end
    for ____, branch in ipairs(branches) do
        if branch.hasText == true then
            local ____renderer_omitted_11 = renderer.omitted
            ____renderer_omitted_11[#____renderer_omitted_11 + 1] = branch
        end
    end
end
function addDueConditions(renderer, into, choice, followsCondition)
    local ____renderer_12 = renderer
    local wanted = ____renderer_12.wanted
    local taken = ____renderer_12.taken
    if wanted == nil then
        return false
    end
    local hasDue = false
    for ____, branch in ipairs(choice.branches) do
        if not hasDue then
            hasDue = not (taken[branch] ~= nil) and (wanted == "all" or wanted[branch] ~= nil)
        end
    end
    local mayPileUp = hasDue and (#choice.branches > 1 or wanted ~= "all" and followsCondition)
    local ____hasDue_13
    if hasDue then
        ____hasDue_13 = not mayPileUp or not __TS__ArrayEvery(
            choice.branches,
            function(____, branch) return isSelfContained(branch) end
        )
    else
        ____hasDue_13 = not followsCondition
    end
    if ____hasDue_13 then
        return false
    end
    renderer.isLean = true
    if hasDue then
        for ____, branch in ipairs(choice.branches) do
            addBranch(renderer, into, branch)
        end
    end
    return true
end
function addParts(renderer, into, parts)
    local followsCondition = false
    for ____, part in ipairs(parts) do
        do
            local __continue73
            repeat
                breathe()
                local count = #into
                if part.kind == "text" then
                    into[#into + 1] = stretchOf(renderer, part.piece, part.branch)
                    if part.isGap == true then
                        __continue73 = true
                        break
                    end
                elseif part.kind == "trim" then
                    addTrim(renderer, into, part)
                elseif part.kind == "loop" then
                    addLoop(renderer, into, part)
                elseif part.isCondition ~= true or not addDueConditions(renderer, into, part, followsCondition) then
                    addChoice(renderer, into, part)
                end
                if #into > count then
                    followsCondition = part.kind == "choice" and part.isCondition == true
                end
                __continue73 = true
            until true
            if not __continue73 then
                break
            end
        end
    end
end
function rendered(renderer, parts)
    local stretches = {}
    addParts(renderer, stretches, parts)
    return stretches
end
DEEPEST_TWICE = 2
FEWEST_TO_RUN_ONCE = 8
WORD_BYTE = ("[" .. WORD_BYTES) .. "]"
--- What must hold for a branch to be taken, once its choice is reached.
function ____exports.stepTo(branch)
    local operands = {branch.test.condition}
    for ____, earlier in ipairs(branch.choice.branches) do
        if earlier == branch then
            break
        end
        operands[#operands + 1] = ____not(earlier.test.condition)
    end
    return #operands == 1 and operands[1] or ({kind = "and", operands = operands})
end
function ____exports.wayTo(branch)
    local operands = {}
    do
        local each = branch
        while each ~= nil do
            operands[#operands + 1] = ____exports.stepTo(each)
            each = each.outer
        end
    end
    return {kind = "and", operands = operands}
end
--- Undefined where they cannot all hold.
function ____exports.assuming(____bindingPattern0, conditions)
    local given
    given = ____bindingPattern0.given
    local assumptions = noAssumptions()
    return assume(
        assumptions,
        {
            kind = "and",
            operands = __TS__ArrayConcat({given}, conditions)
        }
    ) and assumptions or nil
end
--- Given `wanted`, it may be lean, which is quicker. Text that starts with AND or OR fits beside any other such, so the
-- wanted branches of that kind are each there once, whatever their tests, and the others may be left out.
function ____exports.render(template, assumptions, isSince, wanted)
    local renderer = {
        text = "",
        stretches = {},
        taken = {},
        omitted = {},
        assumptions = assumptions,
        isSince = isSince,
        loopDepth = 0,
        isLean = false,
        wanted = wanted
    }
    renderer.stretches = seamed(
        renderer,
        rendered(renderer, template.parts),
        false
    )
    local texts = {}
    local at = 1
    for ____, stretch in ipairs(renderer.stretches) do
        texts[#texts + 1] = stretch.text
        stretch.at = at
        at = at + #stretch.text
    end
    renderer.text = table.concat(texts)
    return renderer
end
--- Undefined for the end of the text.
function ____exports.placeOf(____bindingPattern0, ____bindingPattern1)
    local text
    local stretches
    stretches = ____bindingPattern0.stretches
    text = ____bindingPattern0.text
    local to
    local from
    from = ____bindingPattern1.from
    to = ____bindingPattern1.to
    if from > #text then
        return nil
    end
    local low, high = 0, #stretches - 1
    while low < high do
        local middle = math.ceil((low + high) / 2)
        if stretches[middle + 1].at <= from then
            low = middle
        else
            high = middle - 1
        end
    end
    local stretch = stretches[low + 1]
    return placeIn(stretch, from - stretch.at + 1, to - stretch.at + 1)
end
return ____exports
