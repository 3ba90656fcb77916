if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local matches = ____text.matches
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____declarations = require("mybatis.parser.mapper.declarations")
local declarationKind = ____declarations.declarationKind
local ____elements = require("mybatis.parser.xml.elements")
local attributeOf = ____elements.attributeOf
local topLevelOf = ____elements.topLevelOf
local ____bind = require("mybatis.resolver.bind")
local bind = ____bind.bind
local bindStatement = ____bind.bindStatement
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local declarationTarget = ____binding.declarationTarget
local found = ____binding.found
local foundOr = ____binding.foundOr
local isSameTarget = ____binding.isSameTarget
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local ____members = require("mybatis.resolver.java.members")
local accessorProperty = ____members.accessorProperty
local ____constructors = require("mybatis.resolver.paths.constructors")
local bindConstructorArgument = ____constructors.bindConstructorArgument
local ____arguments = require("mybatis.resolver.paths.arguments")
local parameterName = ____arguments.parameterName
local ____calls = require("mybatis.resolver.statements.calls")
local bindCall = ____calls.bindCall
local ____entity_2Dmaps = require("mybatis.resolver.statements.entity-maps")
local bindEntityMap = ____entity_2Dmaps.bindEntityMap
local ____ids = require("mybatis.resolver.statements.ids")
local kindLabel = ____ids.kindLabel
local ____interfaces = require("mybatis.resolver.statements.interfaces")
local bindMethod = ____interfaces.bindMethod
local sqlTargets = ____interfaces.sqlTargets
local ____methods = require("mybatis.resolver.statements.methods")
local statementsOf = ____methods.statementsOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local mapperFilesIn = ____namespaces.mapperFilesIn
local namespaceTarget = ____namespaces.namespaceTarget
local topLevelIn = ____namespaces.topLevelIn
local xmlFilesOfClass = ____namespaces.xmlFilesOfClass
local ____providers = require("mybatis.resolver.statements.providers")
local providerTargets = ____providers.providerTargets
local ____resources = require("mybatis.resolver.statements.resources")
local bindLocation = ____resources.bindLocation
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local idTextOf = ____string_2Dids.idTextOf
local statementsBegunBy = ____string_2Dids.statementsBegunBy
local statementsNamedBy = ____string_2Dids.statementsNamedBy
local ____uses = require("mybatis.features.uses.uses")
local usesOfClass = ____uses.usesOfClass
local usesOfField = ____uses.usesOfField
local usesOfId = ____uses.usesOfId
local usesOfMember = ____uses.usesOfMember
local usesOfParameter = ____uses.usesOfParameter
local usesOfVariable = ____uses.usesOfVariable
local function fromDeclared(view, declared)
    local kind = declarationKind(declared.element) or "statement"
    if kind ~= "statement" then
        return foundOr(
            usesOfId(view, declared),
            ((("nothing uses the " .. kindLabel(kind)) .. " \"") .. idOf(declared)) .. "\""
        )
    end
    local provided = providerTargets(view, declared)
    local binding = #provided > 0 and found(provided) or bindStatement(view, declared)
    return #binding.targets > 0 and binding or foundOr(
        usesOfId(view, declared),
        binding.reason or ""
    )
end
local function fromReference(view, ____bindingPattern0)
    local reference
    local file
    file = ____bindingPattern0.file
    reference = ____bindingPattern0.reference
    local holder = {source = file.source, mapper = file.mapper, element = reference.element}
    if reference.kind == "declaration" then
        return fromDeclared(view, holder)
    end
    local binding = bind(view, file, reference)
    if reference.kind ~= "variable" then
        return binding
    end
    return foundOr(
        usesOfVariable(view, holder, binding.targets[1]),
        ("nothing uses \"" .. reference.name) .. "\""
    )
end
local function fromClass(view, owner, onSome)
    local ____owner_type_0 = owner.type
    local kind = ____owner_type_0.kind
    local name = ____owner_type_0.name
    local binaryName = ____owner_type_0.binaryName
    local xml = xmlFilesOfClass(view, owner)
    local namespaces = __TS__ArrayMap(
        inBestModule(view, owner.source.path, xml),
        function(____, file) return namespaceTarget(file) end
    )
    if kind == "interface" and #namespaces > 0 then
        return found(namespaces)
    end
    local reason = kind == "interface" and "no mapper XML has the namespace " .. binaryName or "no mapper uses " .. name
    return foundOr(
        __TS__ArrayConcat(
            namespaces,
            usesOfClass(view, owner, onSome)
        ),
        reason
    )
end
--- The mapper methods whose SQL a provider's method builds.
local function providedBy(view, owner, method)
    local wanted = declarationTarget(owner.source, method)
    local files = gather(
        sourcesWith(view, Key.anyProvider),
        mapperFilesIn
    )
    local statements = gather(files, topLevelIn)
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            statements,
            function(____, statement) return __TS__ArraySome(
                providerTargets(view, statement),
                function(____, target) return isSameTarget(target, wanted) end
            ) end
        ),
        function(____, statement) return idTarget(statement) end
    )
end
--- With the labels that fill it.
local function fromField(view, owner, field, onSome)
    local uses = usesOfField(view, owner, field, onSome)
    if field.isStatic then
        return uses
    end
    local ____require_result_1 = require("mybatis.features.rows.uses")
    local labelsOfField = ____require_result_1.labelsOfField
    return __TS__ArrayConcat(
        uses,
        labelsOfField(view, owner, field, uses)
    )
end
--- A getter or setter stands for its property.
local function fromModelMethod(view, owner, method, onSome)
    local property = accessorProperty(method) or (owner.type.kind == "record" and method.name or nil)
    local field = __TS__ArrayFind(
        owner.type.fields,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == property
        end
    )
    local provided = field == nil and owner.type.kind == "class" and providedBy(view, owner, method) or ({})
    local uses = #provided > 0 and provided or (field == nil and usesOfMember(
        view,
        owner,
        method,
        method.name,
        onSome
    ) or fromField(view, owner, field, onSome))
    return foundOr(uses, ((("no mapper uses " .. owner.type.name) .. ".") .. method.name) .. "()")
end
local function fromMethod(view, owner, method, onSome)
    if owner.type.kind ~= "interface" then
        return fromModelMethod(view, owner, method, onSome)
    end
    local binding = bindMethod(view, owner, method)
    if #binding.targets > 0 or binding.status == "missing" then
        return binding
    end
    local uses = usesOfMember(view, owner, method)
    return #uses > 0 and found(uses) or binding
end
local function fromParameter(view, owner, method, parameter)
    if method.returnType == nil then
        local uses = usesOfMember(
            view,
            owner,
            parameter,
            parameterName(view, owner, parameter)
        )
        return foundOr(uses, ("no resultMap names the constructor parameter \"" .. parameter.name) .. "\"")
    end
    local statements = owner.type.kind == "interface" and statementsOf(view, owner, method) or ({})
    local uses = usesOfParameter(
        view,
        statements,
        declarationTarget(owner.source, parameter)
    )
    return #uses > 0 and found(uses) or fromMethod(view, owner, method)
end
local function fromParameterType(view, owner, method)
    local statements = owner.type.kind == "interface" and statementsOf(view, owner, method) or ({})
    local targets = gather(
        statements,
        function(statement) return attributeOf(statement.element, "parameterType") == nil and sqlTargets(view, {statement}) or ({attributeTarget(statement, statement.element, "parameterType")}) end
    )
    return #targets > 0 and found(targets) or fromMethod(view, owner, method)
end
function ____exports.navigate(view, subject, onSome)
    repeat
        local ____switch26 = subject.kind
        local ____cond26 = ____switch26 == "reference"
        if ____cond26 then
            return fromReference(view, subject)
        end
        ____cond26 = ____cond26 or ____switch26 == "declared"
        if ____cond26 then
            return fromDeclared(view, subject.declared)
        end
        ____cond26 = ____cond26 or ____switch26 == "unnamedArgument"
        if ____cond26 then
            return bindConstructorArgument(view, subject.file, subject.element)
        end
        ____cond26 = ____cond26 or ____switch26 == "location"
        if ____cond26 then
            return bindLocation(view, subject.location, subject.of)
        end
        ____cond26 = ____cond26 or ____switch26 == "entityMap"
        if ____cond26 then
            return bindEntityMap(view, subject)
        end
        ____cond26 = ____cond26 or ____switch26 == "class"
        if ____cond26 then
            return fromClass(view, subject.owner, onSome)
        end
        ____cond26 = ____cond26 or ____switch26 == "field"
        if ____cond26 then
            do
                local ____subject_2 = subject
                local owner = ____subject_2.owner
                local field = ____subject_2.field
                return foundOr(
                    fromField(view, owner, field, onSome),
                    (("no mapper uses " .. owner.type.name) .. ".") .. field.name
                )
            end
        end
        ____cond26 = ____cond26 or ____switch26 == "method"
        if ____cond26 then
            return fromMethod(view, subject.owner, subject.method, onSome)
        end
        ____cond26 = ____cond26 or ____switch26 == "parameter"
        if ____cond26 then
            return fromParameter(view, subject.owner, subject.method, subject.parameter)
        end
        ____cond26 = ____cond26 or ____switch26 == "parameterType"
        if ____cond26 then
            return fromParameterType(view, subject.owner, subject.method)
        end
        ____cond26 = ____cond26 or ____switch26 == "call"
        if ____cond26 then
            return bindCall(view, subject.owner, subject.method, subject.call)
        end
        ____cond26 = ____cond26 or ____switch26 == "idString"
        if ____cond26 then
            do
                local ____subject_3 = subject
                local source = ____subject_3.source
                local idString = ____subject_3.idString
                local named = statementsNamedBy(view, source, idString)
                if #named > 0 then
                    return found(sqlTargets(view, named))
                end
                local id = idTextOf(view, source, idString)
                if id == nil then
                    return unknown(
                        "this string is only known at run time",
                        sqlTargets(
                            view,
                            statementsBegunBy(view, source, idString)
                        )
                    )
                end
                return matches(id, "%s") and nothing("this string is no statement's id") or unknown(("no statement is called \"" .. id) .. "\"")
            end
        end
    until true
end
--- Whether a jump may gather answers from many places, any of which a class in a jar may add to.
function ____exports.listsUses(subject)
    if subject.kind == "reference" then
        return topLevelOf(subject.reference.element).name == "sql" and subject.reference.kind == "step"
    end
    return subject.kind == "field" or (subject.kind == "class" or subject.kind == "method") and subject.owner.type.kind ~= "interface"
end
--- What the subject is called, for titles and the tag stack.
function ____exports.subjectName(subject)
    repeat
        local ____switch34 = subject.kind
        local ____cond34 = ____switch34 == "reference"
        if ____cond34 then
            return subject.reference.name
        end
        ____cond34 = ____cond34 or ____switch34 == "declared"
        if ____cond34 then
            return idOf(subject.declared)
        end
        ____cond34 = ____cond34 or ____switch34 == "unnamedArgument"
        if ____cond34 then
            return subject.element.name
        end
        ____cond34 = ____cond34 or ____switch34 == "location"
        if ____cond34 then
            return subject.location.name
        end
        ____cond34 = ____cond34 or ____switch34 == "entityMap"
        if ____cond34 then
            return subject.name.name
        end
        ____cond34 = ____cond34 or ____switch34 == "class"
        if ____cond34 then
            return subject.owner.type.name
        end
        ____cond34 = ____cond34 or ____switch34 == "field"
        if ____cond34 then
            return (subject.owner.type.name .. ".") .. subject.field.name
        end
        ____cond34 = ____cond34 or ____switch34 == "method"
        if ____cond34 then
            return subject.method.name
        end
        ____cond34 = ____cond34 or (____switch34 == "parameter" or ____switch34 == "parameterType")
        if ____cond34 then
            return subject.parameter.name
        end
        ____cond34 = ____cond34 or ____switch34 == "call"
        if ____cond34 then
            return subject.call.method.name
        end
        ____cond34 = ____cond34 or ____switch34 == "idString"
        if ____cond34 then
            return subject.idString.parts[#subject.idString.parts].name
        end
    until true
end
return ____exports
