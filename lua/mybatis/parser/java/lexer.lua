--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local wordEnd, numberEnd, holdsCommentOpener, opensTextBlock, textBlockEnd, textBlockCloser, looksLikeOpener, byteAt, IS_WORD_BYTE
local ____bytes = require("mybatis.parser.bytes")
local asciiOrBeyond = ____bytes.asciiOrBeyond
local isConflictMarker = ____bytes.isConflictMarker
local lineEnd = ____bytes.lineEnd
local skipBlanks = ____bytes.skipBlanks
local ____marks = require("mybatis.parser.java.marks")
local Mark = ____marks.Mark
local RAW_BYTE = ____marks.RAW_BYTE
function ____exports.advance(lexer)
    local text = lexer.text
    local size = #text
    local at = lexer.to
    lexer.previousTo = at
    while at <= size do
        local byte = byteAt(text, at)
        if byte <= 32 then
            at = skipBlanks(text, at + 1)
        elseif IS_WORD_BYTE[byte] then
            local isNumber = byte >= 48 and byte <= 57
            lexer.kind = isNumber and 2 or 1
            lexer.symbol = 0
            lexer.from = at
            lexer.to = isNumber and numberEnd(text, at) or wordEnd(text, at)
            return
        elseif byte == 34 or byte == 39 then
            lexer.kind = byte == 34 and 3 or 4
            lexer.symbol = 0
            lexer.from = at
            lexer.to = ____exports.literalEnd(lexer, at, byte)
            return
        else
            local skippedTo = at
            if byte == 47 then
                skippedTo = ____exports.commentEnd(lexer, at)
            elseif byteAt(text, at + 1) == byte and isConflictMarker(text, at) then
                lexer.sawFault = true
                skippedTo = lineEnd(text, at)
            end
            if skippedTo == at then
                lexer.kind = 5
                lexer.symbol = byte
                lexer.from = at
                lexer.to = at + 1
                return
            end
            at = skippedTo
        end
    end
    lexer.kind = 0
    lexer.symbol = 0
    lexer.from = size + 1
    lexer.to = size + 1
end
function wordEnd(text, from)
    for at = from + 1, #text do
        if not IS_WORD_BYTE[byteAt(text, at)] then
            return at
        end
    end
    return #text + 1
end
function numberEnd(text, from)
    local to = wordEnd(text, from)
    return byteAt(text, to) == 46 and wordEnd(text, to) or to
end
--- The end of the comment that starts at this slash, or the slash's own offset if none does.
function ____exports.commentEnd(lexer, from)
    local text = lexer.text
    local second = byteAt(text, from + 1)
    if second == 47 then
        return lineEnd(text, from)
    end
    if second ~= 42 then
        return from
    end
    if from < lexer.commentSearchFrom or from + 2 > lexer.commentCloserAt then
        local slashAt = string.find(text, "/", from + 3, true)
        while slashAt ~= nil and byteAt(text, slashAt - 1) ~= 42 do
            slashAt = string.find(text, "/", slashAt + 1, true)
        end
        lexer.commentSearchFrom = from
        lexer.commentCloserAt = slashAt == nil and #text + 1 or slashAt - 1
    end
    local closerAt = lexer.commentCloserAt
    if closerAt <= #text and not (lexer.isWary and holdsCommentOpener(text, from, closerAt)) then
        return closerAt + 2
    end
    lexer.sawFault = true
    local to = lineEnd(text, from)
    while (string.find(text, "^\n[ \t]*%*", to)) ~= nil do
        to = lineEnd(text, to + 1)
    end
    return to
end
function holdsCommentOpener(text, from, closerAt)
    for at = from + 2, closerAt - 2 do
        if byteAt(text, at) == 10 and (string.find(text, "^[ \t]*/%*", at + 1)) ~= nil then
            return true
        end
    end
    return false
end
--- The end of the string, text block or character that starts at this quote.
function ____exports.literalEnd(lexer, from, quote)
    local text = lexer.text
    local size = #text
    if from > 1 and byteAt(text, from - 1) == RAW_BYTE then
        return ((string.find(text, "\"" .. Mark.raw, from + 1, true)) or size) + 1
    end
    if byteAt(text, from + 1) == 34 and opensTextBlock(text, from) then
        return textBlockEnd(lexer, from)
    end
    local misreadEnd = 0
    local at = from + 1
    while at <= size do
        local byte = byteAt(text, at)
        if byte == quote then
            return at + 1
        end
        if byte == 10 or byte == 13 then
            break
        end
        if byte == 92 then
            local escaped = byteAt(text, at + 1)
            if escaped == quote and byteAt(text, at - 1) >= 128 then
                misreadEnd = at + 2
            end
            if escaped == quote or escaped == 92 then
                at = at + 1
            end
        end
        at = at + 1
    end
    if misreadEnd > 0 then
        return misreadEnd
    end
    lexer.sawFault = true
    return at
end
function opensTextBlock(text, offset)
    return byteAt(text, offset + 2) == 34 and (string.find(text, "^\"\"\"[ \t\f]*[\r\n]", offset)) ~= nil
end
function textBlockEnd(lexer, from)
    local text = lexer.text
    if from < lexer.openTextBlocksFrom then
        local closerAt = textBlockCloser(text, from + 3)
        if closerAt == nil then
            lexer.openTextBlocksFrom = from
        elseif not (lexer.isWary and looksLikeOpener(text, closerAt)) then
            return closerAt + 3
        end
    end
    lexer.sawFault = true
    return from + 3
end
function textBlockCloser(text, from)
    local last = #text - 2
    local at = from
    while at <= last do
        local byte = byteAt(text, at)
        if byte == 34 and byteAt(text, at + 1) == byte and byteAt(text, at + 2) == byte then
            return at
        end
        at = at + (byte == 92 and 2 or 1)
    end
    return nil
end
function looksLikeOpener(text, offset)
    if not opensTextBlock(text, offset) then
        return false
    end
    local before = string.sub(
        text,
        math.max(offset - 8, 1),
        offset - 1
    )
    return (string.find(before, "[(={,+] ?$")) ~= nil or before == " return "
end
byteAt = string.byte
IS_WORD_BYTE = asciiOrBeyond("[0-9A-Za-z_$]")
--- A lexer on the first token at or after the offset.
function ____exports.lexerAt(text, offset, isWary)
    if isWary == nil then
        isWary = false
    end
    local lexer = {
        text = text,
        kind = 0,
        from = offset,
        to = offset,
        symbol = 0,
        previousTo = offset,
        sawFault = false,
        isWary = isWary,
        commentSearchFrom = 0,
        commentCloserAt = 0,
        openTextBlocksFrom = #text + 1
    }
    ____exports.advance(lexer)
    return lexer
end
--- Moves to the first token at or after the offset, as if a token ended there.
function ____exports.seek(lexer, offset)
    lexer.to = offset
    ____exports.advance(lexer)
end
function ____exports.tokenText(lexer)
    return string.sub(lexer.text, lexer.from, lexer.to - 1)
end
--- The end of the unbroken run of words and single dots that starts with the current word.
function ____exports.dottedNameEnd(lexer)
    local text = lexer.text
    for at = lexer.to, #text do
        local byte = byteAt(text, at)
        if not IS_WORD_BYTE[byte] and (byte ~= 46 or not IS_WORD_BYTE[byteAt(text, at + 1) or 0]) then
            return at
        end
    end
    return #text + 1
end
--- Keywords start in lower case and most types do not, which saves making a string of them.
function ____exports.mayBeKeyword(lexer)
    return lexer.kind == 1 and byteAt(lexer.text, lexer.from) >= 97
end
return ____exports
