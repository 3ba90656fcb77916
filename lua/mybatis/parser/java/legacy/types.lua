if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local skipAnnotations, isEllipsis, readTypeArguments, readWildcard, KEYWORDS, PRIMITIVES
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____lists = require("mybatis.parser.lists")
local appended = ____lists.appended
local NONE = ____lists.NONE
local ____groups = require("mybatis.parser.java.legacy.groups")
local skipGroup = ____groups.skipGroup
local ____state = require("mybatis.parser.java.legacy.state")
local accept = ____state.accept
local acceptWord = ____state.acceptWord
local descend = ____state.descend
local followsLineEnd = ____state.followsLineEnd
local isWord = ____state.isWord
local pace = ____state.pace
local resumeAt = ____state.resumeAt
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local tokenText = ____lexer.tokenText
function ____exports.readName(lexer)
    if lexer.kind ~= 1 then
        return nil
    end
    local name = tokenText(lexer)
    if KEYWORDS[name] ~= nil or PRIMITIVES[name] ~= nil then
        return nil
    end
    advance(lexer)
    return name
end
--- Reads from just after the `@`.
function ____exports.readAnnotation(parser)
    local lexer = parser.lexer
    local from = lexer.previousTo - 1
    if lexer.isWary and followsLineEnd(lexer) then
        return nil
    end
    local name = ____exports.readName(lexer)
    while name ~= nil and accept(lexer, 46) do
        name = ____exports.readName(lexer)
    end
    if name == nil then
        return nil
    end
    if lexer.symbol ~= 40 then
        return {name = name, from = from, to = lexer.previousTo}
    end
    local argumentsAt = lexer.from
    skipGroup(parser)
    return {name = name, from = from, to = lexer.previousTo, argumentsAt = argumentsAt}
end
function ____exports.readAnnotations(parser, earlier)
    local annotations = earlier
    while accept(parser.lexer, 64) do
        pace(parser, parser.lexer.from)
        local annotation = ____exports.readAnnotation(parser)
        if annotation ~= nil then
            annotations = appended(annotations, annotation)
        end
    end
    return annotations
end
function skipAnnotations(parser)
    if parser.lexer.symbol == 64 then
        ____exports.readAnnotations(parser, NONE)
    end
end
function isEllipsis(lexer)
    return lexer.symbol == 46 and string.byte(lexer.text, lexer.to) == 46
end
--- Counts the `[]` and `...` that come next.
function ____exports.readDimensions(parser)
    local lexer = parser.lexer
    local dimensions = 0
    while lexer.symbol == 91 or lexer.symbol == 64 or lexer.symbol == 46 do
        pace(parser, lexer.from)
        local before = lexer.previousTo
        skipAnnotations(parser)
        if isEllipsis(lexer) then
            resumeAt(parser, lexer.from + 3)
        elseif not accept(lexer, 91) or not accept(lexer, 93) then
            resumeAt(parser, before)
            break
        end
        dimensions = dimensions + 1
    end
    return dimensions
end
function ____exports.readType(parser)
    local lexer = parser.lexer
    skipAnnotations(parser)
    if lexer.kind ~= 1 then
        return nil
    end
    local name = tokenText(lexer)
    if KEYWORDS[name] ~= nil then
        return nil
    end
    local ____type = {
        name = name,
        from = lexer.from,
        to = lexer.to,
        typeArguments = NONE,
        dimensions = 0
    }
    advance(lexer)
    if lexer.symbol == 0 then
        return ____type
    end
    local segments
    while true do
        if lexer.symbol == 60 then
            local ____descend_result_0
            if descend(parser) then
                ____descend_result_0 = readTypeArguments(parser)
            else
                ____descend_result_0 = nil
            end
            local typeArguments = ____descend_result_0
            parser.depth = parser.depth - 1
            if typeArguments == nil then
                return nil
            end
            ____type.typeArguments = typeArguments
        end
        if lexer.symbol ~= 46 or isEllipsis(lexer) then
            break
        end
        pace(parser, lexer.from)
        advance(lexer)
        skipAnnotations(parser)
        local segment = ____exports.readName(lexer)
        if segment == nil then
            return nil
        end
        if segments == nil then
            segments = {name}
        end
        segments[#segments + 1] = segment
    end
    if segments ~= nil then
        ____type.name = table.concat(segments, ".")
    end
    ____type.to = lexer.previousTo
    ____type.dimensions = ____exports.readDimensions(parser)
    return ____type
end
function readTypeArguments(parser)
    local lexer = parser.lexer
    local typeArguments = NONE
    repeat
        do
            pace(parser, lexer.from)
            advance(lexer)
            skipAnnotations(parser)
            local ____temp_1
            if lexer.symbol == 63 then
                ____temp_1 = readWildcard(parser)
            else
                ____temp_1 = ____exports.readType(parser)
            end
            local argument = ____temp_1
            if argument == nil then
                return nil
            end
            typeArguments = appended(typeArguments, argument)
        end
    until not (lexer.symbol == 44)
    return accept(lexer, 62) and typeArguments or nil
end
function readWildcard(parser)
    local lexer = parser.lexer
    local from = lexer.from
    advance(lexer)
    if acceptWord(lexer, "extends") then
        return ____exports.readType(parser)
    end
    if acceptWord(lexer, "super") and ____exports.readType(parser) == nil then
        return nil
    end
    return {
        name = "?",
        from = from,
        to = from + 1,
        typeArguments = NONE,
        dimensions = 0
    }
end
KEYWORDS = wordSet("abstract class default extends final implements import instanceof interface native new\n  package private protected public return static synchronized throw throws transient volatile")
PRIMITIVES = wordSet("boolean byte char double float int long short void")
function ____exports.isReserved(word)
    return KEYWORDS[word] ~= nil
end
--- Reads the types that follow the current token, as after `implements`, into the list.
function ____exports.readTypeList(parser, separator, types)
    repeat
        do
            pace(parser, parser.lexer.from)
            advance(parser.lexer)
            local ____type = ____exports.readType(parser)
            if ____type == nil then
                return false
            end
            types[#types + 1] = ____type
        end
    until not (parser.lexer.symbol == separator)
    return true
end
function ____exports.readTypeParameters(parser)
    local lexer = parser.lexer
    if not accept(lexer, 60) then
        return NONE
    end
    local typeParameters = {}
    repeat
        do
            pace(parser, lexer.from)
            skipAnnotations(parser)
            local name = ____exports.readName(lexer)
            local bounds = {}
            if name == nil then
                return nil
            end
            if isWord(lexer, "extends") and not ____exports.readTypeList(parser, 38, bounds) then
                return nil
            end
            typeParameters[#typeParameters + 1] = {name = name, bound = bounds[1]}
        end
    until not accept(lexer, 44)
    return accept(lexer, 62) and typeParameters or nil
end
return ____exports
