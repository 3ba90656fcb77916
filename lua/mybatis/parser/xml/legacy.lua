if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local elementAt, mayBeCutTag, readMarkup, skipMarkup, readElement, readEndTag, readCdata, openCdataEnd, endText, holdsConflictMarker, push, pop, abandonUpTo, CONDITIONS, CDATA_OPENER
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local breatheDeeply = ____pacing.breatheDeeply
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local wordSet = ____text.wordSet
local ____bytes = require("mybatis.parser.bytes")
local BREATH_BYTES = ____bytes.BREATH_BYTES
local isConflictMarker = ____bytes.isConflictMarker
local lineEnd = ____bytes.lineEnd
local skipBlanks = ____bytes.skipBlanks
local ____lists = require("mybatis.parser.lists")
local appended = ____lists.appended
local ____elements = require("mybatis.parser.xml.elements")
local markDamaged = ____elements.markDamaged
local ____legacy_2Dmarkup = require("mybatis.parser.xml.legacy-markup")
local commentEnd = ____legacy_2Dmarkup.commentEnd
local declarationEnd = ____legacy_2Dmarkup.declarationEnd
local findNext = ____legacy_2Dmarkup.findNext
local holdsBareAmpersand = ____legacy_2Dmarkup.holdsBareAmpersand
local instructionEnd = ____legacy_2Dmarkup.instructionEnd
local newFinder = ____legacy_2Dmarkup.newFinder
local openMarkupEnd = ____legacy_2Dmarkup.openMarkupEnd
local startsWith = ____legacy_2Dmarkup.startsWith
local ____legacy_2Dtags = require("mybatis.parser.xml.legacy-tags")
local nameEnd = ____legacy_2Dtags.nameEnd
local newElement = ____legacy_2Dtags.newElement
local readStartTag = ____legacy_2Dtags.readStartTag
function ____exports.rootOffset(finder)
    local text = finder.text
    local breatheAt = BREATH_BYTES
    local at = findNext(finder, "<", 1)
    while at <= #text do
        if nameEnd(text, at + 1) > at + 1 then
            return at
        end
        local to
        if startsWith(text, at, "<!--") then
            to = commentEnd(finder, at)
        elseif startsWith(text, at, "<!") then
            to = declarationEnd(finder, at)
        elseif startsWith(text, at, "<?") then
            to = instructionEnd(finder, at)
        end
        at = findNext(finder, "<", to or at + 1)
        if at > breatheAt then
            breatheAt = at + BREATH_BYTES
            breatheDeeply()
        end
    end
    return nil
end
function elementAt(text, from, parent)
    local nameTo = nameEnd(text, from + 1)
    return newElement(
        string.sub(text, from + 1, nameTo - 1),
        from,
        nameTo,
        parent
    )
end
function mayBeCutTag(text, from)
    local word = capture(text, "^<%s*(%a*)", from)
    return word == "foreach" or word == "bind" or word == "include" or capture(text, "^<[!?[-]", from) ~= nil
end
function readMarkup(parser, open, from)
    local text = parser.text
    local second = string.byte(text, from + 1)
    local to
    if second == 47 then
        to = readEndTag(parser, open, from)
    elseif second == 33 and startsWith(text, from, CDATA_OPENER) then
        to = readCdata(parser, open, from)
    elseif second == 33 or second == 63 or second == 60 then
        to = skipMarkup(parser, open, from)
    else
        to = readElement(parser, open, from)
    end
    if to == nil then
        open.isBroken = true
        if mayBeCutTag(text, from) then
            markDamaged(open, "content")
        end
        return from + 1
    end
    parser.textFrom = to
    return to
end
function skipMarkup(parser, open, from)
    local text = parser.text
    local to
    if startsWith(text, from, "<!--") then
        to = commentEnd(parser, from)
        if to == nil then
            markDamaged(open, "content")
        end
        if to == nil then
            to = openMarkupEnd(parser, from)
        end
    elseif startsWith(text, from, "<?") then
        to = instructionEnd(parser, from)
    elseif isConflictMarker(text, from) then
        parser.hasConflict = true
        markDamaged(open, "content")
        to = lineEnd(text, from)
    end
    if to ~= nil then
        endText(parser, open, from)
    end
    return to
end
function readElement(parser, open, from)
    local element = elementAt(parser.text, from, open)
    if element.name == "" then
        return nil
    end
    local tag = readStartTag(parser.text, element)
    if tag == 0 then
        return nil
    end
    endText(parser, open, from)
    if holdsBareAmpersand(parser, from, element.contentAt) then
        element.isBroken = true
    end
    local parent = open
    if open ~= parser.root and parser.root.name == "mapper" and ____exports.DECLARATIONS[element.name] ~= nil then
        parent = parser.root
        abandonUpTo(parser, parent, from)
    end
    element.parent = parent
    element.to = element.contentAt
    parent.children = appended(parent.children, element)
    if tag == 1 then
        push(parser, element)
    end
    return element.contentAt
end
function readEndTag(parser, open, from)
    local text = parser.text
    endText(parser, open, from)
    local nameTo = nameEnd(text, from + 2)
    local name = string.sub(text, from + 2, nameTo - 1)
    local closerAt = skipBlanks(text, nameTo)
    local isComplete = string.byte(text, closerAt) == 62
    local to = isComplete and closerAt + 1 or nameTo
    local closed = open
    if name ~= open.name and (parser.openCounts[name] or 0) == 0 then
        closed = nil
    end
    while closed ~= nil and closed.name ~= name do
        closed = closed.parent
    end
    if closed == nil then
        markDamaged(open, (CONDITIONS[name] ~= nil or CONDITIONS[open.name] ~= nil and name ~= "foreach") and "end" or "content")
        return to
    end
    abandonUpTo(parser, closed, from)
    if not isComplete then
        closed.isBroken = true
    end
    pop(parser, closed, to)
    return to
end
function readCdata(parser, open, markupAt)
    endText(parser, open, markupAt)
    local from = markupAt + #CDATA_OPENER
    local closerAt = findNext(parser, "]]>", from)
    local nextOpenerAt = findNext(parser, CDATA_OPENER, from)
    local isOpen = closerAt > #parser.text or nextOpenerAt < closerAt and parser.root.name == "mapper" and openCdataEnd(parser, from) < nextOpenerAt
    local to = isOpen and openCdataEnd(parser, from) or closerAt
    if isOpen then
        markDamaged(open, "content")
    end
    if skipBlanks(parser.text, from) < to then
        open.texts = appended(open.texts, {from = from, to = to, isCdata = true})
    end
    return isOpen and to or to + 3
end
function openCdataEnd(____bindingPattern0, from)
    local text
    text = ____bindingPattern0.text
    for at = from, #text do
        if string.byte(text, at) == 60 then
            local name = string.sub(
                text,
                at + 1,
                nameEnd(text, at + 1) - 1
            )
            if ____exports.DECLARATIONS[name] ~= nil or startsWith(text, at, "</") or startsWith(text, at, CDATA_OPENER) then
                return at
            end
        end
    end
    return #text + 1
end
function endText(parser, open, to)
    local from = parser.textFrom
    if skipBlanks(parser.text, from) >= to then
        return
    end
    open.texts = appended(open.texts, {from = from, to = to, isCdata = false})
    if holdsBareAmpersand(parser, from, to) then
        open.isBroken = true
    end
    if parser.hasConflict and holdsConflictMarker(parser, from, to) then
        markDamaged(open, "content")
    end
end
function holdsConflictMarker(parser, from, to)
    return findNext(parser, "\n=======", from) < to or findNext(parser, "\n>>>>>>>", from) < to
end
function push(parser, element)
    parser.open = element
    parser.depth = parser.depth + 1
    parser.openCounts[element.name] = (parser.openCounts[element.name] or 0) + 1
end
function pop(parser, element, to)
    element.to = to
    parser.open = element.parent
    parser.depth = parser.depth - 1
    parser.openCounts[element.name] = (parser.openCounts[element.name] or 1) - 1
end
function abandonUpTo(parser, ancestor, to)
    while parser.open ~= nil and parser.open ~= ancestor do
        markDamaged(parser.open, "end")
        pop(parser, parser.open, to)
    end
end
--- These stand only directly under `mapper`, so each closes whatever was left open before it.
____exports.DECLARATIONS = wordSet("select insert update delete sql resultMap parameterMap cache cache-ref")
CONDITIONS = wordSet("if when otherwise choose where set trim")
CDATA_OPENER = "<![CDATA["
--- The first element's name. Reads only the prolog.
function ____exports.rootName(text)
    local from = ____exports.rootOffset(newFinder(text))
    local ____temp_0
    if from == nil then
        ____temp_0 = nil
    else
        ____temp_0 = string.sub(
            text,
            from + 1,
            nameEnd(text, from + 1) - 1
        )
    end
    return ____temp_0
end
function ____exports.parseXml(text)
    local finder = newFinder(text)
    local from = ____exports.rootOffset(finder)
    if from == nil then
        return {isTooDeep = false}
    end
    local root = elementAt(text, from, nil)
    local tag = readStartTag(text, root)
    root.to = root.contentAt
    if holdsBareAmpersand(finder, from, root.to) then
        root.isBroken = true
    end
    if tag == 2 then
        return {root = root, isTooDeep = false}
    end
    local parser = {
        text = text,
        found = finder.found,
        root = root,
        open = nil,
        depth = 0,
        openCounts = {},
        textFrom = root.contentAt,
        hasConflict = false
    }
    push(parser, root)
    local at = root.contentAt
    while parser.open ~= nil do
        if parser.depth > MAX_NESTING then
            return {isTooDeep = true}
        end
        local markupAt = string.find(text, "<", at, true)
        if markupAt == nil then
            endText(parser, parser.open, #text + 1)
            abandonUpTo(parser, nil, #text + 1)
        else
            at = readMarkup(parser, parser.open, markupAt)
        end
        breathe()
    end
    return {root = root, isTooDeep = false}
end
return ____exports
