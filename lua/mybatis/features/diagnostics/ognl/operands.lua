if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringReplaceAll = ____lualib.__TS__StringReplaceAll
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____mapped = require("mybatis.base.mapped")
local originOf = ____mapped.originOf
local ____span = require("mybatis.base.span")
local slice = ____span.slice
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local matches = ____text.matches
local ____names = require("mybatis.parser.ognl.names")
local parseOgnl = ____names.parseOgnl
local ____tree = require("mybatis.parser.ognl.tree")
local eachNode = ____tree.eachNode
local readOgnl = ____tree.readOgnl
local ____operands = require("mybatis.resolver.paths.operands")
local bindComparedWithChar = ____operands.bindComparedWithChar
local bindIterated = ____operands.bindIterated
local ____problem = require("mybatis.features.diagnostics.problem")
local problemsOf = ____problem.problemsOf
local ____edits = require("mybatis.features.diagnostics.ognl.edits")
local decodedValue = ____edits.decodedValue
local ____empty = require("mybatis.features.diagnostics.ognl.empty")
local emptyProblems = ____empty.emptyProblems
local mayHoldEmptyString = ____empty.mayHoldEmptyString
local ONE_CHARACTER = ((((((("'[^'\\" .. string.char(240)) .. "-") .. string.char(255)) .. "][") .. string.char(128)) .. "-") .. string.char(191)) .. "]*'"
--- Each two things that a node holds to be equal, or not.
local function comparedIn(node)
    if node.kind == "binary" then
        return #node.operators == 1 and matches(node.operators[1], "^[=!]=$") and ({{node.operands[1], node.operands[2]}}) or ({})
    end
    local last = node.kind == "path" and node.steps[#node.steps] or nil
    if node.kind ~= "path" or (last and last.name) ~= "equals" or not last.isCall or #node.operands == 0 then
        return {}
    end
    local ____temp_2
    if #node.steps == 1 then
        ____temp_2 = node.receiver
    else
        ____temp_2 = __TS__ObjectAssign(
            {},
            node,
            {steps = __TS__ArraySlice(node.steps, 0, -1)}
        )
    end
    local owner = ____temp_2
    return owner == nil and ({}) or ({{owner, node.operands[#node.operands]}})
end
--- Swaps the quotes of the attribute and of all its literals, where that is all that they hold.
local function asString(____bindingPattern0, attribute, decoded, literal)
    local mapper
    mapper = ____bindingPattern0.mapper
    local ____attribute_3 = attribute
    local value = ____attribute_3.value
    local from = ____attribute_3.from
    local to = ____attribute_3.to
    local span = originOf(decoded, literal)
    local character = string.sub(literal.name, 2, -2)
    local isSwappable = mapper.annotated == nil and slice(mapper.text, {from = to, to = to + 1}) == "\"" and not matches(value, "&[aq#][pu%dx]") and not includes(value, "\\")
    local ____, chars = string.gsub(value, ONE_CHARACTER, "%0")
    local ____, alike = string.gsub(value, "[=q]%s*" .. ONE_CHARACTER, "%0")
    if isSwappable and (chars == 1 or chars == alike and not includes(value, "charAt")) then
        return {
            from = from - 1,
            to = to + 1,
            text = ("'" .. __TS__StringReplaceAll(value, "'", "\"")) .. "'",
            title = ("Swap the quotes, to compare with \"" .. character) .. "\""
        }
    end
    return {from = span.to, to = span.to, text = ".toString()", title = ("Change to " .. literal.name) .. ".toString()"}
end
local function mayHoldCharacter(____bindingPattern0)
    local value
    value = ____bindingPattern0.value
    return includes(value, "'") and matches(value, ONE_CHARACTER) or includes(value, "&apos;")
end
function ____exports.mayHaveOperandProblems(____bindingPattern0)
    local attributes
    attributes = ____bindingPattern0.attributes
    for ____, attribute in ipairs(attributes) do
        if attribute.name == "collection" or mayHoldCharacter(attribute) or mayHoldEmptyString(attribute) then
            return true
        end
    end
    return false
end
local function comparisonProblems(view, file, attribute, steps)
    if not mayHoldCharacter(attribute) then
        return {}
    end
    local decoded = decodedValue(attribute)
    local problems = {}
    local function judge(path, literal)
        if literal.kind ~= "literal" or path.kind ~= "path" or not matches(literal.name, ("^" .. ONE_CHARACTER) .. "$") then
            return
        end
        local last = path.steps[#path.steps]
        local ____temp_6
        if (last and last.isCall) == false and last.indexes == 0 then
            ____temp_6 = __TS__ArrayFind(
                steps,
                function(____, ____bindingPattern0)
                    local from
                    from = ____bindingPattern0.from
                    return from == originOf(decoded, last).from
                end
            )
        else
            ____temp_6 = nil
        end
        local step = ____temp_6
        if step == nil then
            return
        end
        for ____, problem in ipairs(problemsOf(
            originOf(decoded, literal),
            bindComparedWithChar(view, file, step, literal.name)
        )) do
            problems[#problems + 1] = __TS__ObjectAssign(
                {},
                problem,
                {edits = {asString(file, attribute, decoded, literal)}}
            )
        end
    end
    eachNode(
        readOgnl(decoded.text).root,
        function(node)
            for ____, ____value in ipairs(comparedIn(node)) do
                local left = ____value[1]
                local right = ____value[2]
                judge(left, right)
                judge(right, left)
            end
        end
    )
    return problems
end
local function loopProblems(view, file, ____bindingPattern0, steps)
    local from
    local value
    value = ____bindingPattern0.value
    from = ____bindingPattern0.from
    local path = parseOgnl(value, from, "ognl").onlyPath
    local last = path and __TS__ArrayFind(
        steps,
        function(____, step) return step.from == path.steps[#path.steps].from end
    )
    return last == nil and ({}) or problemsOf(
        last,
        bindIterated(view, file, last)
    )
end
--- `steps` are those of one element.
function ____exports.operandProblems(view, file, steps)
    local ____gather_9 = gather
    local ____opt_7 = steps[1]
    return ____gather_9(
        ____opt_7 and ____opt_7.element.attributes or ({}),
        function(attribute)
            local own = __TS__ArrayFilter(
                steps,
                function(____, step) return step.attribute == attribute and step.path.syntax == "ognl" end
            )
            if #own == 0 then
                return {}
            end
            if attribute.name == "collection" then
                return loopProblems(view, file, attribute, own)
            end
            return __TS__ArrayConcat(
                comparisonProblems(view, file, attribute, own),
                emptyProblems(view, file, attribute, own)
            )
        end
    )
end
return ____exports
