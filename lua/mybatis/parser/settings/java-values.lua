if jit and not package.loaded["mybatis.headless"] then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local valueOf, approximately, onlyParts, variableCalled, evaluateName, evaluateCall, PASSES_ARGUMENT, JOINS_ARGUMENTS, PASSES_RECEIVER, READS_PROPERTY, PREFIX_OF_PROPERTIES
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____expressions = require("mybatis.parser.java.expressions")
local partOf = ____expressions.partOf
local ____values = require("mybatis.parser.java.values")
local annotationValue = ____values.annotationValue
function valueOf(____bindingPattern0, pieces)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local parts = gather(
        pieces,
        function(piece) return type(piece) == "string" and ({{kind = "literal", name = piece, from = from, to = to}}) or piece end
    )
    return {from = from, to = to, parts = parts}
end
function approximately(evaluation, expressions)
    evaluation.isApproximate = true
    return gather(
        expressions,
        function(each) return ____exports.evaluate(evaluation, each) end
    )
end
function onlyParts(evaluation, expression)
    local values = ____exports.evaluate(evaluation, expression)
    return #values == 1 and values[1].parts or valueOf(expression, {"${?}"}).parts
end
function variableCalled(____bindingPattern0, written)
    local variables
    variables = ____bindingPattern0.variables
    return __TS__ArrayFind(
        variables,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == replaced(written, "^this%.", "")
        end
    )
end
function evaluateName(evaluation, expression)
    local assigned = evaluation.assignments[expression.name]
    if assigned ~= nil then
        return #assigned == 1 and ____exports.evaluate(evaluation, assigned[1]) or approximately(
            evaluation,
            __TS__ArraySlice(assigned, 0, 1)
        )
    end
    local variable = variableCalled(evaluation, expression.name)
    local injected = variable and annotationValue(evaluation.text, variable, "Value")
    if injected ~= nil then
        return {__TS__ObjectAssign({}, injected, {from = expression.from, to = expression.to})}
    end
    local isConstant = variable == nil or variable.isFinal ~= nil and variable.valueAt ~= nil
    return isConstant and ({valueOf(
        expression,
        {{partOf(expression)}}
    )}) or approximately(evaluation, {})
end
function evaluateCall(evaluation, call)
    local ____call_0 = call
    local name = ____call_0.name
    local receiver = ____call_0.receiver
    local operands = ____call_0.operands
    if PASSES_ARGUMENT[name] ~= nil and #operands == 1 then
        return ____exports.evaluate(evaluation, operands[1])
    end
    if JOINS_ARGUMENTS[((receiver and receiver.name or "") .. ".") .. name] ~= nil then
        return gather(
            operands,
            function(each) return ____exports.evaluate(evaluation, each) end
        )
    end
    if PASSES_RECEIVER[name] ~= nil and receiver ~= nil and receiver.name ~= "StringUtils" then
        return ____exports.evaluate(evaluation, receiver)
    end
    if READS_PROPERTY[name] ~= nil and #operands > 0 then
        local ____opt_3 = operands[2]
        local fallback = (____opt_3 and ____opt_3.kind) == "literal" and ":" .. operands[2].name or ""
        return {valueOf(
            call,
            {
                "${",
                onlyParts(evaluation, operands[1]),
                fallback .. "}"
            }
        )}
    end
    local ____temp_7
    if (receiver and receiver.kind) == "name" then
        ____temp_7 = variableCalled(evaluation, receiver.name)
    else
        ____temp_7 = nil
    end
    local holder = ____temp_7
    local prefix = PREFIX_OF_PROPERTIES[afterLast(holder and holder.type.name or "", ".")]
    local property = capture(name, "^get(.+)") or capture(name, "^resolve(.+)")
    if prefix ~= nil and property ~= nil then
        return {valueOf(call, {((("${" .. prefix) .. ".") .. property) .. "}"})}
    end
    return approximately(
        evaluation,
        __TS__ArraySlice(operands, 0, 1)
    )
end
function ____exports.evaluate(evaluation, expression)
    local ____expression_10 = expression
    local kind = ____expression_10.kind
    local name = ____expression_10.name
    local operands = ____expression_10.operands
    local ____evaluation_11, ____fuel_12 = evaluation, "fuel"
    local ____evaluation_fuel_13 = ____evaluation_11[____fuel_12] - 1
    ____evaluation_11[____fuel_12] = ____evaluation_fuel_13
    if ____evaluation_fuel_13 < 0 then
        return approximately(evaluation, {})
    end
    if kind == "literal" then
        return {valueOf(
            expression,
            {{partOf(expression)}}
        )}
    end
    if kind == "name" then
        return evaluateName(evaluation, expression)
    end
    local isCreated = kind == "new" or kind == "call" and matches(name, "^%u")
    if kind == "call" and not isCreated then
        return evaluateCall(evaluation, expression)
    end
    if kind == "array" then
        return gather(
            operands,
            function(item) return ____exports.evaluate(evaluation, item) end
        )
    end
    if kind == "sum" then
        return {valueOf(
            expression,
            __TS__ArrayMap(
                operands,
                function(____, operand) return onlyParts(evaluation, operand) end
            )
        )}
    end
    if isCreated and includes(name, "ClassPathResource") and #operands == 1 then
        return {valueOf(
            operands[1],
            {
                "classpath:",
                onlyParts(evaluation, operands[1])
            }
        )}
    end
    return approximately(evaluation, {})
end
PASSES_ARGUMENT = wordSet("getResources getResource resolvePlaceholders resolveRequiredPlaceholders")
JOINS_ARGUMENTS = wordSet("ArrayUtils.addAll ArrayUtil.addAll")
PASSES_RECEIVER = wordSet("trim split")
READS_PROPERTY = wordSet("getProperty getRequiredProperty")
PREFIX_OF_PROPERTIES = {MybatisProperties = "mybatis", MybatisPlusProperties = "mybatis-plus", MybatisFlexProperties = "mybatis-flex"}
return ____exports
