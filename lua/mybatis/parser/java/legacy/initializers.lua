if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local endOfNamesUnlessDeclared, startsMember, MEMBER_KEYWORDS
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____lists = require("mybatis.parser.lists")
local NONE = ____lists.NONE
local ____groups = require("mybatis.parser.java.legacy.groups")
local isOpener = ____groups.isOpener
local skipGroup = ____groups.skipGroup
local ____state = require("mybatis.parser.java.legacy.state")
local accept = ____state.accept
local indentOf = ____state.indentOf
local isWord = ____state.isWord
local NO_INDENT = ____state.NO_INDENT
local pace = ____state.pace
local resumeAt = ____state.resumeAt
local ____types = require("mybatis.parser.java.legacy.types")
local readAnnotations = ____types.readAnnotations
local readDimensions = ____types.readDimensions
local readType = ____types.readType
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local tokenText = ____lexer.tokenText
function endOfNamesUnlessDeclared(parser)
    local lexer = parser.lexer
    local before = lexer.previousTo
    while accept(lexer, 44) and lexer.kind == 1 do
        pace(parser, lexer.from)
        advance(lexer)
        readDimensions(parser)
    end
    local to = (lexer.symbol == 61 or lexer.symbol == 59) and 0 or lexer.from
    resumeAt(parser, before)
    return to
end
function startsMember(parser)
    local lexer = parser.lexer
    if lexer.kind ~= 1 and lexer.symbol ~= 64 or indentOf(lexer) == NO_INDENT then
        return false
    end
    if parser.fuel <= 0 or isWord(lexer, "super") then
        return false
    end
    local before = lexer.previousTo
    readAnnotations(parser, NONE)
    local isDeclaration = MEMBER_KEYWORDS[tokenText(lexer)] ~= nil or readType(parser) ~= nil and lexer.kind == 1 and not isWord(lexer, "instanceof")
    resumeAt(parser, before)
    return isDeclaration
end
MEMBER_KEYWORDS = wordSet("public protected private static final abstract default interface")
--- Stops on the `;`, on the comma before another declarator, or on whatever follows when the `;` is missing.
function ____exports.skipInitializer(parser)
    local lexer = parser.lexer
    local openAngles = 0
    local typeArgumentsTo = 0
    local expectsPattern = false
    while lexer.kind ~= 0 do
        pace(parser, lexer.from)
        local symbol = lexer.symbol
        if symbol == 59 or symbol == 125 then
            return
        end
        if symbol == 44 and lexer.from >= typeArgumentsTo then
            if openAngles <= 0 then
                return
            end
            typeArgumentsTo = endOfNamesUnlessDeclared(parser)
            if typeArgumentsTo == 0 then
                return
            end
        end
        if symbol == 60 then
            openAngles = openAngles + 1
        elseif symbol == 62 and openAngles > 0 then
            openAngles = openAngles - 1
        end
        if not expectsPattern and startsMember(parser) then
            return
        end
        expectsPattern = isWord(lexer, "instanceof") or isWord(lexer, "final")
        if isOpener(symbol) then
            skipGroup(parser)
        else
            advance(lexer)
        end
    end
end
return ____exports
