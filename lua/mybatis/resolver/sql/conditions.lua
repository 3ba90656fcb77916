if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local ____exports = {}
local written, stepName, pathName, nameOf, lastStep, constantOf, hasValue, equality, excess, comparison, helperCall, callOf, truthOf, NEVER, SAME_VALUE, SIZES, EMPTINESS
local ____recent = require("mybatis.base.recent")
local keep = ____recent.keep
local recall = ____recent.recall
local recent = ____recent.recent
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local replaced = ____text.replaced
local wordSet = ____text.wordSet
local ____tree = require("mybatis.parser.ognl.tree")
local inner = ____tree.inner
local readOgnl = ____tree.readOgnl
function ____exports.isFilled(name)
    return ____exports["not"]({
        kind = "or",
        operands = {
            ____exports.is(name, ____exports.NULL),
            ____exports.is(name, ____exports.EMPTY)
        }
    })
end
function ____exports.isLongerThan(name, bound)
    if bound <= 0 then
        return bound < 0 and ____exports.ALWAYS or ____exports.isFilled(name)
    end
    return {
        kind = "and",
        operands = {
            ____exports.isFilled(name),
            {kind = "above", name = name .. "#", bound = bound}
        }
    }
end
function written(reader, node)
    return replaced(
        slice(reader.text, node),
        "%s+",
        ""
    )
end
function stepName(____bindingPattern0)
    local isCall
    local name
    name = ____bindingPattern0.name
    isCall = ____bindingPattern0.isCall
    local ____isCall_0
    if isCall then
        ____isCall_0 = capture(name, "^get(%u.*)") or capture(name, "^is(%u.*)")
    else
        ____isCall_0 = name
    end
    local property = ____isCall_0
    return property == nil and name .. "()" or string.lower(string.sub(property, 1, 1)) .. string.sub(property, 2)
end
function pathName(reader, node, count)
    local ____reader_variables_1 = reader.variables
    local items = ____reader_variables_1.items
    local indexes = ____reader_variables_1.indexes
    local binds = ____reader_variables_1.binds
    local names = {}
    for ____, step in ipairs(__TS__ArraySlice(node.steps, 0, count)) do
        local ____temp_2
        if #names > 0 then
            ____temp_2 = step.isCall and SAME_VALUE[step.name] ~= nil
        else
            ____temp_2 = step.name == "_parameter" and count > 1
        end
        local isSame = ____temp_2
        if not isSame then
            names[#names + 1] = stepName(step)
        end
    end
    local root = node.steps[1].name
    if __TS__ArrayIncludes(indexes, root) then
        local ____reader_indexes_3 = reader.indexes
        ____reader_indexes_3[#____reader_indexes_3 + 1] = root
    end
    if not reader.readsItem then
        reader.readsItem = items[root] ~= nil or __TS__ArraySome(
            node.steps,
            function(____, step) return step.indexes > 0 end
        )
    end
    if not reader.isOpaque then
        reader.isOpaque = __TS__ArrayIncludes(binds, root) or __TS__ArraySome(
            names,
            function(____, name) return __TS__StringEndsWith(name, "()") end
        )
    end
    if items[root] ~= nil then
        names[1] = items[root] .. "[]"
    end
    return table.concat(names, ".")
end
function nameOf(reader, node, dropped)
    if dropped == nil then
        dropped = 0
    end
    if node.kind ~= "path" or node.receiver ~= nil or #node.steps <= dropped then
        reader.isOpaque = true
        return written(reader, node)
    end
    local name = pathName(reader, node, #node.steps - dropped)
    local operands = __TS__ArraySlice(
        node.operands,
        0,
        lastStep(node) == "equals" and dropped > 0 and -1 or #node.operands
    )
    if not reader.isOpaque then
        reader.isOpaque = __TS__ArraySome(
            operands,
            function(____, ____bindingPattern0)
                local kind
                kind = ____bindingPattern0.kind
                return kind ~= "literal"
            end
        )
    end
    return name .. table.concat(
        __TS__ArrayMap(
            operands,
            function(____, operand) return ("(" .. nameOf(
                __TS__ObjectAssign({}, reader),
                operand
            )) .. ")" end
        ),
        ""
    )
end
function lastStep(node)
    local ____temp_6
    if node.kind == "path" and (#node.steps > 1 or node.receiver ~= nil) then
        local ____opt_4 = node.steps[#node.steps]
        ____temp_6 = ____opt_4 and ____opt_4.name or ""
    else
        ____temp_6 = ""
    end
    return ____temp_6
end
function constantOf(reader, node)
    if node.kind == "path" then
        local ____temp_7
        if node.receiver and #node.steps == 1 and SAME_VALUE[lastStep(node)] ~= nil then
            ____temp_7 = constantOf(reader, node.receiver)
        else
            ____temp_7 = nil
        end
        return ____temp_7
    end
    if node.kind == "static" then
        return #node.operands == 0 and written(reader, node) or nil
    end
    if node.kind ~= "literal" and not (node.kind == "unary" and node.name == "-") then
        return nil
    end
    local text = slice(reader.text, node)
    local number = tonumber(replaced(text, "[lLdDfF]$", ""))
    if number ~= nil then
        return number == 0 and ____exports.EMPTY or tostring(number)
    end
    if node.kind == "unary" or includes(text, "${") then
        return nil
    end
    return text == "false" and ____exports.EMPTY or (matches(text, "^['\"]") and string.sub(text, 2, -2) or text)
end
function hasValue(reader, node, value)
    local own = constantOf(reader, node)
    if own ~= nil and node.kind ~= "static" and not __TS__StringStartsWith(value, "@") then
        return own == value and ____exports.ALWAYS or NEVER
    end
    if not (SIZES[lastStep(node)] ~= nil) or value == ____exports.NULL then
        if value == "true" then
            return truthOf(reader, node)
        end
        return value == ____exports.EMPTY and EMPTINESS[lastStep(node)] ~= nil and ____exports["not"](truthOf(reader, node)) or ____exports.is(
            nameOf(reader, node),
            value
        )
    end
    local name = nameOf(reader, node, 1)
    return value == ____exports.EMPTY and ____exports.is(name, ____exports.EMPTY) or ({
        kind = "and",
        operands = {
            ____exports.isFilled(name),
            ____exports.is(name .. "#", value)
        }
    })
end
function equality(reader, left, right)
    local first, second = constantOf(reader, left), constantOf(reader, right)
    if second ~= nil then
        return hasValue(reader, left, second)
    end
    if first ~= nil then
        return hasValue(reader, right, first)
    end
    local names = {
        nameOf(reader, left),
        nameOf(reader, right)
    }
    table.sort(names)
    __TS__ArrayPushArray(
        reader.equated,
        __TS__ArrayMap(
            names,
            function(____, name) return afterLast(name, ".") end
        )
    )
    return ____exports.isFilled(table.concat(names, "=="))
end
function excess(reader, greater, less)
    local function whole(node)
        local value = constantOf(reader, node)
        return value == ____exports.EMPTY and 0 or tonumber(capture(value or "", "^%-?%d+$"))
    end
    local function isAbove(node, bound)
        return SIZES[lastStep(node)] ~= nil and ____exports.isLongerThan(
            nameOf(reader, node, 1),
            bound
        ) or ({
            kind = "above",
            name = nameOf(reader, node),
            bound = bound
        })
    end
    local low, high = whole(less), whole(greater)
    if low ~= nil then
        return isAbove(greater, low)
    end
    if high ~= nil then
        return ____exports["not"](isAbove(less, high - 1))
    end
    reader.isOpaque = true
    return ____exports.isFilled((nameOf(reader, greater) .. ">") .. nameOf(reader, less))
end
function comparison(reader, operator, left, right)
    if operator == "==" then
        return equality(reader, left, right)
    end
    if operator == "!=" then
        return ____exports["not"](equality(reader, left, right))
    end
    if operator == ">" or operator == "<=" then
        return operator == ">" and excess(reader, left, right) or ____exports["not"](excess(reader, left, right))
    end
    if operator == "<" or operator == ">=" then
        return operator == "<" and excess(reader, right, left) or ____exports["not"](excess(reader, right, left))
    end
    if not __TS__StringEndsWith(operator, "in") or not __TS__StringStartsWith(
        written(reader, right),
        "{"
    ) then
        return nil
    end
    local any = {
        kind = "or",
        operands = __TS__ArrayMap(
            right.operands,
            function(____, each) return equality(reader, left, each) end
        )
    }
    return operator == "in" and any or ____exports["not"](any)
end
function helperCall(reader, helper, argument)
    local ____, negation, state = string.match(
        string.lower(helper),
        "^(i?s?)(no?[nt]?)(%l+)$"
    )
    local asked = (negation == "not" or negation == "non") and state or (capture(
        string.lower(helper),
        "^is(%l+)$"
    ) or "")
    if asked ~= "empty" and asked ~= "blank" and asked ~= ____exports.NULL then
        return nil
    end
    local name = nameOf(reader, argument)
    local isThere = asked == ____exports.NULL and ____exports["not"](____exports.is(name, ____exports.NULL)) or ____exports.isFilled(name)
    return asked == state and isThere or ____exports["not"](isThere)
end
function callOf(reader, node)
    local step, argument = lastStep(node), node.operands[#node.operands]
    if EMPTINESS[step] ~= nil then
        return ____exports.is(
            nameOf(reader, node, 1),
            ____exports.EMPTY
        )
    end
    if SIZES[step] ~= nil then
        return ____exports.isFilled(nameOf(reader, node, 1))
    end
    if argument == nil then
        return nil
    end
    if node.kind == "static" then
        local ____temp_12
        if #node.operands == 1 then
            local ____helperCall_11 = helperCall
            local ____reader_10 = reader
            local ____opt_8 = node.member
            ____temp_12 = ____helperCall_11(____reader_10, ____opt_8 and ____opt_8.name or "", argument)
        else
            ____temp_12 = nil
        end
        return ____temp_12
    end
    if node.kind ~= "path" or step ~= "equals" then
        return nil
    end
    if node.receiver ~= nil then
        return #node.steps == 1 and equality(reader, node.receiver, argument) or nil
    end
    local value = constantOf(reader, argument)
    local ____temp_13
    if value == nil then
        ____temp_13 = nil
    else
        ____temp_13 = ____exports.is(
            nameOf(reader, node, 1),
            value
        )
    end
    return ____temp_13
end
function truthOf(reader, outer)
    local node = inner(outer)
    local operands = node.operands
    if node.kind == "literal" and not includes(node.name, "${") then
        return __TS__ArrayIncludes({"false", "0", ____exports.NULL}, node.name) and NEVER or ____exports.ALWAYS
    end
    if node.kind == "unary" and matches(node.name, "^!+$") then
        local truth = truthOf(reader, operands[1])
        return #node.name % 2 == 1 and ____exports["not"](truth) or truth
    end
    local operator = node.kind == "binary" and node.operators[1] or ""
    if operator == "&&" or operator == "||" then
        return {
            kind = operator == "&&" and "and" or "or",
            operands = __TS__ArrayMap(
                operands,
                function(____, each) return truthOf(reader, each) end
            )
        }
    end
    local isComparison = operator ~= "" and #operands == 2
    local ____isComparison_14
    if isComparison then
        ____isComparison_14 = comparison(
            reader,
            operator,
            inner(operands[1]),
            inner(operands[2])
        )
    else
        ____isComparison_14 = callOf(reader, node)
    end
    local known = ____isComparison_14
    return known or ____exports.isFilled(nameOf(reader, node))
end
____exports.NULL = "null"
--- To OGNL, `0`, `false` and `''` are equal. An empty collection counts as one of them.
____exports.EMPTY = ""
____exports.ALWAYS = {kind = "and", operands = {}}
NEVER = {kind = "or", operands = {}}
____exports["not"] = function(operand) return {kind = "not", operands = {operand}} end
____exports.is = function(name, value) return {kind = "is", name = name, value = value, key = (name .. "!") .. value} end
SAME_VALUE = wordSet("trim toString name intValue longValue booleanValue")
SIZES = wordSet("size length")
EMPTINESS = wordSet("empty isEmpty blank isBlank")
local tests = recent(
    400,
    function() return 1 end
)
function ____exports.testOf(text, variables)
    local key = variables.key .. text
    local known = recall(tests, key)
    if known ~= nil then
        return known
    end
    local reader = {
        text = text,
        variables = variables,
        condition = ____exports.ALWAYS,
        indexes = {},
        equated = {}
    }
    local ____readOgnl_result_15 = readOgnl(text)
    local root = ____readOgnl_result_15.root
    local fault = ____readOgnl_result_15.fault
    local refusal = ____readOgnl_result_15.refusal
    local isRead = fault == nil and refusal == nil
    local condition = isRead and truthOf(reader, root) or ____exports.isFilled(text)
    local test = {
        condition = condition,
        isOpaque = reader.isOpaque == true or not isRead,
        readsItem = reader.readsItem,
        indexes = reader.indexes,
        equated = reader.equated
    }
    keep(tests, key, test)
    return test
end
--- The name by which tests speak of a loop's collection.
function ____exports.collectionName(text, variables)
    return nameOf(
        {
            text = text,
            variables = variables,
            condition = ____exports.ALWAYS,
            indexes = {},
            equated = {}
        },
        readOgnl(text).root
    )
end
return ____exports
