if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__StringReplaceAll = ____lualib.__TS__StringReplaceAll
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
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
local wordSet = ____text.wordSet
local ____names = require("mybatis.parser.ognl.names")
local parseOgnl = ____names.parseOgnl
local ____tokens = require("mybatis.parser.ognl.tokens")
local ognlTokens = ____tokens.ognlTokens
local ____entities = require("mybatis.parser.xml.entities")
local expanded = ____entities.expanded
local ____operands = require("mybatis.resolver.paths.operands")
local bindComparedWithChar = ____operands.bindComparedWithChar
local bindIterated = ____operands.bindIterated
local ____problem = require("mybatis.features.diagnostics.problem")
local problemsOf = ____problem.problemsOf
local ONE_CHARACTER = ((((((("'[^'\\" .. string.char(240)) .. "-") .. string.char(255)) .. "][") .. string.char(128)) .. "-") .. string.char(191)) .. "]*'"
local EQUALITIES = wordSet("== != eq neq")
--- What may stand beside a comparison without binding more tightly than it.
local LOOSER = wordSet("( ) and or && || ? : ,")
--- The token that ends the path which a literal is compared with.
local function comparedWith(tokens, at)
    local function name(index)
        local ____opt_0 = tokens[index + 1]
        return ____opt_0 and ____opt_0.name or ""
    end
    local function isEdge(index)
        return name(index) == "" or LOOSER[name(index)] ~= nil
    end
    local function isWord(index)
        local ____opt_2 = tokens[index + 1]
        return (____opt_2 and ____opt_2.kind) == "word"
    end
    local function along(start, step)
        while name(start + step) == "." and isWord(start + 2 * step) do
            start = start + 2 * step
        end
        return start
    end
    local function isEquals(index)
        return name(index) == "." and name(index + 1) == "equals" and name(index + 2) == "("
    end
    if isEquals(at - 3) and name(at + 1) == ")" then
        return tokens[at - 4 + 1]
    end
    if isEquals(at + 1) and isWord(at + 4) and name(along(at + 4, 1) + 1) == ")" then
        return tokens[along(at + 4, 1) + 1]
    end
    if EQUALITIES[name(at - 1)] ~= nil and isEdge(at + 1) and isWord(at - 2) and isEdge(along(at - 2, -1) - 1) then
        return tokens[at - 2 + 1]
    end
    local last = along(at + 2, 1)
    local isFirst = EQUALITIES[name(at + 1)] ~= nil and isEdge(at - 1) and isWord(at + 2) and isEdge(last + 1) and name(last + 1) ~= "("
    return isFirst and tokens[last + 1] or nil
end
--- Swaps the quotes of the attribute and of all its literals, where that is all that they hold.
local function asString(____bindingPattern0, attribute, decoded, literal)
    local mapper
    mapper = ____bindingPattern0.mapper
    local ____attribute_4 = attribute
    local value = ____attribute_4.value
    local from = ____attribute_4.from
    local to = ____attribute_4.to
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
        if attribute.name == "collection" or mayHoldCharacter(attribute) then
            return true
        end
    end
    return false
end
local function comparisonProblems(view, file, attribute, steps)
    if not mayHoldCharacter(attribute) then
        return {}
    end
    local decoded = attribute.expanded or expanded(attribute.value, attribute.from)
    local tokens = ognlTokens(decoded.text)
    local problems = {}
    if tokens.code ~= nil then
        return problems
    end
    for at = 0, #tokens - 1 do
        do
            local __continue22
            repeat
                local literal = tokens[at + 1]
                local ____matches_result_5
                if matches(literal.name, ("^" .. ONE_CHARACTER) .. "$") then
                    ____matches_result_5 = comparedWith(tokens, at)
                else
                    ____matches_result_5 = nil
                end
                local operand = ____matches_result_5
                local step = operand and __TS__ArrayFind(
                    steps,
                    function(____, ____bindingPattern0)
                        local from
                        from = ____bindingPattern0.from
                        return from == originOf(decoded, operand).from
                    end
                )
                if step == nil then
                    __continue22 = true
                    break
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
                __continue22 = true
            until true
            if not __continue22 then
                break
            end
        end
    end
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
    local ____gather_8 = gather
    local ____opt_6 = steps[1]
    return ____gather_8(
        ____opt_6 and ____opt_6.element.attributes or ({}),
        function(attribute)
            local own = __TS__ArrayFilter(
                steps,
                function(____, step) return step.attribute == attribute and step.path.syntax == "ognl" end
            )
            if #own == 0 then
                return {}
            end
            return (attribute.name == "collection" and loopProblems or comparisonProblems)(view, file, attribute, own)
        end
    )
end
return ____exports
