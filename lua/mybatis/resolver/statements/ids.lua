if jit then jit.off(true, true) end
local ____lualib = require("mybatis.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____copies = require("mybatis.application.copies")
local inBestModule = ____copies.inBestModule
local nearest = ____copies.nearest
local ____jars = require("mybatis.application.jars")
local isUnsure = ____jars.isUnsure
local ____lists = require("mybatis.base.lists")
local distinct = ____lists.distinct
local gather = ____lists.gather
local ____text = require("mybatis.base.text")
local afterLast = ____text.afterLast
local beforeLast = ____text.beforeLast
local capture = ____text.capture
local includes = ____text.includes
local matches = ____text.matches
local simpleName = ____text.simpleName
local ____keys = require("mybatis.index.keys")
local Key = ____keys.Key
local Mention = ____keys.Mention
local ____view = require("mybatis.index.view")
local sourcesWith = ____view.sourcesWith
local ____elements = require("mybatis.parser.xml.elements")
local childrenNamed = ____elements.childrenNamed
local valueOf = ____elements.valueOf
local ____binding = require("mybatis.resolver.binding")
local found = ____binding.found
local missing = ____binding.missing
local unknown = ____binding.unknown
local ____absence = require("mybatis.resolver.java.absence")
local belongsToProject = ____absence.belongsToProject
local ____alias_2Dregistry = require("mybatis.resolver.java.alias-registry")
local classesCalled = ____alias_2Dregistry.classesCalled
local isSameAlias = ____alias_2Dregistry.isSameAlias
local ____classes = require("mybatis.resolver.java.classes")
local ancestorsOf = ____classes.ancestorsOf
local classesSeenFrom = ____classes.classesSeenFrom
local ____deployment = require("mybatis.resolver.java.deployment")
local runtimesOf = ____deployment.runtimesOf
local ____extensions = require("mybatis.resolver.java.extensions")
local mayBeSupplied = ____extensions.mayBeSupplied
local ____frameworks = require("mybatis.resolver.java.frameworks")
local libraryParentsOf = ____frameworks.libraryParentsOf
local ____properties = require("mybatis.resolver.java.properties")
local blindSpot = ____properties.blindSpot
local ____types = require("mybatis.resolver.java.types")
local lineageOf = ____types.lineageOf
local ____namespaces = require("mybatis.resolver.statements.namespaces")
local declaredIn = ____namespaces.declaredIn
local filesOfClass = ____namespaces.filesOfClass
local filesOfNamespace = ____namespaces.filesOfNamespace
local filesSeenFrom = ____namespaces.filesSeenFrom
local idOf = ____namespaces.idOf
local idTarget = ____namespaces.idTarget
local jarFilesOfNamespace = ____namespaces.jarFilesOfNamespace
local namespaceTarget = ____namespaces.namespaceTarget
local withoutForeignCopies = ____namespaces.withoutForeignCopies
local KINDS = {statement = {label = "statement", code = "unknown-select"}, fragment = {label = "sql fragment", code = "unknown-refid"}, resultMap = {label = "resultMap", code = "unknown-result-map"}, parameterMap = {label = "parameterMap", code = "unknown-parameter-map"}}
function ____exports.kindLabel(kind)
    return KINDS[kind].label
end
function ____exports.codeOfKind(kind)
    return KINDS[kind].code
end
--- With a dot a reference is absolute, and without one it is local, with no fallback.
local function split(from, id)
    return includes(id, ".") and beforeLast(id, ".") or from.mapper.namespace, afterLast(id, ".")
end
--- MyBatis registers the annotations of a parent mapper again under each child.
local function inheritedFiles(view, owners)
    local parents = gather(
        owners,
        function(owner) return __TS__ArraySlice(
            ancestorsOf(view, owner),
            1
        ) end
    )
    return __TS__ArrayFilter(
        gather(
            parents,
            function(parent) return filesOfClass(view, parent) end
        ),
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return mapper.annotated ~= nil
        end
    )
end
function ____exports.declarationsNamed(view, from, kind, id)
    local namespace, ____local = split(from, id)
    local inOwnFile = namespace == from.mapper.namespace and declaredIn({from}, kind, ____local) or ({})
    if #inOwnFile > 0 then
        return inOwnFile
    end
    local declared = declaredIn(
        filesSeenFrom(view, from, namespace),
        kind,
        ____local
    )
    if #declared > 0 then
        return nearest(view, from.source.path, declared)
    end
    local inherited = kind == "fragment" and ({}) or declaredIn(
        inheritedFiles(
            view,
            classesSeenFrom(view, from.source, namespace)
        ),
        kind,
        ____local
    )
    return #inherited > 0 and inherited or declaredIn(
        jarFilesOfNamespace(view, from.source, namespace),
        kind,
        ____local
    )
end
--- MyBatis also files each declaration under its last segment, for the few references that may use that.
function ____exports.declarationsByShortName(view, fromPath, kind, id)
    local namespaces = gather(
        sourcesWith(
            view,
            Key.shortName(id)
        ),
        function(____bindingPattern0)
            local mappers
            mappers = ____bindingPattern0.mappers
            return __TS__ArrayMap(
                mappers,
                function(____, ____bindingPattern0)
                    local namespace
                    namespace = ____bindingPattern0.namespace
                    return namespace
                end
            )
        end
    )
    local files = gather(
        distinct(namespaces),
        function(namespace) return withoutForeignCopies(
            view,
            fromPath,
            filesOfNamespace(view, namespace)
        ) end
    )
    return inBestModule(
        view,
        fromPath,
        declaredIn(files, kind, id)
    )
end
--- Whether a library may add statements and resultMaps to this mapper, as MyBatis-Plus does.
function ____exports.extendsLibraryMapper(view, owner)
    return owner.type.kind == "interface" and #libraryParentsOf(view, owner) > 0
end
--- Whether the sources hold all that a namespace declares.
function ____exports.isWhollyKnown(view, from, namespace, kind)
    local files = filesSeenFrom(view, from, namespace)
    local owners = classesSeenFrom(view, from.source, namespace)
    if #files == 0 then
        return #owners == 0 and belongsToProject(view, from.source, namespace)
    end
    if __TS__ArraySome(
        files,
        function(____, ____bindingPattern0)
            local mapper
            local source
            source = ____bindingPattern0.source
            mapper = ____bindingPattern0.mapper
            return mapper.hasUnknownIds or isUnsure(view, source.path)
        end
    ) or view.has(Key.skipped(afterLast(namespace, "."))) then
        return false
    end
    return kind ~= "statement" or not __TS__ArraySome(
        owners,
        function(____, owner) return ____exports.extendsLibraryMapper(view, owner) end
    )
end
--- Whether the full name of a class stands where an id should.
function ____exports.namesClass(view, from, id)
    if not includes(id, ".") or view.has(Key.namespace(beforeLast(id, "."))) then
        return false
    end
    return __TS__StringStartsWith(id, "java.") or __TS__ArraySome(
        classesSeenFrom(view, from.source, id),
        function(____, ____bindingPattern0)
            local ____type
            ____type = ____bindingPattern0.type
            return ____type.outerName == nil
        end
    )
end
--- A library of the team's own, or a handler in its code, may turn it on for every table.
local function asksForNoMap(view, ____bindingPattern0, entity)
    local source
    source = ____bindingPattern0.source
    local lineages = __TS__ArrayMap(
        classesCalled(view, entity),
        function(____, each) return lineageOf(view, each) end
    )
    return #lineages > 0 and __TS__ArrayEvery(
        lineages,
        function(____, lineage) return blindSpot(view, lineage) == nil and not __TS__ArraySome(
            lineage.ancestors,
            function(____, each) return matches(each.source.text, "autoResultMap%s*=%s*[^%sf]") end
        ) end
    ) and not view.has(Key.subtypeOf("PostInitTableInfoHandler")) and __TS__ArrayEvery(
        runtimesOf(view, source),
        function(____, ____bindingPattern0)
            local insider
            insider = ____bindingPattern0.insider
            return insider == nil
        end
    )
end
--- What an id that `declarationsNamed` does not find amounts to.
function ____exports.absentId(view, from, kind, id)
    local namespace, ____local = split(from, id)
    if includes(id, "${") then
        return unknown(id .. " is filled in when MyBatis starts")
    end
    if kind == "resultMap" and includes(____local, "-") and #classesSeenFrom(view, from.source, namespace) > 0 then
        local entity = capture(____local, "^mybatis%-plus_(.*)")
        if entity ~= nil and asksForNoMap(view, from, entity) then
            return missing(KINDS[kind].code, ("MyBatis-Plus writes \"" .. ____local) .. "\" only for @TableName(autoResultMap = true)")
        end
        local isGenerated = entity ~= nil or #____exports.declarationsNamed(
            view,
            from,
            "statement",
            (namespace .. ".") .. beforeLast(____local, "-")
        ) > 0
        if isGenerated then
            return unknown(("the resultMap \"" .. ____local) .. "\" is generated when MyBatis starts")
        end
    end
    if kind == "resultMap" and ____exports.namesClass(view, from, id) then
        return missing(KINDS[kind].code, id .. " is a class, not a resultMap")
    end
    local reason = #filesSeenFrom(view, from, namespace) == 0 and "no mapper of the project has the namespace " .. namespace or ((((afterLast(namespace, ".") .. " has no ") .. ____exports.kindLabel(kind)) .. " \"") .. ____local) .. "\""
    local isSure = ____exports.isWhollyKnown(view, from, namespace, kind) and not mayBeSupplied(view, from.source, ____local, "addsStatements")
    return isSure and missing(KINDS[kind].code, reason) or unknown(reason)
end
function ____exports.bindId(view, from, kind, id, allowsShortName)
    if allowsShortName == nil then
        allowsShortName = false
    end
    local declared = ____exports.declarationsNamed(view, from, kind, id)
    if #declared == 0 and allowsShortName then
        declared = ____exports.declarationsByShortName(view, from.source.path, kind, id)
    end
    return #declared > 0 and found(__TS__ArrayMap(
        declared,
        function(____, each) return idTarget(each) end
    )) or ____exports.absentId(view, from, kind, id)
end
function ____exports.bindCacheRef(view, from, namespace)
    local files = filesSeenFrom(view, from, namespace)
    local caching = __TS__ArrayFilter(
        files,
        function(____, ____bindingPattern0)
            local mapper
            mapper = ____bindingPattern0.mapper
            return #childrenNamed(mapper.root, "cache") > 0
        end
    )
    local targets = __TS__ArrayMap(
        nearest(view, from.source.path, #caching > 0 and caching or files),
        function(____, file) return namespaceTarget(file) end
    )
    if #caching > 0 then
        return found(targets)
    end
    if #files > 0 then
        return missing(
            "unknown-cache",
            afterLast(namespace, ".") .. " has no cache of its own",
            targets
        )
    end
    local reason = "no mapper of the project has the namespace " .. namespace
    return belongsToProject(view, from.source, namespace) and missing("unknown-cache", reason) or unknown(reason)
end
--- The keys that lead to the references to a declaration.
function ____exports.mentionsOfId(declared)
    local id = idOf(declared)
    return {
        Mention.id(id),
        Mention.id((declared.mapper.namespace .. ".") .. id),
        Mention.id("$")
    }
end
--- A resultMap that is named for its class is no sign that the alias of that class is not meant.
function ____exports.withResultMapVerdict(view, file, ____bindingPattern0, binding)
    local attribute
    local name
    name = ____bindingPattern0.name
    attribute = ____bindingPattern0.attribute
    if (attribute and attribute.name) ~= "resultType" or #binding.targets > 0 or binding.isFinal == true then
        return binding
    end
    local resultMaps = ____exports.declarationsNamed(view, file, "resultMap", name)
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
return ____exports
