if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____groups = require("mybatis.parser.java.legacy.groups")
local skipGroup = ____groups.skipGroup
local ____state = require("mybatis.parser.java.legacy.state")
local accept = ____state.accept
local ____types = require("mybatis.parser.java.legacy.types")
local isReserved = ____types.isReserved
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local seek = ____lexer.seek
local tokenText = ____lexer.tokenText
local function acceptAnyWord(lexer)
    if lexer.kind ~= 1 then
        return false
    end
    advance(lexer)
    return true
end
--- Passes `(A a, B<C> b)`.
local function acceptParameters(lexer)
    advance(lexer)
    if accept(lexer, 41) then
        return true
    end
    repeat
        do
            if not acceptAnyWord(lexer) then
                return false
            end
            if accept(lexer, 60) and not (acceptAnyWord(lexer) and accept(lexer, 62)) then
                return false
            end
            if not acceptAnyWord(lexer) then
                return false
            end
        end
    until not accept(lexer, 44)
    return accept(lexer, 41)
end
--- Passes `(A a)`, and gives `A`.
local function loneParameterType(lexer)
    advance(lexer)
    local ____type = tokenText(lexer)
    return acceptAnyWord(lexer) and acceptAnyWord(lexer) and accept(lexer, 41) and ____type or nil
end
local function skim(parser, held)
    local lexer = parser.lexer
    local ____type = tokenText(lexer)
    if isReserved(____type) or not acceptAnyWord(lexer) then
        return false
    end
    local isSetter = string.sub(lexer.text, lexer.from, lexer.from + 2) == "set"
    if not acceptAnyWord(lexer) then
        return false
    end
    if not accept(lexer, 59) then
        if lexer.symbol ~= 40 then
            return false
        end
        local ____isSetter_0
        if isSetter then
            ____isSetter_0 = loneParameterType(lexer)
        else
            ____isSetter_0 = acceptParameters(lexer) and ____type or nil
        end
        local taken = ____isSetter_0
        if taken == nil or lexer.symbol ~= 123 then
            return false
        end
        held[taken] = true
        skipGroup(parser)
    end
    held[____type] = true
    return true
end
--- Starts after the modifiers, and stays there where the member is of another shape.
function ____exports.skimMember(parser, held)
    local before = parser.lexer.previousTo
    if skim(parser, held) then
        return true
    end
    seek(parser.lexer, before)
    return false
end
return ____exports
