if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____libraries = require("mybatis.application.libraries")
local FLAVOUR_NAMES = ____libraries.FLAVOUR_NAMES
local PLUS_STATEMENTS = ____libraries.PLUS_STATEMENTS
local ____modules = require("mybatis.application.modules")
local isTest = ____modules.isTest
local ____unread = require("mybatis.application.unread")
local hidingPlaces = ____unread.hidingPlaces
local mayMatter = ____unread.mayMatter
local ____lists = require("mybatis.base.lists")
local gather = ____lists.gather
local preferring = ____lists.preferring
local ____text = require("mybatis.base.text")
local capture = ____text.capture
local ____file_2Dkeys = require("mybatis.index.file-keys")
local hasMapperAnnotation = ____file_2Dkeys.hasMapperAnnotation
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local missing = ____binding.missing
local nothing = ____binding.nothing
local unknown = ____binding.unknown
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOfAll = ____classes.ancestorsOfAll
local classTarget = ____classes.classTarget
local descendantsOf = ____classes.descendantsOf
local inherits = ____classes.inherits
local ____deployment = require("mybatis.resolver.java.deployment")
local deployment = ____deployment.deployment
local ____extensions = require("mybatis.resolver.java.extensions")
local mayBeSupplied = ____extensions.mayBeSupplied
local ____frameworks = require("mybatis.resolver.java.frameworks")
local isFrameworkClass = ____frameworks.isFrameworkClass
local libraryParentsOf = ____frameworks.libraryParentsOf
local ____properties = require("mybatis.resolver.java.properties")
local OF_EVERY_OBJECT = ____properties.OF_EVERY_OBJECT
local ____types = require("mybatis.resolver.java.types")
local OBJECT = ____types.OBJECT
local ____ids = require("mybatis.resolver.statements.ids")
local extendsLibraryMapper = ____ids.extendsLibraryMapper
local ____mangling = require("mybatis.resolver.statements.mangling")
local manglerOf = ____mangling.manglerOf
local ____methods = require("mybatis.resolver.statements.methods")
local heirsOf = ____methods.heirsOf
local isOfObject = ____methods.isOfObject
local methodsNamed = ____methods.methodsNamed
local needsStatement = ____methods.needsStatement
local ownMethodsNamed = ____methods.ownMethodsNamed
local ownStatements = ____methods.ownStatements
local statementsOf = ____methods.statementsOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local filesOfClass = ____namespaces.filesOfClass
local idTarget = ____namespaces.idTarget
local jarFilesOfNamespace = ____namespaces.jarFilesOfNamespace
local ____providers = require("mybatis.resolver.statements.providers")
local providerTargets = ____providers.providerTargets
local ____proxies = require("mybatis.resolver.statements.proxies")
local isLookAlike = ____proxies.isLookAlike
local mayLackProxy = ____proxies.mayLackProxy
local ____scans = require("mybatis.resolver.statements.scans")
local isScanned = ____scans.isScanned
local function isMapperItself(view, ____bindingPattern0)
    local ____type
    local source
    source = ____bindingPattern0.source
    ____type = ____bindingPattern0.type
    return #filesOfClass(view, {source = source, type = ____type}) > 0 or hasMapperAnnotation(source, ____type) or isScanned(view, {source = source, type = ____type})
end
local function extendsPlusMapper(view, owner)
    return view.has(Key.anyMyBatisPlus) and __TS__ArraySome(
        libraryParentsOf(view, owner),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == "BaseMapper"
        end
    )
end
--- Whether an interface is known to be used through MyBatis.
function ____exports.isMapperInterface(view, owner)
    if owner.type.kind ~= "interface" then
        return false
    end
    return extendsPlusMapper(view, owner) or __TS__ArraySome(
        __TS__ArrayConcat(
            {owner},
            heirsOf(view, owner)
        ),
        function(____, each) return isMapperItself(view, each) end
    )
end
--- MyBatis registers each annotated method that a mapper inherits under the mapper, where it serves its namesakes too.
local function sharesAnnotatedStatement(view, family, ____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    local owner = unpack(family, 1, 1)
    local visible = __TS__ArrayMap(
        methodsNamed(view, owner, name),
        function(____, ____bindingPattern0)
            local method
            method = ____bindingPattern0.method
            return method
        end
    )
    return __TS__ArraySome(
        ancestorsOfAll(view, family),
        function(____, parent) return __TS__ArraySome(
            ownStatements(view, parent, name),
            function(____, ____bindingPattern0)
                local element
                local mapper
                mapper = ____bindingPattern0.mapper
                element = ____bindingPattern0.element
                local ____opt_0 = mapper.annotated
                local annotated = ____opt_0 and ____opt_0.methods[element]
                return annotated ~= nil and (__TS__ArrayIncludes(visible, annotated) or not inherits(view, owner, parent))
            end
        ) end
    )
end
local function isOverriddenIn(view, heir, method)
    local mayOverride = #ownMethodsNamed(view, heir.type, method.name) > 0
    return mayOverride and __TS__ArrayEvery(
        methodsNamed(view, heir, method.name),
        function(____, each) return each.method ~= method end
    )
end
--- Whether an interface that has no XML may have it in a file that was not read.
local function mayLieUnread(view, files)
    if __TS__ArraySome(
        files,
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.annotated == nil
        end
    ) then
        return false
    end
    local function isMapper(source)
        return __TS__StringEndsWith(source.path, ".xml") and mayMatter(
            view,
            deployment(view),
            source
        )
    end
    return __TS__ArraySome(
        sourcesWith(view, Key.anySkipped),
        function(____, source) return isMapper(source) end
    ) or view.has(Key.unlisted) and #hidingPlaces(
        view,
        deployment(view)
    ) > 0
end
--- Whether something that we cannot read may declare the statement.
local function mayBeDeclaredElsewhere(view, owner, method)
    local family = __TS__ArrayConcat(
        {owner},
        heirsOf(view, owner)
    )
    local files = gather(
        family,
        function(each) return filesOfClass(view, each) end
    )
    if __TS__ArraySome(
        files,
        function(____, ____bindingPattern0)
            local mapper
            local source
            source = ____bindingPattern0.source
            mapper = ____bindingPattern0.mapper
            return mapper.hasUnknownIds or isLookAlike(view, source)
        end
    ) then
        return true
    end
    if view.has(Key.skipped(owner.type.name)) or isLookAlike(view, owner.source) or mayLieUnread(view, files) then
        return true
    end
    local ____opt_2 = owner.source.java
    if (____opt_2 and ____opt_2.isBroken) == true or __TS__ArraySome(
        method.annotations,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return view.has(Key.typeAlias(name))
        end
    ) then
        return true
    end
    if __TS__ArraySome(
        descendantsOf(view, owner),
        function(____, ____bindingPattern0)
            local ____type
            local source
            source = ____bindingPattern0.source
            ____type = ____bindingPattern0.type
            return ____type.kind ~= "interface" and not isTest(view, source.path)
        end
    ) then
        return true
    end
    if __TS__ArraySome(
        family,
        function(____, each) return #ownStatements(view, each, method.name) > 0 or isOverriddenIn(view, each, method) end
    ) then
        return true
    end
    if sharesAnnotatedStatement(view, family, method) or mayBeSupplied(view, owner.source, method.name, "addsStatements") then
        return true
    end
    if not __TS__ArraySome(
        family,
        function(____, each) return (each == owner or #each.type.supertypes > 1) and extendsLibraryMapper(view, each) end
    ) then
        return false
    end
    return PLUS_STATEMENTS[method.name] ~= nil or #owner.type.typeParameters > 0
end
--- Where the SQL of statements is written: an element's id, an annotation, or a provider's method.
function ____exports.sqlTargets(view, statements)
    return gather(
        statements,
        function(statement)
            local provided = providerTargets(view, statement)
            if #provided > 0 then
                return provided
            end
            local ____statement_4 = statement
            local source = ____statement_4.source
            local mapper = ____statement_4.mapper
            local element = ____statement_4.element
            if mapper.annotated == nil then
                return {idTarget(statement)}
            end
            local annotationName = capture(source.text, "^[%w_.]*", element.from + 1) or ""
            return {{source = source, element = element, from = element.from + 1, to = element.from + 1 + #annotationName}}
        end
    )
end
--- A statement that a library writes has no text to go to, but it is made from the entity.
function ____exports.bindWrittenStatement(view, mapper, name, typeArguments)
    if typeArguments == nil then
        typeArguments = {}
    end
    local parents = libraryParentsOf(view, mapper, typeArguments)
    local parent = preferring(
        __TS__ArrayFilter(
            parents,
            function(____, ____bindingPattern0)
                local framework
                framework = ____bindingPattern0.framework
                return framework ~= nil
            end
        ),
        function(each) return #each.typeArguments > 0 end
    )[1]
    if (parent and parent.framework) == nil or OF_EVERY_OBJECT[name] ~= nil then
        return nil
    end
    local declarers = methodsNamed(view, mapper, name)
    local ____temp_7
    if #declarers == 0 then
        ____temp_7 = PLUS_STATEMENTS[name] ~= nil or __TS__ArrayEvery(
            parents,
            function(____, ____bindingPattern0)
                local framework
                framework = ____bindingPattern0.framework
                return framework ~= nil
            end
        )
    else
        ____temp_7 = __TS__ArraySome(
            declarers,
            function(____, each) return isFrameworkClass(each) or needsStatement(each.method) and PLUS_STATEMENTS[name] ~= nil end
        )
    end
    local isWritten = ____temp_7
    if not isWritten then
        return nil
    end
    local entity = unpack(parent.typeArguments, 1, 1)
    local remark = (((FLAVOUR_NAMES[parent.framework.flavour] .. " writes \"") .. name) .. "\"") .. ((entity == nil or entity == OBJECT) and "" or " for " .. entity.name)
    return __TS__ObjectAssign(
        {},
        unknown(
            remark,
            __TS__ArrayMap(
                entity and entity.classes or ({}),
                function(____, each) return classTarget(each) end
            )
        ),
        {remark = remark}
    )
end
function ____exports.bindMethod(view, owner, method)
    local statements = statementsOf(view, owner, method)
    if not needsStatement(method) and #statements == 0 then
        local why = method.bodyAt ~= nil and "has a body" or (isOfObject(method) and "comes from Object" or "flushes")
        return nothing(((method.name .. " ") .. why) .. ", so it runs no statement of its own")
    end
    local isInXml = #statements > 0 and __TS__ArrayEvery(
        statements,
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.annotated == nil
        end
    )
    local ____temp_10
    if isInXml and needsStatement(method) then
        ____temp_10 = manglerOf(view, owner, method)
    else
        ____temp_10 = nil
    end
    local mangler = ____temp_10
    if mangler ~= nil and not mayLackProxy(view, owner, method) then
        local reason = ((("the value class " .. mangler) .. " changes the name of ") .. method.name) .. "(), so MyBatis does not find its statement; add @JvmName"
        return missing(
            "missing-statement",
            reason,
            ____exports.sqlTargets(view, statements)
        )
    end
    if #statements > 0 then
        return found(____exports.sqlTargets(view, statements))
    end
    if not ____exports.isMapperInterface(view, owner) then
        return unknown("no mapper has the namespace " .. owner.type.binaryName)
    end
    local inJars = declaredIn(
        jarFilesOfNamespace(view, owner.source, owner.type.binaryName),
        "statement",
        method.name
    )
    if #inJars > 0 then
        return found(____exports.sqlTargets(view, inJars))
    end
    local reason = ((owner.type.name .. " has no statement \"") .. method.name) .. "\""
    if not mayBeDeclaredElsewhere(view, owner, method) then
        return missing("missing-statement", reason)
    end
    return ____exports.bindWrittenStatement(view, owner, method.name) or unknown(reason)
end
return ____exports
