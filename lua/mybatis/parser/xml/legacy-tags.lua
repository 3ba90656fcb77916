--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local skipStrayWord, endsTag, openingQuoteAfter, readPlainAttribute, addAttribute, readAttribute, closingQuote, followsEquals, openValueEnd, isComparison, byteAt, IS_NAME_START, IS_NAME_BYTE, IS_PLAIN_IN_VALUE
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____bytes = require("mybatis.parser.bytes")
local asciiOrBeyond = ____bytes.asciiOrBeyond
local BREATH_BYTES = ____bytes.BREATH_BYTES
local skipBlanks = ____bytes.skipBlanks
local ____lists = require("mybatis.parser.lists")
local appended = ____lists.appended
local NONE = ____lists.NONE
local ____elements = require("mybatis.parser.xml.elements")
local markDamaged = ____elements.markDamaged
--- The end of the name that starts here, or the same offset if none does.
function ____exports.nameEnd(text, from)
    if not IS_NAME_START[byteAt(text, from) or 0] then
        return from
    end
    for at = from + 1, #text do
        if not IS_NAME_BYTE[byteAt(text, at)] then
            return at
        end
    end
    return #text + 1
end
function skipStrayWord(text, element, from)
    local ____, last = string.find(
        text,
        "^=?[%w_.]*",
        ____exports.nameEnd(text, from)
    )
    if last == nil or last < from then
        return false
    end
    local next = skipBlanks(text, last + 1)
    if not endsTag(text, next) and openingQuoteAfter(text, next) == nil then
        return false
    end
    element.contentAt = last + 1
    return true
end
function endsTag(text, at)
    local byte = byteAt(text, at)
    return byte == 62 or byte == 47 and byteAt(text, at + 1) == 62
end
function openingQuoteAfter(text, from)
    local nameTo = ____exports.nameEnd(text, from)
    if nameTo == from then
        return nil
    end
    local equalsAt = skipBlanks(text, nameTo)
    if byteAt(text, equalsAt) ~= 61 then
        return nil
    end
    local quoteAt = skipBlanks(text, equalsAt + 1)
    local quote = byteAt(text, quoteAt)
    return (quote == 34 or quote == 39) and quoteAt or nil
end
function readPlainAttribute(text, element, nameAt)
    local nameTo = ____exports.nameEnd(text, nameAt)
    if nameTo == nameAt or byteAt(text, nameTo) ~= 61 or byteAt(text, nameTo + 1) ~= 34 then
        return false
    end
    local from = nameTo + 2
    for to = from, #text do
        local byte = byteAt(text, to)
        if not IS_PLAIN_IN_VALUE[byte] then
            if byte ~= 34 then
                return false
            end
            addAttribute(
                text,
                element,
                string.sub(text, nameAt, nameTo - 1),
                from,
                to
            )
            element.contentAt = to + 1
            return true
        end
    end
    return false
end
function addAttribute(text, element, name, from, to)
    element.attributes = appended(
        element.attributes,
        {
            name = name,
            value = string.sub(text, from, to - 1),
            from = from,
            to = to
        }
    )
end
function readAttribute(text, element, nameAt)
    local quoteAt = openingQuoteAfter(text, nameAt)
    if quoteAt == nil then
        return false
    end
    local from = quoteAt + 1
    local to = closingQuote(text, quoteAt, element)
    if to == nil then
        markDamaged(element, "attributes")
        to = openValueEnd(text, from)
        element.contentAt = to
    else
        element.contentAt = to + 1
    end
    addAttribute(
        text,
        element,
        string.sub(
            text,
            nameAt,
            ____exports.nameEnd(text, nameAt) - 1
        ),
        from,
        to
    )
    return true
end
function closingQuote(text, quoteAt, element)
    local quote = byteAt(text, quoteAt)
    local holdsLess = false
    for at = quoteAt + 1, #text do
        local byte = byteAt(text, at)
        if byte == quote then
            if holdsLess then
                element.isBroken = true
            end
            local next = skipBlanks(text, at + 1)
            local isWellFormed = endsTag(text, next) or next > at + 1 and openingQuoteAfter(text, next) ~= nil
            if isWellFormed and not holdsLess then
                return at
            end
            if followsEquals(text, at) then
                return nil
            end
            return (isWellFormed or openValueEnd(text, quoteAt + 1) >= at) and at or nil
        end
        if byte == 60 then
            if byteAt(text, at + 1) == 47 then
                return nil
            end
            holdsLess = true
        end
    end
    return nil
end
function followsEquals(text, offset)
    local at = offset - 1
    while byteAt(text, at) <= 32 do
        at = at - 1
    end
    return byteAt(text, at) == 61
end
function openValueEnd(text, from)
    for at = from, #text do
        local byte = byteAt(text, at)
        if byte == 10 or byte == 13 then
            return at
        end
        if byte == 60 and byteAt(text, at + 1) == 47 then
            return at
        end
        if endsTag(text, at) and not isComparison(text, at) then
            return at
        end
        if byte <= 32 and openingQuoteAfter(text, at + 1) ~= nil then
            return at
        end
    end
    return #text + 1
end
function isComparison(text, at)
    return (string.find(text, "^ > [^%s<]", at - 1)) ~= nil or string.sub(text, at, at + 1) == ">="
end
byteAt = string.byte
IS_NAME_START = asciiOrBeyond("[A-Za-z_:]")
IS_NAME_BYTE = asciiOrBeyond("[0-9A-Za-z_:.-]")
IS_PLAIN_IN_VALUE = asciiOrBeyond("[^\"<=>\r\n]")
function ____exports.newElement(name, from, to, parent)
    return {
        name = name,
        from = from,
        to = to,
        contentAt = to,
        attributes = NONE,
        children = NONE,
        texts = NONE,
        parent = parent
    }
end
--- Reads on from `contentAt`, which the caller has put after the name, and leaves it after the tag.
function ____exports.readStartTag(text, element)
    local breatheAt = element.contentAt + BREATH_BYTES
    while true do
        local at = skipBlanks(text, element.contentAt)
        local byte = byteAt(text, at)
        if byte == 62 then
            element.contentAt = at + 1
            return 1
        end
        if byte == 47 and byteAt(text, at + 1) == 62 then
            element.contentAt = at + 2
            return 2
        end
        if not readPlainAttribute(text, element, at) and not readAttribute(text, element, at) then
            markDamaged(element, "attributes")
            if not skipStrayWord(text, element, at) then
                return element.attributes == NONE and 0 or 1
            end
        end
        if at > breatheAt then
            breatheAt = at + BREATH_BYTES
            breatheDeeply()
        end
    end
end
return ____exports
