if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local stretchOf, isBlank, holeFor, seamInTrim, seamed, noteIfEaten, addTrim, addLoop, addBranch, addChoice, addDueConditions, addParts, rendered, DEEPEST_TWICE, FEWEST_TO_RUN_ONCE, WORD_BYTE
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local trimmed = ____text.trimmed
local WORD_BYTES = ____text.WORD_BYTES
local ____bytes = require("mybatis.parser.bytes")
local skipBlanks = ____bytes.skipBlanks
local ____assumptions = require("mybatis.resolver.sql.assumptions")
local assume = ____assumptions.assume
local ____conditions = require("mybatis.resolver.sql.conditions")
local EMPTY = ____conditions.EMPTY
local isFilled = ____conditions.isFilled
local isLongerThan = ____conditions.isLongerThan
local ____pieces = require("mybatis.resolver.sql.pieces")
local holeAt = ____pieces.holeAt
local ____stretches = require("mybatis.resolver.sql.stretches")
local cutEnd = ____stretches.cutEnd
local cutStart = ____stretches.cutStart
local edgeOf = ____stretches.edgeOf
local placeIn = ____stretches.placeIn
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
    local ____hasBlank_0 = hasBlank
    if ____hasBlank_0 == nil then
        ____hasBlank_0 = not (isOperator or last == "_" or first == "_")
    end
    return ____hasBlank_0 and " " or ""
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
    local ____trim_1 = trim
    local element = ____trim_1.element
    local prefix = ____trim_1.prefix
    local suffix = ____trim_1.suffix
    local branch = ____trim_1.branch
    local inner = seamed(
        renderer,
        rendered(renderer, trim.parts),
        true
    )
    cutStart(inner, "blanks")
    cutEnd(inner, "blanks")
    if edgeOf(inner, 1, false) == "" then
        if renderer.pick == nil and string.lower(trimmed(prefix and prefix.text or "")) ~= "where" then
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
            local __continue26
            repeat
                if stretch.text == "" then
                    __continue26 = true
                    break
                end
                stretch.isGlued = isGlued
                isGlued = true
                into[#into + 1] = stretch
                __continue26 = true
            until true
            if not __continue26 then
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
    local ____renderer_4 = renderer
    local assumptions = ____renderer_4.assumptions
    local outer = ____renderer_4.round
    local ____loop_5 = loop
    local collection = ____loop_5.collection
    local branch = ____loop_5.branch
    local open = ____loop_5.open
    local separator = ____loop_5.separator
    local close = ____loop_5.close
    local ____renderer_6 = renderer
    local wanted = ____renderer_6.wanted
    local loopDepth = ____renderer_6.loopDepth
    local pick = ____renderer_6.pick
    local runs = pick ~= nil or not loop.isUnclear and assume(
        assumptions,
        isFilled(collection)
    )
    local isPlain = loop.separator == nil and __TS__ArrayEvery(
        loop.parts,
        function(____, part) return part.kind == "text" and part.isGap == true or startsCondition({part}) end
    )
    local isLarge = loop.branchCount >= FEWEST_TO_RUN_ONCE and (wanted ~= "all" or loopDepth > 0)
    local mayRepeat = pick == nil and loopDepth < DEEPEST_TWICE and (wanted == nil or not isPlain and not isLarge)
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
    if not hasText and pick == nil then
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
function addChoice(renderer, into, choice)
    local ____temp_7 = {renderer, choice}
    local assumptions = ____temp_7[1].assumptions
    local pick = ____temp_7[1].pick
    local branches = ____temp_7[2].branches
    if pick ~= nil then
        local picked = pick(choice)
        if picked ~= nil then
            addBranch(renderer, into, picked)
        end
        return
    end
    for ____, branch in ipairs(branches) do
        do
            local __continue44
            repeat
                local ____branch_test_8 = branch.test
                local condition = ____branch_test_8.condition
                local ____temp_9
                if branch.hasText == true then
                    ____temp_9 = not assume(assumptions, condition)
                else
                    ____temp_9 = assume(assumptions, condition, false)
                end
                if ____temp_9 then
                    __continue44 = true
                    break
                end
                addBranch(renderer, into, branch)
                if branch.hasText == true then
                    return
                end
                break
            until true
            if not __continue44 then
                break
            end
        end
    end
    for ____, branch in ipairs(branches) do
        if branch.hasText == true then
            local ____renderer_omitted_10 = renderer.omitted
            ____renderer_omitted_10[#____renderer_omitted_10 + 1] = branch
        end
    end
end
function addDueConditions(renderer, into, choice, followsCondition)
    local ____renderer_11 = renderer
    local wanted = ____renderer_11.wanted
    local taken = ____renderer_11.taken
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
    local ____hasDue_12
    if hasDue then
        ____hasDue_12 = not mayPileUp or not __TS__ArrayEvery(
            choice.branches,
            function(____, branch) return isSelfContained(branch) end
        )
    else
        ____hasDue_12 = not followsCondition
    end
    if ____hasDue_12 then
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
            local __continue61
            repeat
                breathe()
                local count = #into
                if part.kind == "text" then
                    into[#into + 1] = stretchOf(renderer, part.piece, part.branch)
                    if part.isGap == true then
                        __continue61 = true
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
                __continue61 = true
            until true
            if not __continue61 then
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
--- Given `wanted`, it may be lean, which is quicker. Text that starts with AND or OR fits beside any other such, so the
-- wanted branches of that kind are each there once, whatever their tests, and the others may be left out.
function ____exports.render(template, assumptions, isSince, wanted, pick)
    local renderer = {
        text = "",
        stretches = {},
        taken = {},
        omitted = {},
        assumptions = assumptions,
        isSince = isSince,
        loopDepth = 0,
        isLean = false,
        wanted = wanted,
        pick = pick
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
return ____exports
