if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local replaced = ____text.replaced
local ____view = require("mybatis.index.view")
local rememberCall = ____view.rememberCall
local ____damage = require("mybatis.parser.mapper.damage")
local mayHaveOtherOwner = ____damage.mayHaveOtherOwner
local ____references = require("mybatis.parser.mapper.references")
local referencesOf = ____references.referencesOf
local ____roles = require("mybatis.parser.mapper.roles")
local roleOf = ____roles.roleOf
local ____fault = require("mybatis.parser.strict.fault")
local changeTo = ____fault.changeTo
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local keywordsOf = ____bind.keywordsOf
local ____binding = require("mybatis.resolver.binding")
local missing = ____binding.missing
local unknown = ____binding.unknown
local ____passed = require("mybatis.resolver.paths.passed")
local isPassedAsDeclared = ____passed.isPassedAsDeclared
local ____results = require("mybatis.resolver.paths.results")
local isIgnoredMapping = ____results.isIgnoredMapping
local ____sites = require("mybatis.resolver.paths.sites")
local acrossSites = ____sites.acrossSites
local mayHaveMissingStep = ____sites.mayHaveMissingStep
local stepBindingsAt = ____sites.stepBindingsAt
local ____expansion = require("mybatis.resolver.statements.expansion")
local sitesOf = ____expansion.sitesOf
local ____ids = require("mybatis.resolver.statements.ids")
local codeOfKind = ____ids.codeOfKind
local declarationsNamed = ____ids.declarationsNamed
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local ____operands = require("mybatis.features.diagnostics.ognl.operands")
local mayHaveOperandProblems = ____operands.mayHaveOperandProblems
local operandProblems = ____operands.operandProblems
local ____problem = require("mybatis.features.diagnostics.problem")
local problemsOf = ____problem.problemsOf
--- The other kinds are never `missing`, and some are costly to bind.
local JUDGED = {
    step = true,
    type = true,
    id = true,
    cacheRef = true,
    constructorArgument = true,
    providerMethod = true,
    staticMember = true,
    malformed = true
}
--- Only a method or a caller ties a statement to a parameter's type.
local function isTyped(view, sites)
    return __TS__ArraySome(
        sites,
        function(____, ____bindingPattern0)
            local statement
            statement = ____bindingPattern0.statement
            return statement ~= nil and (#methodsOf(view, statement) > 0 or isPassedAsDeclared(view, statement))
        end
    )
end
--- For a step, the answer holds for its whole path.
local function mayBeMissing(view, file, reference)
    local ____temp_0
    if reference.kind == "step" then
        ____temp_0 = reference.path.syntax == "property"
    else
        ____temp_0 = reference.kind == "constructorArgument"
    end
    local isMapping = ____temp_0
    if isMapping then
        return not mayHaveOtherOwner(reference.element)
    end
    if reference.kind == "keyword" then
        return not (keywordsOf(reference)[reference.name] ~= nil)
    end
    if reference.kind ~= "step" then
        return JUDGED[reference.kind] == true
    end
    local sites = sitesOf(view, file, reference.element)
    return rememberCall(view, isTyped, sites, sites) and mayHaveMissingStep(view, sites, reference)
end
--- We read a name without the blanks around it, so that a jump still works. MyBatis does not.
local function paddingProblems(view, file, reference)
    local ____reference_1 = reference
    local attribute = ____reference_1.attribute
    local element = ____reference_1.element
    local name = ____reference_1.name
    if attribute == nil then
        return {}
    end
    local role = roleOf(element, attribute.name)
    local ____temp_2
    if reference.kind == "id" then
        ____temp_2 = role ~= "resultMaps"
    else
        ____temp_2 = role == "alias" or role == "class"
    end
    local isWhole = ____temp_2
    if not isWhole or reference.token ~= nil or reference.kind ~= "id" and reference.kind ~= "type" then
        return {}
    end
    if element.name == "case" or isIgnoredMapping(file, reference) then
        return {}
    end
    local fault = missing(
        reference.kind == "id" and codeOfKind(reference.of) or "unknown-class",
        ("MyBatis reads the blanks around " .. name) .. " as part of the name"
    )
    local binding = element.name == "include" and acrossSites(
        view,
        file,
        reference,
        function() return fault end
    ) or fault
    return __TS__ArrayMap(
        problemsOf(attribute, binding),
        function(____, problem) return __TS__ObjectAssign(
            {},
            problem,
            {edits = {changeTo(attribute, name)}}
        ) end
    )
end
--- As in `#{user .name}`, or where two strings of an annotation cut a placeholder.
local function hasBlankBeside(____bindingPattern0, reference)
    local text
    text = ____bindingPattern0.mapper.text
    if reference.kind ~= "step" or reference.path.syntax ~= "placeholder" or #reference.path.steps < 2 then
        return false
    end
    local ____reference_3 = reference
    local from = ____reference_3.from
    local to = ____reference_3.to
    local index = ____reference_3.index
    local path = ____reference_3.path
    local attribute = ____reference_3.attribute
    local function isBlank(at)
        return string.byte(text, at) <= 32
    end
    return attribute == nil and (index > 0 and isBlank(from - 1) or index < #path.steps - 1 and isBlank(to))
end
local function blankProblems(view, file, reference)
    local ____reference_4 = reference
    local path = ____reference_4.path
    local index = ____reference_4.index
    local name = ____reference_4.name
    local binding = acrossSites(
        view,
        file,
        reference,
        function(site)
            local bindings = stepBindingsAt(view, site, reference, path)
            local ____bindings_index_5 = bindings[index + 1]
            local status = ____bindings_index_5.status
            local isLenient = ____bindings_index_5.isLenient
            local through = ____bindings_index_5.through
            local parameter = ____bindings_index_5.parameter
            local isParameter = index == 0 and through == nil and parameter ~= nil
            local reason = ("MyBatis reads the blank beside " .. name) .. " as part of the name"
            if status ~= "found" or isLenient == true then
                return unknown(reason)
            end
            return missing(isParameter and "unknown-parameter" or "unknown-property", reason)
        end
    )
    return problemsOf(reference, binding)
end
local function problemsOfReference(view, file, reference)
    local ____reference_6 = reference
    local attribute = ____reference_6.attribute
    local isPadded = attribute ~= nil and #attribute.value ~= reference.to - reference.from
    if isPadded and reference.kind == "id" and #declarationsNamed(view, file, reference.of, attribute.value) > 0 then
        return {}
    end
    local problems = problemsOf(
        reference,
        bind(view, file, reference)
    )
    if #problems == 0 and reference.kind == "step" and hasBlankBeside(file, reference) then
        return blankProblems(view, file, reference)
    end
    return (#problems > 0 or not isPadded) and problems or paddingProblems(view, file, reference)
end
--- A bare `<` or `&&` in a test reads as it was meant. Any other stands in the middle of a name.
local function isLegible(____bindingPattern0, ____bindingPattern1)
    local isBroken
    local damage
    damage = ____bindingPattern0.damage
    isBroken = ____bindingPattern0.isBroken
    local value
    local name
    name = ____bindingPattern1.name
    value = ____bindingPattern1.value
    if isBroken ~= true or damage == "attributes" then
        return isBroken ~= true
    end
    local rest = replaced(value, "&#?[%w_.-]+;", "")
    return not matches(
        (name == "test" or name == "value") and replaced(
            replaced(rest, "&&", ""),
            "<",
            ""
        ) or rest,
        "[<&]"
    )
end
--- The names in an expression that cannot be read mean nothing yet.
local function legibleAmong(all, element, unreadable)
    local malformed = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "malformed"
        end
    )
    if #malformed + #unreadable == 0 and element.isBroken ~= true then
        return all
    end
    return __TS__ArrayFilter(
        all,
        function(____, reference) return (reference.attribute == nil or isLegible(element, reference.attribute)) and (reference.kind == "malformed" or not __TS__ArraySome(
            malformed,
            function(____, ____bindingPattern0)
                local token
                token = ____bindingPattern0.token
                return token == reference.token
            end
        )) and not __TS__ArraySome(
            unreadable,
            function(____, ____bindingPattern0)
                local constructs
                constructs = ____bindingPattern0.constructs
                if constructs == nil then
                    constructs = {}
                end
                return __TS__ArraySome(
                    constructs,
                    function(____, construct) return contains(construct, reference.from) end
                )
            end
        ) end
    )
end
function ____exports.referenceProblems(view, file, element, unreadable)
    local references = legibleAmong(
        referencesOf(file.mapper, element),
        element,
        unreadable
    )
    local problems = {}
    local path, isSuspect = nil, false
    for ____, reference in ipairs(references) do
        breathe()
        local own = reference.kind == "step" and reference.path or nil
        if own == nil or own ~= path then
            path, isSuspect = own, mayBeMissing(view, file, reference)
        end
        if isSuspect or hasBlankBeside(file, reference) then
            for ____, problem in ipairs(problemsOfReference(view, file, reference)) do
                problems[#problems + 1] = problem
            end
        end
    end
    if not mayHaveOperandProblems(element) then
        return problems
    end
    local sites = sitesOf(view, file, element)
    local steps = __TS__ArrayFilter(
        references,
        function(____, each) return each.kind == "step" end
    )
    return rememberCall(view, isTyped, sites, sites) and __TS__ArrayConcat(
        problems,
        operandProblems(view, file, steps)
    ) or problems
end
return ____exports
