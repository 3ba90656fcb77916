if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local includeProperties
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local listOf = ____lists.listOf
local ____text = require("mybatis.base.text")
local includes = ____text.includes
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____elements = require("mybatis.parser.xml.elements")
local topLevelOf = ____elements.topLevelOf
local ____bind = require("mybatis.resolver.bind")
local keywordsOf = ____bind.keywordsOf
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local ____jdk = require("mybatis.resolver.java.jdk")
local COMMON_ALIASES = ____jdk.COMMON_ALIASES
local ____properties = require("mybatis.resolver.java.properties")
local bindMember = ____properties.bindMember
local propertyNames = ____properties.propertyNames
local ____types = require("mybatis.resolver.java.types")
local typeLabel = ____types.typeLabel
local ____constructors = require("mybatis.resolver.paths.constructors")
local constructorParameters = ____constructors.constructorParameters
local ____key_2Dproperties = require("mybatis.resolver.paths.key-properties")
local keyRootNames = ____key_2Dproperties.keyRootNames
local ____arguments = require("mybatis.resolver.paths.arguments")
local rootsOf = ____arguments.rootsOf
local ____parameters = require("mybatis.resolver.paths.parameters")
local rootNames = ____parameters.rootNames
local ____results = require("mybatis.resolver.paths.results")
local bindResultProperty = ____results.bindResultProperty
local ownerOf = ____results.ownerOf
local ____sites = require("mybatis.resolver.paths.sites")
local stepBindingsAt = ____sites.stepBindingsAt
local ____steps = require("mybatis.resolver.paths.steps")
local typesAfter = ____steps.typesAfter
local ____values = require("mybatis.resolver.paths.values")
local bindPathAt = ____values.bindPathAt
local ____variables = require("mybatis.resolver.paths.variables")
local boundVariables = ____variables.boundVariables
local loopVariables = ____variables.loopVariables
local ____expansion = require("mybatis.resolver.statements.expansion")
local sitesOf = ____expansion.sitesOf
local ____methods = require("mybatis.resolver.statements.methods")
local needsStatement = ____methods.needsStatement
local statementsRunBy = ____methods.statementsRunBy
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local filesSeenFrom = ____namespaces.filesSeenFrom
local interfacesOf = ____namespaces.interfacesOf
local ____mappings = require("mybatis.features.mappings")
local mappedProperties = ____mappings.mappedProperties
local ____signatures = require("mybatis.features.signatures")
local signatureOf = ____signatures.signatureOf
local ____class_2Dnames = require("mybatis.features.completion.class-names")
local aliasesLike = ____class_2Dnames.aliasesLike
local classNamesLike = ____class_2Dnames.classNamesLike
function includeProperties(site)
    local candidates = {}
    for name, ____temp_2 in pairs(site.properties) do
        local value
        value = ____temp_2.value
        candidates[#candidates + 1] = {name = name, kind = "variable", detail = value}
    end
    return candidates
end
local function named(names, kind, detail)
    return __TS__ArrayMap(
        names,
        function(____, name) return {name = name, kind = kind, detail = detail} end
    )
end
local function listed(words)
    local list = {}
    for word in pairs(words) do
        list[#list + 1] = word
    end
    return list
end
local function described(name, ____bindingPattern0)
    local parameter
    local targets
    local types
    types = ____bindingPattern0.types
    targets = ____bindingPattern0.targets
    parameter = ____bindingPattern0.parameter
    local ____opt_0 = targets[1]
    local isProperty = (____opt_0 and ____opt_0.declaration) ~= nil and parameter == nil
    return {
        name = name,
        kind = isProperty and "property" or "variable",
        detail = #types > 0 and typeLabel(types[1]) or nil
    }
end
local function propertiesOf(view, types)
    return gather(
        types,
        function(____type) return __TS__ArrayMap(
            distinct(propertyNames(view, ____type)),
            function(____, name) return described(
                name,
                bindMember(view, ____type, {name = name, isCall = false}, "reflector")
            ) end
        ) end
    )
end
local function firstSteps(view, site, ____bindingPattern0)
    local path
    local from
    local attribute
    local element
    element = ____bindingPattern0.element
    attribute = ____bindingPattern0.attribute
    from = ____bindingPattern0.from
    path = ____bindingPattern0.path
    local place = {site = site, element = element, attribute = attribute, offset = from}
    local roots = site.statement == nil and ({}) or rootsOf(view, site.statement)
    local variables = path.syntax == "keyProperty" and ({}) or __TS__ArrayConcat(
        loopVariables(view, place),
        boundVariables(view, place).earlier
    )
    local parameters = gather(
        roots,
        function(root) return (path.syntax == "keyProperty" and keyRootNames or rootNames)(view, root) end
    )
    local candidates = __TS__ArrayMap(
        distinct(__TS__ArrayConcat(
            __TS__ArrayMap(
                variables,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return name
                end
            ),
            parameters
        )),
        function(____, name)
            local steps = {__TS__ObjectAssign({}, path.steps[1], {name = name, isCall = false})}
            return described(
                name,
                bindPathAt(view, place, {syntax = path.syntax, steps = steps})[1]
            )
        end
    )
    return path.syntax == "substitution" and __TS__ArrayConcat(
        includeProperties(site),
        candidates
    ) or candidates
end
--- A fragment that many statements include reads much the same in each.
local MOST_SITES = 20
local function stepCandidates(view, file, reference)
    local ____reference_3 = reference
    local path = ____reference_3.path
    local index = ____reference_3.index
    local element = ____reference_3.element
    local function after(bindings)
        return propertiesOf(
            view,
            typesAfter(view, path.steps[index], bindings[index])
        )
    end
    if path.syntax == "property" then
        if index > 0 then
            return after(bindResultProperty(view, file, element, path))
        end
        local holder = __TS__ObjectAssign({}, file, {element = element.parent or element})
        local mapped = mappedProperties(view, holder)
        return __TS__ArrayMap(
            propertiesOf(
                view,
                ownerOf(view, file, holder.element).types
            ),
            function(____, each) return __TS__ObjectAssign({}, each, {isLessLikely = mapped[each.name] ~= nil}) end
        )
    end
    return gather(
        __TS__ArraySlice(
            sitesOf(view, file, element),
            0,
            MOST_SITES
        ),
        function(site) return index > 0 and after(stepBindingsAt(view, site, reference, path)) or firstSteps(view, site, reference) end
    )
end
--- With more namespaces than this in reach of what is typed, the namespaces themselves are offered first.
local MOST_NAMESPACES_OPENED = 15
local function idCandidates(view, file, reference, typed)
    local own = topLevelOf(reference.element)
    local function idsIn(namespace, kind)
        return gather(
            filesSeenFrom(view, file, namespace),
            function(____bindingPattern0)
                local mapper
                mapper = ____bindingPattern0.mapper
                local ids = {}
                for id, ____temp_4 in pairs(mapper.declared[kind]) do
                    local element
                    element = ____temp_4[1]
                    local isCircular = element == own and (kind == "fragment" or reference.element == own)
                    if not isCircular and (kind ~= "statement" or element.name == "select") then
                        ids[#ids + 1] = id
                    end
                end
                return ids
            end
        )
    end
    local ____local = includes(typed, ".") and ({}) or named(
        idsIn(file.mapper.namespace, reference.of),
        "id"
    )
    local namespaces = __TS__ArrayFilter(
        __TS__ArrayFilter(
            view.keysAfter(Key.namespace("")),
            function(____, namespace) return __TS__StringStartsWith(namespace, typed) or __TS__StringStartsWith(typed, namespace .. ".") end
        ),
        function(____, namespace) return namespace ~= file.mapper.namespace or includes(typed, ".") end
    )
    if #namespaces > MOST_NAMESPACES_OPENED then
        return __TS__ArrayConcat(
            ____local,
            named(
                __TS__ArrayMap(
                    namespaces,
                    function(____, each) return each .. "." end
                ),
                "namespace"
            )
        )
    end
    return __TS__ArrayConcat(
        ____local,
        gather(
            namespaces,
            function(namespace) return named(
                __TS__ArrayMap(
                    idsIn(namespace, reference.of),
                    function(____, id) return (namespace .. ".") .. id end
                ),
                "id"
            ) end
        )
    )
end
local function methodCandidates(view, file)
    return gather(
        interfacesOf(view, file),
        function(mapper) return gather(
            ancestorsOf(view, mapper),
            function(____bindingPattern0)
                local ____type
                local source
                source = ____bindingPattern0.source
                ____type = ____bindingPattern0.type
                return __TS__ArrayMap(
                    __TS__ArrayFilter(
                        ____type.methods,
                        function(____, method) return needsStatement(method) and #statementsRunBy(view, mapper, method.name) == 0 end
                    ),
                    function(____, method) return {
                        name = method.name,
                        kind = "method",
                        detail = signatureOf(source, method)
                    } end
                )
            end
        ) end
    )
end
local function typeCandidates(view, ____bindingPattern0, typed)
    local allowsAlias
    allowsAlias = ____bindingPattern0.allowsAlias
    local classes = named(
        classNamesLike(view, typed),
        "class"
    )
    if not allowsAlias or includes(typed, ".") then
        return classes
    end
    return __TS__ArrayConcat(
        named(
            aliasesLike(view, typed),
            "class",
            "alias"
        ),
        named(
            listed(COMMON_ALIASES),
            "keyword",
            "built-in alias"
        ),
        classes
    )
end
local function staticMembers(view, file, ____bindingPattern0)
    local className
    className = ____bindingPattern0.className
    local classes = gather(
        bindTypeName(view, file, className, false).types,
        function(____type) return ____type.classes end
    )
    return gather(
        classes,
        function(____bindingPattern0)
            local methods
            local fields
            fields = ____bindingPattern0.type.fields
            methods = ____bindingPattern0.type.methods
            return __TS__ArrayConcat(
                named(
                    __TS__ArrayMap(
                        __TS__ArrayFilter(
                            fields,
                            function(____, ____bindingPattern0)
                                local isStatic
                                isStatic = ____bindingPattern0.isStatic
                                return isStatic
                            end
                        ),
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return name
                        end
                    ),
                    "property"
                ),
                named(
                    __TS__ArrayMap(
                        __TS__ArrayFilter(
                            methods,
                            function(____, ____bindingPattern0)
                                local isStatic
                                isStatic = ____bindingPattern0.isStatic
                                return isStatic
                            end
                        ),
                        function(____, ____bindingPattern0)
                            local name
                            name = ____bindingPattern0.name
                            return name
                        end
                    ),
                    "method"
                )
            )
        end
    )
end
local function allCandidates(view, file, reference, typed)
    repeat
        local ____switch49 = reference.kind
        local ____cond49 = ____switch49 == "step"
        if ____cond49 then
            return stepCandidates(view, file, reference)
        end
        ____cond49 = ____cond49 or ____switch49 == "loadTimeVariable"
        if ____cond49 then
            return gather(
                sitesOf(view, file, reference.element),
                includeProperties
            )
        end
        ____cond49 = ____cond49 or ____switch49 == "type"
        if ____cond49 then
            return typeCandidates(view, reference, typed)
        end
        ____cond49 = ____cond49 or ____switch49 == "namespace"
        if ____cond49 then
            return named(
                classNamesLike(view, typed),
                "class"
            )
        end
        ____cond49 = ____cond49 or ____switch49 == "cacheRef"
        if ____cond49 then
            return named(
                view.keysAfter(Key.namespace("")),
                "namespace"
            )
        end
        ____cond49 = ____cond49 or ____switch49 == "id"
        if ____cond49 then
            return idCandidates(view, file, reference, typed)
        end
        ____cond49 = ____cond49 or ____switch49 == "declaration"
        if ____cond49 then
            return reference.of == "statement" and methodCandidates(view, file) or ({})
        end
        ____cond49 = ____cond49 or ____switch49 == "constructorArgument"
        if ____cond49 then
            return named(
                gather(
                    constructorParameters(view, file, reference.element),
                    function(____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        return listOf(name)
                    end
                ),
                "variable"
            )
        end
        ____cond49 = ____cond49 or ____switch49 == "staticMember"
        if ____cond49 then
            return staticMembers(view, file, reference)
        end
        ____cond49 = ____cond49 or ____switch49 == "keyword"
        if ____cond49 then
            return named(
                listed(keywordsOf(reference)),
                "keyword"
            )
        end
        do
            return {}
        end
    until true
end
--- `typed` only narrows lists that would be very long. The others come whole, for the client to filter.
function ____exports.candidatesFor(view, file, reference, typed)
    return distinct(
        allCandidates(view, file, reference, typed),
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
end
return ____exports
