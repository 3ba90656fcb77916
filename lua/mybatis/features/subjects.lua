if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____span = require("mybatis.base.span")
local contains = ____span.contains
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local found = ____binding.found
local ____classes = require("mybatis.resolver.java.classes")
local classTarget = ____classes.classTarget
local ____calls = require("mybatis.resolver.statements.calls")
local bindCall = ____calls.bindCall
local ____methods = require("mybatis.resolver.statements.methods")
local methodsOf = ____methods.methodsOf
local methodTarget = ____methods.methodTarget
local statementsOf = ____methods.statementsOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idTarget = ____namespaces.idTarget
local mapperFilesIn = ____namespaces.mapperFilesIn
local namespaceTarget = ____namespaces.namespaceTarget
local xmlFilesOfClass = ____namespaces.xmlFilesOfClass
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local callersOf = ____string_2Dids.callersOf
local statementsNamedBy = ____string_2Dids.statementsNamedBy
local ____call_2Dsites = require("mybatis.features.uses.call-sites")
local callsOfStatement = ____call_2Dsites.callsOfStatement
local ____cursor = require("mybatis.features.cursor")
local subjectAt = ____cursor.subjectAt
local ____navigation = require("mybatis.features.navigation")
local navigate = ____navigation.navigate
local ____uses = require("mybatis.features.uses.uses")
local usesOfClass = ____uses.usesOfClass
local usesOfId = ____uses.usesOfId
local usesOfParameter = ____uses.usesOfParameter
--- The declaration that a subject is or names. Unlike a jump, it never turns round to the uses.
function ____exports.declarationOf(view, subject)
    repeat
        local ____switch3 = subject.kind
        local ____cond3 = ____switch3 == "reference"
        if ____cond3 then
            do
                local ____subject_0 = subject
                local file = ____subject_0.file
                local reference = ____subject_0.reference
                if reference.kind ~= "declaration" then
                    return bind(view, file, reference)
                end
                return found({idTarget(__TS__ObjectAssign({}, file, {element = reference.element}))})
            end
        end
        ____cond3 = ____cond3 or ____switch3 == "declared"
        if ____cond3 then
            return found({idTarget(subject.declared)})
        end
        ____cond3 = ____cond3 or ____switch3 == "class"
        if ____cond3 then
            return found({classTarget(subject.owner)})
        end
        ____cond3 = ____cond3 or ____switch3 == "field"
        if ____cond3 then
            return found({declarationTarget(subject.owner.source, subject.field)})
        end
        ____cond3 = ____cond3 or ____switch3 == "method"
        if ____cond3 then
            return found({declarationTarget(subject.owner.source, subject.method)})
        end
        ____cond3 = ____cond3 or ____switch3 == "parameter"
        if ____cond3 then
            return found({declarationTarget(subject.owner.source, subject.parameter)})
        end
        do
            return navigate(view, subject)
        end
    until true
end
--- The statement, fragment or resultMap whose id a target is.
function ____exports.declaredAt(____bindingPattern0)
    local from
    local element
    local source
    source = ____bindingPattern0.source
    element = ____bindingPattern0.element
    from = ____bindingPattern0.from
    if element == nil or declarationKind(element) == nil then
        return nil
    end
    local file = __TS__ArrayFind(
        mapperFilesIn(source),
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.root == element.parent
        end
    )
    local declared = file and __TS__ObjectAssign({}, file, {element = element})
    return declared ~= nil and ((file and file.mapper.annotated) ~= nil or contains(
        idTarget(declared),
        from
    )) and declared or nil
end
local function usersOfDeclared(view, declared)
    local uses = usesOfId(view, declared)
    if declarationKind(declared.element) ~= "statement" then
        return uses
    end
    return __TS__ArrayConcat(
        uses,
        __TS__ArrayMap(
            methodsOf(view, declared),
            function(____, signature) return methodTarget(signature) end
        ),
        callersOf(view, declared).certain,
        callsOfStatement(view, declared)
    )
end
function ____exports.usersOf(view, target)
    local declared = ____exports.declaredAt(target)
    if declared ~= nil then
        return usersOfDeclared(view, declared)
    end
    local subject = subjectAt(target.source, target.from)
    if subject == nil then
        return {}
    end
    if subject.kind == "class" then
        local xml = xmlFilesOfClass(view, subject.owner)
        return __TS__ArrayConcat(
            usesOfClass(view, subject.owner),
            __TS__ArrayMap(
                xml,
                function(____, file) return namespaceTarget(file) end
            )
        )
    end
    if subject.kind == "parameter" and subject.method.returnType ~= nil then
        return usesOfParameter(
            view,
            statementsOf(view, subject.owner, subject.method),
            target
        )
    end
    return navigate(view, subject).targets
end
--- The statements or fragments whose SQL belongs to a subject.
function ____exports.sqlHoldersOf(view, subject)
    local function hasSql(____bindingPattern0)
        local element
        element = ____bindingPattern0.element
        return declarationKind(element) == "statement" or declarationKind(element) == "fragment"
    end
    repeat
        local ____switch20 = subject.kind
        local ____cond20 = ____switch20 == "reference"
        if ____cond20 then
            do
                local around = __TS__ArrayFilter(
                    {__TS__ObjectAssign(
                        {},
                        subject.file,
                        {element = topLevelOf(subject.reference.element)}
                    )},
                    function(____, each) return hasSql(each) end
                )
                local function named()
                    return gather(
                        ____exports.declarationOf(view, subject).targets,
                        function(target) return listOf(____exports.declaredAt(target)) end
                    )
                end
                return #around > 0 and around or __TS__ArrayFilter(
                    named(),
                    function(____, each) return hasSql(each) end
                )
            end
        end
        ____cond20 = ____cond20 or ____switch20 == "declared"
        if ____cond20 then
            return __TS__ArrayFilter(
                {subject.declared},
                function(____, each) return hasSql(each) end
            )
        end
        ____cond20 = ____cond20 or (____switch20 == "method" or ____switch20 == "parameter" or ____switch20 == "parameterType")
        if ____cond20 then
            return distinct(
                statementsOf(view, subject.owner, subject.method),
                function(____bindingPattern0)
                    local element
                    element = ____bindingPattern0.element
                    return element
                end
            )
        end
        ____cond20 = ____cond20 or ____switch20 == "call"
        if ____cond20 then
            return bindCall(view, subject.owner, subject.method, subject.call).statements
        end
        ____cond20 = ____cond20 or ____switch20 == "idString"
        if ____cond20 then
            return statementsNamedBy(view, subject.source, subject.idString)
        end
        do
            return {}
        end
    until true
end
return ____exports
