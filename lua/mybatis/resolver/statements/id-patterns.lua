if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local expressionsIn, resultOf, textOfCall, textOfExpression, UNKNOWN, DEEPEST, LONGEST_HELPER
local ____lists = require("mybatis.base.lists")
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local matches = ____text.matches
local replaced = ____text.replaced
local ____expressions = require("mybatis.parser.java.expressions")
local readExpression = ____expressions.readExpression
local ____lexer = require("mybatis.parser.java.lexer")
local advance = ____lexer.advance
local lexerAt = ____lexer.lexerAt
local tokenText = ____lexer.tokenText
local ____values = require("mybatis.parser.java.values")
local unescaped = ____values.unescaped
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local ____classes = require("mybatis.resolver.java.classes")
local contextAt = ____classes.contextAt
local resolveClassName = ____classes.resolveClassName
local ____constants = require("mybatis.resolver.java.constants")
local constantCalled = ____constants.constantCalled
local ____methods = require("mybatis.resolver.statements.methods")
local methodsNamed = ____methods.methodsNamed
function expressionsIn(text, ____bindingPattern0, after)
    local to
    local bodyAt
    bodyAt = ____bindingPattern0.bodyAt
    to = ____bindingPattern0.to
    local expressions = {}
    if bodyAt == nil or to - bodyAt > LONGEST_HELPER then
        return expressions
    end
    local lexer = lexerAt(text, bodyAt)
    while lexer.kind ~= 0 and lexer.from < to do
        local token = lexer.from == bodyAt and lexer.symbol == 61 and "return" or tokenText(lexer)
        if __TS__ArrayIncludes(after, token) then
            expressions[#expressions + 1] = readExpression(lexerAt(text, lexer.to))
        end
        advance(lexer)
    end
    return expressions
end
function resultOf(view, scope, name, given)
    for ____, signature in ipairs(scope.depth < DEEPEST and methodsNamed(view, scope.self, name) or ({})) do
        do
            local __continue7
            repeat
                local source = signature.source
                local method = signature.method
                local parameter = unpack(method.parameters, 1, 1)
                local ____temp_2
                if given == nil then
                    ____temp_2 = parameter ~= nil
                else
                    ____temp_2 = (parameter and parameter.type.name) ~= "String"
                end
                if ____temp_2 then
                    __continue7 = true
                    break
                end
                local argument = parameter and ({name = parameter.name, text = given or ""})
                local inner = {self = scope.self, owner = signature, argument = argument, depth = scope.depth + 1}
                local function isParameter(operand)
                    return (operand and operand.kind) == "name" and operand.name == (parameter and parameter.name)
                end
                for ____, expression in ipairs(expressionsIn(
                    codeOf(source),
                    method,
                    given == nil and ({"return"}) or ({
                        "return",
                        "=",
                        "(",
                        "{",
                        ";"
                    })
                )) do
                    local kind = expression.kind
                    local operands = expression.operands
                    local receiver = expression.receiver
                    local isJoined = kind == "sum" and __TS__ArraySome(
                        operands,
                        function(____, operand) return isParameter(operand) end
                    )
                    local isHandedOn = kind == "call" and isParameter(operands[1]) and (receiver == nil or receiver.name == "this")
                    local ____isHandedOn_7
                    if isHandedOn then
                        ____isHandedOn_7 = resultOf(view, inner, expression.name, given)
                    else
                        ____isHandedOn_7 = (isJoined or given == nil) and textOfExpression(view, inner, expression) or nil
                    end
                    local text = ____isHandedOn_7
                    if text ~= nil then
                        return text
                    end
                end
                __continue7 = true
            until true
            if not __continue7 then
                break
            end
        end
    end
    return nil
end
function textOfCall(view, scope, ____bindingPattern0)
    local operands
    local receiver
    local name
    name = ____bindingPattern0.name
    receiver = ____bindingPattern0.receiver
    operands = ____bindingPattern0.operands
    if name == "getName" or name == "getCanonicalName" or name == "getSimpleName" then
        local written = capture(receiver and receiver.name or "", "^(.+)%.class$")
        local named = unpack(
            (receiver and receiver.name) == "getClass" and ({scope.self}) or (written == nil and ({}) or resolveClassName(view, scope.owner, written)),
            1,
            1
        )
        local ____temp_12
        if named == nil then
            ____temp_12 = nil
        else
            ____temp_12 = name == "getSimpleName" and named.type.name or named.type.binaryName
        end
        return ____temp_12
    end
    if receiver ~= nil and receiver.name ~= "this" then
        return nil
    end
    local ____resultOf_15 = resultOf
    local ____array_14 = __TS__SparseArrayNew(view, scope, name)
    local ____temp_13
    if #operands == 0 then
        ____temp_13 = nil
    else
        ____temp_13 = textOfExpression(view, scope, operands[1])
    end
    __TS__SparseArrayPush(____array_14, ____temp_13)
    return ____resultOf_15(__TS__SparseArraySpread(____array_14))
end
function textOfExpression(view, scope, expression)
    local ____expression_16 = expression
    local kind = ____expression_16.kind
    local name = ____expression_16.name
    local operands = ____expression_16.operands
    if kind == "literal" then
        return unescaped(name)
    end
    if kind == "sum" then
        return table.concat(
            __TS__ArrayMap(
                operands,
                function(____, operand) return textOfExpression(view, scope, operand) end
            ),
            ""
        )
    end
    if kind == "call" then
        return textOfCall(view, scope, expression) or UNKNOWN
    end
    local ____temp_20 = kind == "name"
    if ____temp_20 then
        local ____name_19 = name
        local ____opt_17 = scope.argument
        ____temp_20 = ____name_19 == (____opt_17 and ____opt_17.name)
    end
    if ____temp_20 then
        return scope.argument.text
    end
    local ____temp_21
    if kind == "name" and scope.depth < DEEPEST then
        ____temp_21 = constantCalled(view, scope.owner, name)
    else
        ____temp_21 = nil
    end
    local constant = ____temp_21
    if (constant and constant.field.valueAt) == nil then
        return UNKNOWN
    end
    local value = readExpression(lexerAt(
        codeOf(constant.source),
        constant.field.valueAt
    ))
    return textOfExpression(view, {self = scope.self, owner = constant, depth = scope.depth + 1}, value)
end
UNKNOWN = "*"
DEEPEST = 4
LONGEST_HELPER = 3000
--- As it is written, and then as the DAO's own method that takes it makes it.
function ____exports.idPatternsOf(view, source, ____bindingPattern0)
    local from
    local argument
    argument = ____bindingPattern0.argument
    from = ____bindingPattern0.from
    local ____contextAt_result_24 = contextAt(source, from)
    local ____type = ____contextAt_result_24.type
    if ____type == nil then
        return {}
    end
    local scope = {self = {source = source, type = ____type}, owner = {source = source, type = ____type}, depth = 0}
    local start = argument and argument.from or (string.byte(source.text, from - 1) == 34 and from - 1 or from)
    local written = textOfExpression(
        view,
        scope,
        readExpression(lexerAt(
            codeOf(source),
            start
        ))
    )
    local isOwnCall = argument ~= nil and not matches(
        replaced(
            string.sub(source.text, argument.calleeAt - 6, argument.calleeAt - 1),
            "this%.$",
            ""
        ),
        "%.$"
    )
    local ____isOwnCall_27
    if isOwnCall then
        ____isOwnCall_27 = resultOf(view, scope, argument.callee, written)
    else
        ____isOwnCall_27 = nil
    end
    local helped = ____isOwnCall_27
    return __TS__ArrayMap(
        {
            written,
            unpack(listOf(helped))
        },
        function(____, pattern) return replaced(pattern, "%*+", UNKNOWN) end
    )
end
return ____exports
