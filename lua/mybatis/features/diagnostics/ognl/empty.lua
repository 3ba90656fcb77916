if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____mapped = require("mybatis.base.mapped")
local originOf = ____mapped.originOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____logic = require("mybatis.parser.ognl.logic")
local comparisonOf = ____logic.comparisonOf
local isEmptyString = ____logic.isEmptyString
local ____tree = require("mybatis.parser.ognl.tree")
local eachNode = ____tree.eachNode
local readOgnl = ____tree.readOgnl
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local removal = ____fault.removal
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local topLevelOf = ____elements.topLevelOf
local walk = ____elements.walk
local ____operands = require("mybatis.resolver.paths.operands")
local bindComparedWithEmpty = ____operands.bindComparedWithEmpty
local ____problem = require("mybatis.features.diagnostics.problem")
local problemsOf = ____problem.problemsOf
local ____edits = require("mybatis.features.diagnostics.ognl.edits")
local decodedValue = ____edits.decodedValue
local editInTest = ____edits.editInTest
function ____exports.mayHoldEmptyString(____bindingPattern0)
    local value
    local name
    name = ____bindingPattern0.name
    value = ____bindingPattern0.value
    return name == "test" and (includes(value, "''") or includes(value, "\"\"") or includes(value, "&quot;&quot;"))
end
--- Beside a test for null it can go. Alone it stands for one.
local function cureOf(text, root, ____bindingPattern0)
    local operator
    local name
    local node
    node = ____bindingPattern0.node
    name = ____bindingPattern0.name
    operator = ____bindingPattern0.operator
    local cure = changeTo(node, ((name .. " ") .. operator) .. " null")
    eachNode(
        root,
        function(chain)
            local ____chain_0 = chain
            local operands = ____chain_0.operands
            local index = __TS__ArrayIndexOf(operands, node)
            if index < 0 or chain.kind ~= "binary" or chain.operators[1] ~= (operator == "!=" and "&&" or "||") then
                return
            end
            local others = gather(
                operands,
                function(each) return listOf(comparisonOf(text, each)) end
            )
            if not __TS__ArraySome(
                others,
                function(____, each) return each.name == name and each.operator == operator and each.literal == "null" end
            ) then
                return
            end
            local span = index > 0 and ({from = operands[index].to, to = node.to}) or ({from = node.from, to = operands[2].from})
            cure = removal(
                span,
                ("Remove \"" .. slice(text, node)) .. "\""
            )
        end
    )
    return cure
end
--- An INSERT repeats a column's test at its value, and the two must stay alike.
local function withTwins(file, element, attribute, edit)
    local more = {}
    walk(
        topLevelOf(element),
        function(other)
            local ____temp_1
            if other == element then
                ____temp_1 = nil
            else
                ____temp_1 = attributeOf(other, "test")
            end
            local twin = ____temp_1
            if (twin and twin.value) ~= attribute.value then
                return
            end
            local shift = twin.from - attribute.from
            local moved = {from = edit.from + shift, to = edit.to + shift, text = edit.text}
            if slice(file.source.text, moved) == slice(file.source.text, edit) then
                more[#more + 1] = moved
            end
        end
    )
    return __TS__ObjectAssign({}, edit, {more = more})
end
local function comparisonsIn(____bindingPattern0, root)
    local text
    text = ____bindingPattern0.text
    local comparisons = {}
    eachNode(
        root,
        function(node)
            if node.kind == "binary" then
                __TS__ArrayPushArray(
                    comparisons,
                    listOf(comparisonOf(text, node))
                )
            end
        end
    )
    return comparisons
end
function ____exports.emptyProblems(view, file, attribute, steps)
    if not ____exports.mayHoldEmptyString(attribute) then
        return {}
    end
    local decoded = decodedValue(attribute)
    local ____readOgnl_result_4 = readOgnl(decoded.text)
    local root = ____readOgnl_result_4.root
    local comparisons = comparisonsIn(decoded, root)
    return gather(
        comparisons,
        function(comparison)
            local ____comparison_5 = comparison
            local node = ____comparison_5.node
            local path = ____comparison_5.path
            local name = ____comparison_5.name
            local literal = ____comparison_5.literal
            local operator = ____comparison_5.operator
            if not isEmptyString(literal) or not matches(operator, "^[=!]=$") then
                return {}
            end
            local last = path.steps[#path.steps]
            local step = __TS__ArrayFind(
                steps,
                function(____, ____bindingPattern0)
                    local from
                    from = ____bindingPattern0.from
                    return from == originOf(decoded, last).from
                end
            )
            if step == nil then
                return {}
            end
            local asksForZero = __TS__ArraySome(
                comparisons,
                function(____, each) return each.name == name and (matches(each.literal, "^0[.0lL]*$") or each.literal == "false" or each.operator == "==" and operator == "!=" and each.literal ~= "null" and not isEmptyString(each.literal)) end
            )
            return __TS__ArrayMap(
                problemsOf(
                    originOf(decoded, node),
                    bindComparedWithEmpty(view, file, step, asksForZero)
                ),
                function(____, problem) return __TS__ObjectAssign(
                    {},
                    problem,
                    {edits = __TS__ArrayMap(
                        editInTest(
                            file,
                            decoded,
                            cureOf(decoded.text, root, comparison)
                        ),
                        function(____, edit) return withTwins(file, step.element, attribute, edit) end
                    )}
                ) end
            )
        end
    )
end
return ____exports
