if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local closerOf, balancedEnd, skipGroupWarily, fitsIndentation, byteAt, BYTES_OF_NOTE
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
local ____bytes = require("mybatis.parser.bytes")
local byteClass = ____bytes.byteClass
local nextOfClass = ____bytes.nextOfClass
local ____state = require("mybatis.parser.java.legacy.state")
local accept = ____state.accept
local indentAt = ____state.indentAt
local indentOf = ____state.indentOf
local markBroken = ____state.markBroken
local markTooDeep = ____state.markTooDeep
local NO_INDENT = ____state.NO_INDENT
local pace = ____state.pace
local resumeAt = ____state.resumeAt
local spend = ____state.spend
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local commentEnd = ____lexer.commentEnd
local literalEnd = ____lexer.literalEnd
local seek = ____lexer.seek
function closerOf(opener)
    if opener == 123 then
        return 125
    end
    return opener == 40 and 41 or 93
end
function balancedEnd(parser, from, opener)
    local lexer = parser.lexer
    local text = lexer.text
    local closer = closerOf(opener)
    local depth = 1
    local isOfNote = BYTES_OF_NOTE[opener]
    local at = from + 1
    while at <= #text do
        pace(parser, at)
        at = nextOfClass(text, at, isOfNote)
        local byte = byteAt(text, at)
        if byte == 34 or byte == 39 then
            at = literalEnd(lexer, at, byte)
        elseif byte == 47 then
            at = math.max(
                commentEnd(lexer, at),
                at + 1
            )
        else
            at = at + 1
            if byte == closer then
                depth = depth - 1
            elseif byte == opener then
                depth = depth + 1
            end
            if depth == 0 then
                return at
            end
            if depth > MAX_NESTING then
                markTooDeep(parser)
                return nil
            end
        end
    end
    return nil
end
function skipGroupWarily(parser)
    local lexer = parser.lexer
    local from = lexer.from
    local opener = lexer.symbol
    if parser.fuel > 0 then
        local to = balancedEnd(parser, from, opener)
        if to ~= nil then
            seek(lexer, to)
            if opener ~= 123 or fitsIndentation(parser, to - 1) then
                return
            end
        end
        spend(parser, from, to or #lexer.text)
        if parser.isStopped then
            return
        end
    end
    markBroken(parser)
    seek(lexer, from + 1)
    ____exports.skipIndented(
        parser,
        closerOf(opener),
        parser.fuel <= 0 or opener ~= 123
    )
end
function fitsIndentation(parser, closerAt)
    local ____parser_0 = parser
    local lexer = ____parser_0.lexer
    local memberIndent = ____parser_0.memberIndent
    local typeIndent = ____parser_0.typeIndent
    local closerIndent = indentAt(lexer.text, closerAt)
    if closerIndent == NO_INDENT or closerIndent == memberIndent or memberIndent <= typeIndent then
        return true
    end
    local nextIndent = lexer.kind == 0 and 0 or indentOf(lexer)
    if closerIndent <= typeIndent then
        return nextIndent > typeIndent
    end
    if closerIndent < memberIndent then
        return true
    end
    if nextIndent == NO_INDENT then
        return lexer.kind ~= 1
    end
    return nextIndent < memberIndent or nextIndent == memberIndent and lexer.symbol ~= 125
end
--- Moves past the lines indented deeper than the member, and past a closer that lines up with it.
function ____exports.skipIndented(parser, closer, endsWhenBalanced)
    local lexer = parser.lexer
    local depth = 1
    while lexer.kind ~= 0 do
        pace(parser, lexer.from)
        local symbol = lexer.symbol
        local indent = indentOf(lexer)
        if indent ~= NO_INDENT and indent <= parser.memberIndent then
            if indent < parser.memberIndent or indent <= parser.typeIndent then
                return
            end
            if closer == 41 and string.sub(lexer.text, lexer.from, lexer.to) == "})" then
                advance(lexer)
            end
            accept(lexer, closer)
            return
        end
        advance(lexer)
        if symbol == closer then
            depth = depth - 1
        elseif ____exports.isOpener(symbol) and closerOf(symbol) == closer then
            depth = depth + 1
        end
        if depth == 0 and endsWhenBalanced then
            return
        end
    end
end
function ____exports.isOpener(symbol)
    return symbol == 40 or symbol == 123 or symbol == 91
end
byteAt = string.byte
BYTES_OF_NOTE = {}
BYTES_OF_NOTE[123] = byteClass("[{}\"'/]")
BYTES_OF_NOTE[40] = byteClass("[()\"'/]")
BYTES_OF_NOTE[91] = byteClass("[][\"'/]")
--- Moves past the group that the current token opens.
function ____exports.skipGroup(parser)
    local lexer = parser.lexer
    if lexer.isWary then
        skipGroupWarily(parser)
        return
    end
    local to = balancedEnd(parser, lexer.from, lexer.symbol)
    if to == nil then
        markBroken(parser)
    else
        seek(lexer, to)
    end
end
--- Where the group that the current token opens ends. The lexer stays on that token.
function ____exports.groupEnd(parser)
    local from = parser.lexer.from
    ____exports.skipGroup(parser)
    local to = parser.lexer.previousTo
    resumeAt(parser, from)
    return to
end
return ____exports
