if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local walk = ____elements.walk
local CLOSERS = {["'"] = "'", ["\""] = "\"", ["--"] = "\n", ["/*"] = "*/"}
local function endsInStringOrComment(sql)
    local at = string.find(sql, "['\"/-]")
    while at ~= nil do
        local opener = capture(sql, "^['\"]", at) or string.sub(sql, at, at + 1)
        local closer = CLOSERS[opener]
        local last = at
        if closer ~= nil then
            local ____temp_0 = {string.find(sql, closer, at + #opener, true)}
            last = ____temp_0[2]
        end
        if last == nil then
            return true
        end
        at = string.find(sql, "['\"/-]", last + 1)
    end
    return false
end
--- Whether the next brace of the statement's text, after a comment or a tag, is a closing one.
local function isClosedLater(text, element, offset)
    local later = {}
    walk(
        topLevelOf(element),
        function(____bindingPattern0)
            local texts
            texts = ____bindingPattern0.texts
            for ____, span in ipairs(texts) do
                if span.from >= offset then
                    later[#later + 1] = span
                end
            end
        end
    )
    table.sort(
        later,
        function(a, b) return a.from < b.from end
    )
    return capture(
        replaced(
            table.concat(
                __TS__ArrayMap(
                    later,
                    function(____, span) return slice(text, span) end
                ),
                ""
            ),
            "%${[^{}]*}",
            ""
        ),
        "[{}]"
    ) == "}"
end
--- Whether an unclosed token in the text of `element` may be just what its author meant.
function ____exports.mayStayOpen(text, element, token)
    local run = __TS__ArrayFind(
        element.texts,
        function(____, span) return contains(span, token.from) end
    )
    if run == nil or matches(
        slice(text, {from = token.to, to = run.to}),
        "[{}]"
    ) then
        return false
    end
    return endsInStringOrComment(slice(text, {from = run.from, to = token.from})) or isClosedLater(text, element, run.to)
end
return ____exports
