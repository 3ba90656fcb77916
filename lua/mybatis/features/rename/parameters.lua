if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local capturesIn = ____text.capturesIn
local includes = ____text.includes
local matches = ____text.matches
local WORD_BYTES = ____text.WORD_BYTES
local ____keys = require("mybatis.index.keys")
local Mention = ____keys.Mention
local wordOf = ____keys.wordOf
local ____mentions = require("mybatis.index.mentions")
local occurrencesOf = ____mentions.occurrencesOf
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local annotationValue = ____values.annotationValue
local literalOf = ____values.literalOf
local ____source = require("mybatis.parser.source")
local codeOf = ____source.codeOf
local isKotlin = ____source.isKotlin
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local ____extensions = require("mybatis.resolver.java.extensions")
local mayBeSupplied = ____extensions.mayBeSupplied
local ____types = require("mybatis.resolver.java.types")
local contentsOf = ____types.contentsOf
local ____certainty = require("mybatis.resolver.paths.certainty")
local hasCustomLanguage = ____certainty.hasCustomLanguage
local ____arguments = require("mybatis.resolver.paths.arguments")
local argumentCalled = ____arguments.argumentCalled
local argumentsOfMethod = ____arguments.argumentsOfMethod
local loneArgument = ____arguments.loneArgument
local parameterName = ____arguments.parameterName
local rootsOf = ____arguments.rootsOf
local ____expansion = require("mybatis.resolver.statements.expansion")
local expand = ____expansion.expand
local sitesOf = ____expansion.sitesOf
local ____methods = require("mybatis.resolver.statements.methods")
local statementsOf = ____methods.statementsOf
local withCounts = ____methods.withCounts
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local callersOf = ____string_2Dids.callersOf
local ____uses = require("mybatis.features.uses.uses")
local firstStepsIn = ____uses.firstStepsIn
local ____library_2Dnames = require("mybatis.features.rename.library-names")
local checkPaging = ____library_2Dnames.checkPaging
local ____names = require("mybatis.features.rename.names")
local checkName = ____names.checkName
local ____plan = require("mybatis.features.rename.plan")
local obstruct = ____plan.obstruct
local respell = ____plan.respell
local ____sharing = require("mybatis.features.rename.sharing")
local exclusiveUses = ____sharing.exclusiveUses
local Group = ____sharing.Group
local renameColumnKeys = ____sharing.renameColumnKeys
local ____variables = require("mybatis.features.rename.variables")
local checkHiddenUses = ____variables.checkHiddenUses
--- A method without a body names its parameter only in its declaration and its comment.
local function renameVariable(plan, source, method, variable)
    checkName(plan, "java")
    if isKotlin(source) then
        obstruct(plan, source, variable, "has no @Param, and Kotlin's callers may use the parameter's own name")
    end
    if __TS__ArraySome(
        method.parameters,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == plan.newName
        end
    ) then
        obstruct(plan, source, method, ("already has a parameter \"" .. plan.newName) .. "\"")
    end
    respell(plan, source, variable.at)
    local before = string.sub(source.text, 1, method.from - 1)
    local ____matches_result_0
    if matches(
        string.sub(before, -200),
        "%*/%s*$"
    ) then
        ____matches_result_0 = capture(before, "^.*(/%*%*.*)")
    else
        ____matches_result_0 = nil
    end
    local comment = ____matches_result_0
    if comment == nil then
        return
    end
    for ____, ____value in ipairs(capturesIn(comment, ("@param%s+()([" .. WORD_BYTES) .. "$]+)", method.from - #comment)) do
        local name = ____value.name
        local from = ____value.from
        if name == plan.oldName then
            respell(plan, source, from)
        end
    end
end
local function renameAnnotation(plan, source, variable)
    local literal = literalOf(annotationValue(
        codeOf(source),
        variable,
        "Param"
    ))
    if literal == nil then
        obstruct(plan, source, variable, "takes its @Param from a constant")
    else
        respell(plan, source, literal.from)
    end
end
function ____exports.planConstructorParameter(view, plan, owner)
    checkName(plan, "value")
    local group = __TS__New(Group)
    local bare = {}
    for ____, variable in ipairs(gather(
        owner.type.constructors,
        function(____bindingPattern0)
            local parameters
            parameters = ____bindingPattern0.parameters
            return parameters
        end
    )) do
        do
            local __continue14
            repeat
                local name = parameterName(view, owner, variable)
                if name == plan.newName then
                    obstruct(plan, owner.source, variable, ("already has a parameter \"" .. name) .. "\"")
                end
                if name ~= plan.oldName then
                    __continue14 = true
                    break
                end
                group:add(declarationTarget(owner.source, variable))
                if annotationNamed(variable, "Param") ~= nil then
                    renameAnnotation(plan, owner.source, variable)
                else
                    bare[#bare + 1] = variable
                end
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
    local namesakes = __TS__ArrayFilter(
        occurrencesOf(
            view,
            {Mention.word(wordOf(plan.oldName))}
        ),
        function(____, ____bindingPattern0)
            local reference
            reference = ____bindingPattern0.reference
            return reference.kind == "constructorArgument"
        end
    )
    local uses = exclusiveUses(view, plan, namesakes, group)
    for ____, ____value in ipairs(uses) do
        local source = ____value.source
        local reference = ____value.reference
        respell(plan, source, reference.from)
    end
    for ____, variable in ipairs(#plan.changes > 0 and bare or ({})) do
        obstruct(plan, owner.source, variable, "has no @Param; rename the parameter with jdtls")
    end
end
--- `_parameter.user` and `_parameter.containsKey('user')` reach an argument by its name too.
local function renameOnParameterMap(view, plan, firstSteps, statements)
    for ____, occurrence in ipairs(firstSteps) do
        do
            local __continue27
            repeat
                local source = occurrence.source
                local reference = occurrence.reference
                if reference.kind ~= "step" or reference.name ~= "_parameter" then
                    __continue27 = true
                    break
                end
                local ____, second = unpack(reference.path.steps, 1, 2)
                local ____opt_1 = reference.token
                local ____temp_5 = ____opt_1 and ____opt_1.content.name
                if ____temp_5 == nil then
                    local ____opt_3 = reference.attribute
                    ____temp_5 = ____opt_3 and ____opt_3.value
                end
                local expression = ____temp_5 or ""
                local isQuoted = __TS__ArraySome(
                    {("'" .. plan.oldName) .. "'", ("\"" .. plan.oldName) .. "\"", ("[" .. plan.oldName) .. "]"},
                    function(____, key) return includes(expression, key) end
                )
                local function isOurs(____bindingPattern0)
                    local statement
                    statement = ____bindingPattern0.statement
                    return __TS__ArraySome(
                        statements,
                        function(____, ____bindingPattern0)
                            local element
                            element = ____bindingPattern0.element
                            return element == (statement and statement.element)
                        end
                    )
                end
                if isQuoted then
                    obstruct(plan, source, reference, "looks it up by a string")
                elseif (second and second.name) ~= plan.oldName then
                    __continue27 = true
                    break
                elseif __TS__ArrayEvery(
                    sitesOf(view, occurrence, reference.element),
                    function(____, site) return isOurs(site) end
                ) then
                    respell(plan, source, second.from)
                else
                    obstruct(plan, source, reference, "is shared with another statement")
                end
                __continue27 = true
            until true
            if not __continue27 then
                break
            end
        end
    end
end
local function checkStatement(view, plan, statement)
    local ____statement_10 = statement
    local source = ____statement_10.source
    local element = ____statement_10.element
    if valueOf(element, "providerType") ~= nil then
        obstruct(plan, source, element, "has a provider, whose code may read it by name")
    end
    if hasCustomLanguage(view, statement) then
        obstruct(plan, source, element, "is written in another language")
    end
    local ____callersOf_result_11 = callersOf(view, statement)
    local certain = ____callersOf_result_11.certain
    local mayRunIt = ____callersOf_result_11.mayRunIt
    if mayRunIt then
        obstruct(plan, certain[1].source, certain[1], "runs the statement with names of its own")
    end
    if mayBeSupplied(view, source, plan.oldName, "addsParameters") then
        local ____plan_obstacles_12 = plan.obstacles
        ____plan_obstacles_12[#____plan_obstacles_12 + 1] = ("an interceptor of the project spells \"" .. plan.oldName) .. "\""
    end
end
--- `cursorVariable` is renamed beside its `@Param`.
function ____exports.planParameter(view, plan, start, first, cursorVariable)
    checkName(plan, "value")
    local group = __TS__New(Group)
    local statements = __TS__ArraySlice(start)
    local hasNames = false
    local isOnlyMap = false
    local function take(root)
        local ____root_13 = root
        local signature = ____root_13.signature
        local argument = __TS__ArrayFind(
            root.arguments,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == plan.oldName
            end
        )
        if signature == nil or argument == nil or group:has(argument.target) then
            return
        end
        local ____signature_14 = signature
        local source = ____signature_14.source
        local method = ____signature_14.method
        local variable = argument.variable
        local isAnnotated = argument.isAnnotated
        local ____type = argument.type
        group:add(argument.target)
        if not hasNames then
            hasNames = loneArgument(root) == nil
        end
        if not isOnlyMap then
            local ____temp_17 = loneArgument(root) ~= nil
            if ____temp_17 then
                local ____opt_15 = contentsOf(view, ____type)
                ____temp_17 = (____opt_15 and ____opt_15.container) == "map"
            end
            isOnlyMap = ____temp_17
        end
        if argumentCalled(root, plan.newName) ~= nil then
            obstruct(plan, source, variable, ("already has a parameter \"" .. plan.newName) .. "\"")
        end
        if plan.oldName == "ew" and __TS__StringEndsWith(____type.name, "Wrapper") then
            obstruct(plan, source, variable, "is a wrapper, whose own SQL says \"ew\"")
        end
        if isAnnotated then
            renameAnnotation(plan, source, variable)
        end
        if not isAnnotated or variable == cursorVariable and not isKotlin(source) then
            renameVariable(plan, source, method, variable)
        end
        for ____, statement in ipairs(statementsOf(view, signature, method)) do
            if not __TS__ArraySome(
                statements,
                function(____, ____bindingPattern0)
                    local element
                    element = ____bindingPattern0.element
                    return element == statement.element
                end
            ) then
                statements[#statements + 1] = statement
            end
        end
    end
    take({
        signature = first,
        arguments = argumentsOfMethod(view, first)
    })
    for ____, statement in ipairs(statements) do
        for ____, root in ipairs(rootsOf(view, statement)) do
            take(root)
        end
    end
    for ____, count in ipairs(__TS__ArraySlice(
        withCounts(view, statements),
        #statements
    )) do
        statements[#statements + 1] = count
    end
    local firstSteps = firstStepsIn(gather(
        statements,
        function(statement) return expand(view, statement).sites end
    ))
    local namesakes = __TS__ArrayFilter(
        firstSteps,
        function(____, ____bindingPattern0)
            local reference
            reference = ____bindingPattern0.reference
            return reference.name == plan.oldName and not isOnlyMap
        end
    )
    for ____, ____value in ipairs(exclusiveUses(view, plan, namesakes, group)) do
        local source = ____value.source
        local reference = ____value.reference
        respell(plan, source, reference.from)
    end
    checkHiddenUses(view, plan, statements)
    if not hasNames then
        return
    end
    if __TS__ArraySome(
        statements,
        function(____, ____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element.name == "select"
        end
    ) then
        checkPaging(view, plan, first.source.path)
    end
    renameOnParameterMap(view, plan, firstSteps, statements)
    for ____, statement in ipairs(statements) do
        checkStatement(view, plan, statement)
        renameColumnKeys(view, plan, statement)
    end
end
return ____exports
