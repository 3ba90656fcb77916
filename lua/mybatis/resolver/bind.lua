local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local capture = ____text.capture
local includes = ____text.includes
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local remember = ____view.remember
local sourcesWith = ____view.sourcesWith
local ____placeholders = require("mybatis.parser.mapper.placeholders")
local JDBC_TYPES = ____placeholders.JDBC_TYPES
local MODES = ____placeholders.MODES
local OPTION_KEYS = ____placeholders.OPTION_KEYS
local parsePlaceholder = ____placeholders.parsePlaceholder
local ____unclosed = require("mybatis.parser.mapper.unclosed")
local mayStayOpen = ____unclosed.mayStayOpen
local ____aliases = require("mybatis.resolver.aliases")
local readTypeName = ____aliases.readTypeName
local ____binding = require("mybatis.resolver.binding")
local allOf = ____binding.allOf
local anyOf = ____binding.anyOf
local attributeTarget = ____binding.attributeTarget
local declarationTarget = ____binding.declarationTarget
local doubted = ____binding.doubted
local found = ____binding.found
local foundOr = ____binding.foundOr
local missing = ____binding.missing
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.classes")
local classTarget = ____classes.classTarget
local contextAt = ____classes.contextAt
local ____constants = require("mybatis.resolver.constants")
local fieldOf = ____constants.fieldOf
local ____constructors = require("mybatis.resolver.constructors")
local bindConstructorArgument = ____constructors.bindConstructorArgument
local ____copies = require("mybatis.resolver.copies")
local isRelated = ____copies.isRelated
local nearest = ____copies.nearest
local ____guards = require("mybatis.resolver.guards")
local hasSharedGuard = ____guards.hasSharedGuard
local mayBeUnreachable = ____guards.mayBeUnreachable
local ____ids = require("mybatis.resolver.ids")
local absentId = ____ids.absentId
local bindCacheRef = ____ids.bindCacheRef
local bindId = ____ids.bindId
local ____includes = require("mybatis.resolver.includes")
local includedFragments = ____includes.includedFragments
local propertyFor = ____includes.propertyFor
local refidHome = ____includes.refidHome
local refidOf = ____includes.refidOf
local sitesOf = ____includes.sitesOf
local ____methods = require("mybatis.resolver.methods")
local methodsNamed = ____methods.methodsNamed
local methodsOf = ____methods.methodsOf
local methodTarget = ____methods.methodTarget
local ____modules = require("mybatis.resolver.modules")
local isTest = ____modules.isTest
local ____namespaces = require("mybatis.resolver.namespaces")
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local interfacesOf = ____namespaces.interfacesOf
local namespaceClasses = ____namespaces.namespaceClasses
local ____providers = require("mybatis.resolver.providers")
local providerTargets = ____providers.providerTargets
local ____resources = require("mybatis.resolver.resources")
local bindLocation = ____resources.bindLocation
local loadsMapper = ____resources.loadsMapper
local ____results = require("mybatis.resolver.results")
local isIgnoredMapping = ____results.isIgnoredMapping
local readProperty = ____results.readProperty
local ____string_2Dids = require("mybatis.resolver.string-ids")
local callersOf = ____string_2Dids.callersOf
local ____values = require("mybatis.resolver.values")
local readPathAt = ____values.readPathAt
local ____verdicts = require("mybatis.resolver.verdicts")
local isJudgeable = ____verdicts.isJudgeable
--- Joins what a name means at each statement that reads it.
local function acrossSites(view, home, reference, read)
    local ____reference_0 = reference
    local element = ____reference_0.element
    local attribute = ____reference_0.attribute
    local kind = ____reference_0.kind
    local offset = ____reference_0.from
    local sites = sitesOf(view, home, element)
    local bindings = __TS__ArrayMap(
        sites,
        function(____, site)
            breathe()
            local binding = read(site)
            if binding.status ~= "missing" then
                return binding
            end
            if not isJudgeable(view, site, binding) then
                return doubted(binding)
            end
            if kind == "step" and mayBeUnreachable({site = site, element = element, attribute = attribute, offset = offset}) then
                return doubted(binding)
            end
            if site.includedBy == nil or site.statement == nil then
                return binding
            end
            local includer = idOf(site.statement)
            return __TS__ObjectAssign({}, binding, {reason = (((binding.reason or "") .. " (included by ") .. includer) .. ")"})
        end
    )
    local function isExcused(____bindingPattern0, index)
        local status
        status = ____bindingPattern0.status
        return status ~= "missing" or hasSharedGuard({site = sites[index + 1], element = element, attribute = attribute, offset = offset})
    end
    local servesOne = kind == "step" and __TS__ArraySome(
        bindings,
        function(____, ____bindingPattern0)
            local status
            status = ____bindingPattern0.status
            return status == "found"
        end
    )
    return servesOne and __TS__ArrayEvery(
        bindings,
        function(____, each, index) return isExcused(each, index) end
    ) and anyOf(bindings) or allOf(bindings)
end
--- Whether settings are in force wherever a mapper runs.
local function governs(view, settings, mapper)
    if not isRelated(view, mapper.path, settings.path) or isTest(view, settings.path) and not isTest(view, mapper.path) then
        return false
    end
    local ____opt_1 = settings.settings
    return (____opt_1 and #____opt_1.mapperLocations) == 0 or loadsMapper(settings, mapper)
end
--- A variable of the configuration fills what no include does.
local function configuredVariable(view, ____bindingPattern0, key, mustGovern)
    if mustGovern == nil then
        mustGovern = false
    end
    local source
    source = ____bindingPattern0.source
    local name = capture(key, "^([^:]*):") or key
    local declared = gather(
        sourcesWith(view, Key.anyVariable),
        function(settings)
            local ____opt_3 = settings.settings
            return __TS__ArrayMap(
                __TS__ArrayFilter(
                    ____opt_3 and ____opt_3.variables or ({}),
                    function(____, each) return (each.name == key or each.name == name) and (not mustGovern or governs(view, settings, source)) end
                ),
                function(____, ____bindingPattern0)
                    local to
                    local from
                    from = ____bindingPattern0.from
                    to = ____bindingPattern0.to
                    return {source = settings, from = from, to = to}
                end
            )
        end
    )
    return #declared > 0 and found(nearest(view, source.path, declared)) or nil
end
local function includeProperty(site, ____bindingPattern0)
    local token
    token = ____bindingPattern0.token
    local property = token and propertyFor(site, token.content.name)
    return property and found({property.target})
end
--- A reading for each step of a path at one site.
function ____exports.readingsAt(view, site, reference, path)
    local ____reference_5 = reference
    local element = ____reference_5.element
    local attribute = ____reference_5.attribute
    local from = ____reference_5.from
    return remember(
        view,
        path,
        site,
        function() return readPathAt(view, {site = site, element = element, attribute = attribute, offset = from}, path) end
    )
end
--- MyBatis 3.5 never reads an OUT parameter, and adds it to a map of names.
local function isOutParameter(____bindingPattern0)
    local token
    local path
    path = ____bindingPattern0.path
    token = ____bindingPattern0.token
    if token == nil or path.syntax ~= "placeholder" or #path.steps > 1 then
        return false
    end
    return __TS__ArraySome(
        parsePlaceholder(token).options,
        function(____, ____bindingPattern0)
            local value
            local key
            key = ____bindingPattern0.key
            value = ____bindingPattern0.value
            return key.name == "mode" and value.name == "OUT"
        end
    )
end
local function bindStep(view, home, reference)
    local ____reference_6 = reference
    local path = ____reference_6.path
    local index = ____reference_6.index
    local token = ____reference_6.token
    if path.syntax == "property" then
        return remember(
            view,
            readProperty,
            path,
            function() return readProperty(view, home, reference.element, path) end
        )[index + 1]
    end
    local function read(site)
        local result = ____exports.readingsAt(view, site, reference, path)[index + 1]
        return result.code == "unknown-parameter" and isOutParameter(reference) and doubted(result) or result
    end
    if path.syntax ~= "substitution" or token == nil then
        return acrossSites(view, home, reference, read)
    end
    local key = token.content.name
    local binding = acrossSites(
        view,
        home,
        reference,
        function(site) return includeProperty(site, reference) or configuredVariable(view, site.statement or home, key, true) or read(site) end
    )
    return #binding.targets > 0 and binding or (configuredVariable(view, home, key) or binding)
end
local function bindLoadTimeVariable(view, home, reference)
    local unset = unknown(("${" .. reference.name) .. "} is filled in when MyBatis starts")
    local binding = acrossSites(
        view,
        home,
        reference,
        function(site) return includeProperty(site, reference) or unset end
    )
    return #binding.targets > 0 and binding or (configuredVariable(view, home, reference.name) or binding)
end
local function bindIdReference(view, home, reference)
    local ____reference_7 = reference
    local name = ____reference_7.name
    local of = ____reference_7.of
    local element = ____reference_7.element
    local allowsShortName = ____reference_7.allowsShortName
    if of == "fragment" then
        return acrossSites(
            view,
            home,
            reference,
            function(site)
                local targets = __TS__ArrayMap(
                    includedFragments(view, site, element),
                    function(____, fragment) return idTarget(fragment) end
                )
                return #targets > 0 and found(targets) or absentId(
                    view,
                    refidHome(site),
                    of,
                    refidOf(site, element)
                )
            end
        )
    end
    local binding = bindId(
        view,
        home,
        of,
        name,
        allowsShortName
    )
    return element.name == "case" and doubted(binding) or binding
end
--- The methods that run a statement, and where it has none, the strings that name it.
function ____exports.bindStatement(view, statement)
    local methods = methodsOf(view, statement)
    if #methods > 0 then
        return found(__TS__ArrayMap(
            methods,
            function(____, signature) return methodTarget(signature) end
        ))
    end
    local id = idOf(statement)
    local owner = interfacesOf(view, statement)[1]
    local reason = owner == nil and ((("no interface is called " .. statement.mapper.namespace) .. ", and no Java string names \"") .. id) .. "\"" or (#methodsNamed(view, owner, id) > 0 and ((owner.type.name .. ".") .. id) .. " has a body, so it does not run this statement" or ((owner.type.name .. " has no method \"") .. id) .. "\"")
    return foundOr(
        callersOf(view, statement).certain,
        reason
    )
end
local function bindNamespace(view, home)
    local ____home_mapper_8 = home.mapper
    local namespace = ____home_mapper_8.namespace
    return foundOr(
        __TS__ArrayMap(
            namespaceClasses(view, home),
            function(____, declared) return classTarget(declared) end
        ),
        "the project has no interface " .. namespace
    )
end
local function bindStaticMember(view, home, ____bindingPattern0)
    local name
    local className
    className = ____bindingPattern0.className
    name = ____bindingPattern0.name
    local owner = readTypeName(view, home, className, false)
    local targets = gather(
        gather(
            owner.types,
            function(____bindingPattern0)
                local classes
                classes = ____bindingPattern0.classes
                return classes
            end
        ),
        function(declared)
            local field = fieldOf(view, declared, name)
            if field ~= nil then
                return {declarationTarget(field.source, field.field)}
            end
            return __TS__ArrayMap(
                methodsNamed(view, declared, name),
                function(____, signature) return methodTarget(signature) end
            )
        end
    )
    return foundOr(
        targets,
        owner.reason or ((afterLast(className, ".") .. " has no member \"") .. name) .. "\""
    )
end
local KEYWORDS = {jdbcType = {words = JDBC_TYPES, label = "a JDBC type"}, mode = {words = MODES, label = "a parameter mode"}, option = {words = OPTION_KEYS, label = "an option of a placeholder"}}
function ____exports.keywordsOf(____bindingPattern0)
    local of
    of = ____bindingPattern0.of
    return KEYWORDS[of].words
end
local function bindKeyword(view, home, reference)
    local ____reference_9 = reference
    local name = ____reference_9.name
    local of = ____reference_9.of
    local token = ____reference_9.token
    local ____KEYWORDS_of_10 = KEYWORDS[of]
    local words = ____KEYWORDS_of_10.words
    local label = ____KEYWORDS_of_10.label
    if words[name] ~= nil or includes(name, "${") then
        return nothing((name .. " is ") .. label)
    end
    local code = token == nil and "unknown-jdbc-type" or "malformed-placeholder"
    local fault = missing(code, (("\"" .. name) .. "\" is not ") .. label)
    return token == nil and fault or acrossSites(
        view,
        home,
        reference,
        function() return fault end
    )
end
local function bindType(view, home, reference)
    local binding = readTypeName(
        view,
        contextAt(home.source, reference.from),
        reference.name,
        reference.allowsAlias
    )
    local ____temp_13 = reference.token ~= nil
    if not ____temp_13 then
        local ____opt_11 = reference.attribute
        ____temp_13 = (____opt_11 and ____opt_11.name) == "test"
    end
    local isInSql = ____temp_13 or reference.element.name == "bind"
    return isInSql and binding.status == "missing" and acrossSites(
        view,
        home,
        reference,
        function() return binding end
    ) or binding
end
local function bindMalformed(view, home, reference)
    local ____reference_14 = reference
    local element = ____reference_14.element
    local token = ____reference_14.token
    local reason = ____reference_14.reason
    if (token and token.isClosed) == false and mayStayOpen(home.mapper.text, element, token) then
        return unknown(reason)
    end
    return acrossSites(
        view,
        home,
        reference,
        function() return missing("malformed-placeholder", reason) end
    )
end
local function bindByKind(view, home, reference)
    local ____home_17 = home
    local source = ____home_17.source
    local mapper = ____home_17.mapper
    local ____reference_18 = reference
    local element = ____reference_18.element
    local name = ____reference_18.name
    repeat
        local ____switch55 = reference.kind
        local ____cond55 = ____switch55 == "step"
        if ____cond55 then
            return bindStep(view, home, reference)
        end
        ____cond55 = ____cond55 or ____switch55 == "type"
        if ____cond55 then
            return bindType(view, home, reference)
        end
        ____cond55 = ____cond55 or ____switch55 == "id"
        if ____cond55 then
            return bindIdReference(view, home, reference)
        end
        ____cond55 = ____cond55 or ____switch55 == "declaration"
        if ____cond55 then
            if reference.of == "statement" then
                return ____exports.bindStatement(view, {source = source, mapper = mapper, element = element})
            end
            return found({attributeTarget(home, element, "id")})
        end
        ____cond55 = ____cond55 or ____switch55 == "variable"
        if ____cond55 then
            local ____found_24 = found
            local ____attributeTarget_23 = attributeTarget
            local ____home_21 = home
            local ____element_22 = element
            local ____opt_19 = reference.attribute
            return ____found_24({____attributeTarget_23(____home_21, ____element_22, ____opt_19 and ____opt_19.name or "")})
        end
        ____cond55 = ____cond55 or ____switch55 == "loadTimeVariable"
        if ____cond55 then
            return bindLoadTimeVariable(view, home, reference)
        end
        ____cond55 = ____cond55 or ____switch55 == "namespace"
        if ____cond55 then
            return bindNamespace(view, home)
        end
        ____cond55 = ____cond55 or ____switch55 == "cacheRef"
        if ____cond55 then
            return bindCacheRef(view, home, name)
        end
        ____cond55 = ____cond55 or ____switch55 == "constructorArgument"
        if ____cond55 then
            return bindConstructorArgument(view, home, element)
        end
        ____cond55 = ____cond55 or ____switch55 == "staticMember"
        if ____cond55 then
            return bindStaticMember(view, home, reference)
        end
        ____cond55 = ____cond55 or ____switch55 == "providerMethod"
        if ____cond55 then
            return foundOr(
                providerTargets(view, {source = source, mapper = mapper, element = element}),
                ("the provider has no method \"" .. name) .. "\""
            )
        end
        ____cond55 = ____cond55 or ____switch55 == "resource"
        if ____cond55 then
            return bindLocation(view, source, name, "mapper")
        end
        ____cond55 = ____cond55 or ____switch55 == "keyword"
        if ____cond55 then
            return bindKeyword(view, home, reference)
        end
        ____cond55 = ____cond55 or ____switch55 == "malformed"
        if ____cond55 then
            return bindMalformed(view, home, reference)
        end
    until true
end
function ____exports.bind(view, home, reference)
    local binding = bindByKind(view, home, reference)
    return binding.status == "missing" and isIgnoredMapping(home, reference) and doubted(binding) or binding
end
return ____exports
