if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local isAt, readNew, readChain, readString, readOperand, DEEPEST
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local tokenText = ____lexer.tokenText
local ____values = require("mybatis.parser.java.values")
local endsValue = ____values.endsValue
local readDottedName = ____values.readDottedName
local readLiteral = ____values.readLiteral
local skipToEndOfValue = ____values.skipToEndOfValue
function isAt(lexer, symbol)
    return lexer.symbol == symbol
end
--- From the opening bracket to past the closing one.
function ____exports.readList(lexer, depth)
    if depth == nil then
        depth = 0
    end
    local items = {}
    repeat
        do
            advance(lexer)
            if not endsValue(lexer) then
                items[#items + 1] = ____exports.readExpression(lexer, depth + 1)
            end
        end
    until not isAt(lexer, 44)
    if isAt(lexer, 41) or isAt(lexer, 125) then
        advance(lexer)
    end
    return items
end
function readNew(lexer, depth)
    local ____lexer_0 = lexer
    local from = ____lexer_0.from
    advance(lexer)
    local name = afterLast(
        readDottedName(lexer).name,
        "."
    )
    while not isAt(lexer, 40) and not isAt(lexer, 123) and not endsValue(lexer) do
        advance(lexer)
    end
    local kind = isAt(lexer, 40) and "new" or "array"
    local operands = endsValue(lexer) and ({}) or ____exports.readList(lexer, depth)
    return {
        kind = kind,
        name = name,
        operands = operands,
        from = from,
        to = lexer.previousTo
    }
end
function readChain(lexer, receiver, depth)
    local ____readDottedName_result_1 = readDottedName(lexer)
    local name = ____readDottedName_result_1.name
    local from = ____readDottedName_result_1.from
    local to = ____readDottedName_result_1.to
    if not isAt(lexer, 40) then
        return {
            kind = receiver == nil and "name" or "other",
            name = name,
            operands = {},
            from = from,
            to = to
        }
    end
    local qualifier = beforeLast(name, ".")
    if receiver == nil then
        local ____temp_2
        if qualifier == "" then
            ____temp_2 = nil
        else
            ____temp_2 = {
                kind = "name",
                name = qualifier,
                operands = {},
                from = from,
                to = from + #qualifier
            }
        end
        receiver = ____temp_2
    end
    local operands = ____exports.readList(lexer, depth)
    return {
        kind = "call",
        name = afterLast(name, "."),
        receiver = receiver,
        operands = operands,
        from = receiver and receiver.from or from,
        to = lexer.previousTo
    }
end
function readString(lexer)
    local ____lexer_5 = lexer
    local from = ____lexer_5.from
    local to = ____lexer_5.to
    local operands = __TS__ArrayMap(
        readLiteral(lexer),
        function(____, part) return __TS__ObjectAssign({}, part, {operands = {}}) end
    )
    return #operands == 1 and operands[1] or ({
        kind = "sum",
        name = "",
        operands = operands,
        from = from,
        to = to
    })
end
function readOperand(lexer, depth)
    local operand
    local ____lexer_6 = lexer
    local from = ____lexer_6.from
    if lexer.kind == 3 then
        operand = readString(lexer)
    elseif isAt(lexer, 123) then
        operand = {
            kind = "array",
            name = "",
            operands = ____exports.readList(lexer, depth),
            from = from,
            to = lexer.previousTo
        }
    elseif lexer.kind ~= 1 then
        return nil
    else
        operand = tokenText(lexer) == "new" and readNew(lexer, depth) or readChain(lexer, nil, depth)
    end
    do
        local links = 0
        while isAt(lexer, 46) and links < DEEPEST do
            advance(lexer)
            operand = readChain(lexer, operand, depth)
            links = links + 1
        end
    end
    return operand
end
--- Stops at the comma, semicolon or bracket that ends it.
function ____exports.readExpression(lexer, depth)
    if depth == nil then
        depth = 0
    end
    local ____lexer_7 = lexer
    local from = ____lexer_7.from
    local operands = {}
    local ____temp_8
    if depth < DEEPEST then
        ____temp_8 = readOperand(lexer, depth)
    else
        ____temp_8 = nil
    end
    do
        local operand = ____temp_8
        while operand ~= nil do
            operands[#operands + 1] = operand
            if endsValue(lexer) then
                return #operands == 1 and operand or ({
                    kind = "sum",
                    name = "",
                    operands = operands,
                    from = from,
                    to = operand.to
                })
            end
            if not isAt(lexer, 43) then
                break
            end
            advance(lexer)
            operand = readOperand(lexer, depth)
        end
    end
    skipToEndOfValue(lexer, math.huge)
    return {
        kind = "other",
        name = "",
        operands = {},
        from = from,
        to = lexer.previousTo
    }
end
DEEPEST = 30
function ____exports.partOf(____bindingPattern0)
    local to
    local from
    local name
    local kind
    kind = ____bindingPattern0.kind
    name = ____bindingPattern0.name
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {kind = kind == "literal" and "literal" or "name", name = name, from = from, to = to}
end
return ____exports
