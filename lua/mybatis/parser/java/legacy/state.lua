if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____limits = require("mybatis.base.limits")
local MAX_NESTING = ____limits.MAX_NESTING
local ____pacing = require("mybatis.base.pacing")
local breatheDeeply = ____pacing.breatheDeeply
local ____bytes = require("mybatis.parser.bytes")
local BREATH_BYTES = ____bytes.BREATH_BYTES
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local seek = ____lexer.seek
local tokenText = ____lexer.tokenText
--- The indentation of a token that is not the first on its line, and that of the file as a holder of types.
____exports.NO_INDENT = -1
local TAB_WIDTH = 4
local FUEL_PER_BYTE = 16
function ____exports.newParser(text, isWary)
    return {
        lexer = lexerAt(text, 1, isWary),
        file = {
            packageName = "",
            imports = {},
            types = {},
            isBroken = false,
            isTooDeep = false
        },
        isStopped = false,
        depth = 0,
        breatheAt = BREATH_BYTES,
        fuel = FUEL_PER_BYTE * #text,
        memberIndent = 0,
        typeIndent = ____exports.NO_INDENT
    }
end
function ____exports.pace(parser, offset)
    if offset < parser.breatheAt then
        return
    end
    parser.breatheAt = offset + BREATH_BYTES
    breatheDeeply()
end
local function stop(parser)
    parser.isStopped = true
    seek(parser.lexer, #parser.lexer.text + 1)
end
function ____exports.markBroken(parser)
    parser.file.isBroken = true
    if not parser.lexer.isWary then
        stop(parser)
    end
end
function ____exports.markTooDeep(parser)
    parser.file.isTooDeep = true
    stop(parser)
end
--- Goes one level deeper. The caller comes back up whether or not that was allowed.
function ____exports.descend(parser)
    parser.depth = parser.depth + 1
    if parser.depth > MAX_NESTING then
        ____exports.markTooDeep(parser)
    end
    return not parser.isStopped
end
--- Pays for reading a stretch again.
function ____exports.spend(parser, from, to)
    parser.fuel = parser.fuel - (to - from)
    parser.breatheAt = parser.breatheAt - (to - from)
end
--- Moves to the token after the offset, back or forth, unless the pass has stopped.
function ____exports.resumeAt(parser, offset)
    if parser.isStopped then
        return
    end
    if offset < parser.lexer.from then
        ____exports.spend(parser, offset, parser.lexer.to)
    end
    seek(parser.lexer, offset)
end
function ____exports.accept(lexer, symbol)
    if lexer.symbol ~= symbol then
        return false
    end
    advance(lexer)
    return true
end
function ____exports.isWord(lexer, word)
    return lexer.to - lexer.from == #word and lexer.kind == 1 and tokenText(lexer) == word
end
function ____exports.acceptWord(lexer, word)
    if not ____exports.isWord(lexer, word) then
        return false
    end
    advance(lexer)
    return true
end
function ____exports.indentAt(text, offset)
    local width = 0
    for at = offset - 1, 1, -1 do
        local byte = string.byte(text, at)
        if byte == 10 then
            break
        end
        if byte > 32 then
            return ____exports.NO_INDENT
        end
        width = width + (byte == 9 and TAB_WIDTH or 1)
    end
    return width
end
function ____exports.indentOf(lexer)
    return ____exports.indentAt(lexer.text, lexer.from)
end
--- Whether a line, or the text, ends between the token before and this one.
function ____exports.followsLineEnd(lexer)
    for at = lexer.previousTo, lexer.from - 1 do
        if string.byte(lexer.text, at) == 10 then
            return true
        end
    end
    return lexer.kind == 0
end
--- Takes the current token as a member's first. One that shares its line counts as indented like the one before.
function ____exports.noteMemberIndent(parser)
    local indent = ____exports.indentOf(parser.lexer)
    if indent ~= ____exports.NO_INDENT then
        parser.memberIndent = indent
    end
end
return ____exports
