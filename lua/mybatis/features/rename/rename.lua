if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local withJdtls, isMapperMethod, ofMethod
local ____copies = require("mybatis.application.copies")
local isRelated = ____copies.isRelated
local ____modules = require("mybatis.application.modules")
local isGenerated = ____modules.isGenerated
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local spanOfName = ____span.spanOfName
local ____text = require("mybatis.base.text")
local wordsIn = ____text.wordsIn
local ____view = require("mybatis.index.view")
local sourcesAt = ____view.sourcesAt
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____source = require("mybatis.parser.source")
local isKotlin = ____source.isKotlin
local ____elements = require("mybatis.parser.xml.elements")
local walk = ____elements.walk
local ____entities = require("mybatis.resolver.java.entities")
local entitiesOf = ____entities.entitiesOf
local ____members = require("mybatis.resolver.java.members")
local accessorProperty = ____members.accessorProperty
local membersOf = ____members.membersOf
local ____arguments = require("mybatis.resolver.paths.arguments")
local parameterName = ____arguments.parameterName
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local isMapperInterface = ____interfaces.isMapperInterface
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local needsStatement = ____methods.needsStatement
local queriesCountedBy = ____methods.queriesCountedBy
local statementsOf = ____methods.statementsOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local javaPaths = ____call_2Dsites.javaPaths
local pathsThatSpell = ____call_2Dsites.pathsThatSpell
local ____changes = require("mybatis.features.changes")
local byFile = ____changes.byFile
local ____cursor = require("mybatis.features.cursor")
local subjectAt = ____cursor.subjectAt
local ____navigation = require("mybatis.features.navigation")
local subjectName = ____navigation.subjectName
local ____subjects = require("mybatis.features.subjects")
local declarationOf = ____subjects.declarationOf
local declaredAt = ____subjects.declaredAt
local sqlHoldersOf = ____subjects.sqlHoldersOf
local ____classes = require("mybatis.features.rename.classes")
local planClass = ____classes.planClass
local ____ids = require("mybatis.features.rename.ids")
local planIds = ____ids.planIds
local variantsOf = ____ids.variantsOf
local ____java_2Duses = require("mybatis.features.rename.java-uses")
local findJavaUses = ____java_2Duses.findJavaUses
local ____methods = require("mybatis.features.rename.methods")
local planMapperMethod = ____methods.planMapperMethod
local planMember = ____methods.planMember
local ____names = require("mybatis.features.rename.names")
local checkName = ____names.checkName
local ____parameters = require("mybatis.features.rename.parameters")
local planConstructorParameter = ____parameters.planConstructorParameter
local planParameter = ____parameters.planParameter
local ____plan = require("mybatis.features.rename.plan")
local emptyPlan = ____plan.emptyPlan
local obstruct = ____plan.obstruct
local placeOf = ____plan.placeOf
local ____properties = require("mybatis.features.rename.properties")
local planProperty = ____properties.planProperty
local ____variables = require("mybatis.features.rename.variables")
local planVariable = ____variables.planVariable
local ____words = require("mybatis.features.rename.words")
local namedSubjectAt = ____words.namedSubjectAt
function withJdtls(name, fill)
    return {name = name, needsJdtls = true, fill = fill}
end
function isMapperMethod(view, owner, method)
    return needsStatement(method) and (isMapperInterface(view, owner) or #statementsOf(view, owner, method) > 0)
end
function ofMethod(view, owner, method)
    local isMappers = isMapperMethod(view, owner, method)
    local ____temp_0
    if owner.type.kind == "record" then
        ____temp_0 = __TS__ArrayFind(
            owner.type.fields,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == method.name
            end
        )
    else
        ____temp_0 = nil
    end
    local component = ____temp_0
    local ____temp_3
    if isMappers or method.isStatic then
        ____temp_3 = nil
    else
        ____temp_3 = component and component.name or accessorProperty(method)
    end
    local property = ____temp_3
    local ____temp_4
    if property == nil then
        ____temp_4 = nil
    else
        ____temp_4 = membersOf(view, owner).fields[property]
    end
    local field = ____temp_4
    return withJdtls(
        field and field.name or property or method.name,
        function(plan)
            if isMappers then
                planMapperMethod(view, plan, owner)
            elseif property == nil then
                planMember(view, plan, owner, method)
            else
                planProperty(view, plan, owner)
            end
        end
    )
end
____exports.NO_NAME = "there is no MyBatis name under the cursor"
local function byOurselves(name, fill)
    return {name = name, needsJdtls = false, fill = fill}
end
local function inKotlin(name)
    return ("\"" .. name) .. "\" is a name in Kotlin too, which we cannot change"
end
local function ofDeclared(view, declared)
    local query = unpack(
        declarationKind(declared.element) == "statement" and queriesCountedBy(view, declared) or ({}),
        1,
        1
    )
    if query ~= nil then
        return ofDeclared(view, query)
    end
    local signature = unpack(
        declarationKind(declared.element) == "statement" and methodsOf(view, declared) or ({}),
        1,
        1
    )
    if signature ~= nil then
        return isKotlin(signature.source) and inKotlin(signature.method.name) or ofMethod(view, signature, signature.method)
    end
    return byOurselves(
        idOf(declared),
        function(plan)
            checkName(plan, "id")
            planIds(
                view,
                plan,
                variantsOf(view, declared)
            )
        end
    )
end
local function ofParameter(view, ____bindingPattern0, isOnVariable)
    local parameter
    local method
    local owner
    owner = ____bindingPattern0.owner
    method = ____bindingPattern0.method
    parameter = ____bindingPattern0.parameter
    local name = parameterName(view, owner, parameter)
    if isOnVariable and name ~= parameter.name then
        return ____exports.NO_NAME
    end
    if name == nil then
        return "its @Param takes a constant that is not in the project"
    end
    local isConstructor = method.returnType == nil
    if not isConstructor and (owner.type.kind ~= "interface" or not isMapperMethod(view, owner, method)) then
        return ____exports.NO_NAME
    end
    return byOurselves(
        name,
        function(plan)
            local signature = __TS__ObjectAssign({}, owner, {typeArguments = {}, method = method})
            if isConstructor then
                planConstructorParameter(view, plan, owner)
            else
                planParameter(
                    view,
                    plan,
                    statementsOf(view, owner, method),
                    signature,
                    isOnVariable and parameter or nil
                )
            end
        end
    )
end
local function ofTarget(view, target, isOnVariable)
    local declared = declaredAt(target)
    if declared ~= nil then
        return ofDeclared(view, declared)
    end
    local subject = subjectAt(target.source, target.from)
    repeat
        local ____switch25 = subject and subject.kind
        local ____cond25 = ____switch25 == "reference"
        if ____cond25 then
            if subject.reference.kind ~= "variable" then
                return ("it is declared at " .. placeOf(target)) .. ", and cannot be renamed from here"
            end
            return byOurselves(
                subject.reference.name,
                function(plan)
                    planVariable(view, plan, target)
                end
            )
        end
        ____cond25 = ____cond25 or ____switch25 == "class"
        if ____cond25 then
            return withJdtls(
                subject.owner.type.name,
                function(plan)
                    planClass(view, plan, subject.owner)
                end
            )
        end
        ____cond25 = ____cond25 or ____switch25 == "field"
        if ____cond25 then
            return withJdtls(
                subject.field.name,
                function(plan)
                    if subject.field.isStatic then
                        planMember(view, plan, subject.owner, subject.field)
                    else
                        planProperty(view, plan, subject.owner)
                    end
                end
            )
        end
        ____cond25 = ____cond25 or ____switch25 == "method"
        if ____cond25 then
            return subject.method.returnType == nil and ____exports.NO_NAME or ofMethod(view, subject.owner, subject.method)
        end
        ____cond25 = ____cond25 or ____switch25 == "parameter"
        if ____cond25 then
            return ofParameter(view, subject, isOnVariable)
        end
        do
            return ("it is declared at " .. placeOf(target)) .. ", and cannot be renamed from here"
        end
    until true
end
local function targetOf(view, subject)
    if subject.kind == "call" or subject.kind == "idString" then
        local statement = unpack(
            sqlHoldersOf(view, subject),
            1,
            1
        )
        return statement == nil and ____exports.NO_NAME or idTarget(statement)
    end
    local ____declarationOf_result_9 = declarationOf(view, subject)
    local targets = ____declarationOf_result_9.targets
    local isGuess = ____declarationOf_result_9.isGuess
    local reason = ____declarationOf_result_9.reason
    if #targets == 0 then
        return reason or ____exports.NO_NAME
    end
    return isGuess == true and ("what \"" .. subjectName(subject)) .. "\" means here is only a guess" or targets[1]
end
--- Outside a mapper and an entity, that shows by planning a rename to a name that clashes with nothing.
local function concernsMyBatis(view, owner, ____bindingPattern0)
    local fill
    local name
    name = ____bindingPattern0.name
    fill = ____bindingPattern0.fill
    if isMapperInterface(view, owner) or #entitiesOf(view, owner) > 0 then
        return true
    end
    local plan = emptyPlan(name, name .. "Renamed")
    fill(plan)
    return #plan.changes + #plan.obstacles + #plan.remarks > 0
end
--- `NO_NAME` stands for whatever a language server may rename alone.
function ____exports.renamableAt(view, source, offset)
    local subject = namedSubjectAt(source, offset)
    local target = subject == nil and ____exports.NO_NAME or targetOf(view, subject)
    if type(target) == "string" then
        return target
    end
    if isInJar(target.source.path) then
        return "it is declared in a jar, at " .. placeOf(target)
    end
    local isOnVariable = (subject and subject.kind) == "parameter" and contains(
        spanOfName(subject.parameter),
        offset
    )
    local renamable = ofTarget(view, target, isOnVariable)
    local owner = subject ~= nil and subject.owner ~= nil and subject.kind ~= "call" and subject.kind ~= "entityMap" and subject.owner or nil
    if type(renamable) ~= "string" and owner ~= nil and not concernsMyBatis(view, owner, renamable) then
        return ____exports.NO_NAME
    end
    if type(renamable) ~= "string" and renamable.needsJdtls and isKotlin(target.source) then
        return inKotlin(renamable.name)
    end
    if type(renamable) == "string" or (subject and subject.kind) ~= "reference" or subject.reference.kind ~= "step" then
        return renamable
    end
    local ____subject_reference_14 = subject.reference
    local name = ____subject_reference_14.name
    local index = ____subject_reference_14.index
    local token = ____subject_reference_14.token
    local isItsName = renamable.needsJdtls or index == 0 and name == renamable.name or (token and token.content.name) == renamable.name
    return isItsName and renamable or ((("\"" .. name) .. "\" is not declared anywhere: it stands for ") .. renamable.name) .. ", or a part of it"
end
--- jdtls neither sees nor changes Kotlin.
local function checkKotlin(view, plan)
    local names = {plan.oldName}
    for name in pairs(plan.spellings) do
        names[#names + 1] = name
    end
    local near = plan.declarations[1].source.path
    local paths = __TS__ArrayFilter(
        javaPaths(view),
        function(____, path) return __TS__StringEndsWith(path, ".kt") and isRelated(view, near, path) end
    )
    for ____, source in ipairs(sourcesAt(
        view,
        pathsThatSpell(view, paths, names)
    )) do
        local word = __TS__ArrayFind(
            wordsIn(source.text),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return __TS__ArrayIncludes(names, name)
            end
        )
        if word ~= nil then
            obstruct(plan, source, word, "may use it, and is Kotlin, which we cannot change")
        end
    end
end
function ____exports.planFor(view, renamable, newName)
    local plan = emptyPlan(renamable.name, newName)
    if newName == renamable.name then
        local ____plan_obstacles_17 = plan.obstacles
        ____plan_obstacles_17[#____plan_obstacles_17 + 1] = "that is its name already"
    else
        renamable.fill(plan)
    end
    if #plan.declarations > 0 and #plan.obstacles == 0 then
        checkKotlin(view, plan)
        findJavaUses(view, plan)
    end
    for ____, ____value in ipairs(byFile(__TS__ArrayConcat(plan.changes, plan.declarations))) do
        local source = ____value.source
        local changes = ____value.changes
        if isInJar(source.path) then
            obstruct(plan, source, changes[1], "is in a jar")
        end
        if isGenerated(view, source.path) then
            obstruct(plan, source, changes[1], "is generated")
        end
        local ____opt_18 = source.java
        if (____opt_18 and ____opt_18.isBroken) == true then
            obstruct(plan, source, changes[1], "is in a file with a syntax error")
        end
        for ____, mapper in ipairs(source.java == nil and source.mappers or ({})) do
            walk(
                mapper.root,
                function(element)
                    if element.damage ~= nil then
                        obstruct(plan, source, element, "has a syntax error, which may hide a use")
                    end
                end
            )
        end
    end
    return plan
end
return ____exports
