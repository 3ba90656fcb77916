if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____placeholders = require("mybatis.application.placeholders")
local packagesIn = ____placeholders.packagesIn
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____paths = require("mybatis.base.paths")
local isInJar = ____paths.isInJar
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local matches = ____text.matches
local simpleName = ____text.simpleName
local WORD_BYTES = ____text.WORD_BYTES
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____placeholders = require("mybatis.parser.mapper.placeholders")
local JDBC_TYPES = ____placeholders.JDBC_TYPES
local MODES = ____placeholders.MODES
local OPTION_KEYS = ____placeholders.OPTION_KEYS
local ____unclosed = require("mybatis.parser.mapper.unclosed")
local mayStayOpen = ____unclosed.mayStayOpen
local ____elements = require("mybatis.parser.xml.elements")
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local declarationTarget = ____binding.declarationTarget
local found = ____binding.found
local foundOr = ____binding.foundOr
local missing = ____binding.missing
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local unproven = ____binding.unproven
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local classesCalled = ____alias_2Dregistry.classesCalled
local definitionsIn = ____alias_2Dregistry.definitionsIn
local factoriesWithoutAlias = ____alias_2Dregistry.factoriesWithoutAlias
local isSameAlias = ____alias_2Dregistry.isSameAlias
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____classes = require("mybatis.resolver.java.classes")
local classTarget = ____classes.classTarget
local contextAt = ____classes.contextAt
local ____constants = require("mybatis.resolver.java.constants")
local fieldOf = ____constants.fieldOf
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local ____constructors = require("mybatis.resolver.paths.constructors")
local bindConstructorArgument = ____constructors.bindConstructorArgument
local ____results = require("mybatis.resolver.paths.results")
local isIgnoredMapping = ____results.isIgnoredMapping
local ____sites = require("mybatis.resolver.paths.sites")
local acrossSites = ____sites.acrossSites
local bindLoadTimeVariable = ____sites.bindLoadTimeVariable
local bindStep = ____sites.bindStep
local ____ids = require("mybatis.resolver.statements.ids")
local absentId = ____ids.absentId
local bindCacheRef = ____ids.bindCacheRef
local bindId = ____ids.bindId
local declarationsNamed = ____ids.declarationsNamed
local ____includes = require("mybatis.resolver.statements.includes")
local includedFragments = ____includes.includedFragments
local includesItself = ____includes.includesItself
local refidFile = ____includes.refidFile
local refidOf = ____includes.refidOf
local ____methods = require("mybatis.resolver.statements.methods")
local methodsNamed = ____methods.methodsNamed
local methodsOf = ____methods.methodsOf
local methodTarget = ____methods.methodTarget
local queriesCountedBy = ____methods.queriesCountedBy
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local interfacesOf = ____namespaces.interfacesOf
local namespaceClasses = ____namespaces.namespaceClasses
local ____providers = require("mybatis.resolver.statements.providers")
local bindProviderMethod = ____providers.bindProviderMethod
local ____resources = require("mybatis.resolver.statements.resources")
local bindLocation = ____resources.bindLocation
local ____string_2Dids = require("mybatis.resolver.statements.string-ids")
local callersOf = ____string_2Dids.callersOf
local openCallersOf = ____string_2Dids.openCallersOf
local function bindIdReference(view, file, reference)
    local ____reference_0 = reference
    local name = ____reference_0.name
    local of = ____reference_0.of
    local element = ____reference_0.element
    local allowsShortName = ____reference_0.allowsShortName
    if of == "fragment" then
        return acrossSites(
            view,
            file,
            reference,
            function(site)
                local targets = __TS__ArrayMap(
                    includedFragments(view, site, element),
                    function(____, fragment) return idTarget(fragment) end
                )
                if includesItself(view, site, element) then
                    return missing("invalid-mapping", ("the fragment \"" .. name) .. "\" includes itself", targets)
                end
                return #targets > 0 and found(targets) or absentId(
                    view,
                    refidFile(site),
                    of,
                    refidOf(site, element)
                )
            end
        )
    end
    local binding = bindId(
        view,
        file,
        of,
        name,
        allowsShortName
    )
    return element.name == "case" and unproven(binding) or binding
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
    local query = unpack(
        queriesCountedBy(view, statement),
        1,
        1
    )
    if query ~= nil then
        return ____exports.bindStatement(view, query)
    end
    local id = idOf(statement)
    local owner = interfacesOf(view, statement)[1]
    local reason = owner == nil and ((("no interface is called " .. statement.mapper.namespace) .. ", and no Java string names \"") .. id) .. "\"" or (#methodsNamed(view, owner, id) > 0 and ((owner.type.name .. ".") .. id) .. " has a body, so it does not run this statement" or ((owner.type.name .. " has no method \"") .. id) .. "\"")
    local ____callersOf_result_1 = callersOf(view, statement)
    local certain = ____callersOf_result_1.certain
    if #certain > 0 then
        return found(certain)
    end
    return unknown(
        reason,
        __TS__ArrayFilter(
            openCallersOf(view, statement),
            function(____, ____bindingPattern0)
                local isInHelper
                isInHelper = ____bindingPattern0.isInHelper
                return not isInHelper
            end
        )
    )
end
local function bindNamespace(view, file)
    local ____file_mapper_2 = file.mapper
    local namespace = ____file_mapper_2.namespace
    return foundOr(
        __TS__ArrayMap(
            namespaceClasses(view, file),
            function(____, declared) return classTarget(declared) end
        ),
        "the project has no interface " .. namespace
    )
end
local function bindStaticMember(view, file, ____bindingPattern0)
    local name
    local className
    className = ____bindingPattern0.className
    name = ____bindingPattern0.name
    local owner = bindTypeName(view, file, className, false)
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
local function bindKeyword(view, file, reference)
    local ____reference_3 = reference
    local name = ____reference_3.name
    local of = ____reference_3.of
    local token = ____reference_3.token
    local ____KEYWORDS_of_4 = KEYWORDS[of]
    local words = ____KEYWORDS_of_4.words
    local label = ____KEYWORDS_of_4.label
    if words[name] ~= nil or includes(name, "${") then
        return nothing((name .. " is ") .. label)
    end
    local code = token == nil and "unknown-jdbc-type" or "malformed-placeholder"
    local fault = missing(code, (("\"" .. name) .. "\" is not ") .. label)
    return token == nil and fault or acrossSites(
        view,
        file,
        reference,
        function() return fault end
    )
end
--- A class of that name is still where a jump goes.
local function withAliasVerdict(view, ____bindingPattern0, ____bindingPattern1, binding)
    local mapper
    local source
    source = ____bindingPattern0.source
    mapper = ____bindingPattern0.mapper
    local allowsAlias
    local name
    name = ____bindingPattern1.name
    allowsAlias = ____bindingPattern1.allowsAlias
    local isAlias = allowsAlias and binding.isFinal ~= true and matches(name, ("^[" .. WORD_BYTES) .. "]+$") and not view.has(Key.type(name))
    if not isAlias or __TS__ArraySome(
        binding.targets,
        function(____, target) return isInJar(target.source.path) end
    ) or mapper.annotated ~= nil or mapper.root.name ~= "mapper" then
        return binding
    end
    local factories = factoriesWithoutAlias(view, source, name)
    if #factories == 0 then
        return binding
    end
    local ignored = __TS__ArrayFind(
        deployment(view).factories,
        function(____, each) return each.whyIgnored ~= nil and #definitionsIn(
            view,
            each,
            name,
            classesCalled(view, name)
        ) > 0 end
    )
    local packages = distinct(gather(
        factories,
        function(____bindingPattern0)
            local aliasPackages
            aliasPackages = ____bindingPattern0.aliasPackages
            return gather(aliasPackages, packagesIn)
        end
    ))
    local why = ignored and ignored.whyIgnored or (#packages == 0 and "no package is scanned for aliases" or ("only " .. table.concat(packages, ", ")) .. " is scanned")
    return __TS__ObjectAssign(
        {},
        binding,
        missing("unknown-alias", (("no alias is called \"" .. name) .. "\": ") .. why, binding.targets)
    )
end
--- A resultMap that is named for its class is no sign that the alias of that class is not meant.
local function withResultMapVerdict(view, file, ____bindingPattern0, binding)
    local attribute
    local name
    name = ____bindingPattern0.name
    attribute = ____bindingPattern0.attribute
    if (attribute and attribute.name) ~= "resultType" or #binding.targets > 0 or binding.isFinal == true then
        return binding
    end
    local resultMaps = declarationsNamed(view, file, "resultMap", name)
    local function isNamedForClass(____bindingPattern0)
        local element
        element = ____bindingPattern0.element
        return isSameAlias(
            simpleName(valueOf(element, "type") or ""),
            simpleName(name)
        )
    end
    if #resultMaps == 0 or view.has(Key.alias(name)) then
        return binding
    end
    if binding.status ~= "missing" and __TS__ArraySome(
        resultMaps,
        function(____, each) return isNamedForClass(each) end
    ) then
        return binding
    end
    return missing(
        "unknown-alias",
        ("\"" .. name) .. "\" is a resultMap, not a type",
        __TS__ArrayMap(
            resultMaps,
            function(____, each) return idTarget(each) end
        )
    )
end
local function bindType(view, file, reference)
    local named = bindTypeName(
        view,
        contextAt(file.source, reference.from),
        reference.name,
        reference.allowsAlias
    )
    local binding = withResultMapVerdict(
        view,
        file,
        reference,
        withAliasVerdict(view, file, reference, named)
    )
    local ____temp_11 = reference.token ~= nil
    if not ____temp_11 then
        local ____opt_9 = reference.attribute
        ____temp_11 = (____opt_9 and ____opt_9.name) == "test"
    end
    local isInSql = ____temp_11 or reference.element.name == "bind"
    return isInSql and binding.status == "missing" and acrossSites(
        view,
        file,
        reference,
        function() return binding end
    ) or binding
end
local function bindMalformed(view, file, reference)
    local ____reference_12 = reference
    local element = ____reference_12.element
    local token = ____reference_12.token
    local reason = ____reference_12.reason
    if (token and token.isClosed) == false and mayStayOpen(file.mapper.text, element, token) then
        return unknown(reason)
    end
    return acrossSites(
        view,
        file,
        reference,
        function() return missing("malformed-placeholder", reason) end
    )
end
local function bindByKind(view, file, reference)
    local ____file_15 = file
    local source = ____file_15.source
    local mapper = ____file_15.mapper
    local ____reference_16 = reference
    local element = ____reference_16.element
    local name = ____reference_16.name
    repeat
        local ____switch43 = reference.kind
        local ____cond43 = ____switch43 == "step"
        if ____cond43 then
            return bindStep(view, file, reference)
        end
        ____cond43 = ____cond43 or ____switch43 == "type"
        if ____cond43 then
            return bindType(view, file, reference)
        end
        ____cond43 = ____cond43 or ____switch43 == "id"
        if ____cond43 then
            return bindIdReference(view, file, reference)
        end
        ____cond43 = ____cond43 or ____switch43 == "declaration"
        if ____cond43 then
            if reference.of == "statement" then
                return ____exports.bindStatement(view, {source = source, mapper = mapper, element = element})
            end
            return found({attributeTarget(file, element, "id")})
        end
        ____cond43 = ____cond43 or ____switch43 == "variable"
        if ____cond43 then
            local ____found_22 = found
            local ____attributeTarget_21 = attributeTarget
            local ____file_19 = file
            local ____element_20 = element
            local ____opt_17 = reference.attribute
            return ____found_22({____attributeTarget_21(____file_19, ____element_20, ____opt_17 and ____opt_17.name or "")})
        end
        ____cond43 = ____cond43 or ____switch43 == "loadTimeVariable"
        if ____cond43 then
            return bindLoadTimeVariable(view, file, reference)
        end
        ____cond43 = ____cond43 or ____switch43 == "namespace"
        if ____cond43 then
            return bindNamespace(view, file)
        end
        ____cond43 = ____cond43 or ____switch43 == "cacheRef"
        if ____cond43 then
            return bindCacheRef(view, file, name)
        end
        ____cond43 = ____cond43 or ____switch43 == "constructorArgument"
        if ____cond43 then
            return bindConstructorArgument(view, file, element)
        end
        ____cond43 = ____cond43 or ____switch43 == "staticMember"
        if ____cond43 then
            return bindStaticMember(view, file, reference)
        end
        ____cond43 = ____cond43 or ____switch43 == "providerMethod"
        if ____cond43 then
            return bindProviderMethod(view, {source = source, mapper = mapper, element = element}, name)
        end
        ____cond43 = ____cond43 or ____switch43 == "resource"
        if ____cond43 then
            return bindLocation(view, {name = name, from = reference.from, to = reference.to, path = source.path}, "mapper")
        end
        ____cond43 = ____cond43 or ____switch43 == "keyword"
        if ____cond43 then
            return bindKeyword(view, file, reference)
        end
        ____cond43 = ____cond43 or ____switch43 == "malformed"
        if ____cond43 then
            return bindMalformed(view, file, reference)
        end
    until true
end
function ____exports.bind(view, file, reference)
    local binding = bindByKind(view, file, reference)
    return binding.status == "missing" and isIgnoredMapping(file, reference) and unproven(binding) or binding
end
return ____exports
