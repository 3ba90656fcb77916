if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local takesStatement, methodsByName
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local ____libraries = require("mybatis.application.libraries")
local COUNT_SUFFIX = ____libraries.COUNT_SUFFIX
local ____lists = require("mybatis.base.lists")
local addTo = ____lists.addTo
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local rememberCall = ____view.rememberCall
local ____values = require("mybatis.parser.java.values")
local annotationNamed = ____values.annotationNamed
local ____binding = require("mybatis.resolver.binding")
local declarationTarget = ____binding.declarationTarget
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local descendantsOf = ____classes.descendantsOf
local inherits = ____classes.inherits
local ____frameworks = require("mybatis.resolver.java.frameworks")
local isFrameworkClass = ____frameworks.isFrameworkClass
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
local resolveType = ____types.resolveType
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local filesOfClass = ____namespaces.filesOfClass
local filesSeenFrom = ____namespaces.filesSeenFrom
local idOf = ____namespaces.idOf
local interfacesOf = ____namespaces.interfacesOf
--- A proxy answers these itself, even where its interface declares them again.
function ____exports.isOfObject(____bindingPattern0)
    local parameters
    local name
    name = ____bindingPattern0.name
    parameters = ____bindingPattern0.parameters
    if name == "equals" then
        return #parameters == 1 and parameters[1].type.name == "Object"
    end
    return #parameters == 0 and (name == "toString" or name == "hashCode")
end
--- Default, static and private methods run their body and bind nothing.
function ____exports.needsStatement(method)
    return method.bodyAt == nil and annotationNamed(method, "Flush") == nil and not ____exports.isOfObject(method)
end
function takesStatement(method)
    return ____exports.needsStatement(method) or method.mayRunStatement == true
end
function methodsByName(_, ____bindingPattern0)
    local methods
    methods = ____bindingPattern0.methods
    local byName = {}
    for ____, method in ipairs(methods) do
        addTo(byName, method.name, method)
    end
    return byName
end
function ____exports.ownMethodsNamed(view, ____type, name)
    return rememberCall(view, methodsByName, ____type, ____type)[name] or ({})
end
--- The methods of a name that an interface declares or inherits, without those that it overrides.
function ____exports.methodsNamed(view, owner, name)
    local signatures = {}
    for ____, ____value in ipairs(lineageOf(view, owner).ancestors) do
        local source = ____value.source
        local ____type = ____value.type
        local typeArguments = ____value.typeArguments
        for ____, method in ipairs(____exports.ownMethodsNamed(view, ____type, name)) do
            signatures[#signatures + 1] = {source = source, type = ____type, typeArguments = typeArguments, method = method}
        end
    end
    return distinct(
        signatures,
        function(signature) return table.concat(
            __TS__ArrayMap(
                signature.method.parameters,
                function(____, ____bindingPattern0)
                    local ____type
                    ____type = ____bindingPattern0.type
                    return resolveType(view, signature, ____type).name
                end
            ),
            ","
        ) end
    )
end
--- The statements of an id in an interface's own namespace. Variants for each database are all kept.
function ____exports.ownStatements(view, owner, id)
    if isFrameworkClass(owner) then
        return {}
    end
    return inBestModule(
        view,
        owner.source.path,
        declaredIn(
            filesOfClass(view, owner),
            "statement",
            id
        )
    )
end
--- What a call on `mapper` runs: its own statement, else a parent's, but never one above the method's declarer.
function ____exports.statementsRunBy(view, mapper, name)
    local signatures = ____exports.methodsNamed(view, mapper, name)
    local declarers = __TS__ArrayFilter(
        signatures,
        function(____, ____bindingPattern0)
            local method
            method = ____bindingPattern0.method
            return takesStatement(method)
        end
    )
    if #signatures > 0 and #declarers == 0 then
        return {}
    end
    for ____, candidate in ipairs(ancestorsOf(view, mapper)) do
        do
            local __continue48
            repeat
                local statements = ____exports.ownStatements(view, candidate, name)
                if #statements == 0 then
                    __continue48 = true
                    break
                end
                if #declarers == 0 or __TS__ArraySome(
                    declarers,
                    function(____, declarer) return inherits(view, candidate, declarer) end
                ) then
                    return statements
                end
                __continue48 = true
            until true
            if not __continue48 then
                break
            end
        end
    end
    return {}
end
function ____exports.heirsOf(view, owner)
    return __TS__ArrayFilter(
        descendantsOf(view, owner),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.kind == "interface"
        end
    )
end
function ____exports.methodTarget(____bindingPattern0)
    local method
    local source
    source = ____bindingPattern0.source
    method = ____bindingPattern0.method
    return declarationTarget(source, method)
end
--- The methods that run a statement. Overloads share one.
function ____exports.methodsOf(view, statement)
    return remember(
        view,
        ____exports.methodsOf,
        statement.element,
        function()
            local ____statement_0 = statement
            local source = ____statement_0.source
            local mapper = ____statement_0.mapper
            local element = ____statement_0.element
            local ____opt_1 = mapper.annotated
            local method = ____opt_1 and ____opt_1.methods[element]
            if mapper.annotated ~= nil and method ~= nil then
                return {{source = source, type = mapper.annotated.type, typeArguments = {}, method = method}}
            end
            local id = idOf(statement)
            local named = gather(
                interfacesOf(view, statement),
                function(owner) return ____exports.methodsNamed(view, owner, id) end
            )
            return __TS__ArrayFilter(
                named,
                function(____, signature) return takesStatement(signature.method) end
            )
        end
    )
end
local function mentionsVariable(owner, written)
    return __TS__ArraySome(
        owner.type.typeParameters,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == written.name
        end
    ) or __TS__ArraySome(
        written.typeArguments,
        function(____, argument) return mentionsVariable(owner, argument) end
    )
end
--- A statement of a generic parent mapper runs with the types of each child that inherits it.
function ____exports.signaturesInHeirs(view, statement, signature)
    local ____signature_3 = signature
    local method = ____signature_3.method
    local owners = __TS__ArrayFilter(
        interfacesOf(view, statement),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return #____type.typeParameters > 0
        end
    )
    local heirs = __TS__ArrayFilter(
        gather(
            owners,
            function(owner) return ____exports.heirsOf(view, owner) end
        ),
        function(____, heir) return #heir.type.typeParameters == 0 and __TS__ArraySome(
            ____exports.statementsRunBy(view, heir, method.name),
            function(____, ____bindingPattern0)
                local element
                element = ____bindingPattern0.element
                return element == statement.element
            end
        ) end
    )
    local inherited = __TS__ArrayFilter(
        gather(
            heirs,
            function(heir) return ____exports.methodsNamed(view, heir, method.name) end
        ),
        function(____, each) return each.method == method end
    )
    return #inherited > 0 and inherited or ({signature})
end
--- The queries whose rows an `ID_COUNT` statement counts.
function ____exports.queriesCountedBy(view, statement)
    local id = idOf(statement)
    if not __TS__StringEndsWith(id, COUNT_SUFFIX) or #____exports.methodsOf(view, statement) > 0 then
        return {}
    end
    return declaredIn(
        filesSeenFrom(view, statement, statement.mapper.namespace),
        "statement",
        string.sub(id, 1, -#COUNT_SUFFIX - 1)
    )
end
--- The statements, and those that count their rows.
function ____exports.withCounts(view, statements)
    local counts = gather(
        statements,
        function(statement) return declaredIn(
            filesSeenFrom(view, statement, statement.mapper.namespace),
            "statement",
            idOf(statement) .. COUNT_SUFFIX
        ) end
    )
    return distinct(
        __TS__ArrayConcat(
            statements,
            __TS__ArrayFilter(
                counts,
                function(____, count) return #____exports.methodsOf(view, count) == 0 end
            )
        ),
        function(____bindingPattern0)
            local element
            element = ____bindingPattern0.element
            return element
        end
    )
end
--- Each way in which the parameters of a statement are typed.
function ____exports.callingSignatures(view, statement)
    local query = unpack(
        ____exports.queriesCountedBy(view, statement),
        1,
        1
    )
    if query ~= nil then
        return ____exports.callingSignatures(view, query)
    end
    return gather(
        ____exports.methodsOf(view, statement),
        function(signature) return __TS__ArraySome(
            signature.method.parameters,
            function(____, ____bindingPattern0)
                local ____type
                ____type = ____bindingPattern0.type
                return mentionsVariable(signature, ____type)
            end
        ) and ____exports.signaturesInHeirs(view, statement, signature) or ({signature}) end
    )
end
--- Every statement that a method may run: in its own namespace, and in that of each mapper that inherits it.
function ____exports.statementsOf(view, owner, method)
    if not takesStatement(method) then
        return {}
    end
    local heirs = __TS__ArrayFilter(
        ____exports.heirsOf(view, owner),
        function(____, heir) return #____exports.ownStatements(view, heir, method.name) > 0 and __TS__ArraySome(
            ____exports.methodsNamed(view, heir, method.name),
            function(____, signature) return signature.method == method end
        ) end
    )
    local statements = gather(
        __TS__ArrayConcat({owner}, heirs),
        function(mapper) return ____exports.ownStatements(view, mapper, method.name) end
    )
    local annotated = __TS__ArrayFilter(
        statements,
        function(____, ____bindingPattern0)
            local element
            local mapper
            mapper = ____bindingPattern0.mapper
            element = ____bindingPattern0.element
            local ____opt_4 = mapper.annotated
            return (____opt_4 and ____opt_4.methods[element]) == method
        end
    )
    return __TS__ArrayFilter(
        statements,
        function(____, each) return #annotated == 0 or each.source ~= owner.source or __TS__ArrayIncludes(annotated, each) end
    )
end
return ____exports
