if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local includes = ____text.includes
local wordSet = ____text.wordSet
local ____placeholders = require("mybatis.parser.mapper.placeholders")
local JDBC_TYPES = ____placeholders.JDBC_TYPES
local MODES = ____placeholders.MODES
local OPTION_KEYS = ____placeholders.OPTION_KEYS
local ____unclosed = require("mybatis.parser.mapper.unclosed")
local mayStayOpen = ____unclosed.mayStayOpen
local ____source = require("mybatis.parser.source")
local isKotlin = ____source.isKotlin
local ____binding = require("mybatis.resolver.binding")
local attributeTarget = ____binding.attributeTarget
local declarationTarget = ____binding.declarationTarget
local found = ____binding.found
local foundOr = ____binding.foundOr
local missing = ____binding.missing
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local unproven = ____binding.unproven
local ____alias_2Dverdicts = require("mybatis.resolver.java.alias-verdicts")
local withAliasVerdict = ____alias_2Dverdicts.withAliasVerdict
local ____aliases = require("mybatis.resolver.java.aliases")
local bindTypeName = ____aliases.bindTypeName
local ____classes = require("mybatis.resolver.java.classes")
local classTarget = ____classes.classTarget
local contextAt = ____classes.contextAt
local ____constants = require("mybatis.resolver.java.constants")
local fieldOf = ____constants.fieldOf
local ____members = require("mybatis.resolver.java.members")
local mayGenerateStatic = ____members.mayGenerateStatic
local ____properties = require("mybatis.resolver.java.properties")
local blindSpot = ____properties.blindSpot
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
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
local withResultMapVerdict = ____ids.withResultMapVerdict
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
local OF_EVERY_CLASS = wordSet("class values valueOf")
local function bindStaticMember(view, file, reference)
    local ____reference_3 = reference
    local className = ____reference_3.className
    local name = ____reference_3.name
    local owner = bindTypeName(view, file, className, false)
    local classes = gather(
        owner.types,
        function(____type) return ____type.classes end
    )
    local targets = gather(
        classes,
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
    if #targets > 0 then
        return found(targets)
    end
    local reason = owner.reason or ((afterLast(className, ".") .. " has no member \"") .. name) .. "\""
    local function isWhole(declared)
        return not isKotlin(declared.source) and not mayGenerateStatic(declared, name) and blindSpot(
            view,
            lineageOf(view, declared)
        ) == nil
    end
    local isSure = owner.status == "found" and not (OF_EVERY_CLASS[name] ~= nil) and not includes(name, "$") and __TS__ArrayEvery(
        classes,
        function(____, each) return isWhole(each) end
    )
    return isSure and acrossSites(
        view,
        file,
        reference,
        function() return missing("unknown-property", reason) end
    ) or unknown(reason)
end
local KEYWORDS = {jdbcType = {words = JDBC_TYPES, label = "a JDBC type"}, mode = {words = MODES, label = "a parameter mode"}, option = {words = OPTION_KEYS, label = "an option of a placeholder"}}
function ____exports.keywordsOf(____bindingPattern0)
    local of
    of = ____bindingPattern0.of
    return KEYWORDS[of].words
end
local function bindKeyword(view, file, reference)
    local ____reference_4 = reference
    local name = ____reference_4.name
    local of = ____reference_4.of
    local token = ____reference_4.token
    local ____KEYWORDS_of_5 = KEYWORDS[of]
    local words = ____KEYWORDS_of_5.words
    local label = ____KEYWORDS_of_5.label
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
    local ____temp_8 = reference.token ~= nil
    if not ____temp_8 then
        local ____opt_6 = reference.attribute
        ____temp_8 = (____opt_6 and ____opt_6.name) == "test"
    end
    local isInSql = ____temp_8 or reference.element.name == "bind"
    return isInSql and binding.status == "missing" and acrossSites(
        view,
        file,
        reference,
        function() return binding end
    ) or binding
end
local function bindMalformed(view, file, reference)
    local ____reference_9 = reference
    local element = ____reference_9.element
    local token = ____reference_9.token
    local reason = ____reference_9.reason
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
    local ____file_12 = file
    local source = ____file_12.source
    local mapper = ____file_12.mapper
    local ____reference_13 = reference
    local element = ____reference_13.element
    local name = ____reference_13.name
    repeat
        local ____switch34 = reference.kind
        local ____cond34 = ____switch34 == "step"
        if ____cond34 then
            return bindStep(view, file, reference)
        end
        ____cond34 = ____cond34 or ____switch34 == "type"
        if ____cond34 then
            return bindType(view, file, reference)
        end
        ____cond34 = ____cond34 or ____switch34 == "id"
        if ____cond34 then
            return bindIdReference(view, file, reference)
        end
        ____cond34 = ____cond34 or ____switch34 == "declaration"
        if ____cond34 then
            if reference.of == "statement" then
                return ____exports.bindStatement(view, {source = source, mapper = mapper, element = element})
            end
            return found({attributeTarget(file, element, "id")})
        end
        ____cond34 = ____cond34 or ____switch34 == "variable"
        if ____cond34 then
            local ____found_19 = found
            local ____attributeTarget_18 = attributeTarget
            local ____file_16 = file
            local ____element_17 = element
            local ____opt_14 = reference.attribute
            return ____found_19({____attributeTarget_18(____file_16, ____element_17, ____opt_14 and ____opt_14.name or "")})
        end
        ____cond34 = ____cond34 or ____switch34 == "loadTimeVariable"
        if ____cond34 then
            return bindLoadTimeVariable(view, file, reference)
        end
        ____cond34 = ____cond34 or ____switch34 == "namespace"
        if ____cond34 then
            return bindNamespace(view, file)
        end
        ____cond34 = ____cond34 or ____switch34 == "cacheRef"
        if ____cond34 then
            return bindCacheRef(view, file, name)
        end
        ____cond34 = ____cond34 or ____switch34 == "constructorArgument"
        if ____cond34 then
            return bindConstructorArgument(view, file, element)
        end
        ____cond34 = ____cond34 or ____switch34 == "staticMember"
        if ____cond34 then
            return bindStaticMember(view, file, reference)
        end
        ____cond34 = ____cond34 or ____switch34 == "providerMethod"
        if ____cond34 then
            return bindProviderMethod(view, {source = source, mapper = mapper, element = element}, name)
        end
        ____cond34 = ____cond34 or ____switch34 == "resource"
        if ____cond34 then
            return bindLocation(view, {name = name, from = reference.from, to = reference.to, path = source.path}, "mapper")
        end
        ____cond34 = ____cond34 or ____switch34 == "keyword"
        if ____cond34 then
            return bindKeyword(view, file, reference)
        end
        ____cond34 = ____cond34 or ____switch34 == "malformed"
        if ____cond34 then
            return bindMalformed(view, file, reference)
        end
    until true
end
function ____exports.bind(view, file, reference)
    local binding = bindByKind(view, file, reference)
    return binding.status == "missing" and isIgnoredMapping(file, reference) and unproven(binding) or binding
end
return ____exports
