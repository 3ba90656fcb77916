local ____lualib = require("mybatis.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____pacing = require("mybatis.base.pacing")
local breathe = ____pacing.breathe
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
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
local ____binding = require("mybatis.resolver.binding")
local missing = ____binding.missing
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.classes")
local classTarget = ____classes.classTarget
local contextAt = ____classes.contextAt
local ____constants = require("mybatis.resolver.constants")
local fieldOf = ____constants.fieldOf
local ____copies = require("mybatis.resolver.copies")
local nearest = ____copies.nearest
local ____ids = require("mybatis.resolver.ids")
local bindCacheRef = ____ids.bindCacheRef
local bindId = ____ids.bindId
local ____includes = require("mybatis.resolver.includes")
local isConditional = ____includes.isConditional
local propertyFor = ____includes.propertyFor
local refidHome = ____includes.refidHome
local sitesOf = ____includes.sitesOf
local substituted = ____includes.substituted
local ____methods = require("mybatis.resolver.methods")
local methodsNamed = ____methods.methodsNamed
local methodsOf = ____methods.methodsOf
local methodTarget = ____methods.methodTarget
local ____namespaces = require("mybatis.resolver.namespaces")
local idOf = ____namespaces.idOf
local interfacesOf = ____namespaces.interfacesOf
local namespaceClasses = ____namespaces.namespaceClasses
local ____providers = require("mybatis.resolver.providers")
local providerTargets = ____providers.providerTargets
local ____resources = require("mybatis.resolver.resources")
local bindLocation = ____resources.bindLocation
local ____results = require("mybatis.resolver.results")
local bindConstructorArgument = ____results.bindConstructorArgument
local readProperty = ____results.readProperty
local ____string_2Dids = require("mybatis.resolver.string-ids")
local callersOf = ____string_2Dids.callersOf
local ____values = require("mybatis.resolver.values")
local readPathAt = ____values.readPathAt
local ____verdicts = require("mybatis.resolver.verdicts")
local isJudgeable = ____verdicts.isJudgeable
--- Joins what a name means at each statement that reads it.
local function acrossSites(view, home, reference, read)
    local bindings = __TS__ArrayMap(
        sitesOf(view, home, reference.element),
        function(____, site)
            breathe()
            local binding = read(site)
            if binding.status ~= "missing" then
                return binding
            end
            if not isJudgeable(view, site, binding) then
                return doubted(binding)
            end
            if site.includedBy == nil or site.statement == nil then
                return binding
            end
            local includer = idOf(site.statement)
            return __TS__ObjectAssign({}, binding, {reason = (((binding.reason or "") .. " (included by ") .. includer) .. ")"})
        end
    )
    local ____reference_0 = reference
    local element = ____reference_0.element
    local attribute = ____reference_0.attribute
    local kind = ____reference_0.kind
    local isGuarded = kind == "step" and isConditional(attribute == nil and element or element.parent)
    return isGuarded and __TS__ArraySome(
        bindings,
        function(____, ____bindingPattern0)
            local status
            status = ____bindingPattern0.status
            return status == "found"
        end
    ) and anyOf(bindings) or allOf(bindings)
end
--- A variable of the configuration fills what no include does.
local function configuredVariable(view, ____bindingPattern0, name)
    local source
    source = ____bindingPattern0.source
    local declared = gather(
        sourcesWith(view, Key.anyVariable),
        function(settings)
            local ____opt_1 = settings.settings
            return __TS__ArrayMap(
                __TS__ArrayFilter(
                    ____opt_1 and ____opt_1.variables or ({}),
                    function(____, each) return each.name == name end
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
    local ____reference_3 = reference
    local element = ____reference_3.element
    local attribute = ____reference_3.attribute
    local from = ____reference_3.from
    return remember(
        view,
        path,
        site,
        function() return readPathAt(view, {site = site, element = element, attribute = attribute, offset = from}, path) end
    )
end
local function bindStep(view, home, reference)
    local ____reference_4 = reference
    local path = ____reference_4.path
    local index = ____reference_4.index
    local token = ____reference_4.token
    if path.syntax == "property" then
        return remember(
            view,
            readProperty,
            path,
            function() return readProperty(view, home, reference.element, path) end
        )[index + 1]
    end
    local isSubstitution = path.syntax == "substitution"
    local binding = acrossSites(
        view,
        home,
        reference,
        function(site)
            local ____isSubstitution_5
            if isSubstitution then
                ____isSubstitution_5 = includeProperty(site, reference)
            else
                ____isSubstitution_5 = nil
            end
            return ____isSubstitution_5 or ____exports.readingsAt(view, site, reference, path)[index + 1]
        end
    )
    if not isSubstitution or token == nil or #binding.targets > 0 then
        return binding
    end
    return configuredVariable(view, home, token.content.name) or binding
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
    local ____reference_6 = reference
    local name = ____reference_6.name
    local of = ____reference_6.of
    local element = ____reference_6.element
    local allowsShortName = ____reference_6.allowsShortName
    if of == "fragment" then
        return acrossSites(
            view,
            home,
            reference,
            function(site) return bindId(
                view,
                refidHome(site),
                of,
                substituted(site, name)
            ) end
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
    local ____home_mapper_7 = home.mapper
    local namespace = ____home_mapper_7.namespace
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
    local ____reference_8 = reference
    local name = ____reference_8.name
    local of = ____reference_8.of
    local token = ____reference_8.token
    local ____KEYWORDS_of_9 = KEYWORDS[of]
    local words = ____KEYWORDS_of_9.words
    local label = ____KEYWORDS_of_9.label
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
    local ____temp_12 = reference.token ~= nil
    if not ____temp_12 then
        local ____opt_10 = reference.attribute
        ____temp_12 = (____opt_10 and ____opt_10.name) == "test"
    end
    local isInSql = ____temp_12 or reference.element.name == "bind"
    return isInSql and binding.status == "missing" and acrossSites(
        view,
        home,
        reference,
        function() return binding end
    ) or binding
end
function ____exports.bind(view, home, reference)
    local ____home_13 = home
    local source = ____home_13.source
    local mapper = ____home_13.mapper
    local ____reference_14 = reference
    local element = ____reference_14.element
    local name = ____reference_14.name
    repeat
        local ____switch42 = reference.kind
        local ____cond42 = ____switch42 == "step"
        if ____cond42 then
            return bindStep(view, home, reference)
        end
        ____cond42 = ____cond42 or ____switch42 == "type"
        if ____cond42 then
            return bindType(view, home, reference)
        end
        ____cond42 = ____cond42 or ____switch42 == "id"
        if ____cond42 then
            return bindIdReference(view, home, reference)
        end
        ____cond42 = ____cond42 or ____switch42 == "declaration"
        if ____cond42 then
            if reference.of == "statement" then
                return ____exports.bindStatement(view, {source = source, mapper = mapper, element = element})
            end
            return found({attributeTarget(home, element, "id")})
        end
        ____cond42 = ____cond42 or ____switch42 == "variable"
        if ____cond42 then
            local ____found_20 = found
            local ____attributeTarget_19 = attributeTarget
            local ____home_17 = home
            local ____element_18 = element
            local ____opt_15 = reference.attribute
            return ____found_20({____attributeTarget_19(____home_17, ____element_18, ____opt_15 and ____opt_15.name or "")})
        end
        ____cond42 = ____cond42 or ____switch42 == "loadTimeVariable"
        if ____cond42 then
            return bindLoadTimeVariable(view, home, reference)
        end
        ____cond42 = ____cond42 or ____switch42 == "namespace"
        if ____cond42 then
            return bindNamespace(view, home)
        end
        ____cond42 = ____cond42 or ____switch42 == "cacheRef"
        if ____cond42 then
            return bindCacheRef(view, home, name)
        end
        ____cond42 = ____cond42 or ____switch42 == "constructorArgument"
        if ____cond42 then
            return bindConstructorArgument(view, home, element)
        end
        ____cond42 = ____cond42 or ____switch42 == "staticMember"
        if ____cond42 then
            return bindStaticMember(view, home, reference)
        end
        ____cond42 = ____cond42 or ____switch42 == "providerMethod"
        if ____cond42 then
            return foundOr(
                providerTargets(view, {source = source, mapper = mapper, element = element}),
                ("the provider has no method \"" .. name) .. "\""
            )
        end
        ____cond42 = ____cond42 or ____switch42 == "resource"
        if ____cond42 then
            return bindLocation(view, source, name, "mapper")
        end
        ____cond42 = ____cond42 or ____switch42 == "keyword"
        if ____cond42 then
            return bindKeyword(view, home, reference)
        end
        ____cond42 = ____cond42 or ____switch42 == "malformed"
        if ____cond42 then
            return acrossSites(
                view,
                home,
                reference,
                function() return missing("malformed-placeholder", reference.reason) end
            )
        end
    until true
end
return ____exports
