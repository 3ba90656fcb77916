if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
local trimmedName = ____text.trimmedName
local ____bytes = require("mybatis.parser.bytes")
local lineEnd = ____bytes.lineEnd
local skipBlanks = ____bytes.skipBlanks
local ____values = require("mybatis.parser.java.values")
local unescaped = ____values.unescaped
local HASH = 35
function ____exports.moveTo(cursor, to)
    for at = cursor.at, to - 1 do
        if string.byte(cursor.text, at) == 10 then
            cursor.lineAt = at + 1
        end
    end
    cursor.at = to
end
--- Moves past white space and comments, and gives whether any text is left.
function ____exports.skipSpace(cursor)
    local at = skipBlanks(cursor.text, cursor.at)
    while string.byte(cursor.text, at) == HASH do
        at = skipBlanks(
            cursor.text,
            lineEnd(cursor.text, at)
        )
    end
    ____exports.moveTo(cursor, at)
    return at <= #cursor.text
end
function ____exports.isBlankAt(text, at)
    return (string.byte(text, at) or 0) <= 32
end
function ____exports.isAtDocumentMarker(____bindingPattern0)
    local lineAt
    local at
    local text
    text = ____bindingPattern0.text
    at = ____bindingPattern0.at
    lineAt = ____bindingPattern0.lineAt
    local start = string.sub(text, at, at + 2)
    return at == lineAt and (start == "---" or start == "...") and ____exports.isBlankAt(text, at + 3)
end
local function folded(written)
    return replaced(written, "%s+", " ")
end
local function singleQuoted(written)
    return replaced(
        folded(written),
        "''",
        "'"
    )
end
local function doubleQuoted(written)
    return unescaped(folded(replaced(written, "\\\r?\n%s*", "")))
end
local function scalarUpTo(cursor, to, decode)
    if decode == nil then
        decode = folded
    end
    local scalar = __TS__ObjectAssign(
        {},
        trimmedName(
            string.sub(cursor.text, cursor.at, to - 1),
            cursor.at
        ),
        {decode = decode}
    )
    ____exports.moveTo(cursor, to)
    return scalar
end
function ____exports.readQuoted(cursor)
    local ____cursor_0 = cursor
    local text = ____cursor_0.text
    local ____string_byte_5 = string.byte
    local ____text_4 = text
    local ____cursor_1, ____at_2 = cursor, "at"
    local ____cursor_at_3 = ____cursor_1[____at_2]
    ____cursor_1[____at_2] = ____cursor_at_3 + 1
    local quote = ____string_byte_5(____text_4, ____cursor_at_3)
    local to = cursor.at
    do
        while to <= #text do
            local byte = string.byte(text, to)
            local ____temp_6
            if quote == 34 then
                ____temp_6 = byte == 92
            else
                ____temp_6 = byte == quote and string.byte(text, to + 1) == quote
            end
            local isEscape = ____temp_6
            if isEscape then
                to = to + 1
            elseif byte == quote then
                break
            end
            to = to + 1
        end
    end
    local scalar = scalarUpTo(cursor, to, quote == 34 and doubleQuoted or singleQuoted)
    cursor.at = cursor.at + 1
    return scalar
end
--- Up to a comment, a `: `, the line's end or, in a flow, its punctuation. A `${}` is never cut.
function ____exports.plainEnd(text, from, isInFlow)
    local placeholders = 0
    for at = from, #text do
        local byte = string.byte(text, at)
        if byte == 10 or byte == HASH and ____exports.isBlankAt(text, at - 1) then
            return at
        end
        if byte == 58 and ____exports.isBlankAt(text, at + 1) and placeholders == 0 then
            return at
        end
        if byte == 123 and string.byte(text, at - 1) == 36 then
            placeholders = placeholders + 1
        elseif byte == 125 and placeholders > 0 then
            placeholders = placeholders - 1
        elseif isInFlow and placeholders == 0 and matches(
            string.char(byte),
            "[,%[%]{}]"
        ) then
            return at
        end
    end
    return #text + 1
end
function ____exports.readPlain(cursor, isInFlow)
    return scalarUpTo(
        cursor,
        ____exports.plainEnd(cursor.text, cursor.at, isInFlow)
    )
end
--- Takes the following lines too, while they are indented more than the key.
function ____exports.readLines(cursor, keyColumn, isBlock)
    local ____cursor_7 = cursor
    local text = ____cursor_7.text
    if isBlock then
        ____exports.moveTo(
            cursor,
            lineEnd(text, cursor.at)
        )
    end
    local next = __TS__ObjectAssign({}, cursor)
    local to = isBlock and cursor.at or ____exports.plainEnd(text, cursor.at, false)
    while string.byte(text, to) == 10 do
        ____exports.moveTo(
            next,
            skipBlanks(text, to)
        )
        if next.at > #text or next.at - next.lineAt <= keyColumn or ____exports.isAtDocumentMarker(next) then
            break
        end
        local ____end = isBlock and lineEnd(text, next.at) or ____exports.plainEnd(text, next.at, false)
        if not isBlock and (____end == next.at or string.byte(text, ____end) == 58) then
            break
        end
        to = ____end
    end
    return scalarUpTo(cursor, to)
end
return ____exports
