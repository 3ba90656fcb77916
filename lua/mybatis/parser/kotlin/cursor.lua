if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local wordSet = ____text.wordSet
local ____bytes = require("mybatis.parser.bytes")
local skipBlanks = ____bytes.skipBlanks
local ____lexer = require("mybatis.parser.kotlin.lexer")
local isWordAt = ____lexer.isWordAt
local next = ____lexer.next
local passGroup = ____lexer.passGroup
local wordAt = ____lexer.wordAt
____exports.MODIFIERS = wordSet("public private protected internal open abstract final override sealed data enum annotation\n  inner value inline companion const lateinit suspend operator infix tailrec external expect actual vararg noinline\n  crossinline reified")
local MAY_BE_OPERAND = wordSet("object fun value data")
local KEYWORDS = wordSet("class interface object fun val var typealias")
function ____exports.isAt(____bindingPattern0, symbol)
    local lexer
    lexer = ____bindingPattern0.lexer
    return lexer.symbol == symbol
end
function ____exports.accept(____bindingPattern0, symbol)
    local lexer
    lexer = ____bindingPattern0.lexer
    local isThere = lexer.symbol == symbol
    if isThere then
        next(lexer)
    end
    return isThere
end
function ____exports.acceptWord(____bindingPattern0, word)
    local lexer
    lexer = ____bindingPattern0.lexer
    local isThere = lexer.to - lexer.from == #word and wordAt(lexer) == word
    if isThere then
        next(lexer)
    end
    return isThere
end
--- A soft keyword is one only where a declaration goes on after it.
function ____exports.isAtModifier(____bindingPattern0)
    local lexer
    lexer = ____bindingPattern0.lexer
    if not (____exports.MODIFIERS[wordAt(lexer)] ~= nil) then
        return false
    end
    local at = skipBlanks(lexer.text, lexer.to)
    local byte = string.byte(lexer.text, at)
    return at > lexer.to and (isWordAt(lexer.text, at) or byte == 64 or byte == 47)
end
function ____exports.isAtAccessor(____bindingPattern0)
    local lexer
    lexer = ____bindingPattern0.lexer
    local word = wordAt(lexer)
    return (word == "get" or word == "set") and (capture(lexer.text, "^[ \t]*([(;}\r\n/]?)", lexer.to) ~= "" or lexer.to > #lexer.text)
end
local function startsDeclaration(parser)
    local ____parser_0 = parser
    local lexer = ____parser_0.lexer
    local word = wordAt(lexer)
    local isBlock = (word == "init" or word == "constructor") and capture(lexer.text, "^%s*[({]", lexer.to) ~= nil
    return lexer.symbol == 64 or KEYWORDS[word] ~= nil or isBlock or ____exports.isAtModifier(parser)
end
--- Whether a broken declaration must end before the current token.
function ____exports.isCutOff(parser)
    local ____parser_1 = parser
    local lexer = ____parser_1.lexer
    local isWary = ____parser_1.isWary
    if lexer.kind == 0 then
        return true
    end
    if not isWary or lexer.lineFrom == 0 then
        return false
    end
    local indentation = lexer.from - lexer.lineFrom
    local ____temp_2
    if lexer.symbol == 125 then
        ____temp_2 = indentation < parser.indentation
    else
        ____temp_2 = indentation <= parser.indentation and startsDeclaration(parser)
    end
    return ____temp_2
end
local function depthChange(symbol)
    if symbol == 123 or symbol == 40 or symbol == 91 then
        return 1
    end
    return (symbol == 125 or symbol == 41 or symbol == 93) and -1 or 0
end
--- From an opening bracket to past its closer.
function ____exports.skipGroup(parser)
    local ____parser_3 = parser
    local lexer = ____parser_3.lexer
    if not parser.isWary then
        if not passGroup(lexer) then
            parser.file.isBroken = true
        end
        return
    end
    local isBlock = lexer.symbol == 123
    local depth, braces = 0, 0
    repeat
        do
            local ____lexer_4 = lexer
            local symbol = ____lexer_4.symbol
            if symbol ~= 0 then
                depth = depth + depthChange(symbol)
                braces = braces + (symbol == 123 and 1 or (symbol == 125 and -1 or 0))
                if symbol == 123 then
                    breathe()
                end
            end
            if braces < 0 then
                break
            end
            next(lexer)
        end
    until not ((isBlock and braces or depth) > 0 and not ____exports.isCutOff(parser))
    if depth ~= 0 or braces ~= 0 then
        parser.file.isBroken = true
    end
end
--- In a list it ends at a comma. Else only another declaration can follow it.
function ____exports.skipExpression(parser, isInList)
    local ____parser_5 = parser
    local lexer = ____parser_5.lexer
    local isOperandDue, angles = true, 0
    while not ____exports.isCutOff(parser) do
        local ____lexer_6 = lexer
        local symbol = ____lexer_6.symbol
        if depthChange(symbol) < 0 or symbol == 59 or isInList and symbol == 44 and angles == 0 then
            return
        end
        if not isInList and not isOperandDue and lexer.from > lexer.previousTo and (startsDeclaration(parser) or ____exports.isAtAccessor(parser)) then
            local isExpression = lexer.lineFrom == 0 and MAY_BE_OPERAND[wordAt(lexer)] ~= nil
            if not isExpression then
                return
            end
        end
        local isOpenAngle = symbol == 60 and (string.find(lexer.text, "^<[%u*]", lexer.from)) ~= nil
        angles = math.max(0, angles + (isOpenAngle and 1 or (symbol == 62 and -1 or 0)))
        isOperandDue = symbol == 61 or symbol == 46 or symbol == 58
        if depthChange(symbol) > 0 then
            ____exports.skipGroup(parser)
        else
            next(lexer)
        end
    end
end
return ____exports
