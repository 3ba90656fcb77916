if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____sql = require("mybatis.parser.colours.sql")
local paintOgnl = ____sql.paintOgnl
local paintSql = ____sql.paintSql
function ____exports.startState()
    return {isInSql = false, closer = "", depth = 0}
end
local WITH_SQL = wordSet("select insert update delete sql")
local INSIDE_SQL = wordSet("if choose when otherwise where set trim foreach bind include property selectKey script")
local OF_SQL = wordSet("prefix suffix open close separator")
local function paintValue(text, from, ____bindingPattern0, paint)
    local isInSql
    local attribute
    local tag
    tag = ____bindingPattern0.tag
    attribute = ____bindingPattern0.attribute
    if attribute == nil then
        attribute = ""
    end
    isInSql = ____bindingPattern0.isInSql
    if not isInSql then
        return
    end
    if attribute == "test" or attribute == "collection" or tag == "bind" and attribute == "value" then
        paintOgnl(text, from, paint)
    elseif OF_SQL[attribute] ~= nil then
        paintSql(text, from, "", paint)
    end
end
--- Reads on in the tag that is open, and gives the offset at which it stopped.
local function inTag(text, at, state, paint)
    local ____state_0 = state
    local quote = ____state_0.quote
    local tag = ____state_0.tag
    if tag == nil then
        tag = ""
    end
    if quote ~= nil then
        local ____end = string.find(text, quote, at, true)
        paintValue(
            string.sub(text, 1, (____end or 0) - 1),
            at,
            state,
            paint
        )
        if ____end ~= nil then
            state.quote = nil
        end
        return (____end or #text) + 1
    end
    local found = string.find(text, "[<>\"']", at)
    state.attribute = capture(
        string.sub(text, at, (found or 0) - 1),
        "(%a+)%s*=%s*$"
    ) or state.attribute
    if found == nil then
        return #text + 1
    end
    local sign = string.sub(text, found, found)
    if sign == "\"" or sign == "'" then
        state.quote = sign
    else
        state.tag = nil
        local isEmpty = string.sub(text, found - 1, found - 1) == "/"
        if WITH_SQL[replaced(tag, "^/", "")] ~= nil then
            state.isInSql = not __TS__StringStartsWith(tag, "/") and not isEmpty
        end
    end
    return sign == "<" and found or found + 1
end
--- In SQL, a `<` before any other word is an operator.
local function nextMarkup(text, from, ____bindingPattern0)
    local isInSql
    isInSql = ____bindingPattern0.isInSql
    do
        local at = string.find(text, "<", from, true)
        while at ~= nil do
            local name = capture(text, "^</?(%a+)", at) or ""
            local ____matches_result_2 = matches(
                string.sub(text, at, at + 3),
                "^<![-[]"
            )
            if not ____matches_result_2 then
                local ____isInSql_1
                if isInSql then
                    ____isInSql_1 = INSIDE_SQL[name] ~= nil or WITH_SQL[name] ~= nil
                else
                    ____isInSql_1 = name ~= ""
                end
                ____matches_result_2 = ____isInSql_1
            end
            if ____matches_result_2 then
                return at
            end
            at = string.find(text, "<", at + 1, true)
        end
    end
    return nil
end
local function openMarkup(text, at, state)
    local opener = capture(text, "^<!%-%-", at) or capture(text, "^<!%[CDATA%[", at) or capture(text, "^</?%a+", at) or "<"
    if __TS__StringStartsWith(opener, "<!") then
        state.section = opener == "<!--" and "-->" or "]]>"
    elseif opener ~= "<" then
        state.tag = string.sub(opener, 2)
        if state.closer ~= "\n" then
            state.closer = ""
        end
    end
    return at + #opener
end
--- In code, nothing else colours the tags.
local function paintMarkup(text, from, state, paint, paintsTags)
    if paintsTags == nil then
        paintsTags = false
    end
    do
        local at = from
        while at <= #text do
            do
                local __continue24
                repeat
                    local ____state_3 = state
                    local section = ____state_3.section
                    local tag = ____state_3.tag
                    if tag ~= nil then
                        local start, isInValue = at, state.quote ~= nil
                        at = inTag(text, at, state, paint)
                        if paintsTags and not isInValue then
                            paint("tag", start, at)
                        end
                        __continue24 = true
                        break
                    end
                    local ____temp_4
                    if section == nil then
                        ____temp_4 = nextMarkup(text, at, state)
                    else
                        ____temp_4 = (string.find(text, section, at, true))
                    end
                    local ____end = ____temp_4
                    if state.isInSql and section ~= "-->" then
                        state.closer = paintSql(
                            string.sub(text, 1, (____end or 0) - 1),
                            at,
                            state.closer,
                            paint
                        )
                    end
                    if ____end == nil then
                        return
                    end
                    state.section = nil
                    at = section == nil and openMarkup(text, ____end, state) or ____end + #section
                    if paintsTags then
                        paint("tag", ____end, at)
                    end
                    __continue24 = true
                until true
                if not __continue24 then
                    break
                end
            end
        end
    end
end
____exports.XML = {
    isStart = function(line) return WITH_SQL[capture(line, "^%s*<(%a+)%s") or ""] ~= nil or matches(line, "^%s*<resultMap%s") end,
    comment = {"<!--", "-->"},
    paint = function(line, state, paint)
        paintMarkup(line, 1, state, paint)
        if state.closer == "\n" then
            state.closer = ""
        end
    end
}
local WITH_SQL_IN_CODE = wordSet("Select Insert Update Delete SelectKey")
--- Escapes become as many other bytes, so that offsets hold.
local function unescaped(line)
    local text = string.gsub(
        line,
        "\\(.)",
        function(character) return matches(character, "%a") and "  " or " " .. character end
    )
    return text
end
--- Reads a string from its first byte on, and gives the offset after it.
local function inString(line, at, state, paint)
    local masked = replaced(line, "\\.", "__")
    local ____end, last = string.find(masked, state.isInTextBlock == true and "\"\"\"" or "\"", at, true)
    local body = string.sub(line, 1, (____end or 0) - 1)
    if state.isInSql then
        paintMarkup(
            unescaped(body),
            at,
            state,
            paint,
            true
        )
    end
    if state.closer == "\n" then
        state.closer = ""
    end
    if ____end ~= nil then
        state.isInTextBlock = false
    end
    return (last or #line) + 1
end
local function inCode(line, at, state, paint)
    local found = string.find(line, "[\"@()/]", at)
    if found == nil or capture(line, "^//", found) ~= nil then
        return #line + 1
    end
    local sign = string.sub(line, found, found)
    if sign == "\"" then
        state.isInTextBlock = capture(line, "^\"\"\"", found) ~= nil
        return inString(line, found + (state.isInTextBlock and 3 or 1), state, paint)
    end
    if sign == "/" then
        return found + #(capture(line, "^/%*.-%*/", found) or "/")
    end
    if sign == "@" and WITH_SQL_IN_CODE[replaced(
        capture(line, "^@([%w.]+)%s*%(", found) or "",
        "^.*%.",
        ""
    )] ~= nil then
        local ____temp_5 = {true, "", 0}
        state.isInSql = ____temp_5[1]
        state.closer = ____temp_5[2]
        state.depth = ____temp_5[3]
        state.tag = nil
        state.quote = nil
        state.section = nil
    elseif state.isInSql and sign ~= "@" then
        state.depth = state.depth + (sign == "(" and 1 or -1)
        state.isInSql = state.depth > 0
    end
    return found + 1
end
____exports.CODE = {
    isStart = function(line) return matches(line, "^%s*@%u") end,
    comment = {"/*", "*/"},
    paint = function(line, state, paint)
        if state.isInTextBlock ~= true and matches(line, "^%s*/?%*") then
            return
        end
        do
            local at = 1
            while at <= #line do
                at = state.isInTextBlock == true and inString(line, at, state, paint) or inCode(line, at, state, paint)
            end
        end
    end
}
return ____exports
