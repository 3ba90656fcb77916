if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local wordSet = ____text.wordSet
local BEFORE_TABLES = wordSet("from into join table update exists")
local function startsLineComment(sql, at, ____bindingPattern0)
    local isMySql
    isMySql = ____bindingPattern0.isMySql
    local pair = string.sub(sql, at, at + 1)
    if pair == "--" or pair == "//" then
        return true
    end
    if not __TS__StringStartsWith(pair, "#") or isMySql ~= nil then
        return __TS__StringStartsWith(pair, "#") and isMySql == true
    end
    local before = string.lower(string.sub(
        sql,
        math.max(1, at - 10),
        at - 1
    ))
    return pair == "# " or not matches(pair, "#[>-]") and not (BEFORE_TABLES[capture(before, "(%a+) #?$") or ""] ~= nil)
end
--- The last byte of the comment at `at`, where only one of the statement's fits.
local function commentEnd(sql, at, ____bindingPattern0)
    local comments
    comments = ____bindingPattern0.comments
    local ____end
    for ____, ____value in ipairs(comments) do
        local text = ____value.text
        local next = ____value.next
        local last = at + #text - 1
        local fits = string.sub(sql .. " ", at, last + 1) == text .. " " and string.sub(sql, last + 2, last + 1 + #next) == next
        if fits and ____end ~= nil and ____end ~= last then
            return nil
        end
        if fits then
            ____end = last
        end
    end
    return ____end
end
--- Gives the text from a comment on, where its end cannot be told.
function ____exports.marked(sql, hasBackslashEscapes, context)
    local found = {sql = sql, marks = {}, endsInComment = false}
    local function next(from)
        return (string.find(sql, "[?'\"`/#-]", from))
    end
    do
        local at = next(1)
        while at ~= nil do
            local character, following = string.sub(sql, at, at), string.sub(sql, at + 1, at + 1)
            if startsLineComment(sql, at, context) then
                local ____end = commentEnd(sql, at, context)
                if ____end == nil then
                    return string.sub(sql, at)
                end
                if ____end == #sql then
                    found.endsInComment = true
                else
                    found.sql = (string.sub(found.sql, 1, ____end) .. "\n") .. string.sub(found.sql, ____end + 2)
                end
                at = ____end
            elseif character == "?" then
                if following == "?" then
                    at = at + 1
                else
                    local ____found_marks_0 = found.marks
                    ____found_marks_0[#____found_marks_0 + 1] = at
                end
            elseif character == "/" then
                if following == "*" then
                    at = select(
                        2,
                        string.find(sql, "*/", at + 2, true)
                    ) or #sql
                end
            elseif character ~= "#" and character ~= "-" then
                do
                    at = at + 1
                    while at <= #sql and string.sub(sql, at, at) ~= character do
                        if hasBackslashEscapes and string.sub(sql, at, at) == "\\" then
                            at = at + 1
                        end
                        at = at + 1
                    end
                end
            end
            at = next(at + 1)
        end
    end
    return found
end
return ____exports
