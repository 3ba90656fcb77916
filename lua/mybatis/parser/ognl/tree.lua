if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local symbolAt, take, takeKind, bracketed, separated, member, classReference, construction, primary, selection, afterDot, operand, takeBinary, conditional, assignment, UNARY, SUBSCRIPTS, DEEPEST, CLOSERS, className, expression, entries
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local wordSet = ____text.wordSet
local ____tokens = require("mybatis.parser.ognl.tokens")
local CONSTANTS = ____tokens.CONSTANTS
local KEYWORDS = ____tokens.KEYWORDS
function symbolAt(____bindingPattern0, ahead)
    if ahead == nil then
        ahead = 0
    end
    local at
    local tokens
    tokens = ____bindingPattern0.tokens
    at = ____bindingPattern0.at
    local token = tokens[at + ahead + 1]
    return (token and token.kind) == "symbol" and token.name or ""
end
function take(reading, symbol)
    local isThere = symbolAt(reading) == symbol
    if isThere then
        reading.at = reading.at + 1
    end
    return isThere
end
function takeKind(reading, kind)
    local isThere = reading.tokens[reading.at + 1].kind == kind
    if isThere then
        reading.at = reading.at + 1
    end
    return isThere
end
function bracketed(reading, opener, inside, mayBeEmpty)
    if mayBeEmpty == nil then
        mayBeEmpty = false
    end
    if not take(reading, opener) then
        return false
    end
    local ____reading_open_2 = reading.open
    ____reading_open_2[#____reading_open_2 + 1] = reading.tokens[reading.at]
    local isEmpty = mayBeEmpty and symbolAt(reading) == CLOSERS[opener]
    if not (isEmpty or inside(reading)) or not take(reading, CLOSERS[opener]) then
        return false
    end
    table.remove(reading.open)
    return true
end
function separated(reading, separator, item)
    repeat
        do
            if not item(reading) then
                return false
            end
        end
    until not take(reading, separator)
    return true
end
function member(reading)
    return takeKind(reading, "word") and (symbolAt(reading) ~= "(" or bracketed(reading, "(", expression, true))
end
function classReference(reading)
    return take(reading, "@") and (symbolAt(reading) == "@" or className(reading)) and take(reading, "@")
end
function construction(reading)
    if not className(reading) then
        return false
    end
    if symbolAt(reading) == "(" then
        return bracketed(reading, "(", expression, true)
    end
    if symbolAt(reading, 1) ~= "]" then
        return bracketed(reading, "[", assignment)
    end
    return bracketed(reading, "[", expression, true) and bracketed(reading, "{", expression, true)
end
function primary(reading)
    local symbol = symbolAt(reading)
    if symbol == "" then
        return takeKind(reading, "literal") or member(reading)
    end
    if symbol == "#this" or symbol == "#root" or SUBSCRIPTS[symbol] ~= nil then
        return take(reading, symbol)
    end
    if symbol == "@" then
        return classReference(reading) and member(reading)
    end
    if CLOSERS[symbol] ~= nil then
        return bracketed(reading, symbol, expression, symbol == "{")
    end
    if symbol == ":" and symbolAt(reading, 1) == "[" then
        return take(reading, ":") and bracketed(reading, "[", expression)
    end
    if symbol == "new" then
        return reading.tokens[reading.at + 1 + 1].kind == "word" and take(reading, "new") and construction(reading)
    end
    if not take(reading, "#") then
        return false
    end
    if takeKind(reading, "word") then
        return true
    end
    return (symbolAt(reading) ~= "@" or classReference(reading)) and bracketed(reading, "{", entries, true)
end
function selection(reading)
    if __TS__ArrayIncludes(
        {"?", "^", "$"},
        symbolAt(reading)
    ) then
        reading.at = reading.at + 1
    end
    return expression(reading)
end
function afterDot(reading)
    local symbol = symbolAt(reading)
    if symbol == "{" then
        return bracketed(reading, symbol, selection)
    end
    local ____temp_4
    if symbol == "(" then
        ____temp_4 = bracketed(reading, symbol, expression)
    else
        ____temp_4 = member(reading)
    end
    return ____temp_4
end
function operand(reading)
    breathe()
    while UNARY[symbolAt(reading)] ~= nil do
        reading.at = reading.at + 1
    end
    if not primary(reading) then
        return false
    end
    do
        while true do
            local symbol = symbolAt(reading)
            if symbol == "[" or symbol == "(" then
                if not bracketed(reading, symbol, expression) then
                    return false
                end
            elseif SUBSCRIPTS[symbol] ~= nil then
                reading.at = reading.at + 1
            elseif not take(reading, ".") then
                return not take(reading, "instanceof") or className(reading)
            elseif not afterDot(reading) then
                return false
            end
        end
    end
end
function takeBinary(reading)
    if symbolAt(reading) == "not" and symbolAt(reading, 1) == "in" then
        reading.at = reading.at + 1
    end
    return ____exports.BINARY[symbolAt(reading)] ~= nil and take(
        reading,
        symbolAt(reading)
    )
end
function conditional(reading)
    local ____reading_5, ____depth_6 = reading, "depth"
    local ____reading_depth_7 = ____reading_5[____depth_6] + 1
    ____reading_5[____depth_6] = ____reading_depth_7
    if ____reading_depth_7 > DEEPEST then
        return false
    end
    repeat
        do
            if not operand(reading) then
                return false
            end
        end
    until not takeBinary(reading)
    if take(reading, "?") and not (conditional(reading) and take(reading, ":") and conditional(reading)) then
        return false
    end
    reading.depth = reading.depth - 1
    return true
end
function assignment(reading)
    return separated(reading, "=", conditional)
end
____exports.BINARY = wordSet("|| or && and | bor ^ xor & band == eq != neq < lt > gt <= lte >= gte in\n  << shl >> shr >>> ushr + - * / %")
UNARY = wordSet("- + ~ ! not")
SUBSCRIPTS = wordSet("[^] [|] [$] [*]")
DEEPEST = 150
CLOSERS = {["("] = ")", ["["] = "]", ["{"] = "}"}
--- The OGNL of MyBatis 3.6 lets a package be called `or` or `in`.
local function classSegment(reading)
    local ____reading_tokens_index_3 = reading.tokens[reading.at + 1]
    local name = ____reading_tokens_index_3.name
    local isThere = KEYWORDS[name] ~= nil or CONSTANTS[name] ~= nil
    if isThere then
        reading.at = reading.at + 1
    end
    return isThere or takeKind(reading, "word")
end
className = function(reading) return separated(reading, ".", classSegment) end
expression = function(reading) return separated(reading, ",", assignment) end
local function entry(reading)
    return assignment(reading) and (not take(reading, ":") or assignment(reading))
end
entries = function(reading) return separated(reading, ",", entry) end
--- Where OGNL stops. Undefined where it reads to the end, or where the nesting is too deep for us to follow.
function ____exports.refusal(tokens)
    local reading = {tokens = tokens, at = 0, open = {}, depth = 0}
    local isAccepted = expression(reading) and tokens[reading.at + 1].kind == "end"
    local ____temp_8
    if isAccepted or reading.depth > DEEPEST then
        ____temp_8 = nil
    else
        ____temp_8 = reading
    end
    return ____temp_8
end
return ____exports
