if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____legacy_2Dtags = require("mybatis.parser.xml.legacy-tags")
local nameEnd = ____legacy_2Dtags.nameEnd
function ____exports.newFinder(text)
    return {text = text, found = {}}
end
--- The delimiter's next offset, or the text's end. Offsets must not decrease from call to call.
function ____exports.findNext(finder, delimiter, from)
    local known = finder.found[delimiter]
    if known ~= nil and known >= from then
        return known
    end
    local found = string.find(finder.text, delimiter, from, true)
    local at = found or #finder.text + 1
    finder.found[delimiter] = at
    return at
end
function ____exports.startsWith(text, at, prefix)
    return string.sub(text, at, at + #prefix - 1) == prefix
end
--- Undefined when it is left open. A comment cannot hold another, so a closer past the next opener is not its own.
function ____exports.commentEnd(finder, from)
    local closerAt = ____exports.findNext(finder, "-->", from + 4)
    if closerAt > #finder.text or ____exports.findNext(finder, "<!--", from + 4) + 4 <= closerAt then
        return nil
    end
    return closerAt + 3
end
function ____exports.instructionEnd(finder, from)
    if nameEnd(finder.text, from + 2) == from + 2 then
        return nil
    end
    local closerAt = ____exports.findNext(finder, "?>", from + 2)
    local ____temp_0
    if closerAt > #finder.text then
        ____temp_0 = nil
    else
        ____temp_0 = closerAt + 2
    end
    return ____temp_0
end
--- Where markup that is left open is taken to end: with its line, or at the next `<`.
function ____exports.openMarkupEnd(finder, from)
    return math.min(
        ____exports.findNext(finder, "\n", from + 1),
        ____exports.findNext(finder, "<", from + 1)
    )
end
--- The end of a `<!NAME ...>`, or the next `<` outside its quotes.
-- So a DOCTYPE stops at its internal subset, whose declarations and comments are then passed one by one.
function ____exports.declarationEnd(finder, from)
    local text = finder.text
    local mayQuoteMarkup = ____exports.startsWith(text, from, "<!ENTITY")
    local at = from + 2
    while at <= #text do
        local byte = string.byte(text, at)
        if byte == 62 then
            return at + 1
        end
        if byte == 60 then
            return at
        end
        if byte == 34 or byte == 39 then
            local closerAt = ____exports.findNext(
                finder,
                string.char(byte),
                at + 1
            )
            if closerAt <= #text and (mayQuoteMarkup or closerAt < ____exports.findNext(finder, "<", at)) then
                at = closerAt
            end
        end
        at = at + 1
    end
    return at
end
--- Whether some `&` in the stretch starts no entity or character reference.
function ____exports.holdsBareAmpersand(finder, from, to)
    local text = finder.text
    local at = ____exports.findNext(finder, "&", from)
    while at < to do
        local nameTo = nameEnd(text, at + 1)
        local isEntity = nameTo > at + 1 and string.byte(text, nameTo) == 59
        if not isEntity and (string.find(text, "^&#x?%x+;", at)) == nil then
            return true
        end
        at = ____exports.findNext(finder, "&", at + 1)
    end
    return false
end
return ____exports
